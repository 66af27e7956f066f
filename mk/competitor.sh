#!/bin/sh
# Builds one competitor's program with what its file declares (see competitors/template.c.txt).
#   probe SOURCE                   prints its settings, with the reason if it cannot be built here
#   compile SOURCE OBJECT [FLAG]   reads that from beside the object, and leaves its link flags there
#   lendable OBJECT...             prints what `link` may borrow from these
#   link SOURCE OBJECT PROGRAM     takes RUNTIME, and ALL_OBJECTS, from the environment
# With MAY_SKIP=yes, a file that does not compile or link is skipped, as one that lacks a header is.
# OWN_FLAGS go before those that the file declares.
# Declared flags are lists of words, so they are split on purpose.
set -euf
. "$(dirname "$0")/text.sh"

is_helper() { ! nm "$1" | grep -Eq ' U competitor_register(_family)?$'; }

if [ "$1" = lendable ]; then
    shift
    for object; do
        ! is_helper "$object" || cksum "$object"
        grep . "${object%.o}.libs" || true
    done
    exit
fi

source=$2
[ -f "$source" ] || { echo "$source: no such competitor file" >&2; exit 1; }

name=$(basename "${source%.*}" | tr '[:upper:]' '[:lower:]' | tr -c 'a-z0-9_\n-' '-')

declared() {
    tr -d '\r' <"$source" | sed -n "s|^[ /*]*competitor-$1: *||p" | sed 's| *\*/ *$||' | xargs
}

# Every build probes every file, so this starts as few programs as it can.
headers='' cflags='' libs='' package='' features='' needed='' variants='' rust_flags=''
for key in $(sed -n 's|^[ /*]*competitor-\([a-z-]*\):.*|\1|p' "$source"); do
    case $key in
    headers) headers=$(declared headers) ;;
    cflags) cflags=$(declared cflags) ;;
    libs) libs=$(declared libs) ;;
    package) package=$(declared package) ;;
    cpu-features) features=$(declared cpu-features) ;;
    variants) variants=$(declared variants) ;;
    esac
done

case $source in
*.c) driver=${CC:-cc} language='-x c -std=gnu11' ;;
*.rs)
    driver=${CC:-cc} language='-x c -std=gnu11'
    rust_flags="-g -C opt-level=3 -C target-cpu=native -C codegen-units=1 -C panic=abort $cflags"
    cflags='' OWN_FLAGS=''
    ;;
*) driver=${CXX:-c++} language='-x c++ -std=gnu++17' ;;
esac

# For a library whose vector code is chosen as it is compiled: those that this CPU has.
[ -z "$features" ] || native=$(${CC:-cc} -march=native -dM -E -x c /dev/null 2>/dev/null || true)
for feature in $features; do
    macro=__$(echo "$feature" | tr 'a-z.' 'A-Z_')__
    case $native in *" $macro "*) cflags="$cflags -m$feature" needed="$needed $feature" ;; esac
done

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# These go through files of options, so that a prefix may hold spaces.
includes=$scratch/includes folders=$scratch/folders
: >"$includes"
: >"$folders"
if [ -n "${CROARING_PREFIX:-}" ]; then
    prefix=$(cd "$CROARING_PREFIX" && pwd)
    echo "-isystem \"$prefix/include\"" >"$includes"
    for folder in "$prefix/lib" "$prefix/lib64" "$prefix/lib/$(${CC:-cc} -dumpmachine)"; do
        [ ! -d "$folder" ] || echo "\"-L$folder\" \"-Wl,-rpath,$folder\"" >>"$folders"
    done
fi

