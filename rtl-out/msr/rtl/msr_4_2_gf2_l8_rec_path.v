// Made by eccsmith. To make it again:
//   eccsmith gen msr --n 4 --k 2 --field 2 --poly 0x3 --lanes 8 --name msr_4_2_gf2_l8 \
//     --target lut6 --stages 0 --effort 2 -o DIR
//
// Module msr_4_2_gf2_l8_rec_path
// (4,2) minimum-storage regenerating code over GF(2).
// The data path of the rec stream. The syndrome of the surviving shards, times the mask's
// coefficients, gives the erased symbols.

`default_nettype none

module msr_4_2_gf2_l8_rec_path (
  input  wire [63:0] code_i,
  input  wire [3:0] erased_i,
  output wire [63:0] code_o,
  output wire uncorrectable_o
);

  // Each stored check symbol minus the one that the stored data give.
  wire [7:0] syndrome_t0;
  msr_4_2_gf2_l8_lut #(8) u_syndrome_t0 (.y_o(syndrome_t0), .f_i(((code_i[7:0] ^ code_i[15:8]) &
      {8{~erased_i[0]}}) ^ (code_i[23:16] & {8{~erased_i[1]}})));
  wire [7:0] syndrome_t1;
  msr_4_2_gf2_l8_lut #(8) u_syndrome_t1 (.y_o(syndrome_t1), .f_i((code_i[15:8] & {8{~erased_i[0]}})
      ^ ((code_i[23:16] ^ code_i[31:24]) & {8{~erased_i[1]}})));
  wire [7:0] syndrome_0;
  msr_4_2_gf2_l8_lut #(8) u_syndrome_0 (.y_o(syndrome_0), .f_i((code_i[15:8] & {8{~erased_i[0]}}) ^
      (code_i[23:16] & {8{~erased_i[1]}}) ^ (code_i[39:32] & {8{~erased_i[2]}})));
  wire [7:0] syndrome_3;
  msr_4_2_gf2_l8_lut #(8) u_syndrome_3 (.y_o(syndrome_3), .f_i((code_i[7:0] & {8{~erased_i[0]}}) ^
      (code_i[23:16] & {8{~erased_i[1]}}) ^ (code_i[63:56] & {8{~erased_i[3]}})));
  wire [7:0] syndrome_2;
  msr_4_2_gf2_l8_lut #(8) u_syndrome_2 (.y_o(syndrome_2), .f_i((code_i[55:48] & {8{~erased_i[3]}}) ^
      syndrome_t1));
  wire [7:0] syndrome_1;
  msr_4_2_gf2_l8_lut #(8) u_syndrome_1 (.y_o(syndrome_1), .f_i((code_i[31:24] & {8{~erased_i[1]}}) ^
      (code_i[47:40] & {8{~erased_i[2]}}) ^ syndrome_t0));

  // The erased symbols: the coefficients times the syndrome.
  wire [7:0] slot_t0;
  msr_4_2_gf2_l8_lut #(8) u_slot_t0 (.y_o(slot_t0), .f_i(({8{erased_i[1]}} & (({8{~erased_i[0]}} &
      syndrome_0) ^ ({8{erased_i[2]}} & syndrome_3))) | ({8{~erased_i[1]}} & syndrome_0)));
  wire [7:0] slot_t1;
  msr_4_2_gf2_l8_lut #(8) u_slot_t1 (.y_o(slot_t1), .f_i(({8{erased_i[2]}} & {8{~erased_i[0]}} &
      syndrome_3) | ({8{~erased_i[2]}} & (({8{erased_i[0]}} & (({8{~erased_i[1]}} & syndrome_3) ^
      syndrome_0)) | ({8{~erased_i[0]}} & (({8{erased_i[1]}} & syndrome_0) ^ syndrome_3))))));
  wire [7:0] slot_t2;
  msr_4_2_gf2_l8_lut #(8) u_slot_t2 (.y_o(slot_t2), .f_i(({8{erased_i[0]}} & (({8{erased_i[2]}} &
      {8{~erased_i[1]}} & syndrome_3) | ({8{~erased_i[2]}} & (({8{erased_i[1]}} & syndrome_3) ^
      syndrome_0)))) | ({8{~erased_i[0]}} & {8{~erased_i[2]}} & syndrome_0)));
  wire [7:0] slot_t3;
  msr_4_2_gf2_l8_lut #(8) u_slot_t3 (.y_o(slot_t3), .f_i(({8{erased_i[0]}} & (({8{erased_i[1]}} &
      {8{~erased_i[2]}} & syndrome_3) | ({8{~erased_i[1]}} & (({8{erased_i[2]}} & syndrome_3) |
      ({8{~erased_i[2]}} & syndrome_0))))) | ({8{~erased_i[0]}} & {8{erased_i[1]}} &
      {8{erased_i[2]}} & syndrome_3)));
  wire [7:0] slot_1;
  msr_4_2_gf2_l8_lut #(8) u_slot_1 (.y_o(slot_1), .f_i(((syndrome_2 & (({8{erased_i[0]}} &
      (({8{erased_i[1]}} & ({8{~erased_i[2]}} ^ syndrome_1)) | ({8{~erased_i[1]}} & {8{erased_i[2]}}
      & ~syndrome_1))) | ({8{~erased_i[0]}} & (({8{erased_i[1]}} & ({8{erased_i[2]}} ^ syndrome_1))
      | ({8{~erased_i[1]}} & {8{erased_i[2]}} & syndrome_1))))) | (~syndrome_2 & ({8{erased_i[1]}} |
      {8{erased_i[2]}}) & syndrome_1)) ^ slot_t2));
  wire [7:0] slot_3;
  msr_4_2_gf2_l8_lut #(8) u_slot_3 (.y_o(slot_3), .f_i((({8{erased_i[0]}} & (({8{erased_i[1]}} &
      {8{~erased_i[2]}} & syndrome_2) | ({8{~erased_i[1]}} & (({8{erased_i[2]}} & syndrome_2) |
      ({8{~erased_i[2]}} & syndrome_1))))) | ({8{~erased_i[0]}} & {8{erased_i[1]}} &
      {8{erased_i[2]}} & syndrome_2)) ^ slot_t1));
  wire [7:0] slot_2;
  msr_4_2_gf2_l8_lut #(8) u_slot_2 (.y_o(slot_2), .f_i((({8{erased_i[1]}} & {8{~erased_i[2]}} &
      (syndrome_2 ^ syndrome_1)) | ({8{~erased_i[1]}} & ({8{~erased_i[0]}} | {8{~erased_i[2]}}) &
      syndrome_2)) ^ slot_t3));
  wire [7:0] slot_0;
  msr_4_2_gf2_l8_lut #(8) u_slot_0 (.y_o(slot_0), .f_i(({8{erased_i[0]}} & (({8{erased_i[2]}} &
      {8{~erased_i[1]}} & syndrome_2) | ({8{~erased_i[2]}} & (({8{erased_i[1]}} & syndrome_2) ^
      syndrome_1)))) ^ slot_t0));

  // The logic of code_o.
  wire [7:0] code_7 = ({8{erased_i[3]}} & slot_3) | ({8{~erased_i[3]}} & code_i[63:56]);
  wire [7:0] code_5 = ({8{erased_i[2]}} & slot_1) | ({8{~erased_i[2]}} & code_i[47:40]);
  wire [7:0] code_3 = ({8{erased_i[1]}} & (({8{erased_i[0]}} & (({8{erased_i[2]}} & slot_1) |
      ({8{~erased_i[2]}} & slot_3))) | ({8{~erased_i[0]}} & (({8{erased_i[2]}} & slot_3) |
      ({8{~erased_i[2]}} & slot_1))))) | ({8{~erased_i[1]}} & code_i[31:24]);
  wire [7:0] code_4 = ({8{erased_i[2]}} & slot_0) | ({8{~erased_i[2]}} & code_i[39:32]);
  wire [7:0] code_2 = ({8{erased_i[1]}} & (({8{erased_i[0]}} & (({8{erased_i[2]}} & slot_0) |
      ({8{~erased_i[2]}} & slot_2))) | ({8{~erased_i[0]}} & (({8{erased_i[2]}} & slot_2) |
      ({8{~erased_i[2]}} & slot_0))))) | ({8{~erased_i[1]}} & code_i[23:16]);
  wire [7:0] code_1 = ({8{erased_i[0]}} & (({8{erased_i[2]}} & slot_3) | ({8{~erased_i[2]}} &
      slot_1))) | ({8{~erased_i[0]}} & code_i[15:8]);
  wire [7:0] code_6 = ({8{erased_i[3]}} & slot_2) | ({8{~erased_i[3]}} & code_i[55:48]);
  wire [7:0] code_0 = ({8{erased_i[0]}} & (({8{erased_i[2]}} & slot_2) | ({8{~erased_i[2]}} &
      slot_0))) | ({8{~erased_i[0]}} & code_i[7:0]);

  // The logic of uncorrectable_o.
  wire uncorrectable_0 = (erased_i[0] & ((erased_i[1] & (erased_i[2] | erased_i[3])) | (erased_i[2]
      & erased_i[3]))) | (erased_i[1] & erased_i[2] & erased_i[3]);

  // The outputs.
  assign code_o[7:0] = code_0;
  assign code_o[15:8] = code_1;
  assign code_o[23:16] = code_2;
  assign code_o[31:24] = code_3;
  assign code_o[39:32] = code_4;
  assign code_o[47:40] = code_5;
  assign code_o[55:48] = code_6;
  assign code_o[63:56] = code_7;
  assign uncorrectable_o = uncorrectable_0;

endmodule

`default_nettype wire
