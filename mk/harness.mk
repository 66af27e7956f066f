# setbench, and the targets that run it.

## make experiments       measure the paper's experiments, and draw figures, tables and report.html
##                        [PROFILE=quick|standard|paper] [OUT=results/latest] [DATA=DIR]
##                        [MIN_VALUES=N] [MAX_SETS=N] [SEED=1] [DEFINITION=experiments/paper.json]
##                        [ISA=avx2], to cap our own structures at that instruction set
##                        [OPERATIONS=and,or], to measure only those
## make field             race one structure against today's rivals, and write evaluation.tex
##                        [WHO=NAME] [AGAINST=A,B] [OUT=results/latest-field], and those above
##                        [PARTS=jobs,scale,uniform,zipf,clustered,unequal,overlap,real]
## make plots             redraw without measuring [OUT=results/latest] [WHO=NAME] [AGAINST=A,B]
##                        [DEFINITION=FILE], to take the figures and claims from that
## make bench             the library against its speed targets [DATA=DIR] [SEED=1]
##                        [BENCH_PARTS="kernels roaring shapes paths costs inputs"]
##                        [SEARCH_SECONDS=60]
## make compare A=DIR B=DIR   check one run against another [TOLERANCE=25%] [DETAILS=yes]
## make overview RUNS="DIR..."   set runs side by side [OUT=results/latest-overview]
## make datasets          download the public collections, graphs and baskets into datasets/
##   These take CROARING_PREFIX=DIR, EXTRA_COMPETITORS="FILE...", PYTHON=PROGRAM, INSTALL_DEPS=no.

PROFILE ?= standard
SEED ?= 1
DATASETS_DIR ?= datasets

export CC CXX PYTHON INSTALL_DEPS
NEED = BUILD=$(BUILD) CROARING_PREFIX=$(call quoted,CROARING_PREFIX) sh mk/dependencies.sh
RUN_PYTHON = exec env PYTHONDONTWRITEBYTECODE=1 "$$(cat $(BUILD)/python)"
JOBS = $(if $(filter -j%,$(MAKEFLAGS)),,-j$(shell getconf _NPROCESSORS_ONLN))
SUBMAKE = exec $(MAKE) --no-print-directory $(JOBS)

COMPETITOR_SOURCES := $(wildcard competitors/*.c competitors/*.cpp competitors/*.rs) $(EXTRA_COMPETITORS)

# These wrap what others wrote, in whichever version is installed. Any other file must compile.
RIVALS := $(call from_libraries,$$5 == "-",1)
BUILT_IN := $(RIVALS) array bitpacked bitset concise elias-fano ewah32 ewah64 list sorted-array
is_among = $(filter $(2:%=competitors/%),$(basename $1))
may_skip = $(if $(WERROR),,$(if $(call is_among,$1,$(RIVALS)),MAY_SKIP=yes))

flat_name = $(subst /,+,$(patsubst competitors/%,%,$1))
competitor_folder = $(BUILD)/obj/adapters/$(call flat_name,$1)
competitor_program = $(BUILD)/workers/$(subst .,-,$(call flat_name,$1))
WORKERS := $(foreach source,$(COMPETITOR_SOURCES),$(call competitor_program,$(source)))

GENERATOR_OBJECTS := $(call objects,$(wildcard generators/*.c generators/*/*.c) $(FORMAT_SOURCES))
PROTOCOL_OBJECTS := $(call objects,$(wildcard experiments/protocol/*.c))
WORKER_OBJECTS := $(call objects,$(wildcard experiments/worker/*.c experiments/worker/*/*.c))
DRIVER_OBJECTS := $(call objects,$(wildcard experiments/driver/*.c experiments/driver/*/*.c))
GENERATOR_LIBS := $(SEARCH_LDFLAGS) $(call from_libraries,$$1 == "readers",6) -lm
DRIVER_LIBS := $(GENERATOR_LIBS) $(call from_libraries,$$1 == "driver",6) -pthread

BUILDER_SCRIPTS := $(addprefix mk/,competitor.sh declarations.sh facts.sh rust.sh text.sh)
COMPETITOR_TOOL = CROARING_PREFIX=$(call quoted,CROARING_PREFIX) CFLAGS=$(call quoted,CFLAGS) \
	CPPFLAGS=$(call quoted,CPPFLAGS) LDFLAGS=$(call quoted,LDFLAGS) sh mk/competitor.sh

.PHONY: setbench-if-possible experiments field plots bench compare overview datasets

setbench-if-possible: library $(BUILD)/concise
	@if INSTALL_DEPS=no $(NEED) harness; then \
		INSTALL_DEPS=no $(NEED) python 2>/dev/null; $(MAKE) --no-print-directory $(BUILD)/setbench; \
	else echo "Built the library and concise only. \`make experiments\` sets up the rest." >&2; fi

