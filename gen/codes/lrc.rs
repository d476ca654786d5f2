//! Locally repairable codes that repair any two erasures one after the other, after Z. Jing and
//! H.-Y. Song, "Some New Sequential-Recovery LRCs Based on Good Polynomials".
//!
//! A codeword holds the values of f(x) = sum of a[i][j] x^i g(x)^j, with i < r and j < tk, on tn
//! groups of points. The good polynomial g is constant on each group, so there f has degree
//! below r, and any r symbols of a group give the other two.

use itertools::Itertools;

use super::linear::LinearCode;
use crate::algebra::{Elem, Field, Matrix, is_prime};
use crate::error::{Error, Result, check_count, refuse};

const MAX_LOCALITY: usize = 62;
/// In symbols.
const MAX_LENGTH: usize = 256;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Construction {
    /// Cosets of the (r+1)th roots of unity, and in each group the sum of its first r symbols.
    #[default]
    Paper,
    /// Cosets of the additive subgroup 0..r+2 of a binary field.
    Additive,
}

#[derive(Clone, Debug)]
pub struct Lrc {
    pub construction: Construction,
    pub r: usize,
    pub tn: usize,
    pub tk: usize,
    /// The data is the first r symbols of each of the first tk groups.
    pub code: LinearCode,
    /// The [r+2, r, 3] code of one group, which is the same for all of them.
    pub group: LinearCode,
}

/// Symbol `place` of a group is the sum of each source's coefficient times the symbol at its place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RepairStep {
    pub place: usize,
    pub sources: Vec<(usize, Elem)>,
}

impl Construction {
    /// The most groups that `field` has points for; `None` if it has no groups of this size.
    fn most_groups(self, field: &Field, r: usize) -> Option<u128> {
        let (nonzero, r) = (field.largest(), r as u128);
        match self {
            Self::Paper => nonzero.is_multiple_of(r + 1).then(|| nonzero / (r + 1)),
            Self::Additive => (field.is_binary() && (r + 2).is_power_of_two() && r < nonzero)
                .then(|| nonzero / (r + 2) + 1),
        }
    }

    fn fits(self, field: &Field, r: usize, tn: usize) -> bool {
        self.most_groups(field, r).is_some_and(|most| tn as u128 <= most)
    }

    /// The smallest field of the kind of `like` that holds `tn` groups.
    fn smallest_field(self, like: &Field, r: usize, tn: usize) -> Option<Field> {
        let fits = |field: &Field| self.fits(field, r, tn);
        let binary = || (1..=64).map(Field::binary).find(fits);
        let prime = || {
            let sizes = (tn..).map(|groups| groups * (r + 1) + 1).take_while(|&p| p < 1 << 16);
            sizes.filter(|&p| is_prime(p)).find_map(|p| Field::parse(&p.to_string(), None).ok())
        };
        match self {
            Self::Additive => (r + 2).is_power_of_two().then(binary).flatten(),
            Self::Paper if like.is_binary() && r.is_multiple_of(2) => binary(),
            Self::Paper => prime(),
        }
    }

    fn check_fit(self, field: &Field, r: usize, tn: usize) -> Result<()> {
        if self.fits(field, r, tn) {
            return Ok(());
        }
        let cause = match (self.most_groups(field, r), self) {
            (Some(most), _) => {
                format!("--tn is {tn}, but with --r {r} {field} allows at most {most}")
            }
            (None, Self::Paper) => format!(
                "the paper's construction needs r+1 to divide q-1, and {} does not divide {}",
                r + 1,
                field.largest()
            ),
            (None, Self::Additive) if !field.is_binary() => {
                format!("the additive construction needs a binary field, and {field} is not one")
            }
            (None, Self::Additive) if (r + 2).is_power_of_two() => {
                format!("{field} is too small for a group of {} points", r + 2)
            }
            (None, Self::Additive) => {
                format!("the additive construction needs r+2 to be a power of two, not {}", r + 2)
            }
        };
        let localities = (1..=MAX_LOCALITY).filter(|&other| self.fits(field, other, tn));
        let locality = localities.min_by_key(|other| other.abs_diff(r));
        let other = [(Self::Paper, "paper"), (Self::Additive, "additive")]
            .into_iter()
            .find(|(other, _)| other.fits(field, r, tn));
        let remedies = [
            self.smallest_field(field, r, tn).map(|field| format!("--field {}", field.size_text())),
            locality.map(|r| format!("--r {r}")),
            other.map(|(_, name)| format!("--construction {name}")),
        ];
        match remedies.iter().flatten().join(" or ") {
            remedies if remedies.is_empty() => refuse!("{cause}"),
            remedies => refuse!("{cause}; {remedies} would work"),
        }
    }

