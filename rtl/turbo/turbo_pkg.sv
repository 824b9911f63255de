// Number formats, configuration and code tables of the turbo decoder.
package turbo_pkg;
  localparam int MaxCouples = 864;
  localparam int MaxIterations = 16;
  localparam int Window = 48;  // Couples. A multiple of 4, as every block size is.
  localparam int MaxWindows = (MaxCouples + Window - 1) / Window;

  localparam int LlrWidth = 6;
  localparam int ExtrinsicWidth = 7;
  // Metrics wrap. Two steps join any two states, so paths that are compared differ in at most five
  // steps, each worth at most 63 + 4 * 32: less than half of the range.
  localparam int MetricWidth = 11;

  typedef logic [9:0] index_t;  // Of a couple, or of a trellis step.
  typedef logic [$clog2(Window)-1:0] place_t;  // Of a step in its window.
  typedef logic signed [LlrWidth-1:0] llr_t;  // Positive means bit 0; zero is an erasure.
  typedef logic signed [ExtrinsicWidth-1:0] extrinsic_t;
  typedef logic signed [ExtrinsicWidth:0] prior_t;
  typedef logic signed [ExtrinsicWidth+1:0] gamma_t;
  typedef logic [MetricWidth-1:0] metric_t;
  typedef metric_t [7:0] metrics_t;

  // What one QPSK symbol carries: (A, B), (Y1, Y2) or (W1, W2).
  typedef struct packed {
    llr_t second;
    llr_t first;
  } pair_t;

  // What one constituent decoder tells the other about a couple.
  typedef struct packed {
    logic [1:0]       decision;  // 2A + B.
    extrinsic_t [3:1] value;     // Of each 2A + B, against symbol 0.
  } message_t;

  // All that the trellis needs for one step.
  typedef struct packed {
    prior_t [3:1] prior;  // Extrinsic and systematic values of each symbol, against symbol 0.
    llr_t         y;
    llr_t         w;
  } step_t;

  // Travels with a step, for whoever stores its results.
  typedef struct packed {
    index_t     couple;
    logic [1:0] decision;  // Of the half-iteration before.
  } tag_t;

  typedef struct packed {
    index_t     couples;
    logic [2:0] rate;  // 0 to 6: 1/3, 2/5, 1/2, 2/3, 3/4, 4/5, 6/7.
  } block_t;

  typedef struct packed {
    block_t     block;
    logic [4:0] iterations;
    logic       early_stop;  // End after an iteration that changed no decision.
    logic       resume;      // Start from what the last job learnt, not from nothing.
  } cfg_t;

  typedef enum logic [3:0] {
    Good          = 4'd0,
    BadSize       = 4'd2,
    BadRate       = 4'd3,
    BadIterations = 4'd4,
    NoBlock       = 4'd5,
    NoHistory     = 4'd6
  } outcome_e;

  // Any code of 8 states with two input and two parity bits a step: a duo-binary code, or two
  // steps of a binary one.
  typedef struct packed {
    logic [2:0] next;
    logic [1:0] parity;  // 2Y + W.
  } branch_t;
  typedef branch_t [7:0][3:0] trellis_t;  // By state and symbol.

  function automatic trellis_t dvb_rcs_trellis();
    trellis_t trellis;
    for (int state = 0; state < 8; state++) begin
      for (int symbol = 0; symbol < 4; symbol++) begin
        logic s1 = state[2], s2 = state[1], s3 = state[0], b = symbol[0];
        logic feedback = symbol[1] ^ b ^ s1 ^ s3;
        trellis[state][symbol] = {feedback, s1 ^ b, s2 ^ b, feedback ^ s2 ^ s3, feedback ^ s3};
      end
    end
    return trellis;
  endfunction

  localparam int Sizes = 12;
  localparam int Rates = 7;
  localparam int Couples[Sizes] = '{48, 64, 212, 220, 228, 424, 432, 440, 752, 848, 856, 864};
  localparam int P0[Sizes] = '{11, 7, 13, 23, 17, 11, 13, 13, 19, 19, 19, 19};
  localparam int P1[Sizes] = '{24, 34, 106, 112, 116, 6, 0, 10, 376, 2, 428, 2};
  localparam int P2[Sizes] = '{0, 32, 108, 4, 72, 8, 4, 4, 224, 16, 224, 16};
  localparam int P3[Sizes] = '{24, 2, 2, 116, 188, 2, 8, 2, 600, 6, 652, 6};
  localparam int PeriodY[Rates] = '{1, 1, 1, 2, 3, 4, 6};
  localparam int PeriodW[Rates] = '{1, 2, 0, 0, 0, 0, 0};  // 0: never sent.

  // The distance between the kept pairs of a part: 0 (A, B), 1 (Y1, Y2) or 2 (W1, W2).
  function automatic logic [2:0] period(logic [2:0] rate, logic [1:0] part);
    logic [2:0] result = 3'd1;
    for (int r = 0; r < Rates; r++) begin
      if (rate == 3'(r) && part != 2'd0) result = part == 2'd1 ? 3'(PeriodY[r]) : 3'(PeriodW[r]);
    end
    return result;
  endfunction

  function automatic outcome_e check_block(block_t block);
    logic known = 1'b0;
    for (int s = 0; s < Sizes; s++) known |= block.couples == index_t'(Couples[s]);
    return !known ? BadSize : block.rate >= 3'(Rates) ? BadRate : Good;
  endfunction

  function automatic outcome_e check_job(block_t block, logic [4:0] iterations);
    if (check_block(block) != Good) return check_block(block);
    return iterations == '0 || iterations > 5'(MaxIterations) ? BadIterations : Good;
  endfunction

  function automatic metric_t larger(metric_t a, metric_t b);
    metric_t difference = a - b;
    return difference[MetricWidth-1] ? b : a;
  endfunction

  function automatic metric_t largest(metric_t [3:0] m);
    return larger(larger(m[0], m[1]), larger(m[2], m[3]));
  endfunction

  // The metric of each branch label, 4 * symbol + 2Y + W.
  typedef gamma_t [15:0] gammas_t;
  function automatic gammas_t branch_metrics(step_t step);
    gammas_t gammas;
    prior_t [3:0] prior = {step.prior, prior_t'(0)};
    gamma_t y = gamma_t'(step.y), w = gamma_t'(step.w);
    gamma_t [3:0] parity = {gamma_t'(0), w, y, gamma_t'(y + w)};
    for (int label = 0; label < 16; label++) begin
      gammas[label] = gamma_t'(signed'(prior[label/4])) + parity[label%4];
    end
    return gammas;
  endfunction
endpackage
