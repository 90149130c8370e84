"""The command as it runs on Windows: pipes with a code page, and pools of at most 61 processes."""

import errno
import io
import json
import os
import subprocess
import sys
from concurrent.futures import process
from itertools import pairwise
from types import SimpleNamespace

import pytest

from multipacking import cli
from multipacking.cli import main
from multipacking.scan import workers

ENCODINGS = ["cp1252", "cp437", "ascii"]
LABELS = ["γ", "gamma", "é", "北京", "\\u03b3"]


@pytest.fixture(params=ENCODINGS)
def run(request, monkeypatch):
    def run(*arguments):
        out, err = (io.TextIOWrapper(io.BytesIO(), request.param) for _ in range(2))
        with monkeypatch.context() as patch:
            patch.setattr(sys, "stdout", out)
            patch.setattr(sys, "stderr", err)
            try:
                status = main(list(map(str, arguments)))
            except SystemExit as stop:
                status = stop.code
        return status, out.detach().getvalue(), err.detach().getvalue()

    return run


@pytest.fixture
def path(tmp_path):
    """A path on the labels."""
    links = [{"source": u, "target": v} for u, v in pairwise(LABELS)]
    (tmp_path / "path.json").write_text(json.dumps({"nodes": [{"id": v} for v in LABELS], "links": links}))
    return tmp_path / "path.json"


@pytest.mark.parametrize("family", ["example:findtreemp-example", "complete:4", "trampoline:3", "grid:4,6"])
def test_signs_are_spelled_out(run, family):
    status, out, err = run("solve", "--family", family, "--bounds", "--steps")
    assert (status, err) == (0, b"")
    assert b"gammab" in out and b"ceil((diam + 1)/3)" in out
    assert b"\\" not in out


@pytest.mark.parametrize("command", [[], ["solve"], ["convert"], ["scan"], ["site"]])
def test_help(run, command):
    status, out, _ = run(*command, "--help")
    assert status == 0
    assert b"\\" not in out


def test_labels_stay_apart_in_a_report(run, path):
    out = run("solve", path, "--steps")[1]
    (line,) = (line for line in out.splitlines() if line.strip().startswith(b"P: "))
    names = set(line.strip()[3:].split(b", "))
    assert len(names) == len(LABELS)
    assert {b"\\u03b3", b"gamma", b"\\\\u03b3"} <= names


def test_data_keeps_its_labels(run, path):
    result = json.loads(run("solve", path, "--json", "--steps", "--bounds")[1].decode("ascii"))
    assert set(result["steps"][0]["steps"][0]["P"]) == set(LABELS)
    assert "北京" in run("convert", path, "--to", "graphml")[1].decode("utf-8")


def test_a_message_does_not_respell_what_the_user_wrote(run, tmp_path):
    status, _, err = run("solve", tmp_path / "γ−1")
    assert status == 2
    assert b"\\u03b3\\u22121" in err
    assert run("solve", "--family", "path:3", "--method", "γ")[0] == 2


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_scan_through_real_pipes(encoding):
    done = subprocess.run(
        [sys.executable, "-m", "multipacking", "scan", "-", "--csv"],
        input="Dhc\nγ ≤ 北\n".encode(),
        env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path), "PYTHONIOENCODING": encoding},
        capture_output=True,
    )
    assert (done.returncode, done.stdout.split()) == (2, [b"line,n,m,mp,gf,gb,graph", b"1,5,5,1,5/3,2,Dhc"])
    assert b"line 2" in done.stderr and b"Traceback" not in done.stderr


def test_a_closed_pipe_is_no_crash(monkeypatch, tmp_path):
    def write(_args):
        raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr(cli.solve, "_run", write)
    with open(tmp_path / "out", "w") as out:
        monkeypatch.setattr(cli, "sys", SimpleNamespace(platform="win32", stdout=out))
        assert main(["solve", "-"]) == 141


@pytest.mark.parametrize(("jobs", "pools"), [(61, 1), (62, 2), (1024, 17)])
def test_more_jobs_than_one_pool_can_have(jobs, pools, monkeypatch, tmp_path, capfd):
    sizes, executor = [], workers.ProcessPoolExecutor
    for module in workers, process:
        monkeypatch.setattr(module, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(
        workers, "ProcessPoolExecutor", lambda *args: sizes.append(args[0]) or executor(*args)
    )
    (tmp_path / "graphs").write_bytes(b"Dhc\nA_\n")
    assert main(["scan", str(tmp_path / "graphs"), "--graphs", "--jobs", str(jobs)]) == 0
    assert capfd.readouterr().out.split() == ["Dhc", "A_"]
    assert (sum(sizes), len(sizes)) == (jobs, pools)
