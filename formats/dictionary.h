/* Numbers distinct byte strings from 0, in order of first appearance. */
#ifndef FORMATS_DICTIONARY_H
#define FORMATS_DICTIONARY_H

#include "formats/source.h"

typedef struct {
    size_t key_end; /* its key runs from the previous entry's to here */
    union {
        uint64_t uses;          /* in the first reading */
        struct chosen_set *set; /* in the second, or NULL */
    };
} dictionary_entry;

typedef struct {
    dictionary_entry *entries;
    size_t count;
    uint32_t *slots; /* twice as many as there is room for entries; each an entry's number plus 1 */
    size_t slot_count;
    char *keys;
    size_t key_capacity;
} dictionary;

/* Valid until the next addition. The first gives NULL if the key is absent, and the second if
 * memory runs out. */
dictionary_entry *dictionary_find(const dictionary *d, span key);
dictionary_entry *dictionary_add(dictionary *d, span key);

/* Adds the key if it is new. False if memory runs out. */
bool dictionary_number(dictionary *d, span key, uint32_t *number);

span dictionary_key(const dictionary *d, size_t number);
/* Adds its keys to the account's names. */
void dictionary_tell(const dictionary *d, account *told);

void dictionary_free(dictionary *d);

#endif
