//! What each choice costs an analysis.

/// One step down in a reading's rank.
pub const RANK: u32 = 8;
/// Abney: arguments before modifiers. Each phrase closed on the way up adds one, for low before high.
pub const MODIFIER: u32 = 3;
/// Closing a clause on the way up, and the most that climbing can cost.
pub const CLAUSE: u8 = 12;
pub const HIGHEST: u8 = 14;
/// A phrase that waits, or a head that is silent, is more structure than the words have shown so far.
pub const WAIT: u32 = 2;
pub const SILENT: u32 = 2;
/// An argument that fits only if it turns out to be a possessor.
pub const MISFIT: u32 = 12;
/// An ellipsis with an antecedent in the sentence, and one without.
pub const ELLIPSIS: u32 = 8;
pub const LONE_ELLIPSIS: u32 = 20;
pub const ELIDED_GAP: u32 = 16;
/// What drains from the strain on an analysis with each token.
pub const RELIEF: u32 = 5;
/// Each degree by which a waiver is far-fetched, and the waiver that is not at all.
pub const WAIVER: u32 = 3;
pub const LEAST_WAIVER: u32 = 2 * WAIVER;
pub const DROPPED: u32 = 4;
pub const SCRAMBLED: u32 = 3;
pub const WH_IN_PLACE: u32 = 12;
