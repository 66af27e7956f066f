/* Unions and intersections of any number of sets. */
#include "kernel.h"

/* A window costs by the blocks that it sweeps, so it needs this few for each word of input. */
#define WINDOW_BLOCKS_PER_WORD 8u
#define WINDOW_MIN_SETS 4u

/* Combines halves, so each word takes part in log(count) operations. */
// NOLINTNEXTLINE(misc-no-recursion): the depth is log(count)
static bool combine_tree(concise_set *result, operation op, const concise_set *const *sets,
                         size_t count) {
    if (count < 2)
        return count == 0 || concise_set_assign(result, sets[0]);
    size_t half = count / 2;
    concise_set left = set_like(result), right = set_like(result);
    bool ok = half == 1 || combine_tree(&left, op, sets, half);
    const concise_set *first = half == 1 ? sets[0] : &left;
    if (ok && (op == OP_OR || first->size > 0))
        ok = (count == 2 || combine_tree(&right, op, sets + half, count - half)) &&
             concise_set_combine(result, op, first, count == 2 ? sets[1] : &right);
    concise_set_release(&left);
    concise_set_release(&right);
    return ok;
}

static bool unite_in_window(concise_set *result, const concise_set *const *sets, size_t count,
                            uint32_t blocks) {
    writer w;
    writer_open_set(&w, result, blocks);
    return kernel_of(result)->unite(sets, count, blocks, &w) && concise_writer_deliver(&w);
}

static concise_status combine_many(operation op, concise_set **result,
                                   const concise_set *const *sets, size_t count,
                                   const concise_options *options) {
    *result = NULL;
    concise_set set;
    concise_status status = concise_set_init(&set, options);
    if (status)
        return status;
    if (!options && count > 0)
        set = set_like(sets[0]);
    uint64_t words = 0;
    uint32_t blocks = 0;
    for (size_t i = 0; i < count; i++) {
        words += sets[i]->size;
        blocks = max_u32(blocks, sets[i]->blocks);
    }
    bool use_window = op == OP_OR && kernel_of(&set)->unite && count >= WINDOW_MIN_SETS &&
                      blocks < words * WINDOW_BLOCKS_PER_WORD;
    return set_publish(result, &set,
                       use_window ? unite_in_window(&set, sets, count, blocks)
                                  : combine_tree(&set, op, sets, count));
}

concise_status concise_or_many(concise_set **result, const concise_set *const *sets, size_t count,
                               const concise_options *options) {
    return combine_many(OP_OR, result, sets, count, options);
}

concise_status concise_and_many(concise_set **result, const concise_set *const *sets, size_t count,
                                const concise_options *options) {
    return combine_many(OP_AND, result, sets, count, options);
}
