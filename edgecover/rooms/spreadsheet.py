"""A room as CSV: its answers with their verdicts, or its deals."""

from collections.abc import Iterator
from datetime import UTC, datetime

from edgecover.formats.writers.cells import csv_text
from edgecover.questions import TITLES
from edgecover.rooms import rounds, students
from edgecover.rooms.model import Question, Reply, Round
from edgecover.rooms.outcomes import MEASURES, Standing, answer_text, outcome_of, words_for
from edgecover.rooms.store import Store

_ANSWER_COLUMNS = (
    *("question", "task", "repeats", "student", "nickname", "sent (UTC)", "answer"),
    *("right", "verdict", "measure", "value", "reason"),
)
_DEAL_COLUMNS = (
    *("round", "table", "seconds", "player", "partner", "player_pays", "partner_pays"),
    *("player_student", "partner_student", "player_nickname", "partner_nickname"),
    *("subsidy", "rehearsal"),
)


def answers_csv(store: Store, code: str, browser: str, for_excel: bool = True) -> str:
    """A row for each student and question."""
    store.require_lecturer(code, browser)
    rows = (
        row
        for question in store.room(code).questions
        if isinstance(question, Question)
        for row in _answer_rows(question, students.replies(store, code, browser, question.number))
    )
    return csv_text([_ANSWER_COLUMNS, *rows], for_excel)


def deals_csv(store: Store, code: str, browser: str, for_excel: bool = True) -> str:
    """A row for each deal that was made, and one with no partner for each that was left."""
    nicknames = {n: one.nickname for n, one in rounds.names(store, code, browser).items()}
    rows = (
        row
        for played in store.room(code).questions
        if isinstance(played, Round)
        for row in _deal_rows(played, rounds.tables(store, code, browser, played.number), nicknames)
    )
    return csv_text([_DEAL_COLUMNS, *rows], for_excel)


def _deal_rows(
    played: Round, tables: list[rounds.Snapshot], nicknames: dict[int, str]
) -> Iterator[tuple[object, ...]]:
    market = played.market
    for entry in (entry for table in tables for entry in table.log):
        ends = entry.player, entry.partner
        who = entry.player_student, entry.partner_student
        shares = entry.player_pays, entry.partner_pays
        yield (
            *(played.number, entry.place + 1, f"{entry.seconds:.2f}"),
            *(None if end is None else market.names[end] for end in ends),
            *(None if share is None else market.money(share) for share in shares),
            *(
                None if end is None else one or "computer"
                for end, one in zip(ends, who, strict=True)
            ),
            *(nicknames.get(one or 0) for one in who),
            market.money(market.subsidy_total),
            "yes" if played.is_rehearsal else "no",
        )


def _answer_rows(question: Question, replies: list[Reply]) -> Iterator[tuple[object, ...]]:
    exercise = question.exercise
    measure = MEASURES.get(exercise.answer_form)
    distinct = {(reply.values, reply.notation) for reply in replies}
    outcomes = {answer: outcome_of(exercise, *answer)[:3] for answer in distinct}
    for student, values, sent, notation, *_ in replies:
        standing, value, reason = outcomes[values, notation]
        yield (
            *(question.number, TITLES[exercise.kind], question.repeats, *student[:2]),
            f"{datetime.fromtimestamp(sent, UTC):%Y-%m-%d %H:%M:%S}",
            answer_text(exercise, values, notation),
            "yes" if standing is Standing.RIGHT else "no",
            words_for(exercise, standing),
            measure,
            measure and notation.exact(value),
            reason,
        )
