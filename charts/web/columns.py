"""The tasks of "Design a column"."""

from pathlib import Path

import numpy as np

from charts.analysis.bars import BarChoice
from charts.analysis.check import Check
from charts.analysis.design import Design
from charts.analysis.results import label_of
from charts.analysis.strength import Options, run_check, run_design
from charts.analysis.working import Working, section_of_design
from charts.common.errors import InputError, warn
from charts.common.words import Words
from charts.drawing.geometry import Box
from charts.drawing.markup import unbroken_equations
from charts.drawing.page import Page
from charts.drawing.pdf import render_pdf
from charts.figures.dimensioned import dimensioned_height, draw_dimensioned
from charts.inputs.loads.reader import read_loads
from charts.inputs.sections.file import SectionFile, read_section
from charts.reports.data import subtitle
from charts.reports.findings import check_findings, design_findings
from charts.reports.formatter import SectionFormatter
from charts.reports.load_tables import bars_table, check_table, design_table, listed_loads
from charts.reports.loads_on_curves import draw_governing_contour, draw_governing_meridian
from charts.reports.member_text import totals_table
from charts.reports.page_options import template_named
from charts.reports.strength import MOST_LISTED, state_key
from charts.saving import report_pages, report_working, save_loads
from charts.web.form import Form, as_yaml
from charts.web.replies import Reply, Send, download, rendered
from solver.sections.section import Section

SECTION_FILE = "column.yaml"
# In millimetres, as on a sheet: the browser enlarges a figure with its type.
FIGURE = 76.0


def results(form: Form, send: Send) -> Reply:
    """The column's design, or its check if the bars have a size. The section is sent first."""
    file = read_section(form.read())
    formatter = SectionFormatter.of(file, Words(form.language))
    send({"section": _drawing(file.section, formatter)})
    job = _solved(file, form)
    _, working = report_working(job, formatter)
    if isinstance(job, Check):
        section, area, shown = file.section, job.as_provided, _of_check(job, formatter)
    else:
        section, area = section_of_design(job), job.area_verified
        shown = _of_design(job, formatter, form)
    shown |= {
        "words": formatter,
        "ok": job.ok,
        "is_check": file.sized,
        "notes": [remark.written(formatter) for remark in job.remarks],
        "plots": _plots(working, formatter) if working else [],
        "governing": working and label_of(working.loads[0]),
    }
    steel = unbroken_equations(f"{formatter.symbol('steel_area')} = {formatter.area(area)}")
    if not (file.sized or job.ok):
        steel = formatter("serve.at_limit", steel=steel)
    return {
        "section": _drawing(section, formatter, steel),
        "verdict": rendered("verdict.html", **shown),
        "details": rendered("details.html", **shown),
    }


def column_yaml(form: Form, send: Send) -> Reply:
    """The section file, once it is known to be valid."""
    read_section(form.read())
    return download(SECTION_FILE, as_yaml(form.keys, braces_from=1).encode())


def column_pdf(form: Form, send: Send) -> Reply:
    """The calculation sheet."""
    job = _solved(read_section(form.read()), form)
    pages = report_pages(job, template_named(form.language, form.paper, SECTION_FILE))
    return download("column.pdf", render_pdf(pages, job.file.title))


def column_table(form: Form, send: Send) -> Reply:
    """The result of every load, as a workbook."""
    (path,) = save_loads(_solved(read_section(form.read()), form), Path("column.xlsx"))
    return download(path.name, path.read_bytes())


def _solved(file: SectionFile, form: Form) -> Check | Design:
    given = {flag: text.strip() for flag, text in form.options.items() if text.strip()}
    loads = read_loads(
        form.loads_path,
        columns=given.get("columns", ""),
        tension_positive="tension-positive" in given,
        sheet=given.get("sheet"),
        decimal=given.get("decimal"),
        layout=given.get("from"),
        member=given.get("member", ()),
    )
    run = run_check if file.sized else run_design
    job = run(file, loads, Options("min-eccentricity" in given, given.get("length")))
    assert isinstance(job, Check | Design)
    return job


def _of_check(job: Check, formatter: SectionFormatter) -> dict[str, object]:
    listed, note = listed_loads(job.results, job.hardest_first, job.members, MOST_LISTED, formatter)
    return {
        "findings": check_findings(job, formatter),
        "totals": job.file.member and totals_table(listed, formatter),
        "loads": check_table(job, listed, formatter),
        "key": [note, formatter("report.check_key"), state_key(listed, formatter)],
    }


def _of_design(job: Design, formatter: SectionFormatter, form: Form) -> dict[str, object]:
    listed, note = listed_loads(job.results, job.hardest_first, job.members, MOST_LISTED, formatter)
    choices = [one._replace(counts=one.counts or formatter("serve.as_typed")) for one in job.bars]
    return {
        "findings": design_findings(job, formatter),
        "bars": bars_table(choices, formatter),
        "cages": [_fields_of(choice, job.file, form) for choice in job.bars],
        "totals": job.file.member and totals_table(listed, formatter),
        "loads": design_table(job, listed, formatter),
        "key": [note, formatter("report.design_key"), state_key(listed, formatter)],
    }


def _fields_of(choice: BarChoice, file: SectionFile, form: Form) -> dict[str, str]:
    """The fields that give the bars of a choice, which are all of one size."""
    x, y, diameters = np.array(choice.bars).T
    size = min(file.materials.bar_sizes, key=lambda size: abs(size.diameter - diameters[0]))
    counts = {
        "bars.arrangement.bars_b": np.isclose(y, y.max()).sum(),
        "bars.arrangement.bars_h": np.isclose(x, x.max()).sum(),
        "bars.arrangement.bars": len(x),
        "bars.count": len(x),
    }
    changed = {name: str(n) for name, n in counts.items() if choice.counts and name in form.fields}
    return changed | {"bars.diameter": size.name}


def _drawing(section: Section, formatter: SectionFormatter, steel: str = "") -> str:
    page = Page(FIGURE, dimensioned_height(section, FIGURE, FIGURE))
    labels, unit = [bar.label for bar in formatter.file.bars], formatter.units.length
    box = Box(0, 0, page.width, page.height)
    draw_dimensioned(page, box, section, labels, unit, formatter.words)
    caption = " · ".join(filter(None, [subtitle(formatter), steel]))
    return rendered("section.html", page=page, caption=caption)


def _plots(working: Working, formatter: SectionFormatter) -> list[Page]:
    """The governing load on its curves; none if its name has letters that the fonts lack."""
    plots = []
    for draw in (draw_governing_contour, draw_governing_meridian):
        plots.append(page := Page(FIGURE + 2, FIGURE))
        try:
            draw(page, Box(0, 0, FIGURE, FIGURE), working, working.loads[1:MOST_LISTED], formatter)
        except InputError as error:
            warn(str(error))
            return []
    return plots
