#include "competitors.h"

#include "experiments/driver/build_info.h"
#include "experiments/driver/fatal.h"
#include "optimisation.h"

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
    } texts[] = {
        {"name", &c->name},        {"description", &c->description}, {"version", &c->version},
        {"kernel", &c->kernel},    {"choices", &c->choices},         {"skipped", &c->skipped},
        {"label", &c->label},      {"setup_of", &c->setup_of},       {"variant_of", &c->variant_of},
        {"citation", &c->citation}};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++)
        if (strcmp(told->key, texts[i].key) == 0)
            *texts[i].field = new_text("%s", told->text);
    if (strcmp(told->key, "warning") == 0)
        add_warning(c, told->text);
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

static void check_optimisation(competitor_info *c) {
    if (!(c->slowed_by = flag_that_slows(build_flags, c->code->own_flags, c->is_ours)))
        return;
    char *text =
        new_text("It was compiled with %s, and so is not fully optimised. Do not cite its times.",
                 c->slowed_by);
    add_warning(c, text);
    free(text);
}

void competitors_load(budget allowed, instruction_set widest, const char *const *adapters) {
    built.widest = widest;
    built.programs = open_programs(&built.program_count);
    for (; *adapters; adapters++) {
        built.programs =
            resized_array(built.programs, built.program_count + 1, sizeof *built.programs);
        built.programs[built.program_count++] = build_adapter(*adapters);
    }
    for (size_t i = 0; i < built.program_count; i++)
        ask_program(&built.programs[i], allowed);
    drop_replaced();
    qsort(built.competitors, built.count, sizeof *built.competitors, compare_names);
    for (competitor_info *e = built.competitors; e < built.competitors + built.count; e++) {
        if (!e->skipped)
            check_optimisation(e);
        if (strspn(e->name, LOWER_CASE_AND_DIGITS) == 0 ||
            e->name[strspn(e->name, LOWER_CASE_AND_DIGITS "-_")])
            fatal("the competitor name \"%s\" must begin with a lower-case letter or a digit, and "
                  "hold only those, '-' and '_'",
                  e->name);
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

reply start_competitor(process *started, const competitor_info *who, const shared_key *key,
                       purpose why, budget allowed, request opening) {
    *started = process_start(who->code, why, allowed);
    started->key_bytes = key->key->bytes;
    opening.kind = OPEN;
    opening.widest = built.widest;
    opening.competitor = who->number;
    opening.segment = key->segment;
    opening.memory_mb = allowed.memory_mb;
    opening.is_timed = why == TO_TIME;
    return process_ask(started, opening);
}
