// Made by eccsmith. To make it again:
//   eccsmith gen chipkill --data-bits 32 --symbol 4 --name chipkill_44_32_x4 --target lut6 \
//     --stages 0 --effort 2 -o DIR
//
// Module chipkill_44_32_x4_syn
// Chipkill code, 32 data bits in 44 on 4-bit chips.
// Computes syndrome_o, which is zero exactly when code_i is a codeword.

`default_nettype none

module chipkill_44_32_x4_syn (
  input  wire [43:0] code_i,
  output wire [11:0] syndrome_o
);

  // A bit for each row of the parity-check matrix.
  wire syndrome_t0;
  chipkill_44_32_x4_lut u_syndrome_t0 (.y_o(syndrome_t0), .f_i(code_i[8] ^ code_i[14] ^ code_i[16] ^
      code_i[18] ^ code_i[20] ^ code_i[27]));
  wire syndrome_t1;
  chipkill_44_32_x4_lut u_syndrome_t1 (.y_o(syndrome_t1), .f_i(code_i[7] ^ code_i[15] ^ code_i[19] ^
      code_i[21] ^ code_i[28]));
  wire syndrome_t2;
  chipkill_44_32_x4_lut u_syndrome_t2 (.y_o(syndrome_t2), .f_i(code_i[13] ^ code_i[17] ^ code_i[22]
      ^ code_i[28] ^ code_i[29] ^ code_i[43]));
  wire syndrome_t3;
  chipkill_44_32_x4_lut u_syndrome_t3 (.y_o(syndrome_t3), .f_i(code_i[5] ^ code_i[13] ^ code_i[22] ^
      code_i[23] ^ code_i[29] ^ code_i[30]));
  wire syndrome_t4;
  chipkill_44_32_x4_lut u_syndrome_t4 (.y_o(syndrome_t4), .f_i(code_i[1] ^ code_i[4] ^ code_i[10] ^
      code_i[14] ^ code_i[25] ^ code_i[28]));
  wire syndrome_t5;
  chipkill_44_32_x4_lut u_syndrome_t5 (.y_o(syndrome_t5), .f_i(code_i[2] ^ code_i[10] ^ code_i[22] ^
      code_i[25] ^ code_i[30] ^ code_i[38]));
  wire syndrome_t6;
  chipkill_44_32_x4_lut u_syndrome_t6 (.y_o(syndrome_t6), .f_i(code_i[6] ^ code_i[8] ^ code_i[16] ^
      code_i[23] ^ code_i[31]));
  wire syndrome_t7;
  chipkill_44_32_x4_lut u_syndrome_t7 (.y_o(syndrome_t7), .f_i(code_i[3] ^ code_i[24] ^
      code_i[31]));
  wire syndrome_t8;
  chipkill_44_32_x4_lut u_syndrome_t8 (.y_o(syndrome_t8), .f_i(code_i[4] ^ code_i[12] ^ code_i[14] ^
      code_i[18] ^ code_i[24] ^ code_i[25]));
  wire syndrome_t9;
  chipkill_44_32_x4_lut u_syndrome_t9 (.y_o(syndrome_t9), .f_i(code_i[2] ^ code_i[12] ^ code_i[15] ^
      code_i[16] ^ code_i[30]));
  wire syndrome_t10;
  chipkill_44_32_x4_lut u_syndrome_t10 (.y_o(syndrome_t10), .f_i(code_i[9] ^ code_i[17] ^ code_i[24]
      ^ code_i[27]));
  wire syndrome_t11;
  chipkill_44_32_x4_lut u_syndrome_t11 (.y_o(syndrome_t11), .f_i(code_i[1] ^ code_i[11] ^ code_i[15]
      ^ code_i[16] ^ code_i[18] ^ code_i[19]));
  wire syndrome_11;
  chipkill_44_32_x4_lut u_syndrome_11 (.y_o(syndrome_11), .f_i(code_i[4] ^ code_i[10] ^ code_i[12] ^
      syndrome_t2 ^ syndrome_t7));
  wire syndrome_9;
  chipkill_44_32_x4_lut u_syndrome_9 (.y_o(syndrome_9), .f_i(code_i[20] ^ code_i[26] ^ code_i[29] ^
      code_i[41] ^ syndrome_t6 ^ syndrome_t11));
  wire syndrome_1;
  chipkill_44_32_x4_lut u_syndrome_1 (.y_o(syndrome_1), .f_i(code_i[29] ^ code_i[33] ^ syndrome_t1 ^
      syndrome_t4));
  wire syndrome_10;
  chipkill_44_32_x4_lut u_syndrome_10 (.y_o(syndrome_10), .f_i(code_i[9] ^ code_i[27] ^ code_i[42] ^
      syndrome_t1 ^ syndrome_t9));
  wire syndrome_5;
  chipkill_44_32_x4_lut u_syndrome_5 (.y_o(syndrome_5), .f_i(code_i[1] ^ code_i[21] ^ code_i[26] ^
      code_i[37] ^ syndrome_t3 ^ syndrome_t10));
  wire syndrome_8;
  chipkill_44_32_x4_lut u_syndrome_8 (.y_o(syndrome_8), .f_i(code_i[0] ^ code_i[11] ^ code_i[22] ^
      code_i[40] ^ syndrome_t3 ^ syndrome_t8));
  wire syndrome_7;
  chipkill_44_32_x4_lut u_syndrome_7 (.y_o(syndrome_7), .f_i(code_i[11] ^ code_i[23] ^ code_i[26] ^
      code_i[39] ^ syndrome_t1 ^ syndrome_t7));
  wire syndrome_0;
  chipkill_44_32_x4_lut u_syndrome_0 (.y_o(syndrome_0), .f_i(code_i[0] ^ code_i[7] ^ code_i[28] ^
      code_i[32] ^ syndrome_t0 ^ syndrome_t10));
  wire syndrome_2;
  chipkill_44_32_x4_lut u_syndrome_2 (.y_o(syndrome_2), .f_i(code_i[5] ^ code_i[11] ^ code_i[22] ^
      code_i[26] ^ code_i[34] ^ syndrome_t9));
  wire syndrome_3;
  chipkill_44_32_x4_lut u_syndrome_3 (.y_o(syndrome_3), .f_i(code_i[3] ^ code_i[13] ^ code_i[17] ^
      code_i[27] ^ code_i[35] ^ syndrome_t6));
  wire syndrome_6;
  chipkill_44_32_x4_lut u_syndrome_6 (.y_o(syndrome_6), .f_i(syndrome_t0 ^ syndrome_t5 ^
      syndrome_t6));
  wire syndrome_4;
  chipkill_44_32_x4_lut u_syndrome_4 (.y_o(syndrome_4), .f_i(code_i[0] ^ code_i[22] ^ code_i[29] ^
      code_i[36] ^ syndrome_t0 ^ syndrome_t8));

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

endmodule

`default_nettype wire
