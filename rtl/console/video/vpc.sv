`include "clocked.svh"

// The HuC6202 video priority controller, which joins a SuperGrafx's two pictures. Two windows,
// each reaching from the left edge, divide a line into up to four regions with a rule each.
module vpc (
    input  logic       clk_i,
    input  logic       rst_i,
    input  logic       present_i,       // if not, the first VDC's picture goes straight through

    input  logic       bus_tick_i,      // an access to any video chip ends, or reset
    input  logic       select_i,
    input  logic       write_i,
    input  logic [2:0] addr_i,
    input  logic [7:0] wdata_i,
    output logic [7:0] rdata_o,         // from bus_tick_i on
    output logic       store_second_o,  // ST0, ST1 and ST2 go to the second VDC

    input  logic       dot_tick_i,
    input  logic       line_end_i,
    input  logic [8:0] first_i,
    input  logic [8:0] second_i,
    output logic [8:0] pixel_o
);
  localparam logic [2:0] PRIORITY_LOW = 3'(pce_regs::VPC_PRIORITY_LOW);
  localparam logic [2:0] PRIORITY_HIGH = 3'(pce_regs::VPC_PRIORITY_HIGH);
  localparam logic [2:0] WINDOW1_LOW = 3'(pce_regs::VPC_WINDOW1_LOW);
  localparam logic [2:0] WINDOW1_HIGH = 3'(pce_regs::VPC_WINDOW1_HIGH);
  localparam logic [2:0] WINDOW2_LOW = 3'(pce_regs::VPC_WINDOW2_LOW);
  localparam logic [2:0] WINDOW2_HIGH = 3'(pce_regs::VPC_WINDOW2_HIGH);
  localparam logic [2:0] STORE_TARGET = 3'(pce_regs::VPC_STORE_TARGET);

  // The first VDC is in front, with at most one exception: a layer of the second over one of its.
  localparam logic [1:0] SPRITES_OVER_BACKGROUND = 2'd1;
  localparam logic [1:0] BACKGROUND_OVER_SPRITES = 2'd2;

  typedef struct packed {
    logic [1:0] exception;
    logic       show_second;
    logic       show_first;
  } rule_t;

  logic [15:0] rules_q;  // from the top: in neither window, in 1 only, in 2 only, in both
  logic [9:0] window1_q, window2_q;
  logic [9:0] x_q;       // 64 at the first pixel of the usual 256-dot screen

  `ALWAYS_FF_IF(clk_i, bus_tick_i) begin
    if (rst_i) begin
      rules_q <= 16'h1111;
      window1_q <= '0;
      window2_q <= '0;
      store_second_o <= 1'b0;
    end else if (select_i && write_i) begin
      case (addr_i)
        PRIORITY_LOW: rules_q[7:0] <= wdata_i;
        PRIORITY_HIGH: rules_q[15:8] <= wdata_i;
        WINDOW1_LOW: window1_q[7:0] <= wdata_i;
        WINDOW1_HIGH: window1_q[9:8] <= wdata_i[1:0];
        WINDOW2_LOW: window2_q[7:0] <= wdata_i;
        WINDOW2_HIGH: window2_q[9:8] <= wdata_i[1:0];
        STORE_TARGET: store_second_o <= wdata_i[0];
        default: ;
      endcase
    end else if (select_i) begin
      case (addr_i)
        PRIORITY_LOW: rdata_o <= rules_q[7:0];
        PRIORITY_HIGH: rdata_o <= rules_q[15:8];
        WINDOW1_LOW: rdata_o <= window1_q[7:0];
        WINDOW1_HIGH: rdata_o <= 8'(window1_q[9:8]);
        WINDOW2_LOW: rdata_o <= window2_q[7:0];
        WINDOW2_HIGH: rdata_o <= 8'(window2_q[9:8]);
        default: rdata_o <= 8'h00;
      endcase
    end
  end

  function automatic logic second_wins(input logic [1:0] exception);
    // Behind a transparent pixel even the second VDC's border colour shows.
    if (first_i[3:0] == '0) second_wins = 1'b1;
    else if (second_i[3:0] == '0) second_wins = 1'b0;
    else if (first_i[8]) second_wins = !second_i[8] && exception == BACKGROUND_OVER_SPRITES;
    else second_wins = second_i[8] && exception == SPRITES_OVER_BACKGROUND;
  endfunction

  `ALWAYS_FF_IF(clk_i, dot_tick_i) begin : mix
    rule_t rule;
    if (!present_i) begin
      pixel_o <= first_i;
    end else begin
      rule = rules_q[{x_q >= window2_q, x_q >= window1_q, 2'b0}+:4];
      if (rule.show_second && (!rule.show_first || second_wins(rule.exception)))
        pixel_o <= second_i;
      else if (rule.show_first) pixel_o <= first_i;
      else pixel_o <= vdc_pkg::PIXEL_BACKDROP;
      x_q <= line_end_i ? '1 : x_q + 10'd1;
    end
  end
endmodule
