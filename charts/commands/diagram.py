"""`abaco diagram`."""

from pathlib import Path
from typing import Annotated

import typer

from charts.commands import options
from charts.commands.options import check_excel, check_target
from charts.commands.output import NOT_CARRIED, print_json, print_saved

KindOption = Annotated[
    list[str] | None,
    typer.Option(
        "--kind",
        metavar="KIND",
        help="n-m, mx-my, ex-ey, surface, n-ex-ey or fixed-axis. Repeatable; the first four if "
        "left out.",
    ),
]
AngleOption = Annotated[
    list[str] | None,
    typer.Option(
        "--angle",
        metavar="DEG",
        help="The direction of the moment of an N–M curve, from +y towards +x. Repeatable; "
        "0 and 90 if left out.",
    ),
]
LevelOption = Annotated[
    list[str] | None,
    typer.Option(
        "--n",
        metavar="N",
        help="The axial force of a contour, in kN. Repeatable; round values if left out.",
    ),
]
AxisOption = Annotated[
    list[str] | None,
    typer.Option(
        "--neutral-axis-angle",
        metavar="DEG",
        help="The direction of the compressed side of a fixed-axis curve, from +y towards +x. "
        "Repeatable; 45 if left out. Without --kind, it adds that kind.",
    ),
]
OutOption = Annotated[
    list[Path] | None,
    typer.Option(
        "--out",
        metavar="FILE",
        help="Save the drawings (.pdf, .svg, .png) or their points (.csv, .xlsx). Repeatable. "
        "Several pictures are numbered, as FILE-1.svg.",
    ),
]


def command(
    section: options.SectionArgument,
    kind: KindOption = None,
    angle: AngleOption = None,
    n: LevelOption = None,
    axis: AxisOption = None,
    out: OutOption = None,
    excel: options.ExcelOption = None,
    as_json: options.JsonOption = False,
    report: options.ReportOption = None,
    language: options.LanguageOption = "en",
    paper: options.PaperOption = "A4",
    units: options.UnitsOption = None,
) -> None:
    """Draw the N–M, Mx–My and ex–ey curves and the interaction surface of a section."""
    from charts.analysis.diagram import diagram_of
    from charts.analysis.diagram_request import Request
    from charts.commands.terminal import print_heading, print_page_table, print_paragraphs
    from charts.common.errors import warn
    from charts.common.words import Words
    from charts.drawing.export import PAGE_SUFFIXES
    from charts.inputs.sources import open_section_alone
    from charts.reports.control_points import points_list, points_note
    from charts.reports.diagram import axial_range, diagram_table
    from charts.reports.formatter import SectionFormatter
    from charts.reports.page_options import template_named
    from charts.saving import save_diagram

    for path in out or []:
        check_target("--out", path, (*PAGE_SUFFIXES, *options.TABLE_SUFFIXES))
    check_excel(excel, out or [])
    check_target("--report", report, (".pdf",))
    template = template_named(language, paper, Path(section).name)
    file = open_section_alone(section)
    formatter = SectionFormatter.of(file, Words(), units)
    written = {"--kind": kind, "--angle": angle, "--n": n, "--neutral-axis-angle": axis}
    request = Request.read({flag: values or () for flag, values in written.items()})
    diagram = diagram_of(file, request, formatter.units.force.size)
    targets = [*(out or []), *filter(None, [report])]
    for path in targets:
        print_saved(save_diagram(diagram, path, template, units, excel))
    for level in diagram.beyond:
        warn(f"the section cannot carry N = {level:g} kN, so there is no contour at it.")
    if as_json:
        print_json(diagram.as_json())
    else:
        print_heading(formatter)
        print_page_table(diagram_table(diagram, formatter))
        if diagram.of_kind("fixed-axis"):
            print_paragraphs([formatter("report.fixed-axis_note")])
        if diagram.control_points:
            print_page_table(points_list(diagram, formatter))
            print_paragraphs([points_note(diagram, formatter)])
        hint = "" if targets else "To draw the curves, add --out FILE.pdf, .svg or .png."
        print_paragraphs([axial_range(diagram.n_min, diagram.n_max, formatter), hint])
    raise typer.Exit(NOT_CARRIED if diagram.beyond else 0)
