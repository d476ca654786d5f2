// Made by eccsmith. To make it again:
//   eccsmith gen matrix --check-bits 0,1,3 --correct 1 --inline parity-check --row "7'h55" \
//     --row "7'h66" --row "7'h78" --name matrix_7_4 --target generic --stages 0 --effort 2 \
//     -o DIR
//
// Module matrix_7_4_syn
// Binary code, 4 data bits in 7.
// Computes syndrome_o, which is zero exactly when code_i is a codeword.

`default_nettype none

module matrix_7_4_syn (
  input  wire [6:0] code_i,
  output wire [2:0] syndrome_o
);

  // A bit for each row of the parity-check matrix.
  wire syndrome_t0 = code_i[5] ^ code_i[6];
  wire syndrome_t1 = code_i[3] ^ code_i[5];
  wire syndrome_t2 = code_i[1] ^ code_i[2];
  wire syndrome_t3 = code_i[0] ^ code_i[2];
  wire syndrome_1 = syndrome_t0 ^ syndrome_t2;
  wire syndrome_t4 = code_i[4] ^ code_i[6];
  wire syndrome_0 = syndrome_t3 ^ syndrome_t4;
  wire syndrome_2 = syndrome_t1 ^ syndrome_t4;

  // The outputs.
  assign syndrome_o[0] = syndrome_0;
  assign syndrome_o[1] = syndrome_1;
  assign syndrome_o[2] = syndrome_2;

endmodule

`default_nettype wire
