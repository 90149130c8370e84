"""Compiling exported LaTeX, on machines that have pdfLaTeX and Beamer."""

import shutil
import subprocess


def latex_log(source, folder):
    """Fail unless the document compiles, and return what pdfLaTeX printed. Without it, that is nothing."""
    if not (
        shutil.which("pdflatex") and subprocess.run(["kpsewhich", "beamer.cls"], capture_output=True).stdout
    ):
        return ""
    (folder / "run.tex").write_text(source, encoding="utf-8")
    run = subprocess.run(["pdflatex", "-halt-on-error", "run"], cwd=folder, capture_output=True, input=b"")
    log = run.stdout.decode(errors="replace")
    assert run.returncode == 0, log[-1500:]
    return log
