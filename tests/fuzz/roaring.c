/* Any bytes are either refused with a message, or give ascending ranges that fit their summary. */
#include "fuzzing.h"
#include "memory_source.h"

#include "formats/set_file.h"

typedef struct {
    uint64_t count, floor;
} coverage;

static void count_range(void *context, uint32_t first, uint32_t last) {
    coverage *t = context;
    REQUIRE(t->floor <= first && first <= last);
    *t = (coverage){t->count + last - first + 1, (uint64_t)last + 1};
}

static void check(const char *bytes, size_t size) {
    span whole = {bytes, bytes + size}, rest = whole;
    roaring_summary summary;
    if (walk_roaring(whole, &summary, NULL, NULL))
        return;
    source from = source_of_memory(&rest, "input");
    set_file file;
    failure why;
    REQUIRE(set_file_read(&file, &from, &(text_options){"input", .max_value = UINT32_MAX}, &why));
    coverage seen = {0, 0};
    set_file_visit(&file, count_range, &seen);
    REQUIRE(seen.count == file.cardinality &&
            (!seen.count || seen.floor == summary.highest + 1ull));
    set_file_free(&file);
    REQUIRE(walk_roaring((span){bytes, bytes + size - 1}, &summary, NULL, NULL));
}

/* A fuzzer seldom finds 8 KiB with the very count that its header has, so this makes one. */
static void check_as_bitset(const uint8_t *data, size_t size) {
    enum { HEADER = 9, BITSET = 8192 };
    unsigned char bytes[HEADER + BITSET] = {0x3b, 0x30};
    unsigned count = 0;
    for (size_t i = 0; i < BITSET; i++)
        count += (unsigned)__builtin_popcount(bytes[HEADER + i] = data[i % size]);
    bytes[HEADER - 2] = (unsigned char)(count - 1);
    bytes[HEADER - 1] = (unsigned char)((count - 1) >> 8);
    roaring_summary summary;
    span whole = {(const char *)bytes, (const char *)bytes + sizeof bytes};
    REQUIRE(count <= 4096 || !walk_roaring(whole, &summary, NULL, NULL));
    check(whole.at, sizeof bytes);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    check((const char *)data, size);
    unsigned sum = 0;
    for (size_t i = 0; i < size; i++)
        sum += data[i];
    if (sum % 251 == 1) /* seldom, as it is slow */
        check_as_bitset(data, size);
    return 0;
}
