/* The median and its interval. */
#ifndef DRIVER_STATISTICS_H
#define DRIVER_STATISTICS_H

#include <stdbool.h>
#include <stddef.h>

#define FEWEST_FOR_AN_INTERVAL 6

typedef struct {
    double median, low, high;
    bool has_interval;
} estimate;

/* Sorts the samples, of which there is at least one. The interval lies between two of them, and
 * holds the true median at least 95 times in 100, whatever the distribution. */
estimate estimate_median(double *samples, size_t count);

#endif
