// Made by eccsmith. To make it again:
//   eccsmith gen secded --data-bits 32 --name secded_39_32 --target lut6 --stages 1 --stream \
//     --effort 2 -o DIR
//
// Module secded_39_32_enc
// SEC-DED code, 32 data bits in 39.
// Encodes data_i into the codeword code_o.
// The result appears after 1 rising edges of clk_i with en_i high.

`default_nettype none

module secded_39_32_enc (
  input  wire clk_i,
  input  wire en_i,
  input  wire [31:0] data_i,
  output wire [38:0] code_o
);

  // The check bits, each a sum of data bits.
  wire parity_t0;
  secded_39_32_lut u_parity_t0 (.y_o(parity_t0), .f_i(data_i[9] ^ data_i[11] ^ data_i[12] ^
      data_i[14] ^ data_i[16] ^ data_i[17]));
  wire parity_t1;
  secded_39_32_lut u_parity_t1 (.y_o(parity_t1), .f_i(data_i[1] ^ data_i[2] ^ data_i[8] ^ data_i[30]
      ^ data_i[31]));
  wire parity_t2;
  secded_39_32_lut u_parity_t2 (.y_o(parity_t2), .f_i(data_i[3] ^ data_i[5] ^ data_i[8] ^ data_i[11]
      ^ data_i[24]));
  wire parity_t3;
  secded_39_32_lut u_parity_t3 (.y_o(parity_t3), .f_i(data_i[0] ^ data_i[6] ^ data_i[12] ^
      data_i[13] ^ data_i[19] ^ data_i[23]));
  wire parity_t4;
  secded_39_32_lut u_parity_t4 (.y_o(parity_t4), .f_i(data_i[9] ^ data_i[10] ^ data_i[18] ^
      data_i[22] ^ data_i[24]));
  wire parity_t5;
  secded_39_32_lut u_parity_t5 (.y_o(parity_t5), .f_i(data_i[2] ^ data_i[3] ^ data_i[14] ^
      data_i[17] ^ data_i[22] ^ data_i[23]));
  wire parity_t6;
  secded_39_32_lut u_parity_t6 (.y_o(parity_t6), .f_i(data_i[10] ^ data_i[13] ^ data_i[15] ^
      data_i[21] ^ data_i[25]));
  wire parity_t7;
  secded_39_32_lut u_parity_t7 (.y_o(parity_t7), .f_i(data_i[25] ^ data_i[26] ^ data_i[27] ^
      data_i[29]));
  wire parity_t8;
  secded_39_32_lut u_parity_t8 (.y_o(parity_t8), .f_i(data_i[4] ^ data_i[7] ^ data_i[15] ^
      data_i[16] ^ data_i[20] ^ data_i[28]));

  // Pipeline stage 1.
  reg data_i0_q1;
  reg data_i1_q1;
  reg data_i2_q1;
  reg data_i3_q1;
  reg data_i4_q1;
  reg data_i5_q1;
  reg data_i6_q1;
  reg data_i7_q1;
  reg data_i8_q1;
  reg data_i9_q1;
  reg data_i10_q1;
  reg data_i11_q1;
  reg data_i12_q1;
  reg data_i13_q1;
  reg data_i14_q1;
  reg data_i15_q1;
  reg data_i16_q1;
  reg data_i17_q1;
  reg data_i18_q1;
  reg data_i19_q1;
  reg data_i20_q1;
  reg data_i21_q1;
  reg data_i22_q1;
  reg data_i23_q1;
  reg data_i24_q1;
  reg data_i25_q1;
  reg data_i26_q1;
  reg data_i27_q1;
  reg data_i28_q1;
  reg data_i29_q1;
  reg data_i30_q1;
  reg data_i31_q1;
  reg parity_t0_q1;
  reg parity_t1_q1;
  reg parity_t2_q1;
  reg parity_t3_q1;
  reg parity_t4_q1;
  reg parity_t5_q1;
  reg parity_t6_q1;
  reg parity_t7_q1;
  reg parity_t8_q1;
  always @(posedge clk_i) begin
    if (en_i) begin
      data_i0_q1 <= data_i[0];
      data_i1_q1 <= data_i[1];
      data_i2_q1 <= data_i[2];
      data_i3_q1 <= data_i[3];
      data_i4_q1 <= data_i[4];
      data_i5_q1 <= data_i[5];
      data_i6_q1 <= data_i[6];
      data_i7_q1 <= data_i[7];
      data_i8_q1 <= data_i[8];
      data_i9_q1 <= data_i[9];
      data_i10_q1 <= data_i[10];
      data_i11_q1 <= data_i[11];
      data_i12_q1 <= data_i[12];
      data_i13_q1 <= data_i[13];
      data_i14_q1 <= data_i[14];
      data_i15_q1 <= data_i[15];
      data_i16_q1 <= data_i[16];
      data_i17_q1 <= data_i[17];
      data_i18_q1 <= data_i[18];
      data_i19_q1 <= data_i[19];
      data_i20_q1 <= data_i[20];
      data_i21_q1 <= data_i[21];
      data_i22_q1 <= data_i[22];
      data_i23_q1 <= data_i[23];
      data_i24_q1 <= data_i[24];
      data_i25_q1 <= data_i[25];
      data_i26_q1 <= data_i[26];
      data_i27_q1 <= data_i[27];
      data_i28_q1 <= data_i[28];
      data_i29_q1 <= data_i[29];
      data_i30_q1 <= data_i[30];
      data_i31_q1 <= data_i[31];
      parity_t0_q1 <= parity_t0;
      parity_t1_q1 <= parity_t1;
      parity_t2_q1 <= parity_t2;
      parity_t3_q1 <= parity_t3;
      parity_t4_q1 <= parity_t4;
      parity_t5_q1 <= parity_t5;
      parity_t6_q1 <= parity_t6;
      parity_t7_q1 <= parity_t7;
      parity_t8_q1 <= parity_t8;
    end
  end

  // The check bits, each a sum of data bits.
  wire parity_1 = data_i7_q1 ^ data_i14_q1 ^ data_i27_q1 ^ parity_t1_q1 ^ parity_t3_q1;
  wire parity_0 = data_i0_q1 ^ data_i4_q1 ^ data_i26_q1 ^ parity_t1_q1 ^ parity_t2_q1 ^
      parity_t4_q1;
  wire parity_5 = data_i1_q1 ^ data_i18_q1 ^ data_i19_q1 ^ parity_t6_q1 ^ parity_t7_q1 ^
      parity_t8_q1;
  wire parity_4 = data_i3_q1 ^ data_i20_q1 ^ parity_t3_q1 ^ parity_t4_q1 ^ parity_t6_q1;
  wire parity_3 = data_i29_q1 ^ data_i31_q1 ^ parity_t0_q1 ^ parity_t6_q1;
  wire parity_2 = data_i6_q1 ^ data_i11_q1 ^ data_i17_q1 ^ data_i30_q1 ^ parity_t2_q1 ^
      parity_t8_q1;
  wire parity_6 = data_i28_q1 ^ parity_t2_q1 ^ parity_t5_q1 ^ parity_t7_q1;

  // The outputs.
  assign code_o[0] = data_i0_q1;
  assign code_o[1] = data_i1_q1;
  assign code_o[2] = data_i2_q1;
  assign code_o[3] = data_i3_q1;
  assign code_o[4] = data_i4_q1;
  assign code_o[5] = data_i5_q1;
  assign code_o[6] = data_i6_q1;
  assign code_o[7] = data_i7_q1;
  assign code_o[8] = data_i8_q1;
  assign code_o[9] = data_i9_q1;
  assign code_o[10] = data_i10_q1;
  assign code_o[11] = data_i11_q1;
  assign code_o[12] = data_i12_q1;
  assign code_o[13] = data_i13_q1;
  assign code_o[14] = data_i14_q1;
  assign code_o[15] = data_i15_q1;
  assign code_o[16] = data_i16_q1;
  assign code_o[17] = data_i17_q1;
  assign code_o[18] = data_i18_q1;
  assign code_o[19] = data_i19_q1;
  assign code_o[20] = data_i20_q1;
  assign code_o[21] = data_i21_q1;
  assign code_o[22] = data_i22_q1;
  assign code_o[23] = data_i23_q1;
  assign code_o[24] = data_i24_q1;
  assign code_o[25] = data_i25_q1;
  assign code_o[26] = data_i26_q1;
  assign code_o[27] = data_i27_q1;
  assign code_o[28] = data_i28_q1;
  assign code_o[29] = data_i29_q1;
  assign code_o[30] = data_i30_q1;
  assign code_o[31] = data_i31_q1;
  assign code_o[32] = parity_0;
  assign code_o[33] = parity_1;
  assign code_o[34] = parity_2;
  assign code_o[35] = parity_3;
  assign code_o[36] = parity_4;
  assign code_o[37] = parity_5;
  assign code_o[38] = parity_6;

endmodule

`default_nettype wire
