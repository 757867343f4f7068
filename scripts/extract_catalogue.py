"""Turn the five catalogues, converted to text, into one CSV file for each printed table.

    python scripts/extract_catalogue.py FOLDER

FOLDER holds capt.txt, nspt-d.txt, nspt-hll.txt, nspt-ml.txt and z-series.txt. The makers' texts are not part
of this project. Figures are copied as printed and stand under the printed heading, even where that heading
is wrong: errata.csv corrects them. Only spelling is tidied, and merged cells are repeated on each row.
"""

import csv
import re
import sys
from itertools import pairwise
from pathlib import Path

TABLES = Path(__file__).resolve().parents[1] / "src/hublock/catalogue/data/tables"
Row = dict[str, str]

RATED = "screws Ft_kN Mt_kNm Ps_MPa Ph_MPa Ma_Nm G_kg"
NUT = "nut Ma_Nm Ft_kN Mt_kNm Ps_MPa Ph_MPa G_kg"
INCH_D = "d_in D_in l_in L_in L1_in Mt_ftlb Ft_lb Ps_psi Ph_psi screws Ma_ftlb"

# Table: source file, line ranges (one for each printed part of the table), and the headings after the name.
# A heading is the printed symbol and its unit. Ps is the pressure on the shaft and Ph that on the hub,
# whatever the page calls them; Ma is the tightening torque and G the mass.
LAYOUT = {
    "capt-b": ("capt", [(163, 197), (209, 235)], f"L2_mm L_mm L1_mm {RATED}"),
    "capt-bh": ("capt", [(253, 281)], f"L_mm L1_mm L2_mm {RATED}"),
    "capt-e": ("capt", [(413, 449), (459, 468)], "L_mm l_mm Fo_kN Fe_kN Mt_kNm Ft_kN Ps_MPa Ph_MPa G_kg"),
    "capt-d": ("capt", [(795, 824)], f"L2_mm L_mm L1_mm {RATED}"),
    "capt-ds": ("capt", [(837, 860)], f"L1_mm L2_mm L_mm {RATED}"),
    "capt-de": ("capt", [(871, 901)], f"L1_mm L2_mm L_mm {RATED}"),
    "capt-dx": ("capt", [(934, 976)], f"L1_mm L2_mm L_mm {RATED}"),
    "capt-fe": ("capt", [(1117, 1143)], f"L1_mm L2_mm L_mm Ls_mm D1_mm {RATED}"),
    "capt-fa1": ("capt", [(1185, 1214), (1228, 1244)], f"L1_mm L2_mm L_mm Ls_mm {RATED}"),
    "capt-fa2": ("capt", [(1266, 1295), (1309, 1325)], f"L1_mm L2_mm L_mm Ls_mm D1_mm {RATED}"),
    "capt-fb1": ("capt", [(1370, 1405)], f"L1_mm L2_mm L_mm Ls_mm {RATED}"),
    "capt-fb2": ("capt", [(1416, 1451)], f"L1_mm L2_mm L_mm Ls_mm D1_mm {RATED}"),
    "capt-fc": ("capt", [(1462, 1495)], f"A_mm L1_mm L2_mm L_mm Ls_mm {RATED}"),
    "capt-fd": ("capt", [(1507, 1536)], f"D1_mm L1_mm L2_mm L_mm Ls_mm {RATED}"),
    "capt-far": ("capt", [(1593, 1623)], f"L1_mm L2_mm Ls_mm {RATED.replace('kNm', 'Nm')}"),
    "capt-t": ("capt", [(1744, 1784)], f"E_mm F_mm L1_mm L2_mm L_mm Ls_mm {RATED}"),
    "capt-ml": ("capt", [(1908, 1928)], "L_mm L1_mm L2_mm W_mm Mt_kNm Ft_kN Ps_MPa Ph_MPa Ma_Nm G_kg"),
    "capt-ml-b": ("capt", [(1939, 1975)], "L1_mm L2_mm W_mm B_mm Mt_kNm Ft_kN Ph_MPa Ma_Nm G_kg"),
    "capt-ml-c": (
        "capt",
        [(1987, 2012)],
        "L1_mm L2_mm A1_mm A2_mm B1_mm B2_mm Mt_kNm Ft_kN Ph_MPa Ps_MPa Ma_Nm G_kg",
    ),
    "capt-hl": ("capt", [(2118, 2152)], f"B_mm H_mm E_mm {NUT}"),
    "capt-hll": ("capt", [(2193, 2214)], f"B_mm H_mm E_mm {NUT}"),
    "capt-sd": ("capt", [(2385, 2414), (2426, 2473)], f"dw_mm L_mm B_mm {RATED}"),
    "capt-ss": ("capt", [(2499, 2532), (2544, 2597)], f"dw_mm L_mm L1_mm d1_mm {RATED}"),
    "capt-sk": ("capt", [(2631, 2661)], "B_mm H_mm screws Ft_kN Mt_kNm Ps_MPa Ma_Nm G_kg"),
    "nspt-d": (
        "nspt-d",
        [(155, 184), (205, 217)],
        "l_mm L_mm L1_mm screw screw_count Ft_kN Mt_kNm Ps_MPa Ma_Nm G_kg",
    ),
    "nspt-d-inch-page": ("nspt-d", [(100, 132)], INCH_D),
    "nspt-d-inch": ("nspt-d", [(52, 85)], f"size {INCH_D}"),
    "nspt-hll": ("nspt-hll", [(92, 113)], f"H_mm E_mm B_mm {NUT}"),
    "nspt-hll-inch-page": (
        "nspt-hll",
        [(46, 67)],
        "d_in D_in shaft_tolerance hub_tolerance H_in B_in E_in Mt_ftlb Ft_lb Ps_psi Ph_psi nut Ma_ftlb",
    ),
    "nspt-ml": ("nspt-ml", [(73, 93)], "L_mm L1_mm L2_mm W_mm C_mm Mt_Nm Ft_kN Ps_MPa Ma_Nm G_kg"),
    "nspt-ml-b": (
        "nspt-ml",
        [(122, 154)],
        "d_mm D_mm type L1_mm L2_mm W_mm B_mm Mt_kNm Ft_kN Ph_MPa Ma_Nm G_kg",
    ),
    "nspt-ml-b-inch": (
        "nspt-ml",
        [(10, 56)],
        "d_in D_in type L1_in L2_in W_in B_in Mt_inlb Ft_lb Ma_inlb G_oz",
    ),
    "z2": ("z-series", [(372, 398), (406, 439)], f"D_mm L_mm L1_mm L2_mm screw screw_count {RATED[7:]}"),
    "flange-f": ("capt", [(487, 533)], "d1_mm D1_mm dF_mm D2_mm T_mm L_mm a_mm G_kg"),
    "flange-h": ("capt", [(541, 587)], "d1_mm D1_mm dF_mm T_mm L_mm a_mm G_kg"),
    "flange-screws": ("capt", [(604, 628), (633, 678)], "dF_mm screw screw_count Ma_kgfm E_kgf"),
    "round-nuts": ("capt", [(2295, 2311)], "D1_mm b1_mm D_mm m_mm n_mm"),
    "washers": ("capt", [(2317, 2328)], "d_mm D_mm S_mm n_mm F_mm E_mm"),
    "clearances": ("capt", [(2369, 2377)], "over_mm to_mm"),
}


