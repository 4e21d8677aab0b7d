"""Derive the fallback lexicon from WordNet 3.0.

    python3 -B import.py WORDNET_FOLDER [--output FOLDER]

WORDNET_FOLDER holds the database: data.noun, index.noun, noun.exc, cntlist.rev and so on.
The counts in cntlist.rev say how often each sense occurs in a tagged corpus. They choose the
senses that describe a word, and rank its parts of speech against each other.
"""

import argparse
from pathlib import Path

from importer.database import (
    WordNet,
)
from importer.irregular import (
    import_irregular,
)
from importer.modifiers import import_adjectives, import_adverbs
from importer.nouns import (
    import_names,
    import_nouns,
)
from importer.verbs import (
    import_verbs,
)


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
