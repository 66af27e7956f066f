#include "patch.h"

#define PATCHES_ON_STACK 64u

/* A block and a run can each split a word, and in WAH mode each part can need two. */
#define NEW_WORDS_PER_CHANGE 8u

void concise_patch_begin(patcher *p, concise_set *set, cursor at, patch *patches, uint32_t most) {
    p->set = set;
    p->patches = patches;
    p->count = 0;
    p->at = at;
    p->overflow = set_like(set);
    p->overflow.kernel = CONCISE_KERNEL_PAPER; /* which keeps no index */
    writer_open_set(&p->w, &p->overflow, set->size + (uint64_t)most * NEW_WORDS_PER_CHANGE,
                    MAX_BLOCKS);
}

/* `c`, moved on to the word for `block`, or past the last word. */
INLINE cursor cursor_for_block(cursor c, uint32_t block) {
    const concise_set *set = c.set;
    if (block >= c.end)
        cursor_move(&c, block < set->blocks ? kernel_of(set)->locate(set, c.place, block)
                                            : (word_place){set->size, set->blocks});
    return c;
}

INLINE bool push(patcher *p, uint32_t start, uint32_t head) {
    if (!writer_reserve(&p->w, 2))
        return false;
    writer_push(&p->w, start, head);
    return true;
}

/* Passes the blocks up to `end` on unchanged. */
INLINE bool keep_until(patcher *p, uint32_t end) {
    for (; p->block < end; p->block = min_u32(end, p->at.end), cursor_catch_up(&p->at, p->block))
        if (!push(p, p->block, cursor_block(&p->at, p->block)))
            return false;
    return true;
}

static bool close_patch(patcher *p) {
    bool is_inside_word = p->block > p->at.place.start;
    for (int words = 1 + is_inside_word; words > 0 && !cursor_done(&p->at); words--)
        if (!keep_until(p, p->at.end))
            return false;
    if (!writer_reserve(&p->w, 3))
        return false;
    if (cursor_done(&p->at)) {
        writer_close(&p->w, p->block);
    } else {
        writer_emit(&p->w, p->block);
        p->w.blocks = p->set->blocks;
    }
    p->patches[p->count - 1].until = p->at.place.word;
    p->patches[p->count - 1].new_end = p->w.size;
    return true;
}

/* Brings the open patch up to `block`, or opens another if their neighbours would not overlap. */
INLINE bool reach(patcher *p, uint32_t block) {
    word_place origin = cursor_for_block(p->at, block).place;
    if (p->count > 0 && origin.word <= p->at.place.word + 2)
        return keep_until(p, block);
    if (p->count > 0 && !close_patch(p))
        return false;
    if (origin.word > 0)
        origin.start -= word_length(p->set->words[--origin.word]);
    p->patches[p->count++].from = origin;
    p->w.start = p->block = origin.start;
    p->w.head = ZERO_BLOCK;
    cursor_move(&p->at, origin);
    return keep_until(p, block);
}

bool concise_patch_block(patcher *p, operation op, uint32_t block, uint32_t bits) {
    if (op == OP_ANDNOT && block >= p->set->blocks)
        return true;
    if (!reach(p, block) || !push(p, block, combine_blocks(op, cursor_block(&p->at, block), bits)))
        return false;
    cursor_catch_up(&p->at, ++p->block);
    return true;
}

/* Writes the complements of the set's words from `from` to `to`, both included. The last stays
 * open. */
static bool complement_words(writer *w, const concise_set *set, word_place from, word_place to) {
    for (;; from.start += word_length(set->words[from.word++])) {
        if (!writer_reserve(w, 2))
            return false;
        uint32_t head = word_head(set->words[from.word]) ^ PAYLOAD_MASK;
        if (head != block_colour(w->head))
            break;
        if (from.word == to.word)
            return true;
    }
    writer_emit(w, from.start);
    for (uint32_t count; (count = min_u32(to.word - from.word, WRITER_BUFFER_WORDS));
         from.word += count) {
        if (!writer_reserve(w, count))
            return false;
        writer_append_complements(w, set->words + from.word, count);
    }
    w->start = to.start;
    w->head = word_head(set->words[to.word]) ^ PAYLOAD_MASK;
    return true;
}

