/* The AVX-512 kernel again, for CPUs with VPOPCNTDQ and VBMI2: from Ice Lake and Zen 4 on. */
#include "../kernel.h"

#if HAVE_X86_KERNELS && !defined(CONCISE_NO_ICELAKE)
#define KERNEL_NAME concise_avx512_icelake_kernel
#define KERNEL_TARGET                                                                \
    __attribute__((target("avx512f,avx512bw,avx512cd,avx512dq,avx2,bmi,bmi2,popcnt," \
                          "avx512vpopcntdq,avx512vbmi2")))
#define HAS_ICELAKE_STEPS 1
#include "avx512.h"
#endif
