import subprocess
import sys
import zipfile

from tests.support.pages import Read, pdf_pages
from tools.package import ROOT


def test_the_demo_ends_with_a_styled_project_the_report_and_the_pdf(tmp_path):
    folder = tmp_path / "Ліна's demo"
    done = subprocess.run([sys.executable, "-m", "tools.demo", folder], cwd=ROOT, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    minutes = done.stdout.split("SAIDI")[1].split()[0]
    assert (
        f"without water for {float(minutes):.0f} minutes a year"
        in Read((folder / "report.html").read_text("utf-8")).text
    )
    table = done.stdout.split("South Bank\n")[1].split("\n\n")[0]
    rows = {line[:38].strip(): [float(each) for each in line[38:].split()] for line in table.splitlines()}
    isolation, pressure, planned, stops, switching, total = rows.values()  # the town, and then its four districts
    assert pressure[3] > 0.5 * isolation[3] and pressure[1] == 0  # Hillside and the Old Town
    assert min(planned) > 0 and stops[3] > stops[1] > 0 > switching[0] and total[0] == float(minutes)
    assert len(pages := pdf_pages(folder / "report.pdf")) <= 6 and "The zones and their polynomials" in " ".join(pages)
    with zipfile.ZipFile(folder / "sample-town.qgz") as archive:
        project = archive.read("sample-town.qgs").decode()
    assert "./results.gpkg|layername=pipes" in project and "10–30 min a year without water" in project
    assert "10–30 min a year added" in project
