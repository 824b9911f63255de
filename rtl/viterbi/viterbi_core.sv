// Soft-input Viterbi decoder for constraint lengths up to 7, at rate 1/2 or 1/3.
// Model: rxmodels.viterbi.decode.
//
// Pulse start_i, and hold cfg_i until done_o. Send one trellis step with each input transfer, as
// many as viterbi_pkg::termination_e says. Soft bits are two's complement: positive means 0, zero
// is an erasure, and the most negative value counts as the next one up. The data bits come out in
// their natural order; done_o follows the last. A step takes 64 / AcsUnits cycles. No output
// depends combinationally on a handshake input.
module viterbi_core
  import viterbi_pkg::*;
#(
    parameter int SoftWidth       = 4,      // 2 to 8.
    parameter int AcsUnits        = 64,     // 8, 16, 32 or 64.
    parameter int Programmable    = 1,      // 0: the Fixed parameters replace the code in cfg_i.
    parameter int FixedK          = 7,
    parameter int FixedPoly0      = 'h6D,
    parameter int FixedPoly1      = 'h4F,
    parameter int FixedPoly2      = 0,
    parameter int Traceback       = 76,     // A multiple of 4, from 8 to 252.
    parameter int TailBitingSteps = 128     // Size of the replay RAM; 0 leaves it out.
) (
    input logic clk_i,
    input logic rst_ni,

    input  logic   start_i,  // Ignored while busy.
    input  logic   abort_i,
    input  cfg_t   cfg_i,
    output logic   busy_o,
    output logic   done_o,   // One cycle; not after an abort.
    output error_e error_o,  // Valid with done_o.

    input  logic                                 in_valid_i,
    output logic                                 in_ready_o,
    input  logic [MaxOutputs-1:0][SoftWidth-1:0] in_soft_i,

    output logic out_valid_o,
    input  logic out_ready_i,
    output logic out_bit_o,
    output logic out_last_o
);
  localparam int Outputs = Programmable != 0 || FixedPoly2 != 0 ? 3 : 2;
  localparam int MaxCost = Outputs * (2 ** (SoftWidth - 1) - 1);
  localparam int CostWidth = $clog2(MaxCost + 1);
  // Every state is six steps from the best one, which bounds the difference of any two metrics.
  localparam int MetricWidth = $clog2(Memory * MaxCost + 1) + 1;

  if (SoftWidth < 2 || SoftWidth > 8) begin : g_bad_soft_width
    $error("SoftWidth must be 2 to 8");
  end
  if (!(AcsUnits inside {8, 16, 32, 64})) begin : g_bad_acs_units
    $error("AcsUnits must be 8, 16, 32 or 64");
  end
  if (Traceback < 8 || Traceback > 252 || Traceback % 4 != 0) begin : g_bad_traceback
    $error("Traceback must be a multiple of 4, from 8 to 252");
  end
  if (TailBitingSteps < 0 || TailBitingSteps == 1 || TailBitingSteps > 65535) begin : g_bad_replay
    $error("TailBitingSteps must be 0, or 2 to 65535");
  end
  if (FixedK < 3 || FixedK > Memory + 1 || FixedPoly0 == 0 || FixedPoly1 == 0
      || (FixedPoly0 | FixedPoly1 | FixedPoly2) >> FixedK != 0) begin : g_bad_code
    $error("FixedK must be 3 to 7, with two or three polynomials of at most FixedK bits");
  end

  polys_t poly, label_poly_q;
  logic [2:0] constraint_length;
  label_t oldest_taps;
  error_e error;
  logic checking_q, run_q, finished;

  assign poly = Programmable != 0 ? cfg_i.poly
      : {poly_t'(FixedPoly2), poly_t'(FixedPoly1), poly_t'(FixedPoly0)};
  assign constraint_length = Programmable != 0 ? cfg_i.constraint_length : 3'(FixedK);
  assign oldest_taps = branch_label(label_poly_q, poly_t'(States));

  // Keeps cfg_i off the long path through the butterflies.
  always_ff @(posedge clk_i) begin
    if (checking_q) label_poly_q <= label_polys(poly);
  end

  always_comb begin
    error = ErrNone;
    if (poly[0] == 0 || poly[1] == 0 || (poly[0] | poly[1] | poly[2]) >> constraint_length != 0)
      error = ErrPolynomial;
    if (constraint_length < 3) error = ErrConstraint;
    if (cfg_i.bits == 0 || cfg_i.termination == TailBiting && int'(cfg_i.bits) > TailBitingSteps)
      error = ErrLength;
  end

  // The parts are cleared while run_q is low, as it is for at least the cycle of the check.
  logic decoded_q, traceback_valid, trellis_done_q;
  assign busy_o = checking_q || run_q;
  assign finished = run_q && decoded_q && trellis_done_q;
  assign out_valid_o = run_q && traceback_valid;

  logic soft_valid, soft_ready;
  logic [MaxOutputs-1:0][SoftWidth-1:0] soft_bits;
  step_t soft_step, step;

  viterbi_sequencer #(
      .SoftWidth      (SoftWidth),
      .TailBitingSteps(TailBitingSteps)
  ) u_sequencer (
      .clk_i,
      .rst_ni,
      .run_i              (run_q),
      .bits_i             (cfg_i.bits),
      .termination_i      (cfg_i.termination),
      .constraint_length_i(constraint_length),
      .valid_i            (in_valid_i),
      .ready_o            (in_ready_o),
      .soft_i             (in_soft_i),
      .valid_o            (soft_valid),
      .ready_i            (soft_ready),
      .soft_o             (soft_bits),
      .step_o             (soft_step)
  );

  logic step_valid, room, fire, step_ends;
  logic [Labels-1:0][CostWidth-1:0] cost;
  logic [Labels/2-1:0][CostWidth-1:0] margin;
  logic [Labels/2-1:0] margin_negative;

  assign fire = step_valid && room;

  viterbi_branch #(
      .SoftWidth(SoftWidth),
      .Outputs  (Outputs),
      .CostWidth(CostWidth)
  ) u_branch (
      .clk_i,
      .run_i            (run_q),
      .oldest_taps_i    (oldest_taps),
      .valid_i          (soft_valid),
      .ready_o          (soft_ready),
      .soft_i           (soft_bits),
      .step_i           (soft_step),
      .valid_o          (step_valid),
      .ready_i          (room && step_ends),
      .cost_o           (cost),
      .margin_o         (margin),
      .margin_negative_o(margin_negative),
      .step_o           (step)
  );

  logic [AcsUnits-1:0][MetricWidth-1:0] metrics;
  logic [States-1:0] decisions;

  viterbi_trellis #(
      .AcsUnits   (AcsUnits),
      .CostWidth  (CostWidth),
      .MetricWidth(MetricWidth)
  ) u_trellis (
      .clk_i,
      .clear_i          (checking_q),
      .label_poly_i     (label_poly_q),
      .fire_i           (fire),
      .forced_i         (step.forced),
      .cost_i           (cost),
      .margin_i         (margin),
      .margin_negative_i(margin_negative),
      .step_ends_o      (step_ends),
      .metrics_o        (metrics),
      .decisions_o      (decisions)
  );

  logic search, found;
  state_t best;

  viterbi_best_state #(
      .AcsUnits   (AcsUnits),
      .MetricWidth(MetricWidth)
  ) u_best_state (
      .clk_i,
      .fire_i     (fire),
      .step_ends_i(step_ends),
      .forced_i   (step.forced),
      .search_i   (search),
      .metrics_i  (metrics),
      .found_o    (found),
      .state_o    (best)
  );

  viterbi_traceback #(
      .Traceback(Traceback)
  ) u_traceback (
      .clk_i,
      .rst_ni,
      .run_i      (run_q),
      .room_o     (room),
      .write_i    (fire && step_ends && step.stored),
      .decisions_i(decisions),
      .data_i     (step.data),
      .last_i     (step.last),
      .search_o   (search),
      .found_i    (found),
      .best_i     (best),
      .valid_o    (traceback_valid),
      .ready_i    (out_ready_i),
      .bit_o      (out_bit_o),
      .last_o     (out_last_o)
  );

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {checking_q, run_q, done_o, decoded_q, trellis_done_q} <= '0;
      error_o <= ErrNone;
    end else begin
      checking_q <= !abort_i && start_i && !busy_o;
      run_q <= !abort_i && (checking_q ? error == ErrNone : run_q && !finished);
      done_o <= !abort_i && (checking_q ? error != ErrNone : finished);
      if (checking_q) error_o <= error;
      // A wrapped block's last bit can leave before its last steps have been taken.
      decoded_q <= run_q && (decoded_q || out_valid_o && out_ready_i && out_last_o);
      trellis_done_q <= run_q && (trellis_done_q || step_valid && step.last);
    end
  end
endmodule
