/* What the groups of routes share. */
#ifndef STATION_WEB_API_API_H
#define STATION_WEB_API_API_H

#include "station/bench/service.h"
#include "station/web/model_words.h"
#include "station/web/route.h"

struct first_article;
struct glass;

/* For a step that needs an engineer or an admin; see gate_take_signature(). */
#define SIGNED " signed_by{}"

/* For a step that would replace what somebody else has entered meanwhile; see request_pin(). */
#define AS_SEEN " changes_seen#"

/* The lot or the first article that the path names first. request->station is then open. */
struct lot *request_lot(struct request *request, struct error *err);
struct first_article *request_first_article(struct request *request, struct error *err);
/* As lot_pin(), where the request says how many of these changes the caller has seen. */
bool request_pin(const struct request *request, struct lot *lot, const struct change_list *changes,
                 struct error *err);
/* The nest of the bench that the path names first. A program is refused. */
struct bench_nest *request_nest(const struct request *request, struct error *err);
/* The spec of a model's id. */
const struct spec *request_spec(struct request *request, const char *model, struct error *err);
/* New JSON: the whole spec, with the sentences about it in the request's language. */
json_t *request_spec_json(struct request *request, const struct spec *spec);

/* New JSON: the steps that are open to the caller, on a unit or with NULL on the lot; and the lot
 * with those. */
json_t *request_steps(const struct request *request, const struct lot *lot,
                      const struct unit *unit);
json_t *request_lot_json(const struct request *request, const struct lot *lot);
bool reply_lot(struct request *request, const struct lot *lot);

/* All that the bench's screen shows, as JSON text; `front` is the site. */
bench_presenter bench_present;
json_t *kinds_to_json(const struct request *request, const struct finding_kind_list *kinds);
/* New JSON: what the bench shows of a spec; and the dots of a glass, or null for NULL. */
json_t *criteria_to_json(const struct request *request, const struct spec *spec);
json_t *dots_to_json(struct arena *arena, const struct glass *glass);

#endif
