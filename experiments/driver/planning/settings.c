#include "planning.h"

#include <math.h>

const profile *profile_named(const char *name) {
    static const profile profiles[] = {
        {"quick", 2000, 1 << 17, 0.02, {6, 6, 0.1, 50, 0.5, 1, 0.1, {20, 3072}, .inputs = 0.125}},
        {"standard", 100000, 1 << 21, 1, {12, 12, 2, 15, 12, 300, 60, {60, 3072}, .inputs = 1}},
        {"paper", 100000, 1 << 21, 1, {25, 25, 3, 200, 200, 1000, 900, {300, 3072}, .inputs = 1}}};
    for (size_t i = 0; i < sizeof profiles / sizeof *profiles; i++)
        if (strcmp(name, profiles[i].name) == 0)
            return &profiles[i];
    return NULL;
}

typedef enum { AMOUNT, ALLOWANCE, COUNT, BOUND, SWITCH, FACTOR } setting_kind;

static const struct {
    const char *name;
    size_t offset;
    setting_kind kind;
} setting_fields[] = {{"rounds", offsetof(settings, rounds), COUNT},
                      {"processes", offsetof(settings, processes), COUNT},
                      {"batch_ms", offsetof(settings, batch_ms), AMOUNT},
                      {"slow_ms", offsetof(settings, slow_ms), AMOUNT},
                      {"cell_seconds", offsetof(settings, cell_seconds), AMOUNT},
                      {"survey_ms", offsetof(settings, survey_ms), ALLOWANCE},
                      {"wait_seconds", offsetof(settings, wait_seconds), ALLOWANCE},
                      {"timeout_seconds", offsetof(settings, allowed.timeout_seconds), AMOUNT},
                      {"memory_mb", offsetof(settings, allowed.memory_mb), AMOUNT},
                      {"inputs", offsetof(settings, inputs), FACTOR},
                      {"min_values", offsetof(settings, min_values), BOUND},
                      {"max_sets", offsetof(settings, max_sets), COUNT},
                      {"count_results", offsetof(settings, count_results), SWITCH}};
#define SETTING_COUNT (sizeof setting_fields / sizeof *setting_fields)

static const char *fault_in(double value, setting_kind kind) {
    if (kind == SWITCH)
        return value == 0 || value == 1 ? NULL : "must be true or false";
    if (kind == FACTOR)
        return value >= 0.001 && value <= 32 ? NULL : "must be a number from 0.001 to 32";
    if (kind == ALLOWANCE)
        return value >= 0 && value <= 1e6 ? NULL : "must be a number from 0 to 1000000";
    if (kind == BOUND && !(value >= 0 && value <= 0x1p32))
        return "must be a number from 0 to 2^32";
    if (kind != BOUND && !(value > 0 && value <= 1e6))
        return "must be a number above 0 and at most 1000000";
    return kind == AMOUNT || value == floor(value) ? NULL : "must be a whole number";
}

const char *settings_change(settings *s, const char *name, double value) {
    for (size_t i = 0; i < SETTING_COUNT; i++) {
        if (strcmp(name, setting_fields[i].name) != 0)
            continue;
        memcpy((char *)s + setting_fields[i].offset, &value, sizeof value);
        return fault_in(value, setting_fields[i].kind);
    }
    return "is not a setting";
}

void settings_give_each_process_a_round(settings *s) { s->rounds = fmax(s->rounds, s->processes); }

json_t *settings_as_json(const settings *s) {
    json_t *object = json_object();
    for (size_t i = 0; i < SETTING_COUNT; i++) {
        double value;
        memcpy(&value, (const char *)s + setting_fields[i].offset, sizeof value);
        json_object_set_new(object, setting_fields[i].name,
                            setting_fields[i].kind == SWITCH ? json_boolean(value > 0)
                                                             : json_figure(value));
    }
    return object;
}
