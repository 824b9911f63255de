// FFT and frequency-domain equalizer for OFDM and WCDMA, after van Kampen et al.
// Model: rxmodels.fft_fde.FixedPoint. Formats and timing: docs/fft_fde.md.
//
// Every mode is a list of passes through one butterfly and one multiplier, between two work RAMs
// that take turns. The next block is loaded, and the last one leaves, while passes run.
// No output port depends combinationally on a stream input.
module fft_fde_core import fft_fde_pkg::*; #(
  parameter int Width = 12  // Bits of a real or imaginary part, 10 to 16.
) (
  input  logic                    clk_i,
  input  logic                    rst_ni,
  input  cfg_t                    cfg_i,
  input  logic                    start_i,       // Ignored during a job.
  input  logic                    abort_i,       // Also forgets coefficients and the chip stream.
  output logic                    done_o,        // One cycle, after the last sample has left.
  output error_e                  error_o,       // With done_o.
  output logic                    overflow_o,    // Something has saturated since start_i.
  input  logic                    in_valid_i,
  output logic                    in_ready_o,
  input  logic signed [Width-1:0] in_re_i,
  input  logic signed [Width-1:0] in_im_i,
  output logic                    out_valid_o,
  input  logic                    out_ready_i,
  output logic signed [Width-1:0] out_re_o,
  output logic signed [Width-1:0] out_im_o,
  output logic [WeightWidth-1:0]  out_weight_o,  // OFDM: the carrier's |H|^2. Otherwise 0.
  output logic                    out_last_o     // Of a block.
);
  if (Width < 10 || Width > 16) begin : g_bad_width
    $error("fft_fde: Width must be from 10 to 16");
  end

  typedef logic [1:0][Width-1:0] sample_t;
  typedef logic [1:0][Width:0] factor_t;

  // Control
  pass_t            pass;
  logic [AtWrite:0] valid;
  logic [7:0]       index, load_address, unload_address;
  logic [2:0]       phase;
  logic [1:0]       window, chip;
  logic             begin_job, running, drained, target, dividing, fourier;
  logic             load, input_full, input_empty, input_release;
  logic             unload, output_start, output_busy, scrambler_ready, divider_busy;

  assign dividing = pass.factor == FactorSelf;
  assign fourier = pass.factor == FactorTwiddle || pass.factor == FactorCoefficient;

  fft_fde_sequencer #(.Width(Width)) u_sequencer (
    .clk_i, .rst_ni, .start_i, .abort_i, .done_o, .error_o,
    .mode_i           (cfg_i.mode),
    .size_i           (cfg_i.size),
    .shifts_i         (cfg_i.shifts),
    .restart_i        (cfg_i.restart),
    .blocks_i         (cfg_i.blocks),
    .symbol_i         (cfg_i.symbol),
    .begin_o          (begin_job),
    .input_full_i     (input_full),
    .input_empty_i    (input_empty),
    .input_release_o  (input_release),
    .scrambler_ready_i(scrambler_ready),
    .divider_busy_i   (divider_busy),
    .output_busy_i    (output_busy),
    .output_valid_i   (out_valid_o),
    .pass_o           (pass),
    .running_o        (running),
    .drained_o        (drained),
    .target_o         (target),
    .index_o          (index),
    .phase_o          (phase),
    .valid_o          (valid)
  );

  fft_fde_loader u_loader (
    .clk_i, .rst_ni,
    .clear_i  (abort_i),
    .start_i  (begin_job),
    .mode_i   (cfg_i.mode),
    .size_i   (cfg_i.size),
    .prefix_i (cfg_i.prefix),
    .restart_i(cfg_i.restart),
    .blocks_i (cfg_i.blocks),
    .valid_i  (in_valid_i),
    .ready_o  (in_ready_o),
    .write_o  (load),
    .address_o(load_address),
    .window_o (window),
    .full_o   (input_full),
    .release_i(input_release),
    .empty_o  (input_empty)
  );

  fft_fde_scrambler u_scrambler (
    .clk_i, .rst_ni,
    .clear_i (abort_i),
    .seek_i  (begin_job && cfg_i.mode == ModeHsdpa && cfg_i.restart),
    .code_i  (cfg_i.code),
    .symbol_i(cfg_i.symbol),
    .ready_o (scrambler_ready),
    .step_i  (valid[AtFetched] && pass.factor == FactorDescramble),
    .chip_o  (chip)
  );

  // Datapath
  sample_t               input_rdata, work_rdata[2], source, sample, scaled, product;
  factor_t               twiddle, coefficient, quotient;
  logic [1:0][Width+3:0] combined;
  logic [NoiseWidth:0]   power;
  logic [7:0]            read_address, bin, angle, write_address, divided_address;
  logic                  overflow, divided;

  assign source = pass.first ? input_rdata : work_rdata[!target];

  fft_fde_fetcher #(.Width(Width)) u_fetcher (
    .clk_i,
    .valid_i  (valid[AtFetched:0]),
    .mode_i   (cfg_i.mode),
    .first_i  (pass.first),
    .span_i   (pass.span),
    .factor_i (pass.factor),
    .index_i  (index),
    .address_o(read_address),
    .rdata_i  (source),
    .chip_i   (chip),
    .sample_o (sample)
  );

  fft_fde_butterfly #(.Width(Width)) u_butterfly (
    .clk_i,
    .en_i     (running),
    .phase_i  (phase),
    .combine_i(!dividing),
    .radix8_i (is_radix8(pass.span)),
    .fourier_i(fourier),
    .x_i      (sample),
    .y_o      (combined)
  );

  fft_fde_placer u_placer (
    .clk_i,
    .running_i (running),
    .valid_i   (valid[AtWrite:AtScale-1]),
    .span_i    (pass.span),
    .quarters_i(pass.quarters),
    .factor_i  (pass.factor),
    .order_i   (pass.order),
    .bin_o     (bin),
    .angle_o   (angle),
    .address_o (write_address),
    .previous_o(divided_address)
  );

  fft_fde_twiddle #(.Width(Width)) u_twiddle (.angle_i(angle), .factor_o(twiddle));

  fft_fde_multiplier #(.Width(Width)) u_multiplier (
    .clk_i,
    .valid_i   (valid[AtWrite:AtScale]),
    .shift_i   (pass.shift),
    .kind_i    (pass.factor),
    .x_i       (combined),
    .factor_i  (pass.factor == FactorCoefficient ? coefficient : twiddle),
    .scaled_o  (scaled),
    .product_o (product),
    .power_o   (power),
    .overflow_o(overflow)
  );

  fft_fde_divider #(.Width(Width)) u_divider (
    .clk_i, .rst_ni,
    .clear_i   (abort_i),
    .start_i   (valid[AtWrite] && dividing),
    .channel_i (scaled),
    .power_i   (power),
    .noise_i   (cfg_i.noise),
    .busy_o    (divider_busy),
    .done_o    (divided),
    .quotient_o(quotient)
  );

  logic weigh_q;  // The multiplier still holds |H|^2, and the coefficient RAM is free.
  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      overflow_o <= 1'b0;
      weigh_q <= 1'b0;
    end else begin
      overflow_o <= !begin_job && !abort_i && error_o == ErrNone && (overflow_o || overflow);
      weigh_q <= valid[AtWrite] && dividing && cfg_i.mode == ModeTrain;
    end
  end

  // Output
  logic       ofdm, cut, result_q;  // result_q: the work RAM that holds the leaving block.
  logic [7:0] last_address;

  assign output_start = drained && pass.last && !dividing;
  assign ofdm = cfg_i.mode == ModeOfdm;
  assign cut = cfg_i.mode == ModeWcdma;
  assign last_address = cut ? 8'd223 : cfg_i.mode == ModeHsdpa ? 8'd191 : {pass.quarters, 6'h3f};

  always_ff @(posedge clk_i) begin
    if (output_start) result_q <= target;
  end

  fft_fde_unloader #(.Width(WeightWidth + 2 * Width)) u_unloader (
    .clk_i, .rst_ni,
    .clear_i  (abort_i),
    .start_i  (output_start),
    .first_i  (cut ? 8'd32 : 8'd0),
    .last_i   (last_address),
    .busy_o   (output_busy),
    .read_o   (unload),
    .address_o(unload_address),
    .rdata_i  ({ofdm ? WeightWidth'(coefficient) : '0, work_rdata[result_q]}),
    .valid_o  (out_valid_o),
    .ready_i  (out_ready_i),
    .data_o   ({out_weight_o, out_im_o, out_re_o}),
    .last_o   (out_last_o)
  );

  // Memories
  rx_ram #(.Width(2 * Width), .Depth(256)) u_input_ram (
    .clk_i,
    .en_i   (load || valid[0] && pass.first),
    .we_i   (in_ready_o),
    .addr_i ((in_ready_o ? load_address : read_address) + {window, 6'd0}),
    .wdata_i({in_im_i, in_re_i}),
    .rdata_o(input_rdata)
  );

  for (genvar i = 0; i < 2; i++) begin : g_work
    logic leaving, written;
    assign leaving = output_busy && result_q == 1'(i);
    assign written = !leaving && target == 1'(i);
    rx_ram #(.Width(2 * Width), .Depth(256)) u_ram (
      .clk_i,
      .en_i   (leaving ? unload : written ? valid[AtWrite] && !dividing : valid[0] && !pass.first),
      .we_i   (written),
      .addr_i (leaving ? unload_address : written ? write_address : read_address),
      .wdata_i(product),
      .rdata_o(work_rdata[i])
    );
  end

  // In OFDM, the second quarter of this RAM holds the weights.
  logic       store;
  logic [7:0] coefficient_address;
  assign store = divided || weigh_q;
  assign coefficient_address = store ? divided_address : output_busy ? unload_address : bin;

  rx_ram #(.Width(2 * Width + 2), .Depth(256)) u_coefficient_ram (
    .clk_i,
    .en_i   (store || unload && ofdm || valid[AtScale-1] && pass.factor == FactorCoefficient),
    .we_i   (store),
    .addr_i (coefficient_address | {1'b0, weigh_q || output_busy, 6'd0}),
    .wdata_i(weigh_q ? (2 * Width + 2)'(power[NoiseWidth-:WeightWidth]) : quotient),
    .rdata_o(coefficient)
  );
endmodule
