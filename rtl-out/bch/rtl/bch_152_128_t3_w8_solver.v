// Made by eccsmith. To make it again:
//   eccsmith gen bch --data-bits 128 --correct 3 --field 2^8 --poly 0x11d \
//     --name bch_152_128_t3_w8 --target lut6 --stages 0 --effort 2 --bus 8 -o DIR
//
// Module bch_152_128_t3_w8_solver
// BCH code with T = 3, 16 data bytes in 19.
// Finds the error locator from the odd syndromes, by Berlekamp-Massey without division. Each round
// scales a row of terms, adds a row of helpers, and moves the terms down by a slot.

`default_nettype none

module bch_152_128_t3_w8_solver (
  input  wire clk_i,               // the clock
  input  wire rst_ni,              // synchronous reset, active low
  input  wire en_i,                // everything moves only while this is 1
  input  wire start_i,             // takes the syndromes
  input  wire [23:0] syndromes_i,  // S1, S3 and so on
  output wire done_o,              // the results come in the next cycle
  output wire [31:0] terms_o,      // the locator, from its constant up
  output wire [1:0] length_o,      // the roots that it must have
  output wire failed_o             // there are too many errors
);

  // 3 rounds of 5 phases.
  reg  idle_q;
  reg  [2:0] phase_q;
  reg  phase_last_q;
  wire phase_restarts = phase_last_q || idle_q;
  always @(posedge clk_i) begin
    if (en_i && phase_restarts) phase_q <= 3'd0;
    else if (en_i) phase_q <= phase_q + 3'd1;
  end
  always @(posedge clk_i) if (en_i) phase_last_q <= !phase_restarts && phase_q == 3'd3;
  wire next_round = en_i && phase_restarts;
  reg  [1:0] round_lfsr_q;
  reg  round_last_q;
  wire round_restarts = round_last_q || idle_q;
  always @(posedge clk_i) begin
    if (next_round && round_restarts) round_lfsr_q <= 2'd1;
    else if (next_round) round_lfsr_q <= {round_lfsr_q[0] ^ round_lfsr_q[1], round_lfsr_q[1]};
  end
  always @(posedge clk_i) if (next_round) round_last_q <= !round_restarts && round_lfsr_q == 2'd2;
  always @(posedge clk_i) begin
    if (!rst_ni) idle_q <= 1'b1;
    else if (en_i) idle_q <= !start_i && (idle_q || (phase_last_q && round_last_q));
  end
  wire begins = start_i || (!idle_q && phase_last_q && !round_last_q);
  reg  [3:0] begins_q;
  always @(posedge clk_i) begin
    if (!rst_ni) begins_q <= 4'd0;
    else if (en_i) begins_q <= {begins_q[2:0], begins};
  end
  reg  round_at_0_q;
  always @(posedge clk_i) if (next_round) round_at_0_q <= round_restarts;
  reg  [1:0] is_first_q;
  always @(posedge clk_i) if (en_i) is_first_q <= {is_first_q[0], round_at_0_q};
  wire ends = begins_q[0] && round_last_q;
  reg  [6:0] ends_q;
  always @(posedge clk_i) begin
    if (!rst_ni) ends_q <= 7'd0;
    else if (en_i) ends_q <= {ends_q[5:0], ends};
  end

  // The first round takes its slots from the syndromes.
  wire takes = en_i && start_i;
  reg  [23:0] syndromes_q;
  always @(posedge clk_i) if (takes) syndromes_q <= syndromes_i;
  wire [7:0] first_terms;
  wire [7:0] first_helpers;
  wire first_marks;
  bch_152_128_t3_w8_first_row u_first (
    .clk_i(clk_i),
    .en_i(en_i),
    .syndromes_i(syndromes_q),
    .phase_i(phase_q),
    .terms_o(first_terms),
    .helpers_o(first_helpers),
    .marks_o(first_marks)
  );
  reg  [16:0] first_row_q;
  always @(posedge clk_i) if (en_i) first_row_q <= {first_helpers, first_marks, first_terms};

  // The multipliers.
  reg  [7:0] terms_q;
  reg  [7:0] helpers_q;
  reg  marks_q;
  reg  [7:0] scale_q;
  reg  [7:0] discrepancy_q;
  reg  [7:0] next_discrepancy_q;
  wire [7:0] products_terms;
  bch_152_128_t3_w8_products u_products (
    .clk_i(clk_i),
    .en_i(en_i),
    .scale_i(scale_q),
    .discrepancy_i(discrepancy_q),
    .terms_i(terms_q),
    .helpers_i(helpers_q),
    .terms_o(products_terms)
  );

  // A discrepancy makes the locator longer, unless it is longer than the rounds so far.
  reg  [2:0] slack_q;
  reg  grows_q;
  always @(posedge clk_i) begin
    if (en_i) begin
      if (begins_q[2]) grows_q <= (|next_discrepancy_q) && !slack_q[2];
      if (begins_q[1] && is_first_q[0]) slack_q <= 3'd0;
      else if (begins_q[3]) slack_q <= (slack_q ^ {3{grows_q}}) + 3'd1;
    end
  end

  // The slots wait for the next round. A marked helper is spent, and makes room for the locator.
  reg  [31:0] results_q;
  always @(posedge clk_i) if (en_i) results_q <= {results_q[23:0], products_terms};
  reg  [3:0] old_marks_q;
  always @(posedge clk_i) if (en_i) old_marks_q <= {old_marks_q[2:0], marks_q};
  wire [7:0] new_helpers = marks_q ? 8'd0 : grows_q ? terms_q : helpers_q;
  reg  [31:0] old_helpers_q;
  always @(posedge clk_i) if (en_i) old_helpers_q <= {old_helpers_q[23:0], new_helpers};
  wire [16:0] slots = is_first_q[1] ? first_row_q : {old_helpers_q[31:24], begins_q[1] ? 1'b0 :
      old_marks_q[2], begins_q[1] ? 8'd0 : results_q[15:8]};
  always @(posedge clk_i) begin
    if (en_i) begin
      terms_q <= slots[7:0];
      marks_q <= slots[8];
      helpers_q <= slots[16:9];
      next_discrepancy_q <= is_first_q[0] ? syndromes_q[7:0] : results_q[15:8];
      if (begins_q[2]) begin
        discrepancy_q <= next_discrepancy_q;
        if (is_first_q[1]) scale_q <= 8'd1;
        else if (grows_q) scale_q <= discrepancy_q;
      end
    end
  end

  // The results.
  assign terms_o = {results_q[7:0], results_q[23:8], results_q[31:24]};
  assign done_o = ends_q[6];
  wire [1:0] length = 2'd3 - slack_q[1:0];
  wire settles = en_i && ends_q[3];
  reg  [2:0] verdict_q;
  always @(posedge clk_i) if (settles) verdict_q <= {slack_q[2], length};
  assign length_o = verdict_q[1:0];
  assign failed_o = verdict_q[2];

  // No output depends on these.
  wire unused = &{1'b0, old_marks_q[3]};

endmodule

`default_nettype wire
