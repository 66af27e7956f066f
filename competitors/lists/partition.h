/* A stretch of a list, in the smallest of three forms. Its bounds and its count decide which. */
#ifndef COMPETITORS_LISTS_PARTITION_H
#define COMPETITORS_LISTS_PARTITION_H

#include "sequence.h"

/* A bitmap comes after a table of the members before every so many bits. */
#define BITS_PER_RANK 512

typedef enum { FULL, BITMAP, SEQUENCE } partition_form;

typedef struct {
    uint32_t base, last; /* its members lie between these, and the second is one */
    uint32_t count;
    partition_form form;
    uint64_t ranks, bitmap, end; /* places in the stream */
    sequence values;
} partition;

INLINE partition partition_at(uint64_t place, uint32_t base, uint32_t last, uint32_t count) {
    partition p = {base, last, count, FULL, .ranks = place, .end = place};
    uint64_t top = last - base;
    if (top + 1 == count)
        return p;
    p.values = sequence_at(place, count, top);
    p.bitmap = place + top / BITS_PER_RANK * p.values.index_width;
    p.form = p.bitmap + top < p.values.end ? BITMAP : SEQUENCE;
    p.end = p.form == BITMAP ? p.bitmap + top + 1 : p.values.end;
    return p;
}

INLINE void write_partition(uint64_t *stream, const partition *p, const uint32_t *values) {
    if (p->form == SEQUENCE)
        write_sequence(stream, p->values, values, p->count, p->base);
    for (uint64_t i = 0, ranked = 0; p->form == BITMAP && i < p->count; i++) {
        for (; ranked < (values[i] - p->base) / BITS_PER_RANK; ranked++)
            put_bits(stream, p->ranks + ranked * p->values.index_width, i);
        put_one(stream, p->bitmap + (values[i] - p->base));
    }
}

INLINE uint32_t members_before_part(const uint8_t *stream, const partition *p, uint64_t part) {
    unsigned width = p->values.index_width;
    return part ? (uint32_t)bits_at(stream, p->ranks + (part - 1) * width, width) : 0;
}

/* The number of members below `value`, which lies within the partition's bounds. */
INLINE uint32_t members_below(const uint8_t *stream, const partition *p, uint32_t value) {
    uint32_t offset = value - p->base, part = offset / BITS_PER_RANK;
    if (p->form == SEQUENCE)
        return entry_reaching(stream, &p->values, first_entry(stream, &p->values), offset).index;
    if (p->form == FULL)
        return offset;
    return members_before_part(stream, p, part) +
           ones_between(stream, p->bitmap + (uint64_t)part * BITS_PER_RANK, p->bitmap + offset);
}

INLINE uint32_t member_numbered(const uint8_t *stream, const partition *p, uint32_t index) {
    if (p->form == SEQUENCE)
        return p->base +
               entry_numbered(stream, &p->values, first_entry(stream, &p->values), index).value;
    if (p->form == FULL)
        return p->base + index;
    uint64_t part = 0;
    for (uint64_t parts = (p->last - p->base) / BITS_PER_RANK + 1; parts > 1; parts -= parts / 2)
        part += members_before_part(stream, p, part + parts / 2) <= index ? parts / 2 : 0;
    index -= members_before_part(stream, p, part);
    return p->base +
           (uint32_t)(nth_bit(stream, p->bitmap + part * BITS_PER_RANK, index, true) - p->bitmap);
}

#endif
