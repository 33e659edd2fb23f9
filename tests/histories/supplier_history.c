/* A history of one supplier: many tiny lots, their resubmissions, the switching of sampling.md, and
 * what copies do to a severity and to an account. Only the major class ever has a defect. */
#include "tests/histories/play.h"

enum { LOTS_MAX = 16, STEPS = 30, LOT_SIZE = 2, RUN = 5 };
enum severity { NORMAL, TIGHTENED, DISCONTINUED };
static const char *const severity_names[] = {"normal", "tightened", "discontinued"};

struct tiny_lot {
    const char *id;
    int station, size, done;
    enum severity inspected_on;
    bool bad, closed, resubmitted;
    int left; /* of a rejected lot, to be resubmitted */
};

/* The major class in one database. All counting starts again at each change. */
struct switching {
    enum severity severity;
    int since_rejection;    /* on normal: lots since the last, or 0 for none */
    int accepted, rejected; /* on tightened: in a row, and in all */
    bool is_known;          /* not after a merge, of which the manual gives only bounds */
};

struct database {
    struct switching switching;
    bool disabled; /* the engineer */
    /* How many of each database's changes it has. */
    int lots_seen[STATIONS], accounts_seen[STATIONS];
};

struct supplier_play {
    struct play *play;
    struct database databases[STATIONS];
    struct tiny_lot lots[LOTS_MAX];
    int lot_count, percent_bad;
};

static int side_of(const struct supplier_play *supplier, int station)
{
    return supplier->play->apart ? station : 0;
}

static struct database *database_of(struct supplier_play *supplier, int station)
{
    return &supplier->databases[side_of(supplier, station)];
}

static void switch_to(struct switching *switching, enum severity severity)
{
    *switching = (struct switching){severity, .is_known = switching->is_known};
}

static void count_lot(struct switching *switching, enum severity inspected_on, bool rejected)
{
    if (rejected)
        switching->accepted = 0;
    if (inspected_on != switching->severity)
        return;
    if (switching->severity == TIGHTENED) {
        switching->accepted += !rejected;
        switching->rejected += rejected;
        if (switching->accepted == RUN || switching->rejected == RUN)
            switch_to(switching, rejected ? DISCONTINUED : NORMAL);
    } else if (rejected && switching->since_rejection && switching->since_rejection < RUN) {
        switch_to(switching, TIGHTENED);
    } else if (rejected || switching->since_rejection) {
        switching->since_rejection = rejected ? 1 : switching->since_rejection + 1;
    }
}

static enum severity severity_in(const json_t *json)
{
    const json_t *major = json_object_get(json_object_get(json, "classes"), "major");
    return json_get_choice(major, "severity", severity_names, COUNT_OF(severity_names));
}

static enum severity look_up_severity(struct play *play, int station)
{
    struct told told = play_command(play, station, ANN, "supplier|show|SINGLE|--supplier|Acme");
    if (!told.done)
        play_fail(play, "the supplier cannot be shown");
    play_tell(play, "      major is %s", severity_names[severity_in(told.json)]);
    return severity_in(told.json);
}

static void check_severity(struct supplier_play *supplier, int station)
{
    struct switching *switching = &database_of(supplier, station)->switching;
    enum severity shown = look_up_severity(supplier->play, station);
    if (switching->is_known && shown != switching->severity)
        play_fail(supplier->play, "the supplier is %s, and should be %s", severity_names[shown],
                  severity_names[switching->severity]);
    switching->severity = shown;
}

static void record_unit(struct supplier_play *supplier, struct tiny_lot *lot)
{
    struct play *play = supplier->play;
    bool bad = !lot->done && play_chance(play, supplier->percent_bad);
    if (!play_command(play, lot->station, ANN, "unit|record|%s|--fixture|none|--looked%s", lot->id,
                      bad ? "|--finding|clause 2" : "")
             .done)
        play_fail(play, "that unit should have been stored");
    lot->bad |= bad;
    lot->done++;
}

