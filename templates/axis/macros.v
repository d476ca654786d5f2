{#- Every core moves its pipeline with advance_q. -#}

{%- macro advance() %}
  // The whole pipeline moves whenever the output has room for one more beat.
  wire room;
  reg advance_q;
  always @(posedge aclk) advance_q <= room;
{%- endmacro -%}

{%- macro delay(name, width, depth, from, to) -%}
{%- if depth == 0 %}
  assign { {{- to -}} } = { {{- from -}} };
{%- else %}
  {{ prefix }}_delay #(.WIDTH({{ width }}), .DEPTH({{ depth }})) u_{{ name }} (
    .clk_i(aclk), .rst_ni(aresetn), .en_i(advance_q),
    .d_i({ {{- from -}} }),
    .q_o({ {{- to -}} })
  );
{%- endif -%}
{%- endmacro -%}

{%- macro clock(depth) -%}
{%- if depth > 0 %}
    .clk_i(aclk),
    .en_i(advance_q),
{%- endif -%}
{%- endmacro -%}

{%- macro output(width, from, to) %}
  {{ prefix }}_skid #(.WIDTH({{ width }})) u_output (
    .clk_i(aclk), .rst_ni(aresetn),
    .room_o(room), .valid_i(out_valid && advance_q),
    .data_i({ {{- from -}} }),
    .data_o({ {{- to -}} }),
    .valid_o(m_axis_tvalid), .ready_i(m_axis_tready)
  );
{%- endmacro -%}
