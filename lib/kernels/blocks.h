/* Two rows of plain blocks to the canonical words of their combination. */
#ifndef CONCISE_BLOCKS_H
#define CONCISE_BLOCKS_H

#include "index.h"
#include "merge.h"

/* Mending single words beats listing them all while it is rarer than once in this many blocks. */
#define BLOCKS_PER_MEND (2 * LANES)

/* Mending is not tried on so many windows after one in which it gave up early. */
#define WINDOWS_WITHOUT_MENDING 7u

#define LISTED_VECTORS 4u /* in one step */

/* What the encoder learns about the blocks as it goes. */
typedef struct {
    unsigned char *marks; /* These begin with the first of the blocks. */
    lanes members;        /* With the flags. They are only counted where an instruction does it. */
    lanes highest;        /* This is ONES_BLOCK in some lane once such a block was seen. */
} block_notes;

LANE_STEP void note_members(block_notes *notes, lanes blocks) {
    if (!TALLIES)
        notes->members = v_add(notes->members, v_bit_count(blocks));
}

LANE_STEP lanes combined_at(operation op, const uint32_t *a, const uint32_t *b, size_t at) {
    return v_or(combine_lanes(op, v_load(a + at), v_load(b + at)), v_splat(LITERAL_FLAG));
}

/* A bit for each block that begins a word. */
LANE_STEP uint32_t word_beginnings(lanes blocks, lanes before, lanes forgiven) {
    lanes previous = v_shift_in(blocks, before);
    if (!TALLIES) { /* Counting the bits that differ saves a step. A variety is never 1. */
        lanes differences = v_or(v_bit_count(v_xor(blocks, previous)), variety(blocks));
        return m_bits(v_less(v_and(forgiven, v_splat(1)), differences));
    }
    return m_bits(v_equal(begins_word(blocks, previous, forgiven), v_splat(0))) ^ ALL_LANES;
}

/* In a dense result most blocks are their own word, so this copies them to the output. Where one
 * joins the word before, it mends that: a literal becomes a fill, or a fill grows. It gives up, at
 * a whole vector, once that has been needed too often. Returns how many blocks it took. */
LANE_STEP size_t copy_and_mend(operation op, uint32_t **end, const uint32_t *a, const uint32_t *b,
                               size_t count, lanes forgiven, block_notes *notes) {
    uint32_t *out = *end;
    lanes before = v_splat(NEVER_JOINS);
    size_t i = 0;
    /* A cheaper test is enough for as long as no block is homogeneous. */
    for (; i + LISTED_VECTORS * LANES <= count; i += LISTED_VECTORS * LANES) {
        lanes blocks[LISTED_VECTORS], least = v_splat(PAYLOAD_MASK);
        UNROLLED for (size_t part = 0; part < LISTED_VECTORS; part++) {
            blocks[part] = combined_at(op, a, b, i + part * LANES);
            least = v_min(least, variety(blocks[part]));
        }
        if (m_bits(v_equal(least, v_splat(0))))
            break;
        UNROLLED for (size_t part = 0; part < LISTED_VECTORS; part++, out += LANES) {
            v_store(out, before = blocks[part]);
            note_members(notes, before);
        }
        memset(notes->marks + i / 8, UINT8_MAX, LISTED_VECTORS * LANES / 8);
    }
    for (size_t mended = 0; i + LANES <= count; i += LANES, out += LANES) {
        lanes these = combined_at(op, a, b, i);
        v_store(out, these);
        prefetch_next_chunk(out, 0);
        uint32_t keep = word_beginnings(these, before, forgiven);
        before = these;
        if (UNLIKELY(keep != ALL_LANES)) {
            mended += LANES - count_of_lanes(keep);
            if (mended > 4 + i / BLOCKS_PER_MEND)
                break;
            notes->highest = v_max(notes->highest, these);
            v_store_chosen(out, keep, these);
            for (uint32_t joins = keep ^ ALL_LANES; joins; joins &= joins - 1) {
                uint32_t *word = --out + lowest_bit(joins), colour = block_colour(*word);
                *word =
                    blend(spread_top_bit(*word), make_fill(colour, *word ^ colour, 2), *word + 1);
            }
        }
        store_marks(notes->marks, i, keep);
        note_members(notes, these);
    }
    *end = out;
    return i;
}

/* Returns the block before block `start`, which is the first that the writer has not been given. */
LANE_STEP uint32_t block_before(const writer *w, uint32_t start) {
    if (w->start == start)
        return NEVER_JOINS;
    return w->start + 1 == start ? w->head : block_colour(w->head);
}

typedef struct {
    entry_list *list;
    size_t kept;
    lanes before; /* The previous vector of blocks. */
    lanes place;  /* The next block's number, in the form that the lanes store quickest. */
} block_lister;

/* Lists those of the `wanted` lanes that begin a word. */
LANE_STEP void list_lanes(block_lister *l, block_notes *notes, size_t offset, lanes blocks,
                          uint32_t wanted, lanes forgiven) {
    uint32_t keep = word_beginnings(blocks, l->before, forgiven) & wanted;
    if (LANES == 16)
        v_store_chosen(l->list->starts + l->kept, keep, l->place);
    else
        v_store_places(l->list->starts + l->kept, keep, l->place);
    v_store_chosen(l->list->heads + l->kept, keep, blocks);
    store_marks(notes->marks, offset, keep);
    note_members(notes, blocks);
    notes->highest = v_max(notes->highest, blocks);
    l->kept += count_of_lanes(keep);
    l->place = v_add(l->place, v_splat(LANES));
    l->before = blocks;
}

