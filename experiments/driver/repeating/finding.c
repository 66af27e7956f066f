/* Finds a run's data and adapters by their fingerprints, since it records no path. */
#include "earlier.h"

#include <glob.h>
#include <sha2.h>
#include <unistd.h>

#define DEEPEST 3

/* All that lies in the folder, or in those a little below it. */
static void add_entries(glob_t *found, const char *folder) {
    char *pattern = new_array(2 * (strlen(folder) + DEEPEST), 1), *end = pattern;
    for (; *folder; *end++ = *folder++)
        if (is_one_of(*folder, "*?[\\"))
            *end++ = '\\';
    for (int depth = 0; depth < DEEPEST; depth++) {
        end = stpcpy(end, "/*");
        glob(pattern, found->gl_pathv ? GLOB_APPEND : 0, NULL, found);
    }
    free(pattern);
}

static bool is_among(const char *const *paths, const json_t *adapter, bool by_content) {
    char hex[SHA256_DIGEST_STRING_LENGTH];
    for (; *paths; paths++)
        if (by_content ? SHA256File(*paths, hex) && strcmp(hex, text_in(adapter, "sha256")) == 0
                       : strcmp(base_name(*paths), text_in(adapter, "file")) == 0)
            return true;
    return false;
}

const char **find_adapters(const earlier_run *run, const char *const *given) {
    json_t *competitors = json_object_get(run->manifest, "competitors"), *each;
    size_t count = 0, i;
    while (given[count])
        count++;
    const char **all = memcpy(new_array(count + json_array_size(competitors), sizeof *all), given,
                              count * sizeof *all);
    glob_t nearby = {0};
    json_array_foreach (competitors, i, each) {
        const json_t *adapter = json_object_get(each, "adapter");
        if (!adapter || is_among(all, adapter, true) || is_among(all, adapter, false))
            continue;
        if (!nearby.gl_pathv) {
            add_entries(&nearby, ".");
            add_entries(&nearby, new_text("%s/..", run->path));
        }
        for (size_t k = 0; k < nearby.gl_pathc && !all[count]; k++) {
            const char *one[] = {nearby.gl_pathv[k], NULL};
            all[count] =
                is_among(one, adapter, false) && is_among(one, adapter, true) ? *one : NULL;
        }
        count += all[count] != NULL;
    }
    return all;
}

/* The first that exists of the path, and of its last part, in the folders where data may lie. */
static const char *place_of(const earlier_run *run, const char *path, size_t *skipped) {
    const char *folders[] = {run->data, ".", "datasets", new_text("%s/..", run->path)};
    for (size_t *i = skipped; *i < 2 * sizeof folders / sizeof *folders;) {
        const char *folder = folders[*i / 2], *name = (*i)++ % 2 ? base_name(path) : path;
        const char *place = *name == '/' ? name : folder ? new_text("%s/%s", folder, name) : NULL;
        if (place && access(place, R_OK) == 0)
            return place;
    }
    return NULL;
}

/* A file may need an option now that it did not need then, as when it has lost its ending. The
 * recorded checksum settles such a doubt, and `spec` then gains the options that give those sets.
 * This ends, because no option can be given twice. */
// NOLINTNEXTLINE(misc-no-recursion)
static bool has_the_sets(const plan *p, workload_spec *spec, const char *path,
                         const json_t *recorded) {
    workload w;
    failure why = {0};
    workload_options options = reading_options(p, NULL);
    spec->path = path;
    ticker_begin(base_name(path));
    bool is_read = workload_load(&w, spec, &options, &why);
    ticker_end();
    for (size_t i = 0; !is_read && i < why.remedy_count; i++) {
        char *text = spec_with_remedy(spec, &why.remedies[i]);
        workload_spec told;
        if (workload_parse(&told, text, &(failure){0})) {
            memcpy(told.options.queries, spec->options.queries, sizeof told.options.queries);
            if (has_the_sets(p, &told, path, recorded)) {
                *spec = told; /* It points into the text, which must therefore stay. */
                return true;
            }
        }
        free(text);
    }
    if (!is_read)
        return false;
    json_t *checksum = checksum_of_sets(&w);
    bool is_same = json_equal(checksum, json_object_get(recorded, "sha256"));
    json_decref(checksum);
    workload_free(&w);
    return is_same;
}

planned_workload *find_workload(const earlier_run *run, plan *p, const char *spec,
                                const json_t *recorded) {
    failure why;
    planned_workload *w = plan_add(p, spec, &why);
    if (!w)
        fatal("%s: %s", run->path, why.message);
    if (!is_collection(&w->spec))
        return w;
    char *queries = w->spec.options.queries;
    const char *written = w->spec.path, *other = NULL,
               *place = *queries ? place_of(run, queries, &(size_t){0}) : "";
    if (!place || snprintf(queries, MOST_OPTION_BYTES, "%s", place) >= MOST_OPTION_BYTES)
        fatal("%s: cannot find its queries; give their folder as --data", spec);
    for (size_t tried = 0; (place = place_of(run, written, &tried)); other = other ? other : place)
        if (has_the_sets(p, &w->spec, place, recorded))
            return w;
    glob_t renamed = {0};
    if (run->data)
        add_entries(&renamed, run->data);
    for (size_t i = 0; i < renamed.gl_pathc; i++)
        if (has_the_sets(p, &w->spec, renamed.gl_pathv[i], recorded))
            return w;
    if (other)
        fatal("%s: %s does not give the sets that were measured; `setbench show` tells how it is "
              "read",
              spec, other);
    fatal("%s: cannot find this data; give its folder as --data", spec);
}
