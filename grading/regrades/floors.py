"""“Never lower a score”. The points are kept at steps, so that the steps still add up."""

from collections.abc import Mapping

from grading.scores import StepScore

Scores = Mapping[str, StepScore]
_NOISE = 1e-7


def kept_under_overrides(before: Scores, after: Scores) -> dict[str, float]:
    """What lies under an override is kept whole, in case the override is withdrawn."""
    return {
        name: had
        for name, had in _had(before, after).items()
        if after[name].override is not None and had - after[name].earned > _NOISE
    }


def shared_out(before: Scores, after: Scores, shortfall: float) -> dict[str, float]:
    """The least that steps must earn for `after` to gain `shortfall`.

    The steps that fell share it. Others take what is left only if weights have changed.
    """
    free = {name: score.earned for name, score in after.items() if score.override is None}
    for ceiling in (_had(before, after), {name: after[name].out_of for name in free}):
        room = {name: max(ceiling.get(name, 0) - points, 0) for name, points in free.items()}
        if shortfall > _NOISE and (whole := sum(room.values())):
            share = min(shortfall / whole, 1)
            free = {name: points + share * room[name] for name, points in free.items()}
            shortfall -= share * whole
    return {name: points for name, points in free.items() if points > after[name].earned}


def _had(before: Scores, after: Scores) -> dict[str, float]:
    return {name: min(before[name].earned, after[name].out_of) for name in after if name in before}
