// SPDX-License-Identifier: Apache-2.0
// Stacks the forward metrics of the odd steps, a cycle behind turbo_siso's own stack. On an FPGA
// that takes two block RAMs, where turbo_replay takes several hundred look-up tables.
module turbo_odd_stack
  import turbo_pkg::*;
(
    input  logic     clk_i,
    input  logic     push_i,
    input  logic     pop_i,
    input  place_t   address_i,
    input  spreads_t alpha_i,    // In the cycle after push_i.
    output spreads_t alpha_o     // 3 cycles after pop_i.
);
  logic writes_q, reads_q;
  place_t   address_q;
  spreads_t stacked;

  rx_ram #(
      .Width($bits(spreads_t)),
      .Depth(2 ** $bits(place_t))
  ) u_ram (
      .clk_i,
      .en_i(writes_q || reads_q),
      .we_i(writes_q),
      .addr_i(address_q),
      .wdata_i(alpha_i),
      .rdata_o(stacked)
  );

  always_ff @(posedge clk_i) begin
    writes_q  <= push_i;
    reads_q   <= pop_i;
    address_q <= address_i;
    alpha_o   <= stacked;
  end
endmodule
