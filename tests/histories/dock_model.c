#include "tests/histories/dock_model.h"

#include <stddef.h>

// NOLINTBEGIN(bugprone-macro-parentheses): `lot` is a name being declared
#define LOTS_EACH(lot, books)                                                                      \
    for (__auto_type lot = (books)->lots; lot < (books)->lots + DELIVERIES_MAX; lot++)             \
        if (lot->id)
// NOLINTEND(bugprone-macro-parentheses)
#define MEMBER_FOR(lot, books) MEMBER((lot) - (books)->lots)

bool dock_lot_is_rejected(const struct dock_lot *lot)
{
    return !lot->cancelled && (lot->has_defect || lot->has_finding);
}

bool dock_lot_is_accepted(const struct dock_lot *lot)
{
    return lot->closed && !lot->skipped && !lot->cancelled && !dock_lot_is_rejected(lot);
}

/* Were its certificate there. */
static int releases(const struct dock_lot *lot)
{
    if (!lot->closed || lot->cancelled || lot->unsigned_correction)
        return 0;
    if (lot->disposed)
        return lot->use_as_is + (lot->sorted ? lot->good : 0);
    return dock_lot_is_rejected(lot) || lot->withheld ? 0 : lot->size;
}

bool dock_lot_lacks_certificate(const struct dock_lot *lot)
{
    return lot->bound && !lot->certificates && releases(lot);
}

int dock_lot_usable(const struct dock_lot *lot)
{
    return dock_lot_lacks_certificate(lot) ? 0 : releases(lot);
}

static bool waits(const struct dock_lot *lot)
{
    if (lot->cancelled)
        return false;
    if (!lot->closed || lot->unsigned_correction || dock_lot_lacks_certificate(lot))
        return true;
    return lot->disposed ? lot->to_sort && !lot->sorted : !releases(lot);
}

/* Those that knew of every ending, and that no later one has replaced. */
static number_set standing_approvals(const struct dock_model *model, const struct dock_books *books)
{
    number_set standing = books->approvals;
    for (int i = 0; i < model->approval_count; i++) {
        if (!(books->approvals & MEMBER(i)))
            continue;
        standing &= ~model->approvals[i].approvals;
        if (books->endings & ~model->approvals[i].endings)
            standing &= ~MEMBER(i);
    }
    return standing;
}

bool dock_approval_holds(const struct dock_model *model, const struct dock_books *books)
{
    return standing_approvals(model, books) != 0;
}

static number_set skips(const struct dock_books *books)
{
    number_set set = 0;
    LOTS_EACH (lot, books)
        set |= lot->skipped ? MEMBER_FOR(lot, books) : 0;
    return set;
}

static number_set debts(const struct dock_books *books)
{
    number_set set = 0;
    LOTS_EACH (lot, books)
        set |= lot->debt ? MEMBER_FOR(lot, books) : 0;
    return set;
}

void dock_approve(struct dock_model *model, struct dock_books *books, int gap_lots, int gap_days)
{
    if (!dock_approval_holds(model, books)) {
        books->skips_answered |= skips(books);
        books->debts_off |= debts(books);
        LOTS_EACH (lot, books)
            books->waits_off |= lot->awaited ? MEMBER_FOR(lot, books) : 0;
    }
    books->debts_cut |= debts(books);
    model->approvals[model->approval_count] =
        (struct approval){books->endings, books->approvals, gap_lots, gap_days};
    books->approvals |= MEMBER(model->approval_count++);
}

/* Gives it as a set if no approval held, and else nothing. */
static number_set add_ending(struct dock_model *model, struct dock_books *books)
{
    number_set ending = MEMBER(model->ending_count++);
    bool held = dock_approval_holds(model, books);
    books->endings |= ending;
    return held ? 0 : ending;
}

void dock_end(struct dock_model *model, struct dock_books *books)
{
    books->excused |= add_ending(model, books);
}

static void take_terms(const struct dock_model *model, struct dock_books *books,
                       struct dock_lot *lot)
{
    bool is_freed = dock_lot_lacks_certificate(lot) && !books->demands_certificate;
    books->freed &= ~MEMBER_FOR(lot, books);
    books->freed |= is_freed && !model->demand_stands ? MEMBER_FOR(lot, books) : 0;
    lot->bound = books->demands_certificate;
    lot->demanded = model->demand_stands;
}

void dock_set_terms(struct dock_model *model, struct dock_books *books, bool certificate)
{
    books->demands_certificate = model->demand_stands = certificate;
    LOTS_EACH (lot, books)
        if (waits(lot))
            take_terms(model, books, lot);
}

void dock_open(struct dock_model *model, struct dock_books *books, struct dock_lot lot)
{
    lot.revision = books->revision;
    lot.closed = lot.skipped;
    lot.debts_before = debts(books);
    if (lot.awaited)
        books->skips_answered |= skips(books);
    books->lots[model->lot_count] = lot;
    take_terms(model, books, &books->lots[model->lot_count++]);
}

