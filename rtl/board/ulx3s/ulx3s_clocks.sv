// Every clock from the 25 MHz oscillator, with no rounding: the master clock is 945/44 MHz, as in
// the console, and the pixel clock 27 MHz, as in the television standard.
module ulx3s_clocks (
    input  logic oscillator_i,
    output logic master_o,
    output logic helper_o,
    output logic sdram_o,
    output logic sdram_late_o,  // by three quarters of a period, for the chip
    output logic pixel_o,
    output logic serial_o,
    output logic locked_o
);
  logic video_locked, unused_feedback, unused_output;

  // 25 MHz x 27 = 675 MHz
  ecp5_pll #(
      .DIVISOR_0(27),
      .DIVISOR_1(5),
      .DIVISOR_2(25),
      .DIVISOR_3(27)
  ) video_pll (
      .clk_i    (oscillator_i),
      .rst_i    (1'b0),
      .clock_0_o(unused_feedback),
      .clock_1_o(serial_o),
      .clock_2_o(pixel_o),
      .clock_3_o(unused_output),
      .locked_o (video_locked)
  );

  // 135 MHz / 11 x 49 = 601.4 MHz
  ecp5_pll #(
      .INPUT_DIVISOR   (11),
      .FEEDBACK_DIVISOR(7),
      .DIVISOR_0       (7),
      .DIVISOR_1       (14),
      .DIVISOR_2       (28),
      .DIVISOR_3       (7),
      .DELAY_3         (42)
  ) console_pll (
      .clk_i    (serial_o),
      .rst_i    (!video_locked),
      .clock_0_o(sdram_o),
      .clock_1_o(helper_o),
      .clock_2_o(master_o),
      .clock_3_o(sdram_late_o),
      .locked_o
  );
endmodule
