// Types that the CD unit's parts share.
package cd_pkg;

  typedef logic [5:0] slot_phase_t;  // clocks since the last slot began

  // What there is to act on in one clock. An access shows in the clock after its strobe.
  typedef struct packed {
    logic slot;         // a slot begins
    logic read;         // of $1800-$1BFF in the I/O bank
    logic write;
    logic backup;       // an access to backup RAM
    logic arcade_data;  // an access to an Arcade Card data port
  } events_t;

  // What the drive drives, in the order of CD_BUS's bits.
  typedef struct packed {
    logic bsy;
    logic req;
    logic msg;
    logic cd;
    logic io;
  } scsi_lines_t;

  // ADPCM_CONTROL's bits for one pointer.
  typedef struct packed {
    logic load;
    logic clock;
  } pointer_control_t;

  typedef struct packed {
    logic reset;
    logic stop_at_end;
    logic play;
    logic load_length;
    pointer_control_t read_pointer;
    pointer_control_t write_pointer;
  } adpcm_control_t;

endpackage
