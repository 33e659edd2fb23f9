/* What happens to a dock's supplier: its plan, its terms, its spec, the days, and copies. */
#include "base/files/file.h"
#include "tests/histories/dock_play.h"

#include <string.h>

#define SUPPLY "SINGLE|--supplier|Acme|--reason|because"

static json_t *supply_body(void)
{
    return json_pack("{ss ss ss}", "model", "SINGLE", "supplier", "Acme", "reason", "because");
}

/* Now and then an operator tries what is an engineer's. */
static bool sign(struct dock_play *dock, int station, const char *words, const char *path,
                 json_t *body)
{
    struct play *play = dock->play;
    bool is_tried = play->accounts && play_chance(play, 10);
    if (is_tried && dock_ask(dock, station, ANN, words, path, json_deep_copy(body)).done)
        play_fail(play, "that step needs an engineer, but an operator took it alone");
    return dock_ask(dock, station, ENGINEER, words, path, body).done;
}

void dock_approve_plan(struct dock_play *dock, int station)
{
    struct play *play = dock->play;
    struct dock_books *books = dock_books(dock, station);
    if (dock->model.approval_count == APPROVALS_MAX)
        return;
    int gap_lots = 1 + play_below(play, 5), gap_days = 5 + play_below(play, 20);
    int one_in = play_chance(play, 30) ? 0 : play_chance(play, 50) ? 3 : 20;
    json_t *body = supply_body();
    json_put_int(body, "after", DOCK_RUN);
    json_put_int(body, "gap_lots", gap_lots);
    json_put_int(body, "gap_days", gap_days);
    json_object_set_new(body, one_in ? "one_in" : "dock_to_stock",
                        one_in ? json_integer(one_in) : json_true());
    const char *words =
        DOCK_SAY("skip-lot|approve|" SUPPLY "|--after|%d|--gap-lots|%d|--gap-days|%d|%s", DOCK_RUN,
                 gap_lots, gap_days, one_in ? DOCK_SAY("--one-in|%d", one_in) : "--dock-to-stock");
    if (!sign(dock, station, words, "/skip-lot/approve", body))
        return;
    /* Which of two databases' lots came first, nobody knows. */
    if (!play->apart && !dock_approval_holds(&dock->model, books) && dock_run(books) < DOCK_RUN)
        play_fail(play, "skip-lot was approved on a run of %d", dock_run(books));
    dock_approve(&dock->model, books, gap_lots, gap_days);
    play_count(play, "approvals of skip-lot");
}

void dock_end_plan(struct dock_play *dock, int station)
{
    if (sign(dock, station, "skip-lot|end|" SUPPLY, "/skip-lot/end", supply_body()))
        dock_end(&dock->model, dock_books(dock, station));
}

void dock_tighten(struct dock_play *dock, int station)
{
    if (sign(dock, station, "supplier|tighten|" SUPPLY "|--class|minor", NULL, NULL))
        dock_end(&dock->model, dock_books(dock, station));
}

/* Of the shared file, so that the model's own stays as it is. Number 0 is the file as it was. */
static void approve_revision(struct dock_play *dock, int station, int number)
{
    static const char height[] = "32 ± 0.5";
    struct play *play = dock->play;
    struct bytes text = {0};
    struct error err;
    const char *file = DOCK_SAY("%s/common.yaml", play->folder);
    if (!file_read(play->arena, "tests/histories/specs/common.yaml", 1 << 16, &text, &err))
        play_fail(play, "%s", err.text);
    const char *at = strstr(text.data, height);
    play_write(play, file,
               DOCK_SAY("%.*s%d ± 0.5%s# Draft %d\n", (int)(at - text.data), text.data, 32 + number,
                        at + strlen(height), ++dock->revisions));
    const json_t *review =
        play_command(play, station, ENGINEER, "spec|import|%s|--as|common", file).json;
    if (!play_command(play, station, ENGINEER, "spec|approve|common|--seen|%s|--reason|revision %d",
                      text_or(json_get_text(review, "seen"), "?"), number)
             .done)
        play_fail(play, "that revision should have been approved");
    struct dock_books *books = dock_books(dock, station);
    if (number != books->revision)
        dock_end(&dock->model, books);
    books->revision = number;
}

/* A new revision, one that is taken back at once, or a mere comment. Of two databases, only the
 * first has an engineer for specs. */
void dock_revise(struct dock_play *dock, int station)
{
    int was = dock_books(dock, station)->revision;
    if (dock->play->apart && station)
        return;
    if (play_chance(dock->play, 75))
        approve_revision(dock, station, dock->revisions + 1);
    if (dock_books(dock, station)->revision == was ||
        (!dock->play->apart && play_chance(dock->play, 50)))
        approve_revision(dock, station, was);
}

void dock_change_terms(struct dock_play *dock, int station)
{
    static const char *const models[] = {"SINGLE", "TABLE", "TABLE"}, *const names[] = {
                                                                          "Acme", "Acme",
                                                                          "Acme Co., Ltd"};
    struct dock_books *books = dock_books(dock, station);
    int side = dock->play->apart ? station : 0;
    const char *model = models[dock->terms_of], *name = names[dock->terms_of],
               *answer = books->demands_certificate ? "no" : "yes";
    if (!sign(dock, station,
              DOCK_SAY("supplier|set|%s|--supplier|%s|--certificate|%s|--reason|because", model,
                       name, answer),
              "/supplies/terms",
              json_pack("{ss ss ss ss}", "model", model, "supplier", name, "certificate", answer,
                        "reason", "because")))
        play_fail(dock->play, "those terms should have been set");
    dock_set_terms(&dock->model, books, !books->demands_certificate);
    dock->terms_seen[side][side]++;
}

void dock_pass_days(struct dock_play *dock, int station)
{
    int days = 1 + play_below(dock->play, DOCK_DAYS_MAX);
    (void)station;
    dock->model.today += days;
    play_pass_days(dock->play, days);
}

void dock_copy(struct dock_play *dock, int station)
{
    struct play *play = dock->play;
    int to = !station;
    const struct dock_books *source = &dock->books[station];
    struct dock_books *target = &dock->books[to];
    if (!play->apart)
        return;
    if (!play_command(play, station, ADMIN, "db|copy|%s", play->databases[to]).done)
        play_fail(play, "the copy should have gone through");
    play_count(play, "copies");
    enum meeting terms = play_meet(dock->terms_seen[station], dock->terms_seen[to], to);
    if (terms)
        target->demands_certificate =
            source->demands_certificate || (terms == BOTH_CHANGED && target->demands_certificate);
    dock_merge(target, source, station);
    dock_check(dock, to);
}
