// Made by eccsmith. To make it again:
//   eccsmith gen secded --data-bits 32 --name secded_39_32 --target lut6 --stages 1 --stream \
//     --effort 2 -o DIR
//
// Module secded_39_32_copy
// SEC-DED code, 32 data bits in 39.
// A part of the other modules.

`default_nettype none

// A copy of a pipeline register with many readers. The kept boundary stops synthesis from merging
// it with the original.
(* keep_hierarchy = "yes" *)
module secded_39_32_copy #(
  parameter WIDTH = 1
) (
  input  wire clk_i,
  input  wire en_i,
  input  wire [WIDTH-1:0] d_i,
  output reg  [WIDTH-1:0] q_o
);

  always @(posedge clk_i) begin
    if (en_i) q_o <= d_i;
  end

endmodule

`default_nettype wire
