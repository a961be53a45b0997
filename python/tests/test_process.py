"""The JVM is a good guest in Python's process. Each test starts a process of its own."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

CHECKOUT = Path(__file__).parents[2]

#: A dense graph, whose trusses take far longer than any test waits.
SLOW = """
import numpy as np, tricover
graph = tricover.Graph(np.random.default_rng(1).integers(0, 9000, (12_000_000, 2)), **options)
"""


def run(program, folder=None, **variables):
    done = subprocess.run(
        [sys.executable, "-c", program],
        cwd=folder,
        env={**os.environ, **variables},
        capture_output=True,
        text=True,
        timeout=120,
    )
    assert done.returncode == 0, done.stderr
    return done


def test_the_jvm_starts_on_first_use_and_prints_nothing():
    done = run(
        """
import threading, jpype, tricover
assert not jpype.isJVMStarted()
thread = threading.Thread(target=lambda: print(tricover.count([(1, 2), (2, 3), (3, 1)])))
thread.start()
thread.join()
""",
        PATH="",
        JAVA_HOME="",
    )
    assert (done.stdout, done.stderr) == ("1\n", "")


def test_a_small_question_starts_no_thread():
    done = run(
        """
import threading, jpype, networkx, tricover
tricover.count([])
threading.Thread.start = None
threads = jpype.JClass("java.lang.management.ManagementFactory").getThreadMXBean()
before = threads.getTotalStartedThreadCount()
graph = tricover.Graph(networkx.complete_graph(20), threads=4)
print(graph.stats()["triangles"], len(graph.truss()), threads.getTotalStartedThreadCount() - before)
"""
    )
    assert done.stdout == "1140 19 0\n"


def test_by_priority_only_work_that_repays_it_starts_the_jvm():
    done = run(
        """
import sys, networkx as nx
nx.config.backend_priority = ["tricover"]
for seed in range(50):
    nx.average_clustering(nx.gnm_random_graph(12 + seed, 40, seed))
print("pandas" in sys.modules or "jpype" in sys.modules)
print(nx.average_clustering(nx.complete_graph(700)), sys.modules["jpype"].isJVMStarted())
"""
    )
    assert done.stdout == "False\n1.0 True\n"


def test_a_jvm_that_the_program_started_is_used():
    done = run("import jpype, tricover; jpype.startJVM(); print(tricover.count([(1, 2)]))")
    assert done.stdout == "0\n"


def test_a_file_goes_to_disk_where_a_graph_would_not_fit(tmp_path):
    # Each vertex of a ring is joined to the next 40, which gives C(40, 2) triangles a vertex.
    n = 100_000
    with open(tmp_path / "ring.txt", "w") as ring:
        ring.writelines(f"{v} {(v + step) % n}\n" for v in range(n) for step in range(1, 41))
    done = run(
        """
import pytest, tricover
print(tricover.count("ring.txt", temp=".", threads=2))
with pytest.raises(OSError, match="absent.*temp="):
    tricover.count("ring.txt", temp="absent")
graph = tricover.Graph("ring.txt", temp=".")
assert graph.stats()["diskBytes"] > 0 and "on disk" in graph.notes[-1]
assert graph.vertices(["degree", "triangles"], vertex=7).values.tolist() == [[7, 80, 3 * 780]]
with pytest.raises(MemoryError, match="vertices can work on disk"):
    graph.truss()
""",
        tmp_path,
        JAVA_OPTS="-Xmx40m",
    )
    assert done.stdout == f"{n * 40 * 39 // 2}\n"


def test_ctrl_c_stops_the_work_while_other_threads_run_and_a_bar_shows():
    done = run(
        "options = {'threads': 1, 'progress': True}"
        + SLOW
        + """
import io, os, signal, sys, threading, time
sys.stderr = io.StringIO()

def interrupt_once_the_bar_shows():
    while "%" not in sys.stderr.getvalue():
        time.sleep(0.01)
    os.kill(os.getpid(), signal.SIGINT)

threading.Thread(target=interrupt_once_the_bar_shows, daemon=True).start()
try:
    graph.truss()
except KeyboardInterrupt:
    workers = [thread for thread in threading.enumerate() if thread.name == "tricover"]
    for thread in workers:
        thread.join(5)
    assert not any(thread.is_alive() for thread in workers)
    print("stopped", tricover.count([(1, 2), (2, 3), (3, 1)]))
"""
    )
    assert done.stdout == "stopped 1\n"


def test_too_little_heap_says_how_to_give_more():
    program = (
        "options = {}\ntry:" + SLOW.replace("\n", "\n    ") + "\nexcept MemoryError as e: print(e)"
    )
    assert "'JAVA_OPTS'] = '-Xmx1g'" in run(program, JAVA_OPTS="-Xmx32m").stdout


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_a_forked_child_works_or_says_why_not():
    done = run(
        """
import gc, os, sys, tricover

def in_child(action):
    if os.fork() == 0:
        try:
            print(action(), flush=True)
        except RuntimeError as error:
            print("spawn" in str(error), flush=True)
        gc.collect()
        sys.exit(0)
    assert os.wait()[1] == 0

in_child(lambda: tricover.count([(1, 2), (2, 3), (3, 1)]))
graph = tricover.Graph([(1, 2)])
in_child(graph.count)
print(graph.count())
"""
    )
    assert done.stdout.split() == ["1", "True", "0"]


def test_the_manuals_examples_print_what_is_shown(tmp_path):
    (tmp_path / "examples").symlink_to(CHECKOUT / "examples")
    pages = [CHECKOUT / "README.md", *sorted(CHECKOUT.glob("docs/*.md"))]
    blocks = re.findall(r"(?ms)^```pycon\n(.*?)^```", "".join(map(Path.read_text, pages)))
    assert blocks
    (tmp_path / "page.txt").write_text("\n".join(blocks))
    program = "import doctest; print(doctest.testfile('page.txt', False).failed)"
    assert run(program, tmp_path).stdout == "0\n"