def cells_of(line: str) -> list[str]:
    """Split a printed row, and tidy its spelling: 18,5 and m4x4 and M10 x10."""
    cells = line.strip("|").split("|") if line.startswith("|") else line.split("\t")
    tidy = [re.sub(r"^(\d+),(\d)$", r"\1.\2", cell.strip()) for cell in cells]
    return [re.sub(r"^[mM]([\d.]+) ?[xX]", r"M\1x", cell) for cell in tidy]


def read_table(folder: Path, table: str) -> list[Row]:
    source, ranges, layout = LAYOUT[table]
    lines = (folder / f"{source}.txt").read_text(encoding="utf-8").split("\n")
    headings = ["name", *layout.split()]
    rows: list[Row] = []
    for page, (first, last) in enumerate(ranges, 1):
        for line in lines[first - 1 : last]:
            cells = cells_of(line)
            if table == "flange-h" and not cells[3]:
                del cells[3]  # the small flanges have no pitch circle, and the gap is printed twice
            if any(cells[len(headings) :]):
                raise ValueError(f"{table}: more cells than headings in {line!r}")
            cells += [""] * len(headings)
            figures = dict(zip(headings, cells, strict=False))
            rows.append({"row": str(len(rows) + 1), "page": str(page), **figures})
    return rows


def share_with_following_shafts(rows: list[Row]) -> None:
    """A shrink disc's dimensions are printed once, beside the first of its shafts."""
    for above, row in pairwise(rows):
        if not row["name"]:
            row.update({key: above[key] for key, cell in row.items() if not cell and key != "dw_mm"})


def share_within_bodies(rows: list[Row]) -> None:
    """NSPT's ML table prints a body's figures once, on any row of that outside diameter."""
    for row in rows:
        for other in rows:
            if other["name"].split("x")[1] == row["name"].split("x")[1]:
                row.update({key: other[key] for key, cell in row.items() if not cell})


def main(folder: Path) -> None:
    for table in LAYOUT:
        rows = read_table(folder, table)
        for row in rows:
            if table == "z2":
                row.update(name=f"Z2-{row['name']}x{row['D_mm']}")
            elif table == "clearances":
                row["clearance_mm"] = row.pop("name").removeprefix("mm")
        if table in ("capt-sd", "capt-ss"):
            share_with_following_shafts(rows)
        elif table == "nspt-ml":
            share_within_bodies(rows)
        with (TABLES / f"{table}.csv").open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
            writer.writeheader()
            writer.writerows(rows)
        print(f"{table}: {len(rows)} rows")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
