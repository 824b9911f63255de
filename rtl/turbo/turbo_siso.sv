// The max-log-MAP recursions, one step a cycle. Model: turbo.siso.half_iteration().
//
// The forward recursion runs through the block and stacks each window; the backward recursion
// unstacks it while the next is stacked. Both start from the metrics that they left at that edge
// in the last iteration. Steps come without gaps, and each window's results leave in reverse:
// the first of them 6 cycles after the window's last step.
module turbo_siso
  import turbo_pkg::*;
#(
  parameter trellis_t Trellis = dvb_rcs_trellis()
) (
  input  logic           clk_i,
  input  logic           rst_ni,
  input  logic           clear_i,
  input  logic           half_i,     // These three are steady for a half-iteration.
  input  logic           odd_i,      // Changes with each iteration.
  input  logic           history_i,  // There are edges from an earlier iteration.

  input  logic           prepare_i,  // The first step comes in the next cycle.
  input  logic           valid_i,
  input  step_t          step_i,
  input  tag_t           tag_i,
  input  place_t         place_i,
  input  logic           last_i,

  output logic           valid_o,
  output metric_t [15:0] best_o,     // The best path through a branch with each label.
  output prior_t [3:1]   prior_o,
  output tag_t           tag_o,
  output index_t         index_o,
  output logic           last_o
);
  function automatic int label(int state, int symbol);
    return 4 * symbol + int'(Trellis[state][symbol].parity);
  endfunction

  // The state that `symbol` takes to `state`.
  function automatic int source(int state, int symbol);
    for (int s = 0; s < 8; s++) if (int'(Trellis[s][symbol].next) == state) return s;
    return 0;
  endfunction

  // The lower or the higher of the two states that have a branch with this label.
  function automatic int owner(int wanted, bit higher);
    for (int i = 0; i < 8; i++) begin
      if (label(higher ? 7 - i : i, wanted / 4) == wanted) return higher ? 7 - i : i;
    end
    return 0;
  endfunction

  typedef struct packed {
    metrics_t alpha;
    step_t    step;
    tag_t     tag;
  } entry_t;

  // Forward: one stage for the branch metrics, then the recursion.
  logic forward_q, loads_alpha_q, forward_last_q, window_ends, stacking_q;
  gammas_t forward_gamma_q;
  entry_t top_q;
  metrics_t alpha_d, edge_data, start_metrics;
  place_t forward_place_q;
  assign window_ends = forward_q && forward_place_q == place_t'(Window - 1);
  assign start_metrics = history_i ? edge_data : '0;

  for (genvar state = 0; state < 8; state++) begin : g_forward
    metric_t [3:0] paths;
    for (genvar u = 0; u < 4; u++) begin : g_branch
      localparam int From = source(state, u), Label = label(From, u);
      assign paths[u] = top_q.alpha[From] + metric_t'(signed'(forward_gamma_q[Label]));
    end
    assign alpha_d[state] = largest(paths);
  end

  always_ff @(posedge clk_i) begin
    if (valid_i) begin
      forward_gamma_q <= branch_metrics(step_i);
      {top_q.step, top_q.tag, forward_place_q, forward_last_q} <= {step_i, tag_i, place_i, last_i};
    end
    if (loads_alpha_q || forward_q) top_q.alpha <= loads_alpha_q ? start_metrics : alpha_d;
  end

  // Backward: stage 0 addresses the stack, 1 reads it, 2 makes branch metrics, 3 is the recursion.
  logic [3:0] backward_q, closing;
  logic [2:0] opens_q;
  logic closes, final_window_q, unstacked_q;
  logic [3:1] final_q;
  place_t place_q;
  index_t steps_q, index_q;
  assign closes = place_q == '0 || index_q == '0;
  assign closing[0] = backward_q[0] && closes;

  entry_t [1:0] stacked;
  for (genvar s = 0; s < 2; s++) begin : g_stack
    logic fills;
    assign fills = stacking_q == 1'(s);
    rx_ram #(.Width($bits(entry_t)), .Depth(Window)) u_ram (
      .clk_i, .en_i(fills ? forward_q : backward_q[0]), .we_i(fills),
      .addr_i(fills ? forward_place_q : place_q), .wdata_i(top_q), .rdata_o(stacked[s])
    );
  end

  entry_t entry2_q;
  metrics_t alpha3_q, beta_d, beta_q, beta_edge_q;
  prior_t [3:1] prior3_q;
  tag_t tag3_q;
  index_t index1_q, index2_q, index3_q;
  gammas_t gamma_q;
  metric_t [7:0][3:0] onward;
  metric_t [15:0] best_d;

  for (genvar state = 0; state < 8; state++) begin : g_backward
    for (genvar u = 0; u < 4; u++) begin : g_branch
      localparam int To = int'(Trellis[state][u].next), Label = label(state, u);
      assign onward[state][u] = beta_q[To] + metric_t'(signed'(gamma_q[Label]));
    end
    assign beta_d[state] = largest(onward[state]);
  end

  for (genvar l = 0; l < 16; l++) begin : g_label
    localparam int A = owner(l, 1'b0), B = owner(l, 1'b1);
    assign best_d[l] = larger(alpha3_q[A] + onward[A][l/4], alpha3_q[B] + onward[B][l/4]);
  end

  always_ff @(posedge clk_i) begin
    if (prepare_i || forward_q) steps_q <= prepare_i ? '0 : steps_q + 1'b1;
    if (window_ends || backward_q[0]) begin
      place_q <= window_ends ? place_t'(Window - 1) : place_q - 1'b1;
      index_q <= window_ends ? steps_q : index_q - 1'b1;
      if (window_ends) final_window_q <= forward_last_q;
      {index1_q, final_q[1], unstacked_q} <= {index_q, final_window_q, !stacking_q};
    end
    if (backward_q[1]) begin
      {entry2_q, index2_q, final_q[2]} <= {stacked[unstacked_q], index1_q, final_q[1]};
    end
    if (backward_q[2]) begin
      gamma_q <= branch_metrics(entry2_q.step);
      {alpha3_q, prior3_q, tag3_q} <= {entry2_q.alpha, entry2_q.step.prior, entry2_q.tag};
      {index3_q, final_q[3]} <= {index2_q, final_q[2]};
      beta_q <= opens_q[2] ? start_metrics : beta_d;
    end
    if (backward_q[3]) begin
      {best_o, prior_o, tag_o, index_o} <= {best_d, prior3_q, tag3_q, index3_q};
      last_o <= closing[3] && final_q[3];
    end
    if (closing[3]) beta_edge_q <= beta_d;
  end

  // Edges of each half. Slot n holds the backward metrics at the start of window n. Those of window
  // 0 start the last window in the next iteration, so they alternate between two slots. Windows
  // are multiples of 4 long, which keeps the four kinds of access in different cycles.
  typedef logic [$clog2(MaxWindows+2)-1:0] slot_t;
  localparam slot_t SpareSlot = slot_t'(MaxWindows), AlphaSlot = slot_t'(MaxWindows + 1);
  slot_t read_slot_q, write_slot_q, slot;
  logic saves_alpha, saves_beta_q;
  assign saves_alpha = opens_q[0] && final_window_q;
  always_comb begin
    if (opens_q[1]) slot = !final_window_q ? read_slot_q : odd_i ? SpareSlot : '0;
    else if (saves_beta_q) slot = write_slot_q == '0 && !odd_i ? SpareSlot : write_slot_q;
    else slot = AlphaSlot;
  end

  rx_ram #(.Width($bits(metrics_t)), .Depth(2 * (MaxWindows + 2))) u_edges (
    .clk_i, .en_i(prepare_i || opens_q[1] || saves_alpha || saves_beta_q),
    .we_i(saves_alpha || saves_beta_q), .addr_i({slot, half_i}),
    .wdata_i(saves_beta_q ? beta_edge_q : top_q.alpha), .rdata_o(edge_data)
  );

  always_ff @(posedge clk_i) begin
    if (prepare_i) {read_slot_q, write_slot_q} <= {slot_t'(1), slot_t'(0)};
    else begin
      read_slot_q  <= read_slot_q + slot_t'(opens_q[1]);
      write_slot_q <= write_slot_q + slot_t'(saves_beta_q);
    end
  end

  logic [3:1] closed_q;
  assign closing[3:1] = closed_q;
  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {forward_q, loads_alpha_q, stacking_q, saves_beta_q, valid_o} <= '0;
      {backward_q, opens_q, closed_q} <= '0;
    end else if (clear_i) begin
      {forward_q, loads_alpha_q, stacking_q, saves_beta_q, valid_o} <= '0;
      {backward_q, opens_q, closed_q} <= '0;
    end else begin
      {forward_q, loads_alpha_q} <= {valid_i, prepare_i};
      stacking_q <= stacking_q ^ window_ends;
      {valid_o, backward_q} <= {backward_q, window_ends || (backward_q[0] && !closes)};
      opens_q <= {opens_q[1:0], window_ends};
      {saves_beta_q, closed_q} <= closing;
    end
  end
endmodule
