/* Replaces one stretch of a set's words, and moves the rest. */
#include "counts.h"
#include "kernel.h"

/* No word moves, so the counts are worth keeping. */
static void overwrite(concise_set *set, uint32_t from, uint32_t until, const uint32_t *words) {
    const kernel *own = kernel_of(set);
    concise_set fresh = {.words = (uint32_t *)words, .blocks = UINT32_MAX};
    for (uint32_t first = from, end; first < until; first = end) {
        end = min_u32(until, (first / INDEX_STRIDE + 1) * INDEX_STRIDE);
        if (has_counts_after(set, first))
            concise_correct_counts(set, first,
                                   own->count(&fresh, first - from, end - from) -
                                       own->count(set, first, end));
    }
    memcpy(set->words + from, words, (until - from) * sizeof *words);
}

bool concise_set_splice(concise_set *set, word_place place, uint32_t until, const uint32_t *words,
                        uint32_t count, uint32_t blocks) {
    uint32_t from = place.word, moved = set->size - until, end = from + count, size = end + moved;
    int32_t shift = (int32_t)(end - until);
    if (size > set->capacity && !concise_set_grow(set, size, blocks, LEAST_SPARE_WORDS))
        return false;
    if (moved > 0 && is_marked(set)) {
        uint32_t after = concise_replace_marks(set, place.start, words, count);
        kernel_of(set)->rank_groups(set, place.start / GROUP_BLOCKS, groups_for(after),
                                    (uint32_t)shift);
    } else {
        forget_marks(set, place.start);
    }
    if (shift == 0 && has_counts_after(set, from)) {
        overwrite(set, from, until, words);
        set->blocks = blocks;
        concise_set_restart(set, from, until);
        return true;
    }
    /* The strides that lie wholly among the moved words, both before and after. */
    uint32_t first = index_entries(max_u32(end, until)), last = size / INDEX_STRIDE;
    bool steps = set->index && shift != 0 && abs(shift) <= 2 && first < last;
    if (steps)
        kernel_of(set)->shift_words(set, until, shift, first, last);
    else if (shift != 0 && moved > 0)
        memmove(set->words + end, set->words + until, moved * sizeof *words);
    if (count > 0)
        memcpy(set->words + from, words, count * sizeof *words);
    set->size = size;
    set->blocks = blocks;
    concise_set_reindex(set, from, steps ? first * INDEX_STRIDE : shift ? size : end);
    if (steps)
        concise_set_reindex(set, last * INDEX_STRIDE, size);
    return true;
}
