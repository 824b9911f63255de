// Serves two bus windows from the decoder's a-posteriori stream: decisions, 16 a word, and soft
// values, a pair a word. Reading word 0 starts a stream; any other word must be the next in order.
// A read stalls for at most 13 cycles.
module turbo_readout
  import turbo_pkg::*;
(
  input  logic             clk_i,
  input  logic             rst_ni,
  input  logic             clear_i,
  input  logic             read_i,  // Of either window, while there are results.
  input  logic             soft_i,
  input  logic [11:0]      word_i,
  output ocp_pkg::win_rsp_t rsp_o,

  output logic             send_o,
  output logic             send_parity_o,
  input  logic             valid_i,
  output logic             ready_o,
  input  pair_t            pair_i,
  input  logic             last_i
);
  logic open_q, full_q, last_q, in_order, rewinds, takes;
  logic [11:0] next_q;
  logic [2:0] place_q;
  logic [15:0] data_q, decisions;
  assign in_order = open_q && soft_i == send_parity_o && word_i == next_q;
  assign rewinds = read_i && word_i == '0 && !in_order;
  assign rsp_o = '{
    accept: read_i && in_order && full_q,
    stall: rewinds || (read_i && in_order && !full_q),
    data: 32'(data_q)
  };

  assign ready_o = open_q && !full_q && !send_o;
  assign takes = valid_i && ready_o;
  assign decisions = 16'({pair_i.second[LlrWidth-1], pair_i.first[LlrWidth-1]}) << 2 * place_q;

  always_ff @(posedge clk_i) begin
    if (takes) begin
      last_q <= last_i;
      if (send_parity_o) data_q <= {8'(pair_i.second), 8'(pair_i.first)};
      else data_q <= decisions | (place_q == '0 ? '0 : data_q);
    end
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) {open_q, full_q, send_o, send_parity_o, next_q, place_q} <= '0;
    else begin
      send_o <= rewinds && !clear_i;
      open_q <= !clear_i && (rewinds || (open_q && !(rsp_o.accept && last_q)));
      full_q <= !rewinds && (takes ? send_parity_o || last_i || &place_q : full_q && !rsp_o.accept);
      send_parity_o <= rewinds ? soft_i : send_parity_o;
      next_q  <= rewinds ? '0 : rsp_o.accept ? next_q + 1'b1 : next_q;
      place_q <= rewinds ? '0 : place_q + 3'(takes);
    end
  end
endmodule
