#!/usr/bin/env python3
"""Kill Floortrace at random moments of edits, runs, upgrades and compacting, and lose nothing.

    soak.py [--kills 1000] [--seed 1] [--program build/bin/floortrace]

Each command is first left to finish on a twin of the project. Then it is killed several times on
the project itself, which must hold, of each thing that is saved as one, either what it held before
or what the twin holds. A command that finishes must leave what the twin holds. Then the project
must pass `floortrace check`, and the next command goes on from there.
The seed fixes the random numbers; where a kill lands also depends on the machine.
"""

import argparse
import json
import random
import shutil
import signal
import sqlite3
import subprocess
import sys
import tempfile
import time
from collections import Counter, defaultdict
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
# The tables that one transaction saves.
SAVED_AS_ONE = {
    "scene": "scene cameras recordings pairs area gauges corrections anchors pins given_embeddings",
    "options": "settings",
    "result": "run people tracklets cuts links links_passed_over joins",
}
KINDS = "upgrade", "edit", "run", "compact"
TRIES_A_COMMAND = 8
POLL_S = 0.0003

State = dict[str, list[object]]


class LossError(Exception):
    pass


def journal_of(project: Path) -> Path:
    return project.with_name(project.name + "-journal")


def lock_of(project: Path) -> Path:
    """It is there from when a command opens the project until it has closed it."""
    return project.with_name(f".{project.name}.lock")


def journal_stamp(project: Path) -> int | None:
    """It tells the journal of a write from one that an earlier kill has left."""
    try:
        return journal_of(project).stat().st_mtime_ns
    except FileNotFoundError:
        return None


def copy_project(project: Path, copy: Path) -> None:
    shutil.copyfile(project, copy)
    journal_of(copy).unlink(missing_ok=True)
    if journal_of(project).exists():
        shutil.copyfile(journal_of(project), journal_of(copy))


def state_of(project: Path) -> State:
    """Read from a copy, so that Floortrace is the first to meet what a kill has left."""
    copy = project.with_name("read.floortrace")
    copy_project(project, copy)
    with closing(sqlite3.connect(copy)) as database:
        if database.execute("PRAGMA integrity_check").fetchone() != ("ok",):
            raise LossError("the file is broken")
        present = {name for (name,) in database.execute("SELECT name FROM sqlite_master")}

        def rows(table: str) -> list[object]:
            query = f"SELECT * FROM {table} ORDER BY rowid"
            return database.execute(query).fetchall() if table in present else []

        state: State = {"version": database.execute("PRAGMA user_version").fetchall()}
        for part, tables in SAVED_AS_ONE.items():
            state[part] = [rows(table) for table in tables.split()]
        # A run saves its warnings by themselves, after the result.
        state["result"][0] = database.execute("SELECT inputs_key, rate_hz FROM run").fetchall()
        return state


@dataclass
class Command:
    kind: str
    name: str
    arguments: list[str]


