"""MkDocs hooks: the README as the first page, its table as the menu, and the API reference from the docstrings."""

from __future__ import annotations

import ast
import re
from pathlib import Path
from typing import Any

from mkdocs.structure.files import File

ROOT = Path(__file__).parent.parent
README = (ROOT / "README.md").read_text(encoding="utf-8")


def on_config(config: Any) -> None:
    pages = re.findall(r"\[([^\]]+)\]\(docs/([\w-]+\.md)\)", README.partition("## Manual")[2])
    config.nav = [{"WaterRel": "index.md"}, *({title: page} for title, page in pages), {"API reference": "api.md"}]


def on_files(files: Any, config: Any) -> None:
    first_page = README.replace("](docs/", "](").replace("](LICENSE)", "](LICENSE.txt)")
    licence = (ROOT / "LICENSE").read_text(encoding="utf-8")
    for name, content in (("index.md", first_page), ("api.md", _api()), ("LICENSE.txt", licence)):
        files.append(File.generated(config, name, content=content))


def on_page_markdown(markdown: str, **_: Any) -> str:
    """GitHub lets a table or a list follow a paragraph at once, and this parser wants an empty line first."""
    parts = re.split(r"(?ms)(^```.*?^```$)", markdown)
    parts[::2] = [re.sub(r"(?m)^((?![|\s]|- |\d+\. ).+\n)(?=\||- |1\. )", r"\1\n", part) for part in parts[::2]]
    return "".join(parts)


def _api() -> str:
    stub = ast.parse((ROOT / "qgis_waterrel" / "__init__.pyi").read_text(encoding="utf-8"))
    lines = [line for line in stub.body if isinstance(line, ast.ImportFrom) and line.level]
    names = sorted((each.name[0].isupper(), each.name, line.module) for line in lines for each in line.names)
    entries = [f"::: qgis_waterrel.{module}.{name}" for _, name, module in names]
    return "\n\n".join(
        ["# API reference", "After `import qgis_waterrel as wr`, each of these is `wr.<name>`.", *entries]
    )
