"""Exact triangle counts, clustering, trusses and triads for large graphs.

>>> import tricover
>>> tricover.count([(1, 2), (2, 3), (3, 1)])
1
"""

from importlib.metadata import version as _version

from . import spark
from ._errors import GraphFormatError, GraphWarning
from ._graph import Graph, count
from ._report import Report

__all__ = ["Graph", "GraphFormatError", "GraphWarning", "Report", "count", "spark"]
__version__ = _version("tricover")
