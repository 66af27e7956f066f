/* What the driver and a worker say to each other, one structure to a packet.
 *
 * A worker's only argument is the number of its socket. It answers each request with one reply,
 * and ends when the socket closes. */
#ifndef PROTOCOL_MESSAGES_H
#define PROTOCOL_MESSAGES_H

#include "competitors/instructions.h"
#include "operations.h"
#include "timing.h"

#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>

typedef enum { OK, UNSUPPORTED, TIMEOUT, OUT_OF_MEMORY, CRASHED, WRONG_RESULT } cell_status;

static inline const char *status_name(cell_status status) {
    static const char *const names[] = {"ok",      "unsupported", "timeout", "out-of-memory",
                                        "crashed", "wrong-result"};
    return names[status];
}

typedef enum {
    DESCRIBE,    /* send a fact at a time, before the reply */
    CALIBRATE,   /* find the scale of the probes */
    OPEN,        /* become one competitor, with one answer key; the rest come after this */
    BUILD_SETS,  /* for the operations that read them */
    WEIGH_SETS,  /* the same, for the memory operations */
    CHECK_SETS,  /* that they hold what they should, before and after an operation */
    SAMPLE,      /* measure one batch of an operation */
    CHECK_SHARE, /* check the rest of the process's share of the inputs, after the samples */
    CONFORM,     /* do every task of one operation, and look for leaks */
    RUN_ALONE    /* build the sets, do every task, and then go on for the wait_budget */
} request_kind;

/* A cell's first processes divide its inputs among them. Each begins with its own share, and checks
 * the results of that share. */
typedef struct {
    size_t first, count;
} input_share;

typedef struct {
    request_kind kind;
    operation op;
    double wait_budget; /* nanoseconds, for CALIBRATE, SAMPLE and RUN_ALONE */

    /* These fields are for SAMPLE. */
    int core; /* to begin on; negative for any */
    probe_scale scale;
    bool is_new_cell;  /* no earlier process has measured it */
    bool was_checked;  /* one has checked the result of every input */
    cell_traits known; /* what they have found */
    input_share share;

    instruction_set widest; /* for DESCRIBE and OPEN */

    /* These fields are for OPEN. */
    uint32_t competitor; /* in the order that the program describes them */
    int segment;         /* the System V identifier of the answer key */
    uint32_t process;    /* decides the heap's layout */
    double batch_ms, survey_ms;
    double memory_mb; /* 0 for no budget */
    bool is_timed;
    bool is_built_in;      /* It is known to have no expensive first use. */
    operation_set counted; /* the operations whose results are counted inside the clock */
} request;

/* Where a wrong result was found. */
typedef struct {
    enum { NO_SUSPECT, A_SET, A_TASK, A_LOOKUP, A_STEP } kind;
    uint32_t index; /* Lookups are numbered with MAX_QUERIES to a task. */
} suspect;

/* A row's reason or note is for people. These say the same to programs, where they need to know. */
typedef enum { NO_REMARK, VALIDATES, TRUSTS, IN_A_RUNTIME, OUTSIDE_THE_HEAP } remark;

static inline const char *remark_code(remark which) {
    static const char *const codes[] = {"", "validates", "trusts", "runtime", "outside-heap"};
    return codes[which];
}

typedef struct {
    cell_status status;
    remark remarked;
    suspect suspected;
    int core; /* that it ended on */
    measurement measured;
    timing timed;
    probe_scale scale; /* as this process's own probes have it */
    uint32_t first;    /* the input that this process began with */
    uint32_t checked;  /* how many inputs from there on have been run and checked */
    char reason[240];  /* of a failure; or else a note on the figure */
    char runtime[40];  /* that works in the background; or empty */
} reply;

/* A worker describes itself in facts, most of which go into the manifest under their keys. Those of
 * its program come first, and "name" then begins those of each competitor. During any other
 * request, a fact only starts the timeout anew. */
typedef struct {
    char key[16];
    enum { FACT_IS_TEXT, FACT_IS_NULL, FACT_IS_TRUE, FACT_IS_FALSE } kind;
    char text[4096];
} fact;

/* A debugger or a profiler may stand between the two, and start the worker any number of times. It
 * then has no argument, and this variable names System V memory that holds its orders. */
#define LONE_CELL_VARIABLE "SETBENCH_CELL"

typedef struct {
    request opening, work;
    int perf_commands, perf_answers; /* descriptors, for `perf --control`; or 0 */
    bool has_answered;
    reply answer;
} lone_cell;

/* A worker's exit status when it died for want of memory. */
#define EXIT_OUT_OF_MEMORY 113

__attribute__((format(printf, 2, 3))) static inline reply failure_reply(cell_status status,
                                                                        const char *format, ...) {
    reply result = {.status = status};
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(result.reason, sizeof result.reason, format, arguments);
    va_end(arguments);
    return result;
}

#endif
