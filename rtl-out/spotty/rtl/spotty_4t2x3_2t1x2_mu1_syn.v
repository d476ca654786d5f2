// Made by eccsmith. To make it again:
//   eccsmith gen spotty --sector 4:2:3 --sector 2:1:2 --mu 1 --name spotty_4t2x3_2t1x2_mu1 \
//     --target lut6 --stages 0 --effort 2 -o DIR
//
// Module spotty_4t2x3_2t1x2_mu1_syn
// Spotty-byte code of measure 1, 9 data bits and 7 check bits.
// Computes syndrome_o, which is zero exactly when code_i is a codeword.

`default_nettype none

module spotty_4t2x3_2t1x2_mu1_syn (
  input  wire [15:0] code_i,
  output wire [6:0] syndrome_o
);

  // S0, which is H' times the sum of the bytes, and then each further Sp: the sum of H'' times a
  // byte times its locator to the power p.
  wire syndrome_t0;
  spotty_4t2x3_2t1x2_mu1_lut u_syndrome_t0 (.y_o(syndrome_t0), .f_i(code_i[1] ^ code_i[3] ^
      code_i[4] ^ code_i[9] ^ code_i[14] ^ code_i[15]));
  wire syndrome_t1;
  spotty_4t2x3_2t1x2_mu1_lut u_syndrome_t1 (.y_o(syndrome_t1), .f_i(code_i[0] ^ code_i[7] ^
      code_i[12]));
  wire syndrome_3;
  spotty_4t2x3_2t1x2_mu1_lut u_syndrome_3 (.y_o(syndrome_3), .f_i(code_i[2] ^ code_i[3] ^ code_i[6]
      ^ code_i[7] ^ code_i[10] ^ code_i[11]));
  wire syndrome_1;
  spotty_4t2x3_2t1x2_mu1_lut u_syndrome_1 (.y_o(syndrome_1), .f_i(code_i[0] ^ code_i[4] ^ code_i[8]
      ^ code_i[13] ^ code_i[15]));
  wire syndrome_5;
  spotty_4t2x3_2t1x2_mu1_lut u_syndrome_5 (.y_o(syndrome_5), .f_i(syndrome_t0 ^ syndrome_3));
  wire syndrome_4;
  spotty_4t2x3_2t1x2_mu1_lut u_syndrome_4 (.y_o(syndrome_4), .f_i(code_i[2] ^ code_i[9] ^ code_i[10]
      ^ code_i[13] ^ syndrome_t1));
  wire syndrome_6;
  spotty_4t2x3_2t1x2_mu1_lut u_syndrome_6 (.y_o(syndrome_6), .f_i(code_i[2] ^ code_i[5] ^ code_i[7]
      ^ code_i[8] ^ syndrome_3));
  wire syndrome_0;
  spotty_4t2x3_2t1x2_mu1_lut u_syndrome_0 (.y_o(syndrome_0), .f_i(code_i[3] ^ code_i[4] ^ code_i[8]
      ^ code_i[11] ^ code_i[14] ^ syndrome_t1));
  wire syndrome_2;
  spotty_4t2x3_2t1x2_mu1_lut u_syndrome_2 (.y_o(syndrome_2), .f_i(code_i[1] ^ code_i[3] ^ code_i[5]
      ^ code_i[7] ^ code_i[9] ^ code_i[11]));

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
