/* Mines frequent itemsets with Eclat. Each frequent item has the set of its transactions. The job
 * intersects, counts, and goes deeper from each result that reaches the support. */
#include "generators/workload.h"

#include <math.h>
#include <stdlib.h>

#define DEEPEST 24 /* every subset of so many items is frequent too, which passes the limit */

typedef struct {
    uint32_t item, transaction;
} occurrence;

static int by_item(const void *a, const void *b) {
    const occurrence *x = a, *y = b;
    return x->item != y->item
               ? (x->item > y->item) - (x->item < y->item)
               : (x->transaction > y->transaction) - (x->transaction < y->transaction);
}

typedef struct {
    const occurrence *first;
    size_t count;
} item_run;

static int by_support(const void *a, const void *b) {
    const item_run *x = a, *y = b;
    return x->count != y->count ? (x->count > y->count) - (x->count < y->count)
                                : by_item(x->first, y->first);
}

static bool add_items(workload *w, item_run *runs, size_t count) {
    qsort(runs, count, sizeof *runs, by_support);
    if (!(w->sets = calloc(count + 1, sizeof *w->sets)))
        return false;
    for (const item_run *run = runs; run < runs + count; run++) {
        uint32_t *values = calloc(run->count, sizeof *values);
        if (!values)
            return false;
        for (size_t i = 0; i < run->count; i++)
            values[i] = run->first[i].transaction;
        w->sets[w->count++] = (sorted_set){values, run->count};
        w->values += run->count;
        w->highest = values[run->count - 1] > w->highest ? values[run->count - 1] : w->highest;
    }
    return true;
}

/* The items that reach the support, in ascending order of theirs. */
static bool index_items(workload *w, const workload *transactions) {
    occurrence *all = calloc(transactions->values + 1, sizeof *all), *next = all;
    item_run *runs = all ? calloc(transactions->values + 1, sizeof *runs) : NULL;
    size_t count = 0;
    for (uint32_t t = 0; runs && t < transactions->count; t++)
        for (size_t i = 0; i < transactions->sets[t].count; i++)
            *next++ = (occurrence){transactions->sets[t].values[i], t};
    if (runs)
        qsort(all, transactions->values, sizeof *all, by_item);
    for (const occurrence *first = all, *end = all; runs && first < next; first = end) {
        while (end < next && end->item == first->item)
            end++;
        if ((uint64_t)(end - first) >= w->job.support)
            runs[count++] = (item_run){first, (size_t)(end - first)};
    }
    bool ok = runs && add_items(w, runs, count);
    free(all);
    free(runs);
    return ok;
}

typedef struct {
    job *j;
    uint8_t *has; /* for each transaction, whether it has the prefix at hand */
    failure *why;
} miner;

static void mark(const miner *m, sorted_set set, uint8_t has) {
    for (size_t i = 0; i < set.count; i++)
        m->has[set.values[i]] = has;
}

/* The marked ones of the set. The values are NULL if memory ran out. */
static sorted_set marked_in(const miner *m, sorted_set set) {
    sorted_set shared = {malloc((set.count + 1) * sizeof(uint32_t)), 0};
    for (size_t i = 0; shared.values && i < set.count; i++) {
        shared.values[shared.count] = set.values[i];
        shared.count += m->has[set.values[i]];
    }
    return shared;
}

/* The sets lie in the slots from `first` on. Their extensions go in the slots after those. */
// NOLINTNEXTLINE(misc-no-recursion): the depth is bounded
static bool mine(const miner *m, const sorted_set *sets, uint32_t count, uint32_t first,
                 unsigned depth) {
    uint64_t at_least = m->j->step_count + (uint64_t)count * (count - !!count) / 2;
    if (!job_check_length(m->j, depth < DEEPEST ? at_least : UINT64_MAX, m->why))
        return false;
    sorted_set *deeper = count > 1 ? calloc(count, sizeof *deeper) : NULL;
    bool ok = deeper || count <= 1 || FAIL(m->why, "%s: out of memory for its job", m->j->name);
    for (uint32_t a = 0; ok && a + 1 < count; a++) {
        uint32_t found = 0;
        mark(m, sets[a], 1);
        for (uint32_t b = a + 1; ok && b < count; b++) {
            sorted_set shared = marked_in(m, sets[b]);
            ok = shared.values ? job_add(m->j,
                                         (job_step){STEP_AND, true, first + count + found,
                                                    first + a, first + b, 0},
                                         m->why)
                               : FAIL(m->why, "%s: out of memory for its job", m->j->name);
            if (shared.count >= m->j->support)
                deeper[found++] = shared;
            else
                free(shared.values);
        }
        mark(m, sets[a], 0);
        ok = ok && mine(m, deeper, found, first + count, depth + 1);
        while (found > 0)
            free(deeper[--found].values);
    }
    free(deeper);
    return ok;
}

/* 0 if the text is neither a count nor a share. */
static uint64_t support_in(const char *text, size_t transactions) {
    if (!is_digit(*text) && *text != '.')
        return 0;
    char *end;
    double number = strtod(text, &end), slack = 1e-7; /* 7% of 100 is 7, however it rounds */
    double whole = strcmp(end, "%") == 0 ? 100 : 1;
    if (number > 0 && (whole > 1 ? number <= whole : number < 1 && !*end))
        return (uint64_t)fmax(1, ceil(number * (double)transactions / whole - slack));
    return number >= 1 && number <= UINT32_MAX && number == floor(number) && !*end
               ? (uint64_t)number
               : 0;
}

bool load_itemsets(workload *w, const workload_spec *spec, const workload_options *options,
                   failure *why) {
    if (support_in(spec->options.support, 1) == 0)
        return FAIL(
            why,
            "%s: itemsets: needs a support, such as the count 50, the share 0.8, or the same as in "
            "itemsets,support=80%%:%s",
            spec->path, spec->path);
    workload transactions = {0};
    bool ok = workload_read(&transactions, spec, options, why);
    w->account = transactions.account;
    w->job.support = support_in(spec->options.support, transactions.count);
    w->job.remedy = "raise support=";
    miner m = {&w->job, ok ? calloc(transactions.count, 1) : NULL, why};
    ok = ok &&
         ((m.has && index_items(w, &transactions)) || FAIL(why, "%s: out of memory", spec->path));
    workload_free(&transactions);
    ok = ok &&
         (w->count > 1 ||
          FAIL(why, "%s: fewer than two items reach a support of %llu; lower support=", spec->path,
               (unsigned long long)w->job.support)) &&
         mine(&m, w->sets, (uint32_t)w->count, 0, 1);
    free(m.has);
    return ok;
}
