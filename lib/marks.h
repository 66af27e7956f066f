/* The marks: one bit for each block, which is set if a word begins at that block.
 *
 *   words   literal  fill of 3  literal  fill of 2
 *   marks   1        1  0  0    1        1  0
 *
 * A group is 64 blocks, and a section is 1,024 groups. The rank of a section is the number of words
 * that begin before it. The rank of a group counts only those in its section, and so fits 16 bits.
 * These two and one count of bits give the word for any block. docs/kernels.md says what the
 * kernels do with that.
 *
 * Only a set of short words has room for marks. They are filled in when a reader first needs them,
 * unless the operation that made the set knew them already. Nobody reads them until they are
 * complete, and every call also works without them. */
#ifndef CONCISE_MARKS_H
#define CONCISE_MARKS_H

#include "set.h"

/* The state in a marks_header is the number of blocks whose marks are right, and these flags. */
#define BEING_MARKED 0x80000000u
#define MAY_HAVE_ONES 0x40000000u /* Without this, no marked word is a fill of ones. */

INLINE uint32_t marked_blocks(uint32_t state) { return state & (MAY_HAVE_ONES - 1); }

INLINE uint32_t marks_state(const concise_set *set) {
    return set->index ? __atomic_load_n(&header_of(set)->state, __ATOMIC_ACQUIRE) : 0;
}

/* The set must not be empty. Once it is marked, the bits after its last block are zeros. */
INLINE bool is_marked(const concise_set *set) {
    return marked_blocks(marks_state(set)) >= set->blocks;
}

/* The set must be marked. */
INLINE bool may_have_ones(const concise_set *set) { return marks_state(set) & MAY_HAVE_ONES; }

INLINE bool has_room_for_marks(const concise_set *set) {
    return room_in_groups(set) >= groups_for(set->blocks);
}

/* The ranks lie among the set's 32-bit words. */
typedef uint16_t group_rank __attribute__((may_alias));

INLINE group_rank *group_ranks_of(const concise_set *set) {
    return (group_rank *)(counts_of(set) + index_entries(set->capacity));
}

/* The mark of block b is bit b % 8 of byte b / 8, on any machine. */
INLINE unsigned char *marks_of(const concise_set *set) {
    return (unsigned char *)(group_ranks_of(set) +
                             2 * (size_t)words_of_ranks(header_of(set)->groups));
}

INLINE uint32_t *section_ranks_of(const concise_set *set) {
    return (uint32_t *)(marks_of(set) + header_of(set)->groups * sizeof(uint64_t));
}

/* Returns the number of words that begin before a group of a marked set. */
INLINE uint32_t words_before(const concise_set *set, size_t group) {
    return section_ranks_of(set)[group / SECTION_GROUPS] + group_ranks_of(set)[group];
}

INLINE uint64_t little_endian(uint64_t bits) {
    return big_endian(1) == 1 ? __builtin_bswap64(bits) : bits;
}

INLINE uint64_t load_group(const unsigned char *marks, size_t group) {
    uint64_t bits;
    memcpy(&bits, marks + group * sizeof bits, sizeof bits);
    return little_endian(bits);
}

INLINE void store_group(unsigned char *marks, size_t group, uint64_t bits) {
    bits = little_endian(bits);
    memcpy(marks + group * sizeof bits, &bits, sizeof bits);
}

/* Returns the marks of the block's group up to that block, whose own mark becomes the top bit. */
INLINE uint64_t marks_up_to(const unsigned char *marks, uint32_t block) {
    return load_group(marks, block / GROUP_BLOCKS) << (~block % GROUP_BLOCKS);
}

/* Clears the marks from block `end` to the end of its group. `end` is above 0. */
INLINE void clear_marks_from(unsigned char *marks, uint32_t end) {
    store_group(marks, (end - 1) / GROUP_BLOCKS,
                marks_up_to(marks, end - 1) >> (-end % GROUP_BLOCKS));
}

/* Gives a marked set the marks of `count` new words from block `start`, which will replace old
 * words for the same blocks. Returns the block after them. It leaves the ranks to the caller. */
uint32_t concise_replace_marks(concise_set *set, uint32_t start, const uint32_t *words,
                               uint32_t count);

/* Keeps only the marks of the groups before that of `block`. */
INLINE void forget_marks(concise_set *set, uint32_t block) {
    if (block < marked_blocks(marks_state(set))) {
        uint32_t *state = &header_of(set)->state;
        *state = (*state & MAY_HAVE_ONES) | block / GROUP_BLOCKS * GROUP_BLOCKS;
    }
}

#endif
