"""Reads the data files that are installed with the program."""

from pathlib import Path
from typing import Any

import yaml

# It reads every value as text, so that `1.10` and `no` stay as they are written.
LOADER: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def read_data(path: Path) -> Any:
    return yaml.load(path.read_text("utf-8"), LOADER)
