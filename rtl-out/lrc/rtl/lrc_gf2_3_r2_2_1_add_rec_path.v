// Made by eccsmith. To make it again:
//   eccsmith gen lrc --field 2^3 --poly 0xb --r 2 --tn 2 --tk 1 --construction additive \
//     --lanes 1 --name lrc_gf2_3_r2_2_1_add --target lut6 --stages 0 --effort 2 -o DIR
//
// Module lrc_gf2_3_r2_2_1_add_rec_path
// Sequential-recovery LRC [8, 2] over GF(2^3) with locality 2, additive construction.
// The data path of the rec stream. The syndrome of the surviving shards, times the mask's
// coefficients, gives the erased symbols.

`default_nettype none

(* keep_hierarchy = "yes", syn_hier = "hard" *)
module lrc_gf2_3_r2_2_1_add_rec_path (
  input  wire [23:0] code_i,           // the stored word
  input  wire [7:0] erased_i,          // a bit for each shard: 1 if it is lost
  input  wire [107:0] coefficients_i,
  input  wire [5:0] slots_i,
  input  wire unsolvable_i,
  output wire [23:0] code_o,           // the codeword
  output wire uncorrectable_o          // the result cannot be trusted
);

  // The word without what its erased shards held.
  wire [11:0] known_l1_d;
  assign known_l1_d[2:0] = code_i[2:0] & ~{3{erased_i[0]}};
  assign known_l1_d[5:3] = code_i[5:3] & ~{3{erased_i[1]}};
  assign known_l1_d[6] = code_i[7] & ~erased_i[2];
  assign known_l1_d[7] = code_i[10] & ~erased_i[3];
  assign known_l1_d[8] = code_i[18] & ~erased_i[6];
  assign known_l1_d[10:9] = code_i[21:20] & ~erased_i[7:6];
  assign known_l1_d[11] = code_i[23] & ~erased_i[7];
  wire [11:0] known_l1;
  lrc_gf2_3_r2_2_1_add_lut u_known_l1 [11:0] (.f_i({known_l1_d}), .y_o(known_l1));

  // Each stored check symbol minus the one that the stored data give.
  wire [17:0] syndrome_d;
  assign syndrome_d[0] = ((code_i[0] ^ code_i[2]) & ~erased_i[0]) ^ (code_i[6] & ~erased_i[2]) ^
      known_l1[5];
  assign syndrome_d[1] = known_l1[2] ^ known_l1[1] ^ known_l1[6] ^ known_l1[0] ^ known_l1[5] ^
      known_l1[3];
  assign syndrome_d[2] = ((code_i[1] ^ code_i[2]) & ~erased_i[0]) ^ (code_i[8] & ~erased_i[2]) ^
      known_l1[4];
  assign syndrome_d[3] = ((code_i[3] ^ code_i[5]) & ~erased_i[1]) ^ (code_i[9] & ~erased_i[3]) ^
      known_l1[2];
  assign syndrome_d[4] = known_l1[7] ^ known_l1[2] ^ known_l1[0] ^ known_l1[5] ^ known_l1[4] ^
      known_l1[3];
  assign syndrome_d[5] = ((code_i[4] ^ code_i[5]) & ~erased_i[1]) ^ (code_i[11] & ~erased_i[3]) ^
      known_l1[1];
  assign syndrome_d[6] = ((code_i[0] ^ code_i[1]) & ~erased_i[0]) ^ (code_i[12] & ~erased_i[4]) ^
      known_l1[4];
  assign syndrome_d[7] = ((code_i[4] ^ code_i[5]) & ~erased_i[1]) ^ (code_i[13] & ~erased_i[4]) ^
      known_l1[2];
  assign syndrome_d[8] = ((code_i[3] ^ code_i[5]) & ~erased_i[1]) ^ (code_i[14] & ~erased_i[4]) ^
      known_l1[0];
  assign syndrome_d[9] = ((code_i[3] ^ code_i[4]) & ~erased_i[1]) ^ (code_i[15] & ~erased_i[5]) ^
      known_l1[1];
  assign syndrome_d[10] = ((code_i[1] ^ code_i[2]) & ~erased_i[0]) ^ (code_i[16] & ~erased_i[5]) ^
      known_l1[5];
  assign syndrome_d[11] = ((code_i[0] ^ code_i[2]) & ~erased_i[0]) ^ (code_i[17] & ~erased_i[5]) ^
      known_l1[3];
  assign syndrome_d[12] = known_l1[2] ^ known_l1[1] ^ known_l1[0] ^ known_l1[5] ^ known_l1[4] ^
      known_l1[8];
  assign syndrome_d[13] = ((code_i[3] ^ code_i[4]) & ~erased_i[1]) ^ (code_i[19] & ~erased_i[6]) ^
      known_l1[0];
  assign syndrome_d[15:14] = known_l1[2:1] ^ known_l1[10:9] ^ known_l1[1:0] ^ {2{known_l1[5]}} ^
      {2{known_l1[4]}} ^ {2{known_l1[3]}};
  assign syndrome_d[16] = ((code_i[0] ^ code_i[1]) & ~erased_i[0]) ^ (code_i[22] & ~erased_i[7]) ^
      known_l1[3];
  assign syndrome_d[17] = known_l1[11] ^ known_l1[2] ^ known_l1[1] ^ known_l1[0] ^ known_l1[4] ^
      known_l1[3];
  wire [17:0] syndrome;
  lrc_gf2_3_r2_2_1_add_lut u_syndrome [17:0] (.f_i({syndrome_d}), .y_o(syndrome));

  // The erased symbols: the coefficients times the syndrome.
  wire [11:0] slot_l3_in;
  lrc_gf2_3_r2_2_1_add_lut u_slot_l3_in [11:0] (.f_i({syndrome[13], syndrome[15], syndrome[3],
      syndrome[5], syndrome[8], syndrome[2], syndrome[10:9], syndrome[12], syndrome[0],
      syndrome[16], syndrome[8]}), .y_o(slot_l3_in));
  wire [83:0] slot_l3_d;
  assign slot_l3_d[0] = slot_l3_in[0] ^ syndrome[6];
  assign slot_l3_d[1] = slot_l3_in[1] ^ syndrome[17];
  assign slot_l3_d[2] = (coefficients_i[96] & syndrome[15]) ^ (coefficients_i[97] & syndrome[17]) ^
      (coefficients_i[98] & syndrome[16]);
  assign slot_l3_d[3] = (coefficients_i[69] & syndrome[9]) ^ (coefficients_i[70] & syndrome[11]) ^
      (coefficients_i[71] & syndrome[10]);
  assign slot_l3_d[4] = slot_l3_in[2] ^ syndrome[2];
  assign slot_l3_d[5] = (coefficients_i[81] & syndrome[12]) ^ (coefficients_i[82] & syndrome[14]) ^
      (coefficients_i[83] & syndrome[13]);
  assign slot_l3_d[6] = (coefficients_i[36] & syndrome[6]) ^ (coefficients_i[37] & syndrome[8]) ^
      (coefficients_i[38] & syndrome[7]);
  assign slot_l3_d[7] = (coefficients_i[69] & syndrome[11]) ^ (coefficients_i[70] & syndrome[10]) ^
      (coefficients_i[87] & syndrome[14]);
  assign slot_l3_d[8] = (coefficients_i[88] & syndrome[13]) ^ (coefficients_i[105] & syndrome[17]) ^
      (coefficients_i[106] & syndrome[16]);
  assign slot_l3_d[9] = (coefficients_i[105] & syndrome[15]) ^
      (coefficients_i[106] & syndrome[17]) ^ (coefficients_i[107] & syndrome[16]);
  assign slot_l3_d[10] = (coefficients_i[18] & syndrome[3]) ^ (coefficients_i[19] & syndrome[5]) ^
      (coefficients_i[20] & syndrome[4]);
  assign slot_l3_d[11] = slot_l3_in[3] ^ syndrome[14];
  assign slot_l3_d[12] = (coefficients_i[63] & syndrome[11]) ^ (coefficients_i[64] & syndrome[10]) ^
      (coefficients_i[81] & syndrome[14]);
  assign slot_l3_d[13] = (coefficients_i[75] & syndrome[12]) ^ (coefficients_i[76] & syndrome[14]) ^
      (coefficients_i[77] & syndrome[13]);
  assign slot_l3_d[15:14] = slot_l3_in[5:4] ^ {2{syndrome[11]}};
  assign slot_l3_d[16] = (coefficients_i[22] & syndrome[4]) ^ (coefficients_i[39] & syndrome[8]) ^
      (coefficients_i[40] & syndrome[7]);
  assign slot_l3_d[17] = (coefficients_i[99] & syndrome[15]) ^
      (coefficients_i[100] & syndrome[17]) ^ (coefficients_i[101] & syndrome[16]);
  assign slot_l3_d[18] = (coefficients_i[3] & syndrome[2]) ^ (coefficients_i[4] & syndrome[1]) ^
      (coefficients_i[21] & syndrome[5]);
  assign slot_l3_d[19] = slot_l3_in[6] ^ syndrome[1];
  assign slot_l3_d[20] = (coefficients_i[19] & syndrome[4]) ^ (coefficients_i[36] & syndrome[8]) ^
      (coefficients_i[37] & syndrome[7]);
  assign slot_l3_d[21] = (coefficients_i[0] & syndrome[0]) ^ (coefficients_i[1] & syndrome[2]) ^
      (coefficients_i[2] & syndrome[1]);
  assign slot_l3_d[22] = slot_l3_in[7] ^ syndrome[7];
  assign slot_l3_d[23] = (coefficients_i[6] & syndrome[1]) ^ (coefficients_i[24] & syndrome[4]) ^
      (coefficients_i[42] & syndrome[7]);
  assign slot_l3_d[24] = (coefficients_i[39] & syndrome[6]) ^ (coefficients_i[40] & syndrome[8]) ^
      (coefficients_i[41] & syndrome[7]);
  assign slot_l3_d[25] = (coefficients_i[12] & syndrome[2]) ^ (coefficients_i[13] & syndrome[1]) ^
      (coefficients_i[30] & syndrome[5]);
  assign slot_l3_d[26] = (coefficients_i[84] & syndrome[12]) ^ (coefficients_i[85] & syndrome[14]) ^
      (coefficients_i[86] & syndrome[13]);
  assign slot_l3_d[27] = (coefficients_i[33] & syndrome[3]) ^ (coefficients_i[34] & syndrome[5]) ^
      (coefficients_i[35] & syndrome[4]);
  assign slot_l3_d[28] = (coefficients_i[54] & syndrome[10]) ^ (coefficients_i[72] & syndrome[13]) ^
      (coefficients_i[90] & syndrome[16]);
  assign slot_l3_d[29] = (coefficients_i[30] & syndrome[3]) ^ (coefficients_i[31] & syndrome[5]) ^
      (coefficients_i[32] & syndrome[4]);
  assign slot_l3_d[30] = (coefficients_i[66] & syndrome[11]) ^ (coefficients_i[67] & syndrome[10]) ^
      (coefficients_i[84] & syndrome[14]);
  assign slot_l3_d[31] = slot_l3_in[8] ^ syndrome[4];
  assign slot_l3_d[32] = (coefficients_i[48] & syndrome[6]) ^ (coefficients_i[49] & syndrome[8]) ^
      (coefficients_i[50] & syndrome[7]);
  assign slot_l3_d[33] = (coefficients_i[63] & syndrome[9]) ^ (coefficients_i[64] & syndrome[11]) ^
      (coefficients_i[65] & syndrome[10]);
  assign slot_l3_d[34] = slot_l3_in[9] ^ syndrome[5];
  assign slot_l3_d[35] = (coefficients_i[93] & syndrome[15]) ^ (coefficients_i[94] & syndrome[17]) ^
      (coefficients_i[95] & syndrome[16]);
  assign slot_l3_d[36] = (coefficients_i[3] & syndrome[1]) ^ (coefficients_i[21] & syndrome[4]) ^
      (coefficients_i[39] & syndrome[7]);
  assign slot_l3_d[37] = (coefficients_i[79] & syndrome[13]) ^ (coefficients_i[96] & syndrome[17]) ^
      (coefficients_i[97] & syndrome[16]);
  assign slot_l3_d[38] = (coefficients_i[12] & syndrome[0]) ^ (coefficients_i[13] & syndrome[2]) ^
      (coefficients_i[14] & syndrome[1]);
  assign slot_l3_d[39] = (coefficients_i[9] & syndrome[1]) ^ (coefficients_i[27] & syndrome[4]) ^
      (coefficients_i[45] & syndrome[7]);
  assign slot_l3_d[40] = (coefficients_i[42] & syndrome[6]) ^ (coefficients_i[43] & syndrome[8]) ^
      (coefficients_i[44] & syndrome[7]);
  assign slot_l3_d[41] = (coefficients_i[15] & syndrome[0]) ^ (coefficients_i[16] & syndrome[2]) ^
      (coefficients_i[17] & syndrome[1]);
  assign slot_l3_d[42] = (coefficients_i[60] & syndrome[9]) ^ (coefficients_i[61] & syndrome[11]) ^
      (coefficients_i[62] & syndrome[10]);
  assign slot_l3_d[43] = (coefficients_i[6] & syndrome[0]) ^ (coefficients_i[7] & syndrome[2]) ^
      (coefficients_i[8] & syndrome[1]);
  assign slot_l3_d[44] = (coefficients_i[0] & syndrome[2]) ^ (coefficients_i[1] & syndrome[1]) ^
      (coefficients_i[18] & syndrome[5]);
  assign slot_l3_d[45] = (coefficients_i[45] & syndrome[6]) ^ (coefficients_i[46] & syndrome[8]) ^
      (coefficients_i[47] & syndrome[7]);
  assign slot_l3_d[46] = (coefficients_i[76] & syndrome[13]) ^ (coefficients_i[93] & syndrome[17]) ^
      (coefficients_i[94] & syndrome[16]);
  assign slot_l3_d[47] = (coefficients_i[0] & syndrome[1]) ^ (coefficients_i[18] & syndrome[4]) ^
      (coefficients_i[36] & syndrome[7]);
  assign slot_l3_d[48] = (coefficients_i[28] & syndrome[4]) ^ (coefficients_i[45] & syndrome[8]) ^
      (coefficients_i[46] & syndrome[7]);
  assign slot_l3_d[49] = (coefficients_i[66] & syndrome[10]) ^ (coefficients_i[84] & syndrome[13]) ^
      (coefficients_i[102] & syndrome[16]);
  assign slot_l3_d[50] = slot_l3_in[10] ^ syndrome[17];
  assign slot_l3_d[51] = slot_l3_in[11] ^ syndrome[14];
  assign slot_l3_d[52] = (coefficients_i[72] & syndrome[12]) ^ (coefficients_i[73] & syndrome[14]) ^
      (coefficients_i[74] & syndrome[13]);
  assign slot_l3_d[53] = (coefficients_i[34] & syndrome[4]) ^ (coefficients_i[51] & syndrome[8]) ^
      (coefficients_i[52] & syndrome[7]);
  assign slot_l3_d[54] = (coefficients_i[54] & syndrome[11]) ^ (coefficients_i[55] & syndrome[10]) ^
      (coefficients_i[72] & syndrome[14]);
  assign slot_l3_d[55] = (coefficients_i[6] & syndrome[2]) ^ (coefficients_i[7] & syndrome[1]) ^
      (coefficients_i[24] & syndrome[5]);
  assign slot_l3_d[56] = (coefficients_i[15] & syndrome[1]) ^ (coefficients_i[33] & syndrome[4]) ^
      (coefficients_i[51] & syndrome[7]);
  assign slot_l3_d[57] = (coefficients_i[90] & syndrome[15]) ^ (coefficients_i[91] & syndrome[17]) ^
      (coefficients_i[92] & syndrome[16]);
  assign slot_l3_d[58] = (coefficients_i[60] & syndrome[11]) ^ (coefficients_i[61] & syndrome[10]) ^
      (coefficients_i[78] & syndrome[14]);
  assign slot_l3_d[59] = (coefficients_i[66] & syndrome[9]) ^ (coefficients_i[67] & syndrome[11]) ^
      (coefficients_i[68] & syndrome[10]);
  assign slot_l3_d[60] = (coefficients_i[63] & syndrome[10]) ^ (coefficients_i[81] & syndrome[13]) ^
      (coefficients_i[99] & syndrome[16]);
  assign slot_l3_d[61] = (coefficients_i[85] & syndrome[13]) ^
      (coefficients_i[102] & syndrome[17]) ^ (coefficients_i[103] & syndrome[16]);
  assign slot_l3_d[62] = (coefficients_i[60] & syndrome[10]) ^ (coefficients_i[78] & syndrome[13]) ^
      (coefficients_i[96] & syndrome[16]);
  assign slot_l3_d[63] = (coefficients_i[21] & syndrome[3]) ^ (coefficients_i[22] & syndrome[5]) ^
      (coefficients_i[23] & syndrome[4]);
  assign slot_l3_d[64] = (coefficients_i[102] & syndrome[15]) ^
      (coefficients_i[103] & syndrome[17]) ^ (coefficients_i[104] & syndrome[16]);
  assign slot_l3_d[65] = (coefficients_i[27] & syndrome[3]) ^ (coefficients_i[28] & syndrome[5]) ^
      (coefficients_i[29] & syndrome[4]);
  assign slot_l3_d[66] = (coefficients_i[73] & syndrome[13]) ^ (coefficients_i[90] & syndrome[17]) ^
      (coefficients_i[91] & syndrome[16]);
  assign slot_l3_d[67] = (coefficients_i[54] & syndrome[9]) ^ (coefficients_i[55] & syndrome[11]) ^
      (coefficients_i[56] & syndrome[10]);
  assign slot_l3_d[68] = (coefficients_i[31] & syndrome[4]) ^ (coefficients_i[48] & syndrome[8]) ^
      (coefficients_i[49] & syndrome[7]);
  assign slot_l3_d[69] = (coefficients_i[57] & syndrome[9]) ^ (coefficients_i[58] & syndrome[11]) ^
      (coefficients_i[59] & syndrome[10]);
  assign slot_l3_d[70] = (coefficients_i[9] & syndrome[2]) ^ (coefficients_i[10] & syndrome[1]) ^
      (coefficients_i[27] & syndrome[5]);
  assign slot_l3_d[71] = (coefficients_i[57] & syndrome[11]) ^ (coefficients_i[58] & syndrome[10]) ^
      (coefficients_i[75] & syndrome[14]);
  assign slot_l3_d[72] = (coefficients_i[78] & syndrome[12]) ^ (coefficients_i[79] & syndrome[14]) ^
      (coefficients_i[80] & syndrome[13]);
  assign slot_l3_d[73] = (coefficients_i[3] & syndrome[0]) ^ (coefficients_i[4] & syndrome[2]) ^
      (coefficients_i[5] & syndrome[1]);
  assign slot_l3_d[74] = (coefficients_i[15] & syndrome[2]) ^ (coefficients_i[16] & syndrome[1]) ^
      (coefficients_i[33] & syndrome[5]);
  assign slot_l3_d[75] = (coefficients_i[51] & syndrome[6]) ^ (coefficients_i[52] & syndrome[8]) ^
      (coefficients_i[53] & syndrome[7]);
  assign slot_l3_d[76] = (coefficients_i[69] & syndrome[10]) ^ (coefficients_i[87] & syndrome[13]) ^
      (coefficients_i[105] & syndrome[16]);
  assign slot_l3_d[77] = (coefficients_i[12] & syndrome[1]) ^ (coefficients_i[30] & syndrome[4]) ^
      (coefficients_i[48] & syndrome[7]);
  assign slot_l3_d[78] = (coefficients_i[9] & syndrome[0]) ^ (coefficients_i[10] & syndrome[2]) ^
      (coefficients_i[11] & syndrome[1]);
  assign slot_l3_d[79] = (coefficients_i[57] & syndrome[10]) ^ (coefficients_i[75] & syndrome[13]) ^
      (coefficients_i[93] & syndrome[16]);
  assign slot_l3_d[80] = (coefficients_i[25] & syndrome[4]) ^ (coefficients_i[42] & syndrome[8]) ^
      (coefficients_i[43] & syndrome[7]);
  assign slot_l3_d[81] = (coefficients_i[87] & syndrome[12]) ^ (coefficients_i[88] & syndrome[14]) ^
      (coefficients_i[89] & syndrome[13]);
  assign slot_l3_d[82] = (coefficients_i[82] & syndrome[13]) ^ (coefficients_i[99] & syndrome[17]) ^
      (coefficients_i[100] & syndrome[16]);
  assign slot_l3_d[83] = (coefficients_i[24] & syndrome[3]) ^ (coefficients_i[25] & syndrome[5]) ^
      (coefficients_i[26] & syndrome[4]);
  wire [83:0] slot_l3;
  lrc_gf2_3_r2_2_1_add_lut u_slot_l3 [83:0] (.f_i({slot_l3_d}), .y_o(slot_l3));
  wire [35:0] slot_l4_d;
  assign slot_l4_d[0] = (coefficients_i[61] & slot_l3[14]) ^ (coefficients_i[62] & slot_l3[15]) ^
      (coefficients_i[79] & slot_l3[11]);
  assign slot_l4_d[1] = (coefficients_i[67] & slot_l3[14]) ^ (coefficients_i[68] & slot_l3[15]) ^
      (coefficients_i[85] & slot_l3[11]);
  assign slot_l4_d[2] = (coefficients_i[32] & slot_l3[31]) ^ (coefficients_i[49] & slot_l3[0]) ^
      (coefficients_i[50] & slot_l3[22]);
  assign slot_l4_d[3] = (coefficients_i[5] & slot_l3[4]) ^ (coefficients_i[23] & slot_l3[34]) ^
      (coefficients_i[41] & slot_l3[0]);
  assign slot_l4_d[4] = (coefficients_i[17] & slot_l3[4]) ^ (coefficients_i[35] & slot_l3[34]) ^
      (coefficients_i[53] & slot_l3[0]);
  assign slot_l4_d[5] = (coefficients_i[58] & slot_l3[14]) ^ (coefficients_i[59] & slot_l3[15]) ^
      (coefficients_i[76] & slot_l3[11]);
  assign slot_l4_d[6] = (coefficients_i[64] & slot_l3[14]) ^ (coefficients_i[65] & slot_l3[15]) ^
      (coefficients_i[82] & slot_l3[11]);
  assign slot_l4_d[7] = (coefficients_i[23] & slot_l3[31]) ^ (coefficients_i[40] & slot_l3[0]) ^
      (coefficients_i[41] & slot_l3[22]);
  assign slot_l4_d[8] = (coefficients_i[1] & slot_l3[4]) ^ (coefficients_i[2] & slot_l3[19]) ^
      (coefficients_i[19] & slot_l3[34]);
  assign slot_l4_d[9] = (coefficients_i[14] & slot_l3[4]) ^ (coefficients_i[32] & slot_l3[34]) ^
      (coefficients_i[50] & slot_l3[0]);
  assign slot_l4_d[10] = (coefficients_i[8] & slot_l3[4]) ^ (coefficients_i[26] & slot_l3[34]) ^
      (coefficients_i[44] & slot_l3[0]);
  assign slot_l4_d[11] = (coefficients_i[13] & slot_l3[4]) ^ (coefficients_i[14] & slot_l3[19]) ^
      (coefficients_i[31] & slot_l3[34]);
  assign slot_l4_d[12] = (coefficients_i[29] & slot_l3[31]) ^ (coefficients_i[46] & slot_l3[0]) ^
      (coefficients_i[47] & slot_l3[22]);
  assign slot_l4_d[13] = (coefficients_i[16] & slot_l3[4]) ^ (coefficients_i[17] & slot_l3[19]) ^
      (coefficients_i[34] & slot_l3[34]);
  assign slot_l4_d[14] = (coefficients_i[74] & slot_l3[51]) ^ (coefficients_i[91] & slot_l3[50]) ^
      (coefficients_i[92] & slot_l3[1]);
  assign slot_l4_d[15] = (coefficients_i[26] & slot_l3[31]) ^ (coefficients_i[43] & slot_l3[0]) ^
      (coefficients_i[44] & slot_l3[22]);
  assign slot_l4_d[16] = (coefficients_i[80] & slot_l3[51]) ^ (coefficients_i[97] & slot_l3[50]) ^
      (coefficients_i[98] & slot_l3[1]);
  assign slot_l4_d[17] = (coefficients_i[55] & slot_l3[14]) ^ (coefficients_i[56] & slot_l3[15]) ^
      (coefficients_i[73] & slot_l3[11]);
  assign slot_l4_d[18] = (coefficients_i[20] & slot_l3[31]) ^ (coefficients_i[37] & slot_l3[0]) ^
      (coefficients_i[38] & slot_l3[22]);
  assign slot_l4_d[19] = (coefficients_i[11] & slot_l3[4]) ^ (coefficients_i[29] & slot_l3[34]) ^
      (coefficients_i[47] & slot_l3[0]);
  assign slot_l4_d[20] = (coefficients_i[83] & slot_l3[51]) ^ (coefficients_i[100] & slot_l3[50]) ^
      (coefficients_i[101] & slot_l3[1]);
  assign slot_l4_d[21] = (coefficients_i[77] & slot_l3[51]) ^ (coefficients_i[94] & slot_l3[50]) ^
      (coefficients_i[95] & slot_l3[1]);
  assign slot_l4_d[22] = (coefficients_i[35] & slot_l3[31]) ^ (coefficients_i[52] & slot_l3[0]) ^
      (coefficients_i[53] & slot_l3[22]);
  assign slot_l4_d[23] = (coefficients_i[7] & slot_l3[4]) ^ (coefficients_i[8] & slot_l3[19]) ^
      (coefficients_i[25] & slot_l3[34]);
  assign slot_l4_d[24] = (coefficients_i[4] & slot_l3[4]) ^ (coefficients_i[5] & slot_l3[19]) ^
      (coefficients_i[22] & slot_l3[34]);
  assign slot_l4_d[25] = (coefficients_i[68] & slot_l3[14]) ^ (coefficients_i[86] & slot_l3[11]) ^
      (coefficients_i[104] & slot_l3[50]);
  assign slot_l4_d[26] = (coefficients_i[86] & slot_l3[51]) ^ (coefficients_i[103] & slot_l3[50]) ^
      (coefficients_i[104] & slot_l3[1]);
  assign slot_l4_d[27] = (coefficients_i[62] & slot_l3[14]) ^ (coefficients_i[80] & slot_l3[11]) ^
      (coefficients_i[98] & slot_l3[50]);
  assign slot_l4_d[28] = (coefficients_i[70] & slot_l3[14]) ^ (coefficients_i[71] & slot_l3[15]) ^
      (coefficients_i[88] & slot_l3[11]);
  assign slot_l4_d[29] = (coefficients_i[56] & slot_l3[14]) ^ (coefficients_i[74] & slot_l3[11]) ^
      (coefficients_i[92] & slot_l3[50]);
  assign slot_l4_d[30] = (coefficients_i[65] & slot_l3[14]) ^ (coefficients_i[83] & slot_l3[11]) ^
      (coefficients_i[101] & slot_l3[50]);
  assign slot_l4_d[31] = (coefficients_i[10] & slot_l3[4]) ^ (coefficients_i[11] & slot_l3[19]) ^
      (coefficients_i[28] & slot_l3[34]);
  assign slot_l4_d[32] = (coefficients_i[71] & slot_l3[14]) ^ (coefficients_i[89] & slot_l3[11]) ^
      (coefficients_i[107] & slot_l3[50]);
  assign slot_l4_d[33] = (coefficients_i[2] & slot_l3[4]) ^ (coefficients_i[20] & slot_l3[34]) ^
      (coefficients_i[38] & slot_l3[0]);
  assign slot_l4_d[34] = (coefficients_i[59] & slot_l3[14]) ^ (coefficients_i[77] & slot_l3[11]) ^
      (coefficients_i[95] & slot_l3[50]);
  assign slot_l4_d[35] = (coefficients_i[89] & slot_l3[51]) ^ (coefficients_i[106] & slot_l3[50]) ^
      (coefficients_i[107] & slot_l3[1]);
  wire [35:0] slot_l4;
  lrc_gf2_3_r2_2_1_add_lut u_slot_l4 [35:0] (.f_i({slot_l4_d}), .y_o(slot_l4));
  wire [17:0] slot_d;
  assign slot_d[0] = slot_l3[6] ^ slot_l3[10] ^ slot_l3[21] ^ slot_l3[52] ^ slot_l3[57] ^
      slot_l3[67];
  assign slot_d[1] = slot_l3[28] ^ slot_l4[8] ^ slot_l3[47] ^ slot_l4[14] ^ slot_l4[17] ^
      slot_l4[18];
  assign slot_d[2] = slot_l3[20] ^ slot_l3[44] ^ slot_l3[54] ^ slot_l3[66] ^ slot_l4[29] ^
      slot_l4[33];
  assign slot_d[3] = slot_l3[13] ^ slot_l3[24] ^ slot_l3[35] ^ slot_l3[63] ^ slot_l3[69] ^
      slot_l3[73];
  assign slot_d[4] = slot_l3[36] ^ slot_l4[5] ^ slot_l4[7] ^ slot_l4[21] ^ slot_l3[79] ^
      slot_l4[24];
  assign slot_d[5] = slot_l3[16] ^ slot_l3[18] ^ slot_l4[3] ^ slot_l3[46] ^ slot_l3[71] ^
      slot_l4[34];
  assign slot_d[6] = slot_l3[2] ^ slot_l3[40] ^ slot_l3[42] ^ slot_l3[43] ^ slot_l3[72] ^
      slot_l3[83];
  assign slot_d[7] = slot_l4[0] ^ slot_l3[23] ^ slot_l4[15] ^ slot_l4[16] ^ slot_l3[62] ^
      slot_l4[23];
  assign slot_d[8] = slot_l3[37] ^ slot_l4[10] ^ slot_l3[55] ^ slot_l3[58] ^ slot_l3[80] ^
      slot_l4[27];
  assign slot_d[9] = slot_l3[5] ^ slot_l3[17] ^ slot_l3[33] ^ slot_l3[45] ^ slot_l3[65] ^
      slot_l3[78];
  assign slot_d[10] = slot_l3[39] ^ slot_l4[6] ^ slot_l4[12] ^ slot_l3[60] ^ slot_l4[20] ^
      slot_l4[31];
  assign slot_d[11] = slot_l3[12] ^ slot_l3[48] ^ slot_l3[70] ^ slot_l4[19] ^ slot_l3[82] ^
      slot_l4[30];
  assign slot_d[12] = slot_l3[26] ^ slot_l3[29] ^ slot_l3[32] ^ slot_l3[38] ^ slot_l3[59] ^
      slot_l3[64];
  assign slot_d[13] = slot_l4[1] ^ slot_l4[2] ^ slot_l3[49] ^ slot_l4[11] ^ slot_l3[77] ^
      slot_l4[26];
  assign slot_d[14] = slot_l3[25] ^ slot_l3[30] ^ slot_l4[9] ^ slot_l3[61] ^ slot_l3[68] ^
      slot_l4[25];
  assign slot_d[15] = slot_l3[3] ^ slot_l3[9] ^ slot_l3[27] ^ slot_l3[41] ^ slot_l3[75] ^
      slot_l3[81];
  assign slot_d[16] = slot_l3[56] ^ slot_l4[13] ^ slot_l3[76] ^ slot_l4[22] ^ slot_l4[28] ^
      slot_l4[35];
  assign slot_d[17] = slot_l3[7] ^ slot_l3[8] ^ slot_l4[4] ^ slot_l3[53] ^ slot_l3[74] ^
      slot_l4[32];
  wire [17:0] slot;
  lrc_gf2_3_r2_2_1_add_lut u_slot [17:0] (.f_i({slot_d}), .y_o(slot));

  // The logic of code_o.
  wire [3:0] code_l5_d;
  assign code_l5_d[0] = (slots_i[3] & ((slots_i[4] & slot[9]) | (~slots_i[4] & slot[3]))) |
      (~slots_i[3] & ((slots_i[4] & slot[6]) | (~slots_i[4] & slot[0])));
  assign code_l5_d[1] = (slots_i[3] & slot[15]) | (~slots_i[3] & slot[12]);
  assign code_l5_d[2] = (slots_i[0] & slot[15]) | (~slots_i[0] & slot[12]);
  assign code_l5_d[3] = (slots_i[0] & ((slots_i[1] & slot[9]) | (~slots_i[1] & slot[3]))) |
      (~slots_i[0] & ((slots_i[1] & slot[6]) | (~slots_i[1] & slot[0])));
  wire [3:0] code_l5;
  lrc_gf2_3_r2_2_1_add_lut u_code_l5 [3:0] (.f_i({code_l5_d}), .y_o(code_l5));
  wire [7:0] code_l6_d;
  assign code_l6_d[0] = (slots_i[0] & slot[16]) | (~slots_i[0] & slot[13]);
  assign code_l6_d[1] = (slots_i[3] & slot[16]) | (~slots_i[3] & slot[13]);
  assign code_l6_d[2] = (slots_i[0] & ((slots_i[1] & slot[10]) | (~slots_i[1] & slot[4]))) |
      (~slots_i[0] & ((slots_i[1] & slot[7]) | (~slots_i[1] & slot[1])));
  assign code_l6_d[3] = (slots_i[0] & slot[17]) | (~slots_i[0] & slot[14]);
  assign code_l6_d[4] = (slots_i[3] & ((slots_i[4] & slot[10]) | (~slots_i[4] & slot[4]))) |
      (~slots_i[3] & ((slots_i[4] & slot[7]) | (~slots_i[4] & slot[1])));
  assign code_l6_d[5] = (slots_i[0] & ((slots_i[1] & slot[11]) | (~slots_i[1] & slot[5]))) |
      (~slots_i[0] & ((slots_i[1] & slot[8]) | (~slots_i[1] & slot[2])));
  assign code_l6_d[6] = (slots_i[3] & ((slots_i[4] & slot[11]) | (~slots_i[4] & slot[5]))) |
      (~slots_i[3] & ((slots_i[4] & slot[8]) | (~slots_i[4] & slot[2])));
  assign code_l6_d[7] = (slots_i[3] & slot[17]) | (~slots_i[3] & slot[14]);
  wire [7:0] code_l6;
  lrc_gf2_3_r2_2_1_add_lut u_code_l6 [7:0] (.f_i({code_l6_d}), .y_o(code_l6));
  wire [23:0] code_d;
  assign code_d[0] = (erased_i[0] & ((slots_i[2] & code_l5[2]) | (~slots_i[2] & code_l5[3]))) |
      (~erased_i[0] & code_i[0]);
  assign code_d[1] = (erased_i[0] & ((slots_i[2] & code_l6[0]) | (~slots_i[2] & code_l6[2]))) |
      (~erased_i[0] & code_i[1]);
  assign code_d[2] = (erased_i[0] & ((slots_i[2] & code_l6[3]) | (~slots_i[2] & code_l6[5]))) |
      (~erased_i[0] & code_i[2]);
  assign code_d[3] = (erased_i[1] & ((slots_i[5] & code_l5[1]) | (~slots_i[5] & code_l5[0]))) |
      (~erased_i[1] & code_i[3]);
  assign code_d[4] = (erased_i[1] & ((slots_i[5] & code_l6[1]) | (~slots_i[5] & code_l6[4]))) |
      (~erased_i[1] & code_i[4]);
  assign code_d[5] = (erased_i[1] & ((slots_i[5] & code_l6[7]) | (~slots_i[5] & code_l6[6]))) |
      (~erased_i[1] & code_i[5]);
  assign code_d[8:6] = ({3{erased_i[2]}} & slot[2:0]) | (~{3{erased_i[2]}} & code_i[8:6]);
  assign code_d[11:9] = ({3{erased_i[3]}} & slot[5:3]) | (~{3{erased_i[3]}} & code_i[11:9]);
  assign code_d[14:12] = ({3{erased_i[4]}} & slot[8:6]) | (~{3{erased_i[4]}} & code_i[14:12]);
  assign code_d[17:15] = ({3{erased_i[5]}} & slot[11:9]) | (~{3{erased_i[5]}} & code_i[17:15]);
  assign code_d[20:18] = ({3{erased_i[6]}} & slot[14:12]) | (~{3{erased_i[6]}} & code_i[20:18]);
  assign code_d[23:21] = ({3{erased_i[7]}} & slot[17:15]) | (~{3{erased_i[7]}} & code_i[23:21]);
  wire [23:0] code;
  lrc_gf2_3_r2_2_1_add_lut u_code [23:0] (.f_i({code_d}), .y_o(code));

  // The outputs.
  assign code_o = code;
  assign uncorrectable_o = unsolvable_i;

endmodule

`default_nettype wire
