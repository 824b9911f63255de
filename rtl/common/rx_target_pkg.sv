// SPDX-License-Identifier: Apache-2.0
// On a chip RAM is dear and logic is cheap; on an FPGA it is the other way round. Define RX_FPGA
// there. A core's results are the same either way.
package rx_target_pkg;
`ifdef RX_FPGA
  localparam bit ForFpga = 1'b1;
`else
  localparam bit ForFpga = 1'b0;
`endif
endpackage
