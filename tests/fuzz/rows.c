#include "reading.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    fuzz_reader(read_table, data, size);
    fuzz_reader(read_edges, data, size);
    fuzz_reader(read_lines, data, size);
    return 0;
}
