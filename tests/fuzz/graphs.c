#include "reading.h"

/* The first byte chooses the options, and a start that makes the text one of the graph formats. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const collection_options ways[] = {
        {0}, {.names = YES}, {.from = "2", .to = "1"}, {.from = "id", .to = "3", .names = YES}};
    static const char *const starts[] = {
        "", "", "%%MatrixMarket matrix coordinate real symmetric\n", "% sym ", "p sp "};
    if (size < 2)
        return 0;
    size_t kind = data[0] / 4u % (sizeof starts / sizeof *starts), length = strlen(starts[kind]);
    uint8_t *text = malloc(length + size - 1);
    REQUIRE(text);
    text[0] = data[1];
    memcpy(text + 1, starts[kind], length);
    memcpy(text + 1 + length, data + 2, size - 2);
    fuzz_reader(read_edges, kind == 1 ? "input.graph" : "input", ways[data[0] % 4], text,
                length + size - 1);
    free(text);
    return 0;
}
