#include "registry.h"

#include "fatal.h"

#include <stdlib.h>
#include <string.h>

#define LOWER_CASE_AND_DIGITS "abcdefghijklmnopqrstuvwxyz0123456789"

static void (*describers[MAX_COMPETITORS])(competitor *);
static competitor competitors[MAX_COMPETITORS];
static size_t registered;

void competitor_register(void (*describe)(competitor *)) {
    if (registered == MAX_COMPETITORS)
        fatal("a build holds at most %d competitors", MAX_COMPETITORS);
    describers[registered++] = describe;
}

static int compare_names(const void *a, const void *b) {
    return strcmp(((const competitor *)a)->name, ((const competitor *)b)->name);
}

void registry_load(void) {
    for (size_t i = 0; i < registered; i++) {
        competitor *c = &competitors[i];
        describers[i](c);
        if (!c->name || strspn(c->name, LOWER_CASE_AND_DIGITS) == 0 ||
            c->name[strspn(c->name, LOWER_CASE_AND_DIGITS "-_")])
            fatal("the competitor name \"%s\" must begin with a lower-case letter or a digit, and "
                  "hold only those, '-' and '_'",
                  c->name ? c->name : "");
        if (!c->skipped && !(c->build && c->destroy && c->iterate))
            fatal("the competitor %s lacks one of build, destroy and iterate", c->name);
    }
    qsort(competitors, registered, sizeof *competitors, compare_names);
    for (size_t i = 1; i < registered; i++)
        if (compare_names(&competitors[i - 1], &competitors[i]) == 0)
            fatal("two competitors are named %s", competitors[i].name);
}

size_t competitor_count(void) { return registered; }
const competitor *competitor_at(size_t index) { return &competitors[index]; }

size_t competitor_index(const char *name) {
    size_t index = 0;
    while (index < registered && strcmp(name, competitors[index].name) != 0)
        index++;
    return index;
}
