/* The public forms of the binary operations, and copies. */
#include "patch.h"

/* Patching costs about as much for each word of the operand as combining does for this many. */
#define WORDS_PER_PATCHED_WORD 64u

/* A word of an operand makes at most one word of the result, or two if it may be a mixed fill and
 * the result can have none. */
static uint64_t words_made_from(const concise_set *operand, const concise_set *result) {
    bool splits = !result->mixed_fills && !words_fit_mode(operand, false);
    return ((uint64_t)operand->size + 2) << splits;
}

/* Whether all of `late` lies in blocks above those of `early`. Real sets often do. */
INLINE bool begins_after(const concise_set *late, const concise_set *early) {
    if (late->size == 0)
        return true;
    uint32_t first = word_at(late, 0);
    return first <= COUNT_MASK && first + 1 >= early->blocks;
}

INLINE bool lie_apart(const concise_set *left, const concise_set *right) {
    return begins_after(left, right) || begins_after(right, left);
}

static bool combine(concise_set *result, operation op, const concise_set *left,
                    const concise_set *right, bool replaces_left) {
    if (op == OP_AND && lie_apart(left, right))
        return true;
    uint64_t words = words_made_from(left, result) + words_made_from(right, result);
    uint32_t blocks = result_blocks(op, left, right);
    writer w;
    writer_open_set(&w, result, words, blocks);
    w.replaces_left = replaces_left;
    /* Such results are seldom far below their bound, so they may as well be written in place. */
    bool is_dense = left->size == left->blocks && right->size == right->blocks;
    if (is_dense && w.bound > WRITER_BUFFER_WORDS / 8 && !concise_writer_move(&w, w.bound))
        return false;
    return kernel_of(result)->combine(op, left, right, &w) && concise_writer_deliver(&w);
}

bool concise_set_combine(concise_set *result, operation op, const concise_set *left,
                         const concise_set *right) {
    return combine(result, op, left, right, false);
}

/* An intersection with a sparse set leaves little, and is better made anew. */
static bool changes_little(operation op, const concise_set *left, const concise_set *right) {
    return left->kernel != CONCISE_KERNEL_PAPER &&
           right->size < left->size / WORDS_PER_PATCHED_WORD &&
           (op != OP_AND || concise_cardinality(right) > left->blocks / 2 * BLOCK_BITS);
}

concise_status concise_set_replace(operation op, concise_set *left, const concise_set *right) {
    concise_set result = set_like(left);
    if (!combine(&result, op, left, right, true)) {
        concise_set_release(&result);
        return CONCISE_NO_MEMORY;
    }
    concise_set_release(left);
    *left = result;
    return CONCISE_OK;
}

concise_status concise_set_combine_in_place(operation op, concise_set *left,
                                            const concise_set *right) {
    if (left->is_view)
        return CONCISE_READ_ONLY;
    return changes_little(op, left, right) ? concise_patch_with_set(op, left, right)
                                           : concise_set_replace(op, left, right);
}

static void copy_marks(concise_set *result, const concise_set *source) {
    if (!is_marked(source) || !has_room_for_marks(result))
        return;
    uint32_t groups = groups_for(source->blocks);
    memcpy(group_ranks_of(result), group_ranks_of(source), groups * sizeof(group_rank));
    memcpy(section_ranks_of(result), section_ranks_of(source),
           sections_for(groups) * sizeof(uint32_t));
    memcpy(marks_of(result), marks_of(source), groups * sizeof(uint64_t));
    header_of(result)->state = marks_state(source);
}

