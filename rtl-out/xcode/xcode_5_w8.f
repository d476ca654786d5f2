rtl/xcode_5_w8_lut.v
rtl/xcode_5_w8_enc.v
rtl/xcode_5_w8_syn.v
rtl/xcode_5_w8_dec.v
rtl/xcode_5_w8_rec.v
rtl/xcode_5_w8_upd.v
