// The instruction set: what each opcode does, and where its operand is. Part of cpu_core.

typedef enum logic [7:0] {
  ADC, AND, ASL, BBR, BBS, BCC, BCS, BEQ, BIT, BMI, BNE, BPL, BRA, BRK, BSR, BVC, BVS, CLA, CLC,
  CLD, CLI, CLV, CLX, CLY, CMP, CPX, CPY, CSH, CSL, DEC, DEX, DEY, EOR, INC, INX, INY, JMP, JSR,
  LDA, LDX, LDY, LSR, NOP, ORA, PHA, PHP, PHX, PHY, PLA, PLP, PLX, PLY, RMB, ROL, ROR, RTI, RTS,
  SAX, SAY, SBC, SEC, SED, SEI, SET, SMB, ST0, ST1, ST2, STA, STX, STY, STZ, SXY, TAI, TAM, TAX,
  TAY, TDD, TIA, TII, TIN, TMA, TRB, TSB, TST, TSX, TXA, TXS, TYA,
  IRQ  // no opcode: the entry to an interrupt
} mnemonic_t;

typedef enum logic [2:0] {
  IMPLIED,
  ACCUMULATOR,
  IMMEDIATE,          // also a branch's offset, and the byte that BRK skips
  ZERO_PAGE,
  ABSOLUTE,
  ZERO_PAGE_POINTER,  // X is added before the pointer is read, Y after
  ABSOLUTE_POINTER
} mode_t;

typedef enum logic [1:0] {
  NO_INDEX,
  PLUS_X,
  PLUS_Y
} index_t;

// The opcode map. Undefined opcodes act as NOP.
localparam logic [256*8-1:0] MNEMONICS = {
// x0  x1   x2   x3   x4   x5   x6   x7   x8   x9   xA   xB   xC   xD   xE   xF
  BRK, ORA, SXY, ST0, TSB, ORA, ASL, RMB, PHP, ORA, ASL, NOP, TSB, ORA, ASL, BBR,  // 0x
  BPL, ORA, ORA, ST1, TRB, ORA, ASL, RMB, CLC, ORA, INC, NOP, TRB, ORA, ASL, BBR,  // 1x
  JSR, AND, SAX, ST2, BIT, AND, ROL, RMB, PLP, AND, ROL, NOP, BIT, AND, ROL, BBR,  // 2x
  BMI, AND, AND, NOP, BIT, AND, ROL, RMB, SEC, AND, DEC, NOP, BIT, AND, ROL, BBR,  // 3x
  RTI, EOR, SAY, TMA, BSR, EOR, LSR, RMB, PHA, EOR, LSR, NOP, JMP, EOR, LSR, BBR,  // 4x
  BVC, EOR, EOR, TAM, CSL, EOR, LSR, RMB, CLI, EOR, PHY, NOP, NOP, EOR, LSR, BBR,  // 5x
  RTS, ADC, CLA, NOP, STZ, ADC, ROR, RMB, PLA, ADC, ROR, NOP, JMP, ADC, ROR, BBR,  // 6x
  BVS, ADC, ADC, TII, STZ, ADC, ROR, RMB, SEI, ADC, PLY, NOP, JMP, ADC, ROR, BBR,  // 7x
  BRA, STA, CLX, TST, STY, STA, STX, SMB, DEY, BIT, TXA, NOP, STY, STA, STX, BBS,  // 8x
  BCC, STA, STA, TST, STY, STA, STX, SMB, TYA, STA, TXS, NOP, STZ, STA, STZ, BBS,  // 9x
  LDY, LDA, LDX, TST, LDY, LDA, LDX, SMB, TAY, LDA, TAX, NOP, LDY, LDA, LDX, BBS,  // Ax
  BCS, LDA, LDA, TST, LDY, LDA, LDX, SMB, CLV, LDA, TSX, NOP, LDY, LDA, LDX, BBS,  // Bx
  CPY, CMP, CLY, TDD, CPY, CMP, DEC, SMB, INY, CMP, DEX, NOP, CPY, CMP, DEC, BBS,  // Cx
  BNE, CMP, CMP, TIN, CSH, CMP, DEC, SMB, CLD, CMP, PHX, NOP, NOP, CMP, DEC, BBS,  // Dx
  CPX, SBC, NOP, TIA, CPX, SBC, INC, SMB, INX, SBC, NOP, NOP, CPX, SBC, INC, BBS,  // Ex
  BEQ, SBC, SBC, TAI, SET, SBC, INC, SMB, SED, SBC, PLX, NOP, NOP, SBC, INC, BBS   // Fx
};

