"""Every example in a docstring, the README or the manual is true."""

import doctest
import importlib
import pkgutil
from pathlib import Path

import pytest

import multipacking

ROOT = Path(__file__).parents[3]
PAGES = [
    page for page in (ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))) if b">>> " in page.read_bytes()
]


def module_names(package):
    for found in pkgutil.iter_modules(package.__path__, f"{package.__name__}."):
        if found.name.rpartition(".")[2] not in ("site", "cli", "__main__"):
            yield found.name
            if found.ispkg:
                yield from module_names(importlib.import_module(found.name))


def test_docstrings():
    outcomes = {name: doctest.testmod(importlib.import_module(name)) for name in module_names(multipacking)}
    assert [name for name, outcome in outcomes.items() if outcome.failed] == []
    assert sum(outcome.attempted for outcome in outcomes.values()) > 30


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_pages(page):
    failed, attempted = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert attempted and not failed
