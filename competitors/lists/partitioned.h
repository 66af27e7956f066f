/* A partitioned Elias-Fano list, as one stream of bits:
 *
 *   four numbers   the count, the first value, the last value, and the number of partitions
 *   a directory    unless there is one partition: the width of an offset, each partition's last
 *                  value and that value's position (two sequences), and each later one's offset
 *   the partitions
 *
 * The empty list is no bytes. adapter.h says what each function here must do. */
#ifndef COMPETITORS_LISTS_PARTITIONED_H
#define COMPETITORS_LISTS_PARTITIONED_H

#include "cuts.h"

#define WIDTH_BITS 6 /* a number is its width, and then its bits */
#define ENCODING_SLACK 16

typedef struct {
    const uint8_t *bytes;
    uint32_t count, first, last, partitions;
    uint8_t offset_width, head_bits;
} encoded;

typedef struct {
    sequence lasts, ends;
    uint64_t offsets, body; /* places in the stream */
} directory;

INLINE directory directory_of(const encoded *e) {
    directory d = {.lasts = sequence_at(e->head_bits, e->partitions, e->last)};
    d.ends = sequence_at(d.lasts.end, e->partitions, e->count - 1);
    d.offsets = d.ends.end;
    d.body = d.offsets + (uint64_t)(e->partitions - 1) * e->offset_width;
    return d;
}

/* Returns the place after it. Without a stream, it only measures. */
static uint64_t put_number(uint64_t *stream, uint64_t place, uint64_t number) {
    if (stream)
        put_bits(stream, place, number << WIDTH_BITS | width_of(number));
    return place + WIDTH_BITS + width_of(number);
}

INLINE uint32_t take_number(const uint8_t *stream, uint64_t *place) {
    return (uint32_t)take_bits(stream, place, (unsigned)take_bits(stream, place, WIDTH_BITS));
}

static uint8_t put_head(uint64_t *stream, const encoded *e) {
    const uint32_t numbers[] = {e->count, e->first, e->last, e->partitions};
    uint64_t place = 0;
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++)
        place = put_number(stream, place, numbers[i]);
    return (uint8_t)(e->partitions > 1 ? put_number(stream, place, e->offset_width) : place);
}

static encoded open_encoded(const uint8_t *bytes, size_t length) {
    encoded e = {.bytes = bytes};
    uint64_t place = 0;
    if (length == 0)
        return e;
    e.count = take_number(bytes, &place);
    e.first = take_number(bytes, &place);
    e.last = take_number(bytes, &place);
    e.partitions = take_number(bytes, &place);
    e.offset_width = (uint8_t)(e.partitions > 1 ? take_number(bytes, &place) : 0);
    e.head_bits = (uint8_t)place;
    return e;
}

/* Returns their bits. Without a stream, it only measures. */
PER_INSTRUCTION_SET(uint64_t, put_partitions,
                    (uint64_t * stream, const encoded *e, const uint32_t *values,
                     const uint32_t *ends),
                    (stream, e, values, ends)) {
    directory d = e->partitions > 1 ? directory_of(e) : (directory){.body = e->head_bits};
    uint64_t place = d.body;
    for (uint32_t i = 0, start = 0; i < e->partitions; start = ends[i++] + 1) {
        partition p = partition_at(place, i ? values[start - 1] + 1 : e->first, values[ends[i]],
                                   ends[i] + 1 - start);
        if (stream && i > 0)
            put_bits(stream, d.offsets + (uint64_t)(i - 1) * e->offset_width, place - d.body);
        if (stream)
            write_partition(stream, &p, values + start);
        place = p.end;
    }
    return place - d.body;
}

/* It overwrites `ends`. */
static void put_directory(uint64_t *stream, const encoded *e, const uint32_t *values,
                          uint32_t *ends) {
    directory d = directory_of(e);
    write_sequence(stream, d.ends, ends, e->partitions, 0);
    for (size_t i = 0; i < e->partitions; i++)
        ends[i] = values[ends[i]];
    write_sequence(stream, d.lasts, ends, e->partitions, 0);
}

static void *encode(const uint32_t *values, size_t count, size_t room_before, size_t *length) {
    size_t partitions = *length = 0;
    if (count == 0)
        return malloc(room_before);
    uint32_t *ends = find_cuts(values, count, &partitions);
    if (!ends)
        return NULL;
    encoded e = {NULL, (uint32_t)count, values[0], values[count - 1], (uint32_t)partitions, 0, 0};
    uint64_t body_bits = put_partitions(NULL, &e, values, ends);
    e.offset_width = (uint8_t)width_of(body_bits);
    e.head_bits = put_head(NULL, &e);
    *length = ((partitions > 1 ? directory_of(&e).body : e.head_bits) + body_bits + 7) / 8;
    uint64_t *block = calloc(room_before + *length + ENCODING_SLACK, 1);
    if (block) {
        uint64_t *stream = block + room_before / sizeof *block;
        put_head(stream, &e);
        put_partitions(stream, &e, values, ends);
        if (partitions > 1)
            put_directory(stream, &e, values, ends);
    }
    free(ends);
    return block;
}

#endif
