/* Merging a spec, or a shared file, that was drafted or approved in both databases. */
#include "domain/spec/revisions.h"
#include "station/workflow/merge/rules.h"
#include "station/workflow/specs/store.h"

#include <string.h>

static bool has(const struct controlled *side, const struct revision *revision)
{
    return controlled_find(side, revision->mark.key) != NULL;
}

/* A side that knows the other's revision, and has gone on from it, is simply ahead. */
static bool settle_approvals(struct merge *merge, const char *subject,
                             const struct controlled *ours, const struct controlled *theirs,
                             const struct controlled *all)
{
    if (!ours->current && !theirs->current)
        return true;
    bool we_are_ahead = ours->current && (!theirs->current || has(ours, theirs->current));
    bool they_are_ahead = !we_are_ahead && (!ours->current || has(theirs, ours->current));
    const struct controlled *side = they_are_ahead ? theirs : ours;
    const struct revision *used = controlled_find(all, side->current->mark.key);
    const struct revision *rival = side->rival ? controlled_find(all, side->rival->mark.key) : NULL;
    bool clash = !we_are_ahead && !they_are_ahead &&
                 !(text_equal(used->content.text, theirs->current->content.text) &&
                   text_equal(text_or(used->spec, ""), text_or(theirs->current->spec, "")));
    if (clash)
        rival = controlled_find(all, theirs->current->mark.key);
    if (used == all->current && rival == all->rival)
        return true;
    json_t *body = json_prune(
        json_pack("{ss ss?}", "key", used->mark.key, "rival", rival ? rival->mark.key : NULL));
    if (!journal_append(merge->db, subject, "revision.merged", merge->station->actor, body,
                        merge->err))
        return false;
    return !clash || !rival ||
           merge_conflict(
               merge, subject,
               merge_sides(merge,
                           arena_format(merge->arena, "revision %s approved", used->mark.label),
                           arena_format(merge->arena, "revision %s", rival->mark.label)),
               arena_format(
                   merge->arena,
                   "%s is used, and each new lot warns until an engineer approves one again",
                   used->mark.label));
}

/* The target's draft goes on. Another is kept as withdrawn, from which it can be restored. */
static bool settle_drafts(struct merge *merge, const char *subject, const struct controlled *ours,
                          const struct controlled *all)
{
    const struct revision *kept = ours->draft ? controlled_find(all, ours->draft->mark.key) : NULL;
    if (!kept || kept->state != REVISION_DRAFT)
        kept = all->draft;
    LIST_EACH (other, &all->revisions) {
        if (other->state != REVISION_DRAFT || other == kept)
            continue;
        json_t *body = json_pack("{ss ss}", "ends", other->mark.key, "reason",
                                 TERM("another database had a draft too"));
        if (!journal_append(merge->db, subject, "revision.withdrawn", merge->station->actor, body,
                            merge->err) ||
            !merge_conflict(merge, subject, "both had a draft",
                            arena_format(merge->arena, "that of %s is kept as withdrawn, as %s",
                                         other->drafted.name, other->mark.key)))
            return false;
    }
    return true;
}

bool merge_revisions(struct merge *merge, const struct divergence *both)
{
    const char *name = both->subject + strlen(REVISION_SUBJECT);
    const struct controlled *ours = controlled_from_records(merge->arena, name, &both->ours);
    const struct controlled *theirs = controlled_from_records(merge->arena, name, &both->theirs);
    const struct controlled *all = controlled_read(merge->arena, merge->station, name, merge->err);
    station_forget_specs(merge->station);
    return all && settle_approvals(merge, both->subject, ours, theirs, all) &&
           settle_drafts(merge, both->subject, ours, all);
}
