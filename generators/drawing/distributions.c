/* One set from a seed. Only correctly rounded arithmetic is used, with nothing that a compiler
 * could fuse, so one seed gives the same sets everywhere. */
#include "generators/workload.h"

#include <math.h>
#include <stdlib.h>

/* Open addressing, with room for twice the values. A slot holds its value plus one. */
static bool is_new(uint64_t *slots, unsigned slot_bits, uint32_t value) {
    size_t slot = (size_t)(value * 0x9e3779b97f4a7c15u >> (64 - slot_bits));
    for (; slots[slot]; slot = (slot + 1) & (((size_t)1 << slot_bits) - 1))
        if (slots[slot] == (uint64_t)value + 1)
            return false;
    slots[slot] = (uint64_t)value + 1;
    return true;
}

/* So many values, from `first` on. */
typedef struct {
    uint64_t first, length;
    uint32_t n;
} stretch;

#define EXPONENT_FRACTION_BITS 20

/* By squares and square roots, since pow() differs between C libraries. */
static double power_of(double base, double exponent) {
    uint32_t whole = (uint32_t)exponent,
             fraction = (uint32_t)ldexp(exponent - whole, EXPONENT_FRACTION_BITS)
                        << (32 - EXPONENT_FRACTION_BITS);
    double power = 1, square = base;
    for (; whole; whole /= 2) {
        power *= whole % 2 ? square : 1;
        square *= square;
    }
    for (; fraction; fraction <<= 1) {
        base = sqrt(base);
        power *= fraction >> 31 ? base : 1;
    }
    return power;
}

static uint32_t draw_offset(stretch s, double exponent, twister *t) {
    double a = twister_real(t);
    uint64_t offset = (uint64_t)((exponent == 1 ? a : power_of(a, exponent)) * (double)s.length);
    return (uint32_t)(offset < s.length ? offset : s.length - 1); /* a root can round up to 1 */
}

/* A bit for each value misses the cache less than a hash table does, and leaves them sorted. */
static bool draw_into_bitmap(range_list *list, stretch s, double exponent, twister *t) {
    size_t words = s.length / 64 + 1;
    uint64_t *bits = calloc(words, sizeof *bits);
    bool ok = bits != NULL;
    for (uint32_t held = 0; ok && held < s.n;) {
        uint32_t offset = draw_offset(s, exponent, t);
        held += !(bits[offset / 64] >> offset % 64 & 1);
        bits[offset / 64] |= (uint64_t)1 << offset % 64;
    }
    for (size_t i = 0; ok && i < words; i++) {
        for (uint64_t word = bits[i]; ok && word; word &= word - 1) {
            uint32_t value = (uint32_t)(s.first + 64 * i + (unsigned)__builtin_ctzll(word));
            ok = range_list_add(list, value, value);
        }
    }
    free(bits);
    return ok;
}

static bool draw_distinct(range_list *list, stretch s, double exponent, twister *t) {
    unsigned slot_bits = 1;
    while ((size_t)1 << slot_bits < 2 * (size_t)s.n)
        slot_bits++;
    if (s.length / 64 <= (size_t)1 << slot_bits)
        return draw_into_bitmap(list, s, exponent, t);
    uint64_t *slots = calloc((size_t)1 << slot_bits, sizeof *slots);
    bool ok = slots != NULL;
    for (uint32_t held = 0; ok && held < s.n;) {
        uint32_t value = (uint32_t)s.first + draw_offset(s, exponent, t);
        if (is_new(slots, slot_bits, value)) {
            ok = range_list_add(list, value, value);
            held++;
        }
    }
    free(slots);
    return ok;
}

#define FEWEST_TO_CUT 10

/* Anh and Moffat's ClusterData: half of the values go on each side of a random cut. */
// NOLINTNEXTLINE(misc-no-recursion): the depth is log(n)
static bool draw_by_cuts(range_list *list, stretch s, twister *t) {
    if (s.n < FEWEST_TO_CUT || s.n == s.length)
        return draw_distinct(list, s, 1, t);
    uint64_t cut = s.n / 2 + twister_below(t, s.length - s.n), uniform_side = twister_below(t, 4);
    stretch sides[] = {{s.first, cut, s.n / 2}, {s.first + cut, s.length - cut, s.n - s.n / 2}};
    for (uint64_t side = 0; side < 2; side++)
        if (!(side == uniform_side ? draw_distinct(list, sides[side], 1, t)
                                   : draw_by_cuts(list, sides[side], t)))
            return false;
    return true;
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

typedef struct {
    geometric gaps, runs;
} markov_chain;

/* The gaps that the next n members will have, and one after them. It leaves the twister alone. */
static uint64_t total_of_gaps(const markov_chain *chain, uint32_t n, twister t) {
    uint64_t total = draw_length(&chain->gaps, &t);
    for (uint64_t members = 0; members < n; total += draw_length(&chain->gaps, &t))
        members += draw_length(&chain->runs, &t);
    return total;
}

/* A chain of two states whose runs of members average `cluster` values. It ends where it has n
 * members, so a bounded set has all its gaps scaled alike, to make it end with the universe. */
bool draw_markov(range_list *list, const workload_spec *spec, uint32_t n, twister *t,
                 failure *why) {
    double density = n == spec->n ? spec->density : spec->density / spec->skew;
    double enter = density / ((1 - density) * spec->cluster);
    markov_chain chain = {geometric_with(enter < 1 ? enter : 1), geometric_with(1 / spec->cluster)};
    double total = spec->is_bounded ? (double)total_of_gaps(&chain, n, *t) : 0;
    for (uint64_t members = 0, gaps = 0, length; members < n; members += length) {
        gaps += draw_length(&chain.gaps, t);
        length = draw_length(&chain.runs, t);
        length = length < n - members ? length : n - members;
        uint64_t first =
            members + (spec->is_bounded
                           ? (uint64_t)((double)gaps / total * (double)(spec->range - n))
                           : gaps);
        if (first + length - 1 > UINT32_MAX)
            return FAIL(
                why,
                "a Markov set ran past 2^32 - 1; lower n, raise the density, or give bounded=1");
        if (!range_list_add(list, (uint32_t)first, (uint32_t)(first + length - 1)))
            return FAIL(why, NO_MEMORY);
    }
    return true;
}

bool draw_uniform(range_list *list, const workload_spec *spec, uint32_t n, twister *t,
                  failure *why) {
    return (draw_distinct(list, (stretch){0, spec->range, n}, 1, t) &&
            range_list_normalise(list)) ||
           FAIL(why, NO_MEMORY);
}

bool draw_zipfian(range_list *list, const workload_spec *spec, uint32_t n, twister *t,
                  failure *why) {
    return (draw_distinct(list, (stretch){0, spec->range, n}, spec->exponent, t) &&
            range_list_normalise(list)) ||
           FAIL(why, NO_MEMORY);
}

bool draw_cluster_data(range_list *list, const workload_spec *spec, uint32_t n, twister *t,
                       failure *why) {
    return (draw_by_cuts(list, (stretch){0, spec->range, n}, t) && range_list_normalise(list)) ||
           FAIL(why, NO_MEMORY);
}
