"""Adjectives and adverbs."""

import re

from .database import (
    PERTAINYMS,
    Senses,
    WordNet,
)
from .frequency import ranked
from .output import Lexicon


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


def is_ungraded_participle(wordnet: WordNet, word: str) -> bool:
    """Whether this -ing form is an adjective only before a noun: *it seems burning."""
    return (
        word.endswith("ing")
        and wordnet.verb_behind(word) is not None
        and not wordnet.graded[word]
        and word + "ly" not in wordnet.words["adv"]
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
        marked = markers == {"a"} and senses[0][0].field != PERTAINYMS
        if (marked and len(senses) > 1) or is_ungraded_participle(wordnet, word):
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
