#include "workload.h"

#include <string.h>

#define LIST(...) ((const char *const[]){__VA_ARGS__, NULL})

#define OF_ROWS "header", "footer", "delimiter"
#define OF_LISTS "from", "to", "names", "layout", OF_ROWS

/* A generator's number is part of its seed, so none may change. */
const workload_form workload_forms[] = {
    {"uniform", "Uniform", "n=100000,density=0.005", workload_generate, .draw = draw_uniform,
     .number = 0, .required = 1u << N | 1u << DENSITY},
    {"zipf", "Zipfian", "n=100000,ratio=100", workload_generate, .draw = draw_zipfian, .number = 1,
     .required = 1u << N | 1u << RATIO, .optional = 1u << EXPONENT, .citation = "colantonio2010"},
    {"markov", "Markov", "n=100000,density=0.01,cluster=8", workload_generate, .draw = draw_markov,
     .number = 2, .required = 1u << N | 1u << DENSITY | 1u << CLUSTER, .optional = 1u << BOUNDED,
     .has_runs = true, .citation = "wu2006"},
    {"clusterdata", "ClusterData", "n=100000,density=0.01", workload_generate,
     .draw = draw_cluster_data, .number = 8, .required = 1u << N | 1u << DENSITY, .has_runs = true,
     .citation = "anh2010"},
    {"files", "Files", "FOLDER-OR-ARCHIVE", workload_read,
     .extensions = LIST(".zip", ".tar", ".tgz", ".txz", ".tzst", ".tbz2"),
     .options = LIST("column", OF_ROWS, "queries"), .takes_folders = true},
    {"lines", "Lines", "FILE", workload_read, .read = read_lines,
     .options = LIST(OF_LISTS, "skip", "queries")},
    {"edges", "Edges", "FILE", workload_read, .read = read_edges,
     .extensions =
         LIST(".edges", ".edgelist", ".mtx", ".konect", ".gr", ".dimacs", ".col", ".clq", ".graph"),
     .options = LIST(OF_LISTS, "queries")},
    {"table", "Table", "FILE", workload_read, .read = read_table,
     .extensions = LIST(".csv", ".tsv", ".arff", ".tbl"),
     .options = LIST(OF_ROWS, "queries", "distinct"), .has_columns = true,
     .job = "counting the rows that match seeded queries of two to four terms"},
    {"postings", "Postings", "FILE", workload_read, .read = read_postings,
     .extensions = LIST(".docs"), .options = LIST("queries")},
    {"ssb", "Star schema", "scale=1,query=2.1", load_star_schema, .check = check_star_schema,
     .number = 9, .required = 1u << SCALE | 1u << QUERY,
     .job = "a query on bitmaps modelled on the Star Schema Benchmark of O'Neil, O'Neil and Chen",
     .citation = "oneil2009"},
    {"triangles", "Triangles", "FILE", load_triangles, .read = read_edges,
     .options = LIST(OF_LISTS), .is_undirected = true,
     .job = "counting triangles, by intersecting the higher neighbours of each edge's ends",
     .citation = "schank2005"},
    {"kronecker", "Triangles (Kronecker)", "scale=18,degree=16", load_kronecker,
     .check = check_kronecker, .number = 10, .required = 1u << SCALE | 1u << DEGREE,
     .job = "counting the triangles of a graph modelled on Graph500's",
     .citation = "murphy2010 schank2005"},
    {"itemsets", "Itemsets", "FILE", load_itemsets, .read = read_lines,
     .options = LIST("support", OF_LISTS, "skip"),
     .job = "mining frequent itemsets with Zaki's Eclat", .citation = "zaki2000"},
    {0}};

const parameter parameters[PARAMETER_COUNT] = {[N] = {"n", "{} values"},
                                               [DENSITY] = {"density", "density {}"},
                                               [RATIO] = {"ratio", "max/cardinality {}"},
                                               [CLUSTER] = {"cluster", "mean run {}"},
                                               [SETS] = {"sets", "{} sets"},
                                               [UNIVERSE] = {"universe", "universe {}"},
                                               [SKEW] = {"skew", "size ratio {}"},
                                               [OVERLAP] = {"overlap", "overlap {}"},
                                               [SCALE] = {"scale", "scale {}"},
                                               [QUERY] = {"query", "query {}"},
                                               [BOUNDED] = {"bounded", "bounded={}"},
                                               [DEGREE] = {"degree", "degree {}"},
                                               [EXPONENT] = {"exponent", "exponent {}"},
                                               [SEED] = {"seed", "seed {}"}};

static const workload_form *take_extension(span *name, bool of_archive) {
    for (const workload_form *form = workload_forms; form->name; form++)
        for (const char *const *each = form->extensions; each && *each; each++)
            if (form->takes_folders == of_archive && take_ending(name, *each))
                return form;
    return NULL;
}

/* Shortens the name by the extensions that it knows. table.csv.zip is a table. */
static const workload_form *take_form(span *name) {
    *name = without_compression(*name);
    const workload_form *archive = take_extension(name, true), *inner = take_extension(name, false);
    return inner ? inner : archive;
}

const workload_form *form_by_name(const char *path, bool is_folder) {
    for (const workload_form *form = workload_forms; is_folder && form->name; form++)
        if (form->takes_folders)
            return form;
    span name = span_of(base_name(path));
    return take_form(&name);
}

char *collection_name(const char *path) {
    size_t end = strlen(path);
    while (end > 1 && path[end - 1] == '/')
        end--;
    size_t start = end;
    while (start > 0 && path[start - 1] != '/')
        start--;
    span name = {path + start, path + end};
    take_form(&name);
    return strndup(name.at, span_length(name));
}
