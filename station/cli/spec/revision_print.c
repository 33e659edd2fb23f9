#include "station/cli/spec/revision_print.h"

#include <stdio.h>

void grid_add_changes(struct grid *grid, const struct spec_change_list *changes)
{
    LIST_EACH (change, changes) {
        GRID_ROW(grid, change->place);
        if (change->before)
            GRID_ROW(grid, arena_format(grid->arena, "  - %s", change->before));
        if (change->after)
            GRID_ROW(grid, arena_format(grid->arena, "  + %s", change->after));
    }
}

const char *spec_entry_state(struct arena *arena, const struct spec_entry *entry)
{
    const struct controlled *controlled = entry->controlled;
    const char *used = controlled->current
                           ? arena_format(arena, "revision %s", controlled->current->mark.label)
                           : spec_entry_source(entry);
    return controlled->draft ? arena_format(arena, "%s, and a draft", used) : used;
}

void print_notices(struct arena *arena, const struct message_list *notices)
{
    LIST_EACH (notice, notices)
        print_warning(text_printable(arena, message_text(arena, *notice)));
}

static const struct signature *last_signature(const struct revision *revision)
{
    if (revision->number)
        return &revision->mark.approved;
    return revision->withdrawn.name ? &revision->withdrawn : &revision->drafted;
}

static const char *why(struct arena *arena, const struct revision *revision)
{
    struct text_list parts = {0};
    if (revision->follows)
        text_list_add(arena, &parts, arena_format(arena, "follows %s", revision->follows));
    if (revision->restores)
        text_list_add(arena, &parts,
                      arena_format(arena, "back to revision %s", revision->restores));
    if (revision->reason)
        text_list_add(arena, &parts, revision->reason);
    return text_join(arena, &parts, ": ");
}

void print_revisions(struct arena *arena, const struct spec_entry *entry)
{
    struct grid grid = {.arena = arena};
    printf("%s: %s\n", text_printable(arena, entry->name), spec_entry_state(arena, entry));
    if (entry->controlled->revisions.count)
        GRID_ROW(&grid, "REVISION", "STATE", "BY", "DATASHEET", "REASON");
    LIST_EACH (revision, &entry->controlled->revisions)
        GRID_ROW(&grid, revision->mark.label, revision_state_name(revision->state),
                 signature_text(arena, last_signature(revision)), revision->content.datasheet_name,
                 why(arena, revision));
    grid_print(&grid);
    print_notices(arena, &entry->notices);
}

static void print_changes(struct arena *arena, const struct spec_change_list *changes,
                          const struct message_list *design)
{
    struct grid grid = {.arena = arena, .indent = 2};
    grid_add_changes(&grid, changes);
    if (!changes->count)
        GRID_ROW(&grid, "No value differs.");
    LIST_EACH (change, design)
        GRID_ROW(&grid, arena_format(arena, "Needs a new first article: %s.",
                                     message_text(arena, *change)));
    grid_print(&grid);
}

static void print_effect(struct arena *arena, const struct effect *effect)
{
    printf("\nIncluded by %s, %s:\n", text_printable(arena, effect->model),
           effect->controlled->current ? "which gets a new revision" : "a file");
    if (effect->problem)
        printf("  It would not load: %s\n",
               text_printable(arena, message_text(arena, effect->problem)));
    else
        print_changes(arena, &effect->changes, &effect->design);
}

void print_review(struct arena *arena, const struct review *review)
{
    const struct revision *revision = review->revision;
    struct grid grid = {.arena = arena, .indent = 2};
    printf("%s: %s\n", revision_place(arena, revision), revision_state_name(revision->state));
    GRID_ROW(&grid, "Drafted", signature_text(arena, &revision->drafted));
    if (revision->state != REVISION_DRAFT)
        GRID_ROW(&grid, revision->number ? "Approved" : "Withdrawn",
                 signature_text(arena, last_signature(revision)));
    if (*why(arena, revision))
        GRID_ROW(&grid, "Reason", why(arena, revision));
    if (revision->content.datasheet)
        GRID_ROW(&grid, "Datasheet", revision->content.datasheet_name);
    LIST_EACH (mark, &revision->includes)
        GRID_ROW(&grid, "Includes",
                 arena_format(arena, "%s, revision %s", mark->name, mark->label));
    grid_print(&grid);
    if ((review->before || review->before_file) && !review->problems.errors) {
        printf("\nCompared with %s %s:\n", review->before ? "revision" : "the file",
               review->before ? review->before->mark.label
                              : text_printable(arena, review->before_file));
        print_changes(arena, &review->changes, &review->design);
    }
    if (!review->before && !review->before_file && review->spec && review->seen)
        printf("\nIt is a new model. To read it: lcmqc spec show %s@draft\n",
               review->controlled->name);
    LIST_EACH (effect, &review->effects)
        print_effect(arena, effect);
    LIST_EACH (problem, &review->problems)
        printf("%s:%d: %s: %s\n", text_printable(arena, problem->file), problem->line,
               problem->warning ? "warning" : "error", text_printable(arena, problem->message));
    print_notices(arena, &review->warnings);
    if (review->refusal)
        printf("\nIt cannot be approved: %s\n",
               text_printable(arena, message_text(arena, review->refusal)));
    else if (review->seen)
        printf("\nTo approve this: lcmqc spec approve %s --seen %s --reason TEXT\n",
               review->controlled->name, review->seen);
}
