"""A worked step's formula, equation or condition, from its place in a problem file."""

from collections.abc import Iterator

from solver.equation import Equation
from solver.errors import FormulaError
from solver.formula import Formula, Kind, nodes
from solver.formula.edits import conjuncts
from solver.schema import StepSpec
from solver.scope import Scope


def load_rule(scope: Scope, name: str, spec: StepSpec) -> Formula | Equation:
    if spec.formula is None:
        return _equation(scope, name, spec) if spec.solve else _first_sound(scope, name, spec)
    path = ("steps", name, "formula")
    formula = scope.formula(spec.formula, Kind.WORD if spec.options else None, *path)
    with scope.at(*path):
        if spec.ask and not spec.options and formula.kind is not Kind.NUMBER:
            raise FormulaError(
                f"This is {formula.kind.value}. An asked step is a number, "
                "or a word from its “options”."
            )
        for word in _results(formula.tree) if spec.options else ():
            if word not in (spec.options or ()):
                raise FormulaError(f"“{word}” is not among the options.")
    return formula


def _equation(scope: Scope, name: str, spec: StepSpec) -> Equation:
    path = ("steps", name, "solve")
    unknown = {name: Kind.NUMBER}
    equation = scope.formula(spec.solve or "", None, *path, also=unknown)
    with scope.at(*path):
        tree = equation.tree
        if not isinstance(tree, nodes.Comparison) or tree.operators != ("==",):
            raise FormulaError("“solve” takes one equation, written left == right.")
        if name not in equation.names:
            raise FormulaError(f"The equation must contain the step's own name, {name}.")
        if spec.options:
            raise FormulaError("An equation gives a number, so it can have no options.")
        residual = Formula(nodes.Arithmetic(tree.children, "-"), scope.known | unknown)
    low, high = (
        scope.formula(bound, Kind.NUMBER, "steps", name, "between") for bound in spec.between or ()
    )
    return Equation(name, tree, residual, low, high)


def _first_sound(scope: Scope, name: str, spec: StepSpec) -> Formula:
    scope.known[name] = Kind.WORD if spec.options else Kind.NUMBER
    accept = load_accept(scope, name, spec.accept or "")
    options = nodes.Listing(tuple(nodes.Constant((), word) for word in spec.options or ()))
    catalogue = catalogue_of(scope, name, accept)
    with scope.at("steps", name, "accept"):
        if not options.children and (not catalogue or name in catalogue.names):
            raise FormulaError(
                f"Give a “formula” for the model choice, or list the choices: {name} in […]."
            )
    choices = catalogue.tree if catalogue and not options.children else options
    tree = nodes.First((choices, accept.tree), name)
    formula = Formula(tree, scope.known)
    del scope.known[name]
    return formula


def load_accept(scope: Scope, name: str, text: str) -> Formula:
    condition = scope.formula(text, Kind.TRUTH, "steps", name, "accept")
    with scope.at("steps", name, "accept"):
        if name not in condition.names:
            raise FormulaError(f"The condition must contain the step's own name, {name}.")
    return condition


def catalogue_of(scope: Scope, name: str, accept: Formula) -> Formula | None:
    for node in conjuncts(accept.tree):
        match node:
            case nodes.Comparison((nodes.Name(name=item), items), ("in",)) if item == name:
                return Formula(items, scope.known)
    return None


def _results(tree: nodes.Node) -> Iterator[float | str]:
    """The constants that a formula can come out as."""
    if isinstance(tree, nodes.Conditional):
        yield from _results(tree.children[0])
        yield from _results(tree.children[2])
    elif isinstance(tree, nodes.Constant):
        yield tree.value
