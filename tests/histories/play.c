#include "tests/histories/play.h"

#include "base/files/file.h"
#include "base/values/date.h"
#include "station/web/request.h"

#include <libpq-fe.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define PASSWORD "correct horse"
enum { DAY_SECONDS = 24 * 60 * 60 };

const char *const person_names[PEOPLE] = {"Ann", "Bob", "Engineer", "Admin", "ERP"};
const char *const station_names[STATIONS + 1] = {"east", "west", "onlooker"};

bool told_took_effect(struct told told)
{
    return told.done || told.mishap == MISHAP_KILLED_AFTER_COMMIT ||
           told.mishap == MISHAP_COMMIT_REPLY_LOST;
}

bool told_was_killed(struct told told)
{
    return told.mishap == MISHAP_KILLED_BEFORE_COMMIT || told.mishap == MISHAP_KILLED_AFTER_COMMIT;
}

int play_below(struct play *play, int bound)
{
    return (int)random_below(&play->random, (uint64_t)bound);
}

bool play_chance(struct play *play, int percent)
{
    return play_below(play, 100) < percent;
}

int play_choose(struct play *play, const int *weights, size_t count)
{
    int total = 0, chosen = 0;
    for (size_t i = 0; i < count; i++)
        total += weights[i];
    for (int left = play_below(play, total); left >= weights[chosen]; chosen++)
        left -= weights[chosen];
    return chosen;
}

enum person play_anyone(struct play *play, int percent_signing)
{
    if (play_chance(play, percent_signing))
        return play_chance(play, 80) ? ENGINEER : ADMIN;
    return play_chance(play, 65) ? ANN : BOB;
}

bool play_may_sign(const struct play *play, enum person person)
{
    return !play->accounts || person == ENGINEER || person == ADMIN;
}

void play_risk(struct play *play, int station, int percent)
{
    if (cables->cut[station] || !play_chance(play, percent))
        return;
    if (play->server && play_chance(play, 70))
        play->mishap = play_chance(play, 60) ? MISHAP_COMMIT_REPLY_LOST : MISHAP_COMMIT_LOST;
    else
        play->mishap =
            play_chance(play, 60) ? MISHAP_KILLED_AFTER_COMMIT : MISHAP_KILLED_BEFORE_COMMIT;
}

enum meeting play_meet(const int *source, int *target, int to)
{
    bool source_has_more = false, target_has_more = false;
    for (int station = 0; station < STATIONS; station++) {
        source_has_more |= source[station] > target[station];
        target_has_more |= target[station] > source[station];
        if (source[station] > target[station])
            target[station] = source[station];
    }
    if (!source_has_more)
        return NOTHING_NEW;
    target[to] += target_has_more;
    return target_has_more ? BOTH_CHANGED : ONLY_SOURCE_CHANGED;
}

#define FORMATTED(play, format)                                                                    \
    ({                                                                                             \
        va_list values;                                                                            \
        va_start(values, format);                                                                  \
        char *formatted = arena_vformat((play)->arena, (format), values);                          \
        va_end(values);                                                                            \
        formatted;                                                                                 \
    })

void play_tell(struct play *play, const char *format, ...)
{
    builder_add(&play->story, "%s\n", FORMATTED(play, format));
}

void play_count(struct play *play, const char *what)
{
    json_put_int(play->counts, what, json_get_int(play->counts, what) + 1);
}

void play_fail(struct play *play, const char *format, ...)
{
    play->broken = FORMATTED(play, format);
    longjmp(play->ended, 1);
}

/* Takes over the order. The onlooker reads the station's database, but is never cut off. */
static struct answer ask(struct play *play, struct worker *worker, int station, json_t *order)
{
    int place = worker == &play->crew->onlooker ? ONLOOKER : station;
    json_keep(play->arena, order);
    json_put_int(order, "station", place);
    json_put_text(order, "station_name", station_names[place]);
    json_put_text(order, "folder", play->folder);
    json_put_text(order, "db", play->databases[station]);
    json_put_flag(order, "typed_meter", play->typed_meter);
    json_put_int(order, "now", play->now ? ++play->now : 0);
    json_put_int(order, "seed", (int64_t)(random_next(&play->random) >> 1));
    struct answer answer = worker_ask(play->arena, worker, order);
    if (answer.status == REPLY_CRASHED)
        play_fail(play, "the program crashed");
    return answer;
}

static struct answer ask_at_risk(struct play *play, struct worker *worker, int station,
                                 json_t *order, struct told *told)
{
    static const char *const mishaps[MISHAP_COUNT] = {
        NULL, "SIGKILL just before a commit", "SIGKILL just after a commit",
        "cable cut just before a commit", "cable cut before a commit's reply"};
    json_put_int(order, "mishap", play->mishap);
    cables->mishap_happened = false;
    struct answer answer = ask(play, worker, station, order);
    *told = (struct told){.mishap = cables->mishap_happened ? play->mishap : MISHAP_NONE};
    play->mishap = MISHAP_NONE;
    if (told->mishap) {
        play_tell(play, "      ** %s", mishaps[told->mishap]);
        play_count(play, mishaps[told->mishap]);
    }
    return answer;
}

