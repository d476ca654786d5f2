// Made by eccsmith. To make it again:
//   eccsmith gen rsfec --field 2^4 --poly 0x13 --n 15 --k 11 --first-root 0 --root-step 1 \
//     --name rsfec_15_11 --target lut6 --stages 0 --effort 2 -o DIR
//
// Module rsfec_15_11_transpose_4x2
// Reed-Solomon (15,11) code over GF(2^4).
// Turns 4 words of 2 bits into 2 words of 4 bits. It is only wires.

`default_nettype none

module rsfec_15_11_transpose_4x2 (
  input  wire [7:0] a_i,
  output wire [7:0] y_o
);

  function [7:0] transposed(input [7:0] words);
    integer place;
    for (place = 0; place < 8; place = place + 1)
      transposed[place] = words[place % 4 * 2 + place / 4];
  endfunction

  assign y_o = transposed(a_i);

endmodule

`default_nettype wire
