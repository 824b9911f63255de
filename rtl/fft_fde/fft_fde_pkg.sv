// Types, constants and the pass schedule of the FFT and frequency-domain equalizer.
package fft_fde_pkg;
  typedef enum logic [2:0] {
    ModeFft     = 3'd0,
    ModeIfft    = 3'd1,
    ModeTrain   = 3'd2,  // Two long training symbols in, 64 coefficients and weights kept.
    ModeOfdm    = 3'd3,
    ModeChannel = 3'd4,  // 64 taps in, 256 MMSE coefficients kept.
    ModeWcdma   = 3'd5,
    ModeHsdpa   = 3'd6
  } mode_e;

  // The codes of the register map, where 1 stands for an abort.
  typedef enum logic [2:0] {
    ErrNone           = 3'd0,
    ErrMode           = 3'd2,
    ErrSize           = 3'd3,
    ErrBlocks         = 3'd4,
    ErrNoCoefficients = 3'd5,
    ErrNoStream       = 3'd6,
    ErrSymbol         = 3'd7
  } error_e;

  localparam int NoiseWidth = 18;     // Noise-to-signal ratio and |H|^2 have 14 fraction bits.
  localparam int WeightWidth = 16;    // |H|^2 with 11 fraction bits.
  localparam int FrameChips = 38400;
  localparam int SpreadingFactor = 16;

  // Must not change between start and done.
  typedef struct packed {
    logic [2:0]            mode;     // A mode_e.
    logic [1:0]            size;     // FFT, IFFT: 64 << size points.
    logic [2:0][1:0]       shifts;   // FFT, IFFT: right shift after each pass, the first in [0].
    logic [5:0]            prefix;   // Samples dropped before a symbol; twice that before training.
    logic                  restart;  // WCDMA, HSDPA: begin a new chip stream.
    logic [15:0]           blocks;   // Blocks in the job; a coefficient job always has one.
    logic [NoiseWidth-1:0] noise;    // Added to |H|^2 in a coefficient job.
    logic [14:0]           code;     // Scrambling code number, taken at an HSDPA restart,
    logic [11:0]           symbol;   // with the place of the first output symbol in its frame.
  } cfg_t;

  // The 802.11a long training symbol: bit k stands for FFT bin k.
  localparam logic [63:0] TrainingUsed = 64'hffff_ffc0_07ff_fffe;
  localparam logic [63:0] TrainingNegative = 64'h0a60_5300_0056_7d4c;

  // floor(2^20 sin(2 pi n / 256))
  localparam int SineBits = 20;
  localparam int QuarterSine[65] = '{
    0, 25733, 51451, 77138, 102778, 128356, 153858, 179266, 204567, 229744, 254783, 279668,
    304385, 328919, 353254, 377377, 401272, 424926, 448324, 471451, 494295, 516841, 539075,
    560985, 582557, 603778, 624635, 645117, 665209, 684901, 704180, 723035, 741455, 759428,
    776943, 793991, 810560, 826641, 842224, 857299, 871859, 885893, 899393, 912352, 924761,
    936613, 947901, 958618, 968757, 978313, 987280, 995652, 1003424, 1010592, 1017151, 1023097,
    1028427, 1033138, 1037226, 1040690, 1043526, 1045734, 1047312, 1048260, 1048576
  };

  // A pass reads a block from one RAM and writes it to another, through butterfly and multiplier.
  typedef enum logic [2:0] {
    FactorTwiddle,
    FactorCoefficient,
    FactorDescramble,  // The 45 degrees that are left after the scrambling chip's quarter turns.
    FactorOne,
    FactorSelf         // |H|^2, for the divider.
  } factor_e;

  typedef enum logic [1:0] {
    OrderInPlace,
    OrderNatural,  // Undoes the bit reversal.
    OrderNegated,  // The same, with bin k at -k: this makes the transform an inverse one.
    OrderCodes     // Hadamard rows to OVSF code numbers.
  } order_e;

  // The radix, then the lowest address bit that one butterfly spans.
  typedef enum logic [2:0] {Radix8At5, Radix8At4, Radix8At3, Radix8At2, Radix8At0, Radix4At2,
                            Radix4At0} span_e;

  typedef struct packed {
    span_e      span;
    logic [1:0] quarters;  // The pass moves 64 * (quarters + 1) samples.
    logic [1:0] shift;
    factor_e    factor;
    order_e     order;
    logic       first;     // Reads the input RAM.
    logic       last;
  } pass_t;

  localparam logic [2:0] DescrambleStep = 3'd6;

  function automatic logic makes_coefficients(logic [2:0] mode);
    return mode == ModeTrain || mode == ModeChannel;
  endfunction

  function automatic logic is_chip_stream(logic [2:0] mode);
    return mode == ModeWcdma || mode == ModeHsdpa;
  endfunction

  function automatic logic is_radix8(span_e span);
    return span != Radix4At2 && span != Radix4At0;
  endfunction

  // Pass n of a forward transform: 64 = 8 x 8, 128 = 8 x 4 x 4, 256 = 8 x 8 x 4.
  function automatic pass_t transform_pass(logic [1:0] size, logic [2:0][1:0] shifts,
                                           logic [1:0] n);
    pass_t pass = '0;
    pass.quarters = {size[1], |size};
    pass.last = n == (size == 0 ? 2'd1 : 2'd2);
    pass.factor = FactorTwiddle;
    pass.order = pass.last ? OrderNatural : OrderInPlace;
    pass.shift = n[1] ? shifts[2] : n[0] ? shifts[1] : shifts[0];
    if (n[1]) pass.span = Radix4At0;
    else if (n[0]) pass.span = size[1] ? Radix8At2 : size[0] ? Radix4At2 : Radix8At0;
    else pass.span = size[1] ? Radix8At5 : size[0] ? Radix8At4 : Radix8At3;
    return pass;
  endfunction

  // What each mode does to a block, step by step.
  function automatic pass_t schedule(logic [2:0] mode, logic [1:0] size, logic [2:0][1:0] shifts,
                                     logic [2:0] step);
    localparam logic [2:0][1:0] Unitary = {2'd1, 2'd1, 2'd2};
    localparam logic [2:0][1:0] Halving = {2'd1, 2'd0, 2'd0};
    pass_t pass;
    case (mode)
      ModeFft, ModeIfft: begin
        pass = transform_pass(size, shifts, step[1:0]);
        if (pass.last && mode == ModeIfft) pass.order = OrderNegated;
      end
      ModeOfdm: begin
        pass = transform_pass(2'd0, Unitary, step[1:0]);
        if (pass.last) pass.factor = FactorCoefficient;
      end
      // The even bins of a 128-point transform are the sum of both training symbols' spectra.
      ModeTrain, ModeChannel: begin
        pass = mode == ModeTrain ? transform_pass(2'd1, Unitary, step[1:0])
                                 : transform_pass(2'd2, Halving, step[1:0]);
        pass.last = step[1:0] == 2'd3;
        if (pass.last) begin
          pass.quarters = mode == ModeTrain ? 2'd0 : 2'd3;
          pass.shift = 2'd0;
          pass.factor = FactorSelf;
        end
      end
      default: begin
        pass = transform_pass(2'd2, Unitary, step < 3 ? step[1:0] : step[1:0] + 2'd1);
        pass.last = step == (mode == ModeHsdpa ? 3'd7 : 3'd5);
        if (step == 2) pass.factor = FactorCoefficient;
        if (step == 5) pass.order = OrderNegated;
        if (step >= DescrambleStep) begin  // 16 = 4 x 4, on the 192 chips that survive the cut.
          pass.quarters = 2'd2;
          pass.span = step[0] ? Radix4At2 : Radix4At0;
          pass.shift = step[0] ? 2'd2 : 2'd1;
          pass.factor = step[0] ? FactorOne : FactorDescramble;
          pass.order = step[0] ? OrderCodes : OrderInPlace;
        end
      end
    endcase
    pass.first = step == 0;
    return pass;
  endfunction

  // Address of a pass's n-th sample: the low bits of n, which count within a butterfly, move up.
  function automatic logic [7:0] place(span_e span, logic [7:0] n);
    case (span)
      Radix8At5: return {n[2:0], n[7:3]};
      Radix8At4: return {n[7], n[2:0], n[6:3]};
      Radix8At3: return {n[7:6], n[2:0], n[5:3]};
      Radix8At2: return {n[7:5], n[2:0], n[4:3]};
      Radix4At2: return {n[7:4], n[1:0], n[3:2]};
      default:   return n;
    endcase
  endfunction

  // Cycles from the read of a sample to each stage of the datapath.
  localparam int AtFetched = 2;
  localparam int AtButterfly = 3;
  localparam int ButterflyLatency = 12;
  localparam int AtScale = AtButterfly + ButterflyLatency;
  localparam int AtWrite = AtScale + 2;

  // The divider finds this many quotient bits a cycle, and takes a new carrier every period.
  localparam int DividerSteps = 2;
  function automatic int divider_period(int width);
    return (width + DividerSteps - 1) / DividerSteps + 1;
  endfunction
endpackage
