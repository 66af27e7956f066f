#include "names.h"

#include <string.h>
#include <strings.h>

#define DIGITS "0123456789"
#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

static piece whole(const char *text) { return (piece){text, strlen(text)}; }

static size_t leading(piece p, const char *set) {
    size_t length = strspn(p.text, set);
    return length < p.length ? length : p.length;
}

static piece after(piece p, size_t length) { return (piece){p.text + length, p.length - length}; }

static int plain_order(piece a, piece b) {
    int order = memcmp(a.text, b.text, a.length < b.length ? a.length : b.length);
    return order ? order : (a.length > b.length) - (a.length < b.length);
}

static int order_naturally(piece a, piece b) {
    piece x = a, y = b;
    while (x.length > 0 && y.length > 0) {
        size_t x_length = 1, y_length = 1;
        if (leading(x, DIGITS) && leading(y, DIGITS)) {
            x = after(x, leading(x, "0"));
            y = after(y, leading(y, "0"));
            x_length = leading(x, DIGITS);
            y_length = leading(y, DIGITS);
        }
        int order = x_length == y_length ? memcmp(x.text, y.text, x_length)
                                         : (x_length > y_length) - (x_length < y_length);
        if (order)
            return order;
        x = after(x, x_length);
        y = after(y, y_length);
    }
    return x.length || y.length ? (x.length > 0) - (y.length > 0) : plain_order(a, b);
}

int natural_order(const char *a, const char *b) { return order_naturally(whole(a), whole(b)); }

bool take_ending(piece *name, const char *ending) {
    size_t length = strlen(ending);
    if (name->length <= length ||
        strncasecmp(name->text + name->length - length, ending, length) != 0)
        return false;
    name->length -= length;
    return true;
}

piece without_compression(piece name) {
    static const char *const endings[] = {".gz", ".xz", ".zst", ".bz2", ".lz4"};
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        if (take_ending(&name, endings[i]))
            break;
    return name;
}

int path_order(const char *a, const char *b) {
    for (const char *x = a, *y = b;;) {
        piece left = {x, strcspn(x, "/")}, right = {y, strcspn(y, "/")};
        x += left.length;
        y += right.length;
        int order = order_naturally(*x ? left : without_compression(left),
                                    *y ? right : without_compression(right));
        if (order || !*x || !*y)
            return order ? order : *x != *y ? *x - *y : strcmp(a, b);
        x++;
        y++;
    }
}

const char *base_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

bool has_extension(const char *path, const char *extension) {
    piece name = without_compression(whole(base_name(path)));
    return take_ending(&name, extension);
}

static bool equals(piece name, const char *word) {
    return name.length == strlen(word) && strncasecmp(name.text, word, name.length) == 0;
}

bool is_hidden(const char *path) {
    for (piece part = {path, 0};; part.text += part.length + 1) {
        part.length = strcspn(part.text, "/");
        if ((*part.text == '.' && !equals(part, ".") && !equals(part, "..")) ||
            equals(part, "__MACOSX"))
            return true;
        if (!part.text[part.length])
            return false;
    }
}

/* A set may well be named license_3.txt, so only whole names count, or capitals. */
bool is_paperwork(const char *path) {
    static const char *const extensions[] = {".md",   ".rst",    ".md5",    ".sfv",
                                             ".sha1", ".sha256", ".sha512", ".sha256sum"};
    static const char *const names[] = {
        "license",   "licence",    "copying",   "md5sums",  "md5sum",    "sha1sums",   "sha256sums",
        "sha256sum", "sha512sums", "checksums", "checksum", "thumbs.db", "desktop.ini"};
    piece name = without_compression(whole(base_name(path)));
    for (size_t i = 0; i < COUNT_OF(extensions); i++)
        if (take_ending(&name, extensions[i]))
            return true;
    take_ending(&name, ".txt");
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (equals(name, names[i]))
            return true;
    bool is_numbered = strcspn(name.text, DIGITS) < name.length;
    return strncasecmp(name.text, "readme", 6) == 0 ||
           (!is_numbered &&
            (strncmp(name.text, "LICENSE", 7) == 0 || strncmp(name.text, "LICENCE", 7) == 0));
}
