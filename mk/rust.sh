#!/bin/sh
# Compiles a Rust adapter into FOLDER/libadapter.a, and prints the version of the compiler.
# Its arguments are the SOURCE, the FOLDER, and then the flags for rustc.
set -euf
. "$(dirname "$0")/text.sh"
source=$(cd -P "$(dirname "$1")" && pwd)/$(basename "$1") folder=$(cd -P "$2" && pwd)
shift 2
interface=$(cd -P "$(dirname "$0")/../competitors/rust" && pwd)/setbench.rs
crates=$(tr -d '\r' <"$source" | sed -n 's|^[ /*]*competitor-crate: *\([^ ]\)|\1|p')

# Rustup takes the toolchain from the folder that it runs in, or from one above that. So the tools
# run in the first crate that is named by a path, or else beside the adapter.
cd "$(dirname "$source")"
first_crate=$(printf '%s\n' "$crates" | sed -n 's|.*path *= *"\([^"]*\)".*|\1|p' | head -n 1)
[ ! -d "$first_crate" ] || cd -P "$first_crate"
version_of "${RUSTC:-rustc}"

if [ -z "$crates" ]; then
    "${RUSTC:-rustc}" --edition 2021 "$@" --crate-type rlib "$interface" --out-dir "$folder"
    exec "${RUSTC:-rustc}" --edition 2021 "$@" --crate-type staticlib --crate-name adapter \
        --extern "setbench=$folder/libsetbench.rlib" "$source" --out-dir "$folder"
fi

toml_string() { printf '"%s"' "$(printf %s "$1" | sed 's/[\\"]/\\&/g')"; }

# The arguments are the package's name and its source.
package() {
    printf '[package]\nname = "%s"\nversion = "0.0.0"\nedition = "2021"\n' "$1"
    printf '[lib]\npath = %s\n' "$(toml_string "$2")"
}

# Several shards may build one adapter at once, so a file is replaced in one step.
replace() { cat >"$1.$$" && mv "$1.$$" "$1"; }

# Cargo keeps the crates that it has compiled, and decides for itself what to compile again.
key=$(printf '%s\n' "$source" "$interface" "$@" | sha256sum | cut -c 1-16)
project=${XDG_CACHE_HOME:-$HOME/.cache}/setbench/cargo-$key
mkdir -p "$project/setbench"
package setbench "$interface" | replace "$project/setbench/Cargo.toml"

# A crate's relative path starts from the adapter's folder.
beside=$(toml_string "$(dirname "$source")" | sed 's/^"//; s/"$//; s/[\\&|]/\\&/g')
{
    package adapter "$source"
    printf 'crate-type = ["staticlib"]\n[workspace]\n[profile.release]\nlto = "thin"\npanic = "abort"\n'
    printf '[dependencies]\nsetbench = { path = "setbench" }\n%s\n' \
        "$(printf '%s\n' "$crates" | sed "s|\(path *= *\"\)\([^/]\)|\1$beside/\2|")"
} | replace "$project/Cargo.toml"
RUSTFLAGS="$*" "${CARGO:-cargo}" build -q --release --manifest-path "$project/Cargo.toml" \
    --target-dir "$project/target" >&2
cp "$project/target/release/libadapter.a" "$folder"
