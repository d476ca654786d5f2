//! Matrices over GF(2), a machine word at a time.

use super::Bits;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct BitMatrix {
    columns: usize,
    rows: Vec<Bits>,
}

impl BitMatrix {
    pub fn from_rows(columns: usize, rows: Vec<Bits>) -> Self {
        assert!(rows.iter().all(|row| row.len() == columns));
        Self { columns, rows }
    }

    pub fn from_columns(rows: usize, columns: Vec<Bits>) -> Self {
        Self::from_rows(rows, columns).transposed()
    }

    pub fn rows(&self) -> &[Bits] {
        &self.rows
    }

    pub fn row_count(&self) -> usize {
        self.rows.len()
    }

    pub fn column_count(&self) -> usize {
        self.columns
    }

    pub fn transposed(&self) -> Self {
        let mut rows = vec![Bits::zeros(self.rows.len()); self.columns];
        for (index, row) in self.rows.iter().enumerate() {
            row.places().for_each(|column| rows[column].flip(index));
        }
        Self { columns: self.rows.len(), rows }
    }

    /// The matrix times a column vector.
    pub fn apply(&self, vector: &Bits) -> Bits {
        Bits::from_places(
            self.rows.len(),
            (0..self.rows.len()).filter(|&at| self.rows[at].dot(vector)),
        )
    }

    /// Reduced row echelon form without its zero rows, and the pivot column of each row.
    /// Pivots are sought in the columns of `order`, first to last.
    pub fn reduced(&self, order: impl IntoIterator<Item = usize>) -> (Self, Vec<usize>) {
        let mut rows = self.rows.clone();
        let mut pivots = Vec::new();
        for column in order {
            let rank = pivots.len();
            let Some(found) = (rank..rows.len()).find(|&at| rows[at].get(column)) else { continue };
            rows.swap(rank, found);
            let pivot = rows[rank].clone();
            for (at, row) in rows.iter_mut().enumerate() {
                if at != rank && row.get(column) {
                    *row ^= &pivot;
                }
            }
            pivots.push(column);
        }
        rows.retain(|row| !row.is_zero());
        (Self { columns: self.columns, rows }, pivots)
    }

    pub fn rank(&self) -> usize {
        self.reduced(0..self.columns).1.len()
    }

    /// Each row in hex, with column 0 at bit 0.
    pub fn hex_rows(&self) -> Vec<String> {
        self.rows.iter().map(Bits::hex).collect()
    }
}

#[test]
fn the_hamming_matrix_gives_an_error_its_place() {
    let hamming = BitMatrix::from_columns(3, (1..8).map(|c| Bits::from_value(3, c)).collect());
    assert_eq!(hamming.hex_rows(), ["55", "66", "78"]);
    assert_eq!(hamming.apply(&Bits::from_places(7, [4])).value(), 5);
    assert_eq!(hamming.reduced(0..7).1, [0, 1, 3]);
    assert_eq!(hamming.reduced((0..7).rev()).1, [6, 5, 4]);
}
