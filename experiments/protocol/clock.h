#ifndef PROTOCOL_CLOCK_H
#define PROTOCOL_CLOCK_H

#include <stdint.h>
#include <time.h>

static inline uint64_t nanoseconds_on(clockid_t clock) {
    struct timespec told = {0};
    clock_gettime(clock, &told);
    return (uint64_t)told.tv_sec * 1000000000u + (uint64_t)told.tv_nsec;
}

static inline uint64_t nanoseconds(void) { return nanoseconds_on(CLOCK_MONOTONIC); }

static inline double seconds_since(uint64_t start) { return (double)(nanoseconds() - start) / 1e9; }

#endif
