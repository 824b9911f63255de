// Turns a block into the trellis steps that decode it, whatever its termination.
//
//   terminated  Body, then Finish: the tail, and erasures up to six steps
//   truncated   Body, then Finish: six erasures, which lead the best path to state 0
//   tail-biting Level: six forced erasures, which make all metrics equal; Lead: at least WrapSteps
//               from before the block; Body; Finish: WrapSteps from after it, and six erasures
//
// The first six steps are always forced, so the metrics need no reset. The output is registered.
module viterbi_sequencer
  import viterbi_pkg::*;
#(
    parameter int SoftWidth = 4,
    parameter int TailBitingSteps = 128
) (
    input logic clk_i,
    input logic rst_ni,
    input logic run_i,  // High for the whole job.

    input logic [15:0]  bits_i,
    input termination_e termination_i,
    input logic [2:0]   constraint_length_i,

    input  logic                                 valid_i,
    output logic                                 ready_o,
    input  logic [MaxOutputs-1:0][SoftWidth-1:0] soft_i,

    output logic                                 valid_o,
    input  logic                                 ready_i,
    output logic [MaxOutputs-1:0][SoftWidth-1:0] soft_o,
    output step_t                                step_o
);
  typedef enum logic [2:0] {
    Idle,
    Level,
    Lead,
    Body,
    Finish,
    Drain
  } phase_e;

  phase_e phase_d, phase_q;
  logic [15:0] left_d, left_q;  // Steps left in this phase; rests at 1 while Lead ends its pass.
  logic [Memory-1:0] begun_q, body_q;  // Of the last six steps: which exist, which were Body.
  logic stored_q;

  logic circular, erased, active, room, fire, phase_ends;
  logic source_valid, source_ready, at_block_end;
  logic [MaxOutputs-1:0][SoftWidth-1:0] source_soft;
  logic [2:0] final_erasures;
  step_t step;

  if (TailBitingSteps > 0) begin : g_replay
    viterbi_replay #(
        .Width(MaxOutputs * SoftWidth),
        .Depth(TailBitingSteps)
    ) u_replay (
        .clk_i,
        .run_i,
        .enable_i(termination_i == TailBiting),
        .length_i(bits_i[$clog2(TailBitingSteps)-1:0]),
        .valid_i,
        .ready_o,
        .data_i  (soft_i),
        .valid_o (source_valid),
        .ready_i (source_ready),
        .data_o  (source_soft),
        .last_o  (at_block_end)
    );
  end else begin : g_direct
    assign {source_valid, source_soft, ready_o, at_block_end} = {valid_i, soft_i, source_ready, 1'b1};
  end

  assign circular = termination_i inside {TailBiting, Wrapped};
  assign final_erasures = termination_i == Terminated ? ~constraint_length_i : 3'(Memory);
  assign active = run_i && !(phase_q inside {Idle, Drain});
  assign erased = phase_q == Level || phase_q == Finish && left_q[5:0] <= 6'(final_erasures);
  assign room = !valid_o || ready_i;
  assign source_ready = active && !erased && room;
  assign fire = active && room && (erased || source_valid);
  assign phase_ends = left_q == 1 && (phase_q != Lead || termination_i == Wrapped || at_block_end);

  assign step = '{
          forced: !begun_q[Memory-1],
          stored: stored_q || body_q[Memory-1],
          data: body_q[Memory-1],
          last: phase_q == Finish && phase_ends
      };

  always_comb begin
    phase_d = phase_q;
    left_d  = left_q - 16'(left_q != 1);
    if (phase_q == Idle || phase_ends) begin
      unique case (phase_q)
        Idle: {phase_d, left_d} = circular ? {Level, 16'(Memory)} : {Body, bits_i};
        Level: {phase_d, left_d} = {Lead, 16'(WrapSteps)};
        Lead: {phase_d, left_d} = {Body, bits_i};
        Body: {phase_d, left_d} = {Finish, 16'(circular ? WrapSteps + Memory : Memory)};
        default: phase_d = Drain;
      endcase
    end
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      phase_q <= Idle;
      valid_o <= 1'b0;
    end else begin
      if (!run_i) phase_q <= Idle;
      else if (fire || phase_q == Idle) phase_q <= phase_d;
      valid_o <= fire || run_i && !room;
    end
  end

  always_ff @(posedge clk_i) begin
    if (fire || run_i && phase_q == Idle) begin
      left_q   <= left_d;
      begun_q  <= active ? {begun_q[Memory-2:0], 1'b1} : '0;
      body_q   <= active ? {body_q[Memory-2:0], phase_q == Body} : '0;
      stored_q <= active && step.stored;
      soft_o   <= erased ? '0 : source_soft;
      step_o   <= step;
    end
  end
endmodule
