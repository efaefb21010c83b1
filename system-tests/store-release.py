#!/usr/bin/env python3
"""Records what a release stores and answers, so that later releases can be held to it.

    system-tests/store-release.py CHECKOUT OUT

CHECKOUT is the release, built, and OUT a new folder. It needs psql, takes about two minutes, and leaves in OUT:

    rows.json.gz      every row of a database that was killed with runs unfinished
    answers.json.gz   what the release answered before the kill, and after starting again
    data              that data folder itself, which only this kind of machine can open
    events, results   each example's stored study and the events of its first batch, and its result.json
    saved             each run's summary and downloads

Commit the first two under src/test/resources/released-VERSION, beside this script, for UpgradeIT. The events and results
are samples for the tests of the modules that read them. None is ever edited or made again.
"""

import gzip
import json
import os
import re
import shutil
import signal
import struct
import subprocess
import sys
import time
import urllib.request
from pathlib import Path

CHECKOUT, OUT = (Path(argument).resolve() for argument in sys.argv[1:3])
EXAMPLES = CHECKOUT / "examples"

NEEDS_PUBLISHERS_FILES = {"texas-trs"}
FEW_SCENARIOS = ["simulation.scenarios=32"]
SHORT_SEARCH = ["search.scenarios=100", "search.rounds=3"]
CUTS = {
    "joint-strategy": ["strategies.grid.equity.step=0.2", "strategies.grid.normal_rate=[0.08, 0.14, 0.2]"],
    "model-risk": ["strategies.grid.equity.step=0.2"],
    "sponsor-default": ["strategies.grid.equity.step=0.25"],
    "guarantee": ["strategies.grid.market.step=0.5"],
    "strategy-search": SHORT_SEARCH,
}
IN_THE_MARKET = [
    "economy={ model: market, snapshot: { files: curves.csv, compounding: continuous, credit_spread: 0.8% } }",
    "scheme.bases.funding.discount={ curve: nominal, spread: 0.5% }",
]
BOOK = "example-works"
SNAPSHOTS = json.loads((EXAMPLES / "market-watch/snapshots.json").read_text())
SNAPSHOTS_STORED = 5
CHECKPOINT_EVERY = 64


def until(condition):
    deadline = time.monotonic() + 300
    while not (found := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"Line {condition.__code__.co_firstlineno} never came true.")
        time.sleep(0.05)
    return found


