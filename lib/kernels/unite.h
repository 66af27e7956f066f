/* The union of many sets, gathered in a window of plain blocks that slides over the range. */
#ifndef CONCISE_UNITE_H
#define CONCISE_UNITE_H

#include "blocks.h"
#include "costs.h"

/* The narrow window fits the first cache. Each set costs something in each window, so sets of few
 * words get the wide one. That stays below the size for which glibc's malloc() maps new pages. */
#define NARROW_SWEEP_BLOCKS 4096u
#define SWEEP_BLOCKS 24576u
#define WORDS_WORTH_A_VISIT 256u

#define CACHE_LINE 64u
#define TILE_BLOCKS GROUP_BLOCKS

/* A set without marks is added word by word if it has more blocks than this for each word. */
#define SWEPT_BLOCKS_PER_WORD 2u

typedef struct {
    uint32_t *blocks; /* They lie after the places, on a line of the cache of their own. */
    /* Runs of ones are noted by tile and filled once, so overlapping runs cost no more. */
    uint32_t ones_until[SWEEP_BLOCKS / TILE_BLOCKS];
    uint32_t full;      /* the blocks before this are all ones, so no set is read there */
    uint32_t run_until; /* the furthest `ones_until` of their tiles */
    word_place places[];
} sweep;

LANE_STEP void add_ones(sweep *win, uint32_t first, uint32_t end) {
    uint32_t tile = first / TILE_BLOCKS + 1;
    fill_blocks(win->blocks, first, min_u32(end, tile * TILE_BLOCKS), ONES_BLOCK);
    if (end > tile * TILE_BLOCKS)
        win->ones_until[tile] = max_u32(win->ones_until[tile], end);
}

/* Adds the set's blocks from `base` up to `limit`, and leaves `place` at the word for `limit`. */
STAGE void add_words(sweep *win, const concise_set *set, word_place *place, uint32_t base,
                     uint32_t limit) {
    word_source source = source_of(set);
    cursor c = cursor_at(set, *place);
    uint32_t *blocks = win->blocks;
    while (!cursor_done(&c)) {
        if (c.place.start >= base && c.place.start < limit)
            blocks[c.place.start - base] |= c.head;
        uint32_t first = max_u32(c.place.start + 1, base + win->full), end = min_u32(c.end, limit);
        if (first < end && block_colour(c.head) == ONES_BLOCK)
            add_ones(win, first - base, end - base);
        if (c.end > limit)
            break;

        word_place at = {c.place.word + 1, c.end};
        for (lanes next = v_splat(at.start); at.word + LANES <= source.size; at.word += LANES) {
            lanes words = load_whole(source, at.word);
            uint32_t offsets[LANES], heads[LANES];
            v_store(offsets, v_sub(word_starts(words, &next), v_splat(base)));
            if (v_first(next) > limit)
                break;
            v_store(heads, word_heads(words));
            /* Loads, since Zen 4 is five times slower here with extracted lanes. */
            __asm__("" : "+m"(offsets), "+m"(heads));
            for (uint32_t lane = 0; lane < LANES; lane++)
                blocks[offsets[lane]] |= heads[lane];
            for (uint32_t runs = m_bits(ones_fills(words)); runs; runs &= runs - 1) {
                uint32_t lane = lowest_bit(runs),
                         length = word_length(word_at(set, at.word + lane));
                add_ones(win, offsets[lane] + 1, offsets[lane] + length);
            }
            at.start = v_first(next);
        }
        cursor_move(&c, at);
    }
    *place = c.place;
}

/* The same for a set of short words, from block `first`, which is in the word at `place`. */
STAGE void add_blocks(sweep *win, const concise_set *set, word_place *place, uint32_t base,
                      uint32_t first, uint32_t limit, layout way) {
    cursor c = cursor_at(set, *place);
    if (way == BY_KEPT_MARKS && !has_no_fills(set)) {
        uint32_t whole = (limit - first) / LANES * LANES;
        expander e = expander_at(set, first);
        add_expanded_blocks(win->blocks + (first - base), &e, whole);
        first += whole;
    }
    _Alignas(64) uint32_t part[WINDOW_BLOCKS + WINDOW_MARGIN];
    for (uint32_t width; first < limit; first += width) {
        width = min_u32(WINDOW_BLOCKS, limit - first);
        const uint32_t *blocks = blocks_of(part, &c, first, width, way);
        uint32_t *sum = win->blocks + (first - base);
        size_t i = 0;
        for (; i + LANES <= width; i += LANES)
            v_store(sum + i, v_or(v_load(sum + i), v_load(blocks + i)));
        for (; i < width; i++)
            sum[i] |= blocks[i];
    }
    move_to_block(&c, limit);
    *place = c.place;
}

