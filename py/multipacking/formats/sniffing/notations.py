"""How adjacency lists, typed edges, literals and graph6 are told from tables, and where their titles end."""

from __future__ import annotations

import re
from itertools import chain, islice, takewhile

from multipacking.formats.adjacency import HEAD, NULL, is_showg, is_symmetric
from multipacking.formats.graph6 import codes_in, is_code
from multipacking.formats.igraph_print import find_summary
from multipacking.formats.source import NUMBER, QUOTED, SAMPLE, Source, is_whole
from multipacking.formats.table import NAUTY_HEADING, Table
from multipacking.formats.tex import without_tex
from multipacking.formats.typed import CAPTION, CHAIN, COMMA_PAIRS, IS_DASH, SIGN, STRONG, is_pane_text

__all__ = [
    "has_colons",
    "has_heads",
    "is_graph6",
    "is_literal",
    "is_typed",
    "lists_neighbours",
    "title_lines",
]

_LITERAL = re.compile(
    r"(?:sage: |>>> |\$)?(?:[A-Za-z_][\w.]*+(?:\(G\))?\s*+:?=\s*+|(?i:edges|vertices|nodes)\s*+:\s*+)?"
    r"(?:(?:[\w.]*(?:[Gg]raph|rray|tensor|atrix|[Ee]dge|View)\w*+)[(\[]|\\?[(\[{])|import \w++(?: as \w++)?$"
)
_SPACED_NAMES = re.compile(r"[^\W\d]\w*+ \w++[-–—][^\W\d]\w++ \w++")  # New York-San Jose


def title_lines(source: Source, format: str) -> list[tuple[int, str]]:
    """The lines above a graph whose format has no columns."""
    sample = source.sample
    first = list(islice((row for row in source.content() if not NAUTY_HEADING.match(row[1])), 1))
    if format == "pajek":
        return list(
            takewhile(lambda row: row[1][0] != "*" and not is_whole(row[1].split()[0]), source.content())
        )
    if not first:
        return []
    if format == "adjlist":
        titled = not HEAD.fullmatch(first[0][1]) or _is_list_title(first[0][1], sample)
    elif format == "typed":
        plain = not is_pane_text(source) and not find_summary(source)
        titled = plain and _has_typed_title([re.sub(QUOTED, "x", line) for line in sample])
    elif format in ("graph6", "sparse6") and sample[1:]:
        top = codes_in(sample[0])[0]
        titled = " " in top and not is_code(top.split()[0]) and is_code(codes_in(sample[1])[0])
        first = [next(source.content())]
    else:
        titled = False
    return first if titled else []


def has_colons(source: Source) -> bool:
    """Whether adjacency lists set each vertex apart from its neighbours by a colon or an arrow."""
    return any(HEAD.fullmatch(line) for line in source.sample[:3])


def has_heads(source: Source) -> bool:
    """Whether the lines, but for a title, are like `a: b c` or `a -> b, c`."""
    lines = [line for line in source.sample if not NAUTY_HEADING.fullmatch(line)]
    heads = [match for line in lines if (match := HEAD.fullmatch(line))]
    if is_showg(source):
        return True
    if not heads or 2 * len(heads) < len(lines) + (len(lines) > 2):
        return False
    if all(match[2] == ":" for match in heads):
        # In a table of names such as ns:a, the colon has no blank beside it and comes again.
        spaced = any(not match[3][:1].strip() for match in heads)
        names = {match[1].strip() for match in heads}
        if len(heads) < len(lines) and not names & {
            name for match in heads for name in re.findall(r"\w+", match[3])
        }:
            return len(heads) > 1 and spaced and len(heads) == len(lines) - 1
        plain = not any(":" in match[3] for match in heads)
        edges = any(re.search(r"\s-+\s|->|--", match[1]) for match in heads)
        return not edges and (spaced or (plain and all(len(name.split()) == 1 for name in names)))
    if any(re.search(r"->|→|=>", match[3]) for match in heads) or len(lines) < 2:
        # Linked lists are printed as a -> b -> c. Unlike paths, they give each edge from both ends.
        linked = {match[1].strip(): re.findall(r"[^\s>→-]+", NULL.sub("", match[3])) for match in heads}
        return len(linked) == len(heads) > 1 and is_symmetric(linked)
    names = {match[1].strip() for match in heads}
    rests = [match[3].strip(" ;,") for match in heads]
    return len(names) == len(heads) and any(
        not rest or "," in rest or rest[0] in "[{" or (" " in rest and names >= set(rest.split()))
        for rest in rests
    )


