// Made by eccsmith. To make it again:
//   eccsmith gen bch --data-bits 128 --correct 3 --field 2^8 --poly 0x11d \
//     --name bch_152_128_t3_w8 --target lut6 --stages 0 --effort 2 --bus 8 -o DIR
//
// Module bch_152_128_t3_w8_dec_axis
// BCH code with T = 3, 16 data bytes in 19.
// Takes a codeword of 19 bytes in 19 beats, and sends its corrected data as a packet of 16 bytes in
// 16 beats. It takes a word every 19 cycles, with no gap. A word's first beat comes out 46 cycles
// after it went in. Its last beat waits 3 cycles for the verdict.
// With the last beat, m_axis_tuser is {uncorrectable, corrected} and error_count_o is the number of
// bits that were changed, check bits included. Both are 0 on other beats. An uncorrectable word has
// the count 0, and its data may have been changed further. A packet of another length comes out as
// an uncorrectable word; the next word is right.
// The core has 1 key-equation solver and a RAM of 64 x 8 bits.

`default_nettype none

module bch_152_128_t3_w8_dec_axis (
  (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK" *)
  (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis:m_axis, ASSOCIATED_RESET aresetn" *)
  input  wire aclk,                // the clock
  (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 aresetn RST" *)
  (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
  // synchronous reset, active low; m_axis_tvalid can still be 1 at its first edge
  input  wire aresetn,
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TDATA" *)
  input  wire [7:0] s_axis_tdata,  // a beat in
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TLAST" *)
  input  wire s_axis_tlast,        // ends a packet
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TVALID" *)
  input  wire s_axis_tvalid,       // a beat is offered
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TREADY" *)
  output wire s_axis_tready,       // the core takes the beat
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TDATA" *)
  output wire [7:0] m_axis_tdata,  // a beat out
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TUSER" *)
  output wire [1:0] m_axis_tuser,  // {uncorrectable, corrected}
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TLAST" *)
  output wire m_axis_tlast,        // the last beat of a packet or block
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TVALID" *)
  output wire m_axis_tvalid,       // a beat is offered
  (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TREADY" *)
  input  wire m_axis_tready,       // the receiver takes the beat
  output wire [1:0] error_count_o  // with the last beat: how many bits were corrected
);

  // The whole pipeline moves whenever the output has room for one more beat.
  wire room;
  reg  advance_q;
  always @(posedge aclk) advance_q <= room;

  // Counts the beats of a word. A short packet is filled up, and the rest of a long one is dropped.
  // The first step after a reset only sets the count.
  reg  stalled_q;
  always @(posedge aclk) stalled_q <= !room;
  reg  was_reset_q;
  always @(posedge aclk) was_reset_q <= !aresetn;
  reg  filling_q;
  reg  dropping_q;
  reg  is_cold_q;
  wire passes = s_axis_tvalid && !filling_q && !dropping_q;
  wire moves = !stalled_q && (filling_q || passes);
  reg  [4:0] slot_lfsr_q;
  reg  slot_last_q;
  wire slot_restarts = slot_last_q || is_cold_q;
  always @(posedge aclk) begin
    if (moves && slot_restarts) slot_lfsr_q <= 5'd1;
    else if (moves) slot_lfsr_q <= {slot_lfsr_q[3:2], slot_lfsr_q[1] ^ slot_lfsr_q[4],
        slot_lfsr_q[0], slot_lfsr_q[4]};
  end
  always @(posedge aclk) if (moves) slot_last_q <= !slot_restarts && slot_lfsr_q == 5'd19;
  assign s_axis_tready = !stalled_q && !filling_q;
  wire is_misframed = passes && (s_axis_tlast ^ slot_last_q);
  always @(posedge aclk) begin
    if (was_reset_q) begin
      filling_q <= 1'b1;
      dropping_q <= 1'b0;
      is_cold_q <= 1'b1;
    end else begin
      filling_q <= (stalled_q && filling_q) || (!stalled_q &&
          (filling_q || (passes && (s_axis_tlast || slot_last_q))) && !slot_restarts);
      dropping_q <= (dropping_q && !(s_axis_tready && s_axis_tvalid && s_axis_tlast)) ||
          (!stalled_q && passes && slot_last_q && !s_axis_tlast);
      is_cold_q <= is_cold_q && stalled_q;
    end
  end
  wire is_there = (filling_q && !is_cold_q) || passes;

  // The input register. What is no part of the codeword adds nothing to a syndrome.
  reg  [7:0] in_data_q;
  always @(posedge aclk) if (advance_q) in_data_q <= filling_q ? 8'h00 : s_axis_tdata;
  wire [7:0] in_data = in_data_q;
  reg  in_bad_q;
  reg  in_valid_q;
  always @(posedge aclk) begin
    if (!aresetn) in_valid_q <= 1'b0;
    else if (advance_q) in_valid_q <= is_there;
  end
  wire in_valid = in_valid_q;
  reg  in_ends_q;
  always @(posedge aclk) begin
    if (!aresetn) in_ends_q <= 1'b0;
    else if (advance_q) in_ends_q <= is_there && slot_last_q;
  end
  wire in_ends = in_ends_q;
  always @(posedge aclk) begin
    if (was_reset_q) in_bad_q <= 1'b0;
    else if (advance_q) in_bad_q <= (in_bad_q && !in_ends) || is_misframed;
  end

  // The buffer, whose addresses come from feedback shift registers. A check bit of the last beat is
  // replaced by whether the packet was misframed.
  (* no_rw_check, ramstyle = "no_rw_check" *)
  reg  [7:0] buffer_1 [0:63];
  reg  [5:0] write_lfsr_q;
  always @(posedge aclk) begin
    if (was_reset_q) write_lfsr_q <= 6'd1;
    else if (advance_q && in_valid) write_lfsr_q <= {write_lfsr_q[4:1], write_lfsr_q[0] ^
        write_lfsr_q[5], write_lfsr_q[5]};
  end
  always @(posedge aclk) if (in_valid) buffer_1[write_lfsr_q] <= {in_ends ? in_bad_q : in_data[7],
      in_data[6:0]};

  // The syndromes. The last beat hands them to a solver, and clears them.
  wire sum_valid = in_valid;
  wire start = in_ends;
  wire sum_step = (advance_q && sum_valid) || was_reset_q;
  wire sum_ends = start || was_reset_q;
  reg  [23:0] syndromes_q;
  wire [23:0] syndromes_state;
  bch_152_128_t3_w8_syndromes u_syndromes (
    .state_i(syndromes_q),
    .beat_i(in_data),
    .state_o(syndromes_state)
  );
  always @(posedge aclk) begin
    if (sum_step && sum_ends) syndromes_q <= 24'd0;
    else if (sum_step) syndromes_q <= syndromes_state;
  end

  // The key equation.
  wire solver_done;
  wire [31:0] solver_terms;
  wire [1:0] solver_length;
  wire solver_failed;
  bch_152_128_t3_w8_solver u_solver (
    .clk_i(aclk),
    .rst_ni(!was_reset_q),
    .en_i(advance_q),
    .start_i(start),
    .syndromes_i(syndromes_state),
    .done_o(solver_done),
    .terms_o(solver_terms),
    .length_o(solver_length),
    .failed_o(solver_failed)
  );

  // The root search. Bit i of loads_q is 1 i steps after a word's terms are loaded.
  reg  [5:0] loads_q;
  always @(posedge aclk) begin
    if (was_reset_q) loads_q <= 6'd0;
    else if (advance_q) loads_q <= {loads_q[4:0], solver_done};
  end
  reg  [31:0] terms_q;
  wire [31:0] step_terms;
  bch_152_128_t3_w8_search_step u_step (
    .terms_i(terms_q),
    .fresh_i(solver_terms),
    .load_i(loads_q[0]),
    .terms_o(step_terms)
  );
  reg  search_unused_q;
  always @(posedge aclk) begin
    if (advance_q) begin
      terms_q <= search_unused_q ? 32'd0 : step_terms;
      search_unused_q <= search_unused_q && !solver_done;
    end
    if (!aresetn) search_unused_q <= 1'b1;
  end
  wire [63:0] locator_sums;
  bch_152_128_t3_w8_locator_sums u_locator (.terms_i(terms_q), .sums_o(locator_sums));
  reg  [63:0] locator_q;
  always @(posedge aclk) if (advance_q) locator_q <= locator_sums;
  wire [63:0] locator = locator_q;
  reg  [7:0] roots_q;
  always @(posedge aclk) if (advance_q) roots_q <= {locator[63:56] == 8'd0, locator[55:48] == 8'd0,
      locator[47:40] == 8'd0, locator[39:32] == 8'd0, locator[31:24] == 8'd0,
      locator[23:16] == 8'd0, locator[15:8] == 8'd0, locator[7:0] == 8'd0};
  wire [7:0] roots = roots_q;
  reg  [23:0] is_bad_q;
  always @(posedge aclk) if (advance_q) is_bad_q <= {is_bad_q[15:0], roots};
  wire [7:0] is_bad = is_bad_q[23:16];

  // Counts the beats of the search, and the roots that lie in the codeword.
  reg  search_idle_q;
  reg  [4:0] search_lfsr_q;
  reg  search_last_q;
  wire search_restarts = search_last_q || search_idle_q;
  always @(posedge aclk) begin
    if (advance_q && search_restarts) search_lfsr_q <= 5'd1;
    else if (advance_q) search_lfsr_q <= {search_lfsr_q[3:2], search_lfsr_q[1] ^ search_lfsr_q[4],
        search_lfsr_q[0], search_lfsr_q[4]};
  end
  always @(posedge aclk) if (advance_q) search_last_q <= !search_restarts && search_lfsr_q == 5'd19;
  always @(posedge aclk) begin
    if (was_reset_q) search_idle_q <= 1'b1;
    else if (advance_q) search_idle_q <= search_restarts && !loads_q[2];
  end
  reg  [2:0] restarted_q;
  always @(posedge aclk) if (advance_q) restarted_q <= {restarted_q[1:0], search_restarts};
  wire restarted = restarted_q[2];
  wire [1:0] found_count;
  bch_152_128_t3_w8_ones u_found (
    .clk_i(aclk),
    .en_i(advance_q),
    .flags_i(roots),
    .count_o(found_count)
  );
  reg  [1:0] found_added_q;
  always @(posedge aclk) if (advance_q) found_added_q <= found_count;
  wire [1:0] found_added = found_added_q;
  reg  [1:0] found_total_q;
  always @(posedge aclk) if (advance_q) found_total_q <= (restarted ? 2'd0 :
      found_total_q) + found_added;

  // The word comes back from the buffer. Its last data beat waits for the verdict.
  reg  search_since_15_q;
  always @(posedge aclk) if (advance_q) search_since_15_q <= !search_restarts &&
      (search_since_15_q || search_lfsr_q == 5'd29);
  reg  search_since_16_q;
  always @(posedge aclk) if (advance_q) search_since_16_q <= !search_restarts &&
      (search_since_16_q || search_lfsr_q == 5'd31);
  reg  [1:0] reads_q;
  always @(posedge aclk) begin
    if (!aresetn) reads_q <= 2'd0;
    else if (advance_q) reads_q <= {reads_q[0], !search_idle_q};
  end
  wire reads = reads_q[1];
  reg  [3:0] sends_q;
  always @(posedge aclk) begin
    if (!aresetn) sends_q <= 4'd0;
    else if (advance_q) sends_q <= {sends_q[2:0], !search_idle_q &&
        (search_last_q || !search_since_15_q)};
  end
  wire sends = sends_q[3];
  reg  [2:0] data_ends_q;
  always @(posedge aclk) if (advance_q) data_ends_q <= {data_ends_q[1:0], search_since_15_q};
  wire data_ends = data_ends_q[2];
  reg  [2:0] is_check_q;
  always @(posedge aclk) if (advance_q) is_check_q <= {is_check_q[1:0], search_since_16_q};
  wire is_check = is_check_q[2];
  reg  [2:0] word_ends_q;
  always @(posedge aclk) if (advance_q) word_ends_q <= {word_ends_q[1:0], search_last_q};
  wire word_ends = word_ends_q[2];
  reg  [5:0] read_lfsr_q;
  always @(posedge aclk) begin
    if (was_reset_q) read_lfsr_q <= 6'd1;
    else if (advance_q && reads) read_lfsr_q <= {read_lfsr_q[4:1], read_lfsr_q[0] ^ read_lfsr_q[5],
        read_lfsr_q[5]};
  end
  reg  [7:0] buffered_q;
  always @(posedge aclk) if (advance_q) buffered_q <= buffer_1[read_lfsr_q];
  wire [7:0] fixed = buffered_q ^ is_bad;
  wire takes = advance_q && !is_check;
  reg  [7:0] out_data_q;
  always @(posedge aclk) if (takes) out_data_q <= fixed;

  // The verdict: all roots of the locator must have been found.
  wire [2:0] due = {solver_failed, solver_length};
  reg  [2:0] due_q0;
  always @(posedge aclk) if (advance_q && loads_q[0]) due_q0 <= due;
  reg  [2:0] due_q5;
  always @(posedge aclk) if (advance_q && loads_q[5]) due_q5 <= due_q0;
  wire is_good = found_total_q == due_q5[1:0] && !due_q5[2] && !buffered_q[7];
  reg  out_last_q;
  always @(posedge aclk) if (advance_q) out_last_q <= word_ends;
  wire out_last = out_last_q;
  reg  out_good_q;
  always @(posedge aclk) if (advance_q) out_good_q <= word_ends && is_good;
  wire out_good = out_good_q;
  reg  [1:0] out_changed_q;
  always @(posedge aclk) if (advance_q) out_changed_q <= found_total_q;
  wire [1:0] out_changed = out_changed_q;
  wire [1:0] error_count = out_changed & {2{out_good}};

  // The output buffer.
  wire [12:0] beat;
  bch_152_128_t3_w8_skid #(13) u_output (
    .clk_i(aclk),
    .rst_ni(aresetn),
    .room_o(room),
    .load_i(advance_q),
    .valid_i(sends),
    .data_i({error_count, out_last, out_last && !out_good, out_good && (|out_changed), out_data_q}),
    .valid_o(m_axis_tvalid),
    .data_o(beat),
    .ready_i(m_axis_tready)
  );
  assign m_axis_tdata = beat[7:0];
  assign m_axis_tuser = beat[9:8];
  assign m_axis_tlast = beat[10];
  assign error_count_o = beat[12:11];

  // No output depends on these.
  wire unused = &{1'b0, data_ends};

endmodule

`default_nettype wire
