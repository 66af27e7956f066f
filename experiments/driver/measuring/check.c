/* One conformance suite for every competitor, on the awkward sets that a benchmark seldom makes. */
#include "experiments/driver/answers/oracle.h"
#include "experiments/driver/commands.h"
#include "experiments/driver/fatal.h"
#include "formats/text.h"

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
    if (!text_parse(&list, text, strlen(text), &options, &why) ||
        !workload_add(w, &list, options.name, &why))
        fatal("%s", why.message);
}

/* The last set holds the highest value. It is only built and read, as a bitset of it is huge. */
static workload sets_up_to(uint32_t max_value) {
    workload w = {0};
    for (size_t i = 0; i < sizeof fixed_sets / sizeof *fixed_sets; i++)
        add_written_set(&w, fixed_sets[i]);
    for (size_t i = 0; i < sizeof drawn_sets / sizeof *drawn_sets; i++) {
        workload_spec spec;
        failure why;
        if (!workload_parse(&spec, drawn_sets[i], &why) || !workload_generate(&w, &spec, 1, &why))
            fatal("%s", why.message);
    }
    char *extreme = new_text("5, %u", max_value);
    add_written_set(&w, extreme);
    free(extreme);
    for (sorted_set *set = w.sets; set < w.sets + w.count; set++)
        while (set->count > 0 && set->values[set->count - 1] > max_value)
            set->count--;
    return w;
}

/* Some members of `donor`, and the value after each; or as positions, up to past the last. */
static void pose_neighbours(key_writer *k, operation op, uint32_t set, sorted_set donor) {
    for (uint32_t i = 0; i < donor.count; i += 1 + i / 50) {
        uint32_t query = op == SELECT ? (uint32_t)donor.count - 1 - i : donor.values[i];
        pose_queries(k, op, set, (uint32_t[]){query, query + 1}, 2);
    }
}

/* Another set's values, which this one may lack: those at odd places falling, then the rest rising.
 */
static void pose_edits(key_writer *k, uint32_t set, sorted_set donor) {
    uint32_t *mixed = new_array(donor.count, sizeof *mixed);
    for (size_t i = 0, middle = donor.count / 2; i < donor.count; i++)
        mixed[i % 2 ? middle - 1 - i / 2 : middle + i / 2] = donor.values[i];
    pose_removal(k, set, mixed, donor.count);
    pose_addition(k, set, mixed, donor.count);
    free(mixed);
}

static shared_key conformance_key(uint32_t max_value) {
    workload w = sets_up_to(max_value ? max_value : UINT32_MAX);
    key_writer k = key_begin(&w);
    uint32_t count = (uint32_t)w.count - 1;
    for (uint32_t set = 0; set < count; set++) {
        for (uint32_t other = 0; other < count; other++) {
            pose_pair(&k, ALL_OPERATIONS, set, other);
            for (operation op = PAYLOAD; op < OPERATION_COUNT; op++)
                pose_neighbours(&k, op, set, w.sets[other]);
            if (set <= other && other - set < 5)
                pose_intersection(&k, set, other);
        }
        for (operation op = PAYLOAD; op < OPERATION_COUNT; op++)
            pose_whole_set(&k, op, set);
        pose_append(&k, set, w.sets[set].count / 2);
        pose_edits(&k, set, w.sets[(set + 1) % count]);
        pose_small_intersection(&k, set, w.sets[count - 1 - set].values,
                                w.sets[count - 1 - set].count);
        pose_union(&k, set + 1);
    }
    return key_share(&k, true);
}

static reply check_competitor(const entrant *who, budget allowed) {
    shared_key key = conformance_key(who->max_value);
    process worker;
    reply result = start_competitor(&worker, who, &key, TO_COUNT_MEMORY, allowed, (request){0});
    if (result.status == OK)
        result = process_ask(&worker, (request){.kind = CONFORM, .cpu = -1});
    process_stop(&worker);
    key_release(&key);
    return result;
}

int check_competitors(const bool *chosen, budget allowed) {
    size_t passed = 0, failed = 0, skipped = 0;
    for (size_t i = 0; i < competitor_count(); i++) {
        const entrant *who = competitor_at(i);
        if (chosen[i] && who->skipped) {
            printf("%-18s skipped: %s\n", who->name, who->skipped);
            skipped++;
        } else if (chosen[i]) {
            reply result = check_competitor(who, allowed);
            printf("%-18s %s%s%s\n", who->name, status_name(result.status),
                   *result.reason ? ": " : "", result.reason);
            ++*(result.status == OK ? &passed : &failed);
        }
    }
    printf("conformance: %zu passed, %zu failed, %zu skipped\n", passed, failed, skipped);
    return failed > 0;
}
