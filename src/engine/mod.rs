//! The search (Frank, section 3): project each word, and attach it where a give meets a need.
//!
//! An [`Analysis`] is the right frontier of one structure: a stack of [`Frame`]s, one for each open projection,
//! with a trace stack. It holds only what later words can depend on, so a fork is a small copy and equal
//! analyses merge. The nodes themselves are built from its [`Op`]s, in [`crate::space`], when someone asks.

mod attach;
mod beam;
mod close;
mod displace;
mod explain;
mod fault;
mod frame;
mod haste;
mod likeness;
mod log;
mod offer;
mod phrases;
mod project;
mod prospects;
mod rank;
mod replay;
mod search;
mod store;
mod subject;
mod suspects;
mod traces;

pub(crate) use beam::{Beam, Outcome};
pub(crate) use fault::{Cause, Fault};
pub(crate) use frame::{Analysis, Binders, Frame, Island, Marks, Phrase};
pub(crate) use log::{Empty, Op, Voice};
pub(crate) use search::Token;
pub(crate) use store::Store;
