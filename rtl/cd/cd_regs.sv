// The CD unit's register map.
// The build makes the C header and the ca65 include file from this list.
package cd_regs;

  // Banks
  localparam logic [7:0] BANK_ARCADE_PORTS = 8'h40;
  localparam logic [7:0] BANK_SUPER_RAM = 8'h68;
  localparam logic [7:0] BANK_CD_RAM = 8'h80;
  localparam logic [7:0] BANK_BACKUP_RAM = 8'hF7;

  // Offsets in the I/O bank
  localparam logic [12:0] CD_BUS = 13'h1800;  // a write selects the drive
  localparam logic [12:0] CD_DATA = 13'h1801;
  localparam logic [12:0] CD_IRQ_ENABLE = 13'h1802;  // also ACK
  localparam logic [12:0] CD_FLAGS = 13'h1803;  // a read locks backup RAM
  localparam logic [12:0] CD_DRIVE_RESET = 13'h1804;
  localparam logic [12:0] CD_PCM_LOW = 13'h1805;  // a write takes a sample
  localparam logic [12:0] CD_PCM_HIGH = 13'h1806;
  localparam logic [12:0] CD_SUBCODE = 13'h1807;
  localparam logic [12:0] CD_BACKUP_UNLOCK = 13'h1807;
  localparam logic [12:0] CD_DATA_AUTO_ACK = 13'h1808;
  localparam logic [12:0] ADPCM_LATCH_LOW = 13'h1808;
  localparam logic [12:0] ADPCM_LATCH_HIGH = 13'h1809;
  localparam logic [12:0] ADPCM_DATA = 13'h180A;
  localparam logic [12:0] ADPCM_DMA = 13'h180B;
  localparam logic [12:0] ADPCM_STATUS = 13'h180C;
  localparam logic [12:0] ADPCM_CONTROL = 13'h180D;
  localparam logic [12:0] ADPCM_RATE = 13'h180E;
  localparam logic [12:0] CD_FADER = 13'h180F;
  localparam logic [12:0] CD_ID_BUILT_IN = 13'h18C1;  // three bytes
  localparam logic [12:0] CD_ID_CARD = 13'h18C5;  // three bytes

  // The Arcade Card's port 0; ports 1 to 3 follow, $10 apart
  localparam logic [12:0] ARCADE_DATA = 13'h1A00;  // and the next byte
  localparam logic [12:0] ARCADE_BASE = 13'h1A02;  // three bytes
  localparam logic [12:0] ARCADE_OFFSET = 13'h1A05;  // two bytes
  localparam logic [12:0] ARCADE_INCREMENT = 13'h1A07;  // two bytes
  localparam logic [12:0] ARCADE_CONTROL = 13'h1A09;
  localparam logic [12:0] ARCADE_TRIGGER = 13'h1A0A;

  // Its shifter and identity
  localparam logic [12:0] ARCADE_VALUE = 13'h1AE0;  // four bytes
  localparam logic [12:0] ARCADE_SHIFT = 13'h1AE4;
  localparam logic [12:0] ARCADE_ROTATE = 13'h1AE5;
  localparam logic [12:0] ARCADE_ID = 13'h1AFC;  // four bytes

  // CD_BUS
  localparam logic [7:0] CD_BUS_BSY = 8'h80;
  localparam logic [7:0] CD_BUS_REQ = 8'h40;
  localparam logic [7:0] CD_BUS_MSG = 8'h20;
  localparam logic [7:0] CD_BUS_CD = 8'h10;
  localparam logic [7:0] CD_BUS_IO = 8'h08;

  // CD_FLAGS and CD_IRQ_ENABLE
  localparam logic [7:0] CD_ACK = 8'h80;
  localparam logic [7:0] CD_FLAG_DATA = 8'h40;
  localparam logic [7:0] CD_FLAG_STATUS = 8'h20;
  localparam logic [7:0] CD_FLAG_SUBCODE = 8'h10;
  localparam logic [7:0] CD_FLAG_ADPCM_END = 8'h08;
  localparam logic [7:0] CD_FLAG_ADPCM_HALF = 8'h04;
  localparam logic [7:0] CD_FLAG_PCM_SIDE = 8'h02;

  // CD_DRIVE_RESET and CD_BACKUP_UNLOCK
  localparam logic [7:0] CD_DRIVE_RESET_HOLD = 8'h02;
  localparam logic [7:0] CD_BACKUP_UNLOCKED = 8'h80;

  // ADPCM_DMA
  localparam logic [7:0] ADPCM_DMA_SECTOR = 8'h01;
  localparam logic [7:0] ADPCM_DMA_CONTINUOUS = 8'h02;

  // ADPCM_STATUS
  localparam logic [7:0] ADPCM_STATUS_END = 8'h01;
  localparam logic [7:0] ADPCM_STATUS_WRITE_BUSY = 8'h04;
  localparam logic [7:0] ADPCM_STATUS_PLAYING = 8'h08;
  localparam logic [7:0] ADPCM_STATUS_READ_BUSY = 8'h80;

  // ADPCM_CONTROL
  localparam logic [7:0] ADPCM_CLOCK_WRITE = 8'h01;
  localparam logic [7:0] ADPCM_LOAD_WRITE = 8'h02;
  localparam logic [7:0] ADPCM_CLOCK_READ = 8'h04;
  localparam logic [7:0] ADPCM_LOAD_READ = 8'h08;
  localparam logic [7:0] ADPCM_LOAD_LENGTH = 8'h10;
  localparam logic [7:0] ADPCM_PLAY = 8'h20;
  localparam logic [7:0] ADPCM_STOP_AT_END = 8'h40;
  localparam logic [7:0] ADPCM_RESET = 8'h80;

  // CD_FADER
  localparam logic [7:0] CD_FADER_ADPCM = 8'h02;
  localparam logic [7:0] CD_FADER_FAST = 8'h04;
  localparam logic [7:0] CD_FADER_RUN = 8'h08;

endpackage
