//! Spelling rules, which turn a lemma into an inflected form and back.
//!
//! A rule is `context|ending>replacement`. In the context a capital is a set of letters, `*` after it repeats it,
//! and `^` is the start of the word. In the replacement `&` doubles the stem's last letter, and what stands
//! before `…` or `...` is a prefix. The first rule that fits decides, unless it ends in `?`.

use rustc_hash::FxHashMap;

#[derive(Debug)]
enum Letter {
    Start,
    Of(String),
    Run(String),
}

#[derive(Debug)]
struct Rule {
    context: Vec<Letter>,
    ending: String,
    prefix: String,
    doubles: bool,
    suffix: String,
    optional: bool,
}

impl Rule {
    fn read(text: &str, letters: &FxHashMap<char, &str>) -> Result<Self, String> {
        let (before, after) = text.split_once('>').ok_or("a rule is `context|ending>replacement`")?;
        let (pattern, ending) = before.split_once('|').unwrap_or(("", before));
        let mut context = Vec::new();
        for c in pattern.chars() {
            let letter = match (c, letters.get(&c)) {
                ('^', _) => Letter::Start,
                ('*', _) => match context.pop() {
                    Some(Letter::Of(set)) => Letter::Run(set),
                    _ => return Err("`*` follows a letter".to_owned()),
                },
                (_, Some(set)) => Letter::Of((*set).to_owned()),
                _ if c.is_uppercase() => return Err(format!("there are no `letters {c}`")),
                _ => Letter::Of(c.to_string()),
            };
            context.push(letter);
        }
        let (optional, after) = after.strip_suffix('?').map_or((false, after), |rest| (true, rest));
        let (prefix, after) = after.split_once("...").or(after.split_once('…')).unwrap_or(("", after));
        let (doubles, suffix) = after.strip_prefix('&').map_or((false, after), |rest| (true, rest));
        let [ending, prefix, suffix] = [ending, prefix, suffix].map(str::to_owned);
        Ok(Self { context, ending, prefix, doubles, suffix, optional })
    }

    /// The stem, if the rule fits the lemma.
    fn stem<'w>(&self, lemma: &'w str) -> Option<&'w str> {
        let stem = lemma.strip_suffix(self.ending.as_str())?;
        let rest = self.context.iter().rev().try_fold(stem, |rest, letter| match letter {
            Letter::Start => rest.is_empty().then_some(rest),
            Letter::Of(set) => rest.strip_suffix(|c| set.contains(c)),
            Letter::Run(set) => Some(rest.trim_end_matches(|c| set.contains(c))),
        });
        rest.map(|_| stem)
    }

    /// The lemma that this rule alone would spell as `word`.
    fn undo(&self, word: &str) -> Option<String> {
        // Most rules fail at the last letter.
        self.suffix.bytes().last().is_none_or(|last| word.bytes().last() == Some(last)).then_some(())?;
        let mut stem = word.strip_suffix(self.suffix.as_str())?.strip_prefix(self.prefix.as_str())?;
        if self.doubles {
            let last = stem.chars().next_back()?;
            stem = stem.strip_suffix(last).filter(|rest| rest.ends_with(last))?;
        }
        let lemma = [stem, &self.ending].concat();
        (!lemma.is_empty() && self.stem(&lemma).is_some()).then_some(lemma)
    }
}

/// One way of inflecting, such as the plural: its rules and its exceptions.
#[derive(Debug, Default)]
pub(crate) struct Spelling {
    rules: Vec<Rule>,
    /// Lemma to forms, and form to lemmas.
    forms: FxHashMap<Box<str>, Vec<Box<str>>>,
    lemmas: FxHashMap<Box<str>, Vec<Box<str>>>,
}

impl Spelling {
    pub fn set_rules<'a>(
        &mut self,
        rules: &[&'a str],
        letters: &FxHashMap<char, &str>,
    ) -> Result<(), (&'a str, String)> {
        let rules = rules.iter().map(|text| Rule::read(text, letters).map_err(|why| (*text, why)));
        self.rules = rules.collect::<Result<_, _>>()?;
        Ok(())
    }

    pub fn is_irregular(&self, lemma: &str) -> bool {
        self.forms.contains_key(lemma)
    }

    /// Lists forms, as `dreamed/dreamt` or `-`, in place of what the rules give.
    pub fn add_irregular(&mut self, lemma: &str, forms: &str) {
        let listed = self.forms.entry(lemma.into()).or_default();
        for form in forms.split('/').filter(|form| *form != "-") {
            listed.push(form.into());
            self.lemmas.entry(form.into()).or_default().push(lemma.into());
        }
    }

    /// The first way to spell this form of a lemma, if it has one.
    pub fn form_of(&self, lemma: &str) -> Option<String> {
        if let Some(listed) = self.forms.get(lemma) {
            return listed.first().map(ToString::to_string);
        }
        let (rule, stem) = self.rules.iter().find_map(|rule| Some((rule, rule.stem(lemma)?)))?;
        let doubled = String::from_iter(stem.chars().next_back().filter(|_| rule.doubles));
        Some([&rule.prefix, stem, &doubled, &rule.suffix].concat())
    }

    /// The lemmas, real or not, that have `word` as this form.
    pub fn lemmas(&self, word: &str) -> Vec<String> {
        let mut lemmas: Vec<String> =
            self.lemmas.get(word).into_iter().flatten().map(|l| l.to_string()).collect();
        for (index, rule) in self.rules.iter().enumerate() {
            let Some(lemma) = rule.undo(word) else { continue };
            let decided = |earlier: &Rule| !earlier.optional && earlier.stem(&lemma).is_some();
            if !self.is_irregular(&lemma) && !self.rules[..index].iter().any(decided) {
                lemmas.push(lemma);
            }
        }
        lemmas.sort();
        lemmas.dedup();
        lemmas
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_form_leads_back_only_to_lemmas_that_are_spelt_so() {
        let letters = [('V', "aeiou"), ('C', "bcdfghklmnprstvz")].into_iter().collect();
        let mut past = Spelling::default();
        past.set_rules(&["e>ed", "C|y>ied", "^C*VC|>&ed", ">ed"], &letters).unwrap();
        past.add_irregular("eat", "ate");
        assert_eq!(past.lemmas("hoped"), ["hope"]);
        assert!(past.lemmas("hopped").contains(&"hop".to_owned()));
        assert!(past.lemmas("tried").contains(&"try".to_owned()));
        assert_eq!(past.lemmas("ate"), ["eat"]);
        assert!(!past.lemmas("eated").contains(&"eat".to_owned()));
    }
}
