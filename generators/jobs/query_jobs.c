#include "generators/workload.h"

#include "formats/value_order.h"

#include <stdlib.h>

#define SEEDED_QUERIES 200
#define FEWEST_SEEDED_TERMS 2
#define MOST_SEEDED_TERMS 4

/* Keeps these draws apart from those of any generator. */
#define SEEDED_QUERIES_KEY 0x71756572

/* A longer query goes on from the result of so many, so that it holds few results at once. */
#define TERMS_AT_ONCE 16u
#define SLOTS_AT_ONCE (TERMS_AT_ONCE + 3)

typedef struct {
    uint32_t slot;
    uint64_t values; /* at most */
    bool is_negated;
} operand;

/* As a database would: the smallest first, and what is taken away last. */
static int in_order_of_use(const void *a, const void *b) {
    const operand *x = a, *y = b;
    if (x->is_negated != y->is_negated)
        return x->is_negated - y->is_negated;
    return x->values != y->values ? (x->values > y->values) - (x->values < y->values)
                                  : (x->slot > y->slot) - (x->slot < y->slot);
}

/* The terms that are combined at once. */
typedef struct {
    operand operands[TERMS_AT_ONCE + 1];
    size_t count, kept; /* all, and those that are not negated */
    uint32_t free_slot, result;
    bool is_long; /* the query, whose differences then take turns in two slots */
} batch;

static bool add_term(workload *w, batch *b, const uint32_t *sets, const query_term *term,
                     failure *why) {
    operand *next = &b->operands[b->count++];
    *next = (operand){term->count > 1 ? b->free_slot++ : sets[0], 0, term->is_negated};
    for (size_t i = 0; i < term->count; i++)
        next->values += w->sets[sets[i]].count;
    b->kept += !term->is_negated;
    return term->count == 1 || job_add_of_all(&w->job, (job_step){STEP_OR, .target = next->slot},
                                              sets, term->count, why);
}

/* The result is counted if it is the last. */
static bool combine(job *j, batch *b, bool is_last, failure *why) {
    uint32_t slots[TERMS_AT_ONCE + 1] = {0};
    size_t count = b->count, kept = b->kept;
    qsort(b->operands, count, sizeof *b->operands, in_order_of_use);
    for (size_t i = 0; i < count; i++)
        slots[i] = b->operands[i].slot;
    if (count == kept && kept <= 2)
        return job_add(j,
                       (job_step){kept == 1 ? STEP_COUNT : STEP_AND_COUNT, true, 0, slots[0],
                                  slots[kept - 1], 0},
                       why);
    if (kept > 1 &&
        !job_add_of_all(j, (job_step){STEP_AND, is_last && count == kept, .target = b->free_slot},
                        slots, kept, why))
        return false;
    b->result = kept > 1 ? b->free_slot++ : slots[0];
    for (size_t i = kept; i < count; i++) {
        uint32_t target = b->free_slot + (uint32_t)(b->is_long ? i % 2 : i - kept);
        if (!job_add(
                j,
                (job_step){STEP_ANDNOT, is_last && i + 1 == count, target, b->result, slots[i], 0},
                why))
            return false;
        b->result = target;
    }
    return true;
}

static bool add_query(workload *w, const uint32_t *sets, const query_term *terms, size_t count,
                      failure *why) {
    for (size_t i = 0; i < count; i++)
        if (terms[i].count == 0 && !terms[i].is_negated)
            return true;                  /* nothing can match */
    bool is_long = count > TERMS_AT_ONCE; /* and so its negated terms wait for a second pass */
    batch b = {.free_slot = (uint32_t)w->count, .is_long = is_long};
    for (size_t i = 0, batches = 0, taken = 0; i < count << is_long; i++) {
        const query_term *term = &terms[i % count];
        if (term->count == 0 || (is_long && term->is_negated != (i >= count)))
            continue;
        if (taken > 0 && taken % TERMS_AT_ONCE == 0) {
            if (!combine(&w->job, &b, false, why))
                return false;
            uint32_t first_free = (uint32_t)(w->count + ++batches % 2 * SLOTS_AT_ONCE);
            b = (batch){{{b.result, 0, false}}, 1, 1, first_free, .is_long = true};
        }
        taken++;
        if (!add_term(w, &b, sets + term->first, term, why))
            return false;
    }
    return b.kept == 0 || combine(&w->job, &b, true, why);
}

bool add_query_job(workload *w, const query_list *queries, failure *why) {
    w->job.remedy = "use fewer queries";
    const query_term *terms = queries->terms;
    for (size_t first = 0, end = 0; first < queries->term_count; first = end) {
        while (end < queries->term_count && terms[end].line == terms[first].line)
            end++;
        w->job.queries++;
        if (!add_query(w, queries->sets, terms + first, end - first, why))
            return false;
    }
    return w->job.step_count > 0 || FAIL(why, "%s: no query can match any row", w->job.name);
}

/* Chooses some of the sets that hold a random row, and returns how many. The row is drawn from a
 * set, so there is always that one. */
static size_t draw_terms(const workload *w, twister *t, uint32_t *chosen) {
    uint64_t position = twister_below(t, w->values);
    const sorted_set *home = w->sets;
    for (; position >= home->count; home++)
        position -= home->count;
    size_t wanted =
        FEWEST_SEEDED_TERMS + twister_below(t, MOST_SEEDED_TERMS - FEWEST_SEEDED_TERMS + 1);
    size_t seen = 0;
    for (uint32_t i = 0; i < w->count; i++) {
        if (!bsearch(&home->values[position], w->sets[i].values, w->sets[i].count, sizeof(uint32_t),
                     by_value))
            continue;
        size_t place = seen < wanted ? seen : twister_below(t, seen + 1);
        if (place < wanted)
            chosen[place] = i;
        seen++;
    }
    return seen < wanted ? seen : wanted;
}

bool add_seeded_query_job(workload *w, uint64_t seed, failure *why) {
    twister t;
    twister_seed_with_key(
        &t, (uint32_t[]){(uint32_t)seed, (uint32_t)(seed >> 32), SEEDED_QUERIES_KEY}, 3);
    query_list queries = {0};
    bool ok = true;
    for (size_t line = 1; ok && line <= SEEDED_QUERIES; line++) {
        uint32_t chosen[MOST_SEEDED_TERMS];
        for (size_t i = 0, count = draw_terms(w, &t, chosen); ok && i < count; i++)
            ok = queries_add_term(&queries, line, false) && queries_add_set(&queries, chosen[i]);
    }
    ok = ok ? add_query_job(w, &queries, why)
            : FAIL(why, "%s: out of memory for its job", w->job.name);
    queries_free(&queries);
    return ok;
}