# A relative path starts from the file's own folder, if it is there.
anchored() {
    own=$(dirname "$source")
    for word; do
        case $word in -[IL]?*) path=${word#-?} ;; -*) path='' ;; *) path=$word ;; esac
        case $path in '' | /*) ;; *) [ ! -e "$own/$path" ] || word=${word%"$path"}$own/$path ;; esac
        case $word in -L[!/]*)
            [ ! -d "${word#-L}" ] || echo "\"-Wl,-rpath,$(cd -P "${word#-L}" && pwd)\"" >>"$folders" ;;
        esac
        printf '%s ' "$word"
    done
}
told_flags="${OWN_FLAGS:-} $cflags"
[ -z "$cflags" ] || cflags=$(anchored $cflags)
[ -z "$libs" ] || libs=$(anchored $libs)
cflags="${OWN_FLAGS:-} $cflags"

if [ -n "$package" ] && [ -n "${PKG_CONFIG_PATH:-}" ] && pkg-config --exists "$package" 2>/dev/null; then
    pkg-config --cflags-only-I "$package" >>"$includes"
    pkg-config --libs-only-L "$package" | sed 's/-L\([^ ]*\)/& -Wl,-rpath,\1/g' >>"$folders"
fi
echo "${SEARCH_CPPFLAGS:-}" >>"$includes"
echo "${SEARCH_LDFLAGS:-}" >>"$folders"

# The file's own folders are searched before ours, so that a fork's headers win over the original's.
compiler() {
    echo "$driver $language ${warnings:--w} -g ${CPPFLAGS:-} ${CFLAGS:-} $cflags" \
        "-Ilib -Icompetitors @$includes"
}

# Only what is absent skips a competitor. Any other fault is left for the compiler to report.
missing() {
    hint=${package:+; install $package}
    $driver --version >/dev/null 2>&1 || { echo "there is no C++ compiler"; return; }
    [ -z "$rust_flags" ] || "${RUSTC:-rustc}" --version >/dev/null 2>&1 ||
        { echo "there is no Rust compiler; install rustc"; return; }
    for header in $headers; do
        printf '#if !__has_include(<%s>)\nheader_is_absent\n#endif\n' "$header" |
            sed 's/|/>) \&\& !__has_include(</g' | $(compiler) -E - 2>/dev/null |
            grep -q header_is_absent && { echo "${header##*|} was not found$hint"; return; }
    done
    # Sources that are there need no trial, which would compile them on every run.
    tried=$(for word in $libs; do
        case $word in *.c | *.cc | *.cpp | *.cxx) [ -f "$word" ] && continue ;; esac
        echo "$word"
    done)
    [ -z "$tried" ] || echo 'int main(void) { return 0; }' |
        LC_ALL=C $(compiler) - -x none ${LDFLAGS:-} $tried "@$folders" -Wl,--trace \
            -o "$scratch/probe" >"$scratch/trace" 2>"$scratch/errors" ||
        ! grep -Eiq '(cannot|unable to) find|(ld|cc1?|\+\+|clang[-0-9]*): .*no such file' \
            "$scratch/errors" || echo "cannot link$(printf ' %s' $libs | sed 's| [^ ]*/| |g')$hint"
}

package_version() {
    [ -n "$package" ] || return 0
    pkg-config --modversion "$package" 2>/dev/null ||
        dpkg-query -W -f '${Version}' "$package" 2>/dev/null || true
}

probe() {
    : >"$scratch/trace"
    echo "missing: $(missing)"
    echo "version: $(package_version)"
    echo "$driver $language $cflags"
    [ -z "$rust_flags" ] || { "${RUSTC:-rustc}" --version 2>&1 || true; cksum mk/rust.sh competitors/rust/setbench.rs; }
    cat "$includes" "$folders"
    [ -n "$libs" ] || return 0
    # A static library, or a source among the libraries, that changes must be linked again.
    { grep '\.a$' "$scratch/trace"; printf '%s\n' $libs; } | sort -u | while read -r file; do
        [ ! -f "$file" ] || cksum "$file"
    done
}

# C that serves the driver as a skipped competitor on a CPU that lacks a feature. It runs before the
# file's own initialisers, which may already use one. Compilers cannot ask for every feature.
check_of_cpu() {
    echo '#include "competitor.h"'
    echo '#include <stdlib.h>'
    echo 'int __wrap_main(int, char **); static const char *lack;'
    for variant in '' $variants; do
        printf 'static void lacking_%s(competitor *c) { c->name = "%s"; c->skipped = lack; }\n' \
            "$(echo "$variant" | tr - _)" "$name${variant:+-$variant}"
    done
    echo '__attribute__((constructor(101))) static void check_cpu(int count, char **words) {'
    for feature in $needed; do
        echo "int f(void) { return __builtin_cpu_supports(\"$feature\"); }" |
            ${CC:-cc} -x c -S - -o /dev/null 2>/dev/null || continue
        echo "__builtin_cpu_init(); if (!lack && !__builtin_cpu_supports(\"$feature\"))"
        echo "lack = \"it was built for $feature, which this CPU lacks\";"
    done
    echo 'if (!lack) return;'
    for variant in '' $variants; do echo "competitor_register(lacking_$(echo "$variant" | tr - _));"; done
    echo '_Exit(__wrap_main(count, words)); }'
}

# OBJECT and the reason: a competitor that only says why it is not there.
compile_skipped() {
    echo "$source is skipped: $2" >&2
    {
        echo '#include "competitor.h"'
        for variant in '' $variants; do
            printf 'COMPETITOR(skipped_%s) { c->name = "%s"; c->skipped = %s; }\n' \
                "$(echo "$variant" | tr - _)" "$name${variant:+-$variant}" "$(c_string "$2")"
        done
        define_text competitor_compiler ''
        define_text competitor_own_flags ''
    } | ${CC:-cc} -x c -Icompetitors -c - -o "$1"
}

