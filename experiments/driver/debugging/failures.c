#include "debugging.h"

#include <errno.h>
#include <inttypes.h>

static void add_flag(char **command, const char *flag, const char *value) {
    if (!value)
        return;
    char *word = shell_word(value);
    extend_text(command, " --%s %s", flag, word);
    free(word);
}

static void add_number(char **command, const char *flag, double value, double usual) {
    if (value != usual)
        extend_text(command, " --%s %.17g", flag, value);
}

static char *command_of(const char *verb, const plan *p, const competitor_info *who) {
    char *command = shell_word(program_invocation_name);
    extend_text(&command, " %s", verb);
    add_flag(&command, "adapter", who->code->origin ? who->code->path : NULL);
    add_flag(&command, "isa", p->isa);
    add_flag(&command, "competitor", who->name);
    return command;
}

/* It frees the SPEC. */
static char *command_for_cell(const plan *p, const competitor_info *who, operation op, char *spec) {
    char *command = command_of("cell", p, who);
    add_flag(&command, "operation", operations[op].name);
    add_flag(&command, "workload", spec);
    add_number(&command, "seed", (double)p->reading.seed, 1);
    free(spec);
    return command;
}

/* The paths in the rows' SPEC may start from the folder of --data. */
static char *spec_from_here(const planned_workload *w) {
    const workload_spec *spec = &w->spec;
    if (!is_collection(spec))
        return new_text("%s", w->text);
    const char *at = spec->written.at, *end = spec->written.end;
    const char *queries = memmem(at, span_length(spec->written), ",queries=", strlen(",queries="));
    const char *rest = queries ? memchr(queries + 1, ',', (size_t)(end - queries - 1)) : NULL;
    return new_text("%.*s%.*s%s%s:%s", (int)((queries ? queries : end) - at), at,
                    rest ? (int)(end - rest) : 0, rest ? rest : "", queries ? ",queries=" : "",
                    spec->options.queries, spec->path);
}

static char *command_for_workload(const plan *p, const competitor_info *who, operation op,
                                  const planned_workload *w) {
    char *command = command_for_cell(p, who, op, spec_from_here(w));
    add_number(&command, "inputs", p->settings.inputs, profile_named("standard")->defaults.inputs);
    if (p->mix) {
        char *mix = text_of_mix(p->mix);
        add_flag(&command, "mix", mix);
        add_flag(&command, "pick", pick_rule_name(p->pick));
        free(mix);
    }
    add_flag(&command, "column", p->reading.column);
    add_number(&command, "min-values", p->settings.min_values, 0);
    add_number(&command, "max-sets", p->settings.max_sets, 0);
    return command;
}

static char *command_for_files(const plan *p, const competitor_info *who, operation op,
                               const char *folder, given_inputs given) {
    char *command = command_for_cell(p, who, op, new_text("files:%s", folder));
    add_number(&command, "universe", (double)given.universe, 0);
    for (size_t i = 0; i < given.count; i++)
        extend_text(&command, "%s%" PRIu32, i ? "," : " --arguments ", given.arguments[i]);
    return command;
}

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
                        : command_of("check", g->p, failed.who);
    (void)fflush(stdout);
    (void)fprintf(stderr, "  To repeat it:\n    %s\n", command);
    free(command);
    save_least_operands(g, failed);
}
