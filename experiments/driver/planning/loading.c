#include "planning.h"

#include <endian.h>
#include <inttypes.h>
#include <sha2.h>

static void hash_words(SHA2_CTX *hash, const uint32_t *words, size_t count) {
    uint32_t portable[1024];
    for (size_t done = 0, part; done < count; done += part) {
        for (part = 0; part < 1024 && done + part < count; part++)
            portable[part] = htole32(words[done + part]);
        SHA256Update(hash, (const uint8_t *)portable, part * sizeof *portable);
    }
}

static json_t *checksum_of_job(const job *j) {
    SHA2_CTX hash;
    SHA256Init(&hash);
    for (const job_step *s = j->steps; s < j->steps + j->step_count; s++)
        hash_words(&hash, (uint32_t[]){2u * s->kind + s->is_counted, s->target, s->left, s->right},
                   4);
    hash_words(&hash, j->operands, j->operand_count);
    char hex[SHA256_DIGEST_STRING_LENGTH];
    return json_string(SHA256End(&hash, hex));
}

json_t *checksum_of_sets(const workload *w) {
    SHA2_CTX hash;
    SHA256Init(&hash);
    for (size_t i = 0; i < w->count; i++) {
        hash_words(&hash, &(uint32_t){(uint32_t)w->sets[i].count}, 1);
        hash_words(&hash, w->sets[i].values, w->sets[i].count);
    }
    char hex[SHA256_DIGEST_STRING_LENGTH];
    return json_string(SHA256End(&hash, hex));
}

static void describe_sets(json_t *description, const workload *w) {
    if (w->job.step_count > 0)
        set_fields(description, json_pack("{sI so}", "steps", (json_int_t)w->job.step_count,
                                          "job_sha256", checksum_of_job(&w->job)));
    uint64_t runs = 0, paired_values = 0;
    for (size_t i = 0; i < w->count; i++) {
        runs += runs_in(w->sets[i]);
        paired_values += i > 0 ? w->sets[i - 1].count + w->sets[i].count : 0;
    }
    const struct {
        const char *key;
        uint64_t count;
    } if_any[] = {{"queries", w->job.queries},
                  {"names", w->account.names},
                  {"name_bytes", w->account.name_bytes}};
    for (size_t i = 0; i < sizeof if_any / sizeof *if_any; i++)
        if (if_any[i].count > 0)
            json_object_set_new(description, if_any[i].key,
                                json_integer((json_int_t)if_any[i].count));
    set_fields(description, json_pack("{sI sI sI sI sI so}", "sets", (json_int_t)w->count, "values",
                                      (json_int_t)w->values, "highest", (json_int_t)w->highest,
                                      "runs", (json_int_t)runs, "paired_values",
                                      (json_int_t)paired_values, "sha256", checksum_of_sets(w)));
}

workload_options reading_options(const plan *p, FILE *notes) {
    workload_options options = p->reading;
    options.notes = notes;
    options.shown = ticker_progress();
    options.min_values = (uint64_t)p->settings.min_values;
    options.max_sets = (uint64_t)p->settings.max_sets;
    return options;
}

static bool plan_load(const plan *p, const planned_workload *planned, workload *w, FILE *notes,
                      failure *why) {
    workload_options options = reading_options(p, notes);
    return workload_load(w, &planned->spec, &options, why) || advise(&planned->spec, why);
}

char *understanding_of(const workload *w) {
    const account *told = &w->account;
    uint64_t sets = *told->how ? told->sets : w->count,
             values = *told->how ? told->values : w->values;
    char queries[48] = "";
    if (told->queries > 0)
        PUT(queries, "; %" PRIu64 " quer%s", told->queries, told->queries == 1 ? "y" : "ies");
    return new_text("%s%s%" PRIu64 " set%s of %" PRIu64 " value%s in all%s", told->how,
                    *told->how ? ": " : "", sets, plural(sets), values, plural(values), queries);
}

/* Collections stay in memory from their check to their turn, until they have this many values. */
#define KEPT_VALUES ((uint64_t)1 << 26)

void plan_check_collections(plan *p) {
    uint64_t kept_values = 0;
    for (planned_workload *planned = p->workloads; planned < p->workloads + p->count; planned++) {
        if (!is_collection(&planned->spec))
            continue;
        workload w;
        failure why;
        notebook book;
        ticker_begin(text_in(planned->description, "name"));
        bool ok = plan_load(p, planned, &w, notebook_open(&book), &why);
        json_t *notes = notebook_close(&book, planned->spec.path);
        if (!ok)
            fatal("%s", why.message);
        describe_sets(planned->description, &w);
        ticker_end();
        char *understood = understanding_of(&w);
        (void)fprintf(stderr, "%s: %s\n", planned->spec.path, understood);
        set_fields(planned->description,
                   json_pack("{so so}", "understood", json_text(understood), "notes", notes));
        free(understood);
        if (kept_values < KEPT_VALUES && plan_owns(p, (size_t)(planned - p->workloads))) {
            planned->kept = w;
            kept_values += w.values;
        } else {
            workload_free(&w);
        }
    }
}

workload plan_take_sets(plan *p, size_t index, json_t *facts) {
    planned_workload *planned = &p->workloads[index];
    workload w = planned->kept;
    planned->kept = (workload){0};
    if (w.sets)
        return w;
    failure why;
    if (!plan_load(p, planned, &w, NULL, &why))
        fatal("%s", why.message);
    describe_sets(facts, &w);
    const char *checksum_at_start = text_in(planned->description, "sha256");
    if (*checksum_at_start &&
        (strcmp(checksum_at_start, text_in(facts, "sha256")) != 0 ||
         strcmp(text_in(planned->description, "job_sha256"), text_in(facts, "job_sha256")) != 0))
        fatal("%s changed during the run", planned->spec.path);
    return w;
}

char *spec_with_remedy(const workload_spec *spec, const remedy *r) {
    return new_text("%.*s,%s:%s", (int)span_length(spec->written), spec->written.at, r->options,
                    spec->path);
}

bool advise(const workload_spec *spec, failure *why) {
    for (const remedy *r = why->remedies; r < why->remedies + why->remedy_count; r++) {
        char *text = spec_with_remedy(spec, r), *word = shell_word(text);
        /* The form may lack that option, or the user may have given it already. */
        if (workload_parse(&(workload_spec){0}, text, &(failure){0}))
            APPEND(why->message, "\n  If %s, use %s", r->purpose, word);
        free(word);
        free(text);
    }
    return false;
}
