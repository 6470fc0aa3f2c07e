# Verilated models with a C binding. With PLAIN=1 they have none of our shortcuts: the RTL is in the
# form that Yosys reads, and Verilator's code runs as it was written.
RTL_PACKAGES := $(REGISTER_MAPS) $(filter rtl/%_pkg.sv,$(SOURCES))
RTL_MODULES := $(filter-out $(RTL_PACKAGES),$(filter rtl/%.sv,$(SOURCES)))
VERILATOR_INPUTS = --quiet -Irtl $(addprefix -y ,$(sort $(dir $(filter %.sv,$(SOURCES))))) \
    scripts/verilator.vlt $(RTL_PACKAGES) -v $(VEXRISCV)
VERILATOR_FLAGS := --cc -O3 --inline-mult 0 --x-assign fast --x-initial fast --no-assert \
    --output-split 0 -fno-split -fno-table --no-timing $(if $(PLAIN),,-DRONDO_EVENT_IFF)
MODEL_CXXFLAGS := -std=c++17 -w -faligned-new -DVL_NO_LEGACY -isystem $(VERILATOR_ROOT)/include \
    -isystem $(VERILATOR_ROOT)/include/vltstd
MODEL_OPTIMISE := -O1
MODEL_RUNTIME := $(BUILD)/model/runtime.a

BINDER := $(wildcard scripts/model/*.py)
module_file = $(filter %/$1.sv,$(SOURCES))

# $(eval $(call model,TOP[,FIELD=instance.path.signal ...[,USUAL]])) makes build/model/TOP.a and TOP.h.
# Each FIELD shows an inner signal or memory to C beside the ports. Further options of
# bind_model.py may follow the fields. USUAL is a list for usual_case.py.
define model
$(BUILD)/model/$1.h: $(call module_file,$1) $(BINDER) $3 | $(VEXRISCV)
	$$(call step,VERILATE)
	rm -rf $(BUILD)/model/$1 $$@
	$(VERILATOR) $$(VERILATOR_INPUTS) $$(VERILATOR_FLAGS) --Mdir $(BUILD)/model/$1 --top $1 $$<
	$(if $(PLAIN),,$(PYTHON) scripts/model/drop_shadows.py $(BUILD)/model/$1)
	$(if $(PLAIN),,$(if $3,$(PYTHON) scripts/model/usual_case.py $(BUILD)/model $1 $3))
	$(PYTHON) scripts/model/bind_model.py $(BUILD)/model $1 $(if $(PLAIN),--plain) --expose $2 -- $(CXX) $(MODEL_CXXFLAGS)
endef

$(BUILD)/model/%.a: $(BUILD)/model/%/fast.o $(BUILD)/model/%/slow.o
	rm -f $@
	ar rcs $@ $^

$(BUILD)/model/%/fast.o: $(BUILD)/model/%.h
	$(call step,CXX)
	$(CXX) $(MODEL_CXXFLAGS) $(MODEL_OPTIMISE) -c $(@:.o=.cpp) -o $@

$(BUILD)/model/%/slow.o: $(BUILD)/model/%.h
	$(CXX) $(MODEL_CXXFLAGS) -c $(@:.o=.cpp) -o $@

$(MODEL_RUNTIME): $(addprefix $(BUILD)/model/,verilated.o verilated_threads.o)
	ar rcs $@ $^

$(addprefix $(BUILD)/model/,verilated.o verilated_threads.o verilated_cov.o): | $(READY)/build
	$(call step,CXX)
	$(CXX) $(MODEL_CXXFLAGS) -c $(VERILATOR_ROOT)/include/$(@F:.o=.cpp) -o $@

# A folder whose C names "model/TOP.h" needs that model before it can be compiled or linted.
MODEL_USES := $(shell grep -rEo --include='*.[ch]' 'include "model/[a-z0-9_]+' sim tests | \
    sed -E 's|/[^/]*:.*/|:|' | sort -u)
models_used_in = $(patsubst $1:%,$(BUILD)/model/%,$(filter $1:%,$(MODEL_USES)))
model_headers_for = $(addsuffix .h,$(call models_used_in,$(patsubst %/,%,$(dir $1))))

$(foreach file,$(filter sim/%.c tests/%.c,$(SOURCES)),$(eval \
    $(call host_objects,$(file)) $(call sanitized_objects,$(file)): | $(call model_headers_for,$(file))))
