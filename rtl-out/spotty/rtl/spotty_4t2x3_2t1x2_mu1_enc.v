// Made by eccsmith. To make it again:
//   eccsmith gen spotty --sector 4:2:3 --sector 2:1:2 --mu 1 --name spotty_4t2x3_2t1x2_mu1 \
//     --target lut6 --stages 0 --effort 2 -o DIR
//
// Module spotty_4t2x3_2t1x2_mu1_enc
// Spotty-byte code of measure 1, 9 data bits and 7 check bits.
// Encodes data_i into the codeword code_o.

`default_nettype none

module spotty_4t2x3_2t1x2_mu1_enc (
  input  wire [8:0] data_i,
  output wire [15:0] code_o
);

  // The check symbols, each a sum of data symbols.
  wire parity_0;
  spotty_4t2x3_2t1x2_mu1_lut u_parity_0 (.y_o(parity_0), .f_i(data_i[0] ^ data_i[1] ^ data_i[3] ^
      data_i[4] ^ data_i[6]));
  wire parity_3;
  spotty_4t2x3_2t1x2_mu1_lut u_parity_3 (.y_o(parity_3), .f_i(data_i[0] ^ data_i[4] ^ data_i[5] ^
      data_i[6] ^ data_i[7]));
  wire parity_6;
  spotty_4t2x3_2t1x2_mu1_lut u_parity_6 (.y_o(parity_6), .f_i(data_i[1] ^ data_i[2] ^ data_i[4] ^
      data_i[6] ^ data_i[8]));
  wire parity_1;
  spotty_4t2x3_2t1x2_mu1_lut u_parity_1 (.y_o(parity_1), .f_i(data_i[2] ^ data_i[5] ^ parity_0));
  wire parity_2;
  spotty_4t2x3_2t1x2_mu1_lut u_parity_2 (.y_o(parity_2), .f_i(data_i[1] ^ data_i[2] ^ data_i[5] ^
      data_i[6] ^ data_i[7]));
  wire parity_4;
  spotty_4t2x3_2t1x2_mu1_lut u_parity_4 (.y_o(parity_4), .f_i(data_i[3] ^ data_i[4] ^ data_i[5] ^
      data_i[8]));
  wire parity_5;
  spotty_4t2x3_2t1x2_mu1_lut u_parity_5 (.y_o(parity_5), .f_i(data_i[2] ^ data_i[3] ^ data_i[6] ^
      data_i[7] ^ data_i[8]));

  // The outputs.
  assign code_o[6:0] = data_i[6:0];
  assign code_o[7] = parity_0;
  assign code_o[8] = parity_1;
  assign code_o[9] = data_i[7];
  assign code_o[10] = parity_2;
  assign code_o[11] = parity_3;
  assign code_o[12] = data_i[8];
  assign code_o[13] = parity_4;
  assign code_o[14] = parity_5;
  assign code_o[15] = parity_6;

endmodule

`default_nettype wire
