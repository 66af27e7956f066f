#!/bin/sh
# Builds the program of one adapter, whether make or `setbench --adapter` asks for it. It keeps
# nothing from one build to the next. It runs in the top folder of the sources, with an action:
#   missing SOURCE                           prints why it cannot be built here, if there is a reason
#   fingerprint SOURCE                       prints a text that changes when the adapter's code would
#   compile SOURCE FOLDER [FLAG...]          compiles it, and the sources that it links, into FOLDER
#   link SOURCE FOLDER PROGRAM RUNTIME...    links what is in FOLDER with the harness's RUNTIME
# With MAY_SKIP=yes, an adapter that does not compile or link is skipped, as one without a header is.
# The declared flags are lists of words, so they are split on purpose.
set -euf
action=$1 source=$2
shift 2
[ -f "$source" ] || { echo "$source: no such competitor file" >&2; exit 1; }
name=$(basename "${source%.*}" | tr '[:upper:]' '[:lower:]' | tr -c 'a-z0-9_\n-' '-')

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'exit 1' HUP INT TERM
. mk/text.sh
. mk/declarations.sh
. mk/facts.sh

# Sets $driver to the compiler of this file's language, and $language to the options that choose it.
compiler_for() {
    case $1 in
    *.s | *.S) driver=${CC:-cc} language='' && return ;;
    *.c | *.rs) driver=${CC:-cc} language='-x c -std=gnu11' ;;
    *) driver=${CXX:-c++} language='-x c++ -std=gnu++17' ;;
    esac
    for word in $cflags; do
        case $word in -std=*++*) meant_for=c++ ;; -std=*) meant_for=c ;; *) continue ;; esac
        case $language in "-x $meant_for "*) language="$language $word" ;; esac
    done
}

# Runs the compiler that compiler_for chose. The adapter's own folders are searched before ours, so
# that the headers of a fork win over those of the original.
compiler() {
    $driver $language ${CPPFLAGS:-} ${CFLAGS:-} $cpu_flags "@$scratch/cflags" -Ilib -Icompetitors \
        "@$scratch/includes" "$@"
}

# Only what is absent skips a competitor. Any other fault is left for the compiler to report.
missing() {
    hint=${package:+; install $package}
    compiler_for "$source"
    $driver --version >/dev/null 2>&1 || { echo "there is no C++ compiler"; return; }
    case $source in *.rs)
        command -v "${RUSTC:-rustc}" >/dev/null || { echo "there is no Rust compiler; install rustc"; return; } ;;
    esac
    for header in $headers; do
        printf '#if !__has_include(<%s>)\nheader_is_absent\n#endif\n' "$header" |
            sed 's/|/>) \&\& !__has_include(</g' | compiler -w -E - 2>/dev/null |
            grep -q header_is_absent && { echo "${header##*|} was not found$hint"; return; }
    done
    while IFS= read -r linked; do
        [ -f "$linked" ] || { echo "cannot link ${linked##*/}$hint"; return; }
    done <"$scratch/sources"
    [ ! -s "$scratch/libraries" ] || echo 'int main(void) { return 0; }' |
        LC_ALL=C compiler -w - -x none "@$scratch/folders" ${LDFLAGS:-} "@$scratch/libraries" \
            -Wl,--trace -o "$scratch/trial" >"$scratch/trace" 2>"$scratch/errors" ||
        ! grep -Eiq '(cannot|unable to) find|(ld|cc1?|\+\+|clang[-0-9]*): .*no such file' \
            "$scratch/errors" || echo "cannot link$(printf ' %s' $libs | sed 's| [^ ]*/| |g')$hint"
}

# The version of the system's package says nothing of a copy of its header that is found elsewhere.
package_version() {
    header=${headers%% *}
    [ -n "$package" ] || return 0
    pkg-config --modversion "$package" 2>/dev/null && return
    [ -z "$header" ] || echo "#include <${header##*|}>" | compiler -w -M - 2>/dev/null |
        grep -q " /usr/include/[^ ]*${header##*|}" || return 0
    dpkg-query -W -f '${Version}' "$package" 2>/dev/null || true
}

