/* Keeps a set's marks through an edit. */
#include "marks.h"

/* Clears the marks of the blocks from `first` up to `end`, which is above it. */
static void clear_marks(unsigned char *marks, uint32_t first, uint32_t end) {
    uint32_t low = first / GROUP_BLOCKS, high = (end - 1) / GROUP_BLOCKS;
    uint64_t before = load_group(marks, low) & ~(UINT64_MAX << first % GROUP_BLOCKS);
    uint64_t after = load_group(marks, high) & (UINT64_MAX - 1) << (end - 1) % GROUP_BLOCKS;
    if (high > low + 1)
        memset(marks + (low + 1) * sizeof before, 0, (high - low - 1) * sizeof before);
    store_group(marks, high, after);
    store_group(marks, low, high > low ? before : before | after);
}

uint32_t concise_replace_marks(concise_set *set, uint32_t start, const uint32_t *words,
                               uint32_t count) {
    unsigned char *marks = marks_of(set);
    uint32_t end = start, flags = 0;
    for (uint32_t i = 0; i < count; i++) {
        end += word_length(words[i]);
        flags |= is_ones_fill(words[i]) ? MAY_HAVE_ONES : 0;
    }
    header_of(set)->state |= flags;
    clear_marks(marks, start, end);
    for (uint32_t i = 0; i < count; start += word_length(words[i++])) {
        uint32_t group = start / GROUP_BLOCKS;
        store_group(marks, group, load_group(marks, group) | 1ull << start % GROUP_BLOCKS);
    }
    return end;
}
