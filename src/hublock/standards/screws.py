"""Socket head cap screws (DIN 912, ISO 4762)."""

from functools import cache

from hublock.standards.tables import DATA, read_rows

HEAD_DIAMETER = {4: 7.0, 5: 8.5, 6: 10.0, 8: 13.0, 10: 16.0, 12: 18.0, 14: 21.0, 16: 24.0}


@cache
def highest_torques() -> dict[float, float]:
    """The tightening torque of class 12.9, by screw size."""
    return {
        float(row["size"][1:]): float(row["class_12.9_Nm"]) for row in read_rows(DATA / "screw-torque.csv")
    }
