#include "query_jobs.h"

#include "formats/value_order.h"

#include <stdlib.h>

#define SEEDED_QUERIES 200
#define FEWEST_SEEDED_TERMS 2
#define MOST_SEEDED_TERMS 4

/* Keeps these draws apart from those of any generator. */
#define SEEDED_QUERIES_KEY 0x71756572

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

/* `slots` is room for `count` of them. The first `kept` are not negated. */
static bool add_count(job *j, const operand *operands, size_t kept, size_t count, uint32_t *slots,
                      uint32_t free_slot, failure *why) {
    for (size_t i = 0; i < count; i++)
        slots[i] = operands[i].slot;
    if (count == kept && kept <= 2)
        return job_add(j,
                       (job_step){kept == 1 ? STEP_COUNT : STEP_AND_COUNT, true, 0, slots[0],
                                  slots[kept - 1], 0},
                       why);
    if (kept > 1 && !job_add_of_all(j, (job_step){STEP_AND, count == kept, .target = free_slot},
                                    slots, kept, why))
        return false;
    uint32_t so_far = kept > 1 ? free_slot++ : slots[0];
    for (size_t i = kept; i < count; so_far = free_slot++, i++)
        if (!job_add(j, (job_step){STEP_ANDNOT, i + 1 == count, free_slot, so_far, slots[i], 0},
                     why))
            return false;
    return true;
}

static bool add_query(workload *w, const query_list *queries, const query_term *terms, size_t count,
                      operand *operands, uint32_t *slots, failure *why) {
    for (size_t i = 0; i < count; i++)
        if (terms[i].count == 0 && !terms[i].is_negated)
            return true; /* nothing can match */
    uint32_t free_slot = (uint32_t)w->count;
    size_t used = 0, kept = 0;
    for (const query_term *term = terms; term < terms + count; term++) {
        const uint32_t *sets = queries->sets + term->first;
        if (term->count == 0)
            continue;
        operand *next = &operands[used++];
        *next = (operand){term->count > 1 ? free_slot++ : sets[0], 0, term->is_negated};
        for (size_t i = 0; i < term->count; i++)
            next->values += w->sets[sets[i]].count;
        kept += !term->is_negated;
        if (term->count > 1 && !job_add_of_all(&w->job, (job_step){STEP_OR, .target = next->slot},
                                               sets, term->count, why))
            return false;
    }
    qsort(operands, used, sizeof *operands, in_order_of_use);
    return kept == 0 || add_count(&w->job, operands, kept, used, slots, free_slot, why);
}

bool add_query_job(workload *w, const query_list *queries, failure *why) {
    operand *operands = calloc(queries->term_count + 1, sizeof *operands);
    uint32_t *slots = calloc(queries->term_count + 1, sizeof *slots);
    w->job.remedy = "use fewer queries";
    bool ok = (operands && slots) || FAIL(why, "%s: out of memory for its job", w->job.name);
    const query_term *terms = queries->terms;
    for (size_t first = 0, end = 0; ok && first < queries->term_count; first = end) {
        while (end < queries->term_count && terms[end].line == terms[first].line)
            end++;
        ok = add_query(w, queries, terms + first, end - first, operands, slots, why);
    }
    free(operands);
    free(slots);
    return ok &&
           (w->job.step_count > 0 || FAIL(why, "%s: no query can match any row", w->job.name));
}

/* Some of the sets that hold a row, which is drawn from one so that there is always that one. */
static size_t draw_terms(const workload *w, twister *t, uint32_t *chosen) {
    uint64_t position = twister_below(t, w->values);
    const sorted_set *home = w->sets;
    for (; position >= home->count; home++)
        position -= home->count;
    size_t wanted =
               FEWEST_SEEDED_TERMS + twister_below(t, MOST_SEEDED_TERMS - FEWEST_SEEDED_TERMS + 1),
           seen = 0;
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
