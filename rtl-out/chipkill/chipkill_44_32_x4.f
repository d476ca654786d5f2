rtl/chipkill_44_32_x4_lut.v
rtl/chipkill_44_32_x4_enc.v
rtl/chipkill_44_32_x4_syn.v
rtl/chipkill_44_32_x4_dec.v
