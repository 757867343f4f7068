"""Which kind of workbook a file is, and the refusal of one that is damaged as a whole."""

import io
import zipfile
from collections.abc import Iterator

from hublock.errors import InputError
from hublock.language import gettext
from hublock.tables.grid import Grid, check_bytes
from hublock.tables.ods import read_ods
from hublock.tables.other_formats import check_parts
from hublock.tables.xlsx import main_part, read_xlsx


def _read_zipped(data: bytes) -> Iterator[Grid]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        # zipfile unpacks no more of a member than it declares.
        check_bytes(sum(member.file_size for member in archive.infolist()))
        check_parts(archive.namelist())
        if "content.xml" in archive.namelist():
            yield from read_ods(archive)
        elif main := main_part(archive):
            yield from read_xlsx(archive, main)
        else:
            raise InputError(
                "file",
                gettext("is a zip archive, but is not an xlsx or ods workbook; unpack it, or save it as one"),
            )


def read_workbook(data: bytes, zipped: bool) -> Iterator[Grid]:
    try:
        if zipped:
            yield from _read_zipped(data)
        else:
            from hublock.tables.xls import read_xls

            yield from read_xls(data)
    except (InputError, ImportError):
        raise
    except Exception as error:  # each library has errors of its own for a damaged file
        cause = gettext("the workbook is damaged, or protected by a password; save a fresh copy")
        raise InputError("file", cause) from error
