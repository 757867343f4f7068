"""The options that commands share. Those of the duty come from its declared fields."""

import os
from collections.abc import Callable, Iterable
from functools import cached_property, partial
from pathlib import Path
from typing import Any, TypeVar

import click

from hublock.api import load_catalogue
from hublock.catalogue.index import Catalogue
from hublock.catalogue.series import KINDS
from hublock.cli import screen
from hublock.duty.duty import Duty
from hublock.duty.fields import FIELDS
from hublock.duty.reading import read_duty
from hublock.errors import InputError
from hublock.language import SETTING, gettext
from hublock.quantities.fields import Field
from hublock.quantities.writing import Units
from hublock.selection.filters import Filters, read_filters
from hublock.selection.ranking.order import PREFERENCES

PATH = click.Path(path_type=Path, readable=False)
Command = TypeVar("Command", bound=Callable[..., Any])


def all_of(*decorators: Callable[[Any], Any]) -> Callable[[Command], Command]:
    def decorate(command: Command) -> Command:
        for decorator in reversed(decorators):
            command = decorator(command)
        return command

    return decorate


def languages_asked() -> str | None:
    """What --lang or else HUBLOCK_LANG says, for a command that passes it on."""
    given: str | None = click.get_current_context().meta["lang"]
    return given or os.environ.get(SETTING, "").strip() or None


def _only_once(ctx: click.Context, option: click.Parameter, given: tuple[str, ...]) -> str | None:
    if len(set(given)) > 1:
        raise InputError(str(option.name), gettext("is given more than once"))
    return given[0] if given else None


def _joined(ctx: click.Context, argument: click.Parameter, words: tuple[str, ...]) -> str:
    """A name with spaces, which need not be quoted."""
    return " ".join(words)


class FieldOption(click.Option):
    """An option that knows its field, so that --help can put it in the field's group."""

    def __init__(self, *args: Any, field: Field, **settings: Any) -> None:
        super().__init__(*args, **settings)
        self.help = field.help
        self.field = field


def _option(field: Field) -> Callable[[Any], Any]:
    option = partial(click.option, field.option, cls=FieldOption, field=field)
    if field.kind == "flag":
        return option(is_flag=True)
    return option(metavar="|".join(field.choices) or field.kind.upper(), multiple=True, callback=_only_once)


def field_options(fields: Iterable[Field]) -> Callable[[Command], Command]:
    return all_of(*map(_option, fields))


duty_options = field_options(FIELDS.values())
filter_options = all_of(
    click.option("--maker", multiple=True, help="Only this maker: CAPT, NSPT or Z."),
    click.option("--series", multiple=True, help="Only these series, such as B,DX."),
    click.option("--kind", multiple=True, help=f"Only these kinds: {', '.join(KINDS)}."),
    click.option("--in-stock", is_flag=True, help="Only parts that the catalogue says are in stock."),
    click.option("--self-centring", is_flag=True, help="Only parts that centre the hub."),
)
prefer_option = click.option(
    "--prefer",
    metavar="|".join(PREFERENCES[1:]),
    help="Order the parts by this, instead of as a designer would choose.",
)
catalogue_option = click.option(
    "--catalogue", type=PATH, multiple=True, help="Add the parts of your own file."
)
units_option = click.option(
    "--units",
    type=click.Choice(["mm", "inch"], case_sensitive=False),
    default="mm",
    help="What people read. Under inch, a bare length is inches.",
)
answer_options = all_of(
    units_option, click.option("--json", "json", is_flag=True, help="Print JSON, always metric.")
)
design_option = click.option(
    "--design",
    "as_designed",
    is_flag=True,
    help="Take the sizes and materials of the design for all that is not given.",
)
part_argument = click.argument("part", nargs=-1, required=True, callback=_joined)
part_options = all_of(part_argument, duty_options, catalogue_option, answer_options)
selection_options = all_of(duty_options, filter_options, prefer_option)


class Given:
    """A command's options, read when they are asked for."""

    def __init__(self, options: dict[str, Any]) -> None:
        self.options = options
        self.units: Units = options.get("units", "mm")
        self.json: bool = options.get("json", False)
        self.catalogue_files: tuple[Path, ...] = options.get("catalogue", ())

    def texts(self, fields: Iterable[Field]) -> dict[str, Any]:
        return {field.name: self.options[field.name] for field in fields}

    def duty_texts(self) -> dict[str, Any]:
        texts = {name: text for name, text in self.options.items() if name in FIELDS}
        texts = {name: text for name, text in texts.items() if text not in (None, False)}
        for name, text in texts.items():
            if not str(text).strip():
                raise InputError(name, gettext("is empty"))
        return texts

    def duty(self) -> Duty:
        return read_duty(self.duty_texts(), self.units)

    @cached_property
    def catalogue(self) -> Catalogue:
        catalogue = load_catalogue(self.catalogue_files)
        screen.warn(*map(gettext, catalogue.remarks))
        return catalogue

    @property
    def context(self) -> dict[str, Any]:
        """The keywords that say which parts there are, and how a text is read."""
        return {"catalogue": self.catalogue, "units": self.units}

    @property
    def filter_texts(self) -> dict[str, Any]:
        return {name: self.options[name] for name in Filters._fields}

    def filters(self) -> Filters:
        return read_filters(self.catalogue, **self.filter_texts)
