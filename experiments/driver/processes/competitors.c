#include "processes.h"

#include <inttypes.h>

#define LOWER_CASE_AND_DIGITS "abcdefghijklmnopqrstuvwxyz0123456789"

static struct {
    program *programs;
    size_t program_count, count;
    competitor_info competitors[MAX_COMPETITORS];
    instruction_set widest;
} built;

static void set_fact(competitor_info *c, const char *key, char *text) {
    json_object_set_new(c->facts, key, json_text(text));
    free(text);
}

static void add_warning(competitor_info *c, const char *text) {
    const char *before = text_in(c->facts, "warning");
    set_fact(c, "warning", new_text("%s%s%s", before, *before ? " " : "", text));
}

static void hear(void *context, const fact *told) {
    program *code = context;
    if (strcmp(told->key, "name") == 0) {
        if (built.count == MAX_COMPETITORS)
            fatal("a build holds at most %d competitors", MAX_COMPETITORS);
        built.competitors[built.count++] =
            (competitor_info){json_object(), new_text("%s", told->text), .code = code,
                              .number = code->competitor_count++};
    }
    competitor_info *c = code->competitor_count > 0 ? &built.competitors[built.count - 1] : NULL;
    if (!c && strcmp(told->key, "library") == 0)
        program_add_library(code, told->text);
    else if (c && strcmp(told->key, "max_value") == 0)
        c->max_value = (uint32_t)strtoul(told->text, NULL, 10);
    else if (c && strcmp(told->key, "operation") == 0 &&
             operation_named(told->text) < OPERATION_COUNT)
        c->provided.has[operation_named(told->text)] = true;
    else
        json_object_set_new(c ? c->facts : code->facts, told->key,
                            told->kind >= FACT_IS_TRUE
                                ? json_boolean(told->kind == FACT_IS_TRUE)
                                : json_text(told->kind == FACT_IS_TEXT ? told->text : NULL));
}

static void ask_program(program *code, budget allowed) {
    code->facts = json_object();
    process asked = process_start(code, TO_TIME, allowed);
    asked.hear = hear;
    asked.context = code;
    reply answer = process_ask(&asked, (request){.kind = DESCRIBE, .widest = built.widest});
    process_stop(&asked);
    if (answer.status == UNSUPPORTED)
        fatal("%s: %s", code->path, answer.reason);
    if (answer.status != OK)
        fatal("%s failed as it started: %s", code->path, answer.reason);
}

static int compare_names(const void *a, const void *b) {
    return strcmp(((const competitor_info *)a)->name, ((const competitor_info *)b)->name);
}

static bool is_replaced(const competitor_info *c) {
    for (const competitor_info *own = built.competitors; own < built.competitors + built.count;
         own++)
        if (c->code->is_built_in && !own->code->is_built_in && compare_names(c, own) == 0)
            return true;
    return false;
}

static void drop_replaced(void) {
    for (size_t i = built.count; i-- > 0;) {
        if (!is_replaced(&built.competitors[i]))
            continue;
        (void)fprintf(stderr, "setbench: note: your %s replaces the built-in one\n",
                      built.competitors[i].name);
        built.competitors[i] = built.competitors[--built.count];
    }
}

/* A kept program has every competitor of its file, of which only one was kept. */
static void name_the_kept(const program *latest) {
    for (size_t i = built.count; latest->kept && i-- > 0 && built.competitors[i].code == latest;) {
        competitor_info *c = &built.competitors[i];
        const char *name = text_in(c->code->kept, "of"), *label = text_in(c->code->kept, "label");
        if (strcmp(c->name, name) != 0) {
            *c = built.competitors[--built.count];
        } else {
            const char *shown = text_in(c->facts, "label"), *family = text_in(c->facts, "setup_of");
            family = *family ? family : text_in(c->facts, "variant_of");
            set_fact(c, "label", new_text("%s, kept as %s", *shown ? shown : name, label));
            set_fact(c, "variant_of", new_text("%s", *family ? family : name));
            set_fact(c, "setup_of", NULL);
            c->name = new_text("%s-%s", name, label);
        }
    }
}

bool is_fit_as_a_name(const char *text) {
    return strspn(text, LOWER_CASE_AND_DIGITS) > 0 &&
           !text[strspn(text, LOWER_CASE_AND_DIGITS "-_")];
}

/* Returns a new text with the compiler's flag that slows the code, or NULL. Our own structures
 * leave some loops for the compiler to vectorise, which takes -O3. */
static char *slowing_flag(const char *common, const char *own, bool needs_vectors) {
    static const char *const instruments[] = {"-fsanitize=", "--coverage", "-fprofile-arcs",
                                              "-fprofile-generate", "-pg"};
    char *all = new_text("%s %s", common, own), *rest = all;
    const char *level = "-O0", *instrument = NULL;
    for (const char *flag; (flag = strsep(&rest, " \t"));) {
        level = span_begins(span_of(flag), "-O") || strstr(flag, "opt-level=") ? flag : level;
        for (size_t i = 0; i < sizeof instruments / sizeof *instruments; i++)
            instrument = span_begins(span_of(flag), instruments[i]) ? flag : instrument;
    }
    bool is_full = strcmp(level, "-Ofast") == 0 ||
                   strtol(strchr(level, '=') ? strchr(level, '=') + 1 : level + 2, NULL, 10) >=
                       2 + needs_vectors;
    char *found = instrument || !is_full ? new_text("%s", instrument ? instrument : level) : NULL;
    free(all);
    return found;
}

