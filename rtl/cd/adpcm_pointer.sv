`include "clocked.svh"

// A pointer into ADPCM RAM. It counts nibbles, and is clocked by an access or by the fall of its
// clock bit. While its load bit is set, that clock takes the address latch instead.
module adpcm_pointer (
    input  logic                     clk_i,
    input  logic                     clear_i,
    input  logic                     wake_i,
    input  cd_pkg::pointer_control_t control_i,
    input  logic [15:0]              latch_i,
    input  logic                     access_i,
    input  logic                     played_i,  // counts whatever the load bit says
    output logic [16:0]              nibble_addr_o
);
  // Delayed, so that clearing both bits with one write still loads.
  cd_pkg::pointer_control_t control_q;

  `ALWAYS_FF_IF(clk_i, wake_i) begin
    control_q <= control_i;
    if (clear_i) begin
      control_q <= '0;
      nibble_addr_o <= '0;
    end else if (access_i || control_q.clock && !control_i.clock) begin
      nibble_addr_o <= control_q.load ? {latch_i, 1'b0} : nibble_addr_o + 1;
    end else if (played_i) begin
      nibble_addr_o <= nibble_addr_o + 1;
    end
  end
endmodule