# All but these symbols are made local, so that a competitor may use any name.
WORKER_SYMBOLS := competitor_register competitor_register_family competitor_instructions competitor_core \
	malloc_conf __wrap_main __wrap_mmap __wrap_mmap64 __wrap_munmap
OBJCOPY ?= objcopy
WORKER_WRAPS := -Wl,--wrap=main,--wrap=mmap,--wrap=mmap64,--wrap=munmap
WORKER_RUNTIME := $(BUILD)/obj/worker.o $(BUILD)/libconcise.a $(WORKER_WRAPS)

$(WORKER_OBJECTS) $(PROTOCOL_OBJECTS): OBJECT_FLAGS := -fno-lto -g

$(BUILD)/obj/worker.o: $(WORKER_OBJECTS) $(PROTOCOL_OBJECTS)
	$(LD) -r $^ -o $@
	$(OBJCOPY) $(addprefix -G ,$(WORKER_SYMBOLS)) $@

# The arguments are an adapter, its folder of objects and its program. A user's adapter may read any
# file, so it is compiled every time. One of ours is compiled when its fingerprint has changed.
define competitor_rules
$2.fingerprint: FORCE
	@$$(call record,"$$$$($$(COMPETITOR_TOOL) fingerprint $1)")
$2/list: $1 $(if $(call is_among,$1,$(BUILT_IN)),$2.fingerprint,FORCE) $(BUILD)/settings \
		$(BUILDER_SCRIPTS)
	@echo "compile competitor $1"
	@$(call may_skip,$1) $$(COMPETITOR_TOOL) compile $1 $2 \
		$(if $(filter competitors/%,$1),$(if $(WERROR),-Werror))
$3: $2/list $(BUILD)/obj/worker.o $(BUILD)/libconcise.a | $(BUILD)/workers/list
	@$(call may_skip,$1) $$(COMPETITOR_TOOL) link $1 $2 $$@ $(WORKER_RUNTIME)
endef
$(foreach source,$(COMPETITOR_SOURCES),$(eval $(call competitor_rules,$(source),$(call \
	competitor_folder,$(source)),$(call competitor_program,$(source)))))

# A user's competitor replaces a built-in one of its name, so the list tells them apart.
$(BUILD)/workers/list: FORCE
	@$(call record,$(foreach source,$(COMPETITOR_SOURCES),$(notdir $(call \
		competitor_program,$(source)))$(if $(call is_among,$(source),$(BUILT_IN)),/built-in)))

$(BUILD)/build_info.c: FORCE
	@$(call record,"$$(sh mk/build-info.sh $(call quoted,CFLAGS) $(call quoted,CPPFLAGS))")

# Beside setbench: where the plots and definitions are, and how --adapter is to build.
$(BUILD)/home: FORCE
	@$(call record,"$$(pwd -P)")

ADAPTER_SETTINGS := CC CXX CFLAGS CPPFLAGS LDFLAGS SEARCH_CPPFLAGS SEARCH_LDFLAGS CROARING_PREFIX \
	WORKER_WRAPS
$(BUILD)/adapter-settings: FORCE
	@$(call record,$(foreach name,$(ADAPTER_SETTINGS),$(name)=$(call quoted,$(name))))

$(BUILD)/setbench: $(DRIVER_OBJECTS) $(PROTOCOL_OBJECTS) $(GENERATOR_OBJECTS) \
		$(BUILD)/build_info.c $(BUILD)/libconcise.a $(WORKERS) | $(BUILD)/home $(BUILD)/adapter-settings
	@echo "link $@"
	@$(CC) $(CFLAGS) $(LDFLAGS) $(filter %.o %.c %.a,$^) $(DRIVER_LIBS) -o $@

flag_for = $(if $(value $2),$1=$(call quoted,$2))
ISA_FLAG = $(call flag_for,--isa,ISA)
DATA_FLAG = $(call flag_for,--data,DATA)
SUBJECT_FLAGS = $(call flag_for,--who,WHO) $(call flag_for,--against,AGAINST)
SAMPLING_FLAGS = $(call flag_for,--min-values,MIN_VALUES) $(call flag_for,--max-sets,MAX_SETS)

RUN_FLAGS = $(call flag_for,--definition,DEFINITION) --seed $(call quoted,SEED) \
	--profile $(call quoted,PROFILE) $(DATA_FLAG) $(SAMPLING_FLAGS) $(SUBJECT_FLAGS) \
	$(call flag_for,--parts,PARTS) $(call flag_for,--operations,OPERATIONS) $(ISA_FLAG)

