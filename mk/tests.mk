# Tests, fuzzers and linters.

## make test              every test; the C tests also under ASan, UBSan and ThreadSanitizer
## make test-aarch64      the library's tests on aarch64, under qemu-user
## make fuzz              each libFuzzer target in turn [FUZZ_SECONDS=600]
## make lint              clang-format, clang-tidy, flake8, mypy, shellcheck, ESLint, Clippy, and compilers' warnings

LIB_TESTS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/lib/test_*.c))
HARNESS_TESTS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/harness/test_*.c))
INSTRUMENTED_TESTS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/instrumented/test_*.c))
FUZZERS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/fuzz/*.c))
CMOCKA := $(SEARCH_LDFLAGS) $(call from_libraries,$$1 == "tests",6)
SANITIZERS := -O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all
FUZZ_SECONDS ?= 600
HANG_SECONDS ?= 1800

.PHONY: test test-aarch64 fuzz lint run-lib-tests run-c-tests run-thread-test run-fuzzers \
	everything-in-c python-tests sanitized-tests counted-tests thread-tests
.SECONDARY: $(call objects,$(wildcard tests/*/*.c))

$(LIB_TESTS) $(INSTRUMENTED_TESTS): $(BUILD)/%: $(BUILD)/obj/%.o $(BUILD)/obj/tests/lib/model.o \
		$(BUILD)/libconcise.a
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(CMOCKA) -pthread -o $@

$(HARNESS_TESTS): $(BUILD)/%: $(BUILD)/obj/%.o $(GENERATOR_OBJECTS) \
		$(addprefix $(BUILD)/obj/experiments/driver/,recording/statistics.o processes/cores.o \
		measuring/progress.o fatal.o files.o) \
		$(BUILD)/libconcise.a
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(CMOCKA) $(GENERATOR_LIBS) -o $@

$(FUZZERS): $(BUILD)/%: $(BUILD)/obj/%.o $(GENERATOR_OBJECTS) $(BUILD)/libconcise.a
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) -fsanitize=fuzzer $^ $(GENERATOR_LIBS) -o $@

%.run: % FORCE
	timeout $(HANG_SECONDS) $(RUNNER) $<

run-lib-tests: $(LIB_TESTS:=.run)
run-c-tests: run-lib-tests $(HARNESS_TESTS:=.run)
run-thread-test: $(BUILD)/tests/lib/test_threads.run

# Older sanitizer run times fail at random under the address randomisation of newer kernels.
FIXED_ADDRESSES = $(shell setarch -R true 2>/dev/null && echo setarch -R)

# An instrumented kernel takes half a minute to compile, in vain if this CPU cannot run it.
RUNNABLE = $(shell grep -qs sse2 /proc/cpuinfo && ! grep -q avx512f /proc/cpuinfo && echo -DCONCISE_NO_AVX512)

# Many of these wait for other programs, so two cores keep three busy.
python-tests: library $(BUILD)/concise $(BUILD)/setbench $(BUILD)/costs/setbench \
		$(BUILD)/shapes $(call objects,experiments/bench/paths/paths.c)
	@export BUILD=$(BUILD); $(RUN_PYTHON) -m pytest -q -p no:cacheprovider -n 3 --dist loadfile tests

# On a newer CPU, the plain build tests one form of the AVX-512 kernel, and the sanitized the other.
sanitized-tests:
	+@$(MAKE) BUILD=$(BUILD)/sanitized CFLAGS='$(SANITIZERS)' \
		CPPFLAGS='-DCONCISE_NO_ICELAKE -DCONCISE_TUNING $(RUNNABLE)' RUNNER='$(FIXED_ADDRESSES)' \
		$(BUILD)/sanitized/tests/instrumented/test_paths.run run-c-tests

counted-tests:
	+@$(MAKE) BUILD=$(BUILD)/counted CFLAGS=-O1 CPPFLAGS='-DCONCISE_NO_ICELAKE $(RUNNABLE)' \
		LIB_FLAGS=-fsanitize-coverage=trace-pc \
		$(patsubst %,$(BUILD)/counted/tests/instrumented/test_%.run,costs growth)

thread-tests:
	+@$(MAKE) BUILD=$(BUILD)/threads CFLAGS='-O1 -g1 -fsanitize=thread' \
		CPPFLAGS='-DCONCISE_NO_ICELAKE $(RUNNABLE)' RUNNER='$(FIXED_ADDRESSES)' run-thread-test

# All the parts share one pool of jobs, so that no core waits for the end of one.
test:
	@$(NEED) harness $(RIVALS) plots tests
	+@$(SUBMAKE) -s -Otarget python-tests run-c-tests sanitized-tests counted-tests thread-tests

