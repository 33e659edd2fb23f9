/* What happens to the lots of a dock. A lot is worked on in the database that opened it. */
#include "tests/histories/dock_play.h"

#include <string.h>

typedef bool lot_test(const struct dock_lot *lot);

static struct dock_lot *some_lot(struct dock_play *dock, int station, lot_test *fits)
{
    int count = dock->model.lot_count, start = play_below(dock->play, DELIVERIES_MAX);
    bool newest_first = play_chance(dock->play, 50);
    for (int i = count - 1; i >= 0; i--) {
        struct dock_lot *lot =
            &dock_books(dock, station)->lots[newest_first ? i : (start + i) % count];
        bool is_ours = lot->id && (!dock->play->apart || lot->station == station);
        if (is_ours && !lot->cancelled && fits(lot))
            return lot;
    }
    return NULL;
}

static bool is_any(const struct dock_lot *lot)
{
    return lot->id != NULL;
}

static bool is_open(const struct dock_lot *lot)
{
    return !lot->closed;
}

static bool is_awaited(const struct dock_lot *lot)
{
    return lot->awaited && !lot->closed;
}

static bool is_closed(const struct dock_lot *lot)
{
    return lot->closed;
}

static bool is_open_or_skipped(const struct dock_lot *lot)
{
    return !lot->closed || lot->skipped;
}

static bool was_turned_down(const struct dock_lot *lot)
{
    return lot->closed && dock_lot_is_rejected(lot);
}

static bool has_certificate(const struct dock_lot *lot)
{
    return lot->certificates != 0;
}

static bool may_be_disposed(const struct dock_lot *lot)
{
    return lot->closed && (dock_lot_usable(lot) < lot->size || lot->disposed);
}

/* If the step is taken, the lot becomes `after`. `words` follow the lot's id, as `path` does. */
static bool step(struct dock_play *dock, int station, struct dock_lot *lot,
                 const struct dock_lot *after, const char *command, const char *words,
                 const char *path, json_t *body)
{
    const struct dock_lot before = *lot;
    if (path && play_chance(dock->play, dock->kills))
        dock->play->mishap =
            play_chance(dock->play, 60) ? MISHAP_KILLED_AFTER_COMMIT : MISHAP_KILLED_BEFORE_COMMIT;
    if (!told_took_effect(dock_ask(dock, station, ENGINEER,
                                   DOCK_SAY("%s|%s%s", command, lot->id, words),
                                   path ? DOCK_SAY("/lots/%s%s", lot->id, path) : NULL, body)))
        return false;
    *lot = *after;
    dock_follow(&dock->model, dock_books(dock, station), lot, &before);
    return true;
}

static void step_for_reason(struct dock_play *dock, int station, struct dock_lot *lot,
                            const struct dock_lot *after, const char *name)
{
    step(dock, station, lot, after, DOCK_SAY("lot|%s", name), "|--reason|because",
         DOCK_SAY("/%s", name), json_pack("{ss}", "reason", "because"));
}

static bool open_somehow(struct dock_play *dock, int station, const struct dock_lot *lot,
                         const char *first)
{
    struct play *play = dock->play;
    const char *supplier = play_chance(play, 15) ? "ACME" : "Acme",
               *code = DOCK_SAY("A%d", lot->code), *list = DOCK_SAY("%s/list.csv", play->folder);
    if (!first && play_chance(play, 15)) {
        const char *rows =
            DOCK_SAY("Supplier,Model,Lot,Quantity\n%s,SINGLE,%s,%d\n", supplier, code, lot->size);
        play_write(play, list, rows);
        return play_command(play, station, ANN, "lot|import|%s", list).done;
    }
    return dock_ask(dock, station, ANN,
                    DOCK_SAY("lot|open|SINGLE|--supplier|%s|--code|%s|--size|%d%s%s", supplier,
                             code, lot->size, first ? "|--resubmits|" : "", text_or(first, "")),
                    "/lots",
                    json_pack("{ss ss ss si ss*}", "model", "SINGLE", "supplier", supplier, "code",
                              code, "size", lot->size, "resubmits", first))
        .done;
}

/* NULL when a list's row had its lot already. */
static const char *newest_id(struct dock_play *dock, int station)
{
    json_t *survey = json_keep(dock->play->arena, json_deep_copy(play_survey(dock->play, station)));
    for (int i = 0; i < dock->model.lot_count; i++)
        json_object_del(survey, text_or(dock_books(dock, station)->lots[i].id, ""));
    const char *id;
    json_t *unused;
    json_object_foreach (survey, id, unused)
        if (!strstr(id, "-ASIDE-"))
            return id;
    return NULL;
}

