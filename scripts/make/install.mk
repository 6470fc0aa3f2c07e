# `make install`, and what `make dist` hands to other people.
PREFIX := /usr/local
VERSION := $(shell sed -n 's/.*RONDO_VERSION "\(.*\)"/\1/p' firmware/helper/version.h)
DIST := $(BUILD)/dist
MAN_PAGE := $(BUILD)/man/rondo.1
CARD := $(BUILD)/card
NOTICES := $(BUILD)/notices
PRODUCTS += $(MAN_PAGE)

$(MAN_PAGE): docs/rondo.1.in scripts/man_page.py $(RONDO)
	$(call step,MAN)
	$(PYTHON) scripts/man_page.py $(RONDO) $< >$@

$(NOTICES)/%.txt: scripts/notices.sh LICENSE | $(READY)/build
	$(call step,NOTICES)
	scripts/notices.sh $(TOOLS) $* >$@

INSTALLED := $(RONDO) $(BIOS_ROM) $(DEMO_DISC) $(DISC_LIBRARY) $(MAN_PAGE) $(NOTICES)/program.txt

.PHONY: install uninstall dist deb source-archive
# The folder travels in the environment, so that no character in it means anything to the shell.
install uninstall: export RONDO_ROOT = $(DESTDIR)$(PREFIX)
install: $(INSTALLED)
	scripts/install.sh $(BUILD) "$$RONDO_ROOT"
	echo "Installed in $$RONDO_ROOT."

uninstall:
	cd "$$RONDO_ROOT" && rm -rf bin/rondo share/rondo share/doc/rondo share/man/man1/rondo.1

DEBIAN_PACKAGE := $(DIST)/rondo_$(VERSION)_amd64.deb
deb: $(DEBIAN_PACKAGE)
$(DEBIAN_PACKAGE): $(INSTALLED) $(wildcard docs/*) scripts/install.sh scripts/debian_package.sh | $(READY)/dist
	$(call step,DEB)
	scripts/debian_package.sh $(BUILD) $(VERSION) $@

# Of the last commit.
source-archive: | $(READY)/dist
	mkdir -p $(DIST)
	git archive --prefix=rondo-$(VERSION)/ -o $(DIST)/rondo-$(VERSION).tar.gz HEAD

# Packs the prerequisites into one folder, with the notices as LICENCES.txt.
define pack
$(call step,ZIP)
rm -rf $(basename $@) $@
mkdir $(basename $@)
cp $(filter-out $(NOTICES)/%,$^) $(basename $@)
cp $(filter $(NOTICES)/%,$^) $(basename $@)/LICENCES.txt
$(PYTHON) -m zipfile -c $@ $(basename $@)
rm -r $(basename $@)
endef

$(DIST)/rondo-bios-$(VERSION).zip: $(BIOS_ROM) docs/bios.md $(NOTICES)/bios.txt
	$(pack)

$(DIST)/rondo-ulx3s-$(VERSION).zip: $(ULX3S)/rondo.bit $(FLASH_CONTENTS) docs/board.md $(NOTICES)/board.txt
	$(pack)

# To be unpacked at the top of an SD card.
$(DIST)/rondo-card-$(VERSION).zip: $(FLASH_CONTENTS) $(DEMO_DISC) $(NOTICES)/board.txt
	$(call step,ZIP)
	rm -rf $(CARD) $@
	install -D -m 644 -t $(CARD)/rondo $(ULX3S)/rondo.fw $(ULX3S)/bios.fw
	install -D -m 644 -t $(CARD)/games $(DEMO_DISC) $(DEMO_DISC:.cue=.bin)
	cp $(NOTICES)/board.txt $(CARD)/rondo/LICENCES.txt
	$(PYTHON) -m zipfile -c $@ $(CARD)/rondo $(CARD)/games

dist: deb source-archive $(foreach part,bios ulx3s card,$(DIST)/rondo-$(part)-$(VERSION).zip)
