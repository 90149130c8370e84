"""Whether a graph, read in a format that was only guessed, is what the text means.

Almost any text can be cut into names. What is no graph shows in them: they carry another language's
syntax, they are made of one another, or some stand apart and are unlike the rest.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cached_property

from multipacking.formats.dialect import Dialect, Options
from multipacking.formats.draft import Doubt, Draft, shown
from multipacking.formats.graph6 import is_code
from multipacking.formats.source import NUMERIC, SAMPLE, WORDS, style
from multipacking.graph import Graph

__all__ = ["Names", "has_syntax"]

_BRACKETS = re.compile(r"\([^()\[\]{}]*+\)|\[[^()\[\]{}]*+\]|\{[^()\[\]{}]*+\}|<[^<>=]++>")
_STRAY = re.compile(
    r"""[()\[\]{}<>\u2500-\u257f→↔]|^[,;|`]|^\\[a-z]|[,;:\\]$|\s--|--\s|^[^"]*+"[^"]*+$|^'(?![st]\b)[^']*+$"""
    r"|^[!-/:-@^-`|~⋅·…⋮\s]++$|^[-\d.]++(\s++[-\d.]++)++$"
)
_CODE = re.compile(r"""[(\[{]\s*+[:"]|\w[(\[]'|=|</|\w\(\(|\)-\[|\]\[|[)\]]\.$""")
_URL = re.compile(r"<?(\w++://|www\.|/)\S*[^\s,;\"]")
_QUOTED = re.compile(r"""(?<![^\s,;|(\[{])(?:"((?:[^"\n]|"")++)"|'([^'\n]++)')(?![^\s,;:|)\]}])""")
_WORD = re.compile(r"\w[\w#'+-]*+")
_PART = re.compile(r"""[^\s,;:|=()\[\]{}<>"]++""")
_TALK = (  # What programs print around a graph.
    r"(sub|di)?graphs?|networks?|edges?|arcs?|links?|nodes?|vertex|vertices|adjacency|neighbou?rs?|lists?"
    r"|rows?|columns|degrees?|diameter|radius|girth|connected|order|size|weights?|count|total|begin|end|eof"
    r"|done|true|false|none|null|output|results?|error|warning|time|seconds|exit|return|target|from|data"
)
_REMARK = re.compile(rf"(?<![\w-])({_TALK})(?![\w-])|^\W?(?i:{_TALK})(\W*+$|:| #?\d| [a-z])")
_PHRASE = re.compile(r"\w [a-z]{2,}+,? [a-z]|^[a-z]++ [a-z]|[a-z]{4}[.!?]$")
_HEADER = re.compile(r"([^\W\d]{3}[\w ]*+(?<!\d)\n?){2}|u\nv|x\ny|i\nj")
_STATED = re.compile(
    r"(?i)(\d{1,9}) (?:vertices|nodes)|\b(?:vertices|nodes|order|dimension|n|v)\|?[ :=]++(\d{1,9})\W*+$"
)
_CUT_OFF = re.compile(r"\d more (rows|edges)|omitted \w++ (rows|edges|entries)|^[\s#]*+(\.\.\.|…)\s*+$")


