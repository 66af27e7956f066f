/* A histogram of a core's loads. Its lowest peak is the floor. */
#ifndef PROTOCOL_LOAD_COUNTS_H
#define PROTOCOL_LOAD_COUNTS_H

#include <math.h>
#include <stddef.h>
#include <stdint.h>

/* The bins are a quarter of a percent wide, from a sixteenth to sixteen. */
#define BINS_PER_DOUBLING 278
#define LOAD_BINS (8 * BINS_PER_DOUBLING)
#define PEAK_BINS 4

typedef struct {
    uint32_t bins[LOAD_BINS], count;
} load_counts;

static inline void count_load(load_counts *loads, double load) {
    double bin = LOAD_BINS / 2.0 + BINS_PER_DOUBLING * log2(load);
    if (bin >= 0 && bin < LOAD_BINS)
        loads->bins[(size_t)bin]++;
    loads->count++;
}

static inline double loads_in_peak(const load_counts *loads, size_t first_bin) {
    double count = 0;
    for (size_t bin = first_bin; bin < first_bin + PEAK_BINS && bin < LOAD_BINS; bin++)
        count += loads->bins[bin];
    return count;
}

/* The middle of the lowest peak that holds `fewest` loads, which must be above 0; or 0. */
static inline double lowest_peak(const load_counts *loads, double fewest) {
    size_t first = 0;
    while (first < LOAD_BINS && loads_in_peak(loads, first) < fewest)
        first++;
    if (first == LOAD_BINS)
        return 0;
    size_t top = first;
    for (size_t next = first + 1; next <= first + PEAK_BINS; next++)
        top = loads_in_peak(loads, next) > loads_in_peak(loads, top) ? next : top;
    double sum = 0;
    for (size_t bin = top; bin < top + PEAK_BINS && bin < LOAD_BINS; bin++)
        sum += ((double)bin + 0.5) * loads->bins[bin];
    return exp2((sum / loads_in_peak(loads, top) - LOAD_BINS / 2.0) / BINS_PER_DOUBLING);
}

#endif
