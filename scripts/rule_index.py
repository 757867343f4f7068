"""Write docs/rules.md, the index of the rules that the source declares.

python scripts/rule_index.py
"""

import ast
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path

from hublock.checks.rules import Rule
from hublock.views.questions import QUESTIONS

ROOT = Path(__file__).parents[1]
SOURCE, PAGE = ROOT / "src/hublock", ROOT / "docs/rules.md"
FILES = sorted(file for layer in ("checks", "fem", "joints") for file in SOURCE.glob(f"{layer}/**/*.py"))
BREACHES = {"fail": "`fail`", "maker": "`consult` the maker", "user": "`consult`"}
OPENING = """\
# Rules

This page lists every check that hublock makes. Use it to look up a check that a report names: what it asks,
where the rule comes from, and which verdict follows if the rule is broken. Where several rules share a name,
the case follows after a colon.

The [method](method.md) and [machines](machines.md) pages give the formulas and explain the *basis*, and
[Terms](commands.md#terms) explains hublock's own words. The links lead to each rule's code and to the tests,
where its row begins with the same name and case. `python scripts/rule_index.py` writes this page from the
source.
"""
HEADINGS = "| Rule | Basis | What it asks, and its source | A breach gives | Links |\n|---|---|---|---|---|"


def _rules_in(value: object) -> Iterator[Rule]:
    """The rule that this is, or those that it holds."""
    if isinstance(value, Rule):
        yield value
    elif isinstance(value, dict | list | tuple):
        for held in value.values() if isinstance(value, dict) else value:
            yield from _rules_in(held)


def _assigned_names(file: Path) -> Iterator[str]:
    """The names that a module sets itself, and does not import."""
    for statement in ast.parse(file.read_text("utf-8")).body:
        if isinstance(statement, ast.Assign | ast.AnnAssign):
            for node in ast.walk(statement):
                if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
                    yield node.id


def declared_rules() -> dict[Rule, str]:
    """Each rule, and the file that declares it, by its path within the package."""
    found: dict[Rule, str] = {}
    for file in FILES:
        path = file.relative_to(SOURCE)
        module = import_module(".".join(("hublock", *path.with_suffix("").parts)).removesuffix(".__init__"))
        for name in _assigned_names(file):
            for rule in _rules_in(vars(module).get(name)):
                found.setdefault(rule, path.as_posix())
    return found


def _row(rule: Rule, path: str) -> str:
    links = f"[{Path(path).name}](../src/hublock/{path}), [test](../tests/test_rules.py)"
    return f"| {rule.id} | {rule.basis} | {rule.source} | {BREACHES[rule.breach]} | {links} |"


def page() -> str:
    """The index, with a table for each group in the order of a report."""
    paths, sections = declared_rules(), [OPENING]
    rules = sorted(paths, key=lambda rule: (rule.name, rule.case))
    for question in QUESTIONS:
        rows = "\n".join(_row(rule, paths[rule]) for rule in rules if rule.group == question.group)
        sections.append(f"## {question.heading}\n\n{HEADINGS}\n{rows}\n")
    return "\n".join(sections)


if __name__ == "__main__":
    PAGE.write_text(page(), "utf-8", newline="\n")
