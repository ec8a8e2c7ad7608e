"""Measures octdb against baselines in one run, and prints the table of docs/performance.md.

Usage: bench.py BUILD_FOLDER [PART...]. The parts are kernel, polygons, classes, figures, grids,
slanted, copies, limit and stops, and the default is all. It needs about 1 GB of disk in the folder, and exits
with 1 if a part misses a target twice running. Times are medians of whole processes, and the two sides of a
ratio take turns.
"""

import os
import signal
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

CLASSES_TO_10000 = 1270083
FAR_D = 22275  # it has many divisors, so its triangles lie in many planes
FAR_SIDE2 = 2 * FAR_D**2
ROUNDS = 3
QUICK_ROUNDS = 501


@dataclass
class Job:
    command: list[str]
    fresh: str = ""  # a file to remove before each run
    repeats: int = 1  # runs in each round, for a job that is much shorter than its baseline


def seconds_and_megabytes(job: Job) -> tuple[float, float]:
    """One run under GNU time. A child of Python would inherit Python's own peak."""
    seconds = run(Job(["time", "-f", "%M", "-o", "peak", *job.command], job.fresh))
    return seconds, int(Path("peak").read_text()) * 1024 / 1e6


def peak_megabytes(job: Job) -> float:
    return seconds_and_megabytes(job)[1]


def run(job: Job) -> float:
    if job.fresh:
        Path(job.fresh).unlink(missing_ok=True)
        os.sync()
    with open("output", "wb") as output:
        started = time.perf_counter()
        result = subprocess.run(job.command, stdout=output, stderr=subprocess.PIPE, check=False)
        if result.returncode != 0:
            sys.exit(f"{' '.join(job.command)} failed: {result.stderr.decode()}")
        return time.perf_counter() - started


def medians(rounds: int, *jobs: Job) -> list[float]:
    times = [[statistics.median(run(job) for _ in range(job.repeats)) for job in jobs]
             for _ in range(rounds)]
    return [statistics.median(column) for column in zip(*times)]


def pair(job: Job, name: str, baseline: Job) -> tuple[float, str, float]:
    seconds, other = medians(ROUNDS, job, baseline)
    return seconds, name, other


def count_rows(job: Job) -> int:
    """The rows of a listing in CSV, without its header."""
    run(job)
    with open("output", "rb") as output:
        return sum(1 for _ in output) - 1


def slowest_stop(job: Job) -> float:
    """The longest that a build takes to end after Ctrl-C, at several moments."""
    slowest = 0.0
    for delay in (0.05, 0.4, 0.9, 1.7, 2.6, 4.1):
        Path(job.fresh).unlink(missing_ok=True)
        with subprocess.Popen(job.command, stderr=subprocess.PIPE, text=True) as process:
            time.sleep(delay)
            started = time.perf_counter()
            process.send_signal(signal.SIGINT)
            message = process.communicate()[1]
        slowest = max(slowest, time.perf_counter() - started)
        if process.returncode != 1 or not message.startswith("octdb: interrupted"):
            sys.exit(f"{' '.join(job.command)} was not interrupted: status {process.returncode}, {message}")
    return slowest


class Table:
    def __init__(self) -> None:
        self.rows: list[str] = []
        self.missed: list[str] = []

    def row(self, cells: list[str], value: float, most: float, target: str) -> None:
        self.rows.append("| " + " | ".join([*cells, target + ("" if value <= most else " MISSED")]) + " |")
        if value > most:
            self.missed.append(self.rows[-1])

    def ratio(self, work: str, seconds: float, baseline: str, other: float, most: float) -> None:
        def fraction(value: float) -> str:
            return f"{value:.3g}" if value >= 1 else f"1/{1 / value:.3g}"

        cells = [work, f"{seconds:.3g} s", f"{baseline}: {other:.3g} s", fraction(seconds / other)]
        self.row(cells, seconds / other, most, f"≤ {fraction(most)}")

    def amount(self, work: str, value: float, unit: str, most: float) -> None:
        self.row([work, f"{value:.3g} {unit}", "", ""], value, most, f"≤ {most:g} {unit}")


