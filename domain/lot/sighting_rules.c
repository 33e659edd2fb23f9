#include "domain/lot/sighting_rules.h"

#include "domain/judging/same_mark.h"

#include <stdlib.h>

/* Two looks place one mark this close together. */
#define SAME_PLACE (DECIMAL_ONE * 3 / 10)
/* Dust can spoil a few dots, but not a row. */
enum { SPECK_DOTS = 3 };

static void copy_items(struct arena *arena, struct sightings *camera)
{
    struct sighted_list items = {0};
    LIST_EACH (item, &camera->items)
        *LIST_PUSH(arena, &items) = *item;
    camera->items = items;
}

static bool is_live(const struct sightings *camera, const struct sighted *item)
{
    return item >= camera->items.items + camera->settled;
}

struct sighted *sightings_edit(struct arena *arena, struct sightings *camera, size_t index)
{
    copy_items(arena, camera);
    return &camera->items.items[index];
}

static bool is_same(const struct sighted *earlier, const struct sighted *seen)
{
    if (earlier->is_mark != seen->is_mark)
        return false;
    if (seen->is_mark)
        return llabs(earlier->x - seen->x) <= SAME_PLACE &&
               llabs(earlier->y - seen->y) <= SAME_PLACE;
    /* The differences from the golden unit all cover the whole glass. */
    if (!seen->finding.position.given && !text_equal(earlier->what->key, seen->what->key))
        return false;
    struct sighted_box a = earlier->dots, b = seen->dots;
    return a.left == b.left && a.top == b.top && a.right == b.right && a.bottom == b.bottom;
}

static bool is_speck(const struct sighted *item)
{
    return item->is_mark || (item->dots.right - item->dots.left < SPECK_DOTS &&
                             item->dots.bottom - item->dots.top < SPECK_DOTS);
}

static void add_item(struct arena *arena, struct sightings *camera, struct sighted seen)
{
    seen.look = camera->looks.count - 1;
    LIST_EACH (item, &camera->items) {
        if (!is_live(camera, item) || item->look == seen.look || !is_same(item, &seen))
            continue;
        /* The first measurement stands, or looking again would be a way to a smaller one. */
        item->look = seen.look;
        item->photo = seen.photo;
        item->pixels = seen.pixels;
        if (item->fate == SIGHTED_WIPED) {
            item->fate = SIGHTED_OPEN;
            item->by = (struct signature){0};
        }
        return;
    }
    *LIST_PUSH(arena, &camera->items) = seen;
}

void sightings_add_look(struct arena *arena, struct sightings *camera,
                        const struct sighting_look *look, const struct sighted_list *seen,
                        const struct signature *wiper)
{
    struct sighting_look_list looks = {0};
    LIST_EACH (earlier, &camera->looks)
        *LIST_PUSH(arena, &looks) = *earlier;
    *LIST_PUSH(arena, &looks) = *look;
    camera->looks = looks;
    copy_items(arena, camera);
    LIST_EACH (item, seen)
        add_item(arena, camera, *item);
    if (!wiper || look->blind)
        return;
    LIST_EACH (item, &camera->items) {
        bool gone = item->look + 1 < looks.count;
        if (is_live(camera, item) && gone && item->fate == SIGHTED_OPEN && is_speck(item)) {
            item->fate = SIGHTED_WIPED;
            item->by = *wiper;
        }
    }
}

/* Only a person can tell what kind of mark it is, so a twin takes the camera's size and place. */
static struct finding finding_of(struct arena *arena, const struct sighted *item)
{
    const char *size = item->twin ? finding_value(&item->finding, "d") : item->size;
    if (!size)
        return item->finding;
    const struct finding base = item->twin ? finding_from_text(arena, item->twin) : item->finding;
    struct finding parts = {base.kind, .position = item->finding.position, .note = base.note,
                            .source = FINDING_BY_CAMERA};
    *LIST_PUSH(arena, &parts.values) = (struct finding_value){"d", size};
    LIST_EACH (value, &base.values)
        if (!text_equal(value->key, "d") && !text_equal(value->key, "x") &&
            !text_equal(value->key, "y"))
            *LIST_PUSH(arena, &parts.values) = *value;
    return finding_from_parts(arena, &parts);
}

static bool is_measured(const struct sighted *item)
{
    return !item->doubtful || !item->is_mark || item->sizes.count;
}

static void find_twin(struct arena *scratch, const struct spec *spec, struct sightings *camera,
                      const struct finding *entered)
{
    struct sighted *twin = NULL;
    struct mark_likeness best = {0};
    LIST_EACH (item, &camera->items) {
        if (!is_live(camera, item) || !sighted_counts(item) || item->apart || item->twin)
            continue;
        struct mark_likeness likeness =
            mark_likeness(scratch, spec, entered, &item->finding, is_measured(item));
        if (likeness.possible && (!twin || likeness.gap < best.gap)) {
            twin = item;
            best = likeness;
        }
    }
    if (!twin)
        return;
    twin->twin = entered->text;
    twin->larger = best.larger;
}

