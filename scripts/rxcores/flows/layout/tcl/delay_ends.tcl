# SPDX-License-Identifier: Apache-2.0
# Follows mend_hold only if that has left less slack than `least_hold`. repair_timing takes back a
# delay cell that blunts its driver's edge by a fifth, as any does on a very short net. This one stays.
resume
estimate_parasitics -global_routing
propagate_clock
set block [ord::get_db_block]
set ends [find_timing_paths -path_delay min -slack_max $least_hold -group_path_count 1000]
set number 1
global_route -start_incremental
foreach name [lmap end $ends {get_full_name [$end pin]}] {
  # A port has no place for a cell, and a macro's pin must keep its own buffer.
  if {[set load [$block findITerm $name]] eq "NULL" || [[$load getInst] isBlock]} continue
  while {[$block findInst delay$number] ne "NULL"} {incr number}
  set buffer [odb::dbInst_create $block [[ord::get_db] findMaster ${cell}buf_1] delay$number]
  $buffer setLocation {*}[[$load getInst] getLocation]
  $buffer setPlacementStatus PLACED
  [$buffer findITerm A] connect [$load getNet]
  set delayed [odb::dbNet_create $block delay${number}_o]
  foreach pin [list [$buffer findITerm X] $load] {$pin connect $delayed}
}
detailed_placement
global_route -end_incremental -allow_congestion
checkpoint
