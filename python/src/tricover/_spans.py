"""Writes a span of time as the command line takes it."""

from datetime import timedelta
from typing import Any

import numpy as np
import pandas as pd


def as_seconds(span: Any) -> Any:
    """Return a timedelta as its exact seconds, and any other value as it is."""
    if isinstance(span, np.timedelta64):
        span = pd.Timedelta(span)
    if not isinstance(span, timedelta):
        return span
    micros = (span.days * 86_400 + span.seconds) * 10**6 + span.microseconds
    return f"{1000 * micros + getattr(span, 'nanoseconds', 0)}e-9s"
