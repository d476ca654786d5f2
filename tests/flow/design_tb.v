// Does to the Verilog of design.rs.txt what `scrub` does in rust-hdl.
module design_tb;
  reg clock = 0, enable;
  reg [7:0] data;
  reg [12:0] damage;
  wire [12:0] stored, scrubbed;
  wire [7:0] read;
  wire corrected;
  top dut (.*);

  initial begin
    for (int cycle = 0; cycle < 60; cycle++) begin
      enable = cycle % 5 != 4;
      data = 8'(cycle * 37);
      damage = 13'd1 << cycle % 13;
      #5 clock = 1;
      #5 clock = 0;
      if (cycle >= 2) $display("%0d %0d %0d %0d", stored, read, corrected, scrubbed);
    end
    $finish;
  end
endmodule
