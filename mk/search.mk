# Finds libraries under a user's own prefix, through the variables that are usual for that.

# Gives one column of the table of libraries, for the rows that meet an awk condition.
from_libraries = $(shell awk '/^[a-z]/ && $1 { print $$$2 }' mk/libraries.txt)

PKG_CONFIG_PACKAGES := $(call from_libraries,$$4 != "-",4)

# Before make 4.4, $(shell) does not see the variables of the command line.
PKG_CONFIG = PKG_CONFIG_PATH=$(call quoted,PKG_CONFIG_PATH) pkg-config
from_pkg_config = $(if $(PKG_CONFIG_PATH),$(shell for package in $(PKG_CONFIG_PACKAGES); do \
	$(PKG_CONFIG) $1 $$package 2>/dev/null; done))

# A program remembers each folder, so that it starts without LD_LIBRARY_PATH.
LIBRARY_FOLDERS := $(abspath $(subst :, ,$(LIBRARY_PATH)) \
	$(patsubst -L%,%,$(filter -L%,$(LDFLAGS) $(call from_pkg_config,--libs-only-L))))
export SEARCH_LDFLAGS := $(foreach folder,$(LIBRARY_FOLDERS),-L$(folder) -Wl,-rpath,$(folder))
export SEARCH_CPPFLAGS := $(patsubst -I%,-isystem%,$(call from_pkg_config,--cflags-only-I))

# A change to any of these builds everything again.
SEARCHED = $(SEARCH_LDFLAGS) $(CPATH) $(C_INCLUDE_PATH) $(CPLUS_INCLUDE_PATH)

# A current CRoaring that pkg-config knows is better than the system's old one.
ifndef CROARING_PREFIX
CROARING_PREFIX := $(shell $(PKG_CONFIG) --atleast-version=4 roaring 2>/dev/null && \
	$(PKG_CONFIG) --variable=includedir roaring | sed -n '\|^/usr/include$$|!s|/include$$||p')
endif

# The set-up may have installed one from conda-forge. It lies among the workers and moves with them.
OWN_CROARING := $(abspath $(wildcard $(BUILD)/workers/croaring))
ifeq ($(CROARING_PREFIX),)
override CROARING_PREFIX := $(OWN_CROARING)
endif
