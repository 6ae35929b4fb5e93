"""The `edgecover` command. Each subcommand imports what it needs only when it runs."""

import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from edgecover.cli.arguments import parse
from edgecover.errors import EdgeCoverError
from edgecover.wording import clean_name

_BAD_INPUT, _INTERRUPTED, _PIPE_CLOSED = 2, 130, 141
_ON_A_GRAPH = ("solve", "check", "gap", "export")


def main(argv: Sequence[str] | None = None) -> int:
    if sys.stdout is None:  # it was closed, which print too takes as a wish for silence
        sys.stdout = io.TextIOWrapper(io.FileIO(os.devnull, "w"))
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Files and pipes get UTF-8, not Windows's code page. Only an old terminal lacks α.
            encoding = stream.encoding if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="backslashreplace")
    try:
        options = parse(sys.argv[1:] if argv is None else argv)
        if options.command == "app":
            from edgecover.cli.launch import launch

            return launch(options.host, options.port, options.no_browser, options.lesson)
        module = "commands" if options.command in _ON_A_GRAPH else options.command
        status: int = import_module(f"edgecover.cli.{module}").run(options)
        sys.stdout.flush()
    except EdgeCoverError as error:
        print(f"edgecover: {clean_name(str(error))}", file=sys.stderr)
        return _BAD_INPUT
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        _discard_output()
        return _PIPE_CLOSED
    except OSError as error:
        _discard_output()
        what = f'use "{error.filename}"' if error.filename else "write the output"
        cause = (error.strerror or str(error)).lower()
        print(f"edgecover: Cannot {clean_name(what)}: {cause}.", file=sys.stderr)
        return _BAD_INPUT
    return status


def _discard_output() -> None:
    """Python flushes once more at exit, and would complain again."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
