//! Binary codes given by a matrix.