/* Writes the complement of the blocks up to `end`, beyond those of the cursor's word. */
static bool complement_later_words(patcher *p, uint32_t end) {
    const concise_set *set = p->set;
    cursor_advance(&p->at);
    if (!cursor_done(&p->at)) {
        word_place last = cursor_for_block(p->at, min_u32(end, set->blocks) - 1).place;
        if (!complement_words(&p->w, set, p->at.place, last))
            return false;
    }
    return end <= set->blocks || push(p, set->blocks, ONES_BLOCK);
}

bool concise_patch_run(patcher *p, operation op, uint32_t first, uint32_t end) {
    end = op == OP_ANDNOT ? min_u32(end, p->set->blocks) : end;
    if (first >= end)
        return true;
    if (!reach(p, first) ||
        !push(p, first, combine_blocks(op, cursor_block(&p->at, first), ONES_BLOCK)) ||
        (op == OP_XOR && p->at.end < end && !complement_later_words(p, end)))
        return false;
    p->at = cursor_for_block(p->at, p->block = end);
    return true;
}

static uint32_t new_start(const patcher *p, size_t i) { return i ? p->patches[i - 1].new_end : 0; }

/* By how many words patch `i` lengthens the set. */
static int32_t growth_of(const patcher *p, size_t i) {
    const patch *it = &p->patches[i];
    return (int32_t)(it->new_end - new_start(p, i)) - (int32_t)(it->until - it->from.word);
}

/* Moves the old words that lie between patch `i` and the next. */
static void move_gap(const patcher *p, size_t i, int32_t shift) {
    uint32_t first = p->patches[i].until, *words = p->set->words + first;
    uint32_t end = i + 1 < p->count ? p->patches[i + 1].from.word : p->set->size;
    memmove(words + shift, words, (end - first) * sizeof *words);
}

/* In this order no gap lands on one that has yet to move. */
static void move_gaps(const patcher *p) {
    int32_t shift = 0;
    for (size_t i = 0; i < p->count; i++)
        if ((shift += growth_of(p, i)) < 0)
            move_gap(p, i, shift);
    for (size_t i = p->count; i-- > 0; shift -= growth_of(p, i))
        if (shift > 0)
            move_gap(p, i, shift);
}

/* Copies the new words in, and indexes all but the gaps that have not moved. */
static void fill_patches(const patcher *p) {
    concise_set *set = p->set;
    uint32_t stale_from = 0;
    int32_t shift = 0;
    for (size_t i = 0; i < p->count; i++) {
        uint32_t first = p->patches[i].from.word + (uint32_t)shift;
        uint32_t count = p->patches[i].new_end - new_start(p, i);
        memcpy(set->words + first, p->w.words + new_start(p, i), count * sizeof *set->words);
        stale_from = shift ? stale_from : first;
        if ((shift += growth_of(p, i)) == 0)
            concise_set_reindex(set, stale_from, first + count);
    }
    if (shift)
        concise_set_reindex(set, stale_from, set->size);
}

/* A patch of the set's last words may change its blocks, so the marks are only kept up to there. */
static void patch_marks(const patcher *p) {
    concise_set *set = p->set;
    uint32_t first = p->patches[0].from.start;
    if (!is_marked(set)) {
        forget_marks(set, first);
        return;
    }
    for (size_t i = 0; i < p->count; i++) {
        if (p->patches[i].until == set->size)
            forget_marks(set, p->patches[i].from.start);
        else
            concise_replace_marks(set, p->patches[i].from.start, p->w.words + new_start(p, i),
                                  p->patches[i].new_end - new_start(p, i));
    }
    kernel_of(set)->rank_groups(set, first / GROUP_BLOCKS, groups_for(set->blocks), 0);
}

