"""The page about a graph."""

from dataclasses import dataclass, field
from html import escape


@dataclass(frozen=True)
class Report:
    """One self-contained page, which shows itself in a notebook."""

    html: str = field(repr=False)

    def _repr_html_(self) -> str:
        return (
            '<iframe title="Graph report" sandbox="allow-scripts"'
            f' style="width:100%;height:720px;border:0" srcdoc="{escape(self.html)}"></iframe>'
        )
