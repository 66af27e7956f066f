# `make help` lists the targets. The parts are in mk/.
VERSION := $(shell sed -n 's/^.define CONCISE_VERSION "\(.*\)"/\1/p' lib/concise.h)

BUILD ?= build
# A cluster's modules may export CFLAGS only to add folders.
override CFLAGS := $(strip $(if $(filter -O%,$(CFLAGS)),,-O3) $(CFLAGS))
WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Werror=switch \
	-Werror=incompatible-pointer-types
C_STANDARD := -std=c11 -D_GNU_SOURCE
COMPILE = $(CC) $(C_STANDARD) $(WARNINGS) -iquote . -Ilib $(CPPFLAGS) $(SEARCH_CPPFLAGS) $(CFLAGS) \
	-MMD -MP

# The value of the variable named $1 as one shell word, with nothing in it expanded.
quoted = '$(subst ','\'',$(if $(filter file override,$(origin $1)),$($1),$(value $1)))'

# Rewrites the target only when the text changes, so that it can stand for settings.
record = mkdir -p $(@D) && printf '%s\n' $1 > $@.new && \
	{ cmp -s $@.new $@ && rm $@.new || mv $@.new $@; }

.DELETE_ON_ERROR:
.PHONY: all clean help FORCE
all: library $(BUILD)/concise setbench-if-possible

include mk/search.mk mk/library.mk mk/harness.mk mk/setbench-install.mk mk/tests.mk

# make would expand these, and run any $(shell ...) in them, to put them in the environment.
unexport OUT DATA DEFINITION A B DATASETS_URL DATASETS_DIR TOLERANCE MIN_VALUES MAX_SETS WHO \
	AGAINST DETAILS PARTS OPERATIONS ISA RUNS SEARCH_SECONDS

$(BUILD)/settings: FORCE
	@$(call record,$(call quoted,COMPILE) $(call quoted,LDFLAGS) $(call quoted,SEARCHED))

$(BUILD)/obj/%.o: %.c $(BUILD)/settings
	@mkdir -p $(@D)
	$(COMPILE) $(if $(WERROR),-Werror) $(OBJECT_FLAGS) -c $< -o $@

-include $(wildcard $(addprefix $(BUILD)/obj/,*/*.d */*/*.d */*/*/*.d */*/*/*/*.d))

clean:
	rm -rf $(call quoted,BUILD)

help:
	@sed -n 's/^## \{0,1\}//p' Makefile mk/harness.mk mk/library.mk mk/setbench-install.mk mk/tests.mk

## make                   the libraries, concise and setbench, in build/
## make clean             remove build/
