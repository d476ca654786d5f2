{#- Tools obey comments that start with their own name, so no line starts with the user's text. -#}
// Made by eccsmith. To make it again:
{%- for line in command %}
//   {{ line }}
{%- endfor %}
//
// Module {{ name }}
{{ about }}

`default_nettype none

{{ module }}

`default_nettype wire
