/* The paper's BitSet: one bit for every value up to the highest member.
 *
 * competitor-cpu: any
 */
#include "bit_rows.h"
#include "competitor.h"
#include "instructions.h"

#include <stdlib.h>
#include <string.h>

#define WORDS_PER_PAGE 512
#define HUGE_WORDS (1u << 24)

typedef struct {
    uint64_t *words;
    size_t size;     /* the words from here on are not yet zeroed */
    size_t capacity; /* 0 if the words are borrowed */
} bitset;

static size_t smaller(size_t a, size_t b) { return a < b ? a : b; }
static size_t larger(size_t a, size_t b) { return a > b ? a : b; }
static uint64_t bit_of(uint32_t value) { return (uint64_t)1 << value % 64; }

static bitset *create(size_t size, bool zeroed) {
    bitset *set = malloc(sizeof *set);
    size_t capacity = larger(size, 1);
    uint64_t *words = zeroed ? calloc(capacity, sizeof *words) : malloc(capacity * sizeof *words);
    if (set && words) {
        *set = (bitset){words, size, capacity};
        return set;
    }
    free(set);
    free(words);
    return NULL;
}

static void destroy(void *set) {
    if (((bitset *)set)->capacity)
        free(((bitset *)set)->words);
    free(set);
}

/* calloc() leaves new pages unmapped, which puts the rest of the building into the first operation.
 * Only a huge set that would hardly use them is spared the writing. */
static void *build(const uint32_t *values, size_t count) {
    size_t size = count ? values[count - 1] / 64 + 1 : 0;
    bool mostly_unused = size > HUGE_WORDS && count < size / WORDS_PER_PAGE;
    bitset *set = create(size, mostly_unused);
    if (set && !mostly_unused)
        explicit_bzero(set->words, size * sizeof *set->words);
    for (size_t i = 0; set && i < count; i++)
        set->words[values[i] / 64] |= bit_of(values[i]);
    return set;
}

static bool reserve(bitset *set, size_t capacity) {
    uint64_t *words = realloc(set->words, capacity * sizeof *words);
    if (words)
        *set = (bitset){words, set->size, capacity};
    return words != NULL;
}

INLINE bool reach(bitset *set, uint32_t value) {
    size_t size = value / 64 + 1;
    if (size > set->capacity && !reserve(set, larger(size, 2 * set->capacity)))
        return false;
    if (size > set->size) {
        /* Zeroing a stretch ahead keeps the call out of most additions. */
        size = smaller(size + 64, set->capacity);
        memset(set->words + set->size, 0, (size - set->size) * sizeof *set->words);
        set->size = size;
    }
    return true;
}

static bool add(void *handle, uint32_t value) {
    bitset *set = handle;
    if (!reach(set, value))
        return false;
    set->words[value / 64] |= bit_of(value);
    return true;
}

static uint64_t bits_up_to(uint32_t value) { return 2 * bit_of(value) - 1; }

static bool add_range(void *handle, uint32_t first, uint32_t last) {
    bitset *set = handle;
    if (!reach(set, last))
        return false;
    uint64_t *low = &set->words[first / 64], *high = &set->words[last / 64];
    *low |= -bit_of(first) & (low == high ? bits_up_to(last) : UINT64_MAX);
    if (low < high) {
        memset(low + 1, 0xff, (size_t)(high - low - 1) * sizeof *low);
        *high |= bits_up_to(last);
    }
    return true;
}

static bool contains(const void *handle, uint32_t value) {
    const bitset *set = handle;
    return value / 64 < set->size && (set->words[value / 64] & bit_of(value));
}

static bool remove_value(void *handle, uint32_t value) {
    bitset *set = handle;
    if (value / 64 < set->size)
        set->words[value / 64] &= ~bit_of(value);
    return true;
}

static void iterate(const void *handle, value_visitor *visit, void *context) {
    const bitset *set = handle;
    enum { STEP = 64 };
    uint32_t values[BATCH_VALUES + 64 * STEP + BITS_SLACK], *end = values;
    for (size_t i = 0; i < set->size; i += STEP) {
        end = read_bits(end, set->words, i, smaller(i + STEP, set->size));
        if (end >= values + BATCH_VALUES) {
            visit(context, values, (size_t)(end - values));
            end = values;
        }
    }
    visit(context, values, (size_t)(end - values));
}

typedef void word_loop(uint64_t *out, const uint64_t *a, const uint64_t *b, size_t count);

#define WORD_LOOP(name, expression)                                                           \
    PER_INSTRUCTION_SET(void, name,                                                           \
                        (uint64_t * out, const uint64_t *a, const uint64_t *b, size_t count), \
                        (out, a, b, count)) {                                                 \
        for (size_t i = 0; i < count; i++)                                                    \
            out[i] = (expression);                                                            \
    }
WORD_LOOP(and_words, a[i] & b[i])
WORD_LOOP(or_words, a[i] | b[i])
WORD_LOOP(xor_words, a[i] ^ b[i])
WORD_LOOP(andnot_words, a[i] & ~b[i])
WORD_LOOP(not_words, ((void)b, ~a[i]))

/* Beyond the shorter operand, the result is the rest of `kept`, if there is one. */
static void *combine(word_loop *loop, const bitset *a, const bitset *b, const bitset *kept) {
    size_t shared = smaller(a->size, b->size);
    bitset *result = create(kept ? kept->size : shared, false);
    if (result)
        loop(result->words, a->words, b->words, shared);
    if (result && kept)
        memcpy(result->words + shared, kept->words + shared,
               (kept->size - shared) * sizeof *kept->words);
    return result;
}

