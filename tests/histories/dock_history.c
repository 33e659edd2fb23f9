/* A history of one supplier's model at the dock: tiny lots under skip-lot and a demand for
 * certificates, and what the ERP is told of them. */
#include "tests/histories/dock_play.h"

enum { STEPS_LEAST = 10, STEPS = 26, ENDINGS_SPARE = 4, REFUSALS_MAX = 2 };

struct dock_books *dock_books(struct dock_play *dock, int station)
{
    return &dock->books[dock->play->apart ? station : 0];
}

struct told dock_ask(struct dock_play *dock, int station, enum person person, const char *words,
                     const char *path, json_t *body)
{
    if (path && dock->play->accounts && play_chance(dock->play, 60))
        return play_request(dock->play, station, person, path, body);
    json_decref(body);
    return play_command(dock->play, station, person, "%s", words);
}

/* Skip-lot takes many steps to earn, which chance would seldom put in a row. */
static void earn_skip_lot(struct dock_play *dock, int station)
{
    const struct dock_books *books = dock_books(dock, station);
    int defects = dock->defects, untested = dock->untested;
    if (dock_approval_holds(&dock->model, books) || dock->refusals >= REFUSALS_MAX)
        return;
    dock->defects = dock->untested = 0;
    /* One lot too few, now and then, must not be enough. */
    int run = DOCK_RUN - play_chance(dock->play, 10);
    for (int tries = 0; tries <= DOCK_RUN && dock_run(books) < run; tries++) {
        if (!dock_has_open_lot(dock, station))
            dock_receive(dock, station);
        dock_inspect(dock, station);
        if (books->demands_certificate)
            dock_attach(dock, station);
    }
    dock->defects = defects;
    dock->untested = untested;
    dock_approve_plan(dock, station);
    dock->refusals += !dock_approval_holds(&dock->model, books);
}

/* A history leaves out half of the steps that it may, and favours two. Some have no skip-lot, and
 * spend all their steps on papers and dispositions. */
static const struct {
    dock_step *step;
    int weight, of_papers;
    bool always;
} menu[] = {
    {dock_receive, 35, 8, true},
    {dock_inspect, 20, 12, true},
    {earn_skip_lot, 20, 0, true},
    {dock_copy, 12, 5, true},
    {dock_approve_plan, 3},
    {dock_end_plan, 2},
    {dock_tighten, 1},
    {dock_revise, 2},
    {dock_change_terms, 5, 10},
    {dock_pass_days, 5},
    {dock_resubmit, 3, 2},
    {dock_finding, 3, 2},
    {dock_reopen, 6, 4},
    {dock_cancel, 8, 1},
    {dock_attach, 6, 7},
    {dock_detach, 4, 6},
    {dock_dispose, 4, 14},
};

void play_dock_history(struct play *play)
{
    static const int tempers[] = {0, 0, 10, 30};
    struct dock_play *dock = ARENA_NEW(play->arena, struct dock_play);
    dock->play = play;
    play->accounts = play_chance(play, 40);
    bool is_of_papers = play_chance(play, 30);
    play->apart = play_chance(play, play->server ? 15 : is_of_papers ? 50 : 30);
    dock->defects = tempers[play_below(play, COUNT_OF(tempers))];
    dock->untested = tempers[play_below(play, COUNT_OF(tempers))] / 2;
    dock->same_codes = tempers[play_below(play, COUNT_OF(tempers))];
    dock->kills = tempers[play_below(play, COUNT_OF(tempers))] / 3;
    int weights[COUNT_OF(menu)];
    for (size_t i = 0; i < COUNT_OF(menu); i++)
        weights[i] = menu[i].always || play_chance(play, 50) ? menu[i].weight : 0;
    for (int favourites = 2; favourites; favourites--) {
        int favourite = play_below(play, COUNT_OF(menu));
        weights[favourite] = menu[favourite].weight + 10;
    }
    dock->terms_of = play_below(play, 3);

    play_keep_time(play, STEPS * DOCK_DAYS_MAX + 1);
    play_set_up(play);
    for (size_t i = 0; i < COUNT_OF(menu) && is_of_papers; i++)
        weights[i] = menu[i].of_papers * (1 + play_below(play, 3));
    if (play_chance(play, 25))
        dock_change_terms(dock, 0);
    if (!is_of_papers)
        earn_skip_lot(dock, 0);
    dock_copy(dock, 0);
    if (is_of_papers)
        dock_receive_bad(dock, play_below(play, STATIONS));
    int steps = STEPS_LEAST + play_below(play, STEPS - STEPS_LEAST);
    for (; steps && dock->model.ending_count < ENDINGS_MAX - ENDINGS_SPARE; steps--) {
        int station = play_below(play, STATIONS);
        size_t told = play->story.length;
        menu[play_choose(play, weights, COUNT_OF(menu))].step(dock, station);
        if (play->story.length > told)
            dock_check(dock, station);
    }
    dock_copy(dock, 1);
    dock_copy(dock, 0);
    dock_check_rates(dock, 0);
}
