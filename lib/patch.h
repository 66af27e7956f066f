/* Changes a set where it lies, at a cost that follows the words touched.
 *
 * Changes are given in rising order. Each cluster of them becomes a patch: new words for the old
 * ones there, and for one neighbour on each side that they may merge with. The set stays as it was
 * until all the patches are applied together, which moves no word more than once. */
#ifndef CONCISE_PATCH_H
#define CONCISE_PATCH_H

#include "kernel.h"

typedef struct {
    word_place from; /* the old words */
    uint32_t until;
    uint32_t new_end; /* where its new words end in the writer */
} patch;

typedef struct {
    concise_set *set;
    patch *patches;
    size_t count;         /* the last is still open */
    uint32_t block;       /* and is written up to here */
    cursor at;            /* on the word for that block */
    concise_set overflow; /* holds the new words, if the writer's buffer cannot */
    writer w;
} patcher;

/* Makes ready for `most` changes, with room for as many patches. A block and the run that follows
 * it count as one. `at` is at or before the first. */
void concise_patch_begin(patcher *p, concise_set *set, cursor at, patch *patches, uint32_t most);

/* These apply OP_OR, OP_XOR or OP_ANDNOT: with `bits` to one block, or with ones to the blocks from
 * `first` up to `end`. They return false if memory ran out. */
bool concise_patch_block(patcher *p, operation op, uint32_t block, uint32_t bits);
bool concise_patch_run(patcher *p, operation op, uint32_t first, uint32_t end);

/* Changes the set, if all was `ok` so far. */
concise_status concise_patch_end(patcher *p, bool ok);

/* Replaces `left` by `left op right`. */
concise_status concise_patch_with_set(operation op, concise_set *left, const concise_set *right);

#endif
