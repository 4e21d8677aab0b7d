"""Derive the fallback lexicon from WordNet 3.0.

    python3 import.py WORDNET_FOLDER [--output FOLDER]

WORDNET_FOLDER holds the database: data.noun, index.noun, noun.exc, cntlist.rev and so on.
The counts in cntlist.rev say how often each sense occurs in a tagged corpus. They choose the
senses that describe a word, and rank its parts of speech against each other.
"""

import argparse
import re
import textwrap
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path


def word_set(text: str) -> set[str]:
    return set(text.split())


PARTS = ("noun", "verb", "adj", "adv")
SENSE_KEY_PARTS = {"1": "noun", "2": "verb", "3": "adj", "4": "adv", "5": "adj"}
WIDTH = 116

# Lexicographer files, numbered as in lexnames(5).
PERTAINYMS, TOPS, ACT, ANIMAL, ARTIFACT, ATTRIBUTE, BODY = 1, 3, 4, 5, 6, 7, 8
COGNITION, COMMUNICATION, EVENT, FEELING, FOOD, GROUP, LOCATION = range(9, 16)
OBJECT, PERSON, PHENOMENON, PLANT, POSSESSION, PROCESS, QUANTITY = range(17, 24)
SHAPE, STATE, SUBSTANCE, TIME, CHANGE, EMOTION, MOTION = 25, 26, 27, 28, 30, 37, 38
CONCRETE = {ARTIFACT, BODY, FOOD, LOCATION, OBJECT, PLANT, SHAPE, SUBSTANCE}

# Noun synsets, each named by a lemma and its sense number.
Sense = tuple[str, int]
HUMAN = [("person", 1), ("spiritual_being", 1), ("human", 1)]
MALE = [("male_person", 1)]
FEMALE = [("female_person", 1)]
ORGANISATION = [("organization", 1), ("gathering", 1)]
PERIOD = [("time_unit", 1)]
UNIT = [("unit_of_measurement", 1)]
LANGUAGE = [("natural_language", 1)]
DOCTRINE = [("belief", 1), ("religion", 1), ("doctrine", 1)]
WATER = [("body_of_water", 1), ("range", 4), ("desert", 1)]
STUFF = [(lemma, 1) for lemma in ("fabric", "drug", "building_material", "coating")] + [
    ("toiletry", 1),
    ("tissue", 1),
    ("body_substance", 1),
    ("weaponry", 1),
]

MASS_ENDING = re.compile(
    r"(ness|ity|ism|ing|ics|ware|wear|work|ery|ry|age|ment|tion|ence|ance|ology)$"
)
GLOSS_HEAD = (
    r"(\([^)]*\) )?((an?|the|your) )?((?!who|of|that|for|to|with|in)[\w-]+ ){0,2}"
)
FEMALE_GLOSS = re.compile(
    GLOSS_HEAD
    + r"(woman|girl|female|wife|mother|sister|daughter|widow|goddess)(?![\w'])"
)
MALE_GLOSS = re.compile(
    GLOSS_HEAD + r"(man|boy|male|husband|father|brother|son|nobleman)(?![\w'])"
)

