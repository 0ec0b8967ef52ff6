# `make prove` runs every built-in proof that has no stored result. UNITS='index/good' runs some.
.PHONY: prove
prove: all | packages-prove
	$(BUILD)/flopcheck prove $(UNITS:%=--unit %)

# The program knows which sources it was built from, so that it cites no proof of other sources.
HASHED_SOURCES := $(sort $(shell find impl harness/judge/prove -name '*.[ch]'))
HARNESS_OBJECTS += $(BUILD)/source_hashes.o

$(BUILD)/source_hashes.c: $(HASHED_SOURCES)
	@mkdir -p $(@D)
	@{ echo 'const char built_source_hashes[] ='; sha256sum $^ | sed 's/.*/"&\\n"/'; echo ';'; } >$@

$(BUILD)/source_hashes.o: $(BUILD)/source_hashes.c | packages-build
	$(call say,CC)$(COMPILE) -c $< -o $@
