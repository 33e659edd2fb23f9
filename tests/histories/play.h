/* One random history: its plant, its people, the ways to act there, and the story so far. */
#ifndef TESTS_HISTORIES_PLAY_H
#define TESTS_HISTORIES_PLAY_H

#include "base/values/random.h"
#include "tests/histories/worker.h"

#include <setjmp.h>

enum person { ANN, BOB, ENGINEER, ADMIN, ERP, PEOPLE, ANYBODY = PEOPLE };
extern const char *const person_names[PEOPLE], *const station_names[STATIONS + 1];

enum { BENCHES = 3, ONLOOKER = STATIONS };

/* They outlast a history, unless it kills them. */
struct crew {
    struct worker shell, onlooker, servers[STATIONS], terminals[BENCHES];
};

struct play {
    struct arena *arena;
    struct crew *crew;
    json_t *counts; /* of what all histories have reached, by name */
    struct random random;
    const char *folder;
    const char *server;              /* PostgreSQL's address, or NULL for files */
    const char *databases[STATIONS]; /* the same one, unless each station has its own */
    bool apart, accounts, typed_meter;
    const char *credentials[STATIONS][PEOPLE];
    enum mishap mishap; /* for the next act alone */
    int64_t now;        /* or 0 for the real clock */
    struct builder story;
    const char *broken; /* the rule, once one is */
    jmp_buf ended;
};

/* What a person is told. */
struct told {
    bool done;          /* the step was taken */
    bool refused;       /* it was not, and by no fault of the station */
    enum mishap mishap; /* that befell it */
    const json_t *json;
    const char *error; /* never NULL */
};
/* Whether the database has the step, although a mishap may have kept that from the person. */
bool told_took_effect(struct told told);
bool told_was_killed(struct told told);

int play_below(struct play *play, int bound);
bool play_chance(struct play *play, int percent);
/* The index of one weight, chosen in proportion. */
int play_choose(struct play *play, const int *weights, size_t count);
/* Mostly an operator; otherwise an engineer or the admin. */
enum person play_anyone(struct play *play, int percent_signing);
bool play_may_sign(const struct play *play, enum person person);
/* Lets a mishap befall the next act, this often, if the station is not cut off already. */
void play_risk(struct play *play, int station, int percent);

enum meeting { NOTHING_NEW, ONLY_SOURCE_CHANGED, BOTH_CHANGED };
/* A copy to the station `to`. Each array says how many of each database's changes one has. */
enum meeting play_meet(const int *source, int *target, int to);

/* From here on the program's clock is the history's, and each act takes a second. At most so many
 * days may pass. */
void play_keep_time(struct play *play, int days);
void play_pass_days(struct play *play, int days);
void play_write(struct play *play, const char *path, const char *text);

void play_tell(struct play *play, const char *format, ...) PRINTF_LIKE(2, 3);
void play_count(struct play *play, const char *what);
/* Ends the history as failed. */
_Noreturn void play_fail(struct play *play, const char *format, ...) PRINTF_LIKE(2, 3);

/* Once, before any worker starts: the configuration file, and the passwords for commands. */
void play_prepare_environment(void);
/* Makes the databases, and the accounts if there are to be any. */
void play_set_up(struct play *play);
/* Verifies each database, and stops the servers. */
void play_wind_up(struct play *play);

/* Runs lcmqc with --json. `|` separates its words. ANYBODY gives no --operator, which a history
 * question would take for a filter. */
struct told play_command(struct play *play, int station, enum person person, const char *format,
                         ...) PRINTF_LIKE(4, 5);
/* Posts the body, which it takes over, to the station's server; with NULL it gets the path. */
struct told play_request(struct play *play, int station, enum person person, const char *path,
                         json_t *body);
/* Starts `lot inspect` at a terminal, or presses a key there and types `|`-separated lines. An
 * empty key lets it tick. The JSON is its screen, and NULL once it has ended. */
struct told play_inspect(struct play *play, int station, int bench, enum person person,
                         const char *lot);
struct told play_key(struct play *play, int station, int bench, const char *key, const char *lines);
/* Stops a server in good order; its next request starts it again. */
void play_stop_server(struct play *play, int station);
/* The lot with its `units`, as the station's database has it. Gives `known` if nothing is new. */
const json_t *play_observe(struct play *play, int station, const char *lot, const json_t *known);

/* Every lot of that database under its id, as the list has it. */
const json_t *play_survey(struct play *play, int station);
/* A lot that was observed or surveyed has the feed's last word on it as `fed`, which must agree. */
void play_check_feed(struct play *play, const json_t *lot);

/* The kinds of history. */
void play_lot_history(struct play *play);
void play_supplier_history(struct play *play);
void play_dock_history(struct play *play);

#endif
