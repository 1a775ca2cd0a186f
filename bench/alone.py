"""PostgreSQL by itself: pgbench runs the statement that Forecheck stores an order with, as the server's log shows it."""

import os
import random
import re
import subprocess
from pathlib import Path

import servers

SCRIPTS = 100


def scripts(folder, app, lines):
    """One for each of a hundred orders, with the order's number and customer left open."""
    log = Path(folder, "data/postgres/server.log")
    start = log.stat().st_size
    settings = {"log_statement": "mod", "log_min_duration_statement": 0, "log_error_verbosity": "default"}
    servers.sql(folder, *(f"alter system set {name} = '{value}'" for name, value in settings.items()), "select pg_reload_conf(), pg_sleep(0.5)")
    chance = random.Random(1)
    for _ in range(SCRIPTS):
        order = [{"product": f"P{chance.randint(1, 10000)}", "quantity": chance.randint(1, 20), "discount": 0.05} for _ in range(lines)]
        assert app.call("/api/sales/orders", {"customer": "C9999", "lines": order})[0] == 201
    servers.sql(folder, *(f"alter system reset {name}" for name in settings), "select pg_reload_conf()")
    found = re.findall(r" bind [^:]*: (with flags .*)\n.*DETAIL:  [Pp]arameters: (.*)", log.read_bytes()[start:].decode())
    assert len(found) == SCRIPTS, len(found)
    for index, (statement, parameters) in enumerate(found):
        values = {number: opened(value) for number, value in re.findall(r"\$(\d+) = ('(?:[^']|'')*')", parameters)}
        path = Path(folder, f"order-{index}.sql")
        body = re.sub(r"\$(\d+)", lambda match: values[match[1]], statement)
        path.write_text(f"\\set n :n + 1\n\\set k :n * 100 + :client_id\n\\set c :k * 7919 % 9973 + 1\n{body};\n")
        yield path


def opened(literal):
    # pgbench would take a colon in the audit's JSON for a variable.
    text = literal.replace(":", "=")
    if number := re.search(r"(?i)so-(\d+)", text):
        text = f"replace({text}, '{number[1]}', :k)"
    return f"replace({text}, '9999', :c)" if re.search(r"(?i)c9999", text) and "product" not in text else text


def rate(folder, paths, seconds, clients):
    port, password = servers.database(folder)
    options = "-c enable_seqscan=off -c jit=off -c random_page_cost=1.1 -c plan_cache_mode=force_generic_plan"
    command = ["pgbench", "-n", "-M", "prepared", f"-c{clients}", f"-T{seconds}", f"-Dn={next(servers.RUNS) * 10**7}"]
    command += [f"--file={path}" for path in paths] + ["-h", "127.0.0.1", "-p", port, "-U", "forecheck", "postgres"]
    output = subprocess.check_output(command, env={**os.environ, "PGPASSWORD": password, "PGOPTIONS": options}, text=True)
    return float(re.search(r"^tps = ([\d.]+)", output, re.M)[1])
