// Made by eccsmith. To make it again:
//   eccsmith gen lrc --field 2^3 --poly 0xb --r 2 --tn 2 --tk 1 --construction additive \
//     --lanes 1 --name lrc_gf2_3_r2_2_1_add --target lut6 --stages 0 --effort 2 -o DIR
//
// Module lrc_gf2_3_r2_2_1_add_rec_path
// Sequential-recovery LRC [8, 2] over GF(2^3) with locality 2, additive construction.
// The data path of the rec stream. The syndrome of the surviving shards, times the mask's
// coefficients, gives the erased symbols.

`default_nettype none

module lrc_gf2_3_r2_2_1_add_rec_path (
  input  wire [23:0] code_i,
  input  wire [7:0] erased_i,
  input  wire [107:0] coefficients_i,
  input  wire [5:0] slots_i,
  input  wire unsolvable_i,
  output wire [23:0] code_o,
  output wire uncorrectable_o
);

  // The word with zeros in its erased shards.
  wire known_3;
  lrc_gf2_3_r2_2_1_add_lut u_known_3 (.y_o(known_3), .f_i(code_i[3] & ~erased_i[1]));
  wire known_5;
  lrc_gf2_3_r2_2_1_add_lut u_known_5 (.y_o(known_5), .f_i(code_i[5] & ~erased_i[1]));
  wire known_4;
  lrc_gf2_3_r2_2_1_add_lut u_known_4 (.y_o(known_4), .f_i(code_i[4] & ~erased_i[1]));

  // Each stored check symbol minus the one that the stored data give.
  wire syndrome_10;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_10 (.y_o(syndrome_10), .f_i(((code_i[1] ^ code_i[2]) &
      ~erased_i[0]) ^ (code_i[16] & ~erased_i[5]) ^ known_5));
  wire syndrome_16;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_16 (.y_o(syndrome_16), .f_i(((code_i[0] ^ code_i[1]) &
      ~erased_i[0]) ^ (code_i[22] & ~erased_i[7]) ^ known_3));
  wire syndrome_11;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_11 (.y_o(syndrome_11), .f_i(((code_i[0] ^ code_i[2]) &
      ~erased_i[0]) ^ (code_i[17] & ~erased_i[5]) ^ known_3));
  wire syndrome_13;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_13 (.y_o(syndrome_13), .f_i((code_i[0] & ~erased_i[0]) ^
      (code_i[19] & ~erased_i[6]) ^ known_3 ^ known_4));
  wire syndrome_2;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_2 (.y_o(syndrome_2), .f_i(((code_i[1] ^ code_i[2]) &
      ~erased_i[0]) ^ (code_i[8] & ~erased_i[2]) ^ known_4));
  wire syndrome_6;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_6 (.y_o(syndrome_6), .f_i(((code_i[0] ^ code_i[1]) &
      ~erased_i[0]) ^ (code_i[12] & ~erased_i[4]) ^ known_4));
  wire syndrome_3;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_3 (.y_o(syndrome_3), .f_i((code_i[2] & ~erased_i[0]) ^
      (code_i[9] & ~erased_i[3]) ^ known_3 ^ known_5));
  wire syndrome_7;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_7 (.y_o(syndrome_7), .f_i((code_i[2] & ~erased_i[0]) ^
      (code_i[13] & ~erased_i[4]) ^ known_5 ^ known_4));
  wire syndrome_0;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_0 (.y_o(syndrome_0), .f_i(((code_i[0] ^ code_i[2]) &
      ~erased_i[0]) ^ (code_i[6] & ~erased_i[2]) ^ known_5));
  wire syndrome_8;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_8 (.y_o(syndrome_8), .f_i((code_i[0] & ~erased_i[0]) ^
      (code_i[14] & ~erased_i[4]) ^ known_3 ^ known_5));
  wire syndrome_9;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_9 (.y_o(syndrome_9), .f_i((code_i[1] & ~erased_i[0]) ^
      (code_i[15] & ~erased_i[5]) ^ known_3 ^ known_4));
  wire syndrome_t0;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_t0 (.y_o(syndrome_t0), .f_i(((code_i[0] ^ code_i[1] ^
      code_i[2]) & ~erased_i[0]) ^ known_3 ^ known_4));
  wire syndrome_17;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_17 (.y_o(syndrome_17), .f_i((code_i[23] & ~erased_i[7]) ^
      syndrome_t0));
  wire syndrome_12;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_12 (.y_o(syndrome_12), .f_i(((code_i[3] ^ code_i[5]) &
      ~erased_i[1]) ^ (code_i[18] & ~erased_i[6]) ^ syndrome_t0));
  wire syndrome_1;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_1 (.y_o(syndrome_1), .f_i(((code_i[4] ^ code_i[5]) &
      ~erased_i[1]) ^ (code_i[7] & ~erased_i[2]) ^ syndrome_t0));
  wire syndrome_14;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_14 (.y_o(syndrome_14), .f_i((code_i[2] & ~erased_i[0]) ^
      (code_i[20] & ~erased_i[6]) ^ known_5 ^ syndrome_t0));
  wire syndrome_5;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_5 (.y_o(syndrome_5), .f_i((code_i[1] & ~erased_i[0]) ^
      (code_i[11] & ~erased_i[3]) ^ known_5 ^ known_4));
  wire syndrome_15;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_15 (.y_o(syndrome_15), .f_i((code_i[0] & ~erased_i[0]) ^
      (code_i[21] & ~erased_i[7]) ^ known_5 ^ syndrome_t0));
  wire syndrome_4;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome_4 (.y_o(syndrome_4), .f_i((code_i[1] & ~erased_i[0]) ^
      (code_i[10] & ~erased_i[3]) ^ known_5 ^ syndrome_t0));

  // The erased symbols: the coefficients times the syndrome.
  wire slot_t0;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t0 (.y_o(slot_t0), .f_i((coefficients_i[49] & syndrome_7) ^
      (coefficients_i[66] & syndrome_11) ^ (coefficients_i[67] & syndrome_10)));
  wire slot_t1;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t1 (.y_o(slot_t1), .f_i((coefficients_i[45] & syndrome_7) ^
      (coefficients_i[63] & syndrome_10) ^ (coefficients_i[81] & syndrome_13)));
  wire slot_t2;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t2 (.y_o(slot_t2), .f_i((coefficients_i[59] & syndrome_10) ^
      (coefficients_i[77] & syndrome_13) ^ (coefficients_i[95] & syndrome_16)));
  wire slot_t3;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t3 (.y_o(slot_t3), .f_i((coefficients_i[46] & syndrome_7) ^
      (coefficients_i[63] & syndrome_11) ^ (coefficients_i[64] & syndrome_10)));
  wire slot_t4;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t4 (.y_o(slot_t4), .f_i((coefficients_i[48] & syndrome_7) ^
      (coefficients_i[66] & syndrome_10) ^ (coefficients_i[84] & syndrome_13)));
  wire slot_t5;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t5 (.y_o(slot_t5), .f_i((coefficients_i[37] & syndrome_7) ^
      (coefficients_i[54] & syndrome_11) ^ (coefficients_i[55] & syndrome_10)));
  wire slot_t6;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t6 (.y_o(slot_t6), .f_i((coefficients_i[39] & syndrome_7) ^
      (coefficients_i[57] & syndrome_10) ^ (coefficients_i[75] & syndrome_13)));
  wire slot_t7;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t7 (.y_o(slot_t7), .f_i((coefficients_i[15] & syndrome_0) ^
      (coefficients_i[16] & syndrome_2) ^ (coefficients_i[33] & syndrome_3)));
  wire slot_t8_in;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t8_in (.y_o(slot_t8_in), .f_i(syndrome_6));
  wire slot_t8;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t8 (.y_o(slot_t8), .f_i(slot_t8_in ^ syndrome_8));
  wire slot_t9_in;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t9_in (.y_o(slot_t9_in), .f_i(syndrome_2));
  wire slot_t9;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t9 (.y_o(slot_t9), .f_i(slot_t9_in ^ syndrome_0));
  wire slot_t10;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t10 (.y_o(slot_t10), .f_i((coefficients_i[52] & syndrome_7) ^
      (coefficients_i[69] & syndrome_11) ^ (coefficients_i[70] & syndrome_10)));
  wire slot_t11;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t11 (.y_o(slot_t11), .f_i((coefficients_i[36] & syndrome_7) ^
      (coefficients_i[54] & syndrome_10) ^ (coefficients_i[72] & syndrome_13)));
  wire slot_t12;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t12 (.y_o(slot_t12), .f_i((coefficients_i[42] & syndrome_7) ^
      (coefficients_i[60] & syndrome_10) ^ (coefficients_i[78] & syndrome_13)));
  wire slot_t13;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t13 (.y_o(slot_t13), .f_i((coefficients_i[15] & syndrome_1) ^
      (coefficients_i[16] & slot_t9) ^ (coefficients_i[105] & syndrome_16)));
  wire slot_t14;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t14 (.y_o(slot_t14), .f_i((coefficients_i[6] & syndrome_1) ^
      (coefficients_i[7] & slot_t9) ^ (coefficients_i[96] & syndrome_16)));
  wire slot_t15;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t15 (.y_o(slot_t15), .f_i((coefficients_i[13] & syndrome_1) ^
      (coefficients_i[85] & syndrome_13) ^ (coefficients_i[103] & syndrome_16)));
  wire slot_t16;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t16 (.y_o(slot_t16), .f_i(syndrome_7 ^ syndrome_8));
  wire slot_t17;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t17 (.y_o(slot_t17), .f_i((coefficients_i[6] & syndrome_2) ^
      (coefficients_i[24] & syndrome_5) ^ (coefficients_i[42] & syndrome_8)));
  wire slot_t18;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t18 (.y_o(slot_t18), .f_i((coefficients_i[40] & syndrome_7) ^
      (coefficients_i[57] & syndrome_11) ^ (coefficients_i[58] & syndrome_10)));
  wire slot_t19;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t19 (.y_o(slot_t19), .f_i((coefficients_i[9] & syndrome_0) ^
      (coefficients_i[10] & syndrome_2) ^ (coefficients_i[27] & syndrome_3)));
  wire slot_t20;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t20 (.y_o(slot_t20), .f_i((coefficients_i[34] & syndrome_5) ^
      (coefficients_i[51] & syndrome_6) ^ (coefficients_i[52] & syndrome_8)));
  wire slot_t21;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t21 (.y_o(slot_t21), .f_i((coefficients_i[3] & syndrome_0) ^
      (coefficients_i[4] & syndrome_2) ^ (coefficients_i[21] & syndrome_3)));
  wire slot_t22;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t22 (.y_o(slot_t22), .f_i((coefficients_i[51] & syndrome_7) ^
      (coefficients_i[69] & syndrome_10) ^ (coefficients_i[87] & syndrome_13)));
  wire slot_t23;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t23 (.y_o(slot_t23), .f_i((coefficients_i[43] & syndrome_7) ^
      (coefficients_i[60] & syndrome_11) ^ (coefficients_i[61] & syndrome_10)));
  wire slot_t24;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t24 (.y_o(slot_t24), .f_i((coefficients_i[9] & syndrome_2) ^
      (coefficients_i[27] & syndrome_5) ^ (coefficients_i[45] & syndrome_8)));
  wire slot_t25;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t25 (.y_o(slot_t25), .f_i((coefficients_i[0] & syndrome_0) ^
      (coefficients_i[1] & syndrome_2) ^ (coefficients_i[18] & syndrome_3)));
  wire slot_t26;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t26 (.y_o(slot_t26), .f_i(syndrome_2 ^ syndrome_1));
  wire slot_t27;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t27 (.y_o(slot_t27), .f_i((coefficients_i[6] & syndrome_0) ^
      (coefficients_i[7] & syndrome_2) ^ (coefficients_i[24] & syndrome_3)));
  wire slot_t28;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t28 (.y_o(slot_t28), .f_i((coefficients_i[41] & syndrome_7) ^
      (coefficients_i[57] & syndrome_9) ^ (coefficients_i[58] & syndrome_11)));
  wire slot_t29;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t29 (.y_o(slot_t29), .f_i((coefficients_i[19] & syndrome_5) ^
      (coefficients_i[36] & syndrome_6) ^ (coefficients_i[37] & syndrome_8)));
  wire slot_t30;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t30 (.y_o(slot_t30), .f_i((coefficients_i[3] & syndrome_1) ^
      (coefficients_i[4] & slot_t9) ^ (coefficients_i[93] & syndrome_16)));
  wire slot_t31;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t31 (.y_o(slot_t31), .f_i(syndrome_3 ^ syndrome_5));
  wire slot_t32;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t32 (.y_o(slot_t32), .f_i((coefficients_i[12] & syndrome_0) ^
      (coefficients_i[13] & syndrome_2) ^ (coefficients_i[30] & syndrome_3)));
  wire slot_t33;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t33 (.y_o(slot_t33), .f_i((coefficients_i[25] & syndrome_5) ^
      (coefficients_i[42] & syndrome_6) ^ (coefficients_i[43] & syndrome_8)));
  wire slot_t34;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t34 (.y_o(slot_t34), .f_i((coefficients_i[53] & syndrome_7) ^
      (coefficients_i[69] & syndrome_9) ^ (coefficients_i[70] & syndrome_11)));
  wire slot_t35;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t35 (.y_o(slot_t35), .f_i((coefficients_i[14] & slot_t9) ^
      (coefficients_i[31] & syndrome_4) ^ (coefficients_i[32] & slot_t31)));
  wire slot_t36;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t36 (.y_o(slot_t36), .f_i((coefficients_i[44] & syndrome_7) ^
      (coefficients_i[60] & syndrome_9) ^ (coefficients_i[61] & syndrome_11)));
  wire slot_t37;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t37 (.y_o(slot_t37), .f_i((coefficients_i[38] & syndrome_7) ^
      (coefficients_i[54] & syndrome_9) ^ (coefficients_i[55] & syndrome_11)));
  wire slot_t38;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t38 (.y_o(slot_t38), .f_i((coefficients_i[56] & syndrome_10) ^
      (coefficients_i[74] & syndrome_13) ^ (coefficients_i[92] & syndrome_16)));
  wire slot_t39;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t39 (.y_o(slot_t39), .f_i(syndrome_12 ^ syndrome_14));
  wire slot_t40;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t40 (.y_o(slot_t40), .f_i((coefficients_i[0] & syndrome_1) ^
      (coefficients_i[1] & slot_t9) ^ (coefficients_i[90] & syndrome_16)));
  wire slot_t41;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t41 (.y_o(slot_t41), .f_i((coefficients_i[2] & slot_t9) ^
      (coefficients_i[19] & syndrome_4) ^ (coefficients_i[20] & slot_t31)));
  wire slot_t42;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t42 (.y_o(slot_t42), .f_i(syndrome_13 ^ syndrome_14));
  wire slot_t43_in;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t43_in (.y_o(slot_t43_in), .f_i(syndrome_10));
  wire slot_t43;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t43 (.y_o(slot_t43), .f_i(slot_t43_in ^ syndrome_11));
  wire slot_t44;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t44 (.y_o(slot_t44), .f_i(syndrome_5 ^ syndrome_4));
  wire slot_t45;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t45 (.y_o(slot_t45), .f_i((coefficients_i[30] & syndrome_4) ^
      (coefficients_i[31] & slot_t31) ^ (coefficients_i[49] & slot_t8)));
  wire slot_t46;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t46 (.y_o(slot_t46), .f_i((coefficients_i[12] & syndrome_1) ^
      (coefficients_i[13] & slot_t9) ^ (coefficients_i[102] & syndrome_16)));
  wire slot_t47;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t47 (.y_o(slot_t47), .f_i((coefficients_i[47] & syndrome_7) ^
      (coefficients_i[63] & syndrome_9) ^ (coefficients_i[64] & syndrome_11)));
  wire slot_t48_in;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t48_in (.y_o(slot_t48_in), .f_i(syndrome_11));
  wire slot_t48;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t48 (.y_o(slot_t48), .f_i(slot_t48_in ^ syndrome_9));
  wire slot_t49;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t49 (.y_o(slot_t49), .f_i((coefficients_i[16] & syndrome_1) ^
      (coefficients_i[88] & syndrome_13) ^ (coefficients_i[106] & syndrome_16)));
  wire slot_t50;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t50 (.y_o(slot_t50), .f_i((coefficients_i[10] & syndrome_1) ^
      (coefficients_i[82] & syndrome_13) ^ (coefficients_i[100] & syndrome_16)));
  wire slot_t51;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t51 (.y_o(slot_t51), .f_i(syndrome_16 ^ syndrome_17));
  wire slot_t52;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t52 (.y_o(slot_t52), .f_i((coefficients_i[17] & slot_t9) ^
      (coefficients_i[34] & syndrome_4) ^ (coefficients_i[35] & slot_t31)));
  wire slot_t53;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t53 (.y_o(slot_t53), .f_i((coefficients_i[0] & syndrome_2) ^
      (coefficients_i[18] & syndrome_5) ^ (coefficients_i[36] & syndrome_8)));
  wire slot_t54;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t54 (.y_o(slot_t54), .f_i((coefficients_i[5] & syndrome_1) ^
      (coefficients_i[23] & syndrome_4) ^ (coefficients_i[75] & syndrome_12)));
  wire slot_t55;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t55 (.y_o(slot_t55), .f_i((coefficients_i[8] & syndrome_1) ^
      (coefficients_i[26] & syndrome_4) ^ (coefficients_i[78] & syndrome_12)));
  wire slot_t56;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t56 (.y_o(slot_t56), .f_i((coefficients_i[65] & syndrome_10) ^
      (coefficients_i[83] & syndrome_13) ^ (coefficients_i[101] & syndrome_16)));
  wire slot_t57;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t57 (.y_o(slot_t57), .f_i((coefficients_i[3] & syndrome_2) ^
      (coefficients_i[21] & syndrome_5) ^ (coefficients_i[39] & syndrome_8)));
  wire slot_t58;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t58 (.y_o(slot_t58), .f_i((coefficients_i[76] & syndrome_14) ^
      (coefficients_i[93] & syndrome_15) ^ (coefficients_i[94] & syndrome_17)));
  wire slot_t59;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t59 (.y_o(slot_t59), .f_i((coefficients_i[17] & syndrome_1) ^
      (coefficients_i[35] & syndrome_4) ^ (coefficients_i[87] & syndrome_12)));
  wire slot_t60;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t60 (.y_o(slot_t60), .f_i((coefficients_i[73] & syndrome_14) ^
      (coefficients_i[90] & syndrome_15) ^ (coefficients_i[91] & syndrome_17)));
  wire slot_t61;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t61 (.y_o(slot_t61), .f_i((coefficients_i[9] & syndrome_1) ^
      (coefficients_i[10] & slot_t9) ^ (coefficients_i[99] & syndrome_16)));
  wire slot_t62;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t62 (.y_o(slot_t62), .f_i((coefficients_i[14] & slot_t26) ^
      (coefficients_i[32] & slot_t44) ^ slot_t4 ^ slot_t46));
  wire slot_t63;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t63 (.y_o(slot_t63), .f_i((coefficients_i[22] & syndrome_5) ^
      (coefficients_i[39] & syndrome_6) ^ (coefficients_i[40] & syndrome_8)));
  wire slot_t64;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t64 (.y_o(slot_t64), .f_i((coefficients_i[50] & syndrome_7) ^
      (coefficients_i[66] & syndrome_9) ^ (coefficients_i[67] & syndrome_11)));
  wire slot_t65;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t65 (.y_o(slot_t65), .f_i((coefficients_i[8] & slot_t9) ^
      (coefficients_i[25] & syndrome_4) ^ (coefficients_i[26] & slot_t31)));
  wire slot_t66;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t66 (.y_o(slot_t66), .f_i((coefficients_i[62] & syndrome_10) ^
      (coefficients_i[80] & syndrome_13) ^ (coefficients_i[98] & syndrome_16)));
  wire slot_t67;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t67 (.y_o(slot_t67), .f_i((coefficients_i[33] & syndrome_4) ^
      (coefficients_i[34] & slot_t31) ^ (coefficients_i[52] & slot_t8)));
  wire slot_t68;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t68 (.y_o(slot_t68), .f_i((coefficients_i[1] & syndrome_1) ^
      (coefficients_i[73] & syndrome_13) ^ (coefficients_i[91] & syndrome_16)));
  wire slot_t69;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t69 (.y_o(slot_t69), .f_i((coefficients_i[68] & syndrome_10) ^
      (coefficients_i[86] & syndrome_13) ^ (coefficients_i[104] & syndrome_16)));
  wire slot_t70;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t70 (.y_o(slot_t70), .f_i((coefficients_i[2] & syndrome_1) ^
      (coefficients_i[20] & syndrome_4) ^ (coefficients_i[72] & syndrome_12)));
  wire slot_t71;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t71 (.y_o(slot_t71), .f_i((coefficients_i[12] & syndrome_2) ^
      (coefficients_i[30] & syndrome_5) ^ (coefficients_i[48] & syndrome_8)));
  wire slot_t72;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t72 (.y_o(slot_t72), .f_i((coefficients_i[8] & slot_t26) ^
      (coefficients_i[26] & slot_t44) ^ slot_t12 ^ slot_t14));
  wire slot_t73;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t73 (.y_o(slot_t73), .f_i((coefficients_i[44] & slot_t8) ^
      (coefficients_i[62] & slot_t48) ^ (coefficients_i[78] & syndrome_14)));
  wire slot_t74;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t74 (.y_o(slot_t74), .f_i((coefficients_i[14] & syndrome_1) ^
      (coefficients_i[32] & syndrome_4) ^ (coefficients_i[84] & syndrome_12)));
  wire slot_t75;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t75 (.y_o(slot_t75), .f_i((coefficients_i[15] & syndrome_2) ^
      (coefficients_i[33] & syndrome_5) ^ (coefficients_i[51] & syndrome_8)));
  wire slot_t76;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t76 (.y_o(slot_t76), .f_i((coefficients_i[41] & slot_t16) ^
      (coefficients_i[58] & slot_t48) ^ (coefficients_i[59] & slot_t43)));
  wire slot_t77_in;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t77_in (.y_o(slot_t77_in), .f_i(syndrome_17));
  wire slot_t77;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t77 (.y_o(slot_t77), .f_i(slot_t77_in ^ syndrome_15));
  wire slot_t78;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t78 (.y_o(slot_t78), .f_i((coefficients_i[71] & syndrome_10) ^
      (coefficients_i[89] & syndrome_13) ^ (coefficients_i[107] & syndrome_16)));
  wire slot_t79;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t79 (.y_o(slot_t79), .f_i((coefficients_i[44] & slot_t16) ^
      (coefficients_i[61] & slot_t48) ^ (coefficients_i[62] & slot_t43)));
  wire slot_t80;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t80 (.y_o(slot_t80), .f_i((coefficients_i[47] & slot_t16) ^
      (coefficients_i[64] & slot_t48) ^ (coefficients_i[65] & slot_t43)));
  wire slot_t81;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t81 (.y_o(slot_t81), .f_i((coefficients_i[89] & slot_t39) ^
      (coefficients_i[105] & syndrome_17) ^ slot_t10 ^ slot_t75));
  wire slot_t82;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t82 (.y_o(slot_t82), .f_i((coefficients_i[83] & slot_t39) ^
      (coefficients_i[99] & syndrome_17) ^ slot_t3 ^ slot_t24));
  wire slot_t83;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t83 (.y_o(slot_t83), .f_i((coefficients_i[31] & syndrome_5) ^
      (coefficients_i[48] & syndrome_6) ^ (coefficients_i[49] & syndrome_8)));
  wire slot_t84;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t84 (.y_o(slot_t84), .f_i((coefficients_i[11] & slot_t26) ^
      (coefficients_i[29] & slot_t44) ^ slot_t1 ^ slot_t61));
  wire slot_t85;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t85 (.y_o(slot_t85), .f_i((coefficients_i[17] & slot_t26) ^
      (coefficients_i[35] & slot_t44) ^ slot_t13 ^ slot_t22));
  wire slot_t86;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t86 (.y_o(slot_t86), .f_i((coefficients_i[53] & slot_t8) ^
      (coefficients_i[71] & slot_t48) ^ (coefficients_i[87] & syndrome_14)));
  wire slot_t87;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t87 (.y_o(slot_t87), .f_i((coefficients_i[5] & slot_t26) ^
      (coefficients_i[23] & slot_t44) ^ slot_t6 ^ slot_t30));
  wire slot_t88;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t88 (.y_o(slot_t88), .f_i((coefficients_i[18] & syndrome_4) ^
      (coefficients_i[19] & slot_t31) ^ (coefficients_i[37] & slot_t8)));
  wire slot_t89;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t89 (.y_o(slot_t89), .f_i((coefficients_i[38] & slot_t8) ^
      (coefficients_i[56] & slot_t48) ^ (coefficients_i[72] & syndrome_14)));
  wire slot_t90;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t90 (.y_o(slot_t90), .f_i((coefficients_i[50] & slot_t8) ^
      (coefficients_i[68] & slot_t48) ^ (coefficients_i[84] & syndrome_14)));
  wire slot_t91;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t91 (.y_o(slot_t91), .f_i((coefficients_i[21] & syndrome_4) ^
      (coefficients_i[22] & slot_t31) ^ (coefficients_i[40] & slot_t8)));
  wire slot_t92;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t92 (.y_o(slot_t92), .f_i((coefficients_i[27] & syndrome_4) ^
      (coefficients_i[28] & slot_t31) ^ (coefficients_i[46] & slot_t8)));
  wire slot_t93;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t93 (.y_o(slot_t93), .f_i((coefficients_i[88] & slot_t39) ^
      (coefficients_i[89] & slot_t42) ^ (coefficients_i[106] & slot_t77)));
  wire slot_t94;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t94 (.y_o(slot_t94), .f_i((coefficients_i[80] & slot_t39) ^
      (coefficients_i[96] & syndrome_17) ^ slot_t17 ^ slot_t23));
  wire slot_t95;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t95 (.y_o(slot_t95), .f_i((coefficients_i[77] & slot_t39) ^
      (coefficients_i[93] & syndrome_17) ^ slot_t18 ^ slot_t57));
  wire slot_t96;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t96 (.y_o(slot_t96), .f_i((coefficients_i[4] & syndrome_1) ^
      (coefficients_i[76] & syndrome_13) ^ (coefficients_i[94] & syndrome_16)));
  wire slot_t97;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t97 (.y_o(slot_t97), .f_i((coefficients_i[24] & syndrome_4) ^
      (coefficients_i[25] & slot_t31) ^ (coefficients_i[43] & slot_t8)));
  wire slot_t98;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t98 (.y_o(slot_t98), .f_i((coefficients_i[73] & slot_t39) ^
      (coefficients_i[74] & slot_t42) ^ (coefficients_i[91] & slot_t77)));
  wire slot_t99;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t99 (.y_o(slot_t99), .f_i((coefficients_i[41] & slot_t8) ^
      (coefficients_i[59] & slot_t48) ^ (coefficients_i[75] & syndrome_14)));
  wire slot_t100;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t100 (.y_o(slot_t100), .f_i((coefficients_i[85] & syndrome_14) ^
      (coefficients_i[102] & syndrome_15) ^ (coefficients_i[103] & syndrome_17)));
  wire slot_t101;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t101 (.y_o(slot_t101), .f_i((coefficients_i[79] & slot_t39) ^
      (coefficients_i[80] & slot_t42) ^ (coefficients_i[97] & slot_t77)));
  wire slot_17;
  lrc_gf2_3_r2_2_1_add_lut u_slot_17 (.y_o(slot_17), .f_i((coefficients_i[107] & slot_t77) ^
      slot_t49 ^ slot_t52 ^ slot_t81 ^ slot_t86));
  wire slot_t102;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t102 (.y_o(slot_t102), .f_i((coefficients_i[88] & syndrome_14) ^
      (coefficients_i[105] & syndrome_15) ^ (coefficients_i[106] & syndrome_17)));
  wire slot_t103;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t103 (.y_o(slot_t103), .f_i((coefficients_i[7] & syndrome_1) ^
      (coefficients_i[79] & syndrome_13) ^ (coefficients_i[97] & syndrome_16)));
  wire slot_3;
  lrc_gf2_3_r2_2_1_add_lut u_slot_3 (.y_o(slot_3), .f_i(slot_t2 ^ slot_t21 ^ slot_t28 ^ slot_t54 ^
      slot_t58 ^ slot_t63));
  wire slot_t104;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t104 (.y_o(slot_t104), .f_i((coefficients_i[79] & syndrome_14) ^
      (coefficients_i[96] & syndrome_15) ^ (coefficients_i[97] & syndrome_17)));
  wire slot_t105;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t105 (.y_o(slot_t105), .f_i((coefficients_i[53] & slot_t16) ^
      (coefficients_i[70] & slot_t48) ^ (coefficients_i[71] & slot_t43)));
  wire slot_7;
  lrc_gf2_3_r2_2_1_add_lut u_slot_7 (.y_o(slot_7), .f_i((coefficients_i[98] & slot_t51) ^ slot_t72 ^
      slot_t79 ^ slot_t97 ^ slot_t101));
  wire slot_t106;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t106 (.y_o(slot_t106), .f_i((coefficients_i[85] & slot_t39) ^
      (coefficients_i[86] & slot_t42) ^ (coefficients_i[103] & slot_t77)));
  wire slot_t107;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t107 (.y_o(slot_t107), .f_i((coefficients_i[28] & syndrome_5) ^
      (coefficients_i[45] & syndrome_6) ^ (coefficients_i[46] & syndrome_8)));
  wire slot_t108;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t108 (.y_o(slot_t108), .f_i((coefficients_i[5] & slot_t9) ^
      (coefficients_i[22] & syndrome_4) ^ (coefficients_i[23] & slot_t31)));
  wire slot_t109;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t109 (.y_o(slot_t109), .f_i((coefficients_i[47] & slot_t8) ^
      (coefficients_i[65] & slot_t48) ^ (coefficients_i[81] & syndrome_14)));
  wire slot_t110;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t110 (.y_o(slot_t110), .f_i((coefficients_i[74] & slot_t39) ^
      (coefficients_i[90] & syndrome_17) ^ slot_t5 ^ slot_t53));
  wire slot_t111;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t111 (.y_o(slot_t111), .f_i((coefficients_i[2] & slot_t26) ^
      (coefficients_i[20] & slot_t44) ^ slot_t11 ^ slot_t40));
  wire slot_t112;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t112 (.y_o(slot_t112), .f_i((coefficients_i[38] & slot_t16) ^
      (coefficients_i[55] & slot_t48) ^ (coefficients_i[56] & slot_t43)));
  wire slot_t113;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t113 (.y_o(slot_t113), .f_i((coefficients_i[82] & syndrome_14) ^
      (coefficients_i[99] & syndrome_15) ^ (coefficients_i[100] & syndrome_17)));
  wire slot_t114;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t114 (.y_o(slot_t114), .f_i((coefficients_i[11] & slot_t9) ^
      (coefficients_i[28] & syndrome_4) ^ (coefficients_i[29] & slot_t31)));
  wire slot_t115;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t115 (.y_o(slot_t115), .f_i((coefficients_i[11] & syndrome_1) ^
      (coefficients_i[29] & syndrome_4) ^ (coefficients_i[81] & syndrome_12)));
  wire slot_t116;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t116 (.y_o(slot_t116), .f_i((coefficients_i[76] & slot_t39) ^
      (coefficients_i[77] & slot_t42) ^ (coefficients_i[94] & slot_t77)));
  wire slot_0;
  lrc_gf2_3_r2_2_1_add_lut u_slot_0 (.y_o(slot_0), .f_i(slot_t25 ^ slot_t29 ^ slot_t37 ^ slot_t38 ^
      slot_t60 ^ slot_t70));
  wire slot_t117;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t117 (.y_o(slot_t117), .f_i((coefficients_i[50] & slot_t16) ^
      (coefficients_i[67] & slot_t48) ^ (coefficients_i[68] & slot_t43)));
  wire slot_12;
  lrc_gf2_3_r2_2_1_add_lut u_slot_12 (.y_o(slot_12), .f_i(slot_t32 ^ slot_t64 ^ slot_t69 ^ slot_t74
      ^ slot_t83 ^ slot_t100));
  wire slot_13;
  lrc_gf2_3_r2_2_1_add_lut u_slot_13 (.y_o(slot_13), .f_i((coefficients_i[104] & slot_t51) ^
      slot_t45 ^ slot_t62 ^ slot_t106 ^ slot_t117));
  wire slot_15;
  lrc_gf2_3_r2_2_1_add_lut u_slot_15 (.y_o(slot_15), .f_i(slot_t7 ^ slot_t20 ^ slot_t34 ^ slot_t59 ^
      slot_t78 ^ slot_t102));
  wire slot_9;
  lrc_gf2_3_r2_2_1_add_lut u_slot_9 (.y_o(slot_9), .f_i(slot_t19 ^ slot_t47 ^ slot_t56 ^ slot_t107 ^
      slot_t113 ^ slot_t115));
  wire slot_t118;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t118 (.y_o(slot_t118), .f_i((coefficients_i[86] & slot_t39) ^
      (coefficients_i[102] & syndrome_17) ^ slot_t0 ^ slot_t71));
  wire slot_1;
  lrc_gf2_3_r2_2_1_add_lut u_slot_1 (.y_o(slot_1), .f_i((coefficients_i[92] & slot_t51) ^ slot_t88 ^
      slot_t98 ^ slot_t111 ^ slot_t112));
  wire slot_t119;
  lrc_gf2_3_r2_2_1_add_lut u_slot_t119 (.y_o(slot_t119), .f_i((coefficients_i[82] & slot_t39) ^
      (coefficients_i[83] & slot_t42) ^ (coefficients_i[100] & slot_t77)));
  wire slot_2;
  lrc_gf2_3_r2_2_1_add_lut u_slot_2 (.y_o(slot_2), .f_i((coefficients_i[92] & slot_t77) ^ slot_t41 ^
      slot_t68 ^ slot_t89 ^ slot_t110));
  wire slot_11;
  lrc_gf2_3_r2_2_1_add_lut u_slot_11 (.y_o(slot_11), .f_i((coefficients_i[101] & slot_t77) ^
      slot_t50 ^ slot_t82 ^ slot_t109 ^ slot_t114));
  wire slot_16;
  lrc_gf2_3_r2_2_1_add_lut u_slot_16 (.y_o(slot_16), .f_i((coefficients_i[107] & slot_t51) ^
      slot_t67 ^ slot_t85 ^ slot_t93 ^ slot_t105));
  wire slot_5;
  lrc_gf2_3_r2_2_1_add_lut u_slot_5 (.y_o(slot_5), .f_i((coefficients_i[95] & slot_t77) ^ slot_t95 ^
      slot_t96 ^ slot_t99 ^ slot_t108));
  wire slot_4;
  lrc_gf2_3_r2_2_1_add_lut u_slot_4 (.y_o(slot_4), .f_i((coefficients_i[95] & slot_t51) ^ slot_t76 ^
      slot_t87 ^ slot_t91 ^ slot_t116));
  wire slot_10;
  lrc_gf2_3_r2_2_1_add_lut u_slot_10 (.y_o(slot_10), .f_i((coefficients_i[101] & slot_t51) ^
      slot_t80 ^ slot_t84 ^ slot_t92 ^ slot_t119));
  wire slot_14;
  lrc_gf2_3_r2_2_1_add_lut u_slot_14 (.y_o(slot_14), .f_i((coefficients_i[104] & slot_t77) ^
      slot_t15 ^ slot_t35 ^ slot_t90 ^ slot_t118));
  wire slot_8;
  lrc_gf2_3_r2_2_1_add_lut u_slot_8 (.y_o(slot_8), .f_i((coefficients_i[98] & slot_t77) ^ slot_t65 ^
      slot_t73 ^ slot_t94 ^ slot_t103));
  wire slot_6;
  lrc_gf2_3_r2_2_1_add_lut u_slot_6 (.y_o(slot_6), .f_i(slot_t27 ^ slot_t33 ^ slot_t36 ^ slot_t55 ^
      slot_t66 ^ slot_t104));

  // The logic of code_o.
  wire code_9 = (erased_i[3] & slot_3) | (~erased_i[3] & code_i[9]);
  wire code_13 = (erased_i[4] & slot_7) | (~erased_i[4] & code_i[13]);
  wire code_t0;
  lrc_gf2_3_r2_2_1_add_lut u_code_t0 (.y_o(code_t0), .f_i((slots_i[3] & slot_15) | (~slots_i[3] &
      slot_12)));
  wire code_t1;
  lrc_gf2_3_r2_2_1_add_lut u_code_t1 (.y_o(code_t1), .f_i((slots_i[0] & slot_16) | (~slots_i[0] &
      slot_13)));
  wire code_t2;
  lrc_gf2_3_r2_2_1_add_lut u_code_t2 (.y_o(code_t2), .f_i((slots_i[0] & ((slots_i[1] & slot_10) |
      (~slots_i[1] & slot_4))) | (~slots_i[0] & ((slots_i[1] & slot_7) | (~slots_i[1] & slot_1)))));
  wire code_17 = (erased_i[5] & slot_11) | (~erased_i[5] & code_i[17]);
  wire code_21 = (erased_i[7] & slot_15) | (~erased_i[7] & code_i[21]);
  wire code_t3;
  lrc_gf2_3_r2_2_1_add_lut u_code_t3 (.y_o(code_t3), .f_i((slots_i[3] & ((slots_i[4] & slot_10) |
      (~slots_i[4] & slot_4))) | (~slots_i[3] & ((slots_i[4] & slot_7) | (~slots_i[4] & slot_1)))));
  wire code_12 = (erased_i[4] & slot_6) | (~erased_i[4] & code_i[12]);
  wire code_22 = (erased_i[7] & slot_16) | (~erased_i[7] & code_i[22]);
  wire code_t4;
  lrc_gf2_3_r2_2_1_add_lut u_code_t4 (.y_o(code_t4), .f_i((slots_i[3] & slot_16) | (~slots_i[3] &
      slot_13)));
  wire code_8 = (erased_i[2] & slot_2) | (~erased_i[2] & code_i[8]);
  wire code_6 = (erased_i[2] & slot_0) | (~erased_i[2] & code_i[6]);
  wire code_19 = (erased_i[6] & slot_13) | (~erased_i[6] & code_i[19]);
  wire code_t5;
  lrc_gf2_3_r2_2_1_add_lut u_code_t5 (.y_o(code_t5), .f_i((slots_i[0] & slot_17) | (~slots_i[0] &
      slot_14)));
  wire code_t6;
  lrc_gf2_3_r2_2_1_add_lut u_code_t6 (.y_o(code_t6), .f_i((slots_i[0] & slot_15) | (~slots_i[0] &
      slot_12)));
  wire code_7 = (erased_i[2] & slot_1) | (~erased_i[2] & code_i[7]);
  wire code_23 = (erased_i[7] & slot_17) | (~erased_i[7] & code_i[23]);
  wire code_18 = (erased_i[6] & slot_12) | (~erased_i[6] & code_i[18]);
  wire code_4 = (erased_i[1] & ((slots_i[5] & code_t4) | (~slots_i[5] & code_t3))) | (~erased_i[1] &
      code_i[4]);
  wire code_20 = (erased_i[6] & slot_14) | (~erased_i[6] & code_i[20]);
  wire code_t7;
  lrc_gf2_3_r2_2_1_add_lut u_code_t7 (.y_o(code_t7), .f_i((slots_i[3] & slot_17) | (~slots_i[3] &
      slot_14)));
  wire code_t8;
  lrc_gf2_3_r2_2_1_add_lut u_code_t8 (.y_o(code_t8), .f_i((slots_i[0] & ((slots_i[1] & slot_9) |
      (~slots_i[1] & slot_3))) | (~slots_i[0] & ((slots_i[1] & slot_6) | (~slots_i[1] & slot_0)))));
  wire code_t9;
  lrc_gf2_3_r2_2_1_add_lut u_code_t9 (.y_o(code_t9), .f_i((slots_i[3] & ((slots_i[4] & slot_9) |
      (~slots_i[4] & slot_3))) | (~slots_i[3] & ((slots_i[4] & slot_6) | (~slots_i[4] & slot_0)))));
  wire code_1 = (erased_i[0] & ((slots_i[2] & code_t1) | (~slots_i[2] & code_t2))) | (~erased_i[0] &
      code_i[1]);
  wire code_t10;
  lrc_gf2_3_r2_2_1_add_lut u_code_t10 (.y_o(code_t10), .f_i((slots_i[3] & ((slots_i[4] & slot_11) |
      (~slots_i[4] & slot_5))) | (~slots_i[3] & ((slots_i[4] & slot_8) | (~slots_i[4] & slot_2)))));
  wire code_t11;
  lrc_gf2_3_r2_2_1_add_lut u_code_t11 (.y_o(code_t11), .f_i((slots_i[0] & ((slots_i[1] & slot_11) |
      (~slots_i[1] & slot_5))) | (~slots_i[0] & ((slots_i[1] & slot_8) | (~slots_i[1] & slot_2)))));
  wire code_11 = (erased_i[3] & slot_5) | (~erased_i[3] & code_i[11]);
  wire code_10 = (erased_i[3] & slot_4) | (~erased_i[3] & code_i[10]);
  wire code_15 = (erased_i[5] & slot_9) | (~erased_i[5] & code_i[15]);
  wire code_2 = (erased_i[0] & ((slots_i[2] & code_t5) | (~slots_i[2] & code_t11))) | (~erased_i[0]
      & code_i[2]);
  wire code_0 = (erased_i[0] & ((slots_i[2] & code_t6) | (~slots_i[2] & code_t8))) | (~erased_i[0] &
      code_i[0]);
  wire code_14 = (erased_i[4] & slot_8) | (~erased_i[4] & code_i[14]);
  wire code_16 = (erased_i[5] & slot_10) | (~erased_i[5] & code_i[16]);
  wire code_5 = (erased_i[1] & ((slots_i[5] & code_t7) | (~slots_i[5] & code_t10))) | (~erased_i[1]
      & code_i[5]);
  wire code_3 = (erased_i[1] & ((slots_i[5] & code_t0) | (~slots_i[5] & code_t9))) | (~erased_i[1] &
      code_i[3]);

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
  assign uncorrectable_o = unsolvable_i;

endmodule

`default_nettype wire
