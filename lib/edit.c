/* Adding, removing and flipping values and ranges. */
#include "counts.h"
#include "patch.h"

/* A flip makes the set anew if it covers one word in so many, and at least the second number. */
#define REWRITTEN_SHARE 4u
#define FEWEST_REWRITTEN_WORDS 256u

/* The bits of a block that lie in the range. */
static uint32_t range_bits(uint32_t block, uint32_t first, uint32_t last) {
    uint32_t low = block == first / BLOCK_BITS ? first % BLOCK_BITS : 0;
    uint32_t high = block == last / BLOCK_BITS ? last % BLOCK_BITS : BLOCK_BITS - 1;
    return LITERAL_FLAG | ((2u << high) - (1u << low));
}

/* The words of a range: a gap, a first block, a run of ones and a last block, each in up to two. */
typedef uint32_t range_words[8];

/* Returns a set that borrows `words`. It is never inlined, so that its writer leaves the stack. */
static __attribute__((noinline)) concise_set range_set(range_words words, const concise_set *model,
                                                       uint32_t first, uint32_t last) {
    uint32_t first_block = first / BLOCK_BITS, last_block = last / BLOCK_BITS;
    writer w;
    writer_open(&w, model->mixed_fills);
    writer_push(&w, first_block, range_bits(first_block, first, last));
    if (last_block > first_block + 1)
        writer_push(&w, first_block + 1, ONES_BLOCK);
    if (last_block > first_block)
        writer_push(&w, last_block, range_bits(last_block, first, last));
    writer_close(&w, last_block + 1);
    concise_set range = set_like(model);
    range.words = words;
    for (; range.size < w.size; range.size++)
        words[range.size] = w.words[range.size];
    range.blocks = w.blocks;
    range.cardinality = last - first + 1;
    return range;
}

/* The paper's way. */
static __attribute__((noinline)) concise_status combine_with_range(operation op, concise_set *set,
                                                                   uint32_t first, uint32_t last) {
    range_words words;
    concise_set range = range_set(words, set, first, last);
    return concise_set_replace(op, set, &range);
}

static __attribute__((noinline)) concise_status
patch_range(operation op, concise_set *set, cursor at, uint32_t first, uint32_t last) {
    uint32_t first_block = first / BLOCK_BITS, last_block = last / BLOCK_BITS;
    patch only;
    patcher p;
    concise_patch_begin(&p, set, at, &only, 2);
    bool ok = concise_patch_block(&p, op, first_block, range_bits(first_block, first, last));
    if (last_block > first_block)
        ok = ok && concise_patch_run(&p, op, first_block + 1, last_block) &&
             concise_patch_block(&p, op, last_block, range_bits(last_block, first, last));
    return concise_patch_end(&p, ok);
}

/* Re-encodes the cursor's word with the one on each side. This is a patch, written out for the most
 * common edit. `bits` differs from the old `block` in one bit. */
static __attribute__((noinline)) bool splice_block(concise_set *set, const cursor *at,
                                                   uint32_t block, uint32_t bits) {
    uint32_t position = at->place.word, before = set->words[position - 1],
             after = set->words[position + 1];
    writer w;
    writer_open(&w, set->mixed_fills);
    word_place from = {position - 1, at->place.start - word_length(before)};
    w.start = from.start;
    w.head = word_head(before);
    if (block > at->place.start)
        writer_push(&w, at->place.start, at->head);
    writer_push(&w, block, bits);
    writer_push(&w, at->end, word_head(after));
    writer_emit(&w, at->end + word_length(after));
    return concise_set_splice(set, from, position + 2, w.buffer, w.size, set->blocks);
}

