"""`abaco design`."""

from typing import Annotated

import typer

from charts.commands.options import TraceOption, refuse_with
from charts.commands.strength_options import StrengthOptions, with_strength_options
from charts.inputs.parsing.names import choose, normalise_name

MethodOption = Annotated[
    str,
    typer.Option(
        "--method", metavar="NAME", help="A classic method to set beside the exact one, or all."
    ),
]
FormatOption = Annotated[
    str,
    typer.Option(
        "--format", metavar="yaml|biax1", help="SECTION is a section file or a card deck."
    ),
]


@with_strength_options
def command(
    given: StrengthOptions,
    method: MethodOption = "exact",
    trace: TraceOption = False,
    form: FormatOption = "yaml",
) -> None:
    """Find the steel of a section or its member: all its bars are scaled by one factor."""
    from charts.analysis.strength import run_design
    from charts.commands.strength import print_results, warn_of_unitless_loads
    from charts.inputs.sources import open_section

    is_deck = choose(form, ("yaml", "biax1"), "--format") == "biax1"
    if normalise_name(method) != "exact" or is_deck or trace:
        from charts.commands.design_by_hand import run_by_hand

        refuse_with("a hand method", given.written("second_order"))
        raise typer.Exit(run_by_hand(given, method, is_deck=is_deck, trace=trace))

    template = given.page_template()
    file, loads = open_section(given.section, sized=False), given.read_loads()
    warn_of_unitless_loads(file, loads)
    job = run_design(file, loads, given.analysis_options())
    raise typer.Exit(print_results(job, given, template))
