"""The command line: read, call, show. A command's module is loaded only when it is used."""

import gc
import os
import sys
from collections.abc import Sequence
from contextlib import AbstractContextManager, nullcontext, suppress
from importlib import import_module
from typing import Any

import click

from hublock.cli.console import colour, is_closed_pipe
from hublock.cli.screen import can_show, error_text, require_letters, tolerate_any_console, warn
from hublock.errors import InputError, our_fault, system_cause
from hublock.language import ENGLISH, gettext, speaking, spoken
from hublock.language_choice import read_language, read_languages
from hublock.quantities.writing import filled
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


def _lang_in(arguments: Sequence[str]) -> str | None:
    """What --lang is given. It is sought ahead of the other options, so that their errors follow it."""
    given = None
    for argument, following in zip(arguments, [*arguments[1:], None], strict=False):
        if argument.partition("=")[0] == "--lang":
            given = argument.partition("=")[2] or following
    return given


def _in_language(given: str | None) -> AbstractContextManager[None]:
    """Speak the language that is given, or else the setting's. A wrong one is refused later, after --help."""
    for asked in given, None:
        with suppress(InputError):
            return speaking(read_languages(asked)[0])
    return nullcontext()


def _words_misuse_itself() -> bool:
    """Whether a wrong command line is told in our words. Those of click are English."""
    return spoken() is not ENGLISH and can_show(sys.stderr)


def _refuse_in_language(error: click.UsageError, ctx: click.Context, command: click.Command) -> None:
    if _words_misuse_itself() and not isinstance(error, click.exceptions.NoArgsIsHelpError):
        from hublock.cli.misuse import misuse_lines

        warn(*misuse_lines(error, ctx, command))
        sys.exit(BAD_INPUT)


class CommandContext(click.Context):
    """A command's context. Its help has the options in groups."""

    def __init__(self, *args: Any, **settings: Any) -> None:
        super().__init__(*args, **settings)
        self.allow_extra_args = _words_misuse_itself()  # click's refusal would name them only in a sentence

    def invoke(self, *args: Any, **kwargs: Any) -> Any:
        if self.args:
            raise click.UsageError(filled("too many arguments: {text}", text=" ".join(self.args)))
        if not self.params.get("json"):  # which is ASCII in every language
            require_letters()
        return super().invoke(*args, **kwargs)

    def get_help(self) -> str:
        from hublock.cli.help import help_page

        return help_page(self)


class Commands(click.Group):
    def main(self, args: Sequence[str] | None = None, *more: Any, **settings: Any) -> Any:
        """Run, and report a failure to write. One that names no file is that of standard output."""
        with _in_language(_lang_in(sys.argv[1:] if args is None else args)):
            try:
                return super().main(args, *more, **settings)
            except OSError as error:
                what = error.filename or gettext("cannot write the answer")
                with suppress(OSError):
                    warn(error_text(system_cause(error), str(what)))
                _drop_what_cannot_be_written()
                sys.exit(BAD_INPUT)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        ctx.meta["lang"] = _lang_in(args)
        try:
            return super().parse_args(ctx, args)
        except click.UsageError as error:
            _refuse_in_language(error, ctx, self)
            raise

    def resolve_command(self, ctx: click.Context, args: list[str]) -> Any:
        ctx.meta["command"] = args[0]  # as typed, to name one that there is not
        return super().resolve_command(ctx, args)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        module = import_module(f"hublock.cli.{COMMANDS[cmd_name]}")
        command: click.Command = getattr(module, f"{cmd_name}_command")
        command.context_class = CommandContext
        if LANG not in command.params:
            command.params.append(LANG)
        return command

    def invoke(self, ctx: click.Context) -> Any:
        """Run the command, and give each failure its exit status. 1 is only for a part that fails."""
        try:
            try:
                read_languages(ctx.meta["lang"])  # which refuses a wrong one
                return super().invoke(ctx)
            finally:
                if sys.stdout:
                    sys.stdout.flush()
        except InputError as error:
            name = _as_typed(error.field, self.get_command(ctx, ctx.invoked_subcommand or ""))
            warn(error_text(error.cause, name))
            sys.exit(BAD_INPUT)
        except KeyboardInterrupt:
            warn(gettext("Interrupted."))
            sys.exit(INTERRUPTED)
        except OSError as error:
            if not is_closed_pipe(error):
                raise
            _drop_what_cannot_be_written()
            sys.exit(PIPE_CLOSED)
        except click.UsageError as error:
            _refuse_in_language(error, ctx, self.get_command(ctx, ctx.invoked_subcommand or "") or self)
            raise
        except (click.ClickException, click.exceptions.Exit, click.Abort):
            raise
        except Exception as error:
            warn(error_text(our_fault(error)))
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
