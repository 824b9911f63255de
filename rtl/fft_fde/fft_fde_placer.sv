// SPDX-License-Identifier: Apache-2.0
// For each butterfly result: the angle of its twiddle, and its position. A coefficient is kept
// under the position of its bin.
module fft_fde_placer
  import fft_fde_pkg::*;
#(
    parameter int AddressWidth = 8
) (
    input  logic                        clk_i,
    input  logic                        running_i,
    input  logic    [AtWrite:AtScale-1] valid_i,
    input  size_t                       span_i,
    input  factor_e                     factor_i,
    input  order_e                      order_i,
    output logic    [ AddressWidth-1:0] bin_o,       // At AtScale - 1, in a transform's last pass.
    output logic    [ AddressWidth-1:0] angle_o,     // At AtScale, as a fraction of a turn.
    output logic    [ AddressWidth-1:0] position_o,  // At AtWrite.
    output logic    [ AddressWidth-1:0] previous_o   // From AtWrite + 1 until the next sample's.
);
  typedef logic [AddressWidth-1:0] address_t;
  localparam address_t EighthTurn = address_t'(2 ** (AddressWidth - 3));

  address_t count_q, n, at_scale_q, at_product_q;
  address_t fine;  // Angle between neighbouring outputs of the butterfly.
  logic [2:0] digit;  // Which of its outputs this is.

  assign bin_o = count_q;
  assign n = address_t'(visit(order_i, index_t'(count_q)));
  assign digit = is_radix8(span_i) ? {n[0], n[1], n[2]} : {1'b0, n[0], n[1]};

  always_comb begin
    fine = '0;
    for (int bits = MinSize; bits <= AddressWidth; bits++) begin
      if (span_i == size_t'(bits)) begin  // The butterfly's number in its span, over 2^span.
        fine = (n >> radix_bits(size_t'(bits)) & address_t'(low_bits(next_span(size_t'(bits))))) <<
            (AddressWidth - bits);
      end
    end
  end

  // An FPGA's tools would give so small a product a whole multiplier, which is slower than sums.
  function automatic address_t times(address_t angle, logic [2:0] by);
    address_t sum = '0;
    if (!rx_target_pkg::ForFpga) return angle * address_t'(by);
    for (int b = 0; b < $bits(by); b++) sum += by[b] ? angle << b : '0;
    return sum;
  endfunction

  always_ff @(posedge clk_i) begin
    if (!running_i || valid_i[AtScale-1]) count_q <= running_i ? count_q + 1'b1 : '0;
    if (valid_i[AtScale-1]) begin
      at_scale_q <= address_t'(position(span_i, order_i, index_t'(count_q), AddressWidth));
      angle_o <= factor_i == FactorTwiddle ? times(
          fine, digit
      ) : factor_i == FactorDescramble ? EighthTurn : '0;
    end
    if (valid_i[AtScale]) at_product_q <= at_scale_q;
    if (valid_i[AtScale+1]) position_o <= at_product_q;
    if (valid_i[AtWrite]) previous_o <= position_o;
  end
endmodule
