`include "clocked.svh"

// 2 KB of backup RAM, shared with the helper, which loads and saves it. It has no reset.
module cd_backup_ram (
    input  logic        clk_i,
    input  logic        wake_i,
    output logic        working_o,
    input  logic        access_i,
    input  logic        unlocked_i,
    input  logic        write_i,        // these three stay for a clock after access_i
    input  logic [10:0] addr_i,
    input  logic [ 7:0] wdata_i,
    output logic [ 7:0] rdata_o,
    input  logic        save_access_i,  // pulse; no two writes on successive clocks
    input  logic        save_write_i,
    input  logic [10:0] save_addr_i,
    input  logic [ 7:0] save_wdata_i,
    output logic [ 7:0] save_rdata_o,   // from the next clock
    output logic        save_changed_o  // pulse: the console wrote
);
  logic [7:0] cells[2048];

  // There is one write port. When both want it, the console's write takes the next clock.
  logic postponed_q;

  assign working_o = postponed_q || save_changed_o;

  `ALWAYS_FF_IF(clk_i, wake_i) begin : ports
    logic helper_writes, console_writes;
    helper_writes = save_access_i && save_write_i;
    console_writes = access_i && unlocked_i && write_i || postponed_q;

    if (access_i) rdata_o <= cells[addr_i];
    if (save_access_i) save_rdata_o <= cells[save_addr_i];
    if (helper_writes || console_writes) begin
      cells[helper_writes?save_addr_i : addr_i] <= helper_writes ? save_wdata_i : wdata_i;
    end
    postponed_q <= console_writes && helper_writes && !postponed_q;
    save_changed_o <= console_writes && !helper_writes;
  end
endmodule
