#include "station/cli/lot/inspect_screen.h"

#include "domain/spec/family.h"
#include "station/cli/fixture/glass.h"
#include "station/cli/lot/camera_words.h"
#include "station/cli/lot/print.h"
#include "station/cli/output.h"

#include <inttypes.h>
#include <stdio.h>

void screen_print_unit(struct arena *arena, const struct bench_view *view)
{
    const char *carton =
        view->pick.carton ? arena_format(arena, "carton %" PRId64 ", ", view->pick.carton) : "";
    printf("\n== Unit %" PRId64 ": %s %sposition %" PRId64 ". It counts for: %s ==\n", view->number,
           view->retesting ? "retest; it came from" : "draw from", carton, view->pick.position,
           text_join(arena, &view->classes, ", "));
}

void screen_print_pattern(struct arena *arena, const struct bench_view *view)
{
    printf("\nPattern %zu of %zu: %s (clauses %s)\n", view->pattern_index + 1,
           view->spec->patterns.count, view->pattern->title,
           text_or(text_join(arena, &view->pattern->clauses, ", "), "none"));
    if (view->expected && !view->simulated)
        puts("The glass should show:");
    glass_print(view->simulated ? view->simulated : view->expected);
}

static const char *golden_keys(enum golden_stage stage)
{
    static const char *const keys[] = {
        [GOLDEN_STAGE_EMPTY] = "Enter: done   s: the golden unit is not at hand",
        [GOLDEN_STAGE_SEAT] = "Enter: test it   s: the golden unit is not at hand",
        [GOLDEN_STAGE_READING] = "Enter: type it   s: skip",
        [GOLDEN_STAGE_STORING] = "Enter: try again",
        [GOLDEN_STAGE_PASSED] = "Enter: done",
        [GOLDEN_STAGE_FAILED] = "q: quit, then mend it and run lcmqc fixture check"};
    return keys[stage];
}

static const char *done_keys(struct arena *arena, const struct bench_view *view)
{
    const char *keys = "q: quit";
    if (view->idle_elsewhere)
        keys = "t: take over a unit that is idle there   q: quit";
    else if (view->lot->waits_for == WAITS_FOR_CLOSING)
        keys = "x: close the lot   q: leave it open";
    if (!view->lost)
        return keys;
    return arena_format(arena, "d: a defect found on unit %" PRId64 "   %s", view->lost, keys);
}

const char *screen_keys(struct arena *arena, const struct bench_view *view)
{
    switch (view->step) {
    case BENCH_LOOK:
        if (view->open[BENCH_POWER_ON])
            return "Enter: looks good   o: look with power on   m: meters   d: defect   ?: more";
        if (view->open[BENCH_READINGS])
            return "Enter: looks good   m: meters   d: defect   n: serial   ?: more";
        return "Enter: looks good   d: defect   n: serial   ?: more";
    case BENCH_READING:
        return "Enter: type it   s: skip";
    case BENCH_FAILED:
        return view->retests_left > 0 ? "r: retest   c: confirm the failure"
                                      : "c: confirm the failure";
    case BENCH_PATTERN:
        return "Enter: next   d: defect   u: undo   ?: more";
    case BENCH_CAMERA:
        return camera_keys(arena, view);
    case BENCH_QUESTION:
        return "y: yes   n: no   s: skip";
    case BENCH_REVIEW:
        return "Enter: save   d: defect   u: undo   h: hold";
    case BENCH_DONE:
        return done_keys(arena, view);
    case BENCH_GOLDEN:
        return golden_keys(view->golden);
    default:
        return "Enter: done";
    }
}

static void print_entered(struct arena *arena, const struct bench_view *view)
{
    if (view->serial)
        printf("  serial: %s\n", view->serial);
    LIST_EACH (finding, &view->findings)
        printf("  entered: %s\n", text_printable(arena, finding->text));
    camera_print_view(arena, view);
    if (view->photos.count)
        printf("  photos: %zu\n", view->photos.count);
    if (view->hold)
        printf("  to be held: %s\n", text_printable(arena, view->hold));
    judgment_print_reasons(arena, view->judgment);
    if (view->step == BENCH_REVIEW && view->unseen_class)
        printf("  the patterns that were skipped could show a %s defect\n", view->unseen_class);
}

static void print_golden(struct arena *arena, const struct bench_view *view)
{
    puts("\n== Golden unit. It counts in no lot ==");
    LIST_EACH (note, &view->golden_notes)
        printf("  %s\n", message_text(arena, *note));
}

void screen_print_step(struct arena *arena, const struct bench_view *view)
{
    if (view->golden)
        print_golden(arena, view);
    else
        print_entered(arena, view);
    printf("%s\n  [%s]\n", message_text(arena, view->prompt), screen_keys(arena, view));
}

void screen_print_all_keys(const struct bench_view *view, bool training)
{
    puts("  Enter or Space  go on           p  add a photo from a file\n"
         "  d  enter a defect               u  undo this step's entry, or go back\n"
         "  n  type the serial (or scan)    s  skip this pattern, as not tested\n"
         "  h  hold for a second opinion    b  begin this unit again\n"
         "  x  close the lot, once decided  q  quit; the lot resumes at this unit\n"
         "  w  withdraw the last defect     e  skip the rest of a failed unit's patterns\n"
         "  r  retest: this unit after a failure, or between units a saved one");
    if (view->fixture == FIXTURE_NONE)
        puts("  m  after the unpowered look: power it yourself, and type the meters' readings");
    if (!module_is_driven(&view->spec->module))
        puts("  o  after the unpowered look: power it yourself, and look at it again");
    if (training)
        puts("  f  give the simulated unit a fault, before its test");
}
