// SPDX-License-Identifier: Apache-2.0
// Sliding-window traceback: stores decisions, and releases data bits in their natural order.
//
// A window of Traceback + 8 steps is traced from the best state Traceback steps past its end; the
// last windows of a block are traced from state 0 at the block's end. One traceback takes four
// cycles less than a window takes to arrive, so a steady stream never waits. On an FPGA, the way
// from one traceback to the next uses all four.
`include "rx_assert.svh"

module viterbi_traceback #(
    parameter  int StateBits = 6,
    parameter  int Traceback = 76,
    parameter  bit Serial    = 1'b0,  // A step takes two or more cycles.
    localparam int States    = 2 ** StateBits
) (
    input logic clk_i,
    input logic rst_ni,
    input logic clear_i,  // Before each job.
    input logic run_i,    // High for the whole job.
    input logic short_i,  // Not with Serial.

    output logic                room_o,       // Registered.
    input  logic                write_i,      // Only with room_o.
    input  logic [  States-1:0] decisions_i,
    input  logic [States/4-1:0] early_i,      // In its place with short_i: see viterbi_short_code.
    input  logic [States/4-1:0] late_i,
    input  logic                data_i,       // The data steps come first.
    input  logic                last_i,

    output logic search_o,  // The best state before the next written step is wanted.
    input logic found_i,
    input logic [StateBits-1:0] best_i,  // From the cycle after found_i.

    output logic valid_o,
    input  logic ready_i,
    output logic bit_o,
    output logic last_o
);
  localparam int Window = Traceback + 8;
  localparam int Span = Window + Traceback;
  // Steps held while the next window arrives.
  localparam int Capacity = Span + Window + 4 + viterbi_job_pkg::SearchSlack;
  localparam int Depth = 2 ** $clog2(Capacity);

  typedef logic [$clog2(Capacity+1)-1:0] count_t;
  typedef logic [$clog2(Depth)-3:0] quad_t;
  typedef logic [$clog2(Window)-1:0] place_t;
  typedef enum logic [1:0] {
    Writing,
    Padding,  // In state 0, up to two steps past a whole quad.
    Closed
  } writer_e;
  typedef enum logic [1:0] {
    Waiting,
    Tracing,
    Settling,
    Holding
  } tracer_e;

  writer_e writer_q;
  tracer_e tracer_q;
  quad_t   base_q;  // Where the oldest window begins.
  count_t fill_q, data_q;  // Steps from there on: all, and those that are data.
  quad_t quad_q;  // Being traced, counted from the base.
  logic searching_q, best_valid_q;
  logic [Window-1:0] window_q, output_q;
  logic in_window_q;  // The quad that was traced last.
  place_t next_q, end_q;  // In output_q: the bit after bit_o, and the last.
  logic at_end_q;
  logic final_q;  // The output register holds the end of the block.
  logic padded_q;  // The latest step was padding.

  logic pad, write, from_best, launch, traced, bits_valid, release_window, final_window;
  logic [3:0] bits;
  quad_t top_quad, quad;
  place_t window_end;

  assign pad = run_i && writer_q == Padding && room_o;
  assign write = write_i || pad;

  assign from_best = best_valid_q && fill_q != count_t'(Span + 1);  // Which is the least.
  assign launch = tracer_q == Waiting && !final_q && (from_best || writer_q == Closed && !searching_q);
  assign top_quad = (best_valid_q ? quad_t'(Span / 4) : quad_t'(fill_q >> 2)) - 1'b1;
  assign quad = tracer_q == Waiting ? top_quad : quad_q;
  assign release_window = tracer_q == Holding && (!valid_o || ready_i && at_end_q);
  assign final_window = data_q <= count_t'(Window) && (writer_q != Writing || data_q != fill_q);
  assign window_end = final_window ? place_t'(data_q - 1'b1) : place_t'(Window - 1);

  // release_window comes late, so it only chooses between sums.
  function automatic count_t next_count(count_t count, logic grows);
    count_t kept = count + count_t'(grows);
    return release_window ? kept - count_t'(Window) : kept;
  endfunction

  logic trace;
  logic [$clog2(Depth)-1:0] write_step;
  logic [States-1:0] decisions;
  logic [StateBits-1:0] top_state;

  assign trace = run_i && (launch || tracer_q == Tracing);
  assign write_step = {base_q, 2'b00} + $clog2(Depth)'(fill_q);
  assign decisions = {decisions_i[States-1:1], decisions_i[0] && !pad};
  assign top_state = best_valid_q ? best_i : '0;

  if (Serial) begin : g_serial
    viterbi_serial_survivors #(
        .StateBits(StateBits),
        .Depth    (Depth)
    ) u_survivors (
        .clk_i,
        .clear_i     (!run_i),
        .write_i     (write),
        .write_step_i(write_step),
        .decisions_i (decisions),
        .load_i      (launch),
        .state_i     (top_state),
        .trace_i     (trace),
        .quad_i      (base_q + quad),
        .traced_o    (traced),
        .bits_valid_o(bits_valid),
        .bits_o      (bits)
    );

    logic unused;
    assign unused = ^{short_i, early_i, late_i};
  end else begin : g_parallel
    // A short word holds the step after an even one, or the step before an odd one, too.
    logic [States/4-1:0] early, late;
    always_comb begin
      early = early_i;
      late  = late_i;
      if (write_step[0] ? padded_q : pad) early[0] = 1'b0;
      if (pad || last_i && !write_step[0]) late[0] = 1'b0;
    end

    logic ring_write;
    logic [$clog2(Depth)-1:0] ring_step;
    logic [States-1:0] ring_decisions;

    // An FPGA's block RAM is far from the trellis, so writes come a cycle late. The last write
    // that a traceback needs is to the RAMs of its first read, which therefore waits for it.
    if (rx_target_pkg::ForFpga) begin : g_late
      always_ff @(posedge clk_i) begin
        ring_write <= write;
        ring_step <= write_step;
        ring_decisions <= decisions;
      end
    end else begin : g_at_once
      assign ring_write = write;
      assign ring_step = write_step;
      assign ring_decisions = decisions;
    end

    viterbi_survivors #(
        .StateBits(StateBits),
        .Depth    (Depth)
    ) u_survivors (
        .clk_i,
        .clear_i     (!run_i),
        .write_i     (ring_write),
        .write_step_i(ring_step),
        .short_i,
        .early_i     (early),
        .late_i      (late),
        .decisions_i (ring_decisions),
        .load_i      (launch),
        .state_i     (top_state),
        .trace_i     (trace),
        .quad_i      (base_q + quad),
        .traced_o    (traced),
        .bits_valid_o(bits_valid),
        .bits_o      (bits)
    );
  end

  assign last_o = final_q && at_end_q;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) valid_o <= 1'b0;
    else valid_o <= run_i && (release_window || valid_o && !(ready_i && at_end_q));
  end

  always_ff @(posedge clk_i) begin
    if (clear_i) begin
      room_o <= 1'b1;
      search_o <= 1'b0;
      writer_q <= Writing;
      tracer_q <= Waiting;
      base_q <= '0;
      fill_q <= '0;
      data_q <= '0;
      searching_q <= 1'b0;
      best_valid_q <= 1'b0;
      final_q <= 1'b0;
    end else if (run_i) begin
      room_o <= final_q || release_window || fill_q != count_t'(Capacity)
          && !(write && fill_q == count_t'(Capacity - 1));
      if (write) search_o <= fill_q inside {count_t'(Span - 1), count_t'(Span + Window - 1)};
      if (write_i && last_i) writer_q <= Padding;
      if (pad && fill_q[1:0] == 2'd1 && padded_q) writer_q <= Closed;
      unique case (tracer_q)
        Waiting:  if (launch) tracer_q <= Tracing;
        Tracing:  if (traced && quad_q == 0) tracer_q <= Settling;
        Settling: if (!rx_target_pkg::ForFpga || bits_valid) tracer_q <= Holding;
        Holding:  if (release_window) tracer_q <= Waiting;
      endcase
      fill_q <= next_count(fill_q, write);
      data_q <= next_count(data_q, write_i && data_i);
      searching_q <= write_i && search_o || searching_q && !found_i;
      best_valid_q <= found_i || best_valid_q && !launch;
      if (release_window) begin
        base_q  <= base_q + quad_t'(Window / 4);
        final_q <= final_window;
      end
    end
  end

  always_ff @(posedge clk_i) begin
    if (write) padded_q <= pad;
    if (launch || traced) quad_q <= quad - quad_t'(traced);
    if (traced) in_window_q <= quad_q < quad_t'(Window / 4);
    // The oldest steps come last.
    if (bits_valid && in_window_q) window_q <= window_q << 4 | Window'(bits);
    // Picking each bit takes far less energy than shifting them all.
    if (release_window) begin
      output_q <= window_q;
      end_q <= window_end;
      bit_o <= window_q[0];
      at_end_q <= final_window && data_q == 1;
      next_q <= place_t'(1);
    end else if (valid_o && ready_i && !at_end_q) begin
      bit_o <= output_q[next_q];
      at_end_q <= next_q == end_q;
      next_q <= next_q + 1'b1;
    end
  end

  `RX_ASSERT(writer_is_legal, run_i |-> int'(writer_q) < writer_q.num())
  `RX_ASSERT(ring_has_room, run_i && !final_q |-> int'(fill_q) <= Capacity)
endmodule
