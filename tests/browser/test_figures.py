"""Exported figures show the scene, hold their edit link, and keep labels as text."""

import re
import shutil
import struct
import subprocess
import zlib
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from driving import COUNT_PIXELS, HALO, button, downloaded, make_document, pack, unpack

LABELS = ["<b>", "a_b&c%", "\\relax", "v_10", '"><svg onload=x()>', "^^5c}{$#~", "é α 字 😀", "]]>--\x00"]
CLAIM = {"value": "4", "vertices": [0], "weights": [], "balls": [{"center": 3, "radius": 4}]}
DOCUMENT = make_document(
    LABELS,
    [[v, v + 1] for v in range(len(LABELS) - 1)],
    answer=dict.fromkeys(["multipacking", "fractional", "broadcast"], CLAIM),
)


@pytest.fixture
def export(quick_page, site):
    quick_page.goto(site + pack(DOCUMENT))
    expect(quick_page.locator(".witness")).to_have_text("{<b>}")
    button(quick_page, "Export").click()
    return lambda kind: downloaded(quick_page, kind)


def test_svg(export):
    root = ElementTree.fromstring(export("SVG"))
    tags = {element.tag.partition("}")[2] for element in root.iter()}
    assert tags == {"svg", "title", "desc", "rect", "g", "path", "circle", "polygon", "text", "tspan"}
    texts = ["".join(element.itertext()) for element in root.findall(".//{*}text")]
    assert texts == [*LABELS[:3], "v10", *LABELS[4:7], "]]>-- ", "4"]
    assert len(root.findall(f".//{{*}}g[@fill='#{bytes(HALO).hex()}']/{{*}}circle")) == len(LABELS)
    assert unpack(root.find("{*}desc").text)["labels"] == LABELS


def test_png(export, quick_page):
    data, at, chunks = export("PNG"), 8, {}
    while at < len(data):
        (size,) = struct.unpack_from(">I", data, at)
        body = data[at + 4 : at + 8 + size]
        assert struct.unpack_from(">I", data, at + 8 + size) == (zlib.crc32(body),)
        chunks[body[:4]] = body[4:]
        at += size + 12
    assert unpack(chunks[b"tEXt"].decode())["labels"] == LABELS
    count = f"""async ([bytes, color]) => {{
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const canvas = new OffscreenCanvas(image.width, image.height);
      canvas.getContext("2d").drawImage(image, 0, 0);
      return ({COUNT_PIXELS})(canvas, color);
    }}"""
    assert quick_page.evaluate(count, [list(data), HALO]) > 50_000


def test_tikz(export, tmp_path):
    code = export("TikZ").decode("ascii")
    assert unpack(re.search(r"Edit this figure: (.*)", code)[1])["labels"] == LABELS
    for text in (
        r"{\textless{}b\textgreater{}}",
        r"{a\_b\&c\%}",
        r"{\textbackslash{}relax}",
        r"{v\textsubscript{10}}",
    ):
        assert text in code
    assert bytes(HALO).hex().upper() in code
    if shutil.which("pdflatex") and subprocess.run(["kpsewhich", "tikz.sty"], capture_output=True).stdout:
        source = rf"\documentclass{{article}}\usepackage{{tikz}}\begin{{document}}{code}\end{{document}}"
        (tmp_path / "figure.tex").write_text(source)
        run = subprocess.run(
            ["pdflatex", "-halt-on-error", "figure"], cwd=tmp_path, capture_output=True, input=b""
        )
        assert run.returncode == 0, run.stdout.decode()
