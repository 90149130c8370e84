"""Names in a table that may be one vertex written in two ways, or no vertex at all."""

from __future__ import annotations

import re
import unicodedata
from itertools import islice

from multipacking.formats.draft import Draft, shown

__all__ = ["check_spelling", "note_likeness"]

_FLOAT = re.compile(r"-?[0-9]{1,15}\.0+|-?[0-9](\.[0-9]{1,20})?[eE]\+[01][0-9]")


def check_spelling(draft: Draft) -> None:
    """Read 2.0 as 2, since pandas and NumPy write whole numbers so. Other likenesses only get a note."""
    names = "\n".join(["", *draft.index])
    words = [match[1] for match in islice(re.finditer(r"\n([^\n\d+.-].*)", names), 3)]
    if 0 < len(words) < 3 and len(draft.index) > 4 * len(words):
        draft.note(f"{shown(words[0])} was read as a vertex, although the others are numbers.")
    floats = [name for name in draft.index if "." in name or "+" in name] if re.search(r"[.+]", names) else []
    if floats and all(_FLOAT.fullmatch(name) and float(name).is_integer() for name in floats):
        whole = {name: str(int(float(name))) for name in floats}
        index: dict[str, int] = {}
        moved = [index.setdefault(whole.get(name, name), len(index)) for name in draft.index]
        draft.index, draft.ends = index, [moved[v] for v in draft.ends]
        draft.note(f"Names such as {shown(floats[0])} were read as whole numbers.")
    note_likeness(draft)


def note_likeness(draft: Draft) -> None:
    names = "\n".join(["", *draft.index])
    if names.isascii() and names == names.lower() and not re.search(r"\n0[0-9]|[ .\t]", names):
        return
    seen: dict[str, str] = {}
    for name in draft.index:
        key = " ".join(unicodedata.normalize("NFKC", name).casefold().split())
        key = key.removesuffix(".0").removesuffix(".")
        other = seen.setdefault(key.lstrip("0") if key.isdigit() else key, name)
        if other != name and not (len(name) == 1 and name.swapcase() == other):  # a and A differ on purpose.
            draft.note(f"{shown(other)} and {shown(name)} were read as different vertices.")
            return
