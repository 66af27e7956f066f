// One of two versions of a library, which share its names.
#include <cstdlib>

struct Codec {
    __attribute__((noinline)) static size_t width() {
        static volatile size_t bytes = 1;
        return bytes;
    }
};

static void *take(size_t size) { return malloc(size); }
static void give_back(void *block, size_t) { free(block); }
static size_t width() { return Codec::width(); }
#include "plain_set.h"
