/* A set on each line, as in FIMI's transactions. */
#include "collections.h"
#include "formats/text/line_stream.h"

bool read_lines(reading *r, source *from, failure *why) {
    line_stream s = stream_open(from, r->text, why);
    range_list list = {0};
    bool ok = true;
    span line;
    for (uint64_t place = 0; ok && stream_take_numbers(&s, &line);) {
        text_parser p = {.options = r->text, .why = why, .result = &list, .line = s.p.line};
        list.count = 0;
        ok = text_add_line(&p, line) && text_check_whole(&p) &&
             (range_list_normalise(&list) || text_refuse(&p, line, "out of memory"));
        if (!ok || list.count == 0)
            continue;
        chosen_set *set = selection_at(r->chosen, place);
        for (size_t i = 0; set && i < list.count; i++)
            fill_range(set, list.ranges[i].first, list.ranges[i].last);
        ok =
            r->chosen->is_settled || selection_offer(r->chosen, place, range_list_size(&list), why);
        place++;
    }
    range_list_free(&list);
    return stream_close(&s, ok);
}
