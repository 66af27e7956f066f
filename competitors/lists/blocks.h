/* A list in SIMD-BP128, with a skip table. All numbers are in the machine's byte order.
 *
 *   32 bits           the count
 *   32 bits a block   its last value
 *   32 bits a block   where it ends, in vectors, which also gives its width
 *   the blocks
 *   the tail          the gaps that fill no block, seven bits to a byte; a set top bit means more
 *
 * adapter.h says what each function here must do. */
#ifndef COMPETITORS_LISTS_BLOCKS_H
#define COMPETITORS_LISTS_BLOCKS_H

#include "../sorted/merge.h"
#include "packing.h"

#include <stdlib.h>

#define MORE_FOLLOWS 0x80u
#define ENCODING_SLACK 0

/* With fewer candidates for one block, searching for each is faster than merging. */
#define CANDIDATES_WORTH_A_MERGE 48

typedef struct {
    const uint32_t *lasts; /* the ends and the blocks follow */
    uint32_t count;
} encoded;

static encoded open_encoded(const uint8_t *bytes, size_t length) {
    (void)length;
    const uint32_t *words = (const uint32_t *)bytes;
    return (encoded){words + 1, words[0]};
}

/* Returns its bytes. Without `out`, it only measures. */
static size_t put_tail(uint8_t *out, const uint32_t *values, size_t from, size_t count) {
    size_t length = 0;
    for (size_t i = from; i < count; i++) {
        uint32_t gap = values[i] - (i ? values[i - 1] : 0);
        do {
            if (out)
                out[length] = (uint8_t)(gap < MORE_FOLLOWS ? gap : gap | MORE_FOLLOWS);
            length++;
        } while (gap >>= 7);
    }
    return length;
}

/* Returns the bytes of the whole. Without `words`, it only measures. */
PER_INSTRUCTION_SET(size_t, put_blocks, (uint32_t * words, const uint32_t *values, size_t count),
                    (words, values, count)) {
    size_t blocks = count / BLOCK_VALUES, table = 1 + 2 * blocks, vectors = 0;
    for (size_t i = 0; i < blocks; i++) {
        const uint32_t *block = values + i * BLOCK_VALUES;
        uint32_t gaps[BLOCK_VALUES];
        unsigned width = find_gaps(gaps, block, i ? block[-1] : 0);
        if (words) {
            pack_gaps(words + table + 4 * vectors, gaps, width);
            words[1 + i] = block[BLOCK_VALUES - 1];
            words[1 + blocks + i] = (uint32_t)(vectors + width);
        }
        vectors += width;
    }
    size_t length = (table + 4 * vectors) * sizeof *words;
    if (words)
        words[0] = (uint32_t)count;
    return length +
           put_tail(words ? (uint8_t *)words + length : NULL, values, blocks * BLOCK_VALUES, count);
}

static void *encode(const uint32_t *values, size_t count, size_t room_before, size_t *length) {
    *length = put_blocks(NULL, values, count);
    uint32_t *block = malloc(room_before + *length);
    if (block)
        put_blocks(block + room_before / sizeof *block, values, count);
    return block;
}

/* Returns its number of values. The tail is the block after the last whole one. */
INLINE size_t read_block(const encoded *e, size_t number, uint32_t *out) {
    size_t blocks = e->count / BLOCK_VALUES, tail = e->count % BLOCK_VALUES;
    const uint32_t *ends = e->lasts + blocks;
    uint32_t value = number ? e->lasts[number - 1] : 0, start = number ? ends[number - 1] : 0;
    const uint8_t *bytes = (const uint8_t *)(ends + blocks) + start * sizeof(four);
    if (number < blocks) {
        unpack_values(out, bytes, value, ends[number] - start);
        return BLOCK_VALUES;
    }
    for (size_t i = 0; i < tail; out[i++] = value) {
        value += *bytes % MORE_FOLLOWS;
        for (unsigned shift = 7; *bytes++ >= MORE_FOLLOWS; shift += 7)
            value += *bytes % MORE_FOLLOWS << shift;
    }
    return tail;
}

