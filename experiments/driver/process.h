/* A process of its own for a competitor, under a time and a memory budget. */
#ifndef EXPERIMENTS_WORKER_H
#define EXPERIMENTS_WORKER_H

#include "cell.h"

#include <sys/types.h>

typedef struct {
    double timeout_seconds; /* for one request */
    double memory_mb;       /* resident, beyond what the worker began with */
} budget;

typedef struct {
    pid_t pid; /* 0 when there is no process */
    int socket;
    budget allowed;
    uint64_t resident_at_start;
} worker;

/* Runs in the worker, on its own copy of the context. */
typedef sample request_handler(void *context, int request);

worker worker_start(request_handler *handle, void *context, budget allowed);

/* Runs the request on `cpu`, or anywhere if that is negative. Any failure stops the worker. */
sample worker_ask(worker *w, int request, int cpu);

void worker_stop(worker *w);

#endif
