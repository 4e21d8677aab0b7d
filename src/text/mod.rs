//! From bytes to words: decoding and tokenising.

mod decode;

pub(crate) use decode::read_file;
