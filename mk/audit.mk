# `make audit` writes results/. `make check-results` fails if that is not what the code produces.
# `make audit QUICK=1` needs no prover, no LLVM and no vector engine, and writes under $(BUILD).
.PHONY: audit check-results
ifeq ($(QUICK),1)
RESULTS ?= $(BUILD)/quick-report
audit: packages-plot packages-octave $(BUILD)/flopcheck-quick $(BUILD)/flopcheck_trap.mex
	$(BUILD)/flopcheck-quick audit --no-proofs $(AUDIT_FLAGS) -o $(RESULTS)

$(BUILD)/flopcheck-quick: $(BUILD)/obj/harness/cli/main.o $(HARNESS_OBJECTS) $(BUILD)/source_hashes.o \
                          $(PORTABLE_OBJECTS)
	$(call say,LINK)$(LINK) $^ $(LIBRARY_LDLIBS) -o $@
else
RESULTS ?= results
audit: all | packages-octave packages-prove
	$(BUILD)/flopcheck audit $(AUDIT_FLAGS) -o $(RESULTS)
endif

check-results: all | packages-octave packages-prove
	rm -rf $(BUILD)/results
	$(BUILD)/flopcheck audit $(AUDIT_FLAGS) -o $(BUILD)/results
	@diff -ru $(RESULTS) $(BUILD)/results >$(BUILD)/results.diff || { \
	    cut -c1-160 $(BUILD)/results.diff | head -n 60; \
	    echo "$(RESULTS)/ is not what the code produces: run make audit, and commit it." >&2; false; }
