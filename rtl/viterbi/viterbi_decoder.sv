// SPDX-License-Identifier: Apache-2.0
// Soft-input Viterbi decoder for blocks and endless streams, up to K = 9 and down to rate 1/4.
// Models: rxmodels.viterbi.decode and rxmodels.viterbi.StreamDecoder.
//
// Pulse start_i, and hold job_i until done_o. Send one trellis step with each input transfer: for
// a block as many as viterbi_pkg::termination_e says, and for a stream until one has in_last_i.
// Soft bits are two's complement: positive means 0, zero is an erasure, and the most negative
// value counts as the next one up. The data bits come out in their natural order; done_o follows
// the last. A step takes 2 ** (MaxK - 1) / AcsUnits cycles. No output depends combinationally on
// a handshake input.
//
// A stream may start in any state, and gives one bit for each step. Bit n is offered once step
// n + stream_latency() has been taken, or the last step.
`include "rx_assert.svh"

module viterbi_decoder
  import viterbi_job_pkg::*;
#(
    parameter int SoftWidth       = 4,
    parameter int AcsUnits        = 64,
    parameter int Programmable    = 1,     // 0: the Fixed parameters replace the code in job_i.
    parameter int FixedK          = 7,
    parameter int FixedPoly0      = 'h6D,
    parameter int FixedPoly1      = 'h4F,
    parameter int FixedPoly2      = 0,
    parameter int FixedPoly3      = 0,
    parameter int Traceback       = 76,
    parameter int TailBitingSteps = 128,   // Size of the replay RAM; 0 leaves it out.
    parameter int MaxK            = 7,
    parameter int MaxPolys        = 3,
    parameter int Continuous      = 0,     // 0: job_i.continuous is ignored.
    // There is no replay RAM: the source repeats a tail-biting block until done_o, with in_last_i
    // on each last step.
    parameter bit SourceReplays   = 1'b0
) (
    input logic clk_i,
    input logic rst_ni,

    input  logic                start_i,  // Ignored while busy.
    input  logic                abort_i,
    input  job_t                job_i,
    output code_t               poly_o,   // The polynomials in use.
    output logic                busy_o,
    output logic                done_o,   // One cycle; not after an abort.
    output viterbi_pkg::error_e error_o,  // Valid with done_o.

    input  logic                               in_valid_i,
    output logic                               in_ready_o,
    input  logic [MaxPolys-1:0][SoftWidth-1:0] in_soft_i,
    input  logic                               in_last_i,

    output logic out_valid_o,
    input  logic out_ready_i,
    output logic out_bit_o,
    output logic out_last_o,

    // Of a terminated or truncated block, from out_last_o to the next start: the summed magnitude
    // of the soft bits that the best path contradicts, modulo 2 ** 16.
    output logic [15:0] cost_o
);
  viterbi_parameters #(
      .SoftWidth      (SoftWidth),
      .AcsUnits       (AcsUnits),
      .Programmable   (Programmable),
      .FixedK         (FixedK),
      .FixedPoly0     (FixedPoly0),
      .FixedPoly1     (FixedPoly1),
      .FixedPoly2     (FixedPoly2),
      .FixedPoly3     (FixedPoly3),
      .Traceback      (Traceback),
      .TailBitingSteps(TailBitingSteps),
      .MaxK           (MaxK),
      .MaxPolys       (MaxPolys),
      .Continuous     (Continuous)
  ) u_parameters ();

  localparam int Width = bounded(SoftWidth, 2, 8);
  localparam int StateBits = bounded(MaxK, 7, MostTaps) - 1;
  localparam int States = 2 ** StateBits;
  localparam int Units = 2 ** $clog2(bounded(AcsUnits, 8, States));
  localparam int Traced = bounded(Traceback, 8, 252) / 4 * 4;
  localparam bit Replays = !SourceReplays && TailBitingSteps >= 2;
  localparam int ReplaySteps = Replays ? bounded(TailBitingSteps, 2, 65535) : 0;
  localparam int FixedOutputs = FixedPoly3 != 0 ? 4 : FixedPoly2 != 0 ? 3 : 2;
  localparam int Outputs = Programmable != 0 ? bounded(MaxPolys, 3, MostPolys) : FixedOutputs;
  localparam bit FpgaTrellis = rx_target_pkg::ForFpga && Units == States;
  localparam int MaxCost = Outputs * (2 ** (Width - 1) - 1);
  localparam int CostWidth = $clog2(MaxCost + 1);
  // Every state is StateBits steps from the best one, which bounds the difference of two metrics.
  localparam int MetricWidth = $clog2(StateBits * MaxCost + 1) + 1;
  localparam int LeastCost = 2 ** (CostWidth - 1) - (MaxCost + 1) / 2;  // With viterbi_branch's bias.
  // Whether a code that needs only a quarter of the states switches the others off.
  localparam bit HasShort = Programmable != 0 && Units == States && !rx_target_pkg::ForFpga;
  localparam int ShortBits = StateBits - 2;

  labels_t labels;
  logic [3:0] constraint_length;
  viterbi_pkg::error_e error;
  logic continuous, checking_q, run_q, finished;
  logic short_code, short_run;
  logic [MetricWidth-1:0] origin;

  assign poly_o = Programmable != 0 ? job_i.poly
      : {taps_t'(FixedPoly3), taps_t'(FixedPoly2), taps_t'(FixedPoly1), taps_t'(FixedPoly0)};
  assign constraint_length = Programmable != 0 ? job_i.constraint_length : 4'(FixedK);
  assign continuous = Continuous != 0 && job_i.continuous;

  assign short_code = HasShort && int'(constraint_length) <= ShortBits + 1;
  // After the forced steps, viterbi_best_state expects the lowest metric in the lower half.
  assign origin = MetricWidth'(short_code ? -ShortBits * LeastCost : -StateBits * LeastCost);

  if (Programmable != 0) begin : g_programmable
    logic short_q;
    assign short_run = HasShort && short_q;

    always_ff @(posedge clk_i) begin  // Keeps job_i off the long path through the butterflies.
      if (checking_q) begin
        labels  <= labels_of(poly_o, short_code ? ShortBits : StateBits);
        short_q <= short_code;
      end
    end
  end else begin : g_fixed
    assign labels = labels_of(poly_o, StateBits);
    assign short_run = 1'b0;
  end

  taps_t beyond;  // The constraint length.
  assign beyond = '1 << constraint_length;

  always_comb begin
    error = viterbi_pkg::ErrNone;
    for (int j = 0; j < MostPolys; j++) begin
      if (poly_o[j] == 0 ? j < 2 : j >= Outputs || (poly_o[j] & beyond) != 0)
        error = viterbi_pkg::ErrPolynomial;
    end
    if (constraint_length < 3 || int'(constraint_length) > MaxK) error = viterbi_pkg::ErrConstraint;
    if (!continuous && (job_i.bits == 0 || job_i.termination == viterbi_pkg::TailBiting
                                           && int'(job_i.bits) > TailBitingSteps))
      error = viterbi_pkg::ErrLength;
  end

  // The parts are cleared while run_q is low, as it is for at least the cycle of the check.
  logic decoded_q, traceback_valid, trellis_done_q, sequencer_ready, may_take, may_give;
  assign busy_o = checking_q || run_q;
  assign finished = run_q && decoded_q && trellis_done_q;
  assign in_ready_o = sequencer_ready && may_take;
  assign out_valid_o = run_q && traceback_valid && may_give;

  if (Continuous != 0) begin : g_pace
    localparam int Latency = stream_latency(StateBits + 1, Traced);
    logic [$clog2(Latency+3)-1:0] ahead_q;  // Steps taken less bits given.
    logic flushing_q, taken, given;

    assign taken = in_valid_i && in_ready_o;
    assign given = out_valid_o && out_ready_i;
    assign may_take = !continuous || int'(ahead_q) != Latency + 2;
    assign may_give = !continuous || int'(ahead_q) > Latency || flushing_q;

    always_ff @(posedge clk_i) begin
      flushing_q <= run_q && (flushing_q || taken && in_last_i);
      if (!run_q) ahead_q <= '0;
      else if (taken != given) ahead_q <= taken ? ahead_q + 1'b1 : ahead_q - 1'b1;
    end
  end else begin : g_unpaced
    assign may_take = 1'b1;
    assign may_give = 1'b1;
  end

  logic soft_valid, soft_ready;
  logic [Outputs-1:0][Width-1:0] soft_bits;
  step_t soft_step, step;

  viterbi_sequencer #(
      .StepWidth  (Outputs * Width),
      .StateBits  (StateBits),
      .ReplaySteps(ReplaySteps)
  ) u_sequencer (
      .clk_i,
      .rst_ni,
      .run_i              (run_q),
      .short_i            (short_run),
      .continuous_i       (continuous),
      .bits_i             (job_i.bits),
      .termination_i      (job_i.termination),
      .constraint_length_i(constraint_length),
      .valid_i            (in_valid_i && may_take),
      .ready_o            (sequencer_ready),
      .soft_i             ((Outputs * Width)'(in_soft_i)),
      .last_i             (in_last_i),
      .valid_o            (soft_valid),
      .ready_i            (soft_ready),
      .soft_o             (soft_bits),
      .step_o             (soft_step)
  );

  logic step_valid, ring_room, trellis_ready, room, fire, step_ends;
  logic [2**Outputs/2-1:0][CostWidth-1:0] cost;
  logic [2**Outputs/2-1:0][CostWidth:0] margin;
  logic [CostWidth-1:0] bias;
  logic cost_carry;

  assign room = ring_room && trellis_ready;
  assign fire = step_valid && room;

  viterbi_branch #(
      .SoftWidth(Width),
      .Outputs  (Outputs),
      .CostWidth(CostWidth)
  ) u_branch (
      .clk_i,
      .run_i        (run_q),
      .oldest_taps_i(Outputs'(labels.oldest)),
      .valid_i      (soft_valid),
      .ready_o      (soft_ready),
      .soft_i       (soft_bits),
      .step_i       (soft_step),
      .valid_o      (step_valid),
      .ready_i      (room && step_ends),
      .cost_o       (cost),
      .cost_carry_o (cost_carry),
      .margin_o     (margin),
      .bias_o       (bias),
      .step_o       (step)
  );

  logic [States-1:0] decisions;
  logic [Units-1:0][MetricWidth-1:0] metrics;
  logic search, found;
  logic [StateBits-1:0] best;
  logic [2**ShortBits-1:0][StateBits-1:0] short_states;
  logic [2**ShortBits-1:0] short_early, short_late;

  if (FpgaTrellis) begin : g_fpga
    viterbi_fpga_trellis #(
        .StateBits   (StateBits),
        .Outputs     (Outputs),
        .CostWidth   (CostWidth),
        .MetricWidth (MetricWidth),
        .Programmable(Programmable != 0)
    ) u_trellis (
        .clk_i,
        .ready_o     (trellis_ready),
        .clear_i     (checking_q),
        .origin_i    (origin),
        .labels_i    (labels),
        .fire_i      (fire),
        .forced_i    (step.forced),
        .cost_i      (cost),
        .cost_carry_i(cost_carry),
        .margin_i    (margin),
        .metrics_o   (metrics),
        .decisions_o (decisions)
    );

    viterbi_fpga_best_state #(
        .StateBits  (StateBits),
        .MetricWidth(MetricWidth)
    ) u_best_state (
        .clk_i,
        .run_i    (run_q),
        .fire_i   (fire),
        .forced_i (step.forced),
        .search_i (search),
        .metrics_i(metrics),
        .found_o  (found),
        .state_o  (best)
    );
    assign step_ends = 1'b1;

    logic unused;
    assign unused = ^short_states;
  end else begin : g_compact
    assign trellis_ready = 1'b1;

    viterbi_trellis #(
        .StateBits  (StateBits),
        .Outputs    (Outputs),
        .AcsUnits   (Units),
        .CostWidth  (CostWidth),
        .MetricWidth(MetricWidth)
    ) u_trellis (
        .clk_i,
        .clear_i     (checking_q),
        .origin_i    (origin),
        .labels_i    (labels),
        .short_i     (short_run),
        .fire_i      (fire),
        .forced_i    (step.forced),
        .cost_i      (cost),
        .cost_carry_i(cost_carry),
        .margin_i    (margin),
        .step_ends_o (step_ends),
        .metrics_o   (metrics),
        .decisions_o (decisions)
    );

    viterbi_best_state #(
        .StateBits  (StateBits),
        .AcsUnits   (Units),
        .MetricWidth(MetricWidth)
    ) u_best_state (
        .clk_i,
        .run_i         (run_q),
        .short_i       (short_run),
        .short_states_i(short_states),
        .fire_i        (fire),
        .step_ends_i   (step_ends),
        .forced_i      (step.forced),
        .search_i      (search),
        .metrics_i     (metrics),
        .found_o       (found),
        .state_o       (best)
    );
  end

  viterbi_short_code #(
      .StateBits(StateBits)
  ) u_short_code (
      .clk_i,
      .fire_i(fire && short_run),
      .stored_i(step.stored),
      .decisions_i(decisions[2**ShortBits-1:0]),
      .early_o(short_early),
      .late_o(short_late),
      .states_o(short_states)
  );

  // A short trellis is in state 0 two erased steps before the whole one would be.
  viterbi_cost #(
      .CostWidth  (CostWidth),
      .MetricWidth(MetricWidth)
  ) u_cost (
      .clk_i,
      .clear_i (checking_q),
      .origin_i(origin),
      .step_i  (run_q && fire && step_ends && !(short_run && step.closing)),
      .bias_i  (bias),
      .metric_i(metrics[0]),
      .cost_o
  );

  viterbi_traceback #(
      .StateBits(StateBits),
      .Traceback(Traced),
      .Serial(Units < States)
  ) u_traceback (
      .clk_i,
      .rst_ni,
      .clear_i    (checking_q),
      .run_i      (run_q),
      .short_i    (short_run),
      .room_o     (ring_room),
      .write_i    (fire && step_ends && step.stored),
      .decisions_i(decisions),
      .early_i    (short_early),
      .late_i     (short_late),
      .data_i     (step.data),
      .last_i     (step.last),
      .search_o   (search),
      .found_i    (found),
      .best_i     (best),
      .valid_o    (traceback_valid),
      .ready_i    (out_ready_i && may_give),
      .bit_o      (out_bit_o),
      .last_o     (out_last_o)
  );

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      checking_q <= 1'b0;
      run_q <= 1'b0;
      done_o <= 1'b0;
      error_o <= viterbi_pkg::ErrNone;
      decoded_q <= 1'b0;
      trellis_done_q <= 1'b0;
    end else begin
      checking_q <= !abort_i && start_i && !busy_o;
      run_q <= !abort_i && (checking_q ? error == viterbi_pkg::ErrNone : run_q && !finished);
      done_o <= !abort_i && (checking_q ? error != viterbi_pkg::ErrNone : finished);
      if (checking_q) error_o <= error;
      // A wrapped block's last bit can leave before its last steps have been taken.
      decoded_q <= run_q && (decoded_q || out_valid_o && out_ready_i && out_last_o);
      trellis_done_q <= run_q && (trellis_done_q || step_valid && step.last);
    end
  end

  `RX_ASSERT_STEADY(job_is_steady, busy_o && !abort_i && !decoded_q, job_i)
  `RX_ASSERT_STREAM(bits_are_held, out_valid_o, out_ready_i, {out_bit_o, out_last_o}, abort_i)

  logic unused_soft;  // Beyond the outputs of a fixed code.
  assign unused_soft = ^in_soft_i;
endmodule
