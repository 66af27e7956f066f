#!/bin/sh
# Builds one competitor with what its file declares (see competitors/template.c.txt).
#   probe SOURCE                   prints its settings, with the reason if it cannot be built here
#   compile SOURCE OBJECT [FLAG]   also writes its link flags beside the object
# Declared flags are lists of words, so they are split on purpose.
set -euf
source=$2
[ -f "$source" ] || { echo "$source: no such competitor file" >&2; exit 1; }

declared() {
    tr -d '\r' <"$source" | sed -n "s|^[ /*]*competitor-$1: *||p" | sed 's| *\*/ *$||' | xargs
}

headers=$(declared headers)
cflags=$(declared cflags)
libs=$(declared libs)
package=$(declared package)
name=$(basename "${source%.*}" | tr 'A-Z' 'a-z' | tr -c 'a-z0-9_\n-' '-')

case $source in
*.c) compiler="${CC:-cc} -x c -std=gnu11" ;;
*) compiler="${CXX:-c++} -x c++ -std=gnu++17" libs="$libs -lstdc++" ;;
esac

# These go through a file of options, so that a prefix may hold spaces.
options=$(mktemp)
trap 'rm -f "$options" "$options.out"' EXIT
prefix_flags() {
    [ -n "${CROARING_PREFIX:-}" ] || return 0
    prefix=$(cd "$CROARING_PREFIX" && pwd)
    echo "\"-I$prefix/include\""
    for folder in "$prefix/lib" "$prefix/lib64" "$prefix/lib/$(${CC:-cc} -dumpmachine)"; do
        [ ! -d "$folder" ] || echo "\"-L$folder\" \"-Wl,-rpath,$folder\""
    done
}
prefix_flags >"$options"

# Compiles the program on standard input.
builds() {
    $compiler -w ${CPPFLAGS:-} $cflags "@$options" - -x none ${LDFLAGS:-} "$@" -o "$options.out" \
        >/dev/null 2>&1
}

missing() {
    hint=${package:+; install $package}
    main='int main(void) { return 0; }'
    case $source in *.c) ;; *)
        command -v "${compiler%% *}" >/dev/null || { echo "there is no C++ compiler"; return; } ;;
    esac
    for header in $headers; do
        echo "#include <$header>" | builds -E || { echo "$header was not found$hint"; return; }
    done
    [ -z "$libs" ] || echo "$main" | builds $libs ||
        echo "cannot link$(printf ' %s' $libs | sed 's| [^ ]*/| |g')$hint"
}

package_version() {
    [ -n "$package" ] || return 0
    pkg-config --modversion "$package" 2>/dev/null ||
        dpkg-query -W -f '${Version}' "$package" 2>/dev/null || true
}

c_string() { printf '"%s"' "$(printf %s "$1" | sed 's/[\\"?]/\\&/g')"; }

if [ "$1" = probe ]; then
    echo "missing: $(missing)"
    echo "version: $(package_version)"
    echo "$compiler"
    cat "$options"
    # A static library that changes must be linked again.
    [ -z "$libs" ] || echo 'int main(void) { return 0; }' |
        $compiler -w "@$options" - -x none $libs -Wl,--trace -o "$options.out" 2>/dev/null |
        grep '\.a$' | sort -u | tr '\n' '\0' | xargs -0 -r cksum
    exit 0
fi

object=$3
reason=$(sed -n 's/^missing: //p' "${object%.o}.probe")
version=$(sed -n 's/^version: //p' "${object%.o}.probe")
if [ -n "$reason" ]; then
    echo "$source is skipped: $reason" >&2
    : >"${object%.o}.libs"
    rm -f "${object%.o}.d"
    printf '#include "competitor.h"\nCOMPETITOR(skipped) { c->name = "%s"; c->skipped = %s; }\n' \
        "$name" "$(c_string "$reason")" | ${CC:-cc} -x c -Icompetitors -c - -o "$object"
    exit 0
fi
{ grep -- '-L' "$options" || true; echo "$libs"; } >"${object%.o}.libs"
sed -i '/^"-L/d; s/^"-I/-isystem "/' "$options"
$compiler -Wall -Wextra ${4:-} -Ilib -Icompetitors "@$options" ${CPPFLAGS:-} ${CFLAGS:-} $cflags \
    "-DCOMPETITOR_FILE_NAME=\"$name\"" "-DPACKAGE_VERSION=$(c_string "${version:-unknown}")" \
    -MD -MP -c "$source" -o "$object"
