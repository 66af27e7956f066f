/* A ds2i or PISA .docs file: little-endian 32-bit sequences, each its length and its values. */
#include "collections.h"

#define BLOCK_WORDS 4096

typedef struct {
    source *from;
    failure *why;
    uint32_t documents;
    unsigned long long list; /* counted from 1, for messages */
} postings;

/* `set` may be NULL. */
static bool read_list(postings *p, uint32_t length, chosen_set *set) {
    const char *name = p->from->name;
    if (length > (uint64_t)p->documents + 1)
        return FAIL(p->why, "%s: list %llu claims %u values, but there are only %u documents", name,
                    p->list, length, p->documents);
    char block[4 * BLOCK_WORDS];
    uint64_t floor = 0;
    for (size_t left = length, count, got; left > 0; left -= count) {
        count = left < BLOCK_WORDS ? left : BLOCK_WORDS;
        if (!source_read(p->from, block, 4 * count, &got, p->why))
            return false;
        if (got < 4 * count)
            return FAIL(p->why, "%s: cut short: list %llu has %zu of its %u values", name, p->list,
                        length - left + got / 4, length);
        for (size_t i = 0; i < count; i++) {
            uint32_t value = little_endian(block + 4 * i, 4);
            if (value < floor)
                return FAIL(p->why, "%s: list %llu does not ascend at %u", name, p->list, value);
            if (value > p->documents)
                return FAIL(p->why, "%s: list %llu holds %u, but there are only %u documents", name,
                            p->list, value, p->documents);
            floor = (uint64_t)value + 1;
            if (set)
                fill_range(set, value, value);
        }
    }
    return true;
}

static bool read_header(postings *p) {
    char header[8];
    size_t got;
    if (!source_read(p->from, header, 8, &got, p->why))
        return false;
    if (got >= 4 && little_endian(header, 4) == 1) {
        p->documents = got == 8 ? little_endian(header + 4, 4) : 0;
        return got == 8 || FAIL(p->why, "%s: cut short in its header", p->from->name);
    }
    return FAIL(p->why,
                "%s: not a .docs file, which begins with a little-endian 32-bit 1, and then "
                "the number of documents",
                p->from->name);
}

bool read_postings(reading *r, source *from, failure *why) {
    postings p = {from, why, 0, 0};
    if (!read_header(&p))
        return false;
    PUT(r->text->account->how, "the posting lists of %u documents", p.documents);
    while (!account_cuts(r->text->account, from->pulled)) {
        char word[4];
        size_t got;
        if (!source_read(from, word, 4, &got, why))
            return false;
        if (got < 4)
            return got == 0 || FAIL(why, "%s: cut short after list %llu", from->name, p.list);
        uint64_t place = p.list++;
        uint32_t length = little_endian(word, 4);
        if (!read_list(&p, length, selection_at(r->chosen, place)) ||
            !(r->chosen->is_settled || selection_offer(r->chosen, place, length, why)))
            return false;
    }
    return true;
}
