# The board at its pins. The FPGA in it is the RTL or the netlist.
$(eval $(call model,ulx3s_bench))
$(BUILD)/model/ulx3s_bench.h: VERILATOR_FLAGS += --x-initial unique

$(BUILD)/lib/board.a: $(call host_objects,$(wildcard sim/board/*.c sim/board/netlist/*.c))
BOARD_RTL := $(call host_objects,sim/board/rtl/fpga_rtl.c) $(BUILD)/model/ulx3s_bench.a
