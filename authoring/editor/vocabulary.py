"""What the form offers: chapters, units, kinds of figure and data tables."""

from dataclasses import asdict
from typing import Any

from authoring.editor.text import Fields
from problems.catalogue import chapters
from solver.figures.parameters import KINDS
from solver.figures.spec import MOST_FIGURES
from solver.formula.parser import RESERVED
from solver.images import MOST_IMAGE_BYTES, MOST_IMAGES
from solver.tables import bundled_names, bundled_table
from solver.tables.block import name_for
from solver.tables.numerals import DecimalMark
from solver.tables.spreadsheet import read_spreadsheet

USUAL_UNITS = {
    "Length": "mm m µm in",
    "Force": "N kN lbf",
    "Torque": "N*m N*mm kN*m lbf*ft",
    "Stress": "MPa GPa N/mm^2 psi",
    "Power": "W kW hp",
    "Speed": "rpm rad/s m/s m/min m/s^2",
    "Angle": "deg rad",
    "Life": "h Mrev s",
    "Section": "mm^2 mm^3 mm^4",
    "Mass": "kg kg/m kg/m^3",
    "Heat and oil": "degC delta_degC Pa*s W/(m^2*K)",
    "Share": "%",
}


def vocabulary() -> dict[str, Any]:
    figures = {
        kind: [
            {"name": name, "takes": type(parameter).__name__.lower(), **asdict(parameter)}
            for name, parameter in parameters.items()
        ]
        for kind, parameters in KINDS.items()
    }
    return {
        "chapters": chapters(),
        "figures": figures,
        "most_figures": MOST_FIGURES,
        "most_images": MOST_IMAGES,
        "most_image_bytes": MOST_IMAGE_BYTES,
        "reserved": sorted(RESERVED),
    }


def bundled_tables() -> list[dict[str, Any]]:
    return [
        {
            "name": name,
            "title": table.title,
            "chapter": chapter,
            "columns": [
                {"name": it.name, "label": it.label, "unit": it.unit.text if it.unit else None}
                for it in table.columns.values()
            ],
        }
        for name, chapter in bundled_names().items()
        for table in [bundled_table(name)]
    ]


def table_from(data: bytes, file: str, decimal_mark: DecimalMark | None) -> Fields:
    """A spreadsheet as an entry for `tables`."""
    reading = read_spreadsheet(data, file, decimal_mark)
    table = reading.spec.model_dump(exclude_defaults=True)
    table["rows"] += "\n"
    return {"name": name_for(reading.spec.title), "table": table, "notices": reading.notices}
