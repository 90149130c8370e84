"""XML as a stream of elements. A document cannot declare entities, and nothing is fetched."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.parsers import expat

from multipacking.errors import InputError
from multipacking.formats.source import Source

__all__ = ["Element", "elements", "root_of"]

# Characters parsed at a time, so that few events wait in memory.
_CHUNK = 1 << 20
_NO_ELEMENTS = expat.errors.codes[expat.errors.XML_ERROR_NO_ELEMENTS]
_START = re.compile(
    r"\s*+<(\?xml|!--|!DOCTYPE|(\w++:)?(graphml|gexf|graph|svg|html|gxl|mx\w++)[\s>]|[\w:]++\s++[\w:]++=\"[^<>]*+(?<!/)>)",
    re.IGNORECASE,
)


@dataclass(slots=True)
class Element:
    name: str  # without its namespace
    attributes: dict[str, str]
    line: int
    parent: Element | None
    pieces: list[str] = field(default_factory=list)

    @property
    def text(self) -> str:
        return "".join(self.pieces).strip()

    def required(self, attribute: str) -> str:
        if attribute not in self.attributes:
            raise InputError(f"this <{self.name}> has no {attribute}", self.line)
        return self.attributes[attribute]


def root_of(source: Source) -> str | None:
    """The name of the outermost element in lower case, if the text is XML."""
    if not _START.match(source.text):
        return None
    known = re.search(r"<(?:\w++:)?(graphml|gexf)[\s>/]", source.text, re.IGNORECASE)
    root = known or re.search(r"<(?:\w++:)?(\w{1,40})", source.text)
    return root[1].lower() if root else "?"


def elements(source: Source, root: str) -> Iterator[tuple[bool, Element]]:
    """Each element twice: with True as it opens, and with False as it closes and has its text."""
    text = source.text.lstrip()
    skipped = source.text.count("\n", 0, len(source.text) - len(text))
    parser = expat.ParserCreate()
    parser.buffer_text = True
    stack: list[Element] = []
    events: list[tuple[bool, Element]] = []

    def start(name: str, attributes: dict[str, str]) -> None:
        line = parser.CurrentLineNumber + skipped
        name = name.rpartition(":")[2]
        if not stack and name.lower() != root:
            raise InputError(f"expected <{root}>, but found <{name[:40]}>", line)
        stack.append(Element(name, attributes, line, stack[-1] if stack else None))
        source.limits.check_depth(len(stack), line)
        events.append((True, stack[-1]))

    def characters(piece: str) -> None:
        if stack[-1].pieces or not piece.isspace():
            stack[-1].pieces.append(piece)

    def refuse(*_: object) -> None:
        cause = "XML entities and other declarations in a DOCTYPE are not read"
        raise InputError(cause, parser.CurrentLineNumber + skipped)

    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: events.append((False, stack.pop()))
    parser.CharacterDataHandler = characters
    parser.EntityDeclHandler = parser.AttlistDeclHandler = parser.SkippedEntityHandler = refuse
    try:
        for at in range(0, len(text) + 1, _CHUNK):
            parser.Parse(text[at : at + _CHUNK], at + _CHUNK > len(text))
            yield from events
            events.clear()
    except expat.ExpatError as error:
        cause = "it ends too early" if stack and error.code == _NO_ELEMENTS else expat.ErrorString(error.code)
        raise InputError(f"this is not valid XML: {cause}", error.lineno + skipped) from error
