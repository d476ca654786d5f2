// Made by eccsmith. To make it again:
//   eccsmith gen secded --data-bits 32 --name secded_39_32 --target lut6 --stages 1 --stream \
//     --effort 2 -o DIR
//
// Module secded_39_32_dec
// SEC-DED code, 32 data bits in 39.
// Corrects any one bad bit, and detects up to 2 bad bits. The data of an uncorrectable word pass
// unchanged. syndrome_o is that of code_i.
// The result appears after 1 rising edges of clk_i with en_i high.

`default_nettype none

module secded_39_32_dec (
  input  wire clk_i,
  input  wire en_i,
  input  wire [38:0] code_i,
  output wire [31:0] data_o,
  output wire corrected_o,
  output wire uncorrectable_o,
  output wire [6:0] syndrome_o
);

  // A bit for each row of the parity-check matrix.
  wire syndrome_t0;
  secded_39_32_lut u_syndrome_t0 (.y_o(syndrome_t0), .f_i(code_i[0] ^ code_i[6] ^ code_i[9] ^
      code_i[12] ^ code_i[15] ^ code_i[22]));
  wire syndrome_t1;
  secded_39_32_lut u_syndrome_t1 (.y_o(syndrome_t1), .f_i(code_i[1] ^ code_i[5] ^ code_i[10] ^
      code_i[13] ^ code_i[26] ^ code_i[27]));
  wire syndrome_t2;
  secded_39_32_lut u_syndrome_t2 (.y_o(syndrome_t2), .f_i(code_i[11] ^ code_i[14] ^ code_i[17] ^
      code_i[25] ^ code_i[29]));
  wire syndrome_t3;
  secded_39_32_lut u_syndrome_t3 (.y_o(syndrome_t3), .f_i(code_i[3] ^ code_i[18] ^ code_i[19] ^
      code_i[20] ^ code_i[21]));
  wire syndrome_4;
  secded_39_32_lut u_syndrome_4 (.y_o(syndrome_4), .f_i(code_i[23] ^ code_i[24] ^ code_i[25] ^
      code_i[36] ^ syndrome_t0 ^ syndrome_t3));
  wire syndrome_t4;
  secded_39_32_lut u_syndrome_t4 (.y_o(syndrome_t4), .f_i(code_i[9] ^ code_i[10] ^ code_i[11] ^
      code_i[16] ^ code_i[18] ^ code_i[22]));
  wire syndrome_t5;
  secded_39_32_lut u_syndrome_t5 (.y_o(syndrome_t5), .f_i(code_i[3] ^ code_i[4] ^ code_i[5] ^
      code_i[7] ^ code_i[16] ^ code_i[28]));
  wire syndrome_t6;
  secded_39_32_lut u_syndrome_t6 (.y_o(syndrome_t6), .f_i(code_i[9] ^ code_i[10] ^ code_i[12] ^
      code_i[13] ^ code_i[15] ^ code_i[16]));
  wire syndrome_t7;
  secded_39_32_lut u_syndrome_t7 (.y_o(syndrome_t7), .f_i(code_i[2] ^ code_i[5] ^ code_i[8] ^
      code_i[22] ^ code_i[23] ^ code_i[24]));
  wire syndrome_t8;
  secded_39_32_lut u_syndrome_t8 (.y_o(syndrome_t8), .f_i(code_i[6] ^ code_i[8] ^ code_i[15] ^
      code_i[17] ^ code_i[20] ^ code_i[24]));
  wire syndrome_t9;
  secded_39_32_lut u_syndrome_t9 (.y_o(syndrome_t9), .f_i(code_i[6] ^ code_i[8] ^ code_i[12] ^
      code_i[13] ^ code_i[14] ^ code_i[19]));
  wire syndrome_2;
  secded_39_32_lut u_syndrome_2 (.y_o(syndrome_2), .f_i(code_i[30] ^ code_i[34] ^ syndrome_t5 ^
      syndrome_t8));
  wire syndrome_3;
  secded_39_32_lut u_syndrome_3 (.y_o(syndrome_3), .f_i(code_i[21] ^ code_i[31] ^ code_i[35] ^
      syndrome_t2 ^ syndrome_t6));
  wire syndrome_t10;
  secded_39_32_lut u_syndrome_t10 (.y_o(syndrome_t10), .f_i(code_i[0] ^ code_i[1] ^ code_i[2] ^
      code_i[7] ^ code_i[30] ^ code_i[31]));
  wire syndrome_5;
  secded_39_32_lut u_syndrome_5 (.y_o(syndrome_5), .f_i(code_i[29] ^ code_i[37] ^ syndrome_t1 ^
      syndrome_t3 ^ syndrome_t5));
  wire syndrome_1;
  secded_39_32_lut u_syndrome_1 (.y_o(syndrome_1), .f_i(code_i[23] ^ code_i[27] ^ code_i[33] ^
      syndrome_t9 ^ syndrome_t10));
  wire syndrome_6;
  secded_39_32_lut u_syndrome_6 (.y_o(syndrome_6), .f_i(code_i[26] ^ code_i[27] ^ code_i[28] ^
      code_i[38] ^ syndrome_t2 ^ syndrome_t7));
  wire syndrome_0;
  secded_39_32_lut u_syndrome_0 (.y_o(syndrome_0), .f_i(code_i[26] ^ code_i[28] ^ code_i[32] ^
      syndrome_t4 ^ syndrome_t5 ^ syndrome_t10));

  // Pipeline stage 1.
  reg code_i0_q1;
  reg code_i1_q1;
  reg code_i2_q1;
  reg code_i3_q1;
  reg code_i4_q1;
  reg code_i5_q1;
  reg code_i6_q1;
  reg code_i7_q1;
  reg code_i8_q1;
  reg code_i9_q1;
  reg code_i10_q1;
  reg code_i11_q1;
  reg code_i12_q1;
  reg code_i13_q1;
  reg code_i14_q1;
  reg code_i15_q1;
  reg code_i16_q1;
  reg code_i17_q1;
  reg code_i18_q1;
  reg code_i19_q1;
  reg code_i20_q1;
  reg code_i21_q1;
  reg code_i22_q1;
  reg code_i23_q1;
  reg code_i24_q1;
  reg code_i25_q1;
  reg code_i26_q1;
  reg code_i27_q1;
  reg code_i28_q1;
  reg code_i29_q1;
  reg code_i30_q1;
  reg code_i31_q1;
  reg syndrome_4_q1;
  reg syndrome_2_q1;
  reg syndrome_3_q1;
  reg syndrome_5_q1;
  reg syndrome_1_q1;
  reg syndrome_6_q1;
  reg syndrome_0_q1;
  wire syndrome_1_q1_c1;
  secded_39_32_copy #(1) u_syndrome_1_q1_c1 (.clk_i(clk_i), .en_i(en_i), .d_i(syndrome_1),
      .q_o(syndrome_1_q1_c1));
  wire syndrome_0_q1_c1;
  secded_39_32_copy #(1) u_syndrome_0_q1_c1 (.clk_i(clk_i), .en_i(en_i), .d_i(syndrome_0),
      .q_o(syndrome_0_q1_c1));
  always @(posedge clk_i) begin
    if (en_i) begin
      code_i0_q1 <= code_i[0];
      code_i1_q1 <= code_i[1];
      code_i2_q1 <= code_i[2];
      code_i3_q1 <= code_i[3];
      code_i4_q1 <= code_i[4];
      code_i5_q1 <= code_i[5];
      code_i6_q1 <= code_i[6];
      code_i7_q1 <= code_i[7];
      code_i8_q1 <= code_i[8];
      code_i9_q1 <= code_i[9];
      code_i10_q1 <= code_i[10];
      code_i11_q1 <= code_i[11];
      code_i12_q1 <= code_i[12];
      code_i13_q1 <= code_i[13];
      code_i14_q1 <= code_i[14];
      code_i15_q1 <= code_i[15];
      code_i16_q1 <= code_i[16];
      code_i17_q1 <= code_i[17];
      code_i18_q1 <= code_i[18];
      code_i19_q1 <= code_i[19];
      code_i20_q1 <= code_i[20];
      code_i21_q1 <= code_i[21];
      code_i22_q1 <= code_i[22];
      code_i23_q1 <= code_i[23];
      code_i24_q1 <= code_i[24];
      code_i25_q1 <= code_i[25];
      code_i26_q1 <= code_i[26];
      code_i27_q1 <= code_i[27];
      code_i28_q1 <= code_i[28];
      code_i29_q1 <= code_i[29];
      code_i30_q1 <= code_i[30];
      code_i31_q1 <= code_i[31];
      syndrome_4_q1 <= syndrome_4;
      syndrome_2_q1 <= syndrome_2;
      syndrome_3_q1 <= syndrome_3;
      syndrome_5_q1 <= syndrome_5;
      syndrome_1_q1 <= syndrome_1;
      syndrome_6_q1 <= syndrome_6;
      syndrome_0_q1 <= syndrome_0;
    end
  end

  // What the flags need to know of each part of the syndrome.
  wire kind_0;
  secded_39_32_lut u_kind_0 (.y_o(kind_0), .f_i(syndrome_4_q1 ^ syndrome_5_q1 ^ syndrome_6_q1));
  wire kind_1;
  secded_39_32_lut u_kind_1 (.y_o(kind_1), .f_i((syndrome_4_q1 & (syndrome_5_q1 | syndrome_6_q1)) |
      (syndrome_5_q1 & syndrome_6_q1)));

  // The logic of data_o.
  wire data_t0;
  secded_39_32_lut u_data_t0 (.y_o(data_t0), .f_i(syndrome_2_q1 & syndrome_3_q1));
  wire data_t1;
  secded_39_32_lut u_data_t1 (.y_o(data_t1), .f_i(~syndrome_2_q1 & syndrome_3_q1));
  wire data_t2;
  secded_39_32_lut u_data_t2 (.y_o(data_t2), .f_i(syndrome_2_q1 & ~syndrome_3_q1));
  wire data_t3;
  secded_39_32_lut u_data_t3 (.y_o(data_t3), .f_i(~syndrome_2_q1 & ~syndrome_3_q1));
  wire data_18 = code_i18_q1 ^ (~syndrome_1_q1 & ~syndrome_6_q1 & data_t3 & syndrome_0_q1 & kind_1);
  wire data_17 = code_i17_q1 ^ (data_t0 & ~syndrome_1_q1 & syndrome_6_q1 & ~syndrome_0_q1 &
      ~kind_1);
  wire data_19 = code_i19_q1 ^ (syndrome_1_q1 & ~syndrome_6_q1 & data_t3 & ~syndrome_0_q1 & kind_1);
  wire data_31 = code_i31_q1 ^ (data_t1 & syndrome_1_q1 & syndrome_0_q1 & ~kind_0 & ~kind_1);
  wire data_27 = code_i27_q1 ^ (~syndrome_4_q1 & syndrome_1_q1 & data_t3 & ~syndrome_0_q1 & kind_1);
  wire data_t4_in;
  secded_39_32_lut u_data_t4_in (.y_o(data_t4_in), .f_i(syndrome_5_q1));
  wire data_t4;
  secded_39_32_lut u_data_t4 (.y_o(data_t4), .f_i(~data_t4_in & syndrome_6_q1));
  wire data_8 = code_i8_q1 ^ (syndrome_1_q1 & syndrome_6_q1 & data_t2 & ~syndrome_0_q1 & ~kind_1);
  wire data_16 = code_i16_q1 ^ (data_t0 & syndrome_5_q1 & ~syndrome_1_q1 & ~syndrome_0_q1 &
      ~kind_1);
  wire data_14 = code_i14_q1 ^ (data_t1 & syndrome_1_q1 & ~syndrome_0_q1 & ~kind_1 & data_t4);
  wire data_6 = code_i6_q1 ^ (syndrome_4_q1 & syndrome_1_q1 & data_t2 & ~syndrome_0_q1 & ~kind_1);
  wire data_3 = code_i3_q1 ^ (syndrome_4_q1 & ~syndrome_1_q1 & data_t2 & syndrome_0_q1 & ~kind_1);
  wire data_28 = code_i28_q1 ^ (~syndrome_4_q1 & ~syndrome_1_q1 & data_t2 & ~syndrome_0_q1 &
      kind_1);
  wire data_4 = code_i4_q1 ^ (syndrome_5_q1 & ~syndrome_1_q1 & data_t2 & syndrome_0_q1 & ~kind_1);
  wire data_21 = code_i21_q1 ^ (data_t1 & ~syndrome_1_q1 & ~syndrome_6_q1 & ~syndrome_0_q1 &
      kind_1);
  wire data_26 = code_i26_q1 ^ (~syndrome_4_q1 & ~syndrome_1_q1 & data_t3 & syndrome_0_q1 & kind_1);
  wire data_11 = code_i11_q1 ^ (data_t1 & ~syndrome_1_q1 & syndrome_0_q1 & ~kind_1 & data_t4);
  wire data_12 = code_i12_q1 ^ (syndrome_4_q1 & data_t1 & syndrome_1_q1 & ~syndrome_0_q1 & ~kind_1);
  wire data_5 = code_i5_q1 ^ (~syndrome_1_q1 & data_t2 & syndrome_0_q1 & kind_0 & data_t4);
  wire data_1 = code_i1_q1 ^ (syndrome_5_q1 & syndrome_1_q1 & data_t3 & syndrome_0_q1 & ~kind_1);
  wire data_15 = code_i15_q1 ^ (syndrome_4_q1 & data_t0 & ~syndrome_1_q1 & ~syndrome_0_q1 &
      ~kind_1);
  wire data_9 = code_i9_q1 ^ (syndrome_4_q1 & data_t1 & ~syndrome_1_q1 & syndrome_0_q1 & ~kind_1);
  wire data_7 = code_i7_q1 ^ (syndrome_5_q1 & syndrome_1_q1 & data_t2 & ~syndrome_0_q1 & ~kind_1);
  wire data_25 = code_i25_q1 ^ (data_t1 & ~syndrome_1_q1 & ~syndrome_0_q1 & kind_1 & data_t4);
  wire data_24 = code_i24_q1 ^ (~syndrome_1_q1_c1 & data_t2 & ~syndrome_0_q1_c1 & kind_1 & data_t4);
  wire data_22 = code_i22_q1 ^ (~syndrome_1_q1_c1 & data_t3 & syndrome_0_q1_c1 & kind_1 & data_t4);
  wire data_20 = code_i20_q1 ^ (~syndrome_1_q1_c1 & ~syndrome_6_q1 & data_t2 & ~syndrome_0_q1_c1 &
      kind_1);
  wire data_10 = code_i10_q1 ^ (syndrome_5_q1 & data_t1 & ~syndrome_1_q1_c1 & syndrome_0_q1_c1 &
      ~kind_1);
  wire data_23 = code_i23_q1 ^ (~syndrome_5_q1 & syndrome_1_q1_c1 & data_t3 & ~syndrome_0_q1_c1 &
      kind_1);
  wire data_13 = code_i13_q1 ^ (syndrome_5_q1 & data_t1 & syndrome_1_q1_c1 & ~syndrome_0_q1_c1 &
      ~kind_1);
  wire data_29 = code_i29_q1 ^ (~syndrome_4_q1 & data_t1 & ~syndrome_1_q1_c1 & ~syndrome_0_q1_c1 &
      kind_1);
  wire data_2 = code_i2_q1 ^ (~syndrome_4_q1 & syndrome_1_q1_c1 & data_t3 & syndrome_0_q1_c1 &
      data_t4);
  wire data_0 = code_i0_q1 ^ (syndrome_4_q1 & syndrome_1_q1_c1 & data_t3 & syndrome_0_q1_c1 &
      ~kind_1);
  wire data_30 = code_i30_q1 ^ (syndrome_1_q1_c1 & data_t2 & syndrome_0_q1_c1 & ~kind_0 & ~kind_1);

  // The logic of corrected_o.
  wire corrected_0 = (syndrome_2_q1 & ((syndrome_3_q1 & ~syndrome_1_q1 & ~syndrome_0_q1 & kind_0 &
      ~kind_1) | (~syndrome_3_q1 & ((syndrome_1_q1 & (syndrome_0_q1 ^ kind_0) & ~kind_1) |
      (~syndrome_1_q1 & ((syndrome_0_q1 & kind_0 & ~kind_1) | (~syndrome_0_q1 & ~kind_0))))))) |
      (~syndrome_2_q1 & ((syndrome_3_q1 & ((syndrome_1_q1 & (syndrome_0_q1 ^ kind_0) & ~kind_1) |
      (~syndrome_1_q1 & ((syndrome_0_q1 & kind_0 & ~kind_1) | (~syndrome_0_q1 & ~kind_0))))) |
      (~syndrome_3_q1 & ((kind_0 & (~syndrome_1_q1 ^ syndrome_0_q1) & ~kind_1) | (~kind_0 &
      (syndrome_1_q1 ^ syndrome_0_q1))))));

  // The logic of uncorrectable_o.
  wire uncorrectable_0 = (syndrome_2_q1 & ((syndrome_3_q1 & (syndrome_1_q1 | syndrome_0_q1 | ~kind_0
      | kind_1)) | (~syndrome_3_q1 & ((syndrome_1_q1 & ((~syndrome_0_q1 ^ kind_0) | kind_1)) |
      (~syndrome_1_q1 & ((syndrome_0_q1 & (~kind_0 | kind_1)) | (~syndrome_0_q1 & kind_0))))))) |
      (~syndrome_2_q1 & ((syndrome_3_q1 & ((syndrome_1_q1 & ((~syndrome_0_q1 ^ kind_0) | kind_1)) |
      (~syndrome_1_q1 & ((syndrome_0_q1 & (~kind_0 | kind_1)) | (~syndrome_0_q1 & kind_0))))) |
      (~syndrome_3_q1 & ((syndrome_1_q1 & ((syndrome_0_q1 & (~kind_0 | kind_1)) | (~syndrome_0_q1 &
      kind_0))) | (~syndrome_1_q1 & ((syndrome_0_q1 & kind_0) | (~syndrome_0_q1 & kind_1)))))));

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
  assign syndrome_o[0] = syndrome_0_q1;
  assign syndrome_o[1] = syndrome_1_q1;
  assign syndrome_o[2] = syndrome_2_q1;
  assign syndrome_o[3] = syndrome_3_q1;
  assign syndrome_o[4] = syndrome_4_q1;
  assign syndrome_o[5] = syndrome_5_q1;
  assign syndrome_o[6] = syndrome_6_q1;

endmodule

`default_nettype wire
