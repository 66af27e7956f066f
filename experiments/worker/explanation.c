#include "worker.h"

#include "formats/value_order.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MOST_VALUES (1u << 24)

/* Values in any order, which may repeat. */
typedef struct {
    uint32_t *values;
    size_t count, room;
    bool is_too_large;
} pile;

static void pile_up(void *context, const uint32_t *values, size_t count) {
    pile *p = context;
    if (count == 0 || (p->is_too_large |= p->count + count > MOST_VALUES))
        return;
    if (p->count + count > p->room) {
        uint32_t *wider = realloc(p->values, (p->room = 2 * (p->count + count)) * sizeof *wider);
        if ((p->is_too_large = !wider))
            return;
        p->values = wider;
    }
    memcpy(p->values + p->count, values, count * sizeof *values);
    p->count += count;
}

static void pile_up_range(pile *p, uint64_t first, uint64_t last) {
    for (; first <= last && !p->is_too_large; first++)
        pile_up(p, &(uint32_t){(uint32_t)first}, 1);
}

static size_t take_copies(const pile *p, size_t *at, uint32_t value) {
    size_t first = *at;
    while (*at < p->count && p->values[*at] == value)
        ++*at;
    return *at - first;
}

/* A value belongs in the result if it is just `times` times among the operands; or at all, if that
 * is 0. It frees the piles. */
static explanation first_difference(pile *operands, size_t times, pile *result) {
    explanation found = {""};
    bool is_whole = !operands->is_too_large && !result->is_too_large;
    if (is_whole && operands->count > 0)
        qsort(operands->values, operands->count, sizeof(uint32_t), by_value);
    if (is_whole && result->count > 0)
        qsort(result->values, result->count, sizeof(uint32_t), by_value);
    for (size_t i = 0, j = 0;
         is_whole && !*found.text && (i < operands->count || j < result->count);) {
        bool is_offered =
            j == result->count || (i < operands->count && operands->values[i] < result->values[j]);
        uint32_t value = is_offered ? operands->values[i] : result->values[j];
        size_t offered = take_copies(operands, &i, value), held = take_copies(result, &j, value);
        size_t due = times ? offered == times : offered > 0;
        if (held != due)
            (void)snprintf(found.text, sizeof found.text, ": %u is %s", value,
                           held == 0 ? "missing"
                           : due     ? "repeated"
                                     : "extra");
    }
    free(operands->values);
    free(result->values);
    return found;
}

static bool asks_for(operation op, const char *oracle) {
    return strcmp(operations[op].oracle_name, oracle) == 0;
}

static void pile_up_set(pile *p, const answer_key *key, size_t index) {
    pile_up(p, items_of(key, set_at(key, index)->values), set_at(key, index)->values.count);
}

/* Returns the number of operands. */
static size_t pile_up_operands(pile *p, const answer_key *key, operation op, const task *input) {
    const uint32_t *arguments = items_of(key, input->arguments);
    pile_up_set(p, key, input->set);
    switch (operations[op].input) {
    case PAIRS:
    case PAIRS_TO_CHANGE:
        pile_up_set(p, key, input->other);
        return 2;
    case FOUR_SETS:
    case ALL_SETS:
        for (size_t i = 1; i < operands_of_many(input); i++)
            pile_up_set(p, key, operand_of(key, input, i));
        return operands_of_many(input);
    case SMALL_SETS:
    case MEMBERS_TO_ADD:
    case MEMBERS_TO_REMOVE:
        pile_up(p, arguments, input->arguments.count);
        return 2;
    case SETS_IN_UNIVERSE:
        pile_up_range(p, 0, key->timed.universe - 1);
        return 2;
    case RANGES_TO_ADD:
        for (size_t i = 0; i < input->arguments.count; i += 2)
            pile_up_range(p, arguments[i], arguments[i + 1]);
        return 2;
    default:
        return 1;
    }
}

/* With the first operand there twice, those that only it has are the ones that come twice. */
static explanation explain(const answer_key *key, operation op, const task *input, pile *result) {
    pile operands = {0};
    size_t count = pile_up_operands(&operands, key, op, input);
    if (asks_for(op, "difference"))
        pile_up_set(&operands, key, input->set);
    size_t times = asks_for(op, "intersection") || asks_for(op, "difference")
                       ? count
                       : asks_for(op, "exclusive") || asks_for(op, "complement");
    return first_difference(&operands, times, result);
}

explanation explain_set(const competitor *c, const answer_key *key, operation op, const task *input,
                        const void *result) {
    pile members = {0};
    c->iterate(result, pile_up, &members);
    return explain(key, op, input, &members);
}

explanation explain_array(const answer_key *key, operation op, const task *input,
                          const uint32_t *result) {
    pile members = {0};
    pile_up(&members, result, input->expected.count);
    return explain(key, op, input, &members);
}

explanation explain_step(const competitor *c, const answer_key *key, const job_step *step,
                         void *const *slots) {
    bool is_of_many = step->kind == STEP_AND_MANY || step->kind == STEP_OR_MANY;
    const uint32_t pair[] = {step->left, step->right, step->left},
                   *listed = is_of_many
                                 ? (const uint32_t *)items_of(key, key->job.operands) + step->left
                                 : pair;
    size_t count = is_of_many ? step->right : 2;
    pile operands = {0}, members = {0};
    for (size_t i = 0; i < count + (step->kind == STEP_ANDNOT); i++)
        c->iterate(slots[listed[i]], pile_up, &operands);
    c->iterate(slots[step->target], pile_up, &members);
    bool unites = step->kind == STEP_OR || step->kind == STEP_OR_MANY;
    return first_difference(&operands, unites ? 0 : count, &members);
}

uint64_t right_answer_to(const answer_key *key, operation op, uint32_t set, uint32_t query) {
    const uint32_t *values = items_of(key, set_at(key, set)->values);
    size_t count = set_at(key, set)->values.count, below = 0;
    if (asks_for(op, "selection"))
        return query < count ? values[query] : NO_MEMBER;
    while (below < count && values[below] < query)
        below++;
    uint64_t next = below < count ? values[below] : NO_MEMBER;
    return asks_for(op, "successor") ? next : (asks_for(op, "rank") ? below : 0) + (next == query);
}
