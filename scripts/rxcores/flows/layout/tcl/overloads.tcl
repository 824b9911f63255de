# SPDX-License-Identifier: Apache-2.0
# Names the cells whose final wires and diodes take a net past a limit on slew or capacitance,
# each with its next size.
resume
define_process_corner -ext_model_index 0 typical
extract_parasitics -ext_model_file $extraction_rules
write_spef wires.spef
read_spef wires.spef
propagate_clock
report_check_types -max_slew -max_capacitance -violators -digits 3 > limits.rpt

set file [open limits.rpt]
foreach {line pin} [regexp -all -inline -line {^(\S+/\S+) .*VIOLATED} [read $file]] {
  set driver [[[[ord::get_db_block] findITerm $pin] getNet] getFirstOutput]
  if {$driver eq "NULL"} continue
  set instance [$driver getInst]
  if {![regexp {^(.*)_([124])$} [[$instance getMaster] getName] -> kind size]} continue
  set large ${kind}_[expr {2 * $size}]
  if {[llength [get_lib_cells -quiet $large]]} {puts "rxcores overloaded: [$instance getName] $large"}
}
close $file
