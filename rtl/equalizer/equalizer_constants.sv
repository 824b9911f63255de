// Operand B where it does not come from a RAM. Combinational.
module equalizer_constants
  import equalizer_front_pkg::*;
  import equalizer_tables_pkg::*;
(
  input  b_source_e  source_i,
  input  logic [5:0] address_i,
  input  logic       last_i,
  input  logic       psk8_i,
  input  sequence_t  sequence_i,
  input  factors_t   factors_i,
  input  word_t      mean_i,
  output word_t      value_o
);
  typedef logic signed [9:0] gram_t;
  typedef gram_t gram_table_t[9*64];
  function automatic gram_table_t unfold_gram();
    gram_table_t unfolded;
    for (int code = 0; code < 9; code++) begin
      for (int row = 0, int n = 0; row < 8; row++) begin
        for (int column = row; column < 8; column++, n++) begin
          unfolded[64*code+8*row+column] = gram_t'(GramInverse[code][n]);
          unfolded[64*code+8*column+row] = gram_t'(GramInverse[code][n]);
        end
      end
    end
    return unfolded;
  endfunction

  // -256 / (1 + (m + 0.5) / 64), rounded.
  typedef logic signed [8:0] reciprocal_t;
  typedef reciprocal_t reciprocal_table_t[64];
  function automatic reciprocal_table_t reciprocals();
    reciprocal_table_t values;
    for (int m = 0; m < 64; m++) values[m] = reciprocal_t'(-((65536 / (129 + 2 * m) + 1) / 2));
    return values;
  endfunction

  localparam gram_table_t Gram = unfold_gram();
  localparam reciprocal_table_t Reciprocals = reciprocals();

  // By sixteenths of a turn.
  localparam part_t C1 = part_t'(int'(0.9238795 * 2 ** Fraction));
  localparam part_t C2 = part_t'(int'(0.7071068 * 2 ** Fraction));
  localparam part_t C3 = part_t'(int'(0.3826834 * 2 ** Fraction));
  localparam part_t Cosine[16] = '{
    One, C1, C2, C3, '0, -C3, -C2, -C1, -One, -C1, -C2, -C3, '0, C3, C2, C1
  };

  // The phasor of sample n turns back by 4 n (GMSK) or 3 n (8PSK) sixteenths.
  logic [3:0] turn;
  logic negative;
  always_comb begin
    turn = '0;
    if (source_i inside {BTone, BPattern}) begin
      turn = {address_i[1:0], 2'b00} - (psk8_i ? address_i[3:0] : 4'd0);
    end
    unique case (source_i)
      BPattern, BTraining: negative = training_bit(sequence_i, address_i);
      BMisfit: negative = !last_i && !training_bit(sequence_i, address_i);
      default: negative = 1'b0;
    endcase
    turn[3] ^= negative;

    value_o = '0;
    unique case (source_i)
      BOne, BTone, BPattern, BTraining, BMisfit: value_o = {Cosine[4'(turn + 4'd4)], Cosine[turn]};
      BGram: value_o.re = part_t'(Gram[{sequence_i, address_i}]);
      BMean: value_o = mean_i;
      BDcGain: value_o.re = part_t'(DcGain[{sequence_i, psk8_i}]);
      BReciprocal: value_o.re = {Reciprocals[factors_i.error_mantissa], (Width - 9)'(0)};
      BReflection: value_o = factors_i.reflection;
      BGain: value_o.re = part_t'({1'b1, factors_i.gain_mantissa});
      BRamp: value_o.re = -part_t'(address_i[2:0]);
      default: ;
    endcase
  end
endmodule
