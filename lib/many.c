/* Unions and intersections of any number of sets. */
#include "kernel.h"

/* A window costs by the blocks that it sweeps, so it needs this few for each word of input. */
#define WINDOW_BLOCKS_PER_WORD 8u
#define WINDOW_MIN_SETS 4u

#define OUTGROWN_RATIO 4u
#define SETS_ON_STACK 64u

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

static bool unite(concise_set *result, const concise_set *const *sets, size_t count) {
    uint64_t words = 0;
    uint32_t blocks = 0;
    for (size_t i = 0; i < count; i++) {
        words += sets[i]->size;
        blocks = max_u32(blocks, sets[i]->blocks);
    }
    if (!kernel_of(result)->unite || count < WINDOW_MIN_SETS ||
        blocks >= words * WINDOW_BLOCKS_PER_WORD)
        return combine_tree(result, OP_OR, sets, count);
    writer w;
    writer_open_set(&w, result, 2 * words + 4, blocks);
    return kernel_of(result)->unite(sets, count, blocks, &w) && concise_writer_deliver(&w);
}

/* Shell's sort, since qsort() may allocate behind the back of the set's allocator. */
static void sort_by_size(const concise_set **sets, size_t count) {
    for (size_t gap = count; gap > 1;) {
        gap = gap < 5 ? 1 : gap / 11 * 5 + 1;
        for (size_t i = gap; i < count; i++) {
            const concise_set *set = sets[i];
            size_t j = i;
            for (; j >= gap && sets[j - gap]->size > set->size; j -= gap)
                sets[j] = sets[j - gap];
            sets[j] = set;
        }
    }
}

/* Each step costs by the smaller of the result and the next set, so the result should stay small.
 * Holes in long runs add up, and then the rest are better intersected among themselves. */
static bool intersect_rising(concise_set *result, const concise_set *const *sets, size_t count) {
    if (!concise_set_combine(result, OP_AND, sets[0], sets[1]))
        return false;
    for (size_t i = 2; i < count && result->size > 0; i++) {
        concise_set rest = set_like(result);
        bool has_outgrown = result->size / OUTGROWN_RATIO > sets[i]->size;
        bool ok = (!has_outgrown || combine_tree(&rest, OP_AND, sets + i, count - i)) &&
                  !concise_set_combine_in_place(OP_AND, result, has_outgrown ? &rest : sets[i]);
        concise_set_release(&rest);
        if (!ok || has_outgrown)
            return ok;
    }
    return true;
}

static bool intersect(concise_set *result, const concise_set *const *sets, size_t count) {
    if (count < 3)
        return combine_tree(result, OP_AND, sets, count);
    const concise_set *few[SETS_ON_STACK];
    size_t bytes = count * sizeof(concise_set *);
    const concise_set **sorted =
        count <= SETS_ON_STACK ? few : memory_take(&result->allocator, bytes);
    if (!sorted)
        return false;
    memcpy(sorted, sets, bytes);
    sort_by_size(sorted, count);
    bool ok = intersect_rising(result, sorted, count);
    if (sorted != few)
        memory_give_back(&result->allocator, sorted, bytes);
    return ok;
}

static concise_status combine_many(operation op, concise_set **result,
                                   const concise_set *const *sets, size_t count,
                                   const concise_options *options) {
    concise_set set;
    concise_status status = concise_set_init(&set, options);
    if (status)
        return set_refuse(result, status);
    if (!options && count > 0)
        set = set_like(sets[0]);
    return set_publish(result, &set, (op == OP_OR ? unite : intersect)(&set, sets, count));
}

concise_status concise_or_many(concise_set **result, const concise_set *const *sets, size_t count,
                               const concise_options *options) {
    return combine_many(OP_OR, result, sets, count, options);
}

concise_status concise_and_many(concise_set **result, const concise_set *const *sets, size_t count,
                                const concise_options *options) {
    return combine_many(OP_AND, result, sets, count, options);
}
