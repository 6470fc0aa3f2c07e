`include "clocked.svh"

// Where banks $00-$7F lie in a HuCard's image. The image's size tells how its ROMs are wired.
module card_map (
    input  logic        clk_i,
    input  logic        rst_i,
    input  logic        tick_i,      // the CPU's; high during reset
    input  logic [ 8:0] banks_i,     // the image's size in 8 KB banks; read during reset
    input  logic        has_ram_i,   // Populous: 32 KB at banks $40-$43
    input  logic        write_i,
    input  logic [20:0] addr_i,
    output logic        select_o,    // low where nothing answers
    output logic        writable_o,
    output logic [21:0] addr_o
);
  localparam logic [8:0] BANKS_384K = 9'd48;
  localparam logic [8:0] BANKS_512K = 9'd64;
  localparam logic [8:0] BANKS_768K = 9'd96;
  localparam logic [8:0] BANKS_1M = 9'd128;
  localparam logic [20:0] PAGE_REGISTERS = 21'h001FF0;
  localparam logic [7:0] RAM_BANK = 8'h40;
  localparam logic [21:0] RAM_IN_IMAGE = 22'h3F8000;

  // Each half, $00-$3F and $40-$7F, repeats one piece of the image. The lower starts at bank 0.
  logic [5:0] lower_mask_q, upper_mask_q;
  logic [8:0] upper_start_q;
  logic paged_q;

  task automatic wire_up;
    logic [5:0] mask;
    for (int i = 0; i < 6; i++) mask[i] = banks_i > 9'(1 << i);
    {lower_mask_q, upper_mask_q} <= {mask, mask};
    upper_start_q <= banks_i > BANKS_512K ? 9'd64 : 9'd0;
    paged_q <= banks_i > BANKS_1M;
    case (banks_i)
      BANKS_384K: {lower_mask_q, upper_start_q, upper_mask_q} <= {6'd31, 9'd32, 6'd15};
      BANKS_512K: {upper_start_q, upper_mask_q} <= {9'd32, 6'd31};
      BANKS_768K: upper_mask_q <= 6'd31;
      default: ;
    endcase
  endtask

  `ALWAYS_FF_IF(clk_i, tick_i) begin
    if (rst_i) begin
      wire_up();
    end else if (paged_q) begin
      // Street Fighter II: the address of a write picks the 512 KB that the upper half shows.
      if (write_i && addr_i[20:2] == PAGE_REGISTERS[20:2])
        upper_start_q <= {3'(addr_i[1:0]) + 3'd1, 6'd0};
    end
  end

  logic [8:0] bank;
  assign bank = addr_i[19] ? upper_start_q | {3'd0, addr_i[18:13] & upper_mask_q}
                           : {3'd0, addr_i[18:13] & lower_mask_q};

  assign writable_o = has_ram_i && addr_i[20:15] == RAM_BANK[7:2];
  assign select_o = writable_o || !addr_i[20] && bank < banks_i;
  assign addr_o = writable_o ? {RAM_IN_IMAGE[21:15], addr_i[14:0]} : {bank, addr_i[12:0]};
endmodule
