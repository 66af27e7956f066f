#!/bin/sh
# Finds what the named groups need, and installs what is missing on Debian and Ubuntu.
# Groups: harness, adapter, python, plots, tests, lint, fuzz, aarch64, c++, rust, debian-rust,
# and the names of the rivals.
# One that ends in "?" may stay missing, unless the list in NAMED has it. INSTALL_DEPS=no only prints.
set -euf
libraries=${0%/*}/libraries.txt

# Prints the rival whose file gives a competitor of this name, if there is one.
rival_named() {
    grep -q "^${1%%-*} " "$libraries" || return 0
    for file in "competitors/${1%%-*}.c" "competitors/${1%%-*}.cpp"; do
        [ -f "$file" ] || continue
        case $1 in *-*) grep competitor-variants: "$file" | grep -Fqw -e "${1#*-}" || continue ;; esac
        echo "${1%%-*}"
    done
}

groups="$* $(for name in $(printf %s "${NAMED:-}" | tr , ' '); do rival_named "$name"; done)"
build=${BUILD:-build}
mkdir -p "$build"

need() { # PACKAGE, what it is, then a command that succeeds if it is there
    package=$1 what=$2
    shift 2
    "$@" >/dev/null 2>&1 && return
    case " $packages " in *" $package "*) ;; *) packages="$packages $package" wanted="$wanted
  $what" ;; esac
    [ "$is_optional" ] || required="$required $package"
}

links() { # HEADER, then flags
    header=$1
    shift
    printf '#include <%s>\nint main(void) { return 0; }\n' "$header" |
        ${CC:-cc} -include stdarg.h -include stddef.h -include setjmp.h -include stdint.h \
            ${CPPFLAGS:-} ${SEARCH_CPPFLAGS:-} -x c - ${LDFLAGS:-} ${SEARCH_LDFLAGS:-} "$@" -o "$build/probe.$$"
}

# The legends use keyentry, which came in 5.2.6.
gnuplot_is_recent() { gnuplot -d -e "set terminal unknown; plot 1, keyentry with lines"; }

clang_links() { echo 'int LLVMFuzzerTestOneInput() { return 0; }' |
    clang -w -fsanitize=fuzzer,address -x c - -o "$build/probe.$$"; }

# Ubuntu 22.04 and Debian 11 have it in clang's own packages.
fuzzer_package() {
    if grep -Eqs '^VERSION_CODENAME=(jammy|bullseye)' "${OS_RELEASE:-/etc/os-release}"; then
        echo clang
    else
        echo libclang-rt-dev
    fi
}

imports() {
    "$1" -c 'import sys; from importlib.util import find_spec
sys.exit(sys.version_info < (3, 9) or not all(map(find_spec, sys.argv[1].split())))' "$2"
}

# Asks for the version without the slow import. 3.3 is Debian 11's.
has_recent_matplotlib() {
    "$1" -c 'import sys; from importlib.metadata import version
sys.exit([int(part) for part in version("matplotlib").split(".")[:2]] < [3, 3])'
}

# The first python3 on PATH may not see the system's packages.
pick_python() {
    python=${PYTHON:-/usr/bin/python3}
    [ -z "${PYTHON:-}" ] || return 0
    command -v "$python" >/dev/null || python=python3
    # setbench remembers it, so one that can draw is best even where nothing is drawn now.
    for sought in "$1 matplotlib" "$1"; do
        for candidate in python3 /usr/bin/python3; do
            imports "$candidate" "$sought" >/dev/null 2>&1 && python=$candidate && return
        done
    done
    return 0
}

# The argument is a pattern for the first column of the table of libraries.
need_libraries() {
    rows=$(grep -E "^($1) " "$libraries")
    # One link answers for all of them, in the usual case that none is missing.
    all=$(echo "$rows" | while read -r _ _ _ _ header flag; do echo "-include $header $flag"; done)
    links stdio.h $all >/dev/null 2>&1 && return
    need gcc "a C compiler" ${CC:-cc} --version
    need libc6-dev "the C library's headers" links stdio.h
    while read -r _ name debian_package _ header flag; do
        need "$debian_package" "$name" links "$header" "$flag"
    done <<END
$rows
END
}

can_build() { reason=$(sh mk/competitor.sh missing "$1") && [ -z "$reason" ]; }

# The rival's own file says which headers and libraries it needs.
need_rival() {
    read -r _ name debian_package _ <<END
$(grep "^$1 " "$libraries")
END
    file=competitors/$1.c
    [ -f "$file" ] || { file=${file}pp && need g++ "a C++ compiler" ${CXX:-c++} --version; }
    need "$debian_package" "$name" can_build "$file"
}

survey() {
    packages='' required='' wanted='' modules='' uses_python=''
    for group in $groups; do
        case $group in *'?') is_optional=yes ;; *) is_optional='' ;; esac
        case ${group%'?'} in
        harness)
            need_libraries 'worker|driver|readers'
            if [ -n "${CROARING_PREFIX:-}" ] && [ ! -f "$CROARING_PREFIX/include/roaring/roaring.h" ]; then
                echo "CROARING_PREFIX: $CROARING_PREFIX has no include/roaring/roaring.h" >&2
                exit 1
            fi
            ;;
        adapter) need_libraries worker ;;
        c++) need g++ "a C++ compiler" ${CXX:-c++} --version ;;
        rust) need rustc "a Rust compiler" "${RUSTC:-rustc}" --version ;;
        debian-rust)
            for tool in rustc cargo rustfmt; do need $tool "Debian's $tool" ls /usr/bin/$tool; done
            need rust-clippy "Debian's Clippy" ls /usr/bin/clippy-driver
            ;;
        python) uses_python=yes ;;
        plots)
            need gnuplot-nox "gnuplot 5.2.6 or later" gnuplot_is_recent
            modules="$modules matplotlib"
            ;;
        tests)
            need_libraries tests
            need pkg-config pkg-config command -v pkg-config
            need parallel "GNU parallel" sh -c 'parallel --version | grep GNU'
            need git git command -v git
            for tool in cmake zstd lz4 bzip2 unzip xxd gdb; do need $tool $tool command -v $tool; done
            need xz-utils xz command -v xz
            need texlive-latex-base pdflatex command -v pdflatex
            need texlive-latex-recommended "LaTeX's booktabs" kpsewhich booktabs.sty
            need poppler-utils pdftohtml command -v pdftohtml
            need chromium-driver "Chromium and its driver" chromedriver --version
            modules="$modules pytest xdist selenium"
            ;;
        lint)
            for tool in clang clang-format clang-tidy shellcheck eslint; do need $tool $tool command -v $tool; done
            modules="$modules flake8 mypy"
            ;;
        fuzz)
            need clang clang command -v clang
            need "$(fuzzer_package)" "clang's libFuzzer" clang_links
            ;;
        aarch64)
            need gcc-aarch64-linux-gnu "a compiler for aarch64" command -v aarch64-linux-gnu-gcc
            need libc6-dev-arm64-cross "libc for aarch64" ls /usr/aarch64-linux-gnu/lib/libc.a
            need qemu-user qemu-user command -v qemu-aarch64
            ;;
        *) need_rival "${group%'?'}" ;;
        esac
    done
    rm -f "$build/probe.$$"
    is_optional=''
    [ -n "$modules$uses_python" ] || return 0
    pick_python "$modules"
    need python3 "Python 3.9 or later" imports "$python" ""
    for module in $modules; do
        case $module in xdist) package=python3-pytest-xdist ;; *) package=python3-$module ;; esac
        need "$package" "$module, for $python" imports "$python" "$module"
    done
    case $modules in *matplotlib*)
        need python3-matplotlib "matplotlib 3.3 or later" has_recent_matplotlib "$python" ;;
    esac
    [ "$(cat "$build/python" 2>/dev/null)" = "$python" ] || echo "$python" >"$build/python"
}

has_apt() { grep -Eqs '^ID(_LIKE)?=.*(debian|ubuntu)' "${OS_RELEASE:-/etc/os-release}"; }

# Nobody is asked for a password that cannot help, for the sake of a rival alone.
may_install() {
    [ "${INSTALL_DEPS:-yes}" != no ] && has_apt || return 1
    [ -n "$sudo" ] || return 0
    command -v sudo >/dev/null &&
        { [ -n "$required" ] || sudo -n true 2>/dev/null || id -Gn | grep -Eqw 'sudo|admin|wheel'; }
}

APT_INSTALL='apt-get install -y --no-install-recommends'
install_packages() {
    echo "$sudo$APT_INSTALL$1" >&2
    ${sudo}env DEBIAN_FRONTEND=noninteractive $APT_INSTALL $1
}

# A run gets a current CRoaring, unless the user has named a build. The tests need Debian's.
wants_current_croaring() {
    case " $groups " in
    *" tests "*) return 1 ;;
    *" roaring "* | *" roaring? "*) [ -z "${CROARING_PREFIX:-}" ] && [ "${INSTALL_DEPS:-yes}" != no ] ;;
    *) return 1 ;;
    esac
}

if wants_current_croaring && /bin/sh "${0%/*}/croaring.sh" "$build/workers/croaring"; then
    export CROARING_PREFIX="$build/workers/croaring"
fi

survey
[ -n "$packages" ] || exit 0
sudo=''
[ "$(id -u)" = 0 ] || sudo='sudo '
if may_install; then
    echo "Installing:$wanted" >&2
    ${sudo}apt-get update || echo "The package lists were not all updated; trying anyway." >&2
    install_packages "$packages" || [ -z "$required" ] || [ "$required" = "$packages" ] ||
        install_packages "$required" || true
    survey
    [ -n "$packages" ] || exit 0
fi

echo "Missing:$wanted" >&2
if has_apt; then
    echo "As root, this installs them: apt-get update && $APT_INSTALL$packages" >&2
else
    echo "Your system's package manager should have them, with their headers." >&2
fi
echo "For libraries under a prefix of your own, set PKG_CONFIG_PATH, or CPPFLAGS and LDFLAGS." >&2
[ -z "$required" ] || exit 1
echo "The competitors that need these are skipped." >&2
