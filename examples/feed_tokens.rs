//! Feeds a sentence word by word, and interprets its elementary trees as they are released.

use unadjoin::{Derivation, Detail, Grammar};

fn main() -> unadjoin::Result<()> {
    let grammar = Grammar::load("english")?;
    let mut parser = grammar.parser().with_detail(Detail::Trees);
    let mut derivation = Derivation::default();
    for word in grammar.words("Who do you think that Harry seemed to kiss?") {
        let step = parser.feed(word);
        println!("{word:8} analyses {:2}  traces {}  cost {:.2}", step.analyses, step.traces, step.cost);
        derivation.extend(step.released);
    }
    let ending = parser.finish();
    derivation.extend(ending.released);
    println!("{}", ending.verdict);
    for role in derivation.roles() {
        println!("{}: {} is {}", role.predicate, role.role, role.argument.as_deref().unwrap_or("implicit"));
    }
    Ok(())
}
