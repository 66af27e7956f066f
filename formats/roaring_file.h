/* The portable form of a 32-bit Roaring bitmap, as RoaringFormatSpec gives it. */
#ifndef FORMATS_ROARING_FILE_H
#define FORMATS_ROARING_FILE_H

#include "source.h"

typedef struct {
    uint64_t cardinality;
    uint32_t highest;
} roaring_summary;

/* Receives the members as ascending, inclusive ranges. */
typedef void range_visitor(void *context, uint32_t first, uint32_t last);

/* NULL if the bytes are one valid bitmap and nothing more, and otherwise what is wrong. It
 * allocates nothing. Pass a visitor only for bytes that have passed without one. */
const char *walk_roaring(span bytes, roaring_summary *summary, range_visitor *visit, void *context);

#endif
