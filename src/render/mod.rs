//! Views of a result.

pub(crate) mod text;
mod xml;

pub(crate) use self::xml::Xml;
