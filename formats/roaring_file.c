#include "set_file.h"

#define COOKIE_WITHOUT_RUNS 12346
#define COOKIE_WITH_RUNS 12347
#define FEWEST_CONTAINERS_WITH_OFFSETS 4
#define CONTAINER_VALUES 65536u
#define MOST_ARRAY_VALUES 4096

#define CUT_SHORT "it is cut short"

typedef struct {
    span rest;
    range_visitor *visit;
    void *context;
    uint32_t base;  /* of the container's values */
    uint32_t floor; /* the least that its next value may be, above the base */
    uint32_t count; /* of its values so far */
} walk;

static const char *take_bytes(walk *w, size_t count) {
    if (span_length(w->rest) < count)
        return NULL;
    w->rest.at += count;
    return w->rest.at - count;
}

static bool take_range(walk *w, uint32_t first, uint32_t last) {
    if (first < w->floor || last >= CONTAINER_VALUES)
        return false;
    w->floor = last + 1;
    w->count += last - first + 1;
    if (w->visit)
        w->visit(w->context, w->base + first, w->base + last);
    return true;
}

static const char *walk_array(walk *w, size_t count) {
    const char *values = take_bytes(w, 2 * count);
    for (size_t i = 0; values && i < count; i++) {
        uint32_t value = little_endian(values + 2 * i, 2);
        if (!take_range(w, value, value))
            return "an array's values do not ascend";
    }
    return values ? NULL : CUT_SHORT;
}

static const char *walk_bitset(walk *w) {
    const char *words = take_bytes(w, CONTAINER_VALUES / 8);
    for (uint32_t start = 0; words && start < CONTAINER_VALUES; start += 32) {
        /* Adding the lowest bit carries through its run, and clears it. */
        for (uint64_t bits = little_endian(words + start / 8, 4); bits;) {
            uint64_t carried = bits + (bits & -bits);
            take_range(w, start + (uint32_t)__builtin_ctzll(bits),
                       start + (uint32_t)__builtin_ctzll(carried) - 1);
            bits &= carried;
        }
    }
    return words ? NULL : CUT_SHORT;
}

static const char *walk_runs(walk *w) {
    const char *header = take_bytes(w, 2);
    size_t count = header ? little_endian(header, 2) : 0;
    const char *runs = header ? take_bytes(w, 4 * count) : NULL;
    for (size_t i = 0; runs && i < count; i++) {
        uint32_t first = little_endian(runs + 4 * i, 2);
        if (!take_range(w, first, first + little_endian(runs + 4 * i + 2, 2)))
            return "its runs overlap, or leave their container";
    }
    return runs ? NULL : CUT_SHORT;
}

typedef struct {
    size_t containers;
    const char *run_flags, *keys_and_counts, *offsets; /* the first and last may be NULL */
} directory;

static const char *take_directory(walk *w, directory *d) {
    const char *cookie = take_bytes(w, 4), *count;
    if (cookie && little_endian(cookie, 2) == COOKIE_WITH_RUNS) {
        d->containers = little_endian(cookie + 2, 2) + 1;
        if (!(d->run_flags = take_bytes(w, (d->containers + 7) / 8)))
            return CUT_SHORT;
    } else if (cookie && little_endian(cookie, 4) != COOKIE_WITHOUT_RUNS) {
        return "it lacks Roaring's first bytes";
    } else if (!cookie || !(count = take_bytes(w, 4))) {
        return CUT_SHORT;
    } else if ((d->containers = little_endian(count, 4)) > CONTAINER_VALUES) {
        return "it claims more than 65536 containers";
    }
    if (!(d->keys_and_counts = take_bytes(w, 4 * d->containers)))
        return CUT_SHORT;
    bool has_offsets = !d->run_flags || d->containers >= FEWEST_CONTAINERS_WITH_OFFSETS;
    return has_offsets && !(d->offsets = take_bytes(w, 4 * d->containers)) ? CUT_SHORT : NULL;
}

const char *walk_roaring(span bytes, roaring_summary *summary, range_visitor *visit,
                         void *context) {
    walk w = {.rest = bytes, .visit = visit, .context = context};
    directory d = {0};
    *summary = (roaring_summary){0};
    const char *fault = take_directory(&w, &d);
    for (size_t i = 0; !fault && i < d.containers; i++) {
        uint32_t base = little_endian(d.keys_and_counts + 4 * i, 2) * CONTAINER_VALUES;
        uint32_t count = little_endian(d.keys_and_counts + 4 * i + 2, 2) + 1;
        if (i > 0 && base <= w.base)
            return "its containers do not ascend";
        if (d.offsets && little_endian(d.offsets + 4 * i, 4) != (size_t)(w.rest.at - bytes.at))
            return "a container is not where its header says";
        w = (walk){w.rest, visit, context, base, 0, 0};
        fault = d.run_flags && (unsigned char)d.run_flags[i / 8] >> i % 8 & 1 ? walk_runs(&w)
                : count <= MOST_ARRAY_VALUES ? walk_array(&w, count)
                                             : walk_bitset(&w);
        if (!fault && w.count != count)
            return "a container does not hold as many values as its header says";
        *summary = (roaring_summary){summary->cardinality + count, base + w.floor - 1};
    }
    return fault ? fault : w.rest.at < w.rest.end ? "other bytes follow it" : NULL;
}
