/* The terms that have one value for a whole model: how each is typed, said and compared. */
#include "domain/sampling/standard.h"
#include "station/workflow/supplier/terms.h"

#include "domain/lot/claim.h"
#include <stdlib.h>

static double place_among(const char *value, const char *const *values, size_t count)
{
    size_t place = 0;
    while (place < count && !text_equal(values[place], value))
        place++;
    return (double)place;
}

static const char *parse_level(struct arena *arena, const char *typed, struct error *err)
{
    (void)arena;
    return level_parse(typed, err);
}

static const struct message *say_level(struct arena *arena, const char *level)
{
    return MESSAGE(arena, "level {level}", "level", level);
}

static double level_strictness(const char *level)
{
    static const char *const levels[] = {"S-1", "S-2", "S-3", "S-4", "I", "II", "III"};
    return place_among(level, levels, COUNT_OF(levels));
}

static const char *parse_sampling(struct arena *arena, const char *typed, struct error *err)
{
    (void)arena;
    int choice = text_choice("sampling", typed, "single double", err);
    return choice < 0 ? NULL : choice ? "double" : "single";
}

static const struct message *say_sampling(struct arena *arena, const char *sampling)
{
    return text_equal(sampling, "double") ? MESSAGE(arena, "double sampling")
                                          : MESSAGE(arena, "single sampling");
}

static double sampling_strictness(const char *sampling)
{
    return text_equal(sampling, "single");
}

static const char *parse_standard(struct arena *arena, const char *typed, struct error *err)
{
    (void)arena;
    return standard_parse(typed, err);
}

static const struct message *say_standard(struct arena *arena, const char *id)
{
    return MESSAGE(arena, "plans of {@standard}", "@standard", standard_title(standard_of(id)));
}

/* No standard is stricter in every plan. This goes by how readily each lets a defective pass. */
double term_standard_strictness(const char *id)
{
    static const char *const ids[] = {"z1.4", "mil-std-105e", "iso-2859-1", "c0"};
    return place_among(id, ids, COUNT_OF(ids));
}

static const char *parse_yes_or_no(const char *what, const char *typed, struct error *err)
{
    int choice = text_choice(what, typed, "no yes", err);
    return choice < 0 ? NULL : choice ? "yes" : "no";
}

static const char *parse_limit_numbers(struct arena *arena, const char *typed, struct error *err)
{
    (void)arena;
    return parse_yes_or_no(TERM("limit numbers"), typed, err);
}

static const struct message *say_limit_numbers(struct arena *arena, const char *used)
{
    return text_equal(used, "yes") ? MESSAGE(arena, "with limit numbers")
                                   : MESSAGE(arena, "without limit numbers");
}

static double yes_strictness(const char *value)
{
    return text_equal(value, "yes");
}

static const char *parse_certificate(struct arena *arena, const char *typed, struct error *err)
{
    (void)arena;
    return parse_yes_or_no(TERM("certificate"), typed, err);
}

static const struct message *say_certificate(struct arena *arena, const char *required)
{
    return text_equal(required, "yes") ? MESSAGE(arena, "certificate required")
                                       : MESSAGE(arena, "no certificate required");
}

static const char *parse_days(struct arena *arena, const char *typed, struct error *err)
{
    char *end;
    int64_t days = strtoll(text_normal(arena, typed), &end, 10);
    if (!*end && days >= 1 && days <= CLAIM_DAYS_MAX)
        return text_number(arena, days);
    error_say(err, ERROR_INPUT,
              MESSAGE(arena, "the days for a claim are a whole number from 1 to {count}", "count",
                      text_number(arena, CLAIM_DAYS_MAX)));
    return NULL;
}

static const struct message *say_claim_days(struct arena *arena, const char *days)
{
    return MESSAGE(arena, "claims within {count} {count|day|days}", "count", days);
}

static const struct message *say_functional_days(struct arena *arena, const char *days)
{
    return MESSAGE(arena, "claims for electrical failures within {count} {count|day|days}", "count",
                   days);
}

/* The shorter time gives the earlier warning. */
static double days_strictness(const char *days)
{
    return -strtod(text_or(days, "inf"), NULL);
}

#define AT(member) offsetof(struct supplier_terms, member)

const struct term_kind term_kinds[] = {
    {"level", "level", AT(level), parse_level, say_level, level_strictness, .of_plans = true},
    {"sampling", "sampling", AT(sampling), parse_sampling, say_sampling, sampling_strictness,
     .of_plans = true},
    {"standard", NULL, AT(standard), parse_standard, say_standard, term_standard_strictness,
     .of_plans = true},
    {"limit_numbers", "limit-numbers", AT(limit_numbers), parse_limit_numbers, say_limit_numbers,
     yes_strictness, .of_plans = true},
    {"certificate", "certificate", AT(certificate), parse_certificate, say_certificate,
     yes_strictness},
    {"claim_days", "claim-days", AT(claim_days), parse_days, say_claim_days, days_strictness},
    {"functional_claim_days", "functional-claim-days", AT(functional_claim_days), parse_days,
     say_functional_days, days_strictness},
    {0}};
