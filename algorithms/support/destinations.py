"""Where each output goes. What can't work, or would destroy data, is refused before the work starts."""

from __future__ import annotations

import os
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProject,
    QgsProperty,
    QgsVectorLayer,
)

from qgis_waterrel.core.drafts import check_replaceable, draft_folder, names_of, parts_of
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr

from .compat import is_null
from .databases import DRIVERS, POSTGIS, Database, files_behind, tables_behind
from .reading import file_of

_PROVIDER = re.compile(r"(\w{3,}):(?://)?(.*)", re.DOTALL)  # memory:, postgres://, ogr:, but not a drive letter
_SERVERS = (POSTGIS, "mssql", "oracle", "hana")


@dataclass(frozen=True)
class Place:
    """Where a layer is kept: a file, a table in a file, or a table on a server. One in memory has none of them."""

    path: Path | None = None
    table: str = ""
    provider: str = ""  # for a server
    address: str = ""  # a database table, as QgsDataSourceUri writes it

    @property
    def suffix(self) -> str:
        """The file's extension in lower case, with its dot."""
        return self.path.suffix.lower() if self.path else ""

    @property
    def table_name(self) -> str:
        """The table's name or, where none is given, the file's."""
        return self.table or Path(self.path or "").stem

    @cached_property
    def postgis_tables(self) -> set[tuple[str, ...]] | None:
        """The stored tables that a place on PostGIS stands for; None if GDAL can't ask the server."""
        with suppress(InputError), Database(POSTGIS, self.address, InputError) as database:
            return database.stored_tables(to_write=isinstance(self, Destination))
        return None


@dataclass(frozen=True)
class Destination(Place):
    """An output's place."""

    name: str = ""
    label: str = ""
    value: Any = None
    whole_file: bool = True  # False for a table that is added to a database, leaving its other tables alone
    appends: bool = False

    @property
    def store(self) -> str:
        """The key in `DRIVERS` of a database that is written in one transaction; else ""."""
        kind = self.provider or self.suffix
        return kind if kind in DRIVERS and not self.appends else ""

    @property
    def joins_database(self) -> bool:
        """True for a table that goes into a database which is already there."""
        return bool(self.store) and not self.whole_file and (self.path is None or _has_content(self.path))

    @property
    def uri(self) -> str:
        """What opens a written file."""
        return f"{self.path}|layername={self.table}" if self.table else str(self.path)

    @property
    def shown(self) -> str:
        """The place as messages name it: a server's address may hold a password."""
        return self.uri if self.path else self.table or self.name

    def refusal(self, cause: str) -> InputError:
        """The error for an output that can't be saved."""
        text = tr(
            "'{output}' can't be saved as {path}. Close the file if it is open, or choose another place or format.",
            output=self.label,
            path=self.shown,
        )
        if self.provider:
            text = tr("'{output}' can't be saved as the table {table}.", output=self.label, table=self.shown)
        return InputError(f"{text} {cause}".strip())

    def open_database(self) -> Database:
        """The database that the table joins."""
        return Database(self.store, str(self.path or self.address), self.refusal)


def wanted_destinations(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, Destination]:
    """The outputs that were not skipped. Layers sent to one database file each get a table of their own."""
    found = []
    for definition in algorithm.destinationParameterDefinitions():
        name = definition.name()
        value = parameters.get(name)
        text = _as_text(value, context)
        if not text:
            continue
        destination = Destination(name=name, label=definition.description(), value=value)
        if isinstance(definition, QgsProcessingParameterFeatureSink):
            found.append(_layer_destination(destination, text, definition.defaultFileExtension()))
        elif definition.type() == "fileDestination":
            path = Path(algorithm.parameterAsFileOutput(parameters, name, context))
            found.append(replace(destination, path=path.absolute()))
    sharing = Counter(_real(each.path) for each in found if each.path)
    return {
        each.name: replace(each, table=each.name.lower().removeprefix("out_"))
        if each.store and each.path and not each.table and sharing[_real(each.path)] > 1
        else each
        for each in found
    }


