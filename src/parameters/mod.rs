//! What a language's parameter files fix: settings, features, and the values that the principles refer to.

mod settings;
mod terms;

pub(crate) use settings::{Direction, ProDrop, Settings};
pub(crate) use terms::Terms;

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::features::{Features, Schema};
use crate::notation::{Mistake, Statement};

#[derive(Debug)]
pub(crate) struct Parameters {
    pub settings: Settings,
    pub schema: Arc<Schema>,
    pub terms: Terms,
    /// The features of a head that says nothing.
    pub defaults: Features,
    /// The names of the polarity contexts, one for each bit.
    pub contexts: Vec<String>,
}

struct Declared<'a> {
    name: &'a str,
    qualities: Vec<&'a str>,
    values: Vec<&'a str>,
    default: Option<&'a str>,
}

impl Parameters {
    pub fn read<'a>(statements: &[&Statement<'a>]) -> Result<Self, Mistake<'a>> {
        let mut schema = Schema::default();
        let mut settings = Settings::default();
        let mut contexts: Vec<String> = Vec::new();
        let declared = declarations(statements);
        for Declared { name, values, .. } in &declared {
            // The first declaration may be a built-in one, and the last value is the user's.
            let last = values.last().unwrap_or(name);
            if *name == "agr" && values.len() > 16 {
                return Err(Mistake::new(last, "`agr` has at most 16 values"));
            }
            schema.declare(name, values).map_err(|why| Mistake::new(last, why))?;
        }
        for statement in statements {
            match statement {
                Statement::Setting { name, values } => {
                    settings.set(name, values, &schema).map_err(|why| Mistake::new(name, why))?;
                }
                Statement::Alias { name, values } => {
                    let (feature, value) = named_values(&schema, values)?;
                    schema.name(feature, name, value);
                }
                Statement::Contexts(names) => {
                    for name in names {
                        if !contexts.iter().any(|known| known == name) {
                            contexts.push((*name).to_owned());
                        }
                        if contexts.len() > 16 {
                            return Err(Mistake::new(name, "a grammar has at most 16 contexts"));
                        }
                    }
                }
                _ => {}
            }
        }
        let mut terms = Terms::find(&schema, &contexts).map_err(|why| Mistake::new("", why))?;
        let mut defaults = schema.any;
        for (Declared { qualities, default, .. }, feature) in declared.iter().zip(&schema.features) {
            let mask = feature.slot.mask;
            if let Some(name) = default {
                let unknown = || Mistake::new(name, format!("`{}` has no value `{name}`", feature.name));
                defaults = defaults.replace(feature.value(name).ok_or_else(unknown)?, mask);
            }
            for quality in qualities {
                *match *quality {
                    "fixed" => &mut terms.fixed,
                    "late" => &mut terms.late,
                    "identity" => &mut terms.identity,
                    "concord" => &mut terms.concord,
                    _ => {
                        let why = "a feature may be `fixed`, `late`, `identity` or `concord`";
                        return Err(Mistake::new(quality, why));
                    }
                } |= mask;
            }
        }
        Ok(Self { settings, schema: Arc::new(schema), terms, defaults, contexts })
    }
}

/// The declared features. A later declaration adds values to an earlier one.
fn declarations<'a>(statements: &[&Statement<'a>]) -> Vec<Declared<'a>> {
    let mut declared: Vec<Declared<'a>> = Vec::new();
    let (mut indices, mut seen) = (FxHashMap::default(), FxHashSet::default());
    for statement in statements {
        let Statement::Feature { name, qualities, values, default } = statement else { continue };
        let index = *indices.entry(name).or_insert_with(|| {
            declared.push(Declared { name, qualities: Vec::new(), values: Vec::new(), default: None });
            declared.len() - 1
        });
        let feature = &mut declared[index];
        feature.qualities.extend(qualities);
        feature.default = default.or(feature.default);
        feature.values.extend(values.iter().filter(|&value| seen.insert((index, value))));
    }
    declared
}

/// The one feature that all of `names` are values of, and their union.
pub(crate) fn named_values<'a>(schema: &Schema, names: &[&'a str]) -> Result<(usize, Features), Mistake<'a>> {
    if let Some(name) = names.iter().find(|name| schema.owners(name).is_empty()) {
        return Err(Mistake::new(name, format!("`{name}` is no flag and no value of a feature")));
    }
    let first = names.first().copied().unwrap_or_default();
    let shared = |owner: &&usize| names.iter().all(|name| schema.owners(name).contains(owner));
    let mut owners = schema.owners(first).iter().filter(shared);
    match (owners.next(), owners.next()) {
        (Some(&owner), None) => {
            let values = names.iter().filter_map(|name| schema.features[owner].value(name));
            Ok((owner, values.fold(Features::NONE, |all, value| all | value)))
        }
        (Some(&a), Some(&b)) => {
            let (a, b) = (&schema.features[a].name, &schema.features[b].name);
            Err(Mistake::new(first, format!("write `{a}={first}` or `{b}={first}`")))
        }
        (None, _) => Err(Mistake::new(first, "these values belong to different features")),
    }
}
