// Made by eccsmith. To make it again:
//   eccsmith gen spotty --sector 4:2:3 --sector 2:1:2 --mu 1 --name spotty_4t2x3_2t1x2_mu1 \
//     --target lut6 --stages 0 --effort 2 -o DIR
//
// Module spotty_4t2x3_2t1x2_mu1_dec
// Spotty-byte code of measure 1, 9 data bits and 7 check bits.
// Corrects one spot; a spot is up to t bad bits of one byte. An uncorrectable word's data pass
// unchanged.

`default_nettype none

module spotty_4t2x3_2t1x2_mu1_dec (
  input  wire [15:0] code_i,
  output wire [8:0] data_o,
  output wire corrected_o,
  output wire uncorrectable_o
);

  // S0, which is H' times the sum of the bytes, and then each further Sp: the sum of H'' times a
  // byte times its locator to the power p.
  wire syndrome_3;
  spotty_4t2x3_2t1x2_mu1_lut u_syndrome_3 (.y_o(syndrome_3), .f_i(code_i[2] ^ code_i[3] ^ code_i[6]
      ^ code_i[7] ^ code_i[10] ^ code_i[11]));
  wire syndrome_1;
  spotty_4t2x3_2t1x2_mu1_lut u_syndrome_1 (.y_o(syndrome_1), .f_i(code_i[0] ^ code_i[4] ^ code_i[8]
      ^ code_i[13] ^ code_i[15]));
  wire syndrome_t0;
  spotty_4t2x3_2t1x2_mu1_lut u_syndrome_t0 (.y_o(syndrome_t0), .f_i(code_i[0] ^ code_i[2] ^
      code_i[7] ^ code_i[9] ^ code_i[10] ^ code_i[12]));
  wire syndrome_t1;
  spotty_4t2x3_2t1x2_mu1_lut u_syndrome_t1 (.y_o(syndrome_t1), .f_i(code_i[3] ^ code_i[4] ^
      code_i[14]));
  wire syndrome_2;
  spotty_4t2x3_2t1x2_mu1_lut u_syndrome_2 (.y_o(syndrome_2), .f_i(code_i[1] ^ code_i[3] ^ code_i[5]
      ^ code_i[7] ^ code_i[9] ^ code_i[11]));
  wire syndrome_5;
  spotty_4t2x3_2t1x2_mu1_lut u_syndrome_5 (.y_o(syndrome_5), .f_i(code_i[1] ^ code_i[9] ^ code_i[15]
      ^ syndrome_3 ^ syndrome_t1));
  wire syndrome_0;
  spotty_4t2x3_2t1x2_mu1_lut u_syndrome_0 (.y_o(syndrome_0), .f_i(code_i[0] ^ code_i[7] ^ code_i[8]
      ^ code_i[11] ^ code_i[12] ^ syndrome_t1));
  wire syndrome_6;
  spotty_4t2x3_2t1x2_mu1_lut u_syndrome_6 (.y_o(syndrome_6), .f_i(code_i[2] ^ code_i[5] ^ code_i[7]
      ^ code_i[8] ^ syndrome_3));
  wire syndrome_4;
  spotty_4t2x3_2t1x2_mu1_lut u_syndrome_4 (.y_o(syndrome_4), .f_i(code_i[13] ^ syndrome_t0));

  // Whether an error in this sector gives S0.
  wire in_sector_1_n;
  spotty_4t2x3_2t1x2_mu1_lut u_in_sector_1_n (.y_o(in_sector_1_n), .f_i((syndrome_3 & ((~code_i[13]
      ^ syndrome_t0) | ~syndrome_5)) | (syndrome_2 & ((~code_i[13] ^ syndrome_t0) | ~syndrome_5)) |
      ((~code_i[13] ^ syndrome_t0) & syndrome_1 & ~syndrome_5)));

  // Whether an error in this byte gives the syndrome.
  wire explains_t0;
  spotty_4t2x3_2t1x2_mu1_lut u_explains_t0 (.y_o(explains_t0), .f_i((code_i[13] & ((syndrome_3 &
      ((syndrome_t0 ^ syndrome_0) | (~syndrome_2 ^ syndrome_5))) | (~syndrome_3 & ((~syndrome_t0 ^
      syndrome_0) | (syndrome_2 ^ syndrome_5))))) | (~code_i[13] & ((syndrome_3 & ((~syndrome_t0 ^
      syndrome_0) | (~syndrome_2 ^ syndrome_5))) | (~syndrome_3 & ((syndrome_t0 ^ syndrome_0) |
      (syndrome_2 ^ syndrome_5)))))));
  wire explains_t1;
  spotty_4t2x3_2t1x2_mu1_lut u_explains_t1 (.y_o(explains_t1), .f_i((syndrome_3 & ((syndrome_2 &
      ((syndrome_5 & syndrome_6) | (~syndrome_5 & ~syndrome_0 & ~syndrome_6)) & ~syndrome_4) |
      (~syndrome_2 & ((syndrome_4 & ((syndrome_5 & (syndrome_0 ^ syndrome_6)) | (~syndrome_5 &
      syndrome_0 & syndrome_6))) | (~syndrome_4 & ~syndrome_5 & ~syndrome_0))))) | (~syndrome_3 &
      ((syndrome_2 & ((syndrome_4 & ((syndrome_5 & (~syndrome_0 ^ syndrome_6)) | (~syndrome_5 &
      syndrome_0 & ~syndrome_6))) | (~syndrome_4 & ~syndrome_0))) | (~syndrome_2 & ~syndrome_5 &
      syndrome_6 & ~syndrome_4)))));
  wire explains_2;
  spotty_4t2x3_2t1x2_mu1_lut u_explains_2 (.y_o(explains_2), .f_i((syndrome_4 & ((syndrome_1 &
      (~syndrome_5 ^ syndrome_0)) | (~syndrome_1 & (~syndrome_5 | ~syndrome_0))) & explains_t1) |
      (~syndrome_4 & ((syndrome_1 & ((syndrome_5 & ((syndrome_2 & ~syndrome_0 & ~explains_t1) |
      (~syndrome_2 & explains_t1))) | (~syndrome_5 & syndrome_0 & explains_t1))) | (~syndrome_1 &
      ((syndrome_2 & ((syndrome_0 & explains_t1) | (~syndrome_0 & ~syndrome_5 & ~explains_t1))) |
      (~syndrome_2 & syndrome_5 & explains_t1)))))));
  wire explains_0_n;
  spotty_4t2x3_2t1x2_mu1_lut u_explains_0_n (.y_o(explains_0_n), .f_i((syndrome_1 & ((syndrome_2 &
      ((~syndrome_0 ^ syndrome_6) | ~syndrome_4)) | (~syndrome_2 & (~syndrome_0 | syndrome_6)))) |
      (~syndrome_1 & ((syndrome_0 & ((~syndrome_2 & syndrome_4) | ~syndrome_6)) | (~syndrome_0 &
      syndrome_6))) | explains_t0));
  wire explains_t2;
  spotty_4t2x3_2t1x2_mu1_lut u_explains_t2 (.y_o(explains_t2), .f_i((syndrome_3 & ((syndrome_1 &
      ((syndrome_5 & (syndrome_2 ^ syndrome_0)) | (syndrome_2 & ~syndrome_0 & ~syndrome_4) |
      (~syndrome_2 & syndrome_0 & syndrome_4))) | (~syndrome_1 & (~syndrome_5 | (syndrome_0 ^
      syndrome_4))))) | (~syndrome_3 & ((syndrome_1 & (~syndrome_5 | syndrome_4) & syndrome_0) |
      (~syndrome_1 & ((syndrome_5 & (syndrome_2 | ~syndrome_0)) | (syndrome_0 & syndrome_2 &
      ~syndrome_4) | (~syndrome_0 & syndrome_4)))))));
  wire explains_1_n;
  spotty_4t2x3_2t1x2_mu1_lut u_explains_1_n (.y_o(explains_1_n), .f_i((explains_t2 & ((syndrome_3 &
      (~syndrome_1 | (syndrome_2 ^ syndrome_0))) | (~syndrome_3 & ((syndrome_1 & syndrome_0) |
      (~syndrome_1 & (syndrome_2 | ~syndrome_0)))))) | (~explains_t2 & ((syndrome_3 & ((syndrome_1 &
      ((syndrome_2 & (syndrome_0 | syndrome_6)) | (~syndrome_2 & (~syndrome_0 | ~syndrome_6)))) |
      (~syndrome_2 ^ syndrome_6))) | (~syndrome_3 & ((syndrome_1 & ((syndrome_2 ^ syndrome_6) |
      ~syndrome_0)) | (~syndrome_1 & ((syndrome_2 & ~syndrome_6) | (~syndrome_2 & (syndrome_0 |
      syndrome_6))))))))));

  // The logic of data_o.
  wire data_4;
  spotty_4t2x3_2t1x2_mu1_lut u_data_4 (.y_o(data_4), .f_i((explains_1_n & code_i[4]) |
      (~explains_1_n & (code_i[0] ^ code_i[8] ^ code_i[13] ^ code_i[15]))));
  wire data_5;
  spotty_4t2x3_2t1x2_mu1_lut u_data_5 (.y_o(data_5), .f_i((explains_1_n & code_i[5]) |
      (~explains_1_n & ((code_i[5] & (~code_i[13] ^ syndrome_3 ^ syndrome_t0 ^ syndrome_6)) |
      (~code_i[5] & ((code_i[13] & ((syndrome_3 & (syndrome_t0 ^ syndrome_6)) | (~syndrome_3 &
      syndrome_t0 & syndrome_6))) | (~code_i[13] & ((syndrome_3 & (~syndrome_t0 ^ syndrome_6)) |
      (~syndrome_3 & ~syndrome_t0 & syndrome_6)))))))));
  wire data_1;
  spotty_4t2x3_2t1x2_mu1_lut u_data_1 (.y_o(data_1), .f_i((explains_0_n & code_i[1] & (~syndrome_3 |
      syndrome_5 | in_sector_1_n)) | (~explains_0_n & ((code_i[1] & ((syndrome_3 & ((syndrome_5 &
      ~syndrome_6) | (~syndrome_5 & syndrome_6 & in_sector_1_n))) | (~syndrome_3 & (~syndrome_5 ^
      syndrome_6) & ~in_sector_1_n))) | (~code_i[1] & ((syndrome_3 & (~syndrome_5 ^ syndrome_6) &
      in_sector_1_n) | (~syndrome_3 & syndrome_5 & ~syndrome_6)))))));
  wire data_0;
  spotty_4t2x3_2t1x2_mu1_lut u_data_0 (.y_o(data_0), .f_i((explains_0_n & code_i[0]) |
      (~explains_0_n & (code_i[4] ^ code_i[8] ^ code_i[13] ^ code_i[15]))));
  wire data_t0;
  spotty_4t2x3_2t1x2_mu1_lut u_data_t0 (.y_o(data_t0), .f_i((in_sector_1_n & (~syndrome_5 |
      ~syndrome_4)) | (~in_sector_1_n & ((~syndrome_1 & ((syndrome_5 & (~syndrome_0 | syndrome_4)) |
      (~syndrome_5 & (syndrome_0 ^ syndrome_4)) | syndrome_6)) | (syndrome_5 & (syndrome_6 |
      syndrome_4)) | (syndrome_6 & syndrome_4)))));
  wire data_7;
  spotty_4t2x3_2t1x2_mu1_lut u_data_7 (.y_o(data_7), .f_i((explains_2 & ((code_i[9] & (~syndrome_3 ^
      syndrome_5)) | (~code_i[9] & ((syndrome_3 & ~syndrome_5) | (~syndrome_3 & syndrome_5 &
      syndrome_4))))) | (~explains_2 & code_i[9])));
  wire data_2;
  spotty_4t2x3_2t1x2_mu1_lut u_data_2 (.y_o(data_2), .f_i((explains_0_n & code_i[2]) |
      (~explains_0_n & (code_i[5] ^ code_i[7] ^ code_i[8]))));
  wire data_3;
  spotty_4t2x3_2t1x2_mu1_lut u_data_3 (.y_o(data_3), .f_i(code_i[3] ^ (syndrome_6 &
      ~explains_0_n)));
  wire data_6;
  spotty_4t2x3_2t1x2_mu1_lut u_data_6 (.y_o(data_6), .f_i((explains_1_n & code_i[6]) |
      (~explains_1_n & ((code_i[6] & (~syndrome_5 ^ syndrome_0)) | (~code_i[6] & ((syndrome_5 &
      ~syndrome_0 & ~syndrome_4) | (~syndrome_5 & syndrome_0)))))));
  wire data_8;
  spotty_4t2x3_2t1x2_mu1_lut u_data_8 (.y_o(data_8), .f_i((data_t0 & code_i[12]) | (~data_t0 &
      ((code_i[12] & ((syndrome_0 & (syndrome_4 ^ explains_0_n)) | (~syndrome_0 & (~syndrome_4 |
      explains_0_n)))) | (~code_i[12] & syndrome_0 & syndrome_4 & explains_0_n)))));

  // The logic of corrected_o.
  wire corrected_0;
  spotty_4t2x3_2t1x2_mu1_lut u_corrected_0 (.y_o(corrected_0), .f_i((syndrome_4 & ((data_t0 &
      ((explains_2 & ((in_sector_1_n & explains_0_n) | (~in_sector_1_n & explains_1_n))) |
      (~explains_2 & (explains_0_n ^ explains_1_n)))) | (~data_t0 & ~explains_2 & ~in_sector_1_n &
      explains_1_n))) | (~syndrome_4 & ((in_sector_1_n & ((explains_2 & explains_0_n & explains_1_n)
      | (~explains_2 & (explains_0_n ^ explains_1_n))) & data_t0) | (~in_sector_1_n & ~explains_2 &
      explains_0_n & ~data_t0)))));

  // The logic of uncorrectable_o.
  wire uncorrectable_0_in;
  spotty_4t2x3_2t1x2_mu1_lut u_uncorrectable_0_in (.y_o(uncorrectable_0_in), .f_i(explains_2));
  wire uncorrectable_0;
  spotty_4t2x3_2t1x2_mu1_lut u_uncorrectable_0 (.y_o(uncorrectable_0), .f_i(~uncorrectable_0_in &
      explains_0_n & explains_1_n & data_t0));

  // The outputs.
  assign data_o[0] = data_0;
  assign data_o[1] = data_1;
  assign data_o[2] = data_2;
  assign data_o[3] = data_3;
  assign data_o[4] = data_4;
  assign data_o[5] = data_5;
  assign data_o[6] = data_6;
  assign data_o[7] = data_7;
  assign data_o[8] = data_8;
  assign corrected_o = corrected_0;
  assign uncorrectable_o = uncorrectable_0;

endmodule

`default_nettype wire
