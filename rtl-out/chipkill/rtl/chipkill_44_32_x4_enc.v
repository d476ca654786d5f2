// Made by eccsmith. To make it again:
//   eccsmith gen chipkill --data-bits 32 --symbol 4 --name chipkill_44_32_x4 --target lut6 \
//     --stages 0 --effort 2 -o DIR
//
// Module chipkill_44_32_x4_enc
// Chipkill code, 32 data bits in 44 on 4-bit chips.
// Encodes data_i into the codeword code_o.

`default_nettype none

module chipkill_44_32_x4_enc (
  input  wire [31:0] data_i,
  output wire [43:0] code_o
);

  // The check bits, each a sum of data bits.
  wire parity_t0;
  chipkill_44_32_x4_lut u_parity_t0 (.y_o(parity_t0), .f_i(data_i[8] ^ data_i[18] ^ data_i[20]));
  wire parity_t1;
  chipkill_44_32_x4_lut u_parity_t1 (.y_o(parity_t1), .f_i(data_i[9] ^ data_i[21] ^ data_i[27] ^
      data_i[28] ^ data_i[30]));
  wire parity_t2;
  chipkill_44_32_x4_lut u_parity_t2 (.y_o(parity_t2), .f_i(data_i[0] ^ data_i[7] ^ data_i[9] ^
      data_i[14] ^ data_i[16] ^ data_i[17]));
  wire parity_t3;
  chipkill_44_32_x4_lut u_parity_t3 (.y_o(parity_t3), .f_i(data_i[14] ^ data_i[25] ^ data_i[30]));
  wire parity_t4;
  chipkill_44_32_x4_lut u_parity_t4 (.y_o(parity_t4), .f_i(data_i[0] ^ data_i[4] ^ data_i[12] ^
      data_i[18] ^ data_i[24] ^ data_i[29]));
  wire parity_t5;
  chipkill_44_32_x4_lut u_parity_t5 (.y_o(parity_t5), .f_i(data_i[13] ^ data_i[17] ^ data_i[22] ^
      data_i[24] ^ data_i[28] ^ data_i[29]));
  wire parity_5;
  chipkill_44_32_x4_lut u_parity_5 (.y_o(parity_5), .f_i(data_i[1] ^ data_i[5] ^ data_i[23] ^
      data_i[26] ^ parity_t1 ^ parity_t5));
  wire parity_t6;
  chipkill_44_32_x4_lut u_parity_t6 (.y_o(parity_t6), .f_i(data_i[1] ^ data_i[4] ^ data_i[7] ^
      data_i[10] ^ data_i[15] ^ data_i[19]));
  wire parity_t7;
  chipkill_44_32_x4_lut u_parity_t7 (.y_o(parity_t7), .f_i(data_i[6] ^ data_i[8] ^ data_i[23] ^
      data_i[27] ^ data_i[31]));
  wire parity_t8;
  chipkill_44_32_x4_lut u_parity_t8 (.y_o(parity_t8), .f_i(data_i[2] ^ data_i[5] ^ data_i[11] ^
      data_i[12] ^ data_i[15] ^ data_i[16]));
  wire parity_0;
  chipkill_44_32_x4_lut u_parity_0 (.y_o(parity_0), .f_i(data_i[8] ^ data_i[18] ^ data_i[20] ^
      data_i[24] ^ data_i[28] ^ parity_t2));
  wire parity_t9;
  chipkill_44_32_x4_lut u_parity_t9 (.y_o(parity_t9), .f_i(data_i[11] ^ data_i[15] ^ data_i[19] ^
      data_i[23] ^ data_i[26] ^ data_i[31]));
  wire parity_7;
  chipkill_44_32_x4_lut u_parity_7 (.y_o(parity_7), .f_i(data_i[3] ^ data_i[7] ^ data_i[21] ^
      data_i[24] ^ data_i[28] ^ parity_t9));
  wire parity_9;
  chipkill_44_32_x4_lut u_parity_9 (.y_o(parity_9), .f_i(data_i[1] ^ data_i[6] ^ data_i[29] ^
      parity_t0 ^ parity_t9));
  wire parity_10;
  chipkill_44_32_x4_lut u_parity_10 (.y_o(parity_10), .f_i(data_i[2] ^ data_i[7] ^ data_i[12] ^
      data_i[16] ^ data_i[19] ^ parity_t1));
  wire parity_4;
  chipkill_44_32_x4_lut u_parity_4 (.y_o(parity_4), .f_i(data_i[16] ^ data_i[22] ^ data_i[25] ^
      data_i[27] ^ parity_t0 ^ parity_t4));
  wire parity_1;
  chipkill_44_32_x4_lut u_parity_1 (.y_o(parity_1), .f_i(data_i[14] ^ data_i[21] ^ data_i[25] ^
      data_i[29] ^ parity_t6));
  wire parity_3;
  chipkill_44_32_x4_lut u_parity_3 (.y_o(parity_3), .f_i(data_i[3] ^ data_i[13] ^ data_i[16] ^
      data_i[17] ^ parity_t7));
  wire parity_2;
  chipkill_44_32_x4_lut u_parity_2 (.y_o(parity_2), .f_i(data_i[22] ^ data_i[26] ^ data_i[30] ^
      parity_t8));
  wire parity_6;
  chipkill_44_32_x4_lut u_parity_6 (.y_o(parity_6), .f_i(data_i[2] ^ data_i[10] ^ data_i[22] ^
      parity_t0 ^ parity_t3 ^ parity_t7));
  wire parity_11;
  chipkill_44_32_x4_lut u_parity_11 (.y_o(parity_11), .f_i(data_i[3] ^ data_i[4] ^ data_i[10] ^
      data_i[12] ^ data_i[31] ^ parity_t5));
  wire parity_8;
  chipkill_44_32_x4_lut u_parity_8 (.y_o(parity_8), .f_i(data_i[5] ^ data_i[11] ^ data_i[13] ^
      data_i[23] ^ parity_t3 ^ parity_t4));

  // The outputs.
  assign code_o[31:0] = data_i;
  assign code_o[32] = parity_0;
  assign code_o[33] = parity_1;
  assign code_o[34] = parity_2;
  assign code_o[35] = parity_3;
  assign code_o[36] = parity_4;
  assign code_o[37] = parity_5;
  assign code_o[38] = parity_6;
  assign code_o[39] = parity_7;
  assign code_o[40] = parity_8;
  assign code_o[41] = parity_9;
  assign code_o[42] = parity_10;
  assign code_o[43] = parity_11;

endmodule

`default_nettype wire
