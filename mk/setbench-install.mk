# The installed harness: one folder that holds all of it, and a link to its command.

## make install-setbench  setbench, with all that it needs beside it [PREFIX=/usr/local] [DESTDIR=DIR]

COMPLETIONDIR ?= $(PREFIX)/share/bash-completion/completions
SETBENCH_FOLDER = $(call staged,LIBDIR)/setbench

# These keep their places, so that the scripts and the plots find each other as in the sources.
FROM_SOURCES = $(wildcard plots/*.* plots/*/*.py plots/*/*.css plots/*/*/*.js experiments/*.json \
	experiments/*.tsv competitors/*.h competitors/*/*.h competitors/*/*.rs competitors/*.txt) lib/concise.h \
	$(BUILDER_SCRIPTS) $(addprefix mk/,adapter.sh dependencies.sh libraries.txt)
FROM_BUILD = setbench adapter-settings python libconcise.a obj/worker.o workers/list \
	$(WORKERS:$(BUILD)/%=%)

.PHONY: install-setbench uninstall-setbench
install-setbench:
	@$(NEED) harness plots $(RIVALS:%='%?')
	+@$(SUBMAKE) -s $(BUILD)/setbench
	rm -rf $(SETBENCH_FOLDER)
	install -d $(SETBENCH_FOLDER) $(call staged,BINDIR) $(call staged,MANDIR)/man1 \
		$(call staged,COMPLETIONDIR)
	@tar cf - $(FROM_SOURCES) -C $(BUILD) $(FROM_BUILD) | tar xf - --no-same-owner -C $(SETBENCH_FOLDER)
	@[ ! -d $(BUILD)/workers/croaring ] || cp -R $(BUILD)/workers/croaring $(SETBENCH_FOLDER)/workers
	echo . > $(SETBENCH_FOLDER)/home
	chmod -R u=rwX,go=rX $(SETBENCH_FOLDER)
	ln -sfr $(SETBENCH_FOLDER)/setbench $(call staged,BINDIR)/setbench
	install -m 644 experiments/driver/setbench.1 $(call staged,MANDIR)/man1
	install -m 644 experiments/driver/setbench.bash $(call staged,COMPLETIONDIR)/setbench

uninstall: uninstall-setbench
uninstall-setbench:
	rm -rf $(SETBENCH_FOLDER)
	rm -f $(call staged,BINDIR)/setbench $(call staged,MANDIR)/man1/setbench.1 \
		$(call staged,COMPLETIONDIR)/setbench
