// Shows each line of the console twice, one line late, in the timing of 720 x 480p. Two output
// lines last exactly as long as one of the console's, and a frame has 524 or 526 lines, as the
// console's has 262 or 263. Of its 242 picture lines, the first and the last are not shown.
module line_doubler (
    input logic        clk_i,
    input logic        rst_i,
    input logic        hsync_i,
    input logic        vsync_i,
    input logic        write_i,
    input logic [ 9:0] write_x_i,
    input logic [23:0] write_color_i,

    input  logic        pixel_clk_i,
    input  logic        pixel_rst_i,
    output logic [ 9:0] x_o,             // from the start of the horizontal sync
    output logic        picture_line_o,
    output logic        hsync_o,
    output logic        vsync_o,
    output logic [23:0] color_o          // for the x_o of a clock before
);
  localparam logic [9:0] LINE_PIXELS = 10'd858, HSYNC_PIXELS = 10'd62;
  localparam logic [9:0] CONSOLE_LEFT = 10'd143, CONSOLE_WIDTH = 10'd678;  // centred in the 720
  localparam logic [9:0] VSYNC_LINE = 10'd2, VSYNC_LINES = 10'd6;
  localparam logic [9:0] PICTURE_LINE = 10'd38, PICTURE_LINES = 10'd480, MOST_LINES = 10'd526;
  // Where in the second line of a pair the console's next line is noticed. It moves by a few pixels
  // as the menu comes and goes, which the screen must not see.
  localparam logic [9:0] LEEWAY = 10'd24, LINE_DUE = LINE_PIXELS - LEEWAY - 10'd4;

  (* no_rw_check *) logic [23:0] lines[2048];
  logic hsync_q, vsync_q, write_half_q, first_line_q;

  always_ff @(posedge clk_i) begin
    hsync_q <= hsync_i;
    if (hsync_i && !hsync_q) begin
      write_half_q <= !write_half_q;
      vsync_q <= vsync_i;
      first_line_q <= vsync_i && !vsync_q;
    end
    if (write_i) lines[{write_half_q, write_x_i}] <= write_color_i;
    if (rst_i) {write_half_q, vsync_q, first_line_q} <= '0;
  end

  logic write_half, first_line, seen_half_q, read_half_q, inside_q;
  logic [9:0] y_q, console_x;
  logic [23:0] color_q;

  synchronizer #(
      .WIDTH(2)
  ) crossing (
      .clk_i  (pixel_clk_i),
      .level_i({write_half_q, first_line_q}),
      .level_o({write_half, first_line})
  );

  assign console_x = x_o - CONSOLE_LEFT;
  assign picture_line_o = y_q - PICTURE_LINE < PICTURE_LINES;
  assign hsync_o = x_o < HSYNC_PIXELS;
  assign vsync_o = y_q - VSYNC_LINE < VSYNC_LINES;
  assign color_o = inside_q ? color_q : '0;

  logic out_of_step;
  assign out_of_step = write_half != seen_half_q
      && !(y_q[0] && x_o - (LINE_DUE - LEEWAY) < 10'd2 * LEEWAY);

  always_ff @(posedge pixel_clk_i) begin
    seen_half_q <= write_half;
    color_q <= lines[{read_half_q, console_x}];
    inside_q <= console_x < CONSOLE_WIDTH;

    // The clocks keep their ratio, so only a reset of the console puts it out of step.
    if (out_of_step) begin
      x_o <= LINE_DUE + 10'd1;
      y_q[0] <= 1'b1;
    end else if (x_o != LINE_PIXELS - 10'd1) begin
      x_o <= x_o + 10'd1;
    end else begin
      x_o <= '0;
      y_q <= y_q[0] && first_line || y_q == MOST_LINES - 10'd1 ? '0 : y_q + 10'd1;
      if (y_q[0]) read_half_q <= !write_half;
    end

    if (pixel_rst_i) {x_o, y_q, read_half_q} <= '0;
  end
endmodule
