// The console's picture and sound as HDMI or DVI, up to the serial bits of the four lanes.
module hdmi (
    input logic clk_i,
    input logic pixel_clk_i,   // 27 MHz: exactly 44/35 of clk_i, in any phase
    input logic serial_clk_i,  // five times that, in phase with it
    input logic rst_i,
    input logic dvi_i,
    input logic composite_i,

    // As rondo_soc gives them.
    input logic        dot_i,
    input logic [ 8:0] color_i,
    input logic        mono_i,
    input logic        visible_i,
    input logic        hsync_i,
    input logic        vsync_i,
    input logic        sample_i,
    input logic [15:0] left_i,
    input logic [15:0] right_i,

    output logic [3:0][1:0] bits_o  // clock, red, green, blue
);
  logic visible_q, hsync_q, vsync_q, sample_toggle_q;
  logic [15:0] left_q, right_q;

  always_ff @(posedge clk_i) begin
    if (dot_i) {visible_q, hsync_q, vsync_q} <= {visible_i, hsync_i, vsync_i};
    if (sample_i) {left_q, right_q, sample_toggle_q} <= {left_i, right_i, !sample_toggle_q};
    if (rst_i) sample_toggle_q <= 1'b0;
  end

  // A sample stands for 22 us, so only the news of it needs synchronising.
  logic pixel_rst, dvi, sample_toggle, sample_seen_q;
  always_ff @(posedge pixel_clk_i) sample_seen_q <= sample_toggle;

  synchronizer #(
      .WIDTH(3)
  ) crossing (
      .clk_i  (pixel_clk_i),
      .level_i({rst_i, dvi_i, sample_toggle_q}),
      .level_o({pixel_rst, dvi, sample_toggle})
  );

  logic scaled;
  logic [9:0] scaled_x;
  logic [23:0] dot_color, scaled_color;

  vce_rgb palette (
      .clk_i,
      .enable_i(dot_i),
      .composite_i,
      .mono_i,
      .color_i,
      .red_o   (dot_color[23:16]),
      .green_o (dot_color[15:8]),
      .blue_o  (dot_color[7:0])
  );

  line_scaler scaler (
      .clk_i,
      .visible_i(visible_q),
      .color_i  (dot_color),
      .write_o  (scaled),
      .x_o      (scaled_x),
      .color_o  (scaled_color)
  );

  logic picture_line, hsync, vsync;
  logic [9:0] x;
  logic [23:0] color;
  logic [2:0][9:0] symbols;

  line_doubler doubler (
      .clk_i,
      .rst_i,
      .hsync_i       (hsync_q),
      .vsync_i       (vsync_q),
      .write_i       (scaled),
      .write_x_i     (scaled_x),
      .write_color_i (scaled_color),
      .pixel_clk_i,
      .pixel_rst_i   (pixel_rst),
      .x_o           (x),
      .picture_line_o(picture_line),
      .hsync_o       (hsync),
      .vsync_o       (vsync),
      .color_o       (color)
  );

  hdmi_link link (
      .clk_i         (pixel_clk_i),
      .rst_i         (pixel_rst),
      .dvi_i         (dvi),
      .x_i           (x),
      .picture_line_i(picture_line),
      .hsync_i       (hsync),
      .vsync_i       (vsync),
      .color_i       (color),
      .sample_i      (sample_toggle != sample_seen_q),
      .left_i        (left_q),
      .right_i       (right_q),
      .symbols_o     (symbols)
  );

  tmds_serializer serializer (
      .clk_i      (serial_clk_i),
      .pixel_rst_i(pixel_rst),
      .symbols_i  (symbols),
      .bits_o
  );
endmodule
