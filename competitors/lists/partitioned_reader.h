/* Moves forward through a partitioned Elias-Fano list. adapter.h says what each function must do.
 */
#ifndef COMPETITORS_LISTS_PARTITIONED_READER_H
#define COMPETITORS_LISTS_PARTITIONED_READER_H

#include "partitioned.h"

typedef struct {
    const encoded *e;
    uint64_t floor;
    bool is_open; /* the rest is set only then */
    directory d;
    entry last, end; /* the partition's, in the directory */
    partition p;
    uint32_t start; /* the position of its first member */
    entry at;       /* within it, if it is a sequence */
} reader;

INLINE void start_reading(reader *r, const encoded *e) {
    r->e = e;
    r->floor = e->count ? e->first : UINT64_MAX;
    r->is_open = false;
}

INLINE void enter(reader *r, uint64_t place, uint32_t base, uint32_t last, uint32_t count) {
    r->p = partition_at(place, base, last, count);
    r->at = r->p.form == SEQUENCE ? first_entry(r->e->bytes, &r->p.values) : (entry){0};
    r->is_open = true;
}

/* The partition that r->last and r->end belong to. */
INLINE void enter_listed(reader *r) {
    const encoded *e = r->e;
    uint64_t number = r->last.index, offset = 0;
    uint32_t base = e->first;
    r->start = 0;
    if (number > 0) {
        offset = bits_at(e->bytes, r->d.offsets + (number - 1) * e->offset_width, e->offset_width);
        base = entry_before(e->bytes, &r->d.lasts, r->last).value + 1;
        r->start = entry_before(e->bytes, &r->d.ends, r->end).value + 1;
    }
    enter(r, r->d.body + offset, base, r->last.value, r->end.value + 1 - r->start);
}

INLINE void enter_next(reader *r) {
    r->start += r->p.count;
    r->last = entry_after(r->e->bytes, &r->d.lasts, r->last);
    r->end = entry_after(r->e->bytes, &r->d.ends, r->end);
    enter(r, r->p.end, r->p.last + 1, r->last.value, r->end.value + 1 - r->start);
}

/* Enters the first partition whose last value, or else whose last position, reaches `wanted`. */
INLINE void enter_reaching(reader *r, uint32_t wanted, bool is_value) {
    const encoded *e = r->e;
    if (e->partitions == 1) {
        r->start = 0;
        enter(r, e->head_bits, e->first, e->last, e->count);
        return;
    }
    if (!r->is_open) {
        r->d = directory_of(e);
        r->last = first_entry(e->bytes, &r->d.lasts);
        r->end = first_entry(e->bytes, &r->d.ends);
    }
    if (is_value) {
        r->last = entry_reaching(e->bytes, &r->d.lasts, r->last, wanted);
        r->end = entry_numbered(e->bytes, &r->d.ends, r->end, r->last.index);
    } else {
        r->end = entry_reaching(e->bytes, &r->d.ends, r->end, wanted);
        r->last = entry_numbered(e->bytes, &r->d.lasts, r->last, r->end.index);
    }
    enter_listed(r);
}

/* The value lies between the list's first and its last. */
INLINE void enter_around(reader *r, uint32_t value) {
    if (!r->is_open || value > r->p.last)
        enter_reaching(r, value, true);
}

/* The lowest member that is at least `value`, which lies within the partition. */
INLINE uint32_t member_reaching(reader *r, uint32_t value) {
    const partition *p = &r->p;
    if (p->form == SEQUENCE) {
        r->at = entry_reaching(r->e->bytes, &p->values, r->at, value - p->base);
        return p->base + r->at.value;
    }
    uint64_t place = p->bitmap + (value - p->base);
    return p->form == FULL ? value : value + (uint32_t)(next_one(r->e->bytes, place) - place);
}

