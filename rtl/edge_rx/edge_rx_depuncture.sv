// Turns the sent soft bits of a code word into trellis steps, with zeros where nothing was sent.
//
// Takes one soft bit a cycle, and none past the end of the word. llr_ready_o depends
// combinationally on step_ready_i. code_i and puncturing_i must hold from start_i on.
module edge_rx_depuncture import edge_rx_code_pkg::*; #(
  parameter int SoftWidth = 4
) (
  input  logic                      clk_i,
  input  logic                      rst_ni,
  input  logic                      clear_i,
  input  logic                      start_i,
  input  code_e                     code_i,
  input  logic [1:0]                puncturing_i,
  input  logic                      llr_valid_i,
  output logic                      llr_ready_o,
  input  logic [SoftWidth-1:0]      llr_i,
  output logic                      step_valid_o,
  input  logic                      step_ready_i,
  output logic [2:0][SoftWidth-1:0] step_llr_o,  // Element 0 is the first code bit.
  output logic [2:0]                step_sent_o,
  output logic                      step_last_o
);
  logic [2:0][SoftWidth-1:0] llr_q;
  logic [2:0]                sent, pending, lane;
  logic [1:0]                filled_q;
  logic                      mask_valid, last, take, complete;

  // Every step of every code sends at least one bit.
  assign pending     = sent & ~{1'b0, filled_q};
  assign lane        = pending & ~{|pending[1:0], pending[0], 1'b0};
  assign complete    = pending == lane;
  assign llr_ready_o = mask_valid && (!step_valid_o || step_ready_i);
  assign take        = llr_ready_o && llr_valid_i;

  edge_rx_puncture u_puncture (
    .clk_i, .rst_ni, .clear_i, .start_i, .code_i, .puncturing_i,
    .valid_o(mask_valid), .ready_i(take && complete), .sent_o(sent), .last_o(last)
  );

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      filled_q     <= '0;
      step_valid_o <= 1'b0;
    end else if (clear_i || start_i) begin
      filled_q     <= '0;
      step_valid_o <= 1'b0;
    end else if (take) begin
      filled_q     <= complete ? '0 : filled_q | lane[1:0];
      step_valid_o <= complete;
    end else if (step_ready_i) begin
      step_valid_o <= 1'b0;
    end
  end

  always_ff @(posedge clk_i) begin
    if (take) begin
      for (int i = 0; i < 3; i++) llr_q[i] <= lane[i] ? llr_i : filled_q == '0 ? '0 : llr_q[i];
      step_sent_o <= sent;
      step_last_o <= last;
    end
  end
  assign step_llr_o = llr_q;
endmodule
