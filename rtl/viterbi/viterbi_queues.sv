// The bus side's two queues in one single-port RAM: words of soft bits in, words of data bits out.
//
// A soft word holds two steps, one in each half, if SoftWidth is at most 5, and otherwise one.
// A data word holds 32 bits, the earliest in bit 0; the last word is filled up with zeros.
// The decoder goes first at the RAM, and never takes it more than three cycles in a row.
module viterbi_queues
  import viterbi_pkg::*;
#(
    parameter int SoftWidth = 4,
    parameter int Words     = 64  // Of each queue; a power of two.
) (
    input logic clk_i,
    input logic rst_ni,
    input logic clear_i,

    output logic                   host_turn_o,   // The host may push or pop in this cycle.
    input  logic                   push_i,        // Only with room.
    input  logic [31:0]            word_i,
    input  logic                   pop_i,         // Only with data.
    output logic [31:0]            word_o,        // One cycle after pop_i.
    output logic [$clog2(Words):0] soft_words_o,
    output logic [$clog2(Words):0] data_words_o,

    output logic                                 soft_valid_o,
    input  logic                                 soft_ready_i,
    output logic [MaxOutputs-1:0][SoftWidth-1:0] soft_o,

    input  logic bit_valid_i,
    output logic bit_ready_o,
    input  logic bit_i,
    input  logic bit_last_i,
    output logic flushed_o     // Every bit taken is in the queue.
);
  localparam int IndexWidth = $clog2(Words);
  localparam int StepWidth = MaxOutputs * SoftWidth;
  localparam int StepsPerWord = StepWidth <= 16 ? 2 : 1;

  // One bit wider than an index, to tell full from empty.
  logic [IndexWidth:0] soft_head_q, soft_tail_q, data_head_q, data_tail_q;
  logic fetch, fetched_q, store, second_q, word_ends;
  logic [StepsPerWord-1:0][StepWidth-1:0] fetched_steps, steps;
  logic [1:0] prefetched;
  logic [31:0] packed_q;
  logic [4:0] count_q;
  logic full_q, padding_q, packer_ready, shift;
  logic [IndexWidth-1:0] index;

  assign soft_words_o = soft_tail_q - soft_head_q;
  assign data_words_o = data_tail_q - data_head_q;
  assign store = full_q && data_tail_q != (data_head_q ^ (IndexWidth + 1)'(Words));
  assign fetch = !store && soft_tail_q != soft_head_q && prefetched + 2'(fetched_q) < 2;
  assign host_turn_o = !store && !fetch;
  assign index = IndexWidth'(store ? data_tail_q : fetch ? soft_head_q
                           : push_i ? soft_tail_q : data_head_q);

  rx_ram #(
      .Width(32),
      .Depth(2 * Words)
  ) u_ram (
      .clk_i,
      .en_i   (store || fetch || push_i || pop_i),
      .we_i   (store || push_i),
      .addr_i ({store || pop_i, index}),
      .wdata_i(store ? packed_q : word_i),
      .rdata_o(word_o)
  );

  for (genvar i = 0; i < StepsPerWord; i++) begin : g_unpack
    assign fetched_steps[i] = word_o[16*i+:StepWidth];
  end
  assign word_ends = StepsPerWord == 1 || second_q;
  assign soft_o = second_q ? steps[StepsPerWord-1] : steps[0];

  logic unused_ready;  // `fetch` has left room.
  rx_fifo #(
      .Width(StepsPerWord * StepWidth),
      .Depth(2)
  ) u_prefetch (
      .clk_i,
      .rst_ni,
      .clear_i,
      .valid_i(fetched_q),
      .ready_o(unused_ready),
      .data_i (fetched_steps),
      .valid_o(soft_valid_o),
      .ready_i(soft_ready_i && word_ends),
      .data_o (steps),
      .count_o(prefetched)
  );

  assign packer_ready = !full_q || store;
  assign bit_ready_o = packer_ready && !padding_q;
  assign shift = packer_ready && (padding_q || bit_valid_i);
  assign flushed_o = !full_q && !padding_q;

  always_ff @(posedge clk_i) begin
    if (shift) packed_q <= {bit_i && !padding_q, packed_q[31:1]};
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {soft_head_q, soft_tail_q, data_head_q, data_tail_q} <= '0;
      {fetched_q, second_q, count_q, full_q, padding_q} <= '0;
    end else if (clear_i) begin
      {soft_head_q, soft_tail_q, data_head_q, data_tail_q} <= '0;
      {fetched_q, second_q, count_q, full_q, padding_q} <= '0;
    end else begin
      if (push_i) soft_tail_q <= soft_tail_q + 1'b1;
      if (fetch) soft_head_q <= soft_head_q + 1'b1;
      if (store) data_tail_q <= data_tail_q + 1'b1;
      if (pop_i) data_head_q <= data_head_q + 1'b1;
      fetched_q <= fetch;
      if (soft_valid_o && soft_ready_i) second_q <= !word_ends;
      full_q <= shift ? &count_q : full_q && !store;
      if (shift) begin
        count_q   <= count_q + 1'b1;
        padding_q <= (padding_q || bit_last_i) && !(&count_q);
      end
    end
  end
endmodule
