//! Shows what is still owed after a few words, and tries several continuations from there.

use unadjoin::Grammar;

fn main() -> unadjoin::Result<()> {
    let grammar = Grammar::load("english")?;
    let mut parser = grammar.parser();
    for word in ["Harry", "seemed"] {
        parser.feed(word);
    }
    let state = parser.state();
    println!("{}", state.pieces.join(" "));
    for node in &state.nodes {
        for give in node.gives.iter().filter(|give| give.satisfied_by.is_none()) {
            println!("{} gives {give}", node.label);
        }
        for need in node.needs.iter().filter(|need| need.satisfied_by.is_none()) {
            println!("{} needs {}", node.label, need.relation);
        }
    }
    for word in ["to", "happy", "laughs"] {
        println!("then {word}: {}", if parser.clone().feed(word).viable { "viable" } else { "no analysis" });
    }
    Ok(())
}
