#!/bin/sh
# FuseSoC runs this in the folder that the generated core goes to.
exec eccsmith fusesoc generate "$1"
