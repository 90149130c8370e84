"""Compressed output, and output that cannot be written."""

import gzip
import os
import subprocess
import sys
from pathlib import Path

import pytest

import multipacking
from multipacking.cli import main

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full and limits on files")
CYCLE = ["--family", "cycle:40"]


def run(arguments, stdout=subprocess.DEVNULL, most_bytes=None, unbuffered=""):
    def limit():
        import resource

        resource.setrlimit(resource.RLIMIT_FSIZE, (most_bytes, most_bytes))

    source = str(Path(multipacking.__file__).parents[1])
    return subprocess.run(
        [sys.executable, "-B", "-m", "multipacking", *map(str, arguments)],
        stdout=stdout,
        stderr=subprocess.PIPE,
        text=True,
        env={**os.environ, "PYTHONPATH": source, "PYTHONUNBUFFERED": unbuffered},
        preexec_fn=limit if most_bytes else None,
    )


def test_a_file_is_replaced_through_its_link_and_keeps_its_mode(tmp_path):
    file, link = tmp_path / "file", tmp_path / "g.g6.gz"
    file.touch(0o600)
    link.symlink_to(file)
    assert main(["convert", "--family", "path:3", "-o", str(link)]) == 0
    assert gzip.decompress(file.read_bytes()) == b"Bg\n"
    assert link.is_symlink() and file.stat().st_mode & 0o777 == 0o600


@pytest.mark.parametrize(
    "arguments", [["--help"], ["solve", *CYCLE], ["convert", *CYCLE, "--to", "lp-broadcast"]]
)
@pytest.mark.parametrize("unbuffered", ["", "1"])
def test_standard_output_on_a_full_disk(arguments, unbuffered):
    with open("/dev/full", "wb") as full:
        result = run(arguments, full, unbuffered=unbuffered)
    assert result.returncode == 2
    assert result.stderr == "multipacking: cannot write the output: No space left on device\n"


@pytest.mark.parametrize("command, option", [("convert", "-o"), ("solve", "--proof"), ("solve", "--plot")])
def test_a_failed_write_keeps_the_old_file(tmp_path, command, option):
    file = tmp_path / ("old.svg" if option == "--plot" else "old.dot")
    file.write_text("old")
    result = run([command, *CYCLE, option, file], most_bytes=100)
    assert result.returncode == 2 and f"cannot write {file}" in result.stderr
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]
