/* The tuned kernel, written once over lanes.h. docs/kernels.md explains it. */
#ifndef CONCISE_TUNED_H
#define CONCISE_TUNED_H

#include "build.h"
#include "combine.h"
#include "export.h"
#include "scan.h"
#include "unite.h"

const kernel KERNEL_NAME = {
    .combine = combine,
    .build = build,
    .combine_count = combine_count,
    .count = count_words,
    .locate = locate,
    .contains = contains,
    .export_words = export_words,
    .index = build_index,
    .unite = unite,
};

#endif
