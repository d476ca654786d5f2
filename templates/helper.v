{%- if suffix == "lut" -%}
// Marks the end of one LUT in each of WIDTH lanes, and is only a wire. Synthesis does not
// restructure logic across a kept boundary, so the sharing that the generator found survives.
// At a LUT's input it keeps that LUT from being made a part of another, which would cost a level.
(* keep_hierarchy = "yes" *)
module {{ name }} #(
  parameter WIDTH = 1
) (
  input  wire [WIDTH-1:0] f_i,
  output wire [WIDTH-1:0] y_o
);

  assign y_o = f_i;

endmodule
{%- else if suffix == "copy" -%}
// A copy of a pipeline register with many readers. The kept boundary stops synthesis from merging
// it with the original.
(* keep_hierarchy = "yes" *)
module {{ name }} #(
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
{%- else -%}
// Turns ROWS words of COLUMNS bits into COLUMNS words of ROWS bits. It is only wires.
module {{ name }} #(
  parameter ROWS = 1,
  parameter COLUMNS = 1
) (
  input  wire [ROWS*COLUMNS-1:0] a_i,
  output wire [ROWS*COLUMNS-1:0] y_o
);

  function [ROWS*COLUMNS-1:0] transposed(input [ROWS*COLUMNS-1:0] words);
    integer place;
    for (place = 0; place < ROWS * COLUMNS; place = place + 1) begin
      transposed[place] = words[place % ROWS * COLUMNS + place / ROWS];
    end
  endfunction

  assign y_o = transposed(a_i);

endmodule
{%- endif -%}
