// The read side of a pass: which word each sample comes from, and how it is turned or blanked on
// its way to the butterfly. sample_o follows the read by AtButterfly cycles, and holds.
module fft_fde_fetcher import fft_fde_pkg::*; #(
  parameter int Width = 12
) (
  input  logic                  clk_i,
  input  logic [AtFetched:0]    valid_i,
  input  logic [2:0]            mode_i,
  input  logic                  first_i,
  input  span_e                 span_i,
  input  factor_e               factor_i,
  input  logic [7:0]            index_i,
  output logic [7:0]            address_o,
  input  logic [1:0][Width-1:0] rdata_i,
  input  logic [1:0]            chip_i,     // The scrambling chip, at AtFetched.
  output logic [1:0][Width-1:0] sample_o
);
  logic [7:0] in_place;
  logic       blank, blank_q, negate;
  logic [1:0] negate_q, turns;

  assign in_place = place(span_i, index_i);

  always_comb begin
    address_o = in_place;
    blank = 1'b0;
    negate = 1'b0;
    if (mode_i == ModeChannel && first_i) begin  // Lags -32 to 31 lie in the window's quarter 1.
      address_o = in_place + 8'd96;
      blank = address_o[7:6] != 2'd1;
    end else if (mode_i == ModeTrain && factor_i == FactorSelf) begin
      address_o = index_i << 1;
      blank = !TrainingUsed[index_i[5:0]];
      negate = TrainingNegative[index_i[5:0]];
    end else if (factor_i == FactorDescramble) begin
      address_o = in_place + 8'd32;
    end
  end

  // The conjugate of a scrambling chip is 1 - j times a whole number of quarter turns.
  assign turns = factor_i == FactorDescramble ? {chip_i[1], ^chip_i} : {negate_q[1], 1'b0};

  logic [1:0][Width-1:0] fetched_q, turned;
  fft_fde_turn #(.Width(Width)) u_turn (.turns_i(turns), .x_i(fetched_q), .y_o(turned));

  always_ff @(posedge clk_i) begin
    if (valid_i[0]) {blank_q, negate_q[0]} <= {blank, negate};
    if (valid_i[1]) {fetched_q, negate_q[1]} <= {blank_q ? '0 : rdata_i, negate_q[0]};
    if (valid_i[AtFetched]) sample_o <= turned;
  end
endmodule
