"""The language of `--where`. Python's parser reads it, and nothing of it is ever executed."""

from __future__ import annotations

import ast
import re
import warnings
from collections.abc import Callable, Iterable, Mapping, Sequence
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from multipacking.errors import InputError
from multipacking.scan import spans
from multipacking.scan.spans import Span, Undefined
from multipacking.scan.values import require_name

__all__ = ["Condition", "Open"]

# Far beyond a conjecture, and within what Python's parser and recursion limit take.
_LONGEST = 2000
_DEEPEST = 100
_SPELLINGS = str.maketrans({"^": "**", "≤": "<=", "≥": ">=", "≠": "!=", "−": "-", "×": "*", "·": "*"})
_MISTAKES = {
    r"[&|]|!(?!=)": "write 'and', 'or' and 'not' as words",
    r"(?<![<>=!])=(?!=)": "compare with ==, !=, <= or >=",
    r"[^ A-Za-z0-9_.,()<>=!+*/%-]": "this character has no meaning",
}
_OPERATORS: dict[type, Callable[..., Span]] = {
    ast.Add: spans.add,
    ast.Sub: spans.subtract,
    ast.Mult: spans.multiply,
    ast.Div: spans.divide,
    ast.FloorDiv: spans.floor_divide,
    ast.Mod: spans.remainder,
    ast.Pow: spans.power,
    ast.USub: spans.negate,
    ast.UAdd: lambda a: a,
}
_FUNCTIONS: dict[str, Callable[..., Span]] = {
    "floor": spans.floor,
    "ceil": spans.ceiling,
    "abs": spans.absolute,
    "min": spans.least,
    "max": spans.greatest,
}


def _less(a: Span, b: Span) -> bool | None:
    return True if a.upper < b.lower else False if a.lower >= b.upper else None


def _equal(a: Span, b: Span) -> bool | None:
    return False if a.upper < b.lower or b.upper < a.lower else (a.exact and b.exact) or None


# Each comparison as a test, whether its sides are exchanged, and whether its answer is negated.
_COMPARISONS = {
    ast.Lt: (_less, False, False),
    ast.Gt: (_less, True, False),
    ast.GtE: (_less, False, True),
    ast.LtE: (_less, True, True),
    ast.Eq: (_equal, False, False),
    ast.NotEq: (_equal, False, True),
}


class Open(NamedTuple):
    """Neither true nor false yet: the values that could settle it, and any arithmetic that failed."""

    names: tuple[str, ...]
    fault: str | None = None


_Values = Mapping[str, Span]
_Test = Callable[[_Values], bool | Open]


class _Term(NamedTuple):
    names: tuple[str, ...]
    value: Callable[[_Values], Span]


