"""Times an installed ROSS and this checkout in turns, and prints the table of docs/performance.md.

usage: python3 benchmarks/beside_ross.py [--rounds N] [--only WORD] [--java HOME]...
"""

import argparse
import json
import math
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import ross
from time_ross import campbell, measure, response, spools, transient, uniform

ROOT = Path(__file__).resolve().parent.parent
WHOLE_PROCESS = (
    "import numpy, ross; ross.compressor_example().run_campbell(numpy.linspace(420, 1150, 100), frequencies=6)"
)
CAMPBELL = "\ncampbell map of compressor { from = 420 rad/s  to = 1150 rad/s  points = 100  modes = 6 }\n"

HUGE_PAGES = " -XX:+UseTransparentHugePages" if sys.platform == "linux" else ""
LONG_JOB = "-XX:Tier3DelayOn=0 -XX:Tier3DelayOff=0" + HUGE_PAGES

# Each gives the time of one job, in s.
Timer = Callable[[], float]


def process(command: list[str | Path], java: str | None = None) -> float:
    environment = {**os.environ, "JAVA_HOME": java} if java else None
    start = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True, cwd=ROOT, env=environment)
    return time.perf_counter() - start


def warm(scratch: Path, benchmark: str, parameter: str) -> float:
    """One of the JMH benchmarks, which must have been compiled."""
    scores = scratch / "scores.json"
    libraries = os.pathsep.join(["benchmarks/target/classes", "benchmarks/target/dependency/*"])
    jmh = ["java", "-cp", libraries, "org.openjdk.jmh.Main", benchmark + "$", "-p", parameter]
    # Java goes on compiling for half a minute. Its options are the launcher's for a long job.
    turns = ["-wi", "10", "-w", "4s", "-i", "4", "-r", "1s", "-jvmArgsPrepend", LONG_JOB]
    process([*jmh, *turns, "-rf", "json", "-rff", scores])
    return float(json.loads(scores.read_text())[0]["primaryMetric"]["score"]) / 1000


def install(folder: Path) -> None:
    """Lays the command out as the archive does. The checkout's own launcher first looks for changed sources."""
    release = ROOT / "releng" / "dev.whirl.command"
    for name, source in [("bin", "launchers/whirl"), ("lib", "launchers/start.sh"), ("lib", "target/whirl.jar")]:
        (folder / name).mkdir(exist_ok=True)
        shutil.copy(release / source, folder / name)
    (folder / "bin" / "whirl").chmod(0o755)
    (folder / "examples").symlink_to(ROOT / "examples")
    os.environ["XDG_CACHE_HOME"] = str(folder / "cache")


def command(design: Path, java: str | None) -> float:
    """The median of five runs, after one that lets the launcher store its classes."""
    run: list[str | Path] = [design.with_name("bin") / "whirl", "run", design, "--out", design.with_name("results")]
    return statistics.median([process(run, java) for _ in range(6)][1:])


def jobs(scratch: Path, javas: list[str | None]) -> list[tuple[Timer, dict[str, Timer]]]:
    """Each job of ROSS, with those of Whirl that it is compared with."""
    compressor = ross.compressor_example
    model, design = scratch / "compressor.toml", scratch / "compressor.rotor"
    compressor().save(model)
    process([ROOT / "whirl", "import", model, "-o", design])
    design.write_text(design.read_text().partition("\nmodal ")[0] + CAMPBELL)
    process([ROOT / "build", "bench", "-l"])
    install(scratch)

    def on_compressor(method: str) -> Timer:
        return partial(warm, scratch, "CompressorBenchmark." + method, f"model={model}")

    return [
        (partial(measure, compressor, campbell(420, 1150), 100), {"compressor, Campbell": on_compressor("campbell")}),
        (partial(measure, compressor, response, 500), {"compressor, response": on_compressor("response")}),
        (partial(measure, compressor, transient, 10_000), {"compressor, transient": on_compressor("run")}),
        (
            partial(measure, spools, campbell(0, 10_000 * math.pi / 30), 101),
            {"two spools, Campbell": partial(warm, scratch, "TrainBenchmark.campbell", "elements=0")},
        ),
        (
            partial(measure, uniform, campbell(0, 1000), 100),
            {"uniform shaft, Campbell": partial(warm, scratch, "MeshBenchmark.campbell", "elements=200")},
        ),
        (
            partial(process, [sys.executable, "-c", WHOLE_PROCESS]),
            {f"whole process, {java or 'default Java'}": partial(command, design, java) for java in javas},
        ),
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=1)
    parser.add_argument("--only", default="", help="a word of the jobs' names")
    parser.add_argument("--java", action="append", default=[], help="a further Java for the whole process")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        for theirs, ours in jobs(Path(scratch), [None, *arguments.java]):
            if not any(arguments.only in name for name in ours):
                continue
            rounds = [[timer() for timer in (theirs, *ours.values())] for _ in range(arguments.rounds)]
            peer, *own = (statistics.median(times) for times in zip(*rounds))
            for name, seconds in zip(ours, own):
                print(f"| {name} | {peer:.3g} s | {1000 * seconds:.0f} ms | {peer / seconds:.0f} |", flush=True)


if __name__ == "__main__":
    main()
