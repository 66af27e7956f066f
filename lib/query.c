/* Questions about one set. */
#include "kernel.h"

/* concise_select() counts this many words at a time before it looks at single ones. */
#define SELECT_STRIDE 128u

bool concise_contains(const concise_set *set, uint32_t value) {
    return value / BLOCK_BITS < set->blocks && kernel_of(set)->contains(set, value);
}

bool concise_is_empty(const concise_set *set) { return set->size == 0; }

bool concise_min(const concise_set *set, uint32_t *value) {
    concise_iterator iterator = concise_begin(set);
    return concise_next(&iterator, value);
}

bool concise_max(const concise_set *set, uint32_t *value) {
    if (set->size == 0)
        return false;
    uint32_t word = word_at(set, set->size - 1);
    uint32_t block = is_ones_fill(word) && word_length(word) > 1 ? ONES_BLOCK : word_head(word);
    *value = (set->blocks - 1) * BLOCK_BITS + highest_bit(block & PAYLOAD_MASK);
    return true;
}

uint32_t concise_cardinality(const concise_set *set) {
    return kernel_of(set)->count(set, 0, set->size);
}

uint32_t concise_rank(const concise_set *set, uint32_t value) {
    uint32_t block = value / BLOCK_BITS;
    if (block >= set->blocks)
        return concise_cardinality(set);
    cursor c = cursor_at(set, kernel_of(set)->locate(set, (word_place){0, 0}, block));
    uint32_t rank = kernel_of(set)->count(set, 0, c.place.word);
    uint32_t bits = cursor_block(&c, block) & PAYLOAD_MASK;
    if (block > c.place.start)
        rank += bit_count(c.head & PAYLOAD_MASK) + (block - c.place.start - 1) * bit_count(bits);
    return rank + bit_count(bits & ((2u << value % BLOCK_BITS) - 1));
}

bool concise_select(const concise_set *set, uint32_t position, uint32_t *value) {
    uint32_t word = 0;
    for (; word + SELECT_STRIDE < set->size; word += SELECT_STRIDE) {
        uint32_t members = kernel_of(set)->count(set, word, word + SELECT_STRIDE);
        if (members > position)
            break;
        position -= members;
    }
    word_place from = {0, 0};
    if (set->index)
        from = (word_place){word, word ? set->index[word / INDEX_STRIDE] : 0};
    for (cursor c = cursor_at(set, from); !cursor_done(&c); cursor_advance(&c)) {
        uint32_t members = c.place.word < word ? 0 : word_cardinality(word_at(set, c.place.word));
        if (members <= position) {
            position -= members;
            continue;
        }
        uint32_t bits = c.head & PAYLOAD_MASK, first = c.place.start * BLOCK_BITS;
        if (position >= bit_count(bits)) {
            *value = first + BLOCK_BITS + position - bit_count(bits);
            return true;
        }
        for (; position > 0; position--)
            bits &= bits - 1;
        *value = first + lowest_bit(bits);
        return true;
    }
    return false;
}
