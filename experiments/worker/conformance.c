/* One suite for every competitor, on the awkward sets that a benchmark seldom makes. */
#include "commands.h"
#include "fatal.h"
#include "heap.h"
#include "oracle.h"

static const char *const fixed_sets[] = {"",
                                         "0",
                                         "30-32, 63-64",
                                         "0-92",
                                         "1-61, 93, 1024, 1028",
                                         "0-4500",
                                         "65530-65545, 131071, 131072",
                                         "7, 1000000-1000100, 20000000"};
static const char *const drawn_sets[] = {"uniform:n=1500,density=0.4,sets=2",
                                         "zipf:n=1500,ratio=300,sets=2"};

typedef struct {
    const competitor *c;
    workload w;
    void **sets;
} suite;

#define FAULT(...) failed_sample(WRONG_RESULT, __VA_ARGS__)

static const char *differs(const suite *s, const void *set, sorted_set expected) {
    digest d = {0};
    digest_add(&d, expected.values, expected.count);
    return set ? check_contents(s->c, set, d) : "no set was returned";
}

/* Also frees the set and the expected values. */
static const char *result_differs(const suite *s, void *set, sorted_set expected) {
    const char *fault = differs(s, set, expected);
    for (size_t i = 0; !fault && s->c->contains && i < expected.count; i += 97)
        fault = s->c->contains(set, expected.values[i]) ? NULL : "contains() misses a member";
    if (set)
        s->c->destroy(set);
    free(expected.values);
    return fault;
}

static sample check_pair(const suite *s, size_t i, size_t j) {
    sorted_set a = s->w.sets[i], b = s->w.sets[j];
    for (operation op = AND; op <= ANDNOT; op++) {
        set_operation *make = binary_function(s->c, op);
        const char *fault =
            make ? result_differs(s, make(s->sets[i], s->sets[j]), oracle_combine(op, a, b)) : NULL;
        if (fault)
            return FAULT("%s of sets %zu and %zu: %s", operation_name(op), i, j, fault);
    }
    sorted_set shared = oracle_combine(AND, a, b);
    free(shared.values);
    if (s->c->and_count && s->c->and_count(s->sets[i], s->sets[j]) != shared.count)
        return FAULT("and-count of sets %zu and %zu is wrong", i, j);
    for (size_t k = 0; s->c->contains && k < b.count; k += 1 + k / 50)
        for (uint32_t value = b.values[k]; value - b.values[k] < 2; value++)
            if (s->c->contains(s->sets[i], value) != oracle_contains(a, value))
                return FAULT("contains(%u) on set %zu is wrong", value, i);
    return (sample){.status = OK};
}

/* Builds half, appends the rest, and removes another set's values, present or not. */
static sample check_changes(const suite *s, size_t i) {
    sorted_set whole = s->w.sets[i], gone = s->w.sets[(i + 1) % s->w.count];
    size_t built = s->c->append ? whole.count / 2 : whole.count;
    void *set = s->c->build(whole.values, built);
    bool ok = set != NULL;
    for (size_t k = built; ok && k < whole.count; k++)
        ok = s->c->append(set, whole.values[k]);
    const char *fault = ok ? differs(s, set, whole) : "a call failed";
    if (fault)
        return FAULT("append to set %zu: %s", i, fault);
    gone.count = s->c->remove ? gone.count : 0;
    for (size_t k = 0; ok && k < gone.count; k++)
        ok = s->c->remove(set, gone.values[k]);
    fault = ok ? result_differs(s, set, oracle_combine(ANDNOT, whole, gone)) : "a call failed";
    return fault ? FAULT("remove from set %zu: %s", i, fault) : (sample){.status = OK};
}

static sample check_union(const suite *s, size_t count) {
    sorted_set expected = {NULL, 0};
    for (size_t i = 0; i < count; i++) {
        sorted_set wider = oracle_combine(OR, expected, s->w.sets[i]);
        free(expected.values);
        expected = wider;
    }
    const char *fault =
        result_differs(s, s->c->union_many((const void *const *)s->sets, count), expected);
    return fault ? FAULT("union-many of %zu sets: %s", count, fault) : (sample){.status = OK};
}

