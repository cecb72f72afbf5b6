"""Draws a figure, and reads its SVG back as plain geometry."""

from itertools import pairwise
from xml.etree.ElementTree import fromstring

from solver.figures.rendering import render
from solver.notation import Notation
from solver.variants import draw
from tests.samples import problem_of


def problem_with(kind, parameters, given=None):
    return problem_of({"answer": "1"}, given, figures=[{"kind": kind, "with": parameters}])


class Drawn:
    """Points are complex numbers, with y upwards."""

    def __init__(self, kind, parameters, given=None, decimal_comma=False):
        problem = problem_with(kind, parameters, given)
        picture = render(problem.figures[0], problem, draw(problem, 0), Notation(decimal_comma))
        self.svg, self.alt, self.root = picture.svg, picture.alt, fromstring(picture.svg)

    def elements(self, tag, **attributes):
        return [
            element
            for element in self.root.findall(f"{{*}}{tag}")
            if all(element.get(key.replace("_", "-")) == value for key, value in attributes.items())
        ]

    def outlines(self, tag="polygon", **attributes):
        return [
            [complex(float(x), -float(y)) for x, y in (pair.split(",") for pair in pairs)]
            for element in self.elements(tag, **attributes)
            for pairs in [element.get("points").split()]
        ]

    def circles(self, **attributes):
        return [
            (complex(float(circle.get("cx")), -float(circle.get("cy"))), float(circle.get("r")))
            for circle in self.elements("circle", **attributes)
        ]

    @property
    def texts(self):
        """Each text, with the middle of its baseline."""
        return {
            "".join(text.itertext()): complex(float(text.get("x")), -float(text.get("y")))
            for text in self.elements("text")
        }


def sides(outline):
    return pairwise([*outline, outline[0]])


def distance_to(outline, point):
    def to_side(start, end):
        share = ((point - start) / (end - start)).real if end != start else 0
        return abs(start + (end - start) * min(max(share, 0), 1) - point)

    return min(to_side(*side) for side in sides(outline))


def is_inside(outline, point):
    crossings = [
        a.real + (b.real - a.real) * (point.imag - a.imag) / (b.imag - a.imag)
        for a, b in sides(outline)
        if (a.imag > point.imag) != (b.imag > point.imag)
    ]
    return sum(x > point.real for x in crossings) % 2 == 1
