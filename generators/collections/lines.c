/* The forms whose rows list the members of sets: lines: and edges:. */
#include "collections.h"

static bool take_sets(reading *r, layout_reader *l, failure *why) {
    for (uint64_t place = 0; layout_take(l); place += l->values.count > 0) {
        chosen_set *set = selection_at(r->chosen, place);
        for (size_t i = 0; set && i < l->values.count; i++)
            fill_range(set, l->values.ranges[i].first, l->values.ranges[i].last);
        if (!r->chosen->is_settled && l->values.count > 0 &&
            !selection_offer(r->chosen, place, range_list_size(&l->values), why))
            return false;
    }
    return true;
}

/* For rows that each add to the set that they name. */
static bool gather_sets(reading *r, layout_reader *l, failure *why) {
    bool ok = graph_begin(r, why);
    while (ok && layout_take(l))
        for (size_t i = 0; i < l->values.count; i++)
            for (uint64_t to = l->values.ranges[i].first; ok && to <= l->values.ranges[i].last;
                 to++)
                ok = graph_add_edge(r, l->key, (uint32_t)to, why);
    return ok && !l->rows.csv.lines.failed &&
           graph_end(r, l->is_graph ? &l->names : &l->baskets, why);
}

static bool read_layout(reading *r, line_stream lines, bool is_graph, failure *why) {
    layout_reader l = {.rows.csv.lines = lines, .options = &r->options, .is_graph = is_graph};
    bool ok = layout_begin(&l) &&
              (is_graph || l.kind == AS_PAIRS ? gather_sets(r, &l, why) : take_sets(r, &l, why));
    return layout_end(&l, ok);
}

bool read_lines(reading *r, source *from, failure *why) {
    line_stream lines = stream_open(from, r->text, why);
    if (lines.failed || r->options.layout || *r->options.from || !begins_as_arff(lines.p.rest))
        return read_layout(r, lines, false, why);
    (void)FAIL(why, "%s: this is an ARFF table, whose columns table: indexes", from->name);
    suggest(why, "each column is an item", "layout=matrix");
    return stream_close(&lines, false);
}

bool read_edges(reading *r, source *from, failure *why) {
    csv_reader csv = {stream_open(from, r->text, why), .has_percent_comments = true};
    if (csv.lines.failed || !take_graph_file(r, &csv))
        return read_layout(r, csv.lines, true, why);
    csv_free(&csv);
    return stream_close(&csv.lines, true);
}