def lists_neighbours(table: Table) -> bool:
    """Whether rows without a colon are adjacency lists."""
    head = table.head
    if all(len(cells) < 3 for _, cells in head) or len({cells[0] for _, cells in head}) < len(head):
        return False
    ragged = len({len(cells) for _, cells in head}) > 1
    if not ragged and any(len(set(cells)) < len(cells) for _, cells in head):
        return False
    lists = {cells[0]: cells[1:] for _, cells in table.rows()}
    closed = all(v in lists and v != u for u, row in lists.items() for v in row)
    return closed and (is_symmetric(lists) or (ragged and not all(lists.values())))


def is_typed(source: Source) -> bool:
    """Whether the lines are typed edges, rather than a table whose names have hyphens or blanks."""
    lines = [re.sub(QUOTED, "x", line[:10_000]).partition(" # ")[0] for line in source.sample]
    if any(CAPTION.match(line) and CHAIN.search(line) for line in lines[:3]):
        return True
    if all(map(COMMA_PAIRS.fullmatch, lines)) and (len(lines) == 1 or lines[0].count(",") > 2):
        return all(len(re.findall(r"\w+", line)) == 2 * line.count(",") for line in lines)
    rows = [[item.strip() for item in re.split(r"[,;\t|]", line) if item.strip()] for line in lines]
    items = [item for row in rows for item in row]
    chains = _chains(items)
    if not chains:
        return not any("\t" in line for line in lines) and _are_pairs(rows, items)
    cells = [[cell for item in row for cell in item.split()] if len(row) == 1 else row for row in rows]
    wide = [row for row in cells if len(row) > 1]
    strong = sum(bool(STRONG.search(line)) for line in lines)
    if not strong:
        spaced = sum(_SPACED_NAMES.fullmatch(item) is not None for item in chains)
        return (len(items) == len(rows) and 2 * spaced > len(chains)) or _hyphens_join(wide, lines)
    tabbed = all(len(row) == 3 and IS_DASH.fullmatch(row[1]) for row in rows)
    if len(items) == len(rows) or len(rows) == 1 or tabbed:
        return 2 * strong >= len(wide) - 1
    arrows = all(re.search(r"--|[>→↔]", item) for item in chains)
    return 3 * len(chains) > 2 * len(items) and (arrows or not _are_names(chains, wide))


def _are_pairs(rows: list[list[str]], items: list[str]) -> bool:
    """Whether items without dashes are like `a b, b c`, and not like `New York,San Jose`."""
    words = [word for item in items for word in item.split()]
    listed = [row for row in rows if len(row) > 1]
    pairs = all(len(item.split()) <= 2 for item in items) and 4 * len(items) <= 3 * len(words) - 2
    if not listed or not pairs or len(set(items)) < len(items) or any(" " not in row[0] for row in listed):
        return False
    return all(word.isdigit() or len(word) < 3 for word in words) or (len(rows) == 1 and len(items) > 3)


def _hyphens_join(wide: list[list[str]], lines: list[str]) -> bool:
    """Whether the hyphens in rows of several cells make edges, as in `a-b b-c`, or names, as in `n-1 n-2`."""
    hyphenated = [cell for row in wide for cell in _chains(row)]
    weighted = len(hyphenated) == 2 and len(wide[0]) == 3 and NUMBER.fullmatch(wide[0][2])
    if not hyphenated or (len(lines) == 1 and len(wide[0]) > 2 and not weighted):
        return True
    if _are_names(hyphenated, wide):
        return False
    if len(lines) == 1 == len(hyphenated):
        return "," in lines[0] or (len(wide[0]) == 2 and NUMBER.fullmatch(wide[0][1]) is not None)
    if all(len(row) == 2 and NUMBER.fullmatch(row[1]) for row in wide):  # An edge and its weight.
        return len(hyphenated) == len(wide) > 1
    stems = {re.split(r"[-–—]", cell)[0] for cell in hyphenated}
    recurring = len(set(hyphenated)) < len(hyphenated)
    if len(stems) == 1 and re.fullmatch(r"\D+" if recurring else r"\D\D+", min(stems)):
        return False
    return len(lines) == 1 or 4 * len(hyphenated) > 3 * sum(map(len, wide))


