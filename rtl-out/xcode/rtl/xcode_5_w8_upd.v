// Made by eccsmith. To make it again:
//   eccsmith gen xcode --n 5 --width 8 --name xcode_5_w8 --target lut4 --stages 0 --effort 2 \
//     -o DIR
//
// Module xcode_5_w8_upd
// X-code, 5 columns of 8-bit cells.
// The small write. When data cell (row_i, column_i) changes from old_i to new_i, XOR delta_o into
// the parity cells (3, parity0_column_o) and (4, parity1_column_o).

`default_nettype none

module xcode_5_w8_upd (
  input  wire [7:0] old_i,
  input  wire [7:0] new_i,
  input  wire [1:0] row_i,
  input  wire [2:0] column_i,
  output wire [7:0] delta_o,
  output wire [2:0] parity0_column_o,
  output wire [2:0] parity1_column_o
);

  // The logic of delta_o.
  wire [7:0] delta_0;
  xcode_5_w8_lut #(8) u_delta_0 (.y_o(delta_0), .f_i(old_i ^ new_i));

  // The logic of parity0_column_o.
  wire parity0_column_t0;
  xcode_5_w8_lut u_parity0_column_t0 (.y_o(parity0_column_t0), .f_i((row_i[0] & column_i[2]) |
      (~row_i[0] & column_i[0]) | column_i[1]));
  wire parity0_column_t1;
  xcode_5_w8_lut u_parity0_column_t1 (.y_o(parity0_column_t1), .f_i((row_i[1] & (column_i[0] |
      column_i[1])) | (row_i[0] & column_i[0] & ~column_i[1]) | (~row_i[0] & ~column_i[0] &
      column_i[1])));
  wire parity0_column_t2;
  xcode_5_w8_lut u_parity0_column_t2 (.y_o(parity0_column_t2), .f_i((row_i[0] & ((~column_i[0] ^
      column_i[2]) | column_i[1])) | (~row_i[0] & ((column_i[0] ^ column_i[1]) | column_i[2]))));
  wire parity0_column_2;
  xcode_5_w8_lut u_parity0_column_2 (.y_o(parity0_column_2), .f_i((row_i[0] & ~column_i[0] &
      column_i[1] & ~parity0_column_t1) | (~row_i[0] & column_i[0] & (~column_i[1] ^
      parity0_column_t1))));
  wire parity0_column_1;
  xcode_5_w8_lut u_parity0_column_1 (.y_o(parity0_column_1), .f_i((row_i[1] & (column_i[0] ^
      column_i[1])) | (~row_i[1] & ~parity0_column_t0)));
  wire parity0_column_0;
  xcode_5_w8_lut u_parity0_column_0 (.y_o(parity0_column_0), .f_i((row_i[1] & ~column_i[0] &
      ~column_i[2]) | (~row_i[1] & ~parity0_column_t2)));

  // The logic of parity1_column_o.
  wire parity1_column_t0;
  xcode_5_w8_lut u_parity1_column_t0 (.y_o(parity1_column_t0), .f_i((row_i[0] & ((row_i[1] &
      column_i[2]) | (~row_i[1] & column_i[0]))) | (~row_i[0] & column_i[2])));
  wire parity1_column_t1;
  xcode_5_w8_lut u_parity1_column_t1 (.y_o(parity1_column_t1), .f_i((row_i[1] & (column_i[0] ^
      column_i[1])) | (~row_i[1] & row_i[0] & (column_i[0] | ~column_i[1]))));
  wire parity1_column_1;
  xcode_5_w8_lut u_parity1_column_1 (.y_o(parity1_column_1), .f_i((row_i[1] & ((column_i[0] &
      column_i[1] & ~parity1_column_t0) | (~column_i[0] & ~column_i[1] & parity1_column_t0))) |
      (~row_i[1] & ~column_i[1] & ~parity1_column_t0)));
  wire parity1_column_2;
  xcode_5_w8_lut u_parity1_column_2 (.y_o(parity1_column_2), .f_i((row_i[1] & ~column_i[2] &
      ~parity0_column_t1) | (~row_i[1] & parity0_column_t1)));
  wire parity1_column_0;
  xcode_5_w8_lut u_parity1_column_0 (.y_o(parity1_column_0), .f_i((column_i[1] & ~column_i[2] &
      parity1_column_t1) | (~column_i[1] & ((column_i[0] & ~column_i[2] & ~parity1_column_t1) |
      (~column_i[0] & (column_i[2] ^ parity1_column_t1))))));

  // The outputs.
  assign delta_o = delta_0;
  assign parity0_column_o[0] = parity0_column_0;
  assign parity0_column_o[1] = parity0_column_1;
  assign parity0_column_o[2] = parity0_column_2;
  assign parity1_column_o[0] = parity1_column_0;
  assign parity1_column_o[1] = parity1_column_1;
  assign parity1_column_o[2] = parity1_column_2;

endmodule

`default_nettype wire
