"""Answers as a test would like to write them."""

from collections.abc import Mapping

from edgecover.questions.forms.form import key_of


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
