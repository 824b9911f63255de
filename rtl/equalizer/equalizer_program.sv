// The front end's list of operations. It offers the next one while the last still runs.
// Model: front_end.py, in the same order.
module equalizer_program
  import equalizer_pkg::*;
  import equalizer_front_pkg::*;
(
  input  logic       clk_i,
  input  logic       rst_ni,
  input  logic       abort_i,
  input  logic       start_i,
  input  logic       sch_i,
  input  logic [1:0] modulation_i,
  input  logic [5:0] order_i,
  input  logic       bypass_i,
  input  logic       dc_removal_i,
  input  findings_t  findings_i,

  input  rest_t      rest_i,      // Of the running operation.
  output logic       launch_o,
  output op_t        op_o,
  output origin_t    origin_o,

  output logic       release_o,   // The window RAM is free again.
  output logic       idle_o
);
  typedef enum logic [5:0] {
    Idle, Mean, Correlate, Choose,
    Power, TestMean, Rows, Project, Solve, Residual, Noise, Tonal, TestDc, SolveDc,
    Derotate, Weigh, Shrink, Signal, Lags,
    Begin, Miss, Reflect, Update, Error,
    Match, Combine, FilterTaps, Filter,
    Ramp, Moment, Energy, Centroid, Finish
  } step_e;

  step_e step_d, step_q;
  logic trial_q;        // The modulation that the search is trying.
  logic again_q;        // The estimate is being repeated without a DC offset.
  logic right_q;
  logic [5:0] known_q;  // Predictor coefficients so far, not counting the leading one.

  logic skip, advance;
  rest_t rest;
  logic [5:0] order;
  assign order = bypass_i ? '0 : order_i;
  assign idle_o = step_q == Idle;
  assign advance = !idle_o && rest_i >= rest;
  assign launch_o = advance && !skip;
  assign release_o = advance && step_q == Weigh;

  always_comb begin
    unique case (step_q)
      TestMean, Tonal, Derotate, Weigh, Lags, Begin, Error,
      FilterTaps, Filter, Ramp: rest = RestNone;
      Correlate, Update: rest = RestRegister;
      Power, Rows, SolveDc, Centroid, Finish: rest = RestFindings;
      Miss: rest = known_q == '0 ? RestRam : RestNone;
      Match: rest = right_q ? RestNone : RestFindings;
      default: rest = RestRam;
    endcase

    step_d = step_e'(step_q + 1'b1);
    skip = 1'b0;
    unique case (step_q)
      Mean, TestMean: skip = !dc_removal_i;
      Choose:  if (!trial_q && modulation_i == ModulationAuto && !sch_i) step_d = Correlate;
      Noise:   if (again_q || !dc_removal_i) step_d = Derotate;
      SolveDc: if (findings_i.dc_found) step_d = Rows; else skip = 1'b1;
      Begin:   if (order == '0) step_d = Match;
      Error:   if (known_q + 1'b1 != order) step_d = Miss;
      Filter:  if (!right_q) step_d = Match;
      Finish:  {step_d, skip} = {Idle, 1'b1};
      default: ;
    endcase
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) step_q <= Idle;
    else if (abort_i) step_q <= Idle;
    else if (start_i || advance) step_q <= step_d;
  end

  always_ff @(posedge clk_i) begin
    if (step_q == Mean) begin
      trial_q <= modulation_i == ModulationPsk8;
      {again_q, right_q, known_q} <= '0;
    end else if (advance) begin
      if (step_q == Choose) trial_q <= 1'b1;
      if (step_q == SolveDc) again_q <= 1'b1;
      if (step_q == Error) known_q <= known_q + 1'b1;
      if (step_q == Filter) right_q <= 1'b1;
    end
  end

  // Rows are the samples that hold only training symbols over all taps.
  logic [5:0] last_row, last_fir;
  logic [7:0] first_row, after_rows;
  logic [4:0] narrow;
  logic in_x;  // The predictor changes RAM with each update, and ends in X.
  assign last_row = sch_i ? 6'd56 : 6'd18;
  assign first_row = 8'(findings_i.offset) + (sch_i ? 8'd49 : 8'd68);
  assign after_rows = 8'(findings_i.offset) + (sch_i ? AtBurst + 8'd106 : AtBurst + 8'd87);
  assign narrow = sch_i ? 5'(Fraction + 5) : 5'(Fraction + 3);
  assign last_fir = order > 6'd24 ? 6'd31 : order + 6'd7;
  assign in_x = order[0] == known_q[0];

  localparam logic [7:0] LastTap = AtTaps + 8'(Taps - 1);
  localparam logic [5:0] Eight = 6'(Taps - 1);  // As a last row or a last term.

  op_t op;
  origin_t at;
  assign op_o = op;
  assign origin_o = at;

  always_comb begin
    op = '{
      a_source: AX, a_term: Up, b_source: BSame, psk8: findings_i.psk8, sink: ToX, default: '0
    };
    at = '0;
    unique case (step_q)
      // Search: the modulation and offset whose inner six taps correlate best.
      Mean: begin
        {op.a_source, op.b_source, op.shift} = {AImpulse, BMean, 5'(Fraction)};
        {op.sink, op.address} = {ToDc, AtScalar};
      end
      Correlate: begin
        {op.last_row, op.last_term} = {8'd13, sch_i ? 6'd53 : 6'd15};
        {op.a_source, at.a, op.a_row} = {AWindow, sch_i ? 8'd48 : 8'd67, Up};
        {op.b_source, at.b, op.psk8} = {BPattern, 6'd5, trial_q};
        op.shift = sch_i ? 5'(Fraction + 6) : 5'(Fraction + 4);
      end
      Choose: begin
        {op.last_row, op.last_term, op.a_row} = {8'd8, 6'd5, Up};
        {op.psk8, op.sink} = {trial_q, ToBest};
      end

      // Least squares, and a second time if the mean or the residual shows a DC offset.
      Power: {op.a_source, at.a, op.last_term, op.sink} = {AWindow, first_row, last_row, ToPower};
      TestMean: {at.a, op.sink} = {AtScalar, ToMeanTest};
      Rows, Derotate: begin
        op.last_row = step_q == Rows ? 8'(last_row) : 8'(WindowSamples - 1);
        {op.a_source, at.a, op.a_row} = {AWindow, step_q == Rows ? first_row : 8'd0, Up};
        {op.b_source, at.b, op.b_row} = {BTone, at.a[5:0], Up};
        {op.shift, op.address} = {5'(findings_i.level) + 5'd1, AtBurst};
      end
      Project: begin
        {op.last_row, op.last_term, at.a} = {8'(Eight), last_row, AtBurst};
        {op.b_source, at.b, op.b_row} = {BTraining, 6'd7, Down};
        {op.shift, op.sink, op.address} = {narrow, ToY, AtEight};
      end
      Solve: begin
        {op.last_row, op.last_term, op.a_source, at.a} = {8'(Eight), Eight, AY, AtEight};
        {op.b_source, op.shift, op.address} = {BGram, 5'd9, AtTaps};
      end
      Residual: begin
        {op.last_row, op.last_term, at.a, op.a_term} = {8'(last_row), 6'(Taps), LastTap, Down};
        {op.b_source, op.b_row, op.shift, op.sink} = {BMisfit, Up, 5'(Fraction), ToY};
      end
      Noise: begin
        {op.a_source, op.last_term, op.sink} = {AY, last_row, ToNoise};
        op.shift = sch_i ? 5'(Width + 2) : 5'(Width);
      end
      Tonal: begin
        {op.a_source, op.last_term} = {AY, last_row};
        {op.b_source, at.b, op.b_conjugate} = {BTone, first_row[5:0], 1'b1};
        {op.shift, op.address} = {narrow, AtScalar};
      end
      TestDc: {at.a, op.sink} = {AtScalar, ToDcTest};
      SolveDc: begin
        {at.a, op.b_source, op.sink, op.address} = {AtScalar, BDcGain, ToDc, AtScalar};
        op.shift = 5'(Width + 4) - 5'(findings_i.level) + 5'(findings_i.distrust);
      end

      // Shrink the taps, and take their autocorrelation.
      Weigh: begin
        {op.last_row, at.a, op.a_row} = {8'(Eight), AtTaps, Up};
        {op.sink, op.address} = {ToWeight, AtEight};
      end
      Shrink: begin
        {op.last_row, at.a, op.a_row} = {8'(Eight), AtTaps, Up};
        {op.b_source, at.b, op.b_row} = {BY, AtEight[5:0], Up};
        {op.shift, op.sink, op.address} = {5'd3, ToBoth, AtTaps};
      end
      Signal, Energy: begin
        {op.last_term, at.a, op.shift} = {Eight, AtTaps, 5'(Width - 4)};
        op.sink = step_q == Signal ? ToSignal : ToError;
      end
      Lags: begin
        {op.last_row, op.last_term} = {8'd6, Eight};
        {at.a, op.a_row, op.a_stops, op.a_end} = {AtTaps + 8'd1, Up, 1'b1, LastTap};
        {op.b_source, at.b, op.b_conjugate} = {BY, AtTaps[5:0], 1'b1};
        {op.shift, op.sink, op.address} = {5'(Width - 4), ToBoth, AtLags};
      end

      // Levinson-Durbin. Only seven lags are not zero.
      Begin: {op.a_source, op.b_source, op.shift, op.sink} = {AImpulse, BOne, 5'(Fraction), ToBoth};
      Miss: begin
        {op.a_source, at.a, op.a_term} = {in_x ? AX : AY, 8'(known_q), Down};
        {op.last_term, op.a_stops, op.a_end} = {6'd6, 1'b1, AtVector};
        {op.b_source, at.b} = {in_x ? BY : BX, AtLags[5:0]};
        {op.shift, op.sink, op.address} = {5'(Fraction), ToBoth, AtScalar};
      end
      Reflect: begin
        {at.a, op.b_source, op.sink} = {AtScalar, BReciprocal, ToReflection};
        op.shift = 5'(findings_i.error_exponent);
      end
      Update: begin
        {op.mirrored, op.last_row} = {1'b1, 8'(known_q + 1'b1) | 8'd1};
        {op.a_source, op.a_bounded, op.a_bound} = {in_x ? AX : AY, 1'b1, known_q};
        {op.a_conjugate, op.b_source, op.shift} = {1'b1, BReflection, 5'(Width - 1)};
        {op.sink, op.address} = {in_x ? ToY : ToX, 8'(known_q + 1'b1)};
      end
      Error: begin
        {op.a_source, at.a, op.a_conjugate} = {in_x ? AX : AY, AtScalar, 1'b1};
        {op.b_source, op.shift, op.sink} = {BReflection, 5'(Width - 1), ToErrorSum};
      end

      // Each half: matched filter times whitener, then the taps and the samples through that FIR.
      // The left half runs backward in time.
      Match, FilterTaps: begin
        op.last_row = 8'(Eight);
        {at.a, op.a_row, op.a_term} = right_q ? {AtTaps, Up, Up} : {LastTap, Down, Down};
        if (step_q == Match) begin
          {op.b_source, op.shift, op.sink, op.address} = {BGain, 5'd4, ToY, AtEight};
          if (bypass_i) op.a_source = AImpulse;
          if (findings_i.any_strong) begin
            op.a_end = AtTaps | 8'(right_q ? findings_i.first_strong : findings_i.last_strong);
          end
        end else begin
          {op.last_term, op.a_stops, op.a_end} = {Eight, 1'b1, right_q ? LastTap : AtTaps};
          {op.b_source, op.shift, op.sink} = {BY, findings_i.gain_shift, ToSeam};
        end
      end
      Combine: begin
        {op.last_row, op.last_term} = {8'(last_fir), Eight};
        {op.a_row, op.a_term, op.a_stops, op.a_bounded, op.a_bound} = {Up, Down, 2'b11, order};
        {op.a_conjugate, op.b_source, at.b, op.b_conjugate} = {right_q, BY, AtEight[5:0], 1'b1};
        {op.shift, op.sink} = {5'(Fraction), ToY};
      end
      Filter: begin
        op.last_row = 8'(half_symbols(sch_i)) + 8'(TailSymbols - 1);
        {op.last_term, op.a_stops} = {last_fir, 1'b1};
        {at.a, op.a_row, op.a_term, op.a_end} =
            right_q ? {after_rows, Up, Up, 8'(XWords - 1)}
                    : {first_row + (AtBurst - 8'd1), Down, Down, AtBurst};
        {op.b_source, op.shift, op.sink} = {BY, findings_i.gain_shift, ToSeam};
      end

      // The taps' centroid, while the detector finishes.
      Ramp: begin
        {op.last_row, at.a, op.a_row} = {8'(Eight), AtTaps, Up};
        {op.b_source, op.b_row} = {BRamp, Up};
        {op.shift, op.sink, op.address} = {5'd3, ToY, AtEight};
      end
      Moment: begin
        {op.last_term, at.a} = {Eight, AtTaps};
        {op.b_source, at.b, op.b_conjugate} = {BY, AtEight[5:0], 1'b1};
        {op.shift, op.address} = {5'(Width - 4), AtScalar};
      end
      Centroid: begin
        {at.a, op.b_source, op.sink} = {AtScalar, BReciprocal, ToTiming};
        op.shift = 5'(findings_i.error_exponent) + 5'(Width - 8);
      end
      default: ;
    endcase
    if (op.b_source == BSame) op.b_conjugate = 1'b1;
  end
endmodule
