import datetime
import struct
import subprocess
import sys
import zipfile
from pathlib import Path

import openpyxl
import pytest
import xlwt
from openpyxl.utils import get_column_letter
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from pairscale.sessions.importers.sheets.containers import read_sheets
from pairscale.sessions.importers.sheets.sheet import UNCALCULATED
from pairscale.sessions.problems import FileError

ODF = "urn:oasis:names:tc:opendocument:xmlns"
ONE = '<t:table-cell o:value-type="float" o:value="1"/>'
ENTITIES = '<!DOCTYPE x [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;&a;">]>'
CAPPED_READ = """
import pathlib, resource, sys
import openpyxl
from pairscale.sessions.importers.sheets.containers import read_sheets
in_use = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (in_use + (400 << 20),) * 2)
read_sheets(pathlib.Path(sys.argv[1]))
"""
TYPED = [
    (5, "d-mmm", "5"),
    (5, "h:mm", "5"),
    (2.5, "h:mm", "2.5"),
    (0.3, "h:mm", "0.3"),
    (1 / 8, "h:mm", "0.125"),
    (1 / 9, "h:mm", "0.11111111111111"),
    (1 / 9, "d-mmm", "0.11111111111111"),
    (1 / 16, "d-mmm", "0.0625"),
    (-3, "d-mmm", "-3"),
    (datetime.time(1, 3), "h:mm", "1:3"),
    (datetime.time(7, 1), "d-mmm", "7:1"),
    (datetime.time(1, 12), "h:mm", "1:12"),
    (datetime.datetime(2026, 3, 1), "d-mmm", "2026-03-01"),
    (datetime.datetime(2026, 3, 1), "dd.mm.yyyy", "2026-03-01"),
    (datetime.datetime(2026, 3, 1, 9, 5), "m/d/yy h:mm", "2026-03-01 09:05"),
    (datetime.datetime(2026, 4, 1), "dd\\.mm", "01.04 as a date"),
    (datetime.datetime(1945, 1, 1), "mmm-yy", "January 1945 as "),
]


