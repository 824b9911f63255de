# SPDX-License-Identifier: Apache-2.0
- name: the metrics are one bit too narrow
  file: viterbi_decoder.sv
  find: "* MaxCost + 1) + 1;"
  replace: "* MaxCost + 1);"
- name: a tie between two paths goes the other way
  file: viterbi_trellis.sv
  find: "1'b0}) < signed'"
  replace: "1'b0}) <= signed'"
- name: the most negative soft bit counts as an erasure
  file: viterbi_branch.sv
  find: "soft_i[j] | SoftWidth'(soft_i[j] == MostNegative)"
  replace: "soft_i[j] == MostNegative ? '0 : soft_i[j]"
- name: the best-state search ignores the metrics' lowest bit
  file: viterbi_best_state.sv
  find: b >= 0; b--
  replace: b >= 1; b--
- name: the best-state search does not follow the metrics as they wrap
  file: viterbi_best_state.sv
  find: 2'(step_ends_i && !seen)
  replace: 2'd0
- name: a traceback starts from state 0 instead of the best state
  file: viterbi_traceback.sv
  find: "top_state = best_valid_q ? best_i : '0"
  replace: top_state = '0
- name: a serial build's traceback picks a word by the state before the latest read
  target: sim_serial
  file: viterbi_serial_survivors.sv
  find: "!second_q, state_d[1]}"
  replace: "!second_q, state_q[1]}"
- name: a full survivor ring is overwritten
  file: viterbi_decoder.sv
  find: assign fire = step_valid && room;
  replace: assign fire = step_valid;
- name: a tail-biting block's lead-in is too short
  file: viterbi_sequencer.sv
  find: left_d = length_t'(WrapSteps);
  replace: left_d = length_t'(WrapSteps - 1);
- name: the tail of a K = 5 block is six steps long
  file: viterbi_sequencer.sv
  find: 4'(StateBits + 1) - constraint_length_i
  replace: 4'd0
- name: a full queue of decoded bits is overwritten
  file: viterbi_queues.sv
  find: data_tail_q != (data_head_q ^ pointer_t'(Words));
  replace: 1'b1;
- name: the queue replays a surplus step of a tail-biting block of odd length
  file: viterbi_queues.sv
  find: " || entry.last && short_last_i"
  replace: ""
- name: a stream's bits come a step early
  target: sim_openofdm
  file: viterbi_decoder.sv
  find: int'(ahead_q) > Latency
  replace: int'(ahead_q) >= Latency
- name: the FPGA's trellis gives a tie to the other path
  target: sim_openofdm
  file: viterbi_fpga_trellis.sv
  find: "decisions_o[s] = gain[s][MetricWidth];"
  replace: "decisions_o[s] = gain[s][MetricWidth] || gain[s] == 0;"
- name: the most negative symbol is negated to itself
  target: sim_link
  file: viterbi_depuncture.sv
  find: MostNegative + 1'b1
  replace: MostNegative
- name: a swap takes the first of a pair from the pair before
  target: sim_link
  file: viterbi_depuncture.sv
  find: previous_q <= row[column.count];
  replace: previous_q <= row[column.count-1'b1];
- name: a zero does not count as half an error
  target: sim_link
  file: viterbi_monitor.sv
  find: fit_q[j].zero ? 4'd1
  replace: fit_q[j].zero ? 4'd0
- name: the search does not run again after a slip
  target: sim_link
  file: viterbi_search.sv
  find: link_i.search && locked_o && empty
  replace: 1'b0
- name: the bits that led to the lock are dropped
  target: sim_link
  file: viterbi_search.sv
  find: run_symbol_o <= mark_q - symbol_t'(to_pair);
  replace: run_symbol_o <= position_q;
- name: the history overwrites symbols that the search still wants
  target: sim_link
  file: viterbi_history.sv
  find: open_i && room_q && !fetch
  replace: open_i && !fetch
- name: a short code's best state lacks its oldest bit
  file: viterbi_short_code.sv
  find: "{early, late_o[s], ShortBits'(s)}"
  replace: "{1'b0, late_o[s], ShortBits'(s)}"
- name: the FPGA's search judges the lower of two planes among all candidates
  target: sim_fpga
  file: viterbi_fpga_best_state.sv
  find: "by_upper ? (upper_zeros & lower_zeros) != 0 : lower_zeros != 0"
  replace: lower_zeros != 0
- name: the FPGA's traceback releases a window before its last bits
  target: sim_fpga
  file: viterbi_traceback.sv
  find: "!rx_target_pkg::ForFpga || bits_valid"
  replace: 1'b1
