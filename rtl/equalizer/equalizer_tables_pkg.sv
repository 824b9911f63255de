// The front end's constants. Sequences 0 to 7 are the training sequence codes, and 8 is that of
// the synchronization burst. Model: front_end.tables(), which derives the numbers.
package equalizer_tables_pkg;
  typedef logic [3:0] sequence_t;

  // TS 45.002, with the first bit at the left.
  localparam logic [25:0] Codes[8] = '{
    26'b00100101110000100010010111,
    26'b00101101110111100010110111,
    26'b01000011101110100100001110,
    26'b01000111101101000100011110,
    26'b00011010111001000001101011,
    26'b01001110101100000100111010,
    26'b10100111110110001010011111,
    26'b11101111000100101110111100
  };
  localparam logic [63:0] SchCode =
    64'b1011100101100010000001000000111100101101010001010111011000011011;

  // The inverse of each sequence's Gram matrix over eight taps, times 4,096 (SCH: 16,384). It is
  // symmetric, so this is its upper triangle, row by row.
  localparam int GramInverse[9][36] = '{
    '{225, -11,  -9,   9,  20,  11,   9, -36, 224,   9,  -9, -11,  32,  -9,  -8, 227,  29,  -9,
       -9,  29,  -7, 227,   9,   9, -29,   7, 225,  11,   9, -36, 224,   9,   8, 227,   7, 229},
    '{225, -11,  -9, -20, -11,  -9,   9, -36, 224,   9,  11, -32,   9,  -9,  -8, 227,   9,   9,
      -29,  29,  -7, 225,  11,   9,  -9,  36, 224,   9,  -9,  -8, 227,  29,  -7, 227,   7, 229},
    '{229,  -7,   8,  36,   7,   7,  -8,  36, 227,  -9,   9,  29,  29,   9,   9, 224, -11,   9,
        9,  32, -11, 225,  -9,  -9,  11,  20, 227, -29,  -9,  -9, 227,  -9,  -9, 224,  11, 225},
    '{229,  -7,  -7,   8,  36,   7,  -8,  36, 227, -29,  -9,   9,  29,   9,   9, 227,  -9,   9,
       29,   9,   9, 224, -11,   9,  32, -11, 225,  -9,  11,  20, 227,  -9,  -9, 224,  11, 225},
    '{224,   9,  -9,   9,  11, -32, -11,  13, 227,  29, -29,   9,   9,  -9,  11, 227,  29,  -9,
       -9,   9, -11, 227,   9,   9,  -9,  11, 224,  11,  32,  13, 224, -11,  13, 224, -13, 220},
    '{227,  29,  -9,  11,  -9,   9,   9, -29, 227,   9, -11,   9,  -9,  -9,  29, 224, -13,  11,
       32, -11,  -9, 220, -13,  13,  13,  11, 224, -11,  32,  -9, 224,  11,   9, 224,   9, 227},
    '{227, -29, -29,  -9,  11,   9,   9,  -9, 227, -29,  -9,  11,   9,   9,  -9, 227,  -9,  11,
        9,   9,  -9, 224, -13,  32, -11,  11, 220,  13,  13, -13, 224,  11, -11, 224,  32, 224},
    '{224, -11,   9,   9,  32, -13, -11,   9, 224,  -9,  -9,  11,  13, -32,  -9, 227, -29,  -9,
      -11,  -9, -29, 227,  -9, -11,  -9, -29, 224,  13,  11,  -9, 220,  13, -11, 224,  -9, 227},
    '{292,   7, -26, -18,   8,   8, -18,  -6, 292,   5, -28,  -5,  21,  -7, -19, 291,   6, -17,
        5,   8,  -6, 295,  -6, -29,  18,  11, 291,  -5, -26,   6, 296,  -8, -38, 292,   6, 294}
  };

  // By sequence, for GMSK and for 8PSK. The gain turns the residual's correlation with a DC offset
  // into that offset. The threshold is the log by which the residual's energy may exceed that
  // correlation's while the offset still counts.
  localparam int DcGain[18] = '{
    150, 334, 154, 334, 150, 754, 154, 741, 121, 935, 138, 935, 118, 904, 132, 983, 176, 157
  };
  localparam int DcThreshold[18] = '{
     57,  75,  57,  75,  57,  94,  57,  94,  52,  99,  55,  99,  51,  98,  54, 100, 124, 122
  };

  function automatic logic training_bit(sequence_t code, logic [5:0] index);
    logic [31:0] bits = {Codes[code[2:0]], 6'b0};
    return code[3] ? SchCode[~index] : bits[~index[4:0]];
  endfunction
endpackage
