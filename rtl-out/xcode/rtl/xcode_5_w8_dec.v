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
  wire [7:0] syndrome_6;
  xcode_5_w8_lut #(8) u_syndrome_6 (.y_o(syndrome_6), .f_i(code_i[15:8] ^ code_i[47:40] ^
      code_i[159:152] ^ code_i[183:176]));
  wire [7:0] syndrome_7;
  xcode_5_w8_lut #(8) u_syndrome_7 (.y_o(syndrome_7), .f_i(code_i[23:16] ^ code_i[55:48] ^
      code_i[87:80] ^ code_i[199:192]));
  wire [7:0] syndrome_2;
  xcode_5_w8_lut #(8) u_syndrome_2 (.y_o(syndrome_2), .f_i(code_i[23:16] ^ code_i[71:64] ^
      code_i[127:120] ^ code_i[175:168]));
  wire [7:0] syndrome_4;
  xcode_5_w8_lut #(8) u_syndrome_4 (.y_o(syndrome_4), .f_i(code_i[47:40] ^ code_i[95:88] ^
      code_i[143:136] ^ code_i[191:184]));
  wire [7:0] syndrome_5;
  xcode_5_w8_lut #(8) u_syndrome_5 (.y_o(syndrome_5), .f_i(code_i[7:0] ^ code_i[119:112] ^
      code_i[143:136] ^ code_i[175:168]));
  wire [7:0] syndrome_9;
  xcode_5_w8_lut #(8) u_syndrome_9 (.y_o(syndrome_9), .f_i(code_i[79:72] ^ code_i[103:96] ^
      code_i[135:128] ^ code_i[167:160]));
  wire [7:0] syndrome_3;
  xcode_5_w8_lut #(8) u_syndrome_3 (.y_o(syndrome_3), .f_i(code_i[31:24] ^ code_i[87:80] ^
      code_i[135:128] ^ code_i[183:176]));
  wire [7:0] syndrome_0;
  xcode_5_w8_lut #(8) u_syndrome_0 (.y_o(syndrome_0), .f_i(code_i[7:0] ^ code_i[55:48] ^
      code_i[103:96] ^ code_i[151:144]));
  wire [7:0] syndrome_8;
  xcode_5_w8_lut #(8) u_syndrome_8 (.y_o(syndrome_8), .f_i(code_i[39:32] ^ code_i[63:56] ^
      code_i[95:88] ^ code_i[127:120]));
  wire [7:0] syndrome_1;
  xcode_5_w8_lut #(8) u_syndrome_1 (.y_o(syndrome_1), .f_i(code_i[15:8] ^ code_i[63:56] ^
      code_i[111:104] ^ code_i[167:160]));

  // Whether an error in this column gives both syndromes, in every lane.
  wire [7:0] explains_t0_in;
  xcode_5_w8_lut #(8) u_explains_t0_in (.y_o(explains_t0_in), .f_i(syndrome_7));
  wire [7:0] explains_t0;
  xcode_5_w8_lut #(8) u_explains_t0 (.y_o(explains_t0), .f_i(explains_t0_in ^ syndrome_2));
  wire [7:0] explains_t1;
  xcode_5_w8_lut #(8) u_explains_t1 (.y_o(explains_t1), .f_i(syndrome_9 ^ syndrome_3));
  wire [7:0] explains_t2;
  xcode_5_w8_lut #(8) u_explains_t2 (.y_o(explains_t2), .f_i(syndrome_6 | (syndrome_7 ^ syndrome_3)
      | syndrome_2));
  wire [7:0] explains_t3;
  xcode_5_w8_lut #(8) u_explains_t3 (.y_o(explains_t3), .f_i((syndrome_2 ^ syndrome_5) | (syndrome_9
      ^ syndrome_1)));
  wire [7:0] explains_t4;
  xcode_5_w8_lut #(8) u_explains_t4 (.y_o(explains_t4), .f_i(syndrome_9 ^ syndrome_0));
  wire [7:0] explains_t5;
  xcode_5_w8_lut #(8) u_explains_t5 (.y_o(explains_t5), .f_i((syndrome_6 ^ syndrome_1) | syndrome_4
      | syndrome_9));
  wire [7:0] explains_t6_in;
  xcode_5_w8_lut #(8) u_explains_t6_in (.y_o(explains_t6_in), .f_i(syndrome_6));
  wire [7:0] explains_t6;
  xcode_5_w8_lut #(8) u_explains_t6 (.y_o(explains_t6), .f_i(explains_t6_in ^ syndrome_3));
  wire [7:0] explains_t7;
  xcode_5_w8_lut #(8) u_explains_t7 (.y_o(explains_t7), .f_i(syndrome_8 ^ syndrome_1));
  wire [7:0] explains_t8;
  xcode_5_w8_lut #(8) u_explains_t8 (.y_o(explains_t8), .f_i((syndrome_2 ^ syndrome_8) | (syndrome_4
      ^ syndrome_5)));
  wire [7:0] explains_t9;
  xcode_5_w8_lut #(8) u_explains_t9 (.y_o(explains_t9), .f_i((syndrome_6 ^ syndrome_4) | syndrome_5
      | syndrome_3));
  wire [7:0] explains_t10;
  xcode_5_w8_lut #(8) u_explains_t10 (.y_o(explains_t10), .f_i(syndrome_7 | explains_t1 | syndrome_1
      | explains_t8));
  wire [7:0] explains_t11;
  xcode_5_w8_lut #(8) u_explains_t11 (.y_o(explains_t11), .f_i(explains_t0 | (syndrome_5 ^
      syndrome_0) | explains_t5));
  wire [7:0] explains_t12;
  xcode_5_w8_lut #(8) u_explains_t12 (.y_o(explains_t12), .f_i((syndrome_4 ^ syndrome_8) |
      explains_t2 | explains_t4));
  wire [7:0] explains_t13;
  xcode_5_w8_lut #(8) u_explains_t13 (.y_o(explains_t13), .f_i((syndrome_7 ^ syndrome_0) |
      explains_t7 | explains_t9));
  wire [7:0] explains_t14;
  xcode_5_w8_lut #(8) u_explains_t14 (.y_o(explains_t14), .f_i(syndrome_0 | syndrome_8 | explains_t3
      | explains_t6));
  wire [1:0] explains_t15;
  xcode_5_w8_lut #(2) u_explains_t15 (.y_o(explains_t15), .f_i(explains_t10[1:0] | explains_t10[3:2]
      | explains_t10[5:4] | explains_t10[7:6]));
  wire [1:0] explains_t16;
  xcode_5_w8_lut #(2) u_explains_t16 (.y_o(explains_t16), .f_i(explains_t13[1:0] | explains_t13[3:2]
      | explains_t13[5:4] | explains_t13[7:6]));
  wire [1:0] explains_t17;
  xcode_5_w8_lut #(2) u_explains_t17 (.y_o(explains_t17), .f_i(explains_t11[1:0] | explains_t11[3:2]
      | explains_t11[5:4] | explains_t11[7:6]));
  wire explains_3_n;
  xcode_5_w8_lut u_explains_3_n (.y_o(explains_3_n), .f_i(explains_t15[0] | explains_t15[1]));
  wire [1:0] explains_t18;
  xcode_5_w8_lut #(2) u_explains_t18 (.y_o(explains_t18), .f_i(explains_t12[1:0] | explains_t12[3:2]
      | explains_t12[5:4] | explains_t12[7:6]));
  wire [1:0] explains_t19;
  xcode_5_w8_lut #(2) u_explains_t19 (.y_o(explains_t19), .f_i(explains_t14[1:0] | explains_t14[3:2]
      | explains_t14[5:4] | explains_t14[7:6]));
  wire explains_4_n;
  xcode_5_w8_lut u_explains_4_n (.y_o(explains_4_n), .f_i(explains_t19[0] | explains_t19[1]));
  wire explains_1_n;
  xcode_5_w8_lut u_explains_1_n (.y_o(explains_1_n), .f_i(explains_t16[0] | explains_t16[1]));
  wire explains_2_n;
  xcode_5_w8_lut u_explains_2_n (.y_o(explains_2_n), .f_i(explains_t18[0] | explains_t18[1]));
  wire explains_0_n;
  xcode_5_w8_lut u_explains_0_n (.y_o(explains_0_n), .f_i(explains_t17[0] | explains_t17[1]));

  // The logic of data_o.
  wire [7:0] data_10;
  xcode_5_w8_lut #(8) u_data_10 (.y_o(data_10), .f_i(code_i[135:128] ^ (syndrome_3 &
      {8{~explains_3_n}})));
  wire [7:0] data_9;
  xcode_5_w8_lut #(8) u_data_9 (.y_o(data_9), .f_i(code_i[127:120] ^ (syndrome_2 &
      {8{~explains_3_n}})));
  wire [7:0] data_13;
  xcode_5_w8_lut #(8) u_data_13 (.y_o(data_13), .f_i(code_i[175:168] ^ (syndrome_2 &
      {8{~explains_4_n}})));
  wire [7:0] data_0;
  xcode_5_w8_lut #(8) u_data_0 (.y_o(data_0), .f_i(code_i[7:0] ^ (syndrome_0 &
      {8{~explains_0_n}})));
  wire [7:0] data_6;
  xcode_5_w8_lut #(8) u_data_6 (.y_o(data_6), .f_i(code_i[87:80] ^ (syndrome_3 &
      {8{~explains_2_n}})));
  wire [7:0] data_12;
  xcode_5_w8_lut #(8) u_data_12 (.y_o(data_12), .f_i(code_i[167:160] ^ (syndrome_1 &
      {8{~explains_4_n}})));
  wire [7:0] data_2;
  xcode_5_w8_lut #(8) u_data_2 (.y_o(data_2), .f_i(code_i[23:16] ^ (syndrome_2 &
      {8{~explains_0_n}})));
  wire [7:0] data_1;
  xcode_5_w8_lut #(8) u_data_1 (.y_o(data_1), .f_i(code_i[15:8] ^ (syndrome_1 &
      {8{~explains_0_n}})));
  wire [7:0] data_14;
  xcode_5_w8_lut #(8) u_data_14 (.y_o(data_14), .f_i(code_i[183:176] ^ (syndrome_3 &
      {8{~explains_4_n}})));
  wire [7:0] data_3;
  xcode_5_w8_lut #(8) u_data_3 (.y_o(data_3), .f_i(code_i[47:40] ^ (syndrome_4 &
      {8{~explains_1_n}})));
  wire [7:0] data_11;
  xcode_5_w8_lut #(8) u_data_11 (.y_o(data_11), .f_i(code_i[143:136] ^ (syndrome_4 &
      {8{~explains_3_n}})));
  wire [7:0] data_8;
  xcode_5_w8_lut #(8) u_data_8 (.y_o(data_8), .f_i(code_i[103:96] ^ (syndrome_0 &
      {8{~explains_2_n}})));
  wire [7:0] data_7;
  xcode_5_w8_lut #(8) u_data_7 (.y_o(data_7), .f_i(code_i[95:88] ^ (syndrome_4 &
      {8{~explains_2_n}})));
  wire [7:0] data_4;
  xcode_5_w8_lut #(8) u_data_4 (.y_o(data_4), .f_i(code_i[55:48] ^ (syndrome_0 &
      {8{~explains_1_n}})));
  wire [7:0] data_5;
  xcode_5_w8_lut #(8) u_data_5 (.y_o(data_5), .f_i(code_i[63:56] ^ (syndrome_1 &
      {8{~explains_1_n}})));

  // The logic of corrected_o.
  wire column_2;
  xcode_5_w8_lut u_column_2 (.y_o(column_2), .f_i(~explains_4_n & explains_0_n));
  wire column_1;
  xcode_5_w8_lut u_column_1 (.y_o(column_1), .f_i((~explains_3_n | ~explains_2_n) & explains_0_n));
  wire corrected_0;
  xcode_5_w8_lut u_corrected_0 (.y_o(corrected_0), .f_i((explains_1_n & ~column_2 & ~column_1) ^
      explains_0_n));

  // The logic of uncorrectable_o.
  wire column_0;
  xcode_5_w8_lut u_column_0 (.y_o(column_0), .f_i((~explains_3_n | ~explains_1_n) & explains_0_n));
  wire uncorrectable_0;
  xcode_5_w8_lut u_uncorrectable_0 (.y_o(uncorrectable_0), .f_i(explains_4_n & explains_0_n &
      ~column_1 & ~column_0));

  // The outputs.
  assign data_o[7:0] = data_0;
  assign data_o[15:8] = data_1;
  assign data_o[23:16] = data_2;
  assign data_o[31:24] = data_3;
  assign data_o[39:32] = data_4;
  assign data_o[47:40] = data_5;
  assign data_o[55:48] = data_6;
  assign data_o[63:56] = data_7;
  assign data_o[71:64] = data_8;
  assign data_o[79:72] = data_9;
  assign data_o[87:80] = data_10;
  assign data_o[95:88] = data_11;
  assign data_o[103:96] = data_12;
  assign data_o[111:104] = data_13;
  assign data_o[119:112] = data_14;
  assign corrected_o = corrected_0;
  assign uncorrectable_o = uncorrectable_0;
  assign column_o[0] = column_0;
  assign column_o[1] = column_1;
  assign column_o[2] = column_2;

endmodule

`default_nettype wire
