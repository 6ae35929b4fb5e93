"""The file inside a gzip, bzip2 or zip archive, never more of it than the limit."""

import bz2
import gzip
import io
import lzma
import re
import zipfile
import zlib
from typing import IO

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import Inquiry

OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_STREAM = re.compile(rb"\x1f\x8b|BZh.1AY&SY")  # gzip or bzip2
ZIP = b"PK\x03\x04"
# A folder, a read-me, or what macOS adds to every archive.
_NO_CONTENT = re.compile(r"/$|(?:^|/)(?:\.|readme|license)[^/]*+$", re.IGNORECASE)
_MOST_LAYERS = 3
_UNPACKED = " once unpacked"
DAMAGE = (
    *(OSError, EOFError, ValueError, OverflowError, RuntimeError),
    *(zipfile.BadZipFile, zlib.error, lzma.LZMAError),
)


def read_limited(stream: IO[bytes] | io.BufferedIOBase, when: str = "") -> bytes:
    """All of a stream, or a refusal one byte past the limit."""
    chunks, size = [], 0
    while chunk := stream.read(limits.MAX_BYTES + 1 - size):
        chunks.append(chunk)
        size += len(chunk)
        limits.check_bytes(size, when)
    return b"".join(chunks)


def unpack(data: bytes, name: str, inquiry: Inquiry) -> tuple[bytes, str]:
    """The content and its name. A workbook is a zip archive too, and stays whole."""
    limits.check_bytes(len(data))
    for _ in range(_MOST_LAYERS):
        try:
            if _STREAM.match(data):
                stream = (bz2.open if data[:1] == b"B" else gzip.open)(io.BytesIO(data))
                data, name = read_limited(stream, _UNPACKED), name.rpartition(".")[0]
            elif data.startswith(ZIP) and (inner := _unzip(data, inquiry)):
                data, name = inner
            else:
                return data, name
        except EdgeCoverError:
            raise
        except DAMAGE:
            raise EdgeCoverError("The archive is damaged, cut short or locked.") from None
    raise EdgeCoverError("The file is an archive within archives; unpack it first.")


def is_workbook(unpacked: bytes) -> bool:
    return unpacked.startswith((ZIP, OLD_EXCEL))


def open_zip(data: bytes) -> zipfile.ZipFile:
    """Within the limits, as far as it tells the truth. Reading it may raise any of `DAMAGE`."""
    limits.check(data.count(b"PK\x01\x02"), limits.MAX_GRAPHS, "files in an archive")
    archive = zipfile.ZipFile(io.BytesIO(data))
    members = archive.infolist()
    limits.check_bytes(sum(member.file_size for member in members), _UNPACKED)
    # zipfile unpacks the other methods with no bound, whatever size the archive claims.
    if any(m.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for m in members):
        raise EdgeCoverError("The archive uses an unusual compression; unpack it first.")
    return archive


def holds_workbook(archive: zipfile.ZipFile) -> bool:
    return not {"[Content_Types].xml", "content.xml"}.isdisjoint(archive.namelist())


def _unzip(data: bytes, inquiry: Inquiry) -> tuple[bytes, str] | None:
    archive = open_zip(data)
    names = archive.namelist()
    if holds_workbook(archive):
        for member in archive.infolist():
            # One that is longer than it claims fails its checksum here, before it is inflated.
            member.file_size += 1
            if len(read_limited(archive.open(member), _UNPACKED)) == member.file_size:
                raise zipfile.BadZipFile
        return None
    files = [name for name in names if not _NO_CONTENT.search(name)]
    if len(files) != 1:
        raise EdgeCoverError(f"The archive holds {len(files):,} files; unpack it and open one.")
    if len(names) > 1:
        inquiry.note("Only the archive's one data file is used.")
    return read_limited(archive.open(files[0]), _UNPACKED), files[0]
