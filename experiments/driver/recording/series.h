/* How the journal keeps what one process measured of one cell. */
#ifndef DRIVER_SERIES_H
#define DRIVER_SERIES_H

#include "experiments/driver/json.h"
#include "experiments/protocol/messages.h"

typedef enum {
#define SAMPLE_COLUMN(identifier, ...) identifier,
#include "columns.def"
    SAMPLE_COLUMN_COUNT
} sample_column;

typedef struct {
    double columns[SAMPLE_COLUMN_COUNT]; /* NAN where an earlier release recorded none */
    bool is_quiet;                       /* or was never probed */
} sample;

/* `floor` is the one that the sample was judged by. */
void series_add_sample(json_t *series, operation op, const reply *told, double floor);

size_t series_length(const json_t *series);
sample series_sample(const json_t *series, size_t index);

/* All that these series of one cell have found. */
cell_traits traits_in(const json_t *cell);

/* Five digits are far finer than the clock's noise, and keep the files small. */
double to_five_digits(double value);

#endif
