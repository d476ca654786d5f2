// Made by eccsmith. To make it again:
//   eccsmith gen xcode --n 5 --width 8 --name xcode_5_w8 --target lut4 --stages 0 --effort 2 \
//     -o DIR
//
// Module xcode_5_w8_enc
// X-code, 5 columns of 8-bit cells.
// Encodes data_i into the codeword code_o.

`default_nettype none

module xcode_5_w8_enc (
  input  wire [119:0] data_i,
  output wire [199:0] code_o
);

  // The check symbols, each a sum of data symbols.
  wire [7:0] parity_5;
  xcode_5_w8_lut #(8) u_parity_5 (.y_o(parity_5), .f_i(data_i[7:0] ^ data_i[95:88] ^
      data_i[111:104]));
  wire [7:0] parity_3;
  xcode_5_w8_lut #(8) u_parity_3 (.y_o(parity_3), .f_i(data_i[71:64] ^ data_i[87:80] ^
      data_i[103:96]));
  wire [7:0] parity_0;
  xcode_5_w8_lut #(8) u_parity_0 (.y_o(parity_0), .f_i(data_i[55:48] ^ data_i[87:80] ^
      data_i[119:112]));
  wire [7:0] parity_8;
  xcode_5_w8_lut #(8) u_parity_8 (.y_o(parity_8), .f_i(data_i[31:24] ^ data_i[63:56] ^
      data_i[95:88]));
  wire [7:0] parity_9;
  xcode_5_w8_lut #(8) u_parity_9 (.y_o(parity_9), .f_i(data_i[23:16] ^ data_i[39:32] ^
      data_i[55:48]));
  wire [7:0] parity_1;
  xcode_5_w8_lut #(8) u_parity_1 (.y_o(parity_1), .f_i(data_i[47:40] ^ data_i[63:56] ^
      data_i[79:72]));
  wire [7:0] parity_2;
  xcode_5_w8_lut #(8) u_parity_2 (.y_o(parity_2), .f_i(data_i[23:16] ^ data_i[79:72] ^
      data_i[111:104]));
  wire [7:0] parity_6;
  xcode_5_w8_lut #(8) u_parity_6 (.y_o(parity_6), .f_i(data_i[7:0] ^ data_i[39:32] ^
      data_i[71:64]));
  wire [7:0] parity_4;
  xcode_5_w8_lut #(8) u_parity_4 (.y_o(parity_4), .f_i(data_i[15:8] ^ data_i[47:40] ^
      data_i[103:96]));
  wire [7:0] parity_7;
  xcode_5_w8_lut #(8) u_parity_7 (.y_o(parity_7), .f_i(data_i[15:8] ^ data_i[31:24] ^
      data_i[119:112]));

  // The outputs.
  assign code_o[23:0] = data_i[23:0];
  assign code_o[31:24] = parity_0;
  assign code_o[39:32] = parity_1;
  assign code_o[63:40] = data_i[47:24];
  assign code_o[71:64] = parity_2;
  assign code_o[79:72] = parity_3;
  assign code_o[103:80] = data_i[71:48];
  assign code_o[111:104] = parity_4;
  assign code_o[119:112] = parity_5;
  assign code_o[143:120] = data_i[95:72];
  assign code_o[151:144] = parity_6;
  assign code_o[159:152] = parity_7;
  assign code_o[183:160] = data_i[119:96];
  assign code_o[191:184] = parity_8;
  assign code_o[199:192] = parity_9;

endmodule

`default_nettype wire
