//! Views of a result.

pub(crate) mod text;
