/* The steps of loading a spec: find its files, merge them into one tree, and read that tree.
 * Mistakes go to the tree's problems, and reading carries on so that all of them are found.
 *
 * The readers, read_*.c, serve files and stored specs alike, and refuse only what the program
 * could not use. What a file must be besides is in file_rules.h. */
#ifndef SPECS_LOAD_LOAD_H
#define SPECS_LOAD_LOAD_H

#include "domain/judging/rules.h"
#include "specs/specs.h"

/* A value that starts so is a blank left by `spec new`. */
#define SPEC_BLANK "FILL IN"

/* What a model and a shared file may both hold, and what only a model may. */
#define SPEC_SHARED_KEYS                                                                           \
    "format vendor form module pins timing electrical optical mechanical environment "             \
    "absolute-maximum substances facts inspection-conditions storage-conditions max-age-months "   \
    "claim-days functional-claim-days "                                                            \
    "patterns sampling classes measurements clauses failures kinds glass-terms glass zones "       \
    "precautions camera golden spacing total reliability assumptions translations"
#define SPEC_MODEL_KEYS "id description version part-numbers variant-of"

enum { SPEC_FORMAT = 1, SPEC_ENTRIES_MAX = 500, SPEC_INCLUDES_MAX = 20 };

/* What `model` means by a name under `at`. The name of what comes back is NULL after a problem. */
struct spec_text spec_find_included(const struct node *at, const char *name,
                                    const struct spec_text *model,
                                    const struct spec_source *source);
/* The same for the model whose id is at `at`: approved, beside the variant, or among the files. */
struct spec_text spec_find_base(const struct node *at, const struct spec_text *variant,
                                const struct spec_source *source);

/* The model with the shipped terms and all that it includes; NULL after a problem that would only
 * cause misleading ones later. */
const struct node *spec_tree_load(const struct spec_text *file, const struct spec_source *source,
                                  struct problems *problems);
/* The tree as one JSON text, and back. Entries keep their order, which ranks the classes. */
const char *spec_tree_to_bundle(struct arena *arena, const struct node *tree);
const struct node *spec_tree_from_bundle(const char *bundle, struct problems *problems);

/* Whether its family is one that a fixture drives; also before the module is read. */
bool spec_tree_is_driven(const struct node *tree);
void spec_read_limits(struct arena *arena, struct spec *spec, const struct node *tree);
void spec_read_facts(struct arena *arena, struct spec *spec, const struct node *tree);
/* These two come after the limits, which they refer to. */
void spec_read_module(struct arena *arena, struct spec *spec, const struct node *tree);
void spec_read_scheme(struct arena *arena, struct spec *spec, const struct node *tree);
/* After the geometry, and before the chip selects. */
void spec_read_pins(struct arena *arena, struct spec *spec, const struct node *tree);
void spec_read_patterns(struct arena *arena, struct spec *spec, const struct node *tree);
/* After the scheme and the patterns. */
void spec_read_criteria(struct arena *arena, struct spec *spec, const struct node *tree);
void criteria_read_kinds(struct arena *arena, struct criteria *criteria, const struct node *kinds);
void kind_read_bands(struct arena *arena, const struct criteria *criteria, struct kind *kind,
                     const struct node *bands);

/* A top-level map with the given keys (NULL for any), which may be absent. */
const struct node *spec_section(const struct node *tree, const char *name, const char *keys);
/* A title or other wording that a file must give; "" when it is missing. */
const char *spec_text(const struct node *map, const char *key);
/* The clause that a node names; NULL after a problem. */
struct clause *criteria_read_clause(struct criteria *criteria, const struct node *node);
/* The name of one of the scheme's classes; NULL after a problem. */
const char *spec_read_class(const struct spec *spec, const struct node *node);
/* A length that a module could have. */
decimal spec_read_length(const struct node *node, decimal fallback);

/* In the order of enum pattern_kind. */
#define PATTERN_KINDS                                                                              \
    "all-on all-off checkerboard checkerboard-inverse rows columns border address-map font"

/* translations.c. The second reads the language files, so only spec_check() affords it. */
void spec_check_translations(const struct spec *spec, const struct node *tree);
void spec_warn_of_unused_translations(const struct node *tree);

#endif
