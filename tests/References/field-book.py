"""Writes examples/data/field-book.xlsx, the simulated trial of the tutorial, with the slips that the tutorial mends.

    python3 tests/References/field-book.py

It needs openpyxl. Run it from the root of the project.
"""
import random

from openpyxl import Workbook
from openpyxl.styles import Font

# The true yield (t/ha) and protein (%) of each variety, and what each replicate adds to the yield.
VARIETIES = {
    "Aurora": (6.6, 12.4),
    "Bastion": (7.6, 11.1),
    "Cobalt": (7.2, 11.9),
    "Dunlin": (6.1, 13.0),
    "Ember": (7.45, 11.3),
    "Fulmar": (6.8, 12.1),
}
REPLICATES = {"I": -0.3, "II": 0.1, "III": 0.35, "IV": -0.15}
YIELD_SD, PROTEIN_SD = 0.25, 0.35

LOST_PLOT = ("II", "Dunlin")
NO_PROTEIN = ("IV", "Cobalt")
LOWER_CASE = ("III", "Ember")


def draw_plots():
    generator = random.Random(3)
    for replicate, effect in REPLICATES.items():
        for variety in generator.sample(list(VARIETIES), len(VARIETIES)):
            true_yield, true_protein = VARIETIES[variety]
            grain = round(generator.gauss(true_yield + effect, YIELD_SD), 2)
            protein = round(generator.gauss(true_protein, PROTEIN_SD), 1)
            yield replicate, variety, grain, protein


def add_headings(sheet, title, headings):
    for row in [title], [], headings:
        sheet.append(row)
    for cell in sheet[1] + sheet[3]:
        cell.font = Font(bold=True)


def write_plots(sheet, plots):
    add_headings(sheet, "Winter wheat variety trial (simulated)", ["Rep", "Plot", "Variety", "Yield", "Protein", "Notes"])
    sheet.append([None, None, None, "t/ha", "%"])
    for index, (replicate, variety, grain, protein) in enumerate(plots):
        block, place = divmod(index, len(VARIETIES))
        row = [replicate if place == 0 else None, 100 * (block + 1) + place + 1, variety, grain, protein, None]
        if (replicate, variety) == LOST_PLOT:
            row[3:] = "lost", "lost", "flooded in March"
        if (replicate, variety) == NO_PROTEIN:
            row[4:] = -999, "sample spilt"
        if (replicate, variety) == LOWER_CASE:
            row[2] = variety.lower()
        sheet.append(row)


def write_yields(sheet, plots):
    add_headings(sheet, "Yield (t/ha) of each replicate", ["Variety", *REPLICATES, "Mean"])
    yields = {(replicate, variety): grain for replicate, variety, grain, _ in plots}
    del yields[LOST_PLOT]
    for variety in VARIETIES:
        row = [yields.get((replicate, variety)) for replicate in REPLICATES]
        present = [grain for grain in row if grain is not None]
        sheet.append([variety, *row, round(sum(present) / len(present), 2)])


plots = list(draw_plots())
book = Workbook()
book.active.title = "Plots"
write_plots(book.active, plots)
write_yields(book.create_sheet("Yields"), plots)
book.save("examples/data/field-book.xlsx")