/* Opens a lot and records its first unit, which fixes its plans. Returns NULL when refused. */
static struct tiny_lot *begin(struct supplier_play *supplier, int station, int size,
                              const struct tiny_lot *first)
{
    struct play *play = supplier->play;
    struct told told = play_command(
        play, station, ANN, "lot|open|SINGLE|--supplier|Acme|--code|A%d|--size|%d%s%s",
        supplier->lot_count, size, first ? "|--resubmits|" : "", first ? first->id : "");
    if (!told.done)
        return NULL;
    struct tiny_lot *lot = &supplier->lots[supplier->lot_count++];
    *lot = (struct tiny_lot){json_get_text(told.json, "id"), station, size,
                             .inspected_on = severity_in(told.json), .resubmitted = first != NULL};
    enum severity due = first ? TIGHTENED : database_of(supplier, station)->switching.severity;
    if (lot->inspected_on != due)
        play_fail(play, "the lot should be inspected on %s", severity_names[due]);
    record_unit(supplier, lot);
    return lot;
}

static bool may_open(struct supplier_play *supplier, int station)
{
    return supplier->lot_count < LOTS_MAX &&
           database_of(supplier, station)->switching.severity != DISCONTINUED;
}

/* Deliveries come in heaps, so that lots are under way when the severity changes. */
static void begin_lots(struct supplier_play *supplier, int station)
{
    int count = play_chance(supplier->play, 30) ? RUN + 1 : 1;
    for (; count && may_open(supplier, station); count--)
        if (!begin(supplier, station, LOT_SIZE, NULL))
            play_fail(supplier->play, "that lot should have been opened");
}

/* A lot stays with the station that opened it. */
static struct tiny_lot *some_lot(struct supplier_play *supplier, int station, bool rejected)
{
    int start = play_below(supplier->play, LOTS_MAX);
    for (int i = 0; i < supplier->lot_count; i++) {
        struct tiny_lot *lot = &supplier->lots[(start + i) % supplier->lot_count];
        bool here = side_of(supplier, lot->station) == side_of(supplier, station);
        if (here && (rejected ? lot->closed && lot->bad : !lot->closed))
            return lot;
    }
    return NULL;
}

static void close_lot(struct supplier_play *supplier, int station)
{
    struct play *play = supplier->play;
    struct database *database = database_of(supplier, station);
    struct tiny_lot *lot = some_lot(supplier, station, false);
    if (!lot)
        return;
    while (!lot->bad && lot->done < lot->size)
        record_unit(supplier, lot);
    const json_t *closed = play_command(play, station, ANN, "lot|close|%s", lot->id).json;
    if (!text_equal(json_get_text(closed, "verdict"), lot->bad ? "rejected" : "accepted"))
        play_fail(play, "the lot should be %s", lot->bad ? "rejected" : "accepted");
    lot->closed = true;
    lot->left = lot->size;
    if (!lot->resubmitted) {
        count_lot(&database->switching, lot->inspected_on, lot->bad);
        database->lots_seen[side_of(supplier, station)]++;
    }
    check_severity(supplier, station);
    play_count(play, "lots counted for a supplier");
}

static void resubmit(struct supplier_play *supplier, int station)
{
    struct tiny_lot *first = some_lot(supplier, station, true);
    if (!first || !may_open(supplier, station))
        return;
    int size = 1 + play_below(supplier->play, first->size);
    bool opened = begin(supplier, station, size, first) != NULL;
    if (opened != (size <= first->left))
        play_fail(supplier->play, "%d of lot %s are left to resubmit, but %d were %s", first->left,
                  first->id, size, opened ? "taken" : "refused");
    first->left -= opened ? size : 0;
    play_count(supplier->play, "resubmissions tried");
}

static void tighten(struct supplier_play *supplier, int station)
{
    struct database *database = database_of(supplier, station);
    enum severity severity = database->switching.severity;
    if (severity == TIGHTENED)
        return;
    bool done = play_command(supplier->play, station, ENGINEER,
                             "supplier|%s|SINGLE|--supplier|Acme|--class|major|--reason|because",
                             severity == NORMAL ? "tighten" : "resume")
                    .done;
    if (done == database->disabled)
        play_fail(supplier->play, "the engineer is %s, and should%s be able to sign",
                  database->disabled ? "disabled" : "enabled", database->disabled ? " not" : "");
    if (done) {
        switch_to(&database->switching, TIGHTENED);
        database->lots_seen[side_of(supplier, station)]++;
    }
    check_severity(supplier, station);
}

