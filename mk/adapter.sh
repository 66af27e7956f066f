#!/bin/sh
# What `setbench --adapter` runs: SOURCE, the FOLDER to build it in, and setbench's OWN folder.
# It leaves the program and its origin there, and builds only if something has changed.
set -euf
home=$(cd "$(dirname "$0")/.." && pwd)
cd "$2"

# Flags are lists of words, so these links give the paths names without blanks.
link_as() { [ "$(readlink "$1" || true)" = "$2" ] || ln -sfn "$2" "$1"; }
link_as source "$(dirname "$1")"
link_as own "$3"
for part in lib competitors mk; do link_as $part "$home/$part"; done
file=source/$(basename "$1")

# It is built as the workers beside setbench were, unless the environment says otherwise.
while IFS='=' read -r name value; do
    if [ "$name" = CFLAGS ] || ! printenv "$name" >/dev/null; then export "$name=$value"; fi
done <own/adapter-settings
case $CROARING_PREFIX in [!/]*) CROARING_PREFIX=$home/$CROARING_PREFIX ;; esac
[ -d "$CROARING_PREFIX" ] || CROARING_PREFIX=''
export OWN_FLAGS=-g
! machine=$(${CC:-cc} -march=native -dM -E -x c /dev/null 2>/dev/null) || OWN_FLAGS='-g -march=native'

# The files that the compiler has read, from its lists for make.
included() {
    cat adapter.d linked.d 2>/dev/null | sed 's/\\$//; s/\\ /\a/g; s/\\#/#/g; s/\$\$/$/g' |
        tr ' ' '\n' | grep -v -e ':$' -e '^$' | sort -u | tr '\a\n' ' \0'
}

state() {
    cat adapter.probe own/adapter-settings
    printf '%s\n' "$machine" "${CC:-} ${CXX:-} ${CPPFLAGS:-} ${LDFLAGS:-} ${CPATH:-}"
    ${CC:-cc} --version
    included | xargs -0 cksum "$file" own/obj/worker.o own/libconcise.a mk/competitor.sh 2>&1 || true
}

build() {
    echo "setbench: building $(basename "$file")" >&2
    rm -f state linked.d
    sh mk/competitor.sh compile "$file" adapter.o &&
        RUNTIME="own/obj/worker.o own/libconcise.a $WORKER_WRAPS" ALL_OBJECTS='' \
            DEPENDENCIES_OUTPUT=linked.d sh mk/competitor.sh link "$file" adapter.o program.new &&
        mv program.new program && state >state.new && mv state.new state
}

needs() {
    case $file in *.c) group='' ;; *.rs) group=rust ;; *) group=c++ ;; esac
    INSTALL_DEPS=no BUILD=. sh mk/dependencies.sh adapter $group
}

[ -f state ] || needs
sh mk/competitor.sh probe "$file" >adapter.probe
[ -f program ] && state | cmp -s - state || build || { needs; exit 1; }

# Files that git does not track, such as results, leave it clean; unless the adapter is one.
in_repository() { git --no-optional-locks -C source/ "$@" 2>/dev/null; }
if commit=$(in_repository rev-parse -q --verify HEAD); then
    dirty=true
    [ -n "$(in_repository status --porcelain --untracked-files=no)" ] ||
        [ -z "$(in_repository --literal-pathspecs ls-files -- "$(basename "$file")")" ] || dirty=false
    echo "{\"commit\": \"$commit\", \"dirty\": $dirty}"
else
    echo '{"commit": null, "dirty": null}'
fi >origin
