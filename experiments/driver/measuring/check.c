#include "measuring.h"

/* A complement's universe ends with a block of 31, with a chunk of 2^16, and just after one. */
static const uint32_t highest_complemented[] = {92, 65535, 131072};
#define COMPLEMENT_KEYS (sizeof highest_complemented / sizeof *highest_complemented)

/* Each operation is a request of its own, so that the timeout is for one, as it is in a run. */
static reply check_on(const shared_key *key, failed_cell *tried, budget allowed) {
    process asked;
    reply result =
        start_competitor(&asked, tried->who, key, TO_COUNT_MEMORY, allowed, (request){0});
    FOR_EACH_OPERATION (op) {
        bool is_posed = tried->who->provided.has[op] && key->key->tasks[op].count > 0;
        if (result.status == OK && (measures_memory(op) ? op == HEAP : is_posed))
            result = process_ask(&asked, (request){.kind = CONFORM, .op = tried->op = op});
    }
    process_stop(&asked);
    return result;
}

static shared_key key_numbered(size_t number, uint32_t highest) {
    if (number == 0 || number > COMPLEMENT_KEYS)
        return number == 0 ? key_for_conformance(highest) : key_for_highest_value(highest);
    return key_for_complements(
        highest < highest_complemented[number - 1] ? highest : highest_complemented[number - 1]);
}

/* Prints its verdict, and adds that to the objects of the verdicts and of their statuses. */
static bool check_competitor(const competitor_info *who, budget allowed, failure_guide *guide,
                             json_t *verdicts, json_t *statuses) {
    uint32_t highest = who->max_value ? who->max_value : UINT32_MAX;
    failed_cell tried = {who, .op = HEAP};
    reply result = {.status = OK};
    shared_key key = {0};
    size_t number = 0;
    for (; result.status == OK && number < COMPLEMENT_KEYS + 2; number++) {
        if (number > 0 && number <= COMPLEMENT_KEYS && !who->provided.has[NOT])
            continue;
        key_release(&key);
        key = key_numbered(number, highest);
        result = check_on(&key, &tried, allowed);
    }
    bool is_at_the_top = result.status != OK && number == COMPLEMENT_KEYS + 2;
    char *verdict =
        is_at_the_top
            ? new_text("%s: %s, with the value %u; if it cannot hold that, set its max_value",
                       status_name(result.status), result.reason, highest)
            : new_text("%s%s%s", status_name(result.status), *result.reason ? ": " : "",
                       result.reason);
    printf("%-18s %s\n", who->name, verdict);
    tried.key = key.key;
    tried.suspected = result.suspected;
    if (result.status != OK)
        guide_through(guide, tried);
    key_release(&key);
    json_object_set_new(verdicts, who->name, json_text(verdict));
    json_object_set_new(statuses, who->name, json_string(status_name(result.status)));
    free(verdict);
    return result.status == OK;
}

json_t *conformance_of(const bool *chosen, budget allowed, failure_guide *guide) {
    json_t *verdicts = json_object(), *statuses = json_object();
    size_t passed = 0, failed = 0, skipped = 0;
    for (size_t i = 0; i < competitor_count(); i++) {
        const competitor_info *who = competitor_at(i);
        if (chosen[i] && who->skipped) {
            printf("%-18s skipped: %s\n", who->name, who->skipped);
            skipped++;
        } else if (chosen[i]) {
            ++*(check_competitor(who, allowed, guide, verdicts, statuses) ? &passed : &failed);
        }
    }
    printf("conformance: %zu passed, %zu failed, %zu skipped\n", passed, failed, skipped);
    (void)fflush(stdout);
    return json_pack("{so so}", "conformance", verdicts, "conformance_statuses", statuses);
}

int check_competitors(const plan *p, const bool *chosen, const char *out) {
    failure_guide guide = guide_for(p, out);
    json_t *outcome = conformance_of(chosen, p->settings.allowed, &guide), *verdict;
    const char *name;
    bool has_failed = false;
    json_object_foreach (json_object_get(outcome, "conformance_statuses"), name, verdict)
        has_failed |= strcmp(json_string_value(verdict), status_name(OK)) != 0;
    json_decref(outcome);
    return has_failed ? EXIT_WRONG_RESULT : EXIT_SUCCESS;
}
