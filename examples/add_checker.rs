//! Adds a constraint over elementary trees: a variety of English that does not strand prepositions.

use unadjoin::tag::Kind;
use unadjoin::{Checker, ElementaryTree, Grammar};

struct NoStranding;

impl Checker for NoStranding {
    fn name(&self) -> &str {
        "no-stranding"
    }

    fn check(&self, elementary: &ElementaryTree) -> Result<(), String> {
        let tree = elementary.tree();
        let mut pending = vec![tree.root()];
        while let Some(node) = pending.pop() {
            if node.label() == "PP" && node.children().any(|child| child.kind() == Kind::Empty) {
                return Err(format!("a preposition is stranded in {elementary}"));
            }
            pending.extend(node.children());
        }
        Ok(())
    }
}

fn main() -> unadjoin::Result<()> {
    let grammar = Grammar::builder("english").checker(NoStranding).build()?;
    for sentence in ["On whom does Kim rely?", "Who does Kim rely on?"] {
        let parse = grammar.parse(sentence);
        println!("{}: {sentence}", parse.verdict);
        for violation in &parse.violations {
            println!("  {}: {}", violation.principle, violation.message);
        }
    }
    Ok(())
}
