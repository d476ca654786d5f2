// The input register is a shift register and the output register has no readers, so that a core
// with more port bits than the device has pins can still be timed.
module frame (
  input wire clk,
  input wire serial
);

  reg [{{ inputs - 1 }}:0] inputs_q;
  wire [{{ outputs - 1 }}:0] outputs;
  (* keep *) reg [{{ outputs - 1 }}:0] outputs_q;

  (* keep *) always @(posedge clk) begin
    inputs_q <= {inputs_q, serial};
    outputs_q <= outputs;
  end

  {{ module }} core ({{ connections|join(", ") }});

endmodule