static const json_t *parse(struct play *play, const char *text)
{
    return json_keep(play->arena, json_loads(text, 0, NULL));
}

static struct told conclude(struct play *play, int station, struct told told, const char *error)
{
    told.error = told.done ? "" : text_trim(play->arena, text_or(error, ""));
    if (*told.error)
        play_tell(play, "      ! %s", told.error);
    if (!told.done && !told.refused && !told.mishap && !cables->cut[station])
        play_fail(play, "nothing is wrong with the station, but it says: %s", told.error);
    return told;
}

static const char *typed_name(struct play *play, enum person person)
{
    const char *name = person_names[person];
    return play_chance(play, 15) ? text_upper(play->arena, name) : name;
}

static json_t *command_order(struct play *play, int station, enum person person, const char *line)
{
    struct arena *arena = play->arena;
    const char *name = person == ANYBODY ? "Anybody" : typed_name(play, person);
    struct text_list words = text_split(arena, line, "|");
    struct builder shown = {.arena = arena};
    LIST_EACH (word, &words)
        builder_add(&shown, strchr(*word, ' ') ? " \"%s\"" : " %s", *word);
    play_tell(play, "%s at %s$ lcmqc%s", name, station_names[station], builder_text(&shown));
    if (person != ANYBODY)
        line = arena_format(arena, "%s|--operator|%s", line, name);
    words = text_split(arena, arena_format(arena, "lcmqc|%s", line), "|");
    return json_pack("{so}", "words", json_texts(&words));
}

struct told play_command(struct play *play, int station, enum person person, const char *format,
                         ...)
{
    struct told told;
    json_t *order = command_order(play, station, person, FORMATTED(play, format));
    json_array_append_new(json_object_get(order, "words"), json_text("--json"));
    struct answer answer = ask_at_risk(play, &play->crew->shell, station, order, &told);
    told.done = answer.status == 0 || answer.status == 1;
    told.refused = answer.status == 2;
    told.json = parse(play, answer.data);
    play_count(play, "commands");
    return conclude(play, station, told, answer.words);
}

/* Returns NULL when the person cannot sign in now. */
static const char *credential(struct play *play, int station, enum person person)
{
    const char **known = &play->credentials[station][person];
    if (*known)
        return *known;
    json_t *order = json_pack("{ss s{ss ss}}", "path", "/session", "body", "who",
                              person_names[person], "secret", PASSWORD);
    struct answer answer = ask(play, &play->crew->servers[station], station, order);
    return *known = answer.status == STATUS_OK ? answer.words : NULL;
}

struct told play_request(struct play *play, int station, enum person person, const char *path,
                         json_t *body)
{
    struct told told;
    play_tell(play, "%s on %s's page: %s %s %s", person_names[person], station_names[station],
              body ? "POST" : "GET", path, body ? json_compact(play->arena, body) : "");
    json_t *order = json_pack("{ss so* ss*}", "path", path, "body", body, "credential",
                              credential(play, station, person));
    struct answer answer = ask_at_risk(play, &play->crew->servers[station], station, order, &told);
    told.done = answer.status == STATUS_OK;
    told.refused = answer.status >= STATUS_BAD_REQUEST && answer.status < STATUS_FAULT;
    told.json = parse(play, answer.data);
    play_count(play, "requests");
    const char *message = json_get_text(json_object_get(told.json, "error"), "message");
    return conclude(play, station, told, text_or(message, answer.data));
}

static struct told ask_terminal(struct play *play, int station, int bench, json_t *order)
{
    static const char complaint[] = "\a! ";
    struct told told;
    struct answer answer = ask_at_risk(play, &play->crew->terminals[bench], station, order, &told);
    play_count(play, "keys");
    if (answer.status != REPLY_AWAITS_KEY) {
        told.refused = answer.status != REPLY_KILLED && answer.status <= 2;
        return conclude(play, station, told, answer.words);
    }
    const char *error = strstr(answer.words, complaint);
    told.json = parse(play, answer.data);
    told.done = !error;
    told.refused = error != NULL;
    if (error) {
        error += strlen(complaint);
        error = arena_slice(play->arena, error, strcspn(error, "\n"));
    }
    return conclude(play, station, told, error);
}

struct told play_inspect(struct play *play, int station, int bench, enum person person,
                         const char *lot)
{
    const char *line = arena_format(play->arena, "lot|inspect|%s|--fixture|sim", lot);
    return ask_terminal(play, station, bench, command_order(play, station, person, line));
}

struct told play_key(struct play *play, int station, int bench, const char *key, const char *lines)
{
    struct text_list typed = text_split(play->arena, lines, "|");
    const char *name = text_equal(key, " ") ? "Enter" : text_or(key, "(waits)");
    play_tell(play, "terminal %d at %s: %s %s", bench + 1, station_names[station], name, lines);
    return ask_terminal(play, station, bench,
                        json_pack("{ss so}", "key", key, "lines", json_texts(&typed)));
}

