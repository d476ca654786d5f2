// Made by eccsmith. To make it again:
//   eccsmith gen rs --k 4 --m 2 --matrix cauchy --lanes 1 --name rs_4_2 --target lut6 --stages 0 \
//     --effort 2 -o DIR
//
// Module rs_4_2_syn
// Reed-Solomon code, 4 data and 2 parity shards.
// Computes syndrome_o, which is zero exactly when code_i is a codeword.

`default_nettype none

module rs_4_2_syn (
  input  wire [47:0] code_i,
  output wire [15:0] syndrome_o
);

  // Each stored check symbol minus the one that the stored data give.
  wire syndrome_t0;
  rs_4_2_lut u_syndrome_t0 (.y_o(syndrome_t0), .f_i(code_i[3] ^ code_i[14] ^ code_i[24] ^
      code_i[33]));
  wire syndrome_t1;
  rs_4_2_lut u_syndrome_t1 (.y_o(syndrome_t1), .f_i(code_i[3] ^ code_i[5] ^ code_i[7] ^ code_i[12] ^
      code_i[27] ^ code_i[29]));
  wire syndrome_t2;
  rs_4_2_lut u_syndrome_t2 (.y_o(syndrome_t2), .f_i(code_i[9] ^ code_i[16] ^ code_i[17] ^ code_i[21]
      ^ code_i[29] ^ code_i[31]));
  wire syndrome_t3;
  rs_4_2_lut u_syndrome_t3 (.y_o(syndrome_t3), .f_i(code_i[0] ^ code_i[4] ^ code_i[29] ^
      code_i[31]));
  wire syndrome_t4;
  rs_4_2_lut u_syndrome_t4 (.y_o(syndrome_t4), .f_i(code_i[1] ^ code_i[10] ^ code_i[12] ^ code_i[17]
      ^ code_i[19] ^ code_i[28]));
  wire syndrome_t5;
  rs_4_2_lut u_syndrome_t5 (.y_o(syndrome_t5), .f_i(code_i[0] ^ code_i[8] ^ code_i[20] ^ code_i[22]
      ^ code_i[23] ^ code_i[26]));
  wire syndrome_t6;
  rs_4_2_lut u_syndrome_t6 (.y_o(syndrome_t6), .f_i(code_i[1] ^ code_i[15] ^ code_i[16] ^ code_i[22]
      ^ code_i[25] ^ code_i[27]));
  wire syndrome_t7;
  rs_4_2_lut u_syndrome_t7 (.y_o(syndrome_t7), .f_i(code_i[2] ^ code_i[3] ^ code_i[6] ^ code_i[7] ^
      code_i[9] ^ code_i[11]));
  wire syndrome_t8;
  rs_4_2_lut u_syndrome_t8 (.y_o(syndrome_t8), .f_i(code_i[6] ^ code_i[18] ^ code_i[19] ^ code_i[25]
      ^ code_i[26] ^ code_i[28]));
  wire syndrome_t9;
  rs_4_2_lut u_syndrome_t9 (.y_o(syndrome_t9), .f_i(code_i[2] ^ code_i[9] ^ code_i[21] ^ code_i[22]
      ^ code_i[27]));
  wire syndrome_t10;
  rs_4_2_lut u_syndrome_t10 (.y_o(syndrome_t10), .f_i(code_i[0] ^ code_i[5] ^ code_i[14] ^
      code_i[18] ^ code_i[27] ^ code_i[30]));
  wire syndrome_t11;
  rs_4_2_lut u_syndrome_t11 (.y_o(syndrome_t11), .f_i(code_i[5] ^ code_i[21] ^ code_i[24] ^
      code_i[28] ^ code_i[29]));
  wire syndrome_t12;
  rs_4_2_lut u_syndrome_t12 (.y_o(syndrome_t12), .f_i(code_i[8] ^ code_i[15] ^ code_i[29] ^
      code_i[45]));
  wire syndrome_t13;
  rs_4_2_lut u_syndrome_t13 (.y_o(syndrome_t13), .f_i(code_i[6] ^ code_i[8] ^ code_i[11] ^
      code_i[13] ^ code_i[15] ^ code_i[26]));
  wire syndrome_t14;
  rs_4_2_lut u_syndrome_t14 (.y_o(syndrome_t14), .f_i(code_i[1] ^ code_i[3] ^ code_i[16] ^
      code_i[23] ^ code_i[27] ^ code_i[28]));
  wire syndrome_7;
  rs_4_2_lut u_syndrome_7 (.y_o(syndrome_7), .f_i(code_i[39] ^ syndrome_t4 ^ syndrome_t5 ^
      syndrome_t10 ^ syndrome_t11));
  wire syndrome_t15;
  rs_4_2_lut u_syndrome_t15 (.y_o(syndrome_t15), .f_i(code_i[0] ^ code_i[20] ^ code_i[23] ^
      code_i[30] ^ code_i[31] ^ code_i[32]));
  wire syndrome_t16;
  rs_4_2_lut u_syndrome_t16 (.y_o(syndrome_t16), .f_i(code_i[7] ^ code_i[14] ^ code_i[19] ^
      code_i[27] ^ code_i[30] ^ code_i[36]));
  wire syndrome_t17;
  rs_4_2_lut u_syndrome_t17 (.y_o(syndrome_t17), .f_i(code_i[7] ^ code_i[8] ^ code_i[18] ^
      code_i[20] ^ code_i[24] ^ code_i[30]));
  wire syndrome_t18;
  rs_4_2_lut u_syndrome_t18 (.y_o(syndrome_t18), .f_i(code_i[5] ^ code_i[8] ^ code_i[13] ^
      code_i[18] ^ code_i[19] ^ code_i[23]));
  wire syndrome_t19;
  rs_4_2_lut u_syndrome_t19 (.y_o(syndrome_t19), .f_i(code_i[5] ^ code_i[9] ^ code_i[25] ^
      code_i[26] ^ code_i[46]));
  wire syndrome_2;
  rs_4_2_lut u_syndrome_2 (.y_o(syndrome_2), .f_i(code_i[8] ^ code_i[12] ^ code_i[18] ^ code_i[34] ^
      syndrome_t3 ^ syndrome_t4));
  wire syndrome_5;
  rs_4_2_lut u_syndrome_5 (.y_o(syndrome_5), .f_i(code_i[14] ^ code_i[21] ^ code_i[37] ^ syndrome_t4
      ^ syndrome_t6 ^ syndrome_t17));
  wire syndrome_10;
  rs_4_2_lut u_syndrome_10 (.y_o(syndrome_10), .f_i(code_i[12] ^ code_i[25] ^ code_i[42] ^
      syndrome_t5 ^ syndrome_t9));
  wire syndrome_13;
  rs_4_2_lut u_syndrome_13 (.y_o(syndrome_13), .f_i(syndrome_t2 ^ syndrome_t3 ^ syndrome_t8 ^
      syndrome_t9 ^ syndrome_t12 ^ syndrome_t17));
  wire syndrome_9;
  rs_4_2_lut u_syndrome_9 (.y_o(syndrome_9), .f_i(code_i[21] ^ code_i[41] ^ syndrome_t3 ^
      syndrome_t7 ^ syndrome_t14 ^ syndrome_t17));
  wire syndrome_14;
  rs_4_2_lut u_syndrome_14 (.y_o(syndrome_14), .f_i(syndrome_t2 ^ syndrome_t14 ^ syndrome_t17 ^
      syndrome_t19));
  wire syndrome_15;
  rs_4_2_lut u_syndrome_15 (.y_o(syndrome_15), .f_i(code_i[16] ^ code_i[30] ^ code_i[47] ^
      syndrome_t3 ^ syndrome_t8 ^ syndrome_t9));
  wire syndrome_11;
  rs_4_2_lut u_syndrome_11 (.y_o(syndrome_11), .f_i(code_i[43] ^ syndrome_t2 ^ syndrome_t17 ^
      syndrome_t18));
  wire syndrome_8;
  rs_4_2_lut u_syndrome_8 (.y_o(syndrome_8), .f_i(code_i[30] ^ code_i[31] ^ code_i[40] ^ syndrome_t1
      ^ syndrome_t4 ^ syndrome_t5));
  wire syndrome_12;
  rs_4_2_lut u_syndrome_12 (.y_o(syndrome_12), .f_i(code_i[7] ^ code_i[14] ^ code_i[44] ^
      syndrome_t8 ^ syndrome_t11 ^ syndrome_t14));
  wire syndrome_3;
  rs_4_2_lut u_syndrome_3 (.y_o(syndrome_3), .f_i(code_i[13] ^ code_i[23] ^ code_i[31] ^ code_i[35]
      ^ syndrome_t6 ^ syndrome_t11));
  wire syndrome_1;
  rs_4_2_lut u_syndrome_1 (.y_o(syndrome_1), .f_i(syndrome_t0 ^ syndrome_t2 ^ syndrome_t4 ^
      syndrome_t5));
  wire syndrome_6;
  rs_4_2_lut u_syndrome_6 (.y_o(syndrome_6), .f_i(code_i[38] ^ syndrome_t2 ^ syndrome_t5 ^
      syndrome_t8 ^ syndrome_t13));
  wire syndrome_4;
  rs_4_2_lut u_syndrome_4 (.y_o(syndrome_4), .f_i(syndrome_t2 ^ syndrome_t13 ^ syndrome_t16 ^
      syndrome_t17));
  wire syndrome_0;
  rs_4_2_lut u_syndrome_0 (.y_o(syndrome_0), .f_i(syndrome_t8 ^ syndrome_t9 ^ syndrome_t13 ^
      syndrome_t15));

  // The outputs.
  assign syndrome_o[0] = syndrome_0;
  assign syndrome_o[1] = syndrome_1;
  assign syndrome_o[2] = syndrome_2;
  assign syndrome_o[3] = syndrome_3;
  assign syndrome_o[4] = syndrome_4;
  assign syndrome_o[5] = syndrome_5;
  assign syndrome_o[6] = syndrome_6;
  assign syndrome_o[7] = syndrome_7;
  assign syndrome_o[8] = syndrome_8;
  assign syndrome_o[9] = syndrome_9;
  assign syndrome_o[10] = syndrome_10;
  assign syndrome_o[11] = syndrome_11;
  assign syndrome_o[12] = syndrome_12;
  assign syndrome_o[13] = syndrome_13;
  assign syndrome_o[14] = syndrome_14;
  assign syndrome_o[15] = syndrome_15;

endmodule

`default_nettype wire
