"""A zip with a file for each submission."""

import re
from zipfile import ZipFile, ZipInfo

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.intake.unpacking import DAMAGE, read_limited
from edgecover.homework.downloads.text_file import decoded
from edgecover.homework.marking import Submission
from edgecover.wording import clean_name

# A folder, or what macOS and Windows add to an archive.
_NO_SUBMISSION = re.compile(r"/$|(?:^|/)(?:\.[^/]*+|Thumbs\.db|desktop\.ini)$")


def files_in(archive: ZipFile) -> list[ZipInfo]:
    return [member for member in archive.infolist() if not _NO_SUBMISSION.search(member.filename)]


def submission_in(archive: ZipFile, member: ZipInfo) -> Submission:
    """One file that cannot be read spoils no other."""
    student = clean_name(member.filename)
    try:
        return Submission(student, decoded(read_limited(archive.open(member)))[0])
    except EdgeCoverError:
        return Submission(student, "", "The file is not text. Open it, and look for the code.")
    except DAMAGE:
        return Submission(student, "", "The file is damaged or locked.")
