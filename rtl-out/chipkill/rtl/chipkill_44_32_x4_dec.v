// Made by eccsmith. To make it again:
//   eccsmith gen chipkill --data-bits 32 --symbol 4 --name chipkill_44_32_x4 --target lut6 \
//     --stages 0 --effort 2 -o DIR
//
// Module chipkill_44_32_x4_dec
// Chipkill code, 32 data bits in 44 on 4-bit chips.
// Corrects any one bad chip, and detects up to 2 bad chips. The data of an uncorrectable word pass
// unchanged. syndrome_o is that of code_i.

`default_nettype none

module chipkill_44_32_x4_dec (
  input  wire [43:0] code_i,
  output wire [31:0] data_o,
  output wire corrected_o,
  output wire uncorrectable_o,
  output wire [11:0] syndrome_o
);

  // A bit for each row of the parity-check matrix.
  wire syndrome_t0;
  chipkill_44_32_x4_lut u_syndrome_t0 (.y_o(syndrome_t0), .f_i(code_i[1] ^ code_i[4] ^ code_i[7] ^
      code_i[10] ^ code_i[14] ^ code_i[15]));
  wire syndrome_t1;
  chipkill_44_32_x4_lut u_syndrome_t1 (.y_o(syndrome_t1), .f_i(code_i[11] ^ code_i[15] ^ code_i[19]
      ^ code_i[23] ^ code_i[26] ^ code_i[31]));
  wire syndrome_t2;
  chipkill_44_32_x4_lut u_syndrome_t2 (.y_o(syndrome_t2), .f_i(code_i[12] ^ code_i[17] ^ code_i[21]
      ^ code_i[25] ^ code_i[32]));
  wire syndrome_t3;
  chipkill_44_32_x4_lut u_syndrome_t3 (.y_o(syndrome_t3), .f_i(code_i[1] ^ code_i[6] ^ code_i[8] ^
      code_i[18] ^ code_i[20] ^ code_i[29]));
  wire syndrome_t4;
  chipkill_44_32_x4_lut u_syndrome_t4 (.y_o(syndrome_t4), .f_i(code_i[4] ^ code_i[12] ^ code_i[22] ^
      code_i[29]));
  wire syndrome_t5;
  chipkill_44_32_x4_lut u_syndrome_t5 (.y_o(syndrome_t5), .f_i(code_i[0] ^ code_i[8] ^ code_i[16] ^
      code_i[20] ^ code_i[24]));
  wire syndrome_t6;
  chipkill_44_32_x4_lut u_syndrome_t6 (.y_o(syndrome_t6), .f_i(code_i[6] ^ code_i[16] ^ code_i[23] ^
      code_i[27] ^ code_i[31]));
  wire syndrome_t7;
  chipkill_44_32_x4_lut u_syndrome_t7 (.y_o(syndrome_t7), .f_i(code_i[5] ^ code_i[13] ^ code_i[23] ^
      code_i[24] ^ code_i[29] ^ code_i[30]));
  wire syndrome_t8;
  chipkill_44_32_x4_lut u_syndrome_t8 (.y_o(syndrome_t8), .f_i(code_i[1] ^ code_i[9] ^ code_i[17] ^
      code_i[21] ^ code_i[22] ^ code_i[26]));
  wire syndrome_t9;
  chipkill_44_32_x4_lut u_syndrome_t9 (.y_o(syndrome_t9), .f_i(code_i[7] ^ code_i[9] ^ code_i[21] ^
      code_i[28]));
  wire syndrome_3;
  chipkill_44_32_x4_lut u_syndrome_3 (.y_o(syndrome_3), .f_i(code_i[3] ^ code_i[8] ^ code_i[13] ^
      code_i[17] ^ code_i[35] ^ syndrome_t6));
  wire syndrome_t10;
  chipkill_44_32_x4_lut u_syndrome_t10 (.y_o(syndrome_t10), .f_i(code_i[3] ^ code_i[10] ^ code_i[13]
      ^ code_i[17] ^ code_i[24] ^ code_i[28]));
  wire syndrome_t11;
  chipkill_44_32_x4_lut u_syndrome_t11 (.y_o(syndrome_t11), .f_i(code_i[12] ^ code_i[14] ^
      code_i[18] ^ code_i[25]));
  wire syndrome_t12;
  chipkill_44_32_x4_lut u_syndrome_t12 (.y_o(syndrome_t12), .f_i(code_i[2] ^ code_i[12] ^ code_i[16]
      ^ code_i[22] ^ code_i[30]));
  wire syndrome_4;
  chipkill_44_32_x4_lut u_syndrome_4 (.y_o(syndrome_4), .f_i(code_i[25] ^ code_i[27] ^ code_i[36] ^
      syndrome_t4 ^ syndrome_t5));
  wire syndrome_7;
  chipkill_44_32_x4_lut u_syndrome_7 (.y_o(syndrome_7), .f_i(code_i[3] ^ code_i[9] ^ code_i[24] ^
      code_i[39] ^ syndrome_t1 ^ syndrome_t9));
  wire syndrome_1;
  chipkill_44_32_x4_lut u_syndrome_1 (.y_o(syndrome_1), .f_i(code_i[19] ^ code_i[21] ^ code_i[25] ^
      code_i[29] ^ code_i[33] ^ syndrome_t0));
  wire syndrome_0;
  chipkill_44_32_x4_lut u_syndrome_0 (.y_o(syndrome_0), .f_i(syndrome_t2 ^ syndrome_t5 ^ syndrome_t9
      ^ syndrome_t11));
  wire syndrome_5;
  chipkill_44_32_x4_lut u_syndrome_5 (.y_o(syndrome_5), .f_i(code_i[27] ^ code_i[37] ^ syndrome_t7 ^
      syndrome_t8));
  wire syndrome_10;
  chipkill_44_32_x4_lut u_syndrome_10 (.y_o(syndrome_10), .f_i(code_i[19] ^ code_i[22] ^ code_i[27]
      ^ code_i[42] ^ syndrome_t9 ^ syndrome_t12));
  wire syndrome_11;
  chipkill_44_32_x4_lut u_syndrome_11 (.y_o(syndrome_11), .f_i(code_i[31] ^ code_i[43] ^ syndrome_t4
      ^ syndrome_t10));
  wire syndrome_6;
  chipkill_44_32_x4_lut u_syndrome_6 (.y_o(syndrome_6), .f_i(code_i[10] ^ code_i[20] ^ code_i[38] ^
      syndrome_t6 ^ syndrome_t11 ^ syndrome_t12));
  wire syndrome_9;
  chipkill_44_32_x4_lut u_syndrome_9 (.y_o(syndrome_9), .f_i(code_i[41] ^ syndrome_t1 ^
      syndrome_t3));
  wire syndrome_8;
  chipkill_44_32_x4_lut u_syndrome_8 (.y_o(syndrome_8), .f_i(code_i[0] ^ code_i[4] ^ code_i[11] ^
      code_i[40] ^ syndrome_t7 ^ syndrome_t11));
  wire syndrome_2;
  chipkill_44_32_x4_lut u_syndrome_2 (.y_o(syndrome_2), .f_i(code_i[5] ^ code_i[11] ^ code_i[15] ^
      code_i[26] ^ code_i[34] ^ syndrome_t12));

  // For each chip, whether the syndrome is a multiple of its column.
  wire fits_t0;
  chipkill_44_32_x4_lut u_fits_t0 (.y_o(fits_t0), .f_i((syndrome_3 ^ syndrome_4) | (syndrome_1 &
      (~syndrome_11 | ~syndrome_6)) | (~syndrome_1 & (syndrome_11 | syndrome_6))));
  wire fits_t1;
  chipkill_44_32_x4_lut u_fits_t1 (.y_o(fits_t1), .f_i((syndrome_3 & ((syndrome_4 & (~syndrome_1 |
      (syndrome_0 ^ syndrome_11))) | (~syndrome_4 & (syndrome_1 | (~syndrome_0 ^ syndrome_11))))) |
      (~syndrome_3 & ((syndrome_4 & (~syndrome_1 | (~syndrome_0 ^ syndrome_11))) | (~syndrome_4 &
      (syndrome_1 | (syndrome_0 ^ syndrome_11)))))));
  wire fits_t2;
  chipkill_44_32_x4_lut u_fits_t2 (.y_o(fits_t2), .f_i((syndrome_4 & ((~syndrome_7 ^ syndrome_9) |
      (~syndrome_0 ^ syndrome_5))) | (~syndrome_4 & ((syndrome_7 ^ syndrome_9) | (syndrome_0 ^
      syndrome_5)))));
  wire fits_t3;
  chipkill_44_32_x4_lut u_fits_t3 (.y_o(fits_t3), .f_i((syndrome_7 & ((syndrome_1 & ((syndrome_10 &
      ((syndrome_8 & ~syndrome_11) | (~syndrome_8 & ~syndrome_5))) | (~syndrome_10 & ~syndrome_11)))
      | (~syndrome_1 & ((syndrome_10 & ~syndrome_11) | (~syndrome_10 & ((syndrome_8 & ~syndrome_5) |
      (~syndrome_8 & ~syndrome_11))))))) | (~syndrome_7 & ((syndrome_1 & ((syndrome_10 &
      ((syndrome_8 & syndrome_5) | (~syndrome_8 & ~syndrome_11))) | (~syndrome_10 & ~syndrome_11)))
      | (~syndrome_1 & ((syndrome_10 & ~syndrome_11) | (~syndrome_10 & ((syndrome_8 & ~syndrome_11)
      | (~syndrome_8 & syndrome_5)))))))));
  wire fits_t4;
  chipkill_44_32_x4_lut u_fits_t4 (.y_o(fits_t4), .f_i((syndrome_3 & ((syndrome_7 & ((syndrome_0 &
      (syndrome_6 | ~syndrome_9)) | (~syndrome_0 & (~syndrome_6 | syndrome_9)))) | (~syndrome_7 &
      ((syndrome_0 & (syndrome_6 | syndrome_9)) | (~syndrome_0 & (~syndrome_6 | ~syndrome_9)))))) |
      (~syndrome_3 & ((syndrome_7 & ((syndrome_0 & (~syndrome_6 | syndrome_9)) | (~syndrome_0 &
      (syndrome_6 | ~syndrome_9)))) | (~syndrome_7 & ((syndrome_0 & (~syndrome_6 | ~syndrome_9)) |
      (~syndrome_0 & (syndrome_6 | syndrome_9))))))));
  wire fits_t5;
  chipkill_44_32_x4_lut u_fits_t5 (.y_o(fits_t5), .f_i((syndrome_1 & ((syndrome_0 & ((syndrome_5 &
      (~syndrome_10 | syndrome_2)) | (~syndrome_5 & (syndrome_10 | ~syndrome_2)))) | (~syndrome_0 &
      ((syndrome_5 & (syndrome_10 | syndrome_2)) | (~syndrome_5 & (~syndrome_10 | ~syndrome_2))))))
      | (~syndrome_1 & ((syndrome_0 & ((syndrome_5 & (syndrome_10 | ~syndrome_2)) | (~syndrome_5 &
      (~syndrome_10 | syndrome_2)))) | (~syndrome_0 & ((syndrome_5 & (~syndrome_10 | ~syndrome_2)) |
      (~syndrome_5 & (syndrome_10 | syndrome_2))))))));
  wire fits_t6;
  chipkill_44_32_x4_lut u_fits_t6 (.y_o(fits_t6), .f_i((syndrome_4 ^ syndrome_2) | (syndrome_7 ^
      syndrome_1) | (syndrome_6 ^ syndrome_8)));
  wire fits_t7;
  chipkill_44_32_x4_lut u_fits_t7 (.y_o(fits_t7), .f_i((syndrome_7 & ((syndrome_1 & (syndrome_11 |
      (~syndrome_8 ^ syndrome_2))) | (~syndrome_1 & (~syndrome_11 | (syndrome_8 ^ syndrome_2))))) |
      (~syndrome_7 & ((syndrome_1 & (~syndrome_11 | (~syndrome_8 ^ syndrome_2))) | (~syndrome_1 &
      (syndrome_11 | (syndrome_8 ^ syndrome_2)))))));
  wire fits_t8;
  chipkill_44_32_x4_lut u_fits_t8 (.y_o(fits_t8), .f_i((syndrome_7 & ((~syndrome_0 ^ syndrome_10 ^
      syndrome_9) | ~syndrome_8 | ~syndrome_2)) | (~syndrome_7 & ((syndrome_0 ^ syndrome_10 ^
      syndrome_9) | syndrome_8 | syndrome_2))));
  wire fits_t9;
  chipkill_44_32_x4_lut u_fits_t9 (.y_o(fits_t9), .f_i((syndrome_3 & (~syndrome_6 | ~syndrome_9)) |
      (~syndrome_3 & (syndrome_6 | syndrome_9)) | (syndrome_4 ^ syndrome_11)));
  wire fits_t10;
  chipkill_44_32_x4_lut u_fits_t10 (.y_o(fits_t10), .f_i((syndrome_3 ^ syndrome_5) | (syndrome_4 ^
      syndrome_10) | (syndrome_7 ^ syndrome_9)));
  wire fits_t11;
  chipkill_44_32_x4_lut u_fits_t11 (.y_o(fits_t11), .f_i((syndrome_3 ^ syndrome_10) | (syndrome_7 ^
      syndrome_1 ^ syndrome_5 ^ syndrome_6)));
  wire fits_2_n;
  chipkill_44_32_x4_lut u_fits_2_n (.y_o(fits_2_n), .f_i(fits_t0 | fits_t2 | fits_t8));
  wire fits_t12;
  chipkill_44_32_x4_lut u_fits_t12 (.y_o(fits_t12), .f_i((syndrome_4 ^ syndrome_7 ^ syndrome_1) |
      (syndrome_5 ^ syndrome_11 ^ syndrome_8)));
  wire fits_t13;
  chipkill_44_32_x4_lut u_fits_t13 (.y_o(fits_t13), .f_i((syndrome_4 & ((syndrome_7 & ((~syndrome_1
      ^ syndrome_0) | syndrome_2)) | (~syndrome_7 & ((syndrome_1 ^ syndrome_0) | ~syndrome_2)))) |
      (~syndrome_4 & ((syndrome_7 & ((~syndrome_1 ^ syndrome_0) | ~syndrome_2)) | (~syndrome_7 &
      ((syndrome_1 ^ syndrome_0) | syndrome_2))))));
  wire fits_t14;
  chipkill_44_32_x4_lut u_fits_t14 (.y_o(fits_t14), .f_i((syndrome_7 & (~syndrome_0 | ~syndrome_10))
      | (~syndrome_7 & (syndrome_0 | syndrome_10)) | (syndrome_5 ^ syndrome_2)));
  wire fits_t15;
  chipkill_44_32_x4_lut u_fits_t15 (.y_o(fits_t15), .f_i((syndrome_3 ^ syndrome_11 ^ syndrome_2) |
      (syndrome_4 ^ syndrome_7 ^ syndrome_10)));
  wire fits_t16;
  chipkill_44_32_x4_lut u_fits_t16 (.y_o(fits_t16), .f_i((syndrome_4 & (~syndrome_0 | ~syndrome_8))
      | (~syndrome_4 & (syndrome_0 | syndrome_8)) | (syndrome_1 ^ syndrome_5)));
  wire fits_t17;
  chipkill_44_32_x4_lut u_fits_t17 (.y_o(fits_t17), .f_i((syndrome_1 & ((syndrome_0 & (~syndrome_11
      | syndrome_8)) | (~syndrome_0 & (syndrome_11 | ~syndrome_8)))) | (~syndrome_1 & ((syndrome_0 &
      (~syndrome_11 | ~syndrome_8)) | (~syndrome_0 & (syndrome_11 | syndrome_8))))));
  wire fits_t18;
  chipkill_44_32_x4_lut u_fits_t18 (.y_o(fits_t18), .f_i((syndrome_3 & ((~syndrome_1 ^ syndrome_9) |
      (~syndrome_6 ^ syndrome_2))) | (~syndrome_3 & ((syndrome_1 ^ syndrome_9) | (syndrome_6 ^
      syndrome_2)))));
  wire fits_t19;
  chipkill_44_32_x4_lut u_fits_t19 (.y_o(fits_t19), .f_i((syndrome_7 ^ syndrome_11) | (syndrome_1 ^
      syndrome_9) | (syndrome_10 ^ syndrome_2)));
  wire fits_t20;
  chipkill_44_32_x4_lut u_fits_t20 (.y_o(fits_t20), .f_i((syndrome_0 & ((syndrome_5 & ((syndrome_10
      & (syndrome_11 | ~syndrome_8)) | (~syndrome_10 & (~syndrome_11 | syndrome_8)))) | (~syndrome_5
      & ((syndrome_10 & (~syndrome_11 | syndrome_8)) | (~syndrome_10 & (syndrome_11 |
      ~syndrome_8)))))) | (~syndrome_0 & ((syndrome_5 & ((syndrome_10 & (syndrome_11 | syndrome_8))
      | (~syndrome_10 & (~syndrome_11 | ~syndrome_8)))) | (~syndrome_5 & ((syndrome_10 &
      (~syndrome_11 | ~syndrome_8)) | (~syndrome_10 & (syndrome_11 | syndrome_8))))))));
  wire fits_3_n;
  chipkill_44_32_x4_lut u_fits_3_n (.y_o(fits_3_n), .f_i((syndrome_11 ^ syndrome_6 ^ syndrome_8) |
      fits_t10 | fits_t13 | fits_t20));
  wire fits_t21;
  chipkill_44_32_x4_lut u_fits_t21 (.y_o(fits_t21), .f_i((syndrome_3 & ((syndrome_4 & ((syndrome_0 &
      ~syndrome_9 & ~syndrome_2) | (~syndrome_0 & syndrome_9 & syndrome_2)) & ~syndrome_6) |
      (~syndrome_4 & ((syndrome_0 & ~syndrome_9 & syndrome_2) | (~syndrome_0 & syndrome_9 &
      ~syndrome_2)) & syndrome_6))) | (~syndrome_3 & ((syndrome_4 & ((syndrome_6 & ((~syndrome_0 &
      (~syndrome_9 | ~syndrome_2)) | (~syndrome_9 & ~syndrome_2))) | (~syndrome_6 & ~syndrome_2))) |
      (~syndrome_4 & ((syndrome_6 & ~syndrome_2) | (~syndrome_6 & ((syndrome_0 & (syndrome_9 |
      ~syndrome_2)) | (syndrome_9 & ~syndrome_2)))))))));
  wire fits_5_n;
  chipkill_44_32_x4_lut u_fits_5_n (.y_o(fits_5_n), .f_i((syndrome_3 & ((syndrome_11 & (~fits_t3 |
      ~syndrome_2)) | (~syndrome_11 & (fits_t3 | syndrome_2)) | ~syndrome_8 | ~fits_t21)) |
      (~syndrome_3 & ((syndrome_11 & (~fits_t3 | ~syndrome_2 | ~fits_t21)) | (~syndrome_11 &
      (fits_t3 | syndrome_2 | fits_t21)) | syndrome_8))));
  wire fits_7_n;
  chipkill_44_32_x4_lut u_fits_7_n (.y_o(fits_7_n), .f_i(fits_t1 | fits_t5 | fits_t7 | fits_t18));
  wire fits_1_n_in;
  chipkill_44_32_x4_lut u_fits_1_n_in (.y_o(fits_1_n_in), .f_i(fits_t9));
  wire fits_1_n;
  chipkill_44_32_x4_lut u_fits_1_n (.y_o(fits_1_n), .f_i(fits_1_n_in | fits_t12 | fits_t14));
  wire fits_t22;
  chipkill_44_32_x4_lut u_fits_t22 (.y_o(fits_t22), .f_i((syndrome_3 & ((syndrome_4 & ((syndrome_0 &
      ((syndrome_5 ^ syndrome_2) | syndrome_6)) | (~syndrome_0 & ((~syndrome_5 ^ syndrome_2) |
      ~syndrome_6)))) | (~syndrome_4 & ((syndrome_0 & ((syndrome_5 ^ syndrome_2) | ~syndrome_6)) |
      (~syndrome_0 & ((~syndrome_5 ^ syndrome_2) | syndrome_6)))))) | (~syndrome_3 & ((syndrome_4 &
      ((syndrome_0 & ((~syndrome_5 ^ syndrome_2) | syndrome_6)) | (~syndrome_0 & ((syndrome_5 ^
      syndrome_2) | ~syndrome_6)))) | (~syndrome_4 & ((syndrome_0 & ((~syndrome_5 ^ syndrome_2) |
      ~syndrome_6)) | (~syndrome_0 & ((syndrome_5 ^ syndrome_2) | syndrome_6))))))));
  wire fits_t23;
  chipkill_44_32_x4_lut u_fits_t23 (.y_o(fits_t23), .f_i((syndrome_4 & ((syndrome_7 & ((syndrome_6 &
      (~syndrome_9 | ~syndrome_2)) | (~syndrome_6 & (syndrome_9 | syndrome_2)))) | (~syndrome_7 &
      ((syndrome_6 & (syndrome_9 | syndrome_2)) | (~syndrome_6 & (~syndrome_9 | ~syndrome_2)))))) |
      (~syndrome_4 & ((syndrome_7 & ((syndrome_6 & (syndrome_9 | syndrome_2)) | (~syndrome_6 &
      (~syndrome_9 | ~syndrome_2)))) | (~syndrome_7 & ((syndrome_6 & (~syndrome_9 | ~syndrome_2)) |
      (~syndrome_6 & (syndrome_9 | syndrome_2))))))));
  wire fits_4_n;
  chipkill_44_32_x4_lut u_fits_4_n (.y_o(fits_4_n), .f_i((syndrome_5 ^ syndrome_11) | fits_t4 |
      fits_t6 | fits_t15));
  wire fits_0_n;
  chipkill_44_32_x4_lut u_fits_0_n (.y_o(fits_0_n), .f_i((syndrome_3 ^ syndrome_11) | (syndrome_6 ^
      syndrome_2) | fits_t16 | fits_t19));
  wire fits_6_n;
  chipkill_44_32_x4_lut u_fits_6_n (.y_o(fits_6_n), .f_i(fits_t11 | fits_t17 | fits_t22 |
      fits_t23));

  // The logic of data_o.
  wire data_11;
  chipkill_44_32_x4_lut u_data_11 (.y_o(data_11), .f_i(code_i[11] ^ (syndrome_7 & ~fits_2_n)));
  wire data_15;
  chipkill_44_32_x4_lut u_data_15 (.y_o(data_15), .f_i(code_i[15] ^ ((syndrome_4 ^ syndrome_2) &
      ~fits_3_n)));
  wire data_18;
  chipkill_44_32_x4_lut u_data_18 (.y_o(data_18), .f_i(code_i[18] ^ ((syndrome_3 ^ syndrome_0) &
      ~fits_4_n)));
  wire data_10;
  chipkill_44_32_x4_lut u_data_10 (.y_o(data_10), .f_i((fits_2_n & code_i[10]) | (~fits_2_n &
      (code_i[10] ^ syndrome_1) & ~fits_t0 & ~fits_t2)));
  wire data_2;
  chipkill_44_32_x4_lut u_data_2 (.y_o(data_2), .f_i(code_i[2] ^ (syndrome_6 & ~fits_0_n)));
  wire data_17;
  chipkill_44_32_x4_lut u_data_17 (.y_o(data_17), .f_i((fits_4_n & code_i[17]) | (~fits_4_n &
      (code_i[17] ^ syndrome_5) & ~fits_t4 & ~fits_t6)));
  wire data_19;
  chipkill_44_32_x4_lut u_data_19 (.y_o(data_19), .f_i(code_i[19] ^ ((code_i[41] ^ syndrome_t1 ^
      syndrome_t3 ^ syndrome_6) & ~fits_4_n)));
  wire data_31;
  chipkill_44_32_x4_lut u_data_31 (.y_o(data_31), .f_i(code_i[31] ^ ((syndrome_4 ^ syndrome_0 ^
      syndrome_11) & ~fits_7_n)));
  wire data_20;
  chipkill_44_32_x4_lut u_data_20 (.y_o(data_20), .f_i(code_i[20] ^ (syndrome_0 & ~fits_5_n)));
  wire data_28;
  chipkill_44_32_x4_lut u_data_28 (.y_o(data_28), .f_i((fits_7_n & code_i[28]) | (~fits_7_n &
      (code_i[28] ^ syndrome_0) & ~fits_t5 & ~fits_t7 & ~fits_t18)));
  wire data_29;
  chipkill_44_32_x4_lut u_data_29 (.y_o(data_29), .f_i(code_i[29] ^ ((syndrome_6 ^ syndrome_9 ^
      syndrome_2) & ~fits_7_n)));
  wire data_23;
  chipkill_44_32_x4_lut u_data_23 (.y_o(data_23), .f_i(code_i[23] ^ ((syndrome_4 ^ syndrome_6) &
      ~fits_5_n)));
  wire data_21;
  chipkill_44_32_x4_lut u_data_21 (.y_o(data_21), .f_i(code_i[21] ^ (syndrome_1 & ~fits_5_n)));
  wire data_30;
  chipkill_44_32_x4_lut u_data_30 (.y_o(data_30), .f_i(code_i[30] ^ ((syndrome_3 ^ syndrome_4 ^
      syndrome_10 ^ syndrome_11) & ~fits_7_n)));
  wire data_6;
  chipkill_44_32_x4_lut u_data_6 (.y_o(data_6), .f_i(code_i[6] ^ (syndrome_6 & ~fits_1_n)));
  wire data_22;
  chipkill_44_32_x4_lut u_data_22 (.y_o(data_22), .f_i(code_i[22] ^ ((code_i[31] ^ code_i[43] ^
      syndrome_t4 ^ syndrome_t10) & ~fits_5_n)));
  wire data_12;
  chipkill_44_32_x4_lut u_data_12 (.y_o(data_12), .f_i(code_i[12] ^ (syndrome_4 & ~fits_3_n)));
  wire data_4;
  chipkill_44_32_x4_lut u_data_4 (.y_o(data_4), .f_i(code_i[4] ^ ((syndrome_7 ^ syndrome_1) &
      ~fits_1_n)));
  wire data_5;
  chipkill_44_32_x4_lut u_data_5 (.y_o(data_5), .f_i(code_i[5] ^ (syndrome_5 & ~fits_t9 & ~fits_t12
      & ~fits_t14)));
  wire data_24;
  chipkill_44_32_x4_lut u_data_24 (.y_o(data_24), .f_i(code_i[24] ^ (syndrome_11 & ~fits_6_n)));
  wire data_9;
  chipkill_44_32_x4_lut u_data_9 (.y_o(data_9), .f_i(code_i[9] ^ (syndrome_10 & ~fits_2_n)));
  wire data_13;
  chipkill_44_32_x4_lut u_data_13 (.y_o(data_13), .f_i(code_i[13] ^ (syndrome_5 & ~fits_3_n)));
  wire data_3;
  chipkill_44_32_x4_lut u_data_3 (.y_o(data_3), .f_i(code_i[3] ^ (syndrome_3 & ~fits_0_n)));
  wire data_7;
  chipkill_44_32_x4_lut u_data_7 (.y_o(data_7), .f_i(code_i[7] ^ (syndrome_0 & ~fits_t9 & ~fits_t12
      & ~fits_t14)));
  wire data_8;
  chipkill_44_32_x4_lut u_data_8 (.y_o(data_8), .f_i(code_i[8] ^ ((syndrome_7 ^ syndrome_9) &
      ~fits_2_n)));
  wire data_0;
  chipkill_44_32_x4_lut u_data_0 (.y_o(data_0), .f_i(code_i[0] ^ (syndrome_0 & ~fits_0_n)));
  wire data_14;
  chipkill_44_32_x4_lut u_data_14 (.y_o(data_14), .f_i(code_i[14] ^ (syndrome_0 & ~fits_3_n)));
  wire data_26;
  chipkill_44_32_x4_lut u_data_26 (.y_o(data_26), .f_i(code_i[26] ^ (syndrome_9 & ~fits_6_n)));
  wire data_25;
  chipkill_44_32_x4_lut u_data_25 (.y_o(data_25), .f_i(code_i[25] ^ (syndrome_1 & ~fits_6_n)));
  wire data_16;
  chipkill_44_32_x4_lut u_data_16 (.y_o(data_16), .f_i(code_i[16] ^ (syndrome_4 & ~fits_4_n)));
  wire data_1;
  chipkill_44_32_x4_lut u_data_1 (.y_o(data_1), .f_i(code_i[1] ^ (syndrome_9 & ~fits_0_n)));
  wire data_27;
  chipkill_44_32_x4_lut u_data_27 (.y_o(data_27), .f_i(code_i[27] ^ (syndrome_10 & ~fits_6_n)));

  // The logic of corrected_o.
  wire corrected_t0;
  chipkill_44_32_x4_lut u_corrected_t0 (.y_o(corrected_t0), .f_i(syndrome_4 | syndrome_7 |
      syndrome_5 | syndrome_6));
  wire corrected_t1;
  chipkill_44_32_x4_lut u_corrected_t1 (.y_o(corrected_t1), .f_i(syndrome_3 | syndrome_7 |
      syndrome_11 | syndrome_6 | syndrome_9 | syndrome_2));
  wire corrected_t2;
  chipkill_44_32_x4_lut u_corrected_t2 (.y_o(corrected_t2), .f_i(syndrome_10 | syndrome_11 |
      syndrome_9 | syndrome_8));
  wire corrected_t3;
  chipkill_44_32_x4_lut u_corrected_t3 (.y_o(corrected_t3), .f_i((syndrome_3 & (corrected_t0 |
      corrected_t2)) | (syndrome_1 & (corrected_t0 | corrected_t2)) | (syndrome_0 & (corrected_t0 |
      corrected_t2)) | (corrected_t0 & (syndrome_2 | corrected_t2)) | (syndrome_2 & corrected_t2)));
  wire corrected_t4;
  chipkill_44_32_x4_lut u_corrected_t4 (.y_o(corrected_t4), .f_i(syndrome_5 | syndrome_10 |
      syndrome_8 | fits_t16));
  wire corrected_t5;
  chipkill_44_32_x4_lut u_corrected_t5 (.y_o(corrected_t5), .f_i(fits_2_n & fits_3_n & fits_5_n &
      fits_1_n & fits_4_n & fits_0_n));
  wire corrected_0;
  chipkill_44_32_x4_lut u_corrected_0 (.y_o(corrected_0), .f_i((corrected_t1 | corrected_t4) &
      (~corrected_t3 | ~fits_7_n | ~fits_6_n | ~corrected_t5)));

  // The logic of uncorrectable_o.
  wire uncorrectable_0_in;
  chipkill_44_32_x4_lut u_uncorrectable_0_in (.y_o(uncorrectable_0_in), .f_i(corrected_t3));
  wire uncorrectable_0;
  chipkill_44_32_x4_lut u_uncorrectable_0 (.y_o(uncorrectable_0), .f_i(uncorrectable_0_in & fits_7_n
      & fits_6_n & corrected_t5));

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
  assign data_o[9] = data_9;
  assign data_o[10] = data_10;
  assign data_o[11] = data_11;
  assign data_o[12] = data_12;
  assign data_o[13] = data_13;
  assign data_o[14] = data_14;
  assign data_o[15] = data_15;
  assign data_o[16] = data_16;
  assign data_o[17] = data_17;
  assign data_o[18] = data_18;
  assign data_o[19] = data_19;
  assign data_o[20] = data_20;
  assign data_o[21] = data_21;
  assign data_o[22] = data_22;
  assign data_o[23] = data_23;
  assign data_o[24] = data_24;
  assign data_o[25] = data_25;
  assign data_o[26] = data_26;
  assign data_o[27] = data_27;
  assign data_o[28] = data_28;
  assign data_o[29] = data_29;
  assign data_o[30] = data_30;
  assign data_o[31] = data_31;
  assign corrected_o = corrected_0;
  assign uncorrectable_o = uncorrectable_0;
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
