// exp(+2 pi j angle_i / 256) with Width - 1 fraction bits, from a quarter of a sine wave.
module fft_fde_twiddle import fft_fde_pkg::*; #(
  parameter int Width = 12
) (
  input  logic [7:0]          angle_i,
  output logic [1:0][Width:0] factor_o
);
  localparam int Drop = SineBits - (Width - 1);

  logic [1:0][Width:0] quadrant[64];
  for (genvar n = 0; n < 64; n++) begin : g_entry
    assign quadrant[n][0] = (Width + 1)'((QuarterSine[64-n] + 2 ** (Drop - 1)) >> Drop);
    assign quadrant[n][1] = (Width + 1)'((QuarterSine[n] + 2 ** (Drop - 1)) >> Drop);
  end

  fft_fde_turn #(.Width(Width + 1)) u_turn (
    .turns_i(-angle_i[7:6]),
    .x_i    (quadrant[angle_i[5:0]]),
    .y_o    (factor_o)
  );
endmodule
