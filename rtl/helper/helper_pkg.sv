package helper_pkg;

  // CONTROL_MODE, top bit first.
  typedef struct packed {
    logic mouse;
    logic six_buttons;
    logic multitap;
    logic no_sprite_limit;
    logic japan;
    logic supergrafx;
    logic card_ram;
    logic arcade;
    logic super_ram;
    logic run;
  } console_mode_t;

  // SD_COMMAND, top bit first.
  typedef struct packed {
    logic       clocks_only;
    logic       fast_clock;
    logic       then_wait;
    logic       then_write;
    logic       then_read;
    logic       reply_long;
    logic       reply_short;
    logic [5:0] index;
  } sd_request_t;

endpackage
