//! The chart parsers: growth on a worst-case grammar, a real grammar, and scrambling.
//!
//! Counts of items and steps are printed before the timings. The real grammar is read from the folder in
//! `XMG_ENGLISH`, by default `../shared/tag/xmg-english`, and left out if that is absent.

use std::path::PathBuf;
use std::time::Duration;

use criterion::{Criterion, criterion_group, criterion_main};
use unadjoin::chart::{Algorithm, Options, Parser};
use unadjoin::tag::Grammar;

/// Prints the size of a sentence's chart and times its parse.
fn measure(criterion: &mut Criterion, name: &str, parser: &Parser, sentence: &str, options: &Options) {
    let words: Vec<_> = sentence.split_whitespace().collect();
    let mut printed = false;
    criterion.bench_function(name, |bencher| {
        if !std::mem::replace(&mut printed, true) {
            let forest = parser.parse(&words, options).unwrap();
            println!(
                "\n{name}: {} items, {} steps, {} derivations",
                forest.items(),
                forest.steps(),
                forest.count()
            );
        }
        bencher.iter(|| parser.parse(&words, options).unwrap().count());
    });
}

fn growth(criterion: &mut Criterion) {
    let parser = Parser::new(Grammar::read("examples/grammars/worst-case.tag").unwrap());
    for algorithm in [Algorithm::Cky, Algorithm::Earley, Algorithm::Restricted] {
        let mut options = Options::from(algorithm);
        options.limit = 40_000_000;
        let [a, b, c] = [12, 24, 48].map(|n| parser.parse(&vec!["a"; n], &options).unwrap().steps());
        let power = |short, long| (long as f64 / short as f64).log2();
        println!(
            "{algorithm}: {a}, {b}, {c} steps at n = 12, 24, 48; powers {:.2}, {:.2}",
            power(a, b),
            power(b, c)
        );
        measure(criterion, &format!("worst-case/{algorithm}/24"), &parser, &"a ".repeat(24), &options);
    }
}

fn english(criterion: &mut Criterion) {
    let folder = std::env::var_os("XMG_ENGLISH").map_or("../shared/tag/xmg-english".into(), PathBuf::from);
    if !folder.exists() {
        return println!("{} is absent", folder.display());
    }
    let [trees, lemmas, morphs] = ["grammar.xml", "lemma.xml", "morph.xml"].map(|name| folder.join(name));
    let load = || Parser::new(Grammar::read_xmg(&trees, Some((&lemmas, &morphs)), None).unwrap());
    criterion.bench_function("english/load", |bencher| bencher.iter(load));
    let parser = load();
    let sentences = [
        ("8", "Bill thinks that the colonel likes a cake"),
        ("16", "Bill thinks that the colonel insists that the chaplain ate the blue fish with the men"),
        (
            "16-ambiguous",
            "Bill and Mary think Milo sells cotton to the Syndicate with the colonel with a cake",
        ),
    ];
    for (name, sentence) in sentences {
        for (algorithm, select) in
            [(Algorithm::Earley, true), (Algorithm::Earley, false), (Algorithm::Cky, true)]
        {
            let mut options = Options::from(algorithm);
            options.select = select;
            let name = format!("english/{name}/{algorithm}{}", if select { "" } else { "-unselected" });
            measure(criterion, &name, &parser, sentence, &options);
        }
    }
}

/// Verb `k` has one argument, of case `k`, in place or scrambled, and takes the clause of verb `k - 1`.
fn scrambling_grammar(verbs: usize) -> String {
    let mut text = format!("start C\ntree comp [C that S!{{verb={verbs}}}]\n");
    for k in 1..=verbs {
        let lower = if k == 1 { String::new() } else { format!("S!{{verb={}}}", k - 1) };
        text += &format!(
            "tree noun{k} [N{k} n{k}]
             tree plain{k} [S{{verb={k}}} N{k}! [V {lower} v{k}]]
             set scrambled{k} {{ tree argument [S N{k}! S*]
                                tree verb [S{{verb={k}}} t~ [V {lower} v{k}]]
                                link argument dominates verb }}\n"
        );
    }
    text
}

fn scrambling(criterion: &mut Criterion) {
    for scrambled in 1..=5 {
        // The arguments stand in the reverse of their plain order, so that only the last can be in place.
        let verbs = scrambled + 1;
        let parser = Parser::new(Grammar::from_text("scrambling", &scrambling_grammar(verbs)).unwrap());
        let row = |letter| (1..=verbs).map(|k| format!(" {letter}{k}")).collect::<String>();
        let sentence = format!("that{}{}", row('n'), row('v'));
        for algorithm in [Algorithm::Cky, Algorithm::Earley] {
            for (name, bound) in [("unbounded", None), ("enough", Some(scrambled)), ("two", Some(2))] {
                let mut options = Options::from(algorithm);
                options.max_links = bound;
                measure(
                    criterion,
                    &format!("scrambling/{scrambled}/{algorithm}/{name}"),
                    &parser,
                    &sentence,
                    &options,
                );
            }
        }
    }
}

criterion_group! {
    name = benches;
    config = Criterion::default()
        .sample_size(20)
        .nresamples(2000)
        .warm_up_time(Duration::from_millis(200))
        .measurement_time(Duration::from_secs(1));
    targets = growth, english, scrambling
}
criterion_main!(benches);