# Make builds one of the project's own adapters again when this changes. It covers all that the
# preprocessor reads and every static library, so it does not depend on the times of files.
fingerprint() {
    : >"$scratch/trace"
    missing
    package_version
    $driver --version 2>&1 || true
    compiler -w -E -dD "$source" 2>&1 | cksum
    cat "$scratch/folders"
    grep '\.a$' "$scratch/trace" | sort -u | while IFS= read -r library; do cksum "$library"; done
}

# Compiles the C on standard input into the object of this name, and notes it for the linker.
compile_generated() {
    ${CC:-cc} -x c -Icompetitors -c - -o "$built/$1"
    as_options "$built/$1" >>"$scratch/objects"
}

compile_skipped() {
    echo "$source is skipped: $1" >&2
    : >"$scratch/objects"
    : >"$built/skipped"
    skipped_competitor "$1" | compile_generated skipped.o
    cp "$scratch/objects" "$built/list"
}

# Prints the first complaint in a file of a compiler's or a linker's messages, without its place.
first_error() {
    without_paths "$(sed -n 's/.*error: //p; s/.*\(undefined reference\)/\1/p' "$1" | head -n 1)" | cut -c 1-120
}

# Compiles a source in its own language. The arguments are the source and then further flags.
compile_source() {
    object_count=$((object_count + 1))
    compiler_for "$1"
    case $language in *c++*) : >"$built/has-c++" ;; esac
    as_options "$built/$object_count.o" >>"$scratch/objects"
    compiler -g "-DCOMPETITOR_FILE_NAME=\"$name\"" "-DPACKAGE_VERSION=$(c_string "${version:-unknown}")" \
        -c "$@" -o "$built/$object_count.o"
}

compile_adapter() {
    case $source in
    *.rs)
        compiled_by=$(COMPETITOR_FILE_NAME=$name sh mk/rust.sh "$source" "$built" $own_flags)
        rust_registration | compile_generated registration.o
        as_options "$built/libadapter.a" >>"$scratch/objects"
        ;;
    *) compiled_by=$(version_of "$driver") && compile_source "$source" -Wall -Wextra "$@" ;;
    esac
}

# The list of the objects is written last, so that it shows that the folder is complete.
compile() {
    built=$1 object_count=0
    shift
    rm -rf "$built" && mkdir -p "$built"
    reason=$(missing)
    [ -z "$reason" ] || { compile_skipped "$reason"; return; }
    compiler_for "$source"
    version=$(package_version)
    if [ "${MAY_SKIP:-}" != yes ]; then
        compile_adapter "$@"
    elif ! LC_ALL=C compile_adapter "$@" 2>"$built/log"; then
        compile_skipped "it does not compile with the installed version: $(first_error "$built/log")"
        echo "All the compiler's messages are in $built/log" >&2
        return
    fi
    while IFS= read -r linked; do compile_source "$linked"; done <"$scratch/sources"
    facts_of_build "$compiled_by" | compile_generated facts.o
    cp "$scratch/objects" "$built/list"
}

# The arguments are the program and then the runtime.
link_objects() {
    program=$1
    shift
    if [ -f "$built/skipped" ]; then
        driver=${CC:-cc} && : >"$scratch/cflags" && : >"$scratch/libraries"
    elif [ -f "$built/has-c++" ]; then
        driver=${CXX:-c++}
    else
        driver=${CC:-cc}
    fi
    $driver ${CFLAGS:-} $cpu_flags "@$scratch/cflags" "@$scratch/folders" ${LDFLAGS:-} "@$built/list" \
        "@$scratch/libraries" "$@" -pthread -ldl -lm -ljemalloc -o "$program"
}

link() {
    built=$1
    shift
    if [ "${MAY_SKIP:-}" != yes ]; then
        link_objects "$@"
    elif ! LC_ALL=C link_objects "$@" 2>"$scratch/errors"; then
        built=$scratch
        compile_skipped "it does not link with the installed version: $(first_error "$scratch/errors")"
        link_objects "$@"
    fi
}

$action "$@"
