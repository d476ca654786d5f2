// Made by eccsmith. To make it again:
//   eccsmith gen rsfec --field 2^4 --poly 0x13 --n 15 --k 11 --first-root 0 --root-step 1 \
//     --name rsfec_15_11 --target lut6 --stages 0 --effort 2 -o DIR
//
// Module rsfec_15_11_search_step
// Reed-Solomon (15,11) code over GF(2^4).
// Takes the terms of the root search on to the next beat, or loads fresh_i.

`default_nettype none

(* keep_hierarchy = "yes", syn_hier = "hard" *)
module rsfec_15_11_search_step (
  input  wire [19:0] terms_i,
  input  wire [19:0] fresh_i,
  input  wire load_i,
  output wire [19:0] terms_o
);

  // The logic of terms_o.
  wire [19:0] terms_d;
  assign terms_d[0] = (load_i & fresh_i[0]) | (~load_i & terms_i[3]);
  assign terms_d[1] = (load_i & fresh_i[1]) | (~load_i & (terms_i[0] ^ terms_i[3]));
  assign terms_d[3:2] = ({2{load_i}} & fresh_i[3:2]) | (~{2{load_i}} & terms_i[2:1]);
  assign terms_d[7:4] = ({4{load_i}} & fresh_i[7:4]) | (~{4{load_i}} & terms_i[7:4]);
  assign terms_d[8] = (load_i & fresh_i[8]) | (~load_i & (terms_i[8] ^ terms_i[9]));
  assign terms_d[10:9] = ({2{load_i}} & fresh_i[10:9]) | (~{2{load_i}} & terms_i[11:10]);
  assign terms_d[11] = (load_i & fresh_i[11]) | (~load_i & terms_i[8]);
  assign terms_d[15:12] = ({4{load_i}} & fresh_i[15:12]) | (~{4{load_i}} & terms_i[15:12]);
  assign terms_d[16] = (load_i & fresh_i[16]) | (~load_i & (terms_i[16] ^ terms_i[17]));
  assign terms_d[18:17] = ({2{load_i}} & fresh_i[18:17]) | (~{2{load_i}} & terms_i[19:18]);
  assign terms_d[19] = (load_i & fresh_i[19]) | (~load_i & terms_i[16]);
  wire [19:0] terms;
  rsfec_15_11_lut u_terms [19:0] (.f_i({terms_d}), .y_o(terms));

  // The outputs.
  assign terms_o = terms;

endmodule

`default_nettype wire
