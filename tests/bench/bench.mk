BUSY_SCENE := $(BUILD)/tests/bench/cards/busy.pce

.PHONY: profile
profile: $(RONDO) $(BUSY_SCENE) | $(READY)/check
	$(PYTHON) scripts/profile_model.py $(PROFILE) -- $(RONDO) run $(BUSY_SCENE)
