"""The `rfreport` command. Each command imports what it needs when it runs, to keep start-up short."""

import gc
import os
import sys
import traceback
from typing import Any, NoReturn

import click

from rfreport.cli import assessing, confirming, reference, revising, serving, starting, streams
from rfreport.cli.common import BAD_INPUT
from rfreport.errors import Error
from rfreport.version import __version__

# Python and click would exit with 1 in these two cases, and a script would take that for a verdict.
_BUG, _INTERRUPTED = 70, 130
# Reading and layout make many small objects, and Python's default of 700 would collect all the time.
_OBJECTS_BETWEEN_COLLECTIONS = 100_000


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except (click.ClickException, click.exceptions.Exit):
            raise
        except Error as error:
            _stop(str(error), BAD_INPUT)
        except OSError as error:
            _stop(f"{error.filename or 'rfreport'}: {error.strerror}.", BAD_INPUT)
        except (KeyboardInterrupt, click.Abort):
            _stop("\nStopped. Nothing is half-written.", _INTERRUPTED)
        except Exception:
            _stop(f"{traceback.format_exc()}This is a bug in rfreport, not a mistake in your file.", _BUG)


def _stop(message: str, status: int) -> NoReturn:
    click.echo(message, err=True)
    sys.exit(status)


@click.group(
    cls=_Commands,
    commands=[
        *serving.COMMANDS,
        *starting.COMMANDS,
        *assessing.COMMANDS,
        *revising.COMMANDS,
        *confirming.COMMANDS,
        *reference.COMMANDS,
    ],
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
@click.version_option(__version__, prog_name="rfreport")
def commands() -> None:
    """RF exposure reports from a YAML declaration.

    \b
    A first report, in a browser:
      rfreport edit

    \b
    Or from a text file:
      rfreport new radar
      rfreport check radar.yaml
      rfreport render radar.yaml

    \b
    Exit status:
      0  exempt or compliant
      1  evaluation required, or a limit exceeded (the report is still written)
      2  bad input or a failed write
    """


def main() -> None:
    streams.prepare()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    # numpy, which pint and pandas import, would otherwise start a thread for each core.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    commands(prog_name="rfreport")
