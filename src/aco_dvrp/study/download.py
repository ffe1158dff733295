"""Public files: from the mirror folder if they are there, else from the network."""

import hashlib
import os
import time
from contextlib import suppress
from http import HTTPStatus
from itertools import count
from pathlib import Path
from urllib.parse import urlsplit

import platformdirs
import requests
from urllib3.exceptions import InvalidHeader
from urllib3.util import Retry

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import read_checked, slug, write_text
from aco_dvrp.installation import shell_command

MIRROR = "ACO_DVRP_MIRROR"
_PAUSES = (0.5, 1, 2)  # seconds before each further attempt
_PAUSES_AT_A_RATE_LIMIT = (4, 8, 16, 32)
# Seconds. The limit for connecting also covers the TLS handshake, so it is short only until a
# server is known to be there.
_QUICK = 3.1
_PATIENT = 60
_LONGEST_WAIT = 120  # that a server may ask for
_REST = 120  # seconds for which a server is left alone once its rate limit has outlasted our wait
_RATE_LIMIT = (
    "the server has a rate limit, HTTP status 429. Give the same command again in a few minutes, "
    "and it goes on with the files that are still missing"
)


def fetch(urls: list[str], digest: str) -> bytes:
    """Return a file's content from the first of its addresses that has this SHA-256 digest."""
    name = urls[0].rpartition("/")[2]
    mirror = os.environ.get(MIRROR)
    if mirror and Path(mirror, name).is_file():
        return read_checked(Path(mirror, name), digest)
    addresses_by_cause: dict[str, list[str]] = {}
    for url in urls:
        try:
            return _download(url, digest)
        except AcoDvrpError as error:
            addresses_by_cause.setdefault(str(error), []).append(url)
    failures = (f"{' or '.join(tried)} ({cause})" for cause, tried in addresses_by_cause.items())
    raise AcoDvrpError(
        f"{name} could not be downloaded from {' or '.join(failures)}"
        f"{f', and is not in the mirror {mirror}' if mirror else ''}. "
        f"You can also put a copy in a folder and set {MIRROR}=FOLDER. "
        f"The demo study needs no download: {shell_command('reproduce', '--study', 'demo')}"
    )


def _download(url: str, digest: str) -> bytes:
    """Request one address, and again after a fault that may pass."""
    if _is_resting(url):
        raise AcoDvrpError(_RATE_LIMIT)
    is_there = False
    for attempt in count():
        pauses: tuple[float, ...] = _PAUSES
        asked_wait = 0.0
        try:
            limits = _PATIENT if is_there else _QUICK, _PATIENT
            with requests.get(url, timeout=limits, stream=True) as response:
                is_there = True
                response.raise_for_status()
                content = response.content
            if hashlib.sha256(content).hexdigest() == digest:
                return content
            cause = "its SHA-256 digest is wrong"
        except requests.HTTPError:
            status = response.status_code
            cause = f"HTTP status {status}"
            asked_wait = _wait(response)
            if status == HTTPStatus.TOO_MANY_REQUESTS:
                cause = _RATE_LIMIT
                pauses = _PAUSES_AT_A_RATE_LIMIT
            elif status < 500 and status != HTTPStatus.REQUEST_TIMEOUT and not asked_wait:
                break
        except requests.RequestException as error:
            cause = type(error).__name__
            if not is_there and (proxy := _proxy_for(url)):
                cause = f"no connection through the proxy {proxy}; check HTTPS_PROXY or HTTP_PROXY"
            is_there |= isinstance(error, requests.ReadTimeout)  # also of a slow handshake
            if attempt and not is_there:
                break
        if attempt >= len(pauses) or asked_wait > _LONGEST_WAIT:
            break
        time.sleep(max(pauses[attempt], asked_wait))
    if cause == _RATE_LIMIT:
        with suppress(AcoDvrpError):
            write_text(_mark_of_rate_limit(url), "")
    if asked_wait > _LONGEST_WAIT:
        cause += f"; the server asks to wait {asked_wait:.0f} s"
    raise AcoDvrpError(cause)


def _mark_of_rate_limit(url: str) -> Path:
    """Name the file by which one download tells a study's hundred others of a rate limit."""
    return Path(platformdirs.user_cache_dir("aco-dvrp"), "rate-limits", slug(urlsplit(url).netloc))


def _is_resting(url: str) -> bool:
    mark = _mark_of_rate_limit(url)
    return mark.exists() and time.time() - mark.stat().st_mtime < _REST


def _proxy_for(url: str) -> str:
    """Name the proxy that the environment sets, without its password."""
    proxy = requests.utils.select_proxy(url, requests.utils.get_environ_proxies(url)) or ""
    return proxy.rpartition("@")[2]


def _wait(response: requests.Response) -> float:
    try:
        return Retry().parse_retry_after(response.headers.get("Retry-After", "0"))
    except InvalidHeader:
        return 0
