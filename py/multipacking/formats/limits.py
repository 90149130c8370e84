"""How large an input may be. Each limit is checked before the memory for it is taken."""

from __future__ import annotations

from dataclasses import dataclass

from multipacking.errors import InputError

__all__ = ["NATIVE", "Limits"]


@dataclass(frozen=True, slots=True)
class Limits:
    """The defaults are those of the shell and of `read_graph`."""

    bytes: int = 250_000_000
    vertices: int = 100_000  # of a graph with a cycle
    forest_vertices: int = 5_000_000
    edges: int = 10_000_000  # after loops and repeats are dropped; twice as many may be listed
    label: int = 10_000  # characters
    nesting: int = 100  # brackets or XML elements

    @property
    def order(self) -> int:
        """The most vertices that any graph may have."""
        return max(self.vertices, self.forest_vertices)

    def check_bytes(self, count: int) -> None:
        if count > self.bytes:
            raise InputError(f"the input is over the size limit of {self.bytes:,} bytes")

    def check_order(self, count: int, line: int | None = None) -> None:
        if count > self.order:
            raise InputError(f"{count:,} vertices are over the vertex limit of {self.order:,}", line)

    def check_cyclic_order(self, count: int, line: int | None = None) -> None:
        """For a graph that is known to have a cycle."""
        self.check_order(count, line)
        if count > self.vertices:
            cause = f"{count:,} vertices are over the vertex limit of {self.vertices:,}"
            raise InputError(f"{cause} for a graph that is not a forest", line)

    def check_size(self, count: int, line: int | None = None) -> None:
        if count > self.edges:
            raise InputError(f"the graph is over the edge limit of {self.edges:,}", line)

    def check_listed(self, count: int, line: int | None = None) -> None:
        """For edges as a file lists them, perhaps once from each end."""
        self.check_size((count + 1) // 2, line)

    def check_depth(self, depth: int, line: int | None = None) -> None:
        if depth > self.nesting:
            raise InputError(f"this is over the nesting limit of {self.nesting} levels", line)


NATIVE = Limits()
