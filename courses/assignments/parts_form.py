"""The part of the assignment form that chooses, orders, weighs and pools its problems."""

from collections.abc import Iterator
from math import inf
from string import ascii_uppercase
from typing import Any

from django import forms
from django.http import QueryDict

from accounts.models import User
from courses.assignments import saving
from courses.assignments.choosing import parts_of, versions_to_choose
from courses.models import Assignment

_POOLS = ascii_uppercase[: saving.MOST_POOLS]
_BLANK = "ID"
"""Stands for a version in the row that the script copies."""


class PartsForm(forms.Form):
    """Ticks alone are enough. Each ticked problem may also have an order, points and a pool."""

    problems = forms.MultipleChoiceField(
        error_messages={
            "required": "Choose at least one problem.",
            "invalid_choice": "A problem that you ticked is no longer a valid choice. It may have "
            "a new version: tick it again.",
        }
    )

    def __init__(self, sent: QueryDict | None, user: User, assignment: Assignment) -> None:
        self.versions = {str(one.pk): one for one in versions_to_choose(user, assignment)}
        initial = self._stored(assignment)
        super().__init__(sent, initial=initial, use_required_attribute=False)
        self.fields["problems"].choices = self.versions.items()  # type: ignore[attr-defined]
        ticked = dict.fromkeys(self["problems"].value() or ())
        self.chosen = [key for key in ticked if key in self.versions]
        for key in (*self.chosen, _BLANK):
            own = f"{self.versions[key].points:g}" if key in self.versions else ""
            self.fields[f"order-{key}"] = forms.FloatField(label="Order", required=False)
            self.fields[f"points-{key}"] = _points_field("Points", own)
            self.fields[f"pool-{key}"] = forms.ChoiceField(
                label="Set for",
                choices=[("", "Everyone"), *((pool, f"Pool {pool}") for pool in _POOLS)],
                required=False,
            )
        for pool in _POOLS:
            self.fields[f"draw-{pool}"] = forms.IntegerField(
                label="Each student gets", required=False, initial=1, min_value=1
            )
            self.fields[f"points-{pool}"] = _points_field("Points for each")
        self.chosen.sort(key=self._order)

    def _stored(self, assignment: Assignment) -> dict[str, Any]:
        """A problem that has a newer version moves on to it."""
        key_of = {version.problem_id: key for key, version in self.versions.items()}
        stored: dict[str, Any] = {"problems": []}
        pools = iter(_POOLS)
        for part in parts_of(assignment):
            pool = next(pools) if part.draw else ""
            is_usual = part.points == max(version.points for version in part.versions)
            for version in part.versions:
                stored["problems"].append(key := key_of[version.problem_id])
                stored[f"order-{key}"], stored[f"pool-{key}"] = len(stored["problems"]), pool
                stored[f"points-{pool or key}"] = None if is_usual else f"{part.points:g}"
            stored[f"draw-{pool}"] = part.draw
        return stored

    def _order(self, key: str) -> float:
        try:
            order = self.fields[f"order-{key}"].clean(self[f"order-{key}"].value())
        except forms.ValidationError:
            return inf
        return inf if order is None else float(order)

    def clean(self) -> None:
        groups: dict[str, list[str]] = {}
        for key in self.chosen:
            groups.setdefault(self.cleaned_data.get(f"pool-{key}") or key, []).append(key)
        parts = []
        for name, keys in groups.items():
            draw = (self.cleaned_data.get(f"draw-{name}") or 1) if name in _POOLS else None
            points = self.cleaned_data.get(f"points-{name}")
            parts.append(part := saving.Part([self.versions[key] for key in keys], draw, points))
            if fault := part.fault():
                self.add_error(f"draw-{name}", fault)
        if parts and (fault := saving.fault_in_choice(parts)):
            self.add_error("problems", fault)
        self.cleaned_data["parts"] = parts

    def rows(self) -> list[dict[str, Any]]:
        return [self._row(key) for key in self.chosen]

    def blank_row(self) -> dict[str, Any]:
        return self._row(_BLANK)

    def _row(self, key: str) -> dict[str, Any]:
        fields = {name: self[f"{name}-{key}"] for name in ("order", "points", "pool")}
        return {"key": key, "version": self.versions.get(key, ""), **fields}

    def pools(self) -> Iterator[dict[str, Any]]:
        used = [self[f"pool-{key}"].value() for key in self.chosen]
        for pool in _POOLS:
            draw, points = self[f"draw-{pool}"], self[f"points-{pool}"]
            is_shown = pool in used or draw.errors or points.errors
            yield {"name": pool, "draw": draw, "points": points, "is_shown": is_shown}


def _points_field(label: str, placeholder: str = "") -> forms.FloatField:
    return forms.FloatField(
        label=label,
        required=False,
        min_value=saving.LEAST_POINTS,
        max_value=saving.MOST_POINTS,
        widget=forms.NumberInput({"placeholder": placeholder}),
    )
