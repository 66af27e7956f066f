/* Finds room for a writer's words once its buffer is full. */
#include "writer.h"

#include "marks.h"

#define RESULTS_OF_A_QUERY 8u

/* Only the blocks between these sizes move glibc's limit. */
#define GLIBC_FIRST_LIMIT ((size_t)128 << 10)
#define GLIBC_LAST_LIMIT ((size_t)31 << 20)

/* Returns how many words the result will have if it goes on as it began, and a little more.
 *
 * The bound is often far too high, and to give back most of an allocation is costly: glibc's
 * malloc() then maps new pages for every result. */
static uint32_t expected_words(const writer *w, uint32_t needed) {
    uint64_t expected = (uint64_t)w->size * w->blocks / max_u32(1, w->start);
    expected += expected / 8 + WRITER_BUFFER_WORDS;
    if (expected < needed + needed / 2)
        expected = needed + needed / 2;
    return expected < w->bound / 8 * 7 ? (uint32_t)expected : w->bound;
}

/* glibc's malloc() gives free memory back to the system once it has more than twice the largest
 * block that was ever freed. A query frees several results of one size, so each would pay for new
 * pages, which takes longer than the operation. This raises that limit, by freeing a larger block
 * that is never touched. It takes glibc about 10 ns. The allocators that may replace glibc's would
 * take longer and gain nothing, and they put every large block on a line of the cache. */
static void keep_freed_results(const concise_set *set) {
#ifdef __GLIBC__
    size_t bytes = RESULTS_OF_A_QUERY * (size_t)set->capacity * sizeof *set->words;
    if (set->allocator.resize || bytes <= GLIBC_FIRST_LIMIT || (uintptr_t)set->words % 64 == 0)
        return;
    void *volatile block = malloc(bytes < GLIBC_LAST_LIMIT ? bytes : GLIBC_LAST_LIMIT);
    free(block);
#else
    (void)set;
#endif
}

bool concise_writer_move(writer *w, uint32_t words) {
    concise_set *set = w->target;
    bool in_buffer = w->words == w->buffer, marks_in_buffer = w->marks == w->marks_buffer;
    if (!concise_writer_resize(w, words + WRITER_PADDING,
                               has_short_words(words, w->blocks) ? groups_for(w->blocks) : 0))
        return false;
    keep_freed_results(set);
    w->words = in_buffer ? memcpy(set->words, w->buffer, w->size * sizeof *w->words) : set->words;
    w->room = words < w->bound ? words : UINT32_MAX;
    if (room_in_groups(set) == 0)
        return true;
    if (marks_in_buffer)
        memcpy(marks_of(set), w->marks_buffer, groups_for(w->marked) * sizeof(uint64_t));
    w->marks = marks_of(set);
    w->marks_room = w->blocks;
    return true;
}

bool concise_writer_resize(writer *w, uint32_t capacity, uint32_t groups) {
    concise_set *set = w->target;
    set->size = min_u32(w->size, w->indexed_entries * INDEX_STRIDE);
    if (room_in_groups(set) > 0)
        header_of(set)->state = min_u32(w->marked, w->blocks);
    return concise_set_reallocate(set, capacity, groups);
}

bool concise_writer_spill(writer *w, uint32_t words) {
    if (!w->sink)
        return concise_writer_move(w, expected_words(w, w->size + words));
    w->sink(w, w->words, w->size);
    w->size = 0;
    return true;
}
