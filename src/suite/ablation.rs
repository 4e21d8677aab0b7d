//! The sentences that some principles alone rule out: rejected with them, and accepted without.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::Case;
use super::report::more;
use crate::{Principle, Violation};

pub(crate) struct Ablation<'s> {
    pub principles: &'s [Principle],
    /// Each with what the whole grammar says of it.
    pub ruled_out: Vec<(&'s Case, Violation)>,
}

impl Ablation<'_> {
    pub fn write_text(&self, out: &mut dyn Write, examples: usize) -> io::Result<()> {
        let names: Vec<_> = self.principles.iter().map(Principle::name).collect();
        writeln!(out, "ruled out by {} alone: {}", names.join(" and "), self.ruled_out.len())?;
        for (case, violation) in self.ruled_out.iter().take(examples) {
            writeln!(out, "  {case}\n    {}", violation.message)?;
        }
        more(self.ruled_out.len(), examples, out)
    }

    pub fn json(&self) -> Value {
        let sentences = self.ruled_out.iter().map(|(case, violation)| {
            let mut object = case.json();
            object["violation"] = json!(violation);
            object
        });
        json!({ "principles": self.principles, "ruled_out": sentences.collect::<Value>() })
    }
}
