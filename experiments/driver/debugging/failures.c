#include "debugging.h"

#include "experiments/protocol/clock.h"

#include <errno.h>
#include <inttypes.h>

failure_guide guide_for(const plan *p, const char *out) {
    return (failure_guide){p, out ? out : "results", .told = json_object()};
}

static bool is_news(failure_guide *g, const char *about, const competitor_info *who, operation op) {
    char *key = new_text("%s %s %s", about, who->name, operations[op].name);
    bool is_new = !json_object_get(g->told, key);
    json_object_set_new(g->told, key, json_true());
    free(key);
    return is_new;
}

static void tell_of(const failure_guide *g, const shrinker *s) {
    const operands *o = &s->least;
    char *under = new_text("%s/failures", g->out), *folder = save_operands(o, under, s->who->name);
    const char *cause = strerror(errno);
    (void)fprintf(stderr, "  It also fails on %zu operand%s of %" PRIu64 " value%s in all: %s\n",
                  o->count, plural(o->count), values_in(o), plural(values_in(o)), s->fault.reason);
    char *command = folder ? command_for_files(g->p, s->who, o->op, folder, o->given)
                           : new_text("(they cannot be saved in %s: %s)", under, cause);
    (void)fprintf(stderr, "    %s\n", command);
    free(command);
    free(folder);
    free(under);
}

void save_least_operands(failure_guide *g, failed_cell failed) {
    budget allowed = g->p->settings.allowed;
    bool is_of_a_set = failed.suspected.kind == A_SET;
    if (failed.suspected.kind == NO_SUSPECT || g->seconds >= allowed.timeout_seconds ||
        !is_news(g, "operands", failed.who, is_of_a_set ? BUILD : failed.op))
        return;
    uint64_t start = nanoseconds();
    shrinker s = {failed.who, allowed, g->p->reading.seed,
                  .deadline = start + (uint64_t)(1e9 * (allowed.timeout_seconds - g->seconds))};
    if ((is_of_a_set && shrink(&s, operands_of_suspect(failed.key, BUILD, failed.suspected))) ||
        shrink(&s, operands_of_suspect(failed.key, failed.op, failed.suspected)))
        tell_of(g, &s);
    else
        (void)fputs(
            "  It is right on those operands alone, so the fault hangs on what came before.\n",
            stderr);
    operands_free(&s.least);
    g->seconds += seconds_since(start);
}

void guide_through(failure_guide *g, failed_cell failed) {
    if (!is_news(g, "command", failed.who, failed.op))
        return;
    char *command = failed.workload
                        ? command_for_workload(g->p, failed.who, failed.op, failed.workload)
                        : command_for_check(g->p, failed.who);
    (void)fflush(stdout);
    (void)fprintf(stderr, "  To repeat it:\n    %s\n", command);
    free(command);
    save_least_operands(g, failed);
}
