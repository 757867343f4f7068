"""Locking assemblies: tapered rings with screws of their own."""

from hublock.catalogue.part import Part
from hublock.checks.kinds.in_bore import InBore
from hublock.checks.kinds.kind import Fitting
from hublock.checks.methods import STACKED, Method
from hublock.language import N_


class Assembly(InBore):
    # Translators: square is without tilting. Slack is loose.
    fitting = Fitting((N_("Slide the hub into place, and push the part in square with its screws slack."),))

    def count_factors(self, part: Part, method: Method) -> tuple[float, ...]:
        return method.flanged_factors if part.rules.flanged else STACKED
