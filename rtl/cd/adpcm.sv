`include "clocked.svh"

// The ADPCM block: its registers, $1808 to $180E, and the parts that they control.
module adpcm (
    input  logic                clk_i,
    input  logic                rst_i,
    input  logic                wake_i,
    output logic                working_o,
    output logic                timing_o,
    input  cd_pkg::slot_phase_t phase_i,
    input  logic                read_i,
    input  logic                write_i,
    input  logic        [12:0]  offset_i,
    input  logic        [ 7:0]  wdata_i,
    output logic        [ 7:0]  rdata_o,      // combinational from offset_i
    output logic                end_flag_o,
    output logic                half_flag_o,
    input  logic                data_flag_i,  // the drive has a sector on offer
    output logic                dma_ready_o,
    input  logic                dma_byte_i,
    input  logic        [ 7:0]  dma_data_i,
    output logic signed [15:0]  level_o
);
  cd_pkg::adpcm_control_t control_q;
  logic [15:0] latch_q;
  logic [ 7:0] rate_q;
  logic dma_continuous_q, dma_sector_q, dma_sector;
  logic written_q, data_read_q, data_written_q;  // the parts follow an access one clock later
  logic clear;

  assign clear = rst_i || control_q.reset;
  assign dma_sector = dma_sector_q && data_flag_i;

  `ALWAYS_FF_IF(clk_i, wake_i) begin
    written_q <= 0;
    data_written_q <= 0;
    data_read_q <= read_i && offset_i == cd_regs::ADPCM_DATA;
    dma_sector_q <= dma_sector;
    if (rst_i) begin
      control_q <= '0;
      latch_q <= '0;
      rate_q <= '0;
      dma_continuous_q <= 0;
    end else if (write_i) begin
      case (offset_i)
        cd_regs::ADPCM_LATCH_LOW: {written_q, latch_q[7:0]} <= {1'b1, wdata_i};
        cd_regs::ADPCM_LATCH_HIGH: {written_q, latch_q[15:8]} <= {1'b1, wdata_i};
        cd_regs::ADPCM_DATA: data_written_q <= 1;
        cd_regs::ADPCM_CONTROL: {written_q, control_q} <= {1'b1, wdata_i};
        cd_regs::ADPCM_DMA: begin
          dma_continuous_q <= wdata_i[1];
          dma_sector_q <= wdata_i[0] && data_flag_i;
        end
        cd_regs::ADPCM_RATE: {written_q, rate_q} <= {1'b1, wdata_i};
        default: ;
      endcase
    end
  end

  logic [7:0] read_buffer;
  logic [3:0] nibble;
  logic read_busy, write_busy, read_done, write_done, memory_working;
  logic nibble_played, byte_due, running, playing, exhausted, player_working, player_timing;

  adpcm_memory memory (
      .clk_i,
      .clear_i        (clear),
      .wake_i,
      .working_o      (memory_working),
      .phase_i,
      .latch_i        (latch_q),
      .read_control_i (control_q.read_pointer),
      .write_control_i(control_q.write_pointer),
      .read_i         (data_read_q),
      .read_buffer_o  (read_buffer),
      .read_busy_o    (read_busy),
      .read_done_o    (read_done),
      .write_i        (dma_byte_i || data_written_q),
      .wdata_i        (dma_byte_i ? dma_data_i : wdata_i),
      .write_busy_o   (write_busy),
      .write_done_o   (write_done),
      .nibble_o       (nibble),
      .nibble_played_i(nibble_played)
  );

  adpcm_length length (
      .clk_i,
      .clear_i    (clear),
      .wake_i,
      .load_i     (control_q.load_length),
      .latch_i    (latch_q),
      .read_i     (read_done),
      .write_i    (write_done),
      .play_i     (byte_due),
      .exhausted_o(exhausted),
      .end_flag_o,
      .half_flag_o
  );

  assign running = control_q.play && !(control_q.stop_at_end && end_flag_o);

  adpcm_player player (
      .clk_i,
      .rst_i,
      .wake_i,
      .working_o      (player_working),
      .timing_o       (player_timing),
      .phase_i,
      .rate_i         (rate_q[3:0]),
      .run_i          (running),
      .no_more_i      (control_q.stop_at_end && exhausted),
      .byte_due_o     (byte_due),
      .nibble_played_o(nibble_played),
      .playing_o      (playing)
  );

  logic signed [9:0] dac;
  msm5205 decoder (
      .clk_i,
      .clear_i (clear || !running),
      .wake_i,
      .decode_i(nibble_played),
      .nibble_i(nibble),
      .dac_o   (dac)
  );

  assign level_o = running ? {dac, 6'b0} : '0;
  assign dma_ready_o = (dma_continuous_q || dma_sector) && !write_busy;
  assign working_o = written_q || data_read_q || data_written_q || memory_working || player_working;
  assign timing_o = read_busy || write_busy || player_timing;

  assign rdata_o =
      offset_i == cd_regs::ADPCM_DATA ? read_buffer :
      offset_i == cd_regs::ADPCM_DMA ? {6'b0, dma_continuous_q, dma_sector} :
      offset_i == cd_regs::ADPCM_STATUS ? {read_busy, 3'b0, playing, write_busy, 1'b0, end_flag_o} :
      offset_i == cd_regs::ADPCM_CONTROL ? control_q :
      offset_i == cd_regs::ADPCM_RATE ? rate_q : '0;
endmodule
