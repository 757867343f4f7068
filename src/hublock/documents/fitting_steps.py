"""The fitter's steps in words, by the kind of part and by what its series' data say.

A step that is misread can hurt someone, so each sentence is written out whole, however like the next it is.
"""

from hublock.catalogue.part import Part
from hublock.catalogue.series import ASSEMBLY, Oil, Removal
from hublock.checks.kinds.by_part import kind_of
from hublock.checks.kinds.kind import DRAWS_THE_HUB
from hublock.language import N_, gettext
from hublock.quantities.writing import Units, phrase
from hublock.selection.result import Result
from hublock.views.words import paragraph

USUAL_RUNOUT = 0.05  # mm, radial: the limit of every series that has one
AXIAL_RUNOUT = 0.002  # for each mm of radius

# Translators: dry is without oil or grease. Grip is the torque that it can carry.
_DRY_LOSS = N_("Fitted dry, it loses about a quarter of its grip.")  # Tsubaki
_OIL: dict[Oil, tuple[str, ...]] = {
    "unknown": (
        # Translators: dry is without oil or grease.
        N_(
            "Ask the maker whether it is fitted oiled or dry. "
            "A part that is meant to be oiled loses about a quarter of its grip when dry."
        ),
    ),
    # Translators: do not oil it, and do not wipe off the oil that it came with.
    "clean": (N_("The maker names no oil: add none, and take none off the part's tapers and threads."),),
    "film": (
        # Translators: others are other makers. Light oil is thin machine oil, not fuel and not grease.
        N_(
            "The maker names no oil, but others oil this design: "
            "keep a thin film of light oil on its tapers and screws."
        ),
        _DRY_LOSS,
    ),
    # Translators: light oil is thin machine oil, not fuel and not grease.
    "oiled": (N_("Wipe a thin film of light oil on to shaft, bore, part and screws."), _DRY_LOSS),
    # Translators: with grease, not oil.
    "greased": (N_("Grease the part lightly."), _DRY_LOSS),
    # Translators: they must be free of oil in order to hold.
    "dry": (N_("Take all oil off shaft, bore and part with a solvent. They grip dry."),),
    "degreased": (
        # Translators: shaft and bore must be free of oil, but the shrink disc keeps its grease.
        N_("Degrease the shaft and the hub's bore: they grip dry. Leave the grease on the disc's tapers."),
    ),
}
# Translators: a gripping face holds by friction, on the shaft or in the hub.
_NO_PASTE = N_("Never put MoS₂ or other anti-friction paste on a gripping face.")
# Translators: the tips of the screws are ground flat and chamfered before they are used.
_FLAT_ENDS = N_("Give those screws flat, chamfered ends first.")
# Translators: to slacken is to loosen by a few turns. All are loosened before any is taken out.
_TAKE_OUT = N_("Slacken all the screws, then take them out.")
# Translators: to slacken is to loosen by a few turns. The screws stay in their threads.
_LEAVE_IN = N_("Slacken all the screws, but leave them in.")
# The steps, each with its sentences.
_REMOVAL: dict[Removal, list[tuple[str, ...]]] = {
    "usual": [
        (
            # Translators: jacking holes are threads in which a screw forces the rings apart.
            N_(
                "No way to remove it is listed. As a rule: slacken all the screws, "
                "move some to the jacking holes, "
                "and turn them in evenly until the tapers part."
            ),
        )
    ],
    "jack": [
        (
            _TAKE_OUT,
            # Translators: jacking screws force the rings apart; nothing is lifted. To part is to separate.
            N_("Turn jacking screws evenly into the jacking holes until the tapers part."),
        )
    ],
    "plated": [
        # Translators: plated screws have a bright coating. Their holes serve to force the rings apart.
        (N_("Note where the plated screws are: theirs are the jacking holes."), _TAKE_OUT),
        (
            # Translators: jacking screws force the rings apart. In turn is one after another.
            N_(
                "Put jacking screws in those holes, and tighten them in turn until the taper rings part. "
                "Then pull the part out by them."
            ),
        ),
    ],
    "pull": [
        (_LEAVE_IN,),
        (
            # Translators: locked is stuck. Plated is brightly coated. Pulling screws are to pull it by.
            N_(
                "If it stays locked, take out the plated screws "
                "and turn pulling screws into the holes under them."
            ),
            _FLAT_ENDS,
            # Translators: to tap is to strike gently with a hammer, not to cut a thread.
            N_("Tap their heads lightly, and pull."),
        ),
    ],
    "slacken": [
        (_LEAVE_IN,),
        # Translators: locked is stuck. Jacking holes are threads in which a screw forces the rings apart.
        (N_("If it stays locked, turn screws into the jacking holes until it lets go."), _FLAT_ENDS),
    ],
    "two-step": [
        (
            _TAKE_OUT,
            # Translators: some of the screws. In a jacking hole, a screw forces the ring off.
            N_(
                "Turn some evenly into the jacking holes of the front ring until it is free, and take it off."
            ),
        ),
        (
            # Translators: them is the screws. In a jacking hole, a screw forces the ring off.
            N_(
                "Then move them to the jacking holes of the middle ring, "
                "and push the rear ring free likewise."
            ),
        ),
    ],
    # Translators: to slacken is to loosen. Crosswise is each screw after the one opposite.
    "release": [(N_("Slacken the screws crosswise, a little at a time. It lets go by itself."),)],
}
# By whether the screws are numbered, and whether they go in half turns.
_CROSSWISE = {
    # Translators: crosswise is each screw after the one opposite. A round is one pass over all the screws.
    (True, False): N_(
        "Then use a torque wrench, crosswise, in the numbered order, one round for each stage."
    ),
    # Translators: crosswise is each screw after the one opposite. A round is one pass over all the screws.
    (False, False): N_("Then use a torque wrench, crosswise, one round for each stage."),
    # Translators: crosswise is each screw after the one opposite. The half turn is of each screw.
    (True, True): N_("Then use a torque wrench, crosswise, in the numbered order, half a turn at a time."),
    # Translators: crosswise is each screw after the one opposite. The half turn is of each screw.
    (False, True): N_("Then use a torque wrench, crosswise, half a turn at a time."),
}
_ROUND_THE_CIRCLE = {
    # Translators: each screw after its neighbour, never the one opposite. The quarter turn is of each screw.
    (True, False): N_(
        "Then use a torque wrench, one after another round the circle, not crosswise, "
        "in the numbered order, a quarter turn at a time."
    ),
    # Translators: each screw after its neighbour, never the one opposite. The quarter turn is of each screw.
    (False, False): N_(
        "Then use a torque wrench, one after another round the circle, not crosswise, "
        "a quarter turn at a time."
    ),
    # Translators: each screw after its neighbour, never the one opposite. The half turn is of each screw.
    (True, True): N_(
        "Then use a torque wrench, one after another round the circle, not crosswise, "
        "in the numbered order, half a turn at a time."
    ),
    # Translators: each screw after its neighbour, never the one opposite. The half turn is of each screw.
    (False, True): N_(
        "Then use a torque wrench, one after another round the circle, not crosswise, half a turn at a time."
    ),
}
# By whether there are several units, and whether the front is inside the bore (1) or outside it (-1).
_SEATING = {
    # Translators: the body is the part without its screw heads. Level is flush.
    (False, 0): N_(
        "Set the front of the body, under the screw heads, level with the hub's face, as it was checked."
    ),
    # Translators: below the face is sunk into the bore.
    (False, 1): N_(
        "Set the front of the body, under the screw heads, {depth:length} below the hub's face, "
        "as it was checked."
    ),
    # Translators: proud of the face is standing out of the bore.
    (False, -1): N_(
        "Set the front of the body, under the screw heads, {depth:length} proud of the hub's face, "
        "as it was checked."
    ),
    # Translators: the innermost is the unit deepest in the bore. Level is flush.
    (True, 0): N_(
        "Set the front of the innermost body, under the screw heads, level with the hub's face, "
        "as it was checked."
    ),
    # Translators: below the face is sunk into the bore.
    (True, 1): N_(
        "Set the front of the innermost body, under the screw heads, {depth:length} below the hub's face, "
        "as it was checked."
    ),
    # Translators: proud of the face is standing out of the bore.
    (True, -1): N_(
        "Set the front of the innermost body, under the screw heads, {depth:length} proud of the hub's "
        "face, as it was checked."
    ),
}


