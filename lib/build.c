/* Making and changing sets from arrays of values. */
#include "kernel.h"

#define RADIX_BITS 10
#define RADIX_PASSES 3
#define RADIX_BUCKETS (1u << RADIX_BITS)
_Static_assert(CONCISE_MAX_VALUE >> RADIX_BITS * RADIX_PASSES == 0, "the passes cover every bit");

/* So few values are sorted quicker by insertion than by digits. */
#define FEW_VALUES 64u

static bool all_in_range(const uint32_t *values, size_t count) {
    uint32_t outside = 0;
    for (size_t i = 0; i < count; i++)
        outside |= values[i] > CONCISE_MAX_VALUE;
    return !outside;
}

static bool ascends(const uint32_t *values, size_t count) {
    uint32_t disorder = 0;
    for (size_t i = 1; i < count; i++)
        disorder |= values[i] <= values[i - 1];
    return !disorder;
}

static bool build_ascending(concise_set *set, const uint32_t *values, size_t count) {
    if (count == 0)
        return true;
    uint64_t words = ((uint64_t)count + 1) << !set->mixed_fills;
    uint32_t blocks = values[count - 1] / BLOCK_BITS + 1;
    writer w;
    writer_open_set(&w, set, words, blocks);
    if (!kernel_of(set)->build(values, count, &w) || !concise_writer_deliver(&w))
        return false;
    set->cardinality = (uint32_t)count;
    return concise_shrink_to_fit(set) == CONCISE_OK;
}

static void sort_by_digit(uint32_t *to, const uint32_t *from, size_t count, unsigned pass) {
    size_t offsets[RADIX_BUCKETS + 1] = {0};
    unsigned shift = pass * RADIX_BITS;
    for (size_t i = 0; i < count; i++)
        offsets[(from[i] >> shift) % RADIX_BUCKETS + 1]++;
    for (size_t digit = 1; digit < RADIX_BUCKETS; digit++)
        offsets[digit] += offsets[digit - 1];
    for (size_t i = 0; i < count; i++)
        to[offsets[(from[i] >> shift) % RADIX_BUCKETS]++] = from[i];
}

/* Drops duplicates, and the values that no set can hold, which the sort leaves anywhere. Returns
 * how many are left. */
static size_t keep_distinct(uint32_t *sorted, size_t count) {
    size_t kept = 0;
    for (size_t i = 0; i < count; i++)
        if (sorted[i] <= CONCISE_MAX_VALUE && (kept == 0 || sorted[i] != sorted[kept - 1]))
            sorted[kept++] = sorted[i];
    return kept;
}

static bool build_from_few(concise_set *set, const uint32_t *values, size_t count) {
    uint32_t sorted[FEW_VALUES];
    for (size_t i = 0; i < count; i++) {
        size_t place = i;
        for (; place > 0 && sorted[place - 1] > values[i]; place--)
            sorted[place] = sorted[place - 1];
        sorted[place] = values[i];
    }
    return build_ascending(set, sorted, keep_distinct(sorted, count));
}

/* Sets each value's bit in plain blocks, which are a valid set of literals, and encodes those. */
static bool build_from_bits(concise_set *set, const uint32_t *values, size_t count,
                            uint32_t blocks) {
    concise_set plain = {.kernel = set->kernel, .size = blocks, .blocks = blocks};
    plain.words = memory_take(&set->allocator, blocks * sizeof *plain.words);
    if (!plain.words)
        return false;
    for (size_t i = 0; i < blocks; i++)
        plain.words[i] = ZERO_BLOCK;
    for (size_t i = 0; i < count; i++)
        plain.words[values[i] / BLOCK_BITS] |= 1u << values[i] % BLOCK_BITS;
    bool built = concise_set_combine(set, OP_AND, &plain, &plain);
    memory_give_back(&set->allocator, plain.words, blocks * sizeof *plain.words);
    if (built)
        concise_cardinality(set); /* A set that is made from values knows how many it has. */
    return built && concise_shrink_to_fit(set) == CONCISE_OK;
}

static bool build_by_sorting(concise_set *set, const uint32_t *values, size_t count) {
    if (count > SIZE_MAX / (2 * sizeof *values))
        return false;
    size_t bytes = 2 * count * sizeof *values;
    uint32_t *sorted = memory_take(&set->allocator, bytes);
    if (!sorted)
        return false;
    sort_by_digit(sorted, values, count, 0);
    sort_by_digit(sorted + count, sorted, count, 1);
    sort_by_digit(sorted, sorted + count, count, 2);
    bool built = build_ascending(set, sorted, keep_distinct(sorted, count));
    memory_give_back(&set->allocator, sorted, bytes);
    return built;
}

/* Leaves out the values that no set can hold. Plain blocks are used where they take no more memory
 * than the sort would. */
static bool build_unsorted(concise_set *set, const uint32_t *values, size_t count) {
    if (count <= FEW_VALUES)
        return build_from_few(set, values, count);
    uint32_t highest = 0;
    for (size_t i = 0; i < count; i++)
        highest = max_u32(highest, values[i]);
    uint32_t blocks = highest / BLOCK_BITS + 1;
    return highest <= CONCISE_MAX_VALUE && blocks / 2 < count
               ? build_from_bits(set, values, count, blocks)
               : build_by_sorting(set, values, count);
}

static concise_status from_array(concise_set **result, const uint32_t *values, size_t count,
                                 const concise_options *options, bool may_sort) {
    concise_set set;
    concise_status status = concise_set_init(&set, options);
    if (status)
        return set_refuse(result, status);
    if (count == 0 || ascends(values, count)) {
        if (count > 0 && values[count - 1] > CONCISE_MAX_VALUE)
            return set_refuse(result, CONCISE_OUT_OF_RANGE);
        return set_publish(result, &set, build_ascending(&set, values, count));
    }
    if (!all_in_range(values, count))
        return set_refuse(result, CONCISE_OUT_OF_RANGE);
    if (!may_sort)
        return set_refuse(result, CONCISE_NOT_ASCENDING);
    return set_publish(result, &set, build_unsorted(&set, values, count));
}

concise_status concise_from_sorted(concise_set **result, const uint32_t *values, size_t count,
                                   const concise_options *options) {
    return from_array(result, values, count, options, false);
}

concise_status concise_from_values(concise_set **result, const uint32_t *values, size_t count,
                                   const concise_options *options) {
    return from_array(result, values, count, options, true);
}

static concise_status combine_with_values(operation op, concise_set *set, const uint32_t *values,
                                          size_t count) {
    if (set->is_view)
        return CONCISE_READ_ONLY;
    bool in_range = all_in_range(values, count);
    if (!in_range && op == OP_OR)
        return CONCISE_OUT_OF_RANGE;
    concise_set operand = set_like(set);
    bool built = (in_range && ascends(values, count) ? build_ascending
                                                     : build_unsorted)(&operand, values, count);
    concise_status status =
        built ? concise_set_combine_in_place(op, set, &operand) : CONCISE_NO_MEMORY;
    concise_set_release(&operand);
    return status;
}

concise_status concise_add_many(concise_set *set, const uint32_t *values, size_t count) {
    return combine_with_values(OP_OR, set, values, count);
}

concise_status concise_remove_many(concise_set *set, const uint32_t *values, size_t count) {
    return combine_with_values(OP_ANDNOT, set, values, count);
}