/* Reads from the floor to the partition's end, or until it has `enough`. */
INLINE size_t read_partition(reader *r, uint32_t *out, size_t enough) {
    const partition *p = &r->p;
    uint64_t from = r->floor, end = (uint64_t)p->last + 1;
    size_t size = 0;
    if (p->form == FULL) {
        size = end - from < enough ? end - from : enough;
        for (uint32_t i = 0, first = (uint32_t)from; i < (uint32_t)size; i++)
            out[i] = first + i;
        from += size;
    } else if (p->form == SEQUENCE) {
        member_reaching(r, (uint32_t)from);
        size = p->count - r->at.index < enough ? p->count - r->at.index : enough;
        r->at = read_entries(r->e->bytes, &p->values, r->at, out, (uint32_t)size, p->base);
        from = (uint64_t)p->base + r->at.value + 1;
    } else {
        for (unsigned width; from < end && size < enough; from += width) {
            width = end - from < WINDOW_BITS ? (unsigned)(end - from) : WINDOW_BITS;
            uint64_t bits = bits_at(r->e->bytes, p->bitmap + (from - p->base), width);
            for (; bits; bits &= bits - 1)
                out[size++] = (uint32_t)from + (uint32_t)__builtin_ctzll(bits);
        }
    }
    r->floor = from;
    return size;
}

PER_INSTRUCTION_SET(size_t, read_values, (reader * r, uint32_t *out, size_t enough),
                    (r, out, enough)) {
    if (r->floor > r->e->last)
        return 0;
    enter_around(r, (uint32_t)r->floor);
    for (size_t size = 0;; enter_next(r)) {
        size += read_partition(r, out + size, enough - size);
        if (size >= enough || r->floor > r->e->last)
            return size;
    }
}

/* Tests the candidates that lie within the partition, and returns the first that does not. */
INLINE const uint32_t *keep_within(reader *r, const uint32_t *next, const uint32_t *end,
                                   uint32_t **kept) {
    const uint8_t *stream = r->e->bytes;
    const partition p = r->p;
    uint32_t *out = *kept;
    entry at = r->at;
    for (; p.form == FULL && next < end && *next <= p.last; next++)
        *out++ = *next;
    for (; p.form == BITMAP && next < end && *next <= p.last; next++) {
        *out = *next;
        out += bits_at(stream, p.bitmap + (*next - p.base), 1);
    }
    for (; p.form == SEQUENCE && next < end && *next <= p.last; next++) {
        if (at.value < *next - p.base)
            at = entry_reaching(stream, &p.values, at, *next - p.base);
        *out = *next;
        out += at.value == *next - p.base;
    }
    r->at = at;
    *kept = out;
    return next;
}

PER_INSTRUCTION_SET(size_t, keep_members,
                    (reader * r, const uint32_t *candidates, size_t count, uint32_t *out),
                    (r, candidates, count, out)) {
    const uint32_t *next = candidates, *end = candidates + count;
    uint32_t *kept = out;
    while (next < end && *next <= r->e->last) {
        enter_around(r, *next);
        next = keep_within(r, next, end, &kept);
    }
    r->floor = end[-1] > r->e->last ? UINT64_MAX : member_reaching(r, end[-1]);
    return (size_t)(kept - out);
}

PER_INSTRUCTION_SET(bool, find_successor, (const encoded *e, uint32_t value, uint32_t *member),
                    (e, value, member)) {
    *member = e->first;
    if (e->count == 0 || value > e->last || value <= e->first)
        return e->count > 0 && value <= e->first;
    reader r;
    start_reading(&r, e);
    enter_around(&r, value);
    *member = member_reaching(&r, value);
    return true;
}

PER_INSTRUCTION_SET(uint32_t, count_below, (const encoded *e, uint32_t value), (e, value)) {
    if (value > e->last || value <= e->first)
        return value > e->last ? e->count : 0;
    reader r;
    start_reading(&r, e);
    enter_around(&r, value);
    return r.start + members_below(e->bytes, &r.p, value);
}

PER_INSTRUCTION_SET(uint32_t, member_at, (const encoded *e, uint32_t position), (e, position)) {
    reader r;
    start_reading(&r, e);
    enter_reaching(&r, position, false);
    return member_numbered(e->bytes, &r.p, position - r.start);
}

#endif
