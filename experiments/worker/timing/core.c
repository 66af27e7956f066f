#include "stopwatch.h"

#include <math.h>
#include <sys/resource.h>

static core_usage usage(void) {
    struct rusage counts = {0};
    getrusage(RUSAGE_SELF, &counts);
    return (core_usage){nanoseconds_on(CLOCK_THREAD_CPUTIME_ID),
                        (uint64_t)(counts.ru_minflt + counts.ru_majflt), (uint64_t)counts.ru_nvcsw,
                        (uint64_t)counts.ru_nivcsw};
}

#ifdef __x86_64__
#define STEPS_IN_A_TURN 32
#define CHAIN_TURNS (CHAIN_STEPS / STEPS_IN_A_TURN)
#define ADDITION_TURNS 300
#define WIDE_TURNS 1000
#define REPEATED(times, steps) ".p2align 6\n1: .rept " #times "\n" steps ".endr\ndec %0\njnz 1b"

static void multiply(uint64_t turns) {
    uint64_t product = 3;
    __asm__ volatile(REPEATED(32, "imul %1, %1\n") : "+r"(turns), "+r"(product) : : "cc");
}

/* Some cores add a constant in no time, but none a register. */
static void add(uint64_t turns) {
    uint64_t sum = 3;
    __asm__ volatile(REPEATED(32, "add %1, %1\n") : "+r"(turns), "+r"(sum) : : "cc");
}

#define ADD_TO(name) "add %0, %%" #name "\nnop\n"
static void add_widely(uint64_t turns) {
    __asm__ volatile(REPEATED(4, ADD_TO(rax) ADD_TO(rcx) ADD_TO(rdx) ADD_TO(rsi) ADD_TO(r8)
                                     ADD_TO(r9) ADD_TO(r10) ADD_TO(r11))
                     : "+r"(turns)
                     :
                     : "cc", "rax", "rcx", "rdx", "rsi", "r8", "r9", "r10", "r11");
}

/* The first short run fetches the code, which the timed work may have pushed out of the cache. */
static double time_of(void (*volatile work)(uint64_t), uint64_t turns) {
    static double reading = INFINITY;
    work(2);
    uint64_t earlier = nanoseconds(), start = nanoseconds();
    work(turns);
    double spent = (double)(nanoseconds() - start);
    reading = fmin(reading, (double)(start - earlier));
    return spent - reading;
}

static probe_times probe(void) {
    double chain = time_of(multiply, CHAIN_TURNS);
    return (probe_times){chain, time_of(add_widely, WIDE_TURNS)};
}

static double cycle(void) {
    return time_of(add, ADDITION_TURNS) / (ADDITION_TURNS * STEPS_IN_A_TURN);
}

core_readings competitor_core = {nanoseconds, usage, probe, cycle};
#else
core_readings competitor_core = {nanoseconds, usage, NULL, NULL};
#endif
