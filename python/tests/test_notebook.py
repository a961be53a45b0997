"""The example notebook runs in a real kernel, draws its plots, and shows what its text says."""

from pathlib import Path

import nbformat
from nbclient import NotebookClient

NOTEBOOK = Path(__file__).parents[2] / "examples" / "messages.ipynb"

# The simulation plants teams, and loosens them in July.
CHECKS = """
import networkx as nx
oracle = nx.from_pandas_edgelist(messages, "sender", "recipient")
assert triangles["observed"] == sum(nx.triangles(oracle).values()) // 3
assert triangles["p_above"] == 1 / 1000
assert teammates > 0.8
assert trend["observed"].iloc[:6].min() > trend["observed"].iloc[6:].max()
assert np.ptp(trend["mean"]) < np.ptp(trend["observed"]) / 5
"""


def test_the_notebook_runs_and_its_text_holds(tmp_path):
    notebook = nbformat.read(NOTEBOOK, as_version=4)
    notebook.cells.append(nbformat.v4.new_code_cell(CHECKS))
    NotebookClient(notebook, timeout=300).execute(cwd=str(tmp_path))
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert sum("image/png" in output.get("data", {}) for output in outputs) == 3
    assert not any("Warning" in output.get("text", "") for output in outputs)
