# Timing constraints of any core. Set `period` in ns first.
create_clock -name clk -period $period [get_ports clk_i]
set_clock_uncertainty -setup 0.1 clk
set_clock_uncertainty -hold 0.02 clk

# The logic outside gets 30% of the period at each port. Once there is a clock tree, its flip-flops
# are taken to be clocked as late as ours: `clock_latency` ns after the clock port.
create_clock -name outside -period $period
if {[info exists clock_latency]} {
  set_propagated_clock clk
  set_clock_latency $clock_latency outside
}
set data_inputs [all_inputs -no_clocks]
set_input_delay -clock outside [expr {0.3 * $period}] $data_inputs
set_output_delay -clock outside [expr {0.3 * $period}] [all_outputs]

set_driving_cell -lib_cell sky130_fd_sc_hd__buf_4 $data_inputs
set_input_transition 0.1 [get_ports clk_i]
set_load 0.01 [all_outputs]
