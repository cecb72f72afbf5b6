"""Finds a problem's faults before students do."""

from solver.problem import Problem
from solver.verify.dimensions import dimension_findings
from solver.verify.draws import draw_findings
from solver.verify.examples import example_findings
from solver.verify.figures import figure_findings
from solver.verify.finding import Finding
from solver.verify.sample import LEAST_VARIANTS, take_sample
from solver.verify.scale import scale_findings
from solver.verify.temperatures import temperature_findings
from solver.verify.tolerances import tolerance_findings
from solver.verify.unearned import credit_findings, rounding_findings
from solver.verify.units import unit_findings
from solver.verify.usage import hidden_findings, image_findings, misprint_findings, usage_findings
from solver.verify.variety import variety_findings
from solver.verify.words import word_findings

__all__ = ["LEAST_VARIANTS", "Finding", "findings", "verify"]


def findings(problem: Problem, variants: int) -> list[Finding]:
    """The faults, then the warnings, each in the order of the file."""
    sample = take_sample(problem, variants)
    found = list(dimension_findings(problem, sample.variants))
    # Each of these takes for granted what the checks before it test.
    for check in (unit_findings, scale_findings):
        blamed = {(finding.place, finding.key) for finding in found}
        found += [new for new in check(problem) if (new.place, new.key) not in blamed]
    found += [
        *temperature_findings(problem),
        *word_findings(problem),
        *tolerance_findings(problem, sample.fair),
        *usage_findings(problem),
        *misprint_findings(problem),
        *hidden_findings(problem),
        *image_findings(problem),
        *credit_findings(problem),
        *rounding_findings(problem, sample.fair),
        *example_findings(problem),
        *figure_findings(problem, sample.variants),
        *draw_findings(problem, sample),
        *variety_findings(problem, sample),
    ]
    return sorted(found, key=lambda finding: (not finding.is_fault, finding.place.line))


def verify(problem: Problem, variants: int) -> list[str]:
    """Each fault once, as a sentence that names its place."""
    return [str(finding) for finding in findings(problem, variants) if finding.is_fault]
