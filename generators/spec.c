/* Reads a SPEC, and hands it to the source of its sets. */
#include "workload.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define VALUE_RANGE 0x1p32

/* Wider ranges get fewer sets, so that plain bitsets fit in memory. */
#define WIDE_RANGE 0x1p28
#define DEFAULT_SETS 16u
#define DEFAULT_WIDE_SETS 8u

#define ALWAYS_ALLOWED (1u << SETS | 1u << SKEW | 1u << OVERLAP)
#define ABSENT (-1)

#define PAPERS_EXPONENT 4
#define MOST_EXPONENT 64

/* Below an exponent of 1 the low values are rare. One that is needed may be this rare, and no
 * rarer. */
#define LEAST_SHARE_OF_EVEN_CHANCE 0.01

static bool refuse_parameter(unsigned allowed, span name, const char *text, failure *why) {
    char names[160] = "";
    for (size_t i = 0; i < PARAMETER_COUNT; i++)
        if (allowed >> i & 1)
            APPEND(names, "%s%s", *names ? ", " : "", parameters[i].name);
    return FAIL(why, "%s: this kind has no parameter \"%.*s\"; it has %s", text,
                (int)span_length(name), name.at, names);
}

static bool parse_parameters(workload_spec *spec, double *values, const char *at, const char *text,
                             failure *why) {
    unsigned required = spec->form->required, given = 0;
    unsigned allowed = required | 1u << SEED | spec->form->optional |
                       (spec->form->draw ? ALWAYS_ALLOWED : 0) |
                       (required >> DENSITY & 1) << UNIVERSE;
    while (*at) {
        size_t length = strcspn(at, "=,"), i = 0;
        while (i < PARAMETER_COUNT && (strlen(parameters[i].name) != length ||
                                       strncmp(at, parameters[i].name, length) != 0))
            i++;
        if (!(allowed >> i & 1))
            return refuse_parameter(allowed, (span){at, at + length}, text, why);
        if (given >> i & 1)
            return FAIL(why, "%s: %s is given twice", text, parameters[i].name);
        const char *number = at + length + (at[length] == '=');
        char *end;
        values[i] = strtod(number, &end);
        bool is_number = end > number && (!*end || *end == ',') && isfinite(values[i]);
        if (i == OVERLAP && !(is_number && values[i] >= 0 && values[i] <= 1))
            return FAIL(why, "%s: overlap must be a number from 0 to 1", text);
        if (i == BOUNDED && !(is_number && (values[i] == 0 || values[i] == 1)))
            return FAIL(why, "%s: bounded must be 0 or 1", text);
        if (i == SEED &&
            !(is_number && values[i] >= 0 && values[i] < 0x1p53 && values[i] == floor(values[i])))
            return FAIL(why, "%s: seed must be a whole number from 0 to 2^53 - 1", text);
        if (i != OVERLAP && i != BOUNDED && i != SEED && !(is_number && values[i] > 0))
            return FAIL(why, "%s: %s must be a number above 0", text, parameters[i].name);
        given |= 1u << i;
        spec->given[spec->given_count].which = &parameters[i];
        spec->given[spec->given_count++].value = values[i];
        at = end + (*end == ',');
    }
    if (given >> UNIVERSE & 1 && given >> N & 1)
        return FAIL(why, "%s: give n or universe, not both", text);
    given |= (given >> UNIVERSE & 1) << N;
    for (size_t i = 0; i < PARAMETER_COUNT; i++)
        if ((required & ~given) >> i & 1)
            return FAIL(why, "%s: %s is missing", text, parameters[i].name);
    return true;
}