# The description for each of WordNet's verb frames. A subject that may be a thing may also be
# a person, so the classes on the right of SUBSUMED add nothing to those on its left.
AGENT = "agent:DP[animate]"
FRAMES = {
    1: ["emission"],
    2: ["intransitive"],
    3: ["weather"],
    4: ["emission"],
    5: ["causative", "<cause:cause; theme:DP result:object-AP>"],
    6: ["<theme:DP; result:subject-AP>"],
    7: ["<theme:DP; result:subject-AP>"],
    8: ["transitive"],
    9: ["transitive"],
    10: ["causative"],
    11: ["causative"],
    12: ['<theme:DP; goal:PP["to"]>'],
    13: [f'<{AGENT}; theme:PP["on"]>'],
    14: ["ditransitive"],
    15: ["to-dative"],
    16: ["transitive", f'<{AGENT}; theme:DP source:PP["from"]>'],
    17: ["transitive", f'<{AGENT}; goal:DP theme:PP["with"]>'],
    18: [f'<{AGENT}; source:DP theme:PP["of"]>'],
    19: [f'<{AGENT}; theme:DP goal:PP["on" "upon"]>'],
    20: ["transitive", "placing"],
    21: ["transitive", "placing"],
    22: ["intransitive"],
    23: ["emission"],
    24: ["object-control"],
    26: ["non-bridge"],
    27: ['<theme:DP; goal:PP["to"]>'],
    28: ["subject-control"],
    29: ["asking"],
    30: [f'<{AGENT}; theme:DP goal:PP["into"]>'],
    31: ["transitive", f'<{AGENT}; goal:DP theme:PP["with"]>'],
    33: [f"<{AGENT}; theme:control-ing>"],
}
FRAMES_BY_FIELD = {
    (CHANGE, 1): ["unaccusative"],
    (EMOTION, 10): ["psych"],
    **{(MOTION, frame): ["motion"] for frame in (1, 2, 4, 22)},
}
SUBSUMED = {
    "causative": {"transitive"},
    "emission": {"intransitive"},
    "unaccusative": {"emission", "intransitive"},
    "motion": {"emission", "intransitive"},
}
OBJECT_FRAMES = {8, 9, 10, 11, 20, 21}
PARTICLES = {
    "up",
    "down",
    "out",
    "off",
    "away",
    "back",
    "over",
    "in",
    "around",
    "along",
}
PREPOSITIONS = {
    "on",
    "upon",
    "for",
    "to",
    "with",
    "at",
    "into",
    "of",
    "from",
    "against",
}

# Readings that any speaker knows, although the tagged corpus all but lacks them.
FAMILIAR = {
    "noun": word_set("""
        buy catch draw drive feel find hide hold jump kill leave lie meet pass pull read rise save
        shake spread stand stay take throw wait wash wear win"""),
    "verb": word_set("""
        age air arm back bed board book bottle chair cloud colour cook doctor dog eye face father
        field film fire fool foot ground hand head house land level line man mother number oil page
        paper part phone picture place power price question rain school ship side size snow sound
        source space star state station stone table tax team term time train value voice water
        word"""),
    "adj": word_set("fit key live lean mean model prime sound spare square"),
    "adv": set[str](),
}

# The exception lists name irregular forms without saying whether the regular one survives.
ALSO_REGULAR = word_set("""
    abide beseech bless burn chide cleave clothe curse dive dream dwell floodlight geld gild gird
    hang heave kneel lean leap learn lie light misspell pen plead reeve ring shine shit skydive
    smell sneak speed spell spill spoil spotlight stave strive thrive unclothe unlearn upheave wake
    weave""")
NOT_PAST_FORMS = word_set("""
    abought abye addrest bestrid bypast chid chidden gan gript honied molten pent shrunken slidden
    smit squilgee sunken trameled tranship transfixt wrought""")
NOT_MEN = word_set("Alabaman Brahman German Norman Ottoman Roman Turkoman human shaman")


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
        for part in PARTS:
            synsets = {s.offset: s for s in map(Synset.parse, lines(f"data.{part}"))}
            self.synsets[part] = synsets
            for synset in synsets.values():
                self.usage.update(re.findall(r"[A-Za-z]+", synset.gloss))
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


