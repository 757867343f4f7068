"""The one error that users are meant to see."""

from hublock.language import N_, gettext

_OUR_FAULT = N_(
    "a fault in hublock, and no verdict on the part ({error} in {file}, line {line}). "
    "Please report it, with the input."
)
# What the system most often says of a file. It says so in English, whatever the user's language.
_SYSTEM_CAUSES = (
    N_("File name too long"),
    N_("Is a directory"),
    N_("No space left on device"),
    N_("No such file or directory"),
    N_("Permission denied"),
    N_("Read-only file system"),
)


class InputError(ValueError):
    """Something given cannot be used. `field` names it, and `cause` says why.

    `brief` is the cause as it is shown beside the text that was given, where there is no need to quote that.
    """

    def __init__(self, field: str, cause: str, brief: str = "") -> None:
        super().__init__(field, cause)
        self.field = field
        self.cause = cause
        self.brief = brief or cause

    def __str__(self) -> str:
        return f"{self.field}: {self.cause}"


class UnknownColumns(InputError):
    """A list has no column that can be used. `columns` holds what a choice calls each one, and its label."""

    def __init__(self, field: str, cause: str, columns: tuple[tuple[str, str], ...] = ()) -> None:
        super().__init__(field, cause)
        self.columns = columns


def system_cause(error: OSError) -> str:
    """Why the system refused. A rare cause stays in the system's own words."""
    cause = error.strerror or str(error)
    return gettext(cause) if cause in _SYSTEM_CAUSES else cause


def our_fault(error: Exception) -> str:
    """What is said of any other error: it is no verdict, and the input is not to blame."""
    from pathlib import PurePath
    from traceback import extract_tb

    where = extract_tb(error.__traceback__)[-1]
    words = gettext(_OUR_FAULT)
    return words.format(error=type(error).__name__, file=PurePath(where.filename).name, line=where.lineno)
