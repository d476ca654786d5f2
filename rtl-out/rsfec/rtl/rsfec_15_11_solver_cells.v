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
  wire [5:0] delta_l1_in;
  rsfec_15_11_lut #(2) u_delta_l1_in [2:0] (.f_i({{2{discrepancy_i[2]}}, {2{gamma_i[2]}},
      {2{gamma_i[0]}}}), .y_o(delta_l1_in));
  wire [23:0] delta_l1_d;
  assign delta_l1_d[1:0] = ({2{discrepancy_i[1]}} & theta_i_planes0[7:6]) ^
      ({2{discrepancy_i[2]}} & theta_i_planes0[5:4]) ^
      ({2{discrepancy_i[3]}} & theta_i_planes0[3:2]);
  assign delta_l1_d[3:2] = delta_l1_in[1:0] & delta_i_planes0[3:2];
  assign delta_l1_d[5:4] = ({2{gamma_i[0]}} & delta_i_planes0[5:4]) ^
      ({2{gamma_i[1]}} & delta_i_planes0[3:2]) ^ ({2{gamma_i[2]}} & delta_i_planes0[1:0]);
  assign delta_l1_d[7:6] = (delta_l1_in[3:2] & delta_i_planes0[7:6]) ^
      ({2{gamma_i[3]}} & delta_i_planes0[5:4]);
  assign delta_l1_d[9:8] = ({2{gamma_i[3]}} & (delta_i_planes0[1:0] ^ delta_i_planes0[7:6])) ^
      ({2{discrepancy_i[0]}} & theta_i_planes0[7:6]);
  assign delta_l1_d[11:10] = ({2{discrepancy_i[2]}} & theta_i_planes0[1:0]) ^
      ({2{discrepancy_i[3]}} & theta_i_planes0[7:6]);
  assign delta_l1_d[13:12] = ({2{gamma_i[1]}} & delta_i_planes0[1:0]) ^
      ({2{discrepancy_i[0]}} & theta_i_planes0[3:2]) ^
      ({2{discrepancy_i[1]}} & theta_i_planes0[1:0]);
  assign delta_l1_d[15:14] = ({2{discrepancy_i[1]}} & theta_i_planes0[5:4]) ^
      ({2{discrepancy_i[2]}} & theta_i_planes0[3:2]) ^
      ({2{discrepancy_i[3]}} & theta_i_planes0[1:0]);
  assign delta_l1_d[17:16] = ({2{gamma_i[0]}} & delta_i_planes0[7:6]) ^
      ({2{gamma_i[1]}} & delta_i_planes0[5:4]) ^ ({2{gamma_i[2]}} & delta_i_planes0[3:2]);
  assign delta_l1_d[19:18] = ({2{gamma_i[1]}} & delta_i_planes0[7:6]) ^
      ({2{gamma_i[2]}} & delta_i_planes0[5:4]) ^ ({2{gamma_i[3]}} & delta_i_planes0[3:2]);
  assign delta_l1_d[21:20] = ({2{gamma_i[3]}} & delta_i_planes0[7:6]) ^
      ({2{discrepancy_i[0]}} & theta_i_planes0[5:4]) ^
      ({2{discrepancy_i[1]}} & theta_i_planes0[3:2]);
  assign delta_l1_d[23:22] = (delta_l1_in[5:4] & theta_i_planes0[7:6]) ^
      ({2{discrepancy_i[3]}} & theta_i_planes0[5:4]);
  wire [23:0] delta_l1;
  rsfec_15_11_lut #(2) u_delta_l1 [11:0] (.f_i({delta_l1_d}), .y_o(delta_l1));

  // Pipeline stage 1.
  reg  gamma_q1;
  reg  [1:0] discrepancy_q1;
  reg  [1:0] delta_i_planes0_q1;
  reg  [3:0] theta_i_planes0_q1;
  reg  [23:0] delta_l1_q1;
  always @(posedge clk_i) begin
    if (en_i) begin
      gamma_q1 <= gamma_i[0];
      discrepancy_q1 <= {discrepancy_i[3], discrepancy_i[0]};
      delta_i_planes0_q1 <= delta_i_planes0[1:0];
      theta_i_planes0_q1 <= {theta_i_planes0[7:6], theta_i_planes0[1:0]};
      delta_l1_q1 <= delta_l1;
    end
  end

  // The logic of delta_o.
  wire [7:0] delta;
  assign delta[1:0] = ({2{gamma_q1}} & delta_i_planes0_q1) ^
      ({2{discrepancy_q1[0]}} & theta_i_planes0_q1[1:0]) ^ delta_l1_q1[1:0] ^ delta_l1_q1[19:18];
  assign delta[3:2] = delta_l1_q1[1:0] ^ delta_l1_q1[3:2] ^ delta_l1_q1[7:6] ^ delta_l1_q1[13:12] ^
      delta_l1_q1[19:18] ^ delta_l1_q1[23:22];
  assign delta[5:4] = delta_l1_q1[5:4] ^ delta_l1_q1[7:6] ^ delta_l1_q1[11:10] ^
      delta_l1_q1[21:20] ^ delta_l1_q1[23:22];
  assign delta[7:6] = ({2{discrepancy_q1[1]}} & theta_i_planes0_q1[3:2]) ^ delta_l1_q1[9:8] ^
      delta_l1_q1[15:14] ^ delta_l1_q1[17:16];

  // The outputs.
  wire [7:0] delta_o_planes0 = delta;
  rsfec_15_11_transpose_4x2 u_delta_o_planes0 (.a_i(delta_o_planes0), .y_o(delta_o));

endmodule

`default_nettype wire
