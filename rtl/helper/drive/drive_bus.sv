`include "clocked.svh"

// Runs one step of a bus transaction: waits, sets the phase lines, then moves some bytes with
// REQ and ACK. The wait counts from the end of the last step or from SEL, which hides the time
// that the firmware took to answer. Both paces must be at least 8 clocks, to fetch the byte.
module drive_bus (
    input  logic        clk_i,
    input  logic        rst_i,
    input  logic        enable_i,  // high with working_o, at due_o, with an access and in reset
    output logic        working_o,
    output logic [23:0] due_o,     // set at least two clocks ahead
    input  logic [23:0] now_i,

    input  logic             write_i,
    input  logic [ 7:0]      reg_addr_i,
    input  logic [31:0]      reg_wdata_i,
    input  logic             clear_events_i,
    output logic             step_done_o,
    output logic             selected_o,
    output logic [ 7:0]      select_id_o,
    output logic             was_reset_o,
    output logic [11:0][7:0] received_o,

    input  logic        stream_taken_i,  // this clock's read is another's
    output logic [15:2] stream_addr_o,
    input  logic [31:0] stream_rdata_i,

    input  logic       sel_i,
    input  logic       ack_i,
    input  logic       reset_i,
    input  logic [7:0] data_i,
    output logic       bsy_o,
    output logic       req_o,
    output logic       msg_o,
    output logic       cd_o,
    output logic       io_o,
    output logic [7:0] data_o    // zero between steps
);

  typedef enum logic [2:0] {
    IDLE,
    DELAY,    // until the lines change
    FETCH,
    LOAD,
    PACE,     // until REQ rises
    OFFER,    // until ACK rises
    HOLD,     // until REQ falls
    RELEASE   // until ACK falls
  } state_e;

  state_e state_q;
  logic [23:0] due_q, last_event_q;
  logic [15:0] addr_q, setup_q, gap_q;
  logic [11:0] remaining_q;
  logic [3:0] lines_q, next_lines_q, received_count_q;
  logic sel_q, ack_q, reset_q;

  logic fetching, host_changed;
  assign fetching = state_q == FETCH || state_q == LOAD;
  assign host_changed = sel_i != sel_q || ack_i != ack_q || reset_i != reset_q;
  assign working_o = fetching || host_changed;
  assign due_o = due_q;
  assign stream_addr_o = addr_q[15:2];

  assign req_o = state_q == OFFER || state_q == HOLD;
  assign bsy_o = |(lines_q & drive_regs::DRIVE_LINE_BSY);
  assign msg_o = |(lines_q & drive_regs::DRIVE_LINE_MSG);
  assign cd_o = |(lines_q & drive_regs::DRIVE_LINE_CD);
  assign io_o = |(lines_q & drive_regs::DRIVE_LINE_IO);

  task automatic next_byte_after(input logic [15:0] pace);
    if (remaining_q == '0) begin
      state_q <= IDLE;
      data_o <= '0;
      step_done_o <= 1'b1;
      last_event_q <= now_i;
    end else begin
      state_q <= FETCH;
      due_q <= now_i + 24'(pace);
      remaining_q <= remaining_q - 1'b1;
    end
  endtask

  task automatic run_step();
    case (state_q)
      IDLE: ;
      DELAY:
      if (now_i == due_q) begin
        lines_q <= next_lines_q;
        next_byte_after(setup_q);
      end
      FETCH: if (!stream_taken_i) state_q <= LOAD;
      LOAD: begin
        data_o  <= io_o ? stream_rdata_i[8*addr_q[1:0]+:8] : '0;
        addr_q  <= addr_q + 1'b1;
        state_q <= PACE;
      end
      PACE: if (now_i == due_q) state_q <= OFFER;
      OFFER:
      if (ack_i && !ack_q) begin
        if (received_count_q != drive_regs::DRIVE_RECEIVED_BYTES) begin
          for (int i = 0; i < $size(received_o); i++)
            if (received_count_q == 4'(i)) received_o[i] <= data_i;
          received_count_q <= received_count_q + 1'b1;
        end
        due_q   <= now_i + 24'(drive_regs::DRIVE_REQ_HOLD);
        state_q <= HOLD;
      end
      HOLD:
      if (now_i == due_q) begin
        if (ack_i) state_q <= RELEASE;
        else next_byte_after(gap_q);
      end
      RELEASE: if (!ack_i) next_byte_after(gap_q);
    endcase
  endtask

  task automatic cancel_step();
    state_q <= IDLE;
    step_done_o <= 1'b0;
  endtask

  task automatic start_step(input logic [23:0] delay);
    logic [23:0] soonest;
    soonest = now_i + 24'd2;
    next_lines_q <= reg_wdata_i[drive_regs::DRIVE_LINES_SHIFT+:4];
    due_q <= soonest - last_event_q < delay ? last_event_q + delay : soonest;
    received_count_q <= '0;
    state_q <= DELAY;
  endtask

  `ALWAYS_FF_IF(clk_i, enable_i) begin
    {sel_q, ack_q, reset_q} <= {sel_i, ack_i, reset_i};
    if (clear_events_i) {step_done_o, selected_o, was_reset_o} <= '0;

    run_step();

    if (sel_i && !sel_q) begin
      selected_o   <= 1'b1;
      select_id_o  <= data_i;
      last_event_q <= now_i;
    end

    if (write_i) begin
      case (reg_addr_i)
        drive_regs::DRIVE_STEP_BYTES: begin
          addr_q <= reg_wdata_i[15:0];
          remaining_q <= reg_wdata_i[drive_regs::DRIVE_COUNT_SHIFT+:12];
          cancel_step();
        end
        drive_regs::DRIVE_STEP_PACE: begin
          setup_q <= reg_wdata_i[15:0];
          gap_q   <= reg_wdata_i[drive_regs::DRIVE_GAP_SHIFT+:16];
        end
        // A step that was planned before a reset must not take the bus after it.
        drive_regs::DRIVE_STEP_START: if (!was_reset_o) start_step(reg_wdata_i[23:0]);
        default: ;
      endcase
    end

    if (reset_i || rst_i) begin
      cancel_step();
      {lines_q, data_o, selected_o} <= '0;
      if (!reset_q) was_reset_o <= 1'b1;
    end
    if (rst_i) {was_reset_o, select_id_o, last_event_q, due_q} <= '0;
  end

endmodule
