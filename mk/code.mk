# The rewriter that counts users' C and C++. Without LLVM it is left out, and all else works.
# CLANG= or LLVM_CONFIG= picks a version, which later runs keep.
REWRITER_SOURCES := $(wildcard harness/measure/kinds/code/rewriter/*.c)
# The program reads which clang to run from this file.
LLVM_CHOICE := $(BUILD)/flopcheck-llvm
llvm_config = $$(cut -d' ' -f3 $(LLVM_CHOICE))
LLVM_CFLAGS = -isystem "$$($(llvm_config) --includedir)"
FIND_LLVM = scripts/find-llvm '$(CLANG)' '$(LLVM_CONFIG)' $@ >$@.new

all: $(if $(CROSS),,$(BUILD)/flopcheck-rewrite) $(BUILD)/flopcheck-hooks.o

.PHONY: look-for-llvm
$(LLVM_CHOICE): look-for-llvm | packages-build
	@mkdir -p $(@D)
	@$(FIND_LLVM)
	@[ -s $@.new ] || { INSTALL_PACKAGES=$(INSTALL_PACKAGES) scripts/install-packages code; $(FIND_LLVM); }
	@[ -s $@.new ] || echo "No LLVM with its clang (Debian: clang, llvm-dev), so this flopcheck will not take C files." >&2
	@if cmp -s $@.new $@; then rm $@.new; else mv $@.new $@; fi

$(BUILD)/flopcheck-rewrite: $(REWRITER_SOURCES) harness/measure/kinds/code/rewriter/rewriter.h \
                            share/runtime/trace.h $(LLVM_CHOICE)
	$(call say,CC)$(RM) $@
	[ ! -s $(LLVM_CHOICE) ] || \
	    $(CC) -std=gnu11 -D_GNU_SOURCE -I. $(WARNINGS) $(CPPFLAGS) $(filter-out -fsanitize=%,$(CFLAGS)) \
	        $(LIBRARY_CFLAGS) $(LLVM_CFLAGS) $(REWRITER_SOURCES) $(LDFLAGS) \
	        $$($(llvm_config) --ldflags --libs) $$(pkg-config --libs glib-2.0) -o $@

# What the rewritten code calls. It is linked into that code, so it takes none of our flags.
$(BUILD)/flopcheck-hooks.o: share/runtime/hooks.c | packages-build
	@mkdir -p $(@D)
	$(call say,CC)$(CC) -std=gnu11 -D_GNU_SOURCE $(WARNINGS) -O2 -fPIC -MMD -MP -c $< -o $@

$(REWRITER_SOURCES:%=tidy/%): TIDY_FLAGS += $(LLVM_CFLAGS)
$(REWRITER_SOURCES:%=tidy/%): $(LLVM_CHOICE)

# What counts scripts and compiled libraries. It is left out on other processors, or without Zydis.
TRAP_SOURCES := $(wildcard share/runtime/trap/*.c)
TRAP_LIBRARY := $(BUILD)/flopcheck_trap.mex

all: $(TRAP_LIBRARY)

$(TRAP_LIBRARY): $(TRAP_SOURCES) $(wildcard share/runtime/*.h share/runtime/trap/*.h) | packages-build
	@mkdir -p $(@D)
ifneq ($(filter x86_64%,$(MACHINE)),)
	@INSTALL_PACKAGES=$(INSTALL_PACKAGES) CC='$(CC)' scripts/install-packages trap
	$(call say,CC)if $(CC) $(CPPFLAGS) -E -include Zydis/Zydis.h -x c /dev/null 2>/dev/null | grep -q DecodeFull; then \
	    $(CC) -std=gnu11 -D_GNU_SOURCE -ffp-contract=off $(WARNINGS) $(CPPFLAGS) \
	        $(filter-out -fsanitize=%,$(CFLAGS)) -fPIC -fvisibility=hidden -shared $(TRAP_SOURCES) \
	        $(LDFLAGS) -lZydis -lm -o $@; \
	else \
	    echo "No Zydis 4 (Debian: libzydis-dev), so this flopcheck will not count scripts or libraries." >&2; \
	fi
else
	@echo "The traps are for x86-64, so this flopcheck will not count scripts or libraries." >&2
endif
