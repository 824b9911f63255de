// Collects the bits of an EGPRS downlink header and reads its fields (TS 44.060).
module edge_rx_header import edge_rx_code_pkg::*, edge_rx_pkg::*; (
  input  logic       clk_i,
  input  logic       valid_i,
  input  code_e      code_i,
  input  logic [5:0] index_i,  // Of the bit, after the USF.
  input  logic       bit_i,
  output header_t    header_o  // Holds until the next header.
);
  localparam int CommonBits = 22;

  logic [CommonBits-1:0] common_q;
  logic [14:0]           rest_q;  // Shorter headers end up at its top.
  logic                  type1_q, type2_q;

  always_ff @(posedge clk_i) begin
    if (valid_i && index_i < 6'(CommonBits)) common_q <= {bit_i, common_q[CommonBits-1:1]};
    if (valid_i) begin
      rest_q  <= {bit_i, rest_q[14:1]};
      type1_q <= code_i == CodeHeader1;
      type2_q <= code_i == CodeHeader2;
    end
  end

  // What each CPS announces: MCS, puncturing of the second and of the first part, padding.
  typedef logic [31:0][8:0] cps_table_t;

  function automatic cps_table_t type1_table();
    type1_table = '0;
    for (int a = 0; a < 3; a++) begin
      for (int b = 0; b < 3; b++) begin
        type1_table[4*a+b]    = {4'd9, 2'(b), 2'(a), 1'b0};
        type1_table[11+3*a+b] = {4'd8, 2'(b), 2'(a), 1'b0};
        type1_table[20+3*a+b] = {4'd7, 2'(b), 2'(a), 1'b0};
      end
    end
  endfunction

  function automatic cps_table_t type3_table();
    type3_table = '0;
    for (int p = 0; p < 3; p++) begin
      type3_table[p]   = {4'd4, 4'(p), 1'b0};
      type3_table[3+p] = {4'd3, 4'(p), 1'b0};
      type3_table[6+p] = {4'd3, 4'(p), 1'b1};
    end
    for (int p = 0; p < 2; p++) begin
      type3_table[9+p]  = {4'd2, 4'(p), 1'b0};
      type3_table[11+p] = {4'd1, 4'(p), 1'b0};
      type3_table[13+p] = {4'd2, 4'(p), 1'b1};
    end
  endfunction

  localparam cps_table_t Type1 = type1_table();
  localparam cps_table_t Type3 = type3_table();

  logic [8:0] meaning;
  logic [4:0] cps;

  always_comb begin
    cps     = type1_q ? rest_q[14:10] : type2_q ? 5'(rest_q[14:12]) : 5'(rest_q[12:9]);
    meaning = type1_q ? Type1[cps]
            : type2_q ? {cps[2:1] == 2'b10 ? 4'd5 : 4'd6, 3'b0, cps[0], cps[1]} : Type3[cps];
    {header_o.bsn[0], header_o.pr, header_o.tfi, header_o.rrbp, header_o.es_p} = common_q;
    {header_o.mcs, header_o.puncturing, header_o.padded}                       = meaning;
    header_o.bsn[1] = common_q[CommonBits-1-:11] + 11'(rest_q[9:0]);
    header_o.cps    = cps;
    header_o.spb    = type1_q || type2_q ? '0 : rest_q[14:13];
  end
endmodule
