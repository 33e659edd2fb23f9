/* What documents and screens say of a camera's work on a saved unit. */
#ifndef DOMAIN_LOT_SIGHTING_WORDS_H
#define DOMAIN_LOT_SIGHTING_WORDS_H

#include "domain/lot/lot.h"

/* Who looked at what: a sentence for the camera's part and for each of the operator's. Units that
 * were inspected alike have the same ones. */
struct message_list unit_who_looked(struct arena *arena, const struct unit *unit);
/* What became of one of the unit's sighted items: "Dismissed by Ann: dust on the film". */
NEVER_NULL const struct message *sighted_outcome(struct arena *arena, const struct unit *unit,
                                                 const struct sighted *item);
/* For a unit's screen: null where no camera looked, else `who_looked` and `outcomes`, one for each
 * item, in the language of the catalogue, which may be NULL. */
json_t *sighting_words_to_json(const struct unit *unit, const json_t *catalogue);

/* Whether it counted, and a correction has removed its finding. */
bool sighted_is_taken_back(const struct unit *unit, const struct sighted *item);
/* Adds what nobody looked for because a camera took the operator's place at the lit glass. */
void unit_left_by_camera(struct arena *arena, const struct unit *unit,
                         struct text_list *not_tested);

#endif
