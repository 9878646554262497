import pandas as pd
import pytest

from qgis_waterrel.core.progress import Progress
from qgis_waterrel.outages.options import OutageOptions
from qgis_waterrel.outages.study import add_outages


@pytest.fixture
def counted():
    """Runs the step on LINKS and NODES with these events, as dicts, and options. The result has its `warnings`."""

    def run(layers, *events, model=None, more=None, **options):
        warnings, table = [], pd.DataFrame(events) if events else None
        progress = Progress(warn=warnings.append)
        result = add_outages(*layers, model, options=OutageOptions(table, **options), progress=progress, **more or {})
        object.__setattr__(result, "warnings", " ".join(warnings))
        return result

    return run
