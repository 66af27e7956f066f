#include "runners.h"

#include "formats/value_order.h"

#include <stdlib.h>
#include <string.h>

static void append_values(void *context, const uint32_t *values, size_t count) {
    value_list *list = context;
    if (count > 0)
        memcpy(list->values + list->count, values, count * sizeof *values);
    list->count += count;
}

value_list members_of(const competitor *c, const void *set) {
    value_list list = {malloc((count_by_iterating(c, set) + 1) * sizeof(uint32_t)), 0};
    if (list.values)
        c->iterate(set, append_values, &list);
    if (list.values && !c->is_sorted)
        qsort(list.values, list.count, sizeof *list.values, by_value);
    return list;
}

static void *combine_as_arrays(const competitor *c, step_kind kind, const void *left,
                               const void *right) {
    value_list a = members_of(c, left), b = members_of(c, right);
    uint32_t *values =
        a.values && b.values ? malloc((a.count + b.count + 1) * sizeof *values) : NULL;
    size_t count = 0;
    for (size_t i = 0, j = 0; values && (i < a.count || j < b.count);) {
        bool in_left = i < a.count && (j == b.count || a.values[i] <= b.values[j]);
        bool in_right = j < b.count && (i == a.count || b.values[j] <= a.values[i]);
        values[count] = in_left ? a.values[i] : b.values[j];
        count += kind == STEP_OR || (in_left && in_right == (kind == STEP_AND));
        i += in_left;
        j += in_right;
    }
    void *result = values ? c->build(values, count) : NULL;
    free(a.values);
    free(b.values);
    free(values);
    return result;
}

static set_operation *own_call(const competitor *c, step_kind kind) {
    set_operation *const calls[] = {
        [STEP_AND] = c->set_and, [STEP_OR] = c->set_or, [STEP_ANDNOT] = c->set_andnot};
    return calls[kind];
}

void *combine_pair(const competitor *c, step_kind kind, const void *left, const void *right) {
    return own_call(c, kind) ? own_call(c, kind)(left, right)
                             : combine_as_arrays(c, kind, left, right);
}

/* An intersection shrinks from the smallest set on. A union is cheaper by halves. */
// NOLINTNEXTLINE(misc-no-recursion): the depth is log(count)
static void *unite_by_halves(const competitor *c, const void *const *sets, size_t count) {
    if (count == 2)
        return combine_pair(c, STEP_OR, sets[0], sets[1]);
    size_t half = count / 2;
    void *low = half > 1 ? unite_by_halves(c, sets, half) : NULL;
    void *high = unite_by_halves(c, sets + half, count - half);
    void *result =
        high && (low || half == 1) ? combine_pair(c, STEP_OR, low ? low : sets[0], high) : NULL;
    if (low)
        c->destroy(low);
    if (high)
        c->destroy(high);
    return result;
}

void *combine_by_pairs(const competitor *c, step_kind kind, const void *const *sets, size_t count) {
    if (kind == STEP_OR)
        return unite_by_halves(c, sets, count);
    void *result = combine_pair(c, kind, sets[0], sets[1]);
    for (size_t i = 2; result && i < count; i++) {
        void *wider = result;
        result = combine_pair(c, kind, wider, sets[i]);
        c->destroy(wider);
    }
    return result;
}

void describe_fallbacks(const competitor *c, const job_step *steps, size_t count, char *text,
                        size_t size) {
    bool has[STEP_COUNT + 1] = {false}, counts = false;
    for (size_t i = 0; i < count; i++) {
        has[steps[i].kind] = true;
        counts |= steps[i].is_counted && steps[i].kind != STEP_AND_COUNT;
    }
    bool makes_to_count = has[STEP_AND_COUNT] && !c->and_count;
    bool intersects_pairs = has[STEP_AND_MANY] && !c->intersect_many;
    bool unites_pairs = has[STEP_OR_MANY] && !c->union_many;
    const struct {
        bool applies;
        const char *words;
    } notes[] = {{makes_to_count, "and-count by making the set"},
                 {intersects_pairs, "intersect-many by pairs"},
                 {unites_pairs, "union-many by pairs"},
                 {(has[STEP_AND] || makes_to_count || intersects_pairs) && !c->set_and,
                  "and through arrays"},
                 {(has[STEP_OR] || unites_pairs) && !c->set_or, "or through arrays"},
                 {has[STEP_ANDNOT] && !c->set_andnot, "andnot through arrays"},
                 {(counts || makes_to_count) && !c->cardinality, "its counting outside the clock"}};
    *text = '\0';
    for (size_t i = 0; i < sizeof notes / sizeof *notes; i++)
        if (notes[i].applies)
            (void)snprintf(text + strlen(text), size - strlen(text), "%s%s", *text ? "; " : "",
                           notes[i].words);
}
