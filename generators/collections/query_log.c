#include "collections.h"

#include "formats/value_order.h"

typedef struct {
    query_log *log;
    query_table *table;
    text_options options;
} log_reading;

static bool read_content(void *context, source *content, failure *why) {
    const log_reading *r = context;
    return queries_read(&r->log->queries, content, r->table, &r->options, why);
}

bool query_log_read(query_log *log, const char *path, query_table *table, const reading *r,
                    failure *why) {
    packed_file file;
    if (!packed_open(&file, log->path = path, why))
        return false;
    log_reading context = {log, table, {path, .notes = r->text->notes}};
    bool ok = with_decompressed(&file, &file.bytes, read_content, &context, why);
    packed_close(&file);
    size_t count = log->queries.set_count;
    if (!ok || count == 0)
        return ok;
    if (!(log->named = calloc(count, sizeof *log->named)))
        return FAIL(why, "%s: out of memory", path);
    qsort(memcpy(log->named, log->queries.sets, count * sizeof *log->named), count,
          sizeof *log->named, by_value);
    r->chosen->named = log->named;
    r->chosen->named_count = count;
    return true;
}

bool query_log_check(const query_log *log, const selection *chosen, failure *why) {
    const query_list *list = &log->queries;
    for (const query_term *term = list->terms; term && term < list->terms + list->term_count;
         term++)
        for (size_t i = term->first; i < term->first + term->count; i++)
            if (list->sets[i] >= chosen->offered)
                return FAIL(why, "%s:%zu: there is no set %u; %s has %llu, counted from 0",
                            log->path, term->line, list->sets[i], chosen->name,
                            (unsigned long long)chosen->offered);
    return true;
}

const query_list *query_log_in(query_log *log, const selection *chosen) {
    for (size_t i = 0; i < log->queries.set_count; i++)
        log->queries.sets[i] =
            (uint32_t)(selection_at(chosen, log->queries.sets[i]) - chosen->sets);
    return &log->queries;
}

void query_log_free(query_log *log) {
    queries_free(&log->queries);
    free(log->named);
}
