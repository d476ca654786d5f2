// Made by eccsmith. To make it again:
//   eccsmith gen gf --field 2^8 --poly 0x11d --constant 0x53 --name gf2_8_11d --target lut6 \
//     --stages 0 --effort 2 -o DIR
//
// Module gf2_8_11d_mul
// Arithmetic in GF(2^8) modulo 0x11d.
// y_o is a_i times b_i.

`default_nettype none

module gf2_8_11d_mul (
  input  wire [7:0] a_i,
  input  wire [7:0] b_i,
  output wire [7:0] y_o
);

  // The logic of y_o.
  wire y_t0;
  gf2_8_11d_lut u_y_t0 (.y_o(y_t0), .f_i((a_i[4] & b_i[4]) ^ (a_i[5] & b_i[3]) ^ (a_i[6] &
      b_i[2])));
  wire y_t1;
  gf2_8_11d_lut u_y_t1 (.y_o(y_t1), .f_i((a_i[3] & b_i[7]) ^ (a_i[4] & b_i[6]) ^ (a_i[5] &
      b_i[5])));
  wire y_t2;
  gf2_8_11d_lut u_y_t2 (.y_o(y_t2), .f_i((a_i[4] & b_i[7]) ^ (a_i[5] & b_i[6]) ^ (a_i[6] &
      b_i[5])));
  wire y_t3_in;
  gf2_8_11d_lut u_y_t3_in (.y_o(y_t3_in), .f_i(a_i[6]));
  wire y_t3;
  gf2_8_11d_lut u_y_t3 (.y_o(y_t3), .f_i((y_t3_in & b_i[7]) ^ (a_i[7] & b_i[6])));
  wire y_t4;
  gf2_8_11d_lut u_y_t4 (.y_o(y_t4), .f_i((a_i[0] & b_i[5]) ^ (a_i[1] & b_i[4]) ^ (a_i[2] &
      b_i[3])));
  wire y_t5;
  gf2_8_11d_lut u_y_t5 (.y_o(y_t5), .f_i((a_i[0] & b_i[7]) ^ (a_i[1] & b_i[6]) ^ (a_i[2] &
      b_i[5])));
  wire y_t6;
  gf2_8_11d_lut u_y_t6 (.y_o(y_t6), .f_i((a_i[0] & b_i[4]) ^ (a_i[1] & b_i[3]) ^ (a_i[2] &
      b_i[2])));
  wire y_t7;
  gf2_8_11d_lut u_y_t7 (.y_o(y_t7), .f_i((a_i[5] & b_i[4]) ^ (a_i[6] & b_i[3]) ^ (a_i[7] &
      b_i[2])));
  wire y_t8;
  gf2_8_11d_lut u_y_t8 (.y_o(y_t8), .f_i((a_i[3] & b_i[4]) ^ (a_i[4] & b_i[3]) ^ (a_i[5] &
      b_i[2])));
  wire y_t9;
  gf2_8_11d_lut u_y_t9 (.y_o(y_t9), .f_i((a_i[1] & b_i[7]) ^ (a_i[2] & b_i[6]) ^ (a_i[3] &
      b_i[5])));
  wire y_t10;
  gf2_8_11d_lut u_y_t10 (.y_o(y_t10), .f_i((a_i[2] & b_i[7]) ^ (a_i[3] & b_i[6]) ^ (a_i[4] &
      b_i[5])));
  wire y_t11;
  gf2_8_11d_lut u_y_t11 (.y_o(y_t11), .f_i((a_i[5] & b_i[7]) ^ (a_i[6] & b_i[6]) ^ (a_i[7] &
      b_i[5])));
  wire y_t12;
  gf2_8_11d_lut u_y_t12 (.y_o(y_t12), .f_i((a_i[0] & b_i[6]) ^ (a_i[1] & b_i[5]) ^ (a_i[2] &
      b_i[4])));
  wire y_t13;
  gf2_8_11d_lut u_y_t13 (.y_o(y_t13), .f_i((a_i[6] & b_i[1]) ^ (a_i[7] & b_i[0]) ^ y_t3 ^ y_t5));
  wire y_t14;
  gf2_8_11d_lut u_y_t14 (.y_o(y_t14), .f_i((a_i[3] & b_i[2]) ^ (a_i[4] & b_i[1]) ^ (a_i[5] &
      b_i[0])));
  wire y_t15;
  gf2_8_11d_lut u_y_t15 (.y_o(y_t15), .f_i((a_i[0] & b_i[3]) ^ (a_i[1] & b_i[2]) ^ (a_i[2] &
      b_i[1])));
  wire y_t16;
  gf2_8_11d_lut u_y_t16 (.y_o(y_t16), .f_i((a_i[3] & b_i[3]) ^ (a_i[4] & b_i[2]) ^ (a_i[5] &
      b_i[1])));
  wire y_t17;
  gf2_8_11d_lut u_y_t17 (.y_o(y_t17), .f_i((a_i[6] & b_i[4]) ^ (a_i[7] & b_i[3]) ^ y_t1));
  wire y_t18;
  gf2_8_11d_lut u_y_t18 (.y_o(y_t18), .f_i((a_i[0] & b_i[2]) ^ (a_i[1] & b_i[1]) ^ (a_i[2] &
      b_i[0])));
  wire y_t19;
  gf2_8_11d_lut u_y_t19 (.y_o(y_t19), .f_i((a_i[7] & b_i[4]) ^ y_t2 ^ y_t4 ^ y_t7 ^ y_t10));
  wire y_t20;
  gf2_8_11d_lut u_y_t20 (.y_o(y_t20), .f_i((a_i[3] & b_i[1]) ^ (a_i[4] & b_i[0]) ^ y_t3 ^ y_t6));
  wire y_t21;
  gf2_8_11d_lut u_y_t21 (.y_o(y_t21), .f_i(((b_i[7] & (a_i[6] ^ (a_i[7] & ~b_i[6]))) | (~b_i[7] &
      a_i[7] & b_i[6])) ^ y_t7 ^ y_t10));
  wire y_t22_in;
  gf2_8_11d_lut u_y_t22_in (.y_o(y_t22_in), .f_i(y_t7));
  wire y_t22;
  gf2_8_11d_lut u_y_t22 (.y_o(y_t22), .f_i(y_t22_in ^ y_t10));
  wire y_t23;
  gf2_8_11d_lut u_y_t23 (.y_o(y_t23), .f_i((a_i[7] & b_i[1]) ^ y_t0 ^ y_t9));
  wire y_0;
  gf2_8_11d_lut u_y_0 (.y_o(y_0), .f_i((a_i[0] & b_i[0]) ^ y_t11 ^ y_t21 ^ y_t22 ^ y_t23));
  wire y_t24;
  gf2_8_11d_lut u_y_t24 (.y_o(y_t24), .f_i((a_i[7] & b_i[4]) ^ y_t2 ^ y_t11));
  wire y_2;
  gf2_8_11d_lut u_y_2 (.y_o(y_2), .f_i(y_t3 ^ y_t11 ^ y_t17 ^ y_t18 ^ y_t23));
  wire y_3;
  gf2_8_11d_lut u_y_3 (.y_o(y_3), .f_i((a_i[3] & b_i[0]) ^ y_t15 ^ y_t22 ^ y_t23 ^ y_t24));
  wire y_7;
  gf2_8_11d_lut u_y_7 (.y_o(y_7), .f_i(y_t8 ^ y_t13 ^ y_t24));
  wire y_4;
  gf2_8_11d_lut u_y_4 (.y_o(y_4), .f_i(y_t17 ^ y_t20 ^ y_t21 ^ y_t23));
  wire y_1;
  gf2_8_11d_lut u_y_1 (.y_o(y_1), .f_i((a_i[0] & b_i[1]) ^ (a_i[1] & b_i[0]) ^ y_t21));
  wire y_6;
  gf2_8_11d_lut u_y_6 (.y_o(y_6), .f_i((a_i[6] & b_i[0]) ^ y_t12 ^ y_t16 ^ y_t17 ^ y_t24));
  wire y_5;
  gf2_8_11d_lut u_y_5 (.y_o(y_5), .f_i(y_t14 ^ y_t17 ^ y_t19));

  // The outputs.
  assign y_o[0] = y_0;
  assign y_o[1] = y_1;
  assign y_o[2] = y_2;
  assign y_o[3] = y_3;
  assign y_o[4] = y_4;
  assign y_o[5] = y_5;
  assign y_o[6] = y_6;
  assign y_o[7] = y_7;

endmodule

`default_nettype wire
