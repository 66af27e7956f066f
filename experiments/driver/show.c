/* `setbench show`: how a SPEC is understood. */
#include "verbs.h"

#define SHOWN_MEBIBYTES 32
#define SHOWN_MEMBERS 8

/* Shows its first members, as "{1, 2, 3}", after its label if it has one. */
static shown_row show_set(const workload *w, size_t index) {
    sorted_set set = w->sets[index];
    const char *label = w->count == w->account.offered ? w->account.labels[index].text : "";
    shown_row shown;
    PUT(shown.text, "%.80s%s{", label, *label ? " " : "");
    for (size_t i = 0; i < set.count && i < SHOWN_MEMBERS; i++)
        APPEND(shown.text, "%s%u", i ? ", " : "", set.values[i]);
    APPEND(shown.text, "%s}", set.count > SHOWN_MEMBERS ? ", ..." : "");
    return shown;
}

static void print_contents(const workload *w) {
    const account *told = &w->account;
    if (*told->header.text)
        printf("Header:\n  %s\n", told->header.text);
    for (size_t i = 0; i < SHOWN_ROWS && *told->rows[i].text; i++)
        printf("%s  %s\n", i ? "" : "First rows:\n", told->rows[i].text);
    for (size_t i = 0; i < SHOWN_SETS && i < w->count; i++)
        printf("%s  %s\n", i ? "" : "First sets:\n", show_set(w, i).text);
    json_t *checksum = checksum_of_sets(w);
    printf("SHA-256 of the sets: %s\n", json_string_value(checksum));
    json_decref(checksum);
}

static int show_workload(const plan *p, const planned_workload *planned) {
    const workload_spec *spec = &planned->spec;
    notebook book;
    workload_options options = reading_options(p, notebook_open(&book));
    workload w = {0};
    failure why;
    ticker_begin(text_in(planned->description, "name"));
    bool ok = is_collection(spec)
                  ? collection_preview(&w, spec, &options, (uint64_t)SHOWN_MEBIBYTES << 20, &why)
                  : workload_load(&w, spec, &options, &why);
    ticker_end();
    json_decref(notebook_close(&book, spec->path));
    if (!ok && !advise(spec, &why))
        fatal("%s", why.message);
    char *line = understanding_of(&w);
    printf("%s: %s\n", is_collection(spec) ? spec->path : planned->text, line);
    free(line);
    if (w.account.is_cut)
        printf("All this is of the first %d MiB. A run reads and checks the rest.\n",
               SHOWN_MEBIBYTES);
    print_contents(&w);
    workload_free(&w);
    return fflush(stdout) != 0;
}

int verb_show(arguments *args) {
    failure why;
    for (char **specs = args->words; *specs; specs++)
        if (!plan_add(&args->p, *specs, &why))
            usage_error("%s", why.message);
    if (args->p.count == 0)
        usage_error("show needs a SPEC, such as table:trips.csv");
    apply_settings(args);
    int status = 0;
    for (size_t i = 0; i < args->p.count; i++)
        status |= show_workload(&args->p, &args->p.workloads[i]);
    return status;
}
