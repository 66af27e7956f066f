/* The tuned kernel, written once over lanes.h. docs/kernels.md explains it. */
#ifndef CONCISE_TUNED_H
#define CONCISE_TUNED_H

#include "build.h"
#include "combine.h"
#include "export.h"
#include "index.h"
#include "rank.h"
#include "stored.h"
#include "unite.h"

const kernel KERNEL_NAME = {
    .combine = combine,
    .build = build,
    .count_shared = count_shared,
    .is_subset = is_subset,
    .count = count_words,
    .locate = locate,
    .contains = contains,
    .rank = rank,
    .select = select_member,
    .export_words = export_words,
    .swap_words = swap_words,
    .index = build_index,
    .copy_and_index = copy_and_index,
    .count_entries = count_entries,
    .shift_words = shift_words,
    .complete_marks = complete_marks,
    .rank_groups = rank_groups,
    .read_stored = read_stored,
    .unite = unite,
};

#endif