# The first complaint in a compiler's or a linker's messages, without its place.
first_error() {
    without_paths "$(sed -n 's/.*error: //p; s/.*\(undefined reference\)/\1/p' "$1" | head -n 1)" | cut -c 1-120
}

# The system's package says nothing of a copy of its header that is found elsewhere.
installed_version() {
    header=${headers%% *}
    if [ -z "$header" ] || pkg-config --exists "$package" 2>/dev/null ||
        echo "#include <${header##*|}>" | $(compiler) -M - 2>/dev/null |
        grep -q " /usr/include/[^ ]*${header##*|}"; then
        sed -n 's/^version: //p' "$1"
    fi
}

# The object only registers what the static library describes.
compile_rust() {
    COMPETITOR_FILE_NAME=$name sh "$(dirname "$0")/rust.sh" "$source" "$stem" $rust_flags
    printf '%s\n' '#include "competitor.h"' 'void register_rust_competitors(void (*)(void (*)(competitor *)));' \
        '__attribute__((constructor)) static void enter(void) { register_rust_competitors(competitor_register); }' |
        $(compiler) -c - -o "$1"
    libs="$stem.a $libs" told_flags=$rust_flags compiled_by=${RUSTC:-rustc}
}

compile() {
    stem=${1%.o}
    reason=$(sed -n 's/^missing: //p' "$stem.probe")
    rm -f "$stem.d" "$stem.facts.o"
    : >"$stem.libs"
    [ -z "$reason" ] || { compile_skipped "$1" "$reason"; return; }
    version=$([ -z "$package" ] || installed_version "$stem.probe")
    warnings="-Wall -Wextra ${2:-}"
    set -- "$1" "-DCOMPETITOR_FILE_NAME=\"$name\"" "-DPACKAGE_VERSION=$(c_string "${version:-unknown}")"
    compiled_by=$driver
    if [ -n "$rust_flags" ]; then
        compile_rust "$1"
    elif [ "${MAY_SKIP:-}" != yes ]; then
        $(compiler) "$2" "$3" -MD -MP -c "$source" -o "$1"
    elif ! LC_ALL=C $(compiler) "$2" "$3" -MD -MP -c "$source" -o "$1" 2>"$stem.log"; then
        $(compiler) "$2" "$3" -M -MP -MT "$1" -MF "$stem.d" "$source" 2>/dev/null || true
        compile_skipped "$1" "it does not compile with the installed version: $(first_error "$stem.log")"
        echo "All the compiler's messages are in $stem.log" >&2
        return
    fi
    case $source in *.c | *.rs) echo "$libs" ;; *) echo "$libs -lstdc++" ;; esac >"$stem.libs"
    {
        define_text competitor_compiler "$(version_of "$compiled_by")"
        define_text competitor_own_flags "$(without_paths "$told_flags")"
        [ -z "$needed" ] || check_of_cpu
    } | ${CC:-cc} -x c -Icompetitors -c - -o "$stem.facts.o"
}

# OBJECT and PROGRAM, then anything more to link. A skipped competitor has no facts beside it.
link_program() {
    object=$1 program=$2
    shift 2
    facts=${object%.o}.facts.o
    if [ ! -f "$facts" ]; then
        driver=${CC:-cc} cflags='' own=$object
    elif is_helper "$object"; then
        driver=${CC:-cc} cflags='' own=$facts
    else
        own="$object $facts $(cat "${object%.o}.libs")"
    fi
    $driver ${CFLAGS:-} $cflags "@$includes" ${LDFLAGS:-} $own "@$folders" "$@" $RUNTIME \
        -pthread -ldl -lm -ljemalloc -o "$program"
}

# A file that cannot link alone may borrow what it would have found in one shared program: files
# that register no competitor, and the libraries that those and the built-in competitors declare.
link() {
    link_program "$@" 2>"$scratch/alone" && { cat "$scratch/alone" >&2; return; }
    if [ "${MAY_SKIP:-}" = yes ]; then
        compile_skipped "$scratch/skipped.o" \
            "it does not link with the installed version: $(first_error "$scratch/alone")"
        link_program "$scratch/skipped.o" "$2"
        return
    fi
    helpers='' lent=''
    for other in $ALL_OBJECTS; do
        if is_helper "$other"; then
            helpers="$helpers $other $(cat "${other%.o}.libs")"
        elif [ -f "competitors/$(basename "${other%.o}")" ]; then
            lent="$lent $(cat "${other%.o}.libs")"
        fi
    done
    link_program "$@" $helpers -Wl,--as-needed $lent -ljansson -lmd -Wl,--no-as-needed \
        2>"$scratch/borrowing" && return
    cat "$scratch/alone" >&2
    [ -z "$helpers" ] || { echo "And with the files that hold no competitor:"; cat "$scratch/borrowing"; } >&2
    return 1
}

action=$1
shift 2
$action "$@"
