`include "clocked.svh"

// The CPU's way into VRAM: MAWR, MARR, VWR and VRR. One access can be outstanding.
module vdc_cpu_port (
    input  logic        clk_i,
    input  logic        rst_i,
    input  logic        bus_tick_i,
    input  logic        dot_tick_i,
    input  logic        select_i,        // with bus_tick_i
    input  logic        write_i,
    input  logic [1:0]  addr_i,
    input  logic [7:0]  wdata_i,
    input  logic [4:0]  selected_i,
    input  logic [1:0]  address_step_i,
    output logic [15:0] read_buffer_o,
    output logic        busy_o,
    output logic        stall_o,         // the CPU must wait before it touches offset 2 or 3

    output logic        request_o,
    output logic        vram_write_o,
    output logic [15:0] vram_address_o,
    output logic [15:0] vram_wdata_o,
    input  logic        served_i,
    input  logic [15:0] vram_rdata_i
);
  // Dots from the CPU's access until it may take a slot.
  localparam logic [2:0] WRITE_DELAY = 3'd3, READ_DELAY = 3'd4;

  logic [15:0] write_address_q, read_address_q, step;
  logic started_q, finished_q;  // toggles: they differ while an access is outstanding
  logic [2:0] age_q;

  assign step = address_step_i == 2'd0 ? 16'd1 : 16'd16 << address_step_i;

  task automatic start_read(input logic [15:0] address);
    started_q <= !started_q;
    vram_write_o <= 1'b0;
    vram_address_o <= address;
    read_address_q <= address + step;
  endtask

  `ALWAYS_FF_IF(clk_i, bus_tick_i) begin
    if (rst_i) begin
      started_q <= 1'b0;
      write_address_q <= '0;
      read_address_q <= '0;
      vram_wdata_o <= '0;
    end else if (select_i && addr_i[1] && write_i) begin
      case (selected_i)
        pce_regs::VDC_MAWR:
          if (addr_i[0]) write_address_q[15:8] <= wdata_i;
          else write_address_q[7:0] <= wdata_i;
        pce_regs::VDC_MARR:
          if (addr_i[0]) start_read({wdata_i, read_address_q[7:0]});
          else read_address_q[7:0] <= wdata_i;
        pce_regs::VDC_VRAM:
          if (addr_i[0]) begin
            started_q <= !started_q;
            vram_write_o <= 1'b1;
            vram_address_o <= write_address_q;
            vram_wdata_o[15:8] <= wdata_i;
            write_address_q <= write_address_q + step;
          end else begin
            vram_wdata_o[7:0] <= wdata_i;
          end
        default: ;
      endcase
    end else if (select_i && addr_i == 2'd3 && selected_i == pce_regs::VDC_VRAM) begin
      start_read(read_address_q);
    end
  end

  `ALWAYS_FF_IF(clk_i, dot_tick_i) begin
    if (rst_i) begin
      finished_q <= 1'b0;
      request_o <= 1'b0;
      age_q <= 3'd1;
      read_buffer_o <= '0;
    end else if (started_q != finished_q) begin
      if (served_i) begin
        finished_q <= started_q;
        request_o <= 1'b0;
        age_q <= 3'd1;
        if (!vram_write_o) read_buffer_o <= vram_rdata_i;
      end else if (age_q == (vram_write_o ? WRITE_DELAY : READ_DELAY)) begin
        request_o <= 1'b1;
      end else begin
        age_q <= age_q + 3'd1;
      end
    end
  end

  assign busy_o = started_q != finished_q;
  assign stall_o = selected_i <= pce_regs::VDC_VRAM && started_q == !finished_q;
endmodule
