/* MT19937, the Mersenne Twister of Matsumoto and Nishimura, with its 2002 seeding. */
#ifndef GENERATORS_TWISTER_H
#define GENERATORS_TWISTER_H

#include <stddef.h>
#include <stdint.h>

#define TWISTER_WORDS 624

typedef struct {
    uint32_t state[TWISTER_WORDS];
    size_t next;
} twister;

void twister_seed(twister *t, uint32_t seed);
void twister_seed_with_key(twister *t, const uint32_t *key, size_t length);
uint32_t twister_next(twister *t);

/* In [0, 1), with 53 random bits. */
double twister_real(twister *t);

/* In [0, bound). */
uint64_t twister_below(twister *t, uint64_t bound);

#endif
