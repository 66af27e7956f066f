/* How far some long work has come, for another thread to show. */
#ifndef FORMATS_PROGRESS_H
#define FORMATS_PROGRESS_H

#include <stdatomic.h>
#include <stdint.h>

typedef struct {
    _Atomic(const char *) counted; /* such as "edges drawn"; NULL while nothing is */
    _Atomic uint64_t done, total;  /* the total is 0 if it is not known */
} shared_progress;

/* `h` may be NULL. */
static inline void report_progress(shared_progress *h, const char *counted, uint64_t done,
                                   uint64_t total) {
    if (!h)
        return;
    atomic_store_explicit(&h->counted, counted, memory_order_relaxed);
    atomic_store_explicit(&h->done, done, memory_order_relaxed);
    atomic_store_explicit(&h->total, total, memory_order_relaxed);
}

#endif
