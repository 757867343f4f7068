"""Bushings that one nut draws together. The nut stands at the hub's face."""

from hublock.catalogue.part import Part
from hublock.checks.kinds.in_bore import InBore
from hublock.checks.kinds.kind import Fitting
from hublock.checks.methods import Method
from hublock.language import N_


class Nut(InBore):
    fitting = Fitting(
        place=(
            # Translators: to slacken is to loosen, not to take off.
            N_("Slacken the nut. Slide hub and bushing into place, with the nut at the hub's face."),
            N_(
                "The hub creeps along the shaft as the nut closes. "
                "Keep it further from any shoulder than it will travel."
            ),
        ),
        remove=(N_("Undo the nut until the tapers let go."),),
        by_nut=True,
    )

    def at_face(self, part: Part) -> bool:
        return True

    def count_factors(self, part: Part, method: Method) -> tuple[float, ...]:
        return method.nut_factors