    /// The points of group `index`, and the value of the good polynomial on them.
    fn points(self, field: &Field, r: usize, index: usize) -> (Vec<Elem>, Elem) {
        let (r, index) = (r as u128, index as u128);
        match self {
            Self::Paper => {
                let alpha = field.primitive_element();
                let (first, beta) =
                    (field.pow(alpha, index), field.pow(alpha, field.largest() / (r + 1)));
                let points = (0..=r).map(|j| field.mul(first, field.pow(beta, j)));
                (points.collect(), field.pow(first, r + 1))
            }
            Self::Additive => {
                let points: Vec<Elem> = (index * (r + 2)..(index + 1) * (r + 2)).collect();
                // g(x) = x(x+1)...(x+r+1) at any one point is the product of the whole coset.
                let good = points.iter().fold(1, |product, &point| field.mul(product, point));
                (points, good)
            }
        }
    }

    /// Row j*r + i is the codeword of x^i g(x)^j.
    fn generator(self, field: &Field, r: usize, tn: usize, tk: usize) -> Matrix {
        let groups: Vec<_> = (0..tn).map(|index| self.points(field, r, index)).collect();
        let codeword = |(j, i): (usize, usize)| -> Vec<Elem> {
            let group = |(points, good): &(Vec<Elem>, Elem)| {
                let scale = field.pow(*good, j as u128);
                let value = |&x: &Elem| field.mul(scale, field.pow(x, i as u128));
                let mut symbols: Vec<Elem> = points.iter().map(value).collect();
                if self == Self::Paper {
                    symbols.push(symbols[..r].iter().fold(0, |sum, &c| field.add(sum, c)));
                }
                symbols
            };
            groups.iter().flat_map(group).collect()
        };
        Matrix::from_rows(&(0..tk).cartesian_product(0..r).map(codeword).collect::<Vec<_>>())
    }
}

impl Lrc {
    pub fn new(
        field: Field,
        construction: Construction,
        r: usize,
        tn: usize,
        tk: usize,
    ) -> Result<Self> {
        check_count("--r", r, MAX_LOCALITY)?;
        check_count("--tn", tn, MAX_LENGTH)?;
        check_count("--tk", tk, MAX_LENGTH)?;
        if tk > tn {
            refuse!("--tk is {tk}, but only the {tn} groups of --tn can hold data; try --tk {tn}");
        }
        if (r + 2) * tn > MAX_LENGTH {
            return Err(Error::limit("the length (r+2)*tn", (r + 2) * tn, MAX_LENGTH));
        }
        construction.check_fit(&field, r, tn)?;
        let span = |tn, tk| {
            LinearCode::from_generator(field.clone(), &construction.generator(&field, r, tn, tk), 1)
        };
        Ok(Self { construction, r, tn, tk, code: span(tn, tk), group: span(1, 1) })
    }

    pub fn group_size(&self) -> usize {
        self.r + 2
    }

    /// No nonzero codeword is lighter. f has no more roots than its degree; and at most tk-1
    /// groups are zero, while every other one has three nonzero symbols.
    pub fn distance_floor(&self) -> usize {
        let spare = self.tn - self.tk;
        match self.construction {
            Construction::Paper => ((self.r + 1) * spare + 2).max(3 * (spare + 1)),
            Construction::Additive => self.group_size() * spare + 3,
        }
    }

