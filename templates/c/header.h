{%- let name = design.name.as_str() -%}
{%- let upper = design.name.to_uppercase() -%}
// Made by eccsmith. README.md has the command that makes it again.
// {{ design.blueprint.title }}.
//
// Each array holds a port of the Verilog: bit i of the port is bit i % 8 of byte i / 8. Spare bits
// of the last byte are ignored going in and zero coming out. The two arrays must not overlap. The
// functions keep no state, and call no library.

#ifndef {{ upper }}_ECCSMITH_H
#define {{ upper }}_ECCSMITH_H

#include <stdint.h>
{% for (port, bits) in sizes %}
#define {{ upper }}_{{ port|upper }}_BITS {{ bits }}
#define {{ upper }}_{{ port|upper }}_BYTES {{ bits.div_ceil(8) }}
{%- endfor %}

#ifdef __cplusplus
extern "C" {
#endif
{% for function in functions %}
{%- let from = function.names[0] %}
{%- let to = function.names[1] %}
{%- if function.name == "syndrome" %}
// Returns 0 for a codeword, and 1 for any other word.
{%- if let Some(prime) = prime %}
// A symbol of {{ prime }} or more sets all bits of its lane's syndrome.
{%- endif %}
int
{%- else %}
// Computes {{ to }}_o from {{ from }}_i.
{%- if let Some(prime) = prime %} Every symbol must be below {{ prime }}.{% endif %}
void
{%- endif %} {{ name }}_{{ function.name }}(const uint8_t {{ from }}[{{ upper }}_{{ from|upper }}_BYTES],
    uint8_t {{ to }}[{{ upper }}_{{ to|upper }}_BYTES]);
{% endfor %}
#ifdef __cplusplus
}
#endif

#endif
