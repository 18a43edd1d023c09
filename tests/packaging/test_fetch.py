"""`floortrace models fetch` against a server on loopback.    test_fetch.py PROGRAM"""

import hashlib
import json
import os
import subprocess
import sys
import tempfile
import threading
import unittest
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

PROGRAM = sys.argv.pop(1)
WEIGHTS = bytes(range(256)) * 2000
ADDRESS = "/lab/tiny/resolve/main/tiny.onnx"


class Hub(BaseHTTPRequestHandler):
    def do_GET(self):
        status, headers, body = self.server.answers.get(self.path, (404, {}, b"Not found"))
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
        self.site = f"http://127.0.0.1:{self.server.server_port}"
        threading.Thread(target=self.server.serve_forever, args=[0.01]).start()
        self.addCleanup(self.server.shutdown)

    def write_manifest(self, path):
        digest = hashlib.sha256(WEIGHTS).hexdigest()
        model = {
            "role": "detector",
            "name": "tiny",
            "file": "tiny.onnx",
            "source": {"repository": "lab/tiny", "path": path, "sha256": digest},
            "input": {"channels": "rgb", "mean": [0, 0, 0], "deviation": [1, 1, 1]},
        }
        (self.folder / "manifest.json").write_text(json.dumps({"models": [model]}))

    def models(self, *arguments, **variables):
        own = {"FLOORTRACE_MODELS": self.folder, "HF_ENDPOINT": self.site + "/", **variables}
        direct = {key: value for key, value in os.environ.items() if "proxy" not in key.lower()}
        command = [PROGRAM, "models", *arguments]
        return subprocess.run(command, env=direct | own, capture_output=True, text=True)

    def assert_refused(self, words, **variables):
        done = self.models("fetch", "tiny", **variables)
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

    def test_a_cut_off_transfer(self):
        self.server.answers = {ADDRESS: (200, {"Content-Length": len(WEIGHTS)}, WEIGHTS[:1000])}
        self.assert_refused("cut off after 1000 bytes")

    def test_a_missing_or_refused_file(self):
        self.server.answers = {}
        self.assert_refused("no such file (HTTP 404). With a copy of tiny.onnx")
        self.server.answers = {ADDRESS: (403, {}, b"")}
        self.assert_refused("refuses it (HTTP 403)")

    def test_a_redirect_that_never_ends(self):
        self.server.answers = {ADDRESS: (302, {"Location": ADDRESS}, b"")}
        self.assert_refused("redirects")

    def test_a_failure_leaves_the_installed_model(self):
        self.server.answers = {ADDRESS: (200, {}, WEIGHTS)}
        self.models("fetch", "tiny")
        self.server.answers = {ADDRESS: (200, {}, b"other")}
        self.assertEqual(self.models("fetch", "tiny").returncode, 1)
        self.assertEqual((self.folder / "tiny.onnx").read_bytes(), WEIGHTS)

    def test_what_converting_lacks_is_named(self):
        self.write_manifest("tiny.pt")
        self.server.answers = {ADDRESS.replace(".onnx", ".pt"): (200, {}, WEIGHTS)}
        self.assert_refused("needs Python 3", FLOORTRACE_PYTHON="/no/python3")
        self.assert_refused("tiny: cannot be converted: there is no recipe")


if __name__ == "__main__":
    unittest.main()
