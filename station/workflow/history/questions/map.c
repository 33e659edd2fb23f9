/* Where on the glass the defects fall: each model's viewing area, cut into squares. */
#include "db/history/places.h"
#include "fixtures/camera/vision/grid.h"
#include "station/workflow/history/behind.h"

#include <stdlib.h>

enum { SQUARES_ACROSS_MAX = 32, DEFECTS_NAMED = 2 };

LIST_OF(place_refs, const struct past_place *);

/* A lot's places come together, and so do a unit's. */
struct count {
    int64_t units, lots;
    const struct past_defect *last;
};

struct square {
    const struct glass_map *map;
    struct map_cell *cell;
    struct place_refs places;
    struct count count;
};
LIST_OF(square_list, struct square);

static void count_in(struct count *count, const struct past_defect *defect)
{
    bool same_lot = count->last && count->last->lot == defect->lot;
    count->lots += !same_lot;
    if (!same_lot || count->last->number != defect->number || !defect->number)
        count->units += defect->units;
    count->last = defect;
}

static double mm(decimal length)
{
    return (double)length / DECIMAL_ONE;
}

static double side_for(double length)
{
    static const double sides[] = {0.5, 1, 2, 2.5, 4, 5, 10, 20};
    for (size_t i = 0; i < COUNT_OF(sides); i++)
        if (length <= SQUARES_ACROSS_MAX * sides[i])
            return sides[i];
    return 50;
}

/* The newest lot's spec gives the outline. Where it states none, the places stretch it. */
static void outline(struct inquiry *inquiry, const struct place_refs *places, struct glass_map *map)
{
    const struct past_place *newest = places->items[places->count - 1];
    const struct spec *spec =
        newest->spec ? station_stored_spec(inquiry->station, newest->spec, &(struct error){0})
                     : NULL;
    struct camera_layout layout = spec ? camera_layout(spec) : (struct camera_layout){0};
    map->model = newest->defect.lot->model;
    map->width = fmax(layout.across.view, 1);
    map->height = fmax(layout.down.view, 1);
    for (size_t i = 0; !layout.has_view && i < places->count; i++) {
        map->width = fmax(map->width, mm(places->items[i]->x));
        map->height = fmax(map->height, mm(places->items[i]->y));
    }
    map->side = side_for(fmax(map->width, map->height));
    map->columns = (int)ceil(map->width / map->side);
    map->rows = (int)ceil(map->height / map->side);
    map->cells = arena_alloc(inquiry->arena, (size_t)map->columns * map->rows, sizeof *map->cells);
}

/* A place beyond the outline counts at its edge. */
static int square_at(decimal place, double side, int count)
{
    return (int)fmax(0, fmin(floor(mm(place) / side), count - 1));
}

static void fill_squares(struct arena *arena, const struct place_refs *places,
                         const struct glass_map *map, struct square_list *squares)
{
    size_t *numbers = arena_alloc(arena, (size_t)map->columns * map->rows, sizeof *numbers);
    LIST_EACH (place, places) {
        int at = square_at((*place)->y, map->side, map->rows) * map->columns +
                 square_at((*place)->x, map->side, map->columns);
        if (!numbers[at]) {
            *LIST_PUSH(arena, squares) = (struct square){map, &map->cells[at]};
            numbers[at] = squares->count;
        }
        struct square *square = &squares->items[numbers[at] - 1];
        *LIST_PUSH(arena, &square->places) = *place;
        count_in(&square->count, &(*place)->defect);
        square->cell->units = square->count.units;
    }
}

static int by_units(const void *one, const void *other)
{
    const struct square *a = one, *b = other;
    if (a->count.units != b->count.units)
        return a->count.units > b->count.units ? -1 : 1;
    if (a->map != b->map)
        return a->map < b->map ? -1 : 1;
    return (a->cell > b->cell) - (a->cell < b->cell);
}

static bool is_in_square(const void *context, const struct past_unit *unit)
{
    const struct square *square = context;
    LIST_EACH (place, &square->places)
        if ((*place)->defect.lot->key == unit->lot->key && (*place)->defect.number == unit->number)
            return true;
    return false;
}

static void hand_over(struct behind *behind, const struct square *square)
{
    struct count count = {0};
    behind->measure = TERM("Units");
    behind->units = (struct unit_sieve){is_in_square, square, square->count.units};
    behind->selection.filter.text[FILTER_VERDICT] = "fail";
    LIST_EACH (place, &square->places) {
        int64_t before = count.units;
        count_in(&count, &(*place)->defect);
        behind_add(behind, (*place)->defect.lot, count.units - before);
    }
}

