"""The layout of --help: options in groups, then examples. It is loaded only when help is asked for."""

import click

from hublock.cli.options import FieldOption
from hublock.selection.filters import Filters

NAME_WIDTH = 26
# The groups in their order. A field's group that is not here stands after the load, under its own name.
TITLES = {
    "list": "Reading the list",
    "server": "Server",
    "part": "Part",
    "load": "Load",
    "hub": "Hub",
    "shape": "Shape of the hub, for finite elements",
    "shaft": "Shaft",
    "conditions": "Conditions",
    "filters": "Filters",
    "output": "Output",
    "other": "Other options",
}
# The groups of the options that are not fields, by the names of their parameters.
MEMBERS = {
    "list": ("template", "sheet", "decimal", "encoding", "column"),
    "server": ("port", "host", "no_browser"),
    "filters": Filters._fields,
    "output": (
        *("output", "reports", "project", "tag", "stress", "alternatives", "working"),
        *("prefer", "everything", "as_csv", "units", "lang", "json"),
    ),
}
# For each command: what an example does, and what to type after the command's name.
EXAMPLES = {
    "select": {
        "For a power and a speed": "--shaft 50 --power 15kW --speed 140 --hub-material C45",
        "A conveyor pulley, with its shaft": "--power 55kW --belt-speed 2m/s --pitch-diameter 630 "
        "--bearing-centres 1600 --hub-centres 1100",
        "An overhung gear, with its root and weight": "--machine gear --torque 300 --pitch-diameter 200 "
        "--root-diameter 190 --weight 8kg --overhang 60",
        "A peak in every cycle": "--shaft 50 --torque 400 --peak-factor 300% --peaks frequent",
        "In inches, with shocks": "--units inch --shaft 1-15/16 --torque 400ft-lb --load moderate",
    },
    "check": {"A part in a given hub": "CL50x80D --torque 2kNm --hub-material C45 --hub-od 130"},
    "hub": {
        "From any catalogue's figures": "--bore 80 --pressure 115 --contact-length 20 --hub-material C45"
    },
    "alternatives": {
        "Would a key do?": "--shaft 50 --power 15kW --speed 140 --hub-material C45",
        "Each joint on its smallest shaft, drawn": "--torque 2kNm --load moderate -o joints.svg",
    },
    "replace": {
        "By the old part's number": "CL50x80B",
        "By another maker's name": '"RfN 7012 140x190"',
        "By the measured seat, with a duty": "140x190 --torque 12kNm",
    },
    "drawing": {
        "A section for CAD": "CL50x80D --hub-material C45 -o section.dxf",
        "Solids for CAD": "CL50x80D --hub-od 140 --hub-width 70 -o connection.step",
    },
    "report": {"The calculation as a PDF": "CL50x80D --torque 2kNm --hub-material C45 -o report.pdf"},
    "fitting": {
        "On the screen": "CL50x80D",
        "As a PDF for the workshop": "CL50x80D --tag CV-101 -o fitting.pdf",
    },
    "stress": {"A plain steel hub": "CL50x80B --hub-material C45 --hub-od 130 --hub-width 60"},
    "batch": {
        "Write a list to fill in": "--template -o drives.xlsx",
        "Run it, with C45 as the default hub": "drives.xlsx --hub-material C45 -o results.xlsx",
    },
    "serve": {"Print the page's address, and serve until Ctrl+C": "--no-browser"},
    "series": {"Every series, by kind": "", "What one series suits, and what to beware of": "DE"},
    "materials": {
        "Every material, by family": "",
        "One by any of its names, with its strength in each section": "St52-3",
    },
    "list": {
        "The parts for one shaft that centre the hub": "--shaft 50 --self-centring",
        "One series as a workbook": "--series B -o parts.xlsx",
    },
    "show": {"One part": "CL50x80B", "A shrink disc, rated for its shaft": "CL62x110SD --shaft 50"},
    "audit": {"The built-in catalogue": ""},
}


def _group(option: click.Parameter, command: click.Command) -> str:
    if not isinstance(option, FieldOption):
        return next((group for group, names in MEMBERS.items() if option.name in names), "other")
    if option.name == "shaft" and all(other.name != "torque" for other in command.params):
        return "filters"  # with no load beside it, the shaft only picks parts
    return option.field.group


def _place(group: str) -> float:
    order = list(TITLES)
    return order.index(group) if group in order else order.index("load") + 0.5


def _write_options(ctx: click.Context, page: click.HelpFormatter) -> None:
    groups: dict[str, list[tuple[str, str]]] = {}
    for option in ctx.command.get_params(ctx):
        if row := option.get_help_record(ctx):
            groups.setdefault(_group(option, ctx.command), []).append(row)
    for group in sorted(groups, key=_place):
        with page.section(TITLES.get(group, group.replace("_", " ").capitalize())):
            # Padded, so that the words start in one column in every group.
            page.write_dl([(name.ljust(NAME_WIDTH), words) for name, words in groups[group]], NAME_WIDTH)


def _write_examples(command: str, page: click.HelpFormatter) -> None:
    """Write a command's examples. None is wrapped, so that it can be pasted."""
    if examples := EXAMPLES.get(command):
        with page.section("Examples" if len(examples) > 1 else "Example"):
            for purpose, arguments in examples.items():
                page.write_text(f"{purpose}:")
                page.write(f"    hublock {command} {arguments}".rstrip() + "\n")


def help_page(ctx: click.Context) -> str:
    page = ctx.make_formatter()
    ctx.command.format_usage(ctx, page)
    ctx.command.format_help_text(ctx, page)
    _write_options(ctx, page)
    _write_examples(ctx.command.name or "", page)
    ctx.command.format_epilog(ctx, page)
    return page.getvalue().rstrip("\n")
