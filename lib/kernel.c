#include "kernel.h"

/* To users this is CONCISE_KERNEL_AVX512 too. */
#define KERNEL_AVX512_ICELAKE (CONCISE_KERNEL_AVX512 + 1)

#ifdef CONCISE_TUNING
tuning concise_tuning = {.forced = PATH_COUNT};
#endif

const kernel *const concise_kernels[] = {
    [CONCISE_KERNEL_PAPER] = &concise_paper_kernel,
    [CONCISE_KERNEL_PORTABLE] = &concise_portable_kernel,
#if HAVE_X86_KERNELS
    [CONCISE_KERNEL_AVX2] = &concise_avx2_kernel,
#ifndef CONCISE_NO_AVX512
    [CONCISE_KERNEL_AVX512] = &concise_avx512_kernel,
#endif
#ifndef CONCISE_NO_ICELAKE
    [KERNEL_AVX512_ICELAKE] = &concise_avx512_icelake_kernel,
#endif
#endif
};

#if HAVE_X86_KERNELS
/* The compiler's run time probes the CPU and the operating system once, before main(). */
static bool cpu_has_avx2(void) {
    __builtin_cpu_init();
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
           __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("popcnt");
}

static bool cpu_has_avx512(void) {
    return cpu_has_avx2() && __builtin_cpu_supports("avx512f") &&
           __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512cd") &&
           __builtin_cpu_supports("avx512dq");
}
#endif

bool concise_kernel_available(concise_kernel wanted) {
    switch (wanted) {
    case CONCISE_KERNEL_FASTEST:
    case CONCISE_KERNEL_PAPER:
    case CONCISE_KERNEL_PORTABLE:
        return true;
#if HAVE_X86_KERNELS
    case CONCISE_KERNEL_AVX2:
        return cpu_has_avx2();
    case CONCISE_KERNEL_AVX512:
        return sizeof concise_kernels / sizeof(const kernel *) > CONCISE_KERNEL_AVX512 &&
               cpu_has_avx512();
#endif
    default:
        return false;
    }
}

static bool may_use_icelake_steps(void) {
#if HAVE_X86_KERNELS && !defined(CONCISE_NO_ICELAKE)
    return __builtin_cpu_supports("avx512vpopcntdq") && __builtin_cpu_supports("avx512vbmi2");
#else
    return false;
#endif
}

unsigned concise_resolve_kernel(concise_kernel wanted) {
    if (wanted == CONCISE_KERNEL_FASTEST)
        wanted = concise_kernel_available(CONCISE_KERNEL_AVX512) ? CONCISE_KERNEL_AVX512
                 : concise_kernel_available(CONCISE_KERNEL_AVX2) ? CONCISE_KERNEL_AVX2
                                                                 : CONCISE_KERNEL_PORTABLE;
    return wanted == CONCISE_KERNEL_AVX512 && may_use_icelake_steps() ? KERNEL_AVX512_ICELAKE
                                                                      : wanted;
}

const char *concise_kernel_name(concise_kernel wanted) {
    static const char *const names[] = {"fastest", "paper", "portable", "avx2", "avx512"};
    return (size_t)wanted < sizeof names / sizeof *names ? names[wanted] : NULL;
}
