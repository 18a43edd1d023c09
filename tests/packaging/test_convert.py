import hashlib
import socket
import subprocess
import sys
import tempfile
import unittest
import zipfile
from pathlib import Path
from unittest import mock

import torch

ROOT = Path(__file__).parents[2]
sys.path.insert(0, str(ROOT / "models" / "convert"))
import convert  # noqa: E402
import osnet  # noqa: E402
import tools  # noqa: E402


class ConvertTest(unittest.TestCase):
    def test_only_a_tool_with_the_pinned_hash_is_unpacked(self):
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        wheel = folder / "tool-1-py3-none-any.whl"
        with zipfile.ZipFile(wheel, "w") as archive:
            archive.writestr("tool/__init__.py", "")
        pin = {"version": "1", "sha256": ["0" * 64]}
        self.enterContext(mock.patch.dict(tools.PINS, tool=pin))
        self.assertIsNone(tools.pinned_archive_in(folder, "tool"))
        pin["sha256"].append(hashlib.sha256(wheel.read_bytes()).hexdigest())
        self.assertTrue((tools.provide("tool", folder / "tools", folder) / "tool").is_dir())

    def test_missing_packages_are_named(self):
        self.enterContext(mock.patch.dict(convert.PACKAGES, absent="python3-absent"))
        with self.assertRaisesRegex(tools.ConversionError, "absent; Debian has python3-absent$"):
            convert.require(["onnx", "absent"])

    def test_exporting_does_without_what_new_pytorch_has_dropped(self):
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.enterContext(mock.patch("torch.jit.trace", None, create=True))
        self.enterContext(mock.patch("torch.onnx.export", None))
        convert.export(torch.nn.Conv2d(3, 1, 1), ["output"], folder / "a.onnx")
        self.assertEqual({file.name for file in folder.iterdir()}, {"a.onnx", "a.torchscript"})

    def test_no_connection_is_made_while_converting(self):
        listener = self.enterContext(socket.create_server(("127.0.0.1", 0)))
        connect = f"socket.create_connection({listener.getsockname()})"
        guard = "sys.addaudithook(convert.refuse_connections)"
        for steps, succeeds in ((connect, True), (f"{guard}; {connect}", False)):
            command = [sys.executable, "-B", "-c", f"import convert, socket, sys; {steps}"]
            done = subprocess.run(command, cwd=ROOT / "models" / "convert", capture_output=True)
            self.assertEqual(done.returncode == 0, succeeds)

    def test_every_form_of_an_embedders_checkpoint_gives_the_same_weights(self):
        plain = {"conv1.weight": 1, "classifier.bias": 2}
        parallel = {"module." + key: value for key, value in plain.items()}
        for checkpoint in (plain, parallel, {"state_dict": parallel, "epoch": 150}):
            self.assertEqual(osnet.features_of(checkpoint), {"conv1.weight": 1})

    def test_the_wheel_suits_the_driver_and_the_card(self):
        def choice(gpu):
            script = "source packaging/install.sh; source packaging/cuda.sh; torch_for_this_gpu"
            variables = {"FLOORTRACE_GPU": gpu, "HOME": "/"}
            command = ["/bin/bash", "-c", script]
            done = subprocess.run(command, cwd=ROOT, env=variables, capture_output=True, text=True)
            return done.stdout.strip() if done.returncode == 0 else done.stderr

        self.assertEqual(choice("580.65.06, 8.6"), "2.16.0")
        self.assertEqual(choice("535.261.03, 8.6"), "2.7.1")
        self.assertEqual(choice("580.65.06, 6.1"), "2.7.1")
        self.assertIn("needs 525", choice("470.256.02, 8.6"))
        self.assertIn("580 or later", choice("570.1, 12.0"))
        self.assertIn("no working NVIDIA driver", choice("NVIDIA-SMI has failed"))


if __name__ == "__main__":
    unittest.main()
