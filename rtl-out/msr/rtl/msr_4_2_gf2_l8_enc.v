// Made by eccsmith. To make it again:
//   eccsmith gen msr --n 4 --k 2 --field 2 --poly 0x3 --lanes 8 --name msr_4_2_gf2_l8 \
//     --target lut6 --stages 0 --effort 2 -o DIR
//
// Module msr_4_2_gf2_l8_enc
// (4,2) minimum-storage regenerating code over GF(2).
// Encodes data_i into the codeword code_o.

`default_nettype none

module msr_4_2_gf2_l8_enc (
  input  wire [31:0] data_i,
  output wire [63:0] code_o
);

  // The check symbols, each a sum of data symbols.
  wire [7:0] parity_2_in;
  msr_4_2_gf2_l8_lut #(8) u_parity_2_in (.y_o(parity_2_in), .f_i(data_i[15:8]));
  wire [7:0] parity_2;
  msr_4_2_gf2_l8_lut #(8) u_parity_2 (.y_o(parity_2), .f_i(parity_2_in ^ data_i[23:16] ^
      data_i[31:24]));
  wire [7:0] parity_1;
  msr_4_2_gf2_l8_lut #(8) u_parity_1 (.y_o(parity_1), .f_i(data_i[7:0] ^ data_i[15:8] ^
      data_i[23:16] ^ data_i[31:24]));
  wire [7:0] parity_0_in;
  msr_4_2_gf2_l8_lut #(8) u_parity_0_in (.y_o(parity_0_in), .f_i(data_i[15:8]));
  wire [7:0] parity_0;
  msr_4_2_gf2_l8_lut #(8) u_parity_0 (.y_o(parity_0), .f_i(parity_0_in ^ data_i[23:16]));
  wire [7:0] parity_3_in;
  msr_4_2_gf2_l8_lut #(8) u_parity_3_in (.y_o(parity_3_in), .f_i(data_i[7:0]));
  wire [7:0] parity_3;
  msr_4_2_gf2_l8_lut #(8) u_parity_3 (.y_o(parity_3), .f_i(parity_3_in ^ data_i[23:16]));

  // The outputs.
  assign code_o[31:0] = data_i;
  assign code_o[39:32] = parity_0;
  assign code_o[47:40] = parity_1;
  assign code_o[55:48] = parity_2;
  assign code_o[63:56] = parity_3;

endmodule

`default_nettype wire
