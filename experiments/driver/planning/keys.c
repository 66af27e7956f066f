#include "planning.h"

#include <stdint.h>

#define LONGEST_KEY 32

static size_t least(size_t a, size_t b) { return a < b ? a : b; }

/* The letters that must be added, dropped or changed. */
static size_t distance(const char *written, const char *known, size_t length) {
    size_t row[LONGEST_KEY + 1] = {0};
    for (size_t i = 0; i <= length; i++)
        row[i] = i;
    for (; *written; written++)
        for (size_t i = 0, diagonal = row[0]++; i < length; i++) {
            size_t changed = diagonal + (*written != known[i]);
            diagonal = row[i + 1];
            row[i + 1] = least(changed, least(row[i], row[i + 1]) + 1);
        }
    return row[length];
}

void require_known_keys(json_t *object, const char *keys, const char *path, const char *where) {
    const char *key;
    json_t *value;
    json_object_foreach (object, key, value) {
        const char *nearest = keys;
        size_t nearness = SIZE_MAX;
        for (const char *known = keys; *known; known += strspn(known, " ")) {
            size_t length = strcspn(known, " "),
                   own = distance(key, known, least(length, LONGEST_KEY));
            if (own < nearness)
                nearest = known, nearness = own;
            known += length;
        }
        if (nearness > strlen(key) / 2)
            fatal("%s: in %s: no key is named \"%s\"; the nearest is \"%.*s\", of: %s", path, where,
                  key, (int)strcspn(nearest, " "), nearest, keys);
        if (nearness > 0)
            fatal("%s: in %s: no key is named \"%s\"; did you mean \"%.*s\"?", path, where, key,
                  (int)strcspn(nearest, " "), nearest);
    }
}
