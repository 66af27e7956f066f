#include "twister.h"

#define MIDDLE 397

static uint32_t scrambled(uint32_t word, uint32_t factor) { return (word ^ word >> 30) * factor; }

void twister_seed(twister *t, uint32_t seed) {
    t->state[0] = seed;
    for (uint32_t i = 1; i < TWISTER_WORDS; i++)
        t->state[i] = scrambled(t->state[i - 1], 1812433253u) + i;
    t->next = 0;
}

static uint32_t stir(twister *t, uint32_t at, uint32_t factor, uint32_t addend) {
    t->state[at] = (t->state[at] ^ scrambled(t->state[at - 1], factor)) + addend;
    if (at + 1 < TWISTER_WORDS)
        return at + 1;
    t->state[0] = t->state[at];
    return 1;
}

void twister_seed_with_key(twister *t, const uint32_t *key, size_t length) {
    twister_seed(t, 19650218u);
    uint32_t at = 1;
    for (size_t i = 0, part = 0; i < length || i < TWISTER_WORDS; i++) {
        at = stir(t, at, 1664525u, key[part] + (uint32_t)part);
        part = part + 1 < length ? part + 1 : 0;
    }
    for (size_t i = 1; i < TWISTER_WORDS; i++)
        at = stir(t, at, 1566083941u, 0u - at);
    t->state[0] = 0x80000000u;
}

/* Twists one word per call, which gives the same stream as twisting all at once. */
uint32_t twister_next(twister *t) {
    size_t at = t->next;
    t->next = (at + 1) % TWISTER_WORDS;
    uint32_t joined = (t->state[at] & 0x80000000u) | (t->state[t->next] & 0x7fffffffu);
    uint32_t word =
        t->state[(at + MIDDLE) % TWISTER_WORDS] ^ joined >> 1 ^ joined % 2 * 0x9908b0dfu;
    t->state[at] = word;
    word ^= word >> 11;
    word ^= word << 7 & 0x9d2c5680u;
    word ^= word << 15 & 0xefc60000u;
    return word ^ word >> 18;
}

double twister_real(twister *t) {
    uint64_t high = twister_next(t) >> 5, low = twister_next(t) >> 6;
    return (double)(high << 26 | low) * 0x1p-53;
}

uint64_t twister_below(twister *t, uint64_t bound) {
    return (uint64_t)(twister_real(t) * (double)bound);
}
