#include "reading.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    fuzz_reader(read_postings, "input", (collection_options){0}, data, size);
    return 0;
}
