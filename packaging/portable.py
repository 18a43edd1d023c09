"""Make an archive that runs on any current x86-64 Linux.

    portable.py BUILD_FOLDER ARCHIVE.tar.gz

It holds what `cmake --install` does, Qt's plugins, a font, PROJ's data, and every library that
these load but for the C and C++ runtime. Each finds the others by a path relative to itself, so
that no variable has to be set, which the programs that Floortrace starts would inherit.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

PACKAGING = Path(__file__).resolve().parent
# These must be the system's own: its graphics drivers may need newer ones than we have.
RUNTIME = re.compile(r"ld-linux|lib(c|dl|m|mvec|pthread|resolv|rt|util|gcc_s|stdc\+\+)\.so")
QT_PLUGINS = [
    "imageformats/*.so",
    "platforminputcontexts/*.so",
    "platforms/libqoffscreen.so",
    "platforms/libqwayland-generic.so",
    "platforms/libqxcb.so",
    "wayland-decoration-client/*.so",
    # Without it, Qt draws no title bar.
    "wayland-graphics-integration-client/libqt-plugin-wayland-egl.so",
    "wayland-shell-integration/libxdg-shell.so",
]
QT_CONF = """[Paths]
Prefix = ..
Plugins = lib/floortrace/qt
Translations = share/floortrace/qt
"""
FONTS = ["dejavu/DejaVuSans.ttf", "dejavu/DejaVuSans-Bold.ttf", "wqy/wqy-microhei.ttc"]


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout.strip()


def matches(folder: Path, pattern: str) -> list[Path]:
    return sorted(folder.glob(pattern)) or sys.exit(f"{folder / pattern}: no such file")


class Bundle:
    def __init__(self, root: Path) -> None:
        self.root = root
        self.libraries = root / "lib" / "floortrace"
        self.taken: list[Path] = []

    def take(self, file: Path, folder: Path) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        shutil.copy(file, folder)
        self.taken.append(file.resolve())

    def binaries(self) -> list[Path]:
        return [self.root / "bin" / "floortrace", *self.libraries.rglob("*.so*")]

    def take_qt(self) -> None:
        plugins, translations = (
            Path(output_of("qtpaths6", "--query", f"QT_INSTALL_{name}"))
            for name in ("PLUGINS", "TRANSLATIONS")
        )
        for pattern in QT_PLUGINS:
            for plugin in matches(plugins, pattern):
                self.take(plugin, self.libraries / "qt" / plugin.parent.name)
        for catalogue in matches(PACKAGING.parent / "translations", "floortrace_*.ts"):
            name = catalogue.with_suffix(".qm").name.replace("floortrace", "qtbase")
            self.take(translations / name, self.root / "share" / "floortrace" / "qt")
        (self.root / "bin" / "qt.conf").write_text(QT_CONF)

    def take_fonts(self) -> None:
        folder = self.root / "share" / "floortrace" / "fonts"
        for name in FONTS:
            self.take(Path("/usr/share/fonts/truetype") / name, folder)
        shutil.copy(PACKAGING / "desktop" / "fonts.conf", folder)

    def take_map_systems(self) -> None:
        # PROJ looks in ../share/proj from its library's folder.
        data = Path(output_of("pkg-config", "--variable=datadir", "proj"))
        for file in [*matches(data, "proj.db"), *matches(data, "*.gsb")]:
            self.take(file, self.libraries.parent / "share" / "proj")

    def take_libraries(self) -> None:
        listing = output_of("ldd", *self.binaries())
        for name, path in sorted(
            set(re.findall(r"^\s+(\S+) => (.*?)(?: \(0x.*)?$", listing, re.M))
        ):
            # One that is there already, such as OpenVINO's own TBB, must stay.
            if RUNTIME.match(name) or (self.libraries / name).exists():
                continue
            if path == "not found":
                sys.exit(f"{name}: no such library")
            self.take(Path(path), self.libraries)

    def make_relocatable(self) -> None:
        for binary in self.binaries():
            way = os.path.relpath(self.libraries, binary.parent)
            output_of("patchelf", "--set-rpath", f"$ORIGIN/{way}", binary)

    def credit(self) -> None:
        """Adds the licence of each Debian package that gave a file, and names its source."""
        # Debian 12 lists some files under /lib, which is a link into /usr.
        patterns = [f"*{str(file).removeprefix('/usr')}" for file in self.taken]
        lines = output_of("dpkg-query", "--search", *patterns).splitlines()
        packages = sorted({line.split(":")[0] for line in lines if "diversion" not in line})
        folder = self.root / "share" / "doc" / "floortrace" / "licences" / "debian"
        shutil.copytree("/usr/share/common-licenses", folder / "common-licenses")
        for package in packages:
            shutil.copy(f"/usr/share/doc/{package}/copyright", folder / f"{package}.txt")
        row = "${Package} ${source:Package} ${source:Version}\n"
        sources = output_of("dpkg-query", "--show", "--showformat", row, *packages)
        (folder / "SOURCES.txt").write_text(f"package source-package version\n{sources}\n")


def main(build: Path, archive: Path) -> None:
    with tempfile.TemporaryDirectory(dir=build) as scratch:
        bundle = Bundle(Path(scratch) / "floortrace")
        output_of("cmake", "--install", build, "--prefix", bundle.root, "--strip")
        bundle.take_qt()
        bundle.take_fonts()
        bundle.take_map_systems()
        bundle.take_libraries()
        bundle.make_relocatable()
        bundle.credit()
        partial = Path(scratch) / archive.name
        output_of("tar", "-czf", partial, "--owner=0", "--group=0", "-C", scratch, "floortrace")
        shutil.move(partial, archive)


if __name__ == "__main__":
    main(*(Path(name).resolve() for name in sys.argv[1:]))
