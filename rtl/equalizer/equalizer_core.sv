// GSM and EDGE burst equalizer with soft output. Model: rxmodels.equalizer.equalize().
//
// Give it WindowSamples samples, then a job. It gives one soft beat for each data symbol, not in
// their order, and then a report. It takes the next window from about a quarter into the job.
// No ready or valid output depends combinationally on an input.
module equalizer_core
  import equalizer_pkg::*;
(
  input  logic    clk_i,
  input  logic    rst_ni,
  input  logic    abort_i,         // Drops the job and the samples. Ready in the next cycle.

  input  logic    sample_valid_i,
  output logic    sample_ready_o,
  input  sample_t sample_i,

  input  logic    job_valid_i,
  output logic    job_ready_o,     // The window is full, and no job runs.
  input  cfg_t    cfg_i,           // Must pass cfg_ok().

  output logic    soft_valid_o,
  input  logic    soft_ready_i,
  output soft_t   soft_o,

  output logic    report_valid_o,
  input  logic    report_ready_i,
  output report_t report_o         // Holds until the next job is taken.
);
  cfg_t cfg_q;
  logic busy_q, detected_q, start, front_idle, detector_done;
  assign job_ready_o = !busy_q && !sample_ready_o;
  assign start = job_valid_i && job_ready_o;
  assign report_valid_o = detected_q && front_idle;

  always_ff @(posedge clk_i) begin
    if (start) cfg_q <= cfg_i;
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) {busy_q, detected_q} <= '0;
    else if (abort_i || (report_valid_o && report_ready_i)) {busy_q, detected_q} <= '0;
    else {busy_q, detected_q} <= {busy_q || start, detected_q || detector_done};
  end

  beat_t beat;
  logic beat_valid, beat_ready, psk8;
  logic signed [8:0] timing;
  logic signed [12:0] frequency;
  logic [9:0] signal, noise;

  equalizer_front u_front (
    .clk_i, .rst_ni, .abort_i, .sample_valid_i, .sample_ready_o, .sample_i,
    .start_i(start), .idle_o(front_idle), .tsc_i(cfg_q.tsc), .sch_i(cfg_q.sch),
    .modulation_i(cfg_q.modulation), .order_i(cfg_q.order), .bypass_i(cfg_q.bypass),
    .dc_removal_i(cfg_q.dc_removal),
    .beat_valid_o(beat_valid), .beat_ready_i(beat_ready), .beat_o(beat),
    .psk8_o(psk8), .timing_o(timing), .signal_o(signal), .noise_o(noise)
  );

  equalizer_dfse u_detector (
    .clk_i, .rst_ni, .abort_i, .psk8_i(psk8), .sch_i(cfg_q.sch), .depth_i(cfg_q.depth),
    .l1_i(cfg_q.l1), .hard_i(cfg_q.hard), .tracking_i(cfg_q.tracking),
    .beat_valid_i(beat_valid), .beat_ready_o(beat_ready), .beat_i(beat),
    .soft_valid_o, .soft_ready_i, .soft_o, .done_o(detector_done), .frequency_o(frequency)
  );

  // The frequency comes from the tracked main tap, which only the pre-filter makes real.
  assign report_o = '{
    psk8: psk8, timing: timing, signal: signal, noise: noise,
    frequency: cfg_q.tracking && !cfg_q.bypass ? frequency : '0
  };

`ifndef SYNTHESIS
  always_ff @(posedge clk_i) begin
    if (start) assert (cfg_ok(cfg_i)) else $error("equalizer_core was given a bad configuration");
  end
`endif
endmodule
