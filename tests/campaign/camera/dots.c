/* Faulty dots. A unit counts as right only when the camera names exactly its dots, and no mark. */
#include "tests/campaign/camera/trials.h"

/* Faults that share a unit are at least so many dots apart. */
enum { APART = 8 };

struct plan {
    int width, height;
    unsigned char *faults; /* an enum dot_fault for each dot */
};

static struct plan plan_unit(struct trial *trial)
{
    const struct module *module = &trial->spec->module;
    struct plan plan = {module->columns * module->cell_width, module->rows * module->cell_height};
    unit_begin(trial, 0);
    plan.faults = arena_alloc(trial->arena, (size_t)plan.width * plan.height, 1);
    return plan;
}

static void add_dot(struct trial *trial, const struct plan *plan, int x, int y,
                    enum dot_fault fault)
{
    plan->faults[y * plan->width + x] = fault;
    unit_fault(trial, "%s-dot:%d:%d", dot_fault_name(fault), x, y);
}

static void compare(struct trial *trial, const struct plan *plan)
{
    const struct camera_report *report = unit_look(trial);
    int count = plan->width * plan->height;
    unsigned char *seen = arena_alloc(trial->arena, count, 1);
    if (report->sight)
        LIST_EACH (dot, &report->sight->dots)
            seen[dot->y * plan->width + dot->x] = dot->fault;
    for (int i = 0; i < count; i++) {
        trial->tally.cases += plan->faults[i] != DOT_SOUND;
        if (seen[i] != plan->faults[i])
            unit_missed(trial, report, "the %s dot %d, %d was taken for %s",
                        dot_fault_name(plan->faults[i]), i % plan->width, i / plan->width,
                        dot_fault_name(seen[i]));
    }
    if (report->sight && report->sight->marks.count)
        unit_missed(trial, report, "a mark of %.2f mm was seen at %.1f, %.1f",
                    report->sight->marks.items->d, report->sight->marks.items->x,
                    report->sight->marks.items->y);
}

void try_every_dot(struct trial *trial, int thinning)
{
    int first = (int)random_below(&trial->random, thinning);
    for (int unit = first; unit < 2 * APART * APART; unit += thinning) {
        struct plan plan = plan_unit(trial);
        int left = unit % APART, top = unit / APART % APART, turn = unit / (APART * APART);
        for (int y = top; y < plan.height; y += APART)
            for (int x = left; x < plan.width; x += APART)
                add_dot(trial, &plan, x, y,
                        (x / APART + y / APART + turn) % 2 ? DOT_STUCK : DOT_DEAD);
        compare(trial, &plan);
    }
}

static int below(struct trial *trial, int bound)
{
    return (int)random_below(&trial->random, bound);
}

/* As real units have them, with no other fault to make the picture look noisier. */
void try_lone_dots(struct trial *trial, int units)
{
    for (int unit = 0; unit < units; unit++) {
        struct plan plan = plan_unit(trial);
        int x = below(trial, plan.width), y = below(trial, unit % 4 < 2 ? plan.height : 2);
        add_dot(trial, &plan, x, y, unit % 2 ? DOT_STUCK : DOT_DEAD);
        compare(trial, &plan);
    }
}

/* Half of them are at an edge, where the grid must be found without them. */
static void add_line(struct trial *trial, const struct plan *plan, bool row, enum dot_fault fault)
{
    int lines = row ? plan->height : plan->width;
    int line = below(trial, 2) ? below(trial, lines) : below(trial, 2) * (lines - 1);
    for (int i = 0; i < (row ? plan->width : plan->height); i++)
        plan->faults[row ? line * plan->width + i : i * plan->width + line] = fault;
    unit_fault(trial, "%s-%s:%d", dot_fault_name(fault), row ? "row" : "column", line);
}

static void add_bridge(struct trial *trial, const struct plan *plan)
{
    int across = below(trial, 2), down = 1 - across;
    int x = below(trial, plan->width - across), y = below(trial, plan->height - down);
    plan->faults[y * plan->width + x] = DOT_BRIDGED;
    plan->faults[(y + down) * plan->width + x + across] = DOT_BRIDGED;
    unit_fault(trial, "bridged-dots:%d:%d:%d:%d", x, y, x + across, y + down);
}

void try_other_faults(struct trial *trial, int units)
{
    for (int unit = 0; unit < units; unit++) {
        struct plan plan = plan_unit(trial);
        int sort = unit % 6, x = below(trial, plan.width), y = below(trial, plan.height);
        if (sort == 0)
            add_dot(trial, &plan, x, y, DOT_WEAK);
        else if (sort == 1)
            add_bridge(trial, &plan);
        else
            add_line(trial, &plan, sort % 2, sort < 4 ? DOT_DEAD : DOT_STUCK);
        struct tally before = trial->tally;
        compare(trial, &plan);
        trial->tally.cases = before.cases + 1;
        trial->tally.missed = before.missed + (trial->tally.missed > before.missed);
    }
}

void try_faults_at_the_plant(struct trial *trial, int units)
{
    for (int unit = 0; unit < units; unit++) {
        struct plan plan = plan_unit(trial);
        struct camera_plant plant = unit_look(trial)->plant;
        add_dot(trial, &plan, plant.x, plant.y, unit % 2 ? DOT_STUCK : DOT_DEAD);
        compare(trial, &plan);
    }
}