/* The first block from `number` on that can hold the value, or a higher one. */
INLINE size_t block_reaching(const encoded *e, size_t number, uint32_t value) {
    size_t left = e->count / BLOCK_VALUES - number;
    if (left == 0 || e->lasts[number] >= value)
        return number;
    return number +
           lower_bound(e->lasts + number, gallop(e->lasts + number, left, value, 2), value);
}

typedef struct {
    const encoded *e;
    uint64_t floor;
    size_t next, size; /* the first block that is not yet read, and the values of the one before */
    uint32_t block[BLOCK_VALUES];
} reader;

INLINE void start_reading(reader *r, const encoded *e) {
    r->e = e;
    r->floor = r->next = r->size = 0;
}

INLINE bool has_blocks(const reader *r) { return r->next * BLOCK_VALUES < r->e->count; }

static size_t read_values(reader *r, uint32_t *out, size_t enough) {
    size_t size = 0;
    if (has_blocks(r))
        r->next = block_reaching(r->e, r->next, (uint32_t)r->floor);
    while (size < enough && has_blocks(r))
        size += read_block(r->e, r->next++, out + size);
    return size;
}

/* None of the candidates is above the block's last value. */
INLINE size_t keep_within(const reader *r, const uint32_t *candidates, size_t count,
                          uint32_t *out) {
    if (count >= CANDIDATES_WORTH_A_MERGE)
        return merge_arrays(out, candidates, count, r->block, r->size, BOTH);
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        const uint32_t *at = r->block;
        for (size_t size = r->size; size > 1; size -= size / 2)
            at += (size_t)(at[size / 2 - 1] < candidates[i]) * (size / 2);
        out[kept] = candidates[i];
        kept += *at == candidates[i];
    }
    return kept;
}

static size_t keep_members(reader *r, const uint32_t *candidates, size_t count, uint32_t *out) {
    size_t kept = 0;
    for (size_t done = 0, within; done < count; done += within) {
        if (r->size == 0 || r->block[r->size - 1] < candidates[done]) {
            r->next = has_blocks(r) ? block_reaching(r->e, r->next, candidates[done]) : r->next;
            r->size = has_blocks(r) ? read_block(r->e, r->next++, r->block) : 0;
        }
        uint32_t last = r->size ? r->block[r->size - 1] : 0;
        if (r->size == 0 || last < candidates[done]) {
            r->floor = UINT64_MAX;
            return kept;
        }
        within = last >= candidates[count - 1]
                     ? count - done
                     : lower_bound(candidates + done, count - done, last + 1);
        kept += keep_within(r, candidates + done, within, out + kept);
    }
    r->floor = r->block[lower_bound(r->block, r->size, candidates[count - 1])];
    return kept;
}

/* Returns the number of members below the value, and sets the next if there is one. */
INLINE uint32_t locate(const encoded *e, uint32_t value, uint32_t *member) {
    uint32_t block[BLOCK_VALUES];
    size_t number = lower_bound(e->lasts, e->count / BLOCK_VALUES, value);
    size_t size = read_block(e, number, block), at = lower_bound(block, size, value);
    *member = at < size ? block[at] : 0;
    return (uint32_t)(number * BLOCK_VALUES + at);
}

static bool find_successor(const encoded *e, uint32_t value, uint32_t *member) {
    return locate(e, value, member) < e->count;
}

static uint32_t count_below(const encoded *e, uint32_t value) {
    return locate(e, value, &(uint32_t){0});
}

static uint32_t member_at(const encoded *e, uint32_t position) {
    uint32_t block[BLOCK_VALUES];
    size_t size = read_block(e, position / BLOCK_VALUES, block);
    return position % BLOCK_VALUES < size ? block[position % BLOCK_VALUES] : 0;
}

#endif
