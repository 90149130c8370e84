"""How the benchmarks print their results."""

from collections.abc import Iterable, Sequence


def table(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Print a Markdown table, each row as soon as it is known."""
    print()
    for cells in headings, ["---"] * len(headings):
        _print_row(cells)
    for cells in rows:
        _print_row(cells)


def verdict(met: bool) -> str:
    return "met" if met else "MISSED"


def _print_row(cells: Sequence[object]) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)
