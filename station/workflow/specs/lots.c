#include "station/workflow/specs/lots.h"

#include "db/lot_specs.h"
#include "domain/spec/compare.h"
#include "domain/spec/version.h"
#include "station/workflow/specs/listing.h"

#include <string.h>

enum { CHANGES_SAID_MAX = 6, VALUE_SAID_MAX = 80 };

const struct spec *spec_in_force_among(struct arena *arena, struct station *station,
                                       const struct spec *spec, const struct controlled *controlled,
                                       struct message_list *warnings, struct error *err)
{
    const struct revision *current = controlled->shared ? NULL : controlled->current;
    const struct revision_mark *own = revision_mark_find(&spec->revisions, spec->id);
    if (!current || (own && text_equal(own->key, current->mark.key)))
        return spec;
    const struct spec *approved = revision_spec(arena, station, current, err);
    if (approved && spec->path && spec_requirement_changes(arena, spec, approved).count)
        *LIST_PUSH(arena, warnings) = revision_outranks(arena, &current->mark, spec->path);
    return approved;
}

const struct spec *spec_in_force(struct arena *arena, struct station *station,
                                 const struct spec *spec, struct message_list *warnings,
                                 struct error *err)
{
    const struct controlled *controlled = controlled_read(arena, station, spec->id, err);
    return controlled ? spec_in_force_among(arena, station, spec, controlled, warnings, err) : NULL;
}

static const struct message *say_change(struct arena *arena, const struct spec_change *change)
{
    const char *before = text_shorten(arena, text_or(change->before, ""), VALUE_SAID_MAX);
    const char *after = text_shorten(arena, text_or(change->after, ""), VALUE_SAID_MAX);
    if (!change->before)
        return MESSAGE(arena, "{place} was added: {after}", "place", change->place, "after", after);
    if (!change->after)
        return MESSAGE(arena, "{place} was removed: {before}", "place", change->place, "before",
                       before);
    return MESSAGE(arena, "{place} was {before}, and is {after}", "place", change->place, "before",
                   before, "after", after);
}

static const char *section_of(struct arena *arena, const struct spec_change *change)
{
    return arena_slice(arena, change->place, strcspn(change->place, " "));
}

/* The first change of each section, then the second of each, and so on. Thus a new controller's
 * many bus times do not crowd out one doubled limit. */
static struct spec_change_list by_turns(struct arena *arena, struct spec_change_list waiting)
{
    struct spec_change_list turns = {0};
    while (waiting.count && turns.count < CHANGES_SAID_MAX) {
        struct spec_change_list later = {0};
        struct text_list sections = {0};
        LIST_EACH (change, &waiting) {
            const char *section = section_of(arena, change);
            struct spec_change_list *list =
                text_list_find(&sections, section) < 0 ? &turns : &later;
            *LIST_PUSH(arena, list) = *change;
            text_list_add_once(arena, &sections, section);
        }
        waiting = later;
    }
    LIST_EACH (change, &waiting)
        *LIST_PUSH(arena, &turns) = *change;
    return turns;
}

static const struct message *say_changes(struct arena *arena, const char *lot, const char *version,
                                         const struct spec_change_list *changes)
{
    struct spec_change_list ordered =
        changes->count > CHANGES_SAID_MAX ? by_turns(arena, *changes) : *changes;
    struct message_list said = {0};
    struct text_list unsaid = {0};
    LIST_EACH (change, &ordered)
        if (said.count < CHANGES_SAID_MAX)
            *LIST_PUSH(arena, &said) = say_change(arena, change);
        else
            text_list_add_once(arena, &unsaid, section_of(arena, change));
    if (unsaid.count)
        *LIST_PUSH(arena, &said) =
            MESSAGE(arena, "and {count} more {count|change|changes}, under {sections}", "count",
                    text_number(arena, (int64_t)changes->count - CHANGES_SAID_MAX), "sections",
                    text_join(arena, &unsaid, ", "));
    return MESSAGE(arena,
                   "the spec has changed since lot {lot}, under the same version {version}: "
                   "{+changes}",
                   "lot", lot, "version", version, "+changes", message_list_value(arena, &said));
}

/* A station may have missed the copy of a newer file. An approved revision is everybody's. */
static void warn_of_older_file(struct arena *arena, const struct spec *spec, const char *lot,
                               const struct spec *before, struct message_list *warnings)
{
    if (revision_mark_find(&spec->revisions, spec->id) ||
        !version_is_older(arena, spec->version, before->version))
        return;
    *LIST_PUSH(arena, warnings) = MESSAGE(
        arena,
        "this station's spec has version {version}, but lot {lot} already had version {newer}",
        "version", spec->version, "lot", lot, "newer", before->version);
}

/* A stored spec that is damaged must stop no new lot, and `db verify` reports it. */
static bool warn_of_changes(struct arena *arena, struct station *station, const struct spec *spec,
                            bool each_spec, struct message_list *warnings, struct error *err)
{
    struct lot_of_spec_list lots;
    if (!db_last_lots(arena, station->db, spec->id, each_spec, &lots, err))
        return false;
    LIST_EACH (last, &lots) {
        if (text_equal(last->spec, spec->digest))
            return true;
        const struct spec *before = station_stored_spec(station, last->spec, err);
        if (!before && err->kind == ERROR_OFFLINE)
            return false;
        if (before && !each_spec)
            warn_of_older_file(arena, spec, last->lot, before, warnings);
        if (!before || !versions_are_same(arena, before->version, spec->version))
            continue;
        struct spec_change_list changes = spec_requirement_changes(arena, before, spec);
        if (changes.count)
            *LIST_PUSH(arena, warnings) = say_changes(arena, last->lot, before->version, &changes);
        return true;
    }
    /* Stations may take turns with files of two versions. */
    return each_spec || !lots.count || warn_of_changes(arena, station, spec, true, warnings, err);
}

bool spec_warn_for_lot(struct arena *arena, struct station *station, const struct spec *spec,
                       const struct controlled *controlled, struct message_list *warnings,
                       struct error *err)
{
    return warn_of_changes(arena, station, spec, false, warnings, err) &&
           spec_doubts_in_use(arena, station, spec, controlled, warnings, err);
}

bool specs_are_same_revision(struct station *station, const char *digest, const char *other,
                             bool *same, struct error *err)
{
    *same = text_equal(digest, other);
    if (*same)
        return true;
    const struct spec *spec = station_stored_spec(station, other, err);
    return spec && spec_is_revision_of(station, spec, digest, same, err);
}

bool spec_is_revision_of(struct station *station, const struct spec *spec, const char *digest,
                         bool *same, struct error *err)
{
    *same = text_equal(digest, spec->digest);
    if (*same)
        return true;
    const struct spec *stored = station_stored_spec(station, digest, err);
    if (!stored)
        return false;
    struct arena *arena = arena_new();
    *same = versions_are_same(arena, stored->version, spec->version) &&
            !spec_requirement_changes(arena, stored, spec).count;
    arena_free(arena);
    return true;
}
