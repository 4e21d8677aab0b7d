//! Named classes and phrases, and the inheritance that turns a description into a [`Head`].

use std::fmt::Write;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::head::{Contexts, Flags, Give, Grid, Head, Link, Place, Relation, Symbol, Traits};
use crate::features::Features;
use crate::notation::{Attribute, Description, Item, Mistake, Phrase, Position, Statement};
use crate::parameters::{Parameters, named_values};

/// The longest chain of classes, or of phrases, each defined by the next.
const DEPTH: usize = 64;
/// The most gives in one grid, and the most orders and choices that they may spell out.
const PLACES: usize = 6;
const VARIANTS: usize = 256;

/// One step in building a head.
#[derive(Debug, Clone)]
pub(crate) enum Layer {
    Class(u32, u8),
    Features {
        values: Features,
        mask: Features,
    },
    Traits {
        on: Traits,
        off: Traits,
    },
    /// Sets one field of the head's contexts.
    Contexts(fn(&mut Contexts) -> &mut u16, u16),
    Label(Arc<str>),
    Grid(Arc<Grid>, u8),
    Modifier(Arc<Give>),
    Rank(u8),
    /// Drops the grids and modifiers so far, for a form of another category.
    Anew,
}

/// Every class as its layers.
#[derive(Debug, Default)]
pub(crate) struct Classes {
    layers: Vec<Vec<Layer>>,
    pub names: Vec<String>,
}

impl Classes {
    /// Lays `layers` over a head. A class that is inherited twice counts once.
    pub fn apply(&self, head: &mut Head, layers: &[Layer]) {
        self.apply_at(head, layers, 0);
    }

    fn apply_at(&self, head: &mut Head, layers: &[Layer], rank: u8) {
        for layer in layers {
            match layer {
                Layer::Class(class, _) if head.classes.contains(class) => {}
                Layer::Class(class, extra) => {
                    self.apply_at(head, &self.layers[*class as usize], rank.saturating_add(*extra));
                    head.classes.push(*class);
                }
                Layer::Features { values, mask } => head.features = head.features.replace(*values, *mask),
                Layer::Traits { on, off } => head.traits = (head.traits | *on) - *off,
                Layer::Contexts(field, bits) => *field(&mut head.contexts) = *bits,
                Layer::Label(label) => head.label = Some(label.clone()),
                Layer::Grid(grid, own) => head.grids.push((grid.clone(), rank.saturating_add(*own))),
                Layer::Modifier(give) => head.modifiers.push(give.clone()),
                Layer::Anew => (head.grids, head.modifiers) = (Vec::new(), Vec::new()),
                Layer::Rank(own) => head.rank = *own,
            }
        }
    }
}

/// Resolves the names in descriptions. A later definition of a name replaces an earlier one everywhere.
pub(crate) struct Resolver<'s, 'a> {
    parameters: &'s Parameters,
    pub classes: Classes,
    ids: FxHashMap<&'a str, u32>,
    phrases: FxHashMap<&'a str, &'s Phrase<'a>>,
}

type Resolved<'a, T> = Result<T, Mistake<'a>>;

