"""Public files: from the mirror folder if they are there, else from the network."""

import hashlib
import os
import time
from pathlib import Path

import requests
from urllib3.exceptions import InvalidHeader
from urllib3.util import Retry

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import read_checked
from aco_dvrp.installation import shell_command

MIRROR = "ACO_DVRP_MIRROR"
_ATTEMPTS, _PAUSE = 4, 0.5
# Seconds. The limit for connecting also covers the TLS handshake, so it is short only until a
# server is known to be there.
_QUICK, _PATIENT = 3.1, 60
_LONGEST_WAIT = 120  # that a server may ask for


def fetch(url: str, digest: str) -> bytes:
    """A file's content, which has this SHA-256 digest."""
    name, mirror = url.rpartition("/")[2], os.environ.get(MIRROR)
    if mirror and Path(mirror, name).is_file():
        return read_checked(Path(mirror, name), digest)
    try:
        return _download(url, digest)
    except AcoDvrpError as error:
        raise AcoDvrpError(
            f"{name} could not be downloaded from {url} ({error})"
            f"{f', and is not in the mirror {mirror}' if mirror else ''}. "
            f"Put a copy in a folder and set {MIRROR}=FOLDER. "
            f"The demo study needs no download: {shell_command('reproduce', '--study', 'demo')}"
        ) from None


def _download(url: str, digest: str) -> bytes:
    is_there, pause = False, 0.0
    for attempt in range(_ATTEMPTS):
        time.sleep(pause)
        pause, limits = _PAUSE * 2**attempt, (_PATIENT if is_there else _QUICK, _PATIENT)
        try:
            with requests.get(url, timeout=limits, stream=True) as response:
                is_there = True
                response.raise_for_status()
                content = response.content
            if hashlib.sha256(content).hexdigest() == digest:
                return content
            cause = "its SHA-256 digest is wrong"
        except requests.HTTPError:
            cause, pause = f"HTTP status {response.status_code}", max(pause, _wait(response))
            if pause > _LONGEST_WAIT:
                raise AcoDvrpError(f"{cause}; the server asks to wait {pause:.0f} s") from None
            may_pass = response.status_code in (408, 429) or "Retry-After" in response.headers
            if response.status_code < 500 and not may_pass:
                break
        except requests.RequestException as error:
            cause = type(error).__name__
            if not is_there and (proxy := _proxy_for(url)):
                cause = f"no connection through the proxy {proxy}; check HTTPS_PROXY or HTTP_PROXY"
            is_there |= isinstance(error, requests.ReadTimeout)  # also of a slow handshake
            if attempt and not is_there:
                break
    raise AcoDvrpError(cause)


def _proxy_for(url: str) -> str:
    """The one that the environment names, without its password."""
    proxy = requests.utils.select_proxy(url, requests.utils.get_environ_proxies(url)) or ""
    return proxy.rpartition("@")[2]


def _wait(response: requests.Response) -> float:
    try:
        return Retry().parse_retry_after(response.headers.get("Retry-After", "0"))
    except InvalidHeader:
        return 0
