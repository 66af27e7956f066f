#include "competitors.h"

#include "experiments/driver/fatal.h"

#define LOWER_CASE_AND_DIGITS "abcdefghijklmnopqrstuvwxyz0123456789"

static struct {
    program *programs;
    size_t program_count, count;
    entrant entrants[MAX_COMPETITORS];
    const char *allocator;
} roster;

typedef struct {
    program *code;
    uint32_t described;
} interview;

static void hear_of_competitor(entrant *e, const fact *told) {
    const struct {
        const char *key, **field;
    } texts[] = {{"name", &e->name},       {"description", &e->description},
                 {"version", &e->version}, {"kernel", &e->kernel},
                 {"choices", &e->choices}, {"warning", &e->warning},
                 {"skipped", &e->skipped}, {"label", &e->label}};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++)
        if (strcmp(told->key, texts[i].key) == 0)
            *texts[i].field = new_text("%s", told->text);
    if (strcmp(told->key, "is_outdated") == 0)
        e->is_outdated = *told->text == '1';
    if (strcmp(told->key, "max_value") == 0)
        e->max_value = (uint32_t)strtoul(told->text, NULL, 10);
    if (strcmp(told->key, "operations") == 0)
        e->operations = (operation_set)strtoul(told->text, NULL, 10);
}

static void hear(void *context, const fact *told) {
    interview *asking = context;
    if (strcmp(told->key, "name") == 0) {
        if (roster.count == MAX_COMPETITORS)
            fatal("a build holds at most %d competitors", MAX_COMPETITORS);
        roster.entrants[roster.count++] =
            (entrant){.code = asking->code, .number = asking->described++};
    }
    if (asking->described > 0)
        hear_of_competitor(&roster.entrants[roster.count - 1], told);
    else if (strcmp(told->key, "library") == 0)
        program_add_library(asking->code, told->text);
    else if (!roster.allocator)
        roster.allocator = new_text("%s", told->text);
}

static void ask_program(program *code, budget allowed) {
    process asked = process_start(code, TO_TIME, allowed);
    asked.hear = hear;
    asked.context = &(interview){code, 0};
    reply answer = process_ask(&asked, (request){.kind = DESCRIBE, .cpu = -1});
    process_stop(&asked);
    if (answer.status == UNSUPPORTED)
        fatal("%s: %s", code->path, answer.reason);
    if (answer.status != OK)
        fatal("%s failed as it started: %s", code->path, answer.reason);
}

static int compare_names(const void *a, const void *b) {
    return strcmp(((const entrant *)a)->name, ((const entrant *)b)->name);
}

void roster_load(budget allowed) {
    roster.programs = open_programs(&roster.program_count);
    for (size_t i = 0; i < roster.program_count; i++)
        ask_program(&roster.programs[i], allowed);
    qsort(roster.entrants, roster.count, sizeof *roster.entrants, compare_names);
    for (const entrant *e = roster.entrants; e < roster.entrants + roster.count; e++) {
        if (strspn(e->name, LOWER_CASE_AND_DIGITS) == 0 ||
            e->name[strspn(e->name, LOWER_CASE_AND_DIGITS "-_")])
            fatal("the competitor name \"%s\" must begin with a lower-case letter or a digit, and "
                  "hold only those, '-' and '_'",
                  e->name);
        if (e > roster.entrants && compare_names(e - 1, e) == 0)
            fatal("two competitors are named %s, in %s and %s", e->name, e[-1].code->path,
                  e->code->path);
    }
}

size_t competitor_count(void) { return roster.count; }
const entrant *competitor_at(size_t index) { return &roster.entrants[index]; }

size_t competitor_index(const char *name) {
    size_t index = 0;
    while (index < roster.count && strcmp(name, roster.entrants[index].name) != 0)
        index++;
    return index;
}

const char *roster_allocator(void) { return roster.allocator; }
json_t *roster_fingerprint(void) { return fingerprint_of(roster.programs, roster.program_count); }

reply start_competitor(process *started, const entrant *who, const shared_key *key, purpose why,
                       budget allowed, request opening) {
    *started = process_start(who->code, why, allowed);
    started->key_bytes = key->key->bytes;
    opening.kind = OPEN;
    opening.cpu = -1;
    opening.competitor = who->number;
    opening.segment = key->segment;
    opening.memory_mb = allowed.memory_mb;
    return process_ask(started, opening);
}
