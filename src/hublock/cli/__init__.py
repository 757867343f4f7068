"""The command line: read, call, show. A command's module is loaded only when it is used."""

import gc
import os
import sys
from contextlib import suppress
from importlib import import_module
from typing import Any

import click

from hublock.cli.console import colour, is_closed_pipe
from hublock.cli.screen import tolerate_any_console, warn
from hublock.errors import InputError, our_fault
from hublock.language import speaking
from hublock.language_choice import read_language, read_languages
from hublock.version import __version__

COMMANDS = {
    "select": "selecting",
    "check": "working",
    "hub": "working",
    "alternatives": "comparing",
    "replace": "replacing",
    "drawing": "documents",
    "report": "documents",
    "fitting": "documents",
    "stress": "documents",
    "batch": "batch",
    "serve": "serve",
    "series": "series",
    "materials": "materials",
    "list": "browsing",
    "show": "browsing",
    "audit": "browsing",
}
BAD_INPUT, OUR_FAULT, INTERRUPTED, PIPE_CLOSED = 2, 70, 130, 141
LANG = click.Option(
    ["--lang"],
    metavar="en|de|zh",
    expose_value=False,
    help="The language of the answer; else that of HUBLOCK_LANG, or English. `fitting` takes two, as zh,en.",
)


def _drop_what_cannot_be_written() -> None:
    """Send a failed stream nowhere, or Python would try again as it ends, and complain."""
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _as_typed(field: str, command: click.Command | None) -> str:
    """A field by its option, if the command has one. A name of several words is given both ways."""
    for option in command.params if command else ():
        if isinstance(option, click.Option) and option.name == field:
            return f"{field} ({option.opts[-1]})" if "_" in field else option.opts[-1]
    return field


def _lang_in(arguments: list[str]) -> str | None:
    """What --lang is given. It is sought ahead of the other options, so that their errors follow it."""
    given = None
    for argument, following in zip(arguments, [*arguments[1:], None], strict=False):
        if argument.partition("=")[0] == "--lang":
            given = argument.partition("=")[2] or following
    return given


class GroupedHelp(click.Context):
    """A command's context, whose help has its options in groups."""

    def get_help(self) -> str:
        from hublock.cli.help import help_page

        return help_page(self)


class Commands(click.Group):
    def main(self, *args: Any, **kwargs: Any) -> Any:
        """Run, and report a failure to write. One that names no file is that of standard output."""
        try:
            return super().main(*args, **kwargs)
        except OSError as error:
            what = error.filename or "cannot write the answer"
            with suppress(OSError):
                warn(f"Error: {what}: {error.strerror or error}")
            _drop_what_cannot_be_written()
            sys.exit(BAD_INPUT)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        ctx.meta["lang"] = _lang_in(args)
        return super().parse_args(ctx, args)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        module = import_module(f"hublock.cli.{COMMANDS[cmd_name]}")
        command: click.Command = getattr(module, f"{cmd_name}_command")
        command.context_class = GroupedHelp
        if LANG not in command.params:
            command.params.append(LANG)
        return command

    def invoke(self, ctx: click.Context) -> Any:
        """Run the command, and give each failure its exit status. 1 is only for a part that fails."""
        try:
            try:
                ctx.with_resource(speaking(read_languages(ctx.meta["lang"])[0]))
                return super().invoke(ctx)
            finally:
                if sys.stdout:
                    sys.stdout.flush()
        except InputError as error:
            name = _as_typed(error.field, self.get_command(ctx, ctx.invoked_subcommand or ""))
            warn(f"Error: {name}: {error.cause}")
            sys.exit(BAD_INPUT)
        except KeyboardInterrupt:
            warn("Interrupted.")
            sys.exit(INTERRUPTED)
        except OSError as error:
            if not is_closed_pipe(error):
                raise
            _drop_what_cannot_be_written()
            sys.exit(PIPE_CLOSED)
        except (click.ClickException, click.exceptions.Exit, click.Abort):
            raise
        except Exception as error:
            warn(f"Error: {our_fault(error)}")
            sys.exit(OUR_FAULT)


@click.group(
    cls=Commands,
    params=[LANG],
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
)
@click.version_option(__version__, prog_name="hublock", message="%(prog)s %(version)s")
@click.pass_context
def commands(ctx: click.Context) -> None:
    """Select and check keyless shaft-hub connections.

    \b
    Try:  hublock select --shaft 50 --power 15kW --speed 140 --hub-material C45
    `hublock series` explains the series. Each command's --help has examples.
    Exit status: 0 pass, 1 fail or nothing fits, 2 bad input, 3 consult, 70 a fault in hublock.
    """
    if ctx.invoked_subcommand != "fitting":
        read_language(ctx.meta["lang"])  # which refuses two


def main() -> None:
    gc.set_threshold(100_000)  # loading makes many small objects and no garbage; looking for it is slow
    tolerate_any_console()
    try:
        commands(prog_name="hublock", windows_expand_args=False, color=colour())
    finally:
        gc.freeze()  # else Python, as it ends, searches them all for garbage again