class Names:
    """A finished reading, and a sample of its names by vertex."""

    def __init__(self, text: str, draft: Draft, graph: Graph, dialect: Dialect, options: Options) -> None:
        self.text, self.draft, self.options = text, draft, options
        self.format = format = dialect.format
        self.labels, self.rows = list(draft.index), graph.adjacency
        self.table, self.nested = format in ("edgelist", "csv"), format in ("json", "literal")
        # Foreign text is at either end or everywhere, but among numbers it is cheap to find anywhere.
        sample = {*range(graph.order)[:SAMPLE], *range(graph.order)[-SAMPLE:]}
        if sample and self.labels[graph.order // 2].isdigit() and not "".join(self.labels).isdigit():
            sample.update([v for v, name in enumerate(self.labels) if not name.isdigit()][:SAMPLE])
        self.names = {v: self.labels[v] for v in sorted(sample)}
        self.firsts, self.seconds = (sample.intersection(draft.ends[at::2]) for at in (0, 1))
        # Syntax that clings to a name is only ever in one column, so a name in both is meant as it stands.
        self.meant = self.firsts & self.seconds if self.table else set()

    def doubts(self) -> Iterator[Doubt]:
        """The reasons to think that the reading is wrong, the plainest first."""
        yield from self._left_out()
        if self.draft.declared or self.format == "matrix" or (self.format == "json" and not self.names):
            return
        if self.format != "json":
            yield from self._syntax()
        counting = len(self.names) > 2 and all(name == str(v) for v, name in self.names.items())  # networkx's
        if not (any(self.rows) or self.draft.mirrored or counting):
            name = "".join(self.labels[:1])
            cause = f"there are no edges: {shown(name or self.text.strip())} and any other names stand alone"
            yield f"{cause}; write the two ends of each edge on one line, as in “a b”", self._line(name)
            return
        yield from self._strays()
        if not self.draft.labelled:
            yield from self._keywords()
        yield from self._values()
        if not self.nested:
            yield from self._compounds()

    @cached_property
    def quoted(self) -> set[str]:
        return {"".join(cell).replace('""', '"') for cell in _QUOTED.findall(self.text)}

    def _blame(self, name: str, fault: str) -> Iterator[Doubt]:
        """Quotes say that a name is meant as it stands, unless the text has them around every name."""
        if not self.nested and name not in self.quoted:
            advice = "correct or delete that line, or put the name in double quotes if it is a vertex"
        elif self.nested or "," in name or self.quoted.issuperset(self.names.values()):
            advice = "correct or delete it, or turn this check off by choosing the format with --format"
        else:
            return
        yield f"{shown(name)} {fault}; {advice}", self._line(name)

    def _blame_first_row(self, fault: str) -> Iterator[Doubt]:
        if self.options.header is None:
            line = self._line(self.labels[0])
            advice = f"use --header for a header, --skip {line} for a title, or --no-header for an edge"
            yield f"{shown(', '.join(self.labels[:2]))} {fault}; {advice}", line

    def _line(self, name: str) -> int:
        spellings = re.escape(name[:100]), r"\W*".join(re.findall(r"\w++", name[:100]))
        places = (re.search(rf"(?<!\w){spelling}(?!\w)", self.text) for spelling in spellings)
        return self.text.count("\n", 0, next((place.start() for place in places if place), 0)) + 1

    def _left_out(self) -> Iterator[Doubt]:
        """A title may count vertices that no edge names, or hold some of the graph. A print may be cut."""
        index, skipped, text = self.draft.index, self.draft.skipped, self.text.rstrip()
        for line, title in skipped:
            if (stated := _STATED.search(title)) and int(stated[1] or stated[2]) != len(index):
                cause = f"this counts {stated[1] or stated[2]} vertices, but the edges name {len(index):,}"
                yield f"{cause}; list each lone vertex on a line, or drop this line with --skip {line}", line
            known = "".join("01"[word in index] for word in _PART.findall(re.sub("--|->", " ", title)))
            if "11" in known and known.lstrip("0") != "1" * len(index) and title[0] != "$":
                yield (
                    f"{shown(title)} names vertices, but is no edge; rewrite it, or use --skip {line}",
                    line,
                )
        if self.table and len(skipped) > len(self.draft.ends):
            yield "most lines, from this one on, are no edges; drop them with --skip", skipped[0][0]
        for back, last in enumerate(reversed(text[-500:].split("\n"))):  # About five lines of a terminal.
            if _CUT_OFF.search(last):
                yield (
                    f"{shown(last.strip())} shows that rows are left out; export the whole graph",
                    text.count("\n") + 1 - back,
                )

    def _syntax(self) -> Iterator[Doubt]:
        odd = {v: name for v, name in self.names.items() if has_syntax(name)}
        excused = self.draft.labelled or not self.meant.isdisjoint(odd)
        for v, name in odd.items():
            trailing = v == len(self.labels) - 1 and not self.rows[v] and self.text.rstrip().endswith(name)
            if name not in self.quoted and (not excused or trailing or name in ("..", "...", "…", "⋮")):
                yield from self._blame(name, "looks like syntax, not like the name of a vertex")

    def _strays(self) -> Iterator[Doubt]:
        """Lines that share no name with the others must look like them."""
        rows, labels, ends, text = self.rows, self.labels, self.draft.ends, self.text.rstrip()
        apart = [v for v in self.names if not rows[v] or len(rows[v]) == len(rows[rows[v][0]]) == 1]
        paired = [v for v in apart if rows[v]]
        core = [self.names[v] for v in self.names.keys() - apart]
        talks = any(map(_REMARK.search, core)) if core else len(apart) > 2 or all(map(_REMARK.search, labels))
        core = core or [labels[v] for v in paired or apart]
        styles, phrases = set(map(style, core)), any(map(_PHRASE.search, core))
        # Beside a, b and c, a lone vertex may have a word in the same case for its name.
        cases = {"lower" if name.islower() else "word" for name in core if style(name) == "symbol"}
        marks = {name[0] for name in core}
        for v in apart:
            names, outer = [labels[u] for u in (v, *rows[v])], v in (0, len(labels) - 1)
            plain = _WORD.fullmatch(names[0])
            liked = styles | cases if plain and not rows[v] else styles
            letters = rows[v] and styles == {"number"} and all(map(str.isalpha, names))
            liked = liked if letters else liked | {"symbol"}
            unlike = [style(name) not in liked for name in names]
            remark = not talks and any(map(_REMARK.search, names))
            foreign = remark or (not rows[v] and names[0][0] in set("@$%!*+-~") - marks)
            foreign = foreign or (outer and not phrases and any(map(_PHRASE.search, names)))
            if self.nested:
                foreign = outer and remark
            elif self.draft.labelled:
                foreign = text.endswith(names[0]) and (foreign or (all(unlike) and (letters or not plain)))
            elif all(unlike) or (outer and any(unlike)):
                foreign = True
            if foreign and self.table and not self.draft.labelled and v < 2 and rows[v] == [1 - v]:
                yield from self._blame_first_row("is unlike the other names, and is joined to none of them")
            elif foreign:
                yield from self._blame(names[0], "is unlike the other names, and is joined to none of them")
        if ends and ends[-2] == ends[-1] and labels[ends[-1]] in ("0", "-1") and not rows[ends[-1]]:
            yield "this looks like a mark for the end, not like a loop; delete it", text.count("\n") + 1
        listed = self.format == "edgelist" and len(labels) == len(apart) > 2 * len(paired) > 0
        if listed and style(labels[paired[0]]) in WORDS:
            yield from self._blame(
                labels[paired[0]], "may start a name with a blank in it, since most lines are one name"
            )
        if self.draft.labelled or self.nested:
            return
        if 2 * len(apart) > len(self.names):
            yield from self._prose([labels[v] for v in paired])
        elif self.table and paired == [0, 1] and _HEADER.fullmatch("\n".join(labels[:2])):
            yield from self._blame_first_row("may be a header or a title, since these names never come again")

    def _prose(self, names: list[str]) -> Iterator[Doubt]:
        """Where few names come twice, nothing but their looks speaks for a graph."""
        kinds = list(map(style, names))
        valued = set(kinds[::2]) <= WORDS and set(kinds[1::2]) <= NUMERIC and names and names[0].isalpha()
        sentence = kinds[:2] == ["word", "lower"] and "".join(names[:2]).isalpha()
        for name, kind in zip(names, kinds, strict=True):
            if valued or sentence or (kind == "decimal" and len(names) > 2) or _PHRASE.search(name):
                yield from self._blame(name, "looks like part of some other text, since few names come twice")

    def _keywords(self) -> Iterator[Doubt]:
        """Captions and keywords, as in `Diameter 4` or `edge (1, 2)`, which lead and never follow."""
        names, ends = self.names, self.draft.ends
        # Two thirds, since half of a tree may be leaves with names.
        numeric = 3 * sum(style(name) == "number" for name in names.values()) > 2 * len(names)
        talks = any(_REMARK.search(names[v]) for v in self.firsts & self.seconds)
        for v, name in names.items():
            leads, others = (
                v in self.firsts and v not in self.seconds,
                [self.labels[u] for u in self.rows[v][:2]],
            )
            remark, counts = (
                _REMARK.search(name) or name in ("[1]", "n", "m"),
                list(map(style, others)) == ["number"],
            )
            heads = counts or (name[1:] and (self.draft.mirrored or len(self.firsts) == 1))
            if remark and leads and heads and not talks and not all(map(_REMARK.search, others)):
                yield from self._blame(name, "looks like a keyword, not like a vertex")
            # A word may well lead to the first number, as the root of a tree does.
            outer = leads and counts and (v == ends[-2] or (v == 0 and others[0] not in ("0", "1")))
            sink = name.lower() in ("end", "target") and self.rows[v] and not leads
            if numeric and style(name) in WORDS and not sink and (remark or (outer and not self.nested)):
                yield from self._blame(name, "is a word among numbers")

    def _values(self) -> Iterator[Doubt]:
        """Measurements beside names, beside the places of a sparse matrix or beside graph6."""
        firsts, seconds = ([self.names[v] for v in sorted(column)] for column in (self.firsts, self.seconds))
        kinds = set(map(style, firsts))
        for name in seconds if NUMERIC.issuperset(map(style, seconds)) and "decimal" not in kinds else ():
            u = self.labels[next(iter(self.rows[self.draft.index[name]]), 0)]
            if kinds == {"tuple"} or (style(name) == "decimal" and not name.startswith(u + ".")):  # 2 and 2.1
                yield from self._blame(name, "looks like a value, not like a vertex")
        for names in firsts, seconds:
            if names and all(len(name) > 3 and not name.istitle() and is_code(name) for name in names):
                yield from self._blame(names[0], "looks like graph6, which needs a line of its own")

    def _compounds(self) -> Iterator[Doubt]:
        """Such as `Vertex 1`, `b: label` or `2, 5`, where 1, b, 2 and 5 are vertices too."""
        index, count = self.draft.index, 0
        for v, name in self.names.items():
            parts = _PART.findall(name.removesuffix("."))
            if not self.table and v not in self.seconds and re.fullmatch(r"[^\W\d]++\d++", name):
                parts = re.findall(r"\d++", name)
            elif not self.table and "-" in name and all(part in index for part in name.split("-")):
                parts = name.split("-")
            known = [part for part in parts if part in index and part != name]
            if not known or v in self.meant or (self.draft.labelled and known != parts):
                continue
            count += 1
            short = style(known[0]) in ("number", "symbol") and (known == parts or not self.table)
            marked = _REMARK.search(parts[0]) or re.match(rf"{re.escape(known[0])}(\s*+[:\[{{|]|\()", name)
            # A few are usual, such as Sudan and South Sudan; one name in four is not.
            if short or (marked and not self.table) or count > max(2 - (known == parts), len(self.names) / 4):
                yield from self._blame(
                    name, f"contains the vertex {shown(known[0])}, but would be read as another vertex"
                )


def has_syntax(name: str) -> bool:
    """Brackets may be part of a name, as in Ca(OH)2, if they are closed and hold no code."""
    if name.isalnum() or _URL.fullmatch(name):
        return False
    bare = _BRACKETS.sub("x", _BRACKETS.sub("x", _BRACKETS.sub("x", name)))  # Code nests deeper than names.
    return bool(_STRAY.search(bare) or _CODE.search(name))
