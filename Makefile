# Builds build/flopcheck. Tests, lint, proofs, the audit and packaging are in mk/.

VERSION := 0.3.0
BUILD ?= build
CFLAGS ?= -O2 -g1
# Those that go with the compiler, which may be a cross compiler.
tool_of_compiler = $(shell $(CC) -print-prog-name=$(1) 2>/dev/null || echo $(1))
OBJCOPY ?= $(call tool_of_compiler,objcopy)
ifeq ($(origin LD),default)
LD = $(call tool_of_compiler,ld)
endif

.DEFAULT_GOAL := all
.DELETE_ON_ERROR:
MAKEFLAGS += --no-print-directory
ifeq ($(MAKELEVEL),0)
MAKEFLAGS += -j$(shell nproc)
endif

# A step says what it makes. V=1 shows the commands in full, and -s nothing.
ifneq ($(V),1)
.SILENT:
say = $(if $(findstring s,$(firstword -$(MAKEFLAGS))),,$(info $(1) $(or $(2),$@)))
endif

# Those of the flags that the compiler takes without a word.
if_known = $(foreach f,$(1),$(if $(shell $(CC) $(f) -E -x c /dev/null 2>&1 >/dev/null),,$(f)))

LIBRARIES := glib-2.0 jansson yaml-0.1 mpfr gmp matio
WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wvla \
            $(if $(call if_known,-Wenum-float-conversion),-Wno-enum-float-conversion) $(WERROR)
# Without contraction, rounding errors are the same with every compiler and processor.
LANGUAGE := -std=gnu11 -D_GNU_SOURCE -I. -Iinclude -ffp-contract=off -fopenmp \
            -DFLOPCHECK_VERSION='"$(VERSION)"'
# That of Ubuntu 22.04. A use of anything newer is a warning, and so fails CI.
GLIB_INTERFACE := -DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_72 -DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_72
# Deferred, since the packages may be installed by this very run.
LIBRARY_CFLAGS = $(patsubst -I%,-isystem %,$(shell pkg-config --cflags $(LIBRARIES))) $(GLIB_INTERFACE)
LIBRARY_LDLIBS = $(shell pkg-config --libs $(LIBRARIES)) -lm
COMPILE = $(CC) $(LANGUAGE) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) -fPIC -MMD -MP
LINK = $(CC) $(CFLAGS) $(LDFLAGS) -fopenmp

# An engine is all of impl compiled for one arithmetic and joined into one object, in which every
# symbol but NAME_engine is made local. So an algorithm needs no name mangling.
ARITHMETICS := count field trace double
COMMON_SOURCES := $(wildcard impl/api/*.c impl/index/*.c impl/arith/backend/*.c)
ENGINE_SOURCES := $(filter-out $(COMMON_SOURCES),$(wildcard impl/*.c impl/*/*.c))
arithmetic_flags = -DARITHMETIC='"impl/arith/backend/$(1).h"' -DENGINE=$(or $(2),$(1))_engine

# $(1): the engine's name; $(2): its sources; $(3): its compiler flags
define engine_rules
$(BUILD)/$(1)/%.o: %.c | packages-build
	@mkdir -p $$(@D)
	$$(call say,CC)$$(COMPILE) -fno-semantic-interposition $(3) -c $$< -o $$@
$(BUILD)/$(1)_engine.o: $(2:%.c=$(BUILD)/$(1)/%.o)
	$$(call say,JOIN)$$(LD) -r $$^ -o $$@
	$$(OBJCOPY) --keep-global-symbol=$(1)_engine $$@
IMPL_OBJECTS += $(BUILD)/$(1)_engine.o
endef

IMPL_OBJECTS := $(COMMON_SOURCES:%.c=$(BUILD)/obj/%.o)
$(foreach a,$(ARITHMETICS),\
  $(eval $(call engine_rules,$(a),$(ENGINE_SOURCES),$(call arithmetic_flags,$(a)))))
PORTABLE_OBJECTS := $(IMPL_OBJECTS)

# The vector engines are chosen at run time (impl/api/simd.c). Only they fuse multiplications.
# `make VECTOR_SETS=` builds without them.
VECTOR_FLAGS_sse2 := -msse2 -mno-avx
# Unless told, gcc copies a struct in 16-byte pieces, on which a vector load then stalls, and orders
# a butterfly with no care for registers.
VECTOR_TUNING := $(call if_known,-fschedule-insns -fsched-pressure)
VECTOR_FLAGS_avx2 := -mavx2 -mfma -mno-avx512f $(call if_known,-mmove-max=256 -mstore-max=256)
VECTOR_FLAGS_avx512 := -mavx512f -mavx512dq -mfma $(call if_known,-mmove-max=512 -mstore-max=512)
# Under gcc 14, the stack on which AddressSanitizer finds uses after return misaligns these vectors.
VECTOR_FLAGS_avx512 += $(call if_known,--param=asan-use-after-return=0)
MACHINE := $(shell $(CC) -dumpmachine 2>/dev/null || uname -m)
processor_of = $(firstword $(subst -, ,$(1)))
# A cross build has no LLVM for its target, and cannot run what writes the manual page.
CROSS := $(filter-out $(call processor_of,$(MACHINE)),$(call processor_of,$(shell cc -dumpmachine 2>/dev/null)))
VECTOR_SETS ?= $(if $(filter x86_64%,$(MACHINE)),sse2 avx2 avx512)
$(foreach v,$(VECTOR_SETS),$(eval $(call engine_rules,$(v),$(ENGINE_SOURCES),\
  $(call arithmetic_flags,vector,$(v)) $(VECTOR_FLAGS_$(v)) $(VECTOR_TUNING) -ffp-contract=fast)))

# A main.c is a program of its own, and so is the rewriter.
HARNESS_SOURCES := $(sort $(shell find harness -name '*.c' ! -name main.c ! -path '*/rewriter/*'))
HARNESS_OBJECTS := $(HARNESS_SOURCES:%.c=$(BUILD)/obj/%.o)

include $(sort $(wildcard mk/*.mk))

.PHONY: all clean
all: $(BUILD)/flopcheck | packages-plot

$(BUILD)/flopcheck: $(BUILD)/obj/harness/cli/main.o $(HARNESS_OBJECTS) $(IMPL_OBJECTS)
	$(call say,LINK)$(LINK) $^ $(LIBRARY_LDLIBS) -o $@

# What is linked from this archive holds only the parts that it needs.
$(BUILD)/harness.a: $(HARNESS_OBJECTS) $(IMPL_OBJECTS)
	$(RM) $@
	$(call say,AR)$(AR) rcsTP $@ $^

$(BUILD)/obj/%.o: %.c | packages-build
	@mkdir -p $(@D)
	$(call say,CC)$(COMPILE) $(LIBRARY_CFLAGS) -c $< -o $@

clean:
	rm -rf $(BUILD)

-include $(shell find $(BUILD) -name '*.d' 2>/dev/null)
