// SPDX-License-Identifier: Apache-2.0
// The ring of decisions: takes one step a cycle and is traced back at two steps a cycle, from
// four single-port RAMs that are half as wide as a step.
//
// Step t lives in RAM t mod 4 as two words, the even and the odd states. The odd word is written
// two steps late, so a write keeps the two RAMs of its own parity busy and leaves the other two.
// A traceback needs one word of each step, and knows which well ahead. It goes through four steps
// with two reads: first the odd RAMs, then the even ones. The first read cannot know the exact
// state of its second step, so it keeps the four decisions that are still possible.
//
// With a short code, a word holds two whole steps. RAM 0 takes steps 0 and 1 of each quad, RAM 1
// takes steps 2 and 3, and the other two rest.
module viterbi_survivors #(
    parameter  int StateBits = 6,
    parameter  int Depth     = 128,            // Steps; a power of two.
    localparam int States    = 2 ** StateBits
) (
    input logic clk_i,
    input logic clear_i,
    input logic short_i,  // Not on an FPGA.

    // A step can be traced once two more have been written.
    input logic write_i,
    input logic [$clog2(Depth)-1:0] write_step_i,
    input logic [States-1:0] decisions_i,
    input logic [States/4-1:0] early_i,  // In its place with short_i: see viterbi_short_code.
    input logic [States/4-1:0] late_i,

    // Loads the state to trace from; allowed up to the cycle of the first read.
    input logic                 load_i,
    input logic [StateBits-1:0] state_i,

    // Traces steps 4 * quad_i + 3 down to 4 * quad_i. Their decisions follow one cycle after
    // traced_o, or two on an FPGA, the earliest step in bit 0.
    input  logic                     trace_i,
    input  logic [$clog2(Depth)-3:0] quad_i,
    output logic                     traced_o,
    output logic                     bits_valid_o,
    output logic [              3:0] bits_o
);
  localparam int Half = States / 2;
  localparam int Oldest = StateBits - 1;  // The bit of a state.

  logic [Half-1:0] even_states, odd_states;
  logic [Half-1:0] odd_states_q, late_odd_states_q;  // One and two steps old.
  logic [$clog2(Depth)-1:0] late_step;
  logic [3:0][Half-1:0] words;

  logic second_q;  // The next read is the second of its quad.
  logic read, first_data_q, second_data_q;
  logic [StateBits-1:0] state_d, state_q;  // After the latest step of the quad.
  logic latest_q;  // That step's decision.
  logic [3:0] possible_q;  // Decisions two steps earlier, by the two decisions between.
  logic [3:0] odd_word;  // By RAM: the state at its step is odd.
  logic [Half-1:0] pair;

  for (genvar i = 0; i < Half; i++) begin : g_split
    assign even_states[i] = decisions_i[2*i];
    assign odd_states[i]  = decisions_i[2*i+1];
  end
  // Four bits of a short word, a quarter of it apart, are all that a path can need from it.
  for (genvar s = 0; s < Half / 2; s++) begin : g_pair
    assign pair[s] = early_i[s];
    assign pair[Half/2+s%2*Half/4+s/2] = late_i[s];
  end
  assign late_step = write_step_i - $clog2(Depth)'(2);

  // A write to the RAMs that a read wants makes it wait one cycle; after that the two alternate.
  assign read = trace_i && !(write_i && write_step_i[0] != second_q);
  assign traced_o = read && second_q;

  // The first read of a quad may coincide with the last data of the one before.
  always_comb begin
    for (int r = 0; r < 4; r++) odd_word[r] = state_q[3-r];
    if (load_i || second_data_q) begin
      odd_word[3] = state_d[0];
      odd_word[1] = state_d[2];
    end
    if (short_i) odd_word = 4'b0010;  // Where the writes of steps 0 and 3 go.
  end

  for (genvar r = 0; r < 4; r++) begin : g_ram
    logic writes, reads, own_step;
    logic [$clog2(Depth)-1:0] step;
    logic [Half-1:0] wdata;

    logic takes_pair;
    assign takes_pair = r < 2 && write_step_i[1] == r[0];
    assign writes = write_i && write_step_i[0] == r[0] && (!short_i || takes_pair);
    assign reads = read && second_q != r[0] && (!short_i || r < 2);
    assign own_step = write_step_i[1] == r[1] && (!short_i || r < 2);
    assign step = own_step ? write_step_i : late_step;
    assign wdata = short_i && r < 2 ? pair : own_step ? even_states : late_odd_states_q;

    rx_ram #(
        .Width(Half),
        .Depth(Depth / 2)
    ) u_ram (
        .clk_i,
        .en_i   (writes || reads),
        .we_i   (writes),
        .addr_i (writes ? {step[$clog2(Depth)-1:2], !own_step} : {quad_i, odd_word[r]}),
        .wdata_i(wdata),
        .rdata_o(words[r])
    );

    logic unused;
    assign unused = ^step[1:0];
  end

  // The decisions of the quad's steps. The late RAM data passes the early selects first.
  logic d2, d1, d0, short_d3, short_d2, short_d1, short_d0;
  logic [1:0] possible2, d1_by_d2, d0_by_d2;
  logic [3:0] possible1, possible0, bits;
  logic [StateBits-4:0] select0;
  always_comb begin
    short_d3  = possible_q[{1'b1, state_q[2]}];
    short_d2  = possible_q[{1'b0, short_d3}];
    select0   = short_i ? {short_d2, short_d3, state_q[Oldest:5]} : {latest_q, state_q[Oldest:4]};
    possible2 = {words[2][{1'b1, state_q[Oldest:2]}], words[2][{1'b0, state_q[Oldest:2]}]};
    for (int i = 0; i < 4; i++) begin
      possible1[i] = words[1][{2'(i), state_q[Oldest:3]}];
      possible0[i] = words[0][{2'(i), select0}];
    end
    d2 = possible2[latest_q];
    for (int d = 0; d < 2; d++) begin
      d1_by_d2[d] = possible_q[{1'(d), latest_q}];
      d0_by_d2[d] = possible0[{d1_by_d2[d], 1'(d)}];
    end
    d1 = d1_by_d2[d2];
    d0 = d0_by_d2[d2];
    short_d1 = possible0[{1'b1, state_q[4]}];
    short_d0 = possible0[{1'b0, short_d1}];
  end
  assign bits = short_i ? {short_d3, short_d2, short_d1, short_d0} : {latest_q, d2, d1, d0};
  // Each step back drops the newest bit, and its decision becomes the oldest.
  assign state_d = load_i ? state_i : {bits[0], bits[1], bits[2], bits[3], state_q[Oldest:4]};

  if (rx_target_pkg::ForFpga) begin : g_late_choice
    // Block RAM is slow and d2 comes last, so it chooses d1 and d0 after the register. It is the
    // top bit of newest_q.
    logic [Oldest-2:0] newest_q;
    logic [1:0][1:0] oldest_by_d2_q;

    always_ff @(posedge clk_i) begin
      bits_valid_o <= !clear_i && second_data_q;
      if (load_i || second_data_q) begin
        newest_q <= state_d[Oldest-2:0];
        for (int d = 0; d < 2; d++) begin
          oldest_by_d2_q[d] <= load_i ? state_i[Oldest-:2] : {d0_by_d2[d], d1_by_d2[d]};
        end
      end
    end
    assign state_q = {oldest_by_d2_q[newest_q[Oldest-2]], newest_q};
    assign bits_o  = {<<{state_q[Oldest-:4]}};

    logic unused;
    assign unused = ^state_d[Oldest-:2];
  end else begin : g_at_once
    always_ff @(posedge clk_i) if (load_i || second_data_q) state_q <= state_d;
    assign bits_valid_o = second_data_q;
    assign bits_o = bits;
  end

  always_ff @(posedge clk_i) begin
    second_q      <= !clear_i && second_q != read;
    first_data_q  <= read && !second_q;
    second_data_q <= !clear_i && traced_o;
    if (write_i && !short_i) begin
      odd_states_q      <= odd_states;
      late_odd_states_q <= odd_states_q;
    end
    if (first_data_q) begin
      latest_q   <= words[3][state_q[Oldest:1]];
      possible_q <= possible1;
    end
  end
endmodule
