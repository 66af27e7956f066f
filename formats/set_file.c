#include "set_file.h"

#include "signature.h"

#include <stdlib.h>
#include <string.h>

#define FIRST_READ_BYTES ((size_t)1 << 16)

/* Twice the longest canonical stream. */
#define WORDS_MAX_BYTES ((size_t)1 << 28)

static bool begins_as_roaring(span bytes) {
    const signature *format = signature_of(bytes);
    return format && format->kind == ROARING;
}

#define LARGEST_FROZEN_BYTES ((uint64_t)513 << 20)

/* For binary data that its start does not explain: names the format if its end does. `bytes` has
 * what was read so far, and is overwritten. */
static void explain_by_end(char *bytes, size_t length, source *from, failure *why) {
    const signature *format = signature_of((span){bytes, bytes + length});
    if ((format && format->kind != POSTINGS) || length < 4)
        return;
    failure ignored;
    size_t kept = length;
    for (size_t count; !from->ended && from->pulled <= LARGEST_FROZEN_BYTES; kept = 4 + count) {
        memmove(bytes, bytes + kept - 4, 4);
        if (!source_read(from, bytes + 4, length - 4, &count, &ignored))
            return;
    }
    if (from->ended && (format = signature_of_end(bytes + kept - 4, from->pulled)))
        refuse_format(format, from->name, why);
}

/* With `text`, a large binary file is refused from its first bytes. */
static bool read_all(char **bytes, size_t *length, source *from, size_t limit,
                     const text_options *text, failure *why) {
    *bytes = NULL;
    *length = 0;
    for (size_t capacity = FIRST_READ_BYTES, count; capacity <= limit; capacity *= 2) {
        char *grown = realloc(*bytes, capacity);
        if (!grown)
            return FAIL(why, "%s: out of memory after %zu MiB of it", from->name, *length >> 20);
        *bytes = grown;
        if (!source_read(from, grown + *length, capacity - *length, &count, why))
            return false;
        *length += count;
        if (*length < capacity)
            return true;
        span start = {grown, grown + capacity};
        if (text && capacity == FIRST_READ_BYTES && !begins_as_roaring(start) &&
            !text_check_start(start, text, why)) {
            explain_by_end(grown, capacity, from, why);
            return false;
        }
    }
    return FAIL(why, "%s: the %s the limit of %s", from->name, text ? "text passes" : "words pass",
                text ? "2 GiB" : "256 MiB");
}

bool set_file_read(set_file *set, source *from, const text_options *options, failure *why) {
    *set = (set_file){0};
    char *bytes;
    size_t length;
    if (!read_all(&bytes, &length, from, FILE_MAX_BYTES, options, why)) {
        free(bytes);
        return false;
    }
    span whole = {bytes, bytes + length};
    roaring_summary summary;
    const char *fault = walk_roaring(whole, &summary, NULL, NULL);
    if (!fault && summary.highest <= options->max_value) {
        *set = (set_file){summary.cardinality, .bitmap = bytes, .length = length};
        return true;
    }
    bool ok;
    if (!fault)
        ok = FAIL(why, "%s: this Roaring bitmap holds %lu, which is above the maximum, %lu",
                  options->name, (unsigned long)summary.highest, (unsigned long)options->max_value);
    else if (begins_as_roaring(whole) && memchr(bytes, 0, length))
        ok = FAIL(why, "%s: a damaged Roaring bitmap: %s", options->name, fault);
    else if (!(ok = text_parse(&set->ranges, bytes, length, options, why)) &&
             length < FIRST_READ_BYTES)
        explain_by_end(bytes, length, from, why);
    set->cardinality = range_list_size(&set->ranges);
    free(bytes);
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
    if (!read_all(bytes, length, from, WORDS_MAX_BYTES, NULL, why))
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
    return FAIL(why, "%s: %s. It begins like %s; %s", name, cause, format->name, format->remedy);
}
