"""Every kind of action: a function from a board and plain arguments to the next board.

All are loaded on every page, since an action may arrive after its page has been left.
"""

from importlib import import_module
from pkgutil import iter_modules

for _module in iter_modules(__path__):
    import_module(f"{__name__}.{_module.name}")
