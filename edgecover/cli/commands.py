"""The subcommands that read a graph."""

import sys
from argparse import Namespace
from dataclasses import replace

from edgecover.cli import reports
from edgecover.cli.arguments import READING_FLAGS
from edgecover.cli.progress_bar import progress_bar
from edgecover.drawing import edits
from edgecover.drawing.analysis import analyse, game_of
from edgecover.drawing.layout import fit_to_canvas
from edgecover.drawing.model import View
from edgecover.drawing.verdicts import left_out, split_verdict
from edgecover.errors import EdgeCoverError
from edgecover.formats.catalog import PICTURES
from edgecover.formats.reading import (
    AmbiguousFileError,
    Choices,
    Reading,
    file_bytes,
    read_allocation,
    read_bytes,
    read_limited,
    read_path,
)
from edgecover.formats.writers import results

_STANDARD = "-"


def run(options: Namespace) -> int:
    if options.command == "check" and options.file == options.allocation == _STANDARD:
        raise EdgeCoverError("Only one of FILE and ALLOCATION can be standard input.")
    choices = Choices(**{flag: getattr(options, flag) for flag in READING_FLAGS})
    command = {"solve": _solve, "check": _check, "gap": _gap, "export": _export}[options.command]
    try:
        if options.file == _STANDARD:
            return command(options, read_bytes(read_limited(sys.stdin.buffer), "", choices))
        return command(options, read_path(options.file, choices))
    except AmbiguousFileError as error:
        raise EdgeCoverError(f"{error} Pass it with --{error.choice}.") from None


def _notes(reading: Reading) -> list[str]:
    return [*reading.notes, *left_out(reading.drawing)]


def _print_understood(reading: Reading) -> None:
    edges = [f"Edges: {reading.first_edges}"] * (not reading.is_saved_state)
    notes = (f"Note: {note}" for note in _notes(reading))
    unused = (f"Unused: {line}" for line in reading.unused)
    print(reading.summary, *edges, *notes, *unused, "", sep="\n")


def _solve(options: Namespace, reading: Reading) -> int:
    rule = options.rule or ("shapley" if options.estimate else "dual")
    if options.estimate and rule != "shapley":
        raise EdgeCoverError("--estimate goes with --rule shapley.")
    with progress_bar():
        drawing, analysis = reading.drawing, analyse(reading.drawing)
        estimate = analysis.game.shapley_estimate() if options.estimate else None
        shares = estimate.shares if estimate else analysis.game.allocation(rule)
    if options.json:
        document = results.solution(drawing, analysis, rule, shares, _notes(reading))
        if estimate:
            document["estimate"] = {"samples": estimate.samples, "errors": estimate.errors}
        sys.stdout.write(results.json_text(document))
        return 0
    _print_understood(reading)
    print(reports.covers(drawing, analysis))
    if estimate and estimate.samples:
        print(reports.estimated(shares, estimate.errors, estimate.samples))
    else:
        print(reports.split(rule, shares, drawing.notation))
    return 0


def _check(options: Namespace, reading: Reading) -> int:
    is_piped = options.allocation == _STANDARD
    data = read_limited(sys.stdin.buffer) if is_piped else file_bytes(options.allocation)
    drawing, game = reading.drawing, game_of(reading.drawing)
    choices = Choices(decimal=options.decimal, encoding=options.encoding)
    shares = read_allocation(data, drawing.names, choices)
    for name in drawing.isolated:
        if shares.get(name) == 0:
            del shares[name]
    check = game.check(shares)
    if options.json:
        sys.stdout.write(results.json_text(results.stability(check, shares, _notes(reading))))
    else:
        _print_understood(reading)
        print(split_verdict(check, shares, game.cover().cost, drawing.notation))
    return 0 if check.stable else 1


def _gap(options: Namespace, reading: Reading) -> int:
    gap = game_of(reading.drawing).gap()
    if options.json:
        sys.stdout.write(results.json_text(results.integrality_gap(gap, _notes(reading))))
    else:
        _print_understood(reading)
        print(reports.integrality_gap(gap))
    return 0


def _export(options: Namespace, reading: Reading) -> int:
    from edgecover.formats.exporting import export, write_file

    is_piped = options.output in (None, _STANDARD)
    if is_piped and options.to in ("pdf", "png") and sys.stdout.isatty():
        raise EdgeCoverError(f"A terminal cannot show this. Add -o picture.{options.to}.")
    drawing = reading.drawing
    if not reading.is_saved_state and (options.to in PICTURES or options.to == "saved"):
        drawing = fit_to_canvas(drawing)
    if options.view:
        drawing = replace(drawing, view=View(options.view))
    if options.rule:
        drawing = edits.follow_rule(drawing, options.rule)
    with progress_bar():
        content = export(options.to, drawing, reading.notes)
    if is_piped:
        sys.stdout.buffer.write(content)
    else:
        write_file(options.output, content)
    for note in _notes(reading):
        print(f"Note: {note}", file=sys.stderr)
    return 0
