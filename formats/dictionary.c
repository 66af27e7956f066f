#include "dictionary.h"

#include "formats/text/text.h"

#define FIRST_SLOTS 8

span dictionary_key(const dictionary *d, size_t number) {
    return (span){d->keys + (number ? d->entries[number - 1].key_end : 0),
                  d->keys + d->entries[number].key_end};
}

/* The slot that holds the key, or the empty one where it belongs. */
static uint32_t *slot_for(const dictionary *d, span key) {
    uint64_t hash = 0;
    for (const char *at = key.at; at < key.end; at++)
        hash = (hash + (unsigned char)*at + 1) * 0x9e3779b97f4a7c15u;
    hash = (hash ^ hash >> 32) * 0xd6e8feb86659fd93u;
    for (size_t slot = (size_t)(hash >> 32);; slot++) {
        uint32_t *found = &d->slots[slot & (d->slot_count - 1)];
        if (!*found)
            return found;
        if (spans_match(dictionary_key(d, *found - 1), key))
            return found;
    }
}

dictionary_entry *dictionary_find(const dictionary *d, span key) {
    uint32_t found = d->count ? *slot_for(d, key) : 0;
    return found ? &d->entries[found - 1] : NULL;
}

static bool double_slots(dictionary *d) {
    size_t count = d->slot_count ? 2 * d->slot_count : FIRST_SLOTS;
    dictionary_entry *entries =
        count <= UINT32_MAX ? realloc(d->entries, count / 2 * sizeof *entries) : NULL;
    if (entries)
        d->entries = entries;
    uint32_t *slots = entries ? calloc(count, sizeof *slots) : NULL;
    if (!slots)
        return false;
    free(d->slots);
    d->slots = slots;
    d->slot_count = count;
    for (size_t i = 0; i < d->count; i++)
        *slot_for(d, dictionary_key(d, i)) = (uint32_t)i + 1;
    return true;
}

dictionary_entry *dictionary_add(dictionary *d, span key) {
    uint32_t known = d->count ? *slot_for(d, key) : 0;
    if (known)
        return &d->entries[known - 1];
    size_t start = d->count ? d->entries[d->count - 1].key_end : 0, end = start + span_length(key);
    if (end >= d->key_capacity) {
        char *keys = realloc(d->keys, 2 * end + 16);
        if (!keys)
            return NULL;
        d->keys = keys;
        d->key_capacity = 2 * end + 16;
    }
    if (d->count == d->slot_count / 2 && !double_slots(d))
        return NULL;
    memcpy(d->keys + start, key.at, span_length(key));
    d->entries[d->count] = (dictionary_entry){.key_end = end};
    *slot_for(d, key) = (uint32_t)d->count + 1;
    return &d->entries[d->count++];
}

bool dictionary_number(dictionary *d, span key, uint32_t *number) {
    const dictionary_entry *entry = dictionary_add(d, key);
    *number = entry ? (uint32_t)(entry - d->entries) : 0;
    return entry != NULL;
}

void dictionary_tell(const dictionary *d, account *told) {
    told->names += d->count;
    told->name_bytes += d->count ? d->entries[d->count - 1].key_end : 0;
}

void dictionary_free(dictionary *d) {
    free(d->entries);
    free(d->slots);
    free(d->keys);
    *d = (dictionary){0};
}
