// SPDX-License-Identifier: Apache-2.0
// Finds the state with the lowest metric without stopping the trellis. The states play in groups of
// four, a round a cycle, and the first of equals wins. found_o pulses at most three cycles after a
// step with search_i high, or four in a serial build. From the next cycle, state_o is the best
// state before that step.
//
// Metrics wrap around, so the module follows the quarter of their range that holds the lowest:
// counted from there, they compare as plain unsigned numbers. This is exact because they span
// less than half of the range and the lowest rises by less than a quarter in a step.
module viterbi_best_state #(
    parameter  int StateBits   = 6,
    parameter  int AcsUnits    = 64,
    parameter  int MetricWidth = 8,
    localparam int ShortStates = 2 ** (StateBits - 2)
) (
    input logic                                 clk_i,
    input logic                                 run_i,        // Low clears.
    input logic                                 fire_i,
    input logic                                 step_ends_i,
    input logic                                 forced_i,     // The metrics mean nothing yet.
    input logic                                 search_i,
    input logic [AcsUnits-1:0][MetricWidth-1:0] metrics_i,    // In the trellis's queue order.

    // With a short code only the first metrics count, and they stand for these states.
    input logic                                  short_i,
    input logic [ShortStates-1:0][StateBits-1:0] short_states_i,

    output logic                 found_o,
    output logic [StateBits-1:0] state_o
);
  localparam int States = 2 ** StateBits;
  localparam int Group = 4;
  localparam int Rounds = ($clog2(AcsUnits) + 1) / 2;
  localparam int KeyWidth = MetricWidth - 1;
  localparam int RankWidth = KeyWidth + 2;
  // In look-up tables, even narrow keys are too slow bit by bit.
  localparam bit Wide = MetricWidth > 8 || rx_target_pkg::ForFpga;

  typedef logic [StateBits-1:0] state_t;
  typedef logic [KeyWidth-1:0] key_t;  // All ones for a state that is out of the running.
  typedef logic [RankWidth-1:0] rank_t;
  typedef struct packed {
    key_t   key;
    state_t state;
  } entrant_t;
  typedef entrant_t [Group-1:0] group_t;

  // The queue is in the order of the states without their oldest bit. A short code's is not, in
  // the two bits after that, so these break ties first.
  function automatic logic [1:0] seed(state_t state);
    return 2'(state >> StateBits - 3);
  endfunction

  // From the top bit down, drops the candidates that show a 1 while another shows a 0. Without
  // candidates nothing toggles.
  function automatic entrant_t lowest(group_t group, logic [Group-1:0] candidates);
    logic [Group-1:0] ones, first;
    /* verilator unroll_disable */
    for (int b = KeyWidth - 1; b >= 0; b--) begin
      for (int i = 0; i < Group; i++) ones[i] = group[i].key[b];
      lowest.key[b] = (candidates & ~ones) == 0;
      candidates &= ~ones | {Group{lowest.key[b]}};
    end
    first = candidates;
    for (int i = 0; i < Group; i++) begin
      for (int j = i + 1; j < Group; j++) begin
        if (seed(group[j].state) < seed(group[i].state)) first[i] &= !candidates[j];
        else first[j] &= !candidates[i];
      end
    end
    lowest.state = group[{first[3]||first[2], first[3]||first[1]}].state;
  endfunction

  function automatic rank_t rank_of(entrant_t entrant);
    return {entrant.key, seed(entrant.state)};
  endfunction

  // a < b, in a depth that grows with the logarithm of the width.
  function automatic logic below(rank_t a, rank_t b);
    rank_t less = ~a & b, not_more = ~a | b;
    for (int span = 1; span < RankWidth; span *= 2) begin
      less |= not_more & less << span;
      not_more &= not_more << span;
    end
    return less[RankWidth-1];
  endfunction

  // The same choice by pairs: larger, but wide keys are too slow bit by bit.
  function automatic entrant_t knockout(group_t group, logic [Group-1:0] candidates);
    for (int i = 0; i < Group; i++) if (!candidates[i]) group[i].key = '1;
    for (int left = Group / 2; left > 0; left /= 2) begin
      for (int i = 0; i < left; i++) begin
        group[i] = below(rank_of(group[2*i+1]), rank_of(group[2*i])) ? group[2*i+1] : group[2*i];
      end
    end
    return group[0];
  endfunction

  function automatic entrant_t winner(group_t group, logic [Group-1:0] candidates);
    return Wide ? knockout(group, candidates) : lowest(group, candidates);
  endfunction

  function automatic state_t state_at(state_t place);
    return {place[0], place[StateBits-1:1]};
  endfunction

  logic [1:0] quarter_q;
  logic occupied_q;  // An earlier cycle of this step saw a metric in that quarter.

  // How many quarters above the followed one a metric lies.
  function automatic logic [1:0] quarters_up(logic [1:0] top);
    return {top[1] ^ (top[0] ? quarter_q[1] : ^quarter_q), top[0] ^ quarter_q[0]};
  endfunction

  function automatic logic counts(int place);
    return !short_i || place < ShortStates;
  endfunction

  function automatic logic occupied();
    occupied = AcsUnits < States && occupied_q;
    for (int i = 0; i < AcsUnits; i++) begin
      occupied |= counts(i) && quarters_up(metrics_i[i][KeyWidth-:2]) == 0;
    end
  endfunction

  always_ff @(posedge clk_i) begin
    if (fire_i) begin
      automatic logic seen = occupied();
      occupied_q <= seen && !step_ends_i;
      quarter_q  <= forced_i ? '0 : quarter_q + 2'(step_ends_i && !seen);
    end
  end

  // The lowest metric is in the followed quarter, or has just entered the next.
  function automatic entrant_t first_winner(int first_place);
    group_t group;
    logic [Group-1:0] candidates;
    for (int i = 0; i < Group; i++) begin
      int place = first_place + i;
      logic [1:0] quarters = quarters_up(metrics_i[place][KeyWidth-:2]);
      candidates[i]  = search_i && counts(place) && !quarters[1];
      group[i].key   = {quarters[0], metrics_i[place][KeyWidth-2:0]};
      group[i].state = state_at(state_t'(place));
      if (short_i && counts(place)) group[i].state = short_states_i[place%ShortStates];
    end
    return winner(group, candidates);
  endfunction

  logic [Rounds:0] playing;  // By round; the last bit says that there is a champion.
  logic [Rounds:1] playing_q;
  entrant_t champion;  // Of the metrics of one cycle.

  assign playing = {playing_q, fire_i && search_i};
  always_ff @(posedge clk_i) playing_q <= run_i ? playing[Rounds-1:0] : '0;

  for (genvar r = 0; r < Rounds; r++) begin : g_round
    localparam int Entrants = AcsUnits / Group ** r;
    localparam int Winners = (Entrants + Group - 1) / Group;
    entrant_t [Winners-1:0] winners_q;

    if (r == 0) begin : g_first
      always_ff @(posedge clk_i) begin
        if (playing[r]) for (int g = 0; g < Winners; g++) winners_q[g] <= first_winner(g * Group);
      end
    end else begin : g_later
      group_t [Winners-1:0] groups;  // A last round of two has each of them twice.
      assign groups = {(Winners * Group / Entrants) {g_round[r-1].winners_q}};

      always_ff @(posedge clk_i) begin
        if (playing[r]) begin
          for (int g = 0; g < Winners; g++) begin
            winners_q[g] <= winner(groups[g], Entrants < Group ? Group'(2'b11) : '1);
          end
        end
      end
    end
  end
  assign champion = g_round[Rounds-1].winners_q;

  if (AcsUnits == States) begin : g_parallel
    assign found_o = playing[Rounds-1];
    assign state_o = champion.state;

    logic unused;
    assign unused = ^{champion.key, playing[Rounds]};
  end else begin : g_serial
    localparam int CycleWidth = $clog2(States / AcsUnits);
    logic [CycleWidth-1:0] cycle_q;  // Of the step, when the champion's metric was read.
    key_t best_key_q;

    assign found_o = playing[Rounds] && &cycle_q;

    always_ff @(posedge clk_i) begin
      cycle_q <= run_i ? cycle_q + CycleWidth'(playing[Rounds]) : '0;
      if (playing[Rounds] && (cycle_q == 0 || champion.key < best_key_q)) begin
        best_key_q <= champion.key;
        state_o <= champion.state | state_at({cycle_q, $clog2(AcsUnits)'(0)});
      end
    end
  end
endmodule
