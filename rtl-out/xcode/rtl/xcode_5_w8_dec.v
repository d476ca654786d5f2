// Made by eccsmith. To make it again:
//   eccsmith gen xcode --n 5 --width 8 --name xcode_5_w8 --target lut4 --stages 0 --effort 2 \
//     -o DIR
//
// Module xcode_5_w8_dec
// X-code, 5 columns of 8-bit cells.
// Corrects one bad column at an unknown place. column_o is its number while corrected_o is 1, and 0
// otherwise. An uncorrectable word's data pass unchanged.

`default_nettype none

module xcode_5_w8_dec (
  input  wire [199:0] code_i,
  output wire [119:0] data_o,
  output wire corrected_o,
  output wire uncorrectable_o,
  output wire [2:0] column_o
);

  // The sum along each diagonal: slope 1 first, then slope -1.
  wire syndrome_75;
  xcode_5_w8_lut u_syndrome_75 (.y_o(syndrome_75), .f_i(code_i[75] ^ code_i[99] ^ code_i[131] ^
      code_i[163]));
  wire syndrome_74;
  xcode_5_w8_lut u_syndrome_74 (.y_o(syndrome_74), .f_i(code_i[74] ^ code_i[98] ^ code_i[130] ^
      code_i[162]));
  wire syndrome_9;
  xcode_5_w8_lut u_syndrome_9 (.y_o(syndrome_9), .f_i(code_i[9] ^ code_i[57] ^ code_i[105] ^
      code_i[161]));
  wire syndrome_68;
  xcode_5_w8_lut u_syndrome_68 (.y_o(syndrome_68), .f_i(code_i[36] ^ code_i[60] ^ code_i[92] ^
      code_i[124]));
  wire syndrome_52;
  xcode_5_w8_lut u_syndrome_52 (.y_o(syndrome_52), .f_i(code_i[12] ^ code_i[44] ^ code_i[156] ^
      code_i[180]));
  wire syndrome_3;
  xcode_5_w8_lut u_syndrome_3 (.y_o(syndrome_3), .f_i(code_i[3] ^ code_i[51] ^ code_i[99] ^
      code_i[147]));
  wire syndrome_34;
  xcode_5_w8_lut u_syndrome_34 (.y_o(syndrome_34), .f_i(code_i[42] ^ code_i[90] ^ code_i[138] ^
      code_i[186]));
  wire syndrome_32;
  xcode_5_w8_lut u_syndrome_32 (.y_o(syndrome_32), .f_i(code_i[40] ^ code_i[88] ^ code_i[136] ^
      code_i[184]));
  wire syndrome_79;
  xcode_5_w8_lut u_syndrome_79 (.y_o(syndrome_79), .f_i(code_i[79] ^ code_i[103] ^ code_i[135] ^
      code_i[167]));
  wire syndrome_59;
  xcode_5_w8_lut u_syndrome_59 (.y_o(syndrome_59), .f_i(code_i[19] ^ code_i[51] ^ code_i[83] ^
      code_i[195]));
  wire syndrome_35;
  xcode_5_w8_lut u_syndrome_35 (.y_o(syndrome_35), .f_i(code_i[43] ^ code_i[91] ^ code_i[139] ^
      code_i[187]));
  wire syndrome_45;
  xcode_5_w8_lut u_syndrome_45 (.y_o(syndrome_45), .f_i(code_i[5] ^ code_i[117] ^ code_i[141] ^
      code_i[173]));
  wire syndrome_62;
  xcode_5_w8_lut u_syndrome_62 (.y_o(syndrome_62), .f_i(code_i[22] ^ code_i[54] ^ code_i[86] ^
      code_i[198]));
  wire syndrome_0;
  xcode_5_w8_lut u_syndrome_0 (.y_o(syndrome_0), .f_i(code_i[0] ^ code_i[48] ^ code_i[96] ^
      code_i[144]));
  wire syndrome_8;
  xcode_5_w8_lut u_syndrome_8 (.y_o(syndrome_8), .f_i(code_i[8] ^ code_i[56] ^ code_i[104] ^
      code_i[160]));
  wire syndrome_77;
  xcode_5_w8_lut u_syndrome_77 (.y_o(syndrome_77), .f_i(code_i[77] ^ code_i[101] ^ code_i[133] ^
      code_i[165]));
  wire syndrome_31;
  xcode_5_w8_lut u_syndrome_31 (.y_o(syndrome_31), .f_i(code_i[31] ^ code_i[87] ^ code_i[135] ^
      code_i[183]));
  wire syndrome_48;
  xcode_5_w8_lut u_syndrome_48 (.y_o(syndrome_48), .f_i(code_i[8] ^ code_i[40] ^ code_i[152] ^
      code_i[176]));
  wire syndrome_50;
  xcode_5_w8_lut u_syndrome_50 (.y_o(syndrome_50), .f_i(code_i[10] ^ code_i[42] ^ code_i[154] ^
      code_i[178]));
  wire syndrome_1;
  xcode_5_w8_lut u_syndrome_1 (.y_o(syndrome_1), .f_i(code_i[1] ^ code_i[49] ^ code_i[97] ^
      code_i[145]));
  wire syndrome_7;
  xcode_5_w8_lut u_syndrome_7 (.y_o(syndrome_7), .f_i(code_i[7] ^ code_i[55] ^ code_i[103] ^
      code_i[151]));
  wire syndrome_14;
  xcode_5_w8_lut u_syndrome_14 (.y_o(syndrome_14), .f_i(code_i[14] ^ code_i[62] ^ code_i[110] ^
      code_i[166]));
  wire syndrome_28;
  xcode_5_w8_lut u_syndrome_28 (.y_o(syndrome_28), .f_i(code_i[28] ^ code_i[84] ^ code_i[132] ^
      code_i[180]));
  wire syndrome_66;
  xcode_5_w8_lut u_syndrome_66 (.y_o(syndrome_66), .f_i(code_i[34] ^ code_i[58] ^ code_i[90] ^
      code_i[122]));
  wire syndrome_56;
  xcode_5_w8_lut u_syndrome_56 (.y_o(syndrome_56), .f_i(code_i[16] ^ code_i[48] ^ code_i[80] ^
      code_i[192]));
  wire syndrome_63;
  xcode_5_w8_lut u_syndrome_63 (.y_o(syndrome_63), .f_i(code_i[23] ^ code_i[55] ^ code_i[87] ^
      code_i[199]));
  wire syndrome_25;
  xcode_5_w8_lut u_syndrome_25 (.y_o(syndrome_25), .f_i(code_i[25] ^ code_i[81] ^ code_i[129] ^
      code_i[177]));
  wire syndrome_72;
  xcode_5_w8_lut u_syndrome_72 (.y_o(syndrome_72), .f_i(code_i[72] ^ code_i[96] ^ code_i[128] ^
      code_i[160]));
  wire syndrome_46;
  xcode_5_w8_lut u_syndrome_46 (.y_o(syndrome_46), .f_i(code_i[6] ^ code_i[118] ^ code_i[142] ^
      code_i[174]));
  wire syndrome_4;
  xcode_5_w8_lut u_syndrome_4 (.y_o(syndrome_4), .f_i(code_i[4] ^ code_i[52] ^ code_i[100] ^
      code_i[148]));
  wire syndrome_78;
  xcode_5_w8_lut u_syndrome_78 (.y_o(syndrome_78), .f_i(code_i[78] ^ code_i[102] ^ code_i[134] ^
      code_i[166]));
  wire syndrome_55;
  xcode_5_w8_lut u_syndrome_55 (.y_o(syndrome_55), .f_i(code_i[15] ^ code_i[47] ^ code_i[159] ^
      code_i[183]));
  wire syndrome_38;
  xcode_5_w8_lut u_syndrome_38 (.y_o(syndrome_38), .f_i(code_i[46] ^ code_i[94] ^ code_i[142] ^
      code_i[190]));
  wire syndrome_27;
  xcode_5_w8_lut u_syndrome_27 (.y_o(syndrome_27), .f_i(code_i[27] ^ code_i[83] ^ code_i[131] ^
      code_i[179]));
  wire syndrome_12;
  xcode_5_w8_lut u_syndrome_12 (.y_o(syndrome_12), .f_i(code_i[12] ^ code_i[60] ^ code_i[108] ^
      code_i[164]));
  wire syndrome_23;
  xcode_5_w8_lut u_syndrome_23 (.y_o(syndrome_23), .f_i(code_i[23] ^ code_i[71] ^ code_i[127] ^
      code_i[175]));
  wire syndrome_29;
  xcode_5_w8_lut u_syndrome_29 (.y_o(syndrome_29), .f_i(code_i[29] ^ code_i[85] ^ code_i[133] ^
      code_i[181]));
  wire syndrome_57;
  xcode_5_w8_lut u_syndrome_57 (.y_o(syndrome_57), .f_i(code_i[17] ^ code_i[49] ^ code_i[81] ^
      code_i[193]));
  wire syndrome_19;
  xcode_5_w8_lut u_syndrome_19 (.y_o(syndrome_19), .f_i(code_i[19] ^ code_i[67] ^ code_i[123] ^
      code_i[171]));
  wire syndrome_49;
  xcode_5_w8_lut u_syndrome_49 (.y_o(syndrome_49), .f_i(code_i[9] ^ code_i[41] ^ code_i[153] ^
      code_i[177]));
  wire syndrome_54;
  xcode_5_w8_lut u_syndrome_54 (.y_o(syndrome_54), .f_i(code_i[14] ^ code_i[46] ^ code_i[158] ^
      code_i[182]));
  wire syndrome_11;
  xcode_5_w8_lut u_syndrome_11 (.y_o(syndrome_11), .f_i(code_i[11] ^ code_i[59] ^ code_i[107] ^
      code_i[163]));
  wire syndrome_24;
  xcode_5_w8_lut u_syndrome_24 (.y_o(syndrome_24), .f_i(code_i[24] ^ code_i[80] ^ code_i[128] ^
      code_i[176]));
  wire syndrome_60;
  xcode_5_w8_lut u_syndrome_60 (.y_o(syndrome_60), .f_i(code_i[20] ^ code_i[52] ^ code_i[84] ^
      code_i[196]));
  wire syndrome_2;
  xcode_5_w8_lut u_syndrome_2 (.y_o(syndrome_2), .f_i(code_i[2] ^ code_i[50] ^ code_i[98] ^
      code_i[146]));
  wire syndrome_26;
  xcode_5_w8_lut u_syndrome_26 (.y_o(syndrome_26), .f_i(code_i[26] ^ code_i[82] ^ code_i[130] ^
      code_i[178]));
  wire syndrome_70;
  xcode_5_w8_lut u_syndrome_70 (.y_o(syndrome_70), .f_i(code_i[38] ^ code_i[62] ^ code_i[94] ^
      code_i[126]));
  wire syndrome_41;
  xcode_5_w8_lut u_syndrome_41 (.y_o(syndrome_41), .f_i(code_i[1] ^ code_i[113] ^ code_i[137] ^
      code_i[169]));
  wire syndrome_71;
  xcode_5_w8_lut u_syndrome_71 (.y_o(syndrome_71), .f_i(code_i[39] ^ code_i[63] ^ code_i[95] ^
      code_i[127]));
  wire syndrome_10;
  xcode_5_w8_lut u_syndrome_10 (.y_o(syndrome_10), .f_i(code_i[10] ^ code_i[58] ^ code_i[106] ^
      code_i[162]));
  wire syndrome_18;
  xcode_5_w8_lut u_syndrome_18 (.y_o(syndrome_18), .f_i(code_i[18] ^ code_i[66] ^ code_i[122] ^
      code_i[170]));
  wire syndrome_33;
  xcode_5_w8_lut u_syndrome_33 (.y_o(syndrome_33), .f_i(code_i[41] ^ code_i[89] ^ code_i[137] ^
      code_i[185]));
  wire syndrome_58;
  xcode_5_w8_lut u_syndrome_58 (.y_o(syndrome_58), .f_i(code_i[18] ^ code_i[50] ^ code_i[82] ^
      code_i[194]));
  wire syndrome_6;
  xcode_5_w8_lut u_syndrome_6 (.y_o(syndrome_6), .f_i(code_i[6] ^ code_i[54] ^ code_i[102] ^
      code_i[150]));
  wire syndrome_43;
  xcode_5_w8_lut u_syndrome_43 (.y_o(syndrome_43), .f_i(code_i[3] ^ code_i[115] ^ code_i[139] ^
      code_i[171]));
  wire syndrome_22;
  xcode_5_w8_lut u_syndrome_22 (.y_o(syndrome_22), .f_i(code_i[22] ^ code_i[70] ^ code_i[126] ^
      code_i[174]));
  wire syndrome_30;
  xcode_5_w8_lut u_syndrome_30 (.y_o(syndrome_30), .f_i(code_i[30] ^ code_i[86] ^ code_i[134] ^
      code_i[182]));
  wire syndrome_21;
  xcode_5_w8_lut u_syndrome_21 (.y_o(syndrome_21), .f_i(code_i[21] ^ code_i[69] ^ code_i[125] ^
      code_i[173]));
  wire syndrome_15;
  xcode_5_w8_lut u_syndrome_15 (.y_o(syndrome_15), .f_i(code_i[15] ^ code_i[63] ^ code_i[111] ^
      code_i[167]));
  wire syndrome_36;
  xcode_5_w8_lut u_syndrome_36 (.y_o(syndrome_36), .f_i(code_i[44] ^ code_i[92] ^ code_i[140] ^
      code_i[188]));
  wire syndrome_17;
  xcode_5_w8_lut u_syndrome_17 (.y_o(syndrome_17), .f_i(code_i[17] ^ code_i[65] ^ code_i[121] ^
      code_i[169]));
  wire syndrome_5;
  xcode_5_w8_lut u_syndrome_5 (.y_o(syndrome_5), .f_i(code_i[5] ^ code_i[53] ^ code_i[101] ^
      code_i[149]));
  wire syndrome_37;
  xcode_5_w8_lut u_syndrome_37 (.y_o(syndrome_37), .f_i(code_i[45] ^ code_i[93] ^ code_i[141] ^
      code_i[189]));
  wire syndrome_47;
  xcode_5_w8_lut u_syndrome_47 (.y_o(syndrome_47), .f_i(code_i[7] ^ code_i[119] ^ code_i[143] ^
      code_i[175]));
  wire syndrome_64;
  xcode_5_w8_lut u_syndrome_64 (.y_o(syndrome_64), .f_i(code_i[32] ^ code_i[56] ^ code_i[88] ^
      code_i[120]));
  wire syndrome_53;
  xcode_5_w8_lut u_syndrome_53 (.y_o(syndrome_53), .f_i(code_i[13] ^ code_i[45] ^ code_i[157] ^
      code_i[181]));
  wire syndrome_20;
  xcode_5_w8_lut u_syndrome_20 (.y_o(syndrome_20), .f_i(code_i[20] ^ code_i[68] ^ code_i[124] ^
      code_i[172]));
  wire syndrome_40;
  xcode_5_w8_lut u_syndrome_40 (.y_o(syndrome_40), .f_i(code_i[0] ^ code_i[112] ^ code_i[136] ^
      code_i[168]));
  wire syndrome_69;
  xcode_5_w8_lut u_syndrome_69 (.y_o(syndrome_69), .f_i(code_i[37] ^ code_i[61] ^ code_i[93] ^
      code_i[125]));
  wire syndrome_16;
  xcode_5_w8_lut u_syndrome_16 (.y_o(syndrome_16), .f_i(code_i[16] ^ code_i[64] ^ code_i[120] ^
      code_i[168]));
  wire syndrome_73;
  xcode_5_w8_lut u_syndrome_73 (.y_o(syndrome_73), .f_i(code_i[73] ^ code_i[97] ^ code_i[129] ^
      code_i[161]));
  wire syndrome_39;
  xcode_5_w8_lut u_syndrome_39 (.y_o(syndrome_39), .f_i(code_i[47] ^ code_i[95] ^ code_i[143] ^
      code_i[191]));
  wire syndrome_65;
  xcode_5_w8_lut u_syndrome_65 (.y_o(syndrome_65), .f_i(code_i[33] ^ code_i[57] ^ code_i[89] ^
      code_i[121]));
  wire syndrome_61;
  xcode_5_w8_lut u_syndrome_61 (.y_o(syndrome_61), .f_i(code_i[21] ^ code_i[53] ^ code_i[85] ^
      code_i[197]));
  wire syndrome_13;
  xcode_5_w8_lut u_syndrome_13 (.y_o(syndrome_13), .f_i(code_i[13] ^ code_i[61] ^ code_i[109] ^
      code_i[165]));
  wire syndrome_42;
  xcode_5_w8_lut u_syndrome_42 (.y_o(syndrome_42), .f_i(code_i[2] ^ code_i[114] ^ code_i[138] ^
      code_i[170]));
  wire syndrome_67;
  xcode_5_w8_lut u_syndrome_67 (.y_o(syndrome_67), .f_i(code_i[35] ^ code_i[59] ^ code_i[91] ^
      code_i[123]));
  wire syndrome_51;
  xcode_5_w8_lut u_syndrome_51 (.y_o(syndrome_51), .f_i(code_i[11] ^ code_i[43] ^ code_i[155] ^
      code_i[179]));
  wire syndrome_76;
  xcode_5_w8_lut u_syndrome_76 (.y_o(syndrome_76), .f_i(code_i[76] ^ code_i[100] ^ code_i[132] ^
      code_i[164]));
  wire syndrome_44;
  xcode_5_w8_lut u_syndrome_44 (.y_o(syndrome_44), .f_i(code_i[4] ^ code_i[116] ^ code_i[140] ^
      code_i[172]));

  // Whether an error in this column gives both syndromes, in every lane.
  wire explains_t0;
  xcode_5_w8_lut u_explains_t0 (.y_o(explains_t0), .f_i((syndrome_9 ^ syndrome_49) | (syndrome_8 ^
      syndrome_48)));
  wire explains_t1;
  xcode_5_w8_lut u_explains_t1 (.y_o(explains_t1), .f_i((syndrome_62 ^ syndrome_30) | (syndrome_31 ^
      syndrome_63)));
  wire explains_t2;
  xcode_5_w8_lut u_explains_t2 (.y_o(explains_t2), .f_i((syndrome_0 ^ syndrome_40) | (syndrome_56 ^
      syndrome_16)));
  wire explains_t3;
  xcode_5_w8_lut u_explains_t3 (.y_o(explains_t3), .f_i(syndrome_25 | syndrome_27 | syndrome_24 |
      syndrome_26));
  wire explains_t4;
  xcode_5_w8_lut u_explains_t4 (.y_o(explains_t4), .f_i(syndrome_7 | syndrome_4 | syndrome_6 |
      syndrome_5));
  wire explains_t5;
  xcode_5_w8_lut u_explains_t5 (.y_o(explains_t5), .f_i((syndrome_23 ^ syndrome_71) | (syndrome_47 ^
      syndrome_39)));
  wire explains_t6;
  xcode_5_w8_lut u_explains_t6 (.y_o(explains_t6), .f_i((syndrome_7 ^ syndrome_47) | (syndrome_63 ^
      syndrome_23)));
  wire explains_t7;
  xcode_5_w8_lut u_explains_t7 (.y_o(explains_t7), .f_i((syndrome_77 ^ syndrome_5) | (syndrome_4 ^
      syndrome_76)));
  wire explains_t8;
  xcode_5_w8_lut u_explains_t8 (.y_o(explains_t8), .f_i((syndrome_68 ^ syndrome_20) | (syndrome_36 ^
      syndrome_44)));
  wire explains_t9;
  xcode_5_w8_lut u_explains_t9 (.y_o(explains_t9), .f_i((syndrome_62 ^ syndrome_6) | (syndrome_7 ^
      syndrome_63)));
  wire explains_t10;
  xcode_5_w8_lut u_explains_t10 (.y_o(explains_t10), .f_i(syndrome_3 | syndrome_0 | syndrome_1 |
      syndrome_2));
  wire explains_t11;
  xcode_5_w8_lut u_explains_t11 (.y_o(explains_t11), .f_i(syndrome_19 | syndrome_18 | syndrome_17 |
      syndrome_16));
  wire explains_t12;
  xcode_5_w8_lut u_explains_t12 (.y_o(explains_t12), .f_i((syndrome_45 ^ syndrome_21) | (syndrome_20
      ^ syndrome_44)));
  wire explains_t13;
  xcode_5_w8_lut u_explains_t13 (.y_o(explains_t13), .f_i((syndrome_46 ^ syndrome_38) | (syndrome_70
      ^ syndrome_22)));
  wire explains_t14;
  xcode_5_w8_lut u_explains_t14 (.y_o(explains_t14), .f_i((syndrome_75 ^ syndrome_11) | (syndrome_74
      ^ syndrome_10)));
  wire explains_t15;
  xcode_5_w8_lut u_explains_t15 (.y_o(explains_t15), .f_i((syndrome_32 ^ syndrome_64) | (syndrome_33
      ^ syndrome_65)));
  wire explains_t16;
  xcode_5_w8_lut u_explains_t16 (.y_o(explains_t16), .f_i((syndrome_14 ^ syndrome_70) | (syndrome_71
      ^ syndrome_15)));
  wire explains_t17;
  xcode_5_w8_lut u_explains_t17 (.y_o(explains_t17), .f_i((syndrome_77 ^ syndrome_13) | (syndrome_12
      ^ syndrome_76)));
  wire explains_t18;
  xcode_5_w8_lut u_explains_t18 (.y_o(explains_t18), .f_i((syndrome_56 ^ syndrome_24) | (syndrome_25
      ^ syndrome_57)));
  wire explains_t19;
  xcode_5_w8_lut u_explains_t19 (.y_o(explains_t19), .f_i((syndrome_45 ^ syndrome_5) | (syndrome_21
      ^ syndrome_61)));
  wire explains_t20;
  xcode_5_w8_lut u_explains_t20 (.y_o(explains_t20), .f_i((syndrome_4 ^ syndrome_44) | (syndrome_60
      ^ syndrome_20)));
  wire explains_t21;
  xcode_5_w8_lut u_explains_t21 (.y_o(explains_t21), .f_i((syndrome_3 ^ syndrome_59) | (syndrome_2 ^
      syndrome_58)));
  wire explains_t22;
  xcode_5_w8_lut u_explains_t22 (.y_o(explains_t22), .f_i((syndrome_41 ^ syndrome_33) | (syndrome_17
      ^ syndrome_65)));
  wire explains_t23;
  xcode_5_w8_lut u_explains_t23 (.y_o(explains_t23), .f_i((syndrome_19 ^ syndrome_43) | (syndrome_18
      ^ syndrome_42)));
  wire explains_t24;
  xcode_5_w8_lut u_explains_t24 (.y_o(explains_t24), .f_i(syndrome_23 | syndrome_22 | syndrome_21 |
      syndrome_20));
  wire explains_t25;
  xcode_5_w8_lut u_explains_t25 (.y_o(explains_t25), .f_i((syndrome_1 ^ syndrome_41) | (syndrome_57
      ^ syndrome_17)));
  wire explains_t26;
  xcode_5_w8_lut u_explains_t26 (.y_o(explains_t26), .f_i((syndrome_31 ^ syndrome_55) | (syndrome_54
      ^ syndrome_30)));
  wire explains_t27;
  xcode_5_w8_lut u_explains_t27 (.y_o(explains_t27), .f_i((syndrome_3 ^ syndrome_43) | (syndrome_59
      ^ syndrome_19)));
  wire explains_t28;
  xcode_5_w8_lut u_explains_t28 (.y_o(explains_t28), .f_i(syndrome_38 | syndrome_36 | syndrome_37 |
      syndrome_39));
  wire explains_t29;
  xcode_5_w8_lut u_explains_t29 (.y_o(explains_t29), .f_i(syndrome_48 | syndrome_50 | syndrome_49 |
      syndrome_51));
  wire explains_t30;
  xcode_5_w8_lut u_explains_t30 (.y_o(explains_t30), .f_i((syndrome_79 ^ syndrome_31) | (syndrome_78
      ^ syndrome_30)));
  wire explains_t31;
  xcode_5_w8_lut u_explains_t31 (.y_o(explains_t31), .f_i((syndrome_52 ^ syndrome_36) | (syndrome_37
      ^ syndrome_53)));
  wire explains_t32;
  xcode_5_w8_lut u_explains_t32 (.y_o(explains_t32), .f_i((syndrome_14 ^ syndrome_54) | (syndrome_55
      ^ syndrome_15)));
  wire explains_t33;
  xcode_5_w8_lut u_explains_t33 (.y_o(explains_t33), .f_i((syndrome_4 ^ syndrome_60) | (syndrome_5 ^
      syndrome_61)));
  wire explains_t34;
  xcode_5_w8_lut u_explains_t34 (.y_o(explains_t34), .f_i((syndrome_50 ^ syndrome_10) | (syndrome_11
      ^ syndrome_51)));
  wire explains_t35;
  xcode_5_w8_lut u_explains_t35 (.y_o(explains_t35), .f_i(syndrome_41 | syndrome_43 | syndrome_40 |
      syndrome_42));
  wire explains_t36;
  xcode_5_w8_lut u_explains_t36 (.y_o(explains_t36), .f_i((syndrome_79 ^ syndrome_15) | (syndrome_14
      ^ syndrome_78)));
  wire explains_t37;
  xcode_5_w8_lut u_explains_t37 (.y_o(explains_t37), .f_i((syndrome_77 ^ syndrome_29) | (syndrome_28
      ^ syndrome_76)));
  wire explains_t38;
  xcode_5_w8_lut u_explains_t38 (.y_o(explains_t38), .f_i((syndrome_46 ^ syndrome_22) | (syndrome_23
      ^ syndrome_47)));
  wire explains_t39;
  xcode_5_w8_lut u_explains_t39 (.y_o(explains_t39), .f_i((syndrome_68 ^ syndrome_36) | (syndrome_37
      ^ syndrome_69)));
  wire explains_t40;
  xcode_5_w8_lut u_explains_t40 (.y_o(explains_t40), .f_i((syndrome_45 ^ syndrome_37) | (syndrome_21
      ^ syndrome_69)));
  wire explains_t41;
  xcode_5_w8_lut u_explains_t41 (.y_o(explains_t41), .f_i((syndrome_75 ^ syndrome_3) | (syndrome_74
      ^ syndrome_2)));
  wire explains_t42;
  xcode_5_w8_lut u_explains_t42 (.y_o(explains_t42), .f_i((syndrome_79 ^ syndrome_7) | (syndrome_78
      ^ syndrome_6)));
  wire explains_t43;
  xcode_5_w8_lut u_explains_t43 (.y_o(explains_t43), .f_i((syndrome_68 ^ syndrome_12) | (syndrome_69
      ^ syndrome_13)));
  wire explains_t44;
  xcode_5_w8_lut u_explains_t44 (.y_o(explains_t44), .f_i(syndrome_52 | syndrome_55 | syndrome_54 |
      syndrome_53));
  wire explains_t45;
  xcode_5_w8_lut u_explains_t45 (.y_o(explains_t45), .f_i(syndrome_79 | syndrome_77 | syndrome_78 |
      syndrome_76));
  wire explains_t46;
  xcode_5_w8_lut u_explains_t46 (.y_o(explains_t46), .f_i(syndrome_75 | syndrome_74 | syndrome_72 |
      syndrome_73));
  wire explains_t47;
  xcode_5_w8_lut u_explains_t47 (.y_o(explains_t47), .f_i((syndrome_50 ^ syndrome_26) | (syndrome_27
      ^ syndrome_51)));
  wire explains_t48;
  xcode_5_w8_lut u_explains_t48 (.y_o(explains_t48), .f_i(syndrome_59 | syndrome_56 | syndrome_57 |
      syndrome_58));
  wire explains_t49;
  xcode_5_w8_lut u_explains_t49 (.y_o(explains_t49), .f_i(syndrome_62 | syndrome_63 | syndrome_60 |
      syndrome_61));
  wire explains_t50;
  xcode_5_w8_lut u_explains_t50 (.y_o(explains_t50), .f_i(syndrome_68 | syndrome_70 | syndrome_71 |
      syndrome_69));
  wire explains_t51;
  xcode_5_w8_lut u_explains_t51 (.y_o(explains_t51), .f_i((syndrome_34 ^ syndrome_50) | (syndrome_35
      ^ syndrome_51)));
  wire explains_t52;
  xcode_5_w8_lut u_explains_t52 (.y_o(explains_t52), .f_i((syndrome_52 ^ syndrome_28) | (syndrome_29
      ^ syndrome_53)));
  wire explains_t53;
  xcode_5_w8_lut u_explains_t53 (.y_o(explains_t53), .f_i((syndrome_75 ^ syndrome_27) | (syndrome_74
      ^ syndrome_26)));
  wire explains_t54;
  xcode_5_w8_lut u_explains_t54 (.y_o(explains_t54), .f_i((syndrome_59 ^ syndrome_27) | (syndrome_26
      ^ syndrome_58)));
  wire explains_t55;
  xcode_5_w8_lut u_explains_t55 (.y_o(explains_t55), .f_i((syndrome_35 ^ syndrome_43) | (syndrome_19
      ^ syndrome_67)));
  wire explains_t56;
  xcode_5_w8_lut u_explains_t56 (.y_o(explains_t56), .f_i(syndrome_34 | syndrome_32 | syndrome_35 |
      syndrome_33));
  wire explains_t57;
  xcode_5_w8_lut u_explains_t57 (.y_o(explains_t57), .f_i(syndrome_14 | syndrome_12 | syndrome_15 |
      syndrome_13));
  wire explains_t58;
  xcode_5_w8_lut u_explains_t58 (.y_o(explains_t58), .f_i(syndrome_45 | syndrome_46 | syndrome_47 |
      syndrome_44));
  wire explains_t59;
  xcode_5_w8_lut u_explains_t59 (.y_o(explains_t59), .f_i(explains_t28 | explains_t45 | explains_t46
      | explains_t56));
  wire explains_t60;
  xcode_5_w8_lut u_explains_t60 (.y_o(explains_t60), .f_i(syndrome_9 | syndrome_8 | syndrome_11 |
      syndrome_10));
  wire explains_t61;
  xcode_5_w8_lut u_explains_t61 (.y_o(explains_t61), .f_i((syndrome_28 ^ syndrome_60) | (syndrome_29
      ^ syndrome_61)));
  wire explains_t62;
  xcode_5_w8_lut u_explains_t62 (.y_o(explains_t62), .f_i((syndrome_52 ^ syndrome_12) | (syndrome_53
      ^ syndrome_13)));
  wire explains_t63;
  xcode_5_w8_lut u_explains_t63 (.y_o(explains_t63), .f_i((syndrome_62 ^ syndrome_22) | (syndrome_46
      ^ syndrome_6)));
  wire explains_t64;
  xcode_5_w8_lut u_explains_t64 (.y_o(explains_t64), .f_i((syndrome_48 ^ syndrome_24) | (syndrome_25
      ^ syndrome_49)));
  wire explains_t65;
  xcode_5_w8_lut u_explains_t65 (.y_o(explains_t65), .f_i((syndrome_32 ^ syndrome_40) | (syndrome_64
      ^ syndrome_16)));
  wire explains_t66;
  xcode_5_w8_lut u_explains_t66 (.y_o(explains_t66), .f_i(syndrome_66 | syndrome_64 | syndrome_65 |
      syndrome_67));
  wire explains_t67;
  xcode_5_w8_lut u_explains_t67 (.y_o(explains_t67), .f_i((syndrome_34 ^ syndrome_42) | (syndrome_66
      ^ syndrome_18)));
  wire explains_t68;
  xcode_5_w8_lut u_explains_t68 (.y_o(explains_t68), .f_i((syndrome_34 ^ syndrome_66) | (syndrome_35
      ^ syndrome_67)));
  wire explains_t69;
  xcode_5_w8_lut u_explains_t69 (.y_o(explains_t69), .f_i((syndrome_41 ^ syndrome_17) | (syndrome_40
      ^ syndrome_16)));
  wire explains_t70;
  xcode_5_w8_lut u_explains_t70 (.y_o(explains_t70), .f_i((syndrome_2 ^ syndrome_42) | (syndrome_18
      ^ syndrome_58)));
  wire explains_t71;
  xcode_5_w8_lut u_explains_t71 (.y_o(explains_t71), .f_i((syndrome_32 ^ syndrome_48) | (syndrome_49
      ^ syndrome_33)));
  wire explains_t72;
  xcode_5_w8_lut u_explains_t72 (.y_o(explains_t72), .f_i((syndrome_25 ^ syndrome_73) | (syndrome_72
      ^ syndrome_24)));
  wire explains_t73;
  xcode_5_w8_lut u_explains_t73 (.y_o(explains_t73), .f_i((syndrome_0 ^ syndrome_72) | (syndrome_1 ^
      syndrome_73)));
  wire explains_t74;
  xcode_5_w8_lut u_explains_t74 (.y_o(explains_t74), .f_i((syndrome_9 ^ syndrome_73) | (syndrome_8 ^
      syndrome_72)));
  wire explains_t75;
  xcode_5_w8_lut u_explains_t75 (.y_o(explains_t75), .f_i(explains_t4 | explains_t10 | explains_t50
      | explains_t66));
  wire explains_t76;
  xcode_5_w8_lut u_explains_t76 (.y_o(explains_t76), .f_i((syndrome_38 ^ syndrome_70) | (syndrome_71
      ^ syndrome_39)));
  wire explains_t77;
  xcode_5_w8_lut u_explains_t77 (.y_o(explains_t77), .f_i((syndrome_0 ^ syndrome_56) | (syndrome_1 ^
      syndrome_57)));
  wire explains_t78;
  xcode_5_w8_lut u_explains_t78 (.y_o(explains_t78), .f_i(explains_t6 | explains_t19 | explains_t20
      | explains_t63));
  wire explains_t79;
  xcode_5_w8_lut u_explains_t79 (.y_o(explains_t79), .f_i(explains_t14 | explains_t17 | explains_t36
      | explains_t74));
  wire explains_t80;
  xcode_5_w8_lut u_explains_t80 (.y_o(explains_t80), .f_i(explains_t48 | explains_t49 | explains_t57
      | explains_t60));
  wire explains_t81;
  xcode_5_w8_lut u_explains_t81 (.y_o(explains_t81), .f_i(explains_t22 | explains_t55 | explains_t65
      | explains_t67));
  wire explains_t82;
  xcode_5_w8_lut u_explains_t82 (.y_o(explains_t82), .f_i((syndrome_9 ^ syndrome_65) | (syndrome_8 ^
      syndrome_64)));
  wire explains_t83;
  xcode_5_w8_lut u_explains_t83 (.y_o(explains_t83), .f_i(explains_t11 | explains_t24 | explains_t29
      | explains_t44));
  wire explains_t84;
  xcode_5_w8_lut u_explains_t84 (.y_o(explains_t84), .f_i((syndrome_55 ^ syndrome_39) | (syndrome_38
      ^ syndrome_54)));
  wire explains_t85;
  xcode_5_w8_lut u_explains_t85 (.y_o(explains_t85), .f_i(explains_t15 | explains_t39 | explains_t68
      | explains_t76));
  wire explains_t86;
  xcode_5_w8_lut u_explains_t86 (.y_o(explains_t86), .f_i(explains_t5 | explains_t8 | explains_t13 |
      explains_t40));
  wire explains_t87;
  xcode_5_w8_lut u_explains_t87 (.y_o(explains_t87), .f_i(syndrome_31 | syndrome_28 | syndrome_29 |
      syndrome_30));
  wire explains_t88;
  xcode_5_w8_lut u_explains_t88 (.y_o(explains_t88), .f_i((syndrome_66 ^ syndrome_10) | (syndrome_11
      ^ syndrome_67)));
  wire explains_t89;
  xcode_5_w8_lut u_explains_t89 (.y_o(explains_t89), .f_i(explains_t16 | explains_t43 | explains_t82
      | explains_t88));
  wire explains_t90;
  xcode_5_w8_lut u_explains_t90 (.y_o(explains_t90), .f_i(explains_t7 | explains_t41 | explains_t42
      | explains_t73));
  wire explains_t91;
  xcode_5_w8_lut u_explains_t91 (.y_o(explains_t91), .f_i(explains_t2 | explains_t25 | explains_t27
      | explains_t70));
  wire explains_t92;
  xcode_5_w8_lut u_explains_t92 (.y_o(explains_t92), .f_i(explains_t1 | explains_t18 | explains_t54
      | explains_t61));
  wire explains_t93;
  xcode_5_w8_lut u_explains_t93 (.y_o(explains_t93), .f_i(explains_t12 | explains_t23 | explains_t38
      | explains_t69));
  wire explains_t94;
  xcode_5_w8_lut u_explains_t94 (.y_o(explains_t94), .f_i(explains_t26 | explains_t47 | explains_t52
      | explains_t64));
  wire explains_t95;
  xcode_5_w8_lut u_explains_t95 (.y_o(explains_t95), .f_i(explains_t0 | explains_t32 | explains_t34
      | explains_t62));
  wire explains_t96;
  xcode_5_w8_lut u_explains_t96 (.y_o(explains_t96), .f_i(explains_t30 | explains_t37 | explains_t53
      | explains_t72));
  wire explains_4_n;
  xcode_5_w8_lut u_explains_4_n (.y_o(explains_4_n), .f_i(explains_t75 | explains_t79 | explains_t93
      | explains_t94));
  wire explains_3_n;
  xcode_5_w8_lut u_explains_3_n (.y_o(explains_3_n), .f_i(explains_t80 | explains_t81 | explains_t86
      | explains_t96));
  wire explains_t97;
  xcode_5_w8_lut u_explains_t97 (.y_o(explains_t97), .f_i(explains_t9 | explains_t21 | explains_t33
      | explains_t77));
  wire explains_t98;
  xcode_5_w8_lut u_explains_t98 (.y_o(explains_t98), .f_i(explains_t31 | explains_t51 | explains_t71
      | explains_t84));
  wire explains_t99;
  xcode_5_w8_lut u_explains_t99 (.y_o(explains_t99), .f_i(explains_t3 | explains_t35 | explains_t58
      | explains_t87));
  wire explains_0_n;
  xcode_5_w8_lut u_explains_0_n (.y_o(explains_0_n), .f_i(explains_t59 | explains_t78 | explains_t91
      | explains_t95));
  wire explains_1_n;
  xcode_5_w8_lut u_explains_1_n (.y_o(explains_1_n), .f_i(explains_t89 | explains_t97 | explains_t98
      | explains_t99));
  wire explains_2_n;
  xcode_5_w8_lut u_explains_2_n (.y_o(explains_2_n), .f_i(explains_t83 | explains_t85 | explains_t90
      | explains_t92));

  // The logic of data_o.
  wire data_96;
  xcode_5_w8_lut u_data_96 (.y_o(data_96), .f_i(code_i[160] ^ (syndrome_8 & ~explains_4_n)));
  wire data_109;
  xcode_5_w8_lut u_data_109 (.y_o(data_109), .f_i(code_i[173] ^ (syndrome_21 & ~explains_4_n)));
  wire data_72;
  xcode_5_w8_lut u_data_72 (.y_o(data_72), .f_i(code_i[120] ^ (syndrome_16 & ~explains_3_n)));
  wire data_108;
  xcode_5_w8_lut u_data_108 (.y_o(data_108), .f_i(code_i[172] ^ (syndrome_20 & ~explains_4_n)));
  wire data_84;
  xcode_5_w8_lut u_data_84 (.y_o(data_84), .f_i(code_i[132] ^ (syndrome_28 & ~explains_3_n)));
  wire data_111;
  xcode_5_w8_lut u_data_111 (.y_o(data_111), .f_i(code_i[175] ^ (syndrome_23 & ~explains_4_n)));
  wire data_92;
  xcode_5_w8_lut u_data_92 (.y_o(data_92), .f_i(code_i[140] ^ (syndrome_36 & ~explains_3_n)));
  wire data_77;
  xcode_5_w8_lut u_data_77 (.y_o(data_77), .f_i(code_i[125] ^ (syndrome_21 & ~explains_3_n)));
  wire data_107;
  xcode_5_w8_lut u_data_107 (.y_o(data_107), .f_i(code_i[171] ^ (syndrome_19 & ~explains_4_n)));
  wire data_113;
  xcode_5_w8_lut u_data_113 (.y_o(data_113), .f_i(code_i[177] ^ (syndrome_25 & ~explains_4_n)));
  wire data_75;
  xcode_5_w8_lut u_data_75 (.y_o(data_75), .f_i(code_i[123] ^ (syndrome_19 & ~explains_3_n)));
  wire data_20;
  xcode_5_w8_lut u_data_20 (.y_o(data_20), .f_i(code_i[20] ^ (syndrome_20 & ~explains_0_n)));
  wire data_9;
  xcode_5_w8_lut u_data_9 (.y_o(data_9), .f_i(code_i[9] ^ (syndrome_9 & ~explains_0_n)));
  wire data_90;
  xcode_5_w8_lut u_data_90 (.y_o(data_90), .f_i(code_i[138] ^ (syndrome_34 & ~explains_3_n)));
  wire data_81;
  xcode_5_w8_lut u_data_81 (.y_o(data_81), .f_i(code_i[129] ^ (syndrome_25 & ~explains_3_n)));
  wire data_0;
  xcode_5_w8_lut u_data_0 (.y_o(data_0), .f_i(code_i[0] ^ (syndrome_0 & ~explains_0_n)));
  wire data_79;
  xcode_5_w8_lut u_data_79 (.y_o(data_79), .f_i(code_i[127] ^ (syndrome_23 & ~explains_3_n)));
  wire data_16;
  xcode_5_w8_lut u_data_16 (.y_o(data_16), .f_i(code_i[16] ^ (syndrome_16 & ~explains_0_n)));
  wire data_64;
  xcode_5_w8_lut u_data_64 (.y_o(data_64), .f_i(code_i[96] ^ (syndrome_0 & ~explains_2_n)));
  wire data_83;
  xcode_5_w8_lut u_data_83 (.y_o(data_83), .f_i(code_i[131] ^ (syndrome_27 & ~explains_3_n)));
  wire data_36;
  xcode_5_w8_lut u_data_36 (.y_o(data_36), .f_i(code_i[52] ^ (syndrome_4 & ~explains_1_n)));
  wire data_112;
  xcode_5_w8_lut u_data_112 (.y_o(data_112), .f_i(code_i[176] ^ (syndrome_24 & ~explains_4_n)));
  wire data_49;
  xcode_5_w8_lut u_data_49 (.y_o(data_49), .f_i(code_i[81] ^ (syndrome_25 & ~explains_2_n)));
  wire data_4;
  xcode_5_w8_lut u_data_4 (.y_o(data_4), .f_i(code_i[4] ^ (syndrome_4 & ~explains_0_n)));
  wire data_22;
  xcode_5_w8_lut u_data_22 (.y_o(data_22), .f_i(code_i[22] ^ (syndrome_22 & ~explains_0_n)));
  wire data_59;
  xcode_5_w8_lut u_data_59 (.y_o(data_59), .f_i(code_i[91] ^ (syndrome_35 & ~explains_2_n)));
  wire data_45;
  xcode_5_w8_lut u_data_45 (.y_o(data_45), .f_i(code_i[61] ^ (syndrome_13 & ~explains_1_n)));
  wire data_65;
  xcode_5_w8_lut u_data_65 (.y_o(data_65), .f_i(code_i[97] ^ (syndrome_1 & ~explains_2_n)));
  wire data_12;
  xcode_5_w8_lut u_data_12 (.y_o(data_12), .f_i(code_i[12] ^ (syndrome_12 & ~explains_0_n)));
  wire data_32;
  xcode_5_w8_lut u_data_32 (.y_o(data_32), .f_i(code_i[48] ^ (syndrome_0 & ~explains_1_n)));
  wire data_60;
  xcode_5_w8_lut u_data_60 (.y_o(data_60), .f_i(code_i[92] ^ (syndrome_36 & ~explains_2_n)));
  wire data_70;
  xcode_5_w8_lut u_data_70 (.y_o(data_70), .f_i(code_i[102] ^ (syndrome_6 & ~explains_2_n)));
  wire data_99;
  xcode_5_w8_lut u_data_99 (.y_o(data_99), .f_i(code_i[163] ^ (syndrome_11 & ~explains_4_n)));
  wire data_56;
  xcode_5_w8_lut u_data_56 (.y_o(data_56), .f_i(code_i[88] ^ (syndrome_32 & ~explains_2_n)));
  wire data_115;
  xcode_5_w8_lut u_data_115 (.y_o(data_115), .f_i(code_i[179] ^ (syndrome_27 & ~explains_4_n)));
  wire data_13;
  xcode_5_w8_lut u_data_13 (.y_o(data_13), .f_i(code_i[13] ^ (syndrome_13 & ~explains_0_n)));
  wire data_66;
  xcode_5_w8_lut u_data_66 (.y_o(data_66), .f_i(code_i[98] ^ (syndrome_2 & ~explains_2_n)));
  wire data_34;
  xcode_5_w8_lut u_data_34 (.y_o(data_34), .f_i(code_i[50] ^ (syndrome_2 & ~explains_1_n)));
  wire data_93;
  xcode_5_w8_lut u_data_93 (.y_o(data_93), .f_i(code_i[141] ^ (syndrome_37 & ~explains_3_n)));
  wire data_15;
  xcode_5_w8_lut u_data_15 (.y_o(data_15), .f_i(code_i[15] ^ (syndrome_15 & ~explains_0_n)));
  wire data_43;
  xcode_5_w8_lut u_data_43 (.y_o(data_43), .f_i(code_i[59] ^ (syndrome_11 & ~explains_1_n)));
  wire data_52;
  xcode_5_w8_lut u_data_52 (.y_o(data_52), .f_i(code_i[84] ^ (syndrome_28 & ~explains_2_n)));
  wire data_63;
  xcode_5_w8_lut u_data_63 (.y_o(data_63), .f_i(code_i[95] ^ (syndrome_39 & ~explains_2_n)));
  wire data_89;
  xcode_5_w8_lut u_data_89 (.y_o(data_89), .f_i(code_i[137] ^ (syndrome_33 & ~explains_3_n)));
  wire data_27;
  xcode_5_w8_lut u_data_27 (.y_o(data_27), .f_i(code_i[43] ^ (syndrome_35 & ~explains_1_n)));
  wire data_37;
  xcode_5_w8_lut u_data_37 (.y_o(data_37), .f_i(code_i[53] ^ (syndrome_5 & ~explains_1_n)));
  wire data_100;
  xcode_5_w8_lut u_data_100 (.y_o(data_100), .f_i(code_i[164] ^ (syndrome_12 & ~explains_4_n)));
  wire data_87;
  xcode_5_w8_lut u_data_87 (.y_o(data_87), .f_i(code_i[135] ^ (syndrome_31 & ~explains_3_n)));
  wire data_29;
  xcode_5_w8_lut u_data_29 (.y_o(data_29), .f_i(code_i[45] ^ (syndrome_37 & ~explains_1_n)));
  wire data_17;
  xcode_5_w8_lut u_data_17 (.y_o(data_17), .f_i(code_i[17] ^ (syndrome_17 & ~explains_0_n)));
  wire data_80;
  xcode_5_w8_lut u_data_80 (.y_o(data_80), .f_i(code_i[128] ^ (syndrome_24 & ~explains_3_n)));
  wire data_105;
  xcode_5_w8_lut u_data_105 (.y_o(data_105), .f_i(code_i[169] ^ (syndrome_17 & ~explains_4_n)));
  wire data_10;
  xcode_5_w8_lut u_data_10 (.y_o(data_10), .f_i(code_i[10] ^ (syndrome_10 & ~explains_0_n)));
  wire data_71;
  xcode_5_w8_lut u_data_71 (.y_o(data_71), .f_i(code_i[103] ^ (syndrome_7 & ~explains_2_n)));
  wire data_41;
  xcode_5_w8_lut u_data_41 (.y_o(data_41), .f_i(code_i[57] ^ (syndrome_9 & ~explains_1_n)));
  wire data_118;
  xcode_5_w8_lut u_data_118 (.y_o(data_118), .f_i(code_i[182] ^ (syndrome_30 & ~explains_4_n)));
  wire data_116;
  xcode_5_w8_lut u_data_116 (.y_o(data_116), .f_i(code_i[180] ^ (syndrome_28 & ~explains_4_n)));
  wire data_117;
  xcode_5_w8_lut u_data_117 (.y_o(data_117), .f_i(code_i[181] ^ (syndrome_29 & ~explains_4_n)));
  wire data_44;
  xcode_5_w8_lut u_data_44 (.y_o(data_44), .f_i(code_i[60] ^ (syndrome_12 & ~explains_1_n)));
  wire data_82;
  xcode_5_w8_lut u_data_82 (.y_o(data_82), .f_i(code_i[130] ^ (syndrome_26 & ~explains_3_n)));
  wire data_74;
  xcode_5_w8_lut u_data_74 (.y_o(data_74), .f_i(code_i[122] ^ (syndrome_18 & ~explains_3_n)));
  wire data_50;
  xcode_5_w8_lut u_data_50 (.y_o(data_50), .f_i(code_i[82] ^ (syndrome_26 & ~explains_2_n)));
  wire data_114;
  xcode_5_w8_lut u_data_114 (.y_o(data_114), .f_i(code_i[178] ^ (syndrome_26 & ~explains_4_n)));
  wire data_53;
  xcode_5_w8_lut u_data_53 (.y_o(data_53), .f_i(code_i[85] ^ (syndrome_29 & ~explains_2_n)));
  wire data_101;
  xcode_5_w8_lut u_data_101 (.y_o(data_101), .f_i(code_i[165] ^ (syndrome_13 & ~explains_4_n)));
  wire data_7;
  xcode_5_w8_lut u_data_7 (.y_o(data_7), .f_i(code_i[7] ^ (syndrome_7 & ~explains_0_n)));
  wire data_110;
  xcode_5_w8_lut u_data_110 (.y_o(data_110), .f_i(code_i[174] ^ (syndrome_22 & ~explains_4_n)));
  wire data_91;
  xcode_5_w8_lut u_data_91 (.y_o(data_91), .f_i(code_i[139] ^ (syndrome_35 & ~explains_3_n)));
  wire data_103;
  xcode_5_w8_lut u_data_103 (.y_o(data_103), .f_i(code_i[167] ^ (syndrome_15 & ~explains_4_n)));
  wire data_76;
  xcode_5_w8_lut u_data_76 (.y_o(data_76), .f_i(code_i[124] ^ (syndrome_20 & ~explains_3_n)));
  wire data_97;
  xcode_5_w8_lut u_data_97 (.y_o(data_97), .f_i(code_i[161] ^ (syndrome_9 & ~explains_4_n)));
  wire data_54;
  xcode_5_w8_lut u_data_54 (.y_o(data_54), .f_i(code_i[86] ^ (syndrome_30 & ~explains_2_n)));
  wire data_14;
  xcode_5_w8_lut u_data_14 (.y_o(data_14), .f_i(code_i[14] ^ (syndrome_14 & ~explains_0_n)));
  wire data_119;
  xcode_5_w8_lut u_data_119 (.y_o(data_119), .f_i(code_i[183] ^ (syndrome_31 & ~explains_4_n)));
  wire data_61;
  xcode_5_w8_lut u_data_61 (.y_o(data_61), .f_i(code_i[93] ^ (syndrome_37 & ~explains_2_n)));
  wire data_8;
  xcode_5_w8_lut u_data_8 (.y_o(data_8), .f_i(code_i[8] ^ (syndrome_8 & ~explains_0_n)));
  wire data_25;
  xcode_5_w8_lut u_data_25 (.y_o(data_25), .f_i(code_i[41] ^ (syndrome_33 & ~explains_1_n)));
  wire data_86;
  xcode_5_w8_lut u_data_86 (.y_o(data_86), .f_i(code_i[134] ^ (syndrome_30 & ~explains_3_n)));
  wire data_18;
  xcode_5_w8_lut u_data_18 (.y_o(data_18), .f_i(code_i[18] ^ (syndrome_18 & ~explains_0_n)));
  wire data_19;
  xcode_5_w8_lut u_data_19 (.y_o(data_19), .f_i(code_i[19] ^ (syndrome_19 & ~explains_0_n)));
  wire data_58;
  xcode_5_w8_lut u_data_58 (.y_o(data_58), .f_i(code_i[90] ^ (syndrome_34 & ~explains_2_n)));
  wire data_88;
  xcode_5_w8_lut u_data_88 (.y_o(data_88), .f_i(code_i[136] ^ (syndrome_32 & ~explains_3_n)));
  wire data_6;
  xcode_5_w8_lut u_data_6 (.y_o(data_6), .f_i(code_i[6] ^ (syndrome_6 & ~explains_0_n)));
  wire data_3;
  xcode_5_w8_lut u_data_3 (.y_o(data_3), .f_i(code_i[3] ^ (syndrome_3 & ~explains_0_n)));
  wire data_106;
  xcode_5_w8_lut u_data_106 (.y_o(data_106), .f_i(code_i[170] ^ (syndrome_18 & ~explains_4_n)));
  wire data_102;
  xcode_5_w8_lut u_data_102 (.y_o(data_102), .f_i(code_i[166] ^ (syndrome_14 & ~explains_4_n)));
  wire data_94;
  xcode_5_w8_lut u_data_94 (.y_o(data_94), .f_i(code_i[142] ^ (syndrome_38 & ~explains_3_n)));
  wire data_73;
  xcode_5_w8_lut u_data_73 (.y_o(data_73), .f_i(code_i[121] ^ (syndrome_17 & ~explains_3_n)));
  wire data_21;
  xcode_5_w8_lut u_data_21 (.y_o(data_21), .f_i(code_i[21] ^ (syndrome_21 & ~explains_0_n)));
  wire data_5;
  xcode_5_w8_lut u_data_5 (.y_o(data_5), .f_i(code_i[5] ^ (syndrome_5 & ~explains_0_n)));
  wire data_28;
  xcode_5_w8_lut u_data_28 (.y_o(data_28), .f_i(code_i[44] ^ (syndrome_36 & ~explains_1_n)));
  wire data_46;
  xcode_5_w8_lut u_data_46 (.y_o(data_46), .f_i(code_i[62] ^ (syndrome_14 & ~explains_1_n)));
  wire data_85;
  xcode_5_w8_lut u_data_85 (.y_o(data_85), .f_i(code_i[133] ^ (syndrome_29 & ~explains_3_n)));
  wire data_95;
  xcode_5_w8_lut u_data_95 (.y_o(data_95), .f_i(code_i[143] ^ (syndrome_39 & ~explains_3_n)));
  wire data_104;
  xcode_5_w8_lut u_data_104 (.y_o(data_104), .f_i(code_i[168] ^ (syndrome_16 & ~explains_4_n)));
  wire data_68;
  xcode_5_w8_lut u_data_68 (.y_o(data_68), .f_i(code_i[100] ^ (syndrome_4 & ~explains_2_n)));
  wire data_69;
  xcode_5_w8_lut u_data_69 (.y_o(data_69), .f_i(code_i[101] ^ (syndrome_5 & ~explains_2_n)));
  wire data_40;
  xcode_5_w8_lut u_data_40 (.y_o(data_40), .f_i(code_i[56] ^ (syndrome_8 & ~explains_1_n)));
  wire data_31;
  xcode_5_w8_lut u_data_31 (.y_o(data_31), .f_i(code_i[47] ^ (syndrome_39 & ~explains_1_n)));
  wire data_98;
  xcode_5_w8_lut u_data_98 (.y_o(data_98), .f_i(code_i[162] ^ (syndrome_10 & ~explains_4_n)));
  wire data_78;
  xcode_5_w8_lut u_data_78 (.y_o(data_78), .f_i(code_i[126] ^ (syndrome_22 & ~explains_3_n)));
  wire data_51;
  xcode_5_w8_lut u_data_51 (.y_o(data_51), .f_i(code_i[83] ^ (syndrome_27 & ~explains_2_n)));
  wire data_2;
  xcode_5_w8_lut u_data_2 (.y_o(data_2), .f_i(code_i[2] ^ (syndrome_2 & ~explains_0_n)));
  wire data_67;
  xcode_5_w8_lut u_data_67 (.y_o(data_67), .f_i(code_i[99] ^ (syndrome_3 & ~explains_2_n)));
  wire data_48;
  xcode_5_w8_lut u_data_48 (.y_o(data_48), .f_i(code_i[80] ^ (syndrome_24 & ~explains_2_n)));
  wire data_1;
  xcode_5_w8_lut u_data_1 (.y_o(data_1), .f_i(code_i[1] ^ (syndrome_1 & ~explains_0_n)));
  wire data_24;
  xcode_5_w8_lut u_data_24 (.y_o(data_24), .f_i(code_i[40] ^ (syndrome_32 & ~explains_1_n)));
  wire data_35;
  xcode_5_w8_lut u_data_35 (.y_o(data_35), .f_i(code_i[51] ^ (syndrome_3 & ~explains_1_n)));
  wire data_42;
  xcode_5_w8_lut u_data_42 (.y_o(data_42), .f_i(code_i[58] ^ (syndrome_10 & ~explains_1_n)));
  wire data_30;
  xcode_5_w8_lut u_data_30 (.y_o(data_30), .f_i(code_i[46] ^ (syndrome_38 & ~explains_1_n)));
  wire data_62;
  xcode_5_w8_lut u_data_62 (.y_o(data_62), .f_i(code_i[94] ^ (syndrome_38 & ~explains_2_n)));
  wire data_55;
  xcode_5_w8_lut u_data_55 (.y_o(data_55), .f_i(code_i[87] ^ (syndrome_31 & ~explains_2_n)));
  wire data_11;
  xcode_5_w8_lut u_data_11 (.y_o(data_11), .f_i(code_i[11] ^ (syndrome_11 & ~explains_0_n)));
  wire data_38;
  xcode_5_w8_lut u_data_38 (.y_o(data_38), .f_i(code_i[54] ^ (syndrome_6 & ~explains_1_n)));
  wire data_57;
  xcode_5_w8_lut u_data_57 (.y_o(data_57), .f_i(code_i[89] ^ (syndrome_33 & ~explains_2_n)));
  wire data_23;
  xcode_5_w8_lut u_data_23 (.y_o(data_23), .f_i(code_i[23] ^ (syndrome_23 & ~explains_0_n)));
  wire data_33;
  xcode_5_w8_lut u_data_33 (.y_o(data_33), .f_i(code_i[49] ^ (syndrome_1 & ~explains_1_n)));
  wire data_47;
  xcode_5_w8_lut u_data_47 (.y_o(data_47), .f_i(code_i[63] ^ (syndrome_15 & ~explains_1_n)));
  wire data_26;
  xcode_5_w8_lut u_data_26 (.y_o(data_26), .f_i(code_i[42] ^ (syndrome_34 & ~explains_1_n)));
  wire data_39;
  xcode_5_w8_lut u_data_39 (.y_o(data_39), .f_i(code_i[55] ^ (syndrome_7 & ~explains_1_n)));

  // The logic of corrected_o.
  wire column_2;
  xcode_5_w8_lut u_column_2 (.y_o(column_2), .f_i(~explains_4_n & explains_0_n));
  wire column_1;
  xcode_5_w8_lut u_column_1 (.y_o(column_1), .f_i((~explains_3_n | ~explains_2_n) & explains_0_n));
  wire corrected_0;
  xcode_5_w8_lut u_corrected_0 (.y_o(corrected_0), .f_i(explains_0_n ^ (~column_2 & explains_1_n &
      ~column_1)));

  // The logic of uncorrectable_o.
  wire column_0;
  xcode_5_w8_lut u_column_0 (.y_o(column_0), .f_i((~explains_3_n | ~explains_1_n) & explains_0_n));
  wire uncorrectable_0;
  xcode_5_w8_lut u_uncorrectable_0 (.y_o(uncorrectable_0), .f_i(explains_0_n & ~column_2 & ~column_1
      & ~column_0));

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
  assign data_o[32] = data_32;
  assign data_o[33] = data_33;
  assign data_o[34] = data_34;
  assign data_o[35] = data_35;
  assign data_o[36] = data_36;
  assign data_o[37] = data_37;
  assign data_o[38] = data_38;
  assign data_o[39] = data_39;
  assign data_o[40] = data_40;
  assign data_o[41] = data_41;
  assign data_o[42] = data_42;
  assign data_o[43] = data_43;
  assign data_o[44] = data_44;
  assign data_o[45] = data_45;
  assign data_o[46] = data_46;
  assign data_o[47] = data_47;
  assign data_o[48] = data_48;
  assign data_o[49] = data_49;
  assign data_o[50] = data_50;
  assign data_o[51] = data_51;
  assign data_o[52] = data_52;
  assign data_o[53] = data_53;
  assign data_o[54] = data_54;
  assign data_o[55] = data_55;
  assign data_o[56] = data_56;
  assign data_o[57] = data_57;
  assign data_o[58] = data_58;
  assign data_o[59] = data_59;
  assign data_o[60] = data_60;
  assign data_o[61] = data_61;
  assign data_o[62] = data_62;
  assign data_o[63] = data_63;
  assign data_o[64] = data_64;
  assign data_o[65] = data_65;
  assign data_o[66] = data_66;
  assign data_o[67] = data_67;
  assign data_o[68] = data_68;
  assign data_o[69] = data_69;
  assign data_o[70] = data_70;
  assign data_o[71] = data_71;
  assign data_o[72] = data_72;
  assign data_o[73] = data_73;
  assign data_o[74] = data_74;
  assign data_o[75] = data_75;
  assign data_o[76] = data_76;
  assign data_o[77] = data_77;
  assign data_o[78] = data_78;
  assign data_o[79] = data_79;
  assign data_o[80] = data_80;
  assign data_o[81] = data_81;
  assign data_o[82] = data_82;
  assign data_o[83] = data_83;
  assign data_o[84] = data_84;
  assign data_o[85] = data_85;
  assign data_o[86] = data_86;
  assign data_o[87] = data_87;
  assign data_o[88] = data_88;
  assign data_o[89] = data_89;
  assign data_o[90] = data_90;
  assign data_o[91] = data_91;
  assign data_o[92] = data_92;
  assign data_o[93] = data_93;
  assign data_o[94] = data_94;
  assign data_o[95] = data_95;
  assign data_o[96] = data_96;
  assign data_o[97] = data_97;
  assign data_o[98] = data_98;
  assign data_o[99] = data_99;
  assign data_o[100] = data_100;
  assign data_o[101] = data_101;
  assign data_o[102] = data_102;
  assign data_o[103] = data_103;
  assign data_o[104] = data_104;
  assign data_o[105] = data_105;
  assign data_o[106] = data_106;
  assign data_o[107] = data_107;
  assign data_o[108] = data_108;
  assign data_o[109] = data_109;
  assign data_o[110] = data_110;
  assign data_o[111] = data_111;
  assign data_o[112] = data_112;
  assign data_o[113] = data_113;
  assign data_o[114] = data_114;
  assign data_o[115] = data_115;
  assign data_o[116] = data_116;
  assign data_o[117] = data_117;
  assign data_o[118] = data_118;
  assign data_o[119] = data_119;
  assign corrected_o = corrected_0;
  assign uncorrectable_o = uncorrectable_0;
  assign column_o[0] = column_0;
  assign column_o[1] = column_1;
  assign column_o[2] = column_2;

endmodule

`default_nettype wire
