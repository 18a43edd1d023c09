"""`floortrace models fetch` against a server on loopback.    test_fetch.py PROGRAM"""

import hashlib
import json
import os
import signal
import subprocess
import sys
import tempfile
import threading
import time
import unittest
import venv
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

PROGRAM = sys.argv.pop(1)
WEIGHTS = bytes(range(256)) * 2000
ADDRESS = "/lab/tiny/resolve/0123abc/tiny.onnx"


class Hub(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.asked_at.append(time.monotonic())
        status, headers, body = self.server.answers.get(self.path, (404, {}, b"Not found"))
        if self.server.refusals:
            (status, headers), body = self.server.refusals.pop(0), b"Busy"
        self.send_response(status)
        for name, value in {"Content-Length": len(body), **headers}.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


class FetchTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.write_manifest("tiny.onnx")
        self.server = self.enterContext(HTTPServer(("127.0.0.1", 0), Hub))
        self.server.refusals, self.server.asked_at = [], []
        self.site = f"http://127.0.0.1:{self.server.server_port}"
        threading.Thread(target=self.server.serve_forever, args=[0.01]).start()
        self.addCleanup(self.server.shutdown)

    def write_manifest(self, path, name="tiny"):
        def edition(file, weights, **source):
            return {
                "role": "detector",
                "name": name,
                "file": file,
                "source": {**source, "path": path, "sha256": hashlib.sha256(weights).hexdigest()},
                "input": {"channels": "rgb", "mean": [0, 0, 0], "deviation": [1, 1, 1]},
            }

        models = [
            edition("tiny.onnx", WEIGHTS, repository="lab/tiny", revision="0123abc"),
            edition("release.onnx", b"release"),
            edition("copy.onnx", b"copy") | {"is_stand_in": True},
        ]
        (self.folder / "manifest.json").write_text(json.dumps({"models": models}))

    def environment(self, **variables):
        own = {"FLOORTRACE_MODELS": self.folder, "HF_ENDPOINT": self.site + "/", **variables}
        return {key: value for key, value in os.environ.items() if "proxy" not in key.lower()} | own

    def models(self, *arguments, **variables):
        environment = self.environment(**variables)
        command = [PROGRAM, "models", *arguments]
        return subprocess.run(command, env=environment, capture_output=True, text=True)

    def assert_refused(self, words, **variables):
        done = self.models("fetch", **variables)
        self.assertEqual(done.returncode, 1)
        self.assertIn(words, done.stderr)
        self.assertEqual([file.name for file in self.folder.iterdir()], ["manifest.json"])

    def test_a_redirect_is_followed(self):
        self.server.answers = {
            ADDRESS: (302, {"Location": "/blobs/1"}, b"Moved"),
            "/blobs/1": (200, {}, WEIGHTS),
        }
        self.assertIn("not installed", self.models().stdout)
        self.assertEqual(self.models("fetch").returncode, 0)
        self.assertEqual((self.folder / "tiny.onnx").read_bytes(), WEIGHTS)
        self.assertNotIn("not installed", self.models().stdout)

    def test_the_systems_proxy_is_used(self):
        self.server.answers = {"http://hub.invalid" + ADDRESS: (200, {}, WEIGHTS)}
        done = self.models("fetch", HF_ENDPOINT="http://hub.invalid", http_proxy=self.site)
        self.assertEqual(done.returncode, 0, done.stderr)

    def test_a_wrong_hash(self):
        self.server.answers = {ADDRESS: (200, {}, WEIGHTS[::-1])}
        self.assert_refused(f"{self.site}{ADDRESS}: wrong hash")

    def test_any_release_by_the_makers_is_taken_but_no_stand_in(self):
        self.server.answers = {ADDRESS: (200, {}, b"copy")}
        self.assert_refused("wrong hash")
        self.server.answers = {ADDRESS: (200, {}, b"release")}
        self.assertIn("tiny: installed as", self.models("fetch").stdout)
        self.assertEqual((self.folder / "release.onnx").read_bytes(), b"release")

    def test_a_busy_server_is_asked_again_when_it_says(self):
        self.server.answers = {ADDRESS: (200, {}, WEIGHTS)}
        self.server.refusals = [(503, {}), (429, {"Retry-After": 2})]
        done = self.models("fetch")
        self.assertIn("busy (HTTP 503); trying again in 1 s", done.stderr)
        self.assertIn("busy (HTTP 429); trying again in 2 s", done.stderr)
        self.assertGreaterEqual(self.server.asked_at[2] - self.server.asked_at[1], 2)
        self.assertEqual((self.folder / "tiny.onnx").read_bytes(), WEIGHTS)

    def test_a_server_that_stays_busy_is_given_up(self):
        for retry_after, requests in ((3600, 1), (1, 7)):
            self.server.answers = {ADDRESS: (429, {"Retry-After": retry_after}, b"")}
            self.server.asked_at = []
            self.assert_refused("busy (HTTP 429); try again later")
            self.assertEqual(len(self.server.asked_at), requests)

    def test_waiting_for_a_busy_server_can_be_interrupted(self):
        self.server.answers = {ADDRESS: (503, {"Retry-After": 200}, b"")}
        command = [PROGRAM, "models", "fetch"]
        with subprocess.Popen(command, env=self.environment(), stderr=subprocess.PIPE) as fetch:
            next(line for line in fetch.stderr if b"trying again" in line)
            fetch.send_signal(signal.SIGINT)
            self.assertNotEqual(fetch.wait(20), 0)
        self.assertEqual([file.name for file in self.folder.iterdir()], ["manifest.json"])

    def test_a_cut_off_transfer(self):
        self.server.answers = {ADDRESS: (200, {"Content-Length": len(WEIGHTS)}, WEIGHTS[:1000])}
        self.assert_refused("cut off after 1000 bytes")

    def test_a_missing_or_refused_file(self):
        self.server.answers = {}
        self.assert_refused("no such file (HTTP 404). With a copy of tiny.onnx")
        self.server.answers = {ADDRESS: (403, {}, b"")}
        self.assert_refused("refuses it (HTTP 403)")
        self.assertEqual(len(self.server.asked_at), 2)

    def test_a_redirect_that_never_ends(self):
        self.server.answers = {ADDRESS: (302, {"Location": ADDRESS}, b"")}
        self.assert_refused("redirects")

    def test_a_failure_leaves_the_installed_model(self):
        self.server.answers = {ADDRESS: (200, {}, WEIGHTS)}
        self.models("fetch", "tiny")
        self.server.answers = {ADDRESS: (200, {}, b"other")}
        self.assertEqual(self.models("fetch", "tiny").returncode, 1)
        self.assertEqual((self.folder / "tiny.onnx").read_bytes(), WEIGHTS)

    def test_what_converting_lacks_is_named_before_any_download(self):
        self.write_manifest("tiny.pt")
        self.server.answers = {ADDRESS.replace(".onnx", ".pt"): (200, {}, WEIGHTS)}
        self.assert_refused("needs Python 3", FLOORTRACE_PYTHON="/no/python3")
        self.assert_refused("tiny: cannot be converted: there is no recipe")

        self.write_manifest("tiny.pt", name="osnet_x1_0_msmt17")
        elsewhere = Path(self.enterContext(tempfile.TemporaryDirectory()))
        venv.create(elsewhere / "bare")
        self.assert_refused("lacks torch, onnx", FLOORTRACE_PYTHON=elsewhere / "bare/bin/python")
        (elsewhere / "torch.py").write_text("raise ImportError('built for\\nanother NumPy')")
        self.assert_refused("ImportError: built for another NumPy", PYTHONPATH=elsewhere)
        self.assertEqual(self.server.asked_at, [])


if __name__ == "__main__":
    unittest.main()
