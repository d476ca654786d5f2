use itertools::Itertools;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::parse;
use crate::algebra::{BitMatrix, Bits, Rng};

/// Each is the Hamming matrix whose column c is c + 1.
const HAMMING_FILES: &[&str] = &[
    "1010101\n0110011\n0001111",
    "1 0 1 0 1 0 1\r\n0 1 1 0 0 1 1\r\n\r\n0 0 0 1 1 1 1\r\n\u{1a}",
    "1010 101\r0110 011\r0001 111\r",
    "\u{feff}1,0,1,0,1,0,1\n0,1,1,0,0,1,1\n0,0,0,1,1,1,1\n,,,,,,\n",
    "sep=;\n1;0;1;0;1;0;1;\n0;1;1;0;0;1;1;\n0;0;0;1;1;1;1;\n",
    "\t1\t0\t1\t0\t\t1\t0\t1\n\t0\t1\t1\t0\t\t0\t1\t1\n\t0\t0\t0\t1\t\t1\t1\t1\n",
    "\"1\",\"0\",\"1\",\"0\",\"1\",\"0\",\"1\"\n0,1,1,0,0,1,1\n0,0,0,1,1,1,1",
    "row,d0,d1,d2,d3,d4,d5,d6\nRow 1,1,0,1,0,1,0,1\nRow 2,0,1,1,0,0,1,1\nRow 3,0,0,0,1,1,1,1",
    ",0,1,2,3,4,5,6\n0,1,0,1,0,1,0,1\n1,0,1,1,0,0,1,1\n2,0,0,0,1,1,1,1",
    "1.0e+00 0.0e+00 1. 0. 1 0 1\n0 1 1 0 0 1 1\nFalse False False True True True True",
    "The [7,4,3] Hamming code, polynomial 0xb\nbits (k): 11\n1\n3 7\n1010101\n0110011\n0001111\nEnd",
    "3 x 7\n| 1 0 1 0 | 1 0 1 |\n|---+---|\n| 0 1 1 0 | 0 1 1 |\n| 0 0 0 1 | 1 1 1 |",
    "/* 111\n1111111 */ 1010101 // 1\n# 1111111\n0110011 % 0\n0001111",
    "\x1b[1;32m1010101\x1b[0m\n0110011\n0001111",
    "s0: 1010101\ns1: 0110011\ns2: 0001111",
    "H = 1 0 1 0 1 0 1\n    0 1 1 0 0 1 1\n    0 0 0 1 1 1 1",
    "H = np.array([[1,0,1,0,1,0,1], [0,1,1,0,0,1,1],\n [0,0,0,1,1,1,1]], dtype=np.uint8)",
    "[[1 0 1 0\n  1 0 1]\n [0 1 1 0\n  0 1 1]\n [0 0 0 1\n  1 1 1]]",
    "H = [1 0 1 0 ...\n 1 0 1; 0,1,1,0,0,1,1\n\t0 0 0 1 1 1 1];",
    "1 0 1 0 1 0 1; 0 1 1 0 0 1 1; 0 0 0 1 1 1 1",
    "[1 0 1 0 1 0 1]\n[0 1 1 0 0 1 1]\n[0 0 0 1 1 1 1]",
    "h[0] = [1,0,1,0,1,0,1]\nh[1] = [0,1,1,0,0,1,1]\nh[2] = [0,0,0,1,1,1,1]",
    "int H[3][7] = {\n{1,0,1,0,1,0,1},\n{0,1,1,0,0,1,1},\n{0,0,0,1,1,1,1},\n};",
    "{\"H\": [[1,0,1,0,1,0,1],[0,1,1,0,0,1,1],[0,0,0,1,1,1,1]]}",
    "H = ['1010101', '0110011', '0001111']",
    "7'h55\n7'b110_0110\n7'd120",
    "assign s[0] = ^(c & 7'h55);\nassign s[1] = ^(c & 7'h66);\nassign s[2] = ^(c & 7'H78);",
    "localparam [6:0] H [3] = '{7'h55, 7'h66, 7'o170};",
    "Hamming's code\n3 7\nH = [0x55,\n 0X66,\n 0b1111000]",
];

