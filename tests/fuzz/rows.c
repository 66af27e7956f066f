#include "reading.h"

/* The first byte chooses the reader. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const struct {
        collection_reader *reader;
        const char *name;
        collection_options options;
    } ways[] = {{read_table, "input", {0}},
                {read_table, "input.tbl", {0}},
                {read_table, "input", {.header = NO}},
                {read_table, "input", {.header = YES}},
                {read_table, "input", {.footer = YES}},
                {read_lines, "input", {.skip = "1"}},
                {read_lines, "input", {.names = YES, .skip = "2"}},
                {read_lines, "input", {0}},
                {read_lines, "input", {.names = YES}},
                {read_lines, "input", {.names = YES, .header = YES, .layout = AS_ROWS}},
                {read_lines, "input", {.layout = AS_ROWS, .delimiter = 4}},
                {read_lines, "input", {.layout = AS_PAIRS}},
                {read_lines, "input", {.layout = AS_MATRIX}},
                {read_lines, "input", {.layout = AS_ADJACENCY}},
                {read_edges, "input", {.layout = AS_MATRIX}},
                {read_edges, "input", {.layout = AS_ADJACENCY, .names = YES}}};
    size_t way = size > 0 ? data[0] % (sizeof ways / sizeof *ways) : 0;
    if (size > 0)
        fuzz_reader(ways[way].reader, ways[way].name, ways[way].options, data + 1, size - 1);
    return 0;
}
