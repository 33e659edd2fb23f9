#include "domain/history/old_log.h"

#include "base/values/date.h"

#include <string.h>

json_t *old_lot_to_json(const struct old_lot *lot)
{
    struct arena *arena = arena_new();
    json_t *json = json_object(), *classes = json_array();
    LIST_EACH (entry, &lot->classes)
        json_array_append_new(classes, json_pack("{ss sI}", "class", entry->class, "defective",
                                                 (json_int_t)entry->defective));
    json_put_text(json, "date", day_text(arena, lot->day));
    json_put_text(json, "model", lot->model);
    json_put_text(json, "supplier", lot->supplier);
    json_put_text(json, "code", lot->code);
    json_put_int(json, "size", lot->size);
    json_put_int(json, "inspected", lot->inspected);
    json_put_int(json, "defective", lot->defective);
    json_object_set_new(json, "classes", classes);
    json_put_text(json, "verdict", lot->verdict == VERDICT_ACCEPTED ? "accepted" : "rejected");
    json_put_text(json, "result", lot->result);
    json_put_text(json, "defect", lot->defect);
    json_put_text(json, "inspector", lot->inspector);
    json_put_text(json, "date_code", lot->date_code);
    json_put_text(json, "receipt", lot->receipt);
    json_put_text(json, "po", lot->po);
    json_put_text(json, "remark", lot->remark);
    json_put_text(json, "file", lot->file);
    json_put_int(json, "row", lot->row);
    arena_free(arena);
    return json_prune(json);
}

struct old_lot old_lot_from_record(struct arena *arena, const struct record *record)
{
    const json_t *json = record->body;
    bool accepted = text_equal(json_get_text(json, "verdict"), "accepted");
    struct old_lot lot = {.id = record->subject + strlen(HISTORY_SUBJECT),
                          .model = text_or(json_get_text(json, "model"), ""),
                          .supplier = text_or(json_get_text(json, "supplier"), ""),
                          .code = json_get_text(json, "code"),
                          .day = json_get_day(json, "date"),
                          .size = json_get_int(json, "size"),
                          .inspected = json_get_int(json, "inspected"),
                          .defective = json_get_int(json, "defective"),
                          .verdict = accepted ? VERDICT_ACCEPTED : VERDICT_REJECTED,
                          .result = json_get_text(json, "result"),
                          .defect = json_get_text(json, "defect"),
                          .inspector = json_get_text(json, "inspector"),
                          .date_code = json_get_text(json, "date_code"),
                          .receipt = json_get_text(json, "receipt"),
                          .po = json_get_text(json, "po"),
                          .remark = json_get_text(json, "remark"),
                          .file = json_get_text(json, "file"),
                          .row = json_get_int(json, "row")};
    JSON_EACH (entry, json, "classes")
        *LIST_PUSH(arena, &lot.classes) = (struct class_count){
            text_or(json_get_text(entry, "class"), ""), json_get_int(entry, "defective")};
    return lot;
}
