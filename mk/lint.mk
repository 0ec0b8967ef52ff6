# `make lint` checks everything; `make lint FILES='a.c b.h'` only those files.
FILES = $(shell find $(wildcard impl harness include tests bench examples share) -name '*.[ch]')
SCRIPTS = $(shell grep -rlE '^\#!.*\b(ba)?sh\b' .ci scripts $(wildcard tests bench examples))
TIDY_FLAGS = $(LANGUAGE) $(WARNINGS) $(LIBRARY_CFLAGS) $(call arithmetic_flags,double) \
             -isystem tests/code/subjects/mkl/include
# The analyser's own shallow limit on the paths of one function, which keeps CI within its time.
TIDY_FLAGS += -Xclang -analyzer-config -Xclang max-nodes=75000
TIDY_TARGETS := $(addprefix tidy/,$(filter %.c,$(FILES)))

.PHONY: lint format $(TIDY_TARGETS)
lint: $(TIDY_TARGETS) | packages-lint
	@clang-format --dry-run --Werror $(FILES)
	@shellcheck $(SCRIPTS)
	@scripts/check-layers

$(TIDY_TARGETS): tidy/%: | packages-build packages-test packages-lint packages-bench packages-arb packages-peers packages-trap
	$(call say,TIDY,$*)clang-tidy --quiet $* -- $(TIDY_FLAGS) -fno-caret-diagnostics

format: | packages-lint
	@clang-format -i $(FILES)
