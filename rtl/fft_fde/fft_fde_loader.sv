// Fills the input RAM with a job's blocks, one at a time, and drops cyclic prefixes.
// The RAM is a ring of four quarters. A chip stream's window moves on by three of them, so the 64
// chips that two blocks share stay in place; an impulse response goes into the quarter after them.
module fft_fde_loader import fft_fde_pkg::*; (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        clear_i,
  input  logic        start_i,
  input  logic [2:0]  mode_i,
  input  logic [1:0]  size_i,
  input  logic [5:0]  prefix_i,
  input  logic        restart_i,
  input  logic [15:0] blocks_i,
  input  logic        valid_i,
  output logic        ready_o,    // Stays high until a whole block has been taken.
  output logic        write_o,
  output logic [7:0]  address_o,  // Within the window.
  output logic [1:0]  window_o,   // The quarter at which the window begins.
  output logic        full_o,
  input  logic        release_i,  // The block has been read.
  output logic        empty_o     // No block is held or to come.
);
  typedef enum logic [1:0] {Empty, Filling, Full} state_e;
  state_e state_d, state_q;

  logic [8:0]  count_q, first;  // Negative within a prefix.
  logic [15:0] begun_q;
  logic [1:0]  last_quarter;
  logic        take, begin_block;

  always_comb begin
    case (mode_i)
      ModeFft, ModeIfft: {first, last_quarter} = {9'd0, size_i[1], |size_i};
      ModeTrain:         {first, last_quarter} = {-{2'b00, prefix_i, 1'b0}, 2'd1};
      ModeOfdm:          {first, last_quarter} = {-{3'b000, prefix_i}, 2'd0};
      ModeChannel:       {first, last_quarter} = {9'd64, 2'd1};
      default:           {first, last_quarter} = {start_i && restart_i ? 9'd0 : 9'd64, 2'd3};
    endcase
  end

  assign ready_o = state_q == Filling;
  assign full_o = state_q == Full;
  assign empty_o = state_q == Empty;
  assign take = valid_i && ready_o;
  assign write_o = take && !count_q[8];
  assign address_o = count_q[7:0];
  assign begin_block = start_i || release_i;

  always_comb begin
    state_d = state_q;
    if (take && count_q == {1'b0, last_quarter, 6'h3f}) state_d = Full;
    if (release_i) state_d = begun_q == blocks_i || makes_coefficients(mode_i) ? Empty : Filling;
    if (start_i) state_d = Filling;
    if (clear_i) state_d = Empty;
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      state_q <= Empty;
      window_o <= '0;
    end else begin
      state_q <= state_d;
      if (release_i && is_chip_stream(mode_i)) window_o <= window_o + 2'd3;
    end
  end

  always_ff @(posedge clk_i) begin
    if (begin_block) begun_q <= start_i ? 16'd1 : begun_q + 16'd1;
    if (begin_block) count_q <= first;
    else if (take) count_q <= count_q + 9'd1;
  end
endmodule
