#include "planning.h"

#define ONE_QUERY "queries" /* of those that make up the job */

/* The shares may miss 100 by this much, so that 33.3 three times will do. */
#define LEEWAY 0.11

static operation operation_in_mix(const char *name) {
    return strcmp(name, ONE_QUERY) == 0 ? JOB : operation_named(name);
}

static bool may_be_in_a_mix(operation op) {
    return op < OPERATION_COUNT && !measures_memory(op) && op != MIX;
}

static _Noreturn void refuse_operation(const char *name) {
    char known[1024] = ONE_QUERY;
    FOR_EACH_OPERATION (op)
        if (may_be_in_a_mix(op))
            APPEND(known, ", %s", operations[op].name);
    usage_error("--mix: no timed operation is named \"%s\"; there are %s", name, known);
}

json_t *parse_mix(const char *text) {
    json_t *mix = json_object();
    char *copy = new_text("%s", text), *rest = copy;
    double total = 0;
    for (char *item; (item = strsep(&rest, ","));) {
        const char *name = strsep(&item, "=");
        name += strspn(name, " ");
        if (!may_be_in_a_mix(operation_in_mix(name)))
            refuse_operation(name);
        char *end = NULL;
        double share = item ? strtod(item, &end) : -1;
        if (!(share >= 0 && share <= 100) || end == item || end[*end == '%'])
            usage_error("--mix: %s needs a percentage, as in contains=70,and=30", name);
        if (json_object_get(mix, name))
            usage_error("--mix: %s is given twice", name);
        json_object_set_new(mix, name, json_figure(share));
        total += share;
    }
    free(copy);
    if (fabs(total - 100) > LEEWAY)
        usage_error("--mix: the shares must add up to 100, and these add up to %g", total);
    return mix;
}

char *text_of_mix(json_t *mix) {
    char text[2048] = "";
    const char *name;
    json_t *share;
    json_object_foreach (mix, name, share)
        APPEND(text, "%s%s=%.15g", *text ? "," : "", name, json_number_value(share));
    return new_text("%s", text);
}

call_mix shares_of(json_t *mix) {
    call_mix found = {0};
    double total = 0;
    const char *name;
    json_t *share;
    json_object_foreach (mix, name, share)
        total += json_number_value(share);
    json_object_foreach (mix, name, share) {
        if (!may_be_in_a_mix(operation_in_mix(name)))
            refuse_operation(name);
        size_t kind = strcmp(name, ONE_QUERY) == 0 ? SINGLE_QUERY : operation_named(name);
        found.shares[kind] = json_number_value(share) / total;
    }
    return found;
}

const char *pick_rule_name(pick_rule rule) { return rule == PICK_EVENLY ? "even" : "size"; }

pick_rule pick_rule_named(const char *name) {
    for (pick_rule rule = PICK_BY_SIZE; rule <= PICK_EVENLY; rule++)
        if (strcmp(name, pick_rule_name(rule)) == 0)
            return rule;
    usage_error("--pick must be size or even, and not \"%s\"", name);
}

operation_set operations_of_mix(json_t *mix) {
    operation_set named = {0};
    const char *name;
    json_t *share;
    json_object_foreach (mix, name, share)
        if (operation_in_mix(name) < OPERATION_COUNT && json_number_value(share) > 0)
            named.has[operation_in_mix(name)] = true;
    return named;
}
