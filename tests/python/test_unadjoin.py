"""The installed package, as a user calls it."""

import copy
import gc
import itertools
import json
import math
import multiprocessing
import pickle
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from importlib import metadata, resources
from xml.etree import ElementTree

import pytest

import unadjoin
from unadjoin import Error, Grammar, Parser

GOOD = "Harry seemed to kiss Sally."
BAD = "Joe seems that the pigeon is dead."
NEW_VERB = "There blicks to be a problem."


@pytest.fixture(scope="module")
def english():
    return Grammar()


@pytest.fixture
def lexicon(tmp_path):
    path = tmp_path / "mine.lex"
    path.write_text("raising: blick\n", encoding="utf-16")
    return path


def test_an_accepted_sentence_has_a_tree_and_roles(english):
    parse = english.parse(GOOD)
    assert parse["verdict"] == "accepted"
    assert parse["words"] == ["Harry", "seemed", "to", "kiss", "Sally", "."]
    assert parse["tree"].startswith("[")
    assert {"predicate": "kiss", "argument": "Harry", "role": "agent"} in parse["roles"]
    assert "steps" not in parse
    assert json.loads(json.dumps(parse)) == parse


def test_a_rejected_sentence_names_its_principle(english):
    parse = english.parse(BAD)
    assert (parse["verdict"], parse["tree"]) == ("rejected", None)
    assert parse["words"][parse["violations"][0]["word"]] == "Joe"
    assert parse["violations"][0]["principle"] == "theta-criterion"


def test_another_language():
    parse = Grammar("german").parse("Der Mann schläft.")
    assert (parse["verdict"], parse["guessed"]) == ("accepted", [])


def test_decomposed_accents_are_the_same_word():
    parse = Grammar("german").parse("Der Mann schla\u0308ft.")
    assert (parse["verdict"], parse["guessed"]) == ("accepted", [])


@pytest.mark.parametrize("without", ["case-filter", ["ecp", "case-filter"]])
def test_a_principle_can_be_switched_off(english, without):
    sentence = "It seems Harry to laugh."
    assert english.parse(sentence)["verdict"] == "rejected"
    assert Grammar(without=without).parse(sentence)["verdict"] == "accepted"


def test_settings_and_parameter_files(tmp_path):
    path = tmp_path / "mine.par"
    path.write_text("head-direction = final\n")
    assert Grammar(parameters=path).parse(GOOD)["verdict"] == "rejected"
    restored = Grammar(
        parameters=path, settings={"head-direction": "initial", "scrambling": False}
    )
    assert restored.parse(GOOD)["verdict"] == "accepted"


def test_a_deterministic_parser_is_led_up_the_garden_path(english):
    sentence = "The horse raced past the barn fell."
    narrow = Grammar(settings={"beam": 1}, reanalysis=False).parse(sentence, steps=True)
    assert max(step["analyses"] for step in narrow["steps"]) == 1
    assert narrow["verdict"] != "accepted"
    assert english.parse(sentence)["verdict"] == "accepted"


def test_a_lexicon_is_a_file_a_folder_or_several(english, lexicon):
    assert english.parse(NEW_VERB)["guessed"] == ["blicks"]
    for given in [lexicon, str(lexicon), [lexicon], lexicon.parent]:
        parse = Grammar(lexicon=given).parse(NEW_VERB)
        assert (parse["verdict"], parse["guessed"]) == ("accepted", [])


def test_an_edited_file_is_read_again(lexicon):
    assert Grammar(lexicon=lexicon).parse(NEW_VERB)["guessed"] == []
    lexicon.write_text("raising: wug\n")
    assert Grammar(lexicon=lexicon).parse(NEW_VERB)["guessed"] == ["blicks"]


@pytest.mark.parametrize("method", multiprocessing.get_all_start_methods())
def test_a_grammar_works_in_a_process_without_its_files(lexicon, method):
    grammar = Grammar(lexicon=lexicon, without="agreement", settings={"beam": 8})
    lexicon.unlink()
    batches = [[NEW_VERB, GOOD], ["They laughs.", BAD]]
    expected = [grammar.parse_many(batch) for batch in batches]
    with multiprocessing.get_context(method).Pool(1) as pool:
        found = pool.map_async(grammar.parse_many, batches).get(timeout=120)
    assert found == expected
    assert found[0][0]["guessed"] == []
    assert found[1][0]["verdict"] == "accepted"
    assert found[0][0].to_svg() == expected[0][0].to_svg()


def test_feeding_gives_the_steps_of_a_parse(english):
    parser, parse = Parser(english), english.parse(GOOD, steps=True)
    for _ in range(2):
        steps = [parser.feed(word) for word in english.words(GOOD)]
        ending = parser.finish()
        released = [tree for it in [*steps, ending] for tree in it["released"]]
        assert [{**step, "released": []} for step in steps] == parse["steps"]
        assert released == parse["elementary_trees"]
        assert ending["verdict"] == "accepted"


@pytest.mark.parametrize(
    "duplicate", [Parser.copy, copy.copy, lambda it: pickle.loads(pickle.dumps(it))]
)
def test_a_copy_of_a_parser_goes_its_own_way(english, duplicate):
    parser = Parser(english)
    parser.feed("Sally")
    parser.finish()
    parser.feed("Harry")
    parser.feed("seemed")
    step = duplicate(parser).feed("laughs")
    assert (step["word"], step["viable"]) == (2, False)
    parser.feed("happy")
    assert parser.finish()["verdict"] == "accepted"