test-aarch64:
	@$(NEED) aarch64
	+@$(SUBMAKE) -s -Otarget BUILD=$(BUILD)/aarch64 CC=aarch64-linux-gnu-gcc \
		AR=aarch64-linux-gnu-ar CPPFLAGS=-Itests/cross LDFLAGS=-static CMOCKA= \
		RUNNER=qemu-aarch64 run-lib-tests

# A header may ask a decompressor for gigabytes, which it never touches.
%/packed.fuzz: FUZZ_FLAGS := -malloc_limit_mb=8192

%.fuzz: % FORCE
	@mkdir -p $<.corpus
	@$(FIXED_ADDRESSES) $< -max_total_time=$(FUZZ_SECONDS) -dict=tests/fuzz/tokens.dict \
		$(FUZZ_FLAGS) -len_control=20 -artifact_prefix=$<. $<.corpus 2> $<.log || \
		{ tail -n 60 $<.log; false; }
	@echo "$(notdir $<): $$(tail -n 1 $<.log)"

run-fuzzers: $(FUZZERS:=.fuzz)

fuzz:
	@$(NEED) harness fuzz
	+@$(SUBMAKE) -s BUILD=$(BUILD)/fuzz CC=clang CFLAGS='$(SANITIZERS) -fsanitize=fuzzer-no-link' \
		CPPFLAGS='-DCONCISE_TUNING $(RUNNABLE)' run-fuzzers

C_FILES = $(shell find lib cli competitors formats generators experiments tests -name '*.[ch]' \
	-o -name '*.cpp')

# Functions that inline a whole kernel use up any budget of paths, so it is a ninth of the default.
TIDY_FLAGS = -Xclang -analyzer-config -Xclang max-nodes=25000 \
	-iquote . -Ilib -Icompetitors $(SEARCH_CPPFLAGS) -DPACKAGE_VERSION=\"\" -DCOMPETITOR_FILE_NAME=\"\"

# Following calls into the templates of a wrapped library would take minutes.
TIDY_CXX_FLAGS = -std=gnu++17 -Xclang -analyzer-config -Xclang c++-template-inlining=false

# Debian's Rust is the oldest that an adapter may meet.
CLIPPY = COMPETITOR_FILE_NAME=mine /usr/bin/clippy-driver --sysroot /usr --edition 2021 -D warnings \
	--crate-type rlib --out-dir $(BUILD)/clippy

everything-in-c: library $(BUILD)/concise $(BUILD)/costs/setbench $(BUILD)/shapes \
	$(call objects,$(wildcard tests/lib/*.c tests/instrumented/*.c tests/harness/*.c tests/fuzz/*.c \
	experiments/bench/paths/*.c))

# CI empties this, so that the tests use what the linter built.
STRICT_BUILD ?= BUILD=$(BUILD)/strict-gcc CC=gcc

# Only gcc's warnings depend on optimising.
# A Node.js from elsewhere needs NODE_PATH to find the modules of Debian's ESLint.
lint:
	@$(NEED) harness $(RIVALS) plots tests lint debian-rust
	clang-format --dry-run --Werror $(C_FILES) competitors/template.c.txt competitors/template.cpp.txt
	/usr/bin/rustfmt --check --edition 2021 competitors/rust/setbench.rs competitors/template.rs.txt tests/adapters/*.rs
	$(CLIPPY) competitors/rust/setbench.rs
	$(CLIPPY) --crate-name adapter --extern setbench=$(BUILD)/clippy/libsetbench.rlib competitors/template.rs.txt
	@echo clang-tidy; { printf '%s -- $(C_STANDARD)\n' $(filter %.c,$(C_FILES)); \
		printf '%s -- $(TIDY_CXX_FLAGS)\n' $(filter %.cpp,$(C_FILES)); } | \
		xargs -P $$(getconf _NPROCESSORS_ONLN) -L 1 sh -c 'clang-tidy --quiet "$$@" $(TIDY_FLAGS)' - \
		> $(BUILD)/tidy.log 2>&1 || { grep -v 'warnings\? generated' $(BUILD)/tidy.log; false; }
	shellcheck -x -P mk -e SC2013,SC2086 mk/*.sh .ci/run experiments/driver/setbench.bash
	NODE_PATH=/usr/share/nodejs eslint --format unix plots/pages/scripts
	$(RUN_PYTHON) -m flake8 plots experiments tests
	$(RUN_PYTHON) -m mypy --cache-dir $(BUILD)/mypy --explicit-package-bases plots experiments/bench
	+@$(SUBMAKE) -s $(STRICT_BUILD) WERROR=1 everything-in-c
	+@$(SUBMAKE) -s BUILD=$(BUILD)/strict-clang CC=clang CFLAGS=-O0 WERROR=1 everything-in-c
