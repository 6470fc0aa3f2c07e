`include "clocked.svh"

// LZMA's adaptive binary range decoder, at two clocks a bit. The core alone is too slow for a CHD
// image: every bit costs it a multiplication and a store to SDRAM.
// firmware/disc/codecs/range_decoder.h is the same in C.
module helper_range_decoder (
    input logic clk_i,
    input logic rst_i,
    input logic enable_i,  // high at least with rst_i, access_i and busy_o

    input  logic        access_i,
    input  logic        write_i,
    input  logic [ 7:0] addr_i,
    input  logic [31:0] wdata_i,
    output logic [31:0] rdata_o,  // RANGE_RESULT, from the clock after any access

    output logic busy_o
);
  localparam logic [10:0] EVEN_CHANCE = 11'd1024;
  localparam int ADAPT_BITS = 5;

  typedef enum logic [1:0] {
    CLEAR,
    PREPARE,  // widens the range and fetches the chance
    DECIDE
  } step_t;

  // RANGE_COMMAND, top bit first.
  typedef struct packed {
    logic [7:0]  guess;
    logic        guessed;  // the bits so far agree with the guess
    logic        plain;
    logic [3:0]  bits;
    logic [12:0] tree;
  } command_t;

  // Each context's chance of a zero, in 2048ths.
  (* no_rw_check *) logic [10:0] chances[8192];

  step_t step_q;
  command_t command_q;
  logic [31:0] range_q, code_q, input_q;
  logic [2:0] input_bytes_q;
  logic [10:0] chance_q;
  logic [7:0] node_q;  // a one, and then the bits so far
  logic [7:0] value_q;

  logic [12:0] place;
  logic [31:0] bound;
  logic [10:0] adapted;
  logic narrow, hungry, one;
  assign place = command_q.tree + 13'({
    command_q.guessed && command_q.guess[7], command_q.guessed && !command_q.guess[7], node_q
  });
  assign bound = command_q.plain ? range_q >> 1 : 32'(range_q[31:11]) * 32'(chance_q);
  assign one = code_q >= bound;
  assign adapted = one ? chance_q - (chance_q >> ADAPT_BITS)
                       : chance_q + 11'((12'd2048 - 12'(chance_q)) >> ADAPT_BITS);
  assign narrow = range_q[31:24] == '0;
  assign hungry = input_bytes_q == '0;

  `ALWAYS_FF_IF(clk_i, enable_i) begin
    if (busy_o) begin
      if (step_q == PREPARE) chance_q <= chances[place];
      else if (!command_q.plain) chances[place] <= step_q == CLEAR ? EVEN_CHANCE : adapted;

      case (step_q)
        CLEAR: begin
          command_q.tree <= command_q.tree + 13'd1;
          busy_o <= !(&command_q.tree);
        end

        PREPARE:
        if (!narrow) step_q <= DECIDE;
        else if (!hungry) begin
          range_q <= range_q << 8;
          {code_q, input_q} <= {code_q, input_q} << 8;
          input_bytes_q <= input_bytes_q - 3'd1;
          step_q <= DECIDE;
        end

        default: begin
          range_q <= one && !command_q.plain ? range_q - bound : bound;
          if (one) code_q <= code_q - bound;
          node_q <= {node_q[6:0], one};
          value_q <= {value_q[6:0], one};
          command_q.guess <= command_q.guess << 1;
          command_q.guessed <= command_q.guessed && command_q.guess[7] == one;
          command_q.bits <= command_q.bits - 4'd1;
          busy_o <= command_q.bits != 4'd1;
          step_q <= PREPARE;
        end
      endcase
    end

    if (access_i) begin
      rdata_o <= {busy_o, hungry, 22'b0, value_q};
      if (write_i)
        case (addr_i)
          range_regs::RANGE_START: begin
            code_q <= wdata_i;
            range_q <= '1;
            input_bytes_q <= '0;
            command_q <= '0;
            node_q <= '0;
            step_q <= CLEAR;
            busy_o <= 1'b1;
          end
          range_regs::RANGE_INPUT: begin
            input_q <= wdata_i;
            input_bytes_q <= 3'd4;
          end
          range_regs::RANGE_COMMAND: begin
            command_q <= wdata_i[$bits(command_q)-1:0];
            node_q <= 8'd1;
            value_q <= '0;
            step_q <= PREPARE;
            busy_o <= 1'b1;
          end
          default: ;
        endcase
    end

    if (rst_i) busy_o <= 1'b0;
  end
endmodule
