# `make install`, `make uninstall`, `make dist` and `make deb`: see docs/install.md.
PREFIX ?= /usr/local
SONAME := libflopcheck.so.0
GENERATED := $(BUILD)/flopcheck.1 $(BUILD)/flopcheck.bash
# The installed data has the layout of this tree (harness/base/files.h).
DATA := impl spec proofs include examples share/init share/peers share/prove share/runtime share/scripts \
        share/templates share/durations.txt
DISTRIBUTED := $(wildcard .ci .clang-format .clang-tidy .gitattributes .gitignore LICENSE Makefile README.md bench \
                 docs examples harness impl include mk proofs results scripts share spec tests)
# Only some shells expand the ~ of PREFIX=~/.local.
with_home = $(if $(filter ~ ~/%,$(firstword $(1))),$(subst <start>~,$(HOME),<start>$(1)),$(1))
root = $(call with_home,$(DESTDIR))$(call with_home,$(PREFIX))

# The engines are named apart, since the vector ones are found through weak symbols.
$(BUILD)/$(SONAME): $(BUILD)/obj/harness/library/flopcheck.o $(IMPL_OBJECTS) $(BUILD)/harness.a \
                    harness/library/exports.map
	$(call say,LINK)$(LINK) -shared -Wl,-soname,$(SONAME),--gc-sections,--as-needed \
	    -Wl,--version-script=$(filter %.map,$^) $(filter-out %.map,$^) $(LIBRARY_LDLIBS) -o $@

$(BUILD)/flopcheck-manual: $(BUILD)/obj/harness/cli/manual/main.o $(IMPL_OBJECTS) $(BUILD)/harness.a
	$(call say,LINK)$(LINK) $^ $(LIBRARY_LDLIBS) -o $@

$(GENERATED): $(BUILD)/%: share/templates/% $(BUILD)/flopcheck-manual
	$(call say,WRITE)FLOPCHECK_DATA=. $(BUILD)/flopcheck-manual $* >$@

all: $(BUILD)/$(SONAME) $(if $(CROSS),,$(GENERATED))

# $(1): files and folders; $(2): where they go, readable by all whatever the umask
install_tree = install -d "$(2)" && tar -c --mode=u=rwX,go=rX $(1) | tar -xp --no-same-owner -C "$(2)"

.PHONY: install uninstall dist deb
install: all
	$(call say,INSTALL,$(root))rm -rf "$(root)/share/flopcheck"
	install -D $(BUILD)/flopcheck "$(root)/bin/flopcheck"
	test ! -f $(BUILD)/flopcheck-rewrite || \
	    install -D $(BUILD)/flopcheck-rewrite "$(root)/libexec/flopcheck/flopcheck-rewrite"
	install -Dm644 -t "$(root)/libexec/flopcheck" $(LLVM_CHOICE) $(BUILD)/flopcheck-hooks.o
	test ! -f $(TRAP_LIBRARY) || install -Dm644 -t "$(root)/libexec/flopcheck" $(TRAP_LIBRARY)
	install -Dm644 $(BUILD)/$(SONAME) "$(root)/lib/$(SONAME)"
	ln -sf $(SONAME) "$(root)/lib/libflopcheck.so"
	sed 's/@VERSION@/$(VERSION)/' share/packaging/flopcheck.pc >$(BUILD)/flopcheck.pc
	install -Dm644 $(BUILD)/flopcheck.pc "$(root)/lib/pkgconfig/flopcheck.pc"
	install -Dm644 $(BUILD)/flopcheck.1 "$(root)/share/man/man1/flopcheck.1"
	install -Dm644 $(BUILD)/flopcheck.bash "$(root)/share/bash-completion/completions/flopcheck"
	$(call install_tree,-C include flopcheck,$(root)/include)
	$(call install_tree,$(DATA),$(root)/share/flopcheck)
	$(call install_tree,$(wildcard README.md) LICENSE docs,$(root)/share/doc/flopcheck)
	ln -sf -t "$(root)/share/doc/flopcheck" $(addprefix ../../flopcheck/,examples include spec)
	chmod 755 "$(root)/share/flopcheck/share"

uninstall:
	$(call say,UNINSTALL,$(root))cd "$(root)" && rm -rf bin/flopcheck libexec/flopcheck lib/$(SONAME) lib/libflopcheck.so \
	    lib/pkgconfig/flopcheck.pc include/flopcheck share/flopcheck share/doc/flopcheck \
	    share/man/man1/flopcheck.1 share/bash-completion/completions/flopcheck

dist:
	@mkdir -p $(BUILD)
	$(call say,PACK,$(BUILD)/flopcheck-$(VERSION).tar.gz)tar -czf $(BUILD)/flopcheck-$(VERSION).tar.gz --sort=name --owner=0 --group=0 --numeric-owner \
	    --transform='s,^,flopcheck-$(VERSION)/,S' $(DISTRIBUTED)

deb: all | packages-deb
	rm -rf $(BUILD)/deb
	$(MAKE) install DESTDIR=$(BUILD)/deb PREFIX=/usr
	scripts/make-deb $(BUILD)/deb $(VERSION) $(BUILD)
