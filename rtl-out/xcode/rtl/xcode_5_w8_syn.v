// Made by eccsmith. To make it again:
//   eccsmith gen xcode --n 5 --width 8 --name xcode_5_w8 --target lut4 --stages 0 --effort 2 \
//     -o DIR
//
// Module xcode_5_w8_syn
// X-code, 5 columns of 8-bit cells.
// Computes syndrome_o, which is zero exactly when code_i is a codeword.

`default_nettype none

module xcode_5_w8_syn (
  input  wire [199:0] code_i,
  output wire [79:0] syndrome_o
);

  // The sum along each diagonal: slope 1 first, then slope -1.
  wire [7:0] syndrome_5;
  xcode_5_w8_lut #(8) u_syndrome_5 (.y_o(syndrome_5), .f_i(code_i[7:0] ^ code_i[119:112] ^
      code_i[143:136] ^ code_i[175:168]));
  wire [7:0] syndrome_3;
  xcode_5_w8_lut #(8) u_syndrome_3 (.y_o(syndrome_3), .f_i(code_i[31:24] ^ code_i[87:80] ^
      code_i[135:128] ^ code_i[183:176]));
  wire [7:0] syndrome_0;
  xcode_5_w8_lut #(8) u_syndrome_0 (.y_o(syndrome_0), .f_i(code_i[7:0] ^ code_i[55:48] ^
      code_i[103:96] ^ code_i[151:144]));
  wire [7:0] syndrome_8;
  xcode_5_w8_lut #(8) u_syndrome_8 (.y_o(syndrome_8), .f_i(code_i[39:32] ^ code_i[63:56] ^
      code_i[95:88] ^ code_i[127:120]));
  wire [7:0] syndrome_9;
  xcode_5_w8_lut #(8) u_syndrome_9 (.y_o(syndrome_9), .f_i(code_i[79:72] ^ code_i[103:96] ^
      code_i[135:128] ^ code_i[167:160]));
  wire [7:0] syndrome_1;
  xcode_5_w8_lut #(8) u_syndrome_1 (.y_o(syndrome_1), .f_i(code_i[15:8] ^ code_i[63:56] ^
      code_i[111:104] ^ code_i[167:160]));
  wire [7:0] syndrome_2;
  xcode_5_w8_lut #(8) u_syndrome_2 (.y_o(syndrome_2), .f_i(code_i[23:16] ^ code_i[71:64] ^
      code_i[127:120] ^ code_i[175:168]));
  wire [7:0] syndrome_6;
  xcode_5_w8_lut #(8) u_syndrome_6 (.y_o(syndrome_6), .f_i(code_i[15:8] ^ code_i[47:40] ^
      code_i[159:152] ^ code_i[183:176]));
  wire [7:0] syndrome_4;
  xcode_5_w8_lut #(8) u_syndrome_4 (.y_o(syndrome_4), .f_i(code_i[47:40] ^ code_i[95:88] ^
      code_i[143:136] ^ code_i[191:184]));
  wire [7:0] syndrome_7;
  xcode_5_w8_lut #(8) u_syndrome_7 (.y_o(syndrome_7), .f_i(code_i[23:16] ^ code_i[55:48] ^
      code_i[87:80] ^ code_i[199:192]));

  // The outputs.
  assign syndrome_o[7:0] = syndrome_0;
  assign syndrome_o[15:8] = syndrome_1;
  assign syndrome_o[23:16] = syndrome_2;
  assign syndrome_o[31:24] = syndrome_3;
  assign syndrome_o[39:32] = syndrome_4;
  assign syndrome_o[47:40] = syndrome_5;
  assign syndrome_o[55:48] = syndrome_6;
  assign syndrome_o[63:56] = syndrome_7;
  assign syndrome_o[71:64] = syndrome_8;
  assign syndrome_o[79:72] = syndrome_9;

endmodule

`default_nettype wire