    /// The codeword that is zero in the first tk-1 groups and constant on the points of each other
    /// one. In characteristic 2 the paper's sums vanish on it, which makes it light.
    pub fn flat_codeword(&self) -> Vec<Elem> {
        let zeros = self.r * (self.tk - 1);
        self.code.encode(&(0..self.r * self.tk).map(|at| Elem::from(at >= zeros)).collect_vec())
    }

    /// The distance of the additive construction with the same parameters, if it exists.
    pub fn additive_distance(&self) -> Option<usize> {
        let additive = Self { construction: Construction::Additive, ..self.clone() };
        let exists = Construction::Additive.fits(&self.code.field, self.r, self.tn);
        exists.then(|| additive.distance_floor())
    }

    /// The steps that repair the rising `erased` places of a group; `None` for more than two.
    /// Each reads the first r symbols that are there by then, as the proof of Theorem 1 does.
    pub fn repair_plan(&self, erased: &[usize]) -> Option<Vec<RepairStep>> {
        let generator = self.group.generator();
        let step = |(done, &place): (usize, &usize)| {
            let present = (0..self.group_size()).filter(|at| !erased[done..].contains(at));
            let read: Vec<usize> = present.take(self.r).collect();
            let wanted = generator.select_columns(&[place]);
            let weights = generator.select_columns(&read).solve(&self.group.field, &wanted)?;
            let sources = read.iter().zip(weights.rows()).map(|(&at, weight)| (at, weight[0]));
            Some(RepairStep { place, sources: sources.collect() })
        };
        erased.iter().enumerate().map(step).collect()
    }

    /// The whole group, whatever its `erased` places hold.
    pub fn repair(&self, group: &[Elem], erased: &[usize]) -> Option<Vec<Elem>> {
        let (field, mut group) = (&self.group.field, group.to_vec());
        for step in self.repair_plan(erased)? {
            let terms = step.sources.iter().map(|&(at, weight)| field.mul(weight, group[at]));
            group[step.place] = terms.fold(0, |sum, term| field.add(sum, term));
        }
        Some(group)
    }
}

#[cfg(test)]
mod tests {
    use super::Construction::{Additive, Paper};
    use super::*;
    use crate::algebra::Rng;

    fn lrc(field: &str, kind: Construction, [r, tn, tk]: [usize; 3]) -> Result<Lrc> {
        Lrc::new(Field::parse(field, None).unwrap(), kind, r, tn, tk)
    }

    #[test]
    fn example_1_is_reproduced_in_plain_integers() {
        let code = lrc("13", Paper, [2, 4, 3]).unwrap().code;
        assert_eq!((code.length(), &code.data_places[..]), (16, &[0, 1, 4, 5, 8, 9][..]));
        let mut rng = Rng::new(1);
        for _ in 0..50 {
            let a = [(); 6].map(|()| rng.below(13) as Elem);
            let f =
                |x: Elem| (0..6).map(|t| a[t as usize] * x.pow(t % 2 + t / 2 * 3)).sum::<Elem>();
            let word = [[1, 3, 9], [2, 6, 5], [4, 12, 10], [8, 11, 7]]
                .map(|[x, y, z]| [f(x), f(y), f(z), f(x) + f(y)].map(|c| c % 13))
                .concat();
            assert_eq!(code.encode(&[0, 1, 4, 5, 8, 9].map(|at| word[at])), word);
        }
    }

    #[test]
    fn the_additive_code_holds_the_values_of_its_polynomials() {
        for (size, r, tn, tk) in [("16", 2, 4, 3), ("256", 6, 3, 2), ("2^70", 14, 3, 2)] {
            let code = lrc(size, Additive, [r, tn, tk]).unwrap().code;
            let f = &code.field;
            let good = |x: Elem| (0..r as Elem + 2).fold(1, |product, v| f.mul(product, x ^ v));
            for (i, j) in (0..r as u128).cartesian_product(0..tk as u128) {
                let value = |x| f.mul(f.pow(x, i), f.pow(good(x), j));
                let word = (0..code.length() as Elem).map(value).collect_vec();
                assert_eq!(code.syndrome(&word), vec![0; code.length() - r * tk], "{size}");
            }
        }
    }

