"""Run clang-tidy on sources, passing over those that passed before and have not changed since.

    tidy.py BUILD_FOLDER CACHE_FOLDER SOURCE...

A source counts as changed if it, a header that it includes, its flags, the checks or clang-tidy
itself have. Where the checkout lies makes no difference.
"""

import functools
import hashlib
import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


@functools.cache
def digest_of(file: Path) -> str:
    # What moc generates follows from the source, but names where the checkout is.
    return "" if file.suffix == ".moc" else hashlib.sha256(file.read_bytes()).hexdigest()


def includes_by_source(build: Path) -> dict[Path, list[Path]]:
    """From the compiler's own records, which name the source first."""
    includes = {}
    for record in output_of("ninja", "-C", build, "-t", "deps").strip().split("\n\n"):
        files = [build / line.strip() for line in record.splitlines()[1:]]
        if files:
            includes[files[0].resolve()] = files
    return includes


def main(build: Path, cache: Path, sources: list[Path]) -> int:
    entries = json.loads((build / "compile_commands.json").read_text())
    flags = {Path(entry["file"]).resolve(): entry["command"] for entry in entries}
    includes = includes_by_source(build)
    setup = output_of("clang-tidy", "--version").split("Host")[0] + digest_of(ROOT / ".clang-tidy")
    cache.mkdir(parents=True, exist_ok=True)

    def passes(source: Path) -> bool:
        if source not in flags or source not in includes:
            print(f"{source} is not part of the build")
            return False
        parts = [setup, flags[source].replace(str(ROOT), ""), *map(digest_of, includes[source])]
        stamp = cache / hashlib.sha256("\n".join(parts).encode()).hexdigest()
        if stamp.exists():
            return True
        command: list[str | Path] = ["clang-tidy", "--quiet", "-p", build, source]
        run = subprocess.run(command, check=False, capture_output=True, text=True)
        if run.returncode == 0:
            stamp.touch()
        else:
            print(run.stdout or run.stderr, flush=True)
        return run.returncode == 0

    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        failures = list(pool.map(passes, sources)).count(False)
    print(f"clang-tidy: {len(sources) - failures} of {len(sources)} files are clean")
    return 1 if failures else 0


if __name__ == "__main__":
    build_folder, cache_folder, *files = (Path(name).resolve() for name in sys.argv[1:])
    sys.exit(main(build_folder, cache_folder, files))
