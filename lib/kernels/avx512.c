/* Sixteen lanes, with nothing newer than Skylake's AVX-512. */
#include "../kernel.h"

#if HAVE_X86_KERNELS && !defined(CONCISE_NO_AVX512)
#define KERNEL_NAME concise_avx512_kernel
#define KERNEL_TARGET \
    __attribute__((target("avx512f,avx512bw,avx512cd,avx512dq,avx2,bmi,bmi2,popcnt")))
#include "avx512.h"
#endif
