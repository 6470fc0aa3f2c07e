// The bus cycles of every instruction. Part of cpu_core.
//
// An instruction is FETCH, OPERAND and then a script: a list of steps, one a cycle. A script
// that stops with a THEN_ marker goes on to another, chosen at that moment.

typedef enum logic [5:0] {
  // Markers, which take no cycle
  END,
  THEN_FINISH,
  THEN_COPY,
  // Cycles that leave the bus idle
  IDLE,
  INDEX,
  INDEX_IN_PAGE,
  JUMP,
  BRANCH,
  SKIP_BYTE,
  // Reads at the program counter
  FETCH,
  OPERAND,
  ADDRESS_LOW,
  ADDRESS_HIGH,
  OFFSET,
  COPY_PARAMETER,
  DUMMY_READ,
  INTERRUPT,  // takes the place of FETCH
  // Accesses at the effective address
  POINTER_LOW,
  POINTER_HIGH,
  READ,
  T_READ,
  STORE,
  WRITE_BACK,
  // The stack
  PULL_A,
  PULL_X,
  PULL_Y,
  PULL_STATUS,
  PULL_PC_LOW,
  PULL_PC_HIGH,
  PUSH_A,
  PUSH_X,
  PUSH_Y,
  PUSH_STATUS,
  PUSH_PC_LOW,
  PUSH_PC_HIGH,
  // Others
  COPY_READ,
  COPY_WRITE,
  VDC_STORE
} step_t;

localparam int STEP_BITS = 6;
localparam int SCRIPT_BITS = 8 * STEP_BITS;
typedef logic [SCRIPT_BITS-1:0] script_t;

// Puts the first step at the top and fills up with END.
`define STEPS(list) (SCRIPT_BITS'(list) << (SCRIPT_BITS - $bits(list)))

localparam script_t RESET_SCRIPT = `STEPS({POINTER_LOW, POINTER_HIGH, JUMP});
localparam script_t BREAK_SCRIPT =
    `STEPS({PUSH_PC_HIGH, PUSH_PC_LOW, PUSH_STATUS, POINTER_LOW, POINTER_HIGH, JUMP});

// Up to the operand's read or store, for the instructions that have the usual modes.
function automatic script_t access_script(input mode_t mode, input index_t index,
                                          input step_t access);
  case (mode)
    ZERO_PAGE: access_script = `STEPS({INDEX_IN_PAGE, access, THEN_FINISH});
    ABSOLUTE: access_script = `STEPS({ADDRESS_HIGH, INDEX, access, THEN_FINISH});
    ZERO_PAGE_POINTER: access_script = index == PLUS_X
        ? `STEPS({INDEX_IN_PAGE, POINTER_LOW, POINTER_HIGH, IDLE, access, THEN_FINISH})
        : `STEPS({IDLE, POINTER_LOW, POINTER_HIGH, INDEX, access, THEN_FINISH});
    IMMEDIATE: access_script = `STEPS({THEN_FINISH});
    default: access_script = `STEPS({END});
  endcase
endfunction

// What follows OPERAND.
function automatic script_t opening_script(input mnemonic_t mnemonic, input mode_t mode,
                                           input index_t index);
  case (mnemonic)
    STA, STX, STY, STZ: opening_script = access_script(mode, index, STORE);
    SAX, SAY, SXY, CSH, CSL: opening_script = `STEPS({IDLE});
    TMA: opening_script = `STEPS({IDLE, IDLE});
    TAM: opening_script = `STEPS({IDLE, IDLE, IDLE});
    ST0, ST1, ST2: opening_script = `STEPS({IDLE, VDC_STORE});
    PHA: opening_script = `STEPS({PUSH_A});
    PHX: opening_script = `STEPS({PUSH_X});
    PHY: opening_script = `STEPS({PUSH_Y});
    PHP: opening_script = `STEPS({PUSH_STATUS});
    PLA: opening_script = `STEPS({IDLE, PULL_A});
    PLX: opening_script = `STEPS({IDLE, PULL_X});
    PLY: opening_script = `STEPS({IDLE, PULL_Y});
    PLP: opening_script = `STEPS({IDLE, PULL_STATUS});
    BRA: opening_script = `STEPS({IDLE, BRANCH});
    BBR, BBS: opening_script = `STEPS({IDLE, OFFSET, IDLE, READ, THEN_FINISH});
    JMP: opening_script = mode == ABSOLUTE
        ? `STEPS({ADDRESS_HIGH, JUMP})
        : `STEPS({ADDRESS_HIGH, INDEX, POINTER_LOW, POINTER_HIGH, JUMP});
    // Calls push the address of their own last byte, so a return skips one.
    JSR: opening_script = `STEPS({IDLE, PUSH_PC_HIGH, PUSH_PC_LOW, ADDRESS_HIGH, JUMP});
    BSR: opening_script = `STEPS({IDLE, PUSH_PC_HIGH, PUSH_PC_LOW, SKIP_BYTE, IDLE, BRANCH});
    RTS: opening_script = `STEPS({IDLE, PULL_PC_LOW, PULL_PC_HIGH, JUMP, SKIP_BYTE});
    RTI: opening_script = `STEPS({IDLE, PULL_STATUS, PULL_PC_LOW, PULL_PC_HIGH, JUMP});
    BRK: opening_script = BREAK_SCRIPT;
    TST: opening_script = mode == ABSOLUTE
        ? `STEPS({ADDRESS_LOW, ADDRESS_HIGH, INDEX, IDLE, READ, IDLE})
        : `STEPS({ADDRESS_LOW, INDEX_IN_PAGE, IDLE, READ, IDLE});
    TAI, TDD, TIA, TII, TIN: opening_script = `STEPS({IDLE, PUSH_Y, PUSH_A, PUSH_X, THEN_FINISH});
    default: opening_script = access_script(mode, index, READ);
  endcase
