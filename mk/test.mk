# tests/AREA/NAME_test.c are Criterion suites, all linked into one runner.
TEST_SOURCES := $(wildcard tests/*/*_test.c tests/support/*.c)
TEST_OBJECTS := $(TEST_SOURCES:%.c=$(BUILD)/obj/%.o)
# Forced inlining is only for speed, and makes the checked code many times slower to compile.
SANITIZE := -Og -g1 -Dalways_inline=unused -Dflatten=unused -fsanitize=address,undefined \
            -fno-sanitize-recover=all -fno-omit-frame-pointer

$(TEST_OBJECTS): | packages-test

$(BUILD)/run-tests: $(TEST_OBJECTS) $(HARNESS_OBJECTS) $(IMPL_OBJECTS)
	$(call say,LINK)$(LINK) $^ $(LIBRARY_LDLIBS) -lcriterion -o $@

.PHONY: test test-programs sanitized-test-programs
test-programs: all $(BUILD)/run-tests

sanitized-test-programs: | packages-build packages-test
	$(MAKE) BUILD=$(BUILD)/sanitize CFLAGS='$(SANITIZE)' test-programs

# `make test ALL=1` also installs what only a few tests need, and fails if any test is left out.
test: test-programs sanitized-test-programs | \
      $(addprefix packages-,octave scripts peers prove $(if $(ALL),extras deb))
	@scripts/run-tests $(BUILD) $(if $(ALL),all)
