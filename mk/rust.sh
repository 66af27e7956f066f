#!/bin/sh
# Compiles a Rust adapter: SOURCE, the STEM of the files to write, and then flags for rustc.
# It leaves STEM.a, and in STEM.d the files that it read.
set -euf
source=$(cd -P "$(dirname "$1")" && pwd)/$(basename "$1") stem=$2
shift 2
interface=$(cd -P "$(dirname "$0")/../competitors/rust" && pwd)/setbench.rs
folder=$stem.rust
mkdir -p "$folder/setbench"

# A relative path starts from the file's own folder.
crates=$(tr -d '\r' <"$source" | sed -n 's|^[ /*]*competitor-crate: *\([^ ]\)|\1|p' |
    sed 's|\(path *= *"\)\([^/]\)|\1@BESIDE@/\2|')

package() { printf '[package]\nname = "%s"\nversion = "0.0.0"\nedition = "2021"\n[lib]\npath = %s\n' "$1" "$(toml_string "$2")"; }
toml_string() { printf '"%s"' "$(printf %s "$1" | sed 's/[\\"]/\\&/g')"; }

if [ -z "$crates" ]; then
    "${RUSTC:-rustc}" --edition 2021 "$@" --crate-type rlib "$interface" --out-dir "$folder"
    "${RUSTC:-rustc}" --edition 2021 "$@" --crate-type staticlib --crate-name adapter --emit link,dep-info \
        --extern "setbench=$folder/libsetbench.rlib" "$source" --out-dir "$folder"
    built=$folder/libadapter.a read=$folder/adapter.d
else
    beside=$(toml_string "$(dirname "$source")" | sed 's/^"//; s/"$//; s/[\\&|]/\\&/g')
    package setbench "$interface" >"$folder/setbench/Cargo.toml"
    {
        package adapter "$source"
        printf 'crate-type = ["staticlib"]\n[workspace]\n[profile.release]\nlto = "thin"\npanic = "abort"\n'
        printf '[dependencies]\nsetbench = { path = "setbench" }\n%s\n' "$crates" | sed "s|@BESIDE@|$beside|"
    } >"$folder/Cargo.toml"
    RUSTFLAGS="$*" "${CARGO:-cargo}" build -q --release --manifest-path "$folder/Cargo.toml" --target-dir "$folder/target"
    built=$folder/target/release/libadapter.a read=$folder/target/release/libadapter.d
fi
cp "$built" "$stem.a"

# A file that has gone is no error, but a reason to build again.
files=$(sed -n '1s/^.*[^\\]: //p' "$read")
printf '%s: %s\n%s:\n' "$stem.o" "$files" "$files" >"$stem.d"
