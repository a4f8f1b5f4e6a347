"""Each picture of the manual by its name: a function that draws it, in an empty folder."""

from functools import partial

from tests.pictures import screens, sections, signs
from tests.pictures.pages import assumptions, book, figure, report, sheet

PICTURES = {
    "axes": partial(figure, signs.axes),
    "end-moments": partial(figure, signs.end_moments),
    "local-axes": partial(figure, signs.local_axes),
    "shapes": partial(figure, sections.shapes),
    "arrangements": partial(figure, sections.arrangements),
    "bars": partial(figure, sections.bars),
    "office-book": partial(book, "walk-book.md", 1, 5, 7),
    "capacidade": partial(book, "inicio-rapido.md", 5),
    "assumptions": partial(assumptions, "quickstart"),
    "assumptions-aci": partial(assumptions, "aci318-19"),
    "uniaxial": partial(sheet, "quickstart", "uniaxial-ca-50-two-faces-d0.10"),
    "rosette": partial(sheet, "quickstart", "rosette-ca-50-four-faces-d0.10"),
    "capacity": partial(sheet, "quickstart", "capacity-200x500-c30-ca-50-l2800"),
    "k-table": partial(sheet, "quickstart", "k-nbr-6118-2023"),
    "slender-error": partial(
        sheet, "eurocode-slender", "slender-error-b500b-c30-37-two-faces-d0.15"
    ),
    "stiffness": partial(sheet, "ductility", "stiffness-ca-50-two-faces-d0.10"),
    "rotation": partial(sheet, "ductility", "rotation-ca-50-c30-span-6"),
    "method-error": partial(
        sheet, "approximate-methods", "method-error-bresler-ca-50-four-faces-d0.10"
    ),
    "calculation-sheet": partial(report, "check column column --min-eccentricity", 1, 2),
    "member-sheet": partial(report, "design slender-column slender-column", 1, 2),
    "export-sheet": partial(report, "check etabs-columns etabs-columns", 1),
    "diagram": partial(report, "diagram column --kind n-m --kind surface", 1, 2),
    "beam-sheet": partial(report, "beam continuous-beam", 1),
    "curvature": partial(report, "curvature column --n 800", 2),
    "redistribution": partial(report, "redistribution two-spans", 1),
    "serve-chart": partial(screens.served, "chart"),
    "serve-column": partial(screens.served, "column"),
    "library": screens.library,
}
