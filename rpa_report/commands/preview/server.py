"""A server for one page, which only this computer can reach. It reads no file."""

import contextlib
import json
import sys
import threading
from collections.abc import Iterator
from dataclasses import dataclass, replace
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from socketserver import ThreadingTCPServer
from typing import Any

from rpa_report.commands.preview.page import Page
from rpa_report.errors import SetupError

_LOOPBACK = "127.0.0.1"
_HEARTBEAT_S = 15  # writing is how a closed tab is noticed
_HEADERS = {
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
}


@dataclass(frozen=True)
class Posted:
    page: Page
    busy: bool = False


class Board:
    """The newest page, posted by the thread that makes it for those that serve it."""

    def __init__(self) -> None:
        self.posted = Posted(Page(b"", "", ""))
        self._news = threading.Condition()

    def post(self, **changes: Any) -> None:
        with self._news:
            self.posted = replace(self.posted, **changes)
            self._news.notify_all()

    def next_after(self, seen: Posted | None) -> Posted:
        with self._news:
            self._news.wait_for(lambda: self.posted is not seen, _HEARTBEAT_S)
            return self.posted


class PreviewServer(ThreadingTCPServer):
    daemon_threads = True
    allow_reuse_address = sys.platform != "win32"  # where it lets two programs share a port

    def __init__(self, port: int) -> None:
        try:
            super().__init__((_LOOPBACK, port), _Handler)
        except OSError as error:
            raise SetupError(
                f"Cannot use port {port}: {error.strerror}. Choose another with --port, or leave "
                "that out to take any that is free."
            ) from None
        port = self.server_address[1]
        self.board = Board()
        self.address = f"http://{_LOOPBACK}:{port}/"
        names = (_LOOPBACK, "localhost")
        self.hosts = {f"{name}:{port}" for name in names} | set(names if port == 80 else ())

    @contextlib.contextmanager
    def serving(self) -> Iterator[None]:
        threading.Thread(target=self.serve_forever, daemon=True).start()
        try:
            yield
        finally:
            self.shutdown()


class _Handler(BaseHTTPRequestHandler):
    server: PreviewServer
    timeout = 60

    def handle(self) -> None:
        with contextlib.suppress(ConnectionError):  # the tab was closed
            super().handle()

    def do_GET(self) -> None:
        path = self.path.partition("?")[0]
        # A web site can point a name of its own at this address, but cannot hide that name.
        hosts = [host.lower() for host in self.headers.get_all("Host", [])]
        if len(hosts) != 1 or hosts[0] not in self.server.hosts:
            self._refuse(HTTPStatus.FORBIDDEN)
        elif path == "/":
            page = self.server.board.posted.page
            self._send(HTTPStatus.OK, "text/html", page.html, page.policy)
        elif path == "/events":
            self._send(HTTPStatus.OK, "text/event-stream")
            self._send_events()
        else:
            self._refuse(HTTPStatus.NOT_FOUND)

    do_HEAD = do_GET

    def _refuse(self, status: HTTPStatus) -> None:
        text = f"{status.phrase}. The draft is at {self.server.address}\n"
        self._send(status, "text/plain", text.encode())

    def _send(
        self, status: HTTPStatus, kind: str, body: bytes = b"", policy: str = "default-src 'none'"
    ) -> None:
        self.send_response(status)
        headers = {"Content-Type": f"{kind}; charset=utf-8", "Content-Security-Policy": policy}
        if body:
            headers["Content-Length"] = str(len(body))
        for name, value in (_HEADERS | headers).items():
            self.send_header(name, value)
        self.end_headers()
        if self.command != "HEAD":
            self.wfile.write(body)

    def _send_events(self) -> None:
        posted = None
        while self.command != "HEAD":
            posted = self.server.board.next_after(posted)
            news = json.dumps({"version": posted.page.version, "busy": posted.busy})
            self.wfile.write(f"retry: 1000\ndata: {news}\n\n".encode())

    def log_message(self, format: str, *arguments: Any) -> None:
        """The terminal is for the author's errors."""