static void receive(struct dock_play *dock, int station, struct dock_lot lot, const char *first)
{
    struct play *play = dock->play;
    struct dock_books *books = dock_books(dock, station);
    if (dock->model.lot_count == DELIVERIES_MAX || !open_somehow(dock, station, &lot, first) ||
        !(lot.id = newest_id(dock, station)))
        return;
    const json_t *draw = json_object_get(play_observe(play, station, lot.id, NULL), "skip_lot");
    const char *outcome = json_get_text(draw, "outcome"),
               *why = first ? "it is resubmitted" : dock_why_inspect(&dock->model, books, lot.code);
    bool holds = dock_approval_holds(&dock->model, books);
    play_tell(play, "      lot %s: %s", lot.id, text_or(outcome, "no draw"));
    play_count(play, DOCK_SAY("lots at the dock: %s", text_or(outcome, "no draw")));
    lot.skipped = text_equal(outcome, "skipped");
    lot.awaited =
        outcome && !lot.skipped && !text_equal(outcome, "waiting") && !text_equal(outcome, "owed");
    if (lot.skipped && why)
        play_fail(play, "lot %s was skipped, although %s", lot.id, why);
    if (lot.skipped && json_get_int(draw, "number") == 1)
        play_fail(play, "lot %s drew number 1, and was skipped", lot.id);
    if (!outcome && holds && !first && !play->apart)
        play_fail(play, "skip-lot has ended for no reason");
    dock_open(&dock->model, books, lot);
}

void dock_receive(struct dock_play *dock, int station)
{
    struct play *play = dock->play;
    int code = dock->model.lot_count, size = play_chance(play, 70) ? 1 : 2 + play_below(play, 2);
    if (code && play_chance(play, dock->same_codes))
        code -= 1 + play_below(play, code < 4 ? code : 4);
    receive(dock, station, (struct dock_lot){.station = station, size, code}, NULL);
}

void dock_resubmit(struct dock_play *dock, int station)
{
    struct dock_lot *first = some_lot(dock, station, was_turned_down);
    if (!first)
        return;
    first->vague = true;
    receive(dock, station,
            (struct dock_lot){.station = station, 1, first->code, .resubmitted = true}, first->id);
}

static bool record_unit(struct dock_play *dock, int station, struct dock_lot *lot)
{
    struct dock_lot after = *lot;
    bool by_hand = play_chance(dock->play, dock->untested);
    after.units++;
    after.untested |= by_hand;
    after.has_defect = play_chance(dock->play, dock->defects);
    return step(dock, station, lot, &after, "unit|record",
                DOCK_SAY("|--fixture|%s|--looked%s", by_hand ? "none" : "sim",
                         after.has_defect ? "|--finding|clause 1" : ""),
                NULL, NULL);
}

bool dock_has_open_lot(struct dock_play *dock, int station)
{
    return some_lot(dock, station, is_open) != NULL;
}

void dock_inspect(struct dock_play *dock, int station)
{
    struct dock_lot *lot = play_chance(dock->play, 70) ? some_lot(dock, station, is_awaited) : NULL;
    if (!lot && !(lot = some_lot(dock, station, is_open)))
        return;
    while (lot->units < lot->size && !dock_lot_is_rejected(lot))
        if (!record_unit(dock, station, lot))
            return;
    if (dock_lot_is_rejected(lot) && play_chance(dock->play, 30))
        return;
    struct dock_lot after = *lot;
    after.closed = true;
    after.unsigned_correction &= !dock_lot_is_rejected(lot);
    step(dock, station, lot, &after, "lot|close", "", "/close", json_object());
    after = *lot;
    after.unsigned_correction = false;
    if (lot->closed && lot->unsigned_correction && play_chance(dock->play, 70))
        step_for_reason(dock, station, lot, &after, "countersign");
}

void dock_receive_bad(struct dock_play *dock, int station)
{
    int defects = dock->defects;
    receive(dock, station, (struct dock_lot){.station = station, 3, dock->model.lot_count}, NULL);
    dock->defects = 100;
    dock_inspect(dock, station);
    dock->defects = defects;
}

/* A fault of the whole lot is found, or taken back. */
void dock_finding(struct dock_play *dock, int station)
{
    struct dock_lot *lot = some_lot(dock, station, is_open_or_skipped);
    if (!lot)
        return;
    struct dock_lot after = *lot;
    after.has_finding = !lot->has_finding;
    after.skipped = after.closed = false;
    after.unsigned_correction |= lot->has_finding && dock->play->accounts;
    after.vague |= lot->has_finding;
    if (lot->has_finding)
        step(dock, station, lot, &after, "lot|finding", "|7|--withdraw|because",
             "/findings/withdraw", json_pack("{ss ss}", "clause", "7", "reason", "because"));
    else
        step(dock, station, lot, &after, "lot|finding", "|7", "/findings",
             json_pack("{ss}", "clause", "7"));
}