class Lexicon:
    """The statements of one output file: the words under each description."""

    def __init__(self, separator: str = " ") -> None:
        self.separator = separator
        self.entries: dict[str, set[str]] = defaultdict(set)

    def add(self, description: str, word: str, rank: int = 0) -> None:
        self.entries[f"{description} ~{rank}" if rank else description].add(word)

    def write(self, path: Path, subject: str) -> None:
        lines = [
            "format 1",
            f"# {subject}, generated by import.py. Correct a word in the core lexicon, not here.",
            "# WordNet 3.0 Copyright 2006 by Princeton University. All rights reserved. See LICENSE.",
            "fallback",
            "",
        ]
        for description, words in sorted(self.entries.items()):
            # Underscores keep the parts of an item on one line.
            text = (
                f"{description.replace(' ', '_')}: {self.separator.join(sorted(words))}"
            )
            lines += textwrap.wrap(
                text,
                WIDTH,
                subsequent_indent="  ",
                break_long_words=False,
                break_on_hyphens=False,
            )
        path.write_text(
            "\n".join(lines).replace("_", " ") + "\n", encoding="utf-8", newline="\n"
        )


def is_word(word: str) -> bool:
    """Whether this is one word, rather than a phrase, a symbol, a numeral or an abbreviation."""
    return bool(
        len(word) > 2
        and re.fullmatch(r"[A-Za-z][a-z]*(-[A-Za-z][a-z]+)?", word)
        and re.search(r"[aeiouy]", word.lower())
        and not re.fullmatch(r"x{0,3}(ix|iv|v?i{0,3})|(xl|xc|lx+|i?[lc])[xvi]+", word)
    )


def rank(wordnet: WordNet, part: str, word: str) -> int | None:
    """How unusual this part of speech is for the word, or None for a freak."""
    own = wordnet.count(part, word)
    best = max(wordnet.count(other, word) for other in PARTS)
    if best == 0:
        sizes = {other: len(wordnet.words[other].get(word, [])) for other in PARTS}
        return int(sizes[part] < max(sizes.values()))
    share = (own + 0.5) / (best + 0.5)
    for level, least in enumerate((0.2, 0.06, 0.02)):
        if share >= least:
            return level
    many_senses = len(wordnet.words[part][word]) > 2 and best < 150
    return (
        3
        if own > 2 or (own and best < 150) or many_senses or word in FAMILIAR[part]
        else None
    )


def ranked(wordnet: WordNet, part: str) -> Iterator[tuple[str, Senses, int]]:
    for word, senses in wordnet.words[part].items():
        if is_word(word) and (level := rank(wordnet, part, word)) is not None:
            yield word, senses, level


def weights(senses: Senses) -> list[tuple[Synset, float]]:
    """Each sense's share of the word's use. Unattested senses share one occurrence by order."""
    raw = [count + 1 / (place + 1) for place, (_, count) in enumerate(senses, 1)]
    return [
        (synset, weight / sum(raw))
        for (synset, _), weight in zip(senses, raw, strict=True)
    ]


def sort_of(wordnet: WordNet, synset: Synset) -> str:
    if synset.field == PERSON or wordnet.is_a(synset, HUMAN):
        return "human"
    if synset.field == ANIMAL and wordnet.is_a(synset, [("organism", 1)]):
        return "animal"
    if wordnet.is_a(synset, ORGANISATION):
        return "group"
    if wordnet.is_a(synset, UNIT):
        return "unit"
    if wordnet.is_a(synset, PERIOD):
        return "time"
    return "thing" if synset.field in CONCRETE | {ANIMAL} else "abstract"


def gender_of(wordnet: WordNet, word: str, synset: Synset) -> str:
    if word.endswith(("woman", "girl")):
        return "woman"
    if word.endswith("ess") and any(
        other.endswith(("er", "or")) for other in synset.words
    ):
        return "person" if word.endswith("ness") else "woman"
    if word.endswith("person"):
        return "person"
    if wordnet.is_a(synset, FEMALE) or FEMALE_GLOSS.match(synset.gloss):
        return "person" if " or " in synset.gloss[:24] else "woman"
    if wordnet.is_a(synset, MALE) or MALE_GLOSS.match(synset.gloss):
        return "person" if " or " in synset.gloss[:24] else "man"
    return "man" if word.endswith("boy") or takes_men(wordnet, word) else "person"


