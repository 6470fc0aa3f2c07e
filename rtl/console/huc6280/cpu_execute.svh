// What each instruction computes. Part of cpu_core, whose registers these tasks write.

task automatic set_nz(input logic [7:0] value);
  p_q.n <= value[7];
  p_q.z <= value == 8'h00;
endtask

// N and V come from the tested byte itself, whatever the mask.
task automatic test_bits(input logic [7:0] value, input logic [7:0] mask);
  p_q.n <= value[7];
  p_q.v <= value[6];
  p_q.z <= (value & mask) == 8'h00;
endtask

// Gives {carry, digit}. A subtraction comes with its right digit inverted.
function automatic logic [4:0] add_digits(input logic [3:0] left, input logic [3:0] right,
                                          input logic carry, input logic subtract);
  logic [4:0] sum;
  sum = 5'(left) + 5'(right) + 5'(carry);
  if (subtract) add_digits = sum[4] ? sum : {1'b0, sum[3:0] - 4'd6};
  else add_digits = sum > 5'd9 ? {1'b1, sum[3:0] + 4'd6} : sum;
endfunction

task automatic add(input logic [7:0] left, input logic [7:0] operand, input logic subtract,
                   output logic [7:0] result);
  logic [7:0] right;
  logic [4:0] low;
  logic carry;
  right = subtract ? ~operand : operand;
  if (p_q.d) begin
    low = add_digits(left[3:0], right[3:0], p_q.c, subtract);
    {carry, result} = {add_digits(left[7:4], right[7:4], low[4], subtract), low[3:0]};
  end else begin
    {carry, result} = 9'(left) + 9'(right) + 9'(p_q.c);
    p_q.v <= left[7] == right[7] && left[7] != result[7];
  end
  p_q.c <= carry;
endtask

// TMA. Several MPRs at once merge; none at all leaves the last value that passed through.
function automatic logic [7:0] read_mprs(input logic [7:0] select);
  read_mprs = select == 8'h00 ? mpr_latch_q : 8'h00;
  for (int i = 0; i < 8; i++) if (select[i]) read_mprs = read_mprs | mpr_q[i];
endfunction

