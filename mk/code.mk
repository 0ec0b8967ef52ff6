# The rewriter that counts users' C code. Without LLVM it is left out, and all else works.
LLVM_CONFIG ?= llvm-config
REWRITER_SOURCES := $(wildcard harness/measure/kinds/code/rewriter/*.c)
LLVM_CFLAGS = -isystem "$$($(LLVM_CONFIG) --includedir)"

all: $(BUILD)/flopcheck-rewrite

# One recipe installs LLVM and asks for it, since make would look before it was there.
$(BUILD)/flopcheck-rewrite: $(REWRITER_SOURCES) harness/measure/kinds/code/rewriter/rewriter.h \
                            share/runtime/trace.h | packages-build
	@mkdir -p $(@D)
	@INSTALL_PACKAGES=$(INSTALL_PACKAGES) scripts/install-packages code || true
	@if [ -f "$$($(LLVM_CONFIG) --includedir 2>/dev/null)/llvm-c/Core.h" ]; then \
	    $(CC) -std=gnu11 -D_GNU_SOURCE -I. $(WARNINGS) $(CPPFLAGS) $(filter-out -fsanitize=%,$(CFLAGS)) \
	        $(LIBRARY_CFLAGS) $(LLVM_CFLAGS) $(REWRITER_SOURCES) $(LDFLAGS) \
	        $$($(LLVM_CONFIG) --ldflags --libs) $$(pkg-config --libs glib-2.0) -o $@; \
	else \
	    echo "No LLVM (Debian: clang, llvm-dev), so this flopcheck will not take C files." >&2; \
	fi

tidy/harness/measure/kinds/code/rewriter/%: TIDY_FLAGS += $(LLVM_CFLAGS)

# What counts scripts and compiled libraries. It is left out on other processors, or without Zydis.
TRAP_SOURCES := $(wildcard share/runtime/trap/*.c)
TRAP_LIBRARY := $(BUILD)/flopcheck_trap.mex

all: $(TRAP_LIBRARY)

$(TRAP_LIBRARY): $(TRAP_SOURCES) $(wildcard share/runtime/*.h share/runtime/trap/*.h) | packages-build
	@mkdir -p $(@D)
ifneq ($(filter x86_64%,$(MACHINE)),)
	@INSTALL_PACKAGES=$(INSTALL_PACKAGES) scripts/install-packages trap || true
	@if $(CC) $(CPPFLAGS) -E -include Zydis/Zydis.h -x c /dev/null >/dev/null 2>&1; then \
	    $(CC) -std=gnu11 -D_GNU_SOURCE -ffp-contract=off $(WARNINGS) $(CPPFLAGS) \
	        $(filter-out -fsanitize=%,$(CFLAGS)) -fPIC -fvisibility=hidden -shared $(TRAP_SOURCES) \
	        $(LDFLAGS) -lZydis -lm -o $@; \
	else \
	    echo "No Zydis (Debian: libzydis-dev), so this flopcheck will not count scripts or libraries." >&2; \
	fi
endif
