// Made by eccsmith. To make it again:
//   eccsmith gen rsfec --field 2^4 --poly 0x13 --n 15 --k 11 --first-root 0 --root-step 1 \
//     --name rsfec_15_11 --target lut6 --stages 0 --effort 2 -o DIR
//
// Module rsfec_15_11_divider
// Reed-Solomon (15,11) code over GF(2^4).
// One beat of the division by the generator polynomial. The state is the last quotient and then the
// rest. data_o is data_i, or else check symbols: checks_i[0] says so for the symbols left from the
// beat before, and checks_i[1] for the others.

`default_nettype none

(* keep_hierarchy = "yes", syn_hier = "hard" *)
module rsfec_15_11_divider (
  input  wire [15:0] state_i,
  input  wire [3:0] data_i,
  input  wire [1:0] checks_i,
  output wire [15:0] state_o,
  output wire [3:0] data_o
);

  // The logic of state_o.
  wire [6:0] state_in;
  rsfec_15_11_lut u_state_in [6:0] (.f_i({{2{state_i[0]}}, {2{state_i[1]}}, {3{state_i[0]}}}),
      .y_o(state_in));
  wire [15:0] state_d;
  assign state_d[0] = state_i[0] ^ state_i[1] ^ state_i[2] ^ state_i[3] ^ state_i[4] ^ data_i[0];
  assign state_d[1] = state_in[0] ^ state_i[5] ^ data_i[1];
  assign state_d[2] = state_in[1] ^ state_i[1] ^ state_i[6] ^ data_i[2];
  assign state_d[3] = state_in[2] ^ state_i[1] ^ state_i[2] ^ state_i[7] ^ data_i[3];
  assign state_d[4] = state_i[0] ^ state_i[3] ^ state_i[8];
  assign state_d[5] = state_i[0] ^ state_i[1] ^ state_i[3] ^ state_i[9];
  assign state_d[7:6] = state_i[2:1] ^ state_i[3:2] ^ state_i[11:10];
  assign state_d[11:8] = state_i[3:0] ^ state_i[15:12];
  assign state_d[13:12] = state_in[4:3] ^ state_i[3:2];
  assign state_d[14] = state_in[5] ^ state_i[2];
  assign state_d[15] = state_in[6] ^ state_i[1] ^ state_i[3];
  wire [15:0] state;
  rsfec_15_11_lut u_state [15:0] (.f_i({state_d}), .y_o(state));

  // The logic of data_o.
  wire data_l1_in;
  rsfec_15_11_lut u_data_l1_in (.f_i(state_i[0]), .y_o(data_l1_in));
  wire data_l1_d = data_l1_in ^ state_i[1] ^ state_i[2] ^ state_i[3] ^ state_i[4];
  wire data_l1;
  rsfec_15_11_lut u_data_l1 (.f_i(data_l1_d), .y_o(data_l1));
  wire [3:0] data_d;
  assign data_d[0] = (checks_i[1] & data_l1) | (~checks_i[1] & data_i[0]);
  assign data_d[1] = (checks_i[1] & (state_i[0] ^ state_i[5])) | (~checks_i[1] & data_i[1]);
  assign data_d[2] = (checks_i[1] & (state_i[0] ^ state_i[1] ^ state_i[6])) |
      (~checks_i[1] & data_i[2]);
  assign data_d[3] = (checks_i[1] & (state_i[0] ^ state_i[1] ^ state_i[2] ^ state_i[7])) |
      (~checks_i[1] & data_i[3]);
  wire [3:0] data;
  rsfec_15_11_lut u_data [3:0] (.f_i({data_d}), .y_o(data));

  // The outputs.
  assign state_o = state;
  assign data_o = data;

  // No output depends on these.
  wire unused = &{1'b0, checks_i[0]};

endmodule

`default_nettype wire
