"""Where the app's scripts and samples are: inside the wheel, or in the checkout."""

from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_BUNDLED = _PACKAGE / "_site"

SITE = _BUNDLED if (_BUNDLED / "app.py").exists() else _PACKAGE.parent


@cache
def beside(module_file: str, name: str) -> str:
    """The text of a script, style sheet or template in the folder of the module that uses it."""
    return (Path(module_file).parent / name).read_text(encoding="utf-8")
