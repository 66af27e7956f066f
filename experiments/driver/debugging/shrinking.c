#include "debugging.h"

#include "formats/value_order.h"

static bool has_time(const shrinker *s) { return nanoseconds() < s->deadline; }

/* Takes the operands, and keeps them as the least if it is wrong on them. */
static bool is_wrong_on(shrinker *s, operands tried) {
    shared_key key = key_for_operands(&tried, s->seed);
    process worker = {0};
    reply result = objection_to(s->who, key.key, tried.op);
    if (result.status == OK)
        result =
            start_competitor(&worker, s->who, &key, purpose_of(tried.op), s->allowed, (request){0});
    if (result.status == OK)
        result = process_ask(&worker, (request){.kind = RUN_ALONE, .op = tried.op});
    process_stop(&worker);
    key_release(&key);
    bool is_wrong = result.status == WRONG_RESULT;
    operands_free(is_wrong ? &s->least : &tried);
    if (is_wrong) {
        s->least = tried;
        s->fault = result;
    }
    return is_wrong;
}

static void cut_out(uint32_t *values, size_t *count, size_t from, size_t to) {
    memmove(values + from, values + to, (*count - to) * sizeof *values);
    *count -= to - from;
}

/* Each takes the items from `from` up to `to` out of one kind of list. `set` picks among the sets.
 */
typedef void cutter(operands *o, size_t set, size_t from, size_t to);

static void cut_sets(operands *o, size_t set, size_t from, size_t to) {
    (void)set;
    for (size_t i = from; i < to; i++)
        free(o->sets[i].values);
    memmove(o->sets + from, o->sets + to, (o->count - to) * sizeof *o->sets);
    o->count -= to - from;
}

static size_t values_per_argument(const operands *o) {
    return operations[o->op].input == RANGES_TO_ADD ? 2 : 1;
}

static void cut_arguments(operands *o, size_t set, size_t from, size_t to) {
    (void)set;
    cut_out(o->given.arguments, &o->given.count, from * values_per_argument(o),
            to * values_per_argument(o));
}

static void cut_values(operands *o, size_t set, size_t from, size_t to) {
    cut_out(o->sets[set].values, &o->sets[set].count, from, to);
}

/* A fault may need the operands to stay alike, so this takes that span of values out of them all.
 */
static void cut_span(operands *o, size_t set, size_t from, size_t to) {
    uint64_t low = from ? o->sets[set].values[from] : 0,
             end = to < o->sets[set].count ? o->sets[set].values[to] : NO_MEMBER;
    for (sorted_set *each = o->sets; each < o->sets + o->count; each++) {
        size_t first = 0, last;
        while (first < each->count && each->values[first] < low)
            first++;
        for (last = first; last < each->count && each->values[last] < end;)
            last++;
        cut_out(each->values, &each->count, first, last);
    }
}

static size_t length_for(cutter *cut, const operands *o, size_t set) {
    return cut == cut_sets        ? o->count
           : cut == cut_arguments ? o->given.count / values_per_argument(o)
                                  : o->sets[set].count;
}

/* The harness reads no workload that has no value. */
static bool is_enough(const operands *tried, const operands *before) {
    return tried->count >= (is_on_pairs(tried->op) && before->count > 1 ? 2 : 1) &&
           (tried->given.count || !before->given.count) && (values_in(tried) || !values_in(before));
}

/* Tries without each half, then each quarter, and so on down to each item. */
static void whittle(shrinker *s, cutter *cut, size_t set) {
    size_t step = 1;
    while (step < length_for(cut, &s->least, set))
        step *= 2;
    for (; step > 0; step /= 2) {
        for (size_t at = 0, length;
             has_time(s) && at < (length = length_for(cut, &s->least, set));) {
            operands tried = operands_copy(&s->least);
            cut(&tried, set, at, at + step < length ? at + step : length);
            if (!is_enough(&tried, &s->least))
                operands_free(&tried);
            else if (is_wrong_on(s, tried))
                continue;
            at += step;
        }
    }
}

/* The values become 0, 1, 2 and so on, in their order. */
static void try_small_numbers(shrinker *s) {
    operands tried = operands_copy(&s->least);
    size_t renamed = operations[tried.op].input == POSITIONS ? 0 : tried.given.count, count = 0;
    uint32_t **places = new_array(values_in(&tried) + renamed, sizeof *places);
    for (const sorted_set *set = tried.sets; set < tried.sets + tried.count; set++)
        for (size_t i = 0; i < set->count; i++)
            places[count++] = &set->values[i];
    for (size_t i = 0; i < renamed; i++)
        places[count++] = &tried.given.arguments[i];
    uint32_t *sorted = new_array(count, sizeof *sorted);
    for (size_t i = 0; i < count; i++)
        sorted[i] = *places[i];
    size_t distinct = sort_distinct(sorted, count);
    for (size_t i = 0; i < count; i++)
        *places[i] =
            (uint32_t)((uint32_t *)bsearch(places[i], sorted, distinct, sizeof *sorted, by_value) -
                       sorted);
    free(sorted);
    free((void *)places);
    is_wrong_on(s, tried);
}

static void try_least_universe(shrinker *s) {
    operands tried = operands_copy(&s->least);
    tried.given.universe = 0;
    is_wrong_on(s, tried);
}

bool shrink(shrinker *s, operands first) {
    if (!is_wrong_on(s, first))
        return false;
    try_least_universe(s);
    whittle(s, cut_sets, 0);
    for (uint64_t before = UINT64_MAX;
         has_time(s) && values_in(&s->least) + s->least.given.count < before;) {
        bool is_first_round = before == UINT64_MAX;
        before = values_in(&s->least) + s->least.given.count;
        whittle(s, cut_arguments, 0);
        if (is_first_round && s->least.count > 1)
            whittle(s, cut_span, 0);
        for (size_t set = 0; set < s->least.count; set++)
            whittle(s, cut_values, set);
    }
    if (has_time(s))
        try_small_numbers(s);
    if (s->least.given.universe)
        try_least_universe(s);
    return true;
}
