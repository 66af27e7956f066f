#include "check.h"

#include "experiments/driver/answers/awkward_inputs.h"
#include "experiments/driver/commands.h"
#include "experiments/driver/fatal.h"

/* Each operation is a request of its own, so that the timeout is for one, as it is in a run. */
static reply check_on(shared_key key, const competitor_info *who, budget allowed) {
    process worker;
    reply result = start_competitor(&worker, who, &key, TO_COUNT_MEMORY, allowed, (request){0});
    FOR_EACH_OPERATION (op) {
        bool is_posed = who->provided.has[op] && key.key->tasks[op].count > 0;
        if (result.status == OK && (measures_memory(op) ? op == HEAP : is_posed))
            result = process_ask(&worker, (request){.kind = CONFORM, .op = op});
    }
    process_stop(&worker);
    key_release(&key);
    return result;
}

static reply check_competitor(const competitor_info *who, budget allowed) {
    uint32_t highest = who->max_value ? who->max_value : UINT32_MAX;
    reply result = check_on(key_for_conformance(highest), who, allowed);
    return result.status == OK ? check_on(key_for_highest_value(highest), who, allowed) : result;
}

json_t *conformance_of(const bool *chosen, budget allowed) {
    json_t *verdicts = json_object();
    size_t passed = 0, failed = 0, skipped = 0;
    for (size_t i = 0; i < competitor_count(); i++) {
        const competitor_info *who = competitor_at(i);
        if (chosen[i] && who->skipped) {
            printf("%-18s skipped: %s\n", who->name, who->skipped);
            skipped++;
        } else if (chosen[i]) {
            reply result = check_competitor(who, allowed);
            char *verdict = new_text("%s%s%s", status_name(result.status),
                                     *result.reason ? ": " : "", result.reason);
            printf("%-18s %s\n", who->name, verdict);
            json_object_set_new(verdicts, who->name, json_text(verdict));
            free(verdict);
            ++*(result.status == OK ? &passed : &failed);
        }
    }
    printf("conformance: %zu passed, %zu failed, %zu skipped\n", passed, failed, skipped);
    (void)fflush(stdout);
    return verdicts;
}

int check_competitors(const bool *chosen, budget allowed) {
    json_t *verdicts = conformance_of(chosen, allowed), *verdict;
    const char *name;
    bool has_failed = false;
    json_object_foreach (verdicts, name, verdict)
        has_failed |= strcmp(json_string_value(verdict), status_name(OK)) != 0;
    json_decref(verdicts);
    return has_failed;
}
