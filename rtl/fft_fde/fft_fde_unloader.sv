// SPDX-License-Identifier: Apache-2.0
// Streams a finished block out of RAM in natural order, one sample a cycle. There is no skid
// buffer: a word that arrives while the output is stalled is dropped, and read again when the stall
// ends.
module fft_fde_unloader
  import fft_fde_pkg::*;
#(
    parameter int Width = 40,
    parameter int AddressWidth = 8
) (
    input  logic                     clk_i,
    input  logic                     rst_ni,
    input  logic                     clear_i,
    input  logic                     start_i,
    input  logic  [             2:0] mode_i,
    input  size_t                    size_i,      // The job_size().
    output logic                     busy_o,      // The RAMs are still needed,
    output logic                     in_head_o,   // and for one of the first head_length() samples.
    output logic                     read_o,
    output logic  [AddressWidth-1:0] position_o,
    input  logic  [       Width-1:0] rdata_i,
    output logic                     valid_o,
    input  logic                     ready_i,
    output logic  [       Width-1:0] data_o,
    output logic                     last_o
);
  typedef logic [AddressWidth-1:0] address_t;

  address_t wanted_q;  // The next sample to enter the output register.
  address_t n, row, negated, reversed;
  logic fetched_q, room, take, at_end, ends_head, chips;

  assign chips = is_chip_stream(mode_i);
  assign room = !valid_o || ready_i;
  assign take = fetched_q && room;
  assign at_end = wanted_q == address_t'(last_index(size_i, chips));
  assign ends_head = at_end || int'(wanted_q) == head_length(mode_i) - 1;
  assign read_o = busy_o && room && !(fetched_q && at_end);

  // n is the sample to read: wanted_q, or the next if that one has been fetched. On an FPGA the way
  // from it to the RAMs' address is too long to begin with a sum.
  if (rx_target_pkg::ForFpga) begin : g_counted
    always_ff @(posedge clk_i) begin
      if (start_i) n <= '0;
      else n <= read_o ? n + 1'b1 : take ? n : wanted_q;
    end
  end else begin : g_added
    assign n = wanted_q + address_t'(fetched_q);
  end

  // An OVSF code's Hadamard row is its number with the bits reversed. An inverse transform is the
  // forward one with bin k at -k.
  always_comb begin
    row = n;
    if (mode_i == ModeHsdpa) row[3:0] = {<<{n[3:0]}};
    negated = (chips ? address_t'(FirstChip) : '0) - row;
    reversed = {<<{mode_i== ModeIfft? negated: n}};
    position_o = reversed;
    for (int bits = MinSize; bits < AddressWidth; bits++) begin
      if (size_i == size_t'(bits)) position_o = reversed >> (AddressWidth - bits);
    end
    if (chips) position_o = negated;
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      busy_o <= 1'b0;
      in_head_o <= 1'b0;
      fetched_q <= 1'b0;
      valid_o <= 1'b0;
    end else begin
      busy_o <= !clear_i && (start_i || busy_o && !(take && at_end));
      in_head_o <= !clear_i && (start_i || in_head_o && !(take && ends_head));
      fetched_q <= !clear_i && read_o;
      valid_o <= !clear_i && (fetched_q || !room);
    end
  end

  always_ff @(posedge clk_i) begin
    if (start_i || take) wanted_q <= start_i ? '0 : n;
    if (take) begin
      data_o <= rdata_i;
      last_o <= at_end;
    end
  end
endmodule
