// Made by eccsmith. To make it again:
//   eccsmith gen gf --field 2^8 --poly 0x11d --constant 0x53 --name gf2_8_11d --target lut6 \
//     --stages 0 --effort 2 -o DIR
//
// Module gf2_8_11d_sqr
// Arithmetic in GF(2^8) modulo 0x11d.
// y_o is the square of a_i.

`default_nettype none

module gf2_8_11d_sqr (
  input  wire [7:0] a_i,
  output wire [7:0] y_o
);

  // The logic of y_o.
  wire y_6;
  gf2_8_11d_lut u_y_6 (.y_o(y_6), .f_i(a_i[3] ^ a_i[5] ^ a_i[6]));
  wire y_2;
  gf2_8_11d_lut u_y_2 (.y_o(y_2), .f_i(a_i[1] ^ a_i[4] ^ a_i[5] ^ a_i[6]));
  wire y_0;
  gf2_8_11d_lut u_y_0 (.y_o(y_0), .f_i(a_i[0] ^ a_i[4] ^ a_i[6] ^ a_i[7]));
  wire y_4;
  gf2_8_11d_lut u_y_4 (.y_o(y_4), .f_i(a_i[2] ^ a_i[4] ^ a_i[5] ^ a_i[7]));
  wire y_3_in;
  gf2_8_11d_lut u_y_3_in (.y_o(y_3_in), .f_i(a_i[4]));
  wire y_3;
  gf2_8_11d_lut u_y_3 (.y_o(y_3), .f_i(y_3_in ^ a_i[6]));

  // The outputs.
  assign y_o[0] = y_0;
  assign y_o[1] = a_i[7];
  assign y_o[2] = y_2;
  assign y_o[3] = y_3;
  assign y_o[4] = y_4;
  assign y_o[5] = a_i[5];
  assign y_o[6] = y_6;
  assign y_o[7] = a_i[6];

endmodule

`default_nettype wire
