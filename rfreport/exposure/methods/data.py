"""The data of the shared methods."""

from pathlib import Path

from rfreport.limits.data_file import read_tables

TABLES = read_tables(Path(__file__).with_name("limits.yaml"))
OET_65 = TABLES.constants("oet-65")
DIRECTIONAL_GAIN = TABLES.constants("kdb-662911-gain")
SCALING = TABLES.constants("kdb-447498-scaling")
