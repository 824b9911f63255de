// SPDX-License-Identifier: Apache-2.0
// Types, constants and the pass schedule of the FFT and frequency-domain equalizer.
/* verilator lint_off UNUSEDPARAM */  // A design that takes fft_fde_fft64 alone needs few of them.
package fft_fde_pkg;
  typedef enum logic [2:0] {
    ModeFft     = 3'd0,
    ModeIfft    = 3'd1,
    ModeTrain   = 3'd2,  // Long training symbols in, 64 coefficients and weights kept.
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

  localparam int NoiseWidth = 18;  // Noise-to-signal ratio and |H|^2 have 14 fraction bits.
  localparam int WeightWidth = 16;  // |H|^2 with 11 fraction bits.
  localparam int FrameChips = 38400;
  localparam int SpreadingFactor = 16;

  // A size is the logarithm of a number of points.
  localparam int MinSize = 4;
  localparam int MaxSize = 11;
  typedef logic [3:0] size_t;
  typedef logic [MaxSize-1:0] index_t;  // Of a sample in its block.
  localparam size_t SymbolSize = 4'd6;  // Of an OFDM symbol.
  localparam size_t WindowSize = 4'd8;  // Of a window of chips.

  localparam int Carriers = 2 ** SymbolSize;
  localparam int Taps = 64;  // Of an impulse response, with lag 0 in the middle.
  localparam int WindowChips = 2 ** WindowSize;
  localparam int Overlap = 64;  // Chips that two windows share. Half is cut from each end.
  localparam int KeptChips = WindowChips - Overlap;
  localparam int FirstChip = WindowChips - Overlap / 2;
  typedef logic [WindowSize-1:0] chip_t;  // A position in a window.

  // Must not change between start and done.
  typedef struct packed {
    logic [2:0]            mode;     // A mode_e.
    logic [1:0]            size;     // FFT, IFFT: 64 << size points; see ext_t for others.
    logic [2:0][1:0]       shifts;   // FFT, IFFT: right shift after each pass, the first in [0].
    logic [5:0]            prefix;   // Samples dropped for each OFDM or training symbol.
    logic                  restart;  // WCDMA, HSDPA: begin a new chip stream.
    logic [15:0]           blocks;   // Blocks in the job; a coefficient job always has one.
    logic [NoiseWidth-1:0] noise;    // Added to |H|^2 in a coefficient job.
    logic [14:0]           code;     // Scrambling code number, taken at an HSDPA restart,
    logic [11:0]           symbol;   // with the place of the first output symbol in its frame.
  } cfg_t;

  // More configuration, which is held like cfg_t. Zero leaves cfg_t's meaning as it stands.
  typedef struct packed {
    logic       size_high;  // FFT, IFFT: cfg_t.size 0 to 3 means 1,024, 2,048, 16 and 32 points.
    logic [1:0] shift3;     // FFT, IFFT: right shift after the fourth pass.
    logic       ht;         // TRAIN: on the one long symbol of 802.11n, not the two of 802.11a.
  } ext_t;

  // The long training symbols: bit k stands for FFT bin k. Both have the same signs.
  localparam logic [63:0] TrainingUsed = 64'hffff_ffc0_07ff_fffe;
  localparam logic [63:0] HtTrainingUsed = 64'hffff_fff0_1fff_fffe;
  localparam logic [63:0] TrainingNegative = 64'h0a60_5300_1856_7d4c;

  // A pass reads a block and writes it back, through butterfly and multiplier.
  typedef enum logic [2:0] {
    FactorTwiddle,
    FactorCoefficient,
    FactorDescramble,   // The 45 degrees that are left after the scrambling chip's quarter turns.
    FactorOne,
    FactorSelf          // |H|^2, for the divider.
  } factor_e;

  // Each result takes the position of a sample that its pass has read, so a block is never sorted.
  // Its next reader finds sample n by the order in which it lies.
  typedef enum logic [1:0] {
    OrderPlain,
    OrderReversed,  // After a transform: at n with its bits reversed.
    OrderChips      // After two, which negate the index: kept chip n is at FirstChip - n.
  } order_e;

  typedef logic [3:0][1:0] shifts_t;  // Right shift after each pass, the first in [0].

  typedef struct packed {
    size_t      size;    // Of the block.
    size_t      span;    // The size of the transforms that are left to do within the block.
    logic [1:0] shift;
    factor_e    factor;
    order_e     order;   // Of the block as it finds it.
    logic       first;   // Reads the input RAM.
    logic       last;
  } pass_t;

  // A chip stream's steps: the transform, the inverse one, then despreading as 16 = 4 x 4.
  localparam logic [2:0] InverseStep = 3'd3;
  localparam logic [2:0] DescrambleStep = 3'd6;

  function automatic logic makes_coefficients(logic [2:0] mode);
    return mode == ModeTrain || mode == ModeChannel;
  endfunction

  function automatic logic is_chip_stream(logic [2:0] mode);
    return mode == ModeWcdma || mode == ModeHsdpa;
  endfunction

  // The size of the blocks that a job transforms. `code` is ext_t.size_high above cfg_t.size.
  function automatic size_t job_size(logic [2:0] mode, logic [2:0] code, logic ht);
    case (mode)
      ModeFft, ModeIfft: return size_t'(code) + (code < 3'd6 ? 4'd6 : -4'd2);
      ModeOfdm:          return SymbolSize;
      // The even bins of a 128-point transform are the sum of both training symbols' spectra.
      ModeTrain:         return ht ? SymbolSize : SymbolSize + 4'd1;
      default:           return WindowSize;
    endcase
  endfunction

  function automatic index_t low_bits(size_t count);
    return ~(index_t'('1) << count);
  endfunction

  // Passes have radix 8 until 16 or 4 points are left, so 128 = 8 x 4 x 4 and 256 = 8 x 8 x 4.
  function automatic logic is_radix8(size_t span);
    return span != 4'd4 && span != 4'd2;
  endfunction

  function automatic size_t radix_bits(size_t span);
    return is_radix8(span) ? 4'd3 : 4'd2;
  endfunction

  function automatic size_t next_span(size_t span);
    return span - radix_bits(span);
  endfunction

  // Pass n of a forward transform, in a build whose largest size is the constant `max_size`.
  function automatic pass_t transform_pass(size_t size, shifts_t shifts, logic [1:0] n,
                                           int max_size);
    pass_t pass = '{
        size: size,
        shift: shifts[n],
        factor: FactorTwiddle,
        order: OrderPlain,
        default: '0
    };
    for (int bits = MinSize; bits <= max_size; bits++) begin
      size_t span = size_t'(bits);
      for (int i = 0; i < 4; i++) begin
        if (span != '0) begin
          if (size == size_t'(bits) && n == 2'(i)) begin
            pass.span = span;
            pass.last = next_span(span) == '0;
          end
          span = next_span(span);
        end
      end
    end
    return pass;
  endfunction

  // What each mode does to a block, step by step. `size` is the job_size().
  function automatic pass_t schedule(logic [2:0] mode, size_t size, shifts_t shifts,
                                     logic [2:0] step, int max_size);
    localparam shifts_t Unitary = '{0: 2'd2, 1: 2'd1, 2: 2'd1, default: '0};
    localparam shifts_t Halving = '{2: 2'd1, default: '0};
    logic          plain = mode == ModeFft || mode == ModeIfft;
    logic          inverse = is_chip_stream(mode) && step >= InverseStep;
    logic    [1:0] n = inverse ? 2'(step - InverseStep) : step[1:0];
    shifts_t       chosen = plain ? shifts : mode == ModeChannel ? Halving : Unitary;
    pass_t         pass = transform_pass(size, chosen, n, max_size);
    if (inverse) pass.order = OrderReversed;
    if (pass.last) begin
      if (mode == ModeOfdm || is_chip_stream(mode) && !inverse) pass.factor = FactorCoefficient;
      pass.last = plain || mode == ModeOfdm || mode == ModeWcdma && inverse;
    end
    if (makes_coefficients(mode) && n == (size == SymbolSize ? 2'd2 : 2'd3)) begin
      pass = '{
          size: mode == ModeTrain ? SymbolSize : WindowSize,
          span: 4'd2,
          factor: FactorSelf,
          order: OrderPlain,
          last: 1'b1,
          default: '0
      };
    end else if (is_chip_stream(mode) && step == DescrambleStep) begin
      pass = '{
          size: WindowSize,
          span: 4'd2,
          shift: 2'd1,
          factor: FactorDescramble,
          order: OrderChips,
          default: '0
      };
    end else if (is_chip_stream(mode) && step > DescrambleStep) begin
      pass = '{
          size: WindowSize,
          span: 4'd4,
          shift: 2'd2,
          factor: FactorOne,
          order: OrderChips,
          last: 1'b1,
          default: '0
      };
    end
    pass.first = step == 0;
    return pass;
  endfunction

  // Despreading moves only the chips that survive the cut.
  function automatic index_t last_index(size_t size, logic despread);
    return despread ? index_t'(KeptChips - 1) : low_bits(size);
  endfunction

  // Index in the block of a pass's n-th sample. The low bits of n count within a butterfly, and
  // move to the top of the span.
  function automatic index_t place(size_t span, index_t n, int max_size);
    index_t address = n;
    for (int bits = MinSize; bits <= max_size; bits++) begin
      size_t own = radix_bits(size_t'(bits)), others = next_span(size_t'(bits));
      index_t moved = (n & low_bits(own)) << others | n >> own & low_bits(others);
      if (span == size_t'(bits)) address = n & ~low_bits(size_t'(bits)) | moved;
    end
    return address;
  endfunction

  // The order in which a pass takes its butterflies. It keeps bit 0 of the positions, which picks
  // the work RAM of a split block, among the low four bits of the count.
  function automatic index_t visit(order_e order, index_t count);
    index_t n = count;
    if (order == OrderReversed) begin
      n[3]            = count[WindowSize-1];
      n[WindowSize-1] = count[3];
    end
    return n;
  endfunction

  // Where a pass's count-th sample lies.
  function automatic index_t position(size_t span, order_e order, index_t count, int max_size);
    index_t n = place(span, visit(order, count), max_size);
    chip_t chip = chip_t'(n), reversed = {<<{chip}};
    chip_t kept = chip_t'(FirstChip) - chip;
    case (order)
      OrderPlain: return n;
      OrderReversed: return index_t'(reversed);
      default: return index_t'(kept);
    endcase
  endfunction

  // A build whose longest block is a window of chips is compact: it splits such a block over two
  // work RAMs of half the depth, and keeps its input and its coefficients in one RAM. That saves
  // an FPGA no block RAM, and costs it LUTs and cycles.
  function automatic logic is_compact(int max_points, int equalizer);
    return !rx_target_pkg::ForFpga && equalizer == 1 && max_points == WindowChips;
  endfunction

  // The last pass over a split block puts half of the positions in a side RAM, so that the next
  // block need not wait for them to leave. They include all that leave after the first head_length().
  function automatic logic is_in_tail(logic [2:0] mode, chip_t at);
    return is_chip_stream(mode) ? at < chip_t'(WindowChips / 2) : at[0] == (mode == ModeFft);
  endfunction

  function automatic int head_length(logic [2:0] mode);
    return (is_chip_stream(mode) ? KeptChips : WindowChips) / 2 + 1;
  endfunction

  // Cycles from the read of a sample to each stage of the datapath. A split block needs AtWrite = 16.
  localparam int AtFetched = 2;
  localparam int AtButterfly = AtFetched;
  localparam int ButterflyLatency = 12;
  localparam int AtScale = AtButterfly + ButterflyLatency;
  localparam int AtWrite = AtScale + 2;

  // The divider finds this many quotient bits a cycle, and takes a new carrier every period.
  localparam int DividerSteps = 2;
  function automatic int divider_period(int width);
    return (width + DividerSteps - 1) / DividerSteps + 1;
  endfunction
endpackage
/* verilator lint_on UNUSEDPARAM */
