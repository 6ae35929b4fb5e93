"""`edgecover game`: the core, convexity and an allocation of any small game."""

import sys
from argparse import Namespace
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import Any

from edgecover.errors import EdgeCoverError, UndefinedError
from edgecover.formats.game_reading import GameReading, read_game_bytes
from edgecover.formats.reading import AmbiguousFileError, Choices, file_bytes, read_limited
from edgecover.formats.writers.results import json_text
from edgecover.table_games import core, marginals, sentences
from edgecover.table_games.game import allocate
from edgecover.table_games.rules import RULES
from edgecover.table_games.table import Table
from edgecover.wording import count, without_isolates


def run(options: Namespace) -> int:
    data = read_limited(sys.stdin.buffer) if options.file == "-" else file_bytes(options.file)
    choices = Choices(sheet=options.sheet, decimal=options.decimal, encoding=options.encoding)
    try:
        reading = read_game_bytes(data, choices, kind=options.kind, order=options.order)
    except AmbiguousFileError as error:
        raise EdgeCoverError(f"{error} Pass it with --{error.choice}.") from None
    shares = allocate(reading.table, options.rule)
    if options.json:
        sys.stdout.write(json_text(_document(reading, options.rule, shares)))
    else:
        print(without_isolates("\n".join(_lines(reading, options.rule, shares))))
    return 0


def _ratio(table: Table) -> Fraction | None:
    try:
        return core.ratio(table)
    except UndefinedError:
        return None


def _document(reading: GameReading, rule: str, shares: Sequence[Fraction]) -> dict[str, Any]:
    table = reading.table
    least = core.least_core(table)
    collection = [[list(table.members(mask)), weight] for mask, weight in least.collection.items()]
    return {
        "kind": table.kind.value,
        "players": list(table.players),
        "value": table.whole,
        "core_is_empty": least.value < 0,
        "balanced_collection": collection if least.value < 0 else None,
        "least_core_value": least.value,
        "ratio": _ratio(table),
        "is_convex": marginals.convexity_witness(table) is None,
        "notes": reading.notes,
        "rule": rule,
        "allocation": dict(zip(table.players, shares, strict=True)),
    }


def _lines(reading: GameReading, rule: str, shares: Sequence[Fraction]) -> Iterator[str]:
    table, notation = reading.table, reading.spec.notation
    words = sentences.Sentences(table, notation)
    whole = notation.show(table.whole)
    yield f"A {table.kind} game of {count(table.size, 'player')}. The whole is {whole}."
    yield from (f"Note: {note}" for note in reading.notes)
    yield ""
    least = core.least_core(table)
    if least.value < 0:
        yield f"The core is empty. {words.collection(least.collection)}"
    else:
        yield "The core is not empty."
    yield f"The least core value is {notation.show(least.value)}."
    if (ratio := _ratio(table)) is not None:
        yield f"The best α is {notation.show(ratio)}."
    yield words.convexity(marginals.convexity_witness(table))
    yield ""
    yield f"{RULES[rule]}:"
    for player, share in zip(table.players, shares, strict=True):
        yield f"  {player}: {notation.show(share)}"
    if rule == "banzhaf" and (scaled := marginals.scaled_to_whole(table, shares)):
        yield f"Scaled to the whole: {', '.join(map(notation.show, scaled))}."
    yield words.split(shares)
