module {{ interface.name }} (
{%- for pin in interface.ports %}
{%- for attribute in self.attributes_of(pin) %}
  (* {{ attribute }} *)
{%- endfor %}
  {{ pin.declaration() }}{% if !loop.last %},{% endif %}
{%- endfor %}
);
{{ body }}

endmodule