bool concise_set_assign(concise_set *result, const concise_set *source) {
    if (source->size == 0)
        return true;
    uint32_t members = __atomic_load_n(&source->cardinality, __ATOMIC_RELAXED);
    if (!words_fit_mode(source, result->mixed_fills)) {
        /* Every operation writes canonical words, whatever words it reads. */
        if (!concise_set_combine(result, OP_OR, source, source) ||
            concise_shrink_to_fit(result) != CONCISE_OK)
            return false;
        result->cardinality = members;
        return true;
    }
    if (!concise_set_reallocate(result, source->size,
                                groups_wanted(result, source->size, source->blocks)))
        return false;
    if (source->is_view)
        kernel_of(result)->swap_words(result->words, source->bytes, source->size);
    else
        memcpy(result->words, source->words, source->size * sizeof *source->words);
    result->size = source->size;
    result->blocks = source->blocks;
    result->cardinality = members;
    if (result->index && source->index)
        memcpy(result->index, source->index, index_entries(source->size) * sizeof *source->index);
    else
        concise_set_reindex(result, 0, result->size);
    copy_marks(result, source);
    return true;
}

concise_status concise_copy(concise_set **result, const concise_set *set) {
    concise_set copy = set_like(set);
    return set_publish(result, &copy, concise_set_assign(&copy, set));
}

concise_status concise_convert(concise_set **result, const concise_set *set,
                               const concise_options *options) {
    concise_set copy;
    concise_status status = concise_set_init(&copy, options);
    return status ? set_refuse(result, status)
                  : set_publish(result, &copy, concise_set_assign(&copy, set));
}

static concise_status combine_new(operation op, concise_set **result, const concise_set *left,
                                  const concise_set *right) {
    concise_set set = set_like(left);
    return set_publish(result, &set, combine(&set, op, left, right, false));
}

#define DEFINE_OPERATION(name, op)                                                          \
    concise_status concise_##name(concise_set **result, const concise_set *left,            \
                                  const concise_set *right) {                               \
        return combine_new(op, result, left, right);                                        \
    }                                                                                       \
    concise_status concise_##name##_in_place(concise_set *left, const concise_set *right) { \
        return concise_set_combine_in_place(op, left, right);                               \
    }

DEFINE_OPERATION(and, OP_AND)
DEFINE_OPERATION(or, OP_OR)
DEFINE_OPERATION(xor, OP_XOR)
DEFINE_OPERATION(andnot, OP_ANDNOT)

uint32_t concise_and_count(const concise_set *left, const concise_set *right) {
    return lie_apart(left, right) ? 0 : kernel_of(left)->count_shared(left, right, false);
}

uint32_t concise_or_count(const concise_set *left, const concise_set *right) {
    return concise_cardinality(left) + concise_cardinality(right) - concise_and_count(left, right);
}

uint32_t concise_xor_count(const concise_set *left, const concise_set *right) {
    return concise_cardinality(left) + concise_cardinality(right) -
           2 * concise_and_count(left, right);
}

uint32_t concise_andnot_count(const concise_set *left, const concise_set *right) {
    return concise_cardinality(left) - concise_and_count(left, right);
}

bool concise_intersects(const concise_set *left, const concise_set *right) {
    return !lie_apart(left, right) && kernel_of(left)->count_shared(left, right, true) > 0;
}

bool concise_is_subset(const concise_set *part, const concise_set *whole) {
    return part->blocks <= whole->blocks && kernel_of(part)->is_subset(part, whole);
}

/* The sets have the same number of words. */
static bool view_has_words_of(const concise_set *view, const concise_set *set) {
    uint32_t words[1024];
    for (uint32_t done = 0, count; done < set->size; done += count) {
        count = min_u32(sizeof words / sizeof *words, set->size - done);
        kernel_of(set)->swap_words(words, view->bytes + done * sizeof *words, count);
        if (memcmp(words, set->words + done, count * sizeof *words) != 0)
            return false;
    }
    return true;
}

bool concise_equals(const concise_set *left, const concise_set *right) {
    if (left->blocks != right->blocks || left->size == 0)
        return left->blocks == right->blocks;
    if (!is_canonical(left) || !words_fit_mode(right, left->mixed_fills))
        return concise_cardinality(left) == concise_cardinality(right) &&
               concise_is_subset(left, right);
    if (left->size != right->size)
        return false;
    if (left->is_view != right->is_view)
        return left->is_view ? view_has_words_of(left, right) : view_has_words_of(right, left);
    return memcmp(left->bytes, right->bytes, left->size * sizeof(uint32_t)) == 0;
}
