"""Verbs: theta grids from WordNet's sentence frames."""

from collections import defaultdict

from .database import CHANGE, EMOTION, MOTION, Senses, WordNet
from .frequency import ranked
from .output import Lexicon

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


def is_unattested(wordnet: WordNet, word: str) -> bool:
    """Whether the word is familiar, but never met with as a verb: to waitress."""
    stems = (word, word.removesuffix("e"), word + word[-1], word[:-1] + "i")
    forms = {stem + ending for stem in stems for ending in ("ed", "ing")}
    return (
        not wordnet.count("verb", word)
        and bool(wordnet.count("noun", word) + wordnet.count("adj", word))
        and word not in wordnet.exceptions["verb"]
        and not any(wordnet.usage[form] for form in forms)
    )


def import_verbs(wordnet: WordNet) -> Lexicon:
    phrasal: dict[str, set[str]] = defaultdict(set)
    for phrase, senses in wordnet.words["verb"].items():
        phrasal[phrase.partition("_")[0]] |= phrasal_grids(phrase, senses)
    lexicon = Lexicon()
    for word, senses, level in ranked(wordnet, "verb"):
        if is_unattested(wordnet, word):
            level = 3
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
