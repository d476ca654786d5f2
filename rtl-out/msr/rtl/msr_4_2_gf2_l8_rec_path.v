// Made by eccsmith. To make it again:
//   eccsmith gen msr --n 4 --k 2 --field 2 --poly 0x3 --lanes 8 --name msr_4_2_gf2_l8 \
//     --target lut6 --stages 0 --effort 2 -o DIR
//
// Module msr_4_2_gf2_l8_rec_path
// (4,2) minimum-storage regenerating code over GF(2).
// The data path of the rec stream. The syndrome of the surviving shards, times the mask's
// coefficients, gives the erased symbols.

`default_nettype none

(* keep_hierarchy = "yes", syn_hier = "hard" *)
module msr_4_2_gf2_l8_rec_path (
  input  wire [63:0] code_i,   // the stored word
  input  wire [3:0] erased_i,  // a bit for each shard: 1 if it is lost
  output wire [63:0] code_o,   // the codeword
  output wire uncorrectable_o  // the result cannot be trusted
);

  // Each stored check symbol minus the one that the stored data give.
  wire [7:0] syndrome_l1_d = ((code_i[7:0] ^ code_i[15:8]) & ~{8{erased_i[0]}}) ^
      (code_i[31:24] & ~{8{erased_i[1]}});
  wire [7:0] syndrome_l1;
  msr_4_2_gf2_l8_lut #(8) u_syndrome_l1 (.f_i(syndrome_l1_d), .y_o(syndrome_l1));
  wire [23:0] syndrome_l2_d;
  assign syndrome_l2_d[7:0] = (code_i[15:8] & ~{8{erased_i[0]}}) ^
      (code_i[23:16] & ~{8{erased_i[1]}}) ^ (code_i[39:32] & ~{8{erased_i[2]}});
  assign syndrome_l2_d[15:8] = (code_i[23:16] & ~{8{erased_i[1]}}) ^
      (code_i[47:40] & ~{8{erased_i[2]}}) ^ syndrome_l1;
  assign syndrome_l2_d[23:16] = (code_i[7:0] & ~{8{erased_i[0]}}) ^
      (code_i[23:16] & ~{8{erased_i[1]}}) ^ (code_i[63:56] & ~{8{erased_i[3]}});
  wire [23:0] syndrome_l2;
  msr_4_2_gf2_l8_lut #(8) u_syndrome_l2 [2:0] (.f_i({syndrome_l2_d}), .y_o(syndrome_l2));

  // The erased symbols: the coefficients times the syndrome.
  wire [7:0] slot_l1_d = (code_i[15:8] & ~{8{erased_i[0]}}) ^ (code_i[31:24] & ~{8{erased_i[1]}}) ^
      (code_i[55:48] & ~{8{erased_i[3]}});
  wire [7:0] slot_l1;
  msr_4_2_gf2_l8_lut #(8) u_slot_l1 (.f_i(slot_l1_d), .y_o(slot_l1));
  wire [31:0] slot_l2_d;
  assign slot_l2_d[7:0] = ({8{erased_i[2]}} & (({8{erased_i[0]}} & (code_i[23:16] ^ slot_l1) &
      ~{8{erased_i[1]}}) | (~{8{erased_i[0]}} & {8{erased_i[1]}} & slot_l1))) |
      (~{8{erased_i[2]}} & (({8{erased_i[0]}} & (({8{erased_i[1]}} & slot_l1) ^ syndrome_l2[7:0])) |
      (~{8{erased_i[0]}} & {8{erased_i[1]}} & syndrome_l2[7:0])));
  assign slot_l2_d[15:8] = ({8{erased_i[0]}} & (({8{erased_i[1]}} & ~{8{erased_i[2]}} & slot_l1) |
      (~{8{erased_i[1]}} & (((code_i[23:16] ^ slot_l1) & {8{erased_i[2]}}) ^ syndrome_l2[7:0])))) |
      (~{8{erased_i[0]}} & syndrome_l2[7:0]);
  assign slot_l2_d[23:16] = ({8{erased_i[1]}} & ~{8{erased_i[2]}} & slot_l1) |
      (~{8{erased_i[1]}} & (({8{erased_i[0]}} & (code_i[23:16] ^ slot_l1 ^ syndrome_l2[7:0]) &
      ~{8{erased_i[2]}}) | (~{8{erased_i[0]}} & (code_i[23:16] ^ slot_l1))));
  assign slot_l2_d[31:24] = ({8{erased_i[2]}} & (({8{erased_i[0]}} & (code_i[23:16] ^ slot_l1) &
      ~{8{erased_i[1]}}) | (~{8{erased_i[0]}} & {8{erased_i[1]}} & slot_l1))) |
      (~{8{erased_i[2]}} & (({8{erased_i[0]}} & {8{erased_i[1]}} & slot_l1) ^ syndrome_l2[7:0]));
  wire [31:0] slot_l2;
  msr_4_2_gf2_l8_lut #(8) u_slot_l2 [3:0] (.f_i({slot_l2_d}), .y_o(slot_l2));
  wire [31:0] slot_d;
  assign slot_d[7:0] = (({8{erased_i[2]}} & {8{erased_i[1]}} & syndrome_l2[23:16]) |
      (~{8{erased_i[2]}} & {8{erased_i[0]}} & syndrome_l2[15:8])) ^ slot_l2[15:8];
  assign slot_d[15:8] = (({8{erased_i[0]}} & (({8{erased_i[1]}} &
      ((~{8{erased_i[2]}} & syndrome_l2[23:16]) ^ syndrome_l2[15:8])) |
      (~{8{erased_i[1]}} & {8{erased_i[2]}} & (syndrome_l2[23:16] ^ syndrome_l2[15:8])))) |
      (~{8{erased_i[0]}} & ({8{erased_i[1]}} | {8{erased_i[2]}}) & syndrome_l2[15:8])) ^
      slot_l2[31:24];
  assign slot_d[23:16] = (({8{erased_i[1]}} & (({8{erased_i[2]}} & ~{8{erased_i[0]}} &
      syndrome_l2[23:16]) | (~{8{erased_i[2]}} & (({8{erased_i[0]}} & syndrome_l2[23:16]) ^
      syndrome_l2[15:8])))) | (~{8{erased_i[1]}} & {8{erased_i[0]}} & {8{erased_i[2]}} &
      syndrome_l2[23:16])) ^ slot_l2[23:16];
  assign slot_d[31:24] = (({8{erased_i[0]}} & ~{8{erased_i[1]}} & ~{8{erased_i[2]}} &
      (syndrome_l2[23:16] ^ syndrome_l2[15:8])) | (~{8{erased_i[0]}} & syndrome_l2[23:16])) ^
      slot_l2[7:0];
  wire [31:0] slot;
  msr_4_2_gf2_l8_lut #(8) u_slot [3:0] (.f_i({slot_d}), .y_o(slot));

  // The logic of code_o.
  wire [63:0] code_d;
  assign code_d[15:0] = ({16{erased_i[0]}} & (({16{erased_i[2]}} & slot[31:16]) |
      (~{16{erased_i[2]}} & slot[15:0]))) | (~{16{erased_i[0]}} & code_i[15:0]);
  assign code_d[31:16] = ({16{erased_i[1]}} & (({16{erased_i[0]}} &
      (({16{erased_i[2]}} & slot[15:0]) | (~{16{erased_i[2]}} & slot[31:16]))) |
      (~{16{erased_i[0]}} & (({16{erased_i[2]}} & slot[31:16]) |
      (~{16{erased_i[2]}} & slot[15:0]))))) | (~{16{erased_i[1]}} & code_i[31:16]);
  assign code_d[47:32] = ({16{erased_i[2]}} & slot[15:0]) | (~{16{erased_i[2]}} & code_i[47:32]);
  assign code_d[63:48] = ({16{erased_i[3]}} & slot[31:16]) | (~{16{erased_i[3]}} & code_i[63:48]);
  wire [63:0] code;
  msr_4_2_gf2_l8_lut #(8) u_code [7:0] (.f_i({code_d}), .y_o(code));

  // The logic of uncorrectable_o.
  wire uncorrectable_d = (erased_i[0] & ((erased_i[1] & (erased_i[2] | erased_i[3])) |
      (erased_i[2] & erased_i[3]))) | (erased_i[1] & erased_i[2] & erased_i[3]);
  wire uncorrectable;
  msr_4_2_gf2_l8_lut u_uncorrectable (.f_i(uncorrectable_d), .y_o(uncorrectable));

  // The outputs.
  assign code_o = code;
  assign uncorrectable_o = uncorrectable;

endmodule

`default_nettype wire
