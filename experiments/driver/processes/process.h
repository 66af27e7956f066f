/* A freshly started worker, under a time and a memory budget. */
#ifndef DRIVER_PROCESS_H
#define DRIVER_PROCESS_H

#include "experiments/protocol/messages.h"
#include "program.h"

#include <sys/types.h>

typedef struct {
    double timeout_seconds; /* for one request */
    double memory_mb;       /* resident, apart from the code and the answer key */
} budget;

typedef struct {
    pid_t pid; /* 0 when there is no process */
    int socket;
    budget allowed;
    uint64_t key_bytes;
    double seconds;                                      /* that its latest request has taken */
    double queued;                                       /* seconds in all, as last read */
    void (*hear)(void *context, const fact *told);       /* for DESCRIBE */
    void (*on_long_wait)(void *context, double seconds); /* called now and then; or NULL */
    void *context;
} process;

/* To count memory exactly, jemalloc runs without its thread caches, and is then too slow to time.
 */
typedef enum { TO_TIME, TO_COUNT_MEMORY } purpose;

static inline purpose purpose_of(operation op) {
    return measures_memory(op) ? TO_COUNT_MEMORY : TO_TIME;
}

/* In a new process, before it becomes that program. */
void prepare_for_worker(const program *code, purpose why);

/* From what waitpid() told. */
reply reply_of_the_dead(int status);

process process_start(const program *code, purpose why, budget allowed);

/* Between requests the process is suspended, so that its threads disturb no other's samples. Any
 * reply but OK and UNSUPPORTED ends it. */
reply process_ask(process *p, request asked);

/* The same for several, with one on each core that the driver may use. Never for a timed request.
 */
void process_ask_each(process *const *all, size_t count, request asked, reply *answers);

/* Lets it run its destructors first. Accepts a process that has ended. */
void process_stop(process *p);

#endif