endfunction

// What follows once the operand is known. `t` and `d` are the T and decimal flags.
function automatic script_t finishing_script(input mnemonic_t mnemonic, input logic t,
                                             input logic d, input logic taken);
  finishing_script = `STEPS({END});
  case (mnemonic)
    ASL, DEC, INC, LSR, ROL, ROR, TRB, TSB: finishing_script = `STEPS({IDLE, WRITE_BACK});
    RMB, SMB: finishing_script = `STEPS({IDLE, IDLE, WRITE_BACK});
    AND, EOR, ORA: if (t) finishing_script = `STEPS({T_READ, IDLE, WRITE_BACK});
    ADC:
      if (t && d) finishing_script = `STEPS({T_READ, IDLE, IDLE, WRITE_BACK});
      else if (t) finishing_script = `STEPS({T_READ, IDLE, WRITE_BACK});
      else if (d) finishing_script = `STEPS({DUMMY_READ});
    SBC: if (d) finishing_script = t ? `STEPS({IDLE}) : `STEPS({DUMMY_READ});
    BBR, BBS: if (taken) finishing_script = `STEPS({IDLE, BRANCH});
    BCC, BCS, BEQ, BMI, BNE, BPL, BVC, BVS:
      if (taken) finishing_script = `STEPS({DUMMY_READ, BRANCH});
    TAI, TDD, TIA, TII, TIN: finishing_script = `STEPS({{6{COPY_PARAMETER}}, IDLE, THEN_COPY});
    default: ;
  endcase
endfunction

// One byte of a block transfer, or its end.
function automatic script_t copy_script(input logic done);
  copy_script = done ? `STEPS({IDLE, PULL_X, PULL_A, PULL_Y})
                     : `STEPS({IDLE, COPY_READ, IDLE, COPY_WRITE, IDLE, IDLE, THEN_COPY});
endfunction

`undef STEPS
