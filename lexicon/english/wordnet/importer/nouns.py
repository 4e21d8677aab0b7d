"""Nouns and names: their sort, gender and countability."""

import re
from collections import defaultdict

from .database import (
    ANIMAL,
    ARTIFACT,
    BODY,
    CONCRETE,
    FOOD,
    GROUP,
    LOCATION,
    OBJECT,
    PARTS,
    PERSON,
    SHAPE,
    SUBSTANCE,
    TIME,
    Senses,
    Synset,
    WordNet,
)
from .frequency import is_word, ranked, weights, word_set
from .output import Lexicon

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
NOT_MEN = word_set("Alabaman Brahman German Norman Ottoman Roman Turkoman human shaman")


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


def is_stuff(senses: Senses) -> bool:
    return senses[0][0].field in (FOOD, SUBSTANCE)


def is_converted(wordnet: WordNet, word: str, part: str) -> bool:
    """Whether the noun is a lesser use of a verb or an adjective: a scare, a regular."""
    return wordnet.count(part, word) > wordnet.count("noun", word)


def is_only_counted(wordnet: WordNet, word: str, senses: Senses) -> bool:
    """Whether usage rules out the mass reading that the noun's meaning would allow."""
    if is_stuff(senses) or not word.islower() or MASS_ENDING.search(word):
        return False
    bare, counted = wordnet.bare[word], wordnet.counted[word]
    if is_converted(wordnet, word, "verb") or is_converted(wordnet, word, "adj"):
        return bare < 2 or bare < counted / 4
    return not bare and counted > 2 and counted + wordnet.usage[word + "s"] > 7


def is_only_adjective(wordnet: WordNet, word: str, senses: Senses) -> bool:
    """Whether the noun is an adjective that nothing shows to be used alone: an eager."""
    return (
        word.islower()
        and wordnet.count("adj", word) > 2 + 10 * wordnet.count("noun", word)
        and not is_stuff(senses)
        and not wordnet.usage[word + "s"]
        and wordnet.counted[word] + wordnet.bare[word] < 3
    )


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
    dual = mass >= 0.2 and not is_only_counted(wordnet, word, senses)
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
        if not senses or is_only_adjective(wordnet, word, senses):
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
            # Morphology makes a noun of any -ing form, so a listed one needs a life of its own.
            own_life = wordnet.usage[word + "s"] or wordnet.bare[word] > 3
            if count < 3 and not (concrete or pursuit or own_life):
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