def write_gzip(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(gzip.compress(content, mtime=0))


class Server:
    """The release's `ballast serve`. It sees one processor, so that each run has four batches open and keeps them in order."""

    def __init__(self, data):
        self.data = data
        self.sessions = []
        self.process = subprocess.Popen(
            [CHECKOUT / "ballast", "serve", "--port", "0", "--data", data],
            stdout=subprocess.PIPE, text=True, env=os.environ | {"BALLAST_JAVA_OPTS": "-XX:ActiveProcessorCount=1"})
        self.address = re.search(r"http://\S+", self.process.stdout.readline()).group()
        postmaster = (data / "postgres/postmaster.pid").read_text().splitlines()
        self.postgres = int(postmaster[0])
        self.psql = ["psql", "-XqAt", "-v", "ON_ERROR_STOP=1", "-h", "127.0.0.1", "-p", postmaster[3], "-U", "postgres"]
        self.psql_environment = os.environ | {"PGPASSWORD": (data / "postgres/ballast-password").read_text()}

    def __enter__(self):
        return self

    def __exit__(self, *failure):
        for session in self.sessions:
            session.terminate()
        self.process.terminate()
        self.process.wait()

    def command(self, *words):
        return subprocess.run(
            [CHECKOUT / "ballast", *words, "--server", self.address], check=True, stdout=subprocess.PIPE, text=True,
            env=os.environ | {"BALLAST_JAVA_OPTS": "-XX:TieredStopAtLevel=1"}).stdout

    def start(self, study, settings):
        return self.command("run", study, "--detach", *(f"--set={setting}" for setting in settings)).strip()

    def fetch(self, path, body=None):
        request = urllib.request.Request(
            self.address + path, None if body is None else json.dumps(body).encode(), {"Content-Type": "application/json"})
        with urllib.request.urlopen(request) as response:
            return response.read()

    def api(self, path, body=None):
        return json.loads(self.fetch("/api/v1" + path, body))

    def sql(self, query):
        return subprocess.run(
            self.psql + ["-c", query], env=self.psql_environment, check=True, stdout=subprocess.PIPE, text=True).stdout.strip()

    def hold(self, statement):
        """Keeps a statement's locks in a transaction that is never committed, until the session that it returns is ended."""
        session = subprocess.Popen(self.psql, env=self.psql_environment, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
        self.sessions.append(session)
        print(f"begin; {statement}; select 'held';", file=session.stdin, flush=True)
        if "held\n" not in session.stdout:
            raise RuntimeError(f"This was refused: {statement}")
        return session

    def hold_batch(self, run, batch):
        """Stops the risk service at a batch, by taking its key. Checking the foreign key would stop it sooner."""
        return self.hold(f"set local session_replication_role = replica; insert into risk.batches values ('{run}', {batch}, '')")

    def kill(self):
        self.process.kill()
        self.process.wait()

    def stop_postgres(self):
        os.kill(self.postgres, signal.SIGINT)
        until(lambda: not (self.data / "postgres/postmaster.pid").exists())


def finish(server, run, name):
    """Waits for a run, and returns what the command line gives for it."""
    saved = OUT / "saved" / name
    summary = server.command("result", run, "--out", saved)
    (saved / "summary.txt").write_text(summary)
    return {"name": name, "summary": summary, "measures": (saved / "measures.csv").read_text()}


def varint(log, at):
    """Kafka's zigzag integer, and where the next field starts."""
    value = shift = 0
    while True:
        value |= (log[at] & 0x7F) << shift
        shift, at = shift + 7, at + 1
        if log[at - 1] < 0x80:
            return (value >> 1) ^ -(value & 1), at


def events_on(data, topic):
    """The values in a topic's uncompressed log, in Kafka's record batch format 2."""
    for segment in sorted((data / f"kafka/ballast.{topic}.v1-0").glob("*.log")):
        log, batch = segment.read_bytes(), 0
        while batch < len(log):
            at, batch = batch + 61, batch + 12 + struct.unpack_from(">i", log, batch + 8)[0]
            while at < batch:
                length, record = varint(log, at)
                at = record + length
                _, field = varint(log, record + 1)
                _, field = varint(log, field)
                key, field = varint(log, field)
                size, field = varint(log, field + max(key, 0))
                yield log[field:field + size]


def keep_first_batch(server, run, name):
    study = server.api(f"/runs/{run}")["study"]
    # Protobuf leaves out a batch number of 0, so the first batch's heading goes from the study to its count of scenarios.
    heading = f"{run}\x12\x40{study}\x28".encode()
    for topic in "scenarios", "cashflows", "outcomes":
        write_gzip(OUT / f"events/{name}.{topic}.pb.gz", next(event for event in events_on(server.data, topic) if heading in event))
    stored = server.sql(f"select encode(content, 'hex') from content.blobs where hash = '{study}'")
    write_gzip(OUT / f"events/{name}.study.json.gz", bytes.fromhex(stored))


def run_examples(server):
    runs = {}
    for name in sorted({example.name for example in EXAMPLES.iterdir()} - NEEDS_PUBLISHERS_FILES):
        settings = FEW_SCENARIOS + CUTS.get(name, [])
        run = server.start(EXAMPLES / name / "study.yaml", settings)
        runs[run] = finish(server, run, name) | {"settings": settings}
        write_gzip(OUT / f"results/{name}.json.gz", server.fetch(f"/api/v1/runs/{run}/result.json"))
        # A search's batches belong to its rounds.
        if name != "strategy-search":
            keep_first_batch(server, run, name)
    return runs


def publish(server, watch, snapshots):
    """Returns the watch's newest point, once that has been simulated."""
    before = server.api(f"/watches/{watch}").get("latest", {}).get("run")
    server.api("/market-snapshots", snapshots)
    until(lambda: (latest := server.api(f"/watches/{watch}").get("latest", {})).get("run") not in (None, before)
          and latest["valuation"]["date"] == snapshots[-1]["date"])
    until(lambda: server.sql("select count(*) from gateway.watches where simulating is not null") == "0")
    return server.api(f"/watches/{watch}")["latest"]


def keep_watch(server):
    watch = server.command("watch", EXAMPLES / "market-watch/study.yaml", "--set", *FEW_SCENARIOS).strip()
    until(lambda: server.api(f"/watches/{watch}")["status"] == "watching")
    *earlier, last = SNAPSHOTS[:SNAPSHOTS_STORED]
    publish(server, watch, earlier + [last | {"levels": {"equity": 99}}])
    # A correction, so that the history holds a superseded point.
    publish(server, watch, [last])
    assert server.api(f"/watches/{watch}/alerts")["items"], "No trigger was crossed."
    return watch


def leave_search_between_rounds(server):
    """Lets two rounds finish. A round cannot end while risk's table is locked, nor the next start while the search's row is."""
    risk = server.hold("lock table risk.runs")
    run = server.start(EXAMPLES / "strategy-search/study.yaml", FEW_SCENARIOS + SHORT_SEARCH + ["simulation.seed=2"])
    rounds = lambda status: int(server.sql(f"select count(*) from gateway.runs where parent = '{run}' and status = '{status}'"))
    for number in 1, 2:
        until(lambda: rounds("running") == 1)
        search = server.hold(f"select from gateway.runs where id = '{run}' for update")
        risk.terminate()
        until(lambda: rounds("completed") == number)
        if number == 1:
            risk = server.hold("lock table risk.runs")
            search.terminate()
    return run


def leave_batches_waiting(server):
    """One run just past a checkpoint, and one with only its first batch, which carries the opening valuation."""
    study = shutil.copytree(EXAMPLES / "sponsor-accounts", OUT / "accounts-in-the-market")
    shutil.copy(EXAMPLES / "market-watch/curves.csv", study)
    long_run = server.start(study / "study.yaml", IN_THE_MARKET + ["simulation.scenarios=72000"])
    pause = server.hold_batch(long_run, CHECKPOINT_EVERY - 2)
    until(lambda: server.api(f"/runs/{long_run}")["batches_done"] == CHECKPOINT_EVERY - 2)
    short_run = server.start(EXAMPLES / "uk-scheme/study.yaml", ["simulation.scenarios=1100"])
    server.hold_batch(short_run, 1)
    pause.terminate()
    until(lambda: server.api(f"/runs/{short_run}")["batches_done"] == 1)
    assert server.sql(f"select merged from risk.runs where id = '{long_run}' and checkpoint is not null") == str(CHECKPOINT_EVERY)
    assert server.sql("select count(distinct run) from risk.batches") == "2"
    return {long_run: "unfinished-past-a-checkpoint", short_run: "unfinished-after-one-batch"}


def answers(server, watch):
    paths = ["/studies", "/runs", "/watches", "/books", "/market-snapshots", "/finance-events", "/audit",
             f"/watches/{watch}/valuations", f"/watches/{watch}/valuations?superseded=true", f"/watches/{watch}/alerts",
             f"/books/{BOOK}", f"/books/{BOOK}/actuals?limit=500", f"/books/{BOOK}/journals",
             f"/books/{BOOK}/fund-account?from=2025-03-31&to=2026-03-31"]
    for listing in "/studies", "/runs", "/watches", f"/books/{BOOK}/journals":
        paths += [f"{listing}/{item['id']}" for item in server.api(listing)["items"]]
    return {"/api/v1" + path: server.api(path) for path in paths}


def rows(server):
    """In the order in which the tables were made, with Flyway's own record of the schema apart."""
    tables = server.sql("""select oid::regclass from pg_class where relkind = 'r' and relname <> 'flyway_schema_history'
        and relnamespace::regnamespace::text in ('content', 'gateway', 'risk') order by oid""").split()
    select = lambda query: json.loads(server.sql(f"select coalesce(json_agg(r), '[]') from ({query}) r"), parse_float=str)
    return {
        "migrations": {
            schema: select(f"select version, checksum from {schema}.flyway_schema_history where checksum is not null order by installed_rank")
            for schema in ("gateway", "risk")},
        "sequences": select("select schemaname || '.' || sequencename as name, last_value from pg_sequences where last_value is not null"),
        "tables": {table: select(f"select * from {table}") for table in tables},
    }


def main():
    OUT.mkdir()
    with Server(OUT / "data") as server:
        server.command("books", "open", BOOK, "--currency", "GBP")
        server.command("books", "send", BOOK, EXAMPLES / "sponsor-accounts/actuals.csv")
        runs = run_examples(server)
        server.command("books", "draft", BOOK, next(run for run in runs if runs[run]["name"] == "sponsor-accounts"))
        server.command("books", "post", BOOK)
        watch = keep_watch(server)
        for number, run in enumerate(item["id"] for item in server.api("/runs")["items"] if item["id"] not in runs):
            runs[run] = finish(server, run, f"watch-{number}")
        unfinished = {leave_search_between_rounds(server): "unfinished-search"} | leave_batches_waiting(server)
        recorded = {
            "api": answers(server, watch),
            "journal_csv": server.fetch(f"/api/v1/books/{BOOK}/journals/journal.csv").decode(),
            "runs": runs,
        }
        server.kill()
        try:
            write_gzip(OUT / "rows.json.gz", json.dumps(rows(server)).encode())
        finally:
            server.stop_postgres()

    with Server(shutil.copytree(OUT / "data", OUT / "resumed")) as server:
        recorded["unfinished_runs"] = {run: finish(server, run, name) for run, name in unfinished.items()}
        snapshot = SNAPSHOTS[SNAPSHOTS_STORED]
        point = publish(server, watch, [snapshot])
        recorded["next_point"] = {
            "snapshot": snapshot, "valuation": point["valuation"], "simulation": finish(server, point["run"], "watch-next")}
    write_gzip(OUT / "answers.json.gz", json.dumps(recorded).encode())
    shutil.rmtree(OUT / "resumed")
    shutil.rmtree(OUT / "accounts-in-the-market")


main()
