/* Which names may be spellings of one supplier; docs/receiving.md gives the rule. */
#ifndef DOMAIN_LOT_SUPPLIER_NAME_H
#define DOMAIN_LOT_SUPPLIER_NAME_H

#include "base/text.h"

/* The words that tell a supplier, with a space between: folded, and without accents, punctuation or
 * legal form. A key is its own key. */
const char *supplier_name_key(struct arena *arena, const char *name);
/* The first character of that, which all names that are alike share. */
const char *supplier_name_initial(struct arena *arena, const char *name);

/* Of two keys, and of two names. Also true of one given twice. */
bool supplier_keys_alike(const char *one, const char *other);
bool supplier_names_alike(struct arena *arena, const char *one, const char *other);
/* Wider, so that "Ampire" meets "AmpireDisplay": for where the goods match too, and a person is
 * asked. */
bool supplier_keys_may_be_alike(const char *one, const char *other);

#endif
