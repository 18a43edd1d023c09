"""Includes point one way among the folders of ui/, and few files know the operating system."""

import re
import unittest
from pathlib import Path

UI = Path(__file__).resolve().parents[2] / "ui"
# A folder may include those before it. The files at the top may include any.
ORDER = [
    "painting",
    "widgets",
    "document",
    "views",
    "shell",
    "cameras",
    "calibrate",
    "teach",
    "review",
    "people",
    "results",
    "export",
]


class Layers(unittest.TestCase):
    def test_no_folder_includes_a_later_one(self):
        self.assertCountEqual([each.name for each in UI.iterdir() if each.is_dir()], ORDER)
        upward = [
            f"{file.relative_to(UI)} includes {included}"
            for place, folder in enumerate(ORDER)
            for file in (UI / folder).iterdir()
            for included in re.findall(r'#include "ui/(\w+)[/.]', file.read_text())
            if included not in ["convert", *ORDER[: place + 1]]
        ]
        self.assertEqual(upward, [])

    def test_only_a_few_files_of_base_call_the_system(self):
        call = r'#include <(sys/|(dlfcn|fcntl|malloc|poll|sched|spawn|unistd)\.h)|"/proc/'
        callers = [
            str(file.relative_to(UI.parent))
            for folder in ["app", "core", "ui"]
            for file in (UI.parent / folder).rglob("*.*")
            if re.search(call, file.read_text())
        ]
        allowed = ["file_lock", "module", "open_file", "process", "system", "unfinished_folder"]
        self.assertCountEqual(callers, [f"core/base/{name}.cpp" for name in allowed])


if __name__ == "__main__":
    unittest.main()
