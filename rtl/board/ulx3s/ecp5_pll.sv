// An ECP5 PLL. Its oscillator runs at clk_i / INPUT_DIVISOR x FEEDBACK_DIVISOR x DIVISOR_0, which
// must lie between 400 and 800 MHz. The outputs divide that and rise together, but for the last.
module ecp5_pll #(
    parameter int INPUT_DIVISOR = 1,
    parameter int FEEDBACK_DIVISOR = 1,
    parameter int DIVISOR_0 = 1,
    parameter int DIVISOR_1 = 1,
    parameter int DIVISOR_2 = 1,
    parameter int DIVISOR_3 = 1,
    parameter int DELAY_3 = 0  // in eighths of the oscillator's period
) (
    input  logic clk_i,
    input  logic rst_i,
    output logic clock_0_o,
    output logic clock_1_o,
    output logic clock_2_o,
    output logic clock_3_o,
    output logic locked_o
);
  // The loop filter's settings are those that ecppll gives.
  (* ICP_CURRENT = "12", LPF_RESISTOR = "8", MFG_ENABLE_FILTEROPAMP = "1", MFG_GMCREF_SEL = "2" *)
  EHXPLLL #(
      .CLKI_DIV     (INPUT_DIVISOR),
      .CLKFB_DIV    (FEEDBACK_DIVISOR),
      .FEEDBK_PATH  ("CLKOP"),
      .PLLRST_ENA   ("ENABLED"),
      .CLKOP_ENABLE ("ENABLED"),
      .CLKOP_DIV    (DIVISOR_0),
      .CLKOP_CPHASE (DIVISOR_0 - 1),
      .CLKOS_ENABLE ("ENABLED"),
      .CLKOS_DIV    (DIVISOR_1),
      .CLKOS_CPHASE (DIVISOR_1 - 1),
      .CLKOS2_ENABLE("ENABLED"),
      .CLKOS2_DIV   (DIVISOR_2),
      .CLKOS2_CPHASE(DIVISOR_2 - 1),
      .CLKOS3_ENABLE("ENABLED"),
      .CLKOS3_DIV   (DIVISOR_3),
      .CLKOS3_CPHASE(DIVISOR_3 - 1 + DELAY_3 / 8),
      .CLKOS3_FPHASE(DELAY_3 % 8)
  ) pll (
      .CLKI  (clk_i),
      .CLKFB (clock_0_o),
      .RST   (rst_i),
      .STDBY (1'b0),
      .CLKOP (clock_0_o),
      .CLKOS (clock_1_o),
      .CLKOS2(clock_2_o),
      .CLKOS3(clock_3_o),
      .LOCK  (locked_o)
  );
endmodule
