"""Reading reports as their readers do: the text of a page, its tables, a real browser, and a PDF."""

import json
import os
import select
import shutil
import subprocess
import tempfile
from html.parser import HTMLParser
from unittest import mock

import numpy as np
import pytest
from PIL import Image

import qgis_waterrel as waterrel
from qgis_waterrel.report.drawing import Drawing

HOSTILE = ["<script>alert(1)</script>", "'); DROP TABLE x; --", "=1+1", "[% 40 + 2 %]", "$x^{$ & {0}"]

_LIGATURES = str.maketrans({"\u2060": "", "ﬁ": "fi", "ﬂ": "fl", "ﬀ": "ff", "ﬃ": "ffi"})
_QUIET = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync --remote-debugging-pipe"
)


class Read(HTMLParser):
    """`text` is what is visible, `tags` the elements used, and `tables` has each table's rows by its caption.

    A table with no caption goes by its first heading.
    """

    def __init__(self, html):
        super().__init__()
        self.text, self.tags, self.tables, self.headings = "", [], {}, []
        self.feed(html)
        self.text = " ".join(self.text.split())

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        if tag == "table":
            self._rows, self._caption = [], ""
        elif tag == "tr":
            self._rows.append([])
        elif tag in ("td", "th"):
            self._rows[-1].append("")

    def handle_endtag(self, tag):
        self.text += "" if tag in ("i", "sup") else " "
        if tag == "table":
            self.tables[self._caption or self._rows[0][0]] = [dict(zip(self._rows[0], row)) for row in self._rows[1:]]

    def handle_data(self, data):
        if self.lasttag != "style":
            self.text += "^" * (self.lasttag == "sup" and data.isdigit()) + data
        if self.lasttag == "caption":
            self._caption += data
        elif self.lasttag in ("h2", "h3") and data.strip():
            self.headings.append(data)
        elif self.lasttag in ("td", "th", "b") and "tr" in self.tags[-12:] and self._rows and data.strip():
            self._rows[-1][-1] += data

    @property
    def main(self):
        """The text of the parts that are for a council."""
        return self.text.rpartition("Technical annex")[0]

    def table(self, start):
        """The one table whose caption starts so."""
        (rows,) = (rows for caption, rows in self.tables.items() if caption.startswith(start))
        return rows


def read(links, nodes, **more):
    """The report's words and tables. Its figures are built but not drawn."""
    with mock.patch("qgis_waterrel.report.maps.Map.drawing", return_value=Drawing(1, 1)):
        return Read(waterrel.assessment_report(links, nodes, **{"most_zones": 0, "suggest": False, **more}))


def pdf_pages(path):
    """The text of each page."""
    text = subprocess.run([_program("pdftotext"), "-raw", path, "-"], capture_output=True, check=True).stdout.decode()
    return [" ".join(page.translate(_LIGATURES).split()) for page in text.split("\f")[:-1]]


def pdf_ink(path, folder):
    """For each page, which rows of its pixels hold any ink, without the footer."""
    subprocess.run([_program("pdftoppm"), "-r", "20", "-gray", path, folder / "page"], check=True)
    pages = (np.asarray(Image.open(file)) for file in sorted(folder.glob("page-*.pgm")))
    return [(pixels[: len(pixels) * 284 // 297] < 250).any(axis=1) for pixels in pages]


def browse(path, expression):
    """Open a file in Chromium. Returns its console's messages, the addresses it asked for, and the expression."""
    flags = _QUIET.split() + ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)
    with tempfile.TemporaryDirectory() as profile:
        # The DevTools protocol runs over descriptors 3 and 4.
        command = ["sh", "-c", 'exec "$@" 3<&0 4>&1 >/dev/null 2>&1', "sh", _program("chromium"), *flags]
        with subprocess.Popen([*command, f"--user-data-dir={profile}"], stdin=-1, stdout=-1, bufsize=0) as browser:
            try:
                return _visit(_DevTools(browser), path, expression)
            finally:
                browser.stdin.close()  # which asks it to end
                browser.wait(60)


def _visit(tools, path, expression):
    target = tools.call("Target.createTarget", url="about:blank")
    tools.target = tools.call("Target.attachToTarget", flatten=True, **target)
    for domain in ("Page", "Network", "Log", "Runtime"):
        tools.call(f"{domain}.enable")
    tools.events.clear()
    tools.call("Page.navigate", url=path.as_uri())
    while not tools.said("Page.loadEventFired"):
        tools.receive()
    value = tools.call("Runtime.evaluate", expression=expression, returnByValue=True)["result"]["value"]
    console = tools.said("Log.entryAdded", "Runtime.consoleAPICalled", "Runtime.exceptionThrown")
    addresses = [event["request"]["url"] for event in tools.said("Network.requestWillBeSent")]
    return console, [address for address in addresses if not address.startswith("data:")], value


class _DevTools:
    def __init__(self, browser):
        self.events, self.target, self._browser, self._unread = [], {}, browser, b""

    def call(self, method, **params):
        self._browser.stdin.write(json.dumps({"id": 1, "method": method, "params": params, **self.target}).encode())
        self._browser.stdin.write(b"\0")
        while "id" not in (message := self.receive()):
            pass
        return message["result"]

    def receive(self):
        while b"\0" not in self._unread:
            assert select.select([self._browser.stdout], [], [], 120)[0], "Chromium does not answer"
            chunk = self._browser.stdout.read(1 << 20)
            assert chunk, "Chromium ended"
            self._unread += chunk
        text, _, self._unread = self._unread.partition(b"\0")
        self.events.append(json.loads(text))
        return self.events[-1]

    def said(self, *methods):
        return [event["params"] for event in self.events if event.get("method") in methods]


def _program(name):
    return shutil.which(name) or pytest.skip(f"{name} is not installed; run tools/setup.sh test")
