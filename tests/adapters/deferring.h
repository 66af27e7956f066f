/* Competitors for the simulated core that differ from `eager` only in when they do their work. Each
 * set operation costs 30,000 cycles in all, and each edit 3,000. */
#ifndef TESTS_DEFERRING_H
#define TESTS_DEFERRING_H

#define COMBINING_CYCLES 30000
#define EDITING_CYCLES 3000
#define LOOKUP_CYCLES 300
#define INDEXING_CYCLES 60000
#define CYCLES_TO_READ_A_VALUE 100
#define SHARE_DONE_AT_ONCE 10
#define BODY_BYTES 2048
#define INDEX_BYTES 4096
#define POOL_BYTES (1 << 20)

static struct { bool delays_results, delays_edits, settles_only_for_lookups, has_index; } behaviour;

typedef struct {
    uint32_t *values;
    size_t count;
    uint64_t debt; /* The next read spends so many cycles. */
    void *body;    /* A lazy result takes this memory only at its first read. */
    void *index;
} owing_set;

static void settle(const void *handle) {
    owing_set *set = (owing_set *)handle;
    SPEND(set->debt);
    set->debt = 0;
    set->body = set->body ? set->body : malloc(BODY_BYTES);
}

static void spend_or_owe(owing_set *set, uint64_t cycles, bool delays) {
    SPEND(delays ? cycles / SHARE_DONE_AT_ONCE : cycles);
    set->debt += delays ? cycles - cycles / SHARE_DONE_AT_ONCE : 0;
}

static owing_set *new_owing_set(size_t room) {
    owing_set *set = calloc(1, sizeof *set);
    if (!set || !(set->values = malloc((room + 1) * sizeof *set->values)))
        abort();
    return set;
}

static void *build_owing(const uint32_t *values, size_t count) {
    owing_set *set = new_owing_set(count);
    for (; set->count < count; set->count++)
        set->values[set->count] = values[set->count];
    SPEND(COMBINING_CYCLES);
    settle(set);
    return set;
}

static void destroy_owing(void *handle) {
    owing_set *set = handle;
    free(set->values);
    free(set->body);
    free(set->index);
    free(set);
}

static void iterate_owing(const void *handle, value_visitor *visit, void *context) {
    const owing_set *set = handle;
    if (!behaviour.settles_only_for_lookups)
        settle(set);
    SPEND(CYCLES_TO_READ_A_VALUE * set->count);
    visit(context, set->values, set->count);
}

static bool holds(const owing_set *set, uint32_t value) {
    for (size_t i = 0; i < set->count; i++)
        if (set->values[i] == value)
            return true;
    return false;
}

static bool contains_owing(const void *handle, uint32_t value) {
    owing_set *set = (owing_set *)handle;
    settle(set);
    if (behaviour.has_index && !set->index) {
        set->index = malloc(INDEX_BYTES);
        SPEND(INDEXING_CYCLES);
    }
    SPEND(LOOKUP_CYCLES);
    return holds(set, value);
}

static uint64_t count_owing(const void *set) { return ((const owing_set *)set)->count; }

static void put_in(owing_set *set, uint32_t value) {
    if (!(set->values = realloc(set->values, (set->count + 1) * sizeof *set->values)))
        abort();
    set->values[set->count++] = value;
}

static void put_in_all(owing_set *set, const owing_set *other) {
    for (size_t i = 0; i < other->count; i++)
        if (!holds(set, other->values[i]))
            put_in(set, other->values[i]);
}

static void *unite_owing(const void *left, const void *right) {
    owing_set *result = new_owing_set(0);
    put_in_all(result, left);
    put_in_all(result, right);
    spend_or_owe(result, COMBINING_CYCLES, behaviour.delays_results);
    if (!behaviour.delays_results)
        settle(result);
    return result;
}

static bool unite_owing_in_place(void *set, const void *other) {
    put_in_all(set, other);
    spend_or_owe(set, COMBINING_CYCLES,
                 behaviour.delays_edits && !behaviour.settles_only_for_lookups);
    return true;
}

/* An edit discards the index. */
static bool add_owing(void *handle, uint32_t value) {
    owing_set *set = handle;
    put_in(set, value);
    free(set->index);
    set->index = NULL;
    spend_or_owe(set, EDITING_CYCLES, behaviour.delays_edits);
    return true;
}

static void make_pool(uint64_t universe) {
    static void *volatile pool;
    (void)universe;
    pool = pool ? pool : malloc(POOL_BYTES);
}

static competitor owing_competitor(const char *name) {
    memset(&behaviour, 0, sizeof behaviour);
    return (competitor){name,
                        build_owing,
                        destroy_owing,
                        iterate_owing,
                        .set_or = unite_owing,
                        .or_in_place = unite_owing_in_place,
                        .contains = contains_owing,
                        .add = add_owing,
                        .cardinality = count_owing};
}

COMPETITOR(eager) { *c = owing_competitor("eager"); }

COMPETITOR(lazy) {
    *c = owing_competitor("lazy");
    behaviour.delays_results = true;
}

COMPETITOR(buffered) {
    *c = owing_competitor("buffered");
    behaviour.delays_edits = true;
}

COMPETITOR(unsorted) {
    *c = owing_competitor("unsorted");
    behaviour.delays_edits = behaviour.settles_only_for_lookups = true;
}

COMPETITOR(indexed) {
    *c = owing_competitor("indexed");
    behaviour.has_index = true;
}

COMPETITOR(pooled) {
    *c = owing_competitor("pooled");
    c->prepare = make_pool;
}

COMPETITOR(uncounted) {
    *c = owing_competitor("uncounted");
    c->cardinality = NULL;
}

COMPETITOR(lazy_uncounted) {
    *c = owing_competitor("lazy-uncounted");
    c->cardinality = NULL;
    behaviour.delays_results = true;
}

#endif
