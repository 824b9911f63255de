// Types and constants of the Viterbi decoder.
//
// Every code runs on the 64-state trellis: a shorter one just leaves the oldest taps unused.
// A state holds the last six input bits, the newest in bit 0.
package viterbi_pkg;
  localparam int Memory = 6;
  localparam int States = 2 ** Memory;
  localparam int MaxOutputs = 3;
  localparam int Labels = 2 ** MaxOutputs;
  localparam int WrapSteps = 48;  // Circular extension of a tail-biting block, on each side.

  typedef logic [Memory-1:0] state_t;
  typedef logic [Memory:0] poly_t;  // Bit i is the coefficient of D^i.
  typedef poly_t [MaxOutputs-1:0] polys_t;  // [0] is sent first; [2] is zero at rate 1/2.
  // The coded bits c of a branch, as {c[2] ^ c[0], c[1] ^ c[0], c[0]}: so flipping bit 0 of a
  // label inverts them all.
  typedef logic [MaxOutputs-1:0] label_t;

  /* verilator lint_off UNUSEDPARAM */
  localparam polys_t GsmK5Poly = {7'h00, 7'h1B, 7'h19};
  localparam polys_t EgprsK7Poly = {7'h53, 7'h4F, 7'h6D};
  localparam polys_t WifiK7Poly = {7'h00, 7'h4F, 7'h6D};
  /* verilator lint_on UNUSEDPARAM */

  // The comments give the steps that the source sends.
  typedef enum logic [1:0] {
    Terminated = 2'd0,  // bits + constraint_length - 1.
    Truncated  = 2'd1,  // bits.
    TailBiting = 2'd2,  // bits, at most TailBitingSteps: the core stores and replays them.
    Wrapped    = 2'd3   // Tail-biting, any length: steps -WrapSteps to bits + WrapSteps - 1, mod bits.
  } termination_e;

  typedef struct packed {
    logic [15:0]  bits;  // Data bits, without the tail.
    termination_e termination;
    logic [2:0]   constraint_length;
    polys_t       poly;
  } cfg_t;

  typedef enum logic [1:0] {
    ErrNone       = 2'd0,
    ErrLength     = 2'd1,
    ErrConstraint = 2'd2,
    ErrPolynomial = 2'd3
  } error_e;

  // What happens to the decisions of one trellis step. A decision is the input bit of six steps
  // before.
  typedef struct packed {
    logic forced;  // They are all 0, so that after six steps every survivor starts in state 0.
    logic stored;  // They go to the survivor memory.
    logic data;  // They stand for a data bit.
    logic last;
  } step_t;

  // The polynomials whose outputs are the bits of the label.
  function automatic polys_t label_polys(polys_t poly);
    return {poly[2] ^ poly[0], poly[1] ^ poly[0], poly[0]};
  endfunction

  function automatic label_t branch_label(polys_t label_poly, poly_t register);
    for (int j = 0; j < MaxOutputs; j++) branch_label[j] = ^(label_poly[j] & register);
  endfunction
endpackage
