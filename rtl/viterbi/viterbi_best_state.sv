// Finds the state with the lowest metric without stopping the trellis. found_o pulses in the cycle
// after a step with search_i high. From the next cycle, state_o is the best state before that step.
//
// Metrics wrap around, so the module follows the quarter of their range that holds the lowest:
// counted from there, they compare as plain unsigned numbers. This is exact because they span
// less than half of the range and the lowest rises by less than a quarter in a step.
module viterbi_best_state
  import viterbi_pkg::*;
#(
    parameter int AcsUnits    = 64,
    parameter int MetricWidth = 8
) (
    input logic                                 clk_i,
    input logic                                 fire_i,
    input logic                                 step_ends_i,
    input logic                                 forced_i,     // The metrics mean nothing yet.
    input logic                                 search_i,
    input logic [AcsUnits-1:0][MetricWidth-1:0] metrics_i,    // In the trellis's queue order.

    output logic   found_o,
    output state_t state_o
);
  localparam int Group = 8;  // Two rounds of eight: within groups, then between them.
  localparam int Groups = AcsUnits / Group;

  typedef logic [Group-1:0][MetricWidth-1:0] group_t;
  typedef struct packed {
    logic [MetricWidth-1:0]   value;
    logic [$clog2(Group)-1:0] place;
  } winner_t;
  typedef winner_t [States/Group-1:0] winners_t;

  // From the top bit down, drops the candidates that show a 1 while another shows a 0. Without
  // candidates nothing toggles. The first of equals wins.
  function automatic winner_t lowest(group_t values, logic [Group-1:0] candidates);
    logic [Group-1:0] zeros;
    /* verilator unroll_disable */
    for (int b = MetricWidth - 1; b >= 0; b--) begin
      for (int i = 0; i < Group; i++) zeros[i] = candidates[i] && !values[i][b];
      lowest.value[b] = zeros == 0;
      candidates = zeros | candidates & {Group{lowest.value[b]}};
    end
    lowest.place = '0;
    for (int i = Group - 1; i >= 0; i--) if (candidates[i]) lowest.place = $clog2(Group)'(i);
  endfunction

  logic [1:0] quarter_q;
  logic occupied_q;  // An earlier cycle of this step saw a metric in that quarter.
  winners_t winners_q;

  function automatic group_t from_quarter(group_t values);
    from_quarter = values;
    for (int i = 0; i < Group; i++) from_quarter[i][MetricWidth-1-:2] -= quarter_q;
  endfunction

  function automatic logic occupied();
    occupied = AcsUnits < States && occupied_q;
    for (int i = 0; i < AcsUnits; i++) occupied |= metrics_i[i][MetricWidth-1-:2] == quarter_q;
  endfunction

  function automatic winners_t group_winners();
    group_winners = winners_q >> Groups * $bits(winner_t);
    /* verilator unroll_disable */
    for (int g = 0; g < Groups; g++) begin
      group_winners[States/Group-Groups+g] =
          lowest(from_quarter(metrics_i[g*Group+:Group]), {Group{search_i}});
    end
  endfunction

  function automatic state_t overall_winner();
    group_t values;
    logic [$clog2(Group)-1:0] group;
    state_t place;
    for (int g = 0; g < Group; g++) values[g] = winners_q[g].value;
    group = $clog2(Group)'(lowest(values, '1));
    place = {group, winners_q[group].place};
    return {place[0], place[Memory-1:1]};
  endfunction

  always_ff @(posedge clk_i) begin
    found_o <= fire_i && step_ends_i && search_i;
    if (fire_i) begin
      automatic logic seen = occupied();
      occupied_q <= seen && !step_ends_i;
      quarter_q  <= forced_i ? '0 : quarter_q + 2'(step_ends_i && !seen);
    end
    if (fire_i && search_i) winners_q <= group_winners();
    if (found_o) state_o <= overall_winner();
  end
endmodule
