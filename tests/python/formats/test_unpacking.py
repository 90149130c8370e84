"""Compressed files, archives and workbooks give their one file, or are refused with the true cause."""

import bz2
import datetime
import gzip
import io
import lzma
import sys
import tarfile
import zipfile
import zlib

import networkx as nx
import openpyxl
import pytest

import multipacking as mp
from multipacking.errors import MissingExtra
from multipacking.formats import NATIVE, Limits, read
from multipacking.formats.decoding import decode
from multipacking.formats.unpacking import inner_name

TEXT = b"a b\nb c\n"
SMALL = Limits(bytes=200_000)
SHEET, STRINGS = "xl/worksheets/sheet1.xml", "xl/sharedStrings.xml"
MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'


def xz(data):
    return lzma.compress(data, preset=0)


def zipped(files, method=zipfile.ZIP_DEFLATED):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return packed.getvalue()


def tarred(files):
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w") as archive:
        for name, content in files.items():
            member = tarfile.TarInfo(name)
            member.size, member.type = len(content), tarfile.DIRTYPE if name[-1] == "/" else tarfile.REGTYPE
            archive.addfile(member, io.BytesIO(content))
    return packed.getvalue()


def flipped(data, at, bits=0xFF):
    return data[:at] + bytes([data[at] ^ bits]) + data[at + 1 :]


def refusal(data, limits=NATIVE):
    with pytest.raises(mp.InputError) as raised:
        decode(data, limits)
    return str(raised.value)


COMPRESSORS = [gzip.compress, bz2.compress, xz]
PACKERS = [*COMPRESSORS, lambda data: zipped({"g": data}), lambda data: gzip.compress(tarred({"g": data}))]


def test_the_inner_name():
    names = ["a.csv.GZ", "a.txt.xz.zip", "a.bz2", "a.gz.txt"]
    assert list(map(inner_name, names)) == ["a.csv", "a.txt", "a", "a.gz.txt"]


def test_one_file_is_read_however_it_is_packed():
    folder = {"g/": b"", "g/g.txt": TEXT, "g/.DS_Store": b"\0", "g/._g.txt": b"\0", "__MACOSX/g/x": b"\0"}
    for data in (
        *(bz2.compress(TEXT, level) for level in range(1, 10)),
        *(pack(TEXT[:5]) + pack(b"") + bytes(4) + pack(TEXT[5:]) for pack in COMPRESSORS),
        *(outer(inner(TEXT)) for outer in PACKERS for inner in PACKERS),
        zipped(folder),
        tarred(folder),
    ):
        assert decode(data, NATIVE) == (TEXT.decode(), [])
    assert decode(b"BZh9 PK\n", NATIVE)[0] == "BZh9 PK\n"


@pytest.mark.parametrize("pack", PACKERS)
def test_damage_and_bombs(pack):
    data = pack(TEXT)
    assert "damaged or cut off" in refusal(data[:-5])
    assert "size limit of 200,000" in refusal(pack(b" " * 200_001), SMALL)


@pytest.mark.parametrize("pack", COMPRESSORS)
def test_a_later_stream_counts_like_the_first(pack):
    assert "damaged" in refusal(pack(TEXT) + flipped(pack(TEXT), 1))
    assert "size limit" in refusal(pack(b" " * 150_000) * 2, SMALL)


def test_archives_that_are_refused():
    two, one = {"a.txt": TEXT, "b.txt": TEXT}, zipped({"a.txt": TEXT})
    assert "ZIP archive holds 2 files ('a.txt', 'b.txt')" in refusal(zipped(two))
    assert "tar archive holds 2 files" in refusal(xz(tarred(two)))
    assert "damaged" in refusal(flipped(tarred(two), 1024))
    assert "holds no file" in refusal(zipped({}))
    assert "encrypted" in refusal(flipped(one, one.index(b"PK\x01\x02") + 8, 1))
    assert "another method" in refusal(zipped({"a.txt": TEXT}, zipfile.ZIP_BZIP2))
    for _ in range(4):
        one = gzip.compress(one)
    assert "more than 4 times" in refusal(one)


def test_xz_may_not_ask_for_much_memory():
    data = bytearray(xz(TEXT))
    data[16] = 38  # A dictionary of 2 GiB. The checksum of the block's header follows.
    data[20:24] = zlib.crc32(data[12:20]).to_bytes(4, "little")
    assert "memory limit" in refusal(bytes(data))


def workbook(*sheets, hidden=()):
    book, packed = openpyxl.Workbook(), io.BytesIO()
    for at, rows in enumerate(sheets):
        sheet = book.create_sheet() if at else book.active
        sheet.title, sheet.sheet_state = f"S{at}", "hidden" if at in hidden else "visible"
        for row in rows:
            sheet.append(row)
    book.save(packed)
    return packed.getvalue()


def handmade(rows, before="", after="", strings="<si><t>a</t></si>"):
    """A workbook with the given XML in its sheet."""
    with zipfile.ZipFile(io.BytesIO(workbook([["a"]]))) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    files[SHEET] = f"<worksheet {MAIN}>{before}<sheetData>{rows}</sheetData>{after}</worksheet>"
    files[STRINGS] = f"<sst {MAIN}>{strings}</sst>"
    kind = b"application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml"
    entry = b'<Override PartName="/%s" ContentType="%s"/></Types>' % (STRINGS.encode(), kind)
    files["[Content_Types].xml"] = files["[Content_Types].xml"].replace(b"</Types>", entry)
    return zipped(files)


