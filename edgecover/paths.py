"""Where the app's scripts and samples are: inside the wheel, or in the checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_BUNDLED = _PACKAGE / "_site"

SITE = _BUNDLED if (_BUNDLED / "app.py").exists() else _PACKAGE.parent
