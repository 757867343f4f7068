"""A section turned into named solids, as STEP: full size, in mm or inches, about the x axis.

Open CASCADE writes the geometry, and the words are put in here. It would pass on letters beyond ASCII as they
are, which STEP does not allow, and would leave a code of STEP's within a user's name to be obeyed.
"""

import re
import textwrap
from datetime import UTC, datetime

from hublock.checks.verdicts import FAIL, PASS
from hublock.documents.drawing.notes import ENVELOPE, notes_of
from hublock.documents.drawing.section import section_of
from hublock.documents.drawing.solids import Solid, solids_of
from hublock.documents.svg import printable
from hublock.duty.fields import choice_text
from hublock.errors import InputError
from hublock.language import N_
from hublock.quantities.writing import Units, clauses, filled, phrase, sentences
from hublock.selection.result import Result
from hublock.version import __version__
from hublock.views import parts, results
from hublock.views.words import paragraph, verdict_text

_LONGEST_IN_HEADER = 256  # characters in one string, by ISO 10303-21
_INSTALL = "pip install 'hublock[cad]'"
_LIBRARIES = "apt-get install libgl1 libx11-6 libexpat1"


def _string(words: str) -> str:
    r"""A string of ISO 10303-21.

    >>> print(_string("Ra 1.6 µm, the maker's"))
    'Ra 1.6 \X2\00B5\X0\m, the maker''s'
    """

    def coded(match: re.Match[str]) -> str:
        code = ord(match[0])
        return f"\\X2\\{code:04X}\\X0\\" if code <= 0xFFFF else f"\\X4\\{code:08X}\\X0\\"

    # Open CASCADE's reader ends a string at any apostrophe before a comma or bracket, even a doubled one.
    escaped = re.sub(r"[^ -~]|'(?= *[,)])", coded, printable(words).replace("\\", "\\\\"))
    return "'" + escaped.replace("'", "''") + "'"


def _title(result: Result, units: Units) -> str:
    """The assembly's name. Few CAD programs show descriptions, so the name says when to read them."""
    cautions = []
    if result.verdict == FAIL or (result.duty.loaded and result.verdict != PASS):
        cautions.append(verdict_text(result.verdict).upper())
    if results.method_warnings(result, units):
        # Translators: {method} is the name of a method.
        cautions.append(filled("{method} method, hub may yield", method=choice_text(result.duty.method)))
    # Translators: the name of an assembly in CAD: the shaft-hub connection that is made with this part.
    title = filled("{part} connection", part=results.units_of(result))
    return filled("{name} ({about})", name=title, about=clauses(cautions)) if cautions else title


def _header(title: str, notes: list[str]) -> str:
    lines = ",\n  ".join(_string(line) for note in notes for line in textwrap.wrap(note, _LONGEST_IN_HEADER))
    name, now = _string(title[:_LONGEST_IN_HEADER]), datetime.now(UTC).isoformat(timespec="seconds")
    return (
        f"ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(({lines}),'2;1');\n"
        f"FILE_NAME({name},'{now}',(''),(''),'Open CASCADE','hublock {__version__}','');\n"
    )


def _geometry(solids: list[Solid], units: Units) -> str:
    """From the file's schema on. The assembly is named @0, and the solids @1, @2 and so on."""
    try:
        from hublock.documents.drawing.cascade import assembly_text
    except ImportError as error:
        if isinstance(error, ModuleNotFoundError):
            cause = filled("needs Open CASCADE (400 MB); install it with: {command}", command=_INSTALL)
        else:
            words = N_(
                "Open CASCADE is installed, but does not load ({error}); "
                "on Debian or Ubuntu it needs: {command}"
            )
            cause = filled(words, error=str(error), command=_LIBRARIES)
        raise InputError("STEP", cause) from None
    marked = [solid._replace(name=f"@{number}") for number, solid in enumerate(solids, 1)]
    text = assembly_text("@0", marked, units)
    return text[text.index("FILE_SCHEMA") :]


def to_step(given: Result, units: Units) -> bytes:
    """The STEP file of its design. The notes are the description both of the file and of the assembly."""
    result = given.as_designed()
    solids, title = solids_of(result, section_of(result, units)), _title(result, units)
    modelled = N_(
        "Its contact is {length:length} long. Sizes are nominal, and no screw or screw hole is modelled."
    )
    legend = sentences(phrase(ENVELOPE), phrase(modelled, length=result.part.contact_length_mm)).text(units)
    notes = [parts.title(result.part), *notes_of(given, units, legend)]
    stop = filled("{clauses}.", clauses="")
    words = [title, *(solid.name for solid in solids), paragraph(note.rstrip(stop) + stop for note in notes)]
    text = re.sub(r"(PRODUCT\('@0',\s*'@0',\s*)''", rf"\1'@{len(words) - 1}'", _geometry(solids, units))
    text = re.sub(r"'@(\d+)'", lambda mark: _string(words[int(mark[1])]), text)
    return (_header(title, notes) + text).encode("ascii")
