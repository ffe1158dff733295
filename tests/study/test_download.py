"""Downloads, against a real HTTP server on loopback."""

import hashlib
import re
import shutil
import socket
import ssl
import subprocess
import threading
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from types import SimpleNamespace

import pytest

from aco_dvrp import AcoDvrpError
from aco_dvrp.study import download
from aco_dvrp.study.known import download as download_to

CONTENT = b"DIMENSION : 2\n" * 500
DIGEST = hashlib.sha256(CONTENT).hexdigest()


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        reply = self.server.replies.pop(0)
        if reply == "silence":
            self.server.closing.wait(10)
            return
        self.send_response({"missing": 404, "busy": 429, "limit": 429, "away": 503}.get(reply, 200))
        if wait := {"busy": "7", "away": "3600"}.get(reply):
            self.send_header("Retry-After", wait)
        self.send_header("Content-Length", str(len(CONTENT)))
        self.end_headers()
        self.wfile.write({"cut": CONTENT[:99], "other": CONTENT[::-1]}.get(reply, CONTENT))

    def log_message(self, *_):
        pass


@pytest.fixture
def server(monkeypatch, tmp_path_factory):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path_factory.mktemp("cache")))
    monkeypatch.delenv("ACO_DVRP_MIRROR", raising=False)
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    monkeypatch.setattr(download, "_PATIENT", 0.5)
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.pauses = []
        monkeypatch.setattr(
            download, "time", SimpleNamespace(sleep=server.pauses.append, time=time.time)
        )
        server.closing, server.url = (
            threading.Event(),
            f"http://127.0.0.1:{server.server_port}/a.vrp",
        )
        threading.Thread(target=server.serve_forever, args=[0.02]).start()
        yield server
        server.closing.set()
        server.shutdown()


def fetch(server, folder):
    download_to(folder / "out.vrp", [server.url], DIGEST)
    return (folder / "out.vrp").read_bytes()


def test_a_failed_transfer_is_tried_again(server, tmp_path):
    server.replies = ["cut", "silence", "whole"]
    assert fetch(server, tmp_path) == CONTENT


@pytest.mark.parametrize(
    ("reply", "cause"),
    [("other", "digest is wrong"), ("cut", "Error"), ("missing", "404"), ("silence", "Timeout")],
)
def test_a_failure_leaves_no_file_and_says_what_to_do(server, tmp_path, reply, cause):
    server.replies = [reply] * 4
    with pytest.raises(AcoDvrpError) as raised:
        fetch(server, tmp_path)
    for part in ("a.vrp could not", server.url, cause, "ACO_DVRP_MIRROR=", "--study demo"):
        assert part in str(raised.value)
    assert not list(tmp_path.iterdir())


def test_the_mirror_comes_first_and_is_checked(server, tmp_path, monkeypatch):
    monkeypatch.setenv("ACO_DVRP_MIRROR", str(tmp_path))
    server.replies = ["whole"]
    (tmp_path / "a.vrp").write_bytes(b"edited")
    with pytest.raises(AcoDvrpError, match=r"a\.vrp: its SHA-256 digest"):
        fetch(server, tmp_path)
    assert not (tmp_path / "out.vrp").exists()
    (tmp_path / "a.vrp").write_bytes(CONTENT)
    assert fetch(server, tmp_path) == CONTENT
    assert server.replies
    (tmp_path / "a.vrp").unlink()
    assert fetch(server, tmp_path) == CONTENT
    assert not server.replies


def test_retry_after_is_obeyed_within_reason(server, tmp_path):
    server.replies = ["busy", "whole", "away"]
    assert fetch(server, tmp_path) == CONTENT
    assert server.pauses == [7]
    with pytest.raises(AcoDvrpError, match="the server asks to wait 3600 s"):
        fetch(server, tmp_path)


def test_with_no_server_it_gives_up_soon(server, tmp_path):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        server.url = f"http://127.0.0.1:{deaf.getsockname()[1]}/a.vrp"
        with pytest.raises(AcoDvrpError, match="ConnectionError"):
            fetch(server, tmp_path)
    assert server.pauses == [0.5]


@pytest.mark.skipif(not shutil.which("openssl"), reason="no openssl")
def test_a_slow_handshake_is_waited_for(server, tmp_path, monkeypatch):
    make = "openssl req -x509 -newkey rsa:2048 -nodes -keyout key -out cert -subj /CN=test -addext"
    subprocess.run([*make.split(), "subjectAltName=IP:127.0.0.1"], cwd=tmp_path, check=True)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(tmp_path / "cert", tmp_path / "key")

    def answer_slowly(connection, address):
        time.sleep(0.4)
        with context.wrap_socket(connection, server_side=True) as secure:
            Handler(secure, address, server)

    server.finish_request, server.handle_error = answer_slowly, lambda *_: None
    server.url, server.replies = server.url.replace("http", "https"), ["whole"]
    monkeypatch.setenv("REQUESTS_CA_BUNDLE", str(tmp_path / "cert"))
    monkeypatch.setattr(download, "_QUICK", 0.1)
    monkeypatch.setattr(download, "_PATIENT", 10)
    assert fetch(server, tmp_path) == CONTENT
    assert len(server.pauses) == 1


def test_a_wrong_proxy_is_named_in_one_line_without_its_password(server, monkeypatch):
    with socket.socket() as deaf:  # ours, and not listening
        deaf.bind(("127.0.0.1", 0))
        place = f"127.0.0.1:{deaf.getsockname()[1]}"
        for name in ("no_proxy", "NO_PROXY"):
            monkeypatch.delenv(name, raising=False)
        monkeypatch.setenv("http_proxy", f"http://me:secret@{place}")
        with pytest.raises(AcoDvrpError, match=f"through the proxy {place}; check") as refusal:
            download.fetch([server.url], DIGEST)
    assert not re.search(r"secret|\n", str(refusal.value))


def test_the_addresses_are_tried_in_turn_against_one_digest(server):
    urls = [server.url.replace("a.vrp", f"{folder}/a.vrp") for folder in "xyz"]
    server.replies = ["missing", *["other"] * 4, "whole"]
    assert download.fetch(urls, DIGEST) == CONTENT
    server.replies = ["missing"] * 3
    with pytest.raises(AcoDvrpError, match=r"x/a.vrp or .*y/a.vrp or .*z/a.vrp \(HTTP status 404"):
        download.fetch(urls, DIGEST)


def test_a_rate_limit_is_waited_for_a_minute_and_then_spares_the_server(server, monkeypatch):
    server.replies = ["limit"] * 5 + ["whole"]
    for _ in range(100):
        with pytest.raises(AcoDvrpError, match=r"rate limit.*the same command again"):
            download.fetch([server.url], DIGEST)
    assert sum(server.pauses) == 60
    assert server.replies == ["whole"]
    monkeypatch.setattr(download.time, "time", lambda: time.time() + 180)
    assert download.fetch([server.url], DIGEST) == CONTENT
