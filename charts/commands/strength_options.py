"""The options that check and design share: where the loads are, and where the results go."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass, fields
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from charts.commands import options
from charts.commands.options import TABLE_SUFFIXES, check_excel, check_target, refuse_with
from charts.common.errors import InputError
from charts.inputs.parsing.names import normalise_name

if TYPE_CHECKING:
    from charts.analysis.strength import Options
    from charts.drawing.template import PageTemplate
    from charts.inputs.loads.reader import Loads

LoadsArgument = Annotated[
    str | None,
    typer.Argument(
        metavar="LOADS",
        help="A CSV or XLSX table with columns name, N, Mx, My, or the name of a shipped example.",
    ),
]
LoadOption = Annotated[
    list[str] | None,
    typer.Option(
        "--load", metavar="N,Mx,My", help="One load, in kN and kN·m or with units. Repeatable."
    ),
]
ColumnsOption = Annotated[
    str,
    typer.Option(
        "--columns",
        metavar="N=-P,Mx=M3,...",
        help="The table's own names for its columns.",
        show_default=False,
    ),
]
TensionOption = Annotated[
    bool, typer.Option("--tension-positive", help="The loads give compression as negative.")
]
FromOption = Annotated[
    str | None,
    typer.Option(
        "--from",
        metavar="PROGRAM",
        help="The program that exported the table, if it is not recognised: etabs, sap2000, robot, "
        "saf, rfem, staad or midas; or a layout file.",
    ),
]
MemberOption = Annotated[
    list[str] | None,
    typer.Option(
        "--member",
        metavar="PATTERN",
        help="Take only the members of this label or unique name. * is any text. Repeatable.",
    ),
]
SheetOption = Annotated[
    str | None, typer.Option("--sheet", metavar="NAME", help="The sheet, or the table, to read.")
]
DecimalOption = Annotated[
    str | None,
    typer.Option("--decimal", metavar="point|comma", help="The table's decimal mark, if in doubt."),
]
EccentricityOption = Annotated[
    bool, typer.Option("--min-eccentricity", help="Apply the code's minimum eccentricity.")
]
LengthOption = Annotated[
    str | None,
    typer.Option(
        "--length",
        metavar="LENGTH",
        help="The unsupported length, where the minimum eccentricity depends on it.",
    ),
]
SecondOrderOption = Annotated[
    str | None,
    typer.Option(
        "--second-order",
        metavar="NAME",
        help="The member's method: curvature, stiffness, coupled or general; or all, side by side.",
    ),
]
TableOption = Annotated[
    Path | None,
    typer.Option("--out", metavar="FILE", help="Save the result of every load as .csv or .xlsx."),
]
AllOption = Annotated[
    bool,
    typer.Option(
        "--all", help="List every load, not just the 25 hardest or the hardest of each member."
    ),
]


@dataclass(frozen=True)
class StrengthOptions:
    """The arguments and flags that check and design share."""

    section: options.SectionArgument
    loads: LoadsArgument = None
    load: LoadOption = None
    columns: ColumnsOption = ""
    tension_positive: TensionOption = False
    layout: FromOption = None
    member: MemberOption = None
    sheet: SheetOption = None
    decimal: DecimalOption = None
    min_eccentricity: EccentricityOption = False
    length: LengthOption = None
    second_order: SecondOrderOption = None
    as_json: options.JsonOption = False
    list_all: AllOption = False
    out: TableOption = None
    excel: options.ExcelOption = None
    report: options.ReportOption = None
    language: options.LanguageOption = "en"
    paper: options.PaperOption = "A4"
    units: options.UnitsOption = None

    def written(self, *names: str) -> dict[str, object]:
        """The values of some of the options, by their flags."""
        flags = {"layout": "from"}
        return {f"--{flags.get(one, one).replace('_', '-')}": getattr(self, one) for one in names}

    def analysis_options(self) -> "Options":
        """The options that bear on the result itself."""
        from charts.analysis.strength import Options

        return Options(self.min_eccentricity, self.length, self.second_order)

    def page_template(self) -> "PageTemplate":
        """The report's page template, after a check of the names of the files to be written."""
        from charts.reports.page_options import template_named

        if normalise_name(self.second_order or "") == "all":
            refuse_with("--second-order all", self.written("out", "report"))
        check_target("--out", self.out, TABLE_SUFFIXES, self.loads)
        check_excel(self.excel, [self.out])
        check_target("--report", self.report, (".pdf",))
        return template_named(self.language, self.paper, Path(self.section).name)

    def read_loads(self) -> "Loads":
        """The loads of the table, or those of `--load`."""
        from charts.inputs.loads.reader import read_loads
        from charts.inputs.loads.written import parse_loads
        from charts.inputs.sources import loads_path

        if self.loads and self.load:
            raise InputError("Give the loads in a table or with --load, not in both ways.")
        if self.loads:
            return read_loads(
                loads_path(self.loads),
                columns=self.columns,
                tension_positive=self.tension_positive,
                sheet=self.sheet,
                decimal=self.decimal,
                layout=self.layout,
                member=self.member or (),
            )
        if not self.load:
            raise InputError(
                "There are no loads. Name a CSV or XLSX table after the section, or write "
                "--load=N,Mx,My in kN and kN·m, as in --load=1200,85,0."
            )
        refuse_with("--load", self.written("columns", "sheet", "decimal", "layout", "member"))
        return parse_loads(self.load, tension_positive=self.tension_positive)


def with_strength_options(command: Callable[..., None]) -> Callable[..., None]:
    """Show typer the fields of StrengthOptions, in place of the command's first parameter."""

    def spread(**values: Any) -> None:
        shared = {field.name: values.pop(field.name) for field in fields(StrengthOptions)}
        command(StrengthOptions(**shared), **values)

    _, *own = inspect.signature(command).parameters.values()
    parameters = [*inspect.signature(StrengthOptions).parameters.values(), *own]
    spread.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    spread.__annotations__ = {one.name: one.annotation for one in parameters}
    spread.__doc__ = command.__doc__
    return spread
