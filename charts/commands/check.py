"""`abaco check`."""

from typing import Annotated

import typer

from charts.commands.options import TraceOption, refuse_with
from charts.commands.strength_options import StrengthOptions, with_strength_options
from charts.inputs.parsing.names import normalise_name

StateOption = Annotated[
    bool,
    typer.Option("--state", help="Give the strains and the stiffness under each load instead."),
]
MethodOption = Annotated[
    str,
    typer.Option(
        "--method",
        metavar="NAME",
        help="Galgoul's search to set beside the exact check: eight-points or successive-errors.",
    ),
]


@with_strength_options
def command(
    given: StrengthOptions,
    state: StateOption = False,
    method: MethodOption = "exact",
    trace: TraceOption = False,
) -> None:
    """Verify a reinforced section, or its member, under its design loads."""
    from charts.analysis.strength import run_check
    from charts.commands.strength import print_results, warn_of_unitless_loads
    from charts.inputs.sources import open_section, open_section_alone

    if normalise_name(method) != "exact" or trace:
        from charts.commands.check_by_hand import run_search

        refuse_with("--method or --trace", {"--state": state})
        raise typer.Exit(run_search(given, method, trace=trace))

    template = given.page_template()
    if not state:
        file, loads = open_section(given.section), given.read_loads()
        warn_of_unitless_loads(file, loads)
        job = run_check(file, loads, given.analysis_options())
        raise typer.Exit(print_results(job, given, template))

    from charts.commands.check_state import run_state

    unused = "min_eccentricity", "length", "second_order", "out", "report", "units"
    refuse_with("--state", given.written(*unused))
    file = open_section_alone(given.section)
    raise typer.Exit(run_state(file, given.read_loads(), as_json=given.as_json))
