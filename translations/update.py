#!/usr/bin/env python3
"""Bring the .ts files beside this script up to date with the source.

    update.py [--check]

With --check nothing is changed, and it fails if a string lacks a translation, if a translation has
other placeholders than its string, or if one is left over.
"""

import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
LUPDATE = shutil.which("lupdate-qt6") or "/usr/lib/qt6/bin/lupdate"
LITERALS = r'((?:"(?:[^"\\]|\\.)*"\s*)+)'


def core_literals() -> Iterator[str]:
    """The core has no Qt, so lupdate does not know its messages, warnings and options."""
    for file in sorted((ROOT / "core").rglob("*.[ch]*")):
        yield from re.findall(r"\bworded\(\s*" + LITERALS, file.read_text())
    warnings = (ROOT / "core" / "base" / "warning.cpp").read_text()
    yield from re.findall(r"return \{\s*" + LITERALS, warnings)
    options = (ROOT / "core" / "pipeline" / "option_table.cpp").read_text()
    yield from re.findall(r"string_view k\w+ = " + LITERALS, options)
    for texts in re.findall(rf'>\(\s*"[a-z_.]+",\s*{LITERALS}(?:,\s*{LITERALS})?', options):
        yield from (text for text in texts if text.strip('" \n'))


def update(catalogues: list[Path], scratch: Path) -> None:
    listing = scratch / "core.cpp"
    listing.write_text("".join(f'QT_TRANSLATE_NOOP("Core", {text});\n' for text in core_literals()))
    flags = ["-silent", "-no-obsolete", "-locations", "none"]
    command: list[str | Path] = [LUPDATE, *flags, "-I", ROOT, ROOT / "ui", listing]
    subprocess.run([*command, "-ts", *catalogues], check=True)


def placeholders_of(text: str) -> list[str]:
    """Qt's, and fmt's with the places that they stand for."""
    fields = enumerate(re.findall(r"\{(\d*)(:[^}]*)?\}", text))
    numbered = [f"{{{place or order}{form}}}" for order, (place, form) in fields]
    return sorted(re.findall(r"%L?[\dn]", text) + numbered)


def faults_of(catalogue: Path, updated: Path) -> Iterator[str]:
    messages = list(ElementTree.parse(updated).iter("message"))
    for message in messages:
        source, translation = message.findtext("source", ""), message.find("translation")
        if translation is None or translation.get("type") or not translation.text:
            yield f"{catalogue.name}: not translated: {source!r}"
        elif placeholders_of(source) != placeholders_of(translation.text):
            yield f"{catalogue.name}: other placeholders than in {source!r}"
    if len(list(ElementTree.parse(catalogue).iter("message"))) > len(messages):
        yield f"{catalogue.name}: holds strings that are gone; run translations/update.py"


def main(checks: bool) -> int:
    catalogues = sorted((ROOT / "translations").glob("*.ts"))
    with tempfile.TemporaryDirectory() as scratch:
        updated = [Path(shutil.copy(each, scratch)) if checks else each for each in catalogues]
        update(updated, Path(scratch))
        faults = [
            fault for pair in zip(catalogues, updated, strict=True) for fault in faults_of(*pair)
        ]
    print("\n".join(faults) or "The translations are complete")
    return 1 if faults else 0


if __name__ == "__main__":
    if sys.argv[1:] not in ([], ["--check"]):
        sys.exit(__doc__)
    sys.exit(main(checks=len(sys.argv) > 1))
