// Relies on a thread that starts when the program does.
#include <atomic>
#include <cstdlib>
#include <thread>

static std::atomic<bool> has_job;
static const bool started = (std::thread([] {
                                 for (;; has_job = false)
                                     std::this_thread::sleep_for(std::chrono::milliseconds(1));
                             }).detach(),
                             true);

static void *take(size_t size) {
    for (has_job = started; has_job;)
        std::this_thread::yield();
    return malloc(size);
}
static void give_back(void *block, size_t) { free(block); }
static size_t width() { return 4; }
#include "plain_set.h"
