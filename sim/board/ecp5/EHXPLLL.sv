// The PLL. It is analogue, so the harness drives its outputs.
// verilator lint_off UNUSED
// verilator lint_off UNDRIVEN
module EHXPLLL #(
    parameter int CLKI_DIV = 1, CLKFB_DIV = 1,
    parameter int CLKOP_DIV = 8, CLKOS_DIV = 8, CLKOS2_DIV = 8, CLKOS3_DIV = 8,
    parameter int CLKOP_CPHASE = 0, CLKOS_CPHASE = 0, CLKOS2_CPHASE = 0, CLKOS3_CPHASE = 0,
    parameter int CLKOS3_FPHASE = 0,
    parameter string CLKOP_ENABLE = "", CLKOS_ENABLE = "", CLKOS2_ENABLE = "", CLKOS3_ENABLE = "",
    parameter string FEEDBK_PATH = "", PLLRST_ENA = ""
) (
    input  logic CLKI, CLKFB, RST, STDBY,
    output logic CLKOP, CLKOS, CLKOS2, CLKOS3, LOCK
);
endmodule
