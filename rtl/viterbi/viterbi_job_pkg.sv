// SPDX-License-Identifier: Apache-2.0
// Types of viterbi_decoder and its parts, wide enough for every build.
//
// Every code gives the results of the build's whole trellis, with the oldest taps unused.
// A state holds the last StateBits = MaxK - 1 input bits, the newest in bit 0.
package viterbi_job_pkg;
  localparam int MostTaps = 9;
  localparam int MostPolys = 4;
  // More cycles that finding the best state and tracing from it may take.
  localparam int SearchSlack = rx_target_pkg::ForFpga ? 6 : 0;

  typedef logic [19:0] length_t;
  typedef logic [MostTaps-1:0] taps_t;  // Bit i is the coefficient of D^i.
  typedef taps_t [MostPolys-1:0] code_t;  // [0] is sent first; unused polynomials are zero.
  // The coded bits c of a branch, as c[0] and then each c[j] ^ c[0]: so flipping bit 0 of a label
  // inverts them all.
  typedef logic [MostPolys-1:0] label_t;

  // A code is linear, so the label of a branch is the XOR of those of its register's parts.
  localparam int LowTaps = 3;
  localparam int HighTaps = MostTaps - 1 - LowTaps;
  typedef struct packed {
    label_t [2**LowTaps-1:0]  low;     // By the newest bits of the state that the branch enters,
    label_t [2**HighTaps-1:0] high;    // and by its others.
    label_t                   oldest;  // Of the bit that the branch leaves behind.
  } labels_t;

  typedef struct packed {
    logic continuous;                              // A stream, which ignores the next two fields.
    length_t                   bits;               // Data bits, without the tail.
    viterbi_pkg::termination_e termination;
    logic [3:0]                constraint_length;
    code_t                     poly;
  } job_t;

  // What happens to the decisions of one trellis step. A decision is the input bit of StateBits
  // steps before.
  typedef struct packed {
    logic forced;  // They are all 0, so that after StateBits steps every survivor starts in state 0.
    logic stored;  // They go to the survivor memory.
    logic data;  // They stand for a data bit.
    logic closing;  // One of the last two steps.
    logic last;
  } step_t;

  function automatic job_t block_job(viterbi_pkg::cfg_t cfg);
    code_t poly = '0;
    for (int j = 0; j < viterbi_pkg::MaxOutputs; j++) poly[j] = taps_t'(cfg.poly[j]);
    return
    '{
        continuous : 1'b0,
        bits: length_t'(cfg.bits),
        termination: cfg.termination,
        constraint_length: 4'(cfg.constraint_length),
        poly: poly
    }
    ;
  endfunction

  // The encoder's output for the inputs in `register`, the newest in bit 0.
  function automatic label_t coded_bits(code_t poly, taps_t register);
    for (int j = 0; j < MostPolys; j++) coded_bits[j] = ^(poly[j] & register);
  endfunction

  function automatic label_t label_of(code_t poly, taps_t register);
    label_t coded = coded_bits(poly, register);
    for (int j = 0; j < MostPolys; j++) label_of[j] = j == 0 ? coded[0] : coded[j] ^ coded[0];
  endfunction

  // `memory` is the number of the oldest bit.
  function automatic labels_t labels_of(code_t poly, int memory);
    for (int i = 0; i < 2 ** LowTaps; i++) labels_of.low[i] = label_of(poly, taps_t'(i));
    for (int i = 0; i < 2 ** HighTaps; i++) begin
      labels_of.high[i] = label_of(poly, taps_t'(i << LowTaps));
    end
    labels_of.oldest = label_of(poly, taps_t'(1) << memory);
  endfunction

  // Of the branch into `state` that `decision` stands for.
  function automatic label_t branch_label(labels_t labels, logic [MostTaps-2:0] state,
                                          logic decision);
    label_t lower = labels.low[state[LowTaps-1:0]] ^ labels.high[state[MostTaps-2:LowTaps]];
    return decision ? lower ^ labels.oldest : lower;
  endfunction

  // Steps by which the bits of a stream follow its steps: a window, its traceback, and the time
  // that tracing both takes. That is also the most that the ring of decisions can hold.
  function automatic int stream_latency(int max_k, int traceback);
    return 3 * traceback + 19 + max_k + SearchSlack;
  endfunction

  // What a top module hands to its parts in place of a parameter, so that an illegal value is
  // reported by viterbi_parameters and not by some part that fails to elaborate.
  function automatic int bounded(int value, int least, int most);
    return value < least ? least : value > most ? most : value;
  endfunction
endpackage
