// Made by eccsmith. To make it again:
//   eccsmith gen lrc --field 2^3 --poly 0xb --r 2 --tn 2 --tk 1 --construction additive \
//     --lanes 1 --name lrc_gf2_3_r2_2_1_add --target lut6 --stages 0 --effort 2 -o DIR
//
// Module lrc_gf2_3_r2_2_1_add_enc
// Sequential-recovery LRC [8, 2] over GF(2^3) with locality 2, additive construction.
// Encodes data_i into the codeword code_o.

`default_nettype none

module lrc_gf2_3_r2_2_1_add_enc (
  input  wire [5:0] data_i,
  output wire [23:0] code_o
);

  // The check symbols, each a sum of data symbols.
  wire parity_17;
  lrc_gf2_3_r2_2_1_add_lut u_parity_17 (.y_o(parity_17), .f_i(data_i[0] ^ data_i[1] ^ data_i[2] ^
      data_i[3] ^ data_i[4]));
  wire parity_9_in;
  lrc_gf2_3_r2_2_1_add_lut u_parity_9_in (.y_o(parity_9_in), .f_i(data_i[1]));
  wire parity_9;
  lrc_gf2_3_r2_2_1_add_lut u_parity_9 (.y_o(parity_9), .f_i(parity_9_in ^ data_i[3] ^ data_i[4]));
  wire parity_5_in;
  lrc_gf2_3_r2_2_1_add_lut u_parity_5_in (.y_o(parity_5_in), .f_i(data_i[1]));
  wire parity_5;
  lrc_gf2_3_r2_2_1_add_lut u_parity_5 (.y_o(parity_5), .f_i(parity_5_in ^ data_i[4] ^ data_i[5]));
  wire parity_12;
  lrc_gf2_3_r2_2_1_add_lut u_parity_12 (.y_o(parity_12), .f_i(data_i[0] ^ data_i[1] ^ data_i[2] ^
      data_i[4] ^ data_i[5]));
  wire parity_10_in;
  lrc_gf2_3_r2_2_1_add_lut u_parity_10_in (.y_o(parity_10_in), .f_i(data_i[1]));
  wire parity_10;
  lrc_gf2_3_r2_2_1_add_lut u_parity_10 (.y_o(parity_10), .f_i(parity_10_in ^ data_i[2] ^
      data_i[5]));
  wire parity_14;
  lrc_gf2_3_r2_2_1_add_lut u_parity_14 (.y_o(parity_14), .f_i(data_i[0] ^ data_i[1] ^ data_i[3] ^
      data_i[4] ^ data_i[5]));
  wire parity_2_in;
  lrc_gf2_3_r2_2_1_add_lut u_parity_2_in (.y_o(parity_2_in), .f_i(data_i[1]));
  wire parity_2;
  lrc_gf2_3_r2_2_1_add_lut u_parity_2 (.y_o(parity_2), .f_i(parity_2_in ^ data_i[2] ^ data_i[4]));
  wire parity_1;
  lrc_gf2_3_r2_2_1_add_lut u_parity_1 (.y_o(parity_1), .f_i(data_i[0] ^ data_i[1] ^ data_i[2] ^
      data_i[3] ^ data_i[5]));
  wire parity_13_in;
  lrc_gf2_3_r2_2_1_add_lut u_parity_13_in (.y_o(parity_13_in), .f_i(data_i[0]));
  wire parity_13;
  lrc_gf2_3_r2_2_1_add_lut u_parity_13 (.y_o(parity_13), .f_i(parity_13_in ^ data_i[3] ^
      data_i[4]));
  wire parity_15;
  lrc_gf2_3_r2_2_1_add_lut u_parity_15 (.y_o(parity_15), .f_i(data_i[1] ^ data_i[2] ^ data_i[3] ^
      data_i[4] ^ data_i[5]));
  wire parity_4;
  lrc_gf2_3_r2_2_1_add_lut u_parity_4 (.y_o(parity_4), .f_i(data_i[0] ^ data_i[2] ^ data_i[3] ^
      data_i[4] ^ data_i[5]));
  wire parity_3_in;
  lrc_gf2_3_r2_2_1_add_lut u_parity_3_in (.y_o(parity_3_in), .f_i(data_i[2]));
  wire parity_3;
  lrc_gf2_3_r2_2_1_add_lut u_parity_3 (.y_o(parity_3), .f_i(parity_3_in ^ data_i[3] ^ data_i[5]));
  wire parity_11_in;
  lrc_gf2_3_r2_2_1_add_lut u_parity_11_in (.y_o(parity_11_in), .f_i(data_i[0]));
  wire parity_11;
  lrc_gf2_3_r2_2_1_add_lut u_parity_11 (.y_o(parity_11), .f_i(parity_11_in ^ data_i[2] ^
      data_i[3]));
  wire parity_0_in;
  lrc_gf2_3_r2_2_1_add_lut u_parity_0_in (.y_o(parity_0_in), .f_i(data_i[0]));
  wire parity_0;
  lrc_gf2_3_r2_2_1_add_lut u_parity_0 (.y_o(parity_0), .f_i(parity_0_in ^ data_i[2] ^ data_i[5]));
  wire parity_6_in;
  lrc_gf2_3_r2_2_1_add_lut u_parity_6_in (.y_o(parity_6_in), .f_i(data_i[0]));
  wire parity_6;
  lrc_gf2_3_r2_2_1_add_lut u_parity_6 (.y_o(parity_6), .f_i(parity_6_in ^ data_i[1] ^ data_i[4]));
  wire parity_16_in;
  lrc_gf2_3_r2_2_1_add_lut u_parity_16_in (.y_o(parity_16_in), .f_i(data_i[0]));
  wire parity_16;
  lrc_gf2_3_r2_2_1_add_lut u_parity_16 (.y_o(parity_16), .f_i(parity_16_in ^ data_i[1] ^
      data_i[3]));
  wire parity_7_in;
  lrc_gf2_3_r2_2_1_add_lut u_parity_7_in (.y_o(parity_7_in), .f_i(data_i[2]));
  wire parity_7;
  lrc_gf2_3_r2_2_1_add_lut u_parity_7 (.y_o(parity_7), .f_i(parity_7_in ^ data_i[4] ^ data_i[5]));
  wire parity_8_in;
  lrc_gf2_3_r2_2_1_add_lut u_parity_8_in (.y_o(parity_8_in), .f_i(data_i[0]));
  wire parity_8;
  lrc_gf2_3_r2_2_1_add_lut u_parity_8 (.y_o(parity_8), .f_i(parity_8_in ^ data_i[3] ^ data_i[5]));

  // The outputs.
  assign code_o[5:0] = data_i;
  assign code_o[6] = parity_0;
  assign code_o[7] = parity_1;
  assign code_o[8] = parity_2;
  assign code_o[9] = parity_3;
  assign code_o[10] = parity_4;
  assign code_o[11] = parity_5;
  assign code_o[12] = parity_6;
  assign code_o[13] = parity_7;
  assign code_o[14] = parity_8;
  assign code_o[15] = parity_9;
  assign code_o[16] = parity_10;
  assign code_o[17] = parity_11;
  assign code_o[18] = parity_12;
  assign code_o[19] = parity_13;
  assign code_o[20] = parity_14;
  assign code_o[21] = parity_15;
  assign code_o[22] = parity_16;
  assign code_o[23] = parity_17;

endmodule

`default_nettype wire
