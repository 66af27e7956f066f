/* CRoaring, in each set-up that its manual offers.
 *
 * competitor-cpu: any
 * competitor-headers: roaring/roaring.h
 * competitor-libs: -lroaring
 * competitor-variants: cow plain heap
 */
#include "competitor.h"
#include "smallest_first.h"

#include <roaring/roaring.h>
#include <stdio.h>

/* The version numbers are enums, which #if cannot see. This macro came with the renamed iterator
 * functions, after the bulk context. */
#ifdef CROARING_DEPRECATED
#define HAS_CURRENT_NAMES 1
#include <roaring/isadetection.h>
#else
#define HAS_CURRENT_NAMES 0
#define roaring_bitmap_deserialize_safe(bytes, length) roaring_bitmap_deserialize(bytes)
#define roaring_iterator_init roaring_init_iterator
#define roaring_uint32_iterator_move_equalorlarger roaring_move_uint32_iterator_equalorlarger
#define roaring_uint32_iterator_advance roaring_advance_uint32_iterator
#define roaring_uint32_iterator_read roaring_read_uint32_iterator
#endif

#define CURRENT_MAJOR_VERSION 4

#if HAS_CURRENT_NAMES
/* CRoaring's way to add a stream of values. One context serves the set being appended to, so no
 * set carries a wrapper that its users would not have. */
static struct {
    const void *set;
    roaring_bulk_context_t context;
} appending;

static void forget(const void *set) {
    if (appending.set == set)
        appending.set = NULL;
}

static bool append(void *set, uint32_t value) {
    if (appending.set != set) {
        appending.set = set;
        appending.context = (roaring_bulk_context_t){0};
    }
    roaring_bitmap_add_bulk(set, &appending.context, value);
    return true;
}
#else
static void forget(const void *set) { (void)set; }

static bool append(void *set, uint32_t value) {
    roaring_bitmap_add(set, value);
    return true;
}
#endif

#define CHUNK_MASK 0xffffu

/* A call for a range pays once about half of the values have this many more of their run to come.
 */
#define LONG_RUN 8
#define RUN_SAMPLES 16

/* From a few places, since a pass over them all would slow the sets that have no runs. */
static size_t samples_in_long_runs(const uint32_t *values, size_t count) {
    size_t found = 0;
    for (size_t i = 0; count > LONG_RUN && i < RUN_SAMPLES; i++) {
        const uint32_t *at = values + i * (count - LONG_RUN) / RUN_SAMPLES;
        found += at[LONG_RUN] - at[0] == LONG_RUN;
    }
    return found;
}

/* The first of the values for which `*value - slope * index` passes `most`, by galloping. */
static size_t first_above(const uint32_t *values, size_t count, uint32_t slope, uint32_t most) {
    size_t low = 0, step = 1;
    for (; low + step < count && values[low + step] - slope * (low + step) <= most; step *= 2)
        low += step;
    for (step /= 2; step > 0; step /= 2)
        low += low + step < count && values[low + step] - slope * (low + step) <= most ? step : 0;
    return low + 1;
}

static void add_by_runs(roaring_bitmap_t *set, const uint32_t *values, size_t count) {
    for (size_t run; count > 0; values += run, count -= run) {
        run = first_above(values, count, 1, *values);
        roaring_bitmap_add_range_closed(set, *values, values[run - 1]);
    }
}

static roaring_bitmap_t *build_by_chunks(const uint32_t *values, size_t count) {
    roaring_bitmap_t *set = roaring_bitmap_create();
    for (size_t part; set && count > 0; values += part, count -= part) {
        part = first_above(values, count, 0, *values | CHUNK_MASK);
        if (samples_in_long_runs(values, part) >= RUN_SAMPLES / 2)
            add_by_runs(set, values, part);
        else
            roaring_bitmap_add_many(set, part, values);
    }
    return set;
}

static void *build_with(const uint32_t *values, size_t count, bool has_runs) {
    if (count == 0)
        return roaring_bitmap_create();
    roaring_bitmap_t *set = has_runs && samples_in_long_runs(values, count) >= RUN_SAMPLES / 4
                                ? build_by_chunks(values, count)
                                : roaring_bitmap_of_ptr(count, values);
    if (set && has_runs)
        roaring_bitmap_run_optimize(set);
    if (set)
        roaring_bitmap_shrink_to_fit(set);
    return set;
}

static void *build(const uint32_t *values, size_t count) { return build_with(values, count, true); }
static void *build_plain(const uint32_t *values, size_t count) {
    return build_with(values, count, false);
}

static void *build_shared(const uint32_t *values, size_t count) {
    roaring_bitmap_t *set = build(values, count);
    if (set)
        roaring_bitmap_set_copy_on_write(set, true);
    return set;
}

static void destroy(void *set) {
    forget(set);
    roaring_bitmap_free(set);
}