class Condition:
    """A parsed condition. Raises InputError for any text outside the language.

    >>> Condition("mp < gb and n > 3").test({"n": Span(4, 4), "mp": Span(1, 2), "gb": Span(2, 2)})
    Open(names=('mp', 'gb'), fault=None)
    """

    def __init__(self, text: str) -> None:
        self.text = " ".join(text.translate(_SPELLINGS).split())
        self.names: list[str] = []
        try:
            self.test = self._test(self._parse(), 0)
        except InputError as error:
            raise InputError(f"in the condition, {error}") from None

    def __reduce__(self) -> tuple[type[Condition], tuple[str]]:
        return Condition, (self.text,)

    def _parse(self) -> ast.expr:
        if not 0 < len(self.text) <= _LONGEST:
            raise InputError(f"expected 1 to {_LONGEST:,} characters, such as mp < gb")
        for pattern, advice in _MISTAKES.items():
            if found := re.search(pattern, self.text):
                raise InputError(f"at {self.text[found.start() :][:20]!r}: {advice}")
        try:
            with warnings.catch_warnings(action="ignore"):
                return ast.parse(self.text, mode="eval").body
        except SyntaxError as error:
            rest = self.text[error.offset - 1 :][:20] if error.offset else ""
            advice = "; write products with *" if re.search(r"\b\d+ ?[a-z(]", rest[:3]) else ""
            raise InputError(f"at {repr(rest) if rest else 'the end'}: {error.msg}{advice}") from None
        except (MemoryError, RecursionError):
            raise InputError(f"operations nest more than {_DEEPEST} deep") from None

    def _source(self, node: ast.expr) -> str:
        return self.text[node.col_offset : node.end_col_offset]

    def _test(self, node: ast.expr, depth: int) -> _Test:
        depth = _deeper(depth)
        match node:
            case ast.BoolOp(op, operands):
                return _joined([self._test(operand, depth) for operand in operands], isinstance(op, ast.Or))
            case ast.UnaryOp(ast.Not(), operand):
                test = self._test(operand, depth)
                return lambda values: truth if isinstance(truth := test(values), Open) else not truth
            case ast.Compare(first, ops, others) if all(type(op) in _COMPARISONS for op in ops):
                sides = pairwise(self._term(side, depth) for side in (first, *others))
                return _joined([_comparison(op, *pair) for op, pair in zip(ops, sides, strict=True)], False)
            case ast.Compare():
                raise InputError(f"{self._source(node)!r} must compare with <, <=, ==, !=, >= or >")
        self._term(node, depth)
        raise InputError(f"{self._source(node)!r} is a number; compare it with another")

    def _term(self, node: ast.expr, depth: int) -> _Term:
        depth = _deeper(depth)
        source = self._source(node)
        match node:
            case ast.Constant() if re.fullmatch(r"[\d_.]+([eE][-+]?\d{1,3})?", source) and source != "...":
                number = Fraction(source)
                return _constant(Span(number, number) if number % 1 else Span(int(number), int(number)))
            case ast.Name(name):
                require_name(name)
                if name not in self.names:
                    self.names.append(name)
                return _Term((name,), lambda values: values[name])
            case ast.BinOp(left, op, right) if type(op) in _OPERATORS:
                function, operands = _OPERATORS[type(op)], [left, right]
            case ast.UnaryOp(sign, operand) if type(sign) in _OPERATORS:
                function, operands = _OPERATORS[type(sign)], [operand]
            case ast.Call(ast.Name(name), operands, []) if name in _FUNCTIONS:
                function, several = _FUNCTIONS[name], name in ("min", "max")
                if not operands or several != (len(operands) > 1):
                    raise InputError(f"{name} takes {'two or more numbers' if several else 'one number'}")
            case ast.Call():
                raise InputError(f"{source!r} calls an unknown function; choose from {', '.join(_FUNCTIONS)}")
            case _:
                raise InputError(f"{source!r} is not a number that a condition can use")
        try:
            return _applied(function, [self._term(operand, depth) for operand in operands])
        except Undefined as error:
            raise InputError(f"{source!r} has no value: {error}") from None


def _deeper(depth: int) -> int:
    if depth >= _DEEPEST:
        raise InputError(f"operations nest more than {_DEEPEST} deep")
    return depth + 1


def _constant(span: Span) -> _Term:
    return _Term((), lambda _: span)


def _names(parts: Iterable[_Term | Open]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(name for part in parts for name in part.names))


def _applied(function: Callable[..., Span], terms: Sequence[_Term]) -> _Term:
    """Raises Undefined at once if a constant operand is to blame."""
    term = _Term(_names(terms), lambda values: function(*[part.value(values) for part in terms]))
    if not term.names:
        return _constant(term.value({}))
    if not terms[-1].names and len(terms) == 2:  # Such as n / 0 or n ** 0.5.
        function(Span(2, 2), terms[-1].value({}))
    return term


def _comparison(op: ast.cmpop, left: _Term, right: _Term) -> _Test:
    compare, exchanged, negated = _COMPARISONS[type(op)]
    names = _names([left, right])
    first, second = (right, left) if exchanged else (left, right)

    def test(values: _Values) -> bool | Open:
        if not all(name in values for name in names):
            return Open(names)
        try:
            truth = compare(first.value(values), second.value(values))
        except Undefined as error:
            return Open(names, str(error) if all(values[name].exact for name in names) else None)
        return Open(names) if truth is None else truth != negated

    return test


def _joined(tests: Sequence[_Test], decisive: bool) -> _Test:
    """`or` if one true part decides, `and` if one false part does, wherever that part stands."""

    def test(values: _Values) -> bool | Open:
        undecided = []
        for part in tests:
            truth = part(values)
            if isinstance(truth, Open):
                undecided.append(truth)
            elif truth == decisive:
                return decisive
        if not undecided:
            return not decisive
        return Open(_names(undecided), next((part.fault for part in undecided if part.fault), None))

    return test
