"""How check and design give their results: in files, and as JSON or on the terminal."""

from collections.abc import Sequence

from charts.analysis.check import Check
from charts.analysis.design import Design
from charts.analysis.member.check import MemberCheck
from charts.analysis.member.comparison import Comparison
from charts.analysis.member.design import MemberDesign
from charts.analysis.results import Checked, Designed, label_of
from charts.analysis.unsolved import named_loads
from charts.commands.output import NOT_CARRIED, print_json, print_saved, print_unsolved
from charts.commands.strength_options import StrengthOptions
from charts.commands.terminal import print_heading, print_notes, print_page_table, print_paragraphs
from charts.common.errors import warn
from charts.common.words import Words
from charts.drawing.template import PageTemplate
from charts.inputs.loads.reader import Loads
from charts.inputs.sections.file import SectionFile
from charts.reports.findings import check_findings, design_findings
from charts.reports.formatter import SectionFormatter
from charts.reports.load_tables import bars_table, check_table, design_table, listed_loads
from charts.reports.member_text import comparison_findings, methods_table, totals_table
from charts.saving import save_loads, save_report

MOST_LISTED = 25


def warn_of_unitless_loads(file: SectionFile, loads: Loads) -> None:
    """Warn if the loads have no unit, where the file is written in inches or in tonnes."""
    force = SectionFormatter.of(file, Words()).units.force
    if loads.unitless and force.size != 1:
        warn(
            f"the loads have no unit, so they are read in kN and kN.m, not in {force.name}. Write "
            f"their units: in a heading as N ({force.name}), or after each number."
        )


def print_results(
    job: Check | Design | Comparison, given: StrengthOptions, template: PageTemplate
) -> int:
    """Save and print the results of a check or a design, and return the exit status.

    The files come first, so that nothing is printed if one fails.
    """
    if isinstance(job, Comparison):
        return _print_comparison(job, given)
    formatter = SectionFormatter.of(job.file, Words(), given.units)
    if given.report:
        print_saved(save_report(job, given.report, template, given.units))
    if given.out:
        print_saved(save_loads(job, given.out, given.excel))
    if given.as_json:
        print_json(job.as_json())
    elif isinstance(job, Check):
        _print_check(job, formatter, list_all=given.list_all)
    else:
        _print_design(job, formatter, list_all=given.list_all)
    if not given.as_json:
        print_notes(job.remarks, formatter)
    if job.unsolved:
        return print_unsolved(named_loads([*map(label_of, job.unsolved)]))
    return 0 if job.ok else NOT_CARRIED


def _print_comparison(comparison: Comparison, given: StrengthOptions) -> int:
    job = comparison.deciding
    formatter = SectionFormatter.of(job.file, Words(), given.units)
    if given.as_json:
        print_json(comparison.as_json())
    else:
        print_heading(formatter)
        print_page_table(methods_table(comparison, formatter))
        print_paragraphs(comparison_findings(comparison, formatter))
        print_notes(job.remarks, formatter)
    jobs = [one.result for one in comparison.methods if one.result]
    if unsolved := dict.fromkeys(label_of(load) for one in jobs for load in one.unsolved):
        return print_unsolved(named_loads(list(unsolved)))
    return 0 if comparison.ok else NOT_CARRIED


def _print_check(check: Check, formatter: SectionFormatter, *, list_all: bool) -> None:
    listed, note = (
        (check.results, "")
        if list_all
        else listed_loads(check.results, check.hardest_first, check.members, MOST_LISTED, formatter)
    )
    print_heading(formatter)
    _print_totals(check, listed, formatter)
    print_page_table(check_table(check, listed, formatter))
    print_paragraphs([note, *check_findings(check, formatter)])


def _print_design(design: Design, formatter: SectionFormatter, *, list_all: bool) -> None:
    listed, note = (
        (design.results, "")
        if list_all
        else listed_loads(
            design.results, design.hardest_first, design.members, MOST_LISTED, formatter
        )
    )
    print_heading(formatter)
    _print_totals(design, listed, formatter)
    print_page_table(design_table(design, listed, formatter))
    print_paragraphs([note, *design_findings(design, formatter)])
    if design.bars:
        print_page_table(bars_table(design.bars, formatter))
        print_paragraphs([formatter("report.bars_note")])


def _print_totals(
    job: Check | Design, listed: Sequence[Checked | Designed], formatter: SectionFormatter
) -> None:
    if isinstance(job, MemberCheck | MemberDesign):
        print_page_table(totals_table(listed, formatter))
        print_paragraphs([formatter("members.worst_sections")])
