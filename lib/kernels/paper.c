/* The paper's Figure 3, with the corrections listed in paper-notes/errata.md. */
#include "../kernel.h"

typedef struct {
    uint32_t *words;
    uint32_t size;
    bool mixed_fills;
} output;

/* Figure 3b: appends a block, merged with the word before it where the format allows. */
INLINE void append_block(output *out, uint32_t block) {
    if (is_homogeneous(block) && out->size > 0) {
        uint32_t *last = &out->words[out->size - 1];
        if (is_literal(*last)) {
            uint32_t odd_bits = *last ^ block;
            if (odd_bits == 0 || (out->mixed_fills && at_most_one_bit(odd_bits))) {
                *last = make_fill(block, odd_bits, 2);
                return;
            }
        } else if (fill_block(*last) == block && word_length(*last) < MAX_FILL_BLOCKS) {
            ++*last;
            return;
        }
    }
    out->words[out->size++] = block;
}

/* Repeats the homogeneous block that the output ends in. */
INLINE void repeat_last_block(output *out, uint32_t count) {
    uint32_t last = out->words[out->size - 1];
    if (is_literal(last))
        last = make_fill(last, 0, 1);
    if (UNLIKELY(word_length(last) + count > MAX_FILL_BLOCKS)) {
        out->words[out->size - 1] = last | COUNT_MASK;
        out->words[out->size++] = fill_block(last);
    } else {
        out->words[out->size - 1] = last + count;
    }
}

INLINE void append_run(output *out, uint32_t block, uint32_t count) {
    append_block(out, block);
    if (count > 1)
        repeat_last_block(out, count - 1);
}

INLINE void append_value(output *out, uint32_t blocks, uint32_t value) {
    uint32_t block = value / BLOCK_BITS, bit = 1u << value % BLOCK_BITS;
    if (block < blocks) {
        append_block(out, out->words[--out->size] | bit);
        return;
    }
    if (block > blocks)
        append_run(out, ZERO_BLOCK, block - blocks);
    out->words[out->size++] = LITERAL_FLAG | bit;
}

uint32_t concise_paper_append(uint32_t *words, uint32_t size, uint32_t blocks, bool mixed_fills,
                              uint32_t value) {
    output out = {.size = size, .mixed_fills = mixed_fills};
    out.words = words;
    append_value(&out, blocks, value);
    return out.size;
}

static bool build(const uint32_t *ascending, size_t count, writer *w) {
    if (!writer_reserve(w, w->bound))
        return false;
    output out = {w->words, 0, w->mixed_fills};
    uint32_t blocks = 0;
    for (size_t i = 0; i < count; i++) {
        append_value(&out, blocks, ascending[i]);
        blocks = ascending[i] / BLOCK_BITS + 1;
    }
    w->size = out.size;
    return true;
}

/* Figure 3c reads each operand as a stream of literals. */
typedef struct {
    const unsigned char *next, *end;
    bool is_view;
    uint32_t fill;      /* the block that the current fill repeats */
    uint32_t remaining; /* how many more times: LENGTH() in the paper */
} literal_stream;

INLINE literal_stream stream_of(const concise_set *set, bool may_be_view) {
    const unsigned char *end = set->size ? set->bytes + set->size * sizeof(uint32_t) : set->bytes;
    return (literal_stream){set->bytes, end, may_be_view && set->is_view, ZERO_BLOCK, 0};
}

INLINE bool has_more(const literal_stream *s) { return s->remaining > 0 || s->next != s->end; }

INLINE uint32_t next_literal(literal_stream *s) {
    if (s->remaining > 0) {
        s->remaining--;
        return s->fill;
    }
    uint32_t word;
    memcpy(&word, s->next, sizeof word);
    s->next += sizeof word;
    if (s->is_view)
        word = big_endian(word);
    if (is_literal(word))
        return word;
    s->fill = fill_block(word);
    s->remaining = word & COUNT_MASK;
    return s->fill ^ flipped_bit(word);
}

/* SKIP() in the paper: passes the blocks over which both operands stay in their fills. */
INLINE uint32_t skip_shared_fill(literal_stream *a, literal_stream *b) {
    uint32_t count = min_u32(a->remaining, b->remaining);
    a->remaining -= count;
    b->remaining -= count;
    return count;
}

/* Re-encodes until the seam is past, and from there copies if the words suit the output. */
INLINE void append_rest(output *out, literal_stream *s, const concise_set *set, uint32_t block) {
    int words_to_seam_end = 2;
    while (block < set->blocks) {
        if (s->remaining == 0 && words_to_seam_end-- == 0 && !set->is_view &&
            words_fit_mode(set, out->mixed_fills)) {
            size_t bytes = (size_t)(s->end - s->next);
            memcpy(out->words + out->size, s->next, bytes);
            out->size += (uint32_t)(bytes / sizeof(uint32_t));
            return;
        }
        append_block(out, next_literal(s));
        uint32_t count = min_u32(s->remaining, set->blocks - ++block);
        if (count > 0)
            append_run(out, s->fill, count);
        s->remaining = 0;
        block += count;
    }
}

