"""Read the WordNet database."""

import re
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

PARTS = ("noun", "verb", "adj", "adv")
SENSE_KEY_PARTS = {"1": "noun", "2": "verb", "3": "adj", "4": "adv", "5": "adj"}

# Lexicographer files, numbered as in lexnames(5).
PERTAINYMS, TOPS, ACT, ANIMAL, ARTIFACT, ATTRIBUTE, BODY = 1, 3, 4, 5, 6, 7, 8
COGNITION, COMMUNICATION, EVENT, FEELING, FOOD, GROUP, LOCATION = range(9, 16)
OBJECT, PERSON, PHENOMENON, PLANT, POSSESSION, PROCESS, QUANTITY = range(17, 24)
SHAPE, STATE, SUBSTANCE, TIME, CHANGE, EMOTION, MOTION = 25, 26, 27, 28, 30, 37, 38
CONCRETE = {ARTIFACT, BODY, FOOD, LOCATION, OBJECT, PLANT, SHAPE, SUBSTANCE}

# Noun synsets, each named by a lemma and its sense number.
Sense = tuple[str, int]

# A word that ends its phrase, after an article or after a word that leaves no room for one.
PHRASE_END = r"(?=[;,\")]| *$| (?:of|in|on|for|to|that|with|from|by|at|as|is|was)\b)"
COUNTED = re.compile(r"\b(?:an?|each|every|another) ([a-z]+)" + PHRASE_END)
BARE = re.compile(r"\b(?:of|with|in|by|for|from|without|much) ([a-z]+)" + PHRASE_END)
GRADED = re.compile(r"\b(?:very|more|most|so|too|quite|extremely) ([a-z]+)")


@dataclass(frozen=True)
class Synset:
    offset: int
    field: int
    words: tuple[str, ...]
    markers: tuple[str, ...]
    pointers: tuple[tuple[str, int], ...]
    frames: tuple[tuple[int, int], ...]
    gloss: str

    @staticmethod
    def parse(line: str) -> "Synset":
        data, _, gloss = line.partition(" | ")
        items = iter(data.split())
        offset, field, _ = int(next(items)), int(next(items)), next(items)
        words, markers, pointers, frames = [], [], [], []
        for _ in range(int(next(items), 16)):
            word, _, marker = next(items).rstrip(")").partition("(")
            next(items)
            words.append(word)
            markers.append(marker)
        for _ in range(int(next(items))):
            symbol, target, _, _ = (next(items) for _ in range(4))
            pointers.append((symbol, int(target)))
        for _ in range(int(next(items, "0"))):
            next(items)
            frames.append((int(next(items)), int(next(items), 16)))
        return Synset(
            offset,
            field,
            tuple(words),
            tuple(markers),
            tuple(pointers),
            tuple(frames),
            gloss,
        )

    def targets(self, *symbols: str) -> list[int]:
        return [target for symbol, target in self.pointers if symbol in symbols]

    def frames_of(self, word: str) -> list[int]:
        position = self.words.index(word) + 1
        return [frame for frame, holder in self.frames if holder in (0, position)]


# The senses of one word in WordNet's order, each with its count.
Senses = list[tuple[Synset, int]]


class WordNet:
    def __init__(self, folder: Path) -> None:
        def lines(name: str) -> list[str]:
            text = (folder / name).read_text(encoding="latin-1")
            return [line for line in text.splitlines() if not line.startswith(" ")]

        counts: Counter[tuple[str, str, int]] = Counter()
        for key, number, count in map(str.split, lines("cntlist.rev")):
            lemma, _, kind = key.partition("%")
            counts[SENSE_KEY_PARTS[kind[0]], lemma, int(number)] += int(count)

        self.synsets: dict[str, dict[int, Synset]] = {}
        self.index: dict[str, dict[str, list[int]]] = {}
        self.words: dict[str, dict[str, Senses]] = {}
        self.exceptions: dict[str, dict[str, list[str]]] = {}
        # The glosses double as a corpus that shows which inflected forms are in use.
        self.usage: Counter[str] = Counter()
        self.counted: Counter[str] = Counter()
        self.bare: Counter[str] = Counter()
        self.graded: Counter[str] = Counter()
        for part in PARTS:
            synsets = {s.offset: s for s in map(Synset.parse, lines(f"data.{part}"))}
            self.synsets[part] = synsets
            for synset in synsets.values():
                self.usage.update(re.findall(r"[A-Za-z]+", synset.gloss))
                self.counted.update(COUNTED.findall(synset.gloss))
                self.bare.update(BARE.findall(synset.gloss))
                self.graded.update(GRADED.findall(synset.gloss))
            self.index[part], self.words[part], self.exceptions[part] = {}, {}, {}
            for lemma, _, size, *rest in map(str.split, lines(f"index.{part}")):
                self.index[part][lemma] = [int(item) for item in rest[-int(size) :]]
                for place, offset in enumerate(self.index[part][lemma], 1):
                    sense = (synsets[offset], counts[part, lemma, place])
                    for word in synsets[offset].words:
                        if word.lower() == lemma:
                            self.words[part].setdefault(word, []).append(sense)
            for form, *lemmas in map(str.split, lines(f"{part}.exc")):
                for lemma in lemmas:
                    if lemma != form:
                        self.exceptions[part].setdefault(lemma, []).append(form)
        self.irregular_forms = {
            part: {form: lemma for lemma, forms in table.items() for form in forms}
            for part, table in self.exceptions.items()
        }
        self._ancestors: dict[int, frozenset[int]] = {}

    def count(self, part: str, word: str) -> int:
        return sum(count for _, count in self.words[part].get(word, []))

    def ancestors(self, offset: int) -> frozenset[int]:
        if offset not in self._ancestors:
            parents = self.synsets["noun"][offset].targets("@", "@i")
            self._ancestors[offset] = frozenset([offset]).union(
                *map(self.ancestors, parents)
            )
        return self._ancestors[offset]

    def is_a(self, synset: Synset, kinds: list[Sense]) -> bool:
        ancestors = self.ancestors(synset.offset)
        return any(
            self.index["noun"][lemma][number - 1] in ancestors
            for lemma, number in kinds
        )

    def stem(self, part: str, word: str, *endings: str) -> str | None:
        """The lemma of which `word` is a form with one of these endings."""
        stems = []
        for ending in endings:
            if word.endswith(ending):
                base = word.removesuffix(ending)
                stems += [base + "e"] if ending[0] in "ei" else []
                stems += [
                    base,
                    re.sub(r"i$", "y", base),
                    re.sub(r"(.)\1$", r"\1", base),
                ]
        known = [s for s in stems if len(s) > 2 and s in self.words[part]]
        return known[0] if known else None

    def verb_behind(self, word: str) -> str | None:
        """The verb of which `word` is a participle or past tense."""
        verb = self.irregular_forms["verb"].get(word) or self.stem(
            "verb", word, "ed", "ing"
        )
        return None if word.endswith("eed") else verb
