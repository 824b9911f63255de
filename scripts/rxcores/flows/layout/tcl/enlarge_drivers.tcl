# SPDX-License-Identifier: Apache-2.0
# Puts the larger cells of `drivers` in a routed layout, and routes again the nets of all cells that
# have changed or made way.
resume
global_route -start_incremental
foreach {name large} $drivers {
  [[ord::get_db_block] findInst $name] swapMaster [[ord::get_db] findMaster $large]
}
detailed_placement
global_route -end_incremental -allow_congestion

open_router
first_pass unrouted
mend_violations 60
close_router
checkpoint
