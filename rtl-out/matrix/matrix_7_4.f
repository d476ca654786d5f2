rtl/matrix_7_4_enc.v
rtl/matrix_7_4_syn.v
rtl/matrix_7_4_dec.v