static bool apply_several(const patcher *p) {
    concise_set *set = p->set;
    uint32_t size = set->size;
    for (size_t i = 0; i < p->count; i++)
        size += (uint32_t)growth_of(p, i);
    if (size > set->capacity && !concise_set_grow(set, size, p->w.blocks, LEAST_SPARE_WORDS))
        return false;
    patch_marks(p);
    move_gaps(p);
    set->size = size;
    set->blocks = p->w.blocks;
    fill_patches(p);
    return true;
}

/* Modulo 2^32. */
static uint32_t members_gained(const patcher *p) {
    const kernel *own = kernel_of(p->set);
    uint32_t gained =
        own->count(&(concise_set){.words = p->w.words, .blocks = UINT32_MAX}, 0, p->w.size);
    for (const patch *it = p->patches; it < p->patches + p->count; it++)
        gained -= own->count(p->set, it->from.word, it->until);
    return gained;
}

/* One patch is a splice. So are several that move no word, and those cannot fail. */
static bool apply_as_splices(const patcher *p) {
    bool ok = true;
    for (size_t i = 0; i < p->count; i++)
        ok &= concise_set_splice(p->set, p->patches[i].from, p->patches[i].until,
                                 p->w.words + new_start(p, i),
                                 p->patches[i].new_end - new_start(p, i),
                                 i + 1 < p->count ? p->set->blocks : p->w.blocks);
    return ok;
}

static bool moves_words(const patcher *p) {
    for (size_t i = 0; i < p->count; i++)
        if (growth_of(p, i) != 0)
            return true;
    return false;
}

static bool apply_patches(const patcher *p) {
    uint32_t before = p->set->cardinality, old_size = p->set->size;
    uint32_t after = is_counted(before) ? before + members_gained(p) : UNCOUNTED;
    bool ok = p->count > 1 && moves_words(p) ? apply_several(p) : apply_as_splices(p);
    p->set->cardinality = ok ? after : before;
    if (ok)
        concise_set_trim(p->set, old_size);
    return ok;
}

concise_status concise_patch_end(patcher *p, bool ok) {
    ok = ok && (p->count == 0 || (close_patch(p) && apply_patches(p)));
    if (p->overflow.words)
        concise_set_release(&p->overflow);
    return ok ? CONCISE_OK : CONCISE_NO_MEMORY;
}

/* To intersect with a set is to remove its complement. */
static bool patch_with_words(patcher *p, operation op, const concise_set *right) {
    uint32_t flip = op == OP_AND ? PAYLOAD_MASK : 0;
    op = op == OP_AND ? OP_ANDNOT : op;
    cursor c = cursor_begin(right);
    for (; !cursor_done(&c); cursor_advance(&c)) {
        uint32_t head = c.head ^ flip, start = c.place.start;
        if ((head != ZERO_BLOCK && !concise_patch_block(p, op, start, head)) ||
            (block_colour(head) == ONES_BLOCK && !concise_patch_run(p, op, start + 1, c.end)))
            return false;
    }
    return !flip || concise_patch_run(p, op, c.place.start, MAX_BLOCKS);
}

concise_status concise_patch_with_set(operation op, concise_set *left, const concise_set *right) {
    patch few[PATCHES_ON_STACK];
    uint32_t most = right->size + 1;
    patch *patches =
        most <= PATCHES_ON_STACK ? few : memory_take(&left->allocator, most * sizeof *few);
    if (!patches)
        return CONCISE_NO_MEMORY;
    patcher p;
    concise_patch_begin(&p, left, cursor_begin(left), patches, most);
    concise_status status = concise_patch_end(&p, patch_with_words(&p, op, right));
    if (patches != few)
        memory_give_back(&left->allocator, patches, most * sizeof *few);
    return status;
}
