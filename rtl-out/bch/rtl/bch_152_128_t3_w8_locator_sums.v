// Made by eccsmith. To make it again:
//   eccsmith gen bch --data-bits 128 --correct 3 --field 2^8 --poly 0x11d \
//     --name bch_152_128_t3_w8 --target lut6 --stages 0 --effort 2 --bus 8 -o DIR
//
// Module bch_152_128_t3_w8_locator_sums
// BCH code with T = 3, 16 data bytes in 19.
// The locator terms of the root search, added up for each place of a beat.

`default_nettype none

(* keep_hierarchy = "yes", syn_hier = "hard" *)
module bch_152_128_t3_w8_locator_sums (
  input  wire [31:0] terms_i,
  output wire [63:0] sums_o
);

  // The logic of sums_o.
  wire [31:0] sums_l1_d;
  assign sums_l1_d[0] = terms_i[20] ^ terms_i[21] ^ terms_i[22] ^ terms_i[26] ^ terms_i[27] ^
      terms_i[31];
  assign sums_l1_d[1] = terms_i[4] ^ terms_i[12] ^ terms_i[20] ^ terms_i[28];
  assign sums_l1_d[2] = terms_i[13] ^ terms_i[19] ^ terms_i[23] ^ terms_i[30] ^ terms_i[31];
  assign sums_l1_d[3] = terms_i[22] ^ terms_i[23] ^ terms_i[24] ^ terms_i[28] ^ terms_i[29] ^
      terms_i[30];
  assign sums_l1_d[4] = terms_i[1] ^ terms_i[8] ^ terms_i[23] ^ terms_i[30];
  assign sums_l1_d[5] = terms_i[10] ^ terms_i[19] ^ terms_i[21] ^ terms_i[24] ^ terms_i[25];
  assign sums_l1_d[6] = terms_i[5] ^ terms_i[15] ^ terms_i[17] ^ terms_i[24] ^ terms_i[25] ^
      terms_i[27];
  assign sums_l1_d[7] = terms_i[0] ^ terms_i[15] ^ terms_i[22] ^ terms_i[29];
  assign sums_l1_d[8] = terms_i[6] ^ terms_i[15] ^ terms_i[16] ^ terms_i[25];
  assign sums_l1_d[9] = terms_i[8] ^ terms_i[9] ^ terms_i[16] ^ terms_i[25] ^ terms_i[26] ^
      terms_i[28];
  assign sums_l1_d[10] = terms_i[6] ^ terms_i[13] ^ terms_i[20] ^ terms_i[27] ^ terms_i[31];
  assign sums_l1_d[11] = terms_i[1] ^ terms_i[9] ^ terms_i[17] ^ terms_i[25];
  assign sums_l1_d[12] = terms_i[0] ^ terms_i[8] ^ terms_i[16] ^ terms_i[24];
  assign sums_l1_d[13] = terms_i[2] ^ terms_i[6] ^ terms_i[17] ^ terms_i[26] ^ terms_i[30];
  assign sums_l1_d[14] = terms_i[1] ^ terms_i[15] ^ terms_i[21] ^ terms_i[27] ^ terms_i[31];
  assign sums_l1_d[15] = terms_i[9] ^ terms_i[17] ^ terms_i[20] ^ terms_i[24] ^ terms_i[28] ^
      terms_i[29];
  assign sums_l1_d[16] = terms_i[10] ^ terms_i[11] ^ terms_i[18] ^ terms_i[25] ^ terms_i[29] ^
      terms_i[30];
  assign sums_l1_d[17] = terms_i[6] ^ terms_i[18] ^ terms_i[19] ^ terms_i[21] ^ terms_i[31];
  assign sums_l1_d[18] = terms_i[3] ^ terms_i[11] ^ terms_i[19] ^ terms_i[27];
  assign sums_l1_d[19] = terms_i[15] ^ terms_i[18] ^ terms_i[28];
  assign sums_l1_d[20] = terms_i[4] ^ terms_i[14] ^ terms_i[16] ^ terms_i[24] ^ terms_i[26];
  assign sums_l1_d[21] = terms_i[8] ^ terms_i[17] ^ terms_i[27] ^ terms_i[28] ^ terms_i[30];
  assign sums_l1_d[22] = terms_i[3] ^ terms_i[9] ^ terms_i[23] ^ terms_i[26] ^ terms_i[27] ^
      terms_i[29];
  assign sums_l1_d[23] = terms_i[7] ^ terms_i[8] ^ terms_i[17] ^ terms_i[24] ^ terms_i[26];
  assign sums_l1_d[24] = terms_i[0] ^ terms_i[14] ^ terms_i[20] ^ terms_i[26] ^ terms_i[30] ^
      terms_i[31];
  assign sums_l1_d[25] = terms_i[4] ^ terms_i[15] ^ terms_i[18] ^ terms_i[24] ^ terms_i[25] ^
      terms_i[29];
  assign sums_l1_d[26] = terms_i[7] ^ terms_i[14] ^ terms_i[21] ^ terms_i[28];
  assign sums_l1_d[27] = terms_i[9] ^ terms_i[10] ^ terms_i[12] ^ terms_i[23] ^ terms_i[24] ^
      terms_i[26];
  assign sums_l1_d[28] = terms_i[7] ^ terms_i[15] ^ terms_i[23] ^ terms_i[31];
  assign sums_l1_d[29] = terms_i[2] ^ terms_i[18] ^ terms_i[20] ^ terms_i[22] ^ terms_i[25] ^
      terms_i[27];
  assign sums_l1_d[30] = terms_i[8] ^ terms_i[9] ^ terms_i[11] ^ terms_i[19] ^ terms_i[24] ^
      terms_i[27];
  assign sums_l1_d[31] = terms_i[9] ^ terms_i[13] ^ terms_i[14] ^ terms_i[19] ^ terms_i[20];
  wire [31:0] sums_l1;
  bch_152_128_t3_w8_lut u_sums_l1 [31:0] (.f_i({sums_l1_d}), .y_o(sums_l1));
  wire [48:0] sums_l2_d;
  assign sums_l2_d[0] = terms_i[13] ^ terms_i[23] ^ terms_i[27] ^ sums_l1[7] ^ sums_l1[19];
  assign sums_l2_d[1] = terms_i[1] ^ terms_i[14] ^ terms_i[19] ^ terms_i[22] ^ sums_l1[3];
  assign sums_l2_d[2] = terms_i[15] ^ terms_i[19] ^ terms_i[28] ^ sums_l1[2] ^ sums_l1[29];
  assign sums_l2_d[3] = terms_i[18] ^ sums_l1[0] ^ sums_l1[18] ^ sums_l1[30] ^ sums_l1[31];
  assign sums_l2_d[4] = terms_i[9] ^ terms_i[13] ^ terms_i[14] ^ terms_i[19] ^ terms_i[20] ^
      sums_l1[25];
  assign sums_l2_d[5] = terms_i[0] ^ terms_i[5] ^ terms_i[15] ^ terms_i[31] ^ sums_l1[5] ^
      sums_l1[24];
  assign sums_l2_d[6] = terms_i[6] ^ terms_i[11] ^ terms_i[15] ^ terms_i[16] ^ terms_i[25] ^
      sums_l1[0];
  assign sums_l2_d[7] = terms_i[4] ^ terms_i[15] ^ terms_i[17] ^ sums_l1[0] ^ sums_l1[1] ^
      sums_l1[28];
  assign sums_l2_d[8] = terms_i[0] ^ terms_i[2] ^ terms_i[8] ^ terms_i[22] ^ terms_i[28] ^
      sums_l1[24];
  assign sums_l2_d[9] = terms_i[14] ^ terms_i[15] ^ terms_i[20] ^ terms_i[21] ^ terms_i[30] ^
      sums_l1[22];
  assign sums_l2_d[10] = terms_i[2] ^ terms_i[19] ^ sums_l1[5] ^ sums_l1[19] ^ sums_l1[20] ^
      sums_l1[29];
  assign sums_l2_d[11] = terms_i[11] ^ terms_i[21] ^ terms_i[25] ^ terms_i[30] ^ sums_l1[3] ^
      sums_l1[6];
  assign sums_l2_d[12] = terms_i[6] ^ terms_i[12] ^ terms_i[18] ^ sums_l1[3];
  assign sums_l2_d[13] = terms_i[7] ^ terms_i[25] ^ terms_i[29] ^ sums_l1[2];
  assign sums_l2_d[14] = terms_i[0] ^ terms_i[2] ^ terms_i[9] ^ terms_i[16] ^ terms_i[31] ^
      sums_l1[7];
  assign sums_l2_d[15] = terms_i[3] ^ terms_i[10] ^ terms_i[17] ^ terms_i[18] ^ sums_l1[3] ^
      sums_l1[19];
  assign sums_l2_d[16] = terms_i[11] ^ terms_i[28] ^ terms_i[29] ^ terms_i[31] ^ sums_l1[3] ^
      sums_l1[25];
  assign sums_l2_d[17] = terms_i[5] ^ terms_i[12] ^ terms_i[13] ^ terms_i[26] ^ sums_l1[2];
  assign sums_l2_d[18] = terms_i[19] ^ terms_i[24] ^ terms_i[31] ^ sums_l1[0] ^ sums_l1[5] ^
      sums_l1[29];
  assign sums_l2_d[20:19] = terms_i[6:5] ^ terms_i[14:13] ^ terms_i[22:21] ^ terms_i[30:29];
  assign sums_l2_d[21] = terms_i[8] ^ terms_i[9] ^ terms_i[18] ^ terms_i[25] ^ terms_i[27] ^
      sums_l1[12];
  assign sums_l2_d[22] = terms_i[10] ^ terms_i[19] ^ terms_i[25] ^ sums_l1[9] ^ sums_l1[11];
  assign sums_l2_d[23] = terms_i[2] ^ terms_i[11] ^ sums_l1[9] ^ sums_l1[15];
  assign sums_l2_d[24] = terms_i[3] ^ terms_i[7] ^ terms_i[12] ^ terms_i[21] ^ terms_i[30] ^
      sums_l1[23];
  assign sums_l2_d[25] = terms_i[19] ^ terms_i[25] ^ sums_l1[2] ^ sums_l1[3] ^ sums_l1[19] ^
      sums_l1[25];
  assign sums_l2_d[26] = terms_i[5] ^ terms_i[14] ^ terms_i[23] ^ terms_i[24];
  assign sums_l2_d[27] = terms_i[0] ^ terms_i[10] ^ terms_i[18] ^ terms_i[20] ^ sums_l1[21];
  assign sums_l2_d[28] = terms_i[15] ^ terms_i[18] ^ terms_i[28] ^ terms_i[29] ^ sums_l1[14] ^
      sums_l1[30];
  assign sums_l2_d[29] = terms_i[8] ^ terms_i[12] ^ terms_i[19] ^ sums_l1[15] ^ sums_l1[29];
  assign sums_l2_d[30] = terms_i[13] ^ terms_i[16] ^ terms_i[17] ^ terms_i[19] ^ terms_i[25] ^
      sums_l1[22];
  assign sums_l2_d[31] = terms_i[6] ^ terms_i[9] ^ terms_i[18] ^ sums_l1[9];
  assign sums_l2_d[32] = terms_i[11] ^ terms_i[16] ^ terms_i[29] ^ sums_l1[23] ^ sums_l1[30];
  assign sums_l2_d[33] = terms_i[0] ^ terms_i[21] ^ terms_i[25] ^ terms_i[30] ^ sums_l1[0] ^
      sums_l1[30];
  assign sums_l2_d[34] = terms_i[6] ^ terms_i[20] ^ sums_l1[8] ^ sums_l1[14] ^ sums_l1[27];
  assign sums_l2_d[35] = sums_l1[5] ^ sums_l1[9] ^ sums_l1[10] ^ sums_l1[13];
  assign sums_l2_d[36] = terms_i[25] ^ terms_i[27] ^ sums_l1[16] ^ sums_l1[18] ^ sums_l1[23] ^
      sums_l1[26];
  assign sums_l2_d[37] = terms_i[16] ^ terms_i[24] ^ terms_i[25] ^ terms_i[26] ^ terms_i[27] ^
      sums_l1[25];
  assign sums_l2_d[38] = terms_i[5] ^ terms_i[16] ^ terms_i[19] ^ sums_l1[21];
  assign sums_l2_d[39] = terms_i[6] ^ terms_i[18] ^ terms_i[31] ^ sums_l1[15];
  assign sums_l2_d[40] = terms_i[7] ^ terms_i[9] ^ terms_i[21] ^ terms_i[27] ^ sums_l1[16] ^
      sums_l1[30];
  assign sums_l2_d[41] = terms_i[21] ^ terms_i[28] ^ sums_l1[3] ^ sums_l1[12] ^ sums_l1[21] ^
      sums_l1[27];
  assign sums_l2_d[42] = terms_i[13] ^ terms_i[16] ^ terms_i[22] ^ sums_l1[4] ^ sums_l1[16] ^
      sums_l1[21];
  assign sums_l2_d[43] = terms_i[11] ^ sums_l1[2] ^ sums_l1[5] ^ sums_l1[29] ^ sums_l1[31];
  assign sums_l2_d[44] = terms_i[20] ^ sums_l1[11] ^ sums_l1[14] ^ sums_l1[22] ^ sums_l1[30];
  assign sums_l2_d[45] = terms_i[8] ^ terms_i[15] ^ terms_i[17] ^ terms_i[20] ^ terms_i[30] ^
      sums_l1[25];
  assign sums_l2_d[46] = sums_l1[6] ^ sums_l1[8] ^ sums_l1[9] ^ sums_l1[17] ^ sums_l1[21];
  assign sums_l2_d[47] = terms_i[6] ^ terms_i[8] ^ sums_l1[0] ^ sums_l1[5];
  assign sums_l2_d[48] = terms_i[1] ^ terms_i[11] ^ terms_i[20] ^ sums_l1[9] ^ sums_l1[14] ^
      sums_l1[28];
  wire [48:0] sums_l2;
  bch_152_128_t3_w8_lut u_sums_l2 [48:0] (.f_i({sums_l2_d}), .y_o(sums_l2));

  // The outputs.
  assign sums_o[7:0] = sums_l2[7:0];
  assign sums_o[8] = sums_l1[24];
  assign sums_o[9] = sums_l1[14];
  assign sums_o[15:10] = sums_l2[13:8];
  assign sums_o[16] = sums_l1[7];
  assign sums_o[17] = sums_l1[4];
  assign sums_o[21:18] = sums_l2[17:14];
  assign sums_o[22] = sums_l1[10];
  assign sums_o[23] = sums_l1[26];
  assign sums_o[24] = sums_l1[12];
  assign sums_o[25] = sums_l1[11];
  assign sums_o[26] = sums_l2[18];
  assign sums_o[27] = sums_l1[18];
  assign sums_o[28] = sums_l1[1];
  assign sums_o[30:29] = sums_l2[20:19];
  assign sums_o[31] = sums_l1[28];
  assign sums_o[37:32] = sums_l2[26:21];
  assign sums_o[38] = sums_l1[8];
  assign sums_o[39] = sums_l1[23];
  assign sums_o[43:40] = sums_l2[30:27];
  assign sums_o[44] = sums_l1[20];
  assign sums_o[45] = sums_l1[6];
  assign sums_o[63:46] = sums_l2[48:31];

endmodule

`default_nettype wire
