//! Writes a `.tag` file.

use super::Tree;
use super::notation::Quoted;
use super::read::VERSION;

/// The text of a `.tag` file, built statement by statement. Names must be unique.
pub(crate) struct Writer {
    text: String,
    indent: &'static str,
}

impl Writer {
    pub(crate) fn new(start: &str) -> Self {
        Self { text: format!("version {VERSION}\nstart {}\n\n", Quoted(start)), indent: "" }
    }

    fn line(&mut self, line: &str) {
        self.text.extend([self.indent, line, "\n"]);
    }

    pub(crate) fn tree(&mut self, name: &str, tree: &Tree) {
        self.line(&format!("tree {} {tree:#}", Quoted(name)));
    }

    /// Writes a family of trees with anchors, and the words that anchor them.
    pub(crate) fn family<'a>(
        &mut self,
        name: &str,
        trees: impl IntoIterator<Item = (&'a str, &'a Tree)>,
        words: &[String],
    ) {
        self.line(&format!("family {} {{", Quoted(name)));
        self.indent = "  ";
        trees.into_iter().for_each(|(name, tree)| self.tree(name, tree));
        self.indent = "";
        self.line("}");
        words.iter().for_each(|word| self.line(&format!("word {} {}", Quoted(word), Quoted(name))));
        self.line("");
    }

    pub(crate) fn finish(self) -> String {
        self.text
    }
}

/// The `.tag` file of the grammar that `Grammar::from_trees` makes of these trees.
pub(crate) fn trees<'a>(trees: impl IntoIterator<Item = &'a Tree>, start: &str) -> String {
    let mut writer = Writer::new(start);
    trees.into_iter().enumerate().for_each(|(index, tree)| writer.tree(&format!("t{}", index + 1), tree));
    writer.finish()
}

#[cfg(test)]
mod tests {
    use crate::tag::{Grammar, Kind, Side, Tree};

    #[test]
    fn written_trees_read_back() {
        let mut tree = Tree::new("I'", Kind::Inner);
        for label in ["tree", "[", "a b", "ε", "#", "\n", "猫"] {
            tree.push(Tree::ROOT, label, Kind::Word);
            tree.push(Tree::ROOT, label, Kind::Empty);
        }
        tree.set_feature(Tree::ROOT, Side::Bottom, "top", ["+", "a|b"]);
        let read = Grammar::from_text("trees.tag", &super::trees([&tree], "I'")).unwrap();
        let made = Grammar::from_trees([tree], "I'").unwrap();
        assert_eq!(read.trees().collect::<Vec<_>>(), made.trees().collect::<Vec<_>>());
    }
}
