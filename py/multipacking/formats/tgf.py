"""The Trivial Graph Format, which yEd exports: ids with labels, a line `#`, then edges."""

from __future__ import annotations

from multipacking.errors import InputError
from multipacking.formats.draft import Draft
from multipacking.formats.source import Source

__all__ = ["is_tgf", "read_tgf"]


def is_tgf(source: Source) -> bool:
    """Whether the `#` is no empty comment: the edges below it keep to the ids above it."""
    if "\n#" not in source.text or not next(source.content(()))[1].partition("#")[0]:
        return False
    try:
        draft = read_tgf(source)
    except InputError:
        return False
    labelled = all(map(str.isdigit, draft.index)) and not any(map(str.isdigit, draft.names.values()))
    return bool(draft.ends) or labelled


def read_tgf(source: Source) -> Draft:
    draft = Draft(source.limits)
    lines = source.content(())
    for line, text in lines:
        if text == "#":
            break
        key, *label = text.split(maxsplit=1)
        draft.rename(draft.declare(key, line), "".join(label), line)
    else:
        raise InputError("expected a line “#” between the vertices and the edges")
    for line, text in lines:
        fields = text.split(maxsplit=2)
        if len(fields) < 2:
            raise InputError("expected the two ends of an edge", line)
        draft.link([(fields[0], fields[1], line)])
        if fields[2:]:
            draft.note("Edge labels were ignored.")
    draft.note("The lines above “#” were read as vertices with their labels.")
    return draft
