// Streams a-posteriori values from a turbo_store in transmission order, one pair a cycle.
// The first is valid 3 cycles after send_i. send_i and cancel_i drop a stream that is under way.
module turbo_sender
  import turbo_pkg::*;
(
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        cancel_i,
  input  logic        send_i,
  input  logic        parity_i,
  input  block_t      block_i,

  output logic [2:0]  read_o,
  output index_t      index_o,
  input  pair_t [2:0] data_i,  // (A, B), (Y1, W1) and (Y2, W2).

  output logic        valid_o,
  input  logic        ready_i,
  output pair_t       pair_o,
  output logic        last_o
);
  localparam int Depth = 3;  // Covers the RAM's latency, so that ready_i reaches only the queue.

  logic active_q, reads, arrives_q, last, last_q, unused_ready;
  logic [1:0] part, part_q, queued;
  block_t unused_block;
  pair_t pair;
  assign reads = active_q && 3'(queued) + 3'(arrives_q) < 3'(Depth);
  assign read_o = !reads ? '0 : part == 2'd0 ? 3'b001 : 3'b110;

  turbo_order u_order (
    .clk_i, .first_i(send_i), .next_i(reads), .block_i, .parity_i,
    .block_o(unused_block), .part_o(part), .index_o, .last_o(last)
  );

  always_comb begin
    unique case (part_q)
      2'd0:    pair = data_i[0];
      2'd1:    pair = '{first: data_i[1].first, second: data_i[2].first};
      default: pair = '{first: data_i[1].second, second: data_i[2].second};
    endcase
  end

  rx_fifo #(.Width($bits(pair_t) + 1), .Depth(Depth)) u_queue (
    .clk_i, .rst_ni, .clear_i(cancel_i || send_i),
    .valid_i(arrives_q), .ready_o(unused_ready), .data_i({last_q, pair}),
    .valid_o, .ready_i, .data_o({last_o, pair_o}), .count_o(queued)
  );

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) {active_q, arrives_q, part_q, last_q} <= '0;
    else begin
      active_q <= !cancel_i && (send_i || (active_q && !(reads && last)));
      arrives_q <= reads && !cancel_i && !send_i;
      {part_q, last_q} <= {part, last};
    end
  end
endmodule
