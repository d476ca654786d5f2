// Made by eccsmith. To make it again:
//   eccsmith gen rsfec --field 2^4 --poly 0x13 --n 15 --k 11 --first-root 0 --root-step 1 \
//     --name rsfec_15_11 --target lut6 --stages 0 --effort 2 -o DIR
//
// Module rsfec_15_11_even_sums
// Reed-Solomon (15,11) code over GF(2^4).
// The even terms of the root search, added up for each place of a beat.

`default_nettype none

(* keep_hierarchy = "yes", syn_hier = "hard" *)
module rsfec_15_11_even_sums (
  input  wire [7:0] terms_i,
  output wire [3:0] sums_o
);

  // The logic of sums_o.
  wire [3:0] sums_d = terms_i[3:0] ^ terms_i[7:4];
  wire [3:0] sums;
  rsfec_15_11_lut u_sums [3:0] (.f_i({sums_d}), .y_o(sums));

  // The outputs.
  assign sums_o = sums;

endmodule

`default_nettype wire
