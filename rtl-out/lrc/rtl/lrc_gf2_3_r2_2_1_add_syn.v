// Made by eccsmith. To make it again:
//   eccsmith gen lrc --field 2^3 --poly 0xb --r 2 --tn 2 --tk 1 --construction additive \
//     --lanes 1 --name lrc_gf2_3_r2_2_1_add --target lut6 --stages 0 --effort 2 -o DIR
//
// Module lrc_gf2_3_r2_2_1_add_syn
// Sequential-recovery LRC [8, 2] over GF(2^3) with locality 2, additive construction.
// Computes syndrome_o, which is zero exactly when code_i is a codeword.

`default_nettype none

module lrc_gf2_3_r2_2_1_add_syn (
  input  wire [23:0] code_i,
  output wire [17:0] syndrome_o
);

  // Each stored check symbol minus what it should be.
  wire syndrome_4;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_4 (.y_o(syndrome_4), .f_i(code_i[0] ^ code_i[2] ^ code_i[3] ^
      code_i[4] ^ code_i[5] ^ code_i[10]));
  wire syndrome_1;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_1 (.y_o(syndrome_1), .f_i(code_i[0] ^ code_i[1] ^ code_i[2] ^
      code_i[3] ^ code_i[5] ^ code_i[7]));
  wire syndrome_16;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_16 (.y_o(syndrome_16), .f_i(code_i[12] ^ code_i[14] ^
      code_i[15] ^ code_i[16] ^ code_i[17] ^ code_i[22]));
  wire syndrome_9;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_9 (.y_o(syndrome_9), .f_i(code_i[1] ^ code_i[3] ^ code_i[4] ^
      code_i[15]));
  wire syndrome_14;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_14 (.y_o(syndrome_14), .f_i(code_i[13] ^ code_i[14] ^
      code_i[16] ^ code_i[20]));
  wire syndrome_8;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_8 (.y_o(syndrome_8), .f_i(code_i[0] ^ code_i[3] ^ code_i[5] ^
      code_i[14]));
  wire syndrome_6;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_6 (.y_o(syndrome_6), .f_i(code_i[0] ^ code_i[1] ^ code_i[4] ^
      code_i[12]));
  wire syndrome_12;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_12 (.y_o(syndrome_12), .f_i(code_i[12] ^ code_i[14] ^
      code_i[17] ^ code_i[18]));
  wire syndrome_3;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_3 (.y_o(syndrome_3), .f_i(code_i[2] ^ code_i[3] ^ code_i[5] ^
      code_i[9]));
  wire syndrome_7;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_7 (.y_o(syndrome_7), .f_i(code_i[2] ^ code_i[4] ^ code_i[5] ^
      code_i[13]));
  wire syndrome_15;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_15 (.y_o(syndrome_15), .f_i(code_i[14] ^ code_i[15] ^
      code_i[17] ^ code_i[21]));
  wire syndrome_13;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_13 (.y_o(syndrome_13), .f_i(code_i[12] ^ code_i[13] ^
      code_i[14] ^ code_i[15] ^ code_i[17] ^ code_i[19]));
  wire syndrome_5;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_5 (.y_o(syndrome_5), .f_i(code_i[1] ^ code_i[4] ^ code_i[5] ^
      code_i[11]));
  wire syndrome_11;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_11 (.y_o(syndrome_11), .f_i(code_i[0] ^ code_i[2] ^ code_i[3]
      ^ code_i[17]));
  wire syndrome_0;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_0 (.y_o(syndrome_0), .f_i(code_i[0] ^ code_i[2] ^ code_i[5] ^
      code_i[6]));
  wire syndrome_2;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_2 (.y_o(syndrome_2), .f_i(code_i[1] ^ code_i[2] ^ code_i[4] ^
      code_i[8]));
  wire syndrome_17;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_17 (.y_o(syndrome_17), .f_i(code_i[13] ^ code_i[16] ^
      code_i[17] ^ code_i[23]));
  wire syndrome_10;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_10 (.y_o(syndrome_10), .f_i(code_i[1] ^ code_i[2] ^ code_i[5]
      ^ code_i[16]));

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
  assign syndrome_o[16] = syndrome_16;
  assign syndrome_o[17] = syndrome_17;

endmodule

`default_nettype wire
