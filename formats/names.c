#include "formats/text/text.h"

/* A run of digits without its leading zeros, or else one byte. */
static span take_part(span *s, bool are_digits) {
    while (are_digits && span_take(s, "0"))
        continue;
    span part = {s->at, s->at + !are_digits};
    while (are_digits && part.end < s->end && is_digit(*part.end))
        part.end++;
    s->at = part.end;
    return part;
}

static int by_length(span a, span b) {
    return (span_length(a) > span_length(b)) - (span_length(a) < span_length(b));
}

static int order_naturally(span a, span b) {
    span x = a, y = b;
    while (x.at < x.end && y.at < y.end) {
        bool are_digits = is_digit(*x.at) && is_digit(*y.at);
        span left = take_part(&x, are_digits), right = take_part(&y, are_digits);
        int order = by_length(left, right) ? by_length(left, right)
                                           : memcmp(left.at, right.at, span_length(left));
        if (order)
            return order;
    }
    int plain = memcmp(a.at, b.at, span_length(by_length(a, b) < 0 ? a : b));
    return by_length(x, y) ? by_length(x, y) : plain ? plain : by_length(a, b);
}

int natural_order(const char *a, const char *b) { return order_naturally(span_of(a), span_of(b)); }

bool take_ending(span *name, const char *ending) {
    size_t length = strlen(ending);
    bool has = span_length(*name) > length && strncasecmp(name->end - length, ending, length) == 0;
    name->end -= has ? length : 0;
    return has;
}

static bool take_any_ending(span *name, const char *const *endings) {
    while (*endings && !take_ending(name, *endings))
        endings++;
    return *endings != NULL;
}

span without_compression(span name) {
    take_any_ending(&name, (const char *const[]){".gz", ".xz", ".zst", ".bz2", ".lz4", NULL});
    return name;
}

int path_order(const char *a, const char *b) {
    for (const char *x = a, *y = b;; x++, y++) {
        span left = {x, strchrnul(x, '/')}, right = {y, strchrnul(y, '/')};
        x = left.end;
        y = right.end;
        int order = order_naturally(*x ? left : without_compression(left),
                                    *y ? right : without_compression(right));
        if (order || !*x || !*y)
            return order ? order : *x != *y ? *x - *y : strcmp(a, b);
    }
}

const char *base_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

bool has_extension(const char *path, const char *extension) {
    span name = without_compression(span_of(base_name(path)));
    return take_ending(&name, extension);
}

bool is_hidden(const char *path) {
    for (span part = {path, path};; part.at = part.end + 1) {
        part.end = strchrnul(part.at, '/');
        if ((*part.at == '.' && !span_is(part, ".") && !span_is(part, "..")) ||
            span_is_any_case(part, "__MACOSX"))
            return true;
        if (!*part.end)
            return false;
    }
}

/* A set may well be named license_3.txt, so only whole names count, or capitals. */
bool is_metadata_file(const char *path) {
    static const char *const extensions[] = {".md",     ".rst",    ".md5",       ".sfv", ".sha1",
                                             ".sha256", ".sha512", ".sha256sum", NULL};
    static const char *const names[] = {"license",     "licence",   "copying",    "md5sums",
                                        "md5sum",      "sha1sums",  "sha256sums", "sha256sum",
                                        "sha512sums",  "checksums", "checksum",   "thumbs.db",
                                        "desktop.ini", NULL};
    span name = without_compression(span_of(base_name(path)));
    if (take_any_ending(&name, extensions))
        return true;
    take_ending(&name, ".txt");
    return span_among(name, names) || strncasecmp(name.at, "readme", 6) == 0 ||
           (!span_has_digit(name) &&
            (span_begins(name, "LICENSE") || span_begins(name, "LICENCE")));
}