def takes_men(wordnet: WordNet, word: str) -> bool:
    senses = wordnet.words["noun"][word]
    return (
        word.endswith("man")
        and word not in NOT_MEN
        and any(
            synset.field == PERSON and not synset.targets("@i") for synset, _ in senses
        )
    )


def may_be_mass(wordnet: WordNet, word: str, synset: Synset) -> bool:
    if sort_of(wordnet, synset) in ("human", "animal", "group", "unit"):
        return False
    if synset.field in (ARTIFACT, BODY, LOCATION, OBJECT, SHAPE):
        uncounted_gloss = not re.match(
            r"(\(.*?\) )?(an?|the|any|one|either)\b", synset.gloss
        )
        return bool(
            wordnet.is_a(synset, STUFF)
            or word.endswith(("ware", "wear", "work", "ing"))
            or (uncounted_gloss and MASS_ENDING.search(word))
        )
    return True


def is_plural(wordnet: WordNet, word: str, senses: Senses) -> bool:
    if not re.search(r"[^suia']s$", word) or word.endswith("ics"):
        return False
    plural_usage = wordnet.index["noun"]["plural"][0]
    return (
        word.endswith(("ings", "ers"))
        or plural_usage in senses[0][0].targets(";u")
        or any(word[:-1] in wordnet.words[part] for part in ("verb", "adj"))
    )


def describe_noun(wordnet: WordNet, word: str, senses: Senses) -> str:
    shares: dict[str, float] = defaultdict(float)
    mass = 0.0
    for synset, weight in weights(senses):
        shares[sort_of(wordnet, synset)] += weight
        mass += weight * may_be_mass(wordnet, word, synset)
    sorts = {
        sort for sort, share in shares.items() if share >= 0.3 * max(shares.values())
    }
    dual = mass >= 0.2
    plural = is_plural(wordnet, word, senses)
    if len(sorts) == 1 and not plural:
        if sorts == {"human"}:
            human = [s for s, _ in senses if sort_of(wordnet, s) == "human"]
            return gender_of(wordnet, word, human[0])
        simple = {"animal": "animal", "group": "organisation", "unit": "unit"}
        if (name := simple.get(min(sorts))) and not dual:
            return name
    features: list[str] = []
    values = sorted(sorts)
    if sorts & {"human", "animal"} and not plural:
        features.insert(0, "3sg")
    if values != ["thing"]:
        features.insert(
            0, values[0] if len(values) == 1 else "sort=" + "|".join(values)
        )
    name = "plural-noun" if plural else "dual-noun" if dual else "noun"
    return f"{name}[{' '.join(features)}]" if features else name


def import_nouns(wordnet: WordNet) -> Lexicon:
    lexicon = Lexicon()
    slur = wordnet.index["noun"]["ethnic_slur"][0]
    for word, senses, level in ranked(wordnet, "noun"):
        senses = [
            (synset, count)
            for synset, count in senses
            if not synset.targets("@i") and slur not in synset.targets(";u")
        ]
        if not word.islower():
            # Peoples, languages and creeds keep their capital; Latin taxa are left out.
            kinds = HUMAN + LANGUAGE + DOCTRINE
            senses = [
                (synset, count)
                for synset, count in senses
                if (count and synset.field != TIME) or wordnet.is_a(synset, kinds)
            ]
            if not wordnet.usage[word] and word not in wordnet.words["adj"]:
                continue
            if wordnet.usage[word.lower()] > wordnet.usage[word]:
                continue
        if not senses:
            continue
        count = wordnet.count("noun", word)
        singular = wordnet.irregular_forms["noun"].get(word, "")
        if wordnet.usage[singular] > wordnet.usage[word] / 4:
            continue
        if not word.endswith(("ss", "ics")) and wordnet.stem("noun", word, "s", "es"):
            continue
        if word.endswith(("ed", "ing")) and wordnet.verb_behind(word):
            concrete = senses[0][0].field in CONCRETE | {ANIMAL}
            pursuit = wordnet.is_a(senses[0][0], [("diversion", 1), ("commerce", 1)])
            if count < 2 and (
                word.endswith("ed") or not (count or concrete or pursuit)
            ):
                continue
            level = max(level, 1 if count > 4 or concrete else 2)
        elif not count and (verb := wordnet.irregular_forms["verb"].get(word)):
            if verb in ("be", "have", "do"):
                continue
            level = max(level, 2)
        lexicon.add(describe_noun(wordnet, word, senses), word, level)
    return lexicon