def check_destinations(destinations: Mapping[str, Destination], inputs: list[tuple[str, Place]]) -> None:
    """Refuse outputs that would overwrite each other, or an input, which is given with its name."""
    stored = [each for each in destinations.values() if each.path or each.provider]
    for i, each in enumerate(stored):
        for other in stored[:i]:
            if _collide(each, other):
                text = tr("'{first}' and '{second}' would both be saved as {path}. Give each its own file.")
                raise InputError(text.format(first=other.label, second=each.label, path=each.shown))
        for name, place in inputs:
            if _replaces(each, place):
                text = tr("Saving '{output}' as {path} would overwrite the input '{layer}'. Choose another file.")
                raise InputError(text.format(output=each.label, path=each.shown, layer=name))


def replaced_layers(destination: Destination, project: QgsProject | None) -> list[QgsVectorLayer]:
    """The project's layers that show what the output will replace."""
    layers = project.mapLayers().values() if project is not None and not destination.appends else ()
    places = [(layer, _place_of(layer)) for layer in layers if isinstance(layer, QgsVectorLayer)]
    # By name first, so that the project's other servers are left in peace.
    alike = [(layer, at) for layer, at in places if not at.provider or _same_table(at.table, destination.table)]
    return [layer for layer, place in alike if _replaces(destination, place)]


def check_writable(destination: Destination, open_layers: list[QgsVectorLayer]) -> None:
    """Refuse a place that can't be written, or that a layer of the project is still using."""
    for layer in filter(QgsVectorLayer.isModified, open_layers):
        text = tr("Saving '{output}' would replace the layer '{layer}', which has unsaved edits. Choose another place.")
        raise InputError(text.format(output=destination.label, layer=layer.name()))
    path = destination.path
    held = tr("Remove the layer '{layer}' from the project.", layer=open_layers[0].name()) if open_layers else ""
    if held and destination.suffix == ".gdb" and os.name == "nt":  # its table's files could not be moved
        raise destination.refusal(held)
    try:
        if path and destination.joins_database:
            if not os.access(path, os.W_OK):
                raise destination.refusal(tr("It is read-only."))
            with draft_folder(path.parent):  # as the database will make its journal there
                pass
        elif path and not destination.appends:
            check_replaceable(path)
    except OSError as error:
        in_use = getattr(error, "winerror", None) == 32  # ERROR_SHARING_VIOLATION
        raise destination.refusal(held if held and in_use else error.strerror or "") from None
    if destination.joins_database:
        with destination.open_database() as database:
            database.rehearse()


def places_read_by(layer: QgsMapLayer) -> Iterator[Place]:
    """The layer's own place, and those of the files, joined layers and tables that it draws on."""
    place = _place_of(layer)
    yield place
    if place.path and place.suffix == ".vrt":
        yield from map(Place, files_behind(place.path))
    if not isinstance(layer, QgsVectorLayer):
        return
    if place.path and place.suffix in DRIVERS and place.suffix != ".gdb":
        yield from (Place(place.path, name) for name in tables_behind(place.path, place.table, layer.subsetString()))
    project = layer.project() or QgsProject.instance()
    others = [project.mapLayer(each.layerId()) for each in layer.dependencies()]
    yield from (_place_of(each) for each in [*others, *(join.joinLayer() for join in layer.vectorJoins())] if each)


def _place_of(layer: QgsMapLayer) -> Place:
    source, provider = layer.source(), layer.providerType()
    if provider in _SERVERS:
        return Place(None, QgsDataSourceUri(source).table(), provider, source)
    if source.startswith("PG:"):  # GDAL's own way to PostGIS
        server, _, options = source.partition("|")
        named = re.search(r"layername=([^|(]+)", options)
        return _on_postgis(server, named[1] if named else "")
    return Place(*file_of(layer) or ())