def _are_names(chains: list[str], wide: list[list[str]]) -> bool:
    """In a table, whose rows are equally wide, vertices come again. Edges seldom do."""
    return len(set(chains)) < len(chains) and len(set(map(len, wide))) == 1


def _chains(items: list[str]) -> list[str]:
    """Those with a dash between two names, rather than a minus sign."""
    unsigned = ((item, re.sub(SIGN, "", item)) for item in items)
    return [
        item for item, rest in unsigned if CHAIN.search(rest) and not all(map(NUMBER.fullmatch, item.split()))
    ]


def is_literal(source: Source) -> bool:
    """Whether it starts with a bracket, a call or an assignment, and is no table of bracketed names."""
    lines = without_tex(source).sample or [""]
    if not any(_LITERAL.match(line) for line in lines[:2]):
        return False
    if len(lines) > 1 and all(
        re.match(r"\([^()]*+\)(\s*+:|\s++\([^()]*+\)(\s++[^\s(,].*)?$)", line) for line in lines
    ):
        return False
    rows = [re.findall(r"\([^()]*+\)", line) for line in lines]
    tuples = list(map(" ".join, rows)) == lines and any(row[1:] for row in rows)
    if tuples and len({row[0] for row in rows}) == len(rows) >= min(len(set(chain(*rows))), SAMPLE):
        return False  # Each tuple has a line, with its neighbours.
    if re.fullmatch(r"\([^()]*+\) \([^()]*+\) \{.*\}", lines[0]):
        return False
    named = re.compile(r"[(\[{][^\s,()\[\]{}]*+[)\]}][\s,;]*+[^\s,;(\[{]|\[,1\]|\[1,\]")
    return not any(map(named.match, lines[:2])) and (
        bool(_LITERAL.match(lines[0])) or not re.search(r"[,;\t]", lines[0])
    )


def is_graph6(source: Source) -> bool:
    """Whether all lines have the look of either format, or one of the first is a code beyond doubt."""
    lines = [code for line in source.sample for code in codes_in(line)]
    if any(line.startswith((">>", "&")) and re.match(r">>\w+6<<|&[?-~]++$", line) for line in lines[:2]):
        return True
    if all(re.fullmatch(r":?[?-~]++", line) for line in lines):
        words = all(re.fullmatch(r"[A-Za-z_]++", line) for line in lines) and source.suffix != ".g6"
        if words and 2 * sum(map(is_code, lines)) <= len(lines):
            return False  # A short name may be a code by chance.
        if all(re.fullmatch(r"\w++(\|\w++)++", line) and not is_code(line) for line in lines):
            return False  # Names parted by bars.
        return lines[0][0] not in "[{" or (len(lines[0]) > 40 and bool(lines[0][:200].strip("[]{}")))
    if len(lines) > 1 and all(len(line) > 4 and is_code(line) for line in lines[1:]):
        return True
    starts = (line.split(maxsplit=1)[0] for line in lines[:3])
    return any(len(word) > 3 and re.search(r"[?@\\^`|~]", word) and is_code(word) for word in starts)


def _has_typed_title(sample: list[str]) -> bool:
    """Whether the first line is words that no edge below it uses."""
    if len(sample) < 2 or CHAIN.search(sample[0]) or not CHAIN.search(sample[1]) or CAPTION.match(sample[0]):
        return False
    words = re.findall(r"\w+", sample[0])
    below = {word for line in sample[1:SAMPLE] for word in re.findall(r"\w+", line)}
    prose = (len(words) > 1 and "," not in sample[0]) or sample[0].endswith(":")
    return prose and any(len(word) > 2 and word.isalpha() and word not in below for word in words)


def _is_list_title(text: str, sample: list[str]) -> bool:
    """Such as `Adjacency list:`, which must not become a lone vertex."""
    if re.fullmatch(r"(?i)(vertex|node)\s*:\s*(neighbou?rs|adjacent.*)", text):
        return True
    worded = text.endswith(":") and re.search(r"(?i)\b(graph|adjacency|list|network)\b", text)
    return bool(worded) and not any(text[:-1] in line for line in sample[1:])