def import_names(wordnet: WordNet) -> Lexicon:
    lexicon = Lexicon()
    for word, senses in wordnet.words["noun"].items():
        parts = word.split("_")
        if not all(is_word(part) and part[0].isupper() for part in parts):
            continue
        # A name that is spelt like a commoner word would claim the start of a sentence.
        common = any(word.lower() in wordnet.words[part] for part in PARTS)
        if common and wordnet.usage[word.lower()] > wordnet.usage[word]:
            continue
        for synset, count in senses:
            if not synset.targets("@i") or (len(parts) > 1 and not count):
                continue
            if synset.field == PERSON and len(parts) == 1:
                lexicon.add("surname", word, 2 * common)
            elif synset.field == OBJECT and wordnet.is_a(synset, WATER):
                lexicon.add("noun", f'"{word}"' if len(parts) > 1 else word, 1 + common)
            elif synset.field in (LOCATION, OBJECT, GROUP):
                lexicon.add(
                    "place-name", f'"{word}"' if len(parts) > 1 else word, 2 * common
                )
    return lexicon


def grids_of(word: str, senses: Senses) -> set[str]:
    grids = {
        grid
        for synset, _ in senses
        for frame in synset.frames_of(word)
        for grid in FRAMES_BY_FIELD.get((synset.field, frame), FRAMES.get(frame, []))
    }
    return grids.difference(*(SUBSUMED.get(grid, set()) for grid in grids))


def phrasal_grids(phrase: str, senses: Senses) -> set[str]:
    """The grids that a lemma such as mop_up or dote_on gives to its verb."""
    tail = phrase.partition("_")[2]
    frames = {frame for synset, _ in senses for frame in synset.frames_of(phrase)}
    if tail in PREPOSITIONS and frames & OBJECT_FRAMES:
        return {f'<agent:DP; theme:PP["{tail}"]>'}
    if tail in PARTICLES or tail == "on":
        return {
            f'<agent:DP; particle:Prt["{tail}"] theme:DP>'
            if frame in OBJECT_FRAMES
            else f'<theme:DP; particle:Prt["{tail}"]>'
            for frame in frames
        }
    return set()


def import_verbs(wordnet: WordNet) -> Lexicon:
    phrasal: dict[str, set[str]] = defaultdict(set)
    for phrase, senses in wordnet.words["verb"].items():
        phrasal[phrase.partition("_")[0]] |= phrasal_grids(phrase, senses)
    lexicon = Lexicon()
    for word, senses, level in ranked(wordnet, "verb"):
        usual = grids_of(word, [sense for sense in senses if sense[1]]) or grids_of(
            word, senses
        )
        grids = set(usual)
        # A few occurrences cannot show that the other senses are out of use.
        if wordnet.count("verb", word) < 10:
            grids |= {f"{grid}~1" for grid in grids_of(word, senses) - usual}
        classes = sorted(grid for grid in grids if not grid.startswith("<"))
        if classes:
            lexicon.add(" ".join(classes), word, level)
        for grid in grids.difference(classes) | phrasal[word]:
            lexicon.add(f"verb {grid}", word, level)
    return lexicon


def is_short(wordnet: WordNet, word: str, senses: Senses) -> bool:
    """Whether the adjective takes -er and -est."""
    if (
        word in wordnet.exceptions["adj"]
        or wordnet.usage[word.removesuffix("e") + "est"] > 1
    ):
        return True
    if "-" in word or not word.islower() or wordnet.verb_behind(word):
        return False
    if all(synset.field == PERTAINYMS for synset, _ in senses):
        return False
    syllables = len(re.findall(r"[aeiouy]+", re.sub(r"(?<![^aeiou]l)e$", "", word)))
    return syllables == 1 or (
        syllables == 2 and bool(re.search(r"([^aeo]y|[^aiou]le|ow)$", word))
    )


