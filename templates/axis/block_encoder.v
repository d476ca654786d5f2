{%- extends "axis/block.v" -%}
{%- import "axis/macros.v" as axis -%}

{%- block input %}
  {{ prefix }}_skid #(.WIDTH(BUS)) u_input (
    .data_i(s_axis_tdata), .data_o(in_data),
{%- endblock -%}

{%- block sequencer %}
  reg [{{ block_bits - 1 }}:0] block_q, issued_q;
  wire last_block = block_q == (sending_q ? {{ block_bits }}'d{{ engine.rows() - 1 }} : {{ block_bits }}'d{{ columns.len() - 1 }});
  assign sends = sending_q;
  assign first_block = block_q == 0;
  always @(posedge aclk) begin
    if (advance_q) issued_q <= block_q;
    if (!aresetn) begin
      block_q <= 0;
      sending_q <= 1'b0;
    end else if (steps && block_ends) begin
      block_q <= last_block ? 0 : block_q + 1'b1;
      if (last_block) sending_q <= !sending_q;
    end
  end

  // The factors with which a data block enters the parity blocks.
  reg [ROWS*BITS-1:0] column;
  always @* begin
    case (issued_q)
{%- for column in columns %}
      {% if loop.last %}default{% else %}{{ block_bits }}'d{{ loop.index0 }}{% endif %}: column = {{ column|fmt("{:?}") }};
{%- endfor %}
    endcase
  end
{%- endblock -%}

{%- block output %}
  wire [{{ engine.slot_bits() - 1 }}:0] issued_parity = issued_q[{{ engine.slot_bits() - 1 }}:0];
  wire [{{ engine.slot_bits() - 1 }}:0] parity;
{%- call axis::delay("parity", engine.slot_bits(), sizes.stages + 1, "issued_parity", "parity") %}{% endcall %}
  wire out_valid = sum_valid;
{%- call axis::output("BUS + 1", "sum_last, sums[parity*BUS +: BUS]", "m_axis_tlast, m_axis_tdata") %}{% endcall %}
{%- endblock -%}
