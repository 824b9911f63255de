# Area and timing of a checkpoint in one corner, and its power for each file of `activities`.
resume
if {[file exists $previous/wires.spef]} {
  read_spef $previous/wires.spef
} else {
  estimate_parasitics -placement
}
if {$has_clock_tree} propagate_clock
figure setup_slack_ns [worst_slack -max]
if {$has_clock_tree} {figure hold_slack_ns [worst_slack -min]}
report_checks -path_delay min_max -fields {slew cap fanout} -digits 3
report_check_types -max_slew -max_capacitance -digits 3

foreach end [find_timing_paths -path_delay max -group_path_count 200 -sort_by_slack] {
  set cells [expr {[llength [[$end path] pins]] / 2}]
  set slack [sta::time_sta_ui [$end slack]]
  puts "rxcores path: [get_full_name [[[$end path] start_path] pin]] [get_full_name [$end pin]] $cells $slack"
}

# A line of an activity file holds a net, its transitions a second, and its share of time high.
foreach {file period} $activities {
  # OpenSTA takes the activity of the ungated clock from its period, whatever is set on its pins.
  source $constraints/core.sdc
  set channel [open $file]
  foreach {name density duty} [read $channel] {
    foreach net [get_nets -quiet $name] {
      foreach pin [get_pins -quiet -of_objects $net] {sta::set_power_pin_activity $pin $density $duty}
    }
  }
  close $channel
  report_power -digits 4
  lassign [sta::design_power [sta::cmd_corner]] internal switching leakage
  puts "rxcores power: [expr {$internal + $switching}] $leakage"
}
