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
##                        [BENCH_PARTS="kernels roaring shapes paths growth costs"] [SEARCH_SECONDS=60]
## make compare A=DIR B=DIR   check one run against another [TOLERANCE=25%] [DETAILS=yes]
## make overview RUNS="DIR..."   set runs side by side [OUT=results/latest-overview]
## make datasets          download the public collections, graphs and baskets into datasets/
##   These take CROARING_PREFIX=DIR, EXTRA_COMPETITORS="FILE...", PYTHON=PROGRAM, INSTALL_DEPS=no.

PROFILE ?= standard
SEED ?= 1
DATASETS_DIR ?= datasets

# Only the default folder is scratch enough to be renamed when another run wants it.
SET_ASIDE := $(if $(filter undefined,$(origin OUT)),--set-aside)

field: DEFINITION ?= experiments/field.json
field: OUT ?= results/latest-field
experiments: DEFINITION ?= experiments/paper.json
experiments plots: OUT ?= results/latest
overview: OUT ?= results/latest-overview

export CC CXX PYTHON INSTALL_DEPS
NEED = BUILD=$(BUILD) CROARING_PREFIX=$(call quoted,CROARING_PREFIX) sh mk/dependencies.sh
RUN_PYTHON = PYTHONDONTWRITEBYTECODE=1 "$$(cat $(BUILD)/python)"
JOBS = $(if $(filter -j%,$(MAKEFLAGS)),,-j$(shell getconf _NPROCESSORS_ONLN))
SUBMAKE = $(MAKE) --no-print-directory $(JOBS)

COMPETITOR_SOURCES := $(wildcard competitors/*.c competitors/*.cpp) $(EXTRA_COMPETITORS)

# These wrap what others wrote, in whichever version is installed. Any other file must compile.
RIVALS := roaring bitmagic judy1 hashtable rbtree
BUILT_IN := $(RIVALS) array bitpacked bitset concise elias-fano ewah32 ewah64 list sorted-array
is_among = $(filter $(2:%=competitors/%),$(basename $1))
may_skip = $(if $(WERROR),,$(if $(call is_among,$1,$(RIVALS)),MAY_SKIP=yes))

flat_name = $(subst /,+,$(patsubst competitors/%,%,$1))
competitor_object = $(BUILD)/obj/competitors/$(call flat_name,$1).o
competitor_program = $(BUILD)/workers/$(subst .,-,$(call flat_name,$1))
COMPETITOR_OBJECTS := $(foreach source,$(COMPETITOR_SOURCES),$(call competitor_object,$(source)))
WORKERS := $(foreach source,$(COMPETITOR_SOURCES),$(call competitor_program,$(source)))

GENERATOR_OBJECTS := $(call objects,$(wildcard generators/*.c generators/*/*.c) $(FORMAT_SOURCES))
PROTOCOL_OBJECTS := $(call objects,$(wildcard experiments/protocol/*.c))
WORKER_OBJECTS := $(call objects,$(wildcard experiments/worker/*.c experiments/worker/*/*.c))
DRIVER_OBJECTS := $(call objects,$(wildcard experiments/driver/*.c experiments/driver/*/*.c))
GENERATOR_LIBS := $(SEARCH_LDFLAGS) -larchive -lz -lbz2 -llzma -lzstd -llz4 -lm
DRIVER_LIBS := $(GENERATOR_LIBS) -ljansson -lmd

COMPETITOR_TOOL = CROARING_PREFIX=$(call quoted,CROARING_PREFIX) CFLAGS=$(call quoted,CFLAGS) \
	CPPFLAGS=$(call quoted,CPPFLAGS) LDFLAGS=$(call quoted,LDFLAGS) sh mk/competitor.sh

.PHONY: setbench-if-possible experiments field plots bench compare overview datasets

setbench-if-possible: library $(BUILD)/concise
	@if INSTALL_DEPS=no $(NEED) harness; then $(MAKE) --no-print-directory $(BUILD)/setbench; \
	else echo "Built the library and concise only. \`make experiments\` sets up the rest." >&2; fi

# All but these symbols are made local, so that a competitor may use any name.
WORKER_SYMBOLS := competitor_register competitor_instructions competitor_core \
	malloc_conf __wrap_main __wrap_mmap __wrap_mmap64 __wrap_munmap
OBJCOPY ?= objcopy
WORKER_RUNTIME := $(BUILD)/obj/worker.o $(BUILD)/libconcise.a \
	-Wl,--wrap=main,--wrap=mmap,--wrap=mmap64,--wrap=munmap

$(WORKER_OBJECTS) $(PROTOCOL_OBJECTS): OBJECT_FLAGS := -fno-lto

$(BUILD)/obj/worker.o: $(WORKER_OBJECTS) $(PROTOCOL_OBJECTS)
	$(LD) -r $^ -o $@
	$(OBJCOPY) $(addprefix -G ,$(WORKER_SYMBOLS)) $@

# A probe is redone on every build, so a competitor follows its library as that comes and goes.
define competitor_rules
$(2:.o=.probe): FORCE
	@$$(call record,"$$$$($$(COMPETITOR_TOOL) probe $1)")
