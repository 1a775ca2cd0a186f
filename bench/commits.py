"""Measures today's service beside an earlier commit, on one PostgreSQL."""

import contextlib
import statistics
import subprocess

import servers


def build(commit, folder):
    """Builds the service as the commit had it, and returns its jar."""
    folder.mkdir()
    subprocess.run(f"git archive {commit} | tar -x -C {folder}", shell=True, check=True, cwd=servers.BENCH.parent)
    subprocess.run(["mvn", "-B", "-q", "package", "-Dmaven.test.skip", "-Dassembly.skipAssembly"], cwd=folder, check=True)
    return folder / servers.JAR


def follow(server):
    """Reads the whole change feed until the server stops. It leaves the entries unparsed, which spares the shared cores."""
    after = ""
    with contextlib.suppress(OSError):
        while True:
            page = server.read(f"/api/sales/changes?limit=1000&wait=1&after={after}")
            after = page[page.rindex(b'"next":"') :].split(b'"')[3].decode()


def turn(server, load):
    """Loads the server for a second, and returns its requests per second and the JVM's CPU milliseconds for each."""
    before = server.cpu_seconds()
    result = load(1)
    return result["rate"], 1000 * (server.cpu_seconds() - before) / result["count"]


def compare(pair, load_of, works, options):
    """Prints a row for each work. Each ratio is the median over pairs of neighbouring turns, so drift cancels out."""
    for work, lines, _ in works[:4]:
        for server in pair:
            # Under full load, two cores leave the JIT compiler no time, so the warm-up uses one connection.
            load_of(server, work, lines, 1)(options.warm_up)
            load_of(server, work, lines, 32)(3)
    print(f"| Work | Connections | Today | {options.against} | Ratio | JVM's CPU in ms, same order |\n|---|--:|--:|--:|--:|--:|")
    for work, lines, connections in works:
        turns = {server: [] for server in pair}
        for index in range(options.turns):
            for server in pair if index % 2 else reversed(pair):
                turns[server].append(turn(server, load_of(server, work, lines, connections)))
        ratio = statistics.median(today[0] / earlier[0] for today, earlier in zip(*turns.values()))
        rates, times = ([statistics.median(one[figure] for one in turns[server]) for server in pair] for figure in (0, 1))
        print(f"| {work} {lines} lines | {connections} | {rates[0]:,.0f} | {rates[1]:,.0f} | {ratio:.2f} | {times[0]:.2f} / {times[1]:.2f} |", flush=True)
