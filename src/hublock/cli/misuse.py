"""A wrong command line, told in the reader's language. In English, click tells it."""

from collections.abc import Sequence
from difflib import get_close_matches

import click

from hublock.cli.screen import error_text
from hublock.language import N_, gettext
from hublock.quantities.writing import either, filled


def _with_guess(cause: str, near: Sequence[str] | None) -> str:
    return filled("{cause}. Did you mean {choices}?", cause=cause, choices=either(near)) if near else cause


def _about_value(error: click.BadParameter, parameter: click.Parameter) -> str:
    kind = parameter.type
    if isinstance(error, click.MissingParameter):
        # Translators: this and the next few follow the name of an option or argument, and a colon.
        return gettext("is needed")
    if isinstance(kind, click.Choice):
        return filled("must be {choices}", choices=either(kind.choices))
    if isinstance(kind, click.IntRange):
        return filled("must be a whole number from {least} to {most}", least=kind.min, most=kind.max)
    return error.message


def _about_command(ctx: click.Context, group: click.Group) -> str:
    known = group.list_commands(ctx)
    if (typed := ctx.meta.get("command")) is None:
        return filled("give a command: {choices}", choices=either(known))
    return _with_guess(filled("there is no command '{text}'", text=typed), get_close_matches(typed, known))


def _error_line(error: click.UsageError, ctx: click.Context, command: click.Command) -> str:
    if isinstance(error, click.NoSuchOption):
        cause = filled("there is no option '{text}'", text=error.option_name)
        return error_text(_with_guess(cause, error.possibilities))
    if isinstance(error, click.BadOptionUsage):
        options = (option for option in command.get_params(ctx) if isinstance(option, click.Option))
        is_flag = any(option.is_flag for option in options if error.option_name in option.opts)
        return error_text(
            gettext("takes no value") if is_flag else gettext("needs a value"), error.option_name
        )
    if isinstance(error, click.BadParameter) and (parameter := error.param):
        name = parameter.opts[-1] if isinstance(parameter, click.Option) else parameter.human_readable_name
        return error_text(_about_value(error, parameter), name)
    return error_text(_about_command(ctx, command) if isinstance(command, click.Group) else error.message)


def misuse_lines(error: click.UsageError, ctx: click.Context, command: click.Command) -> list[str]:
    """The error, and where to find help. `ctx` is that of the whole line, and `command` the one misused."""
    typed = " ".join(filter(None, [ctx.command_path, ctx.invoked_subcommand]))
    words = N_("`{command} --help` gives help, in English.")
    return [_error_line(error, ctx, command), filled(words, command=typed)]