def _step(*sentences: str) -> str:
    return paragraph(map(gettext, sentences))


def _seating(result: Result, units: Units) -> str:
    """Where an assembly goes along the bore. The check of a given width rests on that."""
    connection = result.connection
    if connection.plan.placing == "faces":
        return gettext("Its flange must lie against the hub's face.")
    if not (result.duty.hub_width and connection.holds_contacts):
        return ""
    depth = round(connection.units[-1].body.start, 3)
    return phrase(_SEATING[result.count > 1, (depth > 0) - (depth < 0)], depth=abs(depth)).text(units)


def prepare(result: Result, units: Units) -> list[str]:
    part = result.part
    clean = N_("Clean shaft, bore and part of dirt, rust and burrs.")
    if result.connection.plan.has_no_hub:
        clean = N_("Clean both shafts and the coupling of dirt, rust and burrs.")
    steps = [
        _step(N_("Check the sizes and conditions above."), clean),
        _step(*_OIL[part.rules.oil], _NO_PASTE),
        *map(gettext, kind_of(part).fitting.place),
    ]
    if part.kind == ASSEMBLY:
        steps[-1] = paragraph([steps[-1], _seating(result, units)])
    if part.rules.single_taper:
        steps.append(gettext(DRAWS_THE_HUB))
    elif part.kind == ASSEMBLY and part.rules.single_taper is None:
        steps.append(_step(N_("See whether the part has one taper or two."), DRAWS_THE_HUB))
    if result.hubs > 1:
        steps.append(
            # Translators: the pulley is a conveyor's drum. Neither hub is tightened until it is in place.
            gettext("Do all this at both hubs, and set the pulley in its place before you tighten either.")
        )
    return steps


