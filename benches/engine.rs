//! The speed of the licensing engine, within one process.

use std::hint::black_box;
use std::time::Instant;

use criterion::{BenchmarkId, Criterion, Throughput};
use unadjoin::{Detail, Grammar};

/// The sentences of the English suites.
fn sentences() -> Vec<String> {
    let files = std::fs::read_dir("tests/suites/english").unwrap();
    let text: String = files.map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap()).collect();
    let lines = text.lines().filter(|line| line.starts_with(|c: char| c == '*' || c.is_alphabetic()));
    lines.map(|line| line.split('|').next().unwrap().trim_start_matches('*').to_owned()).collect()
}

fn verdicts(criterion: &mut Criterion, grammar: &Grammar) {
    let mut parser = grammar.parser().with_detail(Detail::Verdict);
    let (accepted, rejected): (Vec<_>, Vec<_>) = sentences().into_iter().partition(|one| parser.parse(one).is_accepted());
    let mut group = criterion.benchmark_group("verdicts");
    for (name, sentences) in [("accepted", accepted), ("rejected", rejected)] {
        group.throughput(Throughput::Elements(sentences.iter().map(|one| one.split_whitespace().count() as u64).sum()));
        group.bench_function(name, |b| b.iter(|| sentences.iter().filter(|one| parser.parse(one).is_accepted()).count()));
    }
}

fn growth(criterion: &mut Criterion, grammar: &Grammar) {
    let mut group = criterion.benchmark_group("growth");
    for words in [30, 300, 3_000, 30_000] {
        let sentence = "Kim said that ".repeat(words / 3 - 1) + "Lee has left";
        group.throughput(Throughput::Elements(words as u64));
        group.bench_function(BenchmarkId::from_parameter(words), |b| b.iter(|| grammar.parse(&sentence).is_accepted()));
    }
}

/// Criterion gives means, and a prompt is judged by its slow words.
fn latency(grammar: &Grammar) {
    for detail in [Detail::Trees, Detail::Steps] {
        let mut parser = grammar.parser().with_detail(detail);
        let mut times = Vec::new();
        for sentence in sentences() {
            for word in grammar.words(&sentence) {
                let start = Instant::now();
                black_box(parser.feed(word));
                times.push(start.elapsed());
            }
            parser.finish();
        }
        times.sort();
        println!("one feed at {detail:?}: median {:.0?}, 99th percentile {:.0?}", times[times.len() / 2], times[times.len() * 99 / 100]);
    }
}

fn main() {
    let mut criterion = Criterion::default().sample_size(10).configure_from_args();
    criterion.bench_function("start-up", |b| b.iter(|| Grammar::load("english").unwrap()));
    let grammar = Grammar::load("english").unwrap();
    verdicts(&mut criterion, &grammar);
    growth(&mut criterion, &grammar);
    latency(&grammar);
}
