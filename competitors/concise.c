/* libconcise, in each mode and kernel that the experiments tell apart.
 *
 * competitor-cpu: any
 */
#include "competitor.h"
#include "instructions.h"

#include <concise.h>
#include <string.h>

static void *build_with(const uint32_t *values, size_t count, const concise_options *options) {
    concise_set *set;
    concise_from_sorted(&set, values, count, options);
    return set;
}

static void destroy(void *set) { concise_free(set); }

static void iterate(const void *set, value_visitor *visit, void *context) {
    uint32_t values[BATCH_VALUES];
    concise_iterator it = concise_begin(set);
    for (size_t count = BATCH_VALUES; count == BATCH_VALUES;) {
        count = concise_read(&it, values, BATCH_VALUES);
        visit(context, values, count);
    }
}

static uint32_t sum_one_by_one(const void *set) {
    uint32_t sum = 0;
    concise_iterator it = concise_begin(set);
    for (uint32_t value; concise_next(&it, &value);)
        sum += value;
    return sum;
}

#define OPERATION(name)                                            \
    static void *set_##name(const void *left, const void *right) { \
        concise_set *result;                                       \
        concise_##name(&result, left, right);                      \
        return result;                                             \
    }
OPERATION(and)
OPERATION(or)
OPERATION(xor)
OPERATION(andnot)

static void *set_not(const void *set, uint64_t universe) {
    concise_set *result;
    concise_not(&result, set, (uint32_t)universe);
    return result;
}

static bool add_range(void *set, uint32_t first, uint32_t last) {
    return !concise_add_range(set, first, last);
}

static void *union_many(const void *const *sets, size_t count) {
    concise_set *result;
    concise_or_many(&result, (const concise_set *const *)sets, count, NULL);
    return result;
}

static void *intersect_many(const void *const *sets, size_t count) {
    concise_set *result;
    concise_and_many(&result, (const concise_set *const *)sets, count, NULL);
    return result;
}

static bool next_geq(const void *set, uint32_t value, uint32_t *member) {
    concise_iterator it = concise_begin(set);
    concise_skip_to(&it, value);
    return concise_next(&it, member);
}

static bool select_member(const void *set, uint32_t position, uint32_t *member) {
    return concise_select(set, position, member);
}

static void decode(const void *set, uint32_t *values, size_t count) {
    concise_to_array(set, values, count + DECODE_SLACK);
}

static size_t store(const void *set, void *bytes) {
    size_t length = concise_serialized_size(set);
    if (bytes)
        concise_serialize(set, bytes, length);
    return length;
}

static void *load_with(const void *bytes, size_t length, const concise_options *options) {
    concise_set *set;
    concise_deserialize(&set, bytes, length, options);
    return set;
}

static void *view_with(const void *bytes, size_t length, const concise_options *options) {
    concise_set *set;
    concise_view(&set, bytes, length, options);
    return set;
}

static uint64_t cardinality(const void *set) { return concise_cardinality(set); }
static uint64_t rank(const void *set, uint32_t value) { return concise_rank(set, value); }
static uint64_t or_count(const void *a, const void *b) { return concise_or_count(a, b); }
static uint64_t and_count(const void *a, const void *b) { return concise_and_count(a, b); }
static bool contains(const void *set, uint32_t value) { return concise_contains(set, value); }
static bool append(void *set, uint32_t value) { return !concise_append(set, value); }
static bool add(void *set, uint32_t value) { return !concise_add(set, value); }
static bool and_in_place(void *set, const void *other) { return !concise_and_in_place(set, other); }
static bool or_in_place(void *set, const void *other) { return !concise_or_in_place(set, other); }
static bool remove_value(void *set, uint32_t value) { return !concise_remove(set, value); }
static size_t payload_bytes(const void *set) { return concise_word_count(set) * sizeof(uint32_t); }

