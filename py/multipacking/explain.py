"""The public names for what is said about a result."""

from multipacking.results.reasons import brief, grounds, reasons

__all__ = ["brief", "grounds", "reasons"]