static sample check_limit(const suite *s) {
    uint32_t values[] = {5, s->c->max_value ? s->c->max_value : UINT32_MAX};
    sorted_set expected = oracle_combine(OR, (sorted_set){values, 2}, (sorted_set){NULL, 0});
    const char *fault = result_differs(s, s->c->build(values, 2), expected);
    return fault ? FAULT("a set with its highest value, %u: %s", values[1], fault)
                 : (sample){.status = OK};
}

static sample check_once(suite *s) {
    size_t count = s->w.count;
    for (size_t i = 0; i < count; i++) {
        s->sets[i] = s->c->build(s->w.sets[i].values, s->w.sets[i].count);
        const char *fault = differs(s, s->sets[i], s->w.sets[i]);
        if (fault)
            return FAULT("build of set %zu: %s", i, fault);
    }
    sample result = check_limit(s);
    for (size_t i = 0; i < count * count && result.status == OK; i++)
        result = check_pair(s, i / count, i % count);
    for (size_t i = 0; i < count && result.status == OK; i++)
        result = check_changes(s, i);
    for (size_t i = 1; s->c->union_many && i <= count && result.status == OK; i++)
        result = check_union(s, i);
    for (size_t i = 0; i < count && result.status == OK; i++) {
        if (differs(s, s->sets[i], s->w.sets[i]))
            return FAULT("an operation changed its operand, set %zu", i);
        s->c->destroy(s->sets[i]);
    }
    return result;
}

/* What a library keeps after the first pass is a cache. What it adds in the second is a leak. */
static sample check_twice(void *context, int request) {
    (void)request;
    sample result = check_once(context);
    uint64_t before = heap_in_use();
    if (result.status == OK)
        result = check_once(context);
    int64_t leaked = (int64_t)(heap_in_use() - before);
    return result.status == OK && leaked > 0 ? FAULT("leaks %lld bytes", (long long)leaked)
                                             : result;
}

static workload sets_up_to(uint32_t max_value) {
    workload w = {0};
    failure why;
    text_options options = {.name = "conformance", .max_value = UINT32_MAX};
    bool ok = true;
    for (size_t i = 0; i < sizeof fixed_sets / sizeof *fixed_sets; i++) {
        range_list list;
        ok = ok && text_parse(&list, fixed_sets[i], strlen(fixed_sets[i]), &options, &why) &&
             workload_add(&w, &list, options.name, &why);
    }
    for (size_t i = 0; i < sizeof drawn_sets / sizeof *drawn_sets; i++) {
        workload_spec spec;
        ok = ok && workload_parse(&spec, drawn_sets[i], &why) &&
             workload_generate(&w, &spec, 1, &why);
    }
    if (!ok)
        fatal("%s", why.message);
    for (sorted_set *set = w.sets; max_value && set < w.sets + w.count; set++)
        while (set->count > 0 && set->values[set->count - 1] > max_value)
            set->count--;
    return w;
}

int check_competitors(const bool *chosen, budget allowed) {
    size_t passed = 0, failed = 0, skipped = 0;
    for (size_t i = 0; i < competitor_count(); i++) {
        const competitor *c = competitor_at(i);
        if (chosen[i] && c->skipped) {
            printf("%-18s skipped: %s\n", c->name, c->skipped);
            skipped++;
        } else if (chosen[i]) {
            suite s = {c, sets_up_to(c->max_value), NULL};
            s.sets = new_array(s.w.count, sizeof(void *));
            worker process = worker_start(check_twice, &s, allowed);
            sample result = worker_ask(&process, 0, -1);
            worker_stop(&process);
            printf("%-18s %s%s%s\n", c->name, status_name(result.status),
                   *result.reason ? ": " : "", result.reason);
            ++*(result.status == OK ? &passed : &failed);
            free(s.sets);
            workload_free(&s.w);
        }
    }
    printf("conformance: %zu passed, %zu failed, %zu skipped\n", passed, failed, skipped);
    return failed > 0;
}
