"""The command line's grammar."""

import argparse
from collections.abc import Callable, Sequence
from typing import NoReturn

from edgecover import __version__
from edgecover.allocations.rules import RULES
from edgecover.errors import EdgeCoverError
from edgecover.formats.catalog import FORMATS
from edgecover.table_games.rules import RULES as GAME_RULES

READING_FLAGS = {
    "weight": ("NAME", "the column or attribute with the weights; none makes them all 1"),
    "source": ("NAME", "the column with one end of each edge"),
    "target": ("NAME", "the column with the other end"),
    "sheet": ("NAME", "the sheet, or the graph in a file that holds several"),
    "layout": ("edges|matrix|neighbours", "what a table holds"),
    "header": ("yes|no", "whether a table's first row names its columns"),
    "decimal": ("point|comma", "the decimal mark"),
    "encoding": ("NAME", "the text encoding, such as cp1250"),
    "trust": ("yes", "read the file as it stands, though it looks misread"),
    "lines": ("FIRST-LAST", "the lines, or a sheet's rows, that hold the edges, such as 10-14"),
}
VIEWS = ("fractional", "cover", "allocation", "coalition")

_Command = Callable[[str, str], argparse.ArgumentParser]


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise EdgeCoverError(f"{message} (see {self.prog} --help)")


def parse(argv: Sequence[str]) -> argparse.Namespace:
    if not argv or (argv[0].startswith("--") and argv[0] not in ("--help", "--version")):
        argv = ["app", *argv]
    return _parser().parse_args(argv)


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="edgecover",
        description="Edge cover games, solved exactly. With no command, the web app opens.",
    )
    parser.add_argument("--version", action="version", version=f"edgecover {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, purpose: str) -> argparse.ArgumentParser:
        # An abbreviation that works today would break when a flag is added.
        return commands.add_parser(name, help=purpose, description=purpose, allow_abbrev=False)

    for add in (_add_app, _add_graph_commands, _add_game, _add_lesson, _add_marking, _add_rooms):
        add(command)
    return parser


def _add_app(command: _Command) -> None:
    app = command("app", "open the web app")
    app.add_argument("--port", type=_port, metavar="N", help="default: 8501, or the next free one")
    app.add_argument(
        "--host", default="127.0.0.1", metavar="ADDRESS", help="0.0.0.0 lets your network in"
    )
    app.add_argument("--no-browser", action="store_true", help="do not open a browser tab")
    app.add_argument("--lesson", metavar="FILE", help="open this lesson, to present or study it")


def _add_rooms(command: _Command) -> None:
    rooms = command("rooms", "list the rooms of classes, or get at one without its browser")
    rooms.add_argument(
        "action",
        nargs="?",
        default="list",
        choices=("list", "csv", "deals", "key", "delete"),
        help="csv prints a room's answers and deals its deals; key gives a new lecturer's key",
    )
    rooms.add_argument("code", nargs="?", metavar="CODE", help="the room's six letters")
    rooms.add_argument(
        "--excel", action="store_true", help="write csv or deals as a spreadsheet needs them"
    )


def _add_graph_commands(command: _Command) -> None:
    solve = command("solve", "print both covers, the best ratio and an allocation")
    check = command("check", "test an allocation; exit 0 if it is stable and 1 if not")
    gap = command("gap", "print the shortest odd cycle and the integrality gap")
    export = command("export", "write a picture, the results, the graph or all coalitions' costs")
    for reader in (solve, check, gap, export):
        reader.add_argument("file", metavar="FILE", help="a graph file, or - for standard input")
        reading = reader.add_argument_group("reading the graph, where the file leaves it open")
        for flag, (value, purpose) in READING_FLAGS.items():
            reading.add_argument(f"--{flag}", metavar=value, help=purpose)
    for printer in (solve, check, gap):
        printer.add_argument("--json", action="store_true", help="print JSON, numbers as strings")

    rules = f"one of {', '.join(RULES)}"
    solve.add_argument("--rule", choices=RULES, metavar="R", help=f"{rules}; default: dual")
    solve.add_argument(
        "--estimate", action="store_true", help="sample the Shapley value where it is out of reach"
    )
    check.add_argument("allocation", metavar="ALLOCATION", help="a file of names and shares, or -")
    export.add_argument(
        "--to", required=True, choices=FORMATS, metavar="FORMAT", help=", ".join(FORMATS)
    )
    export.add_argument("-o", "--output", metavar="OUT", help="default: standard output")
    export.add_argument("--view", choices=VIEWS, help="what a picture shows")
    export.add_argument("--rule", choices=RULES, metavar="R", help=f"{rules}; default: as the app")


def _add_game(command: _Command) -> None:
    game = command("game", "print the core, convexity and an allocation of any small game")
    game.add_argument("file", metavar="FILE", help="coalitions and values, or - for standard input")
    game.add_argument(
        "--rule",
        choices=GAME_RULES,
        default="shapley",
        metavar="R",
        help=f"one of {', '.join(GAME_RULES)}; default: shapley",
    )
    game.add_argument("--json", action="store_true", help="print JSON, numbers as strings")
    reading = game.add_argument_group("reading the game, where the file leaves it open")
    reading.add_argument("--kind", metavar="cost|profit", help="what the values are")
    reading.add_argument("--order", metavar="size|mask", help="the order of a bare list of values")
    for flag in ("sheet", "decimal", "encoding"):
        value, purpose = READING_FLAGS[flag]
        reading.add_argument(f"--{flag}", metavar=value, help=purpose)


def _add_lesson(command: _Command) -> None:
    lesson = command("lesson", "check a lesson and print its outline, or make the students' copy")
    lesson.add_argument("file", metavar="FILE", help="a lesson file, or - for standard input")
    uses = ("study", "homework")
    wanted = lesson.add_mutually_exclusive_group()
    wanted.add_argument("--for", dest="copy", choices=uses, help="write the copy as a file")
    wanted.add_argument("--link", choices=uses, help="print the path and query of the copy's link")
    lesson.add_argument("-o", "--output", metavar="OUT", help="default: standard output")
    lesson.add_argument("--base", metavar="URL", help="the app's address, to complete the link")


def _add_marking(command: _Command) -> None:
    mark = command("mark", "mark the hand-in codes in a gradebook's or a form's download")
    exam = command("exam", "write an exam's variants and their key as LaTeX")
    for parser in (mark, exam):
        parser.add_argument("lesson", metavar="LESSON", help="the full lesson, with its keys")
    mark.add_argument(
        "download", metavar="DOWNLOAD", help="a table or a zip, or - for standard input"
    )
    mark.add_argument(
        "--into", metavar="COLUMN", help="the column for the marks; default: a new one"
    )
    mark.add_argument("--out-of", metavar="N", help="scale the marks so that full marks are N")
    mark.add_argument(
        "--feedback-into", metavar="COLUMN", help="a column for each student's feedback"
    )
    mark.add_argument("--details", metavar="CSV", help="also write each answer with its reason")
    mark.add_argument("-o", "--output", metavar="OUT", help="default: standard output")
    mark.add_argument("--json", action="store_true", help="print JSON, numbers as strings")
    exam.add_argument("--variants", type=int, default=1, metavar="N", help="how many; default: 1")
    exam.add_argument("--first", type=int, default=1, metavar="K", help="the first one's number")
    exam.add_argument("-o", "--output", required=True, metavar="FOLDER", help="made if need be")


def _port(text: str) -> int:
    if not (text.isdecimal() and 0 < int(text) < 2**16):
        raise argparse.ArgumentTypeError("a port is a number from 1 to 65535")
    return int(text)
