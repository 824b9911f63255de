# SPDX-License-Identifier: Apache-2.0
- name: extrinsic values are rounded the wrong way
  file: turbo_soft.sv
  find: (low << 1) + 1'b1)
  replace: (low << 1) + 2'd2)
- name: A and B are read as if exchange_odd were clear
  file: turbo_half.sv
  find: read_step[0] == exchange_odd_i
  replace: read_step[0] == 1'b0
- name: the first iteration takes window edges from the RAM
  file: turbo_siso.sv
  find: history_i ? edge_beta
  replace: history_i || half_i ? edge_beta
- name: the last window starts from this iteration's edge
  file: turbo_edges.sv
  find: "odd_i ? SpareSlot : '0;"
  replace: "odd_i ? '0 : SpareSlot;"
- name: rate 2/5 keeps the wrong W
  file: turbo_pkg.sv
  find: "&& !odd_step);"
  replace: "&& odd_step);"
- name: the likeliest symbol's place in a message is not given to symbol 0
  file: turbo_half.sv
  find: "distances[0] : distances[u];"
  replace: "distances[0] >> 1 : distances[u];"
- name: a block's last parity values are not written
  file: turbo_loader.sv
  find: "(place_q.lane == 2'd3 || ends_part)"
  replace: "(place_q.lane == 2'd3)"
- name: the sender runs out of parity where W begins
  file: turbo_parity_fetch.sv
  find: localparam int Depth = 3;
  replace: localparam int Depth = 2;
  target: sim_streams
- name: metrics are too narrow
  file: turbo_pkg.sv
  find: MetricWidth = 10;
  replace: MetricWidth = 9;
- name: early stop overlooks changed decisions
  file: turbo_core.sv
  find: history_q && !changed_q && !changed;
  replace: history_q && !changed;
- name: a block of another rate is decoded
  file: turbo_core.sv
  find: "!complete || loaded != cfg_i.block"
  replace: "!complete"
- name: the UMTS decoder's results are read from the other
  file: turbo_ocp.sv
  find: "finished_q <= done && outcome == '0 ? started_q"
  replace: "finished_q <= done && outcome == '0 ? started_q || finished_q"
  parameters: {Codes: 3}
- name: the binary early stop ignores the CRC
  file: turbo_binary_core.sv
  find: agreed && (crc_ok || cfg_i.crc == NoCrc)
  replace: agreed
  parameters: {Codes: 2}
- name: a full matrix does not exchange its corners
  file: turbo_umts_interleaver.sv
  find: full_q && row_q == '0
  replace: full_q && row_q == '1
  parameters: {Codes: 2}
- name: lengths from 481 to 530 get p - 1 columns
  file: turbo_umts_interleaver.sv
  find: square_q      <= between(bits_i, 481, 530);
  replace: square_q      <= between(bits_i, 482, 530);
  parameters: {Codes: 2}
- name: the parity bits of UMTS are not reversed
  file: turbo_binary_crc.sv
  find: crc_i inside {Umts24, Umts16}
  replace: crc_i inside {Umts24}
  parameters: {Codes: 2}
- name: LTE lengths above 512 take the wrong polynomial
  file: turbo_lte_interleaver.sv
  find: 8'(59 - 512 / 16)
  replace: 8'(58 - 512 / 16)
  parameters: {Codes: 4}
- name: the FPGA's odd metrics are stacked at the next address
  target: sim_fpga
  file: turbo_odd_stack.sv
  find: .addr_i(address_q)
  replace: .addr_i(address_i)
