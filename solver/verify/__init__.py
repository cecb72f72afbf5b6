"""Finds a problem's faults before students do."""

from solver.problem import Problem
from solver.verify.dimensions import dimension_findings
from solver.verify.draws import draw_findings
from solver.verify.examples import example_findings
from solver.verify.finding import Finding
from solver.verify.sample import LEAST_VARIANTS, take_sample
from solver.verify.scale import scale_findings
from solver.verify.usage import usage_findings
from solver.verify.variety import variety_findings

__all__ = ["LEAST_VARIANTS", "Finding", "findings", "verify"]


def findings(problem: Problem, variants: int) -> list[Finding]:
    """The faults, then the warnings, each in the order of the file."""
    sample = take_sample(problem, variants)
    found = [
        *dimension_findings(problem, sample.variants),
        *scale_findings(problem),
        *usage_findings(problem),
        *example_findings(problem),
        *draw_findings(problem, sample),
        *variety_findings(problem, sample),
    ]
    return sorted(found, key=lambda finding: (not finding.is_fault, finding.place.line))


def verify(problem: Problem, variants: int) -> list[str]:
    """Each fault once, as a sentence that names its place."""
    return [str(finding) for finding in findings(problem, variants) if finding.is_fault]
