// Made by eccsmith. To make it again:
//   eccsmith gen rsfec --field 2^4 --poly 0x13 --n 15 --k 11 --first-root 0 --root-step 1 \
//     --name rsfec_15_11 --target lut6 --stages 0 --effort 2 -o DIR
//
// Module rsfec_15_11_syndromes
// Reed-Solomon (15,11) code over GF(2^4).
// The syndromes, one beat further.

`default_nettype none

(* keep_hierarchy = "yes", syn_hier = "hard" *)
module rsfec_15_11_syndromes (
  input  wire [15:0] state_i,
  input  wire [3:0] beat_i,
  output wire [15:0] state_o
);

  // The logic of state_o.
  wire [15:0] state_d;
  assign state_d[0] = state_i[1] ^ beat_i[0];
  assign state_d[2:1] = state_i[2:1] ^ state_i[3:2] ^ beat_i[2:1];
  assign state_d[3] = state_i[0] ^ state_i[3] ^ beat_i[3];
  assign state_d[4] = state_i[6] ^ beat_i[0];
  assign state_d[5] = state_i[6] ^ state_i[7] ^ beat_i[1];
  assign state_d[6] = state_i[4] ^ state_i[7] ^ beat_i[2];
  assign state_d[7] = state_i[5] ^ beat_i[3];
  assign state_d[8] = state_i[11] ^ beat_i[0];
  assign state_d[9] = state_i[8] ^ state_i[11] ^ beat_i[1];
  assign state_d[11:10] = state_i[10:9] ^ beat_i[3:2];
  assign state_d[15:12] = state_i[15:12] ^ beat_i;
  wire [15:0] state;
  rsfec_15_11_lut u_state [15:0] (.f_i({state_d}), .y_o(state));

  // The outputs.
  assign state_o = state;

endmodule

`default_nettype wire
