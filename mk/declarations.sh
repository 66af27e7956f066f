# shellcheck shell=sh disable=SC2034,SC2154
# Turns what the adapter $source declares (see competitors/template.c.txt) into compiler options.
# The script competitor.sh reads this file in. Options that may hold a path go into files in the
# folder $scratch, which the compiler takes as @FILE, so that a path may contain spaces.

declared() {
    tr -d '\r' <"$source" | sed -n "s|^[ /*]*competitor-$1: *||p" | sed 's| *\*/ *$||' | xargs
}

# Every make reads every adapter, so this starts as few programs as it can.
headers='' cflags='' libs='' package='' cpu='' features='' variants=''
for key in $(sed -n 's|^[ /*]*competitor-\([a-z-]*\):.*|\1|p' "$source"); do
    case $key in
    headers) headers=$(declared headers) ;;
    cflags) cflags=$(declared cflags) ;;
    libs) libs=$(declared libs) ;;
    package) package=$(declared package) ;;
    cpu) cpu=$(declared cpu) ;;
    cpu-features) features=$(declared cpu-features) ;;
    variants) variants=$(declared variants) ;;
    esac
done
case $cpu in '' | any) ;; *) echo "$source: competitor-cpu must be \"any\" or empty" >&2; exit 1 ;; esac

# An adapter is built for this CPU, unless it says that it must run on any.
native_macros='' cpu_flags='' needed_features=''
if [ "$cpu" != any ] || [ -n "$features" ]; then
    native_macros=$(${CC:-cc} -march=native -dM -E -x c /dev/null 2>/dev/null || true)
fi
[ "$cpu" = any ] || cpu_flags="-g${native_macros:+ -march=native}"
for feature in $features; do
    case $native_macros in *" __$(echo "$feature" | tr 'a-z.' 'A-Z_')__ "*)
        cpu_flags="$cpu_flags -m$feature" needed_features="$needed_features $feature" ;;
    esac
done

# These are the flags that the manifest records. A Rust adapter's cflags are meant for rustc.
case $source in
*.rs)
    own_flags="-g -C opt-level=3 -C codegen-units=1 -C panic=abort $cflags" cflags=''
    [ "$cpu" = any ] || own_flags="-C target-cpu=native $own_flags"
    ;;
*) own_flags="$cpu_flags $cflags" ;;
esac

# Prints each argument as one line of a file of options.
as_options() { printf '%s\n' "$@" | sed "s/[\\\\\"'[:space:]]/\\\\&/g"; }

# Prints the options that make both the linker and the program look for libraries in this folder.
library_folder() {
    folder=$(cd -P "$1" 2>/dev/null && pwd) || return 0
    as_options "-L$folder" -Xlinker -rpath -Xlinker "$folder"
}

# Sets $path to its argument. A relative one starts from the adapter's folder, if it exists there.
anchor() {
    path=$1
    case $path in /*) ;; *) [ ! -e "$own_folder/$path" ] || path=$own_folder/$path ;; esac
}

own_folder=$(dirname "$source")
for file in cflags includes libraries folders sources; do : >"$scratch/$file"; done

for word in $cflags; do
    case $word in
    -std=*) ;; # A standard belongs to one language, so compiler_for adds it.
    -[IL]?*) anchor "${word#-?}" && as_options "${word%"${word#-?}"}$path" ;;
    -*) as_options "$word" ;;
    *) anchor "$word" && as_options "$path" ;;
    esac
    case $word in -L?*) library_folder "$path" >>"$scratch/folders" ;; esac
done >"$scratch/cflags"

# The sources among the libraries are compiled here. The rest were built by somebody else.
prebuilt=''
for word in $libs; do
    case $word in
    -L?*) anchor "${word#-L}" && library_folder "$path" >>"$scratch/folders" ;;
    -I?*) anchor "${word#-I}" && as_options "-I$path" >>"$scratch/includes" ;;
    -*) as_options "$word" ;;
    *.c | *.cc | *.cpp | *.cxx | *.C | *.s | *.S) anchor "$word" && printf '%s\n' "$path" >>"$scratch/sources" ;;
    *.so | *.so.*)
        # The program asks for it by its soname, which lies beside the file or beside its target.
        anchor "$word"
        library_folder "$(dirname "$path")" >>"$scratch/folders"
        library_folder "$(dirname "$(readlink -m "$path")")" >>"$scratch/folders"
        as_options "-l:${word##*/}"
        ;;
    *) anchor "$word" && as_options "$path" ;;
    esac
    case $word in
    -lm | -ldl | -lrt | -lpthread | -lstdc++) ;;
    -l* | *.a | *.o | *.so | *.so.*) prebuilt="${prebuilt:+$prebuilt }${word##*/}" ;;
    esac
done >"$scratch/libraries"

if [ -n "${CROARING_PREFIX:-}" ]; then
    as_options -isystem "$(cd "$CROARING_PREFIX" && pwd)/include" >>"$scratch/includes"
    # A program finds the set-up's own copy beside itself, wherever the workers have been moved.
    case $CROARING_PREFIX in */workers/croaring)
        as_options -Xlinker -rpath -Xlinker "\$ORIGIN/croaring/lib" >>"$scratch/folders" ;;
    esac
    for part in lib lib64 "lib/$(${CC:-cc} -dumpmachine)"; do
        library_folder "$CROARING_PREFIX/$part" >>"$scratch/folders"
    done
fi
if [ -n "$package" ] && [ -n "${PKG_CONFIG_PATH:-}" ] && pkg-config --exists "$package" 2>/dev/null; then
    pkg-config --cflags-only-I "$package" >>"$scratch/includes"
    pkg-config --libs-only-L "$package" | sed 's/-L\([^ ]*\)/& -Wl,-rpath,\1/g' >>"$scratch/folders"
fi
echo "${SEARCH_CPPFLAGS:-}" >>"$scratch/includes"
echo "${SEARCH_LDFLAGS:-}" >>"$scratch/folders"
