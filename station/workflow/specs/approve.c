#include "station/workflow/skip_lot/skip_lot.h"
#include "station/workflow/specs/drafts.h"
#include "station/workflow/specs/review.h"

#include <stdlib.h>

/* Loads a model with the shipped files and what is approved by now, and stores that spec. */
static bool freeze(struct arena *arena, struct station *station, struct revision *revision,
                   struct error *err)
{
    const struct spec_text text = {revision_place(arena, revision),
                                   revision_text(arena, station, revision, err)};
    struct problems problems = {.arena = arena};
    struct spec_loading loading = {station, &problems, .shipped_only = true};
    struct spec *spec;
    if (!text.text || !spec_load_through(&loading, &text, &spec, err) ||
        !problems_clear(&problems, err))
        return false;
    revision->spec = spec->digest;
    revision->includes = spec->revisions;
    revision->shipped = loading.from_files;
    return station_store_spec(station, spec, err);
}

/* `ends` is NULL for a model that only follows what it includes. */
static bool append_approval(struct arena *arena, struct station *station,
                            const struct controlled *controlled, struct revision revision,
                            const struct revision *ends, struct error *err)
{
    revision.mark.key = revision_new_key(arena);
    revision.previous = controlled->current ? controlled->current->mark.key : NULL;
    revision.number = 1;
    LIST_EACH (earlier, &controlled->revisions)
        if (earlier->number >= revision.number)
            revision.number = earlier->number + 1;
    if (!controlled->shared && !freeze(arena, station, &revision, err))
        return false;
    json_t *body = revision_body(&revision, controlled->shared, ends);
    /* Whoever approves shared criteria has not chosen between two revisions of the model. */
    if (revision.follows && controlled->rival)
        json_put_text(body, "rival", controlled->rival->mark.key);
    return journal_append(station->db, controlled_subject(arena, controlled->name),
                          "revision.approved", station->actor, body, err);
}

static bool follow(struct arena *arena, struct station *station, const struct controlled *model,
                   const char *included, const char *reason, struct error *err)
{
    const struct revision next = {.mark = model->current->mark,
                                  .content = model->current->content,
                                  .reason = reason,
                                  .follows = included};
    return append_approval(arena, station, model, next, NULL, err);
}

static int compare_by_revisions_used(const void *a, const void *b)
{
    const struct effect *one = a, *other = b;
    return (int)one->after->revisions.count - (int)other->after->revisions.count;
}

/* A variant names the revision of its model, so that model goes first. It uses fewer revisions, as
 * the variant uses all of those and the model too. */
static struct effect_list followers_in_order(struct arena *arena, const struct review *review)
{
    struct effect_list followers = {0};
    LIST_EACH (effect, &review->effects)
        if (effect->controlled->current)
            *LIST_PUSH(arena, &followers) = *effect;
    if (followers.count)
        qsort(followers.items, followers.count, sizeof *followers.items, compare_by_revisions_used);
    return followers;
}

static bool check_seen(const struct station *station, const struct review *review, const char *seen,
                       struct error *err)
{
    const struct revision *draft = review->revision;
    if (seen)
        return text_equal(seen, review->seen) ||
               error_set(err, ERROR_REFUSED,
                         "the draft of %s, or what it affects, has changed since you reviewed it; "
                         "look at it again",
                         draft->mark.name);
    return text_equal(draft->drafted.name, station->actor) ||
           error_set(err, ERROR_REFUSED,
                     "this draft was saved by %s; read it with lcmqc spec review %s, which gives "
                     "the value for --seen",
                     draft->drafted.name, draft->mark.name);
}

static const struct review *approve(struct arena *arena, struct station *station, const char *name,
                                    const char *seen, const char *reason, struct error *err)
{
    const struct controlled *controlled = controlled_read(arena, station, name, err);
    if (controlled && !controlled->draft)
        error_format(err, ERROR_REFUSED, "%s has no draft", controlled->name);
    const struct review *review =
        controlled && controlled->draft ? revision_review(arena, station, name, NULL, err) : NULL;
    if (!review || !check_seen(station, review, seen, err))
        return NULL;
    if (review->refusal) {
        error_from_message(err, ERROR_REFUSED, review->refusal);
        return NULL;
    }
    struct revision approved = *controlled->draft;
    approved.reason = reason;
    if (!append_approval(arena, station, controlled, approved, controlled->draft, err))
        return NULL;
    struct effect_list followers = followers_in_order(arena, review);
    LIST_EACH (effect, &followers)
        if (!follow(arena, station, effect->controlled, controlled->name, reason, err))
            return NULL;
    return review;
}

static void end_skipping(struct station *station, const char *model)
{
    const struct spec *spec = station_spec_if_any(station, model);
    if (spec)
        skip_lots_end_lapsed(station, spec->id, spec);
}

const struct review *revision_approve(struct arena *arena, struct station *station,
                                      const char *name, const char *seen, const char *reason,
                                      struct error *err)
{
    reason = text_field(arena, "the reason", reason, TEXT_NOTE_MAX, err);
    if (!reason || !revisions_begin(station, TERM("approve a spec"), err))
        return NULL;
    const struct review *review = approve(arena, station, name, seen, reason, err);
    station_forget_specs(station);
    if (!db_end(station->db, review != NULL, err) || !review)
        return NULL;
    if (!review->controlled->shared)
        end_skipping(station, review->controlled->name);
    /* Models that are files change with what they include, too. */
    LIST_EACH (effect, &review->effects)
        end_skipping(station, effect->model);
    return review;
}