static void iterate(const void *set, value_visitor *visit, void *context) {
    uint32_t values[BATCH_VALUES];
    roaring_uint32_iterator_t it;
    roaring_iterator_init(set, &it);
    for (size_t count = BATCH_VALUES; count == BATCH_VALUES;) {
        count = roaring_uint32_iterator_read(&it, values, BATCH_VALUES);
        visit(context, values, count);
    }
}

static uint32_t sum_one_by_one(const void *set) {
    uint32_t sum = 0;
    roaring_uint32_iterator_t it;
    for (roaring_iterator_init(set, &it); it.has_value; roaring_uint32_iterator_advance(&it))
        sum += it.current_value;
    return sum;
}

static void *set_and(const void *a, const void *b) { return roaring_bitmap_and(a, b); }
static void *set_or(const void *a, const void *b) { return roaring_bitmap_or(a, b); }
static void *set_xor(const void *a, const void *b) { return roaring_bitmap_xor(a, b); }
static void *set_andnot(const void *a, const void *b) { return roaring_bitmap_andnot(a, b); }
static void *set_not(const void *set, uint64_t universe) {
    return roaring_bitmap_flip(set, 0, universe);
}
static uint64_t and_count(const void *a, const void *b) {
    return roaring_bitmap_and_cardinality(a, b);
}
static void *union_many(const void *const *sets, size_t count) {
    return roaring_bitmap_or_many(count, (const roaring_bitmap_t **)sets);
}
static void *unite_by_heap(const void *const *sets, size_t count) {
    return roaring_bitmap_or_many_heap((uint32_t)count, (const roaring_bitmap_t **)sets);
}
static bool contains(const void *set, uint32_t value) {
    return roaring_bitmap_contains(set, value);
}
static size_t payload_bytes(const void *set) { return roaring_bitmap_portable_size_in_bytes(set); }

static bool remove_value(void *set, uint32_t value) {
    forget(set);
    roaring_bitmap_remove(set, value);
    return true;
}

static bool add(void *set, uint32_t value) {
    forget(set);
    roaring_bitmap_add(set, value);
    return true;
}

static bool add_range(void *set, uint32_t first, uint32_t last) {
    forget(set);
    roaring_bitmap_add_range_closed(set, first, last);
    return true;
}

static bool and_in_place(void *set, const void *other) {
    forget(set);
    roaring_bitmap_and_inplace(set, other);
    return true;
}

static bool or_in_place(void *set, const void *other) {
    forget(set);
    roaring_bitmap_or_inplace(set, other);
    return true;
}

static uint64_t cardinality(const void *set) { return roaring_bitmap_get_cardinality(set); }

static uint64_t chunks(const void *set) {
    return (uint64_t)((const roaring_bitmap_t *)set)->high_low_container.size;
}

/* CRoaring has no call for this. Its users start from the smallest sets, and go on in place.
 * Counting members can cost more than intersecting, so it only settles which two come first. */
static void *intersect_many(const void *const *sets, size_t count) {
    set_order order;
    order_by_size(&order, sets, count, chunks);
    if (count > 2 && chunks(set_in_order(&order, 1)) == chunks(set_in_order(&order, 2)))
        order_by_size(&order, sets, count, cardinality);
    roaring_bitmap_t *result = roaring_bitmap_and(set_in_order(&order, 0), set_in_order(&order, 1));
    for (size_t i = 2; result && i < count && !roaring_bitmap_is_empty(result); i++)
        roaring_bitmap_and_inplace(result, set_in_order(&order, i));
    return result;
}

static bool next_geq(const void *set, uint32_t value, uint32_t *member) {
    roaring_uint32_iterator_t it;
    roaring_iterator_init(set, &it);
    bool found = roaring_uint32_iterator_move_equalorlarger(&it, value);
    *member = it.current_value;
    return found;
}

static bool select_member(const void *set, uint32_t position, uint32_t *member) {
    return roaring_bitmap_select(set, position, member);
}

static void decode(const void *set, uint32_t *values, size_t count) {
    (void)count;
    roaring_bitmap_to_uint32_array(set, values);
}

static uint64_t rank(const void *set, uint32_t value) { return roaring_bitmap_rank(set, value); }
static uint64_t or_count(const void *a, const void *b) {
    return roaring_bitmap_or_cardinality(a, b);
}

static size_t store_portable(const void *set, void *bytes) {
    return bytes ? roaring_bitmap_portable_serialize(set, bytes) : payload_bytes(set);
}

/* Its native form of a very sparse set is a tag and a plain array. That of any other is longer. */
static size_t store_smaller(const void *set, void *bytes) {
    size_t native = roaring_bitmap_size_in_bytes(set);
    if (native >= payload_bytes(set))
        return store_portable(set, bytes);
    return bytes ? roaring_bitmap_serialize(set, bytes) : native;
}

#define TAG_OF_AN_ARRAY 1 /* the portable form never begins so */

