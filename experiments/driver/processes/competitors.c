#include "processes.h"

#include <inttypes.h>

#define LOWER_CASE_AND_DIGITS "abcdefghijklmnopqrstuvwxyz0123456789"

static struct {
    program *programs;
    size_t program_count, count;
    competitor_info competitors[MAX_COMPETITORS];
    const char *allocator;
    instruction_set widest;
} built;

static void add_warning(competitor_info *c, const char *text) {
    c->warning = c->warning ? new_text("%s %s", c->warning, text) : new_text("%s", text);
}

static void hear_of_competitor(competitor_info *c, const fact *told) {
    const struct {
        const char *key, **field;
    } texts[] = {{"name", &c->name},
                 {"description", &c->description},
                 {"version", &c->version},
                 {"kernel", &c->kernel},
                 {"choices", &c->choices},
                 {"skipped", &c->skipped},
                 {"label", &c->label},
                 {"setup_of", &c->setup_of},
                 {"variant_of", &c->variant_of},
                 {"citation", &c->citation},
                 {"usage", &c->usage}};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++)
        if (strcmp(told->key, texts[i].key) == 0)
            *texts[i].field = new_text("%s", told->text);
    if (strcmp(told->key, "warning") == 0)
        add_warning(c, told->text);
    if (strcmp(told->key, "own_allocator") == 0 && (c->has_own_allocator = *told->text == '1'))
        add_warning(c, "It does not allocate through jemalloc, as the others do.");
    if (strcmp(told->key, "is_outdated") == 0)
        c->is_outdated = *told->text == '1';
    if (strcmp(told->key, "is_ours") == 0)
        c->is_ours = *told->text == '1';
    if (strcmp(told->key, "max_value") == 0)
        c->max_value = (uint32_t)strtoul(told->text, NULL, 10);
    if (strcmp(told->key, "operation") == 0 && operation_named(told->text) < OPERATION_COUNT)
        c->provided.has[operation_named(told->text)] = true;
}

static void hear(void *context, const fact *told) {
    program *code = context;
    if (strcmp(told->key, "name") == 0) {
        if (built.count == MAX_COMPETITORS)
            fatal("a build holds at most %d competitors", MAX_COMPETITORS);
        built.competitors[built.count++] =
            (competitor_info){.code = code, .number = code->competitor_count++};
    }
    if (code->competitor_count > 0)
        hear_of_competitor(&built.competitors[built.count - 1], told);
    else if (strcmp(told->key, "library") == 0)
        program_add_library(code, told->text);
    else if (strcmp(told->key, "compiler") == 0)
        code->compiler = new_text("%s", told->text);
    else if (strcmp(told->key, "flags") == 0)
        code->own_flags = new_text("%s", told->text);
    else if (strcmp(told->key, "prebuilt") == 0 && *told->text)
        code->prebuilt = new_text("%s", told->text);
    else if (strcmp(told->key, "heap_settings") == 0)
        code->heap_settings = new_text("%s", told->text);
    else if (strcmp(told->key, "allocator") == 0 && !built.allocator)
        built.allocator = new_text("%s", told->text);
}

static void ask_program(program *code, budget allowed) {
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
            c->label = new_text("%s, kept as %s", c->label ? c->label : name, label);
            c->name = new_text("%s-%s", name, label);
            c->variant_of = c->setup_of ? c->setup_of : c->variant_of ? c->variant_of : name;
            c->setup_of = NULL;
        }
    }
}

bool is_fit_as_a_name(const char *text) {
    return strspn(text, LOWER_CASE_AND_DIGITS) > 0 &&
           !text[strspn(text, LOWER_CASE_AND_DIGITS "-_")];
}

static void check_optimisation(competitor_info *c) {
    if (!(c->slowed_by =
              flag_that_slows(c->code->kept ? text_in(c->code->kept, "flags") : build_flags,
                              c->code->own_flags, c->is_ours)))
        return;
    char *text =
        new_text("It was compiled with %s, and so is not fully optimised. Do not cite its times.",
                 c->slowed_by);
    add_warning(c, text);
    free(text);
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
        if (!e->skipped)
            check_optimisation(e);
        if (!is_fit_as_a_name(e->name))
            fatal("the competitor name \"%s\" " RULE_OF_NAMES, e->name);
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

const char *competitors_allocator(void) { return built.allocator; }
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

reply start_competitor(process *started, const competitor_info *who, const shared_key *key,
                       purpose why, budget allowed, request settings) {
    *started = process_start(who->code, why, allowed);
    started->key_bytes = key->key->bytes;
    settings.memory_mb = allowed.memory_mb;
    return process_ask(started, opening_for(who, key, why, settings));
}