impl<'s, 'a> Resolver<'s, 'a> {
    pub fn new(parameters: &'s Parameters, statements: &[&'s Statement<'a>]) -> Resolved<'a, Self> {
        let (classes, ids, phrases) = Default::default();
        let mut resolver = Self { parameters, classes, ids, phrases };
        let mut definitions: Vec<(&'a str, &Description<'a>)> = Vec::new();
        for statement in statements {
            match statement {
                Statement::Phrase { name, phrase } => drop(resolver.phrases.insert(name, phrase)),
                Statement::Class { name, description } => {
                    let id = *resolver.ids.entry(name).or_insert(definitions.len() as u32);
                    match definitions.get_mut(id as usize) {
                        Some(earlier) => *earlier = (name, description),
                        None => definitions.push((name, description)),
                    }
                }
                _ => {}
            }
        }
        for statement in statements {
            if let Statement::Phrase { phrase, .. } = statement {
                resolver.give(phrase)?;
            }
        }
        for (name, description) in &definitions {
            let layers = resolver.layers(description)?;
            resolver.classes.layers.push(layers);
            resolver.classes.names.push((*name).to_owned());
        }
        match resolver.too_deep() {
            Some(class) => {
                let name = definitions[class].0;
                let why = format!("`{name}` inherits from itself, or through more than {DEPTH} classes");
                Err(Mistake::new(name, why))
            }
            None => Ok(resolver),
        }
    }

    /// A class whose ancestry does not end within [`DEPTH`] generations.
    fn too_deep(&self) -> Option<usize> {
        let layers = &self.classes.layers;
        let mut rooted = vec![false; layers.len()];
        for _ in 0..DEPTH {
            let is_rooted = |layer: &Layer| !matches!(layer, Layer::Class(id, _) if !rooted[*id as usize]);
            let next: Vec<_> = layers.iter().map(|class| class.iter().all(is_rooted)).collect();
            if std::mem::replace(&mut rooted, next) == rooted {
                break;
            }
        }
        rooted.iter().position(|rooted| !rooted)
    }

    pub fn class(&self, name: &'a str) -> Resolved<'a, u32> {
        self.ids.get(name).copied().ok_or_else(|| Mistake::new(name, format!("there is no class `{name}`")))
    }

    pub fn head(&self, description: &Description<'a>) -> Resolved<'a, Head> {
        let names = description.items.iter().filter_map(|item| match item {
            Item::Class { name, .. } => Some(*name),
            _ => None,
        });
        let written = names.collect::<Vec<_>>().join(" ").into();
        let mut head = Head { features: self.parameters.defaults, written, ..Head::default() };
        self.classes.apply(&mut head, &self.layers(description)?);
        let cat = self.parameters.terms.cat;
        if cat.bits(head.features) == cat.bits(cat.mask) && head.label.is_none() {
            return Err(Mistake::new(description.text, "this needs a class or a category"));
        }
        Ok(head)
    }

    pub fn layers(&self, description: &Description<'a>) -> Resolved<'a, Vec<Layer>> {
        let mut layers = Vec::new();
        for item in &description.items {
            match item {
                Item::Class { name, rank } => layers.push(match self.category(name) {
                    Some(values) if !self.ids.contains_key(name) => {
                        Layer::Features { values, mask: self.parameters.terms.cat.mask }
                    }
                    _ => Layer::Class(self.class(name)?, *rank),
                }),
                Item::Attributes(attributes) => {
                    for attribute in attributes {
                        layers.push(self.head_attribute(attribute)?);
                    }
                }
                Item::Grid { subjects, complements, rank } => {
                    layers.push(Layer::Grid(Arc::new(self.grid(subjects, complements)?), *rank));
                }
                Item::Modifiers(position, rank) => {
                    for mut give in self.place(position)?.gives {
                        if !matches!(give.relation, Relation::Modify | Relation::Particle)
                            || !give.is(Flags::LEFT | Flags::RIGHT)
                        {
                            let why = "braces hold a `modify` or `particle` give that says `left` or `right`";
                            return Err(Mistake::new(position.role, why));
                        }
                        give.rank = give.rank.saturating_add(*rank);
                        layers.push(Layer::Modifier(Arc::new(give)));
                    }
                }
                Item::Rank(rank) => layers.push(Layer::Rank(*rank)),
            }
        }
        Ok(layers)
    }

    fn grid(&self, subjects: &[Position<'a>], complements: &[Position<'a>]) -> Resolved<'a, Grid> {
        let mut variants = 1usize;
        for (count, position) in subjects.iter().chain(complements).enumerate() {
            variants = variants.saturating_mul(position.phrases.len() + usize::from(position.optional));
            if count >= PLACES || variants > VARIANTS {
                let why = format!("a grid has at most {PLACES} gives and {VARIANTS} combinations of them");
                return Err(Mistake::new(position.role, why));
            }
            use Relation::*;
            let (before, after) = match Relation::named(position.role) {
                Theta | Expletive => (true, true),
                Specifier | Filler | Operator | Foot | Head => (true, false),
                Object | Select | Predicate | Particle | Modify => (false, true),
            };
            let (allowed, side) = if count < subjects.len() { (before, "after") } else { (after, "before") };
            if !allowed {
                return Err(Mistake::new(position.role, format!("`{}` goes {side} the `;`", position.role)));
            }
        }
        let places = |all: &[Position<'a>]| all.iter().map(|one| self.place(one)).collect::<Result<_, _>>();
        Ok(Grid { subjects: places(subjects)?, complements: places(complements)? })
    }

    fn place(&self, position: &Position<'a>) -> Resolved<'a, Place> {
        let (relation, role) = (Relation::named(position.role), Arc::<str>::from(position.role));
        let mut gives = Vec::with_capacity(position.phrases.len());
        for (phrase, rank) in &position.phrases {
            gives
                .push(Give { relation, role: role.clone(), rank: *rank, ..self.give(phrase)? }.with_digest());
        }
        Ok(Place { optional: position.optional, gives })
    }

    /// The phrase of this name, if the grammar defines one.
    pub fn named_phrase(&self, name: &str) -> Resolved<'a, Option<Give>> {
        self.phrases.get(name).map(|phrase| self.give(phrase)).transpose()
    }

    fn category(&self, name: &str) -> Option<Features> {
        let Parameters { schema, terms, .. } = self.parameters;
        if name == "X" { Some(terms.cat.mask) } else { schema.feature("cat")?.value(name) }
    }

    fn give(&self, phrase: &Phrase<'a>) -> Resolved<'a, Give> {
        let mut chain = vec![phrase];
        let mut name = phrase.name;
        while let Some(&parent) = self.phrases.get(name) {
            if chain.len() > DEPTH {
                let why = format!("`{name}` is defined by itself, or through more than {DEPTH} phrases");
                return Err(Mistake::new(phrase.name, why));
            }
            chain.push(parent);
            name = parent.name;
        }
        let unknown = || Mistake::new(name, format!("there is no phrase or category `{name}`"));
        let category = self.category(name).ok_or_else(unknown)?;
        let value = self.parameters.schema.any.replace(category, self.parameters.terms.cat.mask);
        let mut give = Give { value, written: written(phrase).into(), ..Give::default() };
        for phrase in chain.iter().rev() {
            self.narrow(&mut give, &phrase.attributes)?;
        }
        Ok(give)
    }

    pub fn narrow(&self, give: &mut Give, attributes: &[Attribute<'a>]) -> Resolved<'a, ()> {
        if attributes.iter().any(|attribute| matches!(attribute, Attribute::Word(_))) {
            give.words.clear();
        }
        for attribute in attributes {
            match attribute {
                Attribute::Word(word) => give.words.push(Symbol::of(word)),
                Attribute::Named("share", names) => give.share = self.masks(names)?,
                Attribute::Named("like", names) => give.like = self.masks(names)?,
                Attribute::Named("except", names) => give.except = self.masks(names)?,
                Attribute::Bare(names) if Link::named(names[0]).is_some() => {
                    give.link = Link::named(names[0]).unwrap_or_default();
                }
                _ => match flag::<Flags>(attribute) {
                    Some((flag, on)) => give.flags.set(flag, on),
                    None => {
                        let (values, mask) = self.features(attribute)?;
                        give.value = give.value.replace(values, mask);
                    }
                },
            }
        }
        Ok(())
    }

    fn head_attribute(&self, attribute: &Attribute<'a>) -> Resolved<'a, Layer> {
        if let Some((traits, on)) = flag::<Traits>(attribute) {
            let (on, off) = if on { (traits, Traits::empty()) } else { (Traits::empty(), traits) };
            return Ok(Layer::Traits { on, off });
        }
        if matches!(attribute, Attribute::Bare(names) if names[..] == ["anew"]) {
            return Ok(Layer::Anew);
        }
        if let Attribute::Named(key, names) = attribute {
            let contexts = |field| Ok(Layer::Contexts(field, self.contexts(names)?));
            match *key {
                "label" => return Ok(Layer::Label(names[0].into())),
                "creates" => return contexts(|all| &mut all.creates),
                "covers" => return contexts(|all| &mut all.covers),
                "projects" => return contexts(|all| &mut all.projects),
                "announces" => return contexts(|all| &mut all.announces),
                "clears" => return contexts(|all| &mut all.clears),
                "requires" => return contexts(|all| &mut all.requires),
                "forbids" => return contexts(|all| &mut all.forbids),
                _ => {}
            }
        }
        self.features(attribute).map(|(values, mask)| Layer::Features { values, mask })
    }

    fn contexts(&self, names: &[&'a str]) -> Resolved<'a, u16> {
        names.iter().filter(|name| **name != "none").try_fold(0, |all, name| {
            let bit = self.parameters.contexts.iter().position(|known| known == name);
            Ok(all | 1 << bit.ok_or_else(|| Mistake::new(name, format!("there is no context `{name}`")))?)
        })
    }

    /// The mask of the named features; `*` is all of them.
    fn masks(&self, names: &[&'a str]) -> Resolved<'a, Features> {
        let schema = &self.parameters.schema;
        names.iter().try_fold(Features::NONE, |all, name| match (*name, schema.feature(name)) {
            ("*", _) => Ok(schema.any),
            ("none", _) => Ok(all),
            (_, Some(feature)) => Ok(all | feature.slot.mask),
            (_, None) => Err(Mistake::new(name, format!("there is no feature `{name}`"))),
        })
    }

    /// The values that an attribute sets, and the mask of their feature.
    fn features(&self, attribute: &Attribute<'a>) -> Resolved<'a, (Features, Features)> {
        let schema = &self.parameters.schema;
        match attribute {
            Attribute::Word(word) => Err(Mistake::new(word, "only a give can name a word")),
            Attribute::Bare(names) => {
                named_values(schema, names).map(|(owner, values)| (values, schema.features[owner].slot.mask))
            }
            Attribute::Named(key, names) => {
                let mask = self.masks(&[key])?;
                let values = names.iter().try_fold(Features::NONE, |all, name| {
                    let value = if *name == "*" {
                        Some(mask)
                    } else {
                        schema.feature(key).and_then(|f| f.value(name))
                    };
                    Ok(all
                        | value
                            .ok_or_else(|| Mistake::new(name, format!("`{key}` has no value `{name}`")))?)
                })?;
                Ok((values, mask))
            }
        }
    }
}

/// The flag that an attribute sets, as `island`, or clears, as `island=no`.
fn flag<F: bitflags::Flags + Copy>(attribute: &Attribute<'_>) -> Option<(F, bool)> {
    let (name, on) = match attribute {
        Attribute::Bare(names) if names.len() == 1 => (names[0], true),
        Attribute::Named(name, values) if values[..] == ["no"] => (*name, false),
        _ => return None,
    };
    let spelt = |known: &str| {
        known.len() == name.len()
            && !known.starts_with('_')
            && known.bytes().zip(name.bytes()).all(|(k, n)| n == if k == b'_' { b'-' } else { k | 0x20 })
    };
    F::FLAGS.iter().find(|flag| spelt(flag.name())).map(|flag| (*flag.value(), on))
}

/// A phrase as a linguist would read it: its name, features and words, without the machinery.
fn written(phrase: &Phrase<'_>) -> String {
    let mut text = String::new();
    for attribute in &phrase.attributes {
        let _ = match attribute {
            _ if flag::<Flags>(attribute).is_some() => continue,
            Attribute::Named("share" | "like" | "except", _) => continue,
            Attribute::Bare(names) if Link::named(names[0]).is_some() => continue,
            Attribute::Word(word) => write!(text, " \"{word}\""),
            Attribute::Bare(names) => write!(text, " {}", names.join("|")),
            Attribute::Named(key, names) => write!(text, " {key}={}", names.join("|")),
        };
    }
    if text.is_empty() { phrase.name.to_owned() } else { format!("{}[{}]", phrase.name, text.trim_start()) }
}
