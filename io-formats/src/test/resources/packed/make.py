"""Writes this folder's files with other tools: pandas, pyarrow, openpyxl, tar, zip, xz, zstd."""

import datetime
import pathlib
import subprocess
import tempfile

import openpyxl
import pandas
import pyarrow
import pyarrow.parquet

here = pathlib.Path(__file__).resolve().parent
links = pandas.DataFrame({"source": [1, 2, 3], "target": [2, None, 1], "weight": [0.5, 1, 2]})
for codec in "snappy", "zstd", "gzip", "brotli":
    links.set_axis([7, 3, 9]).to_parquet(here / f"{codec}.parquet", compression=codec,
                                         row_group_size=2)
links[:0].to_parquet(here / "empty.parquet")
pandas.DataFrame([[0, 1], [1, 0]], columns=["0", "1"], index=[5, 2]).to_parquet(
    here / "unnamed.parquet")
lists = {
    "source": ["#a", 'b,"c"', "d"],
    "target": [["x", "y"], ["z"], ["u", "v"]],
    "deep": [[["p"], ["q"]], [], None],
    "page": [{"host": "h1"}, {"host": "h2"}, {"host": "h3"}],
}
pyarrow.parquet.write_table(pyarrow.table(lists), here / "lists.parquet", row_group_size=2)

book = openpyxl.Workbook()
sheets = {
    "Notes": [["Collected in spring"]],
    "Links": [["source", "target"], [1, 2.0], [], ["007", "ሰላም; \"x\""], ["#N/A", "b"],
              [0.1, datetime.date(2024, 3, 1)]],
    "Tags": [["user", "tag", "resource"], ["ana", "jazz", 12]],
    "Seeds": [["a, b"], [3]],
}
book.remove(book.active)
for name, rows in sheets.items():
    sheet = book.create_sheet(name)
    for row in rows:
        sheet.append(row)
book.save(here / "book.xlsx")

with tempfile.TemporaryDirectory() as work:
    script = r"""
        mkdir trees
        printf '%% asym\n1 2\n2 3\n' > trees/out.trees
        for name in README meta ent; do echo 'Some words' > trees/$name.trees; done
        cp trees/out.trees links
        xz < links > "$0/links.xz"
        zstd < links > "$0/links.zst"
        zstd --long=31 < links > "$0/window.zst"
        xz --lzma2=dict=512MiB,mf=hc3 < links > "$0/window.xz"
        tar --owner=0 --group=0 --numeric-owner -cf trees.tar ./trees
        for tool in gzip bzip2 xz zstd; do $tool < trees.tar > "$0/trees.tar.$tool"; done
        zip -qX trees.zip trees/* && zip -qXP word locked.zip links && mv *.zip "$0"
        yes 'a b' | head -c 200000000 | zstd > "$0/bomb.zst"
        """
    subprocess.run(["bash", "-ec", script, here], cwd=work, check=True)
