"""Times the release binary as a user runs it, beside Link Grammar if that is installed.

Usage: python3 benches/whole_process.py SHARED, after `cargo build --release`.
SHARED holds suites/blimp, suites/cola and peers/link_grammar.py.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import median

BINARY = "target/release/unadjoin"
VERDICTS = [BINARY, "parse", "--format", "verdict", "--jobs"]
FEED = [BINARY, "feed", "--brief"]
ROUNDS = 5
# Runs with one thread and with two, in each round.
PAIRS = 5
LONGEST = 100_000
# Each is a start, a part to repeat, and an end.
CHAINS = {
    "complements": ("", "Kim said that", "Lee left"),
    "raising verbs": ("Kim seemed to", "appear to", "leave"),
    "bridge verbs": ("Who do you think that", "Kim said that", "Lee saw"),
    "genitives": ("Kim's", "mother's", "dog left"),
    "relatives": ("Kim saw", "the dog that chased", "Lee"),
    "PPs": ("Kim saw the dog", "in the park", ""),
    "conjuncts": ("Kim saw Lee", "and the dog", ""),
}


@dataclass
class Run:
    seconds: float
    megabytes: float
    error: str


def run(command: list[str], text: str) -> Run:
    """Runs a command under GNU time, whose own size does not count towards the peak."""
    with tempfile.TemporaryFile() as source, tempfile.NamedTemporaryFile("r") as peak:
        source.write(text.encode())
        source.seek(0)
        start = time.perf_counter()
        done = subprocess.run(
            ["/usr/bin/time", "-f", "%M", "-o", peak.name, *command],
            stdin=source,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            text=True,
            check=True,
        )
        return Run(time.perf_counter() - start, int(peak.read()) / 1024, done.stderr)


def corpora(shared: Path) -> dict[str, list[str]]:
    files = sorted((shared / "suites/blimp").glob("*.jsonl"))
    pairs = [json.loads(row) for file in files for row in file.read_text().splitlines()]
    cola = (shared / "suites/cola/in_domain_train.tsv").read_text().splitlines()
    return {
        "BLiMP": [
            pair[f"sentence_{half}"] for pair in pairs for half in ("good", "bad")
        ],
        "CoLA": [row.split("\t")[3] for row in cola],
    }


def peer_seconds(peer: Path, text: str) -> float | None:
    try:
        return float(run([os.fspath(peer)], text).error.split()[-1])
    except subprocess.CalledProcessError:
        return None


def compare(name: str, sentences: list[str], peer: Path) -> None:
    """Takes turns with the peer, since the speed of a shared machine drifts."""
    text = "\n".join(sentences) + "\n"
    words = len(text.split())
    ones, gains, peers = [], [], []
    for _ in range(ROUNDS):
        pairs = [
            [run([*VERDICTS, jobs], text).seconds for jobs in ("1", "2")]
            for _ in range(PAIRS)
        ]
        ones.append(median(one for one, _ in pairs))
        gains += [one / two for one, two in pairs]
        if seconds := peer_seconds(peer, text):
            peers.append(seconds)
    print(
        f"{name}: {words / median(ones):,.0f} words/s;"
        f" two threads {median(gains):.2f} times that"
    )
    if len(peers) < ROUNDS:
        print("  Link Grammar is not installed")
        return
    each = ", ".join(f"{b / a:.1f}" for a, b in zip(ones, peers, strict=True))
    print(
        f"  Link Grammar: {words / median(peers):,.0f} words/s;"
        f" ratio {median(peers) / median(ones):.1f}; in each round {each}"
    )


def growth(name: str, start: str, part: str, end: str) -> None:
    """Feeds 100,000 words as a hundred sentences and as one, so start-up counts alike."""
    sentences = {
        words: " ".join([start, *[part] * (words // len(part.split())), end]) + "\n\n"
        for words in (1_000, LONGEST)
    }
    rounds = [
        [run(FEED, text * (LONGEST // words)) for words, text in sentences.items()]
        for _ in range(ROUNDS)
    ]
    figures = [
        f"{median(each[at].seconds for each in rounds) / LONGEST * 1e6:.0f} µs a word"
        f" and {run(FEED, text).megabytes:.1f} MB at {words:,}"
        for at, (words, text) in enumerate(sentences.items())
    ]
    print(f"{name}: {'; '.join(figures)}")


def main() -> None:
    shared = Path(sys.argv[1])
    sentence = "Harry seemed to kiss Sally.\n"
    start_up = median(run([*VERDICTS, "1"], sentence).seconds for _ in range(21))
    print(f"one sentence from process start: {start_up * 1e3:.0f} ms")
    sets = corpora(shared)
    for name, sentences in sets.items():
        compare(name, sentences, shared / "peers/link_grammar.py")
    for name, chain in CHAINS.items():
        growth(name, *chain)
    million = (sets["BLiMP"] * 40)[:1_000_000]
    peak = run([*VERDICTS, "2"], "\n".join(million)).megabytes
    print(f"a million lines: {peak:.0f} MB")


if __name__ == "__main__":
    main()
