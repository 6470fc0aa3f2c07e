`include "clocked.svh"

// The HuC6280's processor and its MPRs, with no knowledge of the I/O page.
//
// Each tick with advance_i finishes one bus cycle, takes the next step from the instruction's
// script and starts that step's cycle. All the logic sits in the one clocked block, so that a
// simulator evaluates only the step at hand. An opcode is decoded into registers, and the cycle
// after a fetch is the same for every opcode, so no path leads from the decoder to the bus.
module cpu_core (
    input logic       clk_i,
    input logic       rst_i,
    input logic       tick_i,     // every other input is read with this
    input logic       advance_i,
    input logic [2:0] irq_i,      // timer, IRQ1, IRQ2; judged as an instruction ends

    // The bus. Outputs hold for a whole cycle; rdata_i is taken as it ends.
    output logic        read_o,
    output logic        write_o,
    output logic        vdc_store_o,  // ST0-2 write with this in place of write_o
    output logic [20:0] addr_o,
    output logic [ 7:0] wdata_o,
    input  logic [ 7:0] rdata_i,
    output logic        copy_read_o,  // this read is a block transfer's
    output logic        next_fast_o,  // the speed of the next cycle

    // What reset loads. The chip leaves most of it to chance.
    input logic [ 7:0] start_a_i,
    input logic [ 7:0] start_x_i,
    input logic [ 7:0] start_y_i,
    input logic [ 7:0] start_s_i,
    input logic [ 7:0] start_p_i,
    input logic [63:0] start_mprs_i,
    input logic [ 7:0] start_mpr_latch_i,

    // The registers. With fetch_o, they are as the last instruction left them.
    output logic        fetch_o,
    output logic [15:0] pc_o,
    output logic [ 7:0] a_o,
    output logic [ 7:0] x_o,
    output logic [ 7:0] y_o,
    output logic [ 7:0] s_o,
    output logic [ 7:0] p_o,
    output logic [63:0] mprs_o,
    output logic [ 7:0] mpr_latch_o
);
  `include "console/huc6280/cpu_opcodes.svh"
  `include "console/huc6280/cpu_scripts.svh"

  localparam logic [7:0] ZERO_PAGE_HIGH = 8'h20;
  localparam logic [7:0] STACK_HIGH = 8'h21;
  localparam logic [7:0] BREAK_FLAG = 8'h10;  // exists only in a pushed copy of the flags
  localparam logic [15:0] VECTOR_IRQ2 = 16'hFFF6;  // BRK too
  localparam logic [15:0] VECTOR_IRQ1 = 16'hFFF8;
  localparam logic [15:0] VECTOR_TIMER = 16'hFFFA;
  localparam logic [15:0] VECTOR_RESET = 16'hFFFE;

  typedef struct packed {logic n, v, t, b, d, i, z, c;} flags_t;

  typedef struct packed {
    logic       t;           // the T flag as the fetch found it
    logic [2:0] bit_number;  // of RMB, SMB, BBR and BBS
    index_t     index;
    mode_t      mode;
    mnemonic_t  mnemonic;
  } instruction_t;

  localparam instruction_t INTERRUPT_ENTRY = {4'd0, NO_INDEX, IMPLIED, IRQ};

  // A block transfer
  typedef struct packed {
    logic done;
    logic second_of_pair;
    logic [15:0] length, destination, source;
  } copy_t;

  // What the programmer sees
  logic [15:0] pc_q;
  logic [7:0] a_q, x_q, y_q, s_q;
  flags_t p_q;
  logic [7:0][7:0] mpr_q;
  logic [7:0] mpr_latch_q;

  // The instruction under way
  instruction_t op_q;
  step_t step_q;
  script_t script_q;
  logic [15:0] address_q;
  logic [7:0] operand_q;
  copy_t copy_q;

  `include "console/huc6280/cpu_execute.svh"

  assign fetch_o = step_q == FETCH;
  assign copy_read_o = step_q == COPY_READ;
  assign {pc_o, a_o, x_o, y_o, s_o, p_o} = {pc_q, a_q, x_q, y_q, s_q, p_q};
  assign mprs_o = mpr_q;
  assign mpr_latch_o = mpr_latch_q;

  task automatic reset;
    {a_q, x_q, y_q, s_q, p_q} <= {start_a_i, start_x_i, start_y_i, start_s_i, start_p_i};
    mpr_q <= start_mprs_i;
    mpr_latch_q <= start_mpr_latch_i;
    pc_q <= '0;
    op_q <= INTERRUPT_ENTRY;
    step_q <= IDLE;
    script_q <= RESET_SCRIPT;
    address_q <= VECTOR_RESET;
    {read_o, write_o, vdc_store_o, next_fast_o} <= '0;
    addr_o <= '0;
    wdata_o <= '0;
  endtask

  task automatic decode(input logic [7:0] opcode, output script_t script);
    mnemonic_t mnemonic;
    mode_t mode;
    index_t index;
    mnemonic = mnemonic_t'(mnemonics[opcode]);
    {mode, index} = addressing_of(opcode);
    script = opening_script(mnemonic, mode, index);
    op_q <= {p_q.t, opcode[6:4], index, mode, mnemonic};
    p_q.t <= 1'b0;
    // The third cycle of CSH and CSL already has the new speed.
    if (mnemonic == CSH || mnemonic == CSL) next_fast_o <= mnemonic == CSH;
  endtask

  function automatic logic [7:0] index_value(input index_t index);
    index_value = index == PLUS_X ? x_q : index == PLUS_Y ? y_q : 8'h00;
  endfunction

  // Takes in the byte of the cycle that is ending, and gives the new PC and effective address.
  task automatic finish_cycle(input logic [7:0] data, output logic [15:0] pc,
                              output logic [15:0] address);
    logic has_operand;
    has_operand = 1'b0;
    pc = pc_q;
    address = address_q;

    case (step_q)
      FETCH, SKIP_BYTE: pc = pc_q + 16'd1;
      OPERAND: begin
        if (op_q.mode != IMPLIED && op_q.mode != ACCUMULATOR) pc = pc_q + 16'd1;
        address = op_q.mnemonic == BRK ? VECTOR_IRQ2 : {ZERO_PAGE_HIGH, data};
        operand_q <= data;
        has_operand = op_q.mode == IMPLIED || op_q.mode == ACCUMULATOR || op_q.mode == IMMEDIATE;
      end
      ADDRESS_LOW: {pc, address[7:0]} = {pc_q + 16'd1, data};
      ADDRESS_HIGH: {pc, address[15:8]} = {pc_q + 16'd1, data};
      INDEX: address = address_q + 16'(index_value(op_q.index));
      INDEX_IN_PAGE: address[7:0] = address_q[7:0] + index_value(op_q.index);
      POINTER_LOW: begin
        operand_q <= data;
        address = address_q + 16'd1;
        if (op_q.mode == ZERO_PAGE_POINTER) address[15:8] = ZERO_PAGE_HIGH;
      end
      POINTER_HIGH: address = {data, operand_q};
      READ, T_READ: has_operand = 1'b1;

      OFFSET: begin
        pc = pc_q + 16'd1;
        operand_q <= data;
      end
      BRANCH: pc = pc_q + {{8{operand_q[7]}}, operand_q};
      JUMP: pc = address_q;

      INTERRUPT: op_q <= INTERRUPT_ENTRY;
      PUSH_STATUS: if (op_q.mnemonic != PHP) {p_q.t, p_q.d, p_q.i} <= 3'b001;
      PULL_STATUS: p_q <= data & ~BREAK_FLAG;
      PULL_PC_LOW: address[7:0] = data;
      PULL_PC_HIGH: address[15:8] = data;
      PULL_A, PULL_X, PULL_Y: begin
        if (step_q == PULL_A) a_q <= data;
        else if (step_q == PULL_X) x_q <= data;
        else y_q <= data;
        // A block transfer pulls too, and keeps the flags.
        if (op_q.mnemonic == PLA || op_q.mnemonic == PLX || op_q.mnemonic == PLY) set_nz(data);
      end

      COPY_PARAMETER: begin
        pc = pc_q + 16'd1;
        copy_q <= {2'b00, data, copy_q.length, copy_q.destination, copy_q.source[15:8]};
      end
      COPY_READ: wdata_o <= data;
      COPY_WRITE: advance_copy();
      default: ;
    endcase

    if (has_operand) begin
      if (op_q.t && step_q != T_READ && obeys_t(op_q.mnemonic)) begin
        operand_q <= data;
        address = {ZERO_PAGE_HIGH, x_q};
      end else begin
        execute(step_q == T_READ ? data : a_q,
                step_q == T_READ ? operand_q : op_q.mode == ACCUMULATOR ? a_q : data);
      end
    end
  endtask

  // An interrupt is judged on the I flag from before the cycle that is ending.
  task automatic choose_step(input logic [7:0] data, output step_t step);
    script_t script;
    logic [2:0] irq;
    script = script_q;
    if (step_q == FETCH) begin
      step = OPERAND;
      decode(data, script);
    end else if (step_q == INTERRUPT) begin
      step = DUMMY_READ;
      script = BREAK_SCRIPT;
    end else begin
      case (script_q[SCRIPT_BITS-1-:STEP_BITS])
        THEN_FINISH: script = finishing_script(op_q.mnemonic, op_q.t, p_q.d, branch_taken(data));
        THEN_COPY: script = copy_script(copy_q.done);
        default: ;
      endcase
      {step, script} = {script, END};
      if (step == END) begin
        step = FETCH;
        irq  = irq_i;
        if (irq != '0 && !p_q.i) begin
          step = INTERRUPT;
          address_q <= irq[2] ? VECTOR_TIMER : irq[1] ? VECTOR_IRQ1 : VECTOR_IRQ2;
        end
      end
    end
    step_q   <= step;
    script_q <= script;
  endtask

  function automatic logic [7:0] byte_to_write(input step_t step, input logic [15:0] pc);
    case (step)
      PUSH_A: byte_to_write = a_q;
      PUSH_X: byte_to_write = x_q;
      PUSH_Y: byte_to_write = y_q;
      PUSH_STATUS: byte_to_write = op_q.mnemonic == IRQ ? p_q : p_q | BREAK_FLAG;
      PUSH_PC_LOW: byte_to_write = pc[7:0];
      PUSH_PC_HIGH: byte_to_write = pc[15:8];
      default:
        byte_to_write = op_q.mnemonic == STA ? a_q : op_q.mnemonic == STX ? x_q
                      : op_q.mnemonic == STY ? y_q : 8'h00;
    endcase
  endfunction

  task automatic start_cycle(input step_t step, input logic [15:0] pc, input logic [15:0] address);
    logic read, write;
    logic [15:0] logical;
    {read, write, logical} = {2'b00, pc};

    case (step)
      FETCH, OPERAND, ADDRESS_LOW, ADDRESS_HIGH, OFFSET, COPY_PARAMETER, DUMMY_READ, INTERRUPT:
        read = 1'b1;
      POINTER_LOW, POINTER_HIGH, READ, T_READ: {read, logical} = {1'b1, address};
      STORE, WRITE_BACK: {write, logical} = {1'b1, address};
      PULL_A, PULL_X, PULL_Y, PULL_STATUS, PULL_PC_LOW, PULL_PC_HIGH: begin
        {read, logical} = {1'b1, STACK_HIGH, s_q + 8'd1};
        s_q <= s_q + 8'd1;
      end
      PUSH_A, PUSH_X, PUSH_Y, PUSH_STATUS, PUSH_PC_LOW, PUSH_PC_HIGH: begin
        {write, logical} = {1'b1, STACK_HIGH, s_q};
        s_q <= s_q - 8'd1;
      end
      COPY_READ: {read, logical} = {1'b1, copy_q.source};
      COPY_WRITE: {write, logical} = {1'b1, copy_q.destination};
      VDC_STORE:
        addr_o <= {pce_regs::BANK_IO, op_q.mnemonic == ST0 ? pce_regs::VDC_SELECT
                                    : op_q.mnemonic == ST1 ? pce_regs::VDC_DATA_LOW
                                    : pce_regs::VDC_DATA_HIGH};
      default: ;
    endcase

    read_o <= read;
    write_o <= write;
    vdc_store_o <= step == VDC_STORE;
    if (read || write) addr_o <= {mpr_q[logical[15:13]], logical[12:0]};
    if (write && step != WRITE_BACK && step != COPY_WRITE) wdata_o <= byte_to_write(step, pc);
  endtask

  `ALWAYS_FF_IF(clk_i, tick_i) begin : cycle
    logic [7:0] data;
    logic [15:0] pc, address;
    step_t step;
    if (advance_i) begin
      data = rdata_i;
      finish_cycle(data, pc, address);
      pc_q <= pc;
      address_q <= address;
      choose_step(data, step);
      start_cycle(step, pc, address);
    end
    if (rst_i) reset();
  end
endmodule