static void describe_variant(competitor *c, concise_options *options) {
    static const concise_kernel widest[] = {[PORTABLE] = CONCISE_KERNEL_PORTABLE,
                                            [AVX2] = CONCISE_KERNEL_AVX2,
                                            [AVX512] = CONCISE_KERNEL_AVX512};
    if (options->kernel == CONCISE_KERNEL_FASTEST)
        options->kernel = widest[competitor_instructions];
    c->is_ours = true;
    c->variant_of = strcmp(c->name, "concise") != 0 ? "concise" : NULL;
    c->citation = options->mode == CONCISE_MODE_WAH ? "wu2006" : "colantonio2010";
    c->choices = "payload and stored are the words, without the index that load and view make; the "
                 "first reader fills in its counts and marks";
    c->usage = options->mode == CONCISE_MODE_WAH
                   ? "install libconcise with `make install`, and give each set CONCISE_MODE_WAH"
                   : "install libconcise with `make install`, and keep its default options";
    c->view_validates = true;
    c->destroy = destroy;
    c->iterate = iterate;
    c->sum_one_by_one = sum_one_by_one;
    c->set_and = set_and;
    c->set_or = set_or;
    c->set_xor = set_xor;
    c->set_andnot = set_andnot;
    c->set_not = set_not;
    c->add_range = add_range;
    c->and_count = and_count;
    c->union_many = union_many;
    c->contains = contains;
    c->append = append;
    c->add = add;
    c->or_count = or_count;
    c->intersect_many = intersect_many;
    c->decode = decode;
    c->next_geq = next_geq;
    c->rank = rank;
    c->select = select_member;
    c->store = store;
    c->cardinality = cardinality;
    c->and_in_place = and_in_place;
    c->or_in_place = or_in_place;
    c->remove = remove_value;
    c->payload_bytes = payload_bytes;
    c->version = concise_version();
    c->max_value = CONCISE_MAX_VALUE;
    c->is_sorted = true;
    concise_set *probe;
    concise_status status = concise_create(&probe, options);
    if (status != CONCISE_OK)
        c->skipped = concise_status_message(status);
    else if (options->kernel > widest[competitor_instructions])
        c->skipped = "--isa rules out its kernel";
    else
        c->kernel = concise_kernel_name(options->kernel);
    concise_free(probe);
}

#define VARIANT(identifier, its_name, its_label, its_mode, its_kernel, its_description)    \
    static concise_options identifier##_options = {.mode = CONCISE_MODE_##its_mode,        \
                                                   .kernel = CONCISE_KERNEL_##its_kernel}; \
    static void *build_##identifier(const uint32_t *values, size_t count) {                \
        return build_with(values, count, &identifier##_options);                           \
    }                                                                                      \
    static void *load_##identifier(const void *bytes, size_t length) {                     \
        return load_with(bytes, length, &identifier##_options);                            \
    }                                                                                      \
    static void *view_##identifier(const void *bytes, size_t length) {                     \
        return view_with(bytes, length, &identifier##_options);                            \
    }                                                                                      \
    COMPETITOR(identifier) {                                                               \
        c->name = its_name;                                                                \
        c->label = its_label;                                                              \
        c->description = its_description;                                                  \
        c->build = build_##identifier;                                                     \
        c->load = load_##identifier;                                                       \
        c->view = view_##identifier;                                                       \
        describe_variant(c, &identifier##_options);                                        \
    }

VARIANT(tuned, "concise", "CONCISE", CONCISE, FASTEST, "CONCISE, fastest kernel")
VARIANT(wah, "wah", "WAH", WAH, FASTEST, "WAH mode, fastest kernel")
VARIANT(paper, "concise-paper", "CONCISE (paper)", CONCISE, PAPER,
        "CONCISE by the paper's Figure 3")
VARIANT(wah_paper, "wah-paper", "WAH (paper)", WAH, PAPER, "WAH mode by the paper's Figure 3")
VARIANT(avx2, "concise-avx2", "CONCISE (AVX2)", CONCISE, AVX2, "CONCISE, AVX2 kernel")
VARIANT(portable, "concise-portable", "CONCISE (portable)", CONCISE, PORTABLE,
        "CONCISE, portable kernel")
