// The CD unit's memory map, and the only part of it that runs on every clock: it turns the
// console's accesses and the passing of time into events.
module cd_bus (
    input  logic                clk_i,
    input  logic                rst_i,
    input  logic                super_ram_i,
    input  logic                arcade_i,
    input  logic                strobe_i,
    input  logic                write_i,
    input  logic [20:0]         addr_i,
    output logic [ 1:0]         arcade_port_o,  // the Arcade Card port at addr_i
    input  logic [20:0]         arcade_addr_i,  // and where it points
    output logic                mem_select_o,
    output logic [21:0]         mem_addr_o,
    output logic                in_registers_o,
    output logic                in_backup_ram_o,
    output cd_pkg::events_t     events_o,
    output cd_pkg::slot_phase_t phase_o
);
  localparam int SLOT_CLOCKS = 37;  // 1.72 us; docs/cd-unit.md derives the figure
  localparam logic [7:0] CD_RAM_BANKS = 8;
  localparam logic [12:0] ARCADE_DATA_MIRRORS = 13'h0071;

  typedef enum logic [2:0] {
    NOTHING,
    REGISTERS,
    BACKUP_RAM,
    WORK_RAM,
    ARCADE_RAM
  } target_e;

  logic [7:0] bank;
  logic [12:0] offset;
  target_e target;

  assign {bank, offset} = addr_i;
  assign target =
      bank == pce_regs::BANK_IO ? (
          offset[12:10] != cd_regs::CD_BUS[12:10] ? NOTHING :
          arcade_i && (offset & ~ARCADE_DATA_MIRRORS) == cd_regs::ARCADE_DATA ? ARCADE_RAM :
          REGISTERS) :
      bank >= cd_regs::BANK_CD_RAM + CD_RAM_BANKS ? (
          bank == cd_regs::BANK_BACKUP_RAM && offset[12:11] == 0 ? BACKUP_RAM : NOTHING) :
      bank >= cd_regs::BANK_CD_RAM ? WORK_RAM :
      bank >= cd_regs::BANK_SUPER_RAM ? (super_ram_i ? WORK_RAM : NOTHING) :
      arcade_i && bank[7:2] == cd_regs::BANK_ARCADE_PORTS[7:2] ? ARCADE_RAM : NOTHING;

  assign arcade_port_o = bank == pce_regs::BANK_IO ? offset[5:4] : bank[1:0];
  assign in_registers_o = target == REGISTERS;
  assign in_backup_ram_o = target == BACKUP_RAM;
  assign mem_select_o = target == WORK_RAM || target == ARCADE_RAM;
  assign mem_addr_o = target == ARCADE_RAM ? {1'b0, arcade_addr_i} :
      {4'b1000, 5'(bank - cd_regs::BANK_SUPER_RAM), offset};

  always_ff @(posedge clk_i) begin : notice
    cd_pkg::events_t events;
    events = '0;

    if (strobe_i) begin
      case (target)
        REGISTERS: {events.read, events.write} = {!write_i, write_i};
        BACKUP_RAM: events.backup = 1;
        ARCADE_RAM: events.arcade_data = 1;
        default: ;
      endcase
    end

    if (phase_o == 6'(SLOT_CLOCKS - 1) || rst_i) begin
      phase_o <= '0;
      events.slot = 1;
    end else begin
      phase_o <= phase_o + 1;
    end

    events_o <= events;
  end
endmodule
