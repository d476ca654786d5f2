// Sends the beats of beats.hex with random pauses, during which the inputs are X, and prints the
// beats that come out. Reset lasts one cycle; after it no output may be X in any cycle.
module bench;
  parameter DATA_IN = 8, USER_IN = 1, DATA_OUT = 8, BEATS = 1;

  reg aclk = 0, aresetn = 0, s_valid = 0, m_ready = 0;
  reg [USER_IN+DATA_IN-1:0] beats [0:BEATS-1];
  integer taken = 0, quiet = 0;
  wire [USER_IN+DATA_IN-1:0] beat = s_valid ? beats[taken] : {(USER_IN + DATA_IN){1'bx}};
  wire s_ready, m_valid, m_last;
  wire [DATA_OUT-1:0] m_data;
  wire [1:0] m_user;

  `CORE core (
    .aclk(aclk), .aresetn(aresetn),
`ifdef MASKED
    .s_axis_tuser(beat[DATA_IN +: USER_IN]), .m_axis_tuser(m_user),
`endif
    .s_axis_tdata(beat[DATA_IN-1:0]), .s_axis_tlast(s_valid ? taken == BEATS - 1 : 1'bx),
    .s_axis_tvalid(s_valid), .s_axis_tready(s_ready),
    .m_axis_tdata(m_data), .m_axis_tlast(m_last), .m_axis_tvalid(m_valid), .m_axis_tready(m_ready)
  );
`ifndef MASKED
  assign m_user = 0;
`endif

  initial $readmemh("beats.hex", beats);
  always #1 aclk = !aclk;

  wire takes = s_valid && s_ready;
  always @(posedge aclk) begin
    aresetn <= 1;
    if (aresetn) begin
      if (^{s_ready, m_valid, m_last, m_data, m_user} === 1'bx) $fatal(1, "an output is X");
      if (m_valid && m_ready) $display("%h %b %b", m_data, m_user, m_last);
      if (takes || !s_valid) s_valid <= taken + takes < BEATS && $random % 4 != 0;
      taken <= taken + takes;
      m_ready <= $random % 4 != 0;
      quiet <= takes || m_valid ? 0 : quiet + 1;
      if (quiet == 300) $finish(0);
    end
  end
endmodule
