#include "sampler.h"

#include <math.h>

#define UNLIKE_INPUTS_TRIED 8
#define ALIKE_INPUTS_TRIED 3
#define LONGEST_SURVEY_NANOSECONDS 20e6

/* The quickest of so many tries counts. The first may also pay for cold code. */
#define TRIES 3

/* Less work than this share of the call, or than the clock can tell, is not worth charging. */
#define NOTABLE_SHARE_OF_CALL 0.05
#define CLOCK_NOISE_NANOSECONDS 50

/* Two plain reads can differ by this share. So less is believed only if the first took memory. */
#define NOISE_SHARE_OF_READ 0.25

typedef struct {
    double call, inputs;
    read_times iteration, lookup;
} findings;

static read_times quicker(read_times a, read_times b) {
    return (read_times){fmin(a.first, b.first), fmin(a.second, b.second),
                        a.took_memory && b.took_memory};
}

static read_times sum_of(read_times a, read_times b) {
    return (read_times){a.first + b.first, a.second + b.second, a.took_memory || b.took_memory};
}

static bool shows_deferral(findings found, read_times read) {
    double put_off = read.first - read.second;
    return put_off > NOTABLE_SHARE_OF_CALL * found.call + CLOCK_NOISE_NANOSECONDS * found.inputs &&
           (read.took_memory || put_off > NOISE_SHARE_OF_READ * read.second);
}

static deferral verdict_on(findings found) {
    return (deferral){shows_deferral(found, found.iteration), shows_deferral(found, found.lookup)};
}

static void find_two_largest(const bench *b, size_t *largest) {
    largest[0] = largest[1] = 0;
    for (size_t i = 1; i < b->held.count; i++) {
        uint64_t size = set_at(b->key, i)->values.count;
        if (size > set_at(b->key, largest[0])->values.count) {
            largest[1] = largest[0];
            largest[0] = i;
        } else if (i == 1 || size > set_at(b->key, largest[1])->values.count) {
            largest[1] = i;
        }
    }
}

/* The steps of a job or a trace cannot be tried alone. An AND and an OR of the two largest sets
 * stand for them. */
static double combine_largest(rotation *r, size_t number) {
    bench *b = r->b;
    set_operation *combine = number % 2 ? b->c->set_or : b->c->set_and;
    combine = combine ? combine : number % 2 ? b->c->set_and : b->c->set_or;
    if (!combine)
        return 0;
    size_t largest[2];
    find_two_largest(b, largest);
    uint64_t start = now();
    void *result = combine(b->sets[largest[0]], b->sets[largest[1]]);
    double spent = time_since(start);
    if (expect_allocated(b, result)) {
        charge_for_result(b, &r->reads, result);
        b->c->destroy(result);
    }
    return spent;
}

static size_t inputs_to_try(const rotation *r) {
    return has_steps(r->op)             ? 2
           : r->b->key->has_unlike_sets ? UNLIKE_INPUTS_TRIED
                                        : ALIKE_INPUTS_TRIED;
}

static findings try_input(rotation *r, size_t number) {
    r->next = (r->first + number * r->count / inputs_to_try(r)) % r->count;
    double call = has_steps(r->op) ? combine_largest(r, number) : run_batch(r, 1).amount;
    return (findings){call, 1, r->reads.iteration, r->reads.lookup};
}

static bool is_suspect(findings found) {
    deferral verdict = verdict_on(found);
    return verdict.until_iteration || verdict.until_lookup;
}

bool suggests_deferral(double nanoseconds, first_reads reads) {
    return is_suspect((findings){nanoseconds, 1, reads.iteration, reads.lookup});
}

/* It stops as soon as the tries show nothing, which is the usual case. */
static findings try_repeatedly(rotation *r, size_t number) {
    findings best = try_input(r, number);
    for (int tries = 1; tries < TRIES && is_suspect(best) && r->b->outcome.status == OK; tries++) {
        findings again = try_input(r, number);
        best = (findings){fmin(best.call, again.call), 1, quicker(best.iteration, again.iteration),
                          quicker(best.lookup, again.lookup)};
    }
    return best;
}

/* A second read is also quicker because the branch predictor has just learnt it. Ruling that out is
 * slow, so it is done only where the plain tries leave a suspicion. */
static findings examine_input(rotation *r, size_t number) {
    findings found = try_repeatedly(r, number);
    if (!is_suspect(found) || r->b->outcome.status != OK)
        return found;
    r->reads.forgets_branches = true;
    findings confirmed = try_repeatedly(r, number);
    r->reads.forgets_branches = false;
    confirmed.call = found.call;
    return confirmed;
}

static deferral survey_operation(const rotation *inputs) {
    rotation r = *inputs;
    r.checked = r.count;
    r.reads = (first_reads){{true, true}, .is_surveyed = true};
    findings all = {0};
    uint64_t start = now();
    size_t count = inputs_to_try(&r);
    for (size_t i = 0; i < count && (i == 0 || time_since(start) < LONGEST_SURVEY_NANOSECONDS);
         i++) {
        findings found = examine_input(&r, i);
        bool has_read_a_set = found.iteration.first > 0;
        if (!has_read_a_set || r.b->outcome.status != OK)
            break;
        if (!is_suspect(found))
            found.iteration = found.lookup = (read_times){0};
        all = (findings){all.call + found.call, all.inputs + 1,
                         sum_of(all.iteration, found.iteration), sum_of(all.lookup, found.lookup)};
    }
    return verdict_on(all);
}

deferral survey_deferral(const rotation *inputs) {
    bench *b = inputs->b;
    deferral found = survey_operation(inputs);
    FOR_EACH_OPERATION (op) {
        bool is_traced_edit =
            inputs->op == MIX && b->key->trace.operations.has[op] && edits_in_trace(op);
        if (!is_traced_edit || b->outcome.status != OK)
            continue;
        rotation edits = rotation_of(b, op, 0);
        deferral own = survey_operation(&edits);
        found.until_iteration |= own.until_iteration;
        found.until_lookup |= own.until_lookup;
    }
    return found;
}
