"""`solve --proof` and `verify`."""

import json
import subprocess
import sys

from multipacking.cli import main
from multipacking.verify import proof as checker


def test_a_proof_is_written_checked_and_refuted(tmp_path, capsys):
    file = tmp_path / "proof.json"
    assert main(["solve", "--family", "example:problem-4-torus", "--proof", str(file)]) == 0
    assert main(["verify", str(file)]) == 0
    assert "mp = 4 and gamma_b = 6 for the graph of order 40 and size 80" in capsys.readouterr().out
    assert (
        subprocess.run([sys.executable, "-I", "-S", checker.__file__, file], capture_output=True).returncode
        == 0
    )
    file.write_text(file.read_text().replace('"at_most":4', '"at_most":3'))
    assert main(["verify", str(file)]) == 1
    assert "multipacking, lemma 0, case" in capsys.readouterr().err
    file.write_text("a-b")
    assert main(["verify", str(file)]) == main(["verify", str(tmp_path / "none")]) == 2


def test_without_time_the_values_are_reported_and_no_proof(tmp_path, capsys):
    file = tmp_path / "proof.json"
    assert (
        main(["solve", "--family", "torus:12,12", "--proof", str(file), "--time-limit", "0.3", "--json"]) == 3
    )
    report = json.loads(capsys.readouterr().out)
    assert report["proof"] is None and "No proof was written" in report["notes"][-1]
    assert report["multipacking"]["lower"] <= 8 <= report["multipacking"]["upper"] and not file.exists()
