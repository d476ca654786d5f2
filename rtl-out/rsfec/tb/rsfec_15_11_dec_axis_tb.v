// Made by eccsmith. To make it again:
//   eccsmith gen rsfec --field 2^4 --poly 0x13 --n 15 --k 11 --first-root 0 --root-step 1 \
//     --name rsfec_15_11 --target lut6 --stages 0 --effort 2 -o DIR
//
// Module rsfec_15_11_dec_axis_tb
// Reed-Solomon (15,11) code over GF(2^4).
// Checks rsfec_15_11_dec_axis against the vectors of tb/rsfec_15_11_dec_axis.hex.

`default_nettype none

/* verilator lint_off BLKSEQ */
/* verilator lint_off UNUSED */
/* verilator lint_off WIDTH */
module rsfec_15_11_dec_axis_tb #(
  parameter FILE = "tb/rsfec_15_11_dec_axis.hex"
) (
  input  wire clock,
  output reg  done
);

  wire aclk = clock;
  reg  aresetn;
  initial aresetn = 0;
  reg  [7:0] s_axis_tdata;
  initial s_axis_tdata = 0;
  reg  s_axis_tlast;
  initial s_axis_tlast = 0;
  reg  s_axis_tvalid;
  initial s_axis_tvalid = 0;
  wire s_axis_tready;
  wire [7:0] m_axis_tdata;
  wire [1:0] m_axis_tuser;
  wire m_axis_tlast;
  wire m_axis_tvalid;
  reg  m_axis_tready;
  initial m_axis_tready = 0;
  wire [1:0] error_count_o;

  rsfec_15_11_dec_axis dut (
    .aclk(aclk),
    .aresetn(aresetn),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready),
    .error_count_o(error_count_o)
  );

  localparam NUMBER_BITS = 12;
  reg [NUMBER_BITS-1:0] numbers [0:700];

  initial begin
    done = 0;
    $readmemh(FILE, numbers);
    if (numbers[700] !== 'he0f) $fatal(1, "FAIL rsfec_15_11_dec_axis: its vectors are missing or cut");
  end

  function [7:0] s_axis_tdata_of(input integer at);
    s_axis_tdata_of = numbers[0 + at * 2];
  endfunction

  function [0:0] s_axis_tlast_of(input integer at);
    s_axis_tlast_of = numbers[1 + at * 2];
  endfunction

  function [7:0] m_axis_tdata_of(input integer at);
    m_axis_tdata_of = numbers[238 + at * 7];
  endfunction

  function [7:0] m_axis_tdata_care_of(input integer at);
    m_axis_tdata_care_of = numbers[239 + at * 7];
  endfunction

  function [1:0] m_axis_tuser_of(input integer at);
    m_axis_tuser_of = numbers[240 + at * 7];
  endfunction

  function [1:0] m_axis_tuser_care_of(input integer at);
    m_axis_tuser_care_of = numbers[241 + at * 7];
  endfunction

  function [0:0] m_axis_tlast_of(input integer at);
    m_axis_tlast_of = numbers[242 + at * 7];
  endfunction

  function [1:0] error_count_o_of(input integer at);
    error_count_o_of = numbers[243 + at * 7];
  endfunction

  function [1:0] error_count_o_care_of(input integer at);
    error_count_o_care_of = numbers[244 + at * 7];
  endfunction

  task refuse_x;
    begin
      if ((s_axis_tready ^ s_axis_tready) !== 0) $fatal(1, "FAIL rsfec_15_11_dec_axis: s_axis_tready has an X");
      if ((m_axis_tdata ^ m_axis_tdata) !== 0) $fatal(1, "FAIL rsfec_15_11_dec_axis: m_axis_tdata has an X");
      if ((m_axis_tuser ^ m_axis_tuser) !== 0) $fatal(1, "FAIL rsfec_15_11_dec_axis: m_axis_tuser has an X");
      if ((m_axis_tlast ^ m_axis_tlast) !== 0) $fatal(1, "FAIL rsfec_15_11_dec_axis: m_axis_tlast has an X");
      if ((m_axis_tvalid ^ m_axis_tvalid) !== 0) $fatal(1, "FAIL rsfec_15_11_dec_axis: m_axis_tvalid has an X");
      if ((error_count_o ^ error_count_o) !== 0) $fatal(1, "FAIL rsfec_15_11_dec_axis: error_count_o has an X");
    end
  endtask

  task compare(input integer at);
    begin
      if (((m_axis_tdata ^ m_axis_tdata_of(at)) & m_axis_tdata_care_of(at)) !== 0)
        $fatal(1, "FAIL rsfec_15_11_dec_axis, vector %0d: m_axis_tdata is %h, not %h",
               at, m_axis_tdata, m_axis_tdata_of(at));
      if (((m_axis_tuser ^ m_axis_tuser_of(at)) & m_axis_tuser_care_of(at)) !== 0)
        $fatal(1, "FAIL rsfec_15_11_dec_axis, vector %0d: m_axis_tuser is %h, not %h",
               at, m_axis_tuser, m_axis_tuser_of(at));
      if (m_axis_tlast !== m_axis_tlast_of(at))
        $fatal(1, "FAIL rsfec_15_11_dec_axis, vector %0d: m_axis_tlast is %h, not %h",
               at, m_axis_tlast, m_axis_tlast_of(at));
      if (((error_count_o ^ error_count_o_of(at)) & error_count_o_care_of(at)) !== 0)
        $fatal(1, "FAIL rsfec_15_11_dec_axis, vector %0d: error_count_o is %h, not %h",
               at, error_count_o, error_count_o_of(at));
    end
  endtask

  // The same in every simulator. Only the top bits are used.
  reg [31:0] dice;
  initial dice = 1;
  always @(posedge clock) dice <= dice * 1664525 + 1013904223;

  localparam TO_SEND = 119;
  localparam TO_EXPECT = 66;
  localparam PATIENCE = 1 << 20;  // Cycles without a beat that count as a hang.
  localparam AFTERMATH = 71;  // Cycles in which no further beat may come.

  integer sent, received, quiet;
  reg was_reset, just_reset, interrupted, stalled;
  initial {sent, received, quiet, was_reset, just_reset, interrupted, stalled} = 0;
  reg [7:0] m_axis_tdata_before;
  reg [1:0] m_axis_tuser_before;
  reg m_axis_tlast_before;
  reg [1:0] error_count_o_before;

  always @(posedge clock) if (!done) begin
    if (was_reset) refuse_x;
    if (just_reset && m_axis_tvalid)
      $fatal(1, "FAIL rsfec_15_11_dec_axis: m_axis_tvalid is high after reset");
    if (stalled && aresetn) begin
      if (!m_axis_tvalid)
        $fatal(1, "FAIL rsfec_15_11_dec_axis: m_axis_tvalid fell before its beat was taken");
      if (m_axis_tdata !== m_axis_tdata_before)
        $fatal(1, "FAIL rsfec_15_11_dec_axis: m_axis_tdata changed before its beat was taken");
      if (m_axis_tuser !== m_axis_tuser_before)
        $fatal(1, "FAIL rsfec_15_11_dec_axis: m_axis_tuser changed before its beat was taken");
      if (m_axis_tlast !== m_axis_tlast_before)
        $fatal(1, "FAIL rsfec_15_11_dec_axis: m_axis_tlast changed before its beat was taken");
      if (error_count_o !== error_count_o_before)
        $fatal(1, "FAIL rsfec_15_11_dec_axis: error_count_o changed before its beat was taken");
    end
    stalled = aresetn && m_axis_tvalid && !m_axis_tready;
    m_axis_tdata_before = m_axis_tdata;
    m_axis_tuser_before = m_axis_tuser;
    m_axis_tlast_before = m_axis_tlast;
    error_count_o_before = error_count_o;
    just_reset = !aresetn;
    quiet = quiet + 1;

    if (!aresetn) begin
      was_reset = 1;
      sent = 0;
      received = 0;
      aresetn <= 1;
    end else begin
      if (m_axis_tvalid && m_axis_tready) begin
        if (received == TO_EXPECT) $fatal(1, "FAIL rsfec_15_11_dec_axis: a beat too many");
        compare(received);
        received = received + 1;
        quiet = 0;
      end
      if (s_axis_tvalid && s_axis_tready) begin
        sent = sent + 1;
        quiet = 0;
      end

      // The source idles, but for the middle third of its beats. An offer stays until taken.
      if (!s_axis_tvalid || s_axis_tready) begin
        if (sent < TO_SEND && (sent * 3 / TO_SEND == 1 || dice[31])) begin
          s_axis_tvalid <= 1;
          s_axis_tdata <= s_axis_tdata_of(sent);
          s_axis_tlast <= s_axis_tlast_of(sent);
        end else begin
          s_axis_tvalid <= 0;
          s_axis_tdata <= ~s_axis_tdata_of(sent % TO_SEND);
          s_axis_tlast <= ~s_axis_tlast_of(sent % TO_SEND);
        end
      end

      // The sink is fitful, then never busy, then slow, and at last waits for m_axis_tvalid.
      case (received * 4 / TO_EXPECT)
        0: m_axis_tready <= dice[30];
        2: m_axis_tready <= dice[30:29] == 0;
        3: m_axis_tready <= stalled;
        default: m_axis_tready <= 1;
      endcase

      // Once, a reset in mid-stream. Then all starts again, and nothing old may come out.
      if (!interrupted && sent > TO_SEND / 4) begin
        interrupted = 1;
        aresetn <= 0;
        s_axis_tvalid <= 0;
        m_axis_tready <= 0;
      end
    end

    if (quiet == PATIENCE)
      $fatal(1, "FAIL rsfec_15_11_dec_axis: it hangs after %0d beats in and %0d out", sent, received);
    if (sent == TO_SEND && received == TO_EXPECT && quiet >= AFTERMATH) begin
      $display("ok rsfec_15_11_dec_axis: %0d beats in, %0d out", sent, received);
      done <= 1;
    end
  end

endmodule

`default_nettype wire
