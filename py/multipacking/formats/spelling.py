"""Names in a table that may be one vertex written in two ways."""

from __future__ import annotations

import re

from multipacking.formats.draft import Draft, shown

__all__ = ["check_spelling"]

_FLOAT = re.compile(r"-?[0-9]{1,15}\.0+|-?[0-9]\.[0-9]{1,20}[eE]\+[01][0-9]")


def check_spelling(draft: Draft) -> None:
    """Read 2.0 as 2, since pandas and NumPy write whole numbers so. Other likenesses only get a note."""
    if all(name.isdigit() and (name[0] != "0" or name == "0") for name in draft.index):
        return
    floats = [name for name in draft.index if "." in name]
    if floats and all(_FLOAT.fullmatch(name) and float(name).is_integer() for name in floats):
        whole = {name: str(int(float(name))) for name in floats}
        index: dict[str, int] = {}
        moved = [index.setdefault(whole.get(name, name), len(index)) for name in draft.index]
        draft.index, draft.ends = index, [moved[v] for v in draft.ends]
        draft.note(f"Names such as {shown(floats[0])} were read as whole numbers.")
    seen: dict[str, str] = {}
    for name in draft.index:
        key = name.lstrip("0") if name.isdigit() else " ".join(name.casefold().split())
        if (other := seen.setdefault(key, name)) != name and len(name) + len(other) > 2:
            draft.note(f"{shown(other)} and {shown(name)} were read as different vertices.")
            return
