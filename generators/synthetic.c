/* Sets from a seed. Only correctly rounded arithmetic is used, with nothing that a compiler could
 * fuse, so one seed gives the same sets everywhere. */
#include "twister.h"
#include "workload.h"

#include <stdlib.h>

#define NO_MEMORY "out of memory while generating a set"

/* Open addressing, with room for twice the values. A slot holds its value plus one. */
static bool is_new(uint64_t *slots, unsigned slot_bits, uint32_t value) {
    size_t slot = (size_t)(value * 0x9e3779b97f4a7c15u >> (64 - slot_bits));
    for (; slots[slot]; slot = (slot + 1) & (((size_t)1 << slot_bits) - 1))
        if (slots[slot] == (uint64_t)value + 1)
            return false;
    slots[slot] = (uint64_t)value + 1;
    return true;
}

static bool draw_distinct(range_list *list, const workload_spec *spec, twister *t, failure *why) {
    unsigned slot_bits = 1;
    while ((size_t)1 << slot_bits < 2 * (size_t)spec->n)
        slot_bits++;
    uint64_t *slots = calloc((size_t)1 << slot_bits, sizeof *slots);
    bool ok = slots != NULL;
    for (uint32_t held = 0; ok && held < spec->n;) {
        double a = twister_real(t);
        if (spec->kind == ZIPF)
            a = (a * a) * (a * a);
        uint32_t value = (uint32_t)(a * (double)spec->range);
        if (is_new(slots, slot_bits, value)) {
            ok = range_list_add(list, value, value);
            held++;
        }
    }
    free(slots);
    return (ok && range_list_normalise(list)) || FAIL(why, NO_MEMORY);
}

#define GEOMETRIC_BITS 34

/* The chance of staying in a state for 1, 2, 4, ... more steps. */
typedef struct {
    double stay[GEOMETRIC_BITS];
} geometric;

static geometric geometric_with(double leave) {
    geometric g = {{1 - leave}};
    for (size_t i = 1; i < GEOMETRIC_BITS; i++)
        g.stay[i] = g.stay[i - 1] * g.stay[i - 1];
    return g;
}

/* Inverts the distribution bit by bit, since log() differs between C libraries. */
static uint64_t draw_length(const geometric *g, twister *t) {
    double target = twister_real(t), chance = 1;
    uint64_t extra = 0;
    for (size_t i = GEOMETRIC_BITS; i-- > 0;) {
        if (chance * g->stay[i] > target) {
            chance *= g->stay[i];
            extra += (uint64_t)1 << i;
        }
    }
    return 1 + extra;
}

/* A chain of two states whose runs of members average `cluster` values. */
static bool draw_clustered(range_list *list, const workload_spec *spec, twister *t, failure *why) {
    geometric runs = geometric_with(1 / spec->cluster);
    double enter = spec->density / ((1 - spec->density) * spec->cluster);
    geometric gaps = geometric_with(enter < 1 ? enter : 1);
    uint64_t next = 0;
    for (uint64_t missing = spec->n; missing > 0;) {
        next += draw_length(&gaps, t);
        uint64_t length = draw_length(&runs, t);
        length = length < missing ? length : missing;
        if (next + length - 1 > UINT32_MAX)
            return FAIL(why, "a Markov set ran past 2^32 - 1; lower n or raise the density");
        if (!range_list_add(list, (uint32_t)next, (uint32_t)(next + length - 1)))
            return FAIL(why, NO_MEMORY);
        next += length;
        missing -= length;
    }
    return true;
}

bool workload_generate(workload *w, const workload_spec *spec, uint64_t seed, failure *why) {
    for (uint32_t i = 0; i < spec->sets; i++) {
        uint32_t key[] = {(uint32_t)seed, (uint32_t)(seed >> 32), spec->kind,
                          spec->n,        (uint32_t)spec->range,  i};
        twister t;
        twister_seed_with_key(&t, key, sizeof key / sizeof *key);
        range_list list = {0};
        if (!(spec->kind == MARKOV ? draw_clustered : draw_distinct)(&list, spec, &t, why)) {
            range_list_free(&list);
            return false;
        }
        if (!workload_add(w, &list, "a generated set", why))
            return false;
    }
    return true;
}
