/* The instruction set that a structure may use: the CPU's widest, unless --isa names a narrower. */
#ifndef COMPETITORS_INSTRUCTIONS_H
#define COMPETITORS_INSTRUCTIONS_H

typedef enum { PORTABLE, AVX2, AVX512 } instruction_set;

/* It is set before any COMPETITOR() block runs, and never changes after. */
extern instruction_set competitor_instructions;

static inline const char *instruction_set_name(instruction_set which) {
    return which == AVX512 ? "avx512" : which == AVX2 ? "avx2" : "portable";
}

#define INLINE __attribute__((always_inline)) static inline

#if defined(__x86_64__)
#define AVX2_FEATURES "avx2,bmi,bmi2,popcnt"
#define AVX512_FEATURES AVX2_FEATURES ",avx512f,avx512bw,avx512cd,avx512dq"

static inline instruction_set widest_instruction_set(void) {
    __builtin_cpu_init();
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("bmi") ||
        !__builtin_cpu_supports("bmi2") || !__builtin_cpu_supports("popcnt"))
        return PORTABLE;
    return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512bw") &&
                   __builtin_cpu_supports("avx512cd") && __builtin_cpu_supports("avx512dq")
               ? AVX512
               : AVX2;
}

/* Begins a function that is compiled once for each instruction set, and runs the one in force:
 *     PER_INSTRUCTION_SET(int, sum, (const int *at, size_t count), (at, count)) { ... } */
#define PER_INSTRUCTION_SET(result, name, parameters, arguments)                                \
    INLINE result name##_body parameters;                                                       \
    __extension__                                                                               \
        __attribute__((target(AVX512_FEATURES))) static result name##_avx512 parameters {       \
        return name##_body arguments;                                                           \
    }                                                                                           \
    __extension__ __attribute__((target(AVX2_FEATURES))) static result name##_avx2 parameters { \
        return name##_body arguments;                                                           \
    }                                                                                           \
    __extension__ __attribute__((noinline)) static result name##_portable parameters {          \
        return name##_body arguments;                                                           \
    }                                                                                           \
    __extension__ static inline result name parameters {                                        \
        return competitor_instructions == AVX512 ? name##_avx512 arguments                      \
               : competitor_instructions == AVX2 ? name##_avx2 arguments                        \
                                                 : name##_portable arguments;                   \
    }                                                                                           \
    INLINE result name##_body parameters
#else
static inline instruction_set widest_instruction_set(void) { return PORTABLE; }

#define PER_INSTRUCTION_SET(result, name, parameters, arguments) static result name parameters
#endif

#endif