def zipped(name, members):
    with zipfile.ZipFile(name, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for member, content in members.items():
            archive.writestr(member, content)
    return Path(name)


def xlsx_with(rows, prolog=""):
    """A workbook whose one sheet has these rows, given as XML."""
    openpyxl.Workbook().save("in.xlsx")
    with zipfile.ZipFile("in.xlsx") as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    sheet = f"{prolog}<worksheet><sheetData>{rows}</sheetData></worksheet>"
    return zipped("in.xlsx", members | {"xl/worksheets/sheet1.xml": sheet})


def ods_with(rows, prolog="", more_tables=""):
    content = (
        f'{prolog}<o:document-content xmlns:o="{ODF}:office:1.0" xmlns:t="{ODF}:table:1.0" '
        f'xmlns:s="{ODF}:style:1.0" xmlns:x="{ODF}:text:1.0"><o:automatic-styles>'
        '<s:style s:name="off"><s:table-properties t:display="false"/></s:style>'
        f'</o:automatic-styles><o:body><o:spreadsheet><t:table t:name="One">{rows}</t:table>'
        f"{more_tables}</o:spreadsheet></o:body></o:document-content>"
    )
    mimetype = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped("in.ods", {"mimetype": mimetype, "content.xml": content})


def first_sheet(path):
    return read_sheets(Path(path))[0][0]


def starts_of_first_column(path):
    return [row[0][:16] for row in first_sheet(path).rows]


@pytest.mark.parametrize("variety", ["usual", "1904", "written-out"])
def test_xlsx_cells_formatted_as_dates(variety):
    book = openpyxl.Workbook(iso_dates=variety == "written-out")
    if variety == "1904":
        book.epoch = CALENDAR_MAC_1904
    for row, (value, number_format, _) in enumerate(TYPED, 1):
        book.active.cell(row, 1, value).number_format = number_format
    book.save("in.xlsx")
    assert starts_of_first_column("in.xlsx") == [text for _, _, text in TYPED]


def test_xls_cells_formatted_as_dates():
    book = xlwt.Workbook()
    page = book.add_sheet("One")
    for row, (value, number_format, _) in enumerate(TYPED):
        page.write(row, 0, value, xlwt.easyxf(num_format_str=number_format))
    book.save("in.xls")
    assert starts_of_first_column("in.xls") == [text for _, _, text in TYPED]


def test_xlsx_hidden_sheets_and_rows():
    book = openpyxl.Workbook()
    book.active["B2"] = "shown"
    book.active["B4"] = "hidden"
    book.active.row_dimensions[4].hidden = True
    book.create_sheet("Draft").sheet_state = "hidden"
    book.create_sheet("Macro").sheet_state = "veryHidden"
    book.save("in.xlsx")
    sheets, _ = read_sheets(Path("in.xlsx"))
    assert [sheet.is_hidden for sheet in sheets] == [False, True, True]
    assert [sheets[0].is_row_hidden(row) for row in (0, 1)] == [False, True]


def test_xlsx_formulas_and_strings():
    sheet = first_sheet(
        xlsx_with(
            '<row><c t="str"><f>""</f><v></v></c><c><f>1/3</f><v/></c><c t="str"><f>A1</f></c>'
            '<c><f>1+2</f><v>3.0</v></c><c t="e"><f>1/0</f><v>#DIV/0!</v></c><c t="inlineStr">'
            "<is><r><t>東</t></r><r><t>京_x000D_</t></r><rPh><t>トウキョウ</t></rPh></is></c></row>"
        )
    )
    assert sheet.rows == [[UNCALCULATED, UNCALCULATED, "3", "#DIV/0!", "東京"]]
    assert sheet.address(0, 0) == "B1"


def test_a_cell_without_an_address_follows_an_empty_one():
    rows = '<row r="2"/><row r="6"/><row><c r="B7"/><c r="D7"/><c><v>1</v></c></row>'
    assert first_sheet(xlsx_with(rows)).address(0, 0) == "E7"


def test_styled_empty_cells_count_toward_no_limit():
    empty = "".join(f'<c r="{get_column_letter(n)}#" s="0" t="n"/>' for n in range(2, 16385))
    row = f'<row r="#"><c r="A#"><v>#</v></c>{empty}</row>'
    rows = "".join(row.replace("#", str(number)) for number in range(1, 131))
    assert len(rows) > 50 << 20
    assert first_sheet(xlsx_with(rows)).rows == [[str(number)] for number in range(1, 131)]


def test_far_away_cells_cost_no_more_than_near_ones():
    near = "".join(f'<row r="{n}"><c r="XFD{n}"><v>1</v></c></row>' for n in range(1, 3000))
    sheet = first_sheet(xlsx_with(near + '<row r="1048576"><c r="A1048576"><v>2</v></c></row>'))
    assert sheet.rows[-2:] == [["", "1"], ["2"]]
    assert sheet.address(2999, 1) == "XFD1048576"


def test_xls_hidden_parts_and_formulas():
    book = xlwt.Workbook()
    page = book.add_sheet("Оцінки")
    page.write(1, 1, "Дуб")
    page.write(1, 200, None, xlwt.easyxf("font: bold on"))
    page.write(3, 1, 0.25)
    page.write(3, 2, xlwt.Formula("1/B4"))
    page.row(3).hidden = True
    book.add_sheet("Draft").visibility = 1
    book.save("in.xls")
    (sheet, draft), _ = read_sheets(Path("in.xls"))
    assert (sheet.name, sheet.rows) == ("Оцінки", [["Дуб"], ["0.25", UNCALCULATED]])
    assert (sheet.hidden_rows, sheet.is_hidden, draft.is_hidden) == ({4}, False, True)


def test_ods_repeated_and_hidden_parts():
    path = ods_with(
        '<t:table-row t:number-rows-repeated="2" t:visibility="collapse"><t:covered-table-cell/>'
        '<t:table-cell t:number-columns-repeated="2" o:value-type="float" o:value="3"/>'
        '<t:table-cell t:number-columns-repeated="16000"/></t:table-row>'
        '<t:table-row t:number-rows-repeated="1000000">'
        '<t:table-cell t:number-columns-repeated="16384"/></t:table-row>'
        f"<t:table-row>{ONE}</t:table-row>",
        more_tables='<t:table t:name="Draft" t:style-name="off"/>',
    )
    (sheet, draft), _ = read_sheets(path)
    assert sheet.rows == [["", "3", "3"], ["", "3", "3"], ["1"]]
    assert (sheet.row_numbers, sheet.hidden_rows) == ([1, 2, 1_000_003], {1, 2})
    assert (sheet.is_hidden, draft.is_hidden) == (False, True)


@pytest.mark.parametrize(
    "attributes, content, text",
    [
        ("", "<x:p>Red<x:s/><x:span>oak</x:span></x:p><x:p>tree</x:p>", "Red oak tree"),
        ("", "<o:annotation><x:p>a comment</x:p></o:annotation><x:p>Oak</x:p>", "Oak"),
        ('o:value-type="float" o:value="0.125"', "<x:p>0,13</x:p>", "0.125"),
        ('t:formula="of:=1/3"', "", UNCALCULATED),
        ('t:formula="of:=[.A9]"', "<x:p/>", ""),
        ('o:value-type="date" o:date-value="1900-01-04"', "<x:p>4 Jan</x:p>", "5"),
        ('o:value-type="date" o:date-value="2026-03-01"', "<x:p>1 Mar</x:p>", "2026-03-01"),
        ('o:value-type="date" o:date-value="2026-04-01"', "<x:p>01.04</x:p>", "01.04 as a date"),
        ('o:value-type="time" o:time-value="PT01H03M00S"', "", "1:3"),
        ('o:value-type="time" o:time-value="PT03H25M42.86S"', "", str(1 / 7)),
    ],
)
def test_ods_cells(attributes, content, text):
    cell = f"<t:table-cell {attributes}>{content}</t:table-cell>"
    assert first_sheet(ods_with(f"<t:table-row>{ONE}{cell}</t:table-row>")).text(0, 1) == text


def small_xls():
    book = xlwt.Workbook()
    book.add_sheet("One").write(0, 0, 1)
    book.save("in.xls")
    return Path("in.xls")


@pytest.mark.parametrize("make", [small_xls, lambda: xlsx_with(""), lambda: ods_with("")])
def test_a_file_cut_short(make):
    path = make()
    path.write_bytes(path.read_bytes()[:300])
    with pytest.raises(FileError, match="may be damaged"):
        read_sheets(path)


def test_passwords():
    xls = small_xls()
    code_page_record = struct.pack("<HH", 0x42, 2)
    password_record = struct.pack("<HH", 0x2F, 2)
    plain = xls.read_bytes()
    xls.write_bytes(plain.replace(code_page_record, password_record, 1))
    xlsx = Path("in.xlsx")
    stream_name = "Workbook".encode("utf-16-le").ljust(32, b"\x00")
    xlsx.write_bytes(plain.replace(stream_name, "EncryptedPackage".encode("utf-16-le")))
    ods = zipped("in.ods", {"META-INF/manifest.xml": "<m:encryption-data/>", "content.xml": "?"})
    for path in (xls, xlsx, ods):
        with pytest.raises(FileError, match="protected by a password"):
            read_sheets(path)


@pytest.mark.parametrize(
    "make, row",
    [
        (xlsx_with, '<row><c t="str"><v>TEXT</v></c></row>'),
        (ods_with, "<t:table-row><t:table-cell><x:p>TEXT</x:p></t:table-cell></t:table-row>"),
    ],
    ids=["xlsx", "ods"],
)
def test_entities_are_never_expanded(make, row):
    assert first_sheet(make(row)).rows == [["TEXT"]]
    with pytest.raises(FileError, match="not a readable workbook"):
        read_sheets(make(row.replace("TEXT", "&b;"), prolog=ENTITIES))


def huge_row():
    return xlsx_with("<row>" + "<c><v>1</v></c>" * 3_000_000 + "</row>")


def long_diagonal():
    cells = [f'<c r="{get_column_letter(n)}{n}"><v>1</v></c>' for n in range(1, 16385)]
    return xlsx_with("<row>" + "</row><row>".join(cells) + "</row>")


def one_cell_repeated_everywhere():
    cell = ONE.replace("/>", ' t:number-columns-repeated="16384"/>')
    return ods_with(f'<t:table-row t:number-rows-repeated="1048576">{cell}</t:table-row>')


def sectors_in_a_loop():
    """The smallest container: a header, then one sector each of its tables, names and content."""
    end = -2
    header = bytes.fromhex("d0cf11e0a1b11ae1") + bytes(16)
    header += struct.pack("<5H10x9i", 0x3E, 3, 0xFFFE, 9, 6, 1, 1, 0, 4096, 2, 1, end, 0, 0)
    table = struct.pack("<4i", -3, end, end, end)
    names = b""
    for name, kind, child, first, size in [("Root", 5, 1, 3, 512), ("Workbook", 2, -1, 0, 128)]:
        fields = (name.encode("utf-16-le"), 2 * len(name) + 2, kind, -1, -1, child, first, size)
        names += struct.pack("<64sHBx3i36x2i4x", *fields)
    loop = struct.pack("<2i", 1, 0)
    sectors = [header, table, names.ljust(512, b"\x00"), loop, b""]
    Path("in.xls").write_bytes(b"".join(sector.ljust(512, b"\xff") for sector in sectors))
    return Path("in.xls")


def test_sectors_in_a_loop_are_found_before_they_are_followed(monkeypatch):
    opened = []
    monkeypatch.setattr("xlrd.open_workbook", lambda **options: opened.append(options))
    path = sectors_in_a_loop()
    with pytest.raises(FileError, match="may be damaged"):
        read_sheets(path)
    assert len(opened) == 0

    path.write_bytes(path.read_bytes().replace(struct.pack("<3i", 1, 0, -1), b"\xff" * 12))
    with pytest.raises(FileError):
        read_sheets(path)
    assert len(opened) == 1


@pytest.mark.skipif(sys.platform != "linux", reason="the memory cap is Linux's")
@pytest.mark.parametrize(
    "make, words",
    [
        (huge_row, "row 1: this row has more than 18,278 columns"),
        (long_diagonal, "25,000,000 cells"),
        (one_cell_repeated_everywhere, "25,000,000 cells"),
    ],
)
def test_limits_hold_under_a_memory_cap(make, words):
    command = [sys.executable, "-c", CAPPED_READ, make()]
    assert words in subprocess.run(command, capture_output=True, text=True).stderr


def test_runs_of_empty_cells_and_rows_without_addresses_keep_their_places():
    one = "<c><v>1</v></c>"
    gap = '<c/><c s="0"/><c></c>' * 3
    sheet = first_sheet(xlsx_with("<row/>" * 6 + f"<row>{one}{gap}{one}{gap}</row>"))
    assert sheet.rows == [["1", "1"]]
    assert sheet.address(0, 1) == "K7"
