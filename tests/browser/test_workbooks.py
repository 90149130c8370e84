"""Packed files and workbooks open in the page, which fetches the library for workbooks only for one."""

import bz2
import lzma

import openpyxl
from playwright.sync_api import expect

from driving import button, choose_file, expect_values


def test_a_bzip2_file_an_xz_file_and_a_workbook(page, site, tmp_path):
    (tmp_path / "g.txt.bz2").write_bytes(bz2.compress(b"a b\nb c\n"))
    (tmp_path / "g.txt.xz").write_bytes(lzma.compress(b"a b\nb c\nc d\n"))
    book = openpyxl.Workbook()
    for row in [("source", "target"), *((v, (v + 1) % 5) for v in range(5))]:
        book.active.append(row)
    book.save(tmp_path / "g.xlsx")
    fetched = []
    page.on("request", lambda request: fetched.append(request.url))
    page.goto(site + "#edges=p-q")
    preview = page.locator(".reading")
    for name, counts in ("g.txt.bz2", "3 vertices, 2 edges"), ("g.txt.xz", "4 vertices, 3 edges"):
        choose_file(page, tmp_path / name)
        expect(preview).to_contain_text(counts)
    assert not any("openpyxl" in url or "micropip" in url for url in fetched)
    choose_file(page, tmp_path / "g.xlsx")
    expect(preview).to_contain_text("5 vertices, 5 edges")
    expect(preview).to_contain_text("The sheet “Sheet” of the workbook was read.")
    assert any("openpyxl" in url for url in fetched)
    button(page, "Open this graph").click()
    expect_values(page, 1, "5/3", 2)
