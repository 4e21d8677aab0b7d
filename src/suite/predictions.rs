//! How often the predictions of SyntaxGym suites hold, as text and as JSON.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::formula::Formula;
use super::report::{decimal, more};
use super::score::share;
use super::syntaxgym::{Experiment, Item, Measurement};

/// A suite with a measurement for each of its items.
pub(crate) struct Measured<'s> {
    pub experiment: &'s Experiment,
    pub measurements: Vec<Measurement>,
}

impl Measured<'_> {
    pub(super) fn items(&self) -> impl Iterator<Item = (&Item, &Measurement)> {
        self.experiment.items.iter().zip(&self.measurements)
    }

    /// The share of the items for which all predictions hold; none if there is no prediction.
    fn accuracy(&self) -> Option<f64> {
        let right = self.measurements.iter().filter(|one| one.is_right()).count();
        share(right, self.measurements.len()).filter(|_| !self.experiment.predictions.is_empty())
    }

    /// One line for each condition, with the cost of each region that a prediction names.
    pub(super) fn conditions(&self, item: &Item, measurement: &Measurement) -> Vec<String> {
        let named = |number| {
            let mut references = self.experiment.predictions.iter().flat_map(Formula::references);
            references.any(|reference| reference.region.is_none_or(|region| region == number))
        };
        let lines = item.conditions.iter().zip(&measurement.costs).map(|(condition, costs)| {
            let regions =
                condition.regions.iter().zip(costs).map(|(region, cost)| match region.content.trim() {
                    "" => String::new(),
                    text if named(region.number) => format!(" [{text} {cost:.2}]"),
                    text => format!(" {text}"),
                });
            format!("{}:{}", condition.name, regions.collect::<String>())
        });
        lines.collect()
    }

    fn json(&self) -> Value {
        let Experiment { name, file, predictions, .. } = self.experiment;
        let predictions = predictions.iter().enumerate().map(|(at, formula)| {
            let right = self.measurements.iter().filter(|one| one.met[at]).count();
            json!({ "formula": formula.text, "accuracy": share(right, self.measurements.len()) })
        });
        let items = self.items().map(|(item, measurement)| {
            let costs = item.conditions.iter().zip(&measurement.costs).map(|(condition, costs)| {
                let numbers = condition.regions.iter().map(|region| region.number.to_string());
                (&condition.name, numbers.zip(costs.iter().copied()).collect::<Value>())
            });
            json!({ "item": item.number, "met": measurement.met, "costs": costs.collect::<Value>() })
        });
        json!({
            "name": name,
            "file": file,
            "accuracy": self.accuracy(),
            "predictions": predictions.collect::<Value>(),
            "items": items.collect::<Value>(),
        })
    }
}

pub(crate) struct Predictions<'s>(pub Vec<Measured<'s>>);

impl Predictions<'_> {
    /// Each suite that has predictions counts once.
    fn mean(&self) -> Option<f64> {
        let scores: Vec<_> = self.0.iter().filter_map(Measured::accuracy).collect();
        (!scores.is_empty()).then(|| scores.iter().sum::<f64>() / scores.len() as f64)
    }

    pub fn all_hold(&self) -> bool {
        self.0.iter().flat_map(|suite| &suite.measurements).all(Measurement::is_right)
    }

    /// Shows at most `examples` of the items that go against a prediction.
    pub fn write_text(&self, out: &mut dyn Write, examples: usize) -> io::Result<()> {
        let all = self.0.iter().flat_map(|suite| suite.items().map(move |(item, one)| (suite, item, one)));
        let wrong: Vec<_> = all.filter(|(.., measurement)| !measurement.is_right()).collect();
        if !wrong.is_empty() {
            writeln!(out, "prediction not met: {}", wrong.len())?;
            for (suite, item, measurement) in wrong.iter().take(examples) {
                writeln!(out, "  {}: item {}", suite.experiment.file, item.number)?;
                suite
                    .conditions(item, measurement)
                    .iter()
                    .try_for_each(|line| writeln!(out, "    {line}"))?;
            }
            more(wrong.len(), examples, out)?;
        }
        let width = self.0.iter().map(|suite| suite.experiment.name.chars().count()).fold(4, usize::max);
        writeln!(out, "{:width$} items accuracy", "")?;
        for suite in &self.0 {
            let Experiment { name, items, predictions, .. } = suite.experiment;
            let note = if predictions.is_empty() { "  no predictions" } else { "" };
            writeln!(out, "{name:width$} {:5} {:>8}{note}", items.len(), decimal(suite.accuracy()))?;
        }
        writeln!(out, "{:width$} {:5} {:>8}", "mean", "", decimal(self.mean()))
    }

    pub fn json(&self) -> Value {
        json!({ "mean": self.mean(), "suites": self.0.iter().map(Measured::json).collect::<Value>() })
    }
}
