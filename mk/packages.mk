# packages-GROUP installs the Debian packages of that group in scripts/packages.txt, if any is
# missing. INSTALL_PACKAGES=no only lists them.
INSTALL_PACKAGES ?= yes
PACKAGE_GROUPS := $(sort $(shell sed -n 's/^\([a-z]*\) .*/\1/p' scripts/packages.txt))

.PHONY: $(PACKAGE_GROUPS:%=packages-%)
$(PACKAGE_GROUPS:%=packages-%): packages-%:
	@INSTALL_PACKAGES=$(INSTALL_PACKAGES) CC='$(CC)' scripts/install-packages $*
