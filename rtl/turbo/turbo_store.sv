// One rate-1/3 code word of soft values, in each of Buffers sets of three RAMs. Part 0 is
// addressed by couple, and parts 1 and 2 by step. Read data follow one cycle after read_i.
// A buffer must not be read and written in the same cycle.
module turbo_store
  import turbo_pkg::*;
#(
  parameter int Buffers = 1
) (
  input  logic        clk_i,
  input  logic [2:0]  write_i,  // One bit a part.
  input  logic        write_buffer_i,
  input  index_t      write_couple_i,
  input  index_t      write_step_i,
  input  pair_t [2:0] write_data_i,
  input  logic [2:0]  read_i,
  input  logic        read_buffer_i,  // Steady until the data have come.
  input  index_t      read_couple_i,
  input  index_t      read_step_i,
  output pair_t [2:0] read_data_o
);
  pair_t [Buffers-1:0][2:0] data;
  assign read_data_o = data[Buffers > 1 && read_buffer_i];

  for (genvar b = 0; b < Buffers; b++) begin : g_buffer
    for (genvar part = 0; part < 3; part++) begin : g_part
      logic write, read;
      assign write = write_i[part] && (Buffers == 1 || write_buffer_i == 1'(b));
      assign read  = read_i[part] && (Buffers == 1 || read_buffer_i == 1'(b));
      rx_ram #(.Width($bits(pair_t)), .Depth(MaxCouples)) u_ram (
        .clk_i, .en_i(write || read), .we_i(write),
        .addr_i(part == 0 ? (write ? write_couple_i : read_couple_i)
                          : (write ? write_step_i : read_step_i)),
        .wdata_i(write_data_i[part]), .rdata_o(data[b][part])
      );
    end
  end
endmodule
