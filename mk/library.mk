# libconcise and the concise command. They need only a C compiler.

## make install           the libraries, header and command [PREFIX=/usr/local] [DESTDIR=DIR]
## make uninstall         remove them again, and setbench
## make dist              build/concise-VERSION.tar.gz

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
MANDIR ?= $(PREFIX)/share/man

# The Darwin form has not been tested on a Mac.
SYSTEM ?= $(shell uname -s)
ifeq ($(SYSTEM),Darwin)
LINK_NAME := libconcise.dylib
SONAME := libconcise.0.dylib
SHARED := libconcise.$(VERSION).dylib
SHARED_FLAGS := -dynamiclib -install_name @rpath/$(SONAME) -current_version $(VERSION)
else
LINK_NAME := libconcise.so
SONAME := libconcise.so.0
SHARED := libconcise.so.$(VERSION)
SHARED_FLAGS := -shared -Wl,-soname,$(SONAME)
LDCONFIG ?= PATH="$$PATH:/sbin:/usr/sbin" ldconfig
endif

objects = $(patsubst %.c,$(BUILD)/obj/%.o,$1)
LIB_SOURCES := $(wildcard lib/*.c lib/kernels/*.c)
FORMAT_SOURCES := $(wildcard formats/*.c formats/*/*.c)
LIB_OBJECTS := $(call objects,$(LIB_SOURCES))

.PHONY: library install uninstall dist
library: $(BUILD)/libconcise.a $(BUILD)/$(SHARED)

$(LIB_OBJECTS): OBJECT_FLAGS := -fPIC -fvisibility=hidden -fno-semantic-interposition $(LIB_FLAGS)

$(BUILD)/libconcise.a: $(LIB_OBJECTS)
	rm -f $@
	$(AR) rcs $@ $^

$(BUILD)/$(SHARED): $(LIB_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) $(SHARED_FLAGS) $^ -o $@
	ln -sf $(SHARED) $(BUILD)/$(SONAME)
	ln -sf $(SONAME) $(BUILD)/$(LINK_NAME)

$(BUILD)/concise: $(call objects,$(wildcard cli/*.c) $(FORMAT_SOURCES)) $(BUILD)/libconcise.a
	$(CC) $(CFLAGS) $(LDFLAGS) $^ -o $@

staged = $(call quoted,DESTDIR)$(call quoted,$1)

# The loader finds a library in /usr/local only through its cache, and under other prefixes not at
# all. So pkg-config gives programs the path, except where the system always looks.
comma := ,
SYSTEM_FOLDERS := '/lib' '/lib64' '/usr/lib' '/usr/lib64' '/usr/lib/%-linux-gnu'
RUN_PATH = $(if $(filter $(SYSTEM_FOLDERS),$(call quoted,LIBDIR)),, -Wl$(comma)-rpath$(comma)$${libdir})
REFRESH_CACHE = @[ -n $(call quoted,DESTDIR) ] || [ "$$(id -u)" != 0 ] || $(or $(LDCONFIG),:) || true

CMAKE_FOLDER = $(call staged,LIBDIR)/cmake/concise

install: library $(BUILD)/concise
	install -d $(call staged,BINDIR) $(call staged,LIBDIR)/pkgconfig $(CMAKE_FOLDER) \
		$(call staged,INCLUDEDIR) $(call staged,MANDIR)/man1
	install -m 755 $(BUILD)/concise $(call staged,BINDIR)
	install -m 644 lib/concise.h $(call staged,INCLUDEDIR)
	install -m 644 cli/concise.1 $(call staged,MANDIR)/man1
	install -m 644 $(BUILD)/libconcise.a $(BUILD)/$(SHARED) $(call staged,LIBDIR)
	ln -sf $(SHARED) $(call staged,LIBDIR)/$(SONAME)
	ln -sf $(SONAME) $(call staged,LIBDIR)/$(LINK_NAME)
	{ printf '%s\n' prefix=$(call quoted,PREFIX) libdir=$(call quoted,LIBDIR) \
		includedir=$(call quoted,INCLUDEDIR) | sed 's/[ #"]/\\&/g'; \
		sed 's/@VERSION@/$(VERSION)/; s/@RUN_PATH@/$(RUN_PATH)/' lib/concise.pc.in; \
	} > $(BUILD)/concise.pc
	install -m 644 $(BUILD)/concise.pc $(call staged,LIBDIR)/pkgconfig
	{ printf 'set(_concise_headers [==[%s]==])\n' \
		"$$(realpath --relative-to=$(call staged,LIBDIR) $(call staged,INCLUDEDIR))"; \
		sed 's/@SHARED@/$(SHARED)/; s/@SONAME@/$(SONAME)/' lib/concise-config.cmake.in; \
	} > $(BUILD)/concise-config.cmake
	sed 's/@VERSION@/$(VERSION)/' lib/concise-config-version.cmake.in > $(BUILD)/concise-config-version.cmake
	install -m 644 $(BUILD)/concise-config.cmake $(BUILD)/concise-config-version.cmake $(CMAKE_FOLDER)
	$(REFRESH_CACHE)

uninstall:
	rm -rf $(CMAKE_FOLDER)
	rm -f $(call staged,BINDIR)/concise $(call staged,INCLUDEDIR)/concise.h \
		$(call staged,MANDIR)/man1/concise.1
	for name in libconcise.a $(LINK_NAME) $(SONAME) $(SHARED) pkgconfig/concise.pc; do \
		rm -f $(call staged,LIBDIR)/$$name; done
	$(REFRESH_CACHE)

DIST_FILES := .ci .clang-format .clang-tidy .gitignore CITATION.cff LICENSE Makefile README.md \
	cli competitors docs experiments formats generators lib mk paper-notes plots results/reference \
	results/field results/field-avx2 results/other-concise results/overview.png setup.cfg tests

dist:
	@mkdir -p $(BUILD)
	tar czf $(BUILD)/concise-$(VERSION).tar.gz --exclude=__pycache__ --owner=0 --group=0 \
		--numeric-owner --sort=name --transform 's,^,concise-$(VERSION)/,' $(wildcard $(DIST_FILES))