static bool check_parameters(workload_spec *spec, const double *values, const char *text,
                             failure *why) {
    double density = values[DENSITY], cluster = values[CLUSTER], universe = values[UNIVERSE];
    double n = universe > 0 ? round(universe * density) : values[N];
    double range =
        universe > 0 ? universe : round(values[RATIO] > 0 ? n * values[RATIO] : n / density);
    double sets = values[SETS] > 0     ? values[SETS]
                  : range > WIDE_RANGE ? DEFAULT_WIDE_SETS
                                       : DEFAULT_SETS;
    if (n != floor(n) || sets != floor(sets) || universe != floor(universe))
        return FAIL(why, "%s: n, universe and sets must be whole numbers", text);
    if (n < 1)
        return FAIL(why, "%s: the universe times the density leaves no value", text);
    if (values[SKEW] < 1)
        return FAIL(why, "%s: skew must be at least 1", text);
    if (density > 1)
        return FAIL(why, "%s: the density is above 1", text);
    if (range < n)
        return FAIL(why, "%s: the ratio is below 1, so max is below n", text);
    if (range > VALUE_RANGE)
        return FAIL(why, "%s: max would be %.0f, above the limit of 2^32", text, range);
    if (n * sets > (double)WORKLOAD_MAX_VALUES || sets > WORKLOAD_MAX_SETS)
        return FAIL(why, "%s: %.0f sets of %.0f values pass the limit of 2^27 values or 2^24 sets",
                    text, sets, n);
    if (cluster > 0 && (cluster < 1 || density > cluster / (cluster + 1)))
        return FAIL(why, "%s: cluster must be at least 1, and at least density / (1 - density)",
                    text);
    if (values[OVERLAP] != ABSENT && cluster == 0 && 2 * n - round(values[OVERLAP] * n) > range &&
        values[SKEW] == 1)
        return FAIL(why, "%s: these sets are too dense to share so little; raise overlap", text);
    double exponent = spec->exponent = values[EXPONENT];
    if (exponent > MOST_EXPONENT)
        return FAIL(why, "%s: the exponent may be at most %d", text, MOST_EXPONENT);
    if (exponent < 1 &&
        pow(1 - n / range, 1 / exponent - 1) / exponent < LEAST_SHARE_OF_EVEN_CHANCE)
        return FAIL(
            why,
            "%s: so low an exponent all but never draws n distinct values; raise it, or the ratio",
            text);
    spec->skew = values[SKEW];
    spec->overlap = values[OVERLAP];
    spec->has_overlap = values[OVERLAP] != ABSENT;
    spec->is_bounded = values[BOUNDED] > 0;
    spec->n = (uint32_t)n;
    spec->sets = (uint32_t)sets;
    spec->range = (uint64_t)range;
    spec->density = density;
    spec->cluster = cluster;
    return true;
}

static bool refuse_form(const char *text, failure *why) {
    char names[256] = "";
    for (const workload_form *form = workload_forms; form->name; form++)
        (void)snprintf(names + strlen(names), sizeof names - strlen(names), "%s%s:",
                       form == workload_forms ? ""
                       : form[1].name         ? ", "
                                              : " or ",
                       form->name);
    return FAIL(why, "%s: a workload begins with %s", text, names);
}

bool workload_parse(workload_spec *spec, const char *text, failure *why) {
    for (const workload_form *form = workload_forms; form->name; form++) {
        size_t length = strlen(form->name);
        if (strncmp(text, form->name, length) != 0 || !is_one_of(text[length], ",:"))
            continue;
        *spec = (workload_spec){.form = form};
        if (!parse_options(spec, text, why))
            return false;
        if (is_collection(spec))
            return *spec->path || FAIL(why, "%s: the path is missing", text);
        double values[PARAMETER_COUNT] = {
            [SKEW] = 1, [OVERLAP] = ABSENT, [EXPONENT] = PAPERS_EXPONENT, [SEED] = ABSENT};
        bool is_parsed = parse_parameters(spec, values, spec->path, text, why);
        spec->seed = values[SEED];
        return is_parsed && (form->check ? form->check : check_parameters)(spec, values, text, why);
    }
    return refuse_form(text, why);
}

bool workload_load(workload *result, const workload_spec *spec, const workload_options *options,
                   failure *why) {
    *result = (workload){.job = {.name = spec->path, .shown = options->shown}};
    workload_options own = *options;
    own.seed = seed_of(spec, options->seed);
    bool ok = spec->form->load(result, spec, &own, why);
    if (!ok)
        workload_free(result);
    return ok;
}
