// Lays out each line on the three lanes: an island of two packets in the horizontal blank, then
// the picture. As DVI, a line has only syncs and picture.
module hdmi_link (
    input logic clk_i,
    input logic rst_i,
    input logic dvi_i,

    // See line_doubler.
    input logic [ 9:0] x_i,
    input logic        picture_line_i,
    input logic        hsync_i,
    input logic        vsync_i,
    input logic [23:0] color_i,

    input logic        sample_i,
    input logic [15:0] left_i,
    input logic [15:0] right_i,

    output logic [2:0][9:0] symbols_o  // red, green, blue
);
  localparam logic [9:0] PREAMBLE = 10'd8, GUARD = 10'd2;
  localparam logic [9:0] PACKETS_X = 10'd32, PACKETS_WIDTH = 10'd64;
  localparam logic [9:0] PICTURE_X = 10'd122, PICTURE_WIDTH = 10'd720;

  function automatic logic spans(input logic [9:0] start, input logic [9:0] width);
    spans = x_i - start < width;
  endfunction

  logic load;
  logic [23:0] header;
  logic [3:0][55:0] subpackets;
  assign load = x_i == PACKETS_X - 10'd1 || x_i == PACKETS_X + 10'd31;

  hdmi_packets packets (
      .clk_i,
      .rst_i,
      .sample_i,
      .left_i,
      .right_i,
      .vsync_i,
      .second_i    (x_i[5]),
      .taken_i     (load),
      .header_o    (header),
      .subpackets_o(subpackets)
  );

  logic header_bit;
  logic [3:0] even_bits, odd_bits;

  hdmi_bch header_block (
      .clk_i,
      .load_i (load),
      .block_i(header),
      .pixel_i(x_i[4:0]),
      .bits_o (header_bit)
  );

  for (genvar n = 0; n < 4; n++) begin : subpacket_blocks
    hdmi_bch #(
        .BITS_A_PIXEL(2)
    ) block (
        .clk_i,
        .load_i (load),
        .block_i(subpackets[n]),
        .pixel_i(x_i[4:0]),
        .bits_o ({odd_bits[n], even_bits[n]})
    );
  end

  logic dvi_q, video_q, island_q, guard_q;
  logic [2:0][3:0] nibbles_q;

  always_ff @(posedge clk_i) begin : periods
    logic in_packets, in_picture, island, island_preamble, video_preamble;
    in_packets = spans(PACKETS_X, PACKETS_WIDTH);
    in_picture = spans(PICTURE_X, PICTURE_WIDTH);
    island = !dvi_q && spans(PACKETS_X - GUARD, PACKETS_WIDTH + 10'd2 * GUARD);
    island_preamble = !dvi_q && spans(PACKETS_X - GUARD - PREAMBLE, PREAMBLE);
    video_preamble = !dvi_q && picture_line_i && spans(PICTURE_X - GUARD - PREAMBLE, PREAMBLE);

    if (x_i == '0) dvi_q <= dvi_i;
    video_q <= picture_line_i && (in_picture || !dvi_q && spans(PICTURE_X - GUARD, GUARD));
    island_q <= island;
    guard_q <= !in_packets && !in_picture;

    // Both syncs are active low.
    nibbles_q[0] <= {x_i != PACKETS_X, header_bit || !in_packets, !vsync_i, !hsync_i};
    nibbles_q[1] <= island ? even_bits : 4'(island_preamble || video_preamble);
    nibbles_q[2] <= island ? odd_bits : 4'(island_preamble);
  end

  for (genvar n = 0; n < 3; n++) begin : lanes
    tmds_encoder #(
        .VIDEO_GUARD(n == 1 ? 10'b0100110011 : 10'b1011001100)
    ) encoder (
        .clk_i,
        .video_i (video_q),
        .island_i(island_q),
        .guard_i (guard_q && (n != 0 || video_q)),  // the blue lane keeps sending the syncs
        .data_i  (video_q ? color_i[8*n+:8] : 8'(nibbles_q[n])),
        .symbol_o(symbols_o[n])
    );
  end
endmodule
