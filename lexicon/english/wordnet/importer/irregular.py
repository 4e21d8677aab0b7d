"""Irregular forms, from WordNet's exception lists."""

import re

from .database import (
    WordNet,
)
from .frequency import is_word, word_set
from .nouns import (
    takes_men,
)
from .output import Lexicon

# The exception lists name irregular forms without saying whether the regular one survives.
ALSO_REGULAR = word_set("""
    abide beseech bless burn chide cleave clothe curse dive dream dwell floodlight geld gild gird
    hang heave kneel lean leap learn lie light misspell pen plead reeve ring shine shit skydive
    smell sneak speed spell spill spoil spotlight stave strive thrive unclothe unlearn upheave wake
    weave""")
NOT_PAST_FORMS = word_set("""
    abought abye addrest bestrid bypast chid chidden gan gript honied molten pent shrunken slidden
    smit squilgee sunken trameled tranship transfixt wrought""")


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
