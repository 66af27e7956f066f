#include "sampler.h"

#include <stdlib.h>

static FILE *trace_file(void) {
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

void trace_slice(const rotation *r, measurement m) {
    if (trace_file())
        (void)fprintf(trace_file(), "%s,%s,%llu,%.0f,%.0f,%.0f,%d\n", r->b->c->name,
                      operations[r->op].name, (unsigned long long)now(), m.amount, m.cycles,
                      m.units, !m.is_disturbed);
}

void trace_flush(void) {
    if (trace_file())
        (void)fflush(trace_file());
}