INLINE concise_status edit_value(operation op, concise_set *set, uint32_t value) {
    uint32_t block = value / BLOCK_BITS;
    if (block >= set->blocks)
        return patch_range(op, set, cursor_begin(set), value, value);
    cursor at = cursor_at(set, kernel_of(set)->locate(set, (word_place){0, 0}, block));
    uint32_t before = cursor_block(&at, block);
    uint32_t after = combine_blocks(op, before, LITERAL_FLAG | 1u << value % BLOCK_BITS);
    uint32_t gain = after > before ? 1 : UINT32_MAX;
    if (after == before)
        return CONCISE_OK;
    /* A literal that stays two bits or more from homogeneous merges with nothing. */
    if (at.end == at.place.start + 1 && !at_most_one_bit(after ^ block_colour(after))) {
        set->words[at.place.word] = after;
        set->cardinality += gain;
        if (has_counts_after(set, at.place.word))
            concise_correct_counts(set, at.place.word, gain);
        return CONCISE_OK;
    }
    if (at.place.word == 0 || at.place.word + 1 == set->size)
        return patch_range(op, set, at, value, value);
    uint32_t old_size = set->size;
    if (!splice_block(set, &at, block, after))
        return CONCISE_NO_MEMORY;
    set->cardinality += gain;
    if (set->size < old_size)
        concise_set_trim(set, old_size);
    return CONCISE_OK;
}

/* Whether so many of the set's words lie in the range that a new set is quicker than a patch. */
static bool covers_many_words(const concise_set *set, uint32_t first, uint32_t last) {
    uint32_t first_block = first / BLOCK_BITS, last_block = last / BLOCK_BITS;
    uint32_t many = max_u32(FEWEST_REWRITTEN_WORDS, set->size / REWRITTEN_SHARE);
    if (first_block >= set->blocks || min_u32(set->size, last_block - first_block) < many)
        return false;
    word_place from = kernel_of(set)->locate(set, (word_place){0, 0}, first_block);
    word_place to = kernel_of(set)->locate(set, from, min_u32(last_block, set->blocks - 1));
    return to.word - from.word >= many;
}

/* Makes the set anew, and keeps its cardinality known as every edit does. */
static __attribute__((noinline)) concise_status flip_many_words(concise_set *set, uint32_t first,
                                                                uint32_t last) {
    range_words words;
    concise_set range = range_set(words, set, first, last);
    uint32_t members = set->cardinality, highest;
    if (is_counted(members)) {
        bool covers_all = first == 0 && concise_max(set, &highest) && highest <= last;
        members += range.cardinality - 2 * (covers_all ? members : concise_and_count(set, &range));
    }
    concise_status status = concise_set_replace(OP_XOR, set, &range);
    set->cardinality = status ? set->cardinality : members;
    return status;
}

INLINE concise_status edit_range(operation op, concise_set *set, uint32_t first, uint32_t last) {
    if (set->is_view)
        return CONCISE_READ_ONLY;
    if (first > last)
        return CONCISE_NOT_ASCENDING;
    if (op == OP_ANDNOT && first / BLOCK_BITS >= set->blocks)
        return CONCISE_OK;
    if (op != OP_ANDNOT && last > CONCISE_MAX_VALUE)
        return CONCISE_OUT_OF_RANGE;
    last = min_u32(last, CONCISE_MAX_VALUE);
    if (set->kernel == CONCISE_KERNEL_PAPER)
        return combine_with_range(op, set, first, last);
    if (op == OP_XOR && covers_many_words(set, first, last))
        return flip_many_words(set, first, last);
    return first == last ? edit_value(op, set, first)
                         : patch_range(op, set, cursor_begin(set), first, last);
}

concise_status concise_add(concise_set *set, uint32_t value) {
    return edit_range(OP_OR, set, value, value);
}

concise_status concise_remove(concise_set *set, uint32_t value) {
    return edit_range(OP_ANDNOT, set, value, value);
}

concise_status concise_add_range(concise_set *set, uint32_t first, uint32_t last) {
    return edit_range(OP_OR, set, first, last);
}

concise_status concise_remove_range(concise_set *set, uint32_t first, uint32_t last) {
    return edit_range(OP_ANDNOT, set, first, last);
}

concise_status concise_flip_range(concise_set *set, uint32_t first, uint32_t last) {
    return edit_range(OP_XOR, set, first, last);
}

concise_status concise_not(concise_set **result, const concise_set *set, uint32_t length) {
    if (length > CONCISE_MAX_VALUE + 1)
        return set_refuse(result, CONCISE_OUT_OF_RANGE);
    range_words words;
    concise_set range = length ? range_set(words, set, 0, length - 1) : set_like(set);
    return concise_andnot(result, &range, set);
}
