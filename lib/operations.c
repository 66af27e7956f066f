/* The public forms of the binary operations, and copies. */
#include "kernel.h"

/* A word of an operand makes at most one word of the result, or two if it may be a mixed fill and
 * the result can have none. */
static uint64_t words_made_from(const concise_set *operand, const concise_set *result) {
    bool splits = !result->mixed_fills && !words_fit_mode(operand, false);
    return ((uint64_t)operand->size + 2) << splits;
}

bool concise_set_combine(concise_set *result, operation op, const concise_set *left,
                         const concise_set *right) {
    uint64_t words = words_made_from(left, result) + words_made_from(right, result);
    uint32_t blocks = result_blocks(op, left, right);
    writer w;
    writer_open_set(&w, result, words < blocks ? words : blocks);
    /* These results are seldom far below their bound, so they may as well be written in place. */
    if ((op != OP_AND || blocks < words) && w.bound > WRITER_BUFFER_WORDS &&
        !concise_writer_spill(&w))
        return false;
    return kernel_of(result)->combine(op, left, right, &w) && concise_writer_deliver(&w);
}

concise_status concise_set_combine_in_place(operation op, concise_set *left,
                                            const concise_set *right) {
    if (left->is_view)
        return CONCISE_READ_ONLY;
    concise_set result = set_like(left);
    if (!concise_set_combine(&result, op, left, right)) {
        concise_set_release(&result);
        return CONCISE_NO_MEMORY;
    }
    concise_set_release(left);
    *left = result;
    return CONCISE_OK;
}

bool concise_set_assign(concise_set *result, const concise_set *source) {
    if (source->size == 0)
        return true;
    if (!words_fit_mode(source, result->mixed_fills)) {
        writer w;
        writer_open_set(&w, result, words_made_from(source, result));
        return concise_writer_transcode(&w, source) && concise_writer_deliver(&w) &&
               concise_shrink_to_fit(result) == CONCISE_OK;
    }
    if (!concise_set_reallocate(result, source->size))
        return false;
    memcpy(result->words, source->words, source->size * sizeof *source->words);
    result->size = source->size;
    result->blocks = source->blocks;
    concise_set_reindex(result, 0, result->size);
    return true;
}

concise_status concise_copy(concise_set **result, const concise_set *set) {
    concise_set copy = set_like(set);
    return set_publish(result, &copy, concise_set_assign(&copy, set));
}

concise_status concise_convert(concise_set **result, const concise_set *set,
                               const concise_options *options) {
    *result = NULL;
    concise_set copy;
    concise_status status = concise_set_init(&copy, options);
    return status ? status : set_publish(result, &copy, concise_set_assign(&copy, set));
}

static concise_status combine_new(operation op, concise_set **result, const concise_set *left,
                                  const concise_set *right) {
    concise_set set = set_like(left);
    return set_publish(result, &set, concise_set_combine(&set, op, left, right));
}

#define DEFINE_OPERATION(name, op)                                                          \
    concise_status concise_##name(concise_set **result, const concise_set *left,            \
                                  const concise_set *right) {                               \
        return combine_new(op, result, left, right);                                        \
    }                                                                                       \
    concise_status concise_##name##_in_place(concise_set *left, const concise_set *right) { \
        return concise_set_combine_in_place(op, left, right);                               \
    }                                                                                       \
    uint32_t concise_##name##_count(const concise_set *left, const concise_set *right) {    \
        return kernel_of(left)->combine_count(op, left, right, false);                      \
    }

DEFINE_OPERATION(and, OP_AND)
DEFINE_OPERATION(or, OP_OR)
DEFINE_OPERATION(xor, OP_XOR)
DEFINE_OPERATION(andnot, OP_ANDNOT)

static bool has_members(operation op, const concise_set *left, const concise_set *right) {
    return kernel_of(left)->combine_count(op, left, right, true) > 0;
}

bool concise_intersects(const concise_set *left, const concise_set *right) {
    return has_members(OP_AND, left, right);
}

bool concise_is_subset(const concise_set *part, const concise_set *whole) {
    return part->blocks <= whole->blocks && !has_members(OP_ANDNOT, part, whole);
}

bool concise_equals(const concise_set *left, const concise_set *right) {
    if (left->blocks != right->blocks)
        return false;
    if (left->size == 0 || left->is_view || !words_fit_mode(right, left->mixed_fills))
        return !has_members(OP_XOR, left, right);
    return left->size == right->size &&
           memcmp(left->words, right->words, left->size * sizeof *left->words) == 0;
}
