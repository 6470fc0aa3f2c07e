`include "clocked.svh"

// The small things of a board: LEDs, options, two I2C lines, and a square wave for the menu.
module helper_panel (
    input logic clk_i,
    input logic rst_i,
    input logic enable_i,  // high at least with rst_i, access_i and tick_i
    input logic tick_i,

    input  logic        access_i,
    input  logic        write_i,
    input  logic [ 7:0] addr_i,
    input  logic [23:0] wdata_i,
    output logic [ 1:0] rdata_o,

    output logic [7:0] leds_o,
    output logic       dvi_o,
    output logic       composite_o,
    output logic       overlay_o,

    output logic i2c_scl_o,  // 0 pulls the line low
    output logic i2c_sda_o,
    input  logic i2c_scl_i,
    input  logic i2c_sda_i,

    output logic signed [8:0] tone_o
);
  // A half period is counted in units of 16 clocks, and what a tick leaves over is kept.
  localparam logic [16:0] TICK_UNITS = 17'(helper_regs::HELPER_TICK_CLOCKS) / 17'd16;

  logic [15:0] period_q, phase_q;
  logic [7:0] volume_q;

  `ALWAYS_FF_IF(clk_i, enable_i) begin : registers
    logic [16:0] phase;
    if (tick_i && volume_q != '0) begin
      phase = 17'(phase_q) + TICK_UNITS;
      if (phase >= 17'(period_q)) begin
        phase = phase - 17'(period_q);
        tone_o <= tone_o > 0 ? -9'(volume_q) : 9'(volume_q);
      end
      phase_q <= phase[15:0];
    end

    if (access_i) begin
      rdata_o <= {i2c_sda_i, i2c_scl_i};
      if (write_i)
        case (addr_i)
          helper_regs::PANEL_LEDS: leds_o <= wdata_i[7:0];
          helper_regs::PANEL_OPTIONS: {composite_o, dvi_o} <= wdata_i[1:0];
          helper_regs::PANEL_I2C: {i2c_sda_o, i2c_scl_o} <= wdata_i[1:0];
          helper_regs::PANEL_TONE: {volume_q, period_q, phase_q, tone_o} <= {wdata_i, 25'd0};
          helper_regs::PANEL_OVERLAY: overlay_o <= wdata_i[0];
          default: ;
        endcase
    end

    if (rst_i) begin
      {leds_o, composite_o, dvi_o, overlay_o, volume_q, tone_o} <= '0;
      {i2c_sda_o, i2c_scl_o} <= '1;
    end
  end
endmodule
