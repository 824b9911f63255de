// From the best path with each branch label to a-posteriori and extrinsic values.
// One step a cycle, latency 4. Side is carried along. Model: turbo.siso.half_iteration().
module turbo_soft
  import turbo_pkg::*;
#(
  parameter int SideWidth = 1
) (
  input  logic                 clk_i,
  input  logic                 rst_ni,
  input  logic                 clear_i,
  input  logic                 valid_i,
  input  metric_t [15:0]       best_i,
  input  prior_t [3:1]         prior_i,
  input  logic [SideWidth-1:0] side_i,
  output logic                 valid_o,
  output pair_t                systematic_o,  // (A, B), as the constituent encoder saw them.
  output pair_t                parity_o,      // (Y, W).
  output extrinsic_t [3:1]     extrinsic_o,
  output logic [SideWidth-1:0] side_o
);
  typedef logic [ExtrinsicWidth-2:0] distance_t;
  localparam int Reach = 2 ** $bits(distance_t) * 4 / 3;  // Beyond it, three quarters overflow.

  // The soft values of the low and the high bit, from the metrics of the four two-bit values.
  function automatic logic [2*MetricWidth-1:0] bit_values(metric_t [3:0] m);
    return {larger(m[0], m[2]) - larger(m[1], m[3]), larger(m[0], m[1]) - larger(m[2], m[3])};
  endfunction

  // Clipping the distance from the likeliest symbol, not from symbol 0, keeps the winner.
  function automatic distance_t scaled(metric_t distance);
    logic [ExtrinsicWidth:0] low = {1'b0, distance[ExtrinsicWidth-1:0]};
    return distance >= metric_t'(Reach) ? '1 : distance_t'((low + (low << 1) + 1'b1) >> 2);
  endfunction

  logic [3:1] valid_q;
  logic [3:1][SideWidth-1:0] side_q;
  metric_t [3:0] symbol_q, parity_q, bits_q, gain2_q, gain3_q;
  prior_t [3:1] prior_q;
  metric_t peak_q;
  llr_t [3:0] clipped, clipped_q;
  distance_t [3:0] distance_q;

  for (genvar i = 0; i < 4; i++) begin : g_clip
    rx_sat #(.InWidth(MetricWidth), .OutWidth(LlrWidth)) u_sat (
      .value_i(bits_q[i]), .value_o(clipped[i])
    );
  end

  always_ff @(posedge clk_i) begin
    if (valid_i) begin
      for (int i = 0; i < 4; i++) begin
        symbol_q[i] <= largest(best_i[4*i+:4]);
        parity_q[i] <= largest({best_i[12+i], best_i[8+i], best_i[4+i], best_i[i]});
      end
      {prior_q, side_q[1]} <= {prior_i, side_i};
    end
    if (valid_q[1]) begin
      bits_q <= {bit_values(parity_q), bit_values(symbol_q)};
      gain2_q[0] <= symbol_q[0];
      for (int u = 1; u < 4; u++) gain2_q[u] <= symbol_q[u] - metric_t'(signed'(prior_q[u]));
      side_q[2] <= side_q[1];
    end
    if (valid_q[2]) begin
      {peak_q, gain3_q, clipped_q, side_q[3]} <= {largest(gain2_q), gain2_q, clipped, side_q[2]};
    end
    if (valid_q[3]) begin
      for (int u = 0; u < 4; u++) distance_q[u] <= scaled(peak_q - gain3_q[u]);
      {parity_o, systematic_o, side_o} <= {clipped_q, side_q[3]};
    end
  end

  for (genvar u = 1; u < 4; u++) begin : g_extrinsic
    assign extrinsic_o[u] = {1'b0, distance_q[0]} - {1'b0, distance_q[u]};
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) {valid_o, valid_q} <= '0;
    else {valid_o, valid_q} <= clear_i ? '0 : {valid_q, valid_i};
  end
endmodule
