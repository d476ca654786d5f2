rtl/gf2_8_11d_lut.v
rtl/gf2_8_11d_mul.v
rtl/gf2_8_11d_add.v
rtl/gf2_8_11d_sqr.v
rtl/gf2_8_11d_inv.v
rtl/gf2_8_11d_cmul.v
