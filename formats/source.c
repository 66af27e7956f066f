#include "source.h"

#include <errno.h>

static size_t smaller(size_t a, size_t b) { return a < b ? a : b; }

static bool pull_file(source *s, void *into, size_t most, size_t *count, failure *why) {
    *count = fread(into, 1, most, s->context);
    return !ferror((FILE *)s->context) || FAIL(why, "%s: %s", s->name, strerror(errno));
}

source source_of_file(FILE *file, const char *name) {
    return (source){.pull = pull_file, .context = file, .name = name};
}

static bool pull_up_to(source *s, char *into, size_t wanted, size_t *count, failure *why) {
    while (*count < wanted && !s->ended) {
        size_t more = 0;
        if (!s->pull(s, into + *count, wanted - *count, &more, why))
            return false;
        *count += more;
        s->pulled += more;
        s->ended = more == 0;
    }
    return true;
}

bool source_read(source *s, void *into, size_t wanted, size_t *count, failure *why) {
    *count = smaller(wanted, s->peeked - s->replayed);
    memcpy(into, s->start + s->replayed, *count);
    s->replayed += *count;
    return pull_up_to(s, into, wanted, count, why);
}

bool source_peek(source *s, span *start, failure *why) {
    bool ok = pull_up_to(s, s->start, PEEK_BYTES, &s->peeked, why);
    *start = (span){s->start, s->start + s->peeked};
    return ok;
}
