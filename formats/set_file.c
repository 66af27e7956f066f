#include "set_file.h"

#define FIRST_READ_BYTES ((size_t)1 << 16)

/* Twice the longest canonical stream. */
#define WORDS_MAX_BYTES ((size_t)1 << 28)

/* More than any Roaring bitmap has. */
#define ROARING_MAX_BYTES ((size_t)1 << 31)

static bool read_all(char **bytes, size_t *length, source *from, size_t limit, failure *why) {
    *bytes = NULL;
    *length = 0;
    for (size_t capacity = FIRST_READ_BYTES, count; capacity <= limit; capacity *= 2) {
        char *grown = realloc(*bytes, capacity);
        if (!grown)
            return FAIL(why, "%s: out of memory after %zu MiB of it", from->name, *length >> 20);
        *bytes = grown;
        if (!source_read(from, grown + *length, capacity - *length, &count, why))
            return false;
        if ((*length += count) < capacity)
            return true;
    }
    return FAIL(why, "%s: it passes the limit of %zu MiB", from->name, limit >> 20);
}

static bool read_bitmap(set_file *set, source *from, const text_options *options, failure *why) {
    roaring_summary summary;
    if (!read_all(&set->bitmap, &set->length, from, ROARING_MAX_BYTES, why))
        return false;
    const char *fault =
        walk_roaring((span){set->bitmap, set->bitmap + set->length}, &summary, NULL, NULL);
    set->cardinality = summary.cardinality;
    return fault ? FAIL(why, "%s: a damaged Roaring bitmap: %s", options->name, fault)
                 : summary.highest <= options->max_value ||
                       FAIL(why, "%s: this Roaring bitmap holds %u, which is above the maximum, %u",
                            options->name, summary.highest, options->max_value);
}

bool set_file_read(set_file *set, source *from, const text_options *options, failure *why) {
    *set = (set_file){0};
    span start;
    if (!source_peek(from, &start, why))
        return false;
    bool is_binary =
        span_length(start) == PEEK_BYTES && !span_has(start, "\n") && !span_has(start, "\r");
    for (const char *at = start.at; at < start.end; at++)
        is_binary |= (unsigned char)*at < ' ' && !is_one_of(*at, "\t\n\r");
    /* By its cookie alone, since its values can look like the mark of any other format. */
    bool is_bitmap = is_binary && (span_begins(start, ":0") || span_begins(start, ";0"));
    bool ok = is_bitmap ? read_bitmap(set, from, options, why)
                        : text_parse(&set->ranges, from, options, why);
    set->cardinality += range_list_size(&set->ranges);
    if (!ok)
        set_file_free(set);
    return ok;
}

void set_file_visit(const set_file *set, range_visitor *visit, void *context) {
    roaring_summary summary;
    if (set->bitmap)
        walk_roaring((span){set->bitmap, set->bitmap + set->length}, &summary, visit, context);
    for (size_t i = 0; i < set->ranges.count; i++)
        visit(context, set->ranges.ranges[i].first, set->ranges.ranges[i].last);
}

void set_file_free(set_file *set) {
    range_list_free(&set->ranges);
    free(set->bitmap);
    *set = (set_file){0};
}

/* Such bytes can be valid words, but no writer ends a set in a fill of zeros this long. */
static bool looks_like_text(span bytes) {
    const char *at = bytes.at;
    while (at < bytes.end && *at && strchr("0123456789,;- \t\r\n", *at))
        at++;
    return at > bytes.at && at == bytes.end;
}

bool read_words(char **bytes, size_t *length, source *from, failure *why) {
    if (!read_all(bytes, length, from, WORDS_MAX_BYTES, why))
        return false;
    span whole = {*bytes, *bytes + *length};
    roaring_summary summary;
    const char *other = looks_like_text(whole)                       ? "text"
                        : !walk_roaring(whole, &summary, NULL, NULL) ? "a Roaring bitmap"
                                                                     : NULL;
    return !other || FAIL(why, "%s: this is %s, not words; run it through `concise encode` first",
                          from->name, other);
}

bool refuse_words(span bytes, const char *name, const char *cause, failure *why) {
    const signature *format = signature_of(bytes);
    if (!format)
        return FAIL(why, "%s: %s", name, cause);
    return FAIL(why, "%s: %s. It begins like %s", name, cause, format->name);
}
