#include "domain/judging/formula.h"

#include <ctype.h>
#include <string.h>

#define LETTERS "abcdefghijklmnopqrstuvwxyz"
#define DIGITS "0123456789"

/* The limit on a formula's length bounds both the depth of brackets and the size of its numbers. */
struct parser {
    struct arena *arena;
    const char *formula, *at;
    const struct formula_names *names;
    struct error *err;
};

static bool parse_sum(struct parser *parser, mpq_t value, int *power);

static char peek(struct parser *parser)
{
    parser->at += strspn(parser->at, " ");
    return *parser->at;
}

static bool refuse(struct parser *parser, const char *expected)
{
    if (!*parser->at)
        return error_set(parser->err, ERROR_INPUT, "in \"%s\", expected {@%s} at the end",
                         parser->formula, expected);
    return error_set(parser->err, ERROR_INPUT, "in \"%s\", expected {@%s} before %s",
                     parser->formula, expected, parser->at);
}

static const char *take(struct parser *parser, const char *characters)
{
    size_t length = strspn(parser->at, characters);
    parser->at += length;
    return arena_slice(parser->arena, parser->at - length, length);
}

static bool parse_factor(struct parser *parser, mpq_t value, int *power)
{
    char first = peek(parser);
    decimal number = DECIMAL_ONE;
    if (first == '(') {
        parser->at++;
        if (!parse_sum(parser, value, power))
            return false;
        if (peek(parser) != ')')
            return refuse(parser, ERROR_WORDS("a closing bracket"));
        parser->at++;
        return true;
    }
    *power = islower((unsigned char)first) != 0;
    if (*power) {
        const char *name = take(parser, LETTERS DIGITS);
        const struct formula_names *names = parser->names;
        if (names && !names->look_up(names->context, name, &number, parser->err))
            return false;
    } else if (!isdigit((unsigned char)first)) {
        return refuse(parser, ERROR_WORDS("a number or a name"));
    } else if (!quantity_parse(take(parser, DIGITS ".,"), DIMENSION_NUMBER, &number, parser->err)) {
        return false;
    }
    /* Through text, as a long has only 32 bits on some Raspberry Pi systems. */
    mpz_set_str(mpq_numref(value), text_number(parser->arena, number), 10);
    mpz_set_ui(mpq_denref(value), DECIMAL_ONE);
    mpq_canonicalize(value);
    return true;
}

static bool parse_product(struct parser *parser, mpq_t value, int *power)
{
    mpq_t factor;
    mpq_init(factor);
    bool ok = parse_factor(parser, value, power);
    for (char sign; ok && ((sign = peek(parser)) == '*' || sign == '/');) {
        int factor_power = 0;
        parser->at++;
        ok = parse_factor(parser, factor, &factor_power);
        *power += sign == '*' ? factor_power : -factor_power;
        if (sign == '*')
            mpq_mul(value, value, factor);
        else if (mpq_sgn(factor))
            mpq_div(value, value, factor);
        else if (ok && (parser->names || !factor_power))
            ok = error_set(parser->err, ERROR_INPUT, "\"%s\" divides by zero", parser->formula);
    }
    mpq_clear(factor);
    return ok;
}

static bool parse_sum(struct parser *parser, mpq_t value, int *power)
{
    mpq_t term;
    mpq_init(term);
    bool ok = parse_product(parser, value, power);
    for (char sign; ok && ((sign = peek(parser)) == '+' || sign == '-');) {
        int term_power = 0;
        parser->at++;
        ok = parse_product(parser, term, &term_power);
        (sign == '+' ? mpq_add : mpq_sub)(value, value, term);
        *power = term_power > *power ? term_power : *power;
    }
    mpq_clear(term);
    return ok;
}

bool formula_value(const char *formula, const struct formula_names *names, mpq_t value, int *power,
                   struct error *err)
{
    if (strlen(formula) > FORMULA_LENGTH_MAX)
        return error_set(err, ERROR_INPUT, "a formula has at most %d characters",
                         FORMULA_LENGTH_MAX);
    struct parser parser = {arena_new(), formula, formula, names, err};
    bool ok = parse_sum(&parser, value, power) &&
              (!peek(&parser) || refuse(&parser, ERROR_WORDS("+ - * or /")));
    arena_free(parser.arena);
    return ok;
}

bool comparison_split(struct arena *arena, const char *text, struct comparison *comparison,
                      struct error *err)
{
    static const char *const signs[][2] = {{"<=", "<="}, {"≤", "<="}, {">=", ">="},
                                           {"≥", ">="},  {"<", "<"},  {">", ">"}};
    for (size_t i = 0; i < COUNT_OF(signs); i++) {
        const char *at = strstr(text, signs[i][0]);
        if (!at)
            continue;
        comparison->left = text_trim(arena, arena_slice(arena, text, (size_t)(at - text)));
        comparison->sign = signs[i][1];
        comparison->right = text_trim(arena, at + strlen(signs[i][0]));
        return true;
    }
    return error_set(err, ERROR_INPUT, "\"%s\" is not a comparison such as y <= k/3", text);
}

bool comparison_sign_holds(const char *sign, int order)
{
    return strchr(sign, order < 0 ? '<' : order > 0 ? '>' : '=') != NULL;
}

bool comparison_holds(struct arena *arena, const char *text, const struct formula_names *names,
                      bool *holds, struct error *err)
{
    struct comparison comparison;
    int power;
    mpq_t left, right;
    mpq_inits(left, right, NULL);
    bool ok = comparison_split(arena, text, &comparison, err) &&
              formula_value(comparison.left, names, left, &power, err) &&
              formula_value(comparison.right, names, right, &power, err);
    *holds = ok && comparison_sign_holds(comparison.sign, mpq_cmp(left, right));
    mpq_clears(left, right, NULL);
    return ok;
}

struct text_list formula_list_names(struct arena *arena, const char *formula)
{
    struct text_list names = {0};
    for (const char *at = formula; at && (at = strpbrk(at, LETTERS));) {
        size_t length = strspn(at, LETTERS DIGITS);
        text_list_add_once(arena, &names, arena_slice(arena, at, length));
        at += length;
    }
    return names;
}

decimal formula_rounded(const mpq_t value, bool up)
{
    const double most = 1e18;
    mpz_t scaled;
    mpz_init(scaled);
    mpz_mul_ui(scaled, mpq_numref(value), DECIMAL_ONE);
    (up ? mpz_cdiv_q : mpz_fdiv_q)(scaled, scaled, mpq_denref(value));
    double rounded = mpz_get_d(scaled);
    mpz_clear(scaled);
    return (decimal)(rounded > most ? most : rounded < -most ? -most : rounded);
}