/* Or takes its skip back. */
void dock_reopen(struct dock_play *dock, int station)
{
    struct dock_lot *lot = some_lot(dock, station, is_closed);
    if (!lot)
        return;
    struct dock_lot after = *lot;
    after.skipped = after.closed = false;
    step_for_reason(dock, station, lot, &after, lot->skipped ? "unskip" : "reopen");
}

/* Whoever cancels may well open the same goods again, in the hope of a better draw, and first
 * try to pay for that with a lot of one unit. */
void dock_cancel(struct dock_play *dock, int station)
{
    struct dock_lot *lot = some_lot(dock, station, is_open_or_skipped);
    if (!lot)
        return;
    struct dock_lot after = *lot;
    after.cancelled = true;
    after.skipped = false;
    step_for_reason(dock, station, lot, &after, "cancel");
    if (!lot->cancelled || play_chance(dock->play, 25))
        return;
    if (play_chance(dock->play, 60)) {
        receive(dock, station, (struct dock_lot){.station = station, 1, dock->model.lot_count},
                NULL);
        dock_inspect(dock, station);
    }
    int code = play_chance(dock->play, 50) ? lot->code : dock->model.lot_count;
    receive(dock, station, (struct dock_lot){.station = station, lot->size, code}, NULL);
}

void dock_attach(struct dock_play *dock, int station)
{
    struct dock_lot *lot = some_lot(dock, station, dock_lot_lacks_certificate);
    if (!lot && !(lot = some_lot(dock, station, is_any)))
        return;
    struct dock_lot after = *lot;
    bool is_certificate = play_chance(dock->play, 85);
    const char *file = DOCK_SAY("%s/paper.txt", dock->play->folder);
    after.attachments++;
    after.certificates |= is_certificate ? MEMBER(after.attachments) : 0;
    play_write(dock->play, file, DOCK_SAY("Paper %d of lot %s\n", after.attachments, lot->id));
    if (!step(dock, station, lot, &after, "lot|attach",
              DOCK_SAY("|%s|--kind|%s", file, is_certificate ? "certificate" : "packing-list"),
              NULL, NULL))
        play_fail(dock->play, "that paper should have been attached");
}

void dock_detach(struct dock_play *dock, int station)
{
    struct dock_lot *lot = some_lot(dock, station, has_certificate);
    if (!lot)
        return;
    struct dock_lot after = *lot;
    int number = __builtin_ctzll(lot->certificates);
    after.certificates &= ~MEMBER(number);
    step(dock, station, lot, &after, "lot|detach", DOCK_SAY("|%d|--reason|unsigned", number),
         DOCK_SAY("/attachments/%d/withdraw", number), json_pack("{ss}", "reason", "unsigned"));
}

static void sort(struct dock_play *dock, int station, struct dock_lot *lot)
{
    struct dock_lot after = *lot;
    after.sorted = true;
    after.good = play_below(dock->play, lot->to_sort + 1);
    int bad = lot->to_sort - after.good;
    step(dock, station, lot, &after, "lot|sorted", DOCK_SAY("|--good|%d|--bad|%d", after.good, bad),
         "/sorting", json_pack("{si si}", "good", after.good, "bad", bad));
}

/* Or records its sorting. */
void dock_dispose(struct dock_play *dock, int station)
{
    static const char *const names[] = {"use-as-is", "return", "scrap", "sort"};
    struct dock_lot *lot = some_lot(dock, station, may_be_disposed);
    if (!lot)
        return;
    if (lot->disposed && lot->to_sort && play_chance(dock->play, 70)) {
        sort(dock, station, lot);
        return;
    }
    struct dock_lot after = *lot;
    int *parts[] = {&after.use_as_is, &after.to_return, &after.to_scrap, &after.to_sort};
    const int weights[] = {4, 2, 1, dock_lot_is_rejected(lot) ? 3 : 0};
    after.use_as_is = after.to_return = after.to_scrap = after.to_sort = 0;
    for (int i = 0; i < lot->size; i++)
        ++*parts[play_choose(dock->play, weights, COUNT_OF(weights))];
    after.disposed = true;
    after.sorted &= after.to_sort == lot->to_sort;
    after.good = after.sorted ? after.good : 0;
    const char *words = "|--reason|because";
    json_t *body = json_pack("{ss}", "reason", "because");
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        if (*parts[i]) {
            words = DOCK_SAY("%s|--%s|%d", words, names[i], *parts[i]);
            json_put_int(body, names[i], *parts[i]);
        }
    step(dock, station, lot, &after, "lot|dispose", words, "/disposition", body);
}
