#include "collections.h"

#include "formats/value_order.h"

static uint64_t mix(uint64_t x) {
    x = (x ^ x >> 30) * 0xbf58476d1ce4e5b9u;
    x = (x ^ x >> 27) * 0x94d049bb133111ebu;
    return x ^ x >> 31;
}

static int order_of(uint64_t a, uint64_t b) { return (a > b) - (a < b); }

static int by_lot(const void *a, const void *b) {
    return order_of(((const chosen_set *)a)->lot, ((const chosen_set *)b)->lot);
}

static int by_place(const void *a, const void *b) {
    return order_of(((const chosen_set *)a)->place, ((const chosen_set *)b)->place);
}

static bool check_limits(const selection *s, uint64_t values, uint64_t sets, failure *why) {
    if (s->is_undirected && sets > WORKLOAD_MAX_SETS)
        return FAIL(why, "%s: it passes the limit of 2^24 nodes, and a job cannot be sampled",
                    s->name);
    if (s->is_whole)
        return values <= WORKLOAD_MAX_VALUES * (s->is_undirected ? READ_PER_EDGE : 1) ||
               FAIL(why, "%s: it passes the limit of 2^27 values, and a job cannot be sampled",
                    s->name);
    return (values <= WORKLOAD_MAX_VALUES && sets <= WORKLOAD_MAX_SETS) ||
           FAIL(why, "%s: the workload passes the limit of 2^27 values or 2^24 sets; %s", s->name,
                s->rules.max_sets ? "lower --max-sets" : "--max-sets N keeps a sample");
}

static void keep_lowest_lots(selection *s) {
    if (!s->rules.max_sets || s->count <= s->rules.max_sets)
        return;
    qsort(s->sets, s->count, sizeof *s->sets, by_lot);
    while (s->count > s->rules.max_sets && s->sets[s->count - 1].lot > 0)
        s->values -= s->sets[--s->count].count;
}

bool selection_offer(selection *s, uint64_t place, uint64_t count, failure *why) {
    s->offered++;
    bool is_named =
        s->named_count > 0 && place <= UINT32_MAX &&
        bsearch(&(uint32_t){(uint32_t)place}, s->named, s->named_count, sizeof *s->named, by_value);
    if (count < s->rules.min_values && !is_named) {
        s->too_small++;
        return true;
    }
    if (s->count / 2 >= s->rules.max_sets + s->named_count)
        keep_lowest_lots(s);
    if (s->count == s->capacity) {
        chosen_set *grown = room_for_one_more(s->sets, s->capacity++, sizeof *grown);
        if (!grown)
            return FAIL(why, "%s: out of memory", s->name);
        s->sets = grown;
    }
    uint64_t lot = mix(mix(s->rules.seed + 1) + place * 0x9e3779b97f4a7c15u);
    s->sets[s->count++] = (chosen_set){place, is_named ? 0 : lot, .count = count};
    s->values += count;
    return s->rules.max_sets || check_limits(s, s->values, s->count, why);
}

bool selection_foresee(const selection *s, uint64_t values, uint64_t sets, failure *why) {
    return s->is_preview || s->rules.max_sets || s->rules.min_values > 1 ||
           check_limits(s, values, sets, why);
}

static bool require_values(const selection *s, failure *why) {
    if (s->values == 0 && s->too_small > 0)
        return FAIL(why, "%s: no set has %llu values or more; lower --min-values", s->name,
                    (unsigned long long)s->rules.min_values);
    return s->values > 0 || FAIL(why, "%s: the collection holds no values", s->name);
}

bool selection_settle(selection *s, failure *why) {
    keep_lowest_lots(s);
    if (!require_values(s, why) || !check_limits(s, s->values, s->count, why))
        return false;
    qsort(s->sets, s->count, sizeof *s->sets, by_place);
    s->is_settled = true;
    for (chosen_set *set = s->sets; set < s->sets + s->count; set++)
        if (!(set->values = malloc((set->count + 1) * sizeof *set->values)))
            return FAIL(why, "%s: out of memory for its %llu values", s->name,
                        (unsigned long long)s->values);
    return true;
}

chosen_set *selection_at(const selection *s, uint64_t place) {
    if (!s->is_settled)
        return NULL;
    return bsearch(&(chosen_set){.place = place}, s->sets, s->count, sizeof *s->sets, by_place);
}

void fill_range(void *context, uint32_t first, uint32_t last) {
    chosen_set *set = context;
    size_t end = set->filled + (last - first) + 1;
    for (size_t i = set->filled; i < end && i < set->count; i++)
        set->values[i] = first++;
    set->filled = end;
}

static void make_ascending(chosen_set *set) {
    size_t kept = 1;
    while (kept < set->count && set->values[kept - 1] < set->values[kept])
        kept++;
    if (kept < set->count)
        set->count = sort_distinct(set->values, set->count);
}

bool selection_finish(selection *s, failure *why) {
    for (size_t i = 0; i < s->count; i++)
        if (s->sets[i].filled != s->sets[i].count)
            return FAIL(why, "%s: it changed while it was being read", s->name);
    size_t kept = 0;
    s->values = 0;
    for (chosen_set *set = s->sets; set < s->sets + s->count; set++) {
        make_ascending(set);
        if (set->count < s->rules.min_values && set->lot > 0) {
            s->too_small++;
            free(set->values);
            continue;
        }
        s->values += set->count;
        s->sets[kept++] = *set;
    }
    s->count = kept;
    return require_values(s, why);
}

void selection_free(selection *s) {
    for (size_t i = 0; i < s->count; i++)
        free(s->sets[i].values);
    free(s->sets);
}
