# `make fuzz` runs libFuzzer on each reader for FUZZ_SECONDS, and `make fuzz-formula` on one.
# What it learns, and any input that fails, stay in $(BUILD)/fuzz.
FUZZ_SECONDS ?= 600
FUZZ_CC ?= clang
FUZZ_READERS := $(patsubst tests/fuzz/%_fuzz.c,%,$(wildcard tests/fuzz/*_fuzz.c))
FUZZ_BUILD := $(BUILD)/fuzz
fuzz_seeds = $(if $(filter claims,$(1)),spec/claims,tests/fuzz/seeds/$(1))

$(FUZZ_READERS:%=$(BUILD)/%-fuzzer): $(BUILD)/%-fuzzer: $(BUILD)/obj/tests/fuzz/%_fuzz.o $(BUILD)/harness.a
	$(call say,LINK)$(LINK) -fsanitize=fuzzer $^ $(LIBRARY_LDLIBS) -o $@

.PHONY: fuzz fuzzers $(FUZZ_READERS:%=fuzz-%)
fuzz: $(FUZZ_READERS:%=fuzz-%)

fuzzers: | packages-build packages-code packages-fuzz
	$(MAKE) BUILD=$(FUZZ_BUILD) CC='$(FUZZ_CC)' VECTOR_SETS= \
	    CFLAGS='$(SANITIZE) -fsanitize=fuzzer-no-link' \
	    $(FUZZ_READERS:%=$(FUZZ_BUILD)/%-fuzzer)

$(FUZZ_READERS:%=fuzz-%): fuzz-%: fuzzers
	@mkdir -p $(FUZZ_BUILD)/corpus/$*
	G_SLICE=always-malloc $(FUZZ_BUILD)/$*-fuzzer -max_total_time=$(FUZZ_SECONDS) -timeout=25 \
	    -max_len=4096 -verbosity=0 -print_funcs=0 -print_final_stats=1 -artifact_prefix=$(FUZZ_BUILD)/$*- \
	    $(FUZZ_BUILD)/corpus/$* $(call fuzz_seeds,$*)
