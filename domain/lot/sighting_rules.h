/* How what a camera saw joins what the operator entered, so that each thing counts once. Whatever
 * changes sightings gives them new lists in the arena, so an earlier copy stays as it was. Settled
 * items take no part. */
#ifndef DOMAIN_LOT_SIGHTING_RULES_H
#define DOMAIN_LOT_SIGHTING_RULES_H

#include "domain/lot/sighting.h"
#include "domain/spec/spec.h"

/* Adds a look with what it saw. What an earlier look saw too keeps its fate. `wiper` is whoever has
 * cleaned the glass since, or NULL: an open speck that is gone then no longer counts. */
void sightings_add_look(struct arena *arena, struct sightings *camera,
                        const struct sighting_look *look, const struct sighted_list *seen,
                        const struct signature *wiper);
/* Works out each item's twin among the operator's own findings. */
void sightings_pair(struct arena *arena, const struct spec *spec, struct sightings *camera,
                    const struct finding_list *own);
/* The item at `index`, to be changed. */
struct sighted *sightings_edit(struct arena *arena, struct sightings *camera, size_t index);

/* Whether it cannot be confirmed until the operator has picked one of its sizes. */
bool sighted_needs_size(const struct sighted *item);
/* Whether it is open, and has a doubt or a twin that only a person can speak for. */
bool sighted_needs_person(const struct sighted *item);

/* All that counts on the unit: the operator's own findings and the camera's, which are paired. */
struct finding_list sightings_findings(struct arena *arena, const struct sightings *camera,
                                       const struct finding_list *own);
/* The way back: the operator's own among those. */
struct finding_list sightings_own_findings(struct arena *arena, const struct sightings *camera,
                                           const struct finding_list *all);
/* Sets `matters` to whether the unit would break more if the twins that nobody has confirmed, and
 * that are not at one exact place, were two marks each. False when that cannot be judged. */
bool sightings_weigh_twins(struct arena *arena, const struct spec *spec,
                           const struct sightings *camera, const struct finding_list *all,
                           bool *matters, struct error *err);
/* Sets `excused`, from all that counts on the unit. False when that cannot be judged. */
bool sightings_weigh(struct arena *arena, const struct spec *spec, struct sightings *camera,
                     const struct finding_list *all, struct error *err);

#endif