class Soak:
    def __init__(self, program: Path, folder: Path, seed: int) -> None:
        self.program = program
        self.folder = folder
        self.project = folder / "site.floortrace"
        self.chance = random.Random(seed)
        self.counts: dict[str, Counter[str]] = defaultdict(Counter)
        self.edits = 0

    def total(self, what: str) -> int:
        return sum(counts[what] for counts in self.counts.values())

    def floortrace(self, *arguments: str | Path) -> str:
        done = subprocess.run([self.program, *arguments], capture_output=True, text=True)
        if done.returncode != 0:
            raise LossError(f"`{arguments[0]}` failed:\n{done.stdout}{done.stderr}")
        return done.stdout

    def start(self, command: Command, project: Path) -> "subprocess.Popen[bytes]":
        """Returns once it has opened the project, since starting takes longer than the work."""
        lock_of(project).unlink(missing_ok=True)
        process = subprocess.Popen(
            [self.program, command.name, project, *command.arguments],
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
        )
        while process.poll() is None and not lock_of(project).exists():
            time.sleep(POLL_S)
        return process

    def finish_on_twin(self, command: Command) -> tuple[State, float, float] | None:
        """What it leaves, and for how long it works and writes. None if it is refused."""
        twin = self.folder / "twin.floortrace"
        copy_project(self.project, twin)
        stale = None, journal_stamp(twin)
        with self.start(command, twin) as process:
            work_s, writing_s, then = 0.0, 0.0, time.monotonic()
            while process.poll() is None and lock_of(twin).exists():
                time.sleep(POLL_S)
                step_s, then = time.monotonic() - then, time.monotonic()
                work_s += step_s
                writing_s += step_s * (journal_stamp(twin) not in stale)
            errors = process.communicate()[1].decode()
        if process.returncode == 1 and command.name == "answer" and "damaged" not in errors:
            return None
        if process.returncode != 0:
            raise LossError(f"{command} failed:\n{errors}")
        return state_of(twin), work_s, writing_s

    def try_killing(self, command: Command, work_s: float, writing_s: float) -> bool:
        """Half of the kills come at any moment of the work, and half at any moment of a write."""
        aims_at_write = self.chance.random() < 0.5
        left_s = self.chance.random() * (writing_s if aims_at_write else work_s)
        stale = None, journal_stamp(self.project)
        with self.start(command, self.project) as process:
            then = time.monotonic()
            while process.poll() is None and left_s > 0:
                time.sleep(POLL_S)
                step_s, then = time.monotonic() - then, time.monotonic()
                left_s -= step_s * (not aims_at_write or journal_stamp(self.project) not in stale)
            # Stopped first, to see whether it is still at work. If not, it is left to exit.
            process.send_signal(signal.SIGSTOP)
            is_at_work = lock_of(self.project).exists()
            process.send_signal(signal.SIGKILL if is_at_work else signal.SIGCONT)
            errors = process.communicate()[1].decode()
        if process.returncode not in (0, -signal.SIGKILL):
            raise LossError(f"{command} failed after an earlier kill:\n{errors}")
        is_killed = process.returncode != 0
        self.counts[command.kind].update(
            {
                "kills": is_killed,
                "with the project open": is_killed and lock_of(self.project).exists(),
                "in a write": is_killed and journal_stamp(self.project) not in stale,
                "finished": not is_killed,
            }
        )
        return is_killed

    def survive(self, command: Command) -> None:
        before = state_of(self.project)
        finished = self.finish_on_twin(command)
        if finished is None:
            return
        after, work_s, writing_s = finished
        at_start = self.folder / "before.floortrace"
        copy_project(self.project, at_start)
        now = before
        for _ in range(TRIES_A_COMMAND):
            if now == after != before:
                copy_project(at_start, self.project)
            is_killed = self.try_killing(command, work_s, writing_s)
            now = state_of(self.project)
            for part, held in now.items():
                if held != after[part] and (not is_killed or held != before[part]):
                    raise LossError(f"{command} has left a wrong {part}")
        self.floortrace("check", self.project)
        # Half of the commands are seen through, so that there is finished work to lose.
        if now != after and self.chance.random() < 0.5:
            self.floortrace(command.name, self.project, *command.arguments)
            self.counts[command.kind]["finished"] += 1
            if state_of(self.project) != after:
                raise LossError(f"{command} comes to another end after kills")

    def edit(self) -> Command:
        self.edits += 1
        choice = self.chance.choice(["answer", "shapes", "pairs"])
        if choice == "answer" and (asked := self.floortrace("review", self.project).splitlines()):
            question = json.loads(self.chance.choice(asked))["id"]
            answer = self.chance.choice(["same", "different", "unsure"])
            return Command("edit", "answer", [question, answer])
        if choice == "pairs":
            # As the fixtures' north camera sees that spot.
            x, y = self.chance.uniform(-4, 4), self.chance.uniform(8, 12)
            table = self.folder / "north.csv"
            table.write_text(
                f"image_x,image_y,floor_x,floor_y\n{640 + 900 * x / y},{100 + 4500 / y},{x},{y}\n"
            )
            return Command("edit", "import", ["pairs", str(table)])
        table = self.folder / "shapes.csv"
        table.write_text(f"name,x,y\nline {self.edits},0,7\nline {self.edits},1,13\n")
        return Command("edit", "import", ["shapes", str(table)])

    def run(self) -> Command:
        smooth_s = self.chance.uniform(0.1, 0.5)
        return Command("run", "run", ["--set", f"fill.smooth_s={smooth_s:.3f}"])

    def compact(self) -> Command:
        return Command("compact", "compact", self.chance.choice([[], [], ["--forget-looks"]]))

    def live_one_project(self) -> None:
        """From an old format version, through an upgrade and a day's work."""
        version = self.chance.randint(1, 7)
        copy_project(ROOT / "tests" / "fixtures" / f"version{version}.floortrace", self.project)
        # With no files, it opens the project for changes and changes nothing.
        self.survive(Command("upgrade", "merge", []))
        # The other fixtures have other cameras.
        if version in (2, 6, 7):
            self.floortrace("merge", self.project)
            for _ in range(8):
                self.survive(self.chance.choice([self.edit, self.edit, self.run, self.compact])())

    def table(self) -> str:
        columns = "kills", "with the project open", "in a write", "finished"
        rows = [["", *columns]]
        rows += [[kind, *(str(self.counts[kind][each]) for each in columns)] for kind in KINDS]
        rows += [["all", *(str(self.total(each)) for each in columns)]]
        widths = [max(len(cell) for cell in column) for column in zip(*rows, strict=True)]
        return "\n".join("  ".join(map(str.rjust, row, widths)) for row in rows)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--kills", type=int, default=1000)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--program", type=Path, default=ROOT / "build" / "bin" / "floortrace")
    arguments = parser.parse_args()
    soak = Soak(arguments.program, Path(tempfile.mkdtemp(prefix="soak-")), arguments.seed)
    started = time.monotonic()
    try:
        while soak.total("kills") < arguments.kills:
            soak.live_one_project()
            print(f"{soak.total('kills')} kills", file=sys.stderr)
    except (LossError, sqlite3.DatabaseError) as loss:
        print(f"After {soak.total('kills')} kills: {loss}\nThe project is left in {soak.folder}")
        return 1
    shutil.rmtree(soak.folder)
    print(f"{soak.table()}\nNothing was lost, in {time.monotonic() - started:.0f} s")
    if soak.total("in a write") < soak.total("kills") / 10:
        print("Too few kills landed in a write for that to mean much")
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
