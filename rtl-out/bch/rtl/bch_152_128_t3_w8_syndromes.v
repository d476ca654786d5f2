// Made by eccsmith. To make it again:
//   eccsmith gen bch --data-bits 128 --correct 3 --field 2^8 --poly 0x11d \
//     --name bch_152_128_t3_w8 --target lut6 --stages 0 --effort 2 --bus 8 -o DIR
//
// Module bch_152_128_t3_w8_syndromes
// BCH code with T = 3, 16 data bytes in 19.
// The syndromes, one beat further.

`default_nettype none

(* keep_hierarchy = "yes", syn_hier = "hard" *)
module bch_152_128_t3_w8_syndromes (
  input  wire [23:0] state_i,
  input  wire [7:0] beat_i,
  output wire [23:0] state_o
);

  // The logic of state_o.
  wire [6:0] state_l1_d;
  assign state_l1_d[0] = beat_i[1] ^ beat_i[3] ^ beat_i[5] ^ beat_i[6] ^ beat_i[7];
  assign state_l1_d[1] = state_i[8] ^ beat_i[0] ^ beat_i[2] ^ beat_i[5] ^ beat_i[6] ^ beat_i[7];
  assign state_l1_d[2] = state_i[18] ^ state_i[19] ^ state_i[22] ^ beat_i[1] ^ beat_i[6];
  assign state_l1_d[3] = beat_i[0] ^ beat_i[3];
  assign state_l1_d[4] = state_i[1] ^ state_i[7] ^ beat_i[2] ^ beat_i[3] ^ beat_i[5];
  assign state_l1_d[5] = state_i[0] ^ state_i[4] ^ state_i[5] ^ beat_i[2];
  assign state_l1_d[6] = state_i[16] ^ state_i[19] ^ state_i[20] ^ beat_i[2] ^ beat_i[7];
  wire [6:0] state_l1;
  bch_152_128_t3_w8_lut u_state_l1 [6:0] (.f_i({state_l1_d}), .y_o(state_l1));
  wire state_in;
  bch_152_128_t3_w8_lut u_state_in (.f_i(state_i[17]), .y_o(state_in));
  wire [23:0] state_d;
  assign state_d[0] = state_i[6] ^ beat_i[1] ^ beat_i[4] ^ beat_i[5] ^ state_l1[5];
  assign state_d[1] = state_i[5] ^ state_i[6] ^ beat_i[6] ^ state_l1[4];
  assign state_d[2] = state_i[2] ^ state_i[7] ^ state_l1[0] ^ state_l1[5];
  assign state_d[3] = state_i[0] ^ state_i[1] ^ state_i[3] ^ state_i[4] ^ state_l1[0];
  assign state_d[4] = state_i[0] ^ state_i[1] ^ state_i[2] ^ state_i[6] ^ state_l1[0] ^ state_l1[3];
  assign state_d[5] = state_i[2] ^ state_i[3] ^ state_l1[0] ^ state_l1[4];
  assign state_d[6] = state_i[2] ^ state_i[3] ^ state_i[4] ^ beat_i[2] ^ beat_i[7] ^ state_l1[3];
  assign state_d[7] = state_i[3] ^ state_i[4] ^ state_i[5] ^ beat_i[1] ^ beat_i[4] ^ state_l1[3];
  assign state_d[8] = state_i[9] ^ beat_i[1] ^ beat_i[4] ^ state_l1[1];
  assign state_d[9] = state_i[9] ^ state_i[10] ^ beat_i[4] ^ state_l1[1];
  assign state_d[10] = state_i[10] ^ state_i[11] ^ beat_i[1] ^ beat_i[4] ^ beat_i[5] ^ state_l1[1];
  assign state_d[11] = state_i[11] ^ state_i[12] ^ beat_i[3] ^ state_l1[1];
  assign state_d[12] = state_i[12] ^ state_i[13] ^ beat_i[3] ^ beat_i[6] ^ beat_i[7];
  assign state_d[13] = state_i[13] ^ state_i[14] ^ beat_i[0] ^ beat_i[4] ^ beat_i[7] ^ state_l1[0];
  assign state_d[14] = state_i[14] ^ state_i[15] ^ beat_i[4] ^ state_l1[0];
  assign state_d[15] = state_i[8] ^ state_i[15] ^ beat_i[4] ^ beat_i[7];
  assign state_d[16] = state_i[21] ^ state_i[23] ^ beat_i[1] ^ beat_i[3] ^ beat_i[4] ^ state_l1[2];
  assign state_d[17] = state_i[22] ^ state_i[23] ^ state_l1[6];
  assign state_d[18] = state_i[17] ^ state_i[20] ^ beat_i[4] ^ beat_i[6] ^ beat_i[7] ^ state_l1[2];
  assign state_d[19] = state_i[19] ^ state_i[22] ^ beat_i[1] ^ beat_i[6] ^ state_l1[6];
  assign state_d[20] = state_in ^ beat_i[7] ^ state_l1[2];
  assign state_d[21] = state_i[18] ^ state_i[23] ^ beat_i[0] ^ beat_i[5] ^ beat_i[6] ^ state_l1[6];
  assign state_d[22] = state_i[17] ^ state_i[21] ^ beat_i[0] ^ beat_i[3] ^ beat_i[7] ^ state_l1[6];
  assign state_d[23] = state_i[17] ^ state_i[18] ^ state_i[20] ^ state_i[21] ^ state_i[22] ^
      state_l1[0];
  wire [23:0] state;
  bch_152_128_t3_w8_lut u_state [23:0] (.f_i({state_d}), .y_o(state));

  // The outputs.
  assign state_o = state;

endmodule

`default_nettype wire
