/* Puts every competitor through one conformance suite. */
#include "experiments/driver/answers/awkward_inputs.h"
#include "experiments/driver/commands.h"

static reply check_competitor(const competitor_info *who, budget allowed) {
    shared_key key = key_for_conformance(who->max_value ? who->max_value : UINT32_MAX);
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
        const competitor_info *who = competitor_at(i);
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
