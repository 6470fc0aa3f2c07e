// Types that the CD unit's parts share.
package cd_pkg;

  typedef logic [5:0] slot_phase_t;  // clocks since the last slot began

  // An access that the unit must act on.
  typedef struct packed {
    logic read;         // of $1800-$1BFF in the I/O bank
    logic write;
    logic backup;       // to backup RAM
    logic arcade_data;  // to an Arcade Card data port
  } access_t;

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