# Set-up tries for those that the run would measure, and insists only on those that are named.
experiments: WANTED := roaring? hashtable? rbtree?
field: WANTED := roaring? bitmagic?
OWN_CXX = $(filter-out competitors/bitmagic.cpp,$(filter %.cpp,$(COMPETITOR_SOURCES)))

# With exec, a signal to make reaches the program.
experiments field:
	@NAMED=$(call quoted,WHO),$(call quoted,AGAINST) $(NEED) harness plots \
		$(foreach group,$(if $(value AGAINST),,$(WANTED)) $(if $(OWN_CXX),c++?),'$(group)')
	+@$(SUBMAKE) -s $(BUILD)/setbench
	@exec $(BUILD)/setbench $@ $(RUN_FLAGS) $(call flag_for,--out,OUT)

# Only with CPPFLAGS=-DCONCISE_TUNING.
$(BUILD)/paths: $(call objects,experiments/bench/paths/paths.c) $(BUILD)/libconcise.a
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(SEARCH_LDFLAGS) -ljemalloc -lm -o $@

# This program holds both libraries. The builder names an adapter's own object 1.o.
SHAPES_OBJECTS := $(call objects,$(wildcard experiments/bench/shapes/*.c) \
	$(addprefix experiments/worker/timing/,core.c pinning.c probes.c))
ROARING_FOLDER := $(call competitor_folder,competitors/roaring.c)
CONCISE_FOLDER := $(call competitor_folder,competitors/concise.c)
$(BUILD)/shapes: $(ROARING_FOLDER)/list $(CONCISE_FOLDER)/list $(SHAPES_OBJECTS) $(BUILD)/libconcise.a
	@MAY_SKIP=yes $(COMPETITOR_TOOL) link competitors/roaring.c $(ROARING_FOLDER) $@ \
		$(SHAPES_OBJECTS) $(CONCISE_FOLDER)/1.o $(BUILD)/libconcise.a

# A setbench whose only competitors are those of known cost.
KNOWN_COSTS := experiments/bench/costs/known_costs.c
$(eval $(call competitor_rules,$(KNOWN_COSTS),$(call \
	competitor_folder,$(KNOWN_COSTS)),$(BUILD)/workers/known-costs))
$(BUILD)/costs/setbench: $(BUILD)/setbench $(BUILD)/workers/known-costs
	@mkdir -p $(@D)/workers && echo known-costs > $(@D)/workers/list
	@cp -f $(BUILD)/workers/known-costs $(@D)/workers && cp -f $< $(BUILD)/home $(@D)

BENCH_DATA = $(or $(DATA_FLAG),$(if $(wildcard $(DATASETS_DIR)/*.zip),--data $(DATASETS_DIR)))

bench:
	@$(NEED) harness python 'roaring?'
	+@$(SUBMAKE) -s $(BUILD)/setbench $(BUILD)/shapes $(BUILD)/costs/setbench
	+@$(if $(filter paths,$(or $(BENCH_PARTS),paths)),$(SUBMAKE) -s BUILD=$(BUILD)/tuning \
		CPPFLAGS=$(call quoted,CPPFLAGS)' -DCONCISE_TUNING' $(BUILD)/tuning/paths)
	@$(RUN_PYTHON) -m experiments.bench $(BUILD) --seed=$(call quoted,SEED) $(BENCH_DATA) $(ISA_FLAG) \
		$(call flag_for,--parts,BENCH_PARTS) $(call flag_for,--search-seconds,SEARCH_SECONDS)

plots:
	@$(NEED) harness plots
	+@$(SUBMAKE) -s $(BUILD)/setbench
	@exec $(BUILD)/setbench plot $(SUBJECT_FLAGS) $(call flag_for,--definition,DEFINITION) \
		-- $(if $(value OUT),$(call quoted,OUT))

compare:
	@$(if $(and $(value A),$(value B)),$(NEED) harness python,$(error usage: make compare A=DIR B=DIR))
	+@$(SUBMAKE) -s $(BUILD)/setbench
	@exec $(BUILD)/setbench compare $(call flag_for,--tolerance,TOLERANCE) \
		$(if $(filter-out no 0,$(value DETAILS)),--details) -- $(call quoted,A) $(call quoted,B)

overview:
	@$(if $(value RUNS),$(NEED) harness plots,$(error usage: make overview RUNS="DIR..." [OUT=DIR]))
	+@$(SUBMAKE) -s $(BUILD)/setbench
	@exec $(BUILD)/setbench overview $(call flag_for,--out,OUT) -- $(foreach run,$(value RUNS),$(call quoted,run))

datasets:
	@$(NEED) harness python
	+@$(SUBMAKE) -s $(BUILD)/setbench
	@exec $(BUILD)/setbench datasets --datasets-dir=$(call quoted,DATASETS_DIR) \
		$(call flag_for,--datasets-url,DATASETS_URL)
