// Made by eccsmith. To make it again:
//   eccsmith gen bch --data-bits 128 --correct 3 --field 2^8 --poly 0x11d \
//     --name bch_152_128_t3_w8 --target lut6 --stages 0 --effort 2 --bus 8 -o DIR
//
// Module bch_152_128_t3_w8_divider
// BCH code with T = 3, 16 data bytes in 19.
// One beat of the division by the generator polynomial. The state is the last quotient and then the
// rest. data_o is data_i, or else check symbols: checks_i[0] says so for the symbols left from the
// beat before, and checks_i[1] for the others.

`default_nettype none

(* keep_hierarchy = "yes", syn_hier = "hard" *)
module bch_152_128_t3_w8_divider (
  input  wire [23:0] state_i,
  input  wire [7:0] data_i,
  input  wire [1:0] checks_i,
  output wire [23:0] state_o,
  output wire [7:0] data_o
);

  // The logic of state_o.
  wire [1:0] state_l1_in;
  bch_152_128_t3_w8_lut u_state_l1_in [1:0] (.f_i({state_i[0], state_i[1]}), .y_o(state_l1_in));
  wire [3:0] state_l1_d;
  assign state_l1_d[0] = state_l1_in[0] ^ state_i[5] ^ state_i[6] ^ state_i[7];
  assign state_l1_d[1] = state_i[1] ^ state_i[2] ^ state_i[3] ^ state_i[6] ^ state_i[7];
  assign state_l1_d[2] = state_l1_in[1] ^ state_i[1] ^ state_i[5];
  assign state_l1_d[3] = state_i[1] ^ state_i[2] ^ state_i[4] ^ state_i[5] ^ state_i[6] ^
      state_i[7];
  wire [3:0] state_l1;
  bch_152_128_t3_w8_lut u_state_l1 [3:0] (.f_i({state_l1_d}), .y_o(state_l1));
  wire [6:0] state_l2_in;
  bch_152_128_t3_w8_lut u_state_l2_in [6:0] (.f_i({state_i[4], state_i[2], state_i[3],
      {2{state_i[0]}}, state_i[2], state_i[0]}), .y_o(state_l2_in));
  wire [19:0] state_l2_d;
  assign state_l2_d[0] = state_l2_in[0] ^ state_i[4] ^ state_i[8] ^ data_i[0];
  assign state_l2_d[1] = state_i[0] ^ state_i[2] ^ state_i[6] ^ state_i[7] ^ state_i[9] ^ data_i[1];
  assign state_l2_d[2] = state_l2_in[1] ^ state_i[6] ^ state_i[10] ^ data_i[2] ^ state_l1[1];
  assign state_l2_d[3] = state_l2_in[2] ^ state_i[4] ^ state_i[11] ^ data_i[3] ^ state_l1[0];
  assign state_l2_d[4] = state_l2_in[3] ^ state_i[12] ^ data_i[4];
  assign state_l2_d[5] = state_l2_in[4] ^ state_i[13] ^ data_i[5] ^ state_l1[1] ^ state_l1[2];
  assign state_l2_d[6] = state_l2_in[5] ^ state_i[14] ^ data_i[6] ^ state_l1[1];
  assign state_l2_d[7] = state_l2_in[6] ^ state_i[6] ^ state_i[15] ^ data_i[7] ^ state_l1[2];
  assign state_l2_d[8] = state_i[0] ^ state_i[5] ^ state_i[7] ^ state_i[16];
  assign state_l2_d[10:9] = state_i[2:1] ^ state_i[7:6] ^ state_i[18:17];
  assign state_l2_d[12:11] = state_i[4:3] ^ state_i[20:19];
  assign state_l2_d[13] = state_i[0] ^ state_i[4] ^ state_i[5] ^ state_i[21] ^ state_l1[3];
  assign state_l2_d[14] = state_i[1] ^ state_i[2] ^ state_i[3] ^ state_i[7] ^ state_i[22];
  assign state_l2_d[15] = state_i[0] ^ state_i[3] ^ state_i[4] ^ state_i[23] ^ state_l1[0];
  assign state_l2_d[16] = state_i[0] ^ state_i[1] ^ state_i[2] ^ state_i[5] ^ state_i[6] ^
      state_i[7];
  assign state_l2_d[17] = state_i[0] ^ state_i[3] ^ state_i[4] ^ state_i[7] ^ state_l1[0];
  assign state_l2_d[18] = state_i[0] ^ state_i[1] ^ state_i[3];
  assign state_l2_d[19] = state_i[0] ^ state_i[1] ^ state_i[2] ^ state_l1[3];
  wire [19:0] state_l2;
  bch_152_128_t3_w8_lut u_state_l2 [19:0] (.f_i({state_l2_d}), .y_o(state_l2));

  // The logic of data_o.
  wire data_l1_in;
  bch_152_128_t3_w8_lut u_data_l1_in (.f_i(state_i[0]), .y_o(data_l1_in));
  wire data_l1_d = data_l1_in ^ state_i[2] ^ state_i[6] ^ state_i[7] ^ state_i[9];
  wire data_l1;
  bch_152_128_t3_w8_lut u_data_l1 (.f_i(data_l1_d), .y_o(data_l1));
  wire [7:0] data_d;
  assign data_d[0] = (checks_i[1] & (state_i[0] ^ state_i[4] ^ state_i[8])) |
      (~checks_i[1] & data_i[0]);
  assign data_d[1] = (checks_i[1] & data_l1) | (~checks_i[1] & data_i[1]);
  assign data_d[2] = (checks_i[1] & (state_i[2] ^ state_i[6] ^ state_i[10] ^ state_l1[1])) |
      (~checks_i[1] & data_i[2]);
  assign data_d[3] = (checks_i[1] & (state_i[0] ^ state_i[4] ^ state_i[11] ^ state_l1[0])) |
      (~checks_i[1] & data_i[3]);
  assign data_d[4] = (checks_i[1] & (state_i[0] ^ state_i[12])) | (~checks_i[1] & data_i[4]);
  assign data_d[5] = (checks_i[1] & (state_i[3] ^ state_i[13] ^ state_l1[1] ^ state_l1[2])) |
      (~checks_i[1] & data_i[5]);
  assign data_d[6] = (checks_i[1] & (state_i[2] ^ state_i[14] ^ state_l1[1])) |
      (~checks_i[1] & data_i[6]);
  assign data_d[7] = (checks_i[1] & (state_i[4] ^ state_i[6] ^ state_i[15] ^ state_l1[2])) |
      (~checks_i[1] & data_i[7]);
  wire [7:0] data;
  bch_152_128_t3_w8_lut u_data [7:0] (.f_i({data_d}), .y_o(data));

  // The outputs.
  assign state_o[16:0] = state_l2[16:0];
  assign state_o[17] = state_l1[1];
  assign state_o[18] = state_l2[17];
  assign state_o[19] = state_l1[3];
  assign state_o[21:20] = state_l2[19:18];
  assign state_o[22] = state_l1[0];
  assign state_o[23] = state_l1[2];
  assign data_o = data;

  // No output depends on these.
  wire unused = &{1'b0, checks_i[0]};

endmodule

`default_nettype wire
