// Made by eccsmith. To make it again:
//   eccsmith gen rsfec --field 2^4 --poly 0x13 --n 15 --k 11 --first-root 0 --root-step 1 \
//     --name rsfec_15_11 --target lut6 --stages 0 --effort 2 -o DIR
//
// Module rsfec_15_11_solver_cells
// Reed-Solomon (15,11) code over GF(2^4).
// The cells of the key-equation solver: gamma * delta + discrepancy * theta.
// The result appears after 1 rising edge of clk_i with en_i high.

`default_nettype none

module rsfec_15_11_solver_cells (
  input  wire clk_i,                // the clock; the pipeline has no reset
  input  wire en_i,                 // 1 advances the pipeline, 0 holds it
  input  wire [3:0] gamma_i,
  input  wire [7:0] delta_i,
  input  wire [3:0] discrepancy_i,
  input  wire [7:0] theta_i,
  output wire [7:0] delta_o
);

  // A plane holds the same bit of a symbol in all lanes.
  wire [7:0] delta_i_planes0;
  rsfec_15_11_transpose_2x4 u_delta_i_planes0 (.a_i(delta_i), .y_o(delta_i_planes0));
  wire [7:0] theta_i_planes0;
  rsfec_15_11_transpose_2x4 u_theta_i_planes0 (.a_i(theta_i), .y_o(theta_i_planes0));

  // The logic of delta_o.
  wire [11:0] delta_t1;
  assign delta_t1[1:0] = {2{gamma_i[3]}} & delta_i_planes0[7:6];
  assign delta_t1[3:2] = ({2{gamma_i[1]}} & delta_i_planes0[7:6]) ^
      ({2{gamma_i[2]}} & delta_i_planes0[5:4]) ^ ({2{gamma_i[3]}} & delta_i_planes0[3:2]);
  assign delta_t1[5:4] = ({2{gamma_i[2]}} & delta_i_planes0[7:6]) ^
      ({2{gamma_i[3]}} & delta_i_planes0[5:4]);
  assign delta_t1[7:6] = {2{discrepancy_i[3]}} & theta_i_planes0[7:6];
  assign delta_t1[9:8] = ({2{discrepancy_i[1]}} & theta_i_planes0[7:6]) ^
      ({2{discrepancy_i[2]}} & theta_i_planes0[5:4]) ^
      ({2{discrepancy_i[3]}} & theta_i_planes0[3:2]);
  assign delta_t1[11:10] = ({2{discrepancy_i[2]}} & theta_i_planes0[7:6]) ^
      ({2{discrepancy_i[3]}} & theta_i_planes0[5:4]);
  wire [11:0] delta_t2;
  assign delta_t2[1:0] = ({2{gamma_i[0]}} & delta_i_planes0[3:2]) ^
      ({2{gamma_i[1]}} & delta_i_planes0[1:0]) ^ delta_t1[3:2] ^ delta_t1[5:4];
  assign delta_t2[3:2] = delta_t1[1:0] ^ ({2{gamma_i[0]}} & delta_i_planes0[5:4]) ^
      ({2{gamma_i[1]}} & delta_i_planes0[3:2]) ^ ({2{gamma_i[2]}} & delta_i_planes0[1:0]) ^
      delta_t1[5:4];
  assign delta_t2[5:4] = delta_t1[1:0] ^ ({2{gamma_i[0]}} & delta_i_planes0[7:6]) ^
      ({2{gamma_i[1]}} & delta_i_planes0[5:4]) ^ ({2{gamma_i[2]}} & delta_i_planes0[3:2]) ^
      ({2{gamma_i[3]}} & delta_i_planes0[1:0]);
  assign delta_t2[7:6] = ({2{discrepancy_i[0]}} & theta_i_planes0[3:2]) ^
      ({2{discrepancy_i[1]}} & theta_i_planes0[1:0]) ^ delta_t1[9:8] ^ delta_t1[11:10];
  assign delta_t2[9:8] = delta_t1[7:6] ^ ({2{discrepancy_i[0]}} & theta_i_planes0[5:4]) ^
      ({2{discrepancy_i[1]}} & theta_i_planes0[3:2]) ^
      ({2{discrepancy_i[2]}} & theta_i_planes0[1:0]) ^ delta_t1[11:10];
  assign delta_t2[11:10] = delta_t1[7:6] ^ ({2{discrepancy_i[0]}} & theta_i_planes0[7:6]) ^
      ({2{discrepancy_i[1]}} & theta_i_planes0[5:4]) ^
      ({2{discrepancy_i[2]}} & theta_i_planes0[3:2]) ^
      ({2{discrepancy_i[3]}} & theta_i_planes0[1:0]);

  // The outputs.
  wire [7:0] delta_d;
  wire [7:0] delta_o_planes0;
  assign delta_o_planes0[1:0] = ({2{gamma_i[0]}} & delta_i_planes0[1:0]) ^ delta_t1[3:2] ^
      ({2{discrepancy_i[0]}} & theta_i_planes0[1:0]) ^ delta_t1[9:8];
  assign delta_o_planes0[7:2] = delta_t2[5:0] ^ delta_t2[11:6];
  rsfec_15_11_transpose_4x2 u_delta_o_planes0 (.a_i(delta_o_planes0), .y_o(delta_d));

  // The pipeline's registers, for synthesis to retime into the logic.
  reg  [7:0] delta_q1;
  always @(posedge clk_i) if (en_i) delta_q1 <= delta_d;
  assign delta_o = delta_q1;

endmodule

`default_nettype wire
