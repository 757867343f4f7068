"""Select and check keyless shaft-hub connections. Only the names in `__all__` are public."""

from hublock.api import check, select
from hublock.errors import InputError
from hublock.selection.result import Result
from hublock.selection.selecting import Selection
from hublock.version import __version__

__all__ = ["InputError", "Result", "Selection", "__version__", "check", "select"]