def _turning(result: Result) -> list[str]:
    part, fitting = result.part, kind_of(result.part).fitting
    if fitting.by_nut:
        return [
            # Translators: hold it against turning. To close is to screw up until snug. A stage is a torque.
            gettext("Hold the shaft. Close the nut by hand, then with a torque wrench to each stage in turn.")
        ]
    if result.screw_count == 1:
        # Translators: to close is to screw in until snug. A stage is one of the torques in the table.
        return [gettext("Close the screw by hand, then with a torque wrench to each stage in turn.")]
    ways, half_turns = _CROSSWISE if fitting.crosswise else _ROUND_THE_CIRCLE, part.rules.half_turns
    # Translators: to close is to screw in until snug.
    said = [N_("Close the screws by hand."), ways[bool(result.screw_count), half_turns]]
    if half_turns or not fitting.crosswise:
        # Translators: repeat the passes until every screw has one torque of the table; then set the next.
        said.append(N_("Go round until all reach a stage before you set the next."))
    return [_step(*said), gettext("Repeat the checking round until no screw turns any further.")]


def tighten(result: Result) -> list[str]:
    part, fitting = result.part, kind_of(result.part).fitting
    steps = []
    if part.nut:
        steps.append(
            # Translators: of the tab washer that locks the nut. To turn back is to loosen.
            N_("Bend a tab of the washer into a slot of the nut. Never turn the nut back to line one up.")
        )
    if result.count > 1 and fitting.unit_by_unit:
        if result.connection.plan.placing == "faces":
            # Translators: to finish is to tighten fully.
            steps.append(N_("Finish each unit before the next."))
        else:
            steps.append(
                # Translators: to finish is to tighten fully. The next goes in until it meets those screws.
                N_("Finish the innermost unit first. Only then put in the next, up to its screw heads.")
            )
    steps += fitting.last
    if result.hubs > 1:
        # Translators: to finish is to tighten fully.
        steps.append(N_("Finish one hub, then do the same at the other."))
    return [*_turning(result), *map(gettext, steps)]


def inspect(result: Result, units: Units) -> list[str]:
    rules = result.part.rules
    if rules.radial_runout_mm is None:
        words = N_(
            "No limit of run-out is listed, so go by the machine's. "
            "Other series allow {usual:length}, radially."
        )
        return [phrase(words, usual=USUAL_RUNOUT).text(units)]
    if rules.axial_runout_mm:
        axial = phrase("Axial run-out: at most {most:length}.", most=rules.axial_runout_mm)
    else:
        radius = 101.6 if units == "inch" else 100.0
        words = N_(
            "Axial run-out: at most {share} times the radius at which it is read: "
            "{most:length} at {radius:length}."
        )
        axial = phrase(words, share=AXIAL_RUNOUT, most=AXIAL_RUNOUT * radius, radius=radius)
    radial = phrase("Radial run-out: at most {most:length}.", most=rules.radial_runout_mm)
    return [
        paragraph([radial.text(units), axial.text(units)]),
        # Translators: to release is to loosen.
        gettext("If it is more, release the part and start again."),
    ]


def remove(result: Result) -> list[str]:
    part = result.part
    if result.connection.plan.has_no_hub:
        # Translators: to let go is to come loose, and so to drop or turn. At once is suddenly.
        steps = [gettext("Take all load off the shafts, and support them: they may let go at once.")]
    elif result.hubs > 1:
        # Translators: the pulley is a conveyor's drum. To let go is to come loose. At once is suddenly.
        steps = [gettext("Take all load off the shaft, and support the pulley: it may let go at once.")]
    else:
        # Translators: to let go is to come loose, and so to drop or turn. At once is suddenly.
        steps = [gettext("Take all load off the shaft, and support the hub: it may let go at once.")]
    if part.nut:
        steps.append(gettext("Bend the washer's tab back."))
    if of_the_kind := kind_of(part).fitting.remove:
        return [*steps, *map(gettext, of_the_kind)]
    return [*steps, *(_step(*sentences) for sentences in _REMOVAL[part.rules.removal])]


def care(part: Part) -> list[str]:
    lines = [
        # Translators: only the outer faces and the screw heads, after tightening.
        gettext(
            "Once it is tight, grease the bare faces and heads against rust. Outdoors, renew that often; "
            "in corrosive places, fit a cover."
        ),
        gettext("The part can be fitted again after cleaning, but each time it holds slightly less."),
    ]
    if part.rules.own_screws:
        lines.append(gettext("Replace a damaged screw only with one from the part's supplier."))
    return lines
