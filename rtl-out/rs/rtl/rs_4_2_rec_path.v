// Made by eccsmith. To make it again:
//   eccsmith gen rs --k 4 --m 2 --matrix cauchy --lanes 1 --name rs_4_2 --target lut6 --stages 0 \
//     --effort 2 -o DIR
//
// Module rs_4_2_rec_path
// Reed-Solomon code, 4 data and 2 parity shards.
// The data path of the rec stream. The syndrome of the surviving shards, times the mask's
// coefficients, gives the erased symbols.

`default_nettype none

(* keep_hierarchy = "yes", syn_hier = "hard" *)
module rs_4_2_rec_path (
  input  wire [47:0] code_i,   // the stored word
  input  wire [5:0] erased_i,  // a bit for each shard: 1 if it is lost
  output wire [47:0] code_o,   // the codeword
  output wire uncorrectable_o  // the result cannot be trusted
);

  // The solution for this mask, column by column.
  wire [8:0] coefficient_l1_in;
  rs_4_2_lut u_coefficient_l1_in [8:0] (.f_i({{7{erased_i[0]}}, erased_i[1:0]}),
      .y_o(coefficient_l1_in));
  wire [8:0] coefficient_l1_d;
  assign coefficient_l1_d[0] = (coefficient_l1_in[0] & ~erased_i[1] & (erased_i[2] ^ erased_i[3])) |
      (~coefficient_l1_in[0] & ((erased_i[1] & (erased_i[2] ^ erased_i[3])) |
      (~erased_i[1] & erased_i[2] & erased_i[3])));
  assign coefficient_l1_d[1] = (coefficient_l1_in[1] & erased_i[2]) | erased_i[4];
  assign coefficient_l1_d[2] = ((erased_i[2] & ~erased_i[1] & ~erased_i[3]) |
      (~erased_i[2] & ((erased_i[3] & ~erased_i[1]) | (~erased_i[3] & coefficient_l1_in[2])))) &
      ~erased_i[4];
  assign coefficient_l1_d[3] = (coefficient_l1_in[3] & ~erased_i[1] & ~erased_i[2] & erased_i[3]) |
      (~coefficient_l1_in[3] & (erased_i[1] ^ erased_i[3]) & erased_i[2]);
  assign coefficient_l1_d[4] = ((erased_i[2] & ~coefficient_l1_in[4] & ~erased_i[1]) |
      (~erased_i[2] & (~coefficient_l1_in[4] | ~erased_i[1]) & erased_i[3])) & ~erased_i[4];
  assign coefficient_l1_d[5] = (coefficient_l1_in[5] & (erased_i[1] ^ erased_i[3]) &
      (~erased_i[2] | erased_i[4])) | (~coefficient_l1_in[5] &
      ((erased_i[1] & ((erased_i[2] | erased_i[4]) ^ erased_i[3])) |
      (~erased_i[1] & (erased_i[2] | erased_i[3]) & erased_i[4])));
  assign coefficient_l1_d[6] = (coefficient_l1_in[6] & ~erased_i[1] & (erased_i[2] ^ erased_i[4]) &
      ~erased_i[3]) | (~coefficient_l1_in[6] & ((erased_i[1] & ~erased_i[2] & ~erased_i[3]) |
      (~erased_i[1] & (erased_i[2] ^ erased_i[3]))) & erased_i[4]);
  assign coefficient_l1_d[7] = (coefficient_l1_in[7] &
      ((erased_i[2] & ~erased_i[1] & ~erased_i[3]) | (~erased_i[2] &
      (erased_i[1] ^ (erased_i[3] & erased_i[4]))))) |
      (~coefficient_l1_in[7] & ((erased_i[1] & (erased_i[2] | erased_i[3]) & ~erased_i[4]) |
      (~erased_i[1] & ((erased_i[2] & (erased_i[3] ^ erased_i[4])) |
      (~erased_i[2] & erased_i[3] & erased_i[4])))));
  assign coefficient_l1_d[8] = (coefficient_l1_in[8] & ~erased_i[1] & (erased_i[2] ^ erased_i[3]) &
      ~erased_i[4]) | (~coefficient_l1_in[8] & ((erased_i[1] &
      ((erased_i[2] & ~erased_i[3] & ~erased_i[4]) | (~erased_i[2] &
      (erased_i[3] ^ erased_i[4])))) | (~erased_i[1] &
      ((erased_i[2] & (erased_i[3] ^ erased_i[4])) | (~erased_i[2] & erased_i[3] & erased_i[4])))));
  wire [8:0] coefficient_l1;
  rs_4_2_lut u_coefficient_l1 [8:0] (.f_i({coefficient_l1_d}), .y_o(coefficient_l1));
  wire [8:0] coefficient_l2_in;
  rs_4_2_lut u_coefficient_l2_in [8:0] (.f_i({erased_i[0], erased_i[1], {2{erased_i[0]}},
      erased_i[2], {4{erased_i[0]}}}), .y_o(coefficient_l2_in));
  wire [20:0] coefficient_l2_d;
  assign coefficient_l2_d[0] = (erased_i[0] & ~erased_i[1] & ~erased_i[2] & ~erased_i[3] &
      erased_i[4] & coefficient_l1[6]) | (~erased_i[0] &
      ((erased_i[1] & ~erased_i[2] & ~erased_i[3] & (~erased_i[4] ^ coefficient_l1[6])) |
      (~erased_i[1] & ((erased_i[2] & ~erased_i[3] & erased_i[4] & coefficient_l1[6]) |
      (~erased_i[2] & ((erased_i[3] & (~erased_i[4] ^ coefficient_l1[6])) |
      (~erased_i[3] & erased_i[4] & ~coefficient_l1[6])))))));
  assign coefficient_l2_d[1] = coefficient_l2_in[0] | (erased_i[1] & ~erased_i[3]) | erased_i[4];
  assign coefficient_l2_d[2] = (~erased_i[1] | ~erased_i[3]) & erased_i[2] & coefficient_l1[0];
  assign coefficient_l2_d[3] = ((erased_i[1] & ~erased_i[2] & erased_i[3]) |
      (~erased_i[1] & erased_i[2])) & coefficient_l1[0];
  assign coefficient_l2_d[4] = (coefficient_l2_in[1] & erased_i[1] & ~erased_i[2] & ~erased_i[3]) |
      (~coefficient_l2_in[1] & ~erased_i[1] & erased_i[2] & erased_i[3]);
  assign coefficient_l2_d[5] = ~coefficient_l2_in[2] &
      ((erased_i[2] & ~erased_i[1] & ~erased_i[3]) | (~erased_i[2] & erased_i[3])) & ~erased_i[4];
  assign coefficient_l2_d[6] = ((erased_i[1] & ~erased_i[0] & ~coefficient_l1[2] &
      (~coefficient_l1[3] ^ coefficient_l1[7])) | (~erased_i[1] & coefficient_l1[2] &
      ~coefficient_l1[3] & ~coefficient_l1[7])) & ~erased_i[4];
  assign coefficient_l2_d[7] = (erased_i[0] & ~erased_i[1] & (~erased_i[2] ^ coefficient_l1[8]) &
      ~erased_i[3] & ~coefficient_l1[1]) | (~erased_i[0] &
      ((erased_i[1] & ((erased_i[2] & ~erased_i[3] & coefficient_l1[1] & coefficient_l1[8]) |
      (~erased_i[2] & (~erased_i[3] ^ coefficient_l1[8]) & ~coefficient_l1[1]))) |
      (~erased_i[1] & erased_i[2] & erased_i[3] & ~coefficient_l1[1] & coefficient_l1[8])));
  assign coefficient_l2_d[8] = (erased_i[3] & ~erased_i[1] & coefficient_l1[2] &
      ~coefficient_l1[7]) | (~erased_i[3] & ((erased_i[0] & erased_i[1] & coefficient_l1[2] &
      coefficient_l1[7]) | (~erased_i[0] & ((erased_i[1] & ~coefficient_l1[2] & coefficient_l1[7]) |
      (~erased_i[1] & coefficient_l1[2] & ~coefficient_l1[7])))));
  assign coefficient_l2_d[9] = ((erased_i[1] & ~erased_i[0] & ~coefficient_l1[2] &
      coefficient_l1[5]) | (~erased_i[1] & ((erased_i[0] & (~erased_i[2] | ~coefficient_l1[5]) &
      coefficient_l1[2]) | (~erased_i[0] & (erased_i[2] | coefficient_l1[2]) &
      ~coefficient_l1[5])))) & ~erased_i[4];
  assign coefficient_l2_d[10] = ((erased_i[1] & ~erased_i[2] & ~erased_i[3]) |
      (~erased_i[1] & ~coefficient_l2_in[3] & erased_i[3])) & ~erased_i[4];
  assign coefficient_l2_d[11] = (erased_i[0] ^ coefficient_l1[4]) & ~erased_i[1] & ~erased_i[3] &
      ~erased_i[4] & ~coefficient_l1[0];
  assign coefficient_l2_d[12] = (coefficient_l2_in[4] ^ erased_i[3]) & erased_i[4];
  assign coefficient_l2_d[13] = (erased_i[0] & ~erased_i[1] &
      ((erased_i[2] & ~erased_i[4] & coefficient_l1[8]) |
      (~erased_i[2] & erased_i[4] & ~coefficient_l1[8])) & ~erased_i[3]) |
      (~erased_i[0] & ((erased_i[1] & ((erased_i[2] & ~erased_i[3] & ~erased_i[4]) |
      (~erased_i[2] & (erased_i[3] ^ erased_i[4])))) |
      (~erased_i[1] & erased_i[2] & erased_i[3] & ~erased_i[4])) & coefficient_l1[8]);
  assign coefficient_l2_d[14] = (coefficient_l2_in[5] & ~erased_i[1] & ~erased_i[2] & erased_i[3] &
      ~erased_i[4]) | (~coefficient_l2_in[5] & ((erased_i[1] & ~erased_i[2] & erased_i[3] &
      ~erased_i[4]) | (~erased_i[1] & ((erased_i[2] & (erased_i[3] ^ erased_i[4])) |
      (~erased_i[2] & erased_i[3] & erased_i[4])))));
  assign coefficient_l2_d[15] = ((erased_i[4] & ~erased_i[1] & ~coefficient_l1[0]) |
      (~erased_i[4] & ((erased_i[1] & (~erased_i[3] ^ coefficient_l1[0])) |
      (~erased_i[1] & ~erased_i[3] & coefficient_l1[0])))) & coefficient_l1[7];
  assign coefficient_l2_d[16] = (coefficient_l2_in[6] & (erased_i[1] ^ erased_i[4]) & ~erased_i[2] &
      ~erased_i[3]) | (~coefficient_l2_in[6] & ~erased_i[1] & erased_i[2] &
      (erased_i[3] ^ erased_i[4]));
  assign coefficient_l2_d[17] = (coefficient_l2_in[7] ^ erased_i[3]) & erased_i[4];
  assign coefficient_l2_d[18] = (erased_i[0] & ((erased_i[1] & ~coefficient_l1[0] &
      ~coefficient_l1[8]) | (~erased_i[1] & ((erased_i[2] & ~coefficient_l1[8]) |
      (~erased_i[2] & coefficient_l1[0]))))) | (~erased_i[0] &
      ((coefficient_l1[0] & (erased_i[1] | erased_i[2])) |
      (~coefficient_l1[0] & ((erased_i[2] & erased_i[1] & ~coefficient_l1[8]) |
      (~erased_i[2] & coefficient_l1[8])))));
  assign coefficient_l2_d[19] = (coefficient_l2_in[8] & ~erased_i[2] & erased_i[3] & ~erased_i[4]) |
      (~coefficient_l2_in[8] & ((erased_i[2] & (erased_i[3] ^ erased_i[4])) |
      (~erased_i[2] & erased_i[3] & erased_i[4])));
  assign coefficient_l2_d[20] = (erased_i[0] & ((erased_i[1] & ~erased_i[2] & ~erased_i[3] &
      ~coefficient_l1[1] & ~coefficient_l1[8]) | (~erased_i[1] &
      ((erased_i[2] & ~erased_i[3] & ~coefficient_l1[1] & coefficient_l1[8]) |
      (~erased_i[2] & ((erased_i[3] & ~coefficient_l1[1] & coefficient_l1[8]) |
      (~erased_i[3] & coefficient_l1[1] & ~coefficient_l1[8]))))))) |
      (~erased_i[0] & ((erased_i[1] & ~erased_i[2] & (erased_i[3] ^ coefficient_l1[1])) |
      (~erased_i[1] & ((erased_i[2] & (erased_i[3] ^ coefficient_l1[1])) |
      (~erased_i[2] & erased_i[3] & coefficient_l1[1])))) & coefficient_l1[8]);
  wire [20:0] coefficient_l2;
  rs_4_2_lut u_coefficient_l2 [20:0] (.f_i({coefficient_l2_d}), .y_o(coefficient_l2));

  // The erased symbols: the coefficients times the syndrome.
  wire [7:0] slot_l1_in;
  rs_4_2_lut u_slot_l1_in [7:0] (.f_i({{4{erased_i[0]}}, code_i[20], code_i[28], {2{erased_i[0]}}}),
      .y_o(slot_l1_in));
  wire [51:0] slot_l1_d;
  assign slot_l1_d[0] = (code_i[8] ^ code_i[9] ^ code_i[11] ^ code_i[13] ^ code_i[15]) &
      ~erased_i[1];
  assign slot_l1_d[1] = code_i[24] ^ code_i[27] ^ code_i[28] ^ code_i[29] ^ code_i[30] ^ code_i[31];
  assign slot_l1_d[2] = (code_i[0] & ~erased_i[0]) ^ (code_i[38] & ~erased_i[4]);
  assign slot_l1_d[3] = ((code_i[5] ^ code_i[7]) & ~erased_i[0]) ^
      ((code_i[9] ^ code_i[13]) & ~erased_i[1]);
  assign slot_l1_d[4] = ((code_i[0] ^ code_i[1] ^ code_i[4]) & ~erased_i[0]) ^
      (code_i[34] & ~erased_i[4]);
  assign slot_l1_d[5] = (code_i[8] ^ code_i[9] ^ code_i[10] ^ code_i[12] ^ code_i[14]) &
      ~erased_i[1];
  assign slot_l1_d[6] = ((code_i[8] ^ code_i[9] ^ code_i[11]) & ~erased_i[1]) ^
      (code_i[41] & ~erased_i[5]);
  assign slot_l1_d[7] = code_i[16] ^ code_i[19] ^ code_i[20] ^ code_i[21] ^ code_i[22] ^ code_i[23];
  assign slot_l1_d[8] = (code_i[16] ^ code_i[18] ^ code_i[19] ^ code_i[21] ^ code_i[23]) &
      ~erased_i[2];
  assign slot_l1_d[9] = (~slot_l1_in[0] | ~erased_i[2]) &
      ((erased_i[1] & ~erased_i[3]) | (~erased_i[1] & (erased_i[3] | erased_i[4])));
  assign slot_l1_d[10] = (code_i[24] ^ code_i[26] ^ code_i[27] ^ code_i[29] ^ code_i[31]) &
      ~erased_i[3];
  assign slot_l1_d[11] = (code_i[24] ^ code_i[25] ^ code_i[27] ^ code_i[28] ^ code_i[30]) &
      ~erased_i[3];
  assign slot_l1_d[12] = (slot_l1_in[1] & ((erased_i[3] & ~erased_i[1] & erased_i[4]) |
      (~erased_i[3] & (erased_i[1] ^ (erased_i[2] & ~erased_i[4]))))) |
      (~slot_l1_in[1] & ((erased_i[1] & ((erased_i[2] & ~erased_i[3]) |
      (~erased_i[2] & erased_i[3] & ~erased_i[4]))) | (~erased_i[1] & (erased_i[2] | erased_i[3]) &
      erased_i[4])));
  assign slot_l1_d[13] = (code_i[16] ^ code_i[17] ^ code_i[19] ^ code_i[20] ^ code_i[22]) &
      ~erased_i[2];
  assign slot_l1_d[14] = (code_i[25] ^ code_i[27] ^ code_i[28] ^ code_i[30] ^ code_i[31]) &
      ~erased_i[3];
  assign slot_l1_d[15] = (code_i[17] ^ code_i[18] ^ code_i[19]) & ~erased_i[2];
  assign slot_l1_d[16] = (code_i[14] & ~erased_i[1]) ^ (code_i[44] & ~erased_i[5]);
  assign slot_l1_d[17] = ((code_i[0] ^ code_i[1] ^ code_i[3]) & ~erased_i[0]) ^
      (code_i[33] & ~erased_i[4]);
  assign slot_l1_d[18] = code_i[16] ^ code_i[17] ^ code_i[19] ^ code_i[20] ^ code_i[21] ^
      code_i[23];
  assign slot_l1_d[19] = (code_i[0] ^ code_i[1] ^ code_i[3] ^ code_i[5] ^ code_i[7]) & ~erased_i[0];
  assign slot_l1_d[20] = (code_i[1] ^ code_i[3] ^ code_i[5] ^ code_i[6] ^ code_i[7]) & ~erased_i[0];
  assign slot_l1_d[21] = code_i[24] ^ code_i[25] ^ code_i[26] ^ code_i[27] ^ code_i[28] ^
      code_i[29];
  assign slot_l1_d[22] = (slot_l1_in[2] ^ code_i[29] ^ code_i[31]) & ~erased_i[3];
  assign slot_l1_d[23] = ((code_i[8] ^ code_i[10]) & ~erased_i[1]) ^ (code_i[40] & ~erased_i[5]);
  assign slot_l1_d[24] = (code_i[0] ^ code_i[2] ^ code_i[4] ^ code_i[6] ^ code_i[7]) & ~erased_i[0];
  assign slot_l1_d[25] = code_i[16] ^ code_i[17] ^ code_i[18] ^ code_i[19] ^ code_i[20] ^
      code_i[21];
  assign slot_l1_d[26] = (code_i[24] ^ code_i[26] ^ code_i[28] ^ code_i[29] ^ code_i[31]) &
      ~erased_i[3];
  assign slot_l1_d[27] = ((code_i[1] ^ code_i[5]) & ~erased_i[0]) ^
      ((code_i[13] ^ code_i[15]) & ~erased_i[1]);
  assign slot_l1_d[29:28] = ({2{code_i[17]}} ^ code_i[19:18] ^ {2{code_i[20]}} ^ code_i[22:21] ^
      {2{code_i[23]}}) & ~{2{erased_i[2]}};
  assign slot_l1_d[30] = code_i[26] ^ code_i[27] ^ code_i[28] ^ code_i[29] ^ code_i[30] ^
      code_i[31];
  assign slot_l1_d[31] = (code_i[16] ^ code_i[18] ^ code_i[20] ^ code_i[21] ^ code_i[23]) &
      ~erased_i[2];
  assign slot_l1_d[32] = (slot_l1_in[3] ^ code_i[21] ^ code_i[23]) & ~erased_i[2];
  assign slot_l1_d[33] = ((code_i[0] ^ code_i[2]) & ~erased_i[0]) ^ (code_i[32] & ~erased_i[4]);
  assign slot_l1_d[34] = code_i[24] ^ code_i[25] ^ code_i[27] ^ code_i[28] ^ code_i[29] ^
      code_i[31];
  assign slot_l1_d[35] = code_i[18] ^ code_i[19] ^ code_i[20] ^ code_i[21] ^ code_i[22] ^
      code_i[23];
  assign slot_l1_d[36] = (code_i[9] ^ code_i[11] ^ code_i[13] ^ code_i[14] ^ code_i[15]) &
      ~erased_i[1];
  assign slot_l1_d[37] = (code_i[25] ^ code_i[26] ^ code_i[27]) & ~erased_i[3];
  assign slot_l1_d[38] = (code_i[6] & ~erased_i[0]) ^ (code_i[36] & ~erased_i[4]);
  assign slot_l1_d[39] = (code_i[24] ^ code_i[26] ^ code_i[27] ^ code_i[29] ^ code_i[30]) &
      ~erased_i[3];
  assign slot_l1_d[40] = ((code_i[8] ^ code_i[9] ^ code_i[12]) & ~erased_i[1]) ^
      (code_i[42] & ~erased_i[5]);
  assign slot_l1_d[41] = (code_i[25] ^ code_i[26] ^ code_i[28] ^ code_i[29] ^ code_i[31]) &
      ~erased_i[3];
  assign slot_l1_d[42] = (code_i[0] ^ code_i[1] ^ code_i[2] ^ code_i[4] ^ code_i[6]) & ~erased_i[0];
  assign slot_l1_d[43] = (code_i[8] ^ code_i[10] ^ code_i[12] ^ code_i[14] ^ code_i[15]) &
      ~erased_i[1];
  assign slot_l1_d[44] = (code_i[8] & ~erased_i[1]) ^ (code_i[46] & ~erased_i[5]);
  assign slot_l1_d[45] = (code_i[16] ^ code_i[18] ^ code_i[19] ^ code_i[21] ^ code_i[22]) &
      ~erased_i[2];
  assign slot_l1_d[46] = (code_i[16] ^ code_i[21] ^ code_i[22] ^ code_i[23]) & ~erased_i[2];
  assign slot_l1_d[47] = (code_i[24] ^ code_i[29] ^ code_i[30] ^ code_i[31]) & ~erased_i[3];
  assign slot_l1_d[48] = (slot_l1_in[4] & ((erased_i[2] & ~erased_i[3] & erased_i[4]) |
      (~erased_i[2] & ((~erased_i[1] & (erased_i[3] | erased_i[4])) |
      (erased_i[3] & erased_i[4]))))) | (~slot_l1_in[4] &
      ((erased_i[2] & erased_i[1] & ~erased_i[3]) | (~erased_i[2] & (erased_i[1] | erased_i[3]) &
      erased_i[4])));
  assign slot_l1_d[49] = (slot_l1_in[5] & ((erased_i[1] & (erased_i[2] | erased_i[3])) |
      (~erased_i[1] & (~erased_i[2] ^ erased_i[3])))) |
      (~slot_l1_in[5] & ((erased_i[1] & (~erased_i[2] ^ (erased_i[3] & erased_i[4]))) |
      (~erased_i[1] & erased_i[4])));
  assign slot_l1_d[50] = ~slot_l1_in[6] & ((erased_i[1] & (erased_i[2] ^ erased_i[3])) |
      (~erased_i[1] & erased_i[2] & erased_i[3]));
  assign slot_l1_d[51] = (slot_l1_in[7] & ((erased_i[4] & ~erased_i[2] & ~erased_i[3]) |
      (~erased_i[4] & ~erased_i[1] & (erased_i[2] ^ erased_i[3])))) |
      (~slot_l1_in[7] & ((erased_i[2] & ~erased_i[1] & erased_i[4]) |
      (~erased_i[2] & ((erased_i[1] & (erased_i[3] ^ erased_i[4])) |
      (~erased_i[1] & erased_i[3] & erased_i[4])))));
  wire [51:0] slot_l1;
  rs_4_2_lut u_slot_l1 [51:0] (.f_i({slot_l1_d}), .y_o(slot_l1));
  wire [1:0] slot_l2_in;
  rs_4_2_lut u_slot_l2_in [1:0] (.f_i({2{erased_i[0]}}), .y_o(slot_l2_in));
  wire [26:0] slot_l2_d;
  assign slot_l2_d[0] = (code_i[15] & ~erased_i[1]) ^ (code_i[45] & ~erased_i[5]) ^ slot_l1[13] ^
      slot_l1[24];
  assign slot_l2_d[1] = ((erased_i[0] & (erased_i[1] ^ erased_i[2]) & ~erased_i[3] & slot_l1[12]) |
      (~erased_i[0] & (~erased_i[1] ^ slot_l1[12]) & (erased_i[2] ^ erased_i[3]))) &
      ~coefficient_l2[17];
  assign slot_l2_d[2] = (~erased_i[2] & slot_l1[35]) ^ slot_l1[0] ^ slot_l1[14] ^ slot_l1[33];
  assign slot_l2_d[3] = ((slot_l2_in[0] & ~erased_i[2] & ~erased_i[4] & ~coefficient_l1[8]) |
      (~slot_l2_in[0] & (~erased_i[2] ^ erased_i[4]) & coefficient_l1[8])) & coefficient_l1[5];
  assign slot_l2_d[4] = (~erased_i[2] & slot_l1[25]) ^ slot_l1[10] ^ slot_l1[36] ^ slot_l1[38];
  assign slot_l2_d[5] = (code_i[16] ^ code_i[17] ^ code_i[18] ^ slot_l1[7]) & ~erased_i[2];
  assign slot_l2_d[6] = ((erased_i[0] & ~erased_i[1] & coefficient_l1[2]) |
      (~erased_i[0] & ((erased_i[1] & ~erased_i[2] & ~coefficient_l1[2]) |
      (~erased_i[1] & erased_i[2] & coefficient_l1[2])))) & ~erased_i[3] & ~erased_i[4];
  assign slot_l2_d[7] = (~erased_i[2] & slot_l1[7]) ^ slot_l1[5] ^ slot_l1[17] ^ slot_l1[26];
  assign slot_l2_d[8] = ((code_i[8] ^ code_i[10] ^ code_i[12] ^ code_i[14]) & ~erased_i[1]) ^
      slot_l1[39];
  assign slot_l2_d[9] = ((code_i[1] ^ code_i[3] ^ code_i[5] ^ code_i[7]) & ~erased_i[0]) ^
      slot_l1[28];
  assign slot_l2_d[10] = ((code_i[8] ^ code_i[10]) & ~erased_i[1]) ^ slot_l1[4] ^ slot_l1[15] ^
      slot_l1[22];
  assign slot_l2_d[11] = (code_i[24] ^ code_i[25] ^ code_i[26] ^ slot_l1[1]) & ~erased_i[3];
  assign slot_l2_d[12] = ((code_i[0] ^ code_i[2]) & ~erased_i[0]) ^ slot_l1[32] ^ slot_l1[37] ^
      slot_l1[40];
  assign slot_l2_d[13] = ((code_i[0] ^ code_i[2] ^ code_i[4] ^ code_i[6]) & ~erased_i[0]) ^
      slot_l1[45];
  assign slot_l2_d[14] = (~erased_i[3] & slot_l1[21]) ^ slot_l1[8] ^ slot_l1[16] ^ slot_l1[20];
  assign slot_l2_d[15] = ((code_i[9] ^ code_i[11] ^ code_i[13] ^ code_i[15]) & ~erased_i[1]) ^
      slot_l1[41];
  assign slot_l2_d[16] = ((coefficient_l2[5] & ~erased_i[0] & ~erased_i[2]) |
      (~coefficient_l2[5] & (erased_i[0] ^ erased_i[2]) & ~erased_i[1])) & ~erased_i[4];
  assign slot_l2_d[17] = (~erased_i[3] & slot_l1[30]) ^ slot_l1[19] ^ slot_l1[23] ^ slot_l1[29];
  assign slot_l2_d[18] = (~erased_i[3] & slot_l1[1]) ^ slot_l1[6] ^ slot_l1[31] ^ slot_l1[42];
  assign slot_l2_d[19] = (~erased_i[0] | ~coefficient_l1[1]) & erased_i[2] & ~erased_i[3] &
      ~erased_i[4];
  assign slot_l2_d[20] = (code_i[43] & ~erased_i[5]) ^ (~erased_i[2] & slot_l1[18]) ^ slot_l1[3] ^
      slot_l1[47];
  assign slot_l2_d[21] = (code_i[35] & ~erased_i[4]) ^ (~erased_i[3] & slot_l1[34]) ^ slot_l1[27] ^
      slot_l1[46];
  assign slot_l2_d[22] = (code_i[7] & ~erased_i[0]) ^ (code_i[37] & ~erased_i[4]) ^ slot_l1[11] ^
      slot_l1[43];
  assign slot_l2_d[23] = ((slot_l2_in[1] & (erased_i[1] ^ erased_i[2]) & ~erased_i[3]) |
      (~slot_l2_in[1] & erased_i[1] & ~erased_i[2] & erased_i[3])) ^ coefficient_l1[1];
  assign slot_l2_d[24] = (erased_i[0] & ((erased_i[4] & ~coefficient_l2[4]) |
      (~erased_i[4] & erased_i[1] & (erased_i[2] ^ coefficient_l2[4]))) & ~coefficient_l2[19]) |
      (~erased_i[0] & ((erased_i[2] & ((erased_i[1] & ~coefficient_l2[4]) |
      (~erased_i[1] & (erased_i[4] ^ coefficient_l2[4]) & coefficient_l2[19]))) |
      (~erased_i[2] & erased_i[4] & ~coefficient_l2[4])));
  assign slot_l2_d[25] = (erased_i[0] & ((erased_i[1] &
      ((erased_i[2] & ((slot_l1[12] & ~erased_i[3] & slot_l1[48]) |
      (~slot_l1[12] & ~slot_l1[48]))) | (~erased_i[2] & erased_i[3] & ~slot_l1[12]))) |
      (~erased_i[1] & ((erased_i[2] & (erased_i[3] | slot_l1[12]) & ~slot_l1[48]) |
      (~erased_i[2] & erased_i[3] & slot_l1[48]))))) |
      (~erased_i[0] & ((erased_i[1] & ((erased_i[2] & ((erased_i[3] & ~slot_l1[12] & ~slot_l1[48]) |
      (~erased_i[3] & slot_l1[12] & slot_l1[48]))) | (~erased_i[2] & ~erased_i[3] & ~slot_l1[12] &
      slot_l1[48]))) | (~erased_i[1] & ~erased_i[2] & erased_i[3] & slot_l1[12] & slot_l1[48])));
  assign slot_l2_d[26] = (coefficient_l1[8] & ((erased_i[3] &
      ((erased_i[2] & ~erased_i[0] & ~coefficient_l1[5]) | (~erased_i[2] & coefficient_l1[5])) &
      ~erased_i[4]) | (~erased_i[3] & ~erased_i[0] & erased_i[4] & coefficient_l1[5]))) |
      (~coefficient_l1[8] & (erased_i[0] | erased_i[2]) & erased_i[4] & coefficient_l1[5]);
  wire [26:0] slot_l2;
  rs_4_2_lut u_slot_l2 [26:0] (.f_i({slot_l2_d}), .y_o(slot_l2));
  wire slot_l3_in;
  rs_4_2_lut u_slot_l3_in (.f_i(erased_i[0]), .y_o(slot_l3_in));
  wire [62:0] slot_l3_d;
  assign slot_l3_d[0] = ((slot_l3_in & erased_i[1] & ~erased_i[2] & ~erased_i[3]) |
      (~slot_l3_in & ~erased_i[1] & erased_i[2] & erased_i[3])) & slot_l2[2];
  assign slot_l3_d[1] = ((code_i[25] ^ code_i[26] ^ code_i[31] ^ slot_l1[1]) & ~erased_i[3]) ^
      slot_l2[0];
  assign slot_l3_d[2] = ((erased_i[1] & ~erased_i[2] & ~erased_i[3]) |
      (~erased_i[1] & ~erased_i[0] & erased_i[3])) & ~erased_i[4] & slot_l2[2];
  assign slot_l3_d[3] = ((coefficient_l2[4] ^ coefficient_l2[19]) & slot_l2[12]) ^
      ((coefficient_l2[7] ^ coefficient_l2[11]) & slot_l2[7]);
  assign slot_l3_d[4] = (code_i[1] & ~erased_i[0]) ^ (code_i[39] & ~erased_i[4]) ^ slot_l2[5] ^
      slot_l2[8];
  assign slot_l3_d[5] = (coefficient_l2[17] & slot_l2[17]) ^ (slot_l2[4] & coefficient_l2[2]) ^
      (coefficient_l2[16] & slot_l2[18]);
  assign slot_l3_d[6] = (coefficient_l2[4] & slot_l2[21]) ^ (slot_l2[2] & ~coefficient_l2[1]) ^
      (slot_l2[7] & coefficient_l2[0]);
  assign slot_l3_d[7] = (code_i[9] & ~erased_i[1]) ^ (code_i[47] & ~erased_i[5]) ^ slot_l2[11] ^
      slot_l2[13];
  assign slot_l3_d[8] = (erased_i[0] & ((coefficient_l2[8] & (erased_i[1] ^ coefficient_l2[9]) &
      ~erased_i[2]) | (~coefficient_l2[8] & ~erased_i[1] & coefficient_l2[9]))) |
      (~erased_i[0] & ((erased_i[1] & ~erased_i[2] & ~coefficient_l2[8]) |
      (~erased_i[1] & coefficient_l2[8])) & coefficient_l2[9]);
  assign slot_l3_d[9] = (slot_l2[2] & coefficient_l2[9]) ^ (coefficient_l2[8] & slot_l2[7]) ^
      (slot_l2[10] & slot_l2[16]);
  assign slot_l3_d[10] = (coefficient_l1[0] & slot_l2[21]) ^ (~coefficient_l1[1] & slot_l2[2]) ^
      (slot_l2[7] & ~coefficient_l2[1]);
  assign slot_l3_d[11] = ((coefficient_l2[17] ^ coefficient_l1[6]) & slot_l2[18]) ^
      ((coefficient_l2[12] ^ coefficient_l2[16]) & slot_l2[12]);
  assign slot_l3_d[12] = (coefficient_l1[0] & slot_l2[14]) ^ (coefficient_l2[4] & slot_l2[20]) ^
      (~coefficient_l2[18] & slot_l2[18]);
  assign slot_l3_d[13] = ((erased_i[0] & ((erased_i[1] & ~erased_i[3] & erased_i[4]) |
      (~erased_i[1] & ((erased_i[2] & ~erased_i[3]) ^ erased_i[4])))) |
      (~erased_i[0] & ((erased_i[2] & (erased_i[1] ^ erased_i[3])) |
      (~erased_i[2] & (erased_i[1] ^ erased_i[4]) & erased_i[3])))) & slot_l2[18];
  assign slot_l3_d[14] = ((erased_i[0] & ((~erased_i[1] &
      (~erased_i[2] | (~erased_i[3] & erased_i[4]))) | (~erased_i[2] & ~erased_i[3]))) |
      (~erased_i[0] & ((erased_i[2] & ~erased_i[3]) | (~erased_i[2] &
      ((~erased_i[1] ^ erased_i[3]) | ~erased_i[4]))))) & slot_l2[20];
  assign slot_l3_d[15] = (coefficient_l1[0] & slot_l2[2]) ^ (slot_l2[7] & coefficient_l2[3]) ^
      (slot_l2[10] & coefficient_l2[2]);
  assign slot_l3_d[16] = (coefficient_l1[0] & slot_l2[4]) ^ (coefficient_l1[6] & slot_l2[17]) ^
      (coefficient_l2[12] & slot_l2[18]);
  assign slot_l3_d[17] = (coefficient_l1[0] & slot_l2[12]) ^ (coefficient_l1[3] & slot_l2[20]) ^
      (coefficient_l2[2] & slot_l2[14]);
  assign slot_l3_d[18] = (slot_l2[12] & (((slot_l2[14] & ~coefficient_l1[3]) |
      (~slot_l2[14] & ~coefficient_l2[4])) ^ coefficient_l2[18])) |
      (~slot_l2[12] & (coefficient_l1[3] ^ coefficient_l2[4]) & slot_l2[14]);
  assign slot_l3_d[19] = ((coefficient_l2[10] ^ coefficient_l2[5]) & slot_l2[10]) ^
      ((coefficient_l2[11] ^ coefficient_l2[6]) & slot_l2[7]);
  assign slot_l3_d[20] = (erased_i[0] & ((erased_i[2] & ~coefficient_l1[3] & coefficient_l2[3]) |
      (~erased_i[2] & coefficient_l1[3] & ~coefficient_l2[3]))) |
      (~erased_i[0] & erased_i[2] & coefficient_l1[3] & coefficient_l2[3]);
  assign slot_l3_d[21] = (erased_i[1] & ((erased_i[0] & ~erased_i[3] & coefficient_l2[15] &
      ~coefficient_l2[13]) | (~erased_i[0] & (~erased_i[3] ^ coefficient_l2[15]) &
      coefficient_l2[13]))) | (~erased_i[1] & ~erased_i[0] & coefficient_l2[15] &
      ~coefficient_l2[13]);
  assign slot_l3_d[22] = (coefficient_l2[4] & slot_l2[18]) ^ (coefficient_l2[8] & slot_l2[21]) ^
      (slot_l2[4] & slot_l2[16]);
  assign slot_l3_d[23] = (coefficient_l2[8] & slot_l2[4]) ^ (~coefficient_l2[18] & slot_l2[17]) ^
      (coefficient_l2[9] & slot_l2[21]);
  assign slot_l3_d[24] = (slot_l2[1] & slot_l2[10]) ^ (slot_l2[2] & coefficient_l2[8]) ^
      (slot_l2[7] & slot_l2[16]);
  assign slot_l3_d[25] = (slot_l2[2] & coefficient_l2[6]) ^ (coefficient_l2[5] & slot_l2[7]) ^
      (coefficient_l2[11] & slot_l2[10]);
  assign slot_l3_d[26] = (coefficient_l1[4] & slot_l2[2]) ^
      ((coefficient_l2[10] ^ coefficient_l2[11] ^ coefficient_l2[6]) & slot_l2[10]);
  assign slot_l3_d[27] = (slot_l2[4] & (((slot_l2[10] & coefficient_l2[0]) |
      (~slot_l2[10] & coefficient_l2[4])) ^ coefficient_l2[3])) |
      (~slot_l2[4] & (coefficient_l2[4] ^ coefficient_l2[0]) & slot_l2[10]);
  assign slot_l3_d[28] = ((coefficient_l1[0] ^ coefficient_l2[4] ^ coefficient_l2[0]) &
      slot_l2[21]) ^ (slot_l2[2] & coefficient_l2[2]);
  assign slot_l3_d[29] = (coefficient_l1[0] & slot_l2[18]) ^ (coefficient_l2[4] & slot_l2[17]) ^
      (slot_l2[1] & slot_l2[4]);
  assign slot_l3_d[30] = ((coefficient_l1[8] ^ coefficient_l2[12] ^ coefficient_l2[16]) &
      slot_l2[20]) ^ (slot_l2[17] & coefficient_l2[14]);
  assign slot_l3_d[31] = ((coefficient_l2[8] ^ coefficient_l2[11] ^ coefficient_l2[9]) &
      slot_l2[4]) ^ (coefficient_l2[20] & slot_l2[18]);
  assign slot_l3_d[32] = (coefficient_l2[17] & slot_l2[12]) ^ (coefficient_l1[8] & slot_l2[14]) ^
      (coefficient_l2[16] & slot_l2[20]);
  assign slot_l3_d[33] = ((code_i[25] ^ code_i[26] ^ slot_l1[1]) & ~erased_i[3]) ^ slot_l1[44] ^
      slot_l2[9];
  assign slot_l3_d[34] = ((coefficient_l1[0] ^ coefficient_l2[3]) & slot_l2[4]) ^
      ((~coefficient_l2[4] ^ coefficient_l2[1]) & slot_l2[10]);
  assign slot_l3_d[35] = (coefficient_l1[3] & slot_l2[18]) ^ (slot_l2[12] & coefficient_l2[2]) ^
      (slot_l2[20] & slot_l1[51]);
  assign slot_l3_d[36] = (~coefficient_l1[1] & slot_l2[7]) ^
      ((coefficient_l2[17] ^ coefficient_l1[6] ^ coefficient_l2[16]) & slot_l2[12]);
  assign slot_l3_d[37] = (slot_l2[2] & coefficient_l2[5]) ^ (coefficient_l2[10] & slot_l2[10]) ^
      (coefficient_l2[11] & slot_l2[7]);
  assign slot_l3_d[38] = ((code_i[17] ^ code_i[18] ^ code_i[23] ^ slot_l1[7]) & ~erased_i[2]) ^
      slot_l2[22];
  assign slot_l3_d[39] = ((coefficient_l2[17] ^ coefficient_l1[8]) & slot_l2[20]) ^
      ((coefficient_l2[16] ^ coefficient_l2[15]) & slot_l2[14]);
  assign slot_l3_d[40] = (slot_l2[2] & coefficient_l2[3]) ^ (slot_l2[7] & coefficient_l2[2]) ^
      (slot_l2[10] & ~slot_l2[24]);
  assign slot_l3_d[41] = ((code_i[17] ^ code_i[18] ^ slot_l1[7]) & ~erased_i[2]) ^ slot_l1[2] ^
      slot_l2[15];
  assign slot_l3_d[42] = ((coefficient_l2[8] ^ coefficient_l2[10]) & slot_l2[4]) ^
      ((coefficient_l2[11] ^ coefficient_l2[9]) & slot_l2[21]);
  assign slot_l3_d[43] = (coefficient_l1[0] & slot_l2[20]) ^ (slot_l2[2] & coefficient_l2[7]) ^
      (coefficient_l2[20] & slot_l2[17]);
  assign slot_l3_d[44] = (coefficient_l1[3] & slot_l2[12]) ^ (coefficient_l2[2] & slot_l2[20]) ^
      (slot_l2[14] & slot_l1[51]);
  assign slot_l3_d[45] = (coefficient_l1[0] & slot_l2[7]) ^ (slot_l2[10] & coefficient_l2[3]) ^
      (coefficient_l2[2] & slot_l2[21]);
  assign slot_l3_d[46] = (slot_l1[12] & slot_l2[20]) ^ (coefficient_l2[15] & slot_l2[18]) ^
      (slot_l2[12] & slot_l2[26]);
  assign slot_l3_d[47] = ((coefficient_l2[10] ^ coefficient_l2[5] ^ coefficient_l2[9]) &
      slot_l2[21]) ^ (coefficient_l2[2] & slot_l2[17]);
  assign slot_l3_d[48] = (coefficient_l2[17] & slot_l2[18]) ^ (coefficient_l2[12] & slot_l2[17]) ^
      (slot_l2[4] & coefficient_l2[3]);
  assign slot_l3_d[49] = (slot_l1[9] & slot_l2[4]) ^ (coefficient_l2[15] & slot_l2[17]) ^
      (~slot_l1[49] & slot_l2[21]);
  assign slot_l3_d[50] = (coefficient_l1[8] & slot_l2[12]) ^ (coefficient_l2[15] & slot_l2[20]) ^
      (slot_l2[14] & slot_l2[26]);
  assign slot_l3_d[51] = (coefficient_l1[0] & slot_l2[21]) ^ (coefficient_l2[4] & slot_l2[10]) ^
      (slot_l2[2] & coefficient_l2[0]);
  assign slot_l3_d[52] = (coefficient_l2[8] & slot_l2[10]) ^ (slot_l2[7] & coefficient_l2[9]) ^
      (slot_l2[16] & slot_l2[21]);
  assign slot_l3_d[53] = (slot_l1[12] & slot_l2[12]) ^ (coefficient_l1[5] & slot_l2[20]) ^
      (slot_l2[18] & slot_l2[26]);
  assign slot_l3_d[54] = (slot_l2[4] & coefficient_l2[9]) ^ (coefficient_l2[10] & slot_l2[21]) ^
      (coefficient_l2[19] & slot_l2[17]);
  assign slot_l3_d[55] = (coefficient_l1[0] & slot_l2[20]) ^ (coefficient_l1[3] & slot_l2[14]) ^
      (coefficient_l2[4] & slot_l2[12]);
  assign slot_l3_d[56] = (slot_l2[2] & coefficient_l2[11]) ^ (coefficient_l2[10] & slot_l2[7]) ^
      (slot_l2[10] & coefficient_l2[9]);
  assign slot_l3_d[57] = (coefficient_l1[0] & slot_l2[10]) ^ (coefficient_l2[4] & slot_l2[7]) ^
      (coefficient_l2[3] & slot_l2[21]);
  assign slot_l3_d[58] = (coefficient_l1[8] & slot_l2[20]) ^ (coefficient_l2[16] & slot_l2[12]) ^
      (coefficient_l2[15] & slot_l2[14]);
  assign slot_l3_d[59] = (coefficient_l1[7] & slot_l2[20]) ^ (slot_l2[12] & slot_l1[51]) ^
      (coefficient_l2[2] & slot_l2[18]);
  assign slot_l3_d[60] = (coefficient_l1[8] & slot_l2[18]) ^ (slot_l2[4] & ~slot_l2[24]) ^
      (coefficient_l2[16] & slot_l2[17]);
  assign slot_l3_d[61] = (coefficient_l1[8] & slot_l2[17]) ^ (slot_l2[4] & ~slot_l1[49]) ^
      (slot_l2[21] & ~slot_l2[24]);
  assign slot_l3_d[62] = (slot_l1[12] & slot_l2[14]) ^ (coefficient_l2[15] & slot_l2[12]) ^
      (slot_l2[20] & slot_l2[26]);
  wire [62:0] slot_l3;
  rs_4_2_lut u_slot_l3 [62:0] (.f_i({slot_l3_d}), .y_o(slot_l3));
  wire [1:0] slot_l4_in;
  rs_4_2_lut u_slot_l4_in [1:0] (.f_i({2{erased_i[0]}}), .y_o(slot_l4_in));
  wire [55:0] slot_l4_d;
  assign slot_l4_d[0] = ((coefficient_l2[19] ^ coefficient_l2[20] ^ coefficient_l2[2]) &
      slot_l3[7]) ^ (slot_l3[1] & slot_l1[50]);
  assign slot_l4_d[1] = (coefficient_l1[0] & slot_l2[17]) ^ (slot_l2[1] & slot_l2[21]) ^
      (slot_l2[4] & slot_l3[8]);
  assign slot_l4_d[2] = (coefficient_l1[5] & slot_l3[1]) ^ (slot_l1[48] & slot_l3[33]) ^
      (slot_l3[7] & slot_l3[21]);
  assign slot_l4_d[3] = (slot_l4_in[0] ^ erased_i[1]) & ~erased_i[2] & erased_i[3] & slot_l3[1];
  assign slot_l4_d[4] = ((coefficient_l1[6] ^ coefficient_l1[8] ^ coefficient_l2[15] ^
      coefficient_l2[13]) & slot_l3[7]) ^ slot_l3[34];
  assign slot_l4_d[5] = ((coefficient_l1[6] ^ coefficient_l1[8] ^ coefficient_l2[16] ^
      coefficient_l2[14]) & slot_l3[7]) ^ slot_l3[39];
  assign slot_l4_d[6] = ((erased_i[3] & ~erased_i[1] & erased_i[4]) |
      (~erased_i[3] & ((erased_i[0] & ((erased_i[1] & erased_i[4]) |
      (~erased_i[1] & erased_i[2] & ~erased_i[4]))) | (~erased_i[0] & erased_i[1] &
      erased_i[2])))) & slot_l3[1];
  assign slot_l4_d[7] = (slot_l3[1] & (coefficient_l1[8] ^
      ((slot_l3[33] & coefficient_l2[13]) | (~slot_l3[33] &
      (coefficient_l2[15] ^ coefficient_l2[14]))))) | (~slot_l3[1] &
      (coefficient_l2[15] ^ coefficient_l2[13] ^ coefficient_l2[14]) & slot_l3[33]);
  assign slot_l4_d[8] = ((coefficient_l2[17] ^ coefficient_l2[16] ^ coefficient_l2[15] ^
      coefficient_l2[13]) & slot_l3[33]) ^ slot_l3[11];
  assign slot_l4_d[9] = (slot_l1[9] & slot_l3[41]) ^ (~slot_l1[49] & slot_l3[38]) ^
      (slot_l3[4] & slot_l3[20]);
  assign slot_l4_d[10] = (slot_l2[1] & slot_l3[4]) ^ (coefficient_l2[8] & slot_l3[38]) ^
      (slot_l2[16] & slot_l3[41]);
  assign slot_l4_d[11] = (coefficient_l1[3] & slot_l2[17]) ^ (slot_l2[4] & slot_l2[6]) ^
      (slot_l2[21] & slot_l3[8]);
  assign slot_l4_d[12] = (erased_i[0] & ((erased_i[1] & ~erased_i[2] & ~erased_i[3] & slot_l3[1]) |
      (~erased_i[1] & ((erased_i[2] & ~erased_i[3] & (slot_l3[1] ^ slot_l2[14])) |
      (~erased_i[2] & erased_i[3] & slot_l3[1]))))) | (~erased_i[0] &
      ((erased_i[1] & ~erased_i[2] & slot_l2[14]) | (~erased_i[1] & erased_i[2] & slot_l3[1])) &
      erased_i[3]);
  assign slot_l4_d[13] = (~slot_l1[49] & slot_l3[4]) ^ (coefficient_l2[2] & slot_l3[38]) ^
      (~slot_l2[24] & slot_l3[41]);
  assign slot_l4_d[14] = ((coefficient_l1[1] ^ coefficient_l2[1] ^ coefficient_l2[2]) &
      slot_l3[4]) ^ (slot_l3[20] & slot_l3[38]);
  assign slot_l4_d[15] = ((~coefficient_l1[1] ^ coefficient_l2[3] ^ coefficient_l2[2]) &
      slot_l3[41]) ^ (slot_l1[48] & slot_l2[14]);
  assign slot_l4_d[16] = ((coefficient_l2[17] ^ coefficient_l2[16] ^ coefficient_l2[15] ^
      coefficient_l2[14]) & slot_l3[1]) ^ slot_l3[30];
  assign slot_l4_d[17] = (slot_l2[17] & coefficient_l2[13]) ^ (~slot_l2[23] & slot_l3[41]) ^
      slot_l3[10];
  assign slot_l4_d[18] = ((coefficient_l1[4] ^ coefficient_l2[8] ^ coefficient_l2[10] ^
      coefficient_l2[11]) & slot_l3[38]) ^ slot_l3[26];
  assign slot_l4_d[19] = (coefficient_l1[3] & slot_l3[1]) ^ (coefficient_l2[2] & slot_l3[33]) ^
      (slot_l3[7] & slot_l1[51]);
  assign slot_l4_d[20] = ((coefficient_l1[0] ^ coefficient_l1[3] ^ coefficient_l2[19] ^
      coefficient_l2[20]) & slot_l3[7]) ^ slot_l3[3];
  assign slot_l4_d[21] = ((~coefficient_l1[1] ^ coefficient_l2[3] ^ coefficient_l2[2]) &
      slot_l3[4]) ^ (coefficient_l1[5] & slot_l2[14]);
  assign slot_l4_d[22] = ((coefficient_l2[7] ^ coefficient_l2[8] ^ coefficient_l2[6] ^
      coefficient_l2[9]) & slot_l3[4]) ^ slot_l3[31];
  assign slot_l4_d[23] = (coefficient_l2[3] & slot_l3[38]) ^ (coefficient_l2[2] & slot_l3[41]) ^
      (slot_l3[4] & ~slot_l2[24]);
  assign slot_l4_d[24] = (coefficient_l1[7] & slot_l3[33]) ^ (slot_l3[1] & slot_l1[51]) ^
      (slot_l3[7] & ~slot_l2[25]);
  assign slot_l4_d[25] = ((coefficient_l1[4] ^ coefficient_l2[7] ^ coefficient_l2[8]) &
      slot_l3[4]) ^ (coefficient_l1[7] & slot_l2[14]);
  assign slot_l4_d[26] = ((coefficient_l1[0] ^ coefficient_l2[4] ^ coefficient_l2[19] ^
      coefficient_l2[2]) & slot_l3[7]) ^ slot_l3[18];
  assign slot_l4_d[27] = (slot_l4_in[1] ^ erased_i[1]) & ~erased_i[2] & erased_i[3] & slot_l3[38];
  assign slot_l4_d[28] = ((erased_i[0] & ((~erased_i[1] &
      ((erased_i[2] & ~erased_i[3] & ~erased_i[4]) | (~erased_i[2] & erased_i[4]))) |
      (~erased_i[2] & ~erased_i[3] & erased_i[4]))) | (~erased_i[0] &
      ((erased_i[1] & ((erased_i[2] | erased_i[4]) ^ erased_i[3])) |
      (~erased_i[1] & ((erased_i[2] & (erased_i[3] ^ erased_i[4])) |
      (~erased_i[2] & erased_i[3] & erased_i[4])))))) & slot_l3[33];
  assign slot_l4_d[29] = ((coefficient_l1[0] ^ coefficient_l1[1] ^ coefficient_l2[1] ^
      coefficient_l2[3]) & slot_l3[4]) ^ slot_l3[36];
  assign slot_l4_d[30] = (slot_l1[9] & slot_l3[4]) ^ (~slot_l1[49] & slot_l3[41]) ^
      (~slot_l2[24] & slot_l3[38]);
  assign slot_l4_d[31] = ((coefficient_l1[3] ^ coefficient_l2[20] ^ coefficient_l2[2]) &
      slot_l3[7]) ^ (slot_l2[6] & slot_l3[38]);
  assign slot_l4_d[32] = ((coefficient_l1[4] ^ coefficient_l2[7] ^ coefficient_l2[11] ^
      coefficient_l2[6]) & slot_l3[4]) ^ slot_l3[24];
  assign slot_l4_d[33] = (slot_l1[48] & slot_l3[1]) ^ (slot_l3[20] & slot_l3[41]) ^
      (slot_l3[21] & slot_l3[33]);
  assign slot_l4_d[34] = ((coefficient_l1[4] ^ coefficient_l2[7] ^ coefficient_l2[8]) &
      slot_l3[41]) ^ (slot_l2[14] & ~slot_l2[25]);
  assign slot_l4_d[35] = ((coefficient_l1[4] ^ coefficient_l2[7] ^ coefficient_l2[10] ^
      coefficient_l2[9]) & slot_l3[41]) ^ slot_l3[47];
  assign slot_l4_d[36] = (slot_l2[1] & slot_l3[38]) ^ (slot_l2[6] & slot_l3[4]) ^
      (slot_l3[8] & slot_l3[41]);
  assign slot_l4_d[37] = (slot_l1[12] & slot_l3[33]) ^ (coefficient_l1[5] & slot_l3[7]) ^
      (slot_l3[1] & slot_l2[26]);
  assign slot_l4_d[38] = (slot_l2[1] & slot_l3[41]) ^ (slot_l2[16] & slot_l3[38]) ^
      (slot_l3[4] & slot_l3[8]);
  assign slot_l4_d[39] = (coefficient_l1[2] & slot_l3[4]) ^ (slot_l2[6] & slot_l3[41]) ^
      (slot_l3[8] & slot_l3[38]);
  assign slot_l4_d[40] = (slot_l1[9] & slot_l3[38]) ^
      ((coefficient_l2[15] ^ coefficient_l2[13] ^ coefficient_l2[14]) & slot_l3[7]);
  assign slot_l4_d[41] = ((coefficient_l2[17] ^ coefficient_l1[8] ^ coefficient_l2[15]) &
      slot_l2[14]) ^ (slot_l2[3] & slot_l3[33]);
  assign slot_l4_d[42] = ((coefficient_l2[7] ^ coefficient_l2[8] ^ coefficient_l2[10] ^
      coefficient_l2[11]) & slot_l3[41]) ^ slot_l3[19];
  assign slot_l4_d[43] = (coefficient_l1[7] & slot_l3[1]) ^ (slot_l1[50] & slot_l3[7]) ^
      (~slot_l2[25] & slot_l3[33]);
  assign slot_l4_d[44] = ((~coefficient_l1[0] ^ coefficient_l2[4] ^ coefficient_l2[1] ^
      coefficient_l2[2]) & slot_l3[4]) ^ slot_l3[27];
  assign slot_l4_d[45] = ((~coefficient_l1[0] ^ coefficient_l1[1] ^ coefficient_l2[4] ^
      coefficient_l2[2]) & slot_l3[41]) ^ slot_l3[28];
  assign slot_l4_d[46] = (coefficient_l2[19] & slot_l2[18]) ^ (slot_l2[19] & slot_l3[38]) ^
      slot_l3[43];
  assign slot_l4_d[47] = ((coefficient_l1[4] ^ coefficient_l2[10] ^ coefficient_l2[6] ^
      coefficient_l2[9]) & slot_l3[4]) ^ slot_l3[42];
  assign slot_l4_d[48] = (coefficient_l1[7] & slot_l3[7]) ^ (slot_l3[1] & coefficient_l2[2]) ^
      (slot_l1[51] & slot_l3[33]);
  assign slot_l4_d[49] = (coefficient_l1[2] & slot_l3[38]) ^
      ((coefficient_l1[3] ^ coefficient_l2[20] ^ coefficient_l2[2]) & slot_l3[33]);
  assign slot_l4_d[50] = ((coefficient_l1[0] ^ coefficient_l2[4] ^ coefficient_l2[20] ^
      coefficient_l2[2]) & slot_l3[33]) ^ slot_l3[14];
  assign slot_l4_d[51] = (slot_l1[12] & slot_l3[1]) ^ (coefficient_l1[5] & slot_l3[33]) ^
      (slot_l1[48] & slot_l3[7]);
  assign slot_l4_d[52] = ((coefficient_l2[17] ^ coefficient_l1[6] ^ coefficient_l2[13] ^
      coefficient_l2[14]) & slot_l3[7]) ^ slot_l3[40];
  assign slot_l4_d[53] = (slot_l1[12] & slot_l3[7]) ^ (coefficient_l2[15] & slot_l3[1]) ^
      (slot_l3[33] & slot_l2[26]);
  assign slot_l4_d[54] = (((erased_i[0] & erased_i[1] & ~erased_i[2] & ~erased_i[3]) |
      (~erased_i[0] & ((erased_i[1] & (erased_i[2] ^ erased_i[3])) |
      (~erased_i[1] & erased_i[2] & erased_i[3])))) & slot_l3[38]) ^ slot_l3[13];
  assign slot_l4_d[55] = (coefficient_l1[2] & slot_l3[41]) ^ (slot_l3[1] & ~slot_l2[25]) ^
      (slot_l1[50] & slot_l3[33]);
  wire [55:0] slot_l4;
  rs_4_2_lut u_slot_l4 [55:0] (.f_i({slot_l4_d}), .y_o(slot_l4));
  wire [15:0] slot_d;
  assign slot_d[0] = slot_l3[48] ^ slot_l3[51] ^ slot_l4[13] ^ slot_l4[37] ^ slot_l3[58];
  assign slot_d[1] = slot_l3[6] ^ slot_l3[16] ^ slot_l3[32] ^ slot_l4[23] ^ slot_l4[53];
  assign slot_d[2] = slot_l4[5] ^ slot_l4[6] ^ slot_l4[8] ^ slot_l4[17] ^ slot_l4[27] ^ slot_l4[44];
  assign slot_d[3] = slot_l4[4] ^ slot_l4[16] ^ slot_l4[29] ^ slot_l4[41] ^ slot_l4[45] ^
      slot_l4[54];
  assign slot_d[4] = slot_l4[7] ^ slot_l3[49] ^ slot_l4[14] ^ slot_l4[15] ^ slot_l3[53] ^
      slot_l4[52];
  assign slot_d[5] = slot_l3[15] ^ slot_l3[46] ^ slot_l4[21] ^ slot_l4[33] ^ slot_l4[40] ^
      slot_l3[61];
  assign slot_d[6] = slot_l3[0] ^ slot_l4[2] ^ slot_l3[45] ^ slot_l4[9] ^ slot_l3[60] ^ slot_l3[62];
  assign slot_d[7] = slot_l3[5] ^ slot_l3[50] ^ slot_l4[30] ^ slot_l3[57] ^ slot_l4[51];
  assign slot_d[8] = slot_l3[23] ^ slot_l3[37] ^ slot_l3[55] ^ slot_l4[38] ^ slot_l4[48];
  assign slot_d[9] = slot_l3[12] ^ slot_l3[25] ^ slot_l4[10] ^ slot_l4[19] ^ slot_l3[54];
  assign slot_d[10] = slot_l4[3] ^ slot_l4[26] ^ slot_l4[28] ^ slot_l4[42] ^ slot_l4[46] ^
      slot_l4[47];
  assign slot_d[11] = slot_l4[12] ^ slot_l4[18] ^ slot_l4[20] ^ slot_l4[22] ^ slot_l4[35] ^
      slot_l4[50];
  assign slot_d[12] = slot_l4[0] ^ slot_l4[11] ^ slot_l4[32] ^ slot_l4[34] ^ slot_l3[59] ^
      slot_l4[49];
  assign slot_d[13] = slot_l3[9] ^ slot_l4[1] ^ slot_l3[35] ^ slot_l4[25] ^ slot_l4[31] ^
      slot_l4[55];
  assign slot_d[14] = slot_l3[2] ^ slot_l3[29] ^ slot_l3[44] ^ slot_l3[52] ^ slot_l4[39] ^
      slot_l4[43];
  assign slot_d[15] = slot_l3[17] ^ slot_l3[22] ^ slot_l4[24] ^ slot_l4[36] ^ slot_l3[56];
  wire [15:0] slot;
  rs_4_2_lut u_slot [15:0] (.f_i({slot_d}), .y_o(slot));

  // The logic of code_o.
  wire code_l1_in;
  rs_4_2_lut u_code_l1_in (.f_i(erased_i[0]), .y_o(code_l1_in));
  wire code_l1_d = ((code_l1_in & ~erased_i[1] & ~erased_i[4]) |
      (~code_l1_in & (erased_i[1] ^ erased_i[4]))) & erased_i[2];
  wire code_l1;
  rs_4_2_lut u_code_l1 (.f_i(code_l1_d), .y_o(code_l1));
  wire [1:0] code_l2_in;
  rs_4_2_lut u_code_l2_in [1:0] (.f_i({2{erased_i[3]}}), .y_o(code_l2_in));
  wire [2:0] code_l2_d;
  assign code_l2_d[0] = code_l2_in[0] & coefficient_l1[8];
  assign code_l2_d[1] = code_l2_in[1] & ~coefficient_l1[8];
  assign code_l2_d[2] = erased_i[2] & ~code_l1;
  wire [2:0] code_l2;
  rs_4_2_lut u_code_l2 [2:0] (.f_i({code_l2_d}), .y_o(code_l2));
  wire [47:0] code_d;
  assign code_d[7:0] = ({8{erased_i[0]}} & (({8{erased_i[4]}} & slot[15:8]) |
      (~{8{erased_i[4]}} & slot[7:0]))) | (~{8{erased_i[0]}} & code_i[7:0]);
  assign code_d[15:8] = ({8{erased_i[1]}} & (({8{erased_i[0]}} &
      (({8{erased_i[4]}} & slot[7:0]) | (~{8{erased_i[4]}} & slot[15:8]))) |
      (~{8{erased_i[0]}} & (({8{erased_i[4]}} & slot[15:8]) | (~{8{erased_i[4]}} & slot[7:0]))))) |
      (~{8{erased_i[1]}} & code_i[15:8]);
  assign code_d[23:16] = (code_i[23:16] & ~{8{erased_i[2]}}) ^ ({8{code_l1}} & slot[15:8]) ^
      ({8{code_l2[2]}} & slot[7:0]);
  assign code_d[31:24] = (code_i[31:24] & ~{8{erased_i[3]}}) ^ ({8{code_l2[0]}} & slot[15:8]) ^
      ({8{code_l2[1]}} & slot[7:0]);
  assign code_d[39:32] = ({8{erased_i[4]}} & slot[7:0]) | (~{8{erased_i[4]}} & code_i[39:32]);
  assign code_d[47:40] = ({8{erased_i[5]}} & slot[15:8]) | (~{8{erased_i[5]}} & code_i[47:40]);
  wire [47:0] code;
  rs_4_2_lut u_code [47:0] (.f_i({code_d}), .y_o(code));

  // The logic of uncorrectable_o.
  wire uncorrectable_d = (erased_i[0] & ((erased_i[1] &
      (erased_i[2] | erased_i[3] | erased_i[4] | erased_i[5])) |
      (erased_i[2] & (erased_i[3] | erased_i[4] | erased_i[5])) |
      (erased_i[3] & (erased_i[4] | erased_i[5])) | (erased_i[4] & erased_i[5]))) |
      (erased_i[1] & ((erased_i[2] & (erased_i[3] | erased_i[4] | erased_i[5])) |
      (erased_i[3] & (erased_i[4] | erased_i[5])) | (erased_i[4] & erased_i[5]))) |
      (erased_i[2] & ((erased_i[3] & (erased_i[4] | erased_i[5])) | (erased_i[4] & erased_i[5]))) |
      (erased_i[3] & erased_i[4] & erased_i[5]);
  wire uncorrectable;
  rs_4_2_lut u_uncorrectable (.f_i(uncorrectable_d), .y_o(uncorrectable));

  // The outputs.
  assign code_o = code;
  assign uncorrectable_o = uncorrectable;

endmodule

`default_nettype wire