#[test]
fn every_form_gives_the_same_matrix() {
    let hamming = BitMatrix::from_columns(3, (1..8).map(|c| Bits::from_value(3, c)).collect());
    for file in HAMMING_FILES {
        let marked = || "\u{feff}".encode_utf16().chain(file.encode_utf16());
        let little = marked().flat_map(u16::to_le_bytes).collect_vec();
        let big = marked().flat_map(u16::to_be_bytes).collect_vec();
        for bytes in [file.as_bytes(), &little, &big, &little[2..]] {
            assert_eq!(parse(bytes).as_ref(), Ok(&hamming), "{file}");
        }
    }
    assert_eq!(parse(b"Pr\xfcfmatrix\n1010101\n0110011\n0001111"), Ok(hamming));
}

#[test]
fn masks_without_a_width_take_it_from_the_size_line_or_the_ones() {
    assert_eq!(parse(b"2 12\n0x5\n0x6").unwrap().hex_rows(), ["005", "006"]);
    assert_eq!(parse(b"0x05\n0x06").unwrap().column_count(), 3);
    assert_eq!(parse(b"01b\n02d\n04e").unwrap().hex_rows(), ["1b", "2d", "4e"]);
}

#[test]
fn a_bad_file_gets_its_line_and_its_cause() {
    for (file, message) in [
        ("", "no matrix found"),
        ("1 0 1\n0 1\n1 1 1", "line 2: this row has 2 entries, but line 1 has 3"),
        ("1 0\n0 1 1\n1 1 1", "line 1: this row has 2 entries"),
        ("1 0 1\n0 2 1", "line 2: \"2\" is neither 0 nor 1"),
        ("1 0 -1\n0 1 1", "line 1: \"-1\" is neither"),
        ("1 0 0.5\n0 1 1", "line 1: \"0.5\" is neither"),
        ("O101\n0110\n1111", "line 1: \"O101\" is neither"),
        ("1101\n0110\n1b11", "line 3: \"1b11\" is neither"),
        ("l 1 0 1\n0 1 1 0\n1 1 1 1", "line 1: \"l\" is neither"),
        ("NaN,0,1\n0,1,1\n1,1,0", "line 1: \"NaN\" is neither"),
        ("a,b,c,d\n1,0,1,\n0,1,1,", "line 2: this row has 3 cells, but the heading"),
        ("#REF!,1,0,1\n0,1,1,0", "line 1: \"#REF!\" is neither"),
        ("r0: 101\nr1: 0110\nr2: 1100", "line 1: this row has 3 entries"),
        ("1,0,1\n1,,1\n0,1,1", "line 2: a cell is empty"),
        ("1,0,1,1\n1,10,1", "line 2: the entries are not grouped"),
        ("1,0;0,0\n0,0;1,0", "line 1: \"1,0\" may be one entry with a decimal comma"),
        ("1011, 0110", "line 1: these may be rows or parts of one"),
        ("3 4\n1011\n0110", "line 1: \"3 4\" is neither a whole row nor the size"),
        ("G =\n1011\nH =\n0110", "line 3: \"H =\" stands between rows"),
        ("G = [1 0; 0 1]\nH = [1 1]", "line 2: a second matrix"),
        ("{\"G\": [[1,0]], \"H\": [[1,1]]}", "line 1: a second name"),
        ("[[1 0 ... 1]\n [0 1 ... 1]]", "entries left out"),
        ("[[1 0 1]\n ...\n [0 1 1]]", "line 2: \"...\" is neither"),
        ("[[1, 0],\n [0, 1],", "line 1: this bracket is never closed"),
        ("H = [1 0 1; 0 1 1]';", "line 1: the matrix is transposed"),
        ("101\n/* 011\n110", "line 2: this /* comment is never closed"),
        ("7'h55\n8'h66", "line 2: \"8'h66\" is not 7 bits wide"),
        ("7'h55\n7'hf6", "line 2: \"7'hf6\" does not fit in 7 bits"),
        ("7'h55\n7'hx6", "line 2: \"7'hx6\" is not a mask"),
        ("0x55\n0x66\n78", "line 3: \"78\" is no mask"),
        ("0x02 0x03\n0x01 0x02", "line 1: these 2 numbers may be rows"),
        ("poly = 0x11d\n0x55\n0x66", "line 1: \"0x11d\" may be a row or part of a title"),
        ("5000'h1", "past the limit of 4096"),
        ("PK\u{3}\u{4}", "workbook"),
    ] {
        let error = parse(file.as_bytes()).expect_err(file).to_string();
        assert!(error.contains(message), "{file:?} gave {error:?}");
    }
}

