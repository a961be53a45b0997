"""Exact triangle counts, clustering, trusses and triads for large graphs.

>>> import tricover
>>> tricover.count([(1, 2), (2, 3), (3, 1)])
1
"""

from importlib.metadata import version as _version

# Not in __all__, since a star import would replace the session that users call `spark`.
from . import spark as spark
from ._errors import GraphFormatError, GraphWarning
from ._graph import Graph, count
from ._report import Report

__all__ = ["Graph", "GraphFormatError", "GraphWarning", "Report", "count"]
__version__ = _version("tricover")
