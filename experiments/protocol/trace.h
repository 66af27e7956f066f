/* One call of the trace that `choose` replays. */
#ifndef PROTOCOL_TRACE_H
#define PROTOCOL_TRACE_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint8_t op;

    /* A long job takes several records, and only its last ends the call. */
    bool ends_call : 1;

    /* A segment has each operation in just its share, so a replay may stop at the end of any. */
    bool ends_segment : 1;

    /* No later call does this operation on this set. */
    bool is_last_of_its_kind : 1;

    /* The right answer of `next-geq` or `select` is that there is no such member. */
    bool finds_nothing : 1;

    /* For a job, this is the first step. */
    uint32_t set;

    /* This is the second set of a pair, the value to look up or to change, or the size of a set
     * that is read whole. For a job it is the step after the last. For any other operation it is
     * the place of a list among the trace's lists, where the list's length comes first. */
    uint32_t argument;

    /* This is the answer to a question, the sum of the members that are read out, or else the size
     * of the set that the call makes or changes. */
    uint32_t answer;
} traced_call;

#endif
