#include "domain/judging/judgment.h"

const char *judgment_class(const struct judgment *judgment)
{
    return judgment->violations.count ? judgment->violations.items[0].class : NULL;
}

json_t *questions_to_json(const struct question_list *list, const json_t *catalogue)
{
    struct arena *arena = arena_new();
    json_t *questions = json_array();
    LIST_EACH (question, list)
        json_array_append_new(
            questions, json_pack("{so ss ss}", "text",
                                 json_text(message_translate(arena, question->text, catalogue)),
                                 "yes", question->yes, "no", question->no));
    arena_free(arena);
    return questions;
}

json_t *judgment_to_json(const struct judgment *judgment, const json_t *catalogue)
{
    struct arena *arena = arena_new();
    json_t *violations = json_array(), *observations = json_array();
    LIST_EACH (violation, &judgment->violations)
        json_array_append_new(
            violations,
            json_pack("{ss ss ss? ss? so}", "clause", violation->clause, "class", violation->class,
                      "kind", violation->kind, "title", violation->title, "reason",
                      json_text(message_translate(arena, violation->reason, catalogue))));
    LIST_EACH (observation, &judgment->observations)
        json_array_append_new(observations,
                              json_text(message_translate(arena, *observation, catalogue)));
    arena_free(arena);
    return json_pack("{ss ss? so so so so}", "verdict",
                     judgment->violations.count ? "fail" : "pass", "class",
                     judgment_class(judgment), "violations", violations, "not_tested",
                     json_texts(&judgment->not_tested), "observations", observations, "questions",
                     questions_to_json(&judgment->questions, catalogue));
}
