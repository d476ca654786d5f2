{%- extends "axis/block.v" -%}
{%- import "axis/macros.v" as axis -%}

{%- block sizes %}
  localparam SHARDS = {{ engine.code.shard_count() }};
{%- endblock -%}

{%- block input %}
  wire [SHARDS-1:0] in_mask;
  {{ prefix }}_skid #(.WIDTH(SHARDS + BUS)) u_input (
    .data_i({s_axis_tuser, s_axis_tdata}), .data_o({in_mask, in_data}),
{%- endblock -%}

{%- block sequencer %}
  // The shards that are still to be taken, or to be sent. A stripe's first beat brings its mask.
  reg opens_q, first_q;
  reg [SHARDS-1:0] mask_q, left_q;
  wire [SHARDS-1:0] mask = opens_q ? in_mask : mask_q;
  wire [SHARDS-1:0] left = opens_q ? ~in_mask : left_q;
  reg [SHARDS-1:0] later;
  reg [{{ shard_bits - 1 }}:0] shard;
  reg found;
  integer i;
  always @* begin
    {found, shard} = 0;
    for (i = 0; i < SHARDS; i = i + 1) begin
      later[i] = left[i] && found;
      if (left[i] && !found) {found, shard} = {1'b1, i[{{ shard_bits - 1 }}:0]};
    end
  end
{% if symbol_bits > 0 %}
  reg [{{ symbol_bits - 1 }}:0] symbol_q;
  wire shard_ends = block_ends && symbol_q == {{ symbol_bits }}'d{{ engine.code.shard_symbols - 1 }};
  always @(posedge aclk) begin
    if (!aresetn) symbol_q <= 0;
    else if (steps && block_ends) symbol_q <= shard_ends ? 0 : symbol_q + 1'b1;
  end
{%- else %}
  wire shard_ends = block_ends;
{%- endif %}

  reg [{{ shard_bits + symbol_bits - 1 }}:0] issued_q;
  assign first_block = first_q;
  always @(posedge aclk) begin
    if (advance_q) issued_q <= {% if symbol_bits > 0 %}{shard, symbol_q}{% else %}shard{% endif %};
    if (steps) begin
      {opens_q, mask_q, left_q} <= {1'b0, mask, left};
      if (block_ends) first_q <= 1'b0;
      if (shard_ends) begin
        if (later != 0) left_q <= later;
        else if (!sending_q && mask != 0) {sending_q, left_q} <= {1'b1, mask};
        else {sending_q, opens_q, first_q} <= 3'b011;
      end
    end
    if (!aresetn) begin
      {sending_q, opens_q, first_q} <= 3'b011;
      mask_q <= 0;
    end
  end

  wire [ROWS*ROWS*BITS-1:0] coefficients;
  wire [{{ engine.all_slot_bits() - 1 }}:0] slots;
  wire unsolvable;
{%- if has_engine %}
  wire solving;
  reg solved_q;
  always @(posedge aclk) solved_q <= !solving;
  assign sends = sending_q && solved_q;
  {{ prefix }}_solver u_solver (
    .clk_i(aclk), .rst_ni(aresetn),
    .start_i(steps && mask != mask_q), .erased_i(mask_q), .solving_o(solving),
{%- else %}
  assign sends = sending_q;
  {{ prefix }}_solver u_solver (
    .erased_i(mask_q),
{%- endif %}
    .coefficients_o(coefficients), .slots_o(slots), .unsolvable_o(unsolvable)
  );

  // A surviving block enters the syndromes by its column of the parity-check matrix. A lost one
  // is the syndromes times the row of the coefficients that its slot names.
  reg [ROWS*BITS-1:0] column;
  reg [{{ engine.slot_bits() - 1 }}:0] slot;
  always @* begin
    case (issued_q)
{%- for place in blocks %}
      {% if loop.last %}default{% else %}{{ place.key }}{% endif %}: {column, slot} = { {{- place.column|fmt("{:?}") }}, {{ place.slot -}} };
{%- endfor %}
    endcase
  end
{%- endblock -%}

{%- block output %}
  wire [ROWS*BITS-1:0] row, sum_row;
  generate
    for (r = 0; r < ROWS; r = r + 1) begin : g_row
      wire [ROWS*BITS-1:0] entries = coefficients[r*ROWS*BITS +: ROWS*BITS];
      assign row[r*BITS +: BITS] = unsolvable ? 0 : entries[slot*BITS +: BITS];
    end
  endgenerate

  wire sum_lost;
{%- call axis::delay("row", "ROWS * BITS + 1", sizes.stages + 1, "unsolvable, row", "sum_lost, sum_row") %}{% endcall %}

  wire [BUS-1:0] out_data;
  {{ prefix }}_block_mix u_mix (
{%- call axis::clock(sizes.stages) %}{% endcall %}
    .sums_i(sums), .row_i(sum_row), .data_o(out_data)
  );

  wire out_valid, out_last, out_lost;
{%- call axis::delay("tags", 3, sizes.stages, "sum_valid, sum_last, sum_lost", "out_valid, out_last, out_lost") %}{% endcall %}
{% call axis::output("BUS + 3", "out_last, out_lost, !out_lost, out_data", "m_axis_tlast, m_axis_tuser, m_axis_tdata") %}{% endcall %}
{%- endblock -%}
