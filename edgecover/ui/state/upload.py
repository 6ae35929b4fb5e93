"""A file or a paste, kept so that it can be read again with other choices."""

import base64
import zlib
from collections.abc import Mapping
from dataclasses import asdict, replace
from functools import partial
from hashlib import blake2b
from typing import Any, NamedTuple

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import AmbiguousFileError, Choices, Reading, read_bytes
from edgecover.ui.work.caching import compute

_LIGHT_BYTES = 60_000
_ARCHIVES = (b"PK", b"\x1f\x8b", b"BZh", b"\xfd7z")  # a few bytes of these may unpack to many
_MOST_KEPT_BYTES = 2**20  # the browser sends the file back at every reload


def is_heavy_file(data: bytes, light_bytes: int = _LIGHT_BYTES) -> bool:
    return len(data) > light_bytes or data.startswith(_ARCHIVES)


class Upload(NamedTuple):
    data: bytes
    name: str
    key: str  # describes the data
    text: str  # the data as the browser keeps it; empty if it is too large for that
    choices: Choices
    question: AmbiguousFileError | None = None
    reading: Reading | None = None  # the last that worked
    refusal: str = ""

    @classmethod
    def of(cls, data: bytes, name: str) -> "Upload":
        is_kept = len(data) <= _MOST_KEPT_BYTES
        text = base64.b64encode(zlib.compress(data)).decode() if is_kept else ""
        return cls(data, name, blake2b(data, digest_size=20).hexdigest(), text, Choices())

    @classmethod
    def restored(cls, record: Mapping[str, Any], text: str) -> "Upload":
        """From its `record` and its `text`. A question that was dismissed stays so."""
        data = zlib.decompressobj().decompress(base64.b64decode(text), _MOST_KEPT_BYTES)
        choices = replace(Choices(), **record["choices"])
        upload = cls.of(data, str(record["name"]))._replace(choices=choices).read()
        if upload.question and not record["is_asking"]:
            return upload._replace(question=None, refusal=upload.question.question)
        return upload

    @property
    def record(self) -> dict[str, Any]:
        """For the checkpoint."""
        choices = {choice: value for choice, value in asdict(self.choices).items() if value}
        is_asking = self.question is not None
        return {"key": self.key, "name": self.name, "choices": choices, "is_asking": is_asking}

    @property
    def result(self) -> Reading | None:
        """What the present choices give."""
        return None if self.question or self.refusal else self.reading

    @property
    def is_heavy(self) -> bool:
        return is_heavy_file(self.data)

    def read(self) -> "Upload":
        """With the reading, the question or the refusal that its choices lead to."""
        key = ("read", self.key, self.name, self.choices)
        call = partial(read_bytes, self.data, self.name, self.choices)
        try:
            reading = compute(key, call, heavy=self.is_heavy)
        except AmbiguousFileError as question:
            return self._replace(question=question.with_traceback(None), refusal="")
        except EdgeCoverError as error:
            return self._replace(question=None, refusal=str(error))
        return self._replace(question=None, refusal="", reading=reading)