task automatic write_mprs(input logic [7:0] select);
  for (int i = 0; i < 8; i++) if (select[i]) mpr_q[i] <= a_q;
  if (select != 8'h00) mpr_latch_q <= a_q;
endtask

// `data` is the byte that BBR and BBS test.
function automatic logic branch_taken(input logic [7:0] data);
  case (op_q.mnemonic)
    BPL: branch_taken = !p_q.n;
    BMI: branch_taken = p_q.n;
    BVC: branch_taken = !p_q.v;
    BVS: branch_taken = p_q.v;
    BCC: branch_taken = !p_q.c;
    BCS: branch_taken = p_q.c;
    BNE: branch_taken = !p_q.z;
    BEQ: branch_taken = p_q.z;
    BBR: branch_taken = !data[op_q.bit_number];
    default: branch_taken = data[op_q.bit_number];
  endcase
endfunction

// Where a result goes. All but NOWHERE also set N and Z from it.
typedef enum logic [2:0] {
  NOWHERE,
  TO_FLAGS,
  TO_A,
  TO_X,
  TO_Y,
  TO_MEMORY
} target_t;

// `left` is A, or the byte that stands in for it under the T flag.
task automatic execute(input logic [7:0] left, input logic [7:0] operand);
  logic [7:0] result, compared;
  target_t target, in_place, accumulator;
  in_place = op_q.mode == ACCUMULATOR ? TO_A : TO_MEMORY;
  accumulator = op_q.t ? TO_MEMORY : TO_A;
  {target, result} = {NOWHERE, operand};

  case (op_q.mnemonic)
    LDA: target = TO_A;
    LDX: target = TO_X;
    LDY: target = TO_Y;
    TAX: {target, result} = {TO_X, a_q};
    TAY: {target, result} = {TO_Y, a_q};
    TXA: {target, result} = {TO_A, x_q};
    TYA: {target, result} = {TO_A, y_q};
    TSX: {target, result} = {TO_X, s_q};
    TXS: s_q <= x_q;
    CLA: a_q <= 8'h00;
    CLX: x_q <= 8'h00;
    CLY: y_q <= 8'h00;
    SAX: {a_q, x_q} <= {x_q, a_q};
    SAY: {a_q, y_q} <= {y_q, a_q};
    SXY: {x_q, y_q} <= {y_q, x_q};

    AND: {target, result} = {accumulator, left & operand};
    EOR: {target, result} = {accumulator, left ^ operand};
    ORA: {target, result} = {accumulator, left | operand};
    ADC, SBC: begin
      add(left, operand, op_q.mnemonic == SBC, result);
      target = op_q.mnemonic == SBC ? TO_A : accumulator;
    end
    CMP, CPX, CPY: begin
      compared = op_q.mnemonic == CPX ? x_q : op_q.mnemonic == CPY ? y_q : a_q;
      {target, result} = {TO_FLAGS, compared - operand};
      p_q.c <= compared >= operand;
    end

    INC: {target, result} = {in_place, operand + 8'd1};
    DEC: {target, result} = {in_place, operand - 8'd1};
    INX: {target, result} = {TO_X, x_q + 8'd1};
    DEX: {target, result} = {TO_X, x_q - 8'd1};
    INY: {target, result} = {TO_Y, y_q + 8'd1};
    DEY: {target, result} = {TO_Y, y_q - 8'd1};
    ASL, ROL: begin
      {target, result} = {in_place, operand[6:0], op_q.mnemonic == ROL && p_q.c};
      p_q.c <= operand[7];
    end
    LSR, ROR: begin
      {target, result} = {in_place, op_q.mnemonic == ROR && p_q.c, operand[7:1]};
      p_q.c <= operand[0];
    end

    BIT: test_bits(operand, a_q);
    TST: test_bits(operand, operand_q);
    TRB, TSB: begin
      test_bits(operand, a_q);
      wdata_o <= op_q.mnemonic == TSB ? operand | a_q : operand & ~a_q;
    end
    RMB: wdata_o <= operand & ~(8'h01 << op_q.bit_number);
    SMB: wdata_o <= operand | 8'h01 << op_q.bit_number;

    CLC: p_q.c <= 1'b0;
    SEC: p_q.c <= 1'b1;
    CLD: p_q.d <= 1'b0;
    SED: p_q.d <= 1'b1;
    CLI: p_q.i <= 1'b0;
    SEI: p_q.i <= 1'b1;
    CLV: p_q.v <= 1'b0;
    SET: p_q.t <= 1'b1;

    TAM: write_mprs(operand);
    TMA: {a_q, mpr_latch_q} <= {2{read_mprs(operand)}};
    ST0, ST1, ST2: wdata_o <= operand;
    default: ;
  endcase

  if (target != NOWHERE) set_nz(result);
  case (target)
    TO_A: a_q <= result;
    TO_X: x_q <= result;
    TO_Y: y_q <= result;
    TO_MEMORY: wdata_o <= result;
    default: ;
  endcase
endtask

// Moves both addresses on after a byte of a block transfer.
task automatic advance_copy;
  logic [15:0] to_and_fro, source_step, destination_step;
  to_and_fro = copy_q.second_of_pair ? -16'd1 : 16'd1;
  case (op_q.mnemonic)
    TDD: {source_step, destination_step} = {-16'd1, -16'd1};
    TIN: {source_step, destination_step} = {16'd1, 16'd0};
    TIA: {source_step, destination_step} = {16'd1, to_and_fro};
    TAI: {source_step, destination_step} = {to_and_fro, 16'd1};
    default: {source_step, destination_step} = {16'd1, 16'd1};
  endcase
  copy_q.source <= copy_q.source + source_step;
  copy_q.destination <= copy_q.destination + destination_step;
  copy_q.length <= copy_q.length - 16'd1;
  copy_q.done <= copy_q.length == 16'd1;
  copy_q.second_of_pair <= !copy_q.second_of_pair;
endtask