def test_lines_are_rows():
    data = workbook([], [[], [None, 1.0, 2], [], [None, "x,\ny", 2.5], [None, " lone "]])
    assert decode(data, NATIVE) == (
        '\n1,2\n\n"x, y",2.5\nlone,\n',
        ["The sheet “S1” of the workbook was read."],
    )
    assert decode(gzip.compress(data), NATIVE) == decode(data, NATIVE)


@pytest.mark.parametrize(
    "names", [["a-b", "b-c", "c-d"], ["New York", "San Jose", "El Paso"], ["1", "2", "3"]]
)
def test_each_cell_is_one_name(names):
    graph = read(workbook([names[:2], names[1:]])).graph
    assert (list(graph.labels), graph.size) == (names, 2)


def test_a_single_column_holds_whole_lines():
    assert decode(workbook([["a,b"], ["b,c"]]), NATIVE)[0] == "a,b\nb,c\n"


def test_no_sheet_is_chosen_in_silence():
    assert "2 sheets (“S0”, “S1” (hidden))" in refusal(workbook([[1, 2]], [[3, 4]], hidden=[1]))
    assert "“S1” (hidden)" in decode(workbook([], [[3, 4]], hidden=[1]), NATIVE)[1][0]
    assert "empty" in refusal(workbook([[" "]]))
    assert "Hidden rows" in decode(handmade('<row hidden="1"><c><v>1</v></c></row>'), NATIVE)[1][1]


def test_formulas():
    computed = '<row><c><f>1+1</f><v>2</v></c><c t="str"><f>""</f><v/></c><c><v>3.0</v></c></row>'
    assert decode(handmade(computed), NATIVE)[0] == "2,3\n"
    assert "line 2: the cell B2 has a formula that was never" in refusal(workbook([[1, 2], [2, "=A2+1"]]))
    assert "never computed" in refusal(handmade("<row><c><f>1+1</f><v>0</v></c></row>"))
    assert "B1 holds the error #N/A" in refusal(workbook([[1, "#N/A"]]))


def test_dates_need_a_heading_that_says_so():
    day = datetime.date(2024, 1, 2)
    assert "line 2: the cell A2 holds a date" in refusal(workbook([["13-14"], [day]]))
    assert read(workbook([["source", "target", "date"], ["a", "b", day], ["b", "c", day]])).graph.size == 2


def test_the_size_that_a_sheet_claims_is_ignored():
    for size in "A1:XFD1048576", "A1":
        data = handmade("<row><c><v>1</v></c><c><v>2</v></c></row>" * 2, f'<dimension ref="{size}"/>')
        assert decode(data, SMALL)[0] == "1,2\n1,2\n"


def test_workbooks_that_are_refused():
    one, shared = "<c><v>1</v></c>", '<row><c t="s"><v>0</v></c></row>'
    for data, cause in (
        (handmade(shared, strings=f"<si><t>{'a' * 300_000}</t></si>"), "size limit"),
        (handmade(shared * 50, strings=f"<si><t>{'a' * 50_000}</t></si>"), "size limit"),
        (handmade(shared, strings="<si/>" * 30_000), "size limit"),
        (handmade('<row><c r="XFD1"/></row>' * 50), "size limit"),
        (handmade('<row><c r="BDWGN1"><v>1</v></c></row>'), "limit of 16,384 columns"),
        (handmade(f'<row r="999999999999">{one}</row>'), "limit of 1,048,576 rows"),
        (handmade(f'<row r="2">{one}</row><row r="1">{one}</row>'), "damaged"),
        (handmade("<row>"), "damaged"),
        (handmade(shared, after='<mergeCells><mergeCell ref="A1:A2"/></mergeCells>'), "merged"),
        (zipped({"[Content_Types].xml": "<!DOCTYPE a><a/>", "xl/a.xml": ""}), "DOCTYPE"),
        (zipped({"mimetype": "", "META-INF/manifest.xml": ""}), ".ods"),
        (zipped({"[Content_Types].xml": "", "xl/workbook.bin": ""}), ".xlsb"),
        (b"\xd0\xcf\x11\xe0", ".xls,"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "encrypted"),
    ):
        assert cause in refusal(data, SMALL)


@pytest.mark.skipif(sys.platform == "emscripten", reason="the page installs the library")
def test_without_the_extra(monkeypatch):
    data = workbook([[1, 2]])
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    with pytest.raises(MissingExtra, match=r'pip install "\.\[excel\]"'):
        read(data)


@pytest.mark.parametrize(
    "suffix, start", [(".gz", b"\x1f\x8b"), (".BZ2", b"BZh"), (".xz", b"\xfd7z"), (".zip", b"PK")]
)
def test_writing_compresses(tmp_path, suffix, start):
    path = tmp_path / f"g.g6{suffix}"
    mp.write_graph(nx.path_graph(3), path)
    assert path.read_bytes().startswith(start)
    assert decode(path.read_bytes(), NATIVE)[0] == "Bg\n"
