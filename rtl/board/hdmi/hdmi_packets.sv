// Chooses what the two packets of each line carry: first the sound that has come since the last
// line, then whichever of the audio clock and the two info frames is due.
module hdmi_packets (
    input logic clk_i,
    input logic rst_i,

    input logic        sample_i,  // pulse, at 44.1 kHz
    input logic [15:0] left_i,
    input logic [15:0] right_i,
    input logic        vsync_i,

    input  logic             second_i,
    input  logic             taken_i,      // pulse
    output logic [23:0]      header_o,
    output logic [3:0][55:0] subpackets_o
);
  localparam logic [7:0] CLOCK_PACKET = 8'h01, SAMPLE_PACKET = 8'h02;

  // 128 x 44,100 = 27 MHz x N / CTS, and the packet is due every N / 128 samples.
  localparam logic [23:0] N = 24'd6272, CTS = 24'd30000;
  localparam logic [5:0] SAMPLES_A_CLOCK_PACKET = 6'(N / 128);
  localparam logic [55:0] CLOCK = {N[7:0], N[15:8], N[23:16], CTS[7:0], CTS[15:8], CTS[23:16], 8'h00};

  // Info frames, with their first byte lowest. The bytes not given are zero.
  localparam logic [23:0] VIDEO_HEADER = 24'h0D_02_82, AUDIO_HEADER = 24'h0A_01_84;
  // RGB, underscanned; 4:3; full range, not to be filtered; format 2, which is 720 x 480p.
  localparam logic [31:0] VIDEO_INFO = 32'h02_88_18_12;
  localparam logic [31:0] AUDIO_INFO = 32'h00_00_00_01;  // two channels; the stream says the rest

  // IEC 60958's channel status has a bit in each of 192 frames. With only these two set, it says
  // linear PCM at 44.1 kHz.
  localparam logic [7:0] STATUS_FRAMES = 8'd192, STATUS_MAY_COPY = 8'd2, STATUS_16_BITS = 8'd33;

  function automatic logic [55:0] info_frame(input logic [23:0] header, input logic [31:0] info);
    logic [7:0] sum;
    sum = header[7:0] + header[15:8] + header[23:16];
    for (int i = 0; i < 4; i++) sum = sum + info[8*i+:8];
    info_frame = 56'({info, -sum});
  endfunction

  // A line is shorter than two samples.
  logic [1:0][55:0] samples_q;
  logic [1:0] present_q, starts_block_q;
  logic [7:0] frame_q;
  logic [5:0] until_clock_q;
  logic clock_due_q, video_due_q, audio_due_q, vsync_q;

  logic status, slot;
  assign status = frame_q == STATUS_MAY_COPY || frame_q == STATUS_16_BITS;
  assign slot = present_q[0] && !(taken_i && !second_i);

  function automatic logic [3:0] flags(input logic [15:0] sample);
    flags = {^sample ^ status, status, 2'b00};  // parity, status, user, invalid
  endfunction

  always_comb begin
    header_o = '0;
    subpackets_o = '0;
    if (!second_i) begin
      if (present_q[0]) header_o = {2'b00, starts_block_q, 10'd0, present_q, SAMPLE_PACKET};
      for (int i = 0; i < 2; i++) if (present_q[i]) subpackets_o[i] = samples_q[i];
    end else if (clock_due_q) begin
      header_o = 24'(CLOCK_PACKET);
      subpackets_o = {4{CLOCK}};
    end else if (video_due_q) begin
      header_o = VIDEO_HEADER;
      subpackets_o[0] = info_frame(VIDEO_HEADER, VIDEO_INFO);
    end else if (audio_due_q) begin
      header_o = AUDIO_HEADER;
      subpackets_o[0] = info_frame(AUDIO_HEADER, AUDIO_INFO);
    end
  end

  always_ff @(posedge clk_i) begin
    if (taken_i) begin
      if (!second_i) {present_q, starts_block_q} <= '0;
      else if (clock_due_q) clock_due_q <= 1'b0;
      else if (video_due_q) video_due_q <= 1'b0;
      else audio_due_q <= 1'b0;
    end

    vsync_q <= vsync_i;
    if (vsync_i && !vsync_q) {video_due_q, audio_due_q} <= '1;

    if (sample_i) begin
      for (int i = 0; i < 2; i++)
        if (slot == 1'(i)) begin
          samples_q[i] <= {flags(right_i), flags(left_i), right_i, 8'h00, left_i, 8'h00};
          present_q[i] <= 1'b1;
          starts_block_q[i] <= frame_q == '0;
        end
      frame_q <= frame_q == STATUS_FRAMES - 8'd1 ? '0 : frame_q + 8'd1;
      until_clock_q <= until_clock_q == '0 ? SAMPLES_A_CLOCK_PACKET - 6'd1 : until_clock_q - 6'd1;
      if (until_clock_q == '0) clock_due_q <= 1'b1;
    end

    if (rst_i) begin
      {present_q, starts_block_q, frame_q, until_clock_q} <= '0;
      {clock_due_q, video_due_q, audio_due_q} <= '0;
    end
  end
endmodule
