//! Puts a fault into a linguist's words.

use crate::Grammar;
use crate::engine::{Cause, Fault, Island};
use crate::lexicon::{Flags, Relation};

/// `name` gives the word at a position, ready to print, or nothing at the end of the sentence.
pub(crate) fn message(fault: &Fault<'_>, grammar: &Grammar, name: impl Fn(u32) -> Option<String>) -> String {
    let Some(word) = name(fault.word) else {
        return "the sentence ends while a give is still unsatisfied".to_owned();
    };
    let host = name(fault.host).unwrap_or_else(|| "the end of the sentence".to_owned());
    let parameters = &grammar.parameters;
    let contexts = |bits: u16| {
        let names = parameters.contexts.iter().enumerate().filter(|(bit, _)| bits >> bit & 1 == 1);
        names.map(|(_, name)| name.as_str()).collect::<Vec<_>>().join(" or ")
    };
    match fault.cause {
        Cause::Clash { have, want } => {
            let values = |of| {
                let clashing = parameters.schema.clashes(have & want);
                clashing.map(|one| format!("{}={}", one.name, one.describe(of))).collect::<Vec<_>>().join(" ")
            };
            let demander = if fault.host == fault.word { "its position" } else { &host };
            format!("{word} has {}, but {demander} needs {}", values(have), values(want))
        }
        Cause::NoRole => format!("{word} needs a theta role, and {host} has none to give it"),
        Cause::Expletive => {
            format!("{host} has a theta role to give, and the expletive {word} cannot bear it")
        }
        Cause::NoCase if fault.word == fault.host => format!("{word} needs case, and nothing gives it any"),
        Cause::NoCase => format!("{word} needs case, and {host} gives it none"),
        Cause::NotAdjacent => {
            format!("{host} gives case only to an adjacent phrase, and at {word} a modifier has come between")
        }
        Cause::Missing(give) if give.relation == Relation::Theta => {
            format!("{word} gives the theta role {} to {}, and nothing receives it", give.role, give.written)
        }
        Cause::Missing(give) if give.is(Flags::LEFT) => {
            format!("{word} selects {}, and none precedes", give.written)
        }
        Cause::Missing(give) => format!("{word} selects {}, and none follows", give.written),
        Cause::Unselected(give) => format!("{host} selects {}, and {word} does not begin one", give.written),
        Cause::NoParallelGap => format!("{word} has a trace in one conjunct, and none in the other"),
        Cause::NoSubject => format!("the clause of {word} needs a subject, and has none"),
        Cause::NoDeterminer => format!("{word} needs a determiner, and the silent one does not select it"),
        Cause::Inflected => format!("{host} selects a bare stem, and {word} is inflected"),
        Cause::NoGap => format!("the chain that starts at {word} has no trace, so it gets no theta role"),
        Cause::Island(island) => {
            let island = match island {
                Island::Subject => "a subject",
                Island::Adjunct => "an adjunct",
                Island::Complement => "a complement that is an island",
                Island::Specifier => "a clause whose specifier is filled",
                Island::Conjunct => "one conjunct only",
            };
            format!(
                "the trace of {word}, at {host}, is inside {island}, so no elementary tree holds the chain"
            )
        }
        Cause::UngovernedTrace if fault.word == fault.host => {
            format!("the subject trace of a silent operator before {word} is not properly governed")
        }
        Cause::UngovernedTrace => {
            format!("the subject trace of {word} after {host} is not properly governed")
        }
        Cause::Superiority => format!("{word} stays in place while a lower wh-phrase moves across it"),
        Cause::GovernedPro => {
            format!("the subject of {word} is in a case position of {host}, so it cannot be PRO")
        }
        Cause::ExpletivePro => format!("{word} needs an expletive subject, and PRO cannot be one"),
        Cause::Unbound => format!("the anaphor {word} has no binder that it agrees with in its tree"),
        Cause::BoundPronoun => format!("the pronoun {word} is bound within its tree"),
        Cause::BoundName => format!("{word} is bound, and a name or description must be free"),
        Cause::Unlicensed(bits) => {
            format!("{word} needs the context `{}`, and nothing above it gives that", contexts(bits))
        }
        Cause::Antilicensed(bits) => format!("{word} cannot stand in the context `{}`", contexts(bits)),
        Cause::WhInPlace => format!("the wh-phrase {word} is not in a question"),
        Cause::Abandoned => format!("the phrase of {word} waits for a head to license it, and none comes"),
        Cause::Unattached => format!("no open give licenses {word}, and it licenses nothing before it"),
    }
}
