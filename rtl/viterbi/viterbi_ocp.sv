// viterbi_core behind an OCP port, with a queue of soft bits and a queue of decoded bits.
//
// Start a job, then feed SOFT and drain DATA in pieces. Attention is raised while SOFT is at most
// half full or DATA at least half full. The job is done when its last bit is in DATA.
// A start or an abort empties both queues.
module viterbi_ocp
  import ocp_pkg::*;
  import viterbi_regs_pkg::*;
#(
    parameter int SoftWidth       = 4,
    parameter int AcsUnits        = 64,
    parameter int Programmable    = 1,
    parameter int FixedK          = 7,
    parameter int FixedPoly0      = 'h6D,
    parameter int FixedPoly1      = 'h4F,
    parameter int FixedPoly2      = 0,
    parameter int Traceback       = 76,
    parameter int TailBitingSteps = 128
) (
    input  logic        clk_i,
    input  logic        rst_ni,
    input  logic [2:0]  ocp_mcmd_i,
    input  logic [15:0] ocp_maddr_i,
    input  logic [31:0] ocp_mdata_i,
    output logic        ocp_scmdaccept_o,
    output logic [1:0]  ocp_sresp_o,
    output logic [31:0] ocp_sdata_o,
    output logic        ocp_sinterrupt_o
);
  localparam int QueueWords = 64;

  req_t reg_req, win_req;
  reg_rsp_t reg_rsp;
  win_rsp_t win_rsp;
  logic start, abort_job, busy, attention, core_done, decoded_q, flushed, clear;
  error_t error;
  viterbi__in_t hw_in;
  viterbi__out_t hw_out;

  ocp_slave #(
      .Identity(Identity),
      .Version (Version)
  ) u_slave (
      .reg_req_o  (reg_req),
      .reg_rsp_i  (reg_rsp),
      .win_req_o  (win_req),
      .win_rsp_i  (win_rsp),
      .start_o    (start),
      .abort_o    (abort_job),
      .busy_o     (busy),
      .done_i     (decoded_q && flushed && !start),
      .error_i    (error),
      .attention_i(attention),
      .*
  );

  viterbi_regs u_regs (
      .clk     (clk_i),
      .arst_n  (rst_ni),
      .req_i   (reg_req),
      .rsp_o   (reg_rsp),
      .hwif_in (hw_in),
      .hwif_out(hw_out)
  );

  viterbi_pkg::cfg_t cfg;
  viterbi_pkg::error_e core_error;
  logic soft_valid, soft_ready, bit_valid, bit_ready, data_bit, bit_last, unused_busy;
  logic [viterbi_pkg::MaxOutputs-1:0][SoftWidth-1:0] soft_bits;

  assign cfg = '{
          bits: hw_out.BLOCK.bits.value,
          termination: viterbi_pkg::termination_e'(hw_out.BLOCK.termination.value),
          constraint_length: hw_out.CODE.constraint_length.value,
          poly: {hw_out.CODE.poly2.value, hw_out.CODE.poly1.value, hw_out.CODE.poly0.value}
      };

  viterbi_core #(
      .SoftWidth      (SoftWidth),
      .AcsUnits       (AcsUnits),
      .Programmable   (Programmable),
      .FixedK         (FixedK),
      .FixedPoly0     (FixedPoly0),
      .FixedPoly1     (FixedPoly1),
      .FixedPoly2     (FixedPoly2),
      .Traceback      (Traceback),
      .TailBitingSteps(TailBitingSteps)
  ) u_core (
      .clk_i,
      .rst_ni,
      .start_i    (start),
      .abort_i    (abort_job),
      .cfg_i      (cfg),
      .busy_o     (unused_busy),
      .done_o     (core_done),
      .error_o    (core_error),
      .in_valid_i (soft_valid),
      .in_ready_o (soft_ready),
      .in_soft_i  (soft_bits),
      .out_valid_o(bit_valid),
      .out_ready_i(bit_ready),
      .out_bit_o  (data_bit),
      .out_last_o (bit_last)
  );

  always_comb begin
    unique case (core_error)
      viterbi_pkg::ErrNone:       error = ErrorNone;
      viterbi_pkg::ErrLength:     error = ErrorBadLength;
      viterbi_pkg::ErrConstraint: error = ErrorBadConstraintLength;
      viterbi_pkg::ErrPolynomial: error = ErrorBadPolynomial;
    endcase
  end

  assign clear = start || abort_job;
  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) decoded_q <= 1'b0;
    else decoded_q <= !clear && (decoded_q || core_done);
  end

  logic [$clog2(QueueWords):0] soft_words, data_words;
  logic host_turn, wants_push, wants_pop, push, pop;
  data_t word;

  assign wants_push = win_req.valid && win_req.write && win_req.addr == SoftBase && busy;
  assign wants_pop = win_req.valid && !win_req.write && win_req.addr == DataBase
      && data_words != 0 && !clear;
  assign push = wants_push && host_turn && int'(soft_words) < QueueWords && !clear;
  assign pop = wants_pop && host_turn;
  assign win_rsp = '{accept: push || pop, stall: wants_push || wants_pop, data: word};
  assign attention = busy && (int'(soft_words) <= QueueWords / 2
                              || int'(data_words) >= QueueWords / 2);

  viterbi_queues #(
      .SoftWidth(SoftWidth),
      .Words    (QueueWords)
  ) u_queues (
      .clk_i,
      .rst_ni,
      .clear_i     (clear),
      .host_turn_o (host_turn),
      .push_i      (push),
      .word_i      (win_req.data),
      .pop_i       (pop),
      .word_o      (word),
      .soft_words_o(soft_words),
      .data_words_o(data_words),
      .soft_valid_o(soft_valid),
      .soft_ready_i(soft_ready),
      .soft_o      (soft_bits),
      .bit_valid_i (bit_valid),
      .bit_ready_o (bit_ready),
      .bit_i       (data_bit),
      .bit_last_i  (bit_last),
      .flushed_o   (flushed)
  );

  // A read right after a start or an abort already sees the queues empty.
  assign hw_in.LEVELS.soft_words.next = clear ? '0 : 8'(soft_words);
  assign hw_in.LEVELS.data_words.next = clear ? '0 : 8'(data_words);
  assign hw_in.PARAMS.soft_width.next = 4'(SoftWidth);
  assign hw_in.PARAMS.programmable.next = Programmable != 0;
  assign hw_in.PARAMS.acs_units.next = 8'(AcsUnits);
  assign hw_in.PARAMS.traceback.next = 8'(Traceback);
  assign hw_in.CAPACITY.tail_biting_steps.next = 16'(TailBitingSteps);
  assign hw_in.CAPACITY.queue_words.next = 8'(QueueWords);
  assign hw_in.FIXED_CODE.poly0.next = 7'(FixedPoly0);
  assign hw_in.FIXED_CODE.poly1.next = 7'(FixedPoly1);
  assign hw_in.FIXED_CODE.poly2.next = 7'(FixedPoly2);
  assign hw_in.FIXED_CODE.constraint_length.next = 3'(FixedK);
endmodule