/* Returns the blocks that are left. */
static uint32_t trim_zeros(output *out, uint32_t blocks) {
    while (out->size > 0) {
        uint32_t last = out->words[out->size - 1], head = word_head(last);
        if (is_ones_fill(last))
            break;
        blocks -= word_length(last);
        if (head != ZERO_BLOCK) {
            out->words[out->size - 1] = head;
            return blocks + 1;
        }
        out->size--;
    }
    return blocks;
}

INLINE bool perform_operation(operation op, const concise_set *left, const concise_set *right,
                              writer *w, bool may_be_view) {
    output out = {w->words, 0, w->mixed_fills};
    literal_stream a = stream_of(left, may_be_view), b = stream_of(right, may_be_view);
    uint32_t block = 0, shared_blocks = min_u32(left->blocks, right->blocks);
    while (block < shared_blocks) {
        append_block(&out, combine_blocks(op, next_literal(&a), next_literal(&b)));
        block++;
        if (a.remaining > 0 && b.remaining > 0) {
            uint32_t count = skip_shared_fill(&a, &b);
            if (may_be_view) /* its last fill may run on past its members */
                count = min_u32(count, result_blocks(op, left, right) - block);
            if (count > 0)
                append_run(&out, combine_blocks(op, a.fill, b.fill), count);
            block += count;
        }
    }
    if (op != OP_AND)
        append_rest(&out, &a, left, block);
    if (op == OP_OR || op == OP_XOR)
        append_rest(&out, &b, right, block);
    w->blocks = trim_zeros(&out, result_blocks(op, left, right));
    w->size = out.size;
    return true;
}

static bool combine(operation op, const concise_set *left, const concise_set *right, writer *w) {
    if (!writer_reserve(w, w->bound))
        return false;
    if (left->is_view || right->is_view)
        return perform_operation(op, left, right, w, true);
    return SPECIALISED(perform_operation, op, left, right, w, false);
}

static uint32_t count_words(const concise_set *set, uint32_t first, uint32_t end) {
    uint32_t count = 0;
    for (uint32_t i = first; i < end; i++)
        count += word_cardinality(word_at(set, i));
    return count;
}

INLINE uint32_t count_in_both(const concise_set *left, const concise_set *right, bool may_be_view) {
    literal_stream a = stream_of(left, may_be_view), b = stream_of(right, may_be_view);
    uint32_t count = 0;
    while (has_more(&a) && has_more(&b)) {
        uint32_t bits = next_literal(&a) & next_literal(&b) & PAYLOAD_MASK;
        if (bits)
            count += bit_count(bits);
        uint32_t skipped = skip_shared_fill(&a, &b);
        if ((a.fill & b.fill) == ONES_BLOCK)
            count += skipped * BLOCK_BITS;
    }
    return count;
}

static uint32_t count_shared(const concise_set *left, const concise_set *right,
                             bool stop_at_first) {
    (void)stop_at_first;
    return left->is_view || right->is_view ? count_in_both(left, right, true)
                                           : count_in_both(left, right, false);
}

static bool is_subset(const concise_set *part, const concise_set *whole) {
    return count_shared(part, whole, false) == count_words(part, 0, part->size);
}

static uint32_t rank(const concise_set *set, uint32_t value, uint32_t state) {
    (void)state;
    word_place place = walk_to_block(set, (word_place){0, 0}, value / BLOCK_BITS);
    return count_words(set, 0, place.word) + rank_in_word(set, place, value);
}

static uint32_t select_member(const concise_set *set, uint32_t position, uint32_t members,
                              uint32_t state) {
    (void)state;
    cursor c = cursor_begin(set);
    for (; (members = word_cardinality(word_at(set, c.place.word))) <= position; cursor_advance(&c))
        position -= members;
    uint32_t bits = c.head;
    for (; position > 0 && bits != ZERO_BLOCK; position--)
        bits &= bits - 1;
    return c.place.start * BLOCK_BITS + lowest_bit(bits) + position;
}

static bool contains(const concise_set *set, uint32_t value, uint32_t block) {
    return place_contains(set, walk_to_block(set, (word_place){0, 0}, block), value);
}

static void swap_words(void *to, const void *from, uint32_t count) {
    swap_word_by_word(to, from, 0, count);
}

const kernel concise_paper_kernel = {
    .combine = combine,
    .build = build,
    .count_shared = count_shared,
    .is_subset = is_subset,
    .count = count_words,
    .locate = walk_to_block,
    .contains = contains,
    .rank = rank,
    .select = select_member,
    .export_words = export_bit_by_bit,
    .swap_words = swap_words,
};
