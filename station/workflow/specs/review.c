#include "station/workflow/specs/review.h"

#include "domain/spec/compare.h"
#include "domain/spec/design.h"
#include "domain/spec/version.h"
#include "station/workflow/specs/difference.h"

enum { SEEN_DIGITS = 12 };

/* A shared file has no spec of its own, but its values compare as a spec's do. */
static const struct spec *values_of(struct arena *arena, const struct spec_text *file)
{
    struct spec *spec = ARENA_NEW(arena, struct spec);
    spec->bundle = spec_shared_bundle(arena, file);
    return spec->bundle ? spec : NULL;
}

/* *spec is NULL for a draft with mistakes. */
static bool spec_of(struct arena *arena, struct station *station, const struct review *review,
                    const struct revision *revision, struct problems *problems,
                    const struct spec **spec, struct error *err)
{
    if (revision->spec)
        return (*spec = revision_spec(arena, station, revision, err)) != NULL;
    struct spec_text text = {revision_place(arena, revision),
                             revision_text(arena, station, revision, err)};
    if (!text.text)
        return false;
    if (review->controlled->shared) {
        spec_check_shared(&text, problems);
        *spec = values_of(arena, &text);
        return true;
    }
    struct spec *loaded;
    struct spec_loading loading = {station, problems, .thorough = true, .portable = true};
    bool ok = spec_load_through(&loading, &text, &loaded, err);
    *spec = loaded;
    if (!ok || !loaded)
        return ok;
    if (!revision_lend_form(arena, station, revision, loaded, err))
        return false;
    /* It has no place of its own from which a form could be looked for. */
    if (!loaded->form_text)
        loaded->form_text = shipped_form_text(arena, loaded->form);
    return true;
}

/* With the start of its id, as a vendor's new issue often has the old one's name. */
static const char *datasheet_text(struct arena *arena, const struct revision_content *content)
{
    return content->datasheet
               ? arena_format(arena, "%s (%.8s)", content->datasheet_name, content->datasheet)
               : NULL;
}

static void compare_datasheets(struct arena *arena, const struct revision_content *before,
                               const struct revision_content *after,
                               struct spec_change_list *changes)
{
    if (before->datasheet && !text_equal(before->datasheet, after->datasheet))
        *LIST_PUSH(arena, changes) = (struct spec_change){
            "datasheet", datasheet_text(arena, before), datasheet_text(arena, after)};
}

/* Here the engineer can still raise it; the next lot's warning comes too late for that. */
static void warn_of_kept_version(struct arena *arena, struct review *review,
                                 const struct spec *before, const struct spec *after)
{
    if (versions_are_same(arena, before->version, after->version) &&
        spec_requirement_changes(arena, before, after).count)
        *LIST_PUSH(arena, &review->warnings) =
            MESSAGE(arena, "this draft changes what is required, but keeps the version {version}",
                    "version", before->version);
}

static bool compare_with_before(struct arena *arena, struct station *station, struct review *review,
                                const struct spec *after, struct error *err)
{
    const struct controlled *controlled = review->controlled;
    bool is_draft = review->revision == controlled->draft;
    const struct spec *before = NULL;
    review->before =
        is_draft ? controlled->current : controlled_find(controlled, review->revision->previous);
    if (!review->before && !controlled->current)
        review->before_file = controlled_file(arena, station, controlled->name);
    if (review->before && !spec_of(arena, station, review, review->before,
                                   &(struct problems){.arena = arena}, &before, err))
        return false;
    if (review->before_file)
        before = controlled->shared
                     ? values_of(arena, &(struct spec_text){review->before_file})
                     : station_read_spec(arena, station, controlled->name, &(struct error){0});
    if (!before || !after)
        return true;
    review->changes = spec_difference(arena, station, before, after);
    if (!controlled->shared)
        review->design = spec_design_changes(arena, before, after);
    if (is_draft && !controlled->shared)
        warn_of_kept_version(arena, review, before, after);
    if (review->before)
        compare_datasheets(arena, &review->before->content, &review->revision->content,
                           &review->changes);
    return true;
}

