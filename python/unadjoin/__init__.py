"""An incremental Government-Binding licensing parser.

>>> Grammar().parse("Harry seemed to kiss Sally.")["verdict"]
'accepted'

Results are dictionaries with the keys of the `unadjoin` command's JSON.
"""

from __future__ import annotations

import functools
import itertools
import json
import os
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from . import _native
from ._native import Error, __version__

__all__ = ["Error", "Grammar", "Parse", "Parser", "__version__"]

_Path = str | os.PathLike[str]
_Pairs = tuple[tuple[str, str], ...]
# The arguments of `_native.Grammar`. They hold the text of files, and no paths to open.
_Recipe = tuple[str, _Pairs, _Pairs, tuple[str, ...], bool]

# Ctrl-C is noticed between batches of this many sentences.
_BATCH = 2048
_MOST_JOBS = 1024

# A worker process unpickles the same grammar with every task, and builds it once.
_build = functools.lru_cache(maxsize=4)(_native.Grammar)


class Grammar:
    """A language's lexicon and parameters. Threads can share it, and it pickles.

    Args:
        language: `english`, `german`, `japanese`, or `none` for the universal file.
        lexicon: Files or folders to lay over the built-in lexicon.
        parameters: Files or folders to lay over the built-in parameters.
        settings: Parameters to change, such as `{"head-direction": "final"}`.
        without: Principles to switch off, such as `case-filter`.
        reanalysis: Whether the parser goes back when all its analyses die.

    Raises:
        OSError: A file does not exist.
        Error: A file, a setting or a name cannot be read or understood.
    """

    def __init__(
        self,
        language: str = "english",
        *,
        lexicon: _Path | Iterable[_Path] = (),
        parameters: _Path | Iterable[_Path] = (),
        settings: Mapping[str, str | int | bool] | None = None,
        without: str | Iterable[str] = (),
        reanalysis: bool = True,
    ) -> None:
        self._load(
            (
                language,
                (*_read(parameters), *_read(lexicon)),
                tuple((name, _spell(it)) for name, it in dict(settings or {}).items()),
                (without,) if isinstance(without, str) else tuple(without),
                reanalysis,
            )
        )

    def _load(self, recipe: _Recipe) -> None:
        self._recipe = recipe
        self._native = _build(*recipe)

    def __getstate__(self) -> _Recipe:
        return self._recipe

    def __setstate__(self, recipe: _Recipe) -> None:
        self._load(recipe)

    def __repr__(self) -> str:
        return f"<unadjoin.Grammar {self._recipe[0]}>"

    def words(self, text: str) -> list[str]:
        """Split a text into the words and punctuation marks that a `Parser` takes."""
        return self._native.words(text)

    def parse(self, sentence: str, *, steps: bool = False) -> Parse:
        """Parse one sentence. With `steps`, keep the state after every word."""
        return Parse._of(self, self._native.parse(sentence, steps))

    def parse_many(
        self, sentences: Iterable[str], *, steps: bool = False, jobs: int | None = None
    ) -> list[Parse]:
        """Parse sentences on `jobs` threads, by default one for each core.

        The GIL is released meanwhile. There is one result for each sentence, in order.
        """
        threads = _threads(jobs)
        return [
            Parse._of(self, text)
            for batch in _batches(sentences)
            for text in self._native.parse_many(batch, steps, threads)
        ]

    def measures(
        self, sentences: Iterable[str], *, jobs: int | None = None
    ) -> list[dict[str, Any]]:
        """The predicted difficulty of each word, as rows for `pandas.DataFrame`.

        The keys are the columns of `unadjoin parse --format csv`: `sentence` counts
        from 1, and `position` from 0. It runs in parallel, as `parse_many` does.
        """
        threads = _threads(jobs)
        parses = (
            json.loads(text)
            for batch in _batches(sentences)
            for text in self._native.measure_many(batch, threads)
        )
        copied = ("reanalysis", "traces", "analyses", "viable", "guessed")
        return [
            {
                "sentence": number,
                "position": step["word"],
                "word": step["text"],
                "cost": step["cost"],
                **step["difficulty"],
                **{key: step[key] for key in copied},
                "verdict": parse["verdict"],
            }
            for number, parse in enumerate(parses, 1)
            for step in parse["steps"]
        ]


class Parse(dict[str, Any]):
    """What `Grammar.parse` returns: a dictionary that a notebook shows as a tree."""

    _grammar: Grammar

    @classmethod
    def _of(cls, grammar: Grammar, text: str) -> Parse:
        parse = cls(json.loads(text))
        parse._grammar = grammar
        return parse

    def to_svg(self) -> str:
        """A picture of the derived tree, or of the reason why there is none.

        Raises:
            Error: The tree has thousands of nodes, too many to look at.
        """
        # Few results are ever drawn, so none holds its trees: this parses again.
        return self._grammar._native.svg(self["sentence"])

    def _repr_svg_(self) -> str | None:
        try:
            return self.to_svg()
        except Error:
            return None


class Parser:
    """Reads one sentence at a time, word by word."""

    def __init__(self, grammar: Grammar) -> None:
        if not isinstance(grammar, Grammar):
            raise TypeError(f"expected a Grammar, not {type(grammar).__name__}")
        self._grammar = grammar
        self._native = _native.Parser(grammar._native)
        self._words: list[str] = []

    def feed(self, word: str) -> dict[str, Any]:
        """Read one word or punctuation mark, and return its step.

        Raises:
            Error: It is empty or holds white space. `Grammar.words` splits a text.
        """
        if str.split(word) != [word]:
            raise Error(f"{word!r} is not one word; Grammar.words splits a text")
        step: dict[str, Any] = json.loads(self._native.feed(word))
        self._words.append(word)
        return step

    def finish(self) -> dict[str, Any]:
        """End the sentence and return its verdict. The next word starts a new one."""
        ending: dict[str, Any] = json.loads(self._native.finish())
        self._words.clear()
        return ending

    def copy(self) -> Parser:
        """An independent parser at the same word, to try another continuation.

        It reads the words of the sentence so far again.
        """
        return _replay(self._grammar, self._words)

    def __reduce__(self) -> tuple[Any, ...]:
        return _replay, (self._grammar, self._words)


def _replay(grammar: Grammar, words: list[str]) -> Parser:
    parser = Parser(grammar)
    for word in words:
        parser.feed(word)
    return parser


def _read(paths: _Path | Iterable[_Path]) -> Iterator[tuple[str, str]]:
    for path in [paths] if isinstance(paths, (str, os.PathLike)) else paths:
        os.stat(os.fspath(path))  # Raises the OSError that a Python caller expects.
        yield from _native.read(path)


def _spell(value: str | int | bool) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return str(value)


def _threads(jobs: int | None) -> int:
    if jobs is not None and not 1 <= jobs <= _MOST_JOBS:
        raise Error(f"jobs must be from 1 to {_MOST_JOBS}, not {jobs}")
    return jobs or 0


def _batches(sentences: Iterable[str]) -> Iterator[list[str]]:
    if isinstance(sentences, str):
        raise TypeError("expected several sentences, not one string; put it in a list")
    rest = iter(sentences)
    while batch := list(itertools.islice(rest, _BATCH)):
        yield batch
