#include "sampler.h"

#include <stdlib.h>

static FILE *log_file(void) {
    static FILE *file;
    static bool is_known;
    const char *path = is_known ? NULL : getenv("SETBENCH_SLICES");
    is_known = true;
    if (path && !(file = fopen(path, "ae")))
        perror(path);
    if (path && file && ftell(file) == 0)
        (void)fputs("competitor,operation,at_ns,ns,cycles,units,kept\n", file);
    return file;
}

void log_slice(const rotation *r, measurement m) {
    if (log_file())
        (void)fprintf(log_file(), "%s,%s,%llu,%.0f,%.0f,%.0f,%d\n", r->b->c->name,
                      operations[r->op].name, (unsigned long long)now(), m.amount, m.cycles,
                      m.units, !m.is_disturbed);
}

void flush_slice_log(void) {
    if (log_file())
        (void)fflush(log_file());
}
