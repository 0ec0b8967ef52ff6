# packages-GROUP installs the Debian packages of that group in scripts/packages.txt, if any is
# missing. INSTALL_PACKAGES=no only lists them.
INSTALL_PACKAGES ?= yes
PACKAGE_GROUPS := build code trap report prove test lint bench fuzz deb

.PHONY: $(PACKAGE_GROUPS:%=packages-%)
$(PACKAGE_GROUPS:%=packages-%): packages-%:
	@INSTALL_PACKAGES=$(INSTALL_PACKAGES) scripts/install-packages $*
