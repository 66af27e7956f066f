/* Takes its memory from the kernel. */
#include <stddef.h>
#include <sys/mman.h>

static void *take(size_t size) {
    return mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
}
static void give_back(void *block, size_t size) { munmap(block, size); }
static size_t width(void) { return 4; }
#include "plain_set.h"