static void add_square(struct inquiry *inquiry, struct answer_table *table,
                       const struct square *square)
{
    struct arena *arena = inquiry->arena;
    const struct glass_map *map = square->map;
    long column = (square->cell - map->cells) % map->columns;
    long row = (square->cell - map->cells) / map->columns;
    double x = (double)column * map->side, y = (double)row * map->side;
    const char *across = arena_format(arena, "%g", x), *down = arena_format(arena, "%g", y);
    square->cell->behind = ROW_TOKEN(arena, "map", map->model, across, down);
    struct behind *behind = behind_begin(inquiry, square->cell->behind);
    if (behind) {
        behind->name = MESSAGE(arena, "{model}, from {x} mm across and {y} mm down", "model",
                               map->model, "x", across, "y", down);
        hand_over(behind, square);
    }
    struct causes causes = {0};
    int64_t by_camera = 0;
    LIST_EACH (place, &square->places) {
        causes_add(arena, &causes, (*place)->defect.clause, &(*place)->defect);
        by_camera += (*place)->by_camera;
    }
    causes_rank(&causes);
    ANSWER_ROW(table, VALUE_TEXT(map->model), VALUE_OF(x), VALUE_OF(y), VALUE_OF(map->side),
               VALUE_COUNTED(square->count.units, square->cell->behind),
               VALUE_OF(square->count.lots), VALUE_OF(square->places.count), VALUE_OF(by_camera),
               causes_cell(arena, &causes, DEFECTS_NAMED));
}

/* What the question has of one model. */
struct model_places {
    const char *model;
    struct place_refs places;
    struct count defective, placed;
};
LIST_OF(model_places_list, struct model_places);

struct models {
    struct grouping grouping;
    struct model_places_list list;
    const struct past_lot *lot; /* the last that was asked for, and its model's number */
    size_t number;
};

static struct model_places *model_of(struct arena *arena, struct models *models,
                                     const struct past_lot *lot)
{
    if (lot != models->lot)
        models->number = GROUP_OF(arena, &models->grouping, lot->model);
    models->lot = lot;
    if (models->number == models->list.count)
        *LIST_PUSH(arena, &models->list) = (struct model_places){lot->model};
    return &models->list.items[models->number];
}

static bool gather(struct inquiry *inquiry, struct models *models, struct error *err)
{
    struct arena *arena = inquiry->arena;
    struct past_place_list places = {0};
    struct past_defect_list defects = {0};
    if (!inquiry_select(inquiry, err) || !history_places(&inquiry->selection, &places, err) ||
        !history_defects(&inquiry->selection, &defects, err))
        return false;
    LIST_EACH (place, &places) {
        struct model_places *model = model_of(arena, models, place->defect.lot);
        *LIST_PUSH(arena, &model->places) = place;
        count_in(&model->placed, &place->defect);
    }
    LIST_EACH (defect, &defects)
        count_in(&model_of(arena, models, defect->lot)->defective, defect);
    return true;
}

bool ask_map(struct inquiry *inquiry, struct error *err)
{
    struct arena *arena = inquiry->arena;
    struct answer_table *table =
        ANSWER_TABLE(inquiry->answer, "map", "Places on the glass", {"model", "Model"},
                     {"x", "Across, mm", COLUMN_NUMBER}, {"y", "Down, mm", COLUMN_NUMBER},
                     {"side", "Square, mm", COLUMN_NUMBER, true}, {"units", "Units", COLUMN_COUNT},
                     {"lots", "Lots", COLUMN_COUNT}, {"findings", "Findings", COLUMN_COUNT},
                     {"by_camera", "By camera", COLUMN_COUNT}, {"defects", "Defects"});
    struct answer_table *totals = ANSWER_TABLE(
        inquiry->answer, "models", "What the map leaves out", {"model", "Model"},
        {"defective", "Defective", COLUMN_COUNT}, {"placed", "On the map", COLUMN_COUNT},
        {"unplaced", "With no place", COLUMN_COUNT});
    struct models models = {0};
    struct square_list squares = {0};
    if (!gather(inquiry, &models, err))
        return false;
    struct glass_map *maps = arena_alloc(arena, models.list.count, sizeof *maps);
    table->plot = (struct answer_plot){PLOT_MAP, "model", "units", .maps = maps};
    table->is_ranked = true;
    LIST_EACH (model, &models.list) {
        int64_t all = model->defective.units, placed = model->placed.units;
        ANSWER_ROW(totals, VALUE_TEXT(model->model), VALUE_OF(all), VALUE_OF(placed),
                   VALUE_OF(all - placed));
        if (!placed)
            continue;
        struct glass_map *map = &maps[table->plot.map_count++];
        outline(inquiry, &model->places, map);
        fill_squares(arena, &model->places, map, &squares);
        text_list_add_once(arena, &inquiry->answer->said.models, map->model);
    }
    if (!squares.count)
        return inquiry_explain_empty(inquiry, FACT_PLACE, err);
    qsort(squares.items, squares.count, sizeof *squares.items, by_units);
    LIST_EACH (square, &squares)
        add_square(inquiry, table, square);
    answer_note(inquiry->answer,
                MESSAGE(arena, "A square is named by its top left corner, measured from that of "
                               "the viewing area. A unit counts once in each square, and a line at "
                               "its middle. Marks that are allowed are left out."));
    return true;
}