def import_adjectives(wordnet: WordNet) -> Lexicon:
    lexicon = Lexicon()
    for word, senses, level in ranked(wordnet, "adj"):
        positive = wordnet.stem("adj", word, "er", "est")
        if positive and wordnet.count("adj", positive) > 3 * wordnet.count("adj", word):
            continue
        if senses[0][0].gloss.startswith("being ") and any(
            map(str.isdigit, senses[0][0].words)
        ):
            continue
        if wordnet.verb_behind(word):
            # An adverb in -ly shows that a participle has become an adjective.
            if (
                word + "ly" not in wordnet.words["adv"]
                and wordnet.count("adj", word) < 3
            ):
                continue
            level = max(level, 1)
        markers = {synset.markers[synset.words.index(word)] for synset, _ in senses}
        if markers == {"a"} and senses[0][0].field != PERTAINYMS and len(senses) > 1:
            name = "attributive"
        elif markers <= {"p", "ip"} and word.startswith("a"):
            name = "predicative"
        else:
            name = "adjective"
        lexicon.add(
            f"short {name}" if is_short(wordnet, word, senses) else name, word, level
        )
    return lexicon


def import_adverbs(wordnet: WordNet) -> Lexicon:
    lexicon = Lexicon()
    for word, _, level in ranked(wordnet, "adv"):
        if word.endswith("ly"):
            positions = "pre-v|pre-i|post-v|pre-clause|pre-participle|pre-a|aside"
            lexicon.add(f"adverb[mod={positions}]", word, level)
        elif word in wordnet.words["adj"] or word in wordnet.words["noun"]:
            # Flat adverbs (talk loud) would let any adjective stand for an adverb.
            if re.search(r"ward|wise|^a", word) and word != "awful":
                lexicon.add("final-adverb", word, max(level, 1))
        elif not wordnet.stem("adj", word, "er", "est"):
            lexicon.add("adverb[mod=post-v|pre-clause]", word, level)
    return lexicon


def regular_s(word: str) -> str:
    if re.search(r"(s|x|z|ch|sh)$", word):
        return word + "es"
    return re.sub(r"(?<=[^aeiou])y$", "ie", word) + "s"


def regular_ed(word: str) -> str:
    return re.sub(r"(?<=[^aeiou])y$", "i", word).removesuffix("e") + "ed"


def plurals(wordnet: WordNet, word: str) -> list[str]:
    """Every plural of a noun that has an irregular one."""
    regular = regular_s(word)
    if takes_men(wordnet, word):
        return [word[:-2] + "en"]
    forms = [
        f
        for f in wordnet.exceptions["noun"].get(word, [])
        if f != regular and is_word(f)
    ]
    if not forms:
        return []
    # Most learned plurals have an English rival; native ones and those of -sis nouns do not.
    sole = re.search(
        r"(sis|man|child|foot|tooth|mouse|louse|goose|wife|knife|leaf)$", word
    )
    unrivalled = (
        not wordnet.usage[regular] and sum(wordnet.usage[form] for form in forms) > 9
    )
    return forms if sole or unrivalled else [regular, *forms]


