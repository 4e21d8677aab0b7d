"""Choose the words to import, and rank a word's parts of speech and senses."""

import re
from collections.abc import Iterator

from .database import (
    PARTS,
    Senses,
    Synset,
    WordNet,
)


def word_set(text: str) -> set[str]:
    return set(text.split())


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