void sightings_pair(struct arena *arena, const struct spec *spec, struct sightings *camera,
                    const struct finding_list *own)
{
    if (camera->settled == camera->items.count)
        return;
    copy_items(arena, camera);
    LIST_EACH (item, &camera->items)
        if (is_live(camera, item)) {
            item->twin = NULL;
            item->larger = false;
        }
    struct arena *scratch = arena_new();
    /* One that has a place fits fewer items, and so chooses first. */
    for (int placed = 1; placed >= 0; placed--)
        LIST_EACH (entered, own)
            if (entered->position.given == placed)
                find_twin(scratch, spec, camera, entered);
    arena_free(scratch);
}

static bool gives_way(const struct sighted *item)
{
    return item->twin && !item->larger;
}

bool sighted_needs_size(const struct sighted *item)
{
    return item->sizes.count > 1 && !item->size && !item->twin;
}

bool sighted_needs_person(const struct sighted *item)
{
    /* In a retest, the camera meets its own earlier findings. */
    bool is_known = text_equal(item->twin, item->finding.text);
    return item->fate == SIGHTED_OPEN && !is_known && (item->doubtful || item->twin);
}

/* Puts `with` in the place of the first finding with this text, or removes that for NULL. */
static bool replace(struct finding_list *findings, const char *text, const struct finding *with)
{
    size_t at = 0;
    while (at < findings->count && !text_equal(findings->items[at].text, text))
        at++;
    if (at == findings->count)
        return false;
    if (with) {
        findings->items[at] = *with;
        return true;
    }
    for (findings->count--; at < findings->count; at++)
        findings->items[at] = findings->items[at + 1];
    return true;
}

static struct finding_list copy_of(struct arena *arena, const struct finding_list *findings)
{
    struct finding_list copy = {0};
    LIST_EACH (finding, findings)
        *LIST_PUSH(arena, &copy) = *finding;
    return copy;
}

struct finding_list sightings_findings(struct arena *arena, const struct sightings *camera,
                                       const struct finding_list *own)
{
    struct finding_list all = copy_of(arena, own);
    LIST_EACH (item, &camera->items) {
        if (!is_live(camera, item) || !sighted_counts(item) || gives_way(item))
            continue;
        struct finding finding = finding_of(arena, item);
        if (!item->twin || !replace(&all, item->twin, &finding))
            *LIST_PUSH(arena, &all) = finding;
    }
    return all;
}

struct finding_list sightings_own_findings(struct arena *arena, const struct sightings *camera,
                                           const struct finding_list *all)
{
    struct finding_list own = copy_of(arena, all);
    LIST_EACH (item, &camera->items) {
        if (!is_live(camera, item) || !sighted_counts(item) || gives_way(item))
            continue;
        struct finding twin = finding_from_text(arena, text_or(item->twin, ""));
        replace(&own, finding_of(arena, item).text, item->twin ? &twin : NULL);
    }
    return own;
}

static bool breaks_more(const struct judgment *worse, const struct judgment *judgment)
{
    return worse->violations.count > judgment->violations.count ||
           !text_equal(judgment_class(worse), judgment_class(judgment));
}

static bool is_surely_one(struct arena *arena, const struct sighted *item)
{
    struct finding_position own = finding_from_text(arena, item->twin).position,
                            seen = item->finding.position;
    if (item->fate == SIGHTED_CONFIRMED || (!own.given && !item->is_mark && !seen.given))
        return true;
    return own.given && !own.rough && llabs(own.x - seen.x) <= SAME_PLACE &&
           llabs(own.y - seen.y) <= SAME_PLACE;
}

bool sightings_weigh_twins(struct arena *arena, const struct spec *spec,
                           const struct sightings *camera, const struct finding_list *all,
                           bool *matters, struct error *err)
{
    const struct finding_list own = sightings_own_findings(arena, camera, all);
    struct sightings apart = *camera;
    copy_items(arena, &apart);
    LIST_EACH (item, &apart.items)
        if (item->twin && !is_surely_one(arena, item))
            item->twin = NULL;
    const struct finding_list both = sightings_findings(arena, &apart, &own);
    const struct judgment *judgment = criteria_judge(arena, spec, all, NULL, err);
    const struct judgment *worse = judgment ? criteria_judge(arena, spec, &both, NULL, err) : NULL;
    *matters = worse && breaks_more(worse, judgment);
    return worse != NULL;
}

bool sightings_weigh(struct arena *arena, const struct spec *spec, struct sightings *camera,
                     const struct finding_list *all, struct error *err)
{
    camera->excused = (struct violation_list){0};
    struct finding_list undismissed = copy_of(arena, all);
    LIST_EACH (item, &camera->items)
        if (is_live(camera, item) && item->fate == SIGHTED_DISMISSED)
            *LIST_PUSH(arena, &undismissed) = item->finding;
    if (undismissed.count == all->count)
        return true;
    const struct judgment *judgment = criteria_judge(arena, spec, all, NULL, err);
    const struct judgment *worse =
        judgment ? criteria_judge(arena, spec, &undismissed, NULL, err) : NULL;
    if (worse && breaks_more(worse, judgment))
        camera->excused = worse->violations;
    return worse != NULL;
}
