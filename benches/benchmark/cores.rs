//! What is measured, and the figures to beat.

use crate::targets::{Peer, Target, target};

/// LUTs and levels.
pub type Size = (u64, u64);

/// Whose design a figure is quoted from.
#[derive(Clone, Copy, PartialEq)]
pub enum Source {
    /// Another project's.
    Peer(&'static str),
    /// A plain form that we wrote, which is a baseline and no peer.
    Textbook,
}

/// A core that another design can be compared with. The arrays are for LUT4 and LUT6.
pub struct Contest {
    pub label: &'static str,
    pub arguments: &'static str,
    pub role: &'static str,
    /// The other design's figures were measured once, and are constants here.
    pub source: Source,
    pub quoted_sizes: [Size; 2],
    pub quoted_mhz: Option<u32>,
    /// The most LUTs, at no more levels than the quoted design's.
    pub targets: [Option<u64>; 2],
}

const fn contest(
    (label, arguments, role): (&'static str, &'static str, &'static str),
    (source, quoted_sizes, quoted_mhz): (Source, [Size; 2], Option<u32>),
    targets: [Option<u64>; 2],
) -> Contest {
    Contest { label, arguments, role, source, quoted_sizes, quoted_mhz, targets }
}

pub const CONTESTS: [Contest; 7] = [
    contest(
        ("SEC-DED (72,64) encoder", "secded --data-bits 64", "enc"),
        (Source::Peer("OpenTitan"), [(73, 3), (51, 2)], Some(235)),
        [Some(62), Some(43)],
    ),
    contest(
        ("SEC-DED (72,64) decoder", "secded --data-bits 64", "dec"),
        (Source::Peer("OpenTitan"), [(183, 5), (153, 4)], Some(133)),
        [Some(155), Some(130)],
    ),
    contest(
        ("GF(2^8) multiplier", "gf --field 2^8 --poly 0x11d", "mul"),
        (Source::Peer("galois"), [(54, 4), (50, 3)], Some(214)),
        [Some(54), Some(40)],
    ),
    contest(
        ("GF(2^16) multiplier", "gf --field 2^16 --poly 0x1100b", "mul"),
        (Source::Peer("galois"), [(201, 5), (173, 4)], Some(146)),
        [Some(201), Some(138)],
    ),
    contest(
        ("Reed-Solomon 10+4 encoder", "rs --k 10 --m 4", "enc"),
        (Source::Textbook, [(362, 4), (291, 4)], Some(160)),
        [Some(202), Some(139)],
    ),
    contest(
        ("X-code n=7 recoverer", "xcode --n 7 --width 8", "rec"),
        (Source::Textbook, [(2905, 9), (2353, 8)], None),
        [Some(2324), Some(1647)],
    ),
    contest(
        ("X-code n=5 recoverer", "xcode --n 5 --width 8", "rec"),
        (Source::Textbook, [(1384, 7), (1030, 7)], Some(118)),
        [None, None],
    ),
];

const fn peer(name: &'static str, lut4: u64, mhz: Option<u64>, lut6: Option<u64>) -> Peer {
    Peer { name, lut4: Some(lut4), mhz, lut6 }
}

pub const TARGETS: &[Target] = &[
    // Streams, the solver and block mode.
    target("dec_axis", "secded --data-bits 64 --roles dec --stream --stages 3").lut4(250).mhz(220),
    target("rec_axis", "rs --k 4 --m 2 --roles rec --stages 4").lut4(500).mhz(210),
    target("rec_axis", "rs --k 10 --m 4 --roles rec --stages 6").lut4(1800).mhz(190),
    target("enc_block", "rs --k 10 --m 4 --roles enc --block-bytes 512 --bus 32 --stages 2")
        .lut4(950)
        .mhz(180),
    target("enc_block", "xcode --n 5 --roles enc --block-bytes 512 --bus 32 --stages 2")
        .lut4(300)
        .block_rams(16)
        .mhz(180),
    target("rec_block", "xcode --n 5 --roles rec --block-bytes 512 --bus 32 --stages 2")
        .lut4(892)
        .mhz(160),
    // Shallow decoders.
    target("dec", "spotty --data-bits 64 --byte 8:3 --roles dec --max-levels 8")
        .lut4(280)
        .lut4_levels(8),
    target("dec", "spotty --data-bits 64 --byte 8:2 --mu 2 --roles dec --max-levels 20")
        .lut4(1000)
        .lut4_levels(20),
    // A bound of 7 is refused, which would leave nothing to measure.
    target("dec", "chipkill --data-bits 128 --symbol 4 --roles dec --max-levels 8")
        .lut4(560)
        .lut4_levels(7),
    target("dec", "xcode --n 7 --width 8 --roles dec --max-levels 7").lut4(900).lut4_levels(7),
    // Wide matrices.
    target("map", "matrix --linear nand256.txt").lut4(1454).lut4_levels(6).peer(peer(
        "row and column parities, written out",
        1454,
        None,
        None,
    )),
    // CRCs. The wider sums may grow in proportion to the bus.
    target("step", "crc --algorithm crc32 --bus 64 --roles step")
        .lut4(210)
        .lut4_levels(3)
        .lut6(133)
        .lut6_levels(3)
        .peer(peer("verilog-lfsr", 440, None, Some(349))),
    target("step", "crc --algorithm crc32 --bus 512 --roles step")
        .lut4(1196)
        .lut4_levels(5)
        .lut6(742)
        .lut6_levels(4)
        .peer(peer("one masked XOR a bit", 2540, None, Some(1985))),
    target("sum_axis", "crc --algorithm crc32 --bus 8 --roles sum").lut4(650).mhz(205).lut6(400),
    target("sum_axis", "crc --algorithm crc32 --bus 64 --roles sum")
        .lut4_flags("--stages 3")
        .lut4(650)
        .mhz(205)
        .lut6(400)
        .peer(peer("the CRC logic of taxi's MAC", 671, Some(106), Some(574))),
    // nextpnr does not finish this one on the iCE40 in ten minutes.
    target("sum_axis", "crc --algorithm crc32 --bus 512 --roles sum")
        .lut4_flags("--stages 6")
        .lut4(8 * 650)
        .lut6(8 * 400),
    target("sum_axis", "crc --algorithm crc32 --bus 2048 --roles sum")
        .lut4_flags("--stages 6")
        .lut4(32 * 650)
        .lut6(32 * 400)
        .timed(),
    // Reed-Solomon links.
    target("enc_axis", "rsfec --standard g709 --roles enc")
        .lut4(195)
        .mhz(220)
        .lut6(170)
        .peer(peer("dshekhalev/FEC", 172, Some(194), Some(170))),
    target("dec_axis", "rsfec --standard g709 --roles dec")
        .lut4_flags("--stages 4")
        .lut4(1350)
        .mhz(150)
        .lut6(750)
        .peer(peer("dshekhalev/FEC", 2279, Some(119), Some(1493))),
    target("dec_axis", "rsfec --standard ccsds --roles dec")
        .lut4_flags("--stages 3")
        .lut6(1400)
        .peer(peer("dshekhalev/FEC", 4217, None, Some(3189))),
    target("dec_axis", "rsfec --standard kp4 --roles dec")
        .lut4_flags("--stages 6")
        .lut6(2000)
        .peer(Peer { name: "dshekhalev/FEC", lut4: None, mhz: None, lut6: Some(3999) }),
    // 100G. It has no peer, so the bound only guards against growth.
    target("dec_axis", "rsfec --standard kp4 --bus 320 --stages 4 --effort 1 --roles dec")
        .lut6(30_000),
    // BCH codes.
    target("enc_axis", "bch --data-bits 4096 --correct 8 --bus 8 --roles enc")
        .lut4_flags("--stages 1")
        .lut4(220)
        .mhz(210)
        .lut6(170)
        .peer(peer("russdill/bch_verilog", 360, Some(173), Some(258))),
    target("dec_axis", "bch --data-bits 4096 --correct 8 --bus 8 --roles dec")
        .lut4_flags("--stages 1")
        .lut4(1750)
        .mhz(150)
        .lut6(1300)
        .peer(peer("russdill/bch_verilog", 3500, Some(120), Some(3057))),
    target("dec", "bch --data-bits 64 --correct 2 --detect --roles dec")
        .lut4(530)
        .lut4_levels(9)
        .lut6(400)
        .lut6_levels(7)
        .timed()
        .peer(peer("no open core; a textbook form", 707, Some(76), Some(589))),
    // Protected RAM.
    target("ram", "secded --data-bits 32 --ram 1024 --roles ram")
        .lut4_flags("--stages 4")
        .lut4(420)
        .mhz(160)
        .lut6(290)
        .peer(peer("PULP ecc_sram", 292, Some(64), Some(254))),
];

/// Other forms of some contests: their arguments, more flags, and the least MHz on the iCE40.
pub const VARIANTS: [(&str, &str, Option<f64>); 3] = [
    ("gf --field 2^16 --poly 0x1100b", "--max-levels 5", None),
    ("xcode --n 5 --width 8", "--max-levels 7", None),
    ("xcode --n 5 --width 8", "--stages 4", Some(212.0)),
];

/// Cores in two-input gates at `--effort 3`: label, arguments, the most gates, and the best
/// count in NIST's circuit-complexity collection.
pub const GATE_COUNTS: [(&str, &str, u64, &str); 2] = [
    ("AES MixColumns", "matrix --linear mixcolumns.txt", 92, "88 (5), or 97 (3)"),
    ("GF(2^8) multiplier, 0x11b", "gf --field 2^8 --poly 0x11b --roles mul", 125, "117"),
];

/// The generator's own speed: arguments, and the most seconds.
pub const TIMED: [(&str, f64); 10] = [
    ("secded --data-bits 1024", 10.0),
    ("gf --field 2^64", 10.0),
    ("rs --k 20 --m 8", 10.0),
    ("rs --k 20 --m 8 --lanes 10", 10.0),
    ("xcode --n 7 --width 64", 1.0),
    ("xcode --n 7 --width 640", 1.0),
    ("rsfec --standard ccsds", 10.0),
    ("rsfec --standard kp4 --bus 320 --stages 4 --effort 1", 10.0),
    ("bch --data-bits 64 --correct 2 --detect", 10.0),
    ("bch --data-bits 4096 --correct 8 --bus 8", 10.0),
];

/// The files that the arguments above name.
pub fn input_files() -> Vec<(&'static str, String)> {
    vec![("mixcolumns.txt", mix_columns()), ("nand256.txt", nand_hamming(256))]
}

/// The Hamming code of NAND flash: for each bit of an address, the parity of the page's bits where it
/// is 0, and of those where it is 1.
fn nand_hamming(bytes: usize) -> String {
    let row = |row: usize| {
        let entry = move |place: usize| if place >> (row / 2) & 1 == row % 2 { '1' } else { '0' };
        (0..8 * bytes).map(entry).chain(['\n'])
    };
    (0..2 * (8 * bytes).ilog2() as usize).flat_map(row).collect()
}

/// AES's MixColumns on four bytes, from its definition in FIPS 197.
fn mix_columns() -> String {
    let double = |byte: u8| (byte << 1) ^ ((byte >> 7) * 0x1b);
    let entry = |row: usize, column: usize| {
        let byte = 1 << (column % 8);
        let image = [double(byte), double(byte) ^ byte, byte, byte][(column / 8 + 4 - row / 8) % 4];
        if image >> (row % 8) & 1 == 1 { '1' } else { '0' }
    };
    (0..32)
        .map(|row| (0..32).map(|column| entry(row, column)).chain(['\n']).collect::<String>())
        .collect()
}
