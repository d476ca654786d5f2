// Made by eccsmith. To make it again:
//   eccsmith gen bch --data-bits 128 --correct 3 --field 2^8 --poly 0x11d \
//     --name bch_152_128_t3_w8 --target lut6 --stages 0 --effort 2 --bus 8 -o DIR
//
// Module bch_152_128_t3_w8_search_step
// BCH code with T = 3, 16 data bytes in 19.
// Takes the terms of the root search on to the next beat, or loads fresh_i.

`default_nettype none

(* keep_hierarchy = "yes", syn_hier = "hard" *)
module bch_152_128_t3_w8_search_step (
  input  wire [31:0] terms_i,
  input  wire [31:0] fresh_i,
  input  wire load_i,
  output wire [31:0] terms_o
);

  // The logic of terms_o.
  wire [2:0] terms_l1_d;
  assign terms_l1_d[0] = terms_i[8] ^ terms_i[10] ^ terms_i[12] ^ terms_i[13] ^ terms_i[15];
  assign terms_l1_d[1] = terms_i[16] ^ terms_i[19] ^ terms_i[21] ^ terms_i[22] ^ terms_i[23];
  assign terms_l1_d[2] = terms_i[16] ^ terms_i[17] ^ terms_i[18] ^ terms_i[19] ^ terms_i[22] ^
      terms_i[23];
  wire [2:0] terms_l1;
  bch_152_128_t3_w8_lut u_terms_l1 [2:0] (.f_i({terms_l1_d}), .y_o(terms_l1));
  wire [31:0] terms_d;
  assign terms_d[7:0] = ({8{load_i}} & fresh_i[7:0]) | (~{8{load_i}} & terms_i[7:0]);
  assign terms_d[9:8] = ({2{load_i}} & fresh_i[9:8]) |
      (~{2{load_i}} & (terms_i[9:8] ^ terms_i[13:12] ^ terms_i[14:13] ^ terms_i[15:14]));
  assign terms_d[10] = (load_i & fresh_i[10]) | (~load_i & terms_l1[0]);
  assign terms_d[11] = (load_i & fresh_i[11]) | (~load_i &
      (terms_i[8] ^ terms_i[9] ^ terms_i[11] ^ terms_i[12]));
  assign terms_d[13:12] = ({2{load_i}} & fresh_i[13:12]) |
      (~{2{load_i}} & (terms_i[9:8] ^ terms_i[10:9] ^ terms_i[11:10] ^ terms_i[15:14]));
  assign terms_d[15:14] = ({2{load_i}} & fresh_i[15:14]) |
      (~{2{load_i}} & (terms_i[11:10] ^ terms_i[12:11] ^ terms_i[13:12]));
  assign terms_d[16] = (load_i & fresh_i[16]) | (~load_i &
      (terms_i[18] ^ terms_i[21] ^ terms_i[23]));
  assign terms_d[17] = (load_i & fresh_i[17]) | (~load_i & (terms_i[19] ^ terms_i[22]));
  assign terms_d[18] = (load_i & fresh_i[18]) | (~load_i &
      (terms_i[16] ^ terms_i[18] ^ terms_i[20] ^ terms_i[21]));
  assign terms_d[19] = (load_i & fresh_i[19]) | (~load_i & terms_l1[2]);
  assign terms_d[21:20] = ({2{load_i}} & fresh_i[21:20]) |
      (~{2{load_i}} & (terms_i[18:17] ^ terms_i[20:19] ^ terms_i[21:20] ^ terms_i[22:21]));
  assign terms_d[22] = (load_i & fresh_i[22]) | (~load_i & terms_l1[1]);
  assign terms_d[23] = (load_i & fresh_i[23]) | (~load_i &
      (terms_i[17] ^ terms_i[20] ^ terms_i[22] ^ terms_i[23]));
  assign terms_d[24] = (load_i & fresh_i[24]) | (~load_i & (terms_i[24] ^ terms_i[25]));
  assign terms_d[27:25] = ({3{load_i}} & fresh_i[27:25]) |
      (~{3{load_i}} & ({3{terms_i[24]}} ^ terms_i[27:25] ^ terms_i[28:26]));
  assign terms_d[30:28] = ({3{load_i}} & fresh_i[30:28]) |
      (~{3{load_i}} & (terms_i[30:28] ^ terms_i[31:29]));
  assign terms_d[31] = (load_i & fresh_i[31]) | (~load_i & (terms_i[24] ^ terms_i[31]));
  wire [31:0] terms;
  bch_152_128_t3_w8_lut u_terms [31:0] (.f_i({terms_d}), .y_o(terms));

  // The outputs.
  assign terms_o = terms;

endmodule

`default_nettype wire
