# `make bench` prints the figures of docs/performance.md.
$(BUILD)/obj/harness/measure/run/machine.o: CPPFLAGS += -DFLOPCHECK_CFLAGS='"$(CFLAGS)"'

$(BUILD)/bench-reference: $(BUILD)/obj/bench/reference.o $(BUILD)/harness.a
	$(call say,LINK)$(LINK) $^ $(if $(filter /%,$(shell $(CC) -print-file-name=libflint-arb.so)),-lflint-arb) -lflint $(LIBRARY_LDLIBS) -o $@

$(BUILD)/obj/bench/reference.o: | packages-bench packages-arb

.PHONY: bench
bench: all $(BUILD)/bench-reference | packages-peers packages-octave packages-scripts
	@bench/transforms $(BUILD)/flopcheck $(BUILD)/fftw
	@bench/errors $(BUILD)/flopcheck
	@bench/harness $(BUILD)/flopcheck
	@$(BUILD)/bench-reference
