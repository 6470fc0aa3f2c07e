`include "clocked.svh"

// The register select and the registers that only the CPU changes. A write lands at once.
// Parts that keep a register of their own take each write from last_write_o, on the dot clock.
// They miss none: the CPU's writes are at least 6 clocks apart, and a dot lasts at most 5.
module vdc_registers (
    input  logic                  clk_i,
    input  logic                  rst_i,
    input  logic                  bus_tick_i,
    input  logic                  select_i,        // with bus_tick_i
    input  logic                  write_i,
    input  logic [1:0]            addr_i,
    input  logic [7:0]            wdata_i,
    output logic [4:0]            selected_o,
    output logic                  write_toggle_o,  // changes with each write
    output vdc_pkg::write_t       last_write_o,
    output vdc_pkg::events_t      irq_enables_o,
    output vdc_pkg::layers_t      layers_o,
    output vdc_pkg::layers_t      layers_early_o,  // a clock sooner
    output logic [1:0]            address_step_o,
    output logic [9:0]            raster_compare_o,
    output logic [9:0]            scroll_x_o,
    output logic [8:0]            scroll_y_o,
    output vdc_pkg::line_setup_t  line_setup_o,
    output vdc_pkg::frame_setup_t frame_setup_o,
    output vdc_pkg::dma_mode_t    dma_mode_o,
    output logic [15:0]           satb_source_o
);
  localparam logic LOW = 1'b0, HIGH = 1'b1;

  // The chip's power-on values are unknown. These give a steady 256 x 240 raster.
  localparam logic [26:0] LINE_AT_RESET = {1'b0, 7'd4, 7'd31, 7'd2, 5'd2};
  localparam logic [36:0] FRAME_AT_RESET = {7'd0, 8'd4, 9'd239, 8'd13, 5'd2};

  `ALWAYS_FF_IF(clk_i, bus_tick_i) begin
    if (rst_i) begin
      selected_o <= '0;
      write_toggle_o <= 1'b0;
      last_write_o <= '0;
      irq_enables_o <= '0;
      layers_o <= '0;
      address_step_o <= '0;
      raster_compare_o <= '0;
      scroll_x_o <= '0;
      scroll_y_o <= '0;
      line_setup_o <= LINE_AT_RESET;
      frame_setup_o <= FRAME_AT_RESET;
      dma_mode_o <= '0;
      satb_source_o <= '0;
    end else if (select_i && write_i && addr_i == 2'd0) begin
      selected_o <= wdata_i[4:0];
    end else if (select_i && write_i && addr_i[1]) begin
      write_toggle_o <= !write_toggle_o;
      last_write_o <= {selected_o, addr_i[0], wdata_i};
      case ({selected_o, addr_i[0]})
        {pce_regs::VDC_CR, LOW}: begin
          layers_o <= wdata_i[7:6];
          irq_enables_o.vblank <= wdata_i[3];
          irq_enables_o.raster <= wdata_i[2];
          irq_enables_o.overflow <= wdata_i[1];
          irq_enables_o.collision <= wdata_i[0];
        end
        {pce_regs::VDC_CR, HIGH}: address_step_o <= wdata_i[4:3];
        {pce_regs::VDC_RCR, LOW}: raster_compare_o[7:0] <= wdata_i;
        {pce_regs::VDC_RCR, HIGH}: raster_compare_o[9:8] <= wdata_i[1:0];
        {pce_regs::VDC_BXR, LOW}: scroll_x_o[7:0] <= wdata_i;
        {pce_regs::VDC_BXR, HIGH}: scroll_x_o[9:8] <= wdata_i[1:0];
        {pce_regs::VDC_BYR, LOW}: scroll_y_o[7:0] <= wdata_i;
        {pce_regs::VDC_BYR, HIGH}: scroll_y_o[8] <= wdata_i[0];
        {pce_regs::VDC_MWR, LOW}: begin
          line_setup_o.high_planes <= wdata_i[7];
          frame_setup_o.memory <= wdata_i[6:0];
        end
        {pce_regs::VDC_HSR, LOW}: line_setup_o.sync <= wdata_i[4:0];
        {pce_regs::VDC_HSR, HIGH}: line_setup_o.start <= wdata_i[6:0];
        {pce_regs::VDC_HDR, LOW}: line_setup_o.display <= wdata_i[6:0];
        {pce_regs::VDC_HDR, HIGH}: line_setup_o.finish <= wdata_i[6:0];
        {pce_regs::VDC_VPR, LOW}: frame_setup_o.sync <= wdata_i[4:0];
        {pce_regs::VDC_VPR, HIGH}: frame_setup_o.start <= wdata_i;
        {pce_regs::VDC_VDW, LOW}: frame_setup_o.display[7:0] <= wdata_i;
        {pce_regs::VDC_VDW, HIGH}: frame_setup_o.display[8] <= wdata_i[0];
        {pce_regs::VDC_VCR, LOW}: frame_setup_o.finish <= wdata_i;
        {pce_regs::VDC_DCR, LOW}: begin
          dma_mode_o <= wdata_i[4:2];
          irq_enables_o.copy_done <= wdata_i[1];
          irq_enables_o.satb_done <= wdata_i[0];
        end
        {pce_regs::VDC_DVSSR, LOW}: satb_source_o[7:0] <= wdata_i;
        {pce_regs::VDC_DVSSR, HIGH}: satb_source_o[15:8] <= wdata_i;
        default: ;
      endcase
    end
  end

  // A real console takes a write to CR one cycle later than one to BYR at 7 MHz, and at the same
  // cycle at the other dot clocks. One master clock more gives all three.
  assign layers_early_o =
      bus_tick_i && select_i && {write_i, addr_i, selected_o} == {1'b1, 2'd2, pce_regs::VDC_CR}
      ? wdata_i[7:6] : layers_o;
endmodule
