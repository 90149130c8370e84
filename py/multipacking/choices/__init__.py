"""What if some vertices are forced in or out? And which other optima are there?"""

from collections.abc import Callable

from multipacking.choices.broadcasts import Broadcasts
from multipacking.choices.packings import Packings
from multipacking.choices.side import FREE, Best, Choice, Impossible, Powers, Side
from multipacking.graph import Graph

__all__ = ["FREE", "SIDES", "Best", "Broadcasts", "Choice", "Impossible", "Packings", "Powers", "Side"]

SIDES: dict[str, Callable[[Graph, float | None], Side]] = {"multipacking": Packings, "broadcast": Broadcasts}
