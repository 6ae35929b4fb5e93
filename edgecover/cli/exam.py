"""`edgecover exam`: a LaTeX file for each variant of a lesson, and their key."""

import sys
from argparse import Namespace
from pathlib import Path

from edgecover.cli.lesson import read_lesson
from edgecover.cli.progress_bar import progress_bar
from edgecover.formats.exporting import write_file
from edgecover.homework.exams import KEY_FILE, exam_files
from edgecover.wording import clean_name, count


def run(options: Namespace) -> int:
    lesson = read_lesson(options.lesson)
    with progress_bar():
        files = exam_files(lesson, options.variants, options.first)
    folder = Path(options.output)
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in files.items():
        write_file(folder / name, text.encode())
    variants = count(options.variants, "variant")
    print(f"Wrote {variants} and {KEY_FILE} to {clean_name(str(folder))}.", file=sys.stderr)
    if older := [path for path in folder.glob("variant-*.tex") if path.name not in files]:
        print(
            f"Note: the key does not cover the {count(len(older), 'older variant')} there.",
            file=sys.stderr,
        )
    return 0
