// Made by eccsmith. To make it again:
//   eccsmith gen rs --k 4 --m 2 --matrix cauchy --lanes 1 --name rs_4_2 --target lut6 --stages 0 \
//     --effort 2 -o DIR
//
// Module rs_4_2_enc
// Reed-Solomon code, 4 data and 2 parity shards.
// Encodes data_i into the codeword code_o.

`default_nettype none

module rs_4_2_enc (
  input  wire [31:0] data_i,
  output wire [47:0] code_o
);

  // The check symbols, each a sum of data symbols.
  wire parity_t0;
  rs_4_2_lut u_parity_t0 (.y_o(parity_t0), .f_i(data_i[1] ^ data_i[13] ^ data_i[15] ^ data_i[22] ^
      data_i[24]));
  wire parity_t1;
  rs_4_2_lut u_parity_t1 (.y_o(parity_t1), .f_i(data_i[1] ^ data_i[4] ^ data_i[8] ^ data_i[18] ^
      data_i[19]));
  wire parity_t2;
  rs_4_2_lut u_parity_t2 (.y_o(parity_t2), .f_i(data_i[0] ^ data_i[2] ^ data_i[9] ^ data_i[21] ^
      data_i[25] ^ data_i[26]));
  wire parity_t3;
  rs_4_2_lut u_parity_t3 (.y_o(parity_t3), .f_i(data_i[16] ^ data_i[21] ^ data_i[23] ^ data_i[28] ^
      data_i[29] ^ data_i[31]));
  wire parity_t4;
  rs_4_2_lut u_parity_t4 (.y_o(parity_t4), .f_i(data_i[10] ^ data_i[17] ^ data_i[29]));
  wire parity_t5;
  rs_4_2_lut u_parity_t5 (.y_o(parity_t5), .f_i(data_i[7] ^ data_i[9] ^ data_i[17] ^ data_i[20] ^
      data_i[24]));
  wire parity_t6;
  rs_4_2_lut u_parity_t6 (.y_o(parity_t6), .f_i(data_i[6] ^ data_i[8] ^ data_i[14] ^ data_i[18] ^
      data_i[19] ^ data_i[20]));
  wire parity_t7;
  rs_4_2_lut u_parity_t7 (.y_o(parity_t7), .f_i(data_i[1] ^ data_i[8] ^ data_i[20] ^ data_i[24] ^
      data_i[26]));
  wire parity_t8;
  rs_4_2_lut u_parity_t8 (.y_o(parity_t8), .f_i(data_i[5] ^ data_i[13] ^ data_i[19] ^ data_i[28] ^
      data_i[30]));
  wire parity_t9;
  rs_4_2_lut u_parity_t9 (.y_o(parity_t9), .f_i(data_i[18] ^ data_i[19] ^ data_i[22] ^ data_i[23] ^
      data_i[27] ^ data_i[30]));
  wire parity_2;
  rs_4_2_lut u_parity_2 (.y_o(parity_2), .f_i(data_i[0] ^ data_i[28] ^ data_i[31] ^ parity_t1 ^
      parity_t4));
  wire parity_11;
  rs_4_2_lut u_parity_11 (.y_o(parity_11), .f_i(parity_t3 ^ parity_t5 ^ parity_t8));
  wire parity_t10;
  rs_4_2_lut u_parity_t10 (.y_o(parity_t10), .f_i(data_i[0] ^ data_i[9] ^ data_i[17] ^ data_i[19] ^
      parity_t3 ^ parity_t9));
  wire parity_7;
  rs_4_2_lut u_parity_7 (.y_o(parity_7), .f_i(data_i[12] ^ data_i[14] ^ data_i[21] ^ parity_t4 ^
      parity_t7 ^ parity_t9));
  wire parity_t11;
  rs_4_2_lut u_parity_t11 (.y_o(parity_t11), .f_i(data_i[1] ^ data_i[7] ^ data_i[15] ^ data_i[21] ^
      data_i[25] ^ data_i[26]));
  wire parity_5;
  rs_4_2_lut u_parity_5 (.y_o(parity_5), .f_i(data_i[31] ^ parity_t3 ^ parity_7 ^ parity_t11));
  wire parity_t12;
  rs_4_2_lut u_parity_t12 (.y_o(parity_t12), .f_i(data_i[3] ^ data_i[5] ^ data_i[7] ^ data_i[18] ^
      parity_t3 ^ parity_t7));
  wire parity_3;
  rs_4_2_lut u_parity_3 (.y_o(parity_3), .f_i(data_i[5] ^ data_i[25] ^ data_i[27] ^ parity_t0 ^
      parity_t3));
  wire parity_8;
  rs_4_2_lut u_parity_8 (.y_o(parity_8), .f_i(data_i[24] ^ parity_t1 ^ parity_t3 ^ parity_t9 ^
      parity_2 ^ parity_t12));
  wire parity_15;
  rs_4_2_lut u_parity_15 (.y_o(parity_15), .f_i(data_i[4] ^ data_i[6] ^ data_i[21] ^ parity_t2 ^
      parity_t3 ^ parity_t9));
  wire parity_12;
  rs_4_2_lut u_parity_12 (.y_o(parity_12), .f_i(data_i[18] ^ data_i[25] ^ data_i[27] ^ data_i[31] ^
      parity_t6 ^ parity_t12));
  wire parity_1;
  rs_4_2_lut u_parity_1 (.y_o(parity_1), .f_i(data_i[3] ^ data_i[21] ^ data_i[22] ^ data_i[29] ^
      parity_t10 ^ parity_7));
  wire parity_13;
  rs_4_2_lut u_parity_13 (.y_o(parity_13), .f_i(data_i[15] ^ data_i[18] ^ data_i[21] ^ data_i[31] ^
      parity_t5 ^ parity_15));
  wire parity_t13;
  rs_4_2_lut u_parity_t13 (.y_o(parity_t13), .f_i(data_i[11] ^ data_i[18] ^ parity_t0 ^ parity_t7 ^
      parity_t9));
  wire parity_10;
  rs_4_2_lut u_parity_10 (.y_o(parity_10), .f_i(data_i[8] ^ data_i[12] ^ data_i[20] ^ data_i[23] ^
      data_i[27] ^ parity_t2));
  wire parity_6;
  rs_4_2_lut u_parity_6 (.y_o(parity_6), .f_i(data_i[8] ^ data_i[25] ^ parity_t10 ^ parity_t13));
  wire parity_14;
  rs_4_2_lut u_parity_14 (.y_o(parity_14), .f_i(data_i[16] ^ data_i[17] ^ data_i[25] ^ data_i[27] ^
      data_i[30] ^ parity_t12));
  wire parity_9;
  rs_4_2_lut u_parity_9 (.y_o(parity_9), .f_i(data_i[5] ^ data_i[30] ^ parity_t3 ^ parity_3 ^
      parity_15 ^ parity_t13));
  wire parity_4;
  rs_4_2_lut u_parity_4 (.y_o(parity_4), .f_i(data_i[5] ^ data_i[7] ^ data_i[13] ^ parity_t6 ^
      parity_11 ^ parity_t13));
  wire parity_0;
  rs_4_2_lut u_parity_0 (.y_o(parity_0), .f_i(data_i[18] ^ data_i[22] ^ data_i[28] ^ data_i[31] ^
      parity_t2 ^ parity_t13));

  // The outputs.
  assign code_o[31:0] = data_i;
  assign code_o[32] = parity_0;
  assign code_o[33] = parity_1;
  assign code_o[34] = parity_2;
  assign code_o[35] = parity_3;
  assign code_o[36] = parity_4;
  assign code_o[37] = parity_5;
  assign code_o[38] = parity_6;
  assign code_o[39] = parity_7;
  assign code_o[40] = parity_8;
  assign code_o[41] = parity_9;
  assign code_o[42] = parity_10;
  assign code_o[43] = parity_11;
  assign code_o[44] = parity_12;
  assign code_o[45] = parity_13;
  assign code_o[46] = parity_14;
  assign code_o[47] = parity_15;

endmodule

`default_nettype wire