class Bench:
    def __init__(self, build_folder: Path) -> None:
        self.octdb = str(build_folder / "octdb")
        self.baselines = build_folder / "tools/bench"
        self.threads = str(len(os.sched_getaffinity(0)))
        self.table = Table()

    def measure(self, part: Callable[[], None]) -> Table:
        self.table = Table()
        part()
        return self.table

    def ask(self, db: str, words: str, repeats: int = 1) -> Job:
        return Job([self.octdb, *words.split(), "--db", db], repeats=repeats)

    def build(self, db: str, words: str, repeats: int = 1) -> Job:
        return Job(self.ask(db, f"build --quiet --upto {words}").command, db, repeats)

    def counts(self, shape: str, n: int, repeats: int = 1) -> Job:
        return self.build(f"{shape}.db", f"{n} --counts-only --shape {shape}", repeats)

    def baseline(self, name: str, *words: str, fresh: str = "") -> Job:
        return Job([str(self.baselines / name), *words], fresh)

    def scalar_loop(self) -> Job:
        return self.baseline("scalar_loop", "1000000", self.threads)

    def single_count(self, n: int, rounds: int) -> None:
        single = self.ask("octahedron.db", f"count {n}")
        one, ranged = medians(rounds, single, self.ask("octahedron.db", f"count {n}..{n}"))
        self.table.ratio(f"`count {n}`", one, "the range `N..N`", ranged, 2)
        self.table.amount("its memory", peak_megabytes(single), "MB", 16)

    def kernel(self) -> None:
        table, sums = self.table, self.counts("octahedron", 10**6, 5)
        ranged = self.ask("octahedron.db", "count 1..1000000")
        by_sql = Job([*self.ask("octahedron.db", "sql --format bfile").command,
                      "SELECT n, count FROM grid_counts('octahedron', 1, 1000000)"])
        octahedra, loop, terms, sql_terms, cubes, tetrahedra = medians(
            ROUNDS, sums, self.scalar_loop(), ranged, by_sql,
            self.counts("cube", 10**6, 3), self.counts("tetrahedron", 10**6, 3))
        table.ratio("octahedra to 10⁶, counts only", octahedra, "scalar loop", loop, 1 / 14)
        table.ratio("cubes to 10⁶", cubes, "scalar loop", loop, 1 / 8.4)
        table.ratio("tetrahedra to 10⁶", tetrahedra, "scalar loop", loop, 1 / 4.7)
        table.ratio("`count 1..1000000` to a file", terms, "scalar loop", loop, 1 / 4)
        table.ratio("the same terms through `grid_counts` to a b-file", sql_terms, "that range", terms, 3)
        table.amount("its memory, above the range's",
                     peak_megabytes(by_sql) - peak_megabytes(ranged), "MB", 16)
        self.single_count(10**6, 5)

    def polygons(self) -> None:
        table = self.table
        jobs = [self.counts(shape, 10**5) for shape in ("triangle", "square", "hexagon")]
        loop_time, triangles, squares, hexagons = medians(ROUNDS, self.scalar_loop(), *jobs)
        for name, seconds, job in (("triangles", triangles, jobs[0]), ("squares", squares, jobs[1])):
            table.ratio(f"{name} to 10⁵", seconds, "scalar loop", loop_time, 1 / 2.1)
            table.amount("its memory", peak_megabytes(job), "MB", 256)
        table.ratio("hexagons to 10⁵", hexagons, "triangles", triangles, 1)
        table.ratio("triangles to 250000, in four stages", run(self.counts("triangle", 250000)),
                    "to 10⁵, in one", triangles, 7.5)
        for shape in ("triangle", "square"):
            loop = self.baseline("polygon_loop", shape, "20000", self.threads)
            table.ratio(f"{shape}s to 20000", *pair(self.counts(shape, 20000), "polygon loop", loop), 1 / 4)

    def classes(self) -> None:
        table, small, large = self.table, self.build("small.db", "10000"), self.build("large.db", "32000")
        insert = self.baseline("bulk_insert", "bare.db", str(CLASSES_TO_10000), fresh="bare.db")
        small_time, insert_time, listed, verified, large_time, longer = medians(
            ROUNDS, small, insert, self.ask("small.db", "list --d 1..10000 --format csv"),
            self.ask("small.db", "verify"), large, self.ask("large.db", "count 10000", 21))
        # These take milliseconds, so they alternate run by run, once the disk is at rest.
        os.sync()
        quick, shell = medians(QUICK_ROUNDS, self.ask("large.db", "count 200"),
                               Job(["sqlite3", "large.db", "select 1"]))
        small_memory, small_bytes = peak_megabytes(small), Path("small.db").stat().st_size
        table.ratio("`build --upto 10000`", small_time, "bulk insert", insert_time, 1.5)
        table.amount("its disk for a class", small_bytes / CLASSES_TO_10000, "bytes", 100)
        table.amount("its memory", small_memory, "MB", 128)
        table.ratio("`list --format csv` of it", listed, "its build", small_time, 3.5)
        table.ratio("`verify` of it", verified, "its build", small_time, 1.5)
        table.ratio("`build --upto 32000`", large_time, "`build --upto 10000`", small_time, 12)
        table.amount("its memory", peak_megabytes(large), "MB", round(2 * small_memory))
        table.ratio("`count 200` on that catalog", quick, "`sqlite3 FILE 'select 1'`", shell, 2)
        table.ratio("`count 10000` on it", longer, "`build --upto 10000`", small_time, 1 / 40)
        Path("large.db").unlink()

        paper, default = self.build("small.db", "5187 --method paper"), self.build("small.db", "5187")
        table.ratio("`build --upto 5187 --method paper`", *pair(paper, "default method", default), 30)
        side = Job(self.ask("side.db", "build --quiet --d 499999").command, "side.db")
        table.amount("`build --d 499999`", medians(ROUNDS, side)[0], "s", 1)
        table.amount("its disk", Path("side.db").stat().st_size / 1e6, "MB", 5)

    def figures(self) -> None:
        table = self.table
        run(self.build("small.db", "5000"))
        triangles = self.ask("small.db", "list --shape triangle --fits 1000 --dilations --format csv")
        octahedra = self.ask("small.db", "list --d 1..5000 --format csv")
        triangle_time, octahedron_time = medians(ROUNDS, triangles, octahedra)
        table.ratio("10⁶ rows of CSV, for the triangles in {0..1000}³",
                    triangle_time * 1e6 / count_rows(triangles), "for octahedra",
                    octahedron_time * 1e6 / count_rows(octahedra), 5)
        table.amount("its memory", peak_megabytes(triangles), "MB", 64)
        build = Job(self.ask("side.db", f"build --quiet --d {FAR_D}").command, "side.db")
        listing = self.ask("side.db", f"list --shape triangle --side2 {FAR_SIDE2} --format csv")
        table.amount(f"the triangles with the squared side {FAR_SIDE2}, with their build",
                     sum(medians(ROUNDS, build, listing)), "s", 1)

    def grids(self) -> None:
        run(self.build("grids.db", "12247"))  # as the octahedral grid needs
        works = {"count 0..10000 --shape triangle --in tetrahedron": 6,
                 "count 0..10000 --shape triangle --in octahedron": 20,
                 "count 2000 --shape triangle --side2 1..1e8": 1 / 2.4}
        jobs = [self.ask("grids.db", words) for words in works]
        build_time, *times = medians(ROUNDS, self.build("small.db", "10000", 3), *jobs)
        for (words, most), seconds, job in zip(works.items(), times, jobs):
            self.table.ratio(f"`{words}`", seconds, "`build --upto 10000`", build_time, most)
            self.table.amount("its memory", peak_megabytes(job), "MB", 64)

    def slanted(self) -> None:
        table = self.table
        for name, shape, grid, n, most in (
                ("triangles to 10000, tetrahedral grid", "triangle", "tetrahedron", 10**4, 0.5),
                ("triangles to 10000, octahedral grid", "triangle", "octahedron", 10**4, 2.5),
                ("tetrahedra to 100000, tetrahedral grid", "tetrahedron", "tetrahedron", 10**5, 4),
                ("octahedra to 100000, octahedral grid", "octahedron", "octahedron", 10**5, 8)):
            key = f"--shape {shape} --in {grid}"
            build = self.build("slanted.db", f"{n} --counts-only {key}")
            classes, seconds, one, ranged = medians(
                ROUNDS, self.build("small.db", "10000", 3), build,
                self.ask("slanted.db", f"count {n} {key}", 5),
                self.ask("slanted.db", f"count 0..{n} {key}", 5))
            table.ratio(name, seconds, "`build --upto 10000`", classes, most)
            table.ratio("then one `count`", one, "the same", classes, 0.1)
            table.ratio("or its whole range to a file", ranged, "the same", classes, 0.1)
            table.amount("the build's memory", peak_megabytes(build), "MB", 64)
            if n == 10**5:
                table.amount("its catalog", Path("slanted.db").stat().st_size / 1e6, "MB", 5)

    def copies(self) -> None:
        def sql(query: str) -> Job:
            return Job([*self.ask("small.db", "sql --format csv").command, query])

        run(self.build("small.db", "1000"))
        rows = sql("SELECT side2, t, label, m, box_x, box_y, box_z, omega, orientations, copy AS vertices "
                   "FROM figures_in_grid('cube', 40), copies_of(vertices, 40) LIMIT 1000000")
        listed = self.ask("small.db", "list --shape cube --fits 40 --copies --limit 1000000 --format csv")
        self.table.ratio("10⁶ rows of `copies_of` as CSV",
                         *pair(rows, "the same bytes by `list --copies`", listed), 2)
        self.table.amount("its memory", peak_megabytes(rows), "MB", 16)
        least, counted = (sql(f"SELECT {call} FROM figures_in_grid('triangle', 1000, 'tetrahedron')") for call
                          in ("least_size(vertices, 'tetrahedron')", "copies(vertices, 1000, 'tetrahedron')"))
        self.table.ratio("`least_size` of the triangles in the tetrahedral grid of size 1000",
                         *pair(least, "`copies`", counted), 1.5)
        self.table.amount("its memory", peak_megabytes(least), "MB", 16)

    def limit(self) -> None:
        table, large = self.table, self.counts("octahedron", 10**7)
        small_time, large_time = medians(ROUNDS, self.counts("octahedron", 10**6, 5), large)
        table.ratio("octahedra to 10⁷", large_time, "to 10⁶", small_time, 36)
        table.amount("its memory", peak_megabytes(large), "MB", 256)
        self.single_count(10**7, ROUNDS)
        loop = run(self.scalar_loop())
        for shape, name, most, growth in (("cube", "cubes", 5.7, 48),
                                          ("tetrahedron", "tetrahedra", 11.2, 52)):
            small_time, = medians(ROUNDS, self.counts(shape, 10**6))
            large_time, memory = seconds_and_megabytes(self.counts(shape, 10**7))
            table.ratio(f"{name} to 10⁷", large_time, "scalar loop", loop, most)
            table.ratio("the same", large_time, "to 10⁶", small_time, growth)
            table.amount("its memory", memory, "MB", 512)

    def stops(self) -> None:
        stops = [slowest_stop(self.build("stop.db", words)) for words in
                 ("30000", "10000000 --counts-only", "10000000 --counts-only --shape tetrahedron",
                  "1000000 --counts-only --shape triangle",
                  "10000000 --counts-only --shape cube",
                  "100000 --counts-only --shape square --in octahedron")]
        self.table.amount("the slowest of 36 stops by Ctrl-C", max(stops), "s", 1)


def main() -> int:
    build_folder = Path(sys.argv[1]).resolve()
    bench = Bench(build_folder)
    parts = {part.__name__: part for part in (bench.kernel, bench.polygons, bench.classes, bench.figures,
                                              bench.grids, bench.slanted, bench.copies, bench.limit,
                                              bench.stops)}
    chosen = [parts[name] for name in sys.argv[2:] or parts]
    all_met = True
    print("| Work | Measured | Baseline | Ratio | Target |\n|---|---|---|---|---|", flush=True)
    with tempfile.TemporaryDirectory(dir=build_folder) as folder:
        os.chdir(folder)
        for part in chosen:
            table = bench.measure(part)
            if table.missed:
                print(f"Measuring the part {part.__name__} again, after:", *table.missed,
                      sep="\n", file=sys.stderr)
                table = bench.measure(part)
            print(*table.rows, sep="\n", flush=True)
            all_met &= not table.missed
    return 0 if all_met else 1


if __name__ == "__main__":
    sys.exit(main())