def _on_postgis(server: str, name: str) -> Place:
    uri = QgsDataSourceUri(server.removeprefix("PG:"))
    schema, _, table = name.rpartition(".")
    uri.setDataSource(schema, table, "")
    return Place(None, table, POSTGIS, uri.uri(False))


def _as_text(value: Any, context: QgsProcessingContext) -> str:
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    return "" if is_null(value) else str(value)


def _layer_destination(destination: Destination, text: str, extension: str) -> Destination:
    value = destination.value
    destination = replace(
        destination, appends=isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()
    )
    if prefixed := _PROVIDER.fullmatch(text):
        provider, text = prefixed[1].replace("postgis", POSTGIS), prefixed[2]
        uri = QgsDataSourceUri(text)
        table = replace(destination, table=uri.table(), address=text, whole_file=False)
        if provider in _SERVERS:
            return replace(table, provider=provider)
        if uri.database().startswith("PG:"):
            return replace(table, **vars(_on_postgis(uri.database(), uri.table())))
        if provider not in ("ogr", "spatialite"):
            return destination
        if uri.database():
            return replace(table, path=Path(uri.database()).absolute())
    if text == "TEMPORARY_OUTPUT" or text.startswith("/vsi"):
        return destination
    file, _, name = text.partition("|layername=")
    path = Path(file if Path(file).suffix else f"{file}.{extension}").absolute()
    if path.suffix.lower() == ".gdb" and not name:  # a folder of the user's tables, which is never replaced whole
        return replace(destination, path=path, whole_file=False)
    return replace(destination, path=path, table=name, whole_file=not name)


def _collide(first: Destination, second: Destination) -> bool:
    if first.appends and second.appends:
        return False
    if first.store and first.path and second.path and first.whole_file == second.whole_file:
        return _same_file(first.path, second.path) and _same_table(first.table, second.table)
    return _replaces(first, second) or _replaces(second, first)


def _replaces(destination: Destination, place: Place) -> bool:
    """Whether saving there would change what is kept at the place, however the two are spelled."""
    if destination.provider or place.provider:
        return destination.provider == place.provider and _same_on_server(destination, place)
    if destination.path is None or place.path is None:
        return False
    path, kept = Path(_real(destination.path)), Path(_real(place.path))
    if kept.is_dir() and kept.suffix.lower() != ".gdb":  # a folder of shapefiles, opened as one source
        kept /= f"{place.table or path.stem}.shp"
    elif kept.parent.suffix.lower() == ".gdb":  # opened by one of the files in it
        kept = kept.parent
    if _same_file(path, kept):
        by_table = path.suffix.lower() in DRIVERS and not destination.whole_file
        return not by_table or _same_table(destination.table_name, place.table)
    if _same_file(path.parent, kept.parent) and not path.exists() and names_of(path) & names_of(kept):
        return True
    return any(_same_file(ours, theirs) for ours in parts_of(path) for theirs in parts_of(kept))


def _same_on_server(destination: Destination, place: Place) -> bool:
    """A server has many names, so PostGIS is asked which tables are meant. Else a table's name alone decides."""
    if place.provider == POSTGIS and place.table and destination.postgis_tables and place.postgis_tables:
        return bool(destination.postgis_tables & place.postgis_tables)
    return _same_table(destination.table, place.table)


def _real(path: Path) -> str:
    return os.path.normcase(os.path.realpath(path))


def _same_file(first: Path, second: Path) -> bool:
    try:
        return first.samefile(second)
    except OSError:
        return _real(first) == _real(second)


def _same_table(first: str, second: str) -> bool:
    return not first or not second or first.lower() == second.lower()


def _has_content(path: Path) -> bool:
    return any(path.iterdir()) if os.path.isdir(path) else os.path.exists(path) and path.stat().st_size > 0
