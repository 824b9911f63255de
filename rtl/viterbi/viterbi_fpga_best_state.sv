// SPDX-License-Identifier: Apache-2.0
// Finds the state that viterbi_best_state does, in few look-up tables: it copies the metrics, and
// from their top bit down drops the candidates that show a 1 while another shows a 0.
//
// found_o pulses Rounds + 1 cycles after a step with search_i high. From the next cycle, state_o
// is the best state before that step.
module viterbi_fpga_best_state #(
    parameter  int StateBits   = 6,
    parameter  int MetricWidth = 8,
    localparam int States      = 2 ** StateBits
) (
    input logic                               clk_i,
    input logic                               run_i,     // Low clears.
    input logic                               fire_i,
    input logic                               forced_i,  // The metrics mean nothing yet.
    input logic                               search_i,
    input logic [States-1:0][MetricWidth-1:0] metrics_i, // In the trellis's queue order.

    output logic                 found_o,
    output logic [StateBits-1:0] state_o
);
  localparam int LowBits = MetricWidth - 2;  // Below those that number a quarter of the range.
  localparam int Rounds = 6;
  localparam int RoundBits = (LowBits + Rounds - 1) / Rounds;

  if (RoundBits > 2) begin : g_too_wide
    $error("viterbi_fpga_best_state takes metrics of at most 14 bits");
  end

  typedef logic [States-1:0] set_t;

  // As in viterbi_best_state, the lowest metric is in the followed quarter or in the next.
  logic [1:0] quarter_d, quarter_q;
  set_t in_quarter;

  always_comb
    for (int i = 0; i < States; i++) in_quarter[i] = metrics_i[i][LowBits+:2] == quarter_q;
  assign quarter_d = forced_i ? '0 : quarter_q + 2'(in_quarter == 0);

  // A plane is one bit of every metric. The planes of a round are copied to registers that are
  // otherwise held in reset, because an OR takes half the look-up tables of a multiplexer.
  typedef set_t [RoundBits-1:0] planes_t;
  planes_t [Rounds-1:0] planes, shown_q;
  planes_t [Rounds-2:0] waiting_q;
  planes_t shown;
  logic [States-1:0][1:0] quarters_q;
  logic [1:0] lowest_quarter_q;
  set_t left_d, left_q, candidates;  // Those that no round has dropped; and in the lowest quarter.
  logic drops;
  logic [Rounds-1:0] playing_q;  // From the top down.
  logic start;

  always_comb begin
    planes = '0;
    for (int b = 0; b < LowBits; b++) begin
      for (int i = 0; i < States; i++) planes[b/RoundBits][b%RoundBits][i] = metrics_i[i][b];
    end
    shown = '0;
    for (int r = 0; r < Rounds; r++) shown |= shown_q[r];
  end

  always_comb
    for (int i = 0; i < States; i++) candidates[i] = left_q[i] && quarters_q[i] == lowest_quarter_q;

  if (RoundBits == 1) begin : g_one_plane
    assign left_d = candidates & ~shown[0];
    assign drops  = left_d != 0;
  end else begin : g_two_planes
    // The lower plane is searched for both outcomes of the upper one, so as not to wait for it.
    set_t upper_zeros, lower_zeros;
    logic by_upper, by_lower;

    assign upper_zeros = candidates & ~shown[1];
    assign lower_zeros = candidates & ~shown[0];
    assign by_upper = upper_zeros != 0;
    assign by_lower = by_upper ? (upper_zeros & lower_zeros) != 0 : lower_zeros != 0;
    assign left_d = (by_upper ? upper_zeros : candidates) & (by_lower ? lower_zeros : candidates);
    assign drops = 1'b1;
  end

  // The upper half of a pair of halves counts only if the lower is empty.
  function automatic logic [StateBits-1:0] first_candidate();
    set_t filled = candidates;
    logic [States-1:0][StateBits-1:0] places = '0;
    for (int b = 0; b < StateBits; b++) begin
      for (int i = 0; i < States >> b + 1; i++) begin
        places[i] = filled[2*i] ? places[2*i] : places[2*i+1] | StateBits'(2 ** b);
        filled[i] = filled[2*i] || filled[2*i+1];
      end
    end
    return {places[0][0], places[0][StateBits-1:1]};  // From the queue's order.
  endfunction

  assign start = fire_i && search_i;

  always_ff @(posedge clk_i) begin
    if (fire_i) quarter_q <= quarter_d;
    playing_q <= run_i ? {start, playing_q[Rounds-1:1]} : '0;
    found_o   <= run_i && playing_q[0];
    if (start) waiting_q <= planes[Rounds-2:0];
    shown_q[Rounds-1] <= start ? planes[Rounds-1] : '0;
    for (int r = 0; r < Rounds - 1; r++) shown_q[r] <= playing_q[r+1] ? waiting_q[r] : '0;
    if (start) begin
      for (int i = 0; i < States; i++) quarters_q[i] <= metrics_i[i][LowBits+:2];
      lowest_quarter_q <= quarter_d;
      left_q <= '1;
    end else if (drops) begin
      left_q <= left_d;
    end
    if (found_o) state_o <= first_candidate();
  end
endmodule