static bool engineer_is_let_in(struct play *play, int station)
{
    return play_request(play, station, ENGINEER, "/lots", NULL).done;
}

/* A new badge rewrites the whole account, with whatever this database has for the rest. */
static void change_account(struct supplier_play *supplier, int station)
{
    struct play *play = supplier->play;
    struct database *database = database_of(supplier, station);
    bool toggles = database->disabled || play_chance(play, 40);
    const char *change =
        !toggles ? arena_format(play->arena, "badge|%d", 10000 + play_below(play, 90000))
        : database->disabled ? "enable"
                             : "disable";
    const char **session = &play->credentials[station][ENGINEER];
    if (toggles && !database->disabled) {
        *session = NULL;
        if (!engineer_is_let_in(play, station))
            play_fail(play, "the engineer should be able to sign in");
    }
    if (!play_command(play, station, ADMIN, "account|set|Engineer|--%s", change).done)
        play_fail(play, "the account should have been changed");
    if (database->disabled && *session && engineer_is_let_in(play, station))
        play_fail(play, "a session from before the engineer was disabled works again");
    database->disabled ^= toggles;
    database->accounts_seen[side_of(supplier, station)]++;
}

static void check_account(struct supplier_play *supplier, int station)
{
    bool disabled = database_of(supplier, station)->disabled;
    const json_t *list = play_command(supplier->play, station, ADMIN, "account|list").json;
    JSON_EACH (account, list, "accounts")
        if (text_equal(json_get_text(account, "name"), person_names[ENGINEER]) &&
            json_get_flag(account, "disabled") == disabled)
            return;
    play_fail(supplier->play, "the engineer should be %s", disabled ? "disabled" : "enabled");
}

static void copy(struct supplier_play *supplier, int from)
{
    struct play *play = supplier->play;
    int to = !from;
    const struct database *source = &supplier->databases[from];
    struct database *target = &supplier->databases[to];
    if (!play->apart)
        return;
    if (!play_command(play, from, ADMIN, "db|copy|%s", play->databases[to]).done)
        play_fail(play, "the copy should have gone through");
    play_count(play, "copies");
    enum meeting accounts = play_meet(source->accounts_seen, target->accounts_seen, to);
    if (accounts)
        target->disabled = source->disabled || (accounts == BOTH_CHANGED && target->disabled);
    check_account(supplier, to);
    enum meeting lots = play_meet(source->lots_seen, target->lots_seen, to);
    enum severity ours = target->switching.severity, theirs = source->switching.severity;
    if (lots == ONLY_SOURCE_CHANGED)
        target->switching = source->switching;
    target->switching.is_known &= lots != BOTH_CHANGED;
    check_severity(supplier, to);
    enum severity now = target->switching.severity;
    if (lots && (now < theirs || (lots == BOTH_CHANGED && now < ours)))
        play_fail(play, "a copy has made the supplier %s, which is laxer than it was",
                  severity_names[now]);
}

void play_supplier_history(struct play *play)
{
    static void (*const steps[])(struct supplier_play *, int) = {
        begin_lots, close_lot, resubmit, tighten, change_account, copy};
    static const int tempers[] = {0, 15, 40, 80};
    struct supplier_play *supplier = ARENA_NEW(play->arena, struct supplier_play);
    supplier->play = play;
    supplier->percent_bad = tempers[play_below(play, COUNT_OF(tempers))];
    play->accounts = true;
    play->apart = play_chance(play, 50);
    const int weights[COUNT_OF(steps)] = {4, 12, 3, 2, play->apart ? 4 : 0, play->apart ? 4 : 0};
    for (int station = 0; station < STATIONS; station++)
        supplier->databases[station].switching.is_known = true;
    play_set_up(play);
    copy(supplier, 0);
    for (int step = 0; step < STEPS; step++)
        steps[play_choose(play, weights, COUNT_OF(weights))](supplier, play_below(play, STATIONS));
}