static const bitset *longer(const bitset *a, const bitset *b) { return a->size > b->size ? a : b; }
static void *set_and(const void *a, const void *b) { return combine(and_words, a, b, NULL); }
static void *set_or(const void *a, const void *b) { return combine(or_words, a, b, longer(a, b)); }
static void *set_andnot(const void *a, const void *b) { return combine(andnot_words, a, b, a); }
static void *set_xor(const void *a, const void *b) {
    return combine(xor_words, a, b, longer(a, b));
}

static void *set_not(const void *handle, uint64_t universe) {
    const bitset *set = handle;
    size_t size = (universe + 63) / 64, shared = smaller(set->size, size);
    bitset *result = create(size, false);
    if (!result)
        return NULL;
    not_words(result->words, set->words, NULL, shared);
    memset(result->words + shared, 0xff, (size - shared) * sizeof *set->words);
    uint64_t last = shared == size ? ~set->words[size - 1] : UINT64_MAX;
    result->words[size - 1] = last & bits_up_to((uint32_t)(universe - 1));
    return result;
}

static bool and_in_place(void *handle, const void *other) {
    bitset *a = handle;
    const bitset *b = other;
    a->size = smaller(a->size, b->size);
    and_words(a->words, a->words, b->words, a->size);
    return true;
}

static bool or_in_place(void *handle, const void *other) {
    bitset *a = handle;
    const bitset *b = other;
    if (b->size > a->capacity && !reserve(a, b->size))
        return false;
    size_t shared = smaller(a->size, b->size);
    or_words(a->words, a->words, b->words, shared);
    memcpy(a->words + shared, b->words + shared, (b->size - shared) * sizeof *b->words);
    a->size = larger(a->size, b->size);
    return true;
}

static uint64_t and_count(const void *left, const void *right) {
    const bitset *a = left, *b = right;
    return count_bits(a->words, b->words, smaller(a->size, b->size), false);
}

static uint64_t cardinality(const void *set) { return and_count(set, set); }

static uint64_t or_count(const void *left, const void *right) {
    const bitset *a = left, *b = right;
    size_t shared = smaller(a->size, b->size);
    const uint64_t *rest = longer(a, b)->words + shared;
    return count_bits(a->words, b->words, shared, true) +
           count_bits(rest, rest, longer(a, b)->size - shared, false);
}

static void *intersect_many(const void *const *sets, size_t count) {
    bitset *result = set_and(sets[0], sets[count - 1]);
    for (size_t i = 1; result && i + 1 < count; i++)
        and_in_place(result, sets[i]);
    return result;
}

static void decode(const void *handle, uint32_t *values, size_t count) {
    (void)count;
    const bitset *set = handle;
    read_bits(values, set->words, 0, set->size);
}

static bool next_geq(const void *handle, uint32_t value, uint32_t *member) {
    const bitset *set = handle;
    uint64_t wanted = -bit_of(value);
    for (size_t i = value / 64; i < set->size; i++, wanted = UINT64_MAX) {
        if (set->words[i] & wanted) {
            *member = (uint32_t)(64 * i) + (uint32_t)__builtin_ctzll(set->words[i] & wanted);
            return true;
        }
    }
    return false;
}

static void *union_many(const void *const *sets, size_t count) {
    const bitset *longest = sets[0];
    for (size_t i = 1; i < count; i++)
        longest = longer(longest, sets[i]);
    bitset *result = create(longest->size, true);
    for (size_t i = 0; result && i < count; i++) {
        const bitset *set = sets[i];
        or_words(result->words, result->words, set->words, set->size);
    }
    return result;
}

static size_t payload_bytes(const void *set) { return ((const bitset *)set)->size * 8; }

static size_t store(const void *set, void *bytes) {
    if (bytes)
        memcpy(bytes, ((const bitset *)set)->words, payload_bytes(set));
    return payload_bytes(set);
}

/* Any whole words are a valid set. */
static void *load(const void *bytes, size_t length) {
    bitset *set = length % sizeof(uint64_t) ? NULL : create(length / sizeof(uint64_t), false);
    if (set)
        memcpy(set->words, bytes, length);
    return set;
}

static void *view(const void *bytes, size_t length) {
    bitset *set = length % sizeof(uint64_t) ? NULL : malloc(sizeof *set);
    if (set)
        *set = (bitset){(uint64_t *)bytes, length / sizeof(uint64_t), 0};
    return set;
}

COMPETITOR(bitset) {
    c->name = "bitset";
    c->label = "Bitset";
    c->description = "uncompressed bitmap";
    c->is_ours = true;
    c->kernel = instruction_set_name(competitor_instructions);
    c->choices = "payload and stored are the words up to the highest member";
    c->is_sorted = true;
    c->build = build;
    c->destroy = destroy;
    c->iterate = iterate;
    c->contains = contains;
    c->append = add;
    c->add = add;
    c->remove = remove_value;
    c->set_and = set_and;
    c->and_in_place = and_in_place;
    c->or_in_place = or_in_place;
    c->set_or = set_or;
    c->set_xor = set_xor;
    c->set_andnot = set_andnot;
    c->set_not = set_not;
    c->add_range = add_range;
    c->and_count = and_count;
    c->or_count = or_count;
    c->cardinality = cardinality;
    c->intersect_many = intersect_many;
    c->decode = decode;
    c->next_geq = next_geq;
    c->union_many = union_many;
    c->payload_bytes = payload_bytes;
    c->store = store;
    c->load = load;
    c->view = view;
    c->view_validates = true;
}
