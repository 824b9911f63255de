// SPDX-License-Identifier: Apache-2.0
// The INPUT and OUTPUT buffers of ir_ocp, in one bank of even words and one of odd words.
//
// INPUT is read a row at a time, to keep up with three soft bits a step. A write of OUTPUT goes
// first. Without DAS the two buffers are one row longer than a power of two, so that row is made of
// flip-flops, unless block RAM has room for it anyway. Read data follows one cycle later.
module ir_buffers #(
    parameter int Width       = 30,
    parameter int InputWords  = 208,
    parameter int OutputWords = 306
) (
    input logic clk_i,
    input logic [Width-1:0] wdata_i,
    input logic [8:0] word_i,
    input logic write_input_i,
    input logic write_output_i,
    input logic read_output_i,
    output logic [Width-1:0] word_o,
    input logic [6:0] row_i,
    input logic read_input_i,  // Not together with any of the other three.
    output logic [1:0][Width-1:0] row_o
);
  localparam int AllRows = (InputWords + OutputWords + 1) / 2;
  localparam logic Spills = !rx_target_pkg::ForFpga && AllRows - 1 == 2 ** ($clog2(AllRows) - 1);
  localparam int Rows = AllRows - int'(Spills);

  logic [1:0][Width-1:0] spilled;
  logic [8:0]            row;
  logic write, spills, spills_q, odd_q;

  assign write = write_input_i || write_output_i;
  assign row    = read_input_i ? 9'(row_i)
                : 9'(word_i[8:1]) + (write_input_i ? '0 : 9'(InputWords / 2));
  assign spills = Spills && int'(row) == Rows;
  assign word_o = spills_q ? spilled[odd_q] : row_o[odd_q];

  always_ff @(posedge clk_i) begin
    if (read_output_i) begin
      spills_q <= spills;
      odd_q    <= word_i[0];
    end
  end

  for (genvar bank = 0; bank < 2; bank++) begin : g_bank
    logic [Width-1:0] spilled_q;
    logic             selected;

    assign selected      = word_i[0] == 1'(bank);
    assign spilled[bank] = spilled_q;

    always_ff @(posedge clk_i) if (write && selected && spills) spilled_q <= wdata_i;

    rx_ram #(
        .Width(Width),
        .Depth(Rows)
    ) u_ram (
        .clk_i,
        .en_i(read_input_i || (write || read_output_i) && selected && !spills),
        .we_i(write),
        .addr_i($clog2(Rows)'(row)),
        .wdata_i,
        .rdata_o(row_o[bank])
    );
  end
endmodule