void play_stop_server(struct play *play, int station)
{
    if (play->crew->servers[station].process)
        ask(play, &play->crew->servers[station], station, json_object());
}

const json_t *play_observe(struct play *play, int station, const char *lot, const json_t *known)
{
    json_t *order = json_pack("{ss ss* si}", "observe", lot, "digest",
                              json_get_text(known, "digest"), "side", play->apart ? station : 0);
    struct answer answer = ask(play, &play->crew->onlooker, station, order);
    if (answer.status)
        play_fail(play, "the lot cannot be read: %s", answer.words);
    return *answer.data ? parse(play, answer.data) : known;
}

const json_t *play_survey(struct play *play, int station)
{
    json_t *order = json_pack("{sb si}", "survey", true, "side", play->apart ? station : 0);
    struct answer answer = ask(play, &play->crew->onlooker, station, order);
    if (answer.status)
        play_fail(play, "the lots cannot be listed: %s", answer.words);
    return parse(play, answer.data);
}

/* On a server each history empties the schemas of the one before. */
static const char *new_database(struct play *play, int station)
{
    struct arena *arena = play->arena;
    if (!play->server)
        return arena_format(arena, "%s/%s.db", play->folder, station_names[station]);
    const char *name = arena_format(arena, "histories_%d_%d", (int)getpid(), station);
    PGconn *connection = PQconnectdb(play->server);
    PGresult *result =
        PQexec(connection, arena_format(arena,
                                        "SET client_min_messages = error;"
                                        " DROP SCHEMA IF EXISTS %s CASCADE; CREATE SCHEMA %s",
                                        name, name));
    bool made = PQresultStatus(result) == PGRES_COMMAND_OK;
    const char *cause = arena_text(arena, PQerrorMessage(connection));
    PQclear(result);
    PQfinish(connection);
    if (!made)
        play_fail(play, "no schema could be made: %s", cause);
    return arena_format(arena, "%s&options=-csearch_path%%3D%s", play->server, name);
}

static void add_accounts(struct play *play)
{
    static const char *const roles[] = {"operator", "operator", "engineer", "admin"};
    for (int person = ADMIN; person >= 0; person--)
        if (!play_command(play, 0, ADMIN, "account|add|%s|--role|%s", person_names[person],
                          roles[person])
                 .done)
            play_fail(play, "an account was refused");
    const json_t *token = play_command(play, 0, ADMIN, "token|add|ERP").json;
    for (int station = 0; station < STATIONS; station++)
        play->credentials[station][ERP] =
            arena_format(play->arena, "Bearer %s", json_get_text(token, "token"));
}

void play_set_up(struct play *play)
{
    for (int station = 0; station < STATIONS; station++) {
        cables->cut[station] = false;
        play->databases[station] =
            station && !play->apart ? play->databases[0] : new_database(play, station);
    }
    play_tell(play, "(%s on %s, %s accounts%s; the specs are in tests/histories/specs)",
              play->apart ? "a database for each station" : "one database",
              play->server ? "PostgreSQL" : "SQLite", play->accounts ? "with" : "without",
              play->typed_meter ? "; sim has a typed meter" : "");
    if (play->accounts)
        add_accounts(play);
}

void play_wind_up(struct play *play)
{
    for (int station = 0; station < STATIONS; station++)
        play_stop_server(play, station);
    ask(play, &play->crew->onlooker, 0, json_object());
    for (int station = 0; station < (play->apart ? STATIONS : 1); station++) {
        const json_t *verified = play_command(play, station, ANN, "db|verify").json;
        if (!json_get_flag(verified, "intact"))
            play_fail(play, "db verify finds faults: %s",
                      verified ? json_compact(play->arena, verified) : "");
    }
}

/* It begins in the past, or the files of sessions would soon look too old to keep. */
void play_keep_time(struct play *play, int days)
{
    play->now = moment_now() - (int64_t)days * DAY_SECONDS;
}

void play_pass_days(struct play *play, int days)
{
    play_tell(play, "(%d days pass)", days);
    play->now += (int64_t)days * DAY_SECONDS;
    for (int station = 0; station < STATIONS; station++)
        for (enum person person = ANN; person < ERP; person++)
            play->credentials[station][person] = NULL;
}

void play_write(struct play *play, const char *path, const char *text)
{
    struct error err;
    if (!file_write(path, text, strlen(text), &err))
        play_fail(play, "%s", err.text);
}

void play_prepare_environment(void)
{
    setenv("LCMQC_CONFIG", "tests/histories/config.yaml", 1);
    setenv("LCMQC_PASSWORD", PASSWORD, 1);
    setenv("LCMQC_NEW_PASSWORD", PASSWORD, 1);
    setenv("LCMQC_NEW_PIN", "4711", 1);
}
