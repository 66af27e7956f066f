#!/bin/sh
# Builds one competitor's program with what its file declares (see competitors/template.c.txt).
#   probe SOURCE                   prints its settings, with the reason if it cannot be built here
#   compile SOURCE OBJECT [FLAG]   reads that from beside the object, and leaves its link flags there
#   lendable OBJECT...             prints what `link` may borrow from these
#   link SOURCE OBJECT PROGRAM     takes RUNTIME, and ALL_OBJECTS, from the environment
# Declared flags are lists of words, so they are split on purpose.
set -euf
. "$(dirname "$0")/c-string.sh"

is_helper() { ! nm "$1" | grep -q ' U competitor_register$'; }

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

declared() {
    tr -d '\r' <"$source" | sed -n "s|^[ /*]*competitor-$1: *||p" | sed 's| *\*/ *$||' | xargs
}

# Every build probes every file, so this starts as few programs as it can.
headers='' cflags='' libs='' package='' features=''
for key in $(sed -n 's|^[ /*]*competitor-\([a-z-]*\):.*|\1|p' "$source"); do
    case $key in
    headers) headers=$(declared headers) ;;
    cflags) cflags=$(declared cflags) ;;
    libs) libs=$(declared libs) ;;
    package) package=$(declared package) ;;
    cpu-features) features=$(declared cpu-features) ;;
    esac
done

case $source in
*.c) driver=${CC:-cc} language='-x c -std=gnu11' ;;
*) driver=${CXX:-c++} language='-x c++ -std=gnu++17' ;;
esac

# For a library whose vector code is chosen as it is compiled: those that this CPU has.
[ -z "$features" ] || native=$(${CC:-cc} -march=native -dM -E -x c /dev/null 2>/dev/null || true)
for feature in $features; do
    macro=__$(echo "$feature" | tr 'a-z.' 'A-Z_')__
    case $native in *" $macro "*) cflags="$cflags -m$feature" ;; esac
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

# The file's own folders are searched before ours, so that a fork's headers win over the original's.
compiler() {
    echo "$driver $language ${warnings:--w} ${CPPFLAGS:-} ${CFLAGS:-} $cflags" \
        "-Ilib -Icompetitors @$includes"
}

# Only what is absent skips a competitor. Any other fault is left for the compiler to report.
missing() {
    hint=${package:+; install $package}
    command -v "${driver%% *}" >/dev/null || { echo "there is no C++ compiler"; return; }
    for header in $headers; do
        printf '#if !__has_include(<%s>)\nheader_is_absent\n#endif\n' "$header" |
            $(compiler) -E - 2>/dev/null | grep -q header_is_absent &&
            { echo "$header was not found$hint"; return; }
    done
    [ -z "$libs" ] || echo 'int main(void) { return 0; }' |
        LC_ALL=C $(compiler) - -x none ${LDFLAGS:-} $libs "@$folders" -Wl,--trace \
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
    cat "$includes" "$folders"
    [ -n "$libs" ] || return 0
    # A static library, or a source among the libraries, that changes must be linked again.
    { grep '\.a$' "$scratch/trace"; printf '%s\n' $libs; } | sort -u | while read -r file; do
        [ ! -f "$file" ] || cksum "$file"
    done
}

compile() {
    name=$(basename "${source%.*}" | tr 'A-Z' 'a-z' | tr -c 'a-z0-9_\n-' '-')
    reason=$(sed -n 's/^missing: //p' "${1%.o}.probe")
    version=$(sed -n 's/^version: //p' "${1%.o}.probe")
    if [ -n "$reason" ]; then
        echo "$source is skipped: $reason" >&2
        : >"${1%.o}.libs"
        rm -f "${1%.o}.d"
        printf '#include "competitor.h"\nCOMPETITOR(skipped) { c->name = "%s"; c->skipped = %s; }\n' \
            "$name" "$(c_string "$reason")" | ${CC:-cc} -x c -Icompetitors -c - -o "$1"
        return
    fi
    case $source in *.c) echo "$libs" ;; *) echo "$libs -lstdc++" ;; esac >"${1%.o}.libs"
    warnings="-Wall -Wextra ${2:-}"
    $(compiler) "-DCOMPETITOR_FILE_NAME=\"$name\"" \
        "-DPACKAGE_VERSION=$(c_string "${version:-unknown}")" -MD -MP -c "$source" -o "$1"
}

# OBJECT and PROGRAM, then anything more to link.
link_program() {
    object=$1 program=$2
    shift 2
    own="$object $(cat "${object%.o}.libs")"
    if is_helper "$object" || grep -q '^missing: .' "${object%.o}.probe"; then
        driver=${CC:-cc} cflags=''
        is_helper "$object" && own=''
    fi
    $driver ${CFLAGS:-} $cflags "@$includes" ${LDFLAGS:-} $own "@$folders" "$@" $RUNTIME \
        -Wl,--wrap=main,--wrap=mmap,--wrap=mmap64,--wrap=munmap -pthread -ldl -lm -ljemalloc \
        -o "$program"
}

# A file that cannot link alone may borrow what it would have found in one shared program: files
# that register no competitor, and the libraries that those and the built-in competitors declare.
link() {
    link_program "$@" 2>"$scratch/alone" && { cat "$scratch/alone" >&2; return; }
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
