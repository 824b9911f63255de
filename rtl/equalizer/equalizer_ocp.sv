// equalizer_core behind an OCP port, with a RAM for one burst's soft bits. `attention` is high
// while a job runs and there is room for the next window.
module equalizer_ocp
  import ocp_pkg::*;
  import equalizer_pkg::*;
  import equalizer_regs_pkg::*;
(
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic [2:0]  ocp_mcmd_i,
  input  logic [15:0] ocp_maddr_i,
  input  logic [31:0] ocp_mdata_i,
  output logic        ocp_scmdaccept_o,
  output logic [1:0]  ocp_sresp_o,
  output logic [31:0] ocp_sdata_o,
  output logic        ocp_sinterrupt_o
);
  req_t reg_req, win_req;
  reg_rsp_t reg_rsp;
  win_rsp_t win_rsp;
  logic start, abort_job, busy, sample_ready, job_ready, soft_valid, report_valid;
  error_t error;
  equalizer__in_t hw_in;
  equalizer__out_t hw_out;
  cfg_t cfg;

  ocp_slave #(.Identity(Identity), .Version(Version)) u_slave (
    .reg_req_o(reg_req), .reg_rsp_i(reg_rsp), .win_req_o(win_req), .win_rsp_i(win_rsp),
    .start_o(start), .abort_o(abort_job), .busy_o(busy), .error_i(error),
    .done_i(error != ErrorNone || report_valid), .attention_i(busy && sample_ready), .*
  );

  equalizer_regs u_regs (
    .clk(clk_i), .arst_n(rst_ni), .req_i(reg_req), .rsp_o(reg_rsp),
    .hwif_in(hw_in), .hwif_out(hw_out)
  );

  assign cfg = '{
    tsc: hw_out.CONFIG.tsc.value, sch: hw_out.CONFIG.sch.value,
    modulation: hw_out.CONFIG.modulation.value, order: hw_out.CONFIG.order.value,
    bypass: hw_out.CONFIG.bypass.value, depth: hw_out.CONFIG.depth.value,
    l1: hw_out.CONFIG.l1.value, hard: hw_out.CONFIG.hard.value,
    tracking: hw_out.CONFIG.tracking.value, dc_removal: hw_out.CONFIG.dc_removal.value
  };
  assign error = !start ? ErrorNone : !cfg_ok(cfg) ? ErrorBadConfig :
                 !job_ready ? ErrorShortWindow : ErrorNone;

  logic writes, reads;
  assign writes = win_req.valid && win_req.write &&
                  in_window(win_req.addr, SamplesBase, SamplesWords);
  assign reads = win_req.valid && !win_req.write && !busy &&
                 in_window(win_req.addr, SoftBase, SoftWords);

  soft_t symbol;
  report_t report, shown;
  equalizer_core u_core (
    .clk_i, .rst_ni, .abort_i(abort_job),
    .sample_valid_i(writes), .sample_ready_o(sample_ready),
    .sample_i({win_req.data[16+:SampleWidth], win_req.data[0+:SampleWidth]}),
    .job_valid_i(start && cfg_ok(cfg)), .job_ready_o(job_ready), .cfg_i(cfg),
    .soft_valid_o(soft_valid), .soft_ready_i(1'b1), .soft_o(symbol),
    .report_valid_o(report_valid), .report_ready_i(1'b1), .report_o(report)
  );

  logic [2:0][SoftWidth-1:0] stored;
  rx_ram #(.Width(3 * SoftWidth), .Depth(SoftWords)) u_soft (
    .clk_i, .en_i(soft_valid || reads), .we_i(soft_valid),
    .addr_i(soft_valid ? symbol.index : win_req.addr[8:2]), .wdata_i(symbol.llr), .rdata_o(stored)
  );

  // What the last job did not write reads as 0.
  logic finished_q, sch_q, written_q;
  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) finished_q <= 1'b0;
    else finished_q <= !start && !abort_job && (finished_q || report_valid);
  end
  always_ff @(posedge clk_i) begin
    if (start) sch_q <= cfg.sch;
    if (reads) written_q <= finished_q && win_req.addr[8:2] < {half_symbols(sch_q), 1'b0};
  end

  always_comb begin
    win_rsp = '{accept: reads || (writes && sample_ready), stall: 1'b0, data: '0};
    for (int i = 0; i < 3; i++) if (written_q) win_rsp.data[8*i+:8] = 8'($signed(stored[i]));
  end

  assign shown = finished_q ? report : '0;
  assign hw_in.BURST.frequency.next = shown.frequency;
  assign hw_in.BURST.timing.next = shown.timing;
  assign hw_in.BURST.psk8.next = shown.psk8;
  assign hw_in.POWER.wanted.next = shown.signal;
  assign hw_in.POWER.noise.next = shown.noise;
  assign hw_in.PARAMS.window.next = 8'(WindowSamples);
  assign hw_in.PARAMS.max_order.next = 8'(MaxOrder);
  assign hw_in.PARAMS.soft_width.next = 4'(SoftWidth);
  assign hw_in.PARAMS.detector.next = '0;

  logic unused_bits;
  assign unused_bits = ^{win_req.data[31:28], win_req.data[15:12], symbol.psk8};
endmodule
