#include "debugging.h"

#include <errno.h>
#include <inttypes.h>

typedef struct {
    FILE *out;
    char *text;
    size_t length;
} command;

static void write_word(FILE *out, const char *text) {
    char *word = shell_word(text);
    (void)fputs(word, out);
    free(word);
}

static void write_flag(FILE *out, const char *flag, const char *value) {
    if (value) {
        (void)fprintf(out, " --%s ", flag);
        write_word(out, value);
    }
}

static void write_number(FILE *out, const char *flag, uint64_t value, uint64_t usual) {
    if (value != usual)
        (void)fprintf(out, " --%s %" PRIu64, flag, value);
}

static void begin(command *c, const char *verb, const plan *p, const competitor_info *who) {
    if (!(c->out = open_memstream(&c->text, &c->length)))
        fatal("out of memory");
    write_word(c->out, program_invocation_name);
    (void)fprintf(c->out, " %s", verb);
    write_flag(c->out, "adapter", who->code->origin ? who->code->path : NULL);
    write_flag(c->out, "isa", p->isa);
    write_flag(c->out, "competitor", who->name);
}

static void begin_cell(command *c, const plan *p, const competitor_info *who, operation op,
                       char *spec) {
    begin(c, "cell", p, who);
    write_flag(c->out, "operation", operations[op].name);
    write_flag(c->out, "workload", spec);
    write_number(c->out, "seed", p->reading.seed, 1);
    free(spec);
}

static char *finish(command *c) {
    (void)fclose(c->out);
    return c->text;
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

char *command_for_workload(const plan *p, const competitor_info *who, operation op,
                           const planned_workload *w) {
    command c;
    begin_cell(&c, p, who, op, spec_from_here(w));
    if (p->settings.inputs != profile_named("standard")->defaults.inputs)
        (void)fprintf(c.out, " --inputs %.17g", p->settings.inputs);
    if (p->mix) {
        char *mix = text_of_mix(p->mix);
        write_flag(c.out, "mix", mix);
        write_flag(c.out, "pick", pick_rule_name(p->pick));
        free(mix);
    }
    write_flag(c.out, "column", p->reading.column);
    write_number(c.out, "min-values", (uint64_t)p->settings.min_values, 0);
    write_number(c.out, "max-sets", (uint64_t)p->settings.max_sets, 0);
    return finish(&c);
}

char *command_for_files(const plan *p, const competitor_info *who, operation op, const char *folder,
                        given_inputs given) {
    command c;
    begin_cell(&c, p, who, op, new_text("files:%s", folder));
    write_number(c.out, "universe", given.universe, 0);
    for (size_t i = 0; i < given.count; i++)
        (void)fprintf(c.out, "%s%" PRIu32, i ? "," : " --arguments ", given.arguments[i]);
    return finish(&c);
}

char *command_for_check(const plan *p, const competitor_info *who) {
    command c;
    begin(&c, "check", p, who);
    return finish(&c);
}