def past_forms(wordnet: WordNet, word: str) -> tuple[list[str], list[str]] | None:
    """The past tenses and participles of an irregular verb."""
    listed = [
        form for form in wordnet.exceptions["verb"].get(word, []) if is_word(form)
    ]
    doubled = word + word[-1] + "ed"
    regular = doubled if doubled in listed else regular_ed(word)
    # The lists also hold respellings, such as swopped and co-ordinates.
    forms = [
        form
        for form in listed
        if not re.search(r"(ing|s|[^lbrfp]ed|(ll|bb|rr|ff|pp)ed)$", form)
        or re.search(r"(ck|pl|br|sp|-f|^f)ed$", form)
        if form != regular
        and form not in NOT_PAST_FORMS
        and form.count("-") == word.count("-")
    ]
    if word.endswith(("beat", "bid")) and len(forms) == 1:
        return [word], [word, *forms]
    if not forms:
        if word.endswith("cast") and word != "cast":
            return [word, regular], [word, regular]
        unchanged = word.endswith(("cast", "spread", "thrust", "burst")) or (
            word + "ting" in listed and doubled not in listed
        )
        return ([word], [word]) if unchanged else None
    participles = [f for f in forms if re.search(r"(en|wn|rn|ain|[dgr]o?ne)$", f)]
    if any(re.search(r"a(n[gk]?|m)$", form) for form in forms):
        participles += [f for f in forms if re.search(r"u(n[gk]?|m)$", f)]
    pasts = [form for form in forms if form not in participles]
    if word.endswith(("come", "run")):
        participles = [word]
    rivals = [regular] if word in ALSO_REGULAR or not pasts else []
    return rivals + pasts, rivals + (participles or pasts)


def import_irregular(wordnet: WordNet, nouns: Lexicon, verbs: Lexicon) -> Lexicon:
    lexicon = Lexicon(separator=", ")
    for word in set().union(*nouns.entries.values()):
        if forms := plurals(wordnet, word):
            lexicon.add("irregular plural", f"{word}_{'/'.join(forms)}")
    for word in set().union(*verbs.entries.values()):
        if pair := past_forms(wordnet, word):
            pasts, participles = map("/".join, pair)
            lexicon.add("irregular past participle", f"{word}_{pasts}_{participles}")
        if word.endswith("c") and word + "king" in wordnet.exceptions["verb"].get(
            word, []
        ):
            lexicon.add("irregular ing", f"{word}_{word}king")
        if (
            word.endswith("o")
            and wordnet.usage[word + "es"]
            or word.endswith(("ergo", "edo"))
        ):
            lexicon.add("irregular third", f"{word}_{word}es")
    for word, listed in wordnet.exceptions["adj"].items():
        stems = (word[:-1], word[:-2] + "i")
        forms = [form for form in listed if not form.startswith(stems)]
        superlatives = "/".join(form for form in forms if form.endswith("st"))
        comparatives = "/".join(form for form in forms if not form.endswith("st"))
        if comparatives and superlatives and is_word(word):
            lexicon.add(
                "irregular comparative superlative",
                f"{word}_{comparatives}_{superlatives}",
            )
    return lexicon


def main() -> None:
    parser = argparse.ArgumentParser(
        description="Derive the fallback lexicon from WordNet 3.0."
    )
    parser.add_argument("wordnet", type=Path, help="the folder that holds data.noun")
    parser.add_argument(
        "--output",
        type=Path,
        default=Path(__file__).parent,
        help="where to write the .lex files (default: beside this script)",
    )
    arguments = parser.parse_args()
    try:
        wordnet = WordNet(arguments.wordnet)
        nouns, verbs = import_nouns(wordnet), import_verbs(wordnet)
        files = {
            "nouns": ("Nouns", nouns),
            "verbs": ("Verbs", verbs),
            "adjectives": ("Adjectives", import_adjectives(wordnet)),
            "adverbs": ("Adverbs", import_adverbs(wordnet)),
            "names": ("Names", import_names(wordnet)),
            "irregular": ("Irregular forms", import_irregular(wordnet, nouns, verbs)),
        }
        arguments.output.mkdir(parents=True, exist_ok=True)
        for name, (subject, lexicon) in files.items():
            lexicon.write(arguments.output / f"{name}.lex", subject)
            print(f"{name}.lex: {len(set().union(*lexicon.entries.values()))} words")
    except OSError as error:
        parser.exit(1, f"{parser.prog}: {error}\n")


if __name__ == "__main__":
    main()
