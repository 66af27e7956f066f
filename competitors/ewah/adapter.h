/* The set interface over EWAH, for either size of word. */
#ifndef COMPETITORS_EWAH_ADAPTER_H
#define COMPETITORS_EWAH_ADAPTER_H

#include "combine.h"

/* A marker is also needed wherever a counter fills up. */
static size_t with_markers(size_t words, size_t length) {
    return words + 2 * length / MOST_LITERALS + 4;
}

static bool resize(bitmap *b, size_t capacity) {
    word *words = realloc(b->words, capacity * sizeof *words);
    if (words) {
        b->words = words;
        b->capacity = capacity;
    }
    return words != NULL;
}

static bitmap *create(size_t capacity) {
    bitmap *b = malloc(sizeof *b);
    word *words = b ? malloc(capacity * sizeof *words) : NULL;
    if (!words) {
        free(b);
        return NULL;
    }
    words[0] = 0;
    *b = (bitmap){words, 1, capacity, 0, 0};
    return b;
}

static void destroy(void *set) {
    if (((bitmap *)set)->capacity)
        free(((bitmap *)set)->words);
    free(set);
}

static void *build(const uint32_t *values, size_t count) {
    size_t length = count ? values[count - 1] / WORD_BITS + 1 : 0;
    bitmap *b = create(with_markers(smaller(2 * count, length), length));
    if (!b)
        return NULL;
    writer w = writer_at_end(b);
    for (size_t i = 0; i < count;) {
        size_t position = values[i] / WORD_BITS;
        word bits = 0;
        for (; i < count && values[i] / WORD_BITS == position; i++)
            bits |= (word)1 << values[i] % WORD_BITS;
        put_run(&w, 0, position - w.length);
        put_word(&w, bits);
    }
    writer_close(&w, b);
    resize(b, b->size);
    return b;
}

static bool append(void *set, uint32_t value) {
    bitmap *b = set;
    size_t position = value / WORD_BITS;
    word bits = (word)1 << value % WORD_BITS;
    if (position < b->length && (b->words[b->size - 1] |= bits) != ONES)
        return true;
    size_t needed = with_markers(b->size, position + 1 - b->length);
    if (needed > b->capacity && !resize(b, 2 * needed))
        return false;
    writer w = writer_at_end(b);
    if (position < b->length) { /* the last literal is full, and becomes a run */
        bits = *--w.end;
        *w.marker -= ONE_LITERAL;
        w.length--;
    }
    put_run(&w, 0, position - w.length);
    put_word(&w, bits);
    writer_close(&w, b);
    return true;
}

INLINE void *combined(rule op, const bitmap *a, const bitmap *b) {
    size_t length = a->length > b->length ? a->length : b->length;
    bitmap *result = create(with_markers(smaller(a->size + b->size, length), length));
    if (!result)
        return NULL;
    writer w = writer_at_end(result);
    combine(op, a, b, &(sink){&w, 0});
    writer_close(&w, result);
    return result;
}

INLINE uint64_t counted(rule op, const bitmap *a, const bitmap *b) {
    sink s = {NULL, 0};
    combine(op, a, b, &s);
    return s.members;
}

PER_INSTRUCTION_SET(void *, set_and, (const void *a, const void *b), (a, b)) {
    return combined(AND, a, b);
}
PER_INSTRUCTION_SET(void *, set_or, (const void *a, const void *b), (a, b)) {
    return combined(OR, a, b);
}
PER_INSTRUCTION_SET(void *, set_xor, (const void *a, const void *b), (a, b)) {
    return combined(XOR, a, b);
}
PER_INSTRUCTION_SET(void *, set_andnot, (const void *a, const void *b), (a, b)) {
    return combined(ANDNOT, a, b);
}
/* Every word is flipped where it stands, but for the last marker's, which meet the universe's end.
 */
PER_INSTRUCTION_SET(void *, set_not, (const void *set, uint64_t universe), (set, universe)) {
    const bitmap *b = set;
    size_t whole_words = universe / WORD_BITS;
    bitmap *result = create(with_markers(b->size, whole_words));
    if (!result)
        return NULL;
    for (size_t i = 0; i < b->last_marker; i++)
        result->words[i] = ~b->words[i];
    for (size_t i = 0; i < b->last_marker; i += 1 + literals_of(b->words[i]))
        result->words[i] = b->words[i] ^ 1;
    word last = b->words[b->last_marker];
    writer w = {.end = result->words + b->last_marker,
                .length = b->length - run_of(last) - literals_of(last)};
    cursor c = {b->words + b->last_marker, .end = b->words + b->size};
    start_marker(&w);
    put_run(&w, ONES, face_run(&(sink){&w, 0}, &c, whole_words - w.length, ONES, 0));
    put_word(&w, ~(has_more(&c) ? *c.at : 0) & (((word)1 << universe % WORD_BITS) - 1));
    writer_close(&w, result);
    return result;
}

