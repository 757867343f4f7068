"""What the shell says by itself. The build puts it into the page, in each language."""

from hublock.language import gettext, pgettext
from hublock.quantities.writing import filled


def shell_words() -> dict[str, str]:
    """By the names that the scripts use. They fill the slots that are left."""
    return {
        "loading": gettext("Loading hublock. You can already fill in the form."),
        "starting": gettext("Loading hublock."),
        "makingDocument": gettext("Making the file."),
        "runningList": gettext("Running the list."),
        "megabytes": filled("{done} of {total} MB loaded", done="{done}", total="{total}"),
        # Translators: how far a list has run, as in '40 of 200 rows done'.
        "rows": filled("{done} of {total} rows done", done="{done}", total="{total}"),
        "stop": pgettext("button", "Stop"),
        "close": pgettext("button", "Close"),
        "retry": pgettext("button", "Try again"),
        "show": pgettext("button", "Show"),
        "stopped": gettext("Stopped. Nothing was saved."),
        "listDone": gettext("The list is finished."),
        "unreadable": gettext("The file could not be read. If it has changed, choose it again."),
        "noDocument": gettext("The file was not made."),
        "formerDuty": gettext("The file is for the duty as it was when you asked for it."),
        "download": pgettext("heading", "Download"),
        "downloaded": gettext("The file is among your browser's downloads."),
        "licences": gettext("Licences"),
        "private": gettext("hublock runs in your browser. Nothing that you type or open is sent anywhere."),
        "outOfDate": gettext("What is shown is out of date."),
        "noScript": gettext("hublock runs in your browser, and needs JavaScript. Allow it for this page."),
        "unfit": gettext(
            "This browser cannot run hublock: it is too old, or WebAssembly is switched off. "
            "Use a current Chrome, Edge or Firefox."
        ),
        "onDisk": filled("This page works only from a web server. From a disk, open {file}.", file="{file}"),
        "notLoaded": gettext(
            "A part of hublock could not be loaded, or arrived damaged. "
            "Check the connection and try again, or reload the page."
        ),
        "damagedFile": gettext("This copy of hublock is incomplete or damaged. Get a fresh one."),
        "died": gettext("The job was stopped, perhaps for lack of memory."),
    }