    #[test]
    fn any_two_erasures_of_any_group_are_repaired_from_r_symbols_each() {
        let mut rng = Rng::new(2);
        for (size, kind, shape) in [
            ("13", Paper, [2, 4, 3]),
            ("13", Paper, [3, 3, 2]),
            ("7", Paper, [1, 3, 2]),
            ("16", Paper, [4, 3, 2]),
            ("2^32", Paper, [2, 3, 3]),
            ("4", Additive, [2, 1, 1]),
            ("256", Additive, [6, 3, 1]),
        ] {
            let lrc = lrc(size, kind, shape).unwrap();
            let (field, size) = (&lrc.code.field, lrc.group_size());
            let first_r = (0..lrc.tk * size).filter(|at| at % size < lrc.r).collect_vec();
            assert_eq!(lrc.code.data_places, first_r);
            let word =
                lrc.code.encode(&first_r.iter().map(|_| field.random(&mut rng)).collect_vec());
            for (group, erased) in word.chunks(size).cartesian_product((0..size).powerset()) {
                let mut damaged = group.to_vec();
                erased.iter().for_each(|&at| damaged[at] = field.random(&mut rng));
                let expected = (erased.len() <= 2).then(|| group.to_vec());
                assert_eq!(lrc.repair(&damaged, &erased), expected, "{shape:?} {erased:?}");
                assert!(
                    lrc.repair_plan(&erased).iter().flatten().all(|s| s.sources.len() == lrc.r)
                );
            }
        }
    }

    #[test]
    fn the_plan_follows_the_cases_of_theorem_1() {
        // Over GF(13) the decoding polynomial gives c0 + 3 c1 + 9 c2 = 0, and c3 = c0 + c1.
        let lrc = lrc("13", Paper, [2, 4, 3]).unwrap();
        let plan = |erased: [usize; 2]| {
            let steps = lrc.repair_plan(&erased).unwrap();
            steps.into_iter().map(|step| (step.place, step.sources)).collect_vec()
        };
        assert_eq!(plan([0, 3]), [(0, vec![(1, 10), (2, 4)]), (3, vec![(0, 1), (1, 1)])]);
        assert_eq!(plan([0, 2]), [(0, vec![(1, 12), (3, 1)]), (2, vec![(0, 10), (1, 4)])]);
        assert_eq!(plan([0, 1]), [(0, vec![(2, 11), (3, 8)]), (1, vec![(0, 4), (2, 10)])]);
    }

    #[test]
    fn refusals_name_what_would_work() {
        for (size, kind, shape, wanted) in [
            ("11", Paper, [2, 3, 2], "--field 13 or --r 1 would"),
            ("13", Paper, [2, 5, 2], "at most 4; --field 19"),
            ("2^5", Paper, [2, 4, 2], "--field 2^4 or --construction additive"),
            ("2^8", Paper, [3, 4, 2], "--field 17 or --r 2"),
            ("13", Additive, [2, 4, 2], "--field 2^4 or --construction paper"),
            ("16", Additive, [2, 5, 2], "at most 4; --field 2^5"),
            ("256", Additive, [5, 4, 2], "power of two, not 7; --r 6"),
            ("2", Additive, [2, 1, 1], "too small"),
            ("13", Paper, [2, 2, 3], "try --tk 2"),
            ("13", Paper, [0, 2, 1], "--r is 0"),
            ("256", Paper, [2, 65, 1], "limit of 256"),
        ] {
            let message = lrc(size, kind, shape).unwrap_err().to_string();
            assert!(message.contains(wanted), "{message}");
        }
    }
}
