/* Marks, good units, and cameras that cannot see. */
#include "tests/campaign/camera/trials.h"

#include <math.h>

enum { MARKS_ON_A_UNIT = 6 };
#define PIXELS_PER_MM 15
#define SIZE_ERROR_MAX 0.05
#define PLACE_ERROR_MAX 0.15

struct planned_mark {
    double x, y, d;
};

/* Each has a strip of the glass to itself. A spot lies anywhere among the dots. A pinhole lies
 * within a dot, as the part of one that falls in a gap cannot be seen by anybody. */
static struct planned_mark add_mark(struct trial *trial, int number)
{
    struct sim_axis across, down;
    struct random *random = &trial->random;
    sim_axes(trial->spec, &across, &down);
    int strip = across.dots / MARKS_ON_A_UNIT;
    int column = number * strip + 2 + (int)random_below(random, strip - 4);
    struct planned_mark mark = {sim_axis_middle(&across, column),
                                sim_axis_middle(&down, (int)random_below(random, down.dots))};
    double share = random_fraction(random);
    const char *kind = trial->spec->module.negative ? "bright-spot" : "spot";
    if (number % 3 == 2) {
        kind = "pinhole";
        mark.d = 0.2 + share * (0.7 * across.dot - 0.2);
    } else {
        mark.d = 0.2 + 0.8 * share * share;
        mark.x += across.pitch * (random_fraction(random) - 0.5);
        mark.y += down.pitch * (random_fraction(random) - 0.5);
    }
    unit_fault(trial, "%s:%.4f:%.4f:%.4f", kind, mark.x, mark.y, mark.d);
    return mark;
}

static const struct camera_mark *mark_near(const struct camera_report *report,
                                           const struct planned_mark *planned)
{
    if (report->sight)
        LIST_EACH (mark, &report->sight->marks)
            if (hypot(mark->x - planned->x, mark->y - planned->y) <= PLACE_ERROR_MAX)
                return mark;
    return NULL;
}

void try_marks(struct trial *trial, int units)
{
    for (int unit = 0; unit < units; unit++) {
        struct planned_mark planned[MARKS_ON_A_UNIT];
        unit_begin(trial, 0);
        trial->optics.scale = PIXELS_PER_MM;
        for (int i = 0; i < MARKS_ON_A_UNIT; i++)
            planned[i] = add_mark(trial, i);
        const struct camera_report *report = unit_look(trial);
        for (int i = 0; i < MARKS_ON_A_UNIT; i++) {
            const struct camera_mark *mark = mark_near(report, &planned[i]);
            double error = mark ? fabs(mark->d - planned[i].d) : 0;
            trial->tally.cases++;
            trial->tally.worst = fmax(trial->tally.worst, error);
            if (!mark)
                unit_missed(trial, report, "%s was not found", trial->faults.items[i]);
            else if (error > SIZE_ERROR_MAX)
                unit_missed(trial, report, "%s was sized %.3f", trial->faults.items[i], mark->d);
        }
    }
}

static int font_differences(const struct trial *trial, const struct camera_report *report)
{
    int count = 0;
    LIST_EACH (page, &report->font)
        count += camera_font_differences(report, page->glass,
                                         pattern_glass(trial->arena, trial->spec, page->pattern));
    return count;
}

void try_good_units(struct trial *trial, int units)
{
    for (int unit = 0; unit < units; unit++) {
        unit_begin(trial, 0);
        const struct camera_report *report = unit_look(trial);
        trial->tally.cases++;
        if (report->blind)
            unit_missed(trial, report, "a good unit was not seen");
        else if (report->findings.count)
            unit_missed(trial, report, "a good unit has: %s",
                        message_text(trial->arena, report->findings.items->what));
        else if (font_differences(trial, report))
            unit_missed(trial, report, "a good unit's font was misread");
    }
}

void try_unseeable(struct trial *trial, int units)
{
    static const struct {
        const char *fault;
        enum camera_trouble trouble;
    } flaws[] = {{"out-of-focus", TROUBLE_OUT_OF_FOCUS},
                 {"covered", TROUBLE_COVERED},
                 {"finger", TROUBLE_COVERED},
                 {"too-far", TROUBLE_TOO_SMALL},
                 {"out-of-view", TROUBLE_OUT_OF_VIEW},
                 {"frozen", TROUBLE_FROZEN},
                 {"dazzled", TROUBLE_DAZZLED}};
    size_t first = random_below(&trial->random, COUNT_OF(flaws));
    for (int unit = 0; unit < units; unit++) {
        size_t flaw = (first + unit) % COUNT_OF(flaws);
        unit_begin(trial, 0);
        unit_fault(trial, "camera:%s", flaws[flaw].fault);
        const struct camera_report *report = unit_look(trial);
        trial->tally.cases++;
        if (!report->blind)
            unit_missed(trial, report, "camera:%s was not noticed; %zu findings", flaws[flaw].fault,
                        report->findings.count);
        else if (!report->sight || report->sight->trouble != flaws[flaw].trouble)
            trial->tally.misnamed++;
    }
}
