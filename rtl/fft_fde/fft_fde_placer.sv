// For each butterfly result: the angle of its twiddle, its coefficient's address and its own.
module fft_fde_placer import fft_fde_pkg::*; (
  input  logic                     clk_i,
  input  logic                     running_i,
  input  logic [AtWrite:AtScale-1] valid_i,
  input  span_e                    span_i,
  input  logic [1:0]               quarters_i,
  input  factor_e                  factor_i,
  input  order_e                   order_i,
  output logic [7:0]               bin_o,      // At AtScale - 1, in a transform's last pass.
  output logic [7:0]               angle_o,    // At AtScale.
  output logic [7:0]               address_o,  // At AtWrite.
  output logic [7:0]               previous_o  // From AtWrite + 1 until the next sample's.
);
  logic [7:0] n_q, in_place, reversed, address, address_q[2];
  logic [7:0] fine;   // Angle between neighbouring outputs of the butterfly.
  logic [2:0] digit;  // Which of its outputs this is.

  assign in_place = place(span_i, n_q);
  assign reversed = {<<{n_q}};
  assign bin_o = quarters_i[1] ? reversed : quarters_i[0] ? reversed >> 1 : reversed >> 2;
  assign digit = is_radix8(span_i) ? reversed[7:5] : {1'b0, reversed[7:6]};

  always_comb begin
    case (span_i)
      Radix8At5: fine = {3'b0, n_q[7:3]};
      Radix8At4: fine = {3'b0, n_q[6:3], 1'b0};
      Radix8At3: fine = {3'b0, n_q[5:3], 2'b0};
      Radix8At2: fine = {3'b0, n_q[4:3], 3'b0};
      Radix4At2: fine = {2'b0, n_q[3:2], 4'b0};
      default:   fine = '0;
    endcase
    case (order_i)
      OrderInPlace: address = in_place;
      OrderNatural: address = bin_o;
      OrderNegated: address = -bin_o & {quarters_i, 6'h3f};
      default:      address = {in_place[7:4], in_place[0], in_place[1], in_place[2], in_place[3]};
    endcase
  end

  always_ff @(posedge clk_i) begin
    if (!running_i || valid_i[AtScale-1]) n_q <= running_i ? n_q + 8'd1 : '0;
    if (valid_i[AtScale-1]) begin
      address_q[0] <= address;
      angle_o <= factor_i == FactorTwiddle ? fine * 8'(digit)
               : factor_i == FactorDescramble ? 8'd32 : '0;
    end
    if (valid_i[AtScale]) address_q[1] <= address_q[0];
    if (valid_i[AtScale+1]) address_o <= address_q[1];
    if (valid_i[AtWrite]) previous_o <= address_o;
  end
endmodule
