// Made by eccsmith. To make it again:
//   eccsmith gen secded --data-bits 32 --name secded_39_32 --target lut6 --stages 1 --stream \
//     --effort 2 -o DIR
//
// Module secded_39_32_syn
// SEC-DED code, 32 data bits in 39.
// Computes syndrome_o, which is zero exactly when code_i is a codeword.
// The result appears after 1 rising edges of clk_i with en_i high.

`default_nettype none

module secded_39_32_syn (
  input  wire clk_i,
  input  wire en_i,
  input  wire [38:0] code_i,
  output wire [6:0] syndrome_o
);

  // A bit for each row of the parity-check matrix.
  wire syndrome_t0;
  secded_39_32_lut u_syndrome_t0 (.y_o(syndrome_t0), .f_i(code_i[4] ^ code_i[5] ^ code_i[7] ^
      code_i[8] ^ code_i[16] ^ code_i[17]));
  wire syndrome_t1;
  secded_39_32_lut u_syndrome_t1 (.y_o(syndrome_t1), .f_i(code_i[0] ^ code_i[1] ^ code_i[3] ^
      code_i[4] ^ code_i[9] ^ code_i[10]));
  wire syndrome_t2;
  secded_39_32_lut u_syndrome_t2 (.y_o(syndrome_t2), .f_i(code_i[3] ^ code_i[6] ^ code_i[15] ^
      code_i[20] ^ code_i[24]));
  wire syndrome_t3;
  secded_39_32_lut u_syndrome_t3 (.y_o(syndrome_t3), .f_i(code_i[2] ^ code_i[5] ^ code_i[11] ^
      code_i[22] ^ code_i[26]));
  wire syndrome_t4;
  secded_39_32_lut u_syndrome_t4 (.y_o(syndrome_t4), .f_i(code_i[4] ^ code_i[10] ^ code_i[16] ^
      code_i[18] ^ code_i[20] ^ code_i[21]));
  wire syndrome_t5;
  secded_39_32_lut u_syndrome_t5 (.y_o(syndrome_t5), .f_i(code_i[1] ^ code_i[7] ^ code_i[13] ^
      code_i[19] ^ code_i[27]));
  wire syndrome_t6;
  secded_39_32_lut u_syndrome_t6 (.y_o(syndrome_t6), .f_i(code_i[8] ^ code_i[14] ^ code_i[17] ^
      code_i[23] ^ code_i[24] ^ code_i[25]));
  wire syndrome_t7;
  secded_39_32_lut u_syndrome_t7 (.y_o(syndrome_t7), .f_i(code_i[9] ^ code_i[10] ^ code_i[11] ^
      code_i[12] ^ code_i[13] ^ code_i[14]));
  wire syndrome_t8;
  secded_39_32_lut u_syndrome_t8 (.y_o(syndrome_t8), .f_i(code_i[0] ^ code_i[9] ^ code_i[12] ^
      code_i[18] ^ code_i[19] ^ code_i[21]));
  wire syndrome_t9;
  secded_39_32_lut u_syndrome_t9 (.y_o(syndrome_t9), .f_i(code_i[0] ^ code_i[2] ^ code_i[6] ^
      code_i[8] ^ code_i[12] ^ code_i[14]));
  wire syndrome_t10;
  secded_39_32_lut u_syndrome_t10 (.y_o(syndrome_t10), .f_i(code_i[15] ^ code_i[16] ^ code_i[17] ^
      code_i[21] ^ code_i[25] ^ code_i[29]));

  // Pipeline stage 1.
  reg code_i18_q1;
  reg code_i22_q1;
  reg code_i23_q1;
  reg code_i25_q1;
  reg code_i26_q1;
  reg code_i27_q1;
  reg code_i28_q1;
  reg code_i29_q1;
  reg code_i30_q1;
  reg code_i31_q1;
  reg code_i32_q1;
  reg code_i33_q1;
  reg code_i34_q1;
  reg code_i35_q1;
  reg code_i36_q1;
  reg code_i37_q1;
  reg code_i38_q1;
  reg syndrome_t0_q1;
  reg syndrome_t1_q1;
  reg syndrome_t2_q1;
  reg syndrome_t3_q1;
  reg syndrome_t4_q1;
  reg syndrome_t5_q1;
  reg syndrome_t6_q1;
  reg syndrome_t7_q1;
  reg syndrome_t8_q1;
  reg syndrome_t9_q1;
  reg syndrome_t10_q1;
  always @(posedge clk_i) begin
    if (en_i) begin
      code_i18_q1 <= code_i[18];
      code_i22_q1 <= code_i[22];
      code_i23_q1 <= code_i[23];
      code_i25_q1 <= code_i[25];
      code_i26_q1 <= code_i[26];
      code_i27_q1 <= code_i[27];
      code_i28_q1 <= code_i[28];
      code_i29_q1 <= code_i[29];
      code_i30_q1 <= code_i[30];
      code_i31_q1 <= code_i[31];
      code_i32_q1 <= code_i[32];
      code_i33_q1 <= code_i[33];
      code_i34_q1 <= code_i[34];
      code_i35_q1 <= code_i[35];
      code_i36_q1 <= code_i[36];
      code_i37_q1 <= code_i[37];
      code_i38_q1 <= code_i[38];
      syndrome_t0_q1 <= syndrome_t0;
      syndrome_t1_q1 <= syndrome_t1;
      syndrome_t2_q1 <= syndrome_t2;
      syndrome_t3_q1 <= syndrome_t3;
      syndrome_t4_q1 <= syndrome_t4;
      syndrome_t5_q1 <= syndrome_t5;
      syndrome_t6_q1 <= syndrome_t6;
      syndrome_t7_q1 <= syndrome_t7;
      syndrome_t8_q1 <= syndrome_t8;
      syndrome_t9_q1 <= syndrome_t9;
      syndrome_t10_q1 <= syndrome_t10;
    end
  end

  // A bit for each row of the parity-check matrix.
  wire syndrome_3 = code_i31_q1 ^ code_i35_q1 ^ syndrome_t7_q1 ^ syndrome_t10_q1;
  wire syndrome_0 = code_i18_q1 ^ code_i30_q1 ^ code_i31_q1 ^ code_i32_q1 ^ syndrome_t1_q1 ^
      syndrome_t3_q1;
  wire syndrome_4 = code_i22_q1 ^ code_i23_q1 ^ code_i25_q1 ^ code_i36_q1 ^ syndrome_t2_q1 ^
      syndrome_t8_q1;
  wire syndrome_2 = code_i28_q1 ^ code_i30_q1 ^ code_i34_q1 ^ syndrome_t0_q1 ^ syndrome_t2_q1;
  wire syndrome_5 = code_i26_q1 ^ code_i28_q1 ^ code_i29_q1 ^ code_i37_q1 ^ syndrome_t4_q1 ^
      syndrome_t5_q1;
  wire syndrome_6 = code_i27_q1 ^ code_i28_q1 ^ code_i29_q1 ^ code_i38_q1 ^ syndrome_t3_q1 ^
      syndrome_t6_q1;
  wire syndrome_1 = code_i23_q1 ^ code_i30_q1 ^ code_i31_q1 ^ code_i33_q1 ^ syndrome_t5_q1 ^
      syndrome_t9_q1;

  // The outputs.
  assign syndrome_o[0] = syndrome_0;
  assign syndrome_o[1] = syndrome_1;
  assign syndrome_o[2] = syndrome_2;
  assign syndrome_o[3] = syndrome_3;
  assign syndrome_o[4] = syndrome_4;
  assign syndrome_o[5] = syndrome_5;
  assign syndrome_o[6] = syndrome_6;

endmodule

`default_nettype wire
