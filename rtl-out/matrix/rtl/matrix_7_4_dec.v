// Made by eccsmith. To make it again:
//   eccsmith gen matrix --check-bits 0,1,3 --correct 1 --inline parity-check --row "7'h55" \
//     --row "7'h66" --row "7'h78" --name matrix_7_4 --target generic --stages 0 --effort 2 \
//     -o DIR
//
// Module matrix_7_4_dec
// Binary code, 4 data bits in 7.
// Corrects any one bad bit. The data of an uncorrectable word pass unchanged. syndrome_o is that of
// code_i.

`default_nettype none

module matrix_7_4_dec (
  input  wire [6:0] code_i,
  output wire [3:0] data_o,
  output wire corrected_o,
  output wire uncorrectable_o,
  output wire [2:0] syndrome_o
);

  // A bit for each row of the parity-check matrix.
  wire syndrome_t0 = code_i[4] ^ code_i[6];
  wire syndrome_t1 = code_i[3] ^ code_i[5];
  wire syndrome_t2 = code_i[5] ^ code_i[6];
  wire syndrome_t3 = code_i[1] ^ code_i[2];
  wire syndrome_1 = syndrome_t2 ^ syndrome_t3;
  wire syndrome_2 = syndrome_t0 ^ syndrome_t1;
  wire syndrome_t4 = code_i[0] ^ code_i[2];
  wire syndrome_0 = syndrome_t0 ^ syndrome_t4;

  // The bits to flip: the error that has this syndrome.
  wire error_t0 = ~syndrome_1 & syndrome_2;
  wire error_t1 = syndrome_1 & syndrome_2;
  wire error_t2 = syndrome_1 & ~syndrome_2;
  wire error_4 = error_t0 & syndrome_0;
  wire error_2 = syndrome_0 & error_t2;
  wire error_6 = syndrome_0 & error_t1;
  wire error_5 = ~syndrome_0 & error_t1;

  // The logic of data_o.
  wire data_0 = code_i[2] ^ error_2;
  wire data_1 = code_i[4] ^ error_4;
  wire data_2 = code_i[5] ^ error_5;
  wire data_3 = code_i[6] ^ error_6;

  // The logic of corrected_o.
  wire corrected_t0 = ~syndrome_1 & ~syndrome_2;
  wire corrected_0 = syndrome_0 | ~corrected_t0;

  // The outputs.
  assign data_o[0] = data_0;
  assign data_o[1] = data_1;
  assign data_o[2] = data_2;
  assign data_o[3] = data_3;
  assign corrected_o = corrected_0;
  assign uncorrectable_o = 1'b0;
  assign syndrome_o[0] = syndrome_0;
  assign syndrome_o[1] = syndrome_1;
  assign syndrome_o[2] = syndrome_2;

endmodule

`default_nettype wire
