"""Messages name the shell's flags. The page shows the fields of its Open dialog in their place."""

import re

from multipacking.formats.registry import FORMATS

__all__ = ["as_fields"]

_LABELS = {
    "format": "Format",
    "header": "Header line",
    "counts": "Counts line",
    "separator": "Separator",
    "ends": "Columns of the ends",
    "skip": "Lines to skip",
}
_VALUE = "|".join([*FORMATS, "tab", "space", r"\d++(?:,\d++)?"])
# The user's own text stands between curly quotes, and is passed over.
_FLAG = re.compile(rf"“[^”]*+”|--(no-)?({'|'.join(_LABELS)})\b(?: ({_VALUE})\b)?( (?=--))?")


def as_fields(sentence: str) -> str:
    """The sentence with each flag worded as a field and its value.

    >>> as_fields("If it is an edge, use --skip 0 --no-header.")
    'If it is an edge, use “Lines to skip: 0” and “Header line: No”.'
    """
    return _FLAG.sub(_field, sentence)


def _field(match: re.Match[str]) -> str:
    negated, name, value, more = match.groups()
    if name is None:
        return match[0]
    if name in ("header", "counts"):
        value = "No" if negated else "Yes"
    field = f"{_LABELS[name]}: {FORMATS.get(value, value)}" if value else _LABELS[name]
    return f"“{field}”{' and ' if more else ''}"
