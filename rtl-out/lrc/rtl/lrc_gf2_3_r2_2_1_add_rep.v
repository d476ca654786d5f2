// Made by eccsmith. To make it again:
//   eccsmith gen lrc --field 2^3 --poly 0xb --r 2 --tn 2 --tk 1 --construction additive \
//     --lanes 1 --name lrc_gf2_3_r2_2_1_add --target lut6 --stages 0 --effort 2 -o DIR
//
// Module lrc_gf2_3_r2_2_1_add_rep
// Sequential-recovery LRC [8, 2] over GF(2^3) with locality 2, additive construction.
// Rebuilds the one or two symbols of any one group that erased_i marks, whatever they hold. Three
// or more raise uncorrectable_o. The other symbols pass unchanged, and are trusted.

`default_nettype none

module lrc_gf2_3_r2_2_1_add_rep (
  input  wire [11:0] group_i,
  input  wire [3:0] erased_i,
  output wire [11:0] group_o,
  output wire uncorrectable_o
);

  // The plain and the weighted sum of the surviving symbols.
  wire syndrome_t0;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_t0 (.y_o(syndrome_t0), .f_i((group_i[0] & ~erased_i[0]) ^
      (group_i[3] & ~erased_i[1]) ^ (group_i[6] & ~erased_i[2])));
  wire syndrome_t1;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_t1 (.y_o(syndrome_t1), .f_i((group_i[2] & ~erased_i[0]) ^
      (group_i[5] & ~erased_i[1]) ^ (group_i[8] & ~erased_i[2])));
  wire syndrome_t2;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_t2 (.y_o(syndrome_t2), .f_i((group_i[1] & ~erased_i[0]) ^
      (group_i[4] & ~erased_i[1]) ^ (group_i[7] & ~erased_i[2])));
  wire syndrome_2;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_2 (.y_o(syndrome_2), .f_i((group_i[11] & ~erased_i[3]) ^
      syndrome_t1));
  wire syndrome_0;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_0 (.y_o(syndrome_0), .f_i((group_i[9] & ~erased_i[3]) ^
      syndrome_t0));
  wire syndrome_1;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_1 (.y_o(syndrome_1), .f_i((group_i[10] & ~erased_i[3]) ^
      syndrome_t2));

  // The first lost symbol.
  wire first_t0;
  lrc_gf2_3_r2_2_1_add_lut u_first_t0 (.y_o(first_t0), .f_i((group_i[4] & ~erased_i[1]) ^
      ((group_i[6] ^ group_i[8]) & ~erased_i[2])));
  wire first_t1;
  lrc_gf2_3_r2_2_1_add_lut u_first_t1 (.y_o(first_t1), .f_i((group_i[9] ^ (group_i[10] & erased_i[0]
      & erased_i[2]) ^ group_i[11]) & ~erased_i[3]));
  wire first_t2;
  lrc_gf2_3_r2_2_1_add_lut u_first_t2 (.y_o(first_t2), .f_i((group_i[5] & ~erased_i[1]) ^
      (group_i[7] & ~erased_i[2]) ^ (group_i[10] & ~erased_i[3])));
  wire first_t3;
  lrc_gf2_3_r2_2_1_add_lut u_first_t3 (.y_o(first_t3), .f_i((group_i[3] & ~erased_i[1]) ^
      (group_i[8] & ~erased_i[2]) ^ (group_i[9] & ~erased_i[3])));
  wire first_t4;
  lrc_gf2_3_r2_2_1_add_lut u_first_t4 (.y_o(first_t4), .f_i(((~erased_i[0] | ~erased_i[2]) &
      syndrome_t2) ^ first_t0 ^ first_t1));
  wire first_t5;
  lrc_gf2_3_r2_2_1_add_lut u_first_t5 (.y_o(first_t5), .f_i((group_i[11] & ~erased_i[3]) ^
      first_t2));
  wire first_t6;
  lrc_gf2_3_r2_2_1_add_lut u_first_t6 (.y_o(first_t6), .f_i((group_i[11] & ~erased_i[3]) ^
      first_t3));
  wire first_t7;
  lrc_gf2_3_r2_2_1_add_lut u_first_t7 (.y_o(first_t7), .f_i(((syndrome_2 & ((erased_i[0] &
      (~erased_i[1] ^ syndrome_0) & ~erased_i[2]) | (~erased_i[0] & ((~erased_i[1] | ~erased_i[2]) ^
      syndrome_0)))) | (~syndrome_2 & (~erased_i[0] | ~erased_i[2]) & syndrome_0)) ^ first_t6));
  wire first_t8;
  lrc_gf2_3_r2_2_1_add_lut u_first_t8 (.y_o(first_t8), .f_i((((~erased_i[0] & (~erased_i[1] |
      ~erased_i[2])) | (~erased_i[1] & ~erased_i[2])) & (syndrome_2 ^ syndrome_0)) ^ first_t4));
  wire first_t9;
  lrc_gf2_3_r2_2_1_add_lut u_first_t9 (.y_o(first_t9), .f_i(((syndrome_1 & ((erased_i[0] &
      (~erased_i[1] ^ syndrome_2) & ~erased_i[2]) | (~erased_i[0] & ((~erased_i[1] | ~erased_i[2]) ^
      syndrome_2)))) | (~syndrome_1 & (~erased_i[0] | ~erased_i[2]) & syndrome_2)) ^ first_t5));
  wire first_2;
  lrc_gf2_3_r2_2_1_add_lut u_first_2 (.y_o(first_2), .f_i((erased_i[0] & ((erased_i[1] &
      ((erased_i[2] & first_t8) | (~erased_i[2] & first_t9))) | (~erased_i[1] & ((~erased_i[2] &
      (first_t8 ^ first_t9)) ^ first_t7)))) | (~erased_i[0] & ((erased_i[1] & ((erased_i[2] &
      (first_t8 ^ first_t9)) ^ first_t7)) | (~erased_i[1] & first_t9)))));
  wire first_0;
  lrc_gf2_3_r2_2_1_add_lut u_first_0 (.y_o(first_0), .f_i((erased_i[0] & ((erased_i[1] &
      ((erased_i[2] & first_t9) | (~erased_i[2] & first_t7))) | (~erased_i[1] & (((erased_i[2] &
      first_t7) | (~erased_i[2] & first_t9)) ^ first_t8)))) | (~erased_i[0] & ((erased_i[1] &
      (((erased_i[2] & first_t9) | (~erased_i[2] & first_t7)) ^ first_t8)) | (~erased_i[1] &
      first_t7)))));
  wire first_1;
  lrc_gf2_3_r2_2_1_add_lut u_first_1 (.y_o(first_1), .f_i((erased_i[0] & ((erased_i[2] &
      ((erased_i[1] & first_t7) ^ first_t9)) | (~erased_i[2] & ((~erased_i[1] & first_t7) ^
      first_t8)))) | (~erased_i[0] & ((erased_i[1] & ((erased_i[2] & (first_t7 ^ first_t8)) |
      (~erased_i[2] & first_t9))) | (~erased_i[1] & first_t8)))));

  // The logic of group_o.
  wire group_5;
  lrc_gf2_3_r2_2_1_add_lut u_group_5 (.y_o(group_5), .f_i((erased_i[1] & (((erased_i[0] |
      erased_i[2]) & syndrome_2) ^ first_2)) | (~erased_i[1] & group_i[5])));
  wire group_8;
  lrc_gf2_3_r2_2_1_add_lut u_group_8 (.y_o(group_8), .f_i((erased_i[2] & first_2) | (~erased_i[2] &
      group_i[8])));
  wire group_2;
  lrc_gf2_3_r2_2_1_add_lut u_group_2 (.y_o(group_2), .f_i((erased_i[0] & ((erased_i[2] & syndrome_2)
      ^ first_2)) | (~erased_i[0] & group_i[2])));
  wire group_3;
  lrc_gf2_3_r2_2_1_add_lut u_group_3 (.y_o(group_3), .f_i((erased_i[1] & (((erased_i[0] |
      erased_i[2]) & syndrome_0) ^ first_0)) | (~erased_i[1] & group_i[3])));
  wire group_4;
  lrc_gf2_3_r2_2_1_add_lut u_group_4 (.y_o(group_4), .f_i((erased_i[1] & (((erased_i[0] |
      erased_i[2]) & syndrome_1) ^ first_1)) | (~erased_i[1] & group_i[4])));
  wire group_7;
  lrc_gf2_3_r2_2_1_add_lut u_group_7 (.y_o(group_7), .f_i((erased_i[2] & first_1) | (~erased_i[2] &
      group_i[7])));
  wire group_11;
  lrc_gf2_3_r2_2_1_add_lut u_group_11 (.y_o(group_11), .f_i((erased_i[3] & (syndrome_2 ^ first_2)) |
      (~erased_i[3] & group_i[11])));
  wire group_1;
  lrc_gf2_3_r2_2_1_add_lut u_group_1 (.y_o(group_1), .f_i((erased_i[0] & ((erased_i[2] & syndrome_1)
      ^ first_1)) | (~erased_i[0] & group_i[1])));
  wire group_6;
  lrc_gf2_3_r2_2_1_add_lut u_group_6 (.y_o(group_6), .f_i((erased_i[2] & first_0) | (~erased_i[2] &
      group_i[6])));
  wire group_0;
  lrc_gf2_3_r2_2_1_add_lut u_group_0 (.y_o(group_0), .f_i((erased_i[0] & ((erased_i[2] & syndrome_0)
      ^ first_0)) | (~erased_i[0] & group_i[0])));
  wire group_9;
  lrc_gf2_3_r2_2_1_add_lut u_group_9 (.y_o(group_9), .f_i((erased_i[3] & (syndrome_0 ^ first_0)) |
      (~erased_i[3] & group_i[9])));
  wire group_10;
  lrc_gf2_3_r2_2_1_add_lut u_group_10 (.y_o(group_10), .f_i((erased_i[3] & (syndrome_1 ^ first_1)) |
      (~erased_i[3] & group_i[10])));

  // The logic of uncorrectable_o.
  wire uncorrectable_0;
  lrc_gf2_3_r2_2_1_add_lut u_uncorrectable_0 (.y_o(uncorrectable_0), .f_i((erased_i[0] &
      ((erased_i[1] & (erased_i[2] | erased_i[3])) | (erased_i[2] & erased_i[3]))) | (erased_i[1] &
      erased_i[2] & erased_i[3])));

  // The outputs.
  assign group_o[0] = group_0;
  assign group_o[1] = group_1;
  assign group_o[2] = group_2;
  assign group_o[3] = group_3;
  assign group_o[4] = group_4;
  assign group_o[5] = group_5;
  assign group_o[6] = group_6;
  assign group_o[7] = group_7;
  assign group_o[8] = group_8;
  assign group_o[9] = group_9;
  assign group_o[10] = group_10;
  assign group_o[11] = group_11;
  assign uncorrectable_o = uncorrectable_0;

endmodule

`default_nettype wire
