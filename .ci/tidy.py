"""Run clang-tidy on sources, in the batches that they are compiled in.

    tidy.py BUILD_FOLDER CACHE_FOLDER SOURCE...

A batch that passed before is passed over unless a file in it, a header, its flags, the checks or
clang-tidy itself have changed. Where the checkout lies makes no difference.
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
    return hashlib.sha256(file.read_bytes().replace(bytes(ROOT), b"")).hexdigest()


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
        parts = [setup, flags[source].replace(str(ROOT), ""), *map(digest_of, includes[source])]
        stamp = cache / hashlib.sha256("\n".join(parts).encode()).hexdigest()
        if stamp.exists():
            return True
        command: list[str | Path] = ["clang-tidy", "--quiet", "-p", build, source]
        if any("ATen" in file.parts for file in includes[source]):
            command.append(f"--extra-arg=-include{ROOT / '.ci' / 'plain_vector.h'}")
        run = subprocess.run(command, check=False, capture_output=True, text=True)
        if run.returncode == 0:
            stamp.touch()
        else:
            print(run.stdout or run.stderr, flush=True)
        return run.returncode == 0

    def sources_in(batch: Path) -> set[Path]:
        return {file.resolve() for file in includes.get(batch, []) if file.suffix == ".cpp"}

    batches = [batch for batch in flags if sources_in(batch) & set(sources)]
    unbuilt = set(sources).difference(*map(sources_in, batches))
    for source in sorted(unbuilt):
        print(f"{source} is not part of the build")
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        failures = list(pool.map(passes, batches)).count(False)
    print(f"clang-tidy: {len(batches) - failures} of {len(batches)} batches are clean")
    return 1 if failures or unbuilt else 0


if __name__ == "__main__":
    build_folder, cache_folder, *files = (Path(name).resolve() for name in sys.argv[1:])
    sys.exit(main(build_folder, cache_folder, files))
