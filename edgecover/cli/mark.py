"""`edgecover mark`: a download of submissions comes back with the marks in it."""

import json
import sys
from argparse import Namespace
from pathlib import Path

from edgecover.cli.lesson import read_lesson
from edgecover.cli.progress_bar import progress_bar
from edgecover.errors import EdgeCoverError
from edgecover.formats.exporting import write_file
from edgecover.formats.reading import file_bytes, read_limited
from edgecover.formats.writers.cells import excel_report
from edgecover.homework import reports
from edgecover.homework.downloads import Download, read_download
from edgecover.homework.downloads.text_file import TextFile
from edgecover.homework.marking import homework_to_mark, mark_all
from edgecover.homework.returning import Placement, check_placement, marked_table
from edgecover.wording import quote

_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")


def run(options: Namespace) -> int:
    """Problems of single students go to standard error, and the rest are marked."""
    homework = homework_to_mark(read_lesson(options.lesson))
    output = None if options.output == "-" else options.output
    suffix = Path(output or "").suffix.lower()
    is_piped = options.download == "-"
    data = read_limited(sys.stdin.buffer) if is_piped else file_bytes(options.download)
    is_for_terminal = not (output or options.json) and sys.stdout.isatty()
    download = read_download(data, options.download, is_for_terminal or suffix in TextFile.suffixes)
    _check_outputs(options, download, suffix)
    placement = Placement(options.into, options.out_of, options.feedback_into)
    check_placement(homework, download, placement)
    with progress_bar():
        results = mark_all(homework, download.submissions)

    notes: list[str] = []
    if output or not options.json:
        table, notes = marked_table(homework, download, results, placement)
        if output:
            write_file(output, table)
        else:
            sys.stdout.flush()
            sys.stdout.buffer.write(table)
    if options.details:
        write_file(options.details, excel_report(reports.detail_rows(homework, results)).encode())
    if options.json:
        print(json.dumps(reports.as_json(results), indent=2, ensure_ascii=False))
    problems = (f"{result.student}: {result.problem}" for result in results if result.problem)
    summary = reports.summary_lines(homework, results)
    for line in (*summary, *problems, *notes, reports.headline(homework, results)):
        print(line, file=sys.stderr)
    return 0


def _check_outputs(options: Namespace, download: Download, suffix: str) -> None:
    if suffix in _WORKBOOKS and suffix not in download.table.suffixes:
        raise EdgeCoverError(
            f"This table comes back as {download.table.suffixes[0]}, "
            f"so {quote(options.output)} would not open. Give it that ending."
        )
    kept = [options.lesson, *([options.download] if download.is_own_table else [])]
    written = (options.output, kept), (options.details, [*kept, options.download, options.output])
    for path, others in written:
        if path and Path(path).resolve() in {Path(other).resolve() for other in others if other}:
            raise EdgeCoverError(f"That would replace {quote(path)}. Name another file.")
