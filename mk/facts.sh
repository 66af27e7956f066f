# shellcheck shell=sh disable=SC2154
# Prints the small C files through which a competitor's program tells setbench how it was built.
# The script competitor.sh reads this file in, after declarations.sh.

# Prints the functions that describe the competitor and its variants as skipped. The argument is
# the C expression that gives the reason.
skipped_descriptions() {
    echo '#include "competitor.h"'
    for variant in '' $variants; do
        printf 'static void skipped_%s(competitor *c) { c->name = "%s"; c->skipped = %s; }\n' \
            "$(echo "$variant" | tr - _)" "$name${variant:+-$variant}" "$1"
    done
    echo 'static void register_as_skipped(void) {'
    for variant in '' $variants; do echo "competitor_register(skipped_$(echo "$variant" | tr - _));"; done
    echo '}'
}

# Prints a constructor that reports the competitor as skipped on a CPU that lacks a feature which it
# was built for. It runs before the adapter's own initialisers, which may already use that feature.
check_of_cpu() {
    echo '#include <stdlib.h>'
    echo 'int __wrap_main(int, char **); static const char *lack;'
    skipped_descriptions lack
    echo '__attribute__((constructor(101))) static void check_cpu(int count, char **words) {'
    for feature in $needed_features; do
        # A compiler cannot ask the CPU about every feature that it can use.
        echo "int f(void) { return __builtin_cpu_supports(\"$feature\"); }" |
            ${CC:-cc} -x c -S - -o /dev/null 2>/dev/null || continue
        echo "__builtin_cpu_init(); if (!lack && !__builtin_cpu_supports(\"$feature\"))"
        echo "lack = \"it was built for $feature, which this CPU lacks\";"
    done
    echo 'if (lack) { register_as_skipped(); _Exit(__wrap_main(count, words)); } }'
}

# The argument is the version of the compiler.
facts_of_build() {
    define_text competitor_compiler "$1"
    define_text competitor_own_flags "$(without_paths "$own_flags")"
    define_text competitor_prebuilt_libraries "$prebuilt"
    [ -z "$needed_features" ] || check_of_cpu
}

# Prints a whole competitor that only says why it is not there. The argument is that reason.
skipped_competitor() {
    skipped_descriptions "$(c_string "$1")"
    echo '__attribute__((constructor)) static void enter(void) { register_as_skipped(); }'
    for fact in compiler own_flags prebuilt_libraries; do define_text "competitor_$fact" ''; done
}

# Prints the file that registers the competitors which a Rust adapter's static library describes.
rust_registration() {
    echo '#include "competitor.h"'
    echo 'void register_rust_competitors(void (*)(void (*)(competitor *)));'
    echo '__attribute__((constructor)) static void enter(void) {'
    echo 'register_rust_competitors(competitor_register); }'
}
