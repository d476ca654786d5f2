{#- What the block encoder and the block recoverer have in common. -#}
{%- import "axis/macros.v" as axis %}
  localparam BUS = {{ sizes.bus }};
  localparam ROWS = {{ engine.rows() }};  // parity blocks, each with a RAM
  localparam BITS = {{ engine.bits() }};  // of a symbol
  localparam BEAT_BITS = {{ sizes.beat_bits }};
{%- block sizes %}{% endblock %}
{% call axis::advance() %}{% endcall %}

  // The input waits here while blocks are sent.
  reg sending_q, ready_q;
  wire in_room, in_valid;
  wire [BUS-1:0] in_data;
  wire unused_last = s_axis_tlast;
  always @(posedge aclk) ready_q <= in_room;
  assign s_axis_tready = ready_q;
{%- block input %}{% endblock %}
    .clk_i(aclk), .rst_ni(aresetn),
    .room_o(in_room), .valid_i(s_axis_tvalid && ready_q),
    .valid_o(in_valid), .ready_i(advance_q && !sending_q)
  );

  // In each cycle one beat is either added to the RAMs or sent from them.
  reg [BEAT_BITS-1:0] beat_q;
  wire sends, first_block;
  wire adds = in_valid && !sending_q;
  wire steps = advance_q && (adds || sends);
  wire block_ends = beat_q == {{ sizes.beat_bits }}'d{{ sizes.beats - 1 }};
  always @(posedge aclk) begin
    if (!aresetn) beat_q <= 0;
    else if (steps) beat_q <= block_ends ? 0 : beat_q + 1'b1;
  end
{% block sequencer %}{% endblock %}

  reg [BUS-1:0] data_q;
  wire [ROWS*BUS-1:0] terms;
  always @(posedge aclk) if (advance_q) data_q <= in_data;
  {{ prefix }}_{{ terms }} u_terms (
    .clk_i(aclk), .en_i(advance_q), .data_i(data_q), .column_i(column), .terms_o(terms)
  );

  wire writes, overwrites, sum_valid, sum_last;
{%- call axis::delay("step", 4, sizes.stages + 2, "adds, first_block, sends, block_ends", "writes, overwrites, sum_valid, sum_last") %}{% endcall %}
{%- if sizes.beats > 1 %}

  // A sum is read in one cycle and written back in the next, while the following one is read.
  wire [BEAT_BITS-1:0] read_address;
  reg [BEAT_BITS-1:0] write_address_q;
{%- call axis::delay("address", "BEAT_BITS", sizes.stages + 1, "beat_q", "read_address") %}{% endcall %}
  always @(posedge aclk) if (advance_q) write_address_q <= read_address;
{%- endif %}

  wire [ROWS*BUS-1:0] sums;
  genvar r;
  generate
    for (r = 0; r < ROWS; r = r + 1) begin : g_buffer
      reg [BUS-1:0] sum_q;
      wire [BUS-1:0] sum_d = (overwrites ? 0 : sum_q) ^ terms[r*BUS +: BUS];
{%- if sizes.beats > 1 %}
      {% if sizes.attributes %}(* no_rw_check *) {% endif %}reg [BUS-1:0] ram [0:{{ sizes.beats - 1 }}];
      always @(posedge aclk) begin
        if (advance_q) sum_q <= ram[read_address];
        if (advance_q && writes) ram[write_address_q] <= sum_d;
      end
{%- else %}
      // A block of one beat needs no RAM.
      always @(posedge aclk) if (advance_q && writes) sum_q <= sum_d;
{%- endif %}
      assign sums[r*BUS +: BUS] = sum_q;
    end
  endgenerate
{% block output %}{% endblock %}
