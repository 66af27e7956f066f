/* An iterator's position is the lowest value ahead of it. The position lies in the iterator's word
 * or at either end of it. `reserved` holds the members of the word's first block that lie ahead, as
 * a literal, or 0 if concise_next() must work those out. */
#include "kernel.h"

static word_place place_of(const concise_iterator *iterator) {
    return (word_place){iterator->word, iterator->word_start};
}

static void move(concise_iterator *iterator, word_place place, uint32_t position) {
    iterator->word = place.word;
    iterator->word_start = place.start;
    iterator->position = position;
    iterator->reserved = 0;
}

concise_iterator concise_begin(const concise_set *set) { return (concise_iterator){.set = set}; }

concise_iterator concise_end(const concise_set *set) {
    concise_iterator iterator = concise_begin(set);
    concise_skip_to(&iterator, UINT32_MAX);
    return iterator;
}

void concise_skip_to(concise_iterator *iterator, uint32_t value) {
    const concise_set *set = iterator->set;
    if (set->size == 0)
        return;
    uint32_t block = min_u32(value / BLOCK_BITS, set->blocks - 1);
    /* A skip to the end is no sign of more skips to come, so it makes no marks. */
    if (block == value / BLOCK_BITS && !is_marked(set) && has_room_for_marks(set))
        kernel_of(set)->complete_marks(set);
    word_place from = block >= iterator->word_start ? place_of(iterator) : (word_place){0, 0};
    move(iterator, kernel_of(set)->locate(set, from, block),
         min_u32(value, set->blocks * BLOCK_BITS));
}

/* Each field by itself. The compiler would gather them into a vector, which delays the next call.
 */
INLINE void set_field(volatile uint32_t *field, uint32_t value) { *field = value; }

INLINE bool take_from_head(concise_iterator *iterator, uint32_t start, uint32_t head,
                           uint32_t *value) {
    uint32_t member = start * BLOCK_BITS + lowest_bit(head);
    set_field(&iterator->reserved, head & (head - 1));
    set_field(&iterator->position, member + 1);
    *value = member;
    return true;
}

/* The first block of the iterator's word has no member ahead. */
INLINE bool take_after_head(concise_iterator *iterator, uint32_t *value, bool is_view) {
    const concise_set *set = iterator->set;
    uint32_t position = iterator->word,
             word = is_view ? stored_word(set->bytes, position) : set->words[position];
    uint32_t start = iterator->word_start + word_length(word);
    if (is_ones_fill(word)) {
        uint32_t member = max_u32(iterator->position, (iterator->word_start + 1) * BLOCK_BITS);
        if (member < start * BLOCK_BITS) {
            iterator->position = member + 1;
            *value = member;
            return true;
        }
    }
    for (; ++position < set->size; start += word_length(word)) {
        word = is_view ? stored_word(set->bytes, position) : set->words[position];
        if ((word & ~ZERO_BLOCK) > (COUNT_MASK & ~spread_top_bit(word))) { /* it has members */
            set_field(&iterator->word, position);
            set_field(&iterator->word_start, start);
            return take_from_head(iterator, start, word_head(word), value);
        }
    }
    return false;
}

static __attribute__((noinline)) bool next_in_general(concise_iterator *iterator, uint32_t *value) {
    if (iterator->word >= iterator->set->size)
        return false;
    uint32_t passed = min_u32(iterator->position - iterator->word_start * BLOCK_BITS, BLOCK_BITS);
    iterator->reserved = word_head(word_at(iterator->set, iterator->word)) >> passed << passed;
    return iterator->reserved > ZERO_BLOCK
               ? take_from_head(iterator, iterator->word_start, iterator->reserved, value)
               : take_after_head(iterator, value, iterator->set->is_view);
}

bool concise_next(concise_iterator *iterator, uint32_t *value) {
    uint32_t head = iterator->reserved;
    if (head > ZERO_BLOCK)
        return take_from_head(iterator, iterator->word_start, head, value);
    if (UNLIKELY(head == 0 || iterator->set->is_view))
        return next_in_general(iterator, value);
    return take_after_head(iterator, value, false);
}

