"""`multipacking lesson`."""

import json

import pytest

from multipacking import lesson_link, make_lesson
from multipacking.cli import main
from processes import python

TEXT = "# Γ and γb\n## Five vertices\nexample: c5\n"


@pytest.fixture
def source(tmp_path):
    (tmp_path / "lesson.md").write_text(TEXT, "utf-8")
    return tmp_path / "lesson.md"


def test_from_standard_input_to_standard_output():
    printed = python("-m", "multipacking", "lesson", "-", content=TEXT.encode("utf-16")).stdout
    assert json.loads(printed) == make_lesson(TEXT)


def test_the_file_and_the_link(source, capfd):
    output = source.with_suffix(".json")
    assert main(["lesson", str(source), "-o", str(output), "--site", "SITE"]) == 0
    assert capfd.readouterr().out == lesson_link(json.loads(output.read_bytes()), "SITE") + "\n"


def test_the_text_is_never_overwritten(source, capfd):
    assert main(["lesson", str(source), "-o", str(source)]) == 2
    assert "overwrite" in capfd.readouterr().err and source.read_text("utf-8") == TEXT
