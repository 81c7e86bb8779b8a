"""Chooses the smallest gears that pass at their widest, and then their narrowest face.

Every size is judged by the same calculation that the report prints, so `given:` counts here too.
"""

import math
from dataclasses import dataclass, field, replace

from calc.choice import first_passing, shortfall
from calc.elements.gear_pair import series
from calc.elements.gear_pair.bodies import has_room_for_hubs
from calc.elements.gear_pair.materials import GearMaterials
from calc.elements.gear_pair.pair import Size, note_pair
from calc.elements.gear_pair.service import is_rated_as_polymer
from calc.elements.gear_pair.spec import GearPairSpec
from calc.record import CalculationError, Record
from calc.spec import AUTO, both

STRIDE = 8  # sizes from one probe to the next
NEARLY_AS_GOOD = 1.05
# Larger gears never mend these, so they must not drive the size up.
BEYOND_SIZE = {"motor_power", "resonance", "backlash", "rack_height"}


@dataclass(frozen=True)
class _Trial:
    shortfall: float
    has_room: bool


def choose_size(spec: GearPairSpec, materials: GearMaterials, is_loaded: bool) -> Size:
    """If no size passes, the one that falls least short."""
    search = _Search(spec, materials)
    size = search.best(search.sizes(is_loaded))
    if spec.width_mm != AUTO:
        return size
    widths = search.widths(size.module, size.teeth)
    if not is_loaded:
        return replace(size, width=min(widths[-1], float(math.ceil(series.UNLOADED * size.module))))
    narrower = [replace(size, width=width) for width in widths]
    return first_passing(narrower, lambda each: not search.trial(each).shortfall)


@dataclass
class _Search:
    spec: GearPairSpec
    materials: GearMaterials
    trials: dict[Size, _Trial] = field(default_factory=dict)

    def widths(self, module: float, teeth: series.Teeth) -> list[float]:
        is_polymer = is_rated_as_polymer(self.spec, self.materials)
        return series.widths(self.spec, module, teeth, is_polymer)

    def sizes(self, is_loaded: bool) -> list[Size]:
        spec = self.spec
        if not self.is_fitted:
            gears = series.growing_gears(spec)
        else:
            # Without a load, the coarsest teeth are the most robust and the cheapest.
            gears = series.fitted_gears(spec)[:: 1 if is_loaded else -1]
        is_polymer = is_rated_as_polymer(spec, self.materials)
        widest = {each: float(series.widest(spec, *each, is_polymer)) for each in gears}
        if spec.width_mm == AUTO:
            return [Size(*each, widest[each]) for each in gears]
        in_proportion = [each for each in gears if widest[each] >= min(both(spec.width_mm))]
        return [Size(*each, spec.width_mm) for each in in_proportion or gears]

    @property
    def is_fitted(self) -> bool:
        return bool(self.spec.centre_distance_mm) and self.spec.chooses_teeth_or_module

    def best(self, sizes: list[Size]) -> Size:
        """Room for the hubs is wanted, but is given up before a check is."""
        if len(sizes) == 1:
            return sizes[0]
        stride = 1 if self.is_fitted else STRIDE
        probes = sorted({*range(stride - 1, len(sizes), stride), len(sizes) - 1})
        for needs_room in (True, False):

            def passes(size: Size, needs_room: bool = needs_room) -> bool:
                trial = self.trial(size)
                return not trial.shortfall and (trial.has_room or not needs_room)

            for probe in probes:
                if passes(sizes[probe]):
                    return first_passing(sizes[max(probe - stride + 1, 0) : probe + 1], passes)
        tried = [sizes[probe] for probe in (0, *probes)]
        least = min(self.trial(size).shortfall for size in tried)
        return next(size for size in tried if self.trial(size).shortfall <= NEARLY_AS_GOOD * least)

    def trial(self, size: Size) -> _Trial:
        if size not in self.trials:
            self.trials[size] = self._try(size)
        return self.trials[size]

    def _try(self, size: Size) -> _Trial:
        record = Record(self.spec.given)
        try:
            pair = note_pair(record, self.spec, self.materials, size)
        except CalculationError:
            return _Trial(math.inf, has_room=False)
        # On a set centre distance, coarser teeth do raise the resonance speed.
        ignored = BEYOND_SIZE - {"resonance"} if self.is_fitted else BEYOND_SIZE
        failed = [check for check in record.checks if not check.ok and check.id not in ignored]
        has_room = not failed and has_room_for_hubs(self.spec, pair, self.materials)
        record.discard()
        return _Trial(sum(map(shortfall, failed)), has_room)
