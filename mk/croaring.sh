#!/bin/sh
# Installs conda-forge's CRoaring into the FOLDER that is its argument, if a tool for that is on the
# path. It fails, and leaves no such folder, if there is no tool or the tool fails.
set -eu
folder=$1

for tool in micromamba mamba conda ''; do
    [ -n "$tool" ] || exit 1
    ! command -v "$tool" >/dev/null || break
done

mkdir -p "${folder%/*}"
scratch=$(mktemp -d "$(cd "${folder%/*}" && pwd)/.croaring-XXXXXX")
trap 'rm -rf "$scratch"' EXIT
trap 'exit 1' HUP INT TERM

# The library needs only libc. The package's own C++ runtime would take the place of the system's.
echo "Installing a current CRoaring from conda-forge, with $tool." >&2
if ! "$tool" create --yes --quiet --prefix "$scratch/environment" --override-channels \
    --channel conda-forge --no-deps 'croaring>=4' </dev/null >"$scratch/log" 2>&1 ||
    [ ! -f "$scratch/environment/include/roaring/roaring.h" ]; then
    tail -n 5 "$scratch/log" >&2
    echo "That failed, so the system's CRoaring is used." >&2
    exit 1
fi

# The files are copied, since the tool may have linked them into its cache.
mkdir -p "$scratch/croaring/include" "$scratch/croaring/lib"
cp -RL "$scratch/environment/include/roaring" "$scratch/croaring/include"
cp -L "$scratch"/environment/lib/libroaring.so* "$scratch/croaring/lib"

# The adapter looks for this header, and then warns that the library is not built for this CPU.
: >"$scratch/croaring/include/croaring_for_any_cpu.h"
rm -rf "$folder"
mv "$scratch/croaring" "$folder"
