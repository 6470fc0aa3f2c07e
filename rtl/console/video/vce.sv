`include "clocked.svh"

// The HuC6260 video colour encoder: it times the picture and turns pixels into colours.
module vce (
    input  logic       clk_i,
    input  logic       rst_i,
    input  logic       resting_i,      // see console

    input  logic       bus_tick_i,     // an access to any video chip ends, or reset
    input  logic       select_i,
    input  logic       write_i,
    input  logic [2:0] addr_i,
    input  logic [7:0] wdata_i,
    output logic [7:0] rdata_o,        // from bus_tick_i on

    output logic       dot_tick_o,     // these three are as vce_timing's
    output logic       line_end_o,
    output logic       frame_start_o,
    input  logic [8:0] pixel_i,

    output logic [8:0] color_o,
    output logic       mono_o,
    output logic [1:0] dot_clock_o,
    output logic       hsync_o,
    output logic       vsync_o,
    output logic       visible_o
);
  localparam logic [2:0] CONTROL = 3'(pce_regs::VCE_CONTROL);
  localparam logic [2:0] ADDRESS_LOW = 3'(pce_regs::VCE_ADDRESS_LOW);
  localparam logic [2:0] ADDRESS_HIGH = 3'(pce_regs::VCE_ADDRESS_HIGH);
  localparam logic [2:0] COLOR_LOW = 3'(pce_regs::VCE_COLOR_LOW);
  localparam logic [2:0] COLOR_HIGH = 3'(pce_regs::VCE_COLOR_HIGH);

  logic [8:0] colors[512];
  logic [8:0] address_q, read_color_q;
  logic [2:0] read_offset_q;
  logic [1:0] dot_clock_q;
  logic extra_line_q;
  logic table_used_q, table_use_seen_q;  // toggles

  // The real table powers up mostly ones, and a game shows an entry that it never wrote.
  initial for (int i = 0; i < 512; i++) colors[i] = '1;

  vce_timing timing (
      .clk_i, .rst_i, .resting_i, .dot_tick_o, .dot_clock_o, .line_end_o, .frame_start_o,
      .hsync_o, .vsync_o, .visible_o,
      .dot_clock_i (dot_clock_q),
      .extra_line_i(extra_line_q)
  );

  `ALWAYS_FF_IF(clk_i, bus_tick_i) begin
    if (rst_i) begin
      {mono_o, extra_line_q, dot_clock_q} <= '0;
      address_q <= '0;
      table_used_q <= 1'b0;
    end else if (select_i) begin
      read_offset_q <= addr_i;
      read_color_q <= colors[address_q];
      if (addr_i == COLOR_LOW || addr_i == COLOR_HIGH) table_used_q <= !table_used_q;
      if (addr_i == COLOR_HIGH) address_q <= address_q + 9'd1;
      if (write_i) begin
        case (addr_i)
          CONTROL: {mono_o, extra_line_q, dot_clock_q} <= {wdata_i[7], wdata_i[2:0]};
          ADDRESS_LOW: address_q[7:0] <= wdata_i;
          ADDRESS_HIGH: address_q[8] <= wdata_i[0];
          COLOR_LOW: colors[address_q][7:0] <= wdata_i;
          COLOR_HIGH: colors[address_q][8] <= wdata_i[0];
          default: ;
        endcase
      end
    end
  end

  assign rdata_o = read_offset_q == COLOR_LOW ? read_color_q[7:0]
                 : {7'h7F, read_color_q[8] || read_offset_q != COLOR_HIGH};

  // The real table has one port: while the CPU has it, the previous colour stays on the screen.
  `ALWAYS_FF_IF(clk_i, dot_tick_o) begin
    if (table_used_q == table_use_seen_q) color_o <= colors[pixel_i];
    else table_use_seen_q <= table_used_q;
  end
endmodule
