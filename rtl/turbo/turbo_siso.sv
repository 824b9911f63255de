// SPDX-License-Identifier: Apache-2.0
// The max-log-MAP recursions, one step a cycle. Model: turbo.siso.half_iteration().
//
// The forward recursion runs through the block and stacks each window; the backward recursion
// unstacks it while the next is stacked. Both start from the metrics that they left at that edge
// in the last iteration. Steps come without gaps, and each window's results leave in reverse:
// the first of them 6 cycles after the window's last step.
//
// A word of the stack holds an even step and the odd one after it, so one port serves both
// recursions. It holds only the even step's forward metrics: turbo_replay finds the odd one's,
// or on an FPGA turbo_odd_stack keeps them.
`include "rx_assert.svh"

module turbo_siso
  import turbo_pkg::*;
#(
    parameter trellis_t Trellis = dvb_rcs_trellis()
) (
    input logic  clk_i,
    input logic  rst_ni,
    input logic  clear_i,
    input logic  half_i,     // These four are steady for a half-iteration.
    input logic  odd_i,      // Changes with each iteration.
    input logic  history_i,  // There are edges from an earlier iteration.
    input slot_t windows_i,

    input logic   prepare_i,  // The first step comes in the next cycle.
    input logic   valid_i,
    input step_t  step_i,
    input tag_t   tag_i,
    input index_t couple_i,
    input place_t place_i,
    input logic   last_i,

    output logic           valid_o,
    output metric_t [15:0] best_o,         // The best path through a branch with each label.
    output prior_t  [ 3:1] prior_o,
    output tag_t           tag_o,
    output index_t         even_couple_o,  // Of this step if it is even, else of the one before.
    output index_t         index_o,
    output logic           last_o
);
  function automatic int label(int state, int symbol);
    return 4 * symbol + int'(Trellis[state][symbol].parity);
  endfunction

  // The lower or the higher of the two states that have a branch with this label.
  function automatic int owner(int wanted, bit higher);
    for (int i = 0; i < 8; i++) begin
      if (label(higher ? 7 - i : i, wanted / 4) == wanted) return higher ? 7 - i : i;
    end
    return 0;
  endfunction

  typedef struct packed {
    spreads_t alpha;        // Before the even step.
    index_t   even_couple;
    step_t    even_step;
    tag_t     even_tag;
    step_t    odd_step;
    tag_t     odd_tag;
  } entry_t;

  // Forward: one stage for the branch metrics, then the recursion.
  logic forward_q, loads_alpha_q, saves_alpha, pushes, fills, stacking_q;
  gammas_t forward_gamma_q;
  step_t step_q;
  tag_t tag_q;
  index_t couple_q, steps_q;
  place_t forward_place_q;
  metrics_t alpha_d, alpha_q;
  choices_t choices;
  spreads_t [1:0] last_alpha_q;  // Where each half's circle closed.
  entry_t top;
  assign pushes = forward_q && !forward_place_q[0];
  assign fills = forward_q && forward_place_q == place_t'(Window - 2);
  assign top = '{
          alpha: spreads_of(alpha_q),
          even_couple: couple_q,
          even_step: step_q,
          even_tag: tag_q,
          odd_step: step_i,
          odd_tag: tag_i
      };

  turbo_forward #(
      .Trellis(Trellis)
  ) u_forward (
      .alpha_i  (alpha_q),
      .gamma_i  (forward_gamma_q),
      .alpha_o  (alpha_d),
      .choices_o(choices)
  );

  always_ff @(posedge clk_i) begin
    if (valid_i) begin
      forward_gamma_q <= branch_metrics(step_i);
      forward_place_q <= place_i;
    end
    if (valid_i && !place_i[0]) begin
      step_q   <= step_i;
      tag_q    <= tag_i;
      couple_q <= couple_i;
    end
    if (prepare_i || forward_q) steps_q <= prepare_i ? '0 : steps_q + 1'b1;
    if (loads_alpha_q || forward_q) begin
      alpha_q <= !loads_alpha_q ? alpha_d : history_i ? metrics_of(last_alpha_q[half_i]) : '0;
    end
    for (int half = 0; half < 2; half++) begin
      if (saves_alpha && half_i == 1'(half)) last_alpha_q[half] <= top.alpha;
    end
  end

  // Backward, odd step first. Stage 0 addresses the stack and 1 reads it. Stage 2 makes the even
  // step's branch metrics; 3 makes the odd step's, and its forward metrics; 4 is the recursion.
  typedef struct packed {
    index_t index;
    logic opens;  // The first step of its window to come back,
    logic closes;  // and the last.
    logic in_last_window;
  } mark_t;

  logic [4:0] backward_q;
  logic pops, last_window_q;
  place_t place_q;
  index_t index_q;
  mark_t mark;
  mark_t [4:1] mark_q;
  assign pops = backward_q[0] && place_q[0];
  assign mark = '{
          index: index_q,
          opens: place_q == place_t'(Window - 1),
          closes: place_q == '0 || index_q == '0,
          in_last_window: last_window_q
      };
  assign saves_alpha = backward_q[1] && mark_q[1].opens && mark_q[1].in_last_window;

  // The two windows lie in even and in odd words. With a depth of only Window, FPGA tools would
  // build the stack from LUTs.
  logic odd_window;
  place_t stack_place, address;
  entry_t stacked, entry_q;
  assign stack_place = pushes ? forward_place_q : place_q;
  assign odd_window = pushes ? stacking_q : !stacking_q;
  assign address = stack_place & ~place_t'(1) | place_t'(odd_window);

  rx_ram #(
      .Width($bits(entry_t)),
      .Depth(2 ** $bits(place_t))
  ) u_stack (
      .clk_i,
      .en_i(pushes || pops),
      .we_i(pushes),
      .addr_i(address),
      .wdata_i(top),
      .rdata_o(stacked)
  );

  logic unpacks, takes_edge;
  gammas_t gamma, even_gamma_q, gamma_q;
  spreads_t even_alpha_q;
  metrics_t odd_alpha, alpha4_q, beta_d, beta_q, edge_beta;
  tag_t even_tag_q, tag4_q;
  index_t couple4_q;
  assign unpacks = backward_q[2] && mark_q[2].index[0];
  assign takes_edge = backward_q[3] && mark_q[3].opens;
  assign gamma = branch_metrics(unpacks ? entry_q.even_step : entry_q.odd_step);

  if (rx_target_pkg::ForFpga) begin : g_stacked
    spreads_t popped;
    turbo_odd_stack u_odd_stack (
        .clk_i,
        .push_i(pushes),
        .pop_i(pops),
        .address_i(address),
        .alpha_i(top.alpha),
        .alpha_o(popped)
    );
    assign odd_alpha = metrics_of(popped);

    logic unused;
    assign unused = ^choices;
  end else begin : g_replayed
    turbo_replay #(
        .Trellis(Trellis)
    ) u_replay (
        .clk_i,
        .rst_ni,
        .push_i(pushes),
        .pop_i(pops),
        .place_i(stack_place),
        .odd_window_i(odd_window),
        .choices_i(choices),
        .alpha_i(metrics_of(even_alpha_q)),
        .gamma_i(even_gamma_q),
        .alpha_o(odd_alpha)
    );
  end

  turbo_edges u_edges (
      .clk_i,
      .rst_ni,
      .clear_i,
      .start_i(prepare_i),
      .half_i,
      .odd_i,
      .windows_i,
      .take_i (takes_edge),
      .beta_o (edge_beta),
      .save_i (backward_q[4] && mark_q[4].closes),
      .beta_i (beta_d)
  );

  metric_t [7:0][3:0] onward;
  metric_t [15:0] best_d;

  for (genvar state = 0; state < 8; state++) begin : g_backward
    for (genvar u = 0; u < 4; u++) begin : g_branch
      localparam int To = int'(Trellis[state][u].next), Label = label(state, u);
      assign onward[state][u] = beta_q[To] + metric_t'(signed'(gamma_q[Label]));
    end
    path_t best;
    logic  unused_symbol;
    assign best = survivor(onward[state]);
    assign beta_d[state] = best.metric;
    assign unused_symbol = ^best.symbol;
  end

  for (genvar l = 0; l < 16; l++) begin : g_label
    localparam int A = owner(l, 1'b0), B = owner(l, 1'b1);
    assign best_d[l] = larger(alpha4_q[A] + onward[A][l/4], alpha4_q[B] + onward[B][l/4]);
  end

  always_ff @(posedge clk_i) begin
    if (fills || backward_q[0]) begin
      place_q <= fills ? place_t'(Window - 1) : place_q - 1'b1;
      index_q <= fills ? steps_q + 1'b1 : index_q - 1'b1;
      if (fills) last_window_q <= last_i;
    end
    if (|backward_q) begin
      mark_q[1] <= mark;
      for (int stage = 2; stage <= 4; stage++) mark_q[stage] <= mark_q[stage-1];
    end
    if (backward_q[1] && mark_q[1].index[0]) entry_q <= stacked;
    if (unpacks) begin
      even_gamma_q <= gamma;
      even_alpha_q <= entry_q.alpha;
      even_tag_q   <= entry_q.even_tag;
    end
    if (backward_q[3]) begin
      if (mark_q[3].index[0]) begin
        gamma_q   <= gamma;
        alpha4_q  <= odd_alpha;
        tag4_q    <= entry_q.odd_tag;
        couple4_q <= entry_q.even_couple;
      end else begin
        gamma_q  <= even_gamma_q;
        alpha4_q <= metrics_of(even_alpha_q);
        tag4_q   <= even_tag_q;
      end
      beta_q <= !mark_q[3].opens ? beta_d : history_i ? edge_beta : '0;
    end
    if (backward_q[4]) begin
      best_o <= best_d;
      // A branch with both parity bits 1 earns its prior alone.
      for (int u = 1; u < 4; u++) prior_o[u] <= prior_t'(gamma_q[4*u+3]);
      tag_o         <= tag4_q;
      even_couple_o <= couple4_q;
      index_o       <= mark_q[4].index;
      last_o        <= mark_q[4].closes && mark_q[4].in_last_window;
    end
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) {forward_q, loads_alpha_q, stacking_q, backward_q, valid_o} <= '0;
    else if (clear_i) {forward_q, loads_alpha_q, stacking_q, backward_q, valid_o} <= '0;
    else begin
      forward_q       <= valid_i;
      loads_alpha_q   <= prepare_i;
      stacking_q      <= stacking_q ^ fills;
      backward_q[0]   <= fills || (backward_q[0] && !mark.closes);
      backward_q[4:1] <= backward_q[3:0];
      valid_o         <= backward_q[4];
    end
  end

  `RX_ASSERT(steps_come_in_twos, pushes |-> valid_i)
  `RX_ASSERT(stack_port_is_free, !(pushes && pops))
endmodule
