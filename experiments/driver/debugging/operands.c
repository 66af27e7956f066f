#include "debugging.h"

#include <inttypes.h>

static uint32_t *copy_of(const uint32_t *values, size_t count) {
    uint32_t *copy = new_array(count, sizeof *copy);
    return count ? memcpy(copy, values, count * sizeof *copy) : copy;
}

static void add_set(operands *o, const answer_key *key, size_t index) {
    stretch values = set_at(key, index)->values;
    o->sets = resized_array(o->sets, o->count + 1, sizeof *o->sets);
    o->sets[o->count++] = (sorted_set){copy_of(items_of(key, values), values.count), values.count};
}

static void take_task(operands *o, const answer_key *key, const task *input) {
    bool is_of_many = operations[o->op].input == FOUR_SETS || operations[o->op].input == ALL_SETS;
    add_set(o, key, input->set);
    for (size_t i = 1; is_of_many && i < operands_of_many(input); i++)
        add_set(o, key, operand_of(key, input, i));
    if (!is_of_many && input->other != input->set)
        add_set(o, key, input->other);
    o->given.count = takes_arguments(o->op) ? input->arguments.count : 0;
    o->given.arguments = copy_of(items_of(key, input->arguments), o->given.count);
}

static void take_lookup(operands *o, const answer_key *key, const task *input, size_t place) {
    add_set(o, key, ((const uint32_t *)items_of(key, input->picks))[place]);
    o->given.count = 1;
    o->given.arguments = copy_of((const uint32_t *)items_of(key, input->arguments) + place, 1);
}

/* A set that was right when built has been spoilt by an operation on it, and perhaps on a
 * neighbour. */
operands operands_of_suspect(const answer_key *key, operation op, suspect suspected) {
    operands o = {op, .given.universe = sets_for(key, op).universe};
    size_t index = suspected.index, reach = op == BUILD ? 0 : 1;
    if (suspected.kind == A_STEP) {
        o.op = operation_of_step((const job_step *)items_of(key, key->job.steps) + index);
        o.sets = operands_of_step(key, index, &o.count);
    } else if (suspected.kind == A_LOOKUP) {
        take_lookup(&o, key, (const task *)items_of(key, key->tasks[op]) + index / MAX_QUERIES,
                    index % MAX_QUERIES);
    } else if (suspected.kind == A_TASK) {
        take_task(&o, key, (const task *)items_of(key, key->tasks[op]) + index);
    } else {
        for (size_t set = index > reach ? index - reach : 0;
             set <= index + reach && set < key->sets.count; set++)
            add_set(&o, key, set);
    }
    return o;
}

operands operands_copy(const operands *original) {
    operands o = *original;
    o.sets = new_array(o.count, sizeof *o.sets);
    for (size_t i = 0; i < o.count; i++)
        o.sets[i] = (sorted_set){copy_of(original->sets[i].values, original->sets[i].count),
                                 original->sets[i].count};
    o.given.arguments = copy_of(original->given.arguments, o.given.count);
    return o;
}

void operands_free(operands *o) {
    for (size_t i = 0; i < o->count; i++)
        free(o->sets[i].values);
    free(o->sets);
    free(o->given.arguments);
}

uint64_t values_in(const operands *o) {
    uint64_t values = 0;
    for (size_t i = 0; i < o->count; i++)
        values += o->sets[i].count;
    return values;
}

shared_key key_for_operands(const operands *o, uint64_t seed) {
    operands copy = operands_copy(o);
    workload w = {copy.sets, copy.count, .values = values_in(o)};
    for (const sorted_set *set = w.sets; set < w.sets + w.count; set++)
        if (set->count > 0 && set->values[set->count - 1] > w.highest)
            w.highest = set->values[set->count - 1];
    free(copy.given.arguments);
    return key_for_cell(&w, (input_rules){.seed = seed, .factor = 1}, o->op, o->given);
}

static bool save_set(sorted_set set, const char *folder, size_t number) {
    char *path = new_text("%s/%zu.txt", folder, number),
         *text = new_array(set.count, sizeof "4294967295\n"), *end = text;
    for (size_t i = 0; i < set.count; i++)
        end += sprintf(end, "%" PRIu32 "\n", set.values[i]);
    bool is_saved = write_text_file(path, text);
    free(text);
    free(path);
    return is_saved;
}

char *save_operands(const operands *o, const char *under, const char *competitor) {
    json_t *checksum = checksum_of_sets(&(workload){o->sets, .count = o->count});
    char *folder = new_text("%s/%s-%s-%.8s", under, competitor, operations[o->op].name,
                            json_string_value(checksum));
    json_decref(checksum);
    bool is_saved = make_folders(folder, 0777);
    for (size_t i = 0; is_saved && i < o->count; i++)
        is_saved = save_set(o->sets[i], folder, i);
    return is_saved ? folder : (free(folder), NULL);
}
