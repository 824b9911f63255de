# SPDX-License-Identifier: Apache-2.0
- name: the butterfly turns only one sample by 45 degrees
  file: fft_fde_butterfly.sv
  find: 3'b1?0
  replace: 3'b100
- name: ties round up
  file: fft_fde_multiplier.sv
  find: shifted[2] && (shifted[3] || |shifted[1:0])
  replace: shifted[2]
- name: a negative overflow saturates to the wrong side
  file: fft_fde_multiplier.sv
  find: Width'(-Max)
  replace: Width'(Max)
- name: the divisor has no floor at a spectral null
  file: fft_fde_divider.sv
  find: DivisorWidth'(2 ** FloorBit)
  replace: total
- name: the scrambling code runs past the end of the frame
  file: fft_fde_scrambler.sv
  find: 16'(FrameChips - 1)
  replace: 16'(FrameChips)
- name: the overlap is lost between blocks
  file: fft_fde_loader.sv
  find: window_o + 2'd3
  replace: window_o
- name: an abort leaves samples in the pipeline
  file: fft_fde_sequencer.sv
  find: "valid_o <= abort_i ? '0 :"
  replace: "valid_o <= 1'b0 ? '0 :"
  target: sim_streams
- name: a pass overwrites the block that is leaving
  file: fft_fde_sequencer.sv
  find: ": !output_busy_i && (step_q"
  replace: ": (step_q"
  target: sim_streams
- name: descrambling begins before the code is found
  file: fft_fde_sequencer.sv
  find: "|| scrambler_ready_i)"
  replace: "|| 1'b1)"
- name: reading a weight pops its sample
  file: fft_fde_ocp.sv
  find: fetch && !weight_only
  replace: fetch
- name: training for 802.11n drops the four outer carriers
  file: fft_fde_fetcher.sv
  find: HtTrainingUsed[carrier]
  replace: TrainingUsed[carrier]
- name: 16 and 32 points count as sizes above 2,048
  file: fft_fde_pkg.sv
  find: code < 3'd6
  replace: code < 3'd7
- name: the FPGA's unloader skips the sample that a stall dropped
  target: sim_fpga
  file: fft_fde_unloader.sv
  find: "take ? n : wanted_q"
  replace: n
