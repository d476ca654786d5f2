// Made by eccsmith. To make it again:
//   eccsmith gen lrc --field 2^3 --poly 0xb --r 2 --tn 2 --tk 1 --construction additive \
//     --lanes 1 --name lrc_gf2_3_r2_2_1_add --target lut6 --stages 0 --effort 2 -o DIR
//
// Module lrc_gf2_3_r2_2_1_add_solver_step
// Sequential-recovery LRC [8, 2] over GF(2^3) with locality 2, additive construction.
// Multiplies each symbol of vector_i by one scalar.

`default_nettype none

(* keep_hierarchy = "yes", syn_hier = "hard" *)
module lrc_gf2_3_r2_2_1_add_solver_step (
  input  wire [4:0] factor_i,   // the different entries of the matrix that multiplies by the scalar
  input  wire [17:0] vector_i,
  output wire [17:0] product_o
);

  // A plane holds the same bit of a symbol in all lanes.
  wire [17:0] vector_i_planes0;
  lrc_gf2_3_r2_2_1_add_transpose_6x3 u_vector_i_planes0 (.a_i(vector_i), .y_o(vector_i_planes0));

  // The logic of product_o.
  wire [17:0] product_d;
  assign product_d[5:0] = ({6{factor_i[0]}} & vector_i_planes0[5:0]) ^
      ({6{factor_i[1]}} & vector_i_planes0[17:12]) ^ ({6{factor_i[2]}} & vector_i_planes0[11:6]);
  assign product_d[11:6] = ({6{factor_i[1]}} & vector_i_planes0[5:0]) ^
      ({6{factor_i[3]}} & vector_i_planes0[11:6]) ^ ({6{factor_i[4]}} & vector_i_planes0[17:12]);
  assign product_d[17:12] = ({6{factor_i[1]}} & vector_i_planes0[11:6]) ^
      ({6{factor_i[2]}} & vector_i_planes0[5:0]) ^ ({6{factor_i[3]}} & vector_i_planes0[17:12]);
  wire [17:0] product;
  lrc_gf2_3_r2_2_1_add_lut #(6) u_product [2:0] (.f_i({product_d}), .y_o(product));

  // The outputs.
  wire [17:0] product_o_planes0 = product;
  lrc_gf2_3_r2_2_1_add_transpose_3x6 u_product_o_planes0 (.a_i(product_o_planes0), .y_o(product_o));

endmodule

`default_nettype wire
