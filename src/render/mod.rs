//! Views of a result.
//!
//! A tree of any kind becomes a `figure`, and the figures of a sentence a `sheet`. `layout` places nodes and
//! arrows, and `terminal`, `svg`, `latex` and `html` draw them.

pub(crate) mod csv;
mod document;
mod figure;
mod html;
mod latex;
mod layout;
mod licensing;
mod screen;
mod sheet;
mod svg;
mod terminal;
pub(crate) mod text;
mod xml;

pub(crate) use self::document::{Document, Medium};
pub(crate) use self::screen::Screen;
pub(crate) use self::sheet::{ANALYSES, Sheet, View};
pub(crate) use self::xml::Xml;
