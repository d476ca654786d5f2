module {{ interface.name }} (
{%- for pin in interface.ports %}
  {{ pin.declaration() }}{% if !loop.last %},{% endif %}
{%- endfor %}
);
{{ body }}

endmodule