logic [7:0] mnemonics[256];
initial for (int i = 0; i < 256; i++) mnemonics[i] = MNEMONICS[8*(255-i)+:8];

// Gives {mode, index}. Most columns of the map have one mode, and index it on their odd rows.
function automatic logic [4:0] addressing_of(input logic [7:0] opcode);
  logic [3:0] row;
  logic odd;
  logic [1:0] x_if_odd;
  row = opcode[7:4];
  odd = row[0];
  x_if_odd = odd ? PLUS_X : NO_INDEX;
  addressing_of = {IMPLIED, NO_INDEX};
  case (opcode[3:0])
    4'h0:
      if (row == 4'h2) addressing_of = {ABSOLUTE, NO_INDEX};
      else if (row != 4'h4 && row != 4'h6) addressing_of = {IMMEDIATE, NO_INDEX};
    4'h1: addressing_of = {ZERO_PAGE_POINTER, odd ? PLUS_Y : PLUS_X};
    4'h2:
      if (odd) addressing_of = {ZERO_PAGE_POINTER, NO_INDEX};
      else if (row == 4'hA) addressing_of = {IMMEDIATE, NO_INDEX};
    4'h3:
      case (row)
        4'h0, 4'h1, 4'h2, 4'h4, 4'h5: addressing_of = {IMMEDIATE, NO_INDEX};
        4'h8: addressing_of = {ZERO_PAGE, NO_INDEX};
        4'h9: addressing_of = {ABSOLUTE, NO_INDEX};
        4'hA: addressing_of = {ZERO_PAGE, PLUS_X};
        4'hB: addressing_of = {ABSOLUTE, PLUS_X};
        default: ;
      endcase
    4'h4:
      case (row)
        4'h1: addressing_of = {ZERO_PAGE, NO_INDEX};
        4'h4, 4'h5, 4'hD, 4'hF: ;
        default: addressing_of = {ZERO_PAGE, x_if_odd};
      endcase
    4'h5: addressing_of = {ZERO_PAGE, x_if_odd};
    4'h6: addressing_of = {ZERO_PAGE, row == 4'h9 || row == 4'hB ? PLUS_Y : x_if_odd};
    4'h7, 4'hF: addressing_of = {ZERO_PAGE, NO_INDEX};
    4'h9: addressing_of = odd ? {ABSOLUTE, PLUS_Y} : {IMMEDIATE, NO_INDEX};
    4'hA: if (row <= 4'h4 || row == 4'h6) addressing_of = {ACCUMULATOR, NO_INDEX};
    4'hC:
      case (row)
        4'h1, 4'h9: addressing_of = {ABSOLUTE, NO_INDEX};
        4'h6, 4'h7: addressing_of = {ABSOLUTE_POINTER, x_if_odd};
        4'h5, 4'hD, 4'hF: ;
        default: addressing_of = {ABSOLUTE, x_if_odd};
      endcase
    4'hD: addressing_of = {ABSOLUTE, x_if_odd};
    4'hE: addressing_of = {ABSOLUTE, row == 4'hB ? PLUS_Y : x_if_odd};
    default: ;
  endcase
endfunction

// With the T flag set, these work on the zero-page byte at X in place of A.
function automatic logic obeys_t(input mnemonic_t mnemonic);
  obeys_t = mnemonic == ADC || mnemonic == AND || mnemonic == EOR || mnemonic == ORA;
endfunction
