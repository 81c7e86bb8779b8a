"""The modules, teeth and widths that `auto` may take, the smallest first."""

import math
from itertools import zip_longest

from calc.choice import candidates
from calc.elements.gear_pair.shifts import least_shift, shift_sum
from calc.elements.gear_pair.spec import FEWEST_TEETH, MOST_TEETH, RACK, WIDEST_MM, GearPairSpec
from calc.elements.gear_pair.vdi2736.loads import WIDEST_IN_MODULES
from calc.record import CalculationError
from calc.spec import AUTO
from calc.tables import read_table

Teeth = tuple[int, int | None]

USUAL_PINION, LARGEST_PINION = 18, 150  # teeth
FEWEST_FITTED, MOST_FITTED = 12, 60  # teeth of a pinion on a set centre distance
SHIFT_SUMS = (-0.5, 1.5)
NARROWEST, UNLOADED, WIDEST = 5, 10, 30  # face widths in modules


def modules(spec: GearPairSpec) -> list[float]:
    return list(candidates(spec.module_mm, (float(row["module"]) for row in read_table("modules"))))


def fewest(teeth: Teeth) -> int:
    return min(count for count in teeth if count)


def growing_gears(spec: GearPairSpec) -> list[tuple[float, Teeth]]:
    """Each module gains teeth until the next module's smallest pinion is reached.

    So neither the module nor the diameter ever falls from one pair to the next.
    """
    counts, series = _tooth_counts(spec), modules(spec)
    pinions = [fewest(teeth) for teeth in counts]
    return [
        (module, teeth)
        for module, following in zip_longest(series, series[1:], fillvalue=math.inf)
        for teeth, pinion in zip(counts, pinions, strict=True)
        if module * pinion < following * pinions[0]
    ]


def fitted_gears(spec: GearPairSpec) -> list[tuple[float, Teeth]]:
    """For each module, the teeth that fit the set centre distance and the ratio best."""
    low, high = SHIFT_SUMS
    pinned_sum = None if AUTO in spec.shifts else sum(float(each) for each in spec.shifts)
    if pinned_sum is not None:
        low, high = pinned_sum - 0.02, pinned_sum + 0.5
    found: list[tuple[float, Teeth]] = []
    for module in modules(spec):
        options = []
        for teeth in _teeth_near(spec, module):
            needed = shift_sum(spec, module, sum(teeth))
            if low <= needed <= high:
                options.append(
                    (_misses_ratio(spec, teeth), abs(needed - (pinned_sum or 0.2)), teeth)
                )
        if options:
            found.append((module, min(options)[2]))
    if not found:
        message = "fits no standard module with such teeth. Change it, or set shift, module_mm"
        raise CalculationError(f"{message} and teeth to auto", ("centre_distance_mm",))
    if spec.counts != (AUTO, AUTO):
        return found
    return [each for each in found if fewest(each[1]) <= MOST_FITTED] or found[-1:]


def widths(spec: GearPairSpec, module: float, teeth: Teeth, is_polymer: bool) -> list[float]:
    """Whole millimetres."""
    last = widest(spec, module, teeth, is_polymer)
    return [float(width) for width in range(min(math.ceil(NARROWEST * module), last), last + 1)]


def widest(spec: GearPairSpec, module: float, teeth: Teeth, is_polymer: bool) -> int:
    diameter = module * fewest(teeth) / math.cos(math.radians(spec.helix_angle_deg))
    in_modules = module * (WIDEST_IN_MODULES if is_polymer else WIDEST)
    return max(math.floor(min(spec.width_ratio * diameter, in_modules, WIDEST_MM) + 1e-9), 1)


def _tooth_counts(spec: GearPairSpec) -> list[Teeth]:
    driver, driven = spec.counts
    if driven == RACK:
        return [(count, None) for count in candidates(driver, _pinions(spec, 0))]
    if driver != AUTO and driven != AUTO:
        return [(driver, driven)]
    ratio = _ratio(spec)
    if driver != AUTO:
        pairs = [(driver, round(driver * ratio))]
    elif driven != AUTO:
        pairs = [(round(driven / ratio), driven)]
    elif ratio >= 1:
        pairs = [(count, round(count * ratio)) for count in _pinions(spec, 0)]
    else:
        pairs = [(round(count / ratio), count) for count in _pinions(spec, 1)]
    pairs = [pair for pair in pairs if min(pair) >= FEWEST_TEETH and max(pair) <= MOST_TEETH]
    if not pairs:
        message = f"needs a gear with under {FEWEST_TEETH} or over {MOST_TEETH} teeth"
        raise CalculationError(f"{message}. Change it or teeth", ("ratio",))
    return [pair for pair in pairs if not _misses_ratio(spec, pair)] or [*pairs]


def _pinions(spec: GearPairSpec, member: int) -> list[int]:
    """Those that a pinned shift leaves without undercut."""
    shift, counts = spec.shifts[member], range(USUAL_PINION, LARGEST_PINION + 1)
    sound = [z for z in counts if shift == AUTO or least_shift(spec, member, z) <= shift]
    return sound or list(counts)


def _teeth_near(spec: GearPairSpec, module: float) -> list[tuple[int, int]]:
    driver, driven = spec.counts
    if isinstance(driver, int) and isinstance(driven, int):
        return [(driver, driven)]
    slant = math.cos(math.radians(spec.helix_angle_deg))
    unshifted = round(2 * (spec.centre_distance_mm or 0) * slant / module)
    pairs = []
    for total in range(unshifted - 6, unshifted + 3):
        if isinstance(driven, int):
            first = total - driven
        else:
            first = round(total / (1 + _ratio(spec))) if driver == AUTO else driver
        pairs.append((first, total - first))
    least = FEWEST_FITTED if driver == driven else FEWEST_TEETH
    return [pair for pair in pairs if min(pair) >= least and max(pair) <= MOST_TEETH]


def _misses_ratio(spec: GearPairSpec, teeth: tuple[int, int]) -> bool:
    if spec.ratio is None:
        return False
    return 100 * abs(teeth[1] / teeth[0] / spec.ratio - 1) > spec.ratio_error_percent + 1e-9


def _ratio(spec: GearPairSpec) -> float:
    if spec.ratio is None:
        message = "is needed to choose the teeth. Set it, or set teeth, such as [20, 61]"
        raise CalculationError(message, ("ratio",))
    return spec.ratio