PER_INSTRUCTION_SET(uint64_t, and_count, (const void *a, const void *b), (a, b)) {
    return counted(AND, a, b);
}
PER_INSTRUCTION_SET(uint64_t, or_count, (const void *a, const void *b), (a, b)) {
    return counted(OR, a, b);
}

PER_INSTRUCTION_SET(uint64_t, cardinality, (const void *set), (set)) {
    sink s = {NULL, 0};
    cursor c = cursor_at_start(set);
    face_run(&s, &c, SIZE_MAX, 0, ONES);
    return s.members;
}

/* With a visitor, `values` is a buffer that is handed over whenever it is nearly full. */
INLINE void unpack(const bitmap *b, uint32_t *values, value_visitor *visit, void *context) {
    size_t count = 0, position = 0;
    for (cursor c = cursor_at_start(b); has_more(&c); c.run = 0, pass_literals(&c, c.literals)) {
        size_t full = c.fill ? c.run : 0;
        position += c.run - full;
        for (size_t i = 0; i < full + c.literals; i++, position++) {
            uint32_t first = (uint32_t)(position * WORD_BITS);
            if (i < full) {
                for (uint32_t bit = 0; bit < WORD_BITS; bit++)
                    values[count + bit] = first + bit;
                count += WORD_BITS;
            }
            for (word bits = i < full ? 0 : c.at[i - full]; bits; bits &= bits - 1)
                values[count++] = first + (uint32_t)__builtin_ctzll(bits);
            if (visit && count > BATCH_VALUES - WORD_BITS) {
                visit(context, values, count);
                count = 0;
            }
        }
    }
    if (visit)
        visit(context, values, count);
}

PER_INSTRUCTION_SET(void, iterate, (const void *set, value_visitor *visit, void *context),
                    (set, visit, context)) {
    uint32_t values[BATCH_VALUES];
    unpack(set, values, visit, context);
}

PER_INSTRUCTION_SET(void, decode, (const void *set, uint32_t *values, size_t count),
                    (set, values, count)) {
    (void)count;
    unpack(set, values, NULL, NULL);
}

/* The format has no index, so this reads every marker before the value. */
static bool contains(const void *set, uint32_t value) {
    const bitmap *b = set;
    size_t position = value / WORD_BITS;
    for (const word *at = b->words; at < b->words + b->size; at += 1 + literals_of(*at)) {
        if (position < run_of(*at))
            return *at & 1;
        position -= run_of(*at);
        if (position < literals_of(*at))
            return at[1 + position] >> value % WORD_BITS & 1;
        position -= literals_of(*at);
    }
    return false;
}

static size_t payload_bytes(const void *set) { return ((const bitmap *)set)->size * sizeof(word); }

static size_t store(const void *set, void *bytes) {
    if (bytes)
        memcpy(bytes, ((const bitmap *)set)->words, payload_bytes(set));
    return payload_bytes(set);
}

/* Fails if a marker counts words that are not there, or past the highest value. */
static void *view(const void *bytes, size_t length) {
    bitmap found = {(word *)bytes, length / sizeof(word), 0, 0, 0};
    size_t at = 0;
    for (; at < found.size; at += 1 + literals_of(found.words[at])) {
        found.last_marker = at;
        found.length += run_of(found.words[at]) + literals_of(found.words[at]);
    }
    bool is_valid =
        at > 0 && at * sizeof(word) == length && found.length <= UINT32_MAX / WORD_BITS + 1;
    bitmap *b = is_valid ? malloc(sizeof *b) : NULL;
    if (b)
        *b = found;
    return b;
}

static void *load(const void *bytes, size_t length) {
    bitmap *b = view(bytes, length);
    word *words = b ? malloc(length) : NULL;
    if (!words) {
        free(b);
        return NULL;
    }
    b->words = memcpy(words, bytes, length);
    b->capacity = b->size;
    return b;
}

static uint64_t weight_of(const void *set) {
    const bitmap *b = set;
    return b->words[0] ? b->size : 0;
}

#include "../by_pairs.h"

static void describe_ewah(competitor *c) {
    c->is_sorted = true;
    c->is_ours = true;
    c->citation = "lemire2010";
    c->kernel = "scalar";
    c->choices = "payload and stored are the words; scalar, as the authors' libraries are; "
                 "many-way operations go by pairs";
    c->build = build;
    c->destroy = destroy;
    c->iterate = iterate;
    c->decode = decode;
    c->append = append;
    c->contains = contains;
    c->cardinality = cardinality;
    c->set_and = set_and;
    c->set_or = set_or;
    c->set_xor = set_xor;
    c->set_andnot = set_andnot;
    c->set_not = set_not;
    c->and_count = and_count;
    c->or_count = or_count;
    c->union_many = union_many;
    c->intersect_many = intersect_many;
    c->payload_bytes = payload_bytes;
    c->store = store;
    c->load = load;
    c->view = view;
    c->view_validates = true;
}

#endif