fn write(matrix: &BitMatrix, form: usize) -> String {
    let rows = |between: &'static str| {
        let entries = move |row: &Bits| (0..row.len()).map(|c| u8::from(row.get(c))).join(between);
        matrix.rows().iter().map(entries)
    };
    let (height, width) = (matrix.row_count(), matrix.column_count());
    match form {
        0 => rows("").join("\n"),
        1 => format!("A title\n{height} {width}\n{}", rows(" ").join("\r\n")),
        2 => rows(",").join("\n"),
        3 => rows(";").join("\n"),
        4 => rows("\t").join("\n"),
        5 => format!("array([[{}]])", rows(", ").join("],\n [")),
        6 => format!("H = [{}];", rows(" ").join("; ")),
        _ => matrix.rows().iter().map(|row| format!("{row:?}")).join("\n"),
    }
}

fn random_matrix(rows: usize, columns: usize, seed: u64) -> BitMatrix {
    let mut rng = Rng::new(seed);
    BitMatrix::from_rows(columns, (0..rows).map(|_| Bits::random(columns, &mut rng)).collect())
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 3000,
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn what_is_written_is_read(rows in 1..13usize, columns in 2..70usize, form in 0..8usize, seed: u64) {
        let matrix = random_matrix(rows, columns, seed);
        let text = write(&matrix, form);
        prop_assert_eq!(parse(text.as_bytes()), Ok(matrix), "{}", text);
    }

    #[test]
    fn a_spoilt_entry_is_never_passed_over(
        form in 0..7usize, seed: u64, entry in 0..32usize, slip in "[2-9a-zA-Z?*-]?",
    ) {
        let mut text = write(&random_matrix(4, 8, seed), form);
        let at = text.match_indices(['0', '1']).nth(entry).unwrap().0;
        text.replace_range(at..=at, &slip);
        prop_assert!(parse(text.as_bytes()).is_err(), "{}", text);
    }

    #[test]
    fn no_edit_of_a_good_file_panics(
        file in prop::sample::select(HAMMING_FILES),
        edits in prop::collection::vec((any::<usize>(), 0..9usize, "[\\]\\[{}01x'h=:;,.\n\t #é/*-]{0,4}|\\PC"), 1..6),
    ) {
        let mut bytes = file.as_bytes().to_vec();
        for (at, cut, insert) in edits {
            let at = at % (bytes.len() + 1);
            bytes.splice(at..bytes.len().min(at + cut), insert.bytes());
        }
        if let Ok(matrix) = parse(&bytes) {
            prop_assert!(matrix.row_count() > 0 && matrix.column_count() > 0);
            prop_assert!(matrix.rows().iter().all(|row| row.len() == matrix.column_count()));
        }
    }

    #[test]
    fn random_bytes_are_refused_as_bad_input(bytes in prop::collection::vec(any::<u8>(), 0..60)) {
        prop_assert_eq!(parse(&bytes).err().map_or(2, |error| error.exit_status()), 2);
    }
}