$2: $1 $(2:.o=.probe) $(BUILD)/settings mk/competitor.sh mk/text.sh
	@echo "compile competitor $1"
	@$(call may_skip,$1) $$(COMPETITOR_TOOL) compile $1 $$@ \
		$(if $(filter competitors/%,$1),$(if $(WERROR),-Werror))
$3: $2 $(BUILD)/obj/worker.o $(BUILD)/libconcise.a $(BUILD)/obj/lendable | $(BUILD)/workers/list
	@RUNTIME='$(WORKER_RUNTIME)' ALL_OBJECTS='$(COMPETITOR_OBJECTS)' \
		$(call may_skip,$1) $$(COMPETITOR_TOOL) link $1 $2 $$@
endef
$(foreach source,$(COMPETITOR_SOURCES),$(eval $(call competitor_rules,$(source),$(call \
	competitor_object,$(source)),$(call competitor_program,$(source)))))

# What one worker may borrow from other files. An edit elsewhere leaves it linked as it is.
$(BUILD)/obj/lendable: $(COMPETITOR_OBJECTS) FORCE
	@$(call record,"$$($(COMPETITOR_TOOL) lendable $(COMPETITOR_OBJECTS))")

# A user's competitor replaces a built-in one of its name, so the list tells them apart.
$(BUILD)/workers/list: FORCE
	@$(call record,$(foreach source,$(COMPETITOR_SOURCES),$(notdir $(call \
		competitor_program,$(source)))$(if $(call is_among,$(source),$(BUILT_IN)),/built-in)))

$(BUILD)/build_info.c: FORCE
	@$(call record,"$$(sh mk/build-info.sh $(call quoted,CFLAGS) $(call quoted,CPPFLAGS))")

$(BUILD)/setbench: $(DRIVER_OBJECTS) $(PROTOCOL_OBJECTS) $(GENERATOR_OBJECTS) \
		$(BUILD)/build_info.c $(BUILD)/libconcise.a $(WORKERS)
	@echo "link $@"
	@$(CC) $(CFLAGS) $(LDFLAGS) $(filter %.o %.c %.a,$^) $(DRIVER_LIBS) -o $@

flag_for = $(if $(value $2),$1 $(call quoted,$2))
ISA_FLAG = $(call flag_for,--isa,ISA)
DATA_FLAG = $(call flag_for,--data,DATA)
SUBJECT_FLAGS = $(if $(value WHO),--who=$(call quoted,WHO)) \
	$(if $(value AGAINST),--against=$(call quoted,AGAINST))
SAMPLING_FLAGS = $(call flag_for,--min-values,MIN_VALUES) $(call flag_for,--max-sets,MAX_SETS)

RUN_FLAGS = --definition $(call quoted,DEFINITION) --seed $(call quoted,SEED) \
	--profile $(call quoted,PROFILE) $(DATA_FLAG) $(SAMPLING_FLAGS) $(SUBJECT_FLAGS) \
	$(call flag_for,--parts,PARTS) $(call flag_for,--operations,OPERATIONS) $(ISA_FLAG)

# The setbench $3 checks what it measures by the flags $1, and the plots the rest of the file $2. Notes on
# the data are held back, since the run itself prints them.
check_definition = { plan=$$($3 run --dry-run $1 2>/dev/null) || \
	{ $3 run --dry-run $1 >/dev/null; exit; }; } && \
	printf %s "$$plan" | $(RUN_PYTHON) -m plots check -- $2

# Set-up tries for those that the run would measure, and insists only on those that are named.
experiments: WANTED := roaring? hashtable? rbtree?
field: WANTED := roaring? bitmagic?
OWN_CXX = $(filter-out competitors/bitmagic.cpp,$(filter %.cpp,$(COMPETITOR_SOURCES)))

# A fault in one competitor fails the command, but only after the others have their figures.
experiments field:
	@NAMED=$(call quoted,WHO),$(call quoted,AGAINST) $(NEED) harness plots \
		$(foreach group,$(if $(value AGAINST),,$(WANTED)) $(if $(OWN_CXX),c++?),'$(group)')
	+@$(SUBMAKE) -s $(BUILD)/setbench
	@$(call check_definition,$(RUN_FLAGS),$(call quoted,DEFINITION),$(BUILD)/setbench)
	@$(BUILD)/setbench run --check $(RUN_FLAGS) --out $(call quoted,OUT) $(SET_ASIDE); \
	measured=$$?; \
	[ $$measured -eq 0 ] || [ $$measured -eq 3 ] || exit $$measured; \
	$(RUN_PYTHON) -m plots draw $(SUBJECT_FLAGS) -- $(call quoted,OUT) && exit $$measured

plots:
	@$(NEED) plots
	@$(RUN_PYTHON) -m plots draw $(SUBJECT_FLAGS) \
		$(if $(value DEFINITION),--definition=$(call quoted,DEFINITION)) -- $(call quoted,OUT)

