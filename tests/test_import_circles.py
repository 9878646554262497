"""No module imports itself by way of others. Imports inside functions, and those for type checking, count too."""

import ast
from importlib.util import resolve_name

import networkx as nx

from tools.package import packaged_files


def import_graph(sources):
    """`sources` has the text of each module, by its file's path."""
    names = {path: path.removesuffix(".py").replace("/", ".") for path in sources}
    modules = {name.removesuffix(".__init__") for name in names.values()}
    graph = nx.DiGraph()
    for path, text in sources.items():
        for node in ast.walk(ast.parse(text)):
            imported = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
            if isinstance(node, ast.ImportFrom):
                origin = resolve_name("." * node.level + (node.module or ""), names[path].rpartition(".")[0])
                parts = (f"{origin}.{alias.name}" for alias in node.names)
                imported = [part if part in modules else origin for part in parts]
            graph.add_edges_from((names[path].removesuffix(".__init__"), each) for each in imported if each in modules)
    return graph


def circles(graph):
    return sorted(sorted(group) for group in nx.strongly_connected_components(graph) if len(group) > 1)


def test_no_module_is_in_a_circle():
    files = packaged_files().items()
    graph = import_graph({name: path.read_text(encoding="utf-8") for name, path in files if name.endswith(".py")})
    assert graph.number_of_edges() > 1000
    assert circles(graph) == []


def test_a_circle_through_a_function_and_a_package_is_found():
    sources = {"p/__init__.py": "from .a import f", "p/a.py": "def f():\n from . import b", "p/b.py": "import p"}
    assert circles(import_graph(sources)) == [["p", "p.a", "p.b"]]
