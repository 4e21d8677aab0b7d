//! SyntaxGym suites: items in several conditions, with predictions about the cost of their regions.

use serde::Deserialize;

use super::File;
use super::formula::{Formula, Reference};
use crate::{Error, Grammar, Parser, Result};

/// One suite.
#[derive(Debug)]
pub(crate) struct Experiment {
    pub name: String,
    pub file: String,
    pub items: Vec<Item>,
    pub(super) predictions: Vec<Formula>,
    /// Whether a region costs the mean of its words, and not their sum.
    averaged: bool,
}

#[derive(Debug, Deserialize)]
pub(crate) struct Item {
    #[serde(rename = "item_number")]
    pub(super) number: u64,
    pub(super) conditions: Vec<Condition>,
}

#[derive(Debug, Deserialize)]
pub(super) struct Condition {
    #[serde(rename = "condition_name")]
    pub name: String,
    pub regions: Vec<Region>,
}

#[derive(Debug, Deserialize)]
pub(super) struct Region {
    #[serde(rename = "region_number")]
    pub number: u32,
    pub content: String,
}

#[derive(Deserialize)]
struct Published {
    #[serde(default)]
    meta: Meta,
    predictions: Option<Vec<Prediction>>,
    items: Vec<Item>,
}

#[derive(Default, Deserialize)]
struct Meta {
    name: Option<String>,
    metric: Option<String>,
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "a prediction is a formula, or an object with `formula`")]
enum Prediction {
    Bare(String),
    Typed { formula: String },
}

/// What the parser made of one item.
#[derive(Debug)]
pub(crate) struct Measurement {
    /// For each condition, the cost of each region.
    pub(super) costs: Vec<Vec<f64>>,
    /// Whether each prediction holds.
    pub(super) met: Vec<bool>,
}

impl Measurement {
    pub(super) fn is_right(&self) -> bool {
        self.met.iter().all(|&met| met)
    }
}

pub(super) fn is_syntaxgym(file: &File) -> bool {
    file.lines.iter().any(|(_, line)| line.contains("\"condition_name\""))
}

/// An item that lacks a region that a prediction names is left out, with an error.
pub(super) fn read(file: &File, errors: &mut Vec<Error>) -> Result<Experiment> {
    let text = file.lines.iter().map(|(_, line)| line.as_str()).collect::<Vec<_>>().join("\n");
    let Published { meta, predictions, mut items } = serde_json::from_str(&text).map_err(|why| {
        let line = file.lines.get(why.line().saturating_sub(1)).map_or(1, |(number, _)| *number);
        let why = why.to_string();
        file.error(line, format!("not a SyntaxGym suite: {}", why.split(" at line ").next().unwrap_or(&why)))
    })?;
    let line_of =
        |text: &str| file.lines.iter().find(|(_, line)| line.contains(text)).map_or(1, |line| line.0);
    let averaged = match meta.metric.as_deref() {
        None | Some("sum") => false,
        Some("mean") => true,
        Some(other) => {
            return Err(
                file.error(line_of("\"metric\""), format!("the metric is sum or mean, not `{other}`"))
            );
        }
    };
    let formula = |(Prediction::Bare(formula) | Prediction::Typed { formula }): &Prediction| {
        Formula::read(formula).map_err(|why| file.error(line_of(formula), why))
    };
    let predictions = predictions.iter().flatten().map(formula).collect::<Result<Vec<_>>>()?;
    let line = line_of("\"predictions\"");
    items.retain(|item| {
        let lacking = predictions.iter().flat_map(Formula::references).find(|one| item.find(one).is_none());
        errors.extend(lacking.map(|Reference { region, condition }| {
            let region = region.map_or(String::new(), |region| format!("region {region} of "));
            let number = item.number;
            file.error(line, format!("a prediction names {region}`{condition}`, which item {number} lacks"))
        }));
        lacking.is_none()
    });
    let name = meta.name.filter(|name| !name.is_empty()).unwrap_or_else(|| file.stem.clone());
    Ok(Experiment { name, file: file.name.clone(), items, predictions, averaged })
}

impl Item {
    /// The position of a condition, and the positions of the regions that are meant.
    fn find(&self, reference: &Reference) -> Option<(usize, std::ops::Range<usize>)> {
        let at = self.conditions.iter().position(|condition| condition.name == reference.condition)?;
        let regions = &self.conditions[at].regions;
        let Some(number) = reference.region else { return Some((at, 0..regions.len())) };
        regions.iter().position(|region| region.number == number).map(|region| (at, region..region + 1))
    }
}

impl Experiment {
    pub fn measure(&self, item: &Item, grammar: &Grammar, parser: &mut Parser<'_>) -> Measurement {
        let mut read = |condition: &Condition| {
            let costs = condition.regions.iter().map(|region| {
                let words = grammar.words(&region.content);
                let sum = words.iter().fold(0.0, |sum, word| sum + parser.feed(word).cost);
                if self.averaged { sum / words.len().max(1) as f64 } else { sum }
            });
            let costs: Vec<f64> = costs.collect();
            parser.finish();
            costs
        };
        let costs: Vec<_> = item.conditions.iter().map(&mut read).collect();
        let cost = |reference: &Reference| {
            item.find(reference).map_or(0.0, |(condition, regions)| costs[condition][regions].iter().sum())
        };
        Measurement { met: self.predictions.iter().map(|formula| formula.holds(cost)).collect(), costs }
    }
}
