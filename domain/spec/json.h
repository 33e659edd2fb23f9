/* A spec as `spec show --json` and the web page give it. */
#ifndef DOMAIN_SPEC_JSON_H
#define DOMAIN_SPEC_JSON_H

#include "domain/spec/spec.h"

/* id, vendor, description, version and digest. */
json_t *spec_summary_to_json(const struct spec *spec);
json_t *spec_to_json(const struct spec *spec);
/* A list of id, for, text and short. */
json_t *precautions_to_json(const struct precaution_list *precautions);

#endif