/* Lists the blocks from `first` up to `end` that begin a word, and returns how many there are. */
LANE_STEP size_t list_beginnings(operation op, const writer *w, entry_list *list, const uint32_t *a,
                                 const uint32_t *b, size_t first, size_t end, uint32_t start,
                                 lanes forgiven, block_notes *notes) {
    uint32_t place = start + (uint32_t)first;
    block_lister l = {list, 0, v_splat(block_before(w, place)),
                      LANES == 16 ? v_add(v_splat(place), v_iota()) : v_splat(place)};
    size_t i = first;
    for (; i + LISTED_VECTORS * LANES <= end; i += LISTED_VECTORS * LANES) {
        /* All are loaded first, since a load may wait for the place of any store before it. */
        lanes blocks[LISTED_VECTORS];
        UNROLLED for (size_t part = 0; part < LISTED_VECTORS; part++) {
            blocks[part] = combined_at(op, a, b, i + part * LANES);
        }
        UNROLLED for (size_t part = 0; part < LISTED_VECTORS; part++) {
            list_lanes(&l, notes, i + part * LANES, blocks[part], ALL_LANES, forgiven);
        }
    }
    for (; i < end; i += LANES) {
        lanes blocks = combine_lanes(op, load_from_row(a, (uint32_t)end, i),
                                     load_from_row(b, (uint32_t)end, i));
        list_lanes(&l, notes, i, v_or(blocks, v_splat(LITERAL_FLAG)),
                   (1u << min_u32(LANES, (uint32_t)(end - i))) - 1, forgiven);
    }
    return l.kept;
}

/* The list has the starts of the next words, so the index need not add up their lengths. */
LANE_STEP void index_listed(writer *w, const entry_list *list, size_t kept) {
    uint32_t *index = w->target->index, entry = max_u32(1, index_entries(w->size));
    if (w->indexed_entries < entry)
        sum_starts(w->target, w->indexed_entries, entry);
    for (size_t i = entry * INDEX_STRIDE - w->size; i < kept; i += INDEX_STRIDE)
        index[entry++] = list->starts[i];
    w->indexed_entries = entry;
}

/* Each listed block makes just one word. The last stays open. */
LANE_STEP void write_listed(writer *w, const entry_list *list, size_t kept) {
    writer_emit(w, list->starts[0]);
    uint32_t *out = w->words + w->size;
    size_t last = kept - 1;
    TWICE_UNROLLED for (size_t i = 0; i < last; i += LANES) {
        lanes heads = v_load(list->heads + i), colours = v_near_colour(heads);
        lanes tails = entry_tails(list, i);
        lanes fills = make_fills(colours, v_xor(heads, colours), tails);
        v_store(out + i, v_select(v_equal(tails, v_splat(0)), heads, fills));
        prefetch_next_chunk(out, i + CHUNK_WORDS);
    }
    if (w->words != w->buffer && w->size < list->starts[0]) /* Without fills it needs no sums. */
        index_listed(w, list, kept);
    w->size += (uint32_t)last;
    w->start = list->starts[last];
    w->head = list->heads[last];
}

/* Returns the length of the list, which has the words that are still to be written. */
LANE_STEP size_t copy_or_list(operation op, writer *w, entry_list *list, const uint32_t *a,
                              const uint32_t *b, uint32_t count, uint32_t start,
                              block_notes *notes) {
    lanes forgiven = v_splat(mask_if(w->mixed_fills));
    uint32_t head = combine_blocks(op, a[0], b[0]) | LITERAL_FLAG, copied = 0;
    if (DECIDE(w->mending_rests > 0)) {
        w->mending_rests--;
    } else if (!is_homogeneous(head)) {
        writer_emit(w, start);
        w->start = start;
        w->head = head;
        uint32_t *out = w->words + w->size;
        copied = (uint32_t)copy_and_mend(op, &out, a, b, count, forgiven, notes);
        w->size = (uint32_t)(out - w->words);
        w->mending_rests = copied < count / 4 ? WINDOWS_WITHOUT_MENDING : 0;
    }
    if (copied > 0)
        writer_reopen(w, start + copied);
    return list_beginnings(op, w, list, a, b, copied, count, start, forgiven, notes);
}

/* Writes up to MAX_ENTRIES blocks, from block `start`. It ignores the top bit of each. */
STAGE bool write_blocks(operation op, writer *w, entry_list *list, const uint32_t *a,
                        const uint32_t *b, uint32_t count, uint32_t start) {
    if (!writer_reserve(w, 4 + count))
        return false;
    unsigned char unused_marks[MAX_ENTRIES / 8];
    bool keeps_notes =
        w->marked == start && start % GROUP_BLOCKS == 0 && start + count <= w->marks_room;
    block_notes notes = {keeps_notes ? w->marks + start / 8 : unused_marks, v_splat(0),
                         v_splat(ZERO_BLOCK)};
    size_t kept = SPECIALISED(copy_or_list, op, w, list, a, b, count, start, &notes);
    if (kept > 0)
        write_listed(w, list, kept);
    if (keeps_notes) {
        uint32_t flags = (count + LANES - 1) / LANES * LANES;
        w->marked += count;
        w->members += v_sum(notes.members) - flags;
        if (TALLIES)
            w->members = UNCOUNTED;
        w->may_have_ones |= m_bits(v_equal(notes.highest, v_splat(ONES_BLOCK))) != 0;
    }
    return true;
}

#endif
