#include "answers.h"

#include "experiments/driver/system.h"

#include <stdlib.h>
#include <string.h>

live_sets live_sets_of(const key_writer *k) {
    size_t count = k->w->count;
    live_sets live = {new_array(count, sizeof(sorted_set)), new_array(count, sizeof(digest)),
                      new_array(count, sizeof(size_t)), count};
    for (size_t i = 0; i < count; i++) {
        live.sets[i] = k->w->sets[i];
        live.contents[i] = k->sets[i].contents;
    }
    return live;
}

void live_sets_free(live_sets *live) {
    for (size_t i = 0; i < live->count; i++)
        if (live->capacities[i] > 0)
            free(live->sets[i].values);
    free(live->sets);
    free(live->contents);
    free(live->capacities);
}

/* Replaces the members from `first` to `last` by `count` places, and returns those. */
static uint32_t *replace(live_sets *live, uint32_t number, uint32_t first, uint32_t last,
                         size_t count) {
    sorted_set *set = &live->sets[number];
    size_t from = members_below(*set, first), to = members_below(*set, (uint64_t)last + 1);
    if (set->count + count >= live->capacities[number]) {
        size_t capacity = (set->count + count) / 4 * 5 + 8;
        uint32_t *values = resized_array(NULL, capacity, sizeof *values);
        memcpy(values, set->values, set->count * sizeof *values);
        if (live->capacities[number] > 0)
            free(set->values);
        set->values = values;
        live->capacities[number] = capacity;
    }
    digest gone = {0};
    digest_add(&gone, set->values + from, to - from);
    live->contents[number].count -= gone.count;
    live->contents[number].hash -= gone.hash;
    memmove(set->values + from + count, set->values + to, (set->count - to) * sizeof *set->values);
    set->count = set->count - (to - from) + count;
    return set->values + from;
}

void live_add(live_sets *live, uint32_t set, uint32_t first, uint32_t last) {
    size_t count = (size_t)last - first + 1;
    uint32_t *places = replace(live, set, first, last, count);
    for (size_t i = 0; i < count; i++)
        places[i] = first + (uint32_t)i;
    digest_add(&live->contents[set], places, count);
}

void live_remove(live_sets *live, uint32_t set, uint32_t value) {
    replace(live, set, value, value, 0);
}
