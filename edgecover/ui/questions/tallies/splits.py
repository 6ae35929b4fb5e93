"""Splits of a fixed total: in the triangle of all splits, or on a strip for each player."""

import math
from collections.abc import Sequence
from itertools import compress, product

from edgecover.display.charts import markers, triangle
from edgecover.display.charts.dots import Answer, scattered
from edgecover.display.charts.splits import Splits
from edgecover.display.charts.strips import Share, Strip, strips, strips_in_words
from edgecover.questions import Subject, Tally
from edgecover.ui.questions.tallies.shown import Part, Shown, drawable, kind_of

_SMALLEST_FRAME = 3


def splits(shown: Shown, rounds: Sequence[Tally]) -> Part:
    subject = shown.question.subject
    assert subject, "only a game has shares"
    if len(subject.players) == 3 and (frame := _frame(subject, rounds)):
        part = _triangle(shown, frame)
    else:
        part = _strips(shown, subject, rounds)
    rules = markers.entries(shown.question.landmarks, hollow=True)
    return part._replace(key=[*shown.entries(), *rules, *part.key])


def _frame(subject: Subject, rounds: Sequence[Tally]) -> Splits | None:
    by_bit_mask = (
        list(compress(subject.players, bits[::-1])) for bits in product((0, 1), repeat=3)
    )
    values = list(map(subject.value, by_bit_mask))
    if subject.allows_negative_shares:
        given = [group.answer.values for group in drawable(*rounds)]
        return Splits.of_imputations(subject.players, values, subject.kind, given)
    return (
        Splits.without_negative_shares(subject.players, values, values[-1]) if values[-1] else None
    )


def _triangle(shown: Shown, frame: Splits) -> Part:
    question = shown.question
    answers = [
        Answer(
            triangle.spot_of(frame, group.answer.values),
            kind_of(group.standing),
            len(group.students),
        )
        for group in drawable(shown.tally)
    ]
    dots = scattered(answers)
    rules = []  # a marker goes round a dot that lies on its spot
    for rule, shares in frame.in_frame(question.landmarks).items():
        spot = triangle.spot_of(frame, shares)
        sizes = [dot.size + 1.5 for dot in dots if math.dist(dot.spot, spot) < 1]
        rules.append(markers.marker(rule, spot, max([_SMALLEST_FRAME, *sizes]), hollow=True))
    drawn = triangle.triangle(frame, question.notation, {}, rules, buttons=map(shown.button, dots))
    words = frame.in_words(question.landmarks, question.notation)
    return Part(drawn, words, triangle.entries(frame))


def _strips(shown: Shown, subject: Subject, rounds: Sequence[Tally]) -> Part:
    question, groups = shown.question, drawable(shown.tally)
    rows = [
        Strip(
            name,
            {rule: shares[player] for rule, shares in question.landmarks.items()},
            [
                Share(group.answer.values[player], kind_of(group.standing), len(group.students))
                for group in groups
            ],
        )
        for player, name in enumerate(subject.players)
    ]
    chosen = None if shown.chosen is None else shown.tally.groups[shown.chosen]
    drawn = strips(
        rows,
        "pays" if subject.kind == "cost" else "gets",
        including=[0, *(end(g.answer.values) for g in drawable(*rounds) for end in (min, max))],
        thread=[row.shares[groups.index(chosen)] for row in rows] if chosen in groups else (),
        button=shown.button,
        notation=question.notation,
    )
    return Part(drawn, strips_in_words(rows, question.notation))
