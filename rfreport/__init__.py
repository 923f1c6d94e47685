"""RF exposure reports from a YAML declaration.

    assessment = rfreport.assess(rfreport.load("radar.yaml"))
    rfreport.render(assessment, "radar.pdf")

The names in `__all__` are the public interface. Every submodule is internal.
"""

from typing import TYPE_CHECKING, Any

from rfreport.errors import Error, InputError, OutputError
from rfreport.version import __version__

if TYPE_CHECKING:
    from rfreport.api import Assessment, Declaration, assess, load, load_family, render

__all__ = [
    "Assessment",
    "Declaration",
    "Error",
    "InputError",
    "OutputError",
    "__version__",
    "assess",
    "load",
    "load_family",
    "render",
]


def __getattr__(name: str) -> Any:
    """Imports on first use, so that `rfreport --help` does not wait for the rules."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from rfreport import api

    return getattr(api, name)


def __dir__() -> list[str]:
    return sorted(__all__)
