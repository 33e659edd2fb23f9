/* A limit in words, to be said in any language. */
#ifndef BASE_VALUES_LIMIT_MESSAGE_H
#define BASE_VALUES_LIMIT_MESSAGE_H

#include "base/message.h"
#include "base/values/quantity.h"

/* Its English is limit_text(). */
NEVER_NULL const struct message *limit_message(struct arena *arena, const struct limit *limit);
/* The same without its use. */
NEVER_NULL const struct message *limit_figures_message(struct arena *arena,
                                                       const struct limit *limit);
/* "less than {max}" and the like, for a limit with a bound, which is written as given. */
NEVER_NULL const struct message *limit_bounds_message(struct arena *arena,
                                                      const struct limit *limit, const char *min,
                                                      const char *max);
/* `figures`, and after them the use of a limit that is not judged. */
NEVER_NULL const struct message *limit_use_message(struct arena *arena, enum limit_use use,
                                                   const struct message *figures);
/* The remark on a value outside an advisory limit. It leaves the value out, so that the units of a
 * lot can share their stored checks. */
NEVER_NULL const struct message *limit_advice(struct arena *arena, const struct limit *limit);

#endif
