//! Matrices over any field.

use std::ops::{Index, IndexMut};

use super::{BitMatrix, Bits, Elem, Field};

/// The entries alone; operations take the field.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Matrix {
    rows: usize,
    columns: usize,
    entries: Vec<Elem>,
}

impl Matrix {
    pub fn from_fn(
        rows: usize,
        columns: usize,
        mut entry: impl FnMut(usize, usize) -> Elem,
    ) -> Self {
        let entries = (0..rows * columns).map(|at| entry(at / columns, at % columns)).collect();
        Self { rows, columns, entries }
    }

    /// The rows must be equally long.
    pub fn from_rows(rows: &[impl AsRef<[Elem]>]) -> Self {
        let columns = rows.first().map_or(0, |row| row.as_ref().len());
        Self::from_fn(rows.len(), columns, |row, column| rows[row].as_ref()[column])
    }

    pub fn identity(size: usize) -> Self {
        Self::from_fn(size, size, |row, column| Elem::from(row == column))
    }

    pub fn row_count(&self) -> usize {
        self.rows
    }

    pub fn column_count(&self) -> usize {
        self.columns
    }

    pub fn row(&self, row: usize) -> &[Elem] {
        &self.entries[row * self.columns..][..self.columns]
    }

    pub fn rows(&self) -> impl Iterator<Item = &[Elem]> {
        (0..self.rows).map(|row| self.row(row))
    }

    pub fn transposed(&self) -> Self {
        Self::from_fn(self.columns, self.rows, |row, column| self[(column, row)])
    }

    pub fn select_rows(&self, rows: &[usize]) -> Self {
        Self::from_fn(rows.len(), self.columns, |row, column| self[(rows[row], column)])
    }

    pub fn select_columns(&self, columns: &[usize]) -> Self {
        Self::from_fn(self.rows, columns.len(), |row, column| self[(row, columns[column])])
    }

    /// The matrix times a column vector.
    pub fn apply(&self, field: &Field, vector: &[Elem]) -> Vec<Elem> {
        self.rows().map(|row| field.dot(row, vector)).collect()
    }

    pub fn times(&self, field: &Field, right: &Matrix) -> Self {
        let columns = right.transposed();
        Self::from_fn(self.rows, right.columns, |row, column| {
            field.dot(self.row(row), columns.row(column))
        })
    }

    /// Reduced row echelon form without its zero rows, and the pivot column of each row.
    pub fn reduced(&self, field: &Field) -> (Self, Vec<usize>) {
        let mut work = self.clone();
        let mut pivots = Vec::new();
        for column in 0..self.columns {
            let rank = pivots.len();
            let Some(found) = (rank..self.rows).find(|&row| work[(row, column)] != 0) else {
                continue;
            };
            let scale = field.inv(work[(found, column)]);
            for at in column..self.columns {
                work.entries.swap(rank * self.columns + at, found * self.columns + at);
                work[(rank, at)] = field.mul(work[(rank, at)], scale);
            }
            for row in (0..self.rows).filter(|&row| row != rank) {
                let factor = field.neg(work[(row, column)]);
                if factor != 0 {
                    for at in column..self.columns {
                        work[(row, at)] =
                            field.add(work[(row, at)], field.mul(factor, work[(rank, at)]));
                    }
                }
            }
            pivots.push(column);
        }
        work.rows = pivots.len();
        work.entries.truncate(work.rows * work.columns);
        (work, pivots)
    }

    pub fn rank(&self, field: &Field) -> usize {
        self.reduced(field).1.len()
    }

    /// Rows that span all vectors which the matrix maps to zero: one for each column without a
    /// pivot, with a 1 there and 0 in the other such columns.
    pub fn null_space(&self, field: &Field) -> Self {
        let (reduced, pivots) = self.reduced(field);
        let free: Vec<usize> =
            (0..self.columns).filter(|column| !pivots.contains(column)).collect();
        Self::from_fn(free.len(), self.columns, |row, column| match pivots.binary_search(&column) {
            Ok(pivot) => field.neg(reduced[(pivot, free[row])]),
            Err(_) => Elem::from(column == free[row]),
        })
    }

    /// Some X with `self` X = `right`, if there is one. Free unknowns are zero.
    pub fn solve(&self, field: &Field, right: &Matrix) -> Option<Self> {
        let joined = Self::from_fn(self.rows, self.columns + right.columns, |row, column| {
            column
                .checked_sub(self.columns)
                .map_or_else(|| self[(row, column)], |at| right[(row, at)])
        });
        let (reduced, pivots) = joined.reduced(field);
        pivots.iter().all(|&pivot| pivot < self.columns).then(|| {
            Self::from_fn(self.columns, right.columns, |row, column| {
                pivots.binary_search(&row).map_or(0, |at| reduced[(at, self.columns + column)])
            })
        })
    }

    /// The inverse of a square matrix, if it has one.
    pub fn inverse(&self, field: &Field) -> Option<Self> {
        self.solve(field, &Self::identity(self.rows))
    }

    /// The same map of a binary field on packed symbols: each entry becomes a square block.
    pub fn to_bits(&self, field: &Field) -> BitMatrix {
        let bits = field.bits();
        let column = |at: usize| {
            let image = |row| field.mul(self[(row, at / bits)], 1 << (at % bits));
            Bits::from_symbols(bits, &(0..self.rows).map(image).collect::<Vec<_>>())
        };
        BitMatrix::from_columns(self.rows * bits, (0..self.columns * bits).map(column).collect())
    }
}

impl From<&BitMatrix> for Matrix {
    fn from(bits: &BitMatrix) -> Self {
        let entry = |row: usize, column| bits.rows()[row].get(column).into();
        Self::from_fn(bits.row_count(), bits.column_count(), entry)
    }
}

impl Index<(usize, usize)> for Matrix {
    type Output = Elem;

    fn index(&self, (row, column): (usize, usize)) -> &Elem {
        assert!(column < self.columns);
        &self.entries[row * self.columns + column]
    }
}

impl IndexMut<(usize, usize)> for Matrix {
    fn index_mut(&mut self, (row, column): (usize, usize)) -> &mut Elem {
        assert!(column < self.columns);
        &mut self.entries[row * self.columns + column]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Rng;

    #[test]
    fn inverts_the_aes_column_mix() {
        // Both circulant matrices are given in FIPS 197.
        let aes = Field::parse("256", Some("0x11b")).unwrap();
        let circulant = |row: [Elem; 4]| Matrix::from_fn(4, 4, |r, c| row[(c + 4 - r) % 4]);
        assert_eq!(circulant([2, 3, 1, 1]).inverse(&aes), Some(circulant([14, 11, 13, 9])));
    }

    #[test]
    fn null_spaces_and_solutions_satisfy_their_equations() {
        let mut rng = Rng::new(3);
        for size in ["2", "3", "4", "13", "2^70"] {
            let field = Field::parse(size, None).unwrap();
            for _ in 0..30 {
                let (rows, columns) = (1 + rng.below(5), 1 + rng.below(5));
                let a = Matrix::from_fn(rows, columns, |_, _| field.random(&mut rng));
                let null = a.null_space(&field);
                assert_eq!(null.rank(&field) + a.rank(&field), columns);
                assert!(null.rows().all(|row| a.apply(&field, row) == vec![0; rows]));
                let b =
                    a.times(&field, &Matrix::from_fn(columns, 2, |_, _| field.random(&mut rng)));
                assert_eq!(a.times(&field, &a.solve(&field, &b).unwrap()), b);
            }
        }
    }
}
