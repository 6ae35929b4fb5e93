"""A question of each kind, and answers as a test would like to write them."""

import json
import random
from collections.abc import Mapping
from contextlib import suppress
from functools import cache

import pytest

from edgecover import EdgeCoverError
from edgecover.formats.samples import sample
from edgecover.questions import CLASS_KINDS, SEEDED_KINDS, OwnChoice, OwnNumber, question_on, seeded
from edgecover.questions.forms.form import key_of
from tests.support import DATA

NUMBERS = json.loads((DATA / "typed-numbers.json").read_bytes())


@cache
def on_each_kind():
    graph = sample("triangle-and-star")
    questions = [
        *(seeded(kind, 2, 1) for kind in SEEDED_KINDS),
        *(question_on(graph, kind, offers_impossible=True) for kind in CLASS_KINDS),
        OwnChoice(None, prompt="Which?", options=("This", "That"), right=2),
        OwnNumber(None, prompt="How many?", right="2.5"),
    ]
    return {question.kind: question for question in questions}


each_kind = pytest.mark.parametrize("question", on_each_kind().values(), ids=list(on_each_kind()))


def some_answers(question, tries=30):
    """A right answer, and those of its random changes that can be read."""
    chance, answers = random.Random(1), [question.model_answer]
    for _ in range(tries):
        texts = list(question.write(chance.choice(answers)))
        first, second = (chance.randrange(len(texts)) for _ in range(2))
        texts[first], texts[second] = texts[second], texts[first]
        if chance.random() < 0.6:
            texts[first] = chance.choice("01123")
        with suppress(EdgeCoverError):
            answers.append(question.read(texts))
    return answers


def typed(question, answer):
    """From a text, a yes or no, some picks, or texts by player or by edge."""
    if isinstance(answer, str | bool):
        return [answer if isinstance(answer, str) else str(int(answer))]
    texts = answer if isinstance(answer, Mapping) else dict.fromkeys(answer, "1")
    by_key = {key_of(*([at] if isinstance(at, str) else at)): text for at, text in texts.items()}
    assert by_key.keys() <= {field.key for field in question.form.fields}
    return [by_key.get(field.key, field.start) for field in question.form.fields]


def judge(question, answer):
    return question.judge(question.read(typed(question, answer)))


def model_texts(question):
    """One right answer, by the key of each field."""
    keys = (field.key for field in question.form.fields)
    return dict(zip(keys, question.write(question.model_answer), strict=True))