/* The build's flags alone made the loop that times it, so they must be fit too. */
static void check_optimisation(competitor_info *c) {
    const char *common = c->code->kept ? text_in(c->code->kept, "flags") : build_flags;
    char *flag = slowing_flag(common, text_in(c->facts, "flags"), flag_in(c->facts, "ours"));
    flag = flag ? flag : slowing_flag(common, "", flag_in(c->facts, "ours"));
    if (flag)
        add_warning(
            c, new_text(
                   "It was compiled with %s, and so is not fully optimised. Do not cite its times.",
                   flag));
    set_fact(c, "slowed_by", flag);
}

static void complete_facts(competitor_info *c) {
    const json_t *own = c->code->facts;
    set_fields(c->facts,
               json_pack("{ss sO sO sO sn sO* sO* sb}", "name", c->name, "compiler",
                         json_object_get(own, "compiler"), "flags", json_object_get(own, "flags"),
                         "prebuilt", json_object_get(own, "prebuilt"), "slowed_by", "adapter",
                         c->code->origin, "kept", c->code->kept, "built_in", c->code->is_built_in));
    c->skipped = json_string_value(json_object_get(c->facts, "skipped"));
    if (flag_in(c->facts, "own_allocator"))
        add_warning(c, "It does not allocate through jemalloc, as the others do.");
    if (!c->skipped)
        check_optimisation(c);
}

void competitors_load(budget allowed, instruction_set widest, const char *const *adapters) {
    built.widest = widest;
    built.count = 0;
    built.programs = open_programs(&built.program_count);
    for (; *adapters; adapters++) {
        built.programs =
            resized_array(built.programs, built.program_count + 1, sizeof *built.programs);
        built.programs[built.program_count++] = build_adapter(*adapters);
    }
    built.programs = with_kept_programs(built.programs, &built.program_count);
    for (size_t i = 0; i < built.program_count; i++) {
        ask_program(&built.programs[i], allowed);
        name_the_kept(&built.programs[i]);
    }
    drop_replaced();
    qsort(built.competitors, built.count, sizeof *built.competitors, compare_names);
    for (competitor_info *e = built.competitors; e < built.competitors + built.count; e++) {
        if (!is_fit_as_a_name(e->name))
            fatal("the competitor name \"%s\" " RULE_OF_NAMES, e->name);
        complete_facts(e);
        if (e > built.competitors && compare_names(e - 1, e) == 0)
            fatal("two competitors are named %s, in %s and %s", e->name, e[-1].code->path,
                  e->code->path);
    }
}

size_t competitor_count(void) { return built.count; }
const competitor_info *competitor_at(size_t index) { return &built.competitors[index]; }

size_t competitor_index(const char *name) {
    size_t index = 0;
    while (index < built.count && strcmp(name, built.competitors[index].name) != 0)
        index++;
    return index;
}

json_t *competitor_names(const bool *chosen) {
    json_t *names = json_array();
    for (size_t i = 0; i < built.count; i++)
        if (!chosen || chosen[i])
            json_array_append_new(names, json_string(built.competitors[i].name));
    return names;
}

const char *competitors_allocator(void) { return text_in(built.programs->facts, "allocator"); }
json_t *competitors_fingerprint(void) {
    return fingerprint_of(built.programs, built.program_count);
}

reply objection_to(const competitor_info *who, const answer_key *key, operation op) {
    if (who->skipped)
        return failure_reply(UNSUPPORTED, "skipped: %s", who->skipped);
    if (op == STORE && !who->provided.has[op] && who->provided.has[STORED])
        return failure_reply(UNSUPPORTED, "its bytes cannot be checked, since it has no load");
    if (!who->provided.has[op])
        return failure_reply(UNSUPPORTED, "the competitor lacks this operation");
    FOR_EACH_OPERATION (called)
        if (operations[op].input == TRACE && key->trace.operations.has[called] &&
            !who->provided.has[called])
            return failure_reply(UNSUPPORTED, "the competitor lacks %s", operations[called].name);
    uint32_t highest = sets_for(key, op).highest;
    if (who->max_value && highest > who->max_value)
        return failure_reply(UNSUPPORTED, "the value %" PRIu32 " is above its maximum, %" PRIu32,
                             highest, who->max_value);
    if (key->tasks[op].count == 0 && operations[op].input == SETS_IN_UNIVERSE)
        return failure_reply(UNSUPPORTED,
                             "past a universe of %u, a complement takes too long to check",
                             LARGEST_COMPLEMENTED_UNIVERSE);
    if (key->tasks[op].count == 0)
        return failure_reply(UNSUPPORTED, "the workload has no pair of sets");
    return (reply){.status = OK};
}

request opening_for(const competitor_info *who, const shared_key *key, purpose why,
                    request settings) {
    settings.kind = OPEN;
    settings.widest = built.widest;
    settings.competitor = who->number;
    settings.segment = key->segment;
    settings.is_timed = why == TO_TIME;
    return settings;
}

reply open_competitor(process *started, const competitor_info *who, const shared_key *key,
                      purpose why, request settings) {
    started->key_bytes = key->key->bytes;
    settings.memory_mb = started->allowed.memory_mb;
    return process_ask(started, opening_for(who, key, why, settings));
}

reply start_competitor(process *started, const competitor_info *who, const shared_key *key,
                       purpose why, budget allowed, request settings) {
    *started = process_start(who->code, why, allowed);
    return open_competitor(started, who, key, why, settings);
}
