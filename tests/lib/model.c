#include "model.h"

const binary_operation operations[OPERATION_COUNT] = {
    {"and", 0x8, concise_and, concise_and_in_place, concise_and_count},
    {"or", 0xe, concise_or, concise_or_in_place, concise_or_count},
    {"xor", 0x6, concise_xor, concise_xor_in_place, concise_xor_count},
    {"andnot", 0x4, concise_andnot, concise_andnot_in_place, concise_andnot_count},
};

static void push(model *list, uint32_t number) {
    if (list->count == list->capacity) {
        list->capacity = 2 * list->capacity + 8;
        uint32_t *grown = realloc(list->edges, list->capacity * sizeof number);
        if (!grown)
            abort();
        list->edges = grown;
    }
    list->edges[list->count++] = number;
}

void model_append(model *m, uint32_t first, uint32_t last) {
    if (m->count > 0 && m->edges[m->count - 1] == first)
        m->count--;
    else
        push(m, first);
    push(m, last + 1);
}

model model_range(uint32_t first, uint32_t last) {
    model m = {0};
    model_append(&m, first, last);
    return m;
}

model model_parse(const char *text) {
    model m = {0};
    while (*text >= '0' && *text <= '9') {
        char *end;
        uint32_t first = (uint32_t)strtoul(text, &end, 10);
        model_append(&m, first, *end == '-' ? (uint32_t)strtoul(end + 1, &end, 10) : first);
        text = end + (*end == ',');
    }
    return m;
}

model model_combine(int operation, const model *left, const model *right) {
    model result = {0};
    for (size_t i = 0, j = 0; i < left->count || j < right->count;) {
        uint32_t a = i < left->count ? left->edges[i] : UINT32_MAX;
        uint32_t b = j < right->count ? right->edges[j] : UINT32_MAX;
        i += a <= b;
        j += b <= a;
        if ((operations[operation].truth_table >> (i % 2 * 2 + j % 2) & 1) != result.count % 2)
            push(&result, a < b ? a : b);
    }
    return result;
}

void model_update(model *m, int operation, const model *right) {
    model result = model_combine(operation, m, right);
    model_free(m);
    *m = result;
}

bool model_contains(const model *m, uint32_t value) {
    size_t passed = 0;
    while (passed < m->count && m->edges[passed] <= value)
        passed++;
    return passed % 2;
}

uint32_t model_rank(const model *m, uint32_t value) {
    uint32_t rank = 0;
    for (size_t i = 0; i + 1 < m->count && m->edges[i] <= value; i += 2)
        rank += (m->edges[i + 1] > value ? value + 1 : m->edges[i + 1]) - m->edges[i];
    return rank;
}

uint32_t *model_values(const model *m, size_t most, size_t *count) {
    size_t all = model_rank(m, MAX);
    uint32_t *values = test_array(all < most ? all : most, sizeof *values);
    *count = 0;
    for (size_t i = 0; i < m->count; i += 2)
        for (uint32_t value = m->edges[i]; value < m->edges[i + 1] && *count < most; value++)
            values[(*count)++] = value;
    return values;
}

#define ALL 0x7fffffffu

/* Pairs of (bits, repeats), with equal homogeneous blocks joined. */
static model block_runs(const model *m) {
    model runs = {0};
    for (uint32_t block = 0, passed = 0; passed < m->count;) {
        uint32_t bits = passed % 2 ? ALL : 0, repeats = m->edges[passed] / 31 - block;
        if (repeats == 0) {
            repeats = 1;
            while (passed < m->count && m->edges[passed] / 31 == block)
                bits ^= ALL << m->edges[passed++] % 31 & ALL;
        }
        block += repeats;
        if (runs.count > 0 && (bits == 0 || bits == ALL) && runs.edges[runs.count - 2] == bits) {
            runs.edges[runs.count - 1] += repeats;
        } else if (bits != 0 || passed < m->count) {
            push(&runs, bits);
            push(&runs, repeats);
        }
    }
    return runs;
}

