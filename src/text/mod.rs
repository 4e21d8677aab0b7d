//! From bytes to words: decoding and tokenising.

mod decode;
mod tokenise;

pub(crate) use decode::{Lines, files_under, read_file};
pub(crate) use tokenise::{WORD_LIMIT, fold, split_index, words};
