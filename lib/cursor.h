/* A place among a set's words. */
#ifndef CONCISE_CURSOR_H
#define CONCISE_CURSOR_H

#include "set.h"

/* Past its last word a set reads as a fill of zeros that ends here, beyond any real word. */
#define ENDLESS (4 * MAX_FILL_BLOCKS)

typedef struct {
    uint32_t word;  /* position among the words */
    uint32_t start; /* the first block of that word */
} word_place;

typedef struct {
    const concise_set *set;
    word_place place;
    uint32_t head; /* the word's first block */
    uint32_t end;  /* the block after the word */
} cursor;

INLINE void cursor_move(cursor *c, word_place place) {
    c->place = place;
    if (place.word < c->set->size) {
        uint32_t word = word_at(c->set, place.word);
        c->head = word_head(word);
        c->end = place.start + word_length(word);
    } else {
        c->head = ZERO_BLOCK;
        c->end = ENDLESS;
    }
}

INLINE cursor cursor_at(const concise_set *set, word_place place) {
    cursor c = {.set = set};
    cursor_move(&c, place);
    return c;
}

INLINE cursor cursor_begin(const concise_set *set) { return cursor_at(set, (word_place){0, 0}); }
INLINE bool cursor_done(const cursor *c) { return c->end == ENDLESS; }
INLINE void cursor_advance(cursor *c) { cursor_move(c, (word_place){c->place.word + 1, c->end}); }

/* `block` is at most the end of the current word. */
INLINE void cursor_catch_up(cursor *c, uint32_t block) {
    if (c->end == block)
        cursor_advance(c);
}

/* The bits of a block that lies within the current word. */
INLINE uint32_t cursor_block(const cursor *c, uint32_t block) {
    return blend(mask_if(block == c->place.start), c->head, block_colour(c->head));
}

/* The word that holds `block`, one word at a time. `block` is below set->blocks. */
INLINE word_place walk_to_block(const concise_set *set, word_place place, uint32_t block) {
    for (;;) {
        uint32_t end = place.start + word_length(word_at(set, place.word));
        if (end > block)
            return place;
        place = (word_place){place.word + 1, end};
    }
}

#endif