static void follow_acceptance(const struct dock_model *model, struct dock_books *books,
                              struct dock_lot *lot)
{
    bool was_awaited = lot->awaited;
    lot->awaited = false;
    if (lot->untested) {
        if (was_awaited && dock_approval_holds(model, books))
            lot->debt = 1;
        return;
    }
    lot->was_accepted = true;
    lot->endings_before = books->endings;
    books->accepted_on = model->today;
    LOTS_EACH (other, books)
        lot->cleared_codes |= other->code == lot->code ? MEMBER_FOR(other, books) : 0;
}

static bool has_passed(const struct dock_lot *lot)
{
    return dock_lot_is_accepted(lot) && !lot->unsigned_correction;
}

void dock_follow(struct dock_model *model, struct dock_books *books, struct dock_lot *lot,
                 const struct dock_lot *before)
{
    if (before->closed && !lot->closed) {
        lot->awaited |= has_passed(before) && dock_approval_holds(model, books);
        books->waits_off &= ~MEMBER_FOR(lot, books);
        lot->withheld |= before->disposed && before->use_as_is + before->good < lot->size;
        lot->vague |= before->disposed;
        lot->disposed = lot->sorted = false;
    }
    if (dock_lot_is_rejected(lot) && !dock_lot_is_rejected(before))
        lot->rejection = add_ending(model, books);
    if (!dock_lot_is_rejected(lot))
        books->excused |= lot->rejection;
    if (has_passed(lot) && !has_passed(before))
        follow_acceptance(model, books, lot);
    if (lot->cancelled && !before->cancelled && dock_approval_holds(model, books))
        lot->debt = before->skipped ? 1 : lot->size;
    lot->awaited &= !lot->cancelled && !dock_lot_is_rejected(lot);
    if (waits(before) || waits(lot) || releases(lot) > releases(before))
        take_terms(model, books, lot);
}

void dock_merge(struct dock_books *target, const struct dock_books *source, int from)
{
    LOTS_EACH (lot, source)
        if (lot->station == from)
            target->lots[lot - source->lots] = *lot;
    target->freed |= source->freed;
    LOTS_EACH (lot, target) {
        lot->bound |= lot->demanded && target->demands_certificate;
        if (dock_lot_lacks_certificate(lot) && !target->demands_certificate)
            target->freed |= MEMBER_FOR(lot, target);
        if (target->freed & MEMBER_FOR(lot, target))
            lot->bound = lot->demanded = false;
        if (waits(lot))
            lot->bound = lot->demanded = target->demands_certificate;
    }
    target->approvals |= source->approvals;
    target->endings |= source->endings;
    target->skips_answered |= source->skips_answered;
    target->waits_off |= source->waits_off;
    target->debts_cut |= source->debts_cut;
    target->debts_off |= source->debts_off;
    if (source->accepted_on > target->accepted_on)
        target->accepted_on = source->accepted_on;
    if (source->revision > target->revision)
        target->revision = source->revision;
}

int dock_run(const struct dock_books *books)
{
    int run = 0;
    LOTS_EACH (lot, books)
        run += has_passed(lot) && !dock_lot_lacks_certificate(lot) && !lot->untested &&
               !lot->resubmitted && lot->revision == books->revision &&
               !(books->endings & ~books->excused & ~lot->endings_before);
    return run;
}

static bool has_debt(const struct dock_books *books)
{
    LOTS_EACH (lot, books) {
        number_set debt = MEMBER_FOR(lot, books);
        int owed = books->debts_cut & debt && lot->debt ? 1 : lot->debt;
        LOTS_EACH (later, books)
            owed -= later->was_accepted && later->debts_before & debt ? later->size : 0;
        if (owed > 0 && !(books->debts_off & debt))
            return true;
    }
    return false;
}

static const char *why_inspect_goods(const struct dock_books *books, int code)
{
    number_set cleared = 0;
    LOTS_EACH (lot, books)
        cleared |= lot->cleared_codes;
    LOTS_EACH (lot, books) {
        bool is_suspect = lot->code == code && !(cleared & MEMBER_FOR(lot, books));
        if (lot->awaited && !(books->waits_off & MEMBER_FOR(lot, books)))
            return "a lot that had to be inspected, or was reopened, has no result yet";
        if (lot->code == code && !lot->closed && !lot->cancelled)
            return "an open lot has its code";
        if (is_suspect && (lot->cancelled || dock_lot_is_rejected(lot)))
            return "a cancelled or rejected lot has its code";
    }
    return has_debt(books) ? "an inspection is owed" : NULL;
}

const char *dock_why_inspect(const struct dock_model *model, const struct dock_books *books,
                             int code)
{
    number_set standing = standing_approvals(model, books);
    if (!standing)
        return "no approval holds";
    int in_a_row = __builtin_popcountll(skips(books) & ~books->skips_answered);
    for (int i = 0; i < model->approval_count; i++) {
        if (!(standing & MEMBER(i)))
            continue;
        if (in_a_row >= model->approvals[i].gap_lots)
            return "the longest gap in lots is reached";
        if (model->today - books->accepted_on > model->approvals[i].gap_days)
            return "the longest gap in days has passed";
    }
    return why_inspect_goods(books, code);
}