bool concise_next_run(concise_iterator *iterator, uint32_t *first, uint32_t *last) {
    if (!concise_next(iterator, first))
        return false;
    /* If the run ends within the word's first block, an addition carries to the bit after it. */
    uint32_t offset = *first - iterator->word_start * BLOCK_BITS;
    uint32_t carried = offset < BLOCK_BITS - 1 ? iterator->reserved + (2u << offset) : 0;
    if (carried > ZERO_BLOCK) {
        *last = *first - offset + lowest_bit(carried) - 1;
        set_field(&iterator->reserved, carried & (carried - 1));
        set_field(&iterator->position, *last + 1);
        return true;
    }
    cursor c = cursor_at(iterator->set, place_of(iterator));
    uint32_t block = *first / BLOCK_BITS;
    uint32_t absent = ~cursor_block(&c, block) & UINT32_MAX << *first % BLOCK_BITS;
    while (!absent) {
        block = block_colour(c.head) == ONES_BLOCK ? c.end : block + 1;
        cursor_catch_up(&c, block);
        absent = ~cursor_block(&c, block);
    }
    *last = block * BLOCK_BITS + lowest_bit(absent) - 1;
    move(iterator, c.place, *last + 1);
    return true;
}

bool concise_previous(concise_iterator *iterator, uint32_t *value) {
    const concise_set *set = iterator->set;
    uint32_t position = iterator->position;
    cursor c = cursor_at(set, place_of(iterator));
    while (position > 0) {
        uint32_t block = (position - 1) / BLOCK_BITS;
        if (block < c.place.start) {
            uint32_t word = c.place.word - 1;
            cursor_move(&c, (word_place){word, c.place.start - word_length(word_at(set, word))});
        }
        uint32_t bits = cursor_block(&c, block) & ((2u << (position - 1) % BLOCK_BITS) - 1);
        if (bits) {
            *value = block * BLOCK_BITS + highest_bit(bits);
            move(iterator, c.place, *value);
            return true;
        }
        bool in_gap = block > c.place.start && block_colour(c.head) == ZERO_BLOCK;
        position = (in_gap ? c.place.start + 1 : block) * BLOCK_BITS;
    }
    return false;
}

/* Reads what is left of the iterator's word, which the kernels do not take if it is partly read
 * or might not fit. */
static size_t read_rest_of_word(concise_iterator *iterator, uint32_t *values, size_t room) {
    cursor c = cursor_at(iterator->set, place_of(iterator));
    uint32_t first = c.place.start * BLOCK_BITS, position = iterator->position;
    size_t count = 0;
    if (position < first + BLOCK_BITS) {
        uint32_t bits = c.head & PAYLOAD_MASK & PAYLOAD_MASK << (position - first);
        for (; bits && count < room; bits &= bits - 1)
            values[count++] = first + lowest_bit(bits);
        position = first + (bits ? lowest_bit(bits) : BLOCK_BITS);
    }
    uint32_t end = c.end * BLOCK_BITS;
    if (block_colour(c.head) == ONES_BLOCK) {
        size_t run = end - position < room - count ? end - position : room - count;
        for (size_t i = 0; i < run; i++)
            values[count + i] = position + (uint32_t)i;
        count += run;
        position += (uint32_t)run;
    } else if (position >= first + BLOCK_BITS) {
        position = end;
    }
    move(iterator, position == end ? (word_place){c.place.word + 1, c.end} : c.place, position);
    return count;
}

size_t concise_read(concise_iterator *iterator, uint32_t *values, size_t capacity) {
    const concise_set *set = iterator->set;
    size_t count = 0;
    while (count < capacity && iterator->word < set->size) {
        word_place place = place_of(iterator);
        if (iterator->position == place.start * BLOCK_BITS)
            count += kernel_of(set)->export_words(set, &place, values + count, capacity - count);
        if (place.word > iterator->word)
            move(iterator, place, place.start * BLOCK_BITS);
        else
            count += read_rest_of_word(iterator, values + count, capacity - count);
    }
    return count;
}

size_t concise_to_array(const concise_set *set, uint32_t *values, size_t capacity) {
    concise_iterator iterator = concise_begin(set);
    return concise_read(&iterator, values, capacity);
}
