// Made by eccsmith. To make it again:
//   eccsmith gen rs --k 4 --m 2 --matrix cauchy --lanes 1 --name rs_4_2 --target lut6 --stages 0 \
//     --effort 2 -o DIR
//
// Module rs_4_2_rec_path
// Reed-Solomon code, 4 data and 2 parity shards.
// The data path of the rec stream. The syndrome of the surviving shards, times the mask's
// coefficients, gives the erased symbols.

`default_nettype none

module rs_4_2_rec_path (
  input  wire [47:0] code_i,
  input  wire [5:0] erased_i,
  output wire [47:0] code_o,
  output wire uncorrectable_o
);

  // The solution for this mask, column by column.
  wire coefficient_5_in;
  rs_4_2_lut u_coefficient_5_in (.y_o(coefficient_5_in), .f_i(erased_i[0]));
  wire coefficient_5;
  rs_4_2_lut u_coefficient_5 (.y_o(coefficient_5), .f_i((coefficient_5_in & ~erased_i[1] &
      (erased_i[2] ^ erased_i[3])) | (~coefficient_5_in & ((erased_i[1] & (erased_i[2] ^
      erased_i[3])) | (~erased_i[1] & erased_i[2] & erased_i[3])))));
  wire coefficient_19;
  rs_4_2_lut u_coefficient_19 (.y_o(coefficient_19), .f_i((~erased_i[1] & ((erased_i[4] &
      (erased_i[2] ^ erased_i[3]) & ~coefficient_5) | (~erased_i[4] & erased_i[3] & coefficient_5)))
      | (~erased_i[2] & erased_i[3] & ~erased_i[4] & coefficient_5)));
  wire coefficient_2_n_in;
  rs_4_2_lut u_coefficient_2_n_in (.y_o(coefficient_2_n_in), .f_i(erased_i[1]));
  wire coefficient_2_n;
  rs_4_2_lut u_coefficient_2_n (.y_o(coefficient_2_n), .f_i((coefficient_2_n_in & erased_i[2]) |
      erased_i[4]));
  wire coefficient_1_n_in;
  rs_4_2_lut u_coefficient_1_n_in (.y_o(coefficient_1_n_in), .f_i(erased_i[0]));
  wire coefficient_1_n;
  rs_4_2_lut u_coefficient_1_n (.y_o(coefficient_1_n), .f_i(coefficient_1_n_in | (erased_i[1] &
      ~erased_i[3]) | erased_i[4]));
  wire coefficient_12_in;
  rs_4_2_lut u_coefficient_12_in (.y_o(coefficient_12_in), .f_i(erased_i[0]));
  wire coefficient_12;
  rs_4_2_lut u_coefficient_12 (.y_o(coefficient_12), .f_i(((erased_i[2] & ~coefficient_12_in &
      ~erased_i[3]) | (~erased_i[2] & ((erased_i[1] & coefficient_12_in & ~erased_i[3]) |
      (~erased_i[1] & erased_i[3])))) & ~erased_i[4]));
  wire coefficient_16_in;
  rs_4_2_lut u_coefficient_16_in (.y_o(coefficient_16_in), .f_i(erased_i[2]));
  wire coefficient_16;
  rs_4_2_lut u_coefficient_16 (.y_o(coefficient_16), .f_i((coefficient_16_in ^ erased_i[3]) &
      erased_i[4]));
  wire coefficient_8;
  rs_4_2_lut u_coefficient_8 (.y_o(coefficient_8), .f_i(((erased_i[1] & ~erased_i[2] & erased_i[3] &
      coefficient_5) | (~erased_i[1] & (erased_i[2] ^ erased_i[3]) & ~coefficient_5)) &
      ~erased_i[4]));
  wire coefficient_6_in;
  rs_4_2_lut u_coefficient_6_in (.y_o(coefficient_6_in), .f_i(erased_i[0]));
  wire coefficient_6;
  rs_4_2_lut u_coefficient_6 (.y_o(coefficient_6), .f_i((coefficient_6_in & erased_i[1] &
      ~erased_i[2] & ~erased_i[3]) | (~coefficient_6_in & ~erased_i[1] & erased_i[2] &
      erased_i[3])));
  wire coefficient_26;
  rs_4_2_lut u_coefficient_26 (.y_o(coefficient_26), .f_i((erased_i[0] & ((erased_i[1] &
      ~erased_i[2] & ~erased_i[3] & ~coefficient_2_n) | (~erased_i[1] & ((erased_i[2] & ~erased_i[3]
      & ~coefficient_2_n) | (~erased_i[2] & (erased_i[3] ^ coefficient_2_n)))))) | (~erased_i[0] &
      ((erased_i[1] & ~erased_i[2] & (erased_i[3] ^ coefficient_2_n)) | (~erased_i[1] &
      ((erased_i[2] & (erased_i[3] ^ coefficient_2_n)) | (~erased_i[2] & erased_i[3] &
      coefficient_2_n)))))));
  wire coefficient_23_in;
  rs_4_2_lut u_coefficient_23_in (.y_o(coefficient_23_in), .f_i(erased_i[1]));
  wire coefficient_23;
  rs_4_2_lut u_coefficient_23 (.y_o(coefficient_23), .f_i((coefficient_23_in ^ erased_i[3]) &
      erased_i[4]));
  wire pick_2_in;
  rs_4_2_lut u_pick_2_in (.y_o(pick_2_in), .f_i(erased_i[0]));
  wire pick_2;
  rs_4_2_lut u_pick_2 (.y_o(pick_2), .f_i((pick_2_in & ~erased_i[1] & ~erased_i[4]) | (~pick_2_in &
      (erased_i[1] ^ erased_i[4]))));
  wire coefficient_14;
  rs_4_2_lut u_coefficient_14 (.y_o(coefficient_14), .f_i(((erased_i[1] & ~erased_i[2] &
      ~erased_i[3]) | (~erased_i[1] & ~erased_i[0] & erased_i[3])) & ~coefficient_23));
  wire coefficient_28_in;
  rs_4_2_lut u_coefficient_28_in (.y_o(coefficient_28_in), .f_i(erased_i[0]));
  wire coefficient_28;
  rs_4_2_lut u_coefficient_28 (.y_o(coefficient_28), .f_i((coefficient_28_in & ~erased_i[1] &
      ~erased_i[2] & erased_i[3]) | (~coefficient_28_in & (erased_i[1] ^ erased_i[3]) &
      erased_i[2])));
  wire coefficient_11;
  rs_4_2_lut u_coefficient_11 (.y_o(coefficient_11), .f_i(((~erased_i[0] & ((erased_i[1] &
      ~erased_i[2] & erased_i[3] & ~coefficient_12) | (~erased_i[1] & ((erased_i[2] & (erased_i[3] ^
      coefficient_12)) | (~erased_i[2] & erased_i[3] & coefficient_12))))) | (~erased_i[1] &
      ~erased_i[2] & erased_i[3] & coefficient_12)) & ~erased_i[4]));
  wire coefficient_3;
  rs_4_2_lut u_coefficient_3 (.y_o(coefficient_3), .f_i(((erased_i[0] & ~erased_i[1] & ~erased_i[3]
      & ~coefficient_28) | (~erased_i[0] & (erased_i[1] ^ erased_i[3]) & coefficient_28)) &
      erased_i[2]));
  wire pick_3;
  rs_4_2_lut u_pick_3 (.y_o(pick_3), .f_i((~erased_i[1] & ((erased_i[2] & ~erased_i[4] & ~pick_2) |
      (~erased_i[2] & pick_2))) | (~erased_i[2] & ~erased_i[4] & pick_2)));
  wire coefficient_22;
  rs_4_2_lut u_coefficient_22 (.y_o(coefficient_22), .f_i(((erased_i[4] & ~erased_i[1] &
      ~erased_i[3]) | (~erased_i[4] & ((erased_i[0] & erased_i[1] & ~erased_i[3]) | (~erased_i[0] &
      ~erased_i[1] & erased_i[3])))) & coefficient_26));
  wire coefficient_15;
  rs_4_2_lut u_coefficient_15 (.y_o(coefficient_15), .f_i((erased_i[0] ^ erased_i[2]) & ~erased_i[1]
      & ~erased_i[3] & ~coefficient_26));
  wire coefficient_4;
  rs_4_2_lut u_coefficient_4 (.y_o(coefficient_4), .f_i((erased_i[0] & ~erased_i[1] & erased_i[2] &
      ~erased_i[3] & ~coefficient_23) | (~erased_i[0] & ((erased_i[1] & ~erased_i[2] &
      ~coefficient_23) | (~erased_i[1] & erased_i[2])) & erased_i[3])));
  wire coefficient_20;
  rs_4_2_lut u_coefficient_20 (.y_o(coefficient_20), .f_i(((erased_i[1] & ~erased_i[2] &
      ~erased_i[4]) | (~erased_i[1] & ((erased_i[0] & erased_i[2] & ~erased_i[4]) | (~erased_i[0] &
      erased_i[4])))) & coefficient_26));
  wire coefficient_9;
  rs_4_2_lut u_coefficient_9 (.y_o(coefficient_9), .f_i(((erased_i[2] & ~erased_i[0] & ~erased_i[3]
      & coefficient_12) | (~erased_i[2] & ((erased_i[0] & ~erased_i[1] & ~erased_i[3] &
      ~coefficient_12) | (~erased_i[0] & ((erased_i[1] & ~erased_i[3] & ~coefficient_12) |
      (~erased_i[1] & erased_i[3] & coefficient_12)))))) & ~erased_i[4]));
  wire coefficient_10;
  rs_4_2_lut u_coefficient_10 (.y_o(coefficient_10), .f_i(((erased_i[3] & (~erased_i[1] ^ pick_2) &
      coefficient_19) | (~erased_i[3] & ~coefficient_19 & pick_2)) & ~erased_i[4]));
  wire coefficient_25_in;
  rs_4_2_lut u_coefficient_25_in (.y_o(coefficient_25_in), .f_i(erased_i[0]));
  wire coefficient_25;
  rs_4_2_lut u_coefficient_25 (.y_o(coefficient_25), .f_i((coefficient_25_in & ~erased_i[2] &
      erased_i[3] & ~erased_i[4]) | (~coefficient_25_in & ((erased_i[2] & (erased_i[3] ^
      erased_i[4])) | (~erased_i[2] & erased_i[3] & erased_i[4])))));
  wire coefficient_21;
  rs_4_2_lut u_coefficient_21 (.y_o(coefficient_21), .f_i((~erased_i[0] & ((erased_i[3] &
      (~erased_i[4] | ~coefficient_3) & pick_3) | (~erased_i[3] & (erased_i[4] ^ coefficient_3) &
      ~pick_3))) | (((erased_i[3] & ~coefficient_3 & pick_3) | (~erased_i[3] & coefficient_3 &
      ~pick_3)) & ~erased_i[4])));
  wire coefficient_0_in;
  rs_4_2_lut u_coefficient_0_in (.y_o(coefficient_0_in), .f_i(erased_i[0]));
  wire coefficient_0;
  rs_4_2_lut u_coefficient_0 (.y_o(coefficient_0), .f_i((erased_i[1] & ~coefficient_0_in &
      ~erased_i[2] & ~erased_i[3]) | (~erased_i[1] & ((erased_i[3] & ~coefficient_0_in &
      ~erased_i[2]) | (~erased_i[3] & (~coefficient_0_in | ~erased_i[2]) & erased_i[4])))));
  wire coefficient_24_n;
  rs_4_2_lut u_coefficient_24_n (.y_o(coefficient_24_n), .f_i((erased_i[0] & ((erased_i[1] &
      ~coefficient_5 & ~coefficient_19) | (~erased_i[1] & ((coefficient_5 & ((erased_i[4] &
      ~coefficient_19) | (~erased_i[4] & ~erased_i[2] & coefficient_19))) | (~coefficient_5 &
      erased_i[2] & ~coefficient_19))))) | (~erased_i[0] & ((erased_i[1] & ((erased_i[2] &
      ~coefficient_19) | (~erased_i[2] & ((erased_i[4] & ~coefficient_19) | (~erased_i[4] &
      coefficient_5 & coefficient_19))))) | (~erased_i[1] & ((erased_i[2] & (erased_i[4] ^
      coefficient_19) & coefficient_5) | (~erased_i[2] & erased_i[4] & ~coefficient_5 &
      coefficient_19)))))));
  wire coefficient_13_in;
  rs_4_2_lut u_coefficient_13_in (.y_o(coefficient_13_in), .f_i(erased_i[0]));
  wire coefficient_13;
  rs_4_2_lut u_coefficient_13 (.y_o(coefficient_13), .f_i(((coefficient_13_in & ~erased_i[1] &
      (~erased_i[2] | ~erased_i[3])) | (~coefficient_13_in & ((erased_i[2] & (~erased_i[1] |
      ~erased_i[3])) | (~erased_i[2] & erased_i[3])))) & ~erased_i[4]));
  wire coefficient_17;
  rs_4_2_lut u_coefficient_17 (.y_o(coefficient_17), .f_i(((erased_i[0] & (erased_i[2] ^
      erased_i[4]) & ~erased_i[3]) | (~erased_i[0] & (~erased_i[2] | ~erased_i[3]) & erased_i[4])) &
      coefficient_26));
  wire coefficient_18_in;
  rs_4_2_lut u_coefficient_18_in (.y_o(coefficient_18_in), .f_i(erased_i[0]));
  wire coefficient_18;
  rs_4_2_lut u_coefficient_18 (.y_o(coefficient_18), .f_i((coefficient_18_in & ~erased_i[1] &
      (erased_i[2] ^ erased_i[4]) & ~erased_i[3]) | (~coefficient_18_in & ((erased_i[1] &
      ((erased_i[2] & ~erased_i[3] & ~erased_i[4]) | (~erased_i[2] & (erased_i[3] ^ erased_i[4]))))
      | (~erased_i[1] & erased_i[2] & erased_i[3] & ~erased_i[4])))));

  // The word with zeros in its erased shards.
  wire known_17_in;
  rs_4_2_lut u_known_17_in (.y_o(known_17_in), .f_i(code_i[17]));
  wire known_17;
  rs_4_2_lut u_known_17 (.y_o(known_17), .f_i(known_17_in & ~erased_i[2]));
  wire known_27;
  rs_4_2_lut u_known_27 (.y_o(known_27), .f_i(code_i[27] & ~erased_i[3]));
  wire known_35;
  rs_4_2_lut u_known_35 (.y_o(known_35), .f_i(code_i[35] & ~erased_i[4]));
  wire known_29;
  rs_4_2_lut u_known_29 (.y_o(known_29), .f_i(code_i[29] & ~erased_i[3]));
  wire known_23;
  rs_4_2_lut u_known_23 (.y_o(known_23), .f_i(code_i[23] & ~erased_i[2]));
  wire known_19_in;
  rs_4_2_lut u_known_19_in (.y_o(known_19_in), .f_i(code_i[19]));
  wire known_19;
  rs_4_2_lut u_known_19 (.y_o(known_19), .f_i(known_19_in & ~erased_i[2]));
  wire known_9;
  rs_4_2_lut u_known_9 (.y_o(known_9), .f_i(code_i[9] & ~erased_i[1]));
  wire known_34;
  rs_4_2_lut u_known_34 (.y_o(known_34), .f_i(code_i[34] & ~erased_i[4]));
  wire known_25;
  rs_4_2_lut u_known_25 (.y_o(known_25), .f_i(code_i[25] & ~erased_i[3]));
  wire known_24;
  rs_4_2_lut u_known_24 (.y_o(known_24), .f_i(code_i[24] & ~erased_i[3]));
  wire known_31_in;
  rs_4_2_lut u_known_31_in (.y_o(known_31_in), .f_i(code_i[31]));
  wire known_31;
  rs_4_2_lut u_known_31 (.y_o(known_31), .f_i(known_31_in & ~erased_i[3]));

  // Each stored check symbol minus the one that the stored data give.
  wire syndrome_t0;
  rs_4_2_lut u_syndrome_t0 (.y_o(syndrome_t0), .f_i(((code_i[0] ^ code_i[2]) & ~erased_i[0]) ^
      (code_i[42] & ~erased_i[5])));
  wire syndrome_t1;
  rs_4_2_lut u_syndrome_t1 (.y_o(syndrome_t1), .f_i((code_i[7] & ~erased_i[0]) ^ (code_i[15] &
      ~erased_i[1]) ^ (code_i[16] & ~erased_i[2])));
  wire syndrome_t2;
  rs_4_2_lut u_syndrome_t2 (.y_o(syndrome_t2), .f_i((code_i[19] & ~erased_i[2]) ^ (code_i[30] &
      ~erased_i[3])));
  wire syndrome_t3;
  rs_4_2_lut u_syndrome_t3 (.y_o(syndrome_t3), .f_i((code_i[0] & ~erased_i[0]) ^ (code_i[19] &
      ~erased_i[2]) ^ (code_i[26] & ~erased_i[3])));
  wire syndrome_t4;
  rs_4_2_lut u_syndrome_t4 (.y_o(syndrome_t4), .f_i((code_i[11] ^ code_i[13] ^ code_i[15]) &
      ~erased_i[1]));
  wire syndrome_t5;
  rs_4_2_lut u_syndrome_t5 (.y_o(syndrome_t5), .f_i((code_i[3] ^ code_i[5] ^ code_i[7]) &
      ~erased_i[0]));
  wire syndrome_t6;
  rs_4_2_lut u_syndrome_t6 (.y_o(syndrome_t6), .f_i((code_i[8] & ~erased_i[1]) ^ ((code_i[26] ^
      code_i[31]) & ~erased_i[3])));
  wire syndrome_t7;
  rs_4_2_lut u_syndrome_t7 (.y_o(syndrome_t7), .f_i((code_i[2] & ~erased_i[0]) ^ (code_i[19] &
      ~erased_i[2]) ^ (code_i[32] & ~erased_i[4])));
  wire syndrome_t8;
  rs_4_2_lut u_syndrome_t8 (.y_o(syndrome_t8), .f_i((code_i[2] ^ code_i[4] ^ code_i[6]) &
      ~erased_i[0]));
  wire syndrome_t9;
  rs_4_2_lut u_syndrome_t9 (.y_o(syndrome_t9), .f_i(((code_i[17] ^ code_i[20] ^ code_i[21]) &
      ~erased_i[2]) ^ syndrome_t6));
  wire syndrome_t10;
  rs_4_2_lut u_syndrome_t10 (.y_o(syndrome_t10), .f_i((code_i[1] & ~erased_i[0]) ^ (code_i[28] &
      ~erased_i[3])));
  wire syndrome_t11;
  rs_4_2_lut u_syndrome_t11 (.y_o(syndrome_t11), .f_i((code_i[6] & ~erased_i[0]) ^ (code_i[14] &
      ~erased_i[1]) ^ (code_i[16] & ~erased_i[2])));
  wire syndrome_t12;
  rs_4_2_lut u_syndrome_t12 (.y_o(syndrome_t12), .f_i((code_i[0] & ~erased_i[0]) ^ ((code_i[8] ^
      code_i[11]) & ~erased_i[1])));
  wire syndrome_t13;
  rs_4_2_lut u_syndrome_t13 (.y_o(syndrome_t13), .f_i(((code_i[18] ^ code_i[20]) & ~erased_i[2]) ^
      (code_i[47] & ~erased_i[5])));
  wire syndrome_t14;
  rs_4_2_lut u_syndrome_t14 (.y_o(syndrome_t14), .f_i((code_i[14] & ~erased_i[1]) ^ (code_i[26] &
      ~erased_i[3]) ^ (code_i[39] & ~erased_i[4])));
  wire syndrome_t15;
  rs_4_2_lut u_syndrome_t15 (.y_o(syndrome_t15), .f_i((code_i[1] & ~erased_i[0]) ^ ((code_i[8] ^
      code_i[10]) & ~erased_i[1])));
  wire syndrome_t16;
  rs_4_2_lut u_syndrome_t16 (.y_o(syndrome_t16), .f_i((code_i[3] & ~erased_i[0]) ^ (code_i[14] &
      ~erased_i[1]) ^ (code_i[33] & ~erased_i[4])));
  wire syndrome_t17;
  rs_4_2_lut u_syndrome_t17 (.y_o(syndrome_t17), .f_i(((code_i[25] ^ code_i[27] ^ code_i[30]) &
      ~erased_i[3]) ^ syndrome_t8));
  wire syndrome_t18;
  rs_4_2_lut u_syndrome_t18 (.y_o(syndrome_t18), .f_i((code_i[5] & ~erased_i[0]) ^ ((code_i[13] ^
      code_i[15]) & ~erased_i[1])));
  wire syndrome_t19;
  rs_4_2_lut u_syndrome_t19 (.y_o(syndrome_t19), .f_i(((code_i[5] ^ code_i[7]) & ~erased_i[0]) ^
      (code_i[13] & ~erased_i[1])));
  wire syndrome_t20;
  rs_4_2_lut u_syndrome_t20 (.y_o(syndrome_t20), .f_i((code_i[12] & ~erased_i[1]) ^ (code_i[23] &
      ~erased_i[2]) ^ syndrome_t15));
  wire syndrome_t21;
  rs_4_2_lut u_syndrome_t21 (.y_o(syndrome_t21), .f_i((code_i[21] & ~erased_i[2]) ^ ((code_i[26] ^
      code_i[30]) & ~erased_i[3]) ^ syndrome_t11));
  wire syndrome_t22;
  rs_4_2_lut u_syndrome_t22 (.y_o(syndrome_t22), .f_i((code_i[20] & ~erased_i[2]) ^ (code_i[41] &
      ~erased_i[5]) ^ syndrome_t12));
  wire syndrome_t23;
  rs_4_2_lut u_syndrome_t23 (.y_o(syndrome_t23), .f_i((code_i[12] & ~erased_i[1]) ^ (code_i[17] &
      ~erased_i[2]) ^ (code_i[31] & ~erased_i[3])));
  wire syndrome_t24;
  rs_4_2_lut u_syndrome_t24 (.y_o(syndrome_t24), .f_i(((code_i[18] ^ code_i[22]) & ~erased_i[2]) ^
      known_27 ^ known_35 ^ known_9));
  wire syndrome_t25;
  rs_4_2_lut u_syndrome_t25 (.y_o(syndrome_t25), .f_i((code_i[14] & ~erased_i[1]) ^ (code_i[37] &
      ~erased_i[4])));
  wire syndrome_t26;
  rs_4_2_lut u_syndrome_t26 (.y_o(syndrome_t26), .f_i(((code_i[24] ^ code_i[29]) & ~erased_i[3]) ^
      syndrome_t1));
  wire syndrome_t27;
  rs_4_2_lut u_syndrome_t27 (.y_o(syndrome_t27), .f_i(((code_i[18] ^ code_i[21] ^ code_i[22]) &
      ~erased_i[2]) ^ syndrome_t14 ^ known_29));
  wire syndrome_t28;
  rs_4_2_lut u_syndrome_t28 (.y_o(syndrome_t28), .f_i(((code_i[20] ^ code_i[22]) & ~erased_i[2]) ^
      (code_i[28] & ~erased_i[3]) ^ syndrome_t3));
  wire syndrome_t29;
  rs_4_2_lut u_syndrome_t29 (.y_o(syndrome_t29), .f_i((code_i[31] & ~erased_i[3]) ^ (code_i[36] &
      ~erased_i[4]) ^ known_23 ^ known_9));
  wire syndrome_t30;
  rs_4_2_lut u_syndrome_t30 (.y_o(syndrome_t30), .f_i(((code_i[18] ^ code_i[21] ^ code_i[22]) &
      ~erased_i[2]) ^ known_29 ^ known_34));
  wire syndrome_t31;
  rs_4_2_lut u_syndrome_t31 (.y_o(syndrome_t31), .f_i(((code_i[16] ^ code_i[21]) & ~erased_i[2]) ^
      known_29 ^ known_9 ^ known_31));
  wire syndrome_t32;
  rs_4_2_lut u_syndrome_t32 (.y_o(syndrome_t32), .f_i(((code_i[17] ^ code_i[20]) & ~erased_i[2]) ^
      known_27 ^ syndrome_t2 ^ known_24));
  wire syndrome_t33;
  rs_4_2_lut u_syndrome_t33 (.y_o(syndrome_t33), .f_i(((code_i[18] ^ code_i[23]) & ~erased_i[2]) ^
      (code_i[25] & ~erased_i[3]) ^ syndrome_t4));
  wire syndrome_13;
  rs_4_2_lut u_syndrome_13 (.y_o(syndrome_13), .f_i((code_i[45] & ~erased_i[5]) ^ known_17 ^
      syndrome_t17 ^ syndrome_t26 ^ syndrome_t28));
  wire syndrome_4;
  rs_4_2_lut u_syndrome_4 (.y_o(syndrome_4), .f_i(known_29 ^ known_25 ^ syndrome_t21 ^ syndrome_t29
      ^ syndrome_t32 ^ syndrome_t33));
  wire syndrome_t34;
  rs_4_2_lut u_syndrome_t34 (.y_o(syndrome_t34), .f_i(((code_i[27] ^ code_i[29] ^ code_i[30]) &
      ~erased_i[3]) ^ syndrome_t5));
  wire syndrome_t35;
  rs_4_2_lut u_syndrome_t35 (.y_o(syndrome_t35), .f_i(((code_i[1] ^ code_i[4]) & ~erased_i[0]) ^
      (code_i[10] & ~erased_i[1])));
  wire syndrome_t36;
  rs_4_2_lut u_syndrome_t36 (.y_o(syndrome_t36), .f_i((code_i[9] & ~erased_i[1]) ^ (code_i[24] &
      ~erased_i[3]) ^ syndrome_t7));
  wire syndrome_8;
  rs_4_2_lut u_syndrome_8 (.y_o(syndrome_8), .f_i((code_i[40] & ~erased_i[5]) ^ syndrome_t20 ^
      syndrome_t23 ^ syndrome_t28 ^ syndrome_t34));
  wire syndrome_6;
  rs_4_2_lut u_syndrome_6 (.y_o(syndrome_6), .f_i((code_i[38] & ~erased_i[4]) ^ known_17 ^
      syndrome_t28 ^ syndrome_t31 ^ syndrome_t33));
  wire syndrome_t37;
  rs_4_2_lut u_syndrome_t37 (.y_o(syndrome_t37), .f_i(((code_i[18] ^ code_i[23]) & ~erased_i[2]) ^
      syndrome_t10 ^ known_25 ^ known_24));
  wire syndrome_t38;
  rs_4_2_lut u_syndrome_t38 (.y_o(syndrome_t38), .f_i((code_i[27] & ~erased_i[3]) ^ (code_i[43] &
      ~erased_i[5]) ^ known_23 ^ syndrome_t19));
  wire syndrome_t39;
  rs_4_2_lut u_syndrome_t39 (.y_o(syndrome_t39), .f_i(((code_i[25] ^ code_i[27]) & ~erased_i[3]) ^
      syndrome_t0 ^ known_23 ^ known_9));
  wire syndrome_2;
  rs_4_2_lut u_syndrome_2 (.y_o(syndrome_2), .f_i(syndrome_t9 ^ syndrome_t28 ^ syndrome_t30 ^
      syndrome_t35));
  wire syndrome_7;
  rs_4_2_lut u_syndrome_7 (.y_o(syndrome_7), .f_i(syndrome_t20 ^ syndrome_t27 ^ syndrome_t32));
  wire syndrome_10;
  rs_4_2_lut u_syndrome_10 (.y_o(syndrome_10), .f_i((code_i[12] & ~erased_i[1]) ^ known_17 ^
      syndrome_t9 ^ known_31 ^ syndrome_t39));
  wire syndrome_t40;
  rs_4_2_lut u_syndrome_t40 (.y_o(syndrome_t40), .f_i(((code_i[21] ^ code_i[22]) & ~erased_i[2]) ^
      syndrome_t1 ^ known_24));
  wire syndrome_9;
  rs_4_2_lut u_syndrome_9 (.y_o(syndrome_9), .f_i(syndrome_t17 ^ syndrome_t22 ^ syndrome_t31 ^
      syndrome_t37));
  wire syndrome_5;
  rs_4_2_lut u_syndrome_5 (.y_o(syndrome_5), .f_i(syndrome_t20 ^ syndrome_t25 ^ syndrome_t32 ^
      syndrome_t37 ^ syndrome_t40));
  wire syndrome_11;
  rs_4_2_lut u_syndrome_11 (.y_o(syndrome_11), .f_i(syndrome_t31 ^ syndrome_t32 ^ syndrome_t38));
  wire syndrome_15;
  rs_4_2_lut u_syndrome_15 (.y_o(syndrome_15), .f_i(syndrome_t13 ^ syndrome_t17 ^ syndrome_t28 ^
      syndrome_t31));
  wire syndrome_12;
  rs_4_2_lut u_syndrome_12 (.y_o(syndrome_12), .f_i((code_i[44] & ~erased_i[5]) ^ known_19 ^
      syndrome_t21 ^ syndrome_t34 ^ syndrome_t37));
  wire syndrome_1;
  rs_4_2_lut u_syndrome_1 (.y_o(syndrome_1), .f_i((code_i[24] & ~erased_i[3]) ^ syndrome_t16 ^
      syndrome_t20 ^ syndrome_t28 ^ syndrome_t31));
  wire syndrome_0;
  rs_4_2_lut u_syndrome_0 (.y_o(syndrome_0), .f_i(syndrome_t9 ^ syndrome_t28 ^ syndrome_t32 ^
      syndrome_t33 ^ syndrome_t36));
  wire syndrome_3;
  rs_4_2_lut u_syndrome_3 (.y_o(syndrome_3), .f_i(syndrome_t18 ^ syndrome_t24 ^ syndrome_t31 ^
      syndrome_t37));
  wire syndrome_14;
  rs_4_2_lut u_syndrome_14 (.y_o(syndrome_14), .f_i((code_i[46] & ~erased_i[5]) ^ syndrome_t9 ^
      syndrome_t34 ^ syndrome_t37));

  // The erased symbols: the coefficients times the syndrome.
  wire slot_t0_in;
  rs_4_2_lut u_slot_t0_in (.y_o(slot_t0_in), .f_i(syndrome_4));
  wire slot_t0;
  rs_4_2_lut u_slot_t0 (.y_o(slot_t0), .f_i((slot_t0_in ^ syndrome_7 ^ syndrome_5) &
      coefficient_4));
  wire slot_t1;
  rs_4_2_lut u_slot_t1 (.y_o(slot_t1), .f_i(syndrome_10 ^ syndrome_11 ^ syndrome_12));
  wire slot_t2;
  rs_4_2_lut u_slot_t2 (.y_o(slot_t2), .f_i((coefficient_8 & syndrome_4) ^ (syndrome_12 &
      ~coefficient_24_n)));
  wire slot_t3;
  rs_4_2_lut u_slot_t3 (.y_o(slot_t3), .f_i(syndrome_4 ^ syndrome_6 ^ syndrome_2 ^ syndrome_7));
  wire slot_t4;
  rs_4_2_lut u_slot_t4 (.y_o(slot_t4), .f_i((coefficient_12 & syndrome_5) ^ (coefficient_11 &
      syndrome_6) ^ (syndrome_4 & coefficient_13)));
  wire slot_t5;
  rs_4_2_lut u_slot_t5 (.y_o(slot_t5), .f_i((coefficient_5 & (syndrome_13 ^ syndrome_11 ^
      syndrome_15)) ^ (syndrome_10 & ~coefficient_24_n)));
  wire slot_t6_in;
  rs_4_2_lut u_slot_t6_in (.y_o(slot_t6_in), .f_i(syndrome_11));
  wire slot_t6;
  rs_4_2_lut u_slot_t6 (.y_o(slot_t6), .f_i(slot_t6_in ^ syndrome_15));
  wire slot_t7_in;
  rs_4_2_lut u_slot_t7_in (.y_o(slot_t7_in), .f_i(syndrome_10));
  wire slot_t7;
  rs_4_2_lut u_slot_t7 (.y_o(slot_t7), .f_i(slot_t7_in ^ syndrome_15 ^ syndrome_14));
  wire slot_t8;
  rs_4_2_lut u_slot_t8 (.y_o(slot_t8), .f_i((coefficient_5 & syndrome_4) ^ (coefficient_3 &
      syndrome_6) ^ (coefficient_4 & syndrome_5)));
  wire slot_t9;
  rs_4_2_lut u_slot_t9 (.y_o(slot_t9), .f_i((coefficient_8 & syndrome_3) ^ ((syndrome_6 ^ syndrome_7
      ^ syndrome_1) & coefficient_10)));
  wire slot_t10;
  rs_4_2_lut u_slot_t10 (.y_o(slot_t10), .f_i((syndrome_4 ^ syndrome_2 ^ syndrome_5 ^ syndrome_1) &
      coefficient_15));
  wire slot_t11;
  rs_4_2_lut u_slot_t11 (.y_o(slot_t11), .f_i((coefficient_8 & syndrome_1) ^ (syndrome_7 &
      coefficient_10) ^ (coefficient_9 & syndrome_0)));
  wire slot_t12;
  rs_4_2_lut u_slot_t12 (.y_o(slot_t12), .f_i(((syndrome_6 ^ syndrome_0) & coefficient_10) ^
      ((syndrome_7 ^ syndrome_1) & coefficient_9)));
  wire slot_t13_in;
  rs_4_2_lut u_slot_t13_in (.y_o(slot_t13_in), .f_i(syndrome_7));
  wire slot_t13;
  rs_4_2_lut u_slot_t13 (.y_o(slot_t13), .f_i(slot_t13_in ^ syndrome_3));
  wire slot_t14;
  rs_4_2_lut u_slot_t14 (.y_o(slot_t14), .f_i(syndrome_13 ^ syndrome_9 ^ syndrome_15 ^
      syndrome_14));
  wire slot_t15;
  rs_4_2_lut u_slot_t15 (.y_o(slot_t15), .f_i(syndrome_4 ^ syndrome_2 ^ syndrome_3));
  wire slot_t16;
  rs_4_2_lut u_slot_t16 (.y_o(slot_t16), .f_i(syndrome_4 ^ syndrome_6 ^ syndrome_7 ^ syndrome_3));
  wire slot_t17_in;
  rs_4_2_lut u_slot_t17_in (.y_o(slot_t17_in), .f_i(syndrome_6));
  wire slot_t17;
  rs_4_2_lut u_slot_t17 (.y_o(slot_t17), .f_i(slot_t17_in ^ syndrome_2 ^ syndrome_7));
  wire slot_t18_in;
  rs_4_2_lut u_slot_t18_in (.y_o(slot_t18_in), .f_i(coefficient_12));
  wire slot_t18;
  rs_4_2_lut u_slot_t18 (.y_o(slot_t18), .f_i(slot_t18_in & (syndrome_4 ^ syndrome_7 ^
      syndrome_5)));
  wire slot_t19;
  rs_4_2_lut u_slot_t19 (.y_o(slot_t19), .f_i(coefficient_15 & (syndrome_2 ^ syndrome_7 ^ syndrome_1
      ^ syndrome_3)));
  wire slot_t20;
  rs_4_2_lut u_slot_t20 (.y_o(slot_t20), .f_i((coefficient_5 & syndrome_12) ^ (coefficient_28 &
      syndrome_13) ^ (coefficient_3 & syndrome_14)));
  wire slot_t21;
  rs_4_2_lut u_slot_t21 (.y_o(slot_t21), .f_i((coefficient_16 & syndrome_10) ^ ((syndrome_13 ^
      syndrome_11 ^ syndrome_15) & coefficient_21)));
  wire slot_t22;
  rs_4_2_lut u_slot_t22 (.y_o(slot_t22), .f_i(coefficient_23 & (syndrome_13 ^ syndrome_9 ^
      syndrome_11 ^ syndrome_14)));
  wire slot_t23;
  rs_4_2_lut u_slot_t23 (.y_o(slot_t23), .f_i(((syndrome_4 ^ syndrome_6) & coefficient_4) ^
      (coefficient_3 & (syndrome_7 ^ syndrome_5))));
  wire slot_t24;
  rs_4_2_lut u_slot_t24 (.y_o(slot_t24), .f_i((coefficient_5 & slot_t7) ^ (coefficient_6 & slot_t14)
      ^ (coefficient_28 & slot_t6)));
  wire slot_t25;
  rs_4_2_lut u_slot_t25 (.y_o(slot_t25), .f_i((syndrome_6 ^ syndrome_5 ^ syndrome_1 ^ syndrome_3) &
      coefficient_15));
  wire slot_t26;
  rs_4_2_lut u_slot_t26 (.y_o(slot_t26), .f_i((coefficient_5 & slot_t13) ^ (coefficient_6 &
      slot_t17) ^ (coefficient_20 & syndrome_12)));
  wire slot_t27;
  rs_4_2_lut u_slot_t27 (.y_o(slot_t27), .f_i(coefficient_23 & (syndrome_13 ^ syndrome_10 ^
      syndrome_9 ^ syndrome_12)));
  wire slot_t28;
  rs_4_2_lut u_slot_t28 (.y_o(slot_t28), .f_i((coefficient_19 & syndrome_13) ^ (syndrome_15 &
      coefficient_17) ^ (coefficient_18 & syndrome_14)));
  wire slot_t29;
  rs_4_2_lut u_slot_t29 (.y_o(slot_t29), .f_i((~coefficient_2_n & slot_t13) ^ (coefficient_3 &
      slot_t17) ^ (syndrome_12 & coefficient_17)));
  wire slot_t30;
  rs_4_2_lut u_slot_t30 (.y_o(slot_t30), .f_i(syndrome_13 ^ syndrome_8 ^ syndrome_12 ^
      syndrome_14));
  wire slot_t31;
  rs_4_2_lut u_slot_t31 (.y_o(slot_t31), .f_i((coefficient_11 & (syndrome_6 ^ syndrome_5 ^
      syndrome_0)) ^ (syndrome_11 & ~coefficient_24_n)));
  wire slot_t32;
  rs_4_2_lut u_slot_t32 (.y_o(slot_t32), .f_i((syndrome_13 ^ syndrome_8 ^ syndrome_14) &
      coefficient_3));
  wire slot_t33;
  rs_4_2_lut u_slot_t33 (.y_o(slot_t33), .f_i((coefficient_16 & syndrome_15) ^ (syndrome_4 &
      coefficient_3) ^ (coefficient_17 & syndrome_14)));
  wire slot_t34;
  rs_4_2_lut u_slot_t34 (.y_o(slot_t34), .f_i((~coefficient_2_n & (syndrome_6 ^ syndrome_0)) ^
      (~coefficient_1_n & (syndrome_7 ^ syndrome_1))));
  wire slot_t35;
  rs_4_2_lut u_slot_t35 (.y_o(slot_t35), .f_i((coefficient_16 & syndrome_11) ^ (coefficient_3 &
      (syndrome_6 ^ syndrome_5 ^ syndrome_0))));
  wire slot_t36;
  rs_4_2_lut u_slot_t36 (.y_o(slot_t36), .f_i((~coefficient_2_n & syndrome_6) ^ (~coefficient_1_n &
      syndrome_7) ^ (coefficient_0 & syndrome_0)));
  wire slot_t37;
  rs_4_2_lut u_slot_t37 (.y_o(slot_t37), .f_i(syndrome_11 ^ syndrome_15 ^ syndrome_12 ^
      syndrome_14));
  wire slot_t38;
  rs_4_2_lut u_slot_t38 (.y_o(slot_t38), .f_i((coefficient_16 & syndrome_8) ^ (syndrome_4 &
      coefficient_4) ^ (coefficient_3 & syndrome_5)));
  wire slot_t39_in;
  rs_4_2_lut u_slot_t39_in (.y_o(slot_t39_in), .f_i(syndrome_13));
  wire slot_t39;
  rs_4_2_lut u_slot_t39 (.y_o(slot_t39), .f_i((slot_t39_in ^ syndrome_15 ^ syndrome_12) &
      coefficient_20));
  wire slot_t40;
  rs_4_2_lut u_slot_t40 (.y_o(slot_t40), .f_i(syndrome_6 ^ syndrome_7 ^ syndrome_5 ^ syndrome_1));
  wire slot_t41;
  rs_4_2_lut u_slot_t41 (.y_o(slot_t41), .f_i((coefficient_26 & syndrome_12) ^ (syndrome_13 &
      coefficient_25) ^ (~coefficient_24_n & syndrome_14)));
  wire slot_t42;
  rs_4_2_lut u_slot_t42 (.y_o(slot_t42), .f_i((coefficient_8 & syndrome_2) ^ ((syndrome_7 ^
      syndrome_5 ^ syndrome_3) & coefficient_13)));
  wire slot_t43;
  rs_4_2_lut u_slot_t43 (.y_o(slot_t43), .f_i((coefficient_26 & syndrome_14) ^ (syndrome_13 &
      coefficient_3) ^ (coefficient_25 & syndrome_15)));
  wire slot_t44;
  rs_4_2_lut u_slot_t44 (.y_o(slot_t44), .f_i(syndrome_4 ^ syndrome_6 ^ syndrome_5 ^ syndrome_0));
  wire slot_t45;
  rs_4_2_lut u_slot_t45 (.y_o(slot_t45), .f_i((coefficient_8 & syndrome_5) ^ (syndrome_13 &
      ~coefficient_24_n) ^ (syndrome_4 & coefficient_9)));
  wire slot_t46;
  rs_4_2_lut u_slot_t46 (.y_o(slot_t46), .f_i((~coefficient_2_n & syndrome_7) ^ (~coefficient_1_n &
      syndrome_0) ^ (syndrome_1 & coefficient_0)));
  wire slot_t47;
  rs_4_2_lut u_slot_t47 (.y_o(slot_t47), .f_i((coefficient_26 & syndrome_15) ^ (syndrome_8 &
      coefficient_25) ^ (syndrome_9 & ~coefficient_24_n)));
  wire slot_t48;
  rs_4_2_lut u_slot_t48 (.y_o(slot_t48), .f_i((coefficient_11 & syndrome_4) ^ (coefficient_25 &
      syndrome_14) ^ (syndrome_15 & ~coefficient_24_n)));
  wire slot_t49;
  rs_4_2_lut u_slot_t49 (.y_o(slot_t49), .f_i((coefficient_5 & (syndrome_7 ^ syndrome_5 ^
      syndrome_3)) ^ (syndrome_2 & coefficient_0)));
  wire slot_t50;
  rs_4_2_lut u_slot_t50 (.y_o(slot_t50), .f_i(syndrome_10 ^ syndrome_15 ^ syndrome_12 ^
      syndrome_14));
  wire slot_t51;
  rs_4_2_lut u_slot_t51 (.y_o(slot_t51), .f_i((coefficient_26 & (syndrome_8 ^ syndrome_14)) ^
      (coefficient_25 & (syndrome_9 ^ syndrome_15))));
  wire slot_t52;
  rs_4_2_lut u_slot_t52 (.y_o(slot_t52), .f_i(coefficient_19 & (syndrome_13 ^ syndrome_8 ^
      syndrome_14)));
  wire slot_t53;
  rs_4_2_lut u_slot_t53 (.y_o(slot_t53), .f_i(syndrome_13 ^ syndrome_11 ^ syndrome_12));
  wire slot_t54;
  rs_4_2_lut u_slot_t54 (.y_o(slot_t54), .f_i((coefficient_23 & slot_t14) ^ (coefficient_22 &
      slot_t7) ^ (coefficient_21 & slot_t6)));
  wire slot_t55;
  rs_4_2_lut u_slot_t55 (.y_o(slot_t55), .f_i((coefficient_19 & slot_t6) ^ (coefficient_6 &
      slot_t44) ^ (coefficient_20 & slot_t7)));
  wire slot_t56;
  rs_4_2_lut u_slot_t56 (.y_o(slot_t56), .f_i(syndrome_6 ^ syndrome_2 ^ syndrome_5 ^ syndrome_3));
  wire slot_t57;
  rs_4_2_lut u_slot_t57 (.y_o(slot_t57), .f_i((coefficient_28 & (syndrome_12 ^ syndrome_14)) ^
      ((syndrome_13 ^ syndrome_15) & coefficient_3)));
  wire slot_t58;
  rs_4_2_lut u_slot_t58 (.y_o(slot_t58), .f_i(((syndrome_2 ^ syndrome_7) & coefficient_9) ^
      ((syndrome_10 ^ syndrome_15) & coefficient_25)));
  wire slot_t59;
  rs_4_2_lut u_slot_t59 (.y_o(slot_t59), .f_i((coefficient_6 & slot_t50) ^ (coefficient_14 &
      slot_t3) ^ slot_t25 ^ slot_t42));
  wire slot_t60;
  rs_4_2_lut u_slot_t60 (.y_o(slot_t60), .f_i((~coefficient_2_n & slot_t17) ^ (~coefficient_1_n &
      slot_t13) ^ (coefficient_3 & slot_t40)));
  wire slot_t61;
  rs_4_2_lut u_slot_t61 (.y_o(slot_t61), .f_i(syndrome_4 ^ syndrome_5 ^ syndrome_3));
  wire slot_t62;
  rs_4_2_lut u_slot_t62 (.y_o(slot_t62), .f_i((coefficient_16 & syndrome_14) ^ (syndrome_13 &
      coefficient_17) ^ (syndrome_12 & coefficient_18)));
  wire slot_t63;
  rs_4_2_lut u_slot_t63 (.y_o(slot_t63), .f_i((coefficient_11 & slot_t17) ^ (coefficient_10 &
      slot_t13) ^ (coefficient_25 & syndrome_12)));
  wire slot_t64;
  rs_4_2_lut u_slot_t64 (.y_o(slot_t64), .f_i((coefficient_5 & slot_t40) ^ (coefficient_3 &
      slot_t13) ^ (coefficient_4 & slot_t17)));
  wire slot_t65;
  rs_4_2_lut u_slot_t65 (.y_o(slot_t65), .f_i((~coefficient_1_n & syndrome_4) ^ (coefficient_16 &
      syndrome_13) ^ (syndrome_5 & coefficient_0)));
  wire slot_t66;
  rs_4_2_lut u_slot_t66 (.y_o(slot_t66), .f_i(syndrome_13 ^ syndrome_10 ^ syndrome_11 ^
      syndrome_14));
  wire slot_t67_in;
  rs_4_2_lut u_slot_t67_in (.y_o(slot_t67_in), .f_i(coefficient_28));
  wire slot_t67;
  rs_4_2_lut u_slot_t67 (.y_o(slot_t67), .f_i(slot_t67_in & (syndrome_13 ^ syndrome_15 ^
      syndrome_12)));
  wire slot_t68;
  rs_4_2_lut u_slot_t68 (.y_o(slot_t68), .f_i(((erased_i[2] ^ erased_i[3]) & erased_i[4] &
      syndrome_12) ^ (syndrome_4 & coefficient_0)));
  wire slot_t69;
  rs_4_2_lut u_slot_t69 (.y_o(slot_t69), .f_i(((syndrome_8 ^ syndrome_14) & coefficient_18) ^
      ((syndrome_9 ^ syndrome_15) & coefficient_17)));
  wire slot_t70;
  rs_4_2_lut u_slot_t70 (.y_o(slot_t70), .f_i((~coefficient_2_n & (syndrome_6 ^ syndrome_7 ^
      syndrome_1)) ^ (coefficient_0 & syndrome_3)));
  wire slot_t71;
  rs_4_2_lut u_slot_t71 (.y_o(slot_t71), .f_i((coefficient_8 & syndrome_7) ^ (syndrome_6 &
      coefficient_9) ^ (coefficient_10 & syndrome_5)));
  wire slot_t72;
  rs_4_2_lut u_slot_t72 (.y_o(slot_t72), .f_i((coefficient_12 & (syndrome_4 ^ syndrome_6)) ^
      (coefficient_11 & (syndrome_7 ^ syndrome_5))));
  wire slot_t73;
  rs_4_2_lut u_slot_t73 (.y_o(slot_t73), .f_i((~coefficient_2_n & syndrome_4) ^ (~coefficient_1_n &
      syndrome_5) ^ (syndrome_6 & coefficient_0)));
  wire slot_t74;
  rs_4_2_lut u_slot_t74 (.y_o(slot_t74), .f_i((coefficient_8 & syndrome_6) ^ (syndrome_4 &
      coefficient_10) ^ (coefficient_9 & syndrome_5)));
  wire slot_t75;
  rs_4_2_lut u_slot_t75 (.y_o(slot_t75), .f_i((coefficient_23 & slot_t30) ^ (coefficient_22 &
      slot_t14) ^ (coefficient_21 & slot_t7)));
  wire slot_t76;
  rs_4_2_lut u_slot_t76 (.y_o(slot_t76), .f_i((coefficient_19 & syndrome_12) ^ (syndrome_13 &
      coefficient_18) ^ (coefficient_4 & slot_t13)));
  wire slot_t77;
  rs_4_2_lut u_slot_t77 (.y_o(slot_t77), .f_i((coefficient_12 & syndrome_4) ^ (coefficient_11 &
      syndrome_5) ^ (syndrome_8 & ~coefficient_24_n)));
  wire slot_t78;
  rs_4_2_lut u_slot_t78 (.y_o(slot_t78), .f_i((coefficient_6 & slot_t6) ^ (coefficient_14 &
      slot_t13) ^ (coefficient_15 & slot_t17)));
  wire slot_t79;
  rs_4_2_lut u_slot_t79 (.y_o(slot_t79), .f_i((coefficient_26 & slot_t6) ^ (coefficient_3 & slot_t7)
      ^ (coefficient_15 & slot_t15)));
  wire slot_t80;
  rs_4_2_lut u_slot_t80 (.y_o(slot_t80), .f_i((coefficient_12 & slot_t44) ^ (coefficient_14 &
      slot_t15) ^ (coefficient_13 & slot_t61)));
  wire slot_t81;
  rs_4_2_lut u_slot_t81 (.y_o(slot_t81), .f_i((coefficient_5 & slot_t17) ^ (coefficient_6 &
      slot_t40) ^ (coefficient_20 & slot_t6)));
  wire slot_t82;
  rs_4_2_lut u_slot_t82 (.y_o(slot_t82), .f_i((coefficient_12 & slot_t40) ^ (coefficient_14 &
      slot_t61) ^ (coefficient_13 & slot_t44)));
  wire slot_t83;
  rs_4_2_lut u_slot_t83 (.y_o(slot_t83), .f_i((coefficient_5 & slot_t37) ^ (coefficient_14 &
      slot_t56) ^ (coefficient_13 & slot_t16)));
  wire slot_t84_in;
  rs_4_2_lut u_slot_t84_in (.y_o(slot_t84_in), .f_i(syndrome_9));
  wire slot_t84;
  rs_4_2_lut u_slot_t84 (.y_o(slot_t84), .f_i((slot_t84_in ^ syndrome_15 ^ syndrome_14) &
      coefficient_18));
  wire slot_t85;
  rs_4_2_lut u_slot_t85 (.y_o(slot_t85), .f_i((coefficient_22 & slot_t1) ^ (coefficient_20 &
      slot_t30) ^ (coefficient_21 & slot_t53)));
  wire slot_t86;
  rs_4_2_lut u_slot_t86 (.y_o(slot_t86), .f_i((coefficient_6 & slot_t13) ^ (coefficient_23 &
      slot_t7) ^ (coefficient_22 & slot_t6)));
  wire slot_t87;
  rs_4_2_lut u_slot_t87 (.y_o(slot_t87), .f_i((coefficient_14 & slot_t17) ^ (coefficient_28 &
      syndrome_12) ^ (coefficient_13 & slot_t13)));
  wire slot_t88;
  rs_4_2_lut u_slot_t88 (.y_o(slot_t88), .f_i((coefficient_16 & syndrome_9) ^ (syndrome_8 &
      coefficient_17) ^ (syndrome_15 & coefficient_18)));
  wire slot_t89;
  rs_4_2_lut u_slot_t89 (.y_o(slot_t89), .f_i(coefficient_23 & (syndrome_10 ^ syndrome_9 ^
      syndrome_11 ^ syndrome_15)));
  wire slot_t90;
  rs_4_2_lut u_slot_t90 (.y_o(slot_t90), .f_i((coefficient_5 & slot_t16) ^ (coefficient_6 &
      slot_t56) ^ (coefficient_21 & slot_t37)));
  wire slot_t91;
  rs_4_2_lut u_slot_t91 (.y_o(slot_t91), .f_i((coefficient_26 & slot_t7) ^ (coefficient_3 &
      slot_t14) ^ (coefficient_25 & slot_t6)));
  wire slot_t92;
  rs_4_2_lut u_slot_t92 (.y_o(slot_t92), .f_i((~coefficient_2_n & syndrome_5) ^ (~coefficient_1_n &
      syndrome_6) ^ (syndrome_7 & coefficient_0)));
  wire slot_t93_in;
  rs_4_2_lut u_slot_t93_in (.y_o(slot_t93_in), .f_i(coefficient_26));
  wire slot_t93;
  rs_4_2_lut u_slot_t93 (.y_o(slot_t93), .f_i(slot_t93_in & (syndrome_9 ^ syndrome_15 ^
      syndrome_14)));
  wire slot_t94;
  rs_4_2_lut u_slot_t94 (.y_o(slot_t94), .f_i((coefficient_5 & slot_t53) ^ (coefficient_6 & slot_t1)
      ^ (coefficient_28 & slot_t30)));
  wire slot_7;
  rs_4_2_lut u_slot_7 (.y_o(slot_7), .f_i(slot_t33 ^ slot_t75 ^ slot_t76 ^ slot_t81 ^ slot_t92));
  wire slot_t95;
  rs_4_2_lut u_slot_t95 (.y_o(slot_t95), .f_i((coefficient_12 & slot_t13) ^ (coefficient_26 &
      syndrome_13) ^ (coefficient_3 & syndrome_12)));
  wire slot_t96;
  rs_4_2_lut u_slot_t96 (.y_o(slot_t96), .f_i((~coefficient_1_n & (syndrome_2 ^ syndrome_7)) ^
      ((syndrome_10 ^ syndrome_15) & coefficient_17)));
  wire slot_t97;
  rs_4_2_lut u_slot_t97 (.y_o(slot_t97), .f_i((coefficient_19 & (syndrome_13 ^ syndrome_15)) ^
      (coefficient_20 & (syndrome_12 ^ syndrome_14))));
  wire slot_t98;
  rs_4_2_lut u_slot_t98 (.y_o(slot_t98), .f_i((coefficient_8 & syndrome_0) ^ (syndrome_6 &
      coefficient_10) ^ (syndrome_7 & coefficient_9)));
  wire slot_t99;
  rs_4_2_lut u_slot_t99 (.y_o(slot_t99), .f_i((coefficient_19 & slot_t14) ^ (coefficient_17 &
      slot_t6) ^ (coefficient_18 & slot_t7)));
  wire slot_t100;
  rs_4_2_lut u_slot_t100 (.y_o(slot_t100), .f_i((coefficient_19 & slot_t7) ^ (coefficient_20 &
      slot_t14) ^ (coefficient_18 & slot_t6)));
  wire slot_t101;
  rs_4_2_lut u_slot_t101 (.y_o(slot_t101), .f_i((coefficient_19 & syndrome_14) ^ (syndrome_13 &
      coefficient_20) ^ (syndrome_12 & coefficient_21)));
  wire slot_t102;
  rs_4_2_lut u_slot_t102 (.y_o(slot_t102), .f_i((coefficient_12 & slot_t17) ^ (coefficient_11 &
      slot_t13) ^ (coefficient_13 & slot_t40)));
  wire slot_t103;
  rs_4_2_lut u_slot_t103 (.y_o(slot_t103), .f_i((coefficient_5 & slot_t6) ^ (coefficient_6 &
      slot_t7) ^ (coefficient_15 & slot_t40)));
  wire slot_t104;
  rs_4_2_lut u_slot_t104 (.y_o(slot_t104), .f_i((coefficient_23 & slot_t1) ^ (coefficient_22 &
      slot_t53) ^ (coefficient_21 & slot_t30)));
  wire slot_t105;
  rs_4_2_lut u_slot_t105 (.y_o(slot_t105), .f_i((coefficient_5 & slot_t14) ^ (coefficient_6 &
      slot_t30) ^ (coefficient_28 & slot_t7)));
  wire slot_t106;
  rs_4_2_lut u_slot_t106 (.y_o(slot_t106), .f_i((coefficient_6 & slot_t66) ^ slot_t9 ^ slot_t10 ^
      slot_t18 ^ slot_t31));
  wire slot_t107;
  rs_4_2_lut u_slot_t107 (.y_o(slot_t107), .f_i((coefficient_5 & slot_t44) ^ (coefficient_6 &
      slot_t61) ^ (coefficient_4 & slot_t40)));
  wire slot_t108;
  rs_4_2_lut u_slot_t108 (.y_o(slot_t108), .f_i((coefficient_14 & slot_t44) ^ (coefficient_3 &
      slot_t6) ^ (coefficient_15 & slot_t61)));
  wire slot_t109;
  rs_4_2_lut u_slot_t109 (.y_o(slot_t109), .f_i((coefficient_14 & slot_t40) ^ (coefficient_15 &
      slot_t44) ^ (coefficient_13 & slot_t17)));
  wire slot_15;
  rs_4_2_lut u_slot_15 (.y_o(slot_15), .f_i(slot_t24 ^ slot_t48 ^ slot_t71 ^ slot_t95 ^ slot_t109));
  wire slot_8;
  rs_4_2_lut u_slot_8 (.y_o(slot_8), .f_i(slot_t43 ^ slot_t77 ^ slot_t87 ^ slot_t98 ^ slot_t103));
  wire slot_1;
  rs_4_2_lut u_slot_1 (.y_o(slot_1), .f_i(slot_t8 ^ slot_t46 ^ slot_t86 ^ slot_t88 ^ slot_t101));
  wire slot_t110;
  rs_4_2_lut u_slot_t110 (.y_o(slot_t110), .f_i((coefficient_5 & slot_t61) ^ (coefficient_6 &
      slot_t15) ^ (coefficient_4 & slot_t44)));
  wire slot_t111;
  rs_4_2_lut u_slot_t111 (.y_o(slot_t111), .f_i((coefficient_22 & slot_t66) ^ slot_t0 ^ slot_t27 ^
      slot_t35 ^ slot_t70));
  wire slot_t112;
  rs_4_2_lut u_slot_t112 (.y_o(slot_t112), .f_i((coefficient_6 & slot_t3) ^ (coefficient_22 &
      slot_t50) ^ slot_t22 ^ slot_t49));
  wire slot_t113;
  rs_4_2_lut u_slot_t113 (.y_o(slot_t113), .f_i((coefficient_5 & slot_t30) ^ (coefficient_6 &
      slot_t53) ^ (coefficient_28 & slot_t14)));
  wire slot_t114;
  rs_4_2_lut u_slot_t114 (.y_o(slot_t114), .f_i((coefficient_23 & slot_t53) ^ (coefficient_22 &
      slot_t30) ^ (coefficient_21 & slot_t14)));
  wire slot_t115;
  rs_4_2_lut u_slot_t115 (.y_o(slot_t115), .f_i((coefficient_11 & slot_t40) ^ (coefficient_9 &
      slot_t13) ^ (coefficient_10 & slot_t17)));
  wire slot_3;
  rs_4_2_lut u_slot_3 (.y_o(slot_3), .f_i(slot_t39 ^ slot_t52 ^ slot_t84 ^ slot_t90 ^ slot_t96 ^
      slot_t111));
  wire slot_0;
  rs_4_2_lut u_slot_0 (.y_o(slot_0), .f_i(slot_t26 ^ slot_t28 ^ slot_t36 ^ slot_t38 ^ slot_t54));
  wire slot_5;
  rs_4_2_lut u_slot_5 (.y_o(slot_5), .f_i(slot_t29 ^ slot_t65 ^ slot_t100 ^ slot_t104 ^ slot_t107));
  wire slot_9;
  rs_4_2_lut u_slot_9 (.y_o(slot_9), .f_i(slot_t4 ^ slot_t11 ^ slot_t20 ^ slot_t47 ^ slot_t78));
  wire slot_10;
  rs_4_2_lut u_slot_10 (.y_o(slot_10), .f_i(slot_t5 ^ slot_t12 ^ slot_t51 ^ slot_t57 ^ slot_t59 ^
      slot_t72));
  wire slot_11;
  rs_4_2_lut u_slot_11 (.y_o(slot_11), .f_i(slot_t32 ^ slot_t58 ^ slot_t67 ^ slot_t83 ^ slot_t93 ^
      slot_t106));
  wire slot_4;
  rs_4_2_lut u_slot_4 (.y_o(slot_4), .f_i(slot_t60 ^ slot_t68 ^ slot_t85 ^ slot_t89 ^ slot_t99 ^
      slot_t110));
  wire slot_6;
  rs_4_2_lut u_slot_6 (.y_o(slot_6), .f_i(slot_t55 ^ slot_t62 ^ slot_t64 ^ slot_t73 ^ slot_t114));
  wire slot_13;
  rs_4_2_lut u_slot_13 (.y_o(slot_13), .f_i(slot_t45 ^ slot_t63 ^ slot_t79 ^ slot_t82 ^ slot_t113));
  wire slot_12;
  rs_4_2_lut u_slot_12 (.y_o(slot_12), .f_i(slot_t2 ^ slot_t19 ^ slot_t80 ^ slot_t91 ^ slot_t94 ^
      slot_t115));
  wire slot_2;
  rs_4_2_lut u_slot_2 (.y_o(slot_2), .f_i(slot_t21 ^ slot_t23 ^ slot_t34 ^ slot_t69 ^ slot_t97 ^
      slot_t112));
  wire slot_14;
  rs_4_2_lut u_slot_14 (.y_o(slot_14), .f_i(slot_t41 ^ slot_t74 ^ slot_t102 ^ slot_t105 ^
      slot_t108));

  // The logic of code_o.
  wire code_47 = (erased_i[5] & slot_15) | (~erased_i[5] & code_i[47]);
  wire code_33 = (erased_i[4] & slot_1) | (~erased_i[4] & code_i[33]);
  wire code_31 = (erased_i[3] & ((pick_3 & slot_15) | (~pick_3 & slot_7))) | (~erased_i[3] &
      code_i[31]);
  wire code_23 = (erased_i[2] & ((pick_2 & slot_15) | (~pick_2 & slot_7))) | (~erased_i[2] &
      code_i[23]);
  wire code_17 = (erased_i[2] & ((pick_2 & slot_9) | (~pick_2 & slot_1))) | (~erased_i[2] &
      code_i[17]);
  wire code_1 = (erased_i[0] & ((erased_i[4] & slot_9) | (~erased_i[4] & slot_1))) | (~erased_i[0] &
      code_i[1]);
  wire code_25 = (erased_i[3] & ((pick_3 & slot_9) | (~pick_3 & slot_1))) | (~erased_i[3] &
      code_i[25]);
  wire code_0 = (erased_i[0] & ((erased_i[4] & slot_8) | (~erased_i[4] & slot_0))) | (~erased_i[0] &
      code_i[0]);
  wire code_37 = (erased_i[4] & slot_5) | (~erased_i[4] & code_i[37]);
  wire code_38 = (erased_i[4] & slot_6) | (~erased_i[4] & code_i[38]);
  wire code_13 = (erased_i[1] & ((erased_i[0] & ((erased_i[4] & slot_5) | (~erased_i[4] & slot_13)))
      | (~erased_i[0] & ((erased_i[4] & slot_13) | (~erased_i[4] & slot_5))))) | (~erased_i[1] &
      code_i[13]);
  wire code_11 = (erased_i[1] & ((erased_i[0] & ((erased_i[4] & slot_3) | (~erased_i[4] & slot_11)))
      | (~erased_i[0] & ((erased_i[4] & slot_11) | (~erased_i[4] & slot_3))))) | (~erased_i[1] &
      code_i[11]);
  wire code_15 = (erased_i[1] & ((erased_i[0] & ((erased_i[4] & slot_7) | (~erased_i[4] & slot_15)))
      | (~erased_i[0] & ((erased_i[4] & slot_15) | (~erased_i[4] & slot_7))))) | (~erased_i[1] &
      code_i[15]);
  wire code_41 = (erased_i[5] & slot_9) | (~erased_i[5] & code_i[41]);
  wire code_26 = (erased_i[3] & ((pick_3 & slot_10) | (~pick_3 & slot_2))) | (~erased_i[3] &
      code_i[26]);
  wire code_35 = (erased_i[4] & slot_3) | (~erased_i[4] & code_i[35]);
  wire code_8 = (erased_i[1] & ((erased_i[0] & ((erased_i[4] & slot_0) | (~erased_i[4] & slot_8))) |
      (~erased_i[0] & ((erased_i[4] & slot_8) | (~erased_i[4] & slot_0))))) | (~erased_i[1] &
      code_i[8]);
  wire code_42 = (erased_i[5] & slot_10) | (~erased_i[5] & code_i[42]);
  wire code_2 = (erased_i[0] & ((erased_i[4] & slot_10) | (~erased_i[4] & slot_2))) | (~erased_i[0]
      & code_i[2]);
  wire code_43 = (erased_i[5] & slot_11) | (~erased_i[5] & code_i[43]);
  wire code_18 = (erased_i[2] & ((pick_2 & slot_10) | (~pick_2 & slot_2))) | (~erased_i[2] &
      code_i[18]);
  wire code_32 = (erased_i[4] & slot_0) | (~erased_i[4] & code_i[32]);
  wire code_39 = (erased_i[4] & slot_7) | (~erased_i[4] & code_i[39]);
  wire code_29 = (erased_i[3] & ((pick_3 & slot_13) | (~pick_3 & slot_5))) | (~erased_i[3] &
      code_i[29]);
  wire code_5 = (erased_i[0] & ((erased_i[4] & slot_13) | (~erased_i[4] & slot_5))) | (~erased_i[0]
      & code_i[5]);
  wire code_21 = (erased_i[2] & ((pick_2 & slot_13) | (~pick_2 & slot_5))) | (~erased_i[2] &
      code_i[21]);
  wire code_40 = (erased_i[5] & slot_8) | (~erased_i[5] & code_i[40]);
  wire code_22 = (erased_i[2] & ((pick_2 & slot_14) | (~pick_2 & slot_6))) | (~erased_i[2] &
      code_i[22]);
  wire code_12 = (erased_i[1] & ((erased_i[0] & ((erased_i[4] & slot_4) | (~erased_i[4] & slot_12)))
      | (~erased_i[0] & ((erased_i[4] & slot_12) | (~erased_i[4] & slot_4))))) | (~erased_i[1] &
      code_i[12]);
  wire code_19 = (erased_i[2] & ((pick_2 & slot_11) | (~pick_2 & slot_3))) | (~erased_i[2] &
      code_i[19]);
  wire code_7 = (erased_i[0] & ((erased_i[4] & slot_15) | (~erased_i[4] & slot_7))) | (~erased_i[0]
      & code_i[7]);
  wire code_44 = (erased_i[5] & slot_12) | (~erased_i[5] & code_i[44]);
  wire code_45 = (erased_i[5] & slot_13) | (~erased_i[5] & code_i[45]);
  wire code_9 = (erased_i[1] & ((erased_i[0] & ((erased_i[4] & slot_1) | (~erased_i[4] & slot_9))) |
      (~erased_i[0] & ((erased_i[4] & slot_9) | (~erased_i[4] & slot_1))))) | (~erased_i[1] &
      code_i[9]);
  wire code_24 = (erased_i[3] & ((pick_3 & slot_8) | (~pick_3 & slot_0))) | (~erased_i[3] &
      code_i[24]);
  wire code_27 = (erased_i[3] & ((pick_3 & slot_11) | (~pick_3 & slot_3))) | (~erased_i[3] &
      code_i[27]);
  wire code_10 = (erased_i[1] & ((erased_i[0] & ((erased_i[4] & slot_2) | (~erased_i[4] & slot_10)))
      | (~erased_i[0] & ((erased_i[4] & slot_10) | (~erased_i[4] & slot_2))))) | (~erased_i[1] &
      code_i[10]);
  wire code_6 = (erased_i[0] & ((erased_i[4] & slot_14) | (~erased_i[4] & slot_6))) | (~erased_i[0]
      & code_i[6]);
  wire code_3 = (erased_i[0] & ((erased_i[4] & slot_11) | (~erased_i[4] & slot_3))) | (~erased_i[0]
      & code_i[3]);
  wire code_16 = (erased_i[2] & ((pick_2 & slot_8) | (~pick_2 & slot_0))) | (~erased_i[2] &
      code_i[16]);
  wire code_36 = (erased_i[4] & slot_4) | (~erased_i[4] & code_i[36]);
  wire code_4 = (erased_i[0] & ((erased_i[4] & slot_12) | (~erased_i[4] & slot_4))) | (~erased_i[0]
      & code_i[4]);
  wire code_30 = (erased_i[3] & ((pick_3 & slot_14) | (~pick_3 & slot_6))) | (~erased_i[3] &
      code_i[30]);
  wire code_34 = (erased_i[4] & slot_2) | (~erased_i[4] & code_i[34]);
  wire code_20 = (erased_i[2] & ((pick_2 & slot_12) | (~pick_2 & slot_4))) | (~erased_i[2] &
      code_i[20]);
  wire code_46 = (erased_i[5] & slot_14) | (~erased_i[5] & code_i[46]);
  wire code_28 = (erased_i[3] & ((pick_3 & slot_12) | (~pick_3 & slot_4))) | (~erased_i[3] &
      code_i[28]);
  wire code_14 = (erased_i[1] & ((erased_i[0] & ((erased_i[4] & slot_6) | (~erased_i[4] & slot_14)))
      | (~erased_i[0] & ((erased_i[4] & slot_14) | (~erased_i[4] & slot_6))))) | (~erased_i[1] &
      code_i[14]);

  // The logic of uncorrectable_o.
  wire uncorrectable_0 = (erased_i[0] & ((erased_i[1] & (erased_i[2] | erased_i[3] | erased_i[4] |
      erased_i[5])) | (erased_i[2] & (erased_i[3] | erased_i[4] | erased_i[5])) | (erased_i[3] &
      (erased_i[4] | erased_i[5])) | (erased_i[4] & erased_i[5]))) | (erased_i[1] & ((erased_i[2] &
      (erased_i[3] | erased_i[4] | erased_i[5])) | (erased_i[3] & (erased_i[4] | erased_i[5])) |
      (erased_i[4] & erased_i[5]))) | (erased_i[2] & ((erased_i[3] & (erased_i[4] | erased_i[5])) |
      (erased_i[4] & erased_i[5]))) | (erased_i[3] & erased_i[4] & erased_i[5]);

  // The outputs.
  assign code_o[0] = code_0;
  assign code_o[1] = code_1;
  assign code_o[2] = code_2;
  assign code_o[3] = code_3;
  assign code_o[4] = code_4;
  assign code_o[5] = code_5;
  assign code_o[6] = code_6;
  assign code_o[7] = code_7;
  assign code_o[8] = code_8;
  assign code_o[9] = code_9;
  assign code_o[10] = code_10;
  assign code_o[11] = code_11;
  assign code_o[12] = code_12;
  assign code_o[13] = code_13;
  assign code_o[14] = code_14;
  assign code_o[15] = code_15;
  assign code_o[16] = code_16;
  assign code_o[17] = code_17;
  assign code_o[18] = code_18;
  assign code_o[19] = code_19;
  assign code_o[20] = code_20;
  assign code_o[21] = code_21;
  assign code_o[22] = code_22;
  assign code_o[23] = code_23;
  assign code_o[24] = code_24;
  assign code_o[25] = code_25;
  assign code_o[26] = code_26;
  assign code_o[27] = code_27;
  assign code_o[28] = code_28;
  assign code_o[29] = code_29;
  assign code_o[30] = code_30;
  assign code_o[31] = code_31;
  assign code_o[32] = code_32;
  assign code_o[33] = code_33;
  assign code_o[34] = code_34;
  assign code_o[35] = code_35;
  assign code_o[36] = code_36;
  assign code_o[37] = code_37;
  assign code_o[38] = code_38;
  assign code_o[39] = code_39;
  assign code_o[40] = code_40;
  assign code_o[41] = code_41;
  assign code_o[42] = code_42;
  assign code_o[43] = code_43;
  assign code_o[44] = code_44;
  assign code_o[45] = code_45;
  assign code_o[46] = code_46;
  assign code_o[47] = code_47;
  assign uncorrectable_o = uncorrectable_0;

endmodule

`default_nettype wire
