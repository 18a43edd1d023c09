"""The makers' own code that reads their weights, pinned by hash in tools.json.

    tools.py FOLDER NAME...     unpack those into FOLDER, and print where each is

A tool is unpacked, never installed.
"""

import hashlib
import json
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

PINS = json.loads(Path(__file__).with_name("tools.json").read_text())


class ConversionError(Exception):
    """A failure that the user can act on. Its text is one line."""


def pinned_archive_in(folder: Path, name: str) -> Path | None:
    for file in folder.glob(f"{name}-{PINS[name]['version']}*"):
        if file.is_file() and hashlib.sha256(file.read_bytes()).hexdigest() in PINS[name]["sha256"]:
            return file
    return None


def download(name: str, folder: Path) -> Path:
    wanted = f"{name}=={PINS[name]['version']}"
    requirements = folder / "requirements.txt"
    requirements.write_text(wanted + "".join(f" --hash=sha256:{h}" for h in PINS[name]["sha256"]))
    # In isolation, pip would fetch build tools that are not pinned.
    flags = ["--quiet", "--no-deps", "--no-build-isolation", "--disable-pip-version-check"]
    pip = [sys.executable, "-m", "pip", "download", *flags, "--require-hashes"]
    done = subprocess.run(
        [*pip, "-r", requirements, "--dest", folder], check=False, capture_output=True, text=True
    )
    if archive := pinned_archive_in(folder, name):
        return archive
    cause = (done.stderr.strip().splitlines() or ["it gave another file"])[-1]
    raise ConversionError(
        f"it needs {wanted}, which pip could not download ({cause}); "
        "a copy of PyPI's file beside the weights serves too"
    )


def provide(name: str, tools: Path, beside: Path | None = None) -> Path:
    """Where the tool is unpacked. Its archive is taken from `beside` if it is there."""
    home = tools / f"{name}-{PINS[name]['version']}"
    if home.is_dir():
        return home
    tools.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=tools) as scratch_name:
        scratch = Path(scratch_name)
        archive = (beside and pinned_archive_in(beside, name)) or download(name, scratch)
        is_wheel = archive.suffix == ".whl"
        # A source archive brings a folder of that name.
        unpacked = scratch / home.name
        shutil.unpack_archive(
            archive, unpacked if is_wheel else scratch, "zip" if is_wheel else "gztar"
        )
        unpacked.rename(home)
    return home


if __name__ == "__main__":
    try:
        for each in sys.argv[2:]:
            print(provide(each, Path(sys.argv[1])))
    except ConversionError as error:
        sys.exit(str(error))