uint32_t *model_words(const model *m, concise_mode mode, size_t *count) {
    model runs = block_runs(m);
    uint32_t *words = test_array(runs.count, sizeof *words);
    *count = 0;
    for (size_t i = 0; i < runs.count; i += 2) {
        uint32_t bits = runs.edges[i], length = runs.edges[i + 1], position = 0;
        uint32_t next = i + 2 < runs.count ? runs.edges[i + 2] : 1;
        if (mode == CONCISE_MODE_CONCISE && (next == 0 || next == ALL) &&
            __builtin_popcount(bits ^ next) == 1) {
            position = (uint32_t)__builtin_ffs((int)(bits ^ next));
            bits = next;
            length += runs.edges[i + 3];
            i += 2;
        }
        bool left_over = length == 1 || length > 1u << 25;
        if (length > 1)
            words[(*count)++] = (bits & 1u << 30) | position << 25 | (length - 1 - left_over);
        if (left_over)
            words[(*count)++] = 1u << 31 | bits;
    }
    model_free(&runs);
    return words;
}

void model_free(model *m) {
    free(m->edges);
    *m = (model){0};
}

uint32_t random_below(uint64_t *seed, uint32_t bound) {
    *seed = *seed * 6364136223846793005u + 1442695040888963407u;
    return (uint32_t)((*seed >> 32) * bound >> 32);
}

uint64_t base_seed(void) {
    const char *text = getenv("TEST_SEED");
    return text ? strtoull(text, NULL, 10) : 1;
}

model model_random(uint64_t *seed, uint32_t first, uint32_t ranges) {
    /* The longest gap and the longest run of each kind of stretch. */
    static const uint32_t kinds[][2] = {{3, 3},   {12, 1},    {40, 1}, {200, 1}, {5000, 1}, {1, 40},
                                        {1, 300}, {100, 100}, {2, 1},  {900, 3}, {3, 4000}};
    model m = {0};
    uint32_t next = first;
    while (ranges > 0) {
        const uint32_t *kind = kinds[random_below(seed, COUNT_OF(kinds))];
        uint32_t stretch = 1 + random_below(seed, random_below(seed, 2) ? ranges : 1 + ranges / 16);
        bool aligned = random_below(seed, 8) == 0;
        for (ranges -= stretch; stretch > 0; stretch--) {
            uint32_t low = next + random_below(seed, kind[0]);
            low += aligned ? (31 - low % 31) % 31 : 0;
            uint32_t high = low + random_below(seed, kind[1]);
            high += aligned && kind[1] > 1 ? 30 - high % 31 : 0;
            if (low > MAX)
                return m;
            model_append(&m, low, high < MAX ? high : MAX);
            next = high + 2;
        }
        next += random_below(seed, 4) ? 0 : random_below(seed, 50000);
    }
    return m;
}

stored_bytes store_words(const uint32_t *words, size_t count) {
    stored_bytes stored = {.allocation = test_array(4 * count, 1), .length = 4 * count};
    stored.bytes = stored.allocation + 1;
    for (size_t i = 0; i < stored.length; i++)
        stored.bytes[i] = (unsigned char)(words[i / 4] >> (24 - 8 * (i % 4)));
    return stored;
}

stored_bytes store_sloppily(const model *m, uint64_t *seed) {
    size_t count;
    uint32_t *words = model_words(m, (concise_mode)random_below(seed, 2), &count);
    model sloppy = {0};
    for (size_t i = 0; i < count; i++) {
        uint32_t word = words[i], extra = word >> 31 ? 0 : word & 0x1ffffff;
        if (extra > 0 && random_below(seed, 2)) {
            uint32_t moved = 1 + random_below(seed, extra);
            push(&sloppy, word - moved);
            word = (word & 1u << 30) | (moved - 1);
        } else if (__builtin_popcount(word) == 2 && word >> 31 && random_below(seed, 2)) {
            word = (uint32_t)__builtin_ffs((int)word) << 25;
            word |= i + 1 == count ? random_below(seed, 1u << 25) : 0;
        }
        push(&sloppy, word);
    }
    for (uint32_t zeros = random_below(seed, 3); zeros > 0; zeros--)
        push(&sloppy, random_below(seed, 1u << 25));
    stored_bytes stored = store_words(sloppy.edges, sloppy.count);
    free(words);
    model_free(&sloppy);
    return stored;
}

stored_bytes store_canonically(const model *m, concise_mode mode) {
    size_t count;
    uint32_t *words = model_words(m, mode, &count);
    stored_bytes stored = store_words(words, count);
    free(words);
    return stored;
}

concise_set *set_from_model(const model *m, const concise_options *options) {
    stored_bytes stored = store_canonically(m, options->mode);
    concise_set *set;
    assert_ok(concise_deserialize(&set, stored.bytes, stored.length, options));
    free(stored.allocation);
    return set;
}

