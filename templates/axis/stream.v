{%- import "axis/macros.v" as axis -%}
{% call axis::advance() %}{% endcall %}
{%- if let Some(engine) = engine %}

  // A beat waits here while the solver works out its mask, if that differs from the one before.
  reg ready_q, held_q, last_q;
  reg [{{ ports.user_in - 1 }}:0] mask_q;
  reg [{{ bits_in - 1 }}:0] word_q;
  wire solving;
  wire taken = s_axis_tvalid && ready_q;
  assign s_axis_tready = ready_q;

  always @(posedge aclk) begin
    ready_q <= room && !solving;
    if (ready_q) {last_q, word_q} <= {s_axis_tlast, s_axis_tdata[{{ bits_in - 1 }}:0]};
    if (!aresetn) begin
      held_q <= 1'b0;
      mask_q <= 0;
    end else begin
      if (ready_q) held_q <= s_axis_tvalid;
      if (taken) mask_q <= s_axis_tuser;
    end
  end

  wire [{{ engine.coefficient_bits() - 1 }}:0] coefficients;
  wire [{{ engine.all_slot_bits() - 1 }}:0] slots;
  wire unsolvable;
  {{ prefix }}_solver u_solver (
    .clk_i(aclk), .rst_ni(aresetn),
    .start_i(taken && s_axis_tuser != mask_q), .erased_i(mask_q), .solving_o(solving),
    .coefficients_o(coefficients), .slots_o(slots), .unsolvable_o(unsolvable)
  );
{%- else %}
  assign s_axis_tready = advance_q;
{%- endif %}
{%- if ports.data_in > bits_in %}
  wire unused_padding = &{1'b0, s_axis_tdata[{{ ports.data_in - 1 }}:{{ bits_in }}]};
{%- endif %}
{% for port in outputs %}
  wire {% if port.width() > 1 %}[{{ port.width() - 1 }}:0] {% endif %}{{ self::wire_of(port) }};
{%- endfor %}
  {{ core }} u_core (
{%- call axis::clock(stages) %}{% endcall %}
{%- for (port, source) in connections %}
    .{{ port }}({{ source }}),
{%- endfor %}
{%- for port in outputs %}
    .{{ port.name }}({{ self::wire_of(port) }}){% if !loop.last %},{% endif %}
{%- endfor %}
  );

  wire {{ tags.1 }};
{%- call axis::delay("tags", tag_bits, stages, tags.0, tags.1) %}{% endcall %}
{% call axis::output(beat_bits, beat.0, beat.1) %}{% endcall %}
{%- if ports.data_out > bits_out %}
  assign m_axis_tdata[{{ ports.data_out - 1 }}:{{ bits_out }}] = {{ ports.data_out - bits_out }}'b0;
{%- endif %}
