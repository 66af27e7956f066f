#include "answers.h"

#include "experiments/driver/system.h"

#include <stdlib.h>
#include <string.h>

#define MOST_SETS_INTERSECTED 5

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

static void add_written_set(workload *w, const char *text) {
    failure why;
    range_list list;
    text_options options = {.name = "conformance", .max_value = UINT32_MAX};
    FILE *file = fmemopen((char *)text, strlen(text), "r");
    if (!file)
        fatal_errno("%s", options.name);
    source from = source_of_file(file, options.name);
    if (!text_parse(&list, &from, &options, &why) || !workload_add(w, &list, options.name, &why))
        fatal("%s", why.message);
    (void)fclose(file);
}

static workload sets_up_to(uint32_t max_value) {
    workload w = {0};
    for (size_t i = 0; i < sizeof fixed_sets / sizeof *fixed_sets; i++)
        add_written_set(&w, fixed_sets[i]);
    for (size_t i = 0; i < sizeof drawn_sets / sizeof *drawn_sets; i++) {
        workload_spec spec;
        failure why;
        if (!workload_parse(&spec, drawn_sets[i], &why) ||
            !spec.form->load(&w, &spec, &(workload_options){.seed = 1}, &why))
            fatal("%s", why.message);
    }
    w.highest = 0;
    for (sorted_set *set = w.sets; set < w.sets + w.count; set++) {
        while (set->count > 0 && set->values[set->count - 1] > max_value)
            set->count--;
        if (set->count > 0 && set->values[set->count - 1] > w.highest)
            w.highest = set->values[set->count - 1];
    }
    return w;
}

/* Some members of `donor`, and the value after each; or as positions, up to past the last. */
static void pose_neighbours(key_writer *k, operation op, uint32_t set, sorted_set donor) {
    for (uint32_t i = 0; i < donor.count; i += 1 + i / 50) {
        uint32_t query =
            operations[op].input == POSITIONS ? (uint32_t)donor.count - 1 - i : donor.values[i];
        pose_queries(k, op, set, (uint32_t[]){query, query + 1}, 2);
    }
}

/* Another set's values, which this one may lack: half of them falling, then the rest rising. */
static void pose_mixed_edits(key_writer *k, operation op, uint32_t set, sorted_set donor) {
    uint32_t *mixed = new_array(donor.count, sizeof *mixed);
    for (size_t i = 0, middle = donor.count / 2; i < donor.count; i++)
        mixed[i % 2 ? middle - 1 - i / 2 : middle + i / 2] = donor.values[i];
    pose_edits(k, op, set, mixed, donor.count);
    free(mixed);
}

/* Each alone, and then all: single values, whole words and chunks, and one more or less of each. */
static void pose_awkward_ranges(key_writer *k, operation op, uint32_t set) {
    static const uint32_t ends[] = {31, 61,   0,     0,     64,    127,    30, 32,
                                    1,  4499, 65535, 65536, 65536, 131071, 93, 200000};
    size_t count = 0;
    for (; count < sizeof ends / sizeof *ends && ends[count + 1] <= k->w->highest; count += 2)
        pose_ranges(k, op, set, ends + count, 2);
    if (count > 0)
        pose_ranges(k, op, set, ends, count);
}

/* Poses the inputs that involve `set`, which is one of the first `count`. */
static void pose_inputs(key_writer *k, operation op, uint32_t set, uint32_t count) {
    const sorted_set *sets = k->w->sets, *opposite = &sets[count - 1 - set];
    switch (operations[op].input) {
    case EACH_SET:
        pose_sets(k, op, set, set);
        break;
    case SETS_IN_UNIVERSE: /* these have keys of their own */
    case TRACE:            /* It only calls the other operations. */
        break;
    case RANGES_TO_ADD:
        pose_awkward_ranges(k, op, set);
        break;
    case FOUR_SETS:
        for (uint32_t last = set; last < count && last - set < MOST_SETS_INTERSECTED; last++)
            pose_sets(k, op, set, last);
        break;
    case ALL_SETS:
        pose_sets(k, op, 0, set);
        break;
    case WHOLE_JOB:
        if (set == 0)
            pose_job(k, op);
        break;
    case PAIRS:
    case PAIRS_TO_CHANGE:
        for (uint32_t other = 0; other < count; other++)
            pose_pair(k, op, set, other);
        break;
    case SMALL_SETS:
        pose_small_set(k, op, set, opposite->values, opposite->count);
        break;
    case QUERIES:
    case POSITIONS:
        for (uint32_t other = 0; other < count; other++)
            pose_neighbours(k, op, set, sets[other]);
        break;
    case VALUES_TO_APPEND:
        pose_append(k, op, set, sets[set].count / 2);
        break;
    case MEMBERS_TO_ADD:
    case MEMBERS_TO_REMOVE:
        pose_mixed_edits(k, op, set, sets[(set + 1) % count]);
    }
}

/* Every kind of step, on the workload's sets and on results. */
static void add_job(workload *w, uint32_t count) {
    failure why;
    uint32_t either = count + 1, any = count + 2, result = count + 3;
    for (uint32_t set = 0; set < count; set++) {
        uint32_t next = (set + 1) % count, other = (set + 5) % count;
        if (!job_add(&w->job, (job_step){STEP_OR, false, either, set, next, 0}, &why) ||
            !job_add_of_all(&w->job, (job_step){STEP_OR, .target = any},
                            (uint32_t[]){either, other, set}, 3, &why) ||
            !job_add_of_all(&w->job, (job_step){STEP_AND, true, .target = result},
                            (uint32_t[]){next, either, any}, 3, &why) ||
            !job_add(&w->job, (job_step){STEP_ANDNOT, true, either, any, result, 0}, &why) ||
            !job_add(&w->job, (job_step){STEP_AND, true, result, either, other, 0}, &why) ||
            !job_add(&w->job, (job_step){STEP_AND_COUNT, true, 0, result, any, 0}, &why) ||
            !job_add(&w->job, (job_step){STEP_COUNT, true, 0, any, any, 0}, &why))
            fatal("%s", why.message);
    }
}

shared_key key_for_conformance(uint32_t max_value) {
    workload w = sets_up_to(max_value);
    key_writer k = key_begin(&w);
    uint32_t count = (uint32_t)w.count;
    add_job(&w, count);
    FOR_EACH_OPERATION (op)
        for (uint32_t set = 0; set < count && !measures_memory(op); set++)
            pose_inputs(&k, op, set, count);
    return key_share(&k, true);
}

shared_key key_for_complements(uint32_t max_value) {
    workload w = sets_up_to(max_value);
    key_writer k = key_begin(&w);
    FOR_EACH_OPERATION (op)
        for (uint32_t set = 0; set < w.count && operations[op].input == SETS_IN_UNIVERSE; set++)
            pose_complement(&k, op, set);
    return key_share(&k, true);
}

shared_key key_for_highest_value(uint32_t max_value) {
    workload w = {0};
    char *text = new_text("%u, %u", max_value < 5 ? max_value : 5, max_value);
    add_written_set(&w, text);
    free(text);
    key_writer k = key_begin(&w);
    return key_share(&k, true);
}
