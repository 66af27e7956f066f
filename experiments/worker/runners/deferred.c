#include "runners.h"

#include <math.h>

/* This is several times as many as the largest branch predictors can learn. */
#define RANDOM_BRANCHES 400000

static void forget_branches(void) {
    static uint64_t draws;
    for (size_t i = 0; i < RANDOM_BRANCHES; i++)
        if (scatter(draws++) % 2)
            __asm__ volatile("nop");
}

static uint32_t middle_value_of(const bench *b, size_t set) {
    stretch values = set_at(b->key, set)->values;
    return values.count > 0 ? ((const uint32_t *)items_of(b->key, values))[values.count / 2] : 0;
}

/* It looks for the value if it is given one, and otherwise iterates. */
static double time_one_read(const competitor *c, const first_reads *reads, const void *set,
                            const uint32_t *value) {
    if (reads->forgets_branches)
        forget_branches();
    uint64_t start = now();
    if (value)
        c->contains(set, *value);
    else
        count_by_iterating(c, set);
    return time_since(start);
}

static read_times read_twice(const competitor *c, const first_reads *reads, const void *set,
                             const uint32_t *value) {
    uint64_t start = now();
    int64_t before = heap_held_by_thread();
    read_times times = {.first = time_one_read(c, reads, set, value)};
    times.took_memory = heap_held_by_thread() != before;
    times.second = time_one_read(c, reads, set, value);
    double put_off = reads->is_surveyed ? 0 : fmax(0, times.first - times.second);
    leave_out_of_clock(time_since(start) - put_off);
    return times;
}

void charge_for_result(const bench *b, first_reads *reads, const void *result) {
    if (reads->kinds.until_iteration)
        reads->iteration = read_twice(b->c, reads, result, NULL);
}

void charge_for_set(const bench *b, first_reads *reads, const void *set, size_t like) {
    if (reads->kinds.until_lookup && b->c->contains)
        reads->lookup = read_twice(b->c, reads, set, &(uint32_t){middle_value_of(b, like)});
    charge_for_result(b, reads, set);
}

void finish_building(const bench *b, const first_reads *reads, const void *set, size_t like) {
    if (b->c->contains)
        b->c->contains(set, middle_value_of(b, like));
    if (reads->kinds.until_iteration)
        count_by_iterating(b->c, set);
}

void ask_each_set(const bench *b, operation op) {
    const competitor *c = b->c;
    for (size_t i = 0; (is_lookup(op) || op == CARDINALITY) && i < b->held.count; i++) {
        uint32_t value = middle_value_of(b, i), member;
        if (op == CONTAINS && c->contains)
            c->contains(b->sets[i], value);
        else if (op == NEXT_GEQ && c->next_geq)
            c->next_geq(b->sets[i], value, &member);
        else if (op == RANK && c->rank)
            c->rank(b->sets[i], value);
        else if (op == SELECT && c->select)
            c->select(b->sets[i], (uint32_t)(set_at(b->key, i)->values.count / 2), &member);
        else if (op == CARDINALITY && c->cardinality)
            c->cardinality(b->sets[i]);
    }
}
