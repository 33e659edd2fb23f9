/* A lot's attachments, claims, and the package for its supplier. */
#include "base/images/image.h"
#include "base/values/date.h"
#include "db/journal/attachment.h"
#include "station/cli/document_options.h"
#include "station/cli/lot/print.h"
#include "station/cli/output.h"
#include "station/workflow/papers/attachments.h"
#include "station/workflow/papers/claims.h"
#include "station/workflow/papers/package.h"

#include <stdio.h>

static bool run_attach(struct call *call, struct error *err)
{
    struct new_attachment given = {call_option(call, "kind"), call->arguments.items[1],
                                   call_option(call, "note")};
    size_t most = text_equal(given.kind, "photo") ? IMAGE_FILE_MAX : ATTACHMENT_MAX;
    struct lot *lot = call_lot(call, err);
    return lot && file_read(call->arena, given.name, most, &given.bytes, err) &&
           lot_attach(call->station, lot, &given, err) && lot_print(call, lot);
}

static bool run_withdraw(struct call *call, struct error *err)
{
    struct lot *lot = call_lot(call, err);
    const struct lot_attachment *attachment =
        lot ? lot_attachment_find(lot, call->arguments.items[1], err) : NULL;
    return attachment &&
           lot_detach(call->station, lot, attachment->number, call_option(call, "reason"), err) &&
           lot_print(call, lot);
}

static bool run_save(struct call *call, struct error *err)
{
    const char *path = call_option(call, "output");
    const struct lot *lot = call_lot(call, err);
    const struct lot_attachment *attachment =
        lot ? lot_attachment_find(lot, call->arguments.items[1], err) : NULL;
    struct bytes bytes;
    if (!attachment ||
        !attachment_get(call->arena, call->station->db, attachment->file, &bytes, err) ||
        !file_write(path, bytes.data, bytes.size, err))
        return false;
    if (call->json)
        return print_json(json_pack("{so ss}", "file", json_text(path), "lot", lot->id));
    printf("Wrote %s\n", text_printable(call->arena, path));
    return true;
}

static bool run_claim(struct call *call, struct error *err)
{
    struct lot *lot = call_lot(call, err);
    bool waived = text_equal(call->command->name, "claim waive");
    return lot && lot_claim(call->station, lot, waived, call_option(call, "reason"), err) &&
           lot_print(call, lot);
}

static bool run_claims(struct call *call, struct error *err)
{
    int64_t within = CLAIM_WARNING_DAYS;
    json_t *json = call_count(call, "within", 0, CLAIM_DAYS_MAX, &within, err)
                       ? claims_to_json(call->arena, call->station, within, NULL, err)
                       : NULL;
    if (!json || call->json)
        return json && print_json(json_incref(json));
    struct grid grid = {.arena = call->arena};
    GRID_ROW(&grid, "Lot", "Model", "Supplier", "For", "Last day", "Time left");
    JSON_EACH (claim, json, "claims")
        GRID_ROW(
            &grid, json_get_text(claim, "lot"), json_get_text(claim, "model"),
            json_get_text(claim, "supplier"),
            arena_format(call->arena, "%s%s",
                         json_get_flag(claim, "functional") ? "electrical failures" : "defects",
                         json_get_flag(claim, "lot_open") ? " (the lot is still open)" : ""),
            json_get_text(claim, "last_day"), json_get_text(claim, "text"));
    if (grid.rows.count > 1)
        grid_print(&grid);
    else
        printf("No claim has lapsed, and none will within %d days.\n", (int)within);
    return true;
}

static bool run_package(struct call *call, struct error *err)
{
    const struct document_options options = {call_option(call, "paper"),
                                             call_option(call, "language")};
    const struct lot *lot = call_lot(call, err);
    if (!lot)
        return false;
    const char *path =
        text_or(call_option(call, "output"), arena_format(call->arena, "%s-package.zip", lot->id));
    if (!text_ends(path, ".zip"))
        return error_set(err, ERROR_INPUT, "the output file's name must end in .zip, unlike %s",
                         path);
    struct text_list names = {0};
    if (!package_write(call->arena, call->station, lot, &options, path, &names, err))
        return false;
    if (call->json)
        return print_json(json_pack("{so ss so}", "file", json_text(path), "lot", lot->id,
                                    "members", json_texts(&names)));
    printf("Wrote %s (%zu files)\n", text_printable(call->arena, path), names.count);
    return true;
}

const struct command paper_commands[] = {
    {"lot attach", "LOT FILE", "Attach a certificate, a packing list or a photo to a lot",
     "The lot may be open or closed. `lot show` lists its attachments, with their numbers.",
     "lcmqc lot attach K7QFX-12 coc.pdf --kind certificate",
     OPTIONS({"kind", "KIND", "certificate, packing-list, photo or other", OPTION_REQUIRED},
             {"note", "TEXT", "what it shows"}),
     run_attach},
    {"lot detach", "LOT NUMBER", "Withdraw an attachment, which stays on record",
     "A lot that needs a certificate goes on hold when its last one is withdrawn.",
     "lcmqc lot detach K7QFX-12 1 --reason \"it is for another lot\"",
     OPTIONS({"reason", "R", "why, for the record", OPTION_REQUIRED}), run_withdraw},
    {"lot attachment", "LOT NUMBER", "Write one of a lot's attachments to a file", NULL,
     "lcmqc lot attachment K7QFX-12 1 -o coc.pdf",
     OPTIONS({"output", "FILE", "where to write it", OPTION_REQUIRED}), run_save},
    {"claim list", "", "List the claims that are about to lapse, and those that have",
     "A lot that is still open is listed too, as its time runs while it waits.",
     "lcmqc claim list --within 30",
     OPTIONS({"within", "DAYS", "how far to look ahead (default: 14)"}), run_claims},
    {"claim made", "LOT", "Record that a lot's claim has gone to the supplier", NULL,
     "lcmqc claim made K7QFX-12 --reason \"mailed; their RMA 4471\"",
     OPTIONS({"reason", "R", "how it was made, or its reference", OPTION_REQUIRED}), run_claim},
    {"claim waive", "LOT", "Record that no claim will be made for a lot", NULL,
     "lcmqc claim waive K7QFX-12 --reason \"damaged by our own forklift\"",
     OPTIONS({"reason", "R", "why, for the record", OPTION_REQUIRED}), run_claim},
    {"report package", "LOT", "Write all that a supplier needs about a rejected lot, as one ZIP",
     "It holds the nonconformance report, the readings, and the photos of the defective units and\n"
     "of the delivery. No other attachment is in it, nor our reasons or the names of inspectors.",
     "lcmqc report package K7QFX-12 --language zh-Hans -o claim.zip",
     OPTIONS({"output", "FILE", "a .zip file (default: LOT-package.zip)"}, {PAPER_SIZE_OPTION},
             {DOCUMENT_LANGUAGE_OPTION}),
     run_package},
    {0}};
