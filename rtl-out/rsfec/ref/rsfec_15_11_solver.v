// Made by eccsmith. To make it again:
//   eccsmith gen rsfec --field 2^4 --poly 0x13 --n 15 --k 11 --first-root 0 --root-step 1 \
//     --name rsfec_15_11 --target lut6 --stages 0 --effort 2 -o DIR
//
// Module rsfec_15_11_solver
// Reed-Solomon (15,11) code over GF(2^4).
// Solves the key equation by the inversionless Berlekamp-Massey algorithm (RiBM): 4 rounds of 3 x 2
// elements.

`default_nettype none

module rsfec_15_11_solver (
  input  wire clk_i,               // the clock
  input  wire rst_ni,              // synchronous reset, active low
  input  wire en_i,                // 1 advances the solver, 0 holds it
  input  wire start_i,
  input  wire [15:0] syndromes_i,  // with start_i; the last is at bit 0
  output wire done_o,              // the other outputs hold in the next cycle
  output wire [19:0] terms_o,      // the locator, then the evaluator
  output wire [1:0] length_o,      // how many roots there must be
  output wire failed_o             // there are too many errors or erasures
);

  wire takes = en_i && start_i;
  reg  [15:0] syndromes_q;
  always @(posedge clk_i) if (takes) syndromes_q <= syndromes_i;

  // Counts the rows of a round, and the rounds. The last round ends early.
  reg  idle_q;
  reg  [1:0] row_q;
  reg  row_last_q;
  wire row_restarts = row_last_q || idle_q;
  always @(posedge clk_i) begin
    if (en_i && row_restarts) row_q <= 2'd0;
    else if (en_i) row_q <= row_q + 2'd1;
  end
  always @(posedge clk_i) if (en_i) row_last_q <= !row_restarts && row_q == 2'd1;
  wire turns = en_i && row_restarts;
  reg  [2:0] round_lfsr_q;
  reg  round_last_q;
  wire round_restarts = round_last_q || idle_q;
  always @(posedge clk_i) begin
    if (turns && round_restarts) round_lfsr_q <= 3'd1;
    else if (turns) round_lfsr_q <= {round_lfsr_q[1], round_lfsr_q[0] ^ round_lfsr_q[2],
        round_lfsr_q[2]};
  end
  always @(posedge clk_i) if (turns) round_last_q <= !round_restarts && round_lfsr_q == 3'd4;
  wire finishes = !idle_q && round_last_q && row_last_q;
  always @(posedge clk_i) begin
    if (!rst_ni) idle_q <= 1'b1;
    else if (en_i) idle_q <= !start_i && (idle_q || finishes);
  end
  reg  round_at_0_q;
  always @(posedge clk_i) if (turns) round_at_0_q <= round_restarts;
  reg  row_at_0_q;
  always @(posedge clk_i) if (en_i) row_at_0_q <= row_restarts;
  wire begins = en_i && row_at_0_q;

  // The cells, and the shift register that brings their results back.
  reg  [7:0] delta_q;
  reg  [7:0] theta_q;
  wire [7:0] sums;
  reg  [23:0] delta_line_q;
  always @(posedge clk_i) if (en_i) delta_line_q <= {delta_line_q[15:0], sums};
  wire [3:0] head = round_at_0_q ? syndromes_q[3:0] : delta_line_q[3:0];

  // What holds for a round. The locator grows if the discrepancy is not zero and there is slack.
  reg  [3:0] gamma_q;
  reg  [3:0] discrepancy_q;
  reg  [3:0] slack_q;
  reg  is_forced_q;
  always @(posedge clk_i) if (begins) is_forced_q <= round_at_0_q;
  reg  differs_q;
  always @(posedge clk_i) if (begins) differs_q <= |head;
  wire swaps = differs_q && !slack_q[3];
  wire [3:0] slack_d = swaps ? ~slack_q : slack_q + 4'd1;
  always @(posedge clk_i) begin
    if (begins && round_at_0_q) slack_q <= 4'd0;
    else if (begins) slack_q <= slack_d;
    if (begins && round_at_0_q) begin
      gamma_q <= 4'd1;
      discrepancy_q <= head;
    end else if (begins) begin
      if (swaps) gamma_q <= discrepancy_q;
      discrepancy_q <= head;
    end
  end
  rsfec_15_11_solver_cells u_cells (
    .clk_i(clk_i),
    .en_i(en_i),
    .gamma_i(gamma_q),
    .delta_i(delta_q),
    .discrepancy_i(discrepancy_q),
    .theta_i(theta_q),
    .delta_o(sums)
  );

  // delta_q starts at element 1, so its last cell takes the first of the next row.
  wire [7:0] select_delta;
  rsfec_15_11_solver_select u_select (
    .syndromes_i(syndromes_q[15:4]),
    .row_i(row_q),
    .first_i(round_at_0_q),
    .returned_i({row_last_q ? 4'd0 : sums[3:0], delta_line_q[7:4]}),
    .delta_o(select_delta)
  );
  always @(posedge clk_i) begin
    if (en_i && round_at_0_q && row_last_q) delta_q <= {3'd0, row_last_q, 4'h0};
    else if (en_i) delta_q <= select_delta;
  end
  (* no_rw_check, ramstyle = "no_rw_check" *)
  reg  [7:0] theta_rows [0:2];
  reg  [1:0] cells_row_q;
  always @(posedge clk_i) if (en_i) cells_row_q <= row_q;
  always @(posedge clk_i) if (swaps || is_forced_q) theta_rows[cells_row_q] <= delta_q;
  always @(posedge clk_i) begin
    if (en_i && round_at_0_q) theta_q <= 8'd0;
    else if (en_i) theta_q <= theta_rows[row_q];
  end

  // The results are taken from the shift register as they pass.
  reg  [1:0] finishing_q;
  always @(posedge clk_i) begin
    if (!rst_ni) finishing_q <= 2'd0;
    else if (en_i) finishing_q <= {finishing_q[0], finishes};
  end
  assign done_o = finishing_q[1];
  assign terms_o = {delta_line_q[23:16], delta_line_q[3:0], delta_line_q[15:8]};
  wire ends = en_i && finishing_q[0];
  reg  [3:0] final_slack_n_q;
  always @(posedge clk_i) if (ends) final_slack_n_q <= ~slack_d;
  wire [3:0] twice_length = 4'd5 + final_slack_n_q;
  assign length_o = twice_length[2:1];
  assign failed_o = !final_slack_n_q[3];

  // No output depends on these.
  wire unused = &{1'b0, twice_length[0], twice_length[3]};

endmodule

`default_nettype wire
