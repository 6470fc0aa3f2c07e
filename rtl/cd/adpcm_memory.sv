`include "clocked.svh"

// ADPCM RAM with its pointers and buffers. An access waits for a slot, and one that comes while
// the last is still waiting is lost.
//
// Of the clocks after a slot, reading has the first, writing ends in the second and playback has
// the third, so no two ever move the read pointer or the length at once.
module adpcm_memory (
    input  logic                     clk_i,
    input  logic                     clear_i,
    input  logic                     wake_i,
    output logic                     working_o,
    input  cd_pkg::slot_phase_t      phase_i,
    input  logic [15:0]              latch_i,
    input  cd_pkg::pointer_control_t read_control_i,
    input  cd_pkg::pointer_control_t write_control_i,
    input  logic                     read_i,    // refill the read buffer
    output logic [ 7:0]              read_buffer_o,
    output logic                     read_busy_o,
    output logic                     read_done_o,
    input  logic                     write_i,
    input  logic [ 7:0]              wdata_i,
    output logic                     write_busy_o,
    output logic                     write_done_o,
    output logic [ 3:0]              nibble_o,  // at the read pointer
    input  logic                     nibble_played_i
);
  // A request that comes later in a slot than this waits one slot more. That makes the longest
  // read 30 processor cycles and the longest write 22, as measured with HuC's ADPCM test.
  localparam cd_pkg::slot_phase_t READ_DEADLINE = 23;
  localparam cd_pkg::slot_phase_t WRITE_DEADLINE = 11;

  logic [1:0] read_slots_q, write_slots_q;
  logic fetch_q, store_high_q, store_low_q;
  logic [7:0] write_buffer_q;

  assign read_busy_o = read_slots_q != 0 || fetch_q;
  assign read_done_o = read_slots_q == 0 && fetch_q;
  assign write_busy_o = write_slots_q != 0 || store_high_q || store_low_q;
  assign write_done_o = store_low_q;
  assign working_o = fetch_q || store_high_q || store_low_q;

  `ALWAYS_FF_IF(clk_i, wake_i) begin
    fetch_q <= 0;
    if (fetch_q) read_buffer_o <= {read_buffer_o[3:0], nibble_o};
    if (!read_busy_o) begin
      if (read_i) read_slots_q <= phase_i <= READ_DEADLINE ? 2 : 3;
    end else if (phase_i == 0) begin
      read_slots_q <= read_slots_q - 1;
      fetch_q <= read_slots_q <= 2;
    end

    store_high_q <= 0;
    store_low_q  <= store_high_q;
    if (!write_busy_o) begin
      if (write_i) begin
        write_buffer_q <= wdata_i;
        write_slots_q  <= phase_i <= WRITE_DEADLINE ? 1 : 2;
      end
    end else if (phase_i == 0) begin
      write_slots_q <= write_slots_q - 1;
      store_high_q  <= write_slots_q == 1;
    end

    if (clear_i) begin
      read_slots_q <= '0;
      write_slots_q <= '0;
      fetch_q <= 0;
      store_high_q <= 0;
      store_low_q <= 0;
      read_buffer_o <= '0;
    end
  end

  logic [16:0] read_addr, write_addr;

  adpcm_pointer read_pointer (
      .clk_i,
      .clear_i,
      .wake_i,
      .control_i    (read_control_i),
      .latch_i,
      .access_i     (fetch_q),
      .played_i     (nibble_played_i),
      .nibble_addr_o(read_addr)
  );

  adpcm_pointer write_pointer (
      .clk_i,
      .clear_i,
      .wake_i,
      .control_i    (write_control_i),
      .latch_i,
      .access_i     (store_high_q || store_low_q),
      .played_i     (1'b0),
      .nibble_addr_o(write_addr)
  );

  adpcm_ram adpcm_ram (
      .clk_i,
      .wake_i,
      .read_addr_i (read_addr),
      .rdata_o     (nibble_o),
      .write_i     (store_high_q || store_low_q),
      .write_addr_i(write_addr),
      .wdata_i     (store_high_q ? write_buffer_q[7:4] : write_buffer_q[3:0])
  );
endmodule
