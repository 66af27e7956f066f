#include "recording.h"

#include <math.h>
#include <stdlib.h>

#define TAIL_CHANCE 0.025

static int compare_doubles(const void *a, const void *b) {
    double x = *(const double *)a, y = *(const double *)b;
    return (x > y) - (x < y);
}

/* The chance that exactly k of n samples fall below the true median. */
static double chance_below(double k, double n) {
    return exp(lgamma(n + 1) - lgamma(k + 1) - lgamma(n - k + 1) - n * log(2));
}

estimate estimate_median(double *samples, size_t count) {
    qsort(samples, count, sizeof *samples, compare_doubles);
    estimate result = {.median = (samples[(count - 1) / 2] + samples[count / 2]) / 2};
    double tail = 0;
    for (size_t rank = 0; (tail += chance_below((double)rank, (double)count)) <= TAIL_CHANCE;
         rank++)
        result = (estimate){result.median, samples[rank], samples[count - 1 - rank], true};
    return result;
}
