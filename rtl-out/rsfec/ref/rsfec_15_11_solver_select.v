// Made by eccsmith. To make it again:
//   eccsmith gen rsfec --field 2^4 --poly 0x13 --n 15 --k 11 --first-root 0 --root-step 1 \
//     --name rsfec_15_11 --target lut6 --stages 0 --effort 2 -o DIR
//
// Module rsfec_15_11_solver_select
// Reed-Solomon (15,11) code over GF(2^4).
// The next row of delta, which the first round takes from the syndromes.

`default_nettype none

module rsfec_15_11_solver_select (
  input  wire [11:0] syndromes_i,
  input  wire [1:0] row_i,
  input  wire first_i,
  input  wire [7:0] returned_i,
  output wire [7:0] delta_o
);

  // The logic of delta_o.
  wire [7:0] delta_t1;
  assign delta_t1[3:0] = (syndromes_i[11:8] & {4{row_i[0]}}) | (syndromes_i[3:0] & ~{4{row_i[0]}});
  assign delta_t1[7:4] = syndromes_i[7:4] & ~{4{row_i[0]}};

  // The outputs.
  assign delta_o = ({8{first_i}} & delta_t1) | (~{8{first_i}} & returned_i);

  // No output depends on these.
  wire unused = &{1'b0, row_i[1]};

endmodule

`default_nettype wire
