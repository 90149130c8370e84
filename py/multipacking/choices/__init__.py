"""What if some vertices are forced in or out? And which other optima are there?"""

from multipacking.choices.broadcasts import Broadcasts
from multipacking.choices.packings import Packings
from multipacking.choices.side import Best, Choice, Impossible, Side

__all__ = ["Best", "Broadcasts", "Choice", "Impossible", "Packings", "Side"]