void assert_words(const concise_set *set, const uint32_t *words, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (concise_word(set, i) != words[i])
            fail_msg("word %zu is %08x, not %08x", i, concise_word(set, i), words[i]);
    assert_int_equal(concise_word_count(set), count);
    const char *fault = concise_check(set);
    if (fault)
        fail_msg("%s", fault);
}

void assert_matches(const concise_set *set, const model *m) {
    size_t count;
    uint32_t *words = model_words(m, concise_get_options(set).mode, &count);
    assert_words(set, words, count);
    free(words);
}

static concise_kernel kernel_named(const char *name) {
    concise_kernel kernel = CONCISE_KERNEL_FASTEST;
    while (strcmp(concise_kernel_name(kernel), name) != 0)
        kernel++;
    return kernel;
}

bool has_kernel(const char *name) { return concise_kernel_available(kernel_named(name)); }

void skipped(void **state) {
    (void)state;
    skip();
}

concise_options options_for(void **state, bool wah) {
    return (concise_options){.mode = wah ? CONCISE_MODE_WAH : CONCISE_MODE_CONCISE,
                             .kernel = kernel_named(*state)};
}

void check_operations(const model *a, const model *b, const concise_options *options,
                      uint64_t *seed) {
    concise_options other_mode = {(concise_mode)!options->mode, options->kernel, {0}};
    concise_set *left = set_from_model(a, options), *unread = set_from_model(a, options), *result;
    concise_set *rights[] = {set_from_model(b, options), set_from_model(b, &other_mode), NULL};
    stored_bytes stored =
        random_below(seed, 2) ? store_sloppily(b, seed) : store_canonically(b, options->mode);
    assert_ok(concise_view(&rights[2], stored.bytes, stored.length, options));
    for (int op = 0; op < OPERATION_COUNT; op++) {
        model expected = model_combine(op, a, b);
        size_t count;
        uint32_t *words = model_words(&expected, options->mode, &count);
        for (size_t i = 0; i < COUNT_OF(rights); i++) {
            assert_ok(operations[op].make(&result, left, rights[i]));
            assert_words(result, words, count);
            assert_int_equal(operations[op].count(left, rights[i]), model_rank(&expected, MAX));
            assert_int_equal(concise_cardinality(result), model_rank(&expected, MAX));
            concise_free(result);

            assert_ok(concise_copy(&result, unread));
            if (i > 0)
                concise_rank(result, 0); /* Then it has counts and marks to keep. */
            assert_ok(operations[op].in_place(result, rights[i]));
            assert_words(result, words, count);
            concise_free(result);
        }
        if (op == OR) {
            const concise_set *sets[] = {left, rights[0], rights[1], rights[2]};
            assert_ok(concise_or_many(&result, sets, COUNT_OF(sets), NULL));
            assert_words(result, words, count);
            concise_free(result);
        }
        free(words);
        model_free(&expected);
    }
    concise_free(left);
    concise_free(unread);
    for (size_t i = 0; i < COUNT_OF(rights); i++)
        concise_free(rights[i]);
    free(stored.allocation);
}

model evenly_spread(uint64_t *seed, uint32_t count, uint32_t longest_gap) {
    model m = {0};
    for (uint32_t value = 0; count > 0; count--, value++) {
        value += random_below(seed, longest_gap + 1);
        model_append(&m, value, value);
    }
    return m;
}

const texture textures[TEXTURES] = {
    {1200, 9000, 3, 3},  {120, 2000, 3, 3},   {1, 2000, 1, 1},       {9000, 9000, 3, 3},
    {9000, 1, 60, 60},   {9000, 1, 250, 250}, {9000, 9000, 900, 90}, {9000, 20000, 1, 200},
    {300, 5000, 900, 1}, {9000, 1, 3, 3},     {9000, 1, 72, 900}};

model clustered(uint64_t *seed, uint64_t layout, texture longest, uint32_t range) {
    model m = {0};
    for (uint32_t end = 0; end < range;) {
        uint32_t value = end + 1 + random_below(&layout, longest.gap);
        end = value + 1 + random_below(&layout, longest.cluster);
        for (; value < end; value += 2 + random_below(seed, longest.hole)) {
            uint32_t first = value;
            value += random_below(seed, longest.run);
            model_append(&m, first, value < end ? value : end - 1);
        }
    }
    return m;
}

model complement_of(model m) {
    model everything = model_range(0, m.edges[m.count - 1] + 40);
    model_update(&m, XOR, &everything);
    model_free(&everything);
    return m;
}