static void *load(const void *bytes, size_t length) {
    roaring_bitmap_t *set = length > 0 && *(const char *)bytes == TAG_OF_AN_ARRAY
                                ? roaring_bitmap_deserialize_safe(bytes, length)
                                : roaring_bitmap_portable_deserialize_safe(bytes, length);
#if HAS_CURRENT_NAMES
    if (set && !roaring_bitmap_internal_validate(set, NULL)) {
        roaring_bitmap_free(set);
        return NULL;
    }
#endif
    return set;
}

static size_t freeze(const void *set, void *bytes) {
    if (bytes)
        roaring_bitmap_frozen_serialize(set, bytes);
    return roaring_bitmap_frozen_size_in_bytes(set);
}

static void *view(const void *bytes, size_t length) {
    return (void *)roaring_bitmap_frozen_view(bytes, length);
}

static const char *instruction_set(void) {
#if HAS_CURRENT_NAMES && CROARING_IS_X64
    int supported = croaring_hardware_support();
    return supported & ROARING_SUPPORTS_AVX512 ? "avx512"
           : supported & ROARING_SUPPORTS_AVX2 ? "avx2"
                                               : "scalar";
#else
    return NULL;
#endif
}

static void describe_croaring(competitor *c) {
    static char version[32];
    (void)snprintf(version, sizeof version, "%d.%d.%d", ROARING_VERSION_MAJOR,
                   ROARING_VERSION_MINOR, ROARING_VERSION_REVISION);
    c->kernel = instruction_set();
    c->version = version;
    c->is_outdated = ROARING_VERSION_MAJOR < CURRENT_MAJOR_VERSION;
    if (c->is_outdated)
        c->warning = "This CRoaring is old, and can be several times slower than a current one. "
                     "Install micromamba or set CROARING_PREFIX, and build again, before you cite "
                     "a comparison with it.";
#if __has_include(<croaring_for_any_cpu.h>)
    c->warning =
        "This CRoaring is conda-forge's build for any CPU. One that is built for yours can be "
        "several times as fast at rank, select and the OR of sparse sets.";
#endif
    c->is_sorted = true;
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
    c->and_in_place = and_in_place;
    c->or_in_place = or_in_place;
    c->remove = remove_value;
    c->payload_bytes = payload_bytes;
    c->or_count = or_count;
    c->intersect_many = intersect_many;
    c->decode = decode;
    c->next_geq = next_geq;
    c->rank = rank;
    c->select = select_member;
    c->cardinality = cardinality;
    c->store = store_smaller;
    c->load = load;
    c->load_trusts = !HAS_CURRENT_NAMES;
    c->store_for_view = freeze;
    c->view = view;
    c->citation = "lemire2018";
}

/* The names come from the file's, so that a copy of it can wrap another version. */
COMPETITOR(roaring) {
    describe_croaring(c);
    c->name = COMPETITOR_FILE_NAME;
    c->label = "CRoaring";
    c->description = "CRoaring, run-optimised";
    c->choices =
        "run-optimised, and built by ranges where runs are long; no copy-on-write; payload is the "
        "portable form, and stored the smaller of that and the native one; view "
        "is of the frozen form; rank and select count bits in software unless the library "
        "was built for the CPU";
    c->usage = "install CRoaring, and call roaring_bitmap_run_optimize() and "
               "roaring_bitmap_shrink_to_fit() on each set once it is built";
    c->build = build;
}

COMPETITOR(roaring_cow) {
    describe_croaring(c);
    c->name = COMPETITOR_FILE_NAME "-cow";
    c->label = "CRoaring COW";
    c->description = "CRoaring, run-optimised, with copy-on-write";
    c->choices = "results share their operands' containers, by copy-on-write; stored is always the "
                 "portable form, which can be quicker to load";
    c->usage = "install CRoaring, and call roaring_bitmap_run_optimize(), "
               "roaring_bitmap_shrink_to_fit() and roaring_bitmap_set_copy_on_write() on each set";
    c->store = store_portable;
    c->setup_of = COMPETITOR_FILE_NAME;
    c->build = build_shared;
    c->view = NULL; /* CRoaring crashes as it freezes a shared container */
}

COMPETITOR(roaring_plain) {
    describe_croaring(c);
    c->name = COMPETITOR_FILE_NAME "-plain";
    c->label = "CRoaring plain";
    c->description = "CRoaring, without run_optimize";
    c->choices = "no run_optimize, and so no run containers";
    c->usage = "install CRoaring, and do not call roaring_bitmap_run_optimize()";
    c->setup_of = COMPETITOR_FILE_NAME;
    c->build = build_plain;
}

COMPETITOR(roaring_heap) {
    describe_croaring(c);
    c->name = COMPETITOR_FILE_NAME "-heap";
    c->label = "CRoaring heap";
    c->description = "CRoaring, run-optimised, with or_many_heap";
    c->choices = "union-many is or_many_heap, where the other set-ups have or_many";
    c->usage = "install CRoaring, call roaring_bitmap_run_optimize() on each set, and unite many "
               "with roaring_bitmap_or_many_heap()";
    c->setup_of = COMPETITOR_FILE_NAME;
    c->build = build;
    c->union_many = unite_by_heap;
}
