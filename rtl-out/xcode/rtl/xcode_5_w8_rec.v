// Made by eccsmith. To make it again:
//   eccsmith gen xcode --n 5 --width 8 --name xcode_5_w8 --target lut4 --stages 0 --effort 2 \
//     -o DIR
//
// Module xcode_5_w8_rec
// X-code, 5 columns of 8-bit cells.
// Rebuilds the one or two columns that erased_i marks, whatever they hold. Three or more raise
// uncorrectable_o. The other columns pass unchanged, and are trusted.

`default_nettype none

module xcode_5_w8_rec (
  input  wire [199:0] code_i,
  input  wire [4:0] erased_i,
  output wire [199:0] code_o,
  output wire uncorrectable_o
);

  // The sum along each diagonal: slope 1 first, then slope -1.
  wire [7:0] syndrome_t0;
  xcode_5_w8_lut #(8) u_syndrome_t0 (.y_o(syndrome_t0), .f_i((code_i[15:8] & {8{~erased_i[0]}}) ^
      (code_i[47:40] & {8{~erased_i[1]}})));
  wire [7:0] syndrome_t1;
  xcode_5_w8_lut #(8) u_syndrome_t1 (.y_o(syndrome_t1), .f_i((code_i[111:104] & {8{~erased_i[2]}}) ^
      (code_i[167:160] & {8{~erased_i[4]}})));
  wire [7:0] syndrome_t2;
  xcode_5_w8_lut #(8) u_syndrome_t2 (.y_o(syndrome_t2), .f_i((code_i[31:24] & {8{~erased_i[0]}}) ^
      (code_i[87:80] & {8{~erased_i[2]}})));
  wire [7:0] syndrome_t3;
  xcode_5_w8_lut #(8) u_syndrome_t3 (.y_o(syndrome_t3), .f_i(code_i[55:48] & {8{~erased_i[1]}}));
  wire [7:0] syndrome_t4;
  xcode_5_w8_lut #(8) u_syndrome_t4 (.y_o(syndrome_t4), .f_i((code_i[23:16] & {8{~erased_i[0]}}) ^
      (code_i[71:64] & {8{~erased_i[1]}})));
  wire [7:0] syndrome_t5;
  xcode_5_w8_lut #(8) u_syndrome_t5 (.y_o(syndrome_t5), .f_i((code_i[39:32] & {8{~erased_i[0]}}) ^
      (code_i[63:56] & {8{~erased_i[1]}})));
  wire [7:0] syndrome_t6;
  xcode_5_w8_lut #(8) u_syndrome_t6 (.y_o(syndrome_t6), .f_i((code_i[79:72] & {8{~erased_i[1]}}) ^
      (code_i[103:96] & {8{~erased_i[2]}})));
  wire [7:0] syndrome_t7;
  xcode_5_w8_lut #(8) u_syndrome_t7 (.y_o(syndrome_t7), .f_i((code_i[7:0] & {8{~erased_i[0]}}) ^
      (code_i[119:112] & {8{~erased_i[2]}})));
  wire [7:0] syndrome_t8;
  xcode_5_w8_lut #(8) u_syndrome_t8 (.y_o(syndrome_t8), .f_i((code_i[127:120] & {8{~erased_i[3]}}) ^
      (code_i[175:168] & {8{~erased_i[4]}})));
  wire [7:0] syndrome_t9;
  xcode_5_w8_lut #(8) u_syndrome_t9 (.y_o(syndrome_t9), .f_i((code_i[87:80] & {8{~erased_i[2]}}) ^
      (code_i[199:192] & {8{~erased_i[4]}})));
  wire [7:0] syndrome_t10;
  xcode_5_w8_lut #(8) u_syndrome_t10 (.y_o(syndrome_t10), .f_i((code_i[143:136] & {8{~erased_i[3]}})
      ^ (code_i[175:168] & {8{~erased_i[4]}})));
  wire [7:0] syndrome_t11;
  xcode_5_w8_lut #(8) u_syndrome_t11 (.y_o(syndrome_t11), .f_i((code_i[135:128] & {8{~erased_i[3]}})
      ^ (code_i[183:176] & {8{~erased_i[4]}})));
  wire [7:0] syndrome_t12;
  xcode_5_w8_lut #(8) u_syndrome_t12 (.y_o(syndrome_t12), .f_i((code_i[159:152] & {8{~erased_i[3]}})
      ^ (code_i[183:176] & {8{~erased_i[4]}})));
  wire [7:0] syndrome_t13;
  xcode_5_w8_lut #(8) u_syndrome_t13 (.y_o(syndrome_t13), .f_i((code_i[135:128] & {8{~erased_i[3]}})
      ^ (code_i[167:160] & {8{~erased_i[4]}})));
  wire [7:0] syndrome_t14;
  xcode_5_w8_lut #(8) u_syndrome_t14 (.y_o(syndrome_t14), .f_i(code_i[95:88] & {8{~erased_i[2]}}));
  wire [7:0] syndrome_t15;
  xcode_5_w8_lut #(8) u_syndrome_t15 (.y_o(syndrome_t15), .f_i((code_i[103:96] & {8{~erased_i[2]}})
      ^ (code_i[151:144] & {8{~erased_i[3]}})));
  wire [7:0] syndrome_t16;
  xcode_5_w8_lut #(8) u_syndrome_t16 (.y_o(syndrome_t16), .f_i((code_i[143:136] & {8{~erased_i[3]}})
      ^ (code_i[191:184] & {8{~erased_i[4]}})));
  wire [7:0] syndrome_t17;
  xcode_5_w8_lut #(8) u_syndrome_t17 (.y_o(syndrome_t17), .f_i((code_i[15:8] & {8{~erased_i[0]}}) ^
      (code_i[63:56] & {8{~erased_i[1]}})));
  wire [7:0] syndrome_0;
  xcode_5_w8_lut #(8) u_syndrome_0 (.y_o(syndrome_0), .f_i((code_i[7:0] & {8{~erased_i[0]}}) ^
      syndrome_t3 ^ syndrome_t15));
  wire [7:0] syndrome_6;
  xcode_5_w8_lut #(8) u_syndrome_6 (.y_o(syndrome_6), .f_i(syndrome_t0 ^ syndrome_t12));
  wire [7:0] syndrome_2;
  xcode_5_w8_lut #(8) u_syndrome_2 (.y_o(syndrome_2), .f_i(syndrome_t4 ^ syndrome_t8));
  wire [7:0] syndrome_7;
  xcode_5_w8_lut #(8) u_syndrome_7 (.y_o(syndrome_7), .f_i((code_i[23:16] & {8{~erased_i[0]}}) ^
      syndrome_t3 ^ syndrome_t9));
  wire [7:0] syndrome_4;
  xcode_5_w8_lut #(8) u_syndrome_4 (.y_o(syndrome_4), .f_i((code_i[47:40] & {8{~erased_i[1]}}) ^
      syndrome_t14 ^ syndrome_t16));
  wire [7:0] syndrome_3;
  xcode_5_w8_lut #(8) u_syndrome_3 (.y_o(syndrome_3), .f_i(syndrome_t2 ^ syndrome_t11));
  wire [7:0] syndrome_1;
  xcode_5_w8_lut #(8) u_syndrome_1 (.y_o(syndrome_1), .f_i(syndrome_t1 ^ syndrome_t17));
  wire [7:0] syndrome_9;
  xcode_5_w8_lut #(8) u_syndrome_9 (.y_o(syndrome_9), .f_i(syndrome_t6 ^ syndrome_t13));
  wire [7:0] syndrome_8;
  xcode_5_w8_lut #(8) u_syndrome_8 (.y_o(syndrome_8), .f_i((code_i[127:120] & {8{~erased_i[3]}}) ^
      syndrome_t5 ^ syndrome_t14));
  wire [7:0] syndrome_5;
  xcode_5_w8_lut #(8) u_syndrome_5 (.y_o(syndrome_5), .f_i(syndrome_t7 ^ syndrome_t10));

  // Whether a potential takes a syndrome, for this erasure mask.
  wire takes_t0_in;
  xcode_5_w8_lut u_takes_t0_in (.y_o(takes_t0_in), .f_i(erased_i[2]));
  wire takes_t0;
  xcode_5_w8_lut u_takes_t0 (.y_o(takes_t0), .f_i(takes_t0_in & erased_i[3]));
  wire takes_27;
  xcode_5_w8_lut u_takes_27 (.y_o(takes_27), .f_i((erased_i[2] & (erased_i[3] | erased_i[4])) |
      (erased_i[3] & erased_i[4])));
  wire takes_38;
  xcode_5_w8_lut u_takes_38 (.y_o(takes_38), .f_i((erased_i[1] ^ erased_i[4]) & erased_i[2]));
  wire takes_4;
  xcode_5_w8_lut u_takes_4 (.y_o(takes_4), .f_i(erased_i[2] & ~takes_38));
  wire takes_0;
  xcode_5_w8_lut u_takes_0 (.y_o(takes_0), .f_i(erased_i[0] & (~erased_i[2] ^ erased_i[4])));
  wire takes_25;
  xcode_5_w8_lut u_takes_25 (.y_o(takes_25), .f_i(erased_i[0] & (erased_i[2] ^ erased_i[4])));
  wire takes_33;
  xcode_5_w8_lut u_takes_33 (.y_o(takes_33), .f_i((erased_i[1] ^ erased_i[3]) & erased_i[4]));
  wire takes_t1_in;
  xcode_5_w8_lut u_takes_t1_in (.y_o(takes_t1_in), .f_i(erased_i[1]));
  wire takes_t1;
  xcode_5_w8_lut u_takes_t1 (.y_o(takes_t1), .f_i(takes_t1_in & erased_i[2]));
  wire takes_9;
  xcode_5_w8_lut u_takes_9 (.y_o(takes_9), .f_i((~erased_i[1] ^ erased_i[3]) & erased_i[4]));
  wire takes_6;
  xcode_5_w8_lut u_takes_6 (.y_o(takes_6), .f_i((erased_i[0] & (~erased_i[3] ^ erased_i[4])) ^
      takes_t1));
  wire takes_t2_in;
  xcode_5_w8_lut u_takes_t2_in (.y_o(takes_t2_in), .f_i(erased_i[0]));
  wire takes_t2;
  xcode_5_w8_lut u_takes_t2 (.y_o(takes_t2), .f_i(takes_t2_in & erased_i[1]));
  wire takes_13;
  xcode_5_w8_lut u_takes_13 (.y_o(takes_13), .f_i((~erased_i[0] ^ takes_t0) & erased_i[3]));
  wire takes_8;
  xcode_5_w8_lut u_takes_8 (.y_o(takes_8), .f_i(erased_i[1] & (~erased_i[3] ^ takes_t2)));
  wire takes_48;
  xcode_5_w8_lut u_takes_48 (.y_o(takes_48), .f_i((erased_i[1] & (erased_i[2] | erased_i[3])) |
      (erased_i[2] & erased_i[3])));
  wire takes_34;
  xcode_5_w8_lut u_takes_34 (.y_o(takes_34), .f_i(erased_i[1] & (erased_i[3] ^ takes_t2)));
  wire takes_44;
  xcode_5_w8_lut u_takes_44 (.y_o(takes_44), .f_i((takes_t1 & erased_i[1] & erased_i[2]) |
      (~takes_t1 & erased_i[0] & (erased_i[1] ^ erased_i[2]))));
  wire takes_29;
  xcode_5_w8_lut u_takes_29 (.y_o(takes_29), .f_i((erased_i[0] ^ takes_t0) & erased_i[3]));
  wire takes_2;
  xcode_5_w8_lut u_takes_2 (.y_o(takes_2), .f_i(((~erased_i[0] ^ erased_i[4]) & erased_i[1]) ^
      takes_t0));
  wire takes_31;
  xcode_5_w8_lut u_takes_31 (.y_o(takes_31), .f_i((erased_i[0] & (erased_i[3] | erased_i[4])) |
      (erased_i[3] & erased_i[4])));
  wire takes_10;
  xcode_5_w8_lut u_takes_10 (.y_o(takes_10), .f_i(((~erased_i[2] ^ erased_i[3]) & erased_i[4]) ^
      takes_t2));
  wire takes_35;
  xcode_5_w8_lut u_takes_35 (.y_o(takes_35), .f_i((erased_i[0] & (erased_i[1] | erased_i[4])) |
      (erased_i[1] & erased_i[4] & ~takes_25)));
  wire takes_23;
  xcode_5_w8_lut u_takes_23 (.y_o(takes_23), .f_i((erased_i[2] & (~takes_6 ^ takes_31)) |
      (~erased_i[2] & (~erased_i[0] ^ takes_6) & takes_31)));
  wire takes_19;
  xcode_5_w8_lut u_takes_19 (.y_o(takes_19), .f_i((erased_i[3] & (~takes_2 ^ takes_35)) |
      (~erased_i[3] & (~erased_i[1] ^ takes_2) & takes_35)));

  // For each diagonal, every other syndrome before it on its decoding chain.
  wire [7:0] potential_t0;
  xcode_5_w8_lut #(8) u_potential_t0 (.y_o(potential_t0), .f_i(({8{takes_33}} & syndrome_3) ^
      (syndrome_1 & {8{takes_31}})));
  wire [7:0] potential_t1;
  xcode_5_w8_lut #(8) u_potential_t1 (.y_o(potential_t1), .f_i(({8{takes_27}} & syndrome_2) ^
      ({8{takes_25}} & syndrome_0)));
  wire [7:0] potential_t2;
  xcode_5_w8_lut #(8) u_potential_t2 (.y_o(potential_t2), .f_i(({8{takes_0}} & syndrome_7) ^
      ({8{takes_10}} & syndrome_5)));
  wire [7:0] potential_t3;
  xcode_5_w8_lut #(8) u_potential_t3 (.y_o(potential_t3), .f_i(({8{takes_4}} & syndrome_7) ^
      ({8{takes_9}} & syndrome_6)));
  wire [7:0] potential_t4;
  xcode_5_w8_lut #(8) u_potential_t4 (.y_o(potential_t4), .f_i(({8{takes_6}} & syndrome_6) ^
      ({8{takes_8}} & syndrome_8)));
  wire [7:0] potential_2;
  xcode_5_w8_lut #(8) u_potential_2 (.y_o(potential_2), .f_i(({8{takes_13}} & syndrome_8) ^
      potential_t2));
  wire [7:0] potential_t5;
  xcode_5_w8_lut #(8) u_potential_t5 (.y_o(potential_t5), .f_i(({8{takes_25}} & syndrome_2) ^
      (syndrome_0 & {8{takes_35}})));
  wire [7:0] potential_t6;
  xcode_5_w8_lut #(8) u_potential_t6 (.y_o(potential_t6), .f_i(({8{takes_13}} & syndrome_5) ^
      (syndrome_6 & {8{takes_8}})));
  wire [7:0] potential_t7;
  xcode_5_w8_lut #(8) u_potential_t7 (.y_o(potential_t7), .f_i((syndrome_2 & {8{takes_29}}) ^
      ({8{takes_34}} & syndrome_1)));
  wire [7:0] potential_4;
  xcode_5_w8_lut #(8) u_potential_4 (.y_o(potential_4), .f_i((syndrome_8 & {8{takes_23}}) ^
      potential_t6));
  wire [7:0] potential_3;
  xcode_5_w8_lut #(8) u_potential_3 (.y_o(potential_3), .f_i((syndrome_9 & {8{takes_19}}) ^
      potential_t3));
  wire [7:0] potential_t8;
  xcode_5_w8_lut #(8) u_potential_t8 (.y_o(potential_t8), .f_i(({8{takes_38}} & syndrome_0) ^
      ({8{takes_33}} & syndrome_1)));
  wire [7:0] potential_t9;
  xcode_5_w8_lut #(8) u_potential_t9 (.y_o(potential_t9), .f_i(({8{takes_0}} & syndrome_5) ^
      (syndrome_7 & {8{takes_2}})));
  wire [7:0] potential_9;
  xcode_5_w8_lut #(8) u_potential_9 (.y_o(potential_9), .f_i(({8{takes_48}} & syndrome_3) ^
      potential_t8));
  wire [7:0] potential_0;
  xcode_5_w8_lut #(8) u_potential_0 (.y_o(potential_0), .f_i(({8{takes_4}} & syndrome_9) ^
      potential_t9));
  wire [7:0] potential_1;
  xcode_5_w8_lut #(8) u_potential_1 (.y_o(potential_1), .f_i(({8{takes_9}} & syndrome_9) ^
      potential_t4));
  wire [7:0] potential_5;
  xcode_5_w8_lut #(8) u_potential_5 (.y_o(potential_5), .f_i((syndrome_4 & {8{takes_29}}) ^
      potential_t1));
  wire [7:0] potential_8;
  xcode_5_w8_lut #(8) u_potential_8 (.y_o(potential_8), .f_i((syndrome_4 & {8{takes_44}}) ^
      potential_t7));
  wire [7:0] potential_6;
  xcode_5_w8_lut #(8) u_potential_6 (.y_o(potential_6), .f_i(({8{takes_34}} & syndrome_4) ^
      potential_t0));
  wire [7:0] potential_7;
  xcode_5_w8_lut #(8) u_potential_7 (.y_o(potential_7), .f_i(({8{takes_38}} & syndrome_3) ^
      potential_t5));

  // A lost data cell is the sum of the potentials of its two diagonals.
  wire [7:0] data_13;
  xcode_5_w8_lut #(8) u_data_13 (.y_o(data_13), .f_i(({8{erased_i[4]}} & (potential_2 ^
      potential_5)) | ({8{~erased_i[4]}} & code_i[175:168])));
  wire [7:0] data_10;
  xcode_5_w8_lut #(8) u_data_10 (.y_o(data_10), .f_i(({8{erased_i[3]}} & (potential_3 ^
      potential_9)) | ({8{~erased_i[3]}} & code_i[135:128])));
  wire [7:0] data_1;
  xcode_5_w8_lut #(8) u_data_1 (.y_o(data_1), .f_i(({8{erased_i[0]}} & (potential_1 ^ potential_6))
      | ({8{~erased_i[0]}} & code_i[15:8])));
  wire [7:0] data_11;
  xcode_5_w8_lut #(8) u_data_11 (.y_o(data_11), .f_i(({8{erased_i[3]}} & (potential_4 ^
      potential_5)) | ({8{~erased_i[3]}} & code_i[143:136])));
  wire [7:0] data_9;
  xcode_5_w8_lut #(8) u_data_9 (.y_o(data_9), .f_i(({8{erased_i[3]}} & (potential_2 ^ potential_8))
      | ({8{~erased_i[3]}} & code_i[127:120])));
  wire [7:0] data_14;
  xcode_5_w8_lut #(8) u_data_14 (.y_o(data_14), .f_i(({8{erased_i[4]}} & (potential_3 ^
      potential_6)) | ({8{~erased_i[4]}} & code_i[183:176])));
  wire [7:0] data_12;
  xcode_5_w8_lut #(8) u_data_12 (.y_o(data_12), .f_i(({8{erased_i[4]}} & (potential_9 ^
      potential_1)) | ({8{~erased_i[4]}} & code_i[167:160])));
  wire [7:0] data_0;
  xcode_5_w8_lut #(8) u_data_0 (.y_o(data_0), .f_i(({8{erased_i[0]}} & (potential_0 ^ potential_5))
      | ({8{~erased_i[0]}} & code_i[7:0])));
  wire [7:0] data_2;
  xcode_5_w8_lut #(8) u_data_2 (.y_o(data_2), .f_i(({8{erased_i[0]}} & (potential_2 ^ potential_7))
      | ({8{~erased_i[0]}} & code_i[23:16])));
  wire [7:0] data_8;
  xcode_5_w8_lut #(8) u_data_8 (.y_o(data_8), .f_i(({8{erased_i[2]}} & (potential_9 ^ potential_0))
      | ({8{~erased_i[2]}} & code_i[103:96])));
  wire [7:0] data_4;
  xcode_5_w8_lut #(8) u_data_4 (.y_o(data_4), .f_i(({8{erased_i[1]}} & (potential_0 ^ potential_7))
      | ({8{~erased_i[1]}} & code_i[55:48])));
  wire [7:0] data_3;
  xcode_5_w8_lut #(8) u_data_3 (.y_o(data_3), .f_i(({8{erased_i[1]}} & (potential_4 ^ potential_6))
      | ({8{~erased_i[1]}} & code_i[47:40])));
  wire [7:0] data_6;
  xcode_5_w8_lut #(8) u_data_6 (.y_o(data_6), .f_i(({8{erased_i[2]}} & (potential_3 ^ potential_7))
      | ({8{~erased_i[2]}} & code_i[87:80])));
  wire [7:0] data_7;
  xcode_5_w8_lut #(8) u_data_7 (.y_o(data_7), .f_i(({8{erased_i[2]}} & (potential_4 ^ potential_8))
      | ({8{~erased_i[2]}} & code_i[95:88])));
  wire [7:0] data_5;
  xcode_5_w8_lut #(8) u_data_5 (.y_o(data_5), .f_i(({8{erased_i[1]}} & (potential_1 ^ potential_8))
      | ({8{~erased_i[1]}} & code_i[63:56])));

  // The logic of code_o.
  wire [7:0] code_t0;
  xcode_5_w8_lut #(8) u_code_t0 (.y_o(code_t0), .f_i(({8{erased_i[1]}} & syndrome_3) ^
      ({8{erased_i[3]}} & syndrome_2)));
  wire [7:0] code_t1;
  xcode_5_w8_lut #(8) u_code_t1 (.y_o(code_t1), .f_i(({8{erased_i[0]}} & syndrome_0) ^
      ({8{erased_i[3]}} & syndrome_1)));
  wire [7:0] code_t2;
  xcode_5_w8_lut #(8) u_code_t2 (.y_o(code_t2), .f_i(({8{erased_i[1]}} & syndrome_4) ^
      ({8{erased_i[4]}} & syndrome_0)));
  wire [7:0] code_t3;
  xcode_5_w8_lut #(8) u_code_t3 (.y_o(code_t3), .f_i(({8{erased_i[2]}} & syndrome_7) ^
      ({8{erased_i[4]}} & syndrome_8)));
  wire [7:0] code_t4;
  xcode_5_w8_lut #(8) u_code_t4 (.y_o(code_t4), .f_i(({8{erased_i[0]}} & syndrome_4) ^
      ({8{erased_i[2]}} & syndrome_3)));
  wire [7:0] code_t5;
  xcode_5_w8_lut #(8) u_code_t5 (.y_o(code_t5), .f_i(({8{erased_i[0]}} & syndrome_9) ^
      ({8{erased_i[3]}} & syndrome_8)));
  wire [7:0] code_t6;
  xcode_5_w8_lut #(8) u_code_t6 (.y_o(code_t6), .f_i(({8{erased_i[0]}} & syndrome_5) ^
      ({8{erased_i[2]}} & syndrome_6)));
  wire [7:0] code_t7;
  xcode_5_w8_lut #(8) u_code_t7 (.y_o(code_t7), .f_i(({8{erased_i[2]}} & syndrome_2) ^
      ({8{erased_i[4]}} & syndrome_1)));
  wire [7:0] code_t8;
  xcode_5_w8_lut #(8) u_code_t8 (.y_o(code_t8), .f_i(syndrome_4 ^ code_t0));
  wire [7:0] code_t9;
  xcode_5_w8_lut #(8) u_code_t9 (.y_o(code_t9), .f_i(({8{erased_i[1]}} & syndrome_5) ^
      ({8{erased_i[4]}} & syndrome_9)));
  wire [7:0] code_t10;
  xcode_5_w8_lut #(8) u_code_t10 (.y_o(code_t10), .f_i(({8{erased_i[1]}} & syndrome_6) ^
      ({8{erased_i[3]}} & syndrome_7)));
  wire [7:0] code_t11;
  xcode_5_w8_lut #(8) u_code_t11 (.y_o(code_t11), .f_i(syndrome_0 ^ code_t4));
  wire [7:0] code_t12;
  xcode_5_w8_lut #(8) u_code_t12 (.y_o(code_t12), .f_i(syndrome_1 ^ code_t2));
  wire [7:0] code_t13;
  xcode_5_w8_lut #(8) u_code_t13 (.y_o(code_t13), .f_i(syndrome_2 ^ code_t1));
  wire [7:0] code_t14;
  xcode_5_w8_lut #(8) u_code_t14 (.y_o(code_t14), .f_i(syndrome_6 ^ code_t9));
  wire [7:0] code_t15;
  xcode_5_w8_lut #(8) u_code_t15 (.y_o(code_t15), .f_i(syndrome_5 ^ code_t5));
  wire [7:0] code_t16;
  xcode_5_w8_lut #(8) u_code_t16 (.y_o(code_t16), .f_i(syndrome_9 ^ code_t3));
  wire [7:0] code_13;
  xcode_5_w8_lut #(8) u_code_13 (.y_o(code_13), .f_i(({8{erased_i[2]}} & (code_t12 ^ potential_1)) |
      ({8{~erased_i[2]}} & code_i[111:104])));
  wire [7:0] code_9;
  xcode_5_w8_lut #(8) u_code_9 (.y_o(code_9), .f_i(({8{erased_i[1]}} & (potential_9 ^ code_t16)) |
      ({8{~erased_i[1]}} & code_i[79:72])));
  wire [7:0] code_8;
  xcode_5_w8_lut #(8) u_code_8 (.y_o(code_8), .f_i(({8{erased_i[1]}} & (potential_2 ^ code_t13)) |
      ({8{~erased_i[1]}} & code_i[71:64])));
  wire [7:0] code_t17;
  xcode_5_w8_lut #(8) u_code_t17 (.y_o(code_t17), .f_i(syndrome_7 ^ code_t6));
  wire [7:0] code_t18;
  xcode_5_w8_lut #(8) u_code_t18 (.y_o(code_t18), .f_i(syndrome_3 ^ code_t7));
  wire [7:0] code_23;
  xcode_5_w8_lut #(8) u_code_23 (.y_o(code_23), .f_i(({8{erased_i[4]}} & (code_t8 ^ potential_4)) |
      ({8{~erased_i[4]}} & code_i[191:184])));
  wire [7:0] code_t19;
  xcode_5_w8_lut #(8) u_code_t19 (.y_o(code_t19), .f_i(syndrome_8 ^ code_t10));
  wire [7:0] code_14;
  xcode_5_w8_lut #(8) u_code_14 (.y_o(code_14), .f_i(({8{erased_i[2]}} & (potential_5 ^ code_t15)) |
      ({8{~erased_i[2]}} & code_i[119:112])));
  wire [7:0] code_18;
  xcode_5_w8_lut #(8) u_code_18 (.y_o(code_18), .f_i(({8{erased_i[3]}} & (code_t11 ^ potential_0)) |
      ({8{~erased_i[3]}} & code_i[151:144])));
  wire [7:0] code_4;
  xcode_5_w8_lut #(8) u_code_4 (.y_o(code_4), .f_i(({8{erased_i[0]}} & (potential_8 ^ code_t19)) |
      ({8{~erased_i[0]}} & code_i[39:32])));
  wire [7:0] code_3;
  xcode_5_w8_lut #(8) u_code_3 (.y_o(code_3), .f_i(({8{erased_i[0]}} & (potential_3 ^ code_t18)) |
      ({8{~erased_i[0]}} & code_i[31:24])));
  wire [7:0] code_19;
  xcode_5_w8_lut #(8) u_code_19 (.y_o(code_19), .f_i(({8{erased_i[3]}} & (code_t14 ^ potential_6)) |
      ({8{~erased_i[3]}} & code_i[159:152])));
  wire [7:0] code_24;
  xcode_5_w8_lut #(8) u_code_24 (.y_o(code_24), .f_i(({8{erased_i[4]}} & (code_t17 ^ potential_7)) |
      ({8{~erased_i[4]}} & code_i[199:192])));

  // The logic of uncorrectable_o.
  wire uncorrectable_t0;
  xcode_5_w8_lut u_uncorrectable_t0 (.y_o(uncorrectable_t0), .f_i((~erased_i[0] ^ erased_i[1]) &
      (erased_i[4] ^ takes_48)));
  wire uncorrectable_0;
  xcode_5_w8_lut u_uncorrectable_0 (.y_o(uncorrectable_0), .f_i((uncorrectable_t0 & erased_i[0]) |
      (~uncorrectable_t0 & takes_27)));

  // The outputs.
  assign code_o[7:0] = data_0;
  assign code_o[15:8] = data_1;
  assign code_o[23:16] = data_2;
  assign code_o[31:24] = code_3;
  assign code_o[39:32] = code_4;
  assign code_o[47:40] = data_3;
  assign code_o[55:48] = data_4;
  assign code_o[63:56] = data_5;
  assign code_o[71:64] = code_8;
  assign code_o[79:72] = code_9;
  assign code_o[87:80] = data_6;
  assign code_o[95:88] = data_7;
  assign code_o[103:96] = data_8;
  assign code_o[111:104] = code_13;
  assign code_o[119:112] = code_14;
  assign code_o[127:120] = data_9;
  assign code_o[135:128] = data_10;
  assign code_o[143:136] = data_11;
  assign code_o[151:144] = code_18;
  assign code_o[159:152] = code_19;
  assign code_o[167:160] = data_12;
  assign code_o[175:168] = data_13;
  assign code_o[183:176] = data_14;
  assign code_o[191:184] = code_23;
  assign code_o[199:192] = code_24;
  assign uncorrectable_o = uncorrectable_0;

endmodule

`default_nettype wire
