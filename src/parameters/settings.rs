//! The parameters that take a plain value, such as `head-direction = final`.

use crate::features::{Features, Schema};

/// Where a head stands in relation to its complements.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Direction {
    #[default]
    Initial,
    Final,
}

/// Which arguments may be the silent pronoun.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd)]
pub(crate) enum ProDrop {
    #[default]
    None,
    Subject,
    All,
}

/// The values start empty: the universal file sets every one.
#[derive(Debug, Default)]
pub(crate) struct Settings {
    head_direction: Direction,
    /// Categories whose heads differ from the general direction.
    exceptions: Vec<(Features, Direction)>,
    pub subject_in_situ: bool,
    pub scrambling: bool,
    pub pro_drop: ProDrop,
    /// Whether a compound is written as one word, which is then what its last noun is.
    pub solid_compounds: bool,
    /// Categories whose topmost node is an XP even without a specifier.
    pub phrasal: Features,
    pub case_assigners: Features,
    pub silent_heads: usize,
    pub suspended_trees: usize,
    pub frontier: usize,
    pub margin: u32,
    pub tolerance: u32,
    pub beam: usize,
    pub reanalysis_beam: usize,
    pub reanalysis_window: usize,
}

const NAMES: &str = "head-direction, head-direction.CATEGORY, subject-position, scrambling, pro-drop, \
    compounds, phrasal-categories, case-assigners, silent-heads, suspended-trees, frontier, margin, tolerance, \
    beam, reanalysis-beam, reanalysis-window";

impl Settings {
    pub fn direction(&self, head: Features) -> Direction {
        let exception = self.exceptions.iter().rev().find(|(category, _)| category.meets(head));
        exception.map_or(self.head_direction, |&(_, direction)| direction)
    }

    pub fn set(&mut self, name: &str, values: &[&str], schema: &Schema) -> Result<(), String> {
        let category = |name: &str| {
            schema.feature("cat").and_then(|cat| cat.value(name)).ok_or(format!("`{name}` is not a category"))
        };
        let categories =
            || values.iter().try_fold(Features::NONE, |all, name| category(name).map(|one| all | one));
        let value = values.join(" ");
        let number = |least: usize, most: usize| {
            let number = value.parse().ok().filter(|n| (least..=most).contains(n));
            number.ok_or(format!("`{name}` is a whole number from {least} to {most}, not `{value}`"))
        };
        let direction =
            || choose(name, &value, &[("initial", Direction::Initial), ("final", Direction::Final)]);
        match name {
            "head-direction" => self.head_direction = direction()?,
            "subject-position" => {
                self.subject_in_situ = choose(name, &value, &[("specifier", false), ("in-situ", true)])?;
            }
            "scrambling" => self.scrambling = choose(name, &value, &[("no", false), ("yes", true)])?,
            "compounds" => self.solid_compounds = choose(name, &value, &[("open", false), ("solid", true)])?,
            "pro-drop" => {
                let choices = [("none", ProDrop::None), ("subject", ProDrop::Subject), ("all", ProDrop::All)];
                self.pro_drop = choose(name, &value, &choices)?;
            }
            "phrasal-categories" => self.phrasal = categories()?,
            "case-assigners" => self.case_assigners = categories()?,
            "silent-heads" => self.silent_heads = number(0, 4)?,
            "suspended-trees" => self.suspended_trees = number(1, 100)?,
            "frontier" => self.frontier = number(6, 100)?,
            "margin" => self.margin = number(0, 1000)? as u32,
            "tolerance" => self.tolerance = number(1, 1000)? as u32,
            "beam" => self.beam = number(1, 10_000)?,
            "reanalysis-beam" => self.reanalysis_beam = number(1, 10_000)?,
            "reanalysis-window" => self.reanalysis_window = number(8, 100)?,
            _ => match name.strip_prefix("head-direction.") {
                Some(name) => self.exceptions.push((category(name)?, direction()?)),
                None => return Err(format!("there is no parameter `{name}`; there are {NAMES}")),
            },
        }
        Ok(())
    }
}

fn choose<T: Copy>(name: &str, value: &str, choices: &[(&str, T)]) -> Result<T, String> {
    choices.iter().find(|(choice, _)| *choice == value).map(|&(_, chosen)| chosen).ok_or_else(|| {
        let names: Vec<_> = choices.iter().map(|(choice, _)| *choice).collect();
        format!("`{name}` is {}, not `{value}`", names.join(" or "))
    })
}
