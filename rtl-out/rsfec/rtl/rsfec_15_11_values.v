// Made by eccsmith. To make it again:
//   eccsmith gen rsfec --field 2^4 --poly 0x13 --n 15 --k 11 --first-root 0 --root-step 1 \
//     --name rsfec_15_11 --target lut6 --stages 0 --effort 2 -o DIR
//
// Module rsfec_15_11_values
// Reed-Solomon (15,11) code over GF(2^4).
// Forney's formula: the error of each symbol, if it is a bad one.
// The result appears after 3 rising edges of clk_i with en_i high.

`default_nettype none

(* keep_hierarchy = "yes", syn_hier = "hard" *)
module rsfec_15_11_values (
  input  wire clk_i,              // the clock; the pipeline has no reset
  input  wire en_i,               // 1 advances the pipeline, 0 holds it
  input  wire [3:0] evaluator_i,
  input  wire [3:0] odd_i,
  output wire [3:0] errors_o
);

  // The inverse of the locator's odd part.
  wire [3:0] inverse_d;
  assign inverse_d[0] = (odd_i[0] & ((odd_i[1] & ~odd_i[2] & odd_i[3]) | (~odd_i[1] & ~odd_i[3]))) |
      (~odd_i[0] & ((odd_i[1] & (odd_i[2] | ~odd_i[3])) | (~odd_i[1] & (odd_i[2] ^ odd_i[3]))));
  assign inverse_d[1] = (odd_i[0] & ((odd_i[1] | odd_i[2]) ^ odd_i[3])) |
      (~odd_i[0] & ((odd_i[1] & odd_i[2]) | (~odd_i[1] & odd_i[3])));
  assign inverse_d[2] = (odd_i[0] & (odd_i[1] ^ (odd_i[2] & odd_i[3]))) |
      (~odd_i[0] & (odd_i[2] ^ odd_i[3]));
  assign inverse_d[3] = (odd_i[3] & (~odd_i[0] ^ (odd_i[1] & odd_i[2]))) |
      (~odd_i[3] & (odd_i[1] ^ odd_i[2]));
  wire [3:0] inverse;
  rsfec_15_11_lut u_inverse [3:0] (.f_i({inverse_d}), .y_o(inverse));

  // Pipeline stage 1.
  reg  [3:0] evaluator_q1;
  reg  [3:0] odd_q1;
  reg  [3:0] inverse_q1;
  always @(posedge clk_i) begin
    if (en_i) begin
      evaluator_q1 <= evaluator_i;
      odd_q1 <= odd_i;
      inverse_q1 <= inverse;
    end
  end

  // The logic of errors_o.
  wire [3:0] errors_l1_d;
  assign errors_l1_d[0] = (evaluator_q1[0] & inverse_q1[3]) ^ (evaluator_q1[1] & inverse_q1[2]) ^
      (evaluator_q1[2] & inverse_q1[1]);
  assign errors_l1_d[1] = (inverse_q1[3] & (evaluator_q1[2] ^
      (evaluator_q1[3] & (odd_q1[2] ^ (odd_q1[3] | inverse_q1[1]))))) |
      (~inverse_q1[3] & evaluator_q1[3] & ((odd_q1[3] & ~inverse_q1[1]) |
      (~odd_q1[3] & odd_q1[2] & inverse_q1[1])));
  assign errors_l1_d[2] = (evaluator_q1[1] & inverse_q1[3]) ^ (evaluator_q1[2] & inverse_q1[2]) ^
      (evaluator_q1[3] & inverse_q1[1]);
  assign errors_l1_d[3] = (evaluator_q1[0] & inverse_q1[2]) ^ (evaluator_q1[1] & inverse_q1[1]) ^
      (evaluator_q1[2] & inverse_q1[0]);
  wire [3:0] errors_l1;
  rsfec_15_11_lut u_errors_l1 [3:0] (.f_i({errors_l1_d}), .y_o(errors_l1));

  // Pipeline stage 2.
  reg  [3:0] evaluator_q2;
  reg  [3:0] odd_q2;
  reg  [3:0] inverse_q2;
  reg  [3:0] errors_l1_q2;
  always @(posedge clk_i) begin
    if (en_i) begin
      evaluator_q2 <= evaluator_q1;
      odd_q2 <= odd_q1;
      inverse_q2 <= inverse_q1;
      errors_l1_q2 <= errors_l1;
    end
  end

  // The logic of errors_o.
  wire [3:0] errors_d;
  assign errors_d[0] = (evaluator_q2[0] & ((odd_q2[0] &
      ((odd_q2[1] & ~odd_q2[2] & odd_q2[3]) | (~odd_q2[1] & ~odd_q2[3]))) |
      (~odd_q2[0] & ((odd_q2[1] & (odd_q2[2] | ~odd_q2[3])) |
      (~odd_q2[1] & (odd_q2[2] ^ odd_q2[3])))))) ^ errors_l1_q2[2];
  assign errors_d[1] = (evaluator_q2[0] & inverse_q2[1]) ^ (evaluator_q2[1] & inverse_q2[0]) ^
      errors_l1_q2[1] ^ errors_l1_q2[2];
  assign errors_d[2] = ((inverse_q2[3] & (evaluator_q2[2] ^ (evaluator_q2[3] & ~inverse_q2[2]))) |
      (~inverse_q2[3] & evaluator_q2[3] & inverse_q2[2])) ^ errors_l1_q2[3];
  assign errors_d[3] = (evaluator_q2[3] & ((odd_q2[0] &
      ((odd_q2[3] & odd_q2[1]) | (~odd_q2[3] & ~odd_q2[2]))) |
      (~odd_q2[0] & ((odd_q2[1] & (odd_q2[2] | odd_q2[3])) | (odd_q2[2] & odd_q2[3]))))) ^
      errors_l1_q2[0];
  wire [3:0] errors;
  rsfec_15_11_lut u_errors [3:0] (.f_i({errors_d}), .y_o(errors));

  // Pipeline stage 3.
  reg  [3:0] errors_q3;
  always @(posedge clk_i) if (en_i) errors_q3 <= errors;

  // The outputs.
  assign errors_o = errors_q3;

endmodule

`default_nettype wire