/* Leaves effect->model NULL when the model does not include the draft. */
static bool find_effect(struct arena *arena, struct station *station, const char *model,
                        const struct spec_text *draft, bool draft_is_model, struct effect *effect,
                        struct error *err)
{
    if (!(effect->controlled = controlled_read(arena, station, model, err)))
        return false;
    const struct revision *current = effect->controlled->current;
    struct error cause;
    struct spec_text file = {current ? revision_place(arena, current)
                                     : spec_file_find(arena, model, station->config.specs, &cause)};
    if (!file.name)
        return true;
    if (current && !(file.text = revision_text(arena, station, current, err)))
        return false;
    struct problems *problems = problems_new(arena);
    struct spec_loading loading = {station, problems, .shipped_only = current, .trial = draft,
                                   .trial_is_model = draft_is_model};
    struct spec *after;
    if (!spec_load_through(&loading, &file, &after, err))
        return false;
    if (!loading.used_trial)
        return true;
    effect->model = model;
    effect->after = after;
    if (!problems_clear(problems, &cause))
        effect->problem = error_whole_message(arena, &cause);
    const struct spec *before = station_read_spec(arena, station, model, &cause);
    if (before && after) {
        effect->changes = spec_diff(arena, before, after);
        effect->design = spec_design_changes(arena, before, after);
    }
    return true;
}

static bool find_effects(struct arena *arena, struct station *station, struct review *review,
                         struct error *err)
{
    struct spec_text draft = {review->controlled->name,
                              revision_text(arena, station, review->revision, err)};
    struct text_list models;
    if (!draft.text || !station_model_ids(arena, station, &models, err))
        return false;
    LIST_EACH (model, &models) {
        struct arena *own = arena_new();
        struct effect effect = {0};
        bool ok =
            text_alike(own, *model, draft.name) ||
            find_effect(own, station, *model, &draft, !review->controlled->shared, &effect, err);
        if (effect.model) {
            *LIST_PUSH(arena, &review->effects) = effect;
            arena_adopt(arena, own);
        } else {
            arena_free(own);
        }
        if (!ok)
            return false;
    }
    return true;
}

static void add_warnings(struct arena *arena, struct review *review)
{
    const struct controlled *controlled = review->controlled;
    const struct revision *draft = review->revision, *current = controlled->current;
    const struct revision *base = controlled_find(controlled, draft->previous);
    if (!controlled->shared && !draft->content.datasheet)
        *LIST_PUSH(arena, &review->warnings) = MESSAGE(arena, "no datasheet is attached");
    if (review->spec && !review->spec->form_text)
        *LIST_PUSH(arena, &review->warnings) =
            MESSAGE(arena, "the feedback form {form} was not found, and first articles need it",
                    "form", review->spec->form);
    if (current && !(base && text_equal(base->content.text, current->content.text)))
        *LIST_PUSH(arena, &review->warnings) =
            MESSAGE(arena, "this draft was begun without revision {revision}, and may undo it",
                    "revision", current->mark.label);
}

/* A file that breaks says so at its next lot, but an approved model would stay as it was. */
static const struct message *find_refusal(struct arena *arena, const struct review *review)
{
    struct error cause;
    if (!problems_clear(&review->problems, &cause))
        return error_whole_message(arena, &cause);
    LIST_EACH (effect, &review->effects) {
        if (!effect->problem || !effect->controlled->current)
            continue;
        struct message *refusal = MESSAGE(
            arena, "it would break the approved model {model}: {+problem}", "model", effect->model);
        message_add_message(arena, refusal, "+problem", effect->problem);
        return refusal;
    }
    return NULL;
}

static const char *seen_of(struct arena *arena, const struct review *review)
{
    struct builder all = {.arena = arena};
    builder_add(&all, "%s %s %s", review->revision->mark.key,
                review->before ? review->before->mark.key : "",
                review->spec ? review->spec->digest : "");
    LIST_EACH (effect, &review->effects)
        if (effect->controlled->current)
            builder_add(&all, " %s %s", effect->controlled->current->mark.key,
                        effect->after ? effect->after->digest : "");
    struct digest digest = digest_of(builder_text(&all), all.length);
    return digest_text(arena, &digest, SEEN_DIGITS);
}

const struct review *revision_review(struct arena *arena, struct station *station, const char *name,
                                     const char *label, struct error *err)
{
    struct review *review = ARENA_NEW(arena, struct review);
    const struct spec *spec = NULL;
    review->problems.arena = arena;
    if (!(review->controlled = controlled_read(arena, station, name, err)) ||
        !(review->revision = controlled_need(arena, review->controlled, label, err)) ||
        !spec_of(arena, station, review, review->revision, &review->problems, &spec, err) ||
        !compare_with_before(arena, station, review, spec, err))
        return NULL;
    review->spec = review->controlled->shared ? NULL : spec;
    if (review->revision->state != REVISION_DRAFT)
        return review;
    if (!review->problems.errors && !find_effects(arena, station, review, err))
        return NULL;
    add_warnings(arena, review);
    review->refusal = find_refusal(arena, review);
    review->seen = seen_of(arena, review);
    return review;
}
