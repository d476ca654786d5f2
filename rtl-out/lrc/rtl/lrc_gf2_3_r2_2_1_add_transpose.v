// Made by eccsmith. To make it again:
//   eccsmith gen lrc --field 2^3 --poly 0xb --r 2 --tn 2 --tk 1 --construction additive \
//     --lanes 1 --name lrc_gf2_3_r2_2_1_add --target lut6 --stages 0 --effort 2 -o DIR
//
// Module lrc_gf2_3_r2_2_1_add_transpose
// Sequential-recovery LRC [8, 2] over GF(2^3) with locality 2, additive construction.
// A part of the other modules.

`default_nettype none

// Turns ROWS words of COLUMNS bits into COLUMNS words of ROWS bits. It is only wires.
module lrc_gf2_3_r2_2_1_add_transpose #(
  parameter ROWS = 1,
  parameter COLUMNS = 1
) (
  input  wire [ROWS*COLUMNS-1:0] a_i,
  output wire [ROWS*COLUMNS-1:0] y_o
);

  function [ROWS*COLUMNS-1:0] transposed(input [ROWS*COLUMNS-1:0] words);
    integer place;
    for (place = 0; place < ROWS * COLUMNS; place = place + 1) begin
      transposed[place] = words[place % ROWS * COLUMNS + place / ROWS];
    end
  endfunction

  assign y_o = transposed(a_i);

endmodule

`default_nettype wire
