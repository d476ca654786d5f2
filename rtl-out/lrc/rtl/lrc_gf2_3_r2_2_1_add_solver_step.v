// Made by eccsmith. To make it again:
//   eccsmith gen lrc --field 2^3 --poly 0xb --r 2 --tn 2 --tk 1 --construction additive \
//     --lanes 1 --name lrc_gf2_3_r2_2_1_add --target lut6 --stages 0 --effort 2 -o DIR
//
// Module lrc_gf2_3_r2_2_1_add_solver_step
// Sequential-recovery LRC [8, 2] over GF(2^3) with locality 2, additive construction.
// result_o is base_i plus scalar_i times vector_i, and square_o is scalar_i squared.

`default_nettype none

module lrc_gf2_3_r2_2_1_add_solver_step (
  input  wire [2:0] scalar_i,
  input  wire [17:0] vector_i,
  input  wire [17:0] base_i,
  output wire [17:0] result_o,
  output wire [2:0] square_o
);

  // A plane holds the same bit of a symbol in all lanes.
  wire [17:0] vector_i_planes0;
  lrc_gf2_3_r2_2_1_add_transpose #(6, 3) u_vector_i_planes0 (.a_i(vector_i),
      .y_o(vector_i_planes0));
  wire [17:0] base_i_planes0;
  lrc_gf2_3_r2_2_1_add_transpose #(6, 3) u_base_i_planes0 (.a_i(base_i), .y_o(base_i_planes0));

  // The logic of result_o.
  wire [5:0] result_t0;
  lrc_gf2_3_r2_2_1_add_lut #(6) u_result_t0 (.y_o(result_t0), .f_i(({6{scalar_i[1]}} &
      vector_i_planes0[11:6]) ^ ({6{scalar_i[2]}} & vector_i_planes0[5:0]) ^
      base_i_planes0[17:12]));
  wire [5:0] result_t1;
  lrc_gf2_3_r2_2_1_add_lut #(6) u_result_t1 (.y_o(result_t1), .f_i(({6{scalar_i[0]}} &
      vector_i_planes0[5:0]) ^ ({6{scalar_i[1]}} & vector_i_planes0[17:12]) ^ ({6{scalar_i[2]}} &
      vector_i_planes0[11:6])));
  wire [5:0] result_t2;
  lrc_gf2_3_r2_2_1_add_lut #(6) u_result_t2 (.y_o(result_t2), .f_i(({6{scalar_i[1]}} &
      vector_i_planes0[5:0]) ^ base_i_planes0[11:6]));
  wire [5:0] result_2 = (({6{scalar_i[0]}} ^ {6{scalar_i[2]}}) & vector_i_planes0[17:12]) ^
      result_t0;
  wire [5:0] result_0 = base_i_planes0[5:0] ^ result_t1;
  wire [5:0] result_1 = ((vector_i_planes0[11:6] & ({6{scalar_i[0]}} ^ ((vector_i_planes0[17:12] &
      {6{scalar_i[1]}}) | (~vector_i_planes0[17:12] & {6{scalar_i[2]}})))) |
      (~vector_i_planes0[11:6] & ({6{scalar_i[1]}} ^ {6{scalar_i[2]}}) & vector_i_planes0[17:12])) ^
      result_t2;

  // The logic of square_o.
  wire square_2_in;
  lrc_gf2_3_r2_2_1_add_lut u_square_2_in (.y_o(square_2_in), .f_i(scalar_i[1]));
  wire square_2 = square_2_in ^ scalar_i[2];

  // The outputs.
  wire [17:0] result_o_planes0;
  lrc_gf2_3_r2_2_1_add_transpose #(3, 6) u_result_o_planes0 (.a_i(result_o_planes0),
      .y_o(result_o));
  assign result_o_planes0[5:0] = result_0;
  assign result_o_planes0[11:6] = result_1;
  assign result_o_planes0[17:12] = result_2;
  assign square_o[0] = scalar_i[0];
  assign square_o[1] = scalar_i[2];
  assign square_o[2] = square_2;

endmodule

`default_nettype wire
