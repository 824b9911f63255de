// The equalizer's ports, and the seam between its front end and its detector.
package equalizer_pkg;
  localparam int WindowSamples = 160;
  localparam int SampleWidth   = 12;
  localparam int SoftWidth     = 5;
  localparam int MaxOrder      = 32;

  typedef struct packed {
    logic signed [SampleWidth-1:0] im;
    logic signed [SampleWidth-1:0] re;
  } sample_t;

  localparam logic [1:0] ModulationAuto = 2'd0;
  localparam logic [1:0] ModulationGmsk = 2'd1;
  localparam logic [1:0] ModulationPsk8 = 2'd2;

  typedef struct packed {
    logic [2:0] tsc;
    logic       sch;         // A synchronization burst: GMSK, with its own training sequence.
    logic [1:0] modulation;
    logic [5:0] order;       // Of the linear predictor behind the pre-filter.
    logic       bypass;      // No pre-filter.
    logic [2:0] depth;       // Taps that span the GMSK trellis, 2 to 4.
    logic       l1;          // |I| + |Q| instead of the squared distance.
    logic       hard;
    logic       tracking;
    logic       dc_removal;
  } cfg_t;

  /* verilator lint_off UNUSEDPARAM */  // For the designs that use the core.
  localparam cfg_t DefaultCfg = '{
    modulation: ModulationAuto, order: 6'd24, depth: 3'd4, tracking: 1'b1, dc_removal: 1'b1,
    default: '0
  };
  /* verilator lint_on UNUSEDPARAM */

  /* verilator lint_off UNUSEDSIGNAL */  // Any value of the other fields is legal.
  function automatic logic cfg_ok(cfg_t cfg);
    return cfg.order <= 6'(MaxOrder) && cfg.depth >= 3'd2 && cfg.depth <= 3'd4 &&
           (cfg.modulation <= ModulationGmsk || (cfg.modulation == ModulationPsk8 && !cfg.sch));
  endfunction
  /* verilator lint_on UNUSEDSIGNAL */

  // One data symbol. Positive means 0. llr[0] is sent first; GMSK leaves the others 0.
  typedef struct packed {
    logic                      psk8;
    logic [6:0]                index;
    logic [2:0][SoftWidth-1:0] llr;
  } soft_t;

  typedef struct packed {
    logic               psk8;
    logic signed [8:0]  timing;     // Sixteenths of a symbol; positive is late.
    logic signed [12:0] frequency;  // Hz.
    logic [9:0]         signal;     // The power is 2 ** (signal / 16 - 8) squared input steps.
    logic [9:0]         noise;      // Likewise.
  } report_t;

  // The seam. A burst is two halves, each running outward from the training sequence, the left
  // first. A half is Taps taps, a sample for each data symbol, and a sample for each of
  // TailSymbols symbols that are known to be point 0. The noise has a power of 128.
  localparam int Taps        = 8;
  localparam int TailSymbols = 2;
  localparam int SeamWidth   = 10;

  typedef struct packed {
    logic signed [SeamWidth-1:0] im;
    logic signed [SeamWidth-1:0] re;
  } point_t;

  typedef enum logic [1:0] {BeatTap, BeatData, BeatTail, BeatLastTail} beat_e;

  typedef struct packed {
    beat_e  kind;
    logic   right;
    logic   training;  // With the taps: the training bits before the half, oldest first.
    point_t value;
  } beat_t;

  // Saturates to the whole two's complement range of `width` bits.
  function automatic logic signed [15:0] clip(logic signed [15:0] value, int width);
    logic signed [15:0] top = value >>> (width - 1);
    return top == '0 || top == '1 ? value : {16{value[15]}} ^ ~('1 << (width - 1));
  endfunction

  function automatic logic [5:0] half_symbols(logic sch);
    return sch ? 6'd39 : 6'd58;
  endfunction
endpackage