def test_a_parser_moves_between_threads():
    parser = Parser(Grammar())
    gc.collect()
    parser.feed("Harry")
    with ThreadPoolExecutor(1) as pool:
        assert pool.submit(parser.feed, "laughs").result()["viable"]
    assert parser.finish()["verdict"] == "accepted"


@pytest.mark.parametrize("jobs", [None, 1, 3])
def test_parse_many_keeps_the_order(english, jobs):
    sentences = [GOOD, BAD, "", "Who did Kim see?"] * 5
    expected = [english.parse(sentence, steps=True) for sentence in sentences]
    assert english.parse_many(iter(sentences), steps=True, jobs=jobs) == expected
    assert english.parse_many([], jobs=jobs) == []


def test_sentences_are_numbered_across_batches(english):
    rows = english.measures(f"Kim{number}" for number in range(1, 5001))
    assert [(row["sentence"], row["word"]) for row in rows] == [
        (number, f"Kim{number}") for number in range(1, 5001)
    ]


def test_parse_many_releases_the_gil(english):
    # Rejections take long to find and little time to turn into Python objects.
    sentences = ["Kim said that " * 10 + BAD] * 300
    worker = threading.Thread(target=english.parse_many, args=[sentences])
    ticks = [time.perf_counter()]
    worker.start()
    while worker.is_alive():
        time.sleep(0.001)
        ticks.append(time.perf_counter())
    longest = max(after - before for before, after in itertools.pairwise(ticks))
    assert longest < (ticks[-1] - ticks[0]) / 2


def test_measures_are_flat_rows(english):
    rows = english.measures([GOOD, BAD])
    assert " ".join(rows[0]) == (
        "sentence position word cost reranking open suspended waited "
        "reanalysis traces analyses viable guessed verdict"
    )
    steps = [
        step for it in [GOOD, BAD] for step in english.parse(it, steps=True)["steps"]
    ]
    assert [(row["position"], row["word"], row["cost"]) for row in rows] == [
        (step["word"], step["text"], step["cost"]) for step in steps
    ]
    assert (rows[-1]["sentence"], rows[-1]["verdict"]) == (2, "rejected")
    for row in rows:
        held = row["open"] + row["suspended"] + math.log1p(row["waited"])
        assert row["cost"] == pytest.approx(row["reranking"] + held / 4)


@pytest.mark.parametrize(("sentence", "shown"), [(GOOD, "kiss"), (BAD, "theta")])
def test_a_notebook_gets_svg(english, sentence, shown):
    picture = ElementTree.fromstring(english.parse(sentence)._repr_svg_())
    assert picture.tag == "{http://www.w3.org/2000/svg}svg"
    assert shown in "".join(picture.itertext())


def test_a_huge_tree_is_parsed_but_not_drawn(english):
    parse = english.parse("Kim said that " * 2000 + "Harry laughs.")
    assert parse["verdict"] == "accepted"
    assert parse._repr_svg_() is None
    with pytest.raises(Error, match="nodes"):
        parse.to_svg()


@pytest.mark.parametrize("text", ["", " \n", "\0", "🙂 the", "x" * 100_000], ids=len)
def test_odd_text_gets_a_verdict(english, text):
    parse = english.parse(text, steps=True)
    assert parse["sentence"] == text
    assert parse["verdict"] in {"rejected", "undecided"}


@pytest.mark.parametrize(
    ("call", "kind", "message"),
    [
        (lambda _: Grammar("klingon"), Error, "no built-in language"),
        (lambda _: Grammar(without="gravity"), Error, "no principle `gravity`"),
        (lambda _: Grammar(settings={"colour": "red"}), Error, "colour"),
        (lambda _: Grammar(settings={"beam": 0}), Error, "beam"),
        (lambda _: Grammar(lexicon="absent.lex"), FileNotFoundError, "absent.lex"),
        (lambda _: Parser("english"), TypeError, "Grammar"),
        (lambda it: Parser(it).feed("two words"), Error, "not one word"),
        (lambda it: Parser(it).feed(""), Error, "not one word"),
        (lambda it: Parser(it).feed(None), TypeError, "str"),
        (lambda it: it.parse("\ud800"), UnicodeEncodeError, "surrogate"),
        (lambda it: it.parse_many(GOOD), TypeError, "one string"),
        (lambda it: it.parse_many([GOOD, math.nan]), TypeError, "float"),
        (lambda it: it.measures([GOOD], jobs=0), Error, "jobs"),
    ],
)
def test_a_wrong_call_raises(english, call, kind, message):
    with pytest.raises(kind, match=message):
        call(english)


def test_a_mistake_in_a_file_has_its_place_and_pickles(lexicon):
    lexicon.write_text("raising: blick\nno-such-class: wug\n")
    with pytest.raises(ValueError, match=r"mine\.lex:2:1: ") as caught:
        Grammar(lexicon=lexicon)
    again = pickle.loads(pickle.dumps(caught.value))
    assert (type(again), str(again)) == (Error, str(caught.value))


def test_the_wheel_has_its_licences_and_types():
    wheel = metadata.distribution("unadjoin")
    assert wheel.version == unadjoin.__version__
    assert "Apache License" in wheel.read_text("licenses/LICENSE-APACHE")
    assert "Permission is hereby granted" in wheel.read_text("licenses/LICENSE-MIT")
    assert "Princeton" in wheel.read_text("licenses/lexicon/english/wordnet/LICENSE")
    assert (resources.files("unadjoin") / "py.typed").is_file()
    assert (resources.files("unadjoin") / "_native.pyi").is_file()