/* BY_SCATTERING stands for add_words() here. */
LANE_STEP layout layout_for_union(const concise_set *set) {
    if (has_no_fills(set))
        return BY_KEPT_MARKS;
    uint64_t expanding = cost_of_expanding(set->blocks, set->size, ZERO_FILLS);
    if (DECIDE(expanding > (uint64_t)ADDED_WORD_PRICE * set->size))
        return BY_SCATTERING;
    if (provide_marks(set))
        return BY_KEPT_MARKS;
    return set->blocks / SWEPT_BLOCKS_PER_WORD <= set->size ? BY_NEW_MARKS : BY_SCATTERING;
}

LANE_STEP void add_set(sweep *win, const concise_set *set, word_place *place, uint32_t base,
                       uint32_t limit) {
    uint32_t first = base + win->full;
    if (first >= set->blocks)
        return;
    if (place->start + word_length(word_at(set, place->word)) <= first)
        *place = locate(set, *place, first);
    layout way = layout_for_union(set);
    if (way == BY_SCATTERING)
        add_words(win, set, place, base, limit);
    else
        add_blocks(win, set, place, base, first, min_u32(limit, set->blocks), way);
}

/* Writes out the runs of ones that were noted for the tile from `first`. */
LANE_STEP void settle_tile(sweep *win, uint32_t first) {
    win->run_until = max_u32(win->run_until, win->ones_until[first / TILE_BLOCKS]);
    fill_blocks(win->blocks, first, min_u32(win->run_until, first + TILE_BLOCKS), ONES_BLOCK);
}

LANE_STEP void pass_full_tiles(sweep *win, uint32_t width) {
    for (; win->full + TILE_BLOCKS <= width; win->full += TILE_BLOCKS) {
        settle_tile(win, win->full);
        lanes all = v_splat(ONES_BLOCK);
        for (size_t i = 0; i < TILE_BLOCKS; i += LANES)
            all = v_and(all, v_load(win->blocks + win->full + i));
        if (m_bits(v_differ(all, v_splat(ONES_BLOCK))))
            return;
    }
}

LANE_STEP bool write_window(sweep *win, uint32_t base, uint32_t count, writer *w) {
    for (uint32_t first = win->full; first < count; first += TILE_BLOCKS)
        settle_tile(win, first);
    entry_list list;
    for (uint32_t i = 0; i < count; i += WINDOW_BLOCKS) {
        uint32_t width = min_u32(WINDOW_BLOCKS, count - i), *blocks = win->blocks + i;
        if (!write_blocks(OP_OR, w, &list, blocks, blocks, width, base + i))
            return false;
    }
    return true;
}

STAGE bool unite(const concise_set *const *sets, size_t count, uint32_t blocks, writer *w) {
    uint64_t words = 0;
    for (size_t i = 0; i < count; i++)
        words += sets[i]->size;
    bool is_narrow =
        DECIDE(words / count * NARROW_SWEEP_BLOCKS >= (uint64_t)WORDS_WORTH_A_VISIT * blocks);
    uint32_t most = min_u32(blocks, is_narrow ? NARROW_SWEEP_BLOCKS : SWEEP_BLOCKS);
    size_t bytes =
        sizeof(sweep) + count * sizeof(word_place) + most * sizeof(uint32_t) + CACHE_LINE;
    sweep *win = memory_take(&w->target->allocator, bytes);
    if (!win)
        return false;
    memset(win->places, 0, count * sizeof(word_place));
    uint32_t *after = (uint32_t *)(win->places + count);
    win->blocks = after + -(uintptr_t)after % CACHE_LINE / sizeof *after;
    bool ok = true;
    for (uint32_t base = 0; ok && base < blocks; base += most) {
        uint32_t width = min_u32(most, blocks - base);
        fill_blocks(win->blocks, 0, width, ZERO_BLOCK);
        memset(win->ones_until, 0, groups_for(width) * sizeof *win->ones_until);
        win->full = win->run_until = 0;
        for (size_t i = 0; i < count && win->full < width; i++) {
            add_set(win, sets[i], &win->places[i], base, base + width);
            pass_full_tiles(win, width);
        }
        ok = write_window(win, base, width, w);
    }
    NOTE_DECISIONS();
    memory_give_back(&w->target->allocator, win, bytes);
    return ok && writer_close(w, blocks);
}

#endif