BENCH_DATA = $(or $(DATA_FLAG),$(if $(wildcard $(DATASETS_DIR)/*.zip),--data $(DATASETS_DIR)))

EVERY_BENCH_PART := kernels roaring shapes paths growth costs
BENCH_PARTS ?= $(EVERY_BENCH_PART)
SEARCH_SECONDS ?= 60
SHORT_CLUSTERS := words=6600,cluster=600,gap=99400,run=2,hole=2,inner-jitter=1,alike=1,sharing=1

$(BUILD)/growth: $(call objects,experiments/growth/growth.c) $(BUILD)/libconcise.a
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(SEARCH_LDFLAGS) -ljemalloc -o $@

# Only with CPPFLAGS=-DCONCISE_TUNING.
$(BUILD)/paths: $(call objects,experiments/paths/paths.c) $(BUILD)/libconcise.a
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(SEARCH_LDFLAGS) -ljemalloc -lm -o $@

SHAPES_OBJECTS := $(call objects,$(wildcard experiments/shapes/*.c) \
	$(addprefix experiments/worker/timing/,core.c pinning.c probes.c)) \
	$(call competitor_object,competitors/concise.c) $(BUILD)/libconcise.a
$(BUILD)/shapes: $(call competitor_object,competitors/roaring.c) $(SHAPES_OBJECTS)
	@RUNTIME='$(SHAPES_OBJECTS)' MAY_SKIP=yes $(COMPETITOR_TOOL) link competitors/roaring.c $< $@

# A setbench whose only competitors are those of known cost.
KNOWN_COSTS := experiments/costs/known_costs.c
$(eval $(call competitor_rules,$(KNOWN_COSTS),$(call \
	competitor_object,$(KNOWN_COSTS)),$(BUILD)/workers/known-costs))
$(BUILD)/costs/setbench: $(BUILD)/setbench $(BUILD)/workers/known-costs
	@mkdir -p $(@D)/workers && echo known-costs > $(@D)/workers/list
	@cp -f $(BUILD)/workers/known-costs $(@D)/workers && cp -f $< $@

# The definition $1, measured by the program $2 with the flags $3, into a folder of that name.
bench_flags = --definition $1 --seed $(call quoted,SEED) $3 $(ISA_FLAG)
bench_folder = $(BUILD)/$(basename $(notdir $1))
bench_part = $(call check_definition,$(bench_flags),$1,$2) && rm -rf $(bench_folder) && \
	$2 run $(bench_flags) --out $(bench_folder) && $(RUN_PYTHON) -m plots targets $(bench_folder)

bench:
	@$(if $(filter-out $(EVERY_BENCH_PART),$(BENCH_PARTS)), \
		$(error BENCH_PARTS may hold only the words "$(EVERY_BENCH_PART)"))$(NEED) harness python 'roaring?'
	+@$(SUBMAKE) -s $(BUILD)/setbench $(BUILD)/shapes $(BUILD)/growth $(BUILD)/costs/setbench
	@$(if $(filter kernels,$(BENCH_PARTS)),$(call bench_part,experiments/bench.json,$(BUILD)/setbench,$(BENCH_DATA)) && echo)
	@$(if $(filter roaring,$(BENCH_PARTS)),$(call bench_part,experiments/bench-roaring.json,$(BUILD)/setbench,$(BENCH_DATA)) && echo)
	@$(if $(filter shapes,$(BENCH_PARTS)),$(BUILD)/shapes $(call quoted,SEED) $(SHORT_CLUSTERS) && \
		echo && $(BUILD)/shapes $(call quoted,SEED) $(call quoted,SEARCH_SECONDS) && echo)
	+@$(if $(filter paths,$(BENCH_PARTS)),$(SUBMAKE) -s BUILD=$(BUILD)/tuning \
		CPPFLAGS=$(call quoted,CPPFLAGS)' -DCONCISE_TUNING' $(BUILD)/tuning/paths && \
		$(BUILD)/tuning/paths $(call quoted,SEED) $(if $(value ISA),$(call quoted,ISA)) && echo)
	@$(if $(filter growth,$(BENCH_PARTS)),$(BUILD)/growth $(call quoted,SEED) && echo)
	@$(if $(filter costs,$(BENCH_PARTS)),$(call bench_part,experiments/costs/bench-costs.json,$(BUILD)/costs/setbench))

compare:
	@[ -n $(call quoted,A) ] && [ -n $(call quoted,B) ] || \
		{ echo "usage: make compare A=DIR B=DIR" >&2; exit 2; }
	@$(NEED) python
	@$(RUN_PYTHON) -m plots compare $(if $(value TOLERANCE),--tolerance=$(call quoted,TOLERANCE)) \
		$(if $(filter-out no 0,$(value DETAILS)),--details) -- $(call quoted,A) $(call quoted,B)

overview:
	@[ -n $(call quoted,RUNS) ] || { echo 'usage: make overview RUNS="DIR..." [OUT=DIR]' >&2; exit 2; }
	@$(NEED) plots
	@$(RUN_PYTHON) -m plots overview -- $(call quoted,OUT) $(foreach run,$(value RUNS),$(call quoted,run))

datasets:
	@$(NEED) python
	@$(RUN_PYTHON) mk/datasets.py $(call quoted,DATASETS_DIR) \
		$(if $(value DATASETS_URL),--url $(call quoted,DATASETS_URL))
