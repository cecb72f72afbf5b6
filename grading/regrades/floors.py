"""“Never lower a score”. The points are kept at steps, so that the steps still add up."""

from collections.abc import Mapping

from grading.scores import StepScore

_NOISE = 1e-7


def kept_points(
    before: Mapping[str, StepScore],
    after: Mapping[str, StepScore],
    shortfall: float,
    *,
    never_lower: bool,
) -> dict[str, float]:
    """The least that steps must earn for `after` to gain `shortfall`.

    The steps that fell share it. Others take what is left only if weights have changed.
    """
    had = {
        name: min(before[name].earned, it.out_of) for name, it in after.items() if name in before
    }
    fell = {name: lost for name in had if (lost := had[name] - after[name].earned) > _NOISE}
    # What lies under an override is kept whole, in case the override is withdrawn.
    overridden = {name for name, score in after.items() if score.override is not None}
    kept = {name: had[name] for name in overridden & {*fell} if never_lower or shortfall > _NOISE}
    shortfall -= sum(before[name].points - after[name].points for name in kept)
    free = {name: score.earned for name, score in after.items() if name not in overridden}
    for ceiling in (had, {name: after[name].out_of for name in free}):
        room = {name: max(ceiling.get(name, 0) - points, 0) for name, points in free.items()}
        if shortfall > _NOISE and (whole := sum(room.values())):
            share = min(shortfall / whole, 1)
            free = {name: points + share * room[name] for name, points in free.items()}
            shortfall -= share * whole
    return kept | {name: points for name, points in free.items() if points > after[name].earned}
