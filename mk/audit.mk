# `make audit` writes results/. `make check-results` fails if that is not what the code produces.
RESULTS ?= results

.PHONY: audit check-results
audit: all | packages-audit
	$(BUILD)/flopcheck audit $(AUDIT_FLAGS) -o $(RESULTS)

check-results: all | packages-audit
	rm -rf $(BUILD)/results
	$(BUILD)/flopcheck audit $(AUDIT_FLAGS) -o $(BUILD)/results
	@diff -ru $(RESULTS) $(BUILD)/results >$(BUILD)/results.diff || { \
	    cut -c1-160 $(BUILD)/results.diff | head -n 60; \
	    echo "$(RESULTS)/ is not what the code produces: run make audit, and commit it." >&2; false; }
