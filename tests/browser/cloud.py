"""The app as a phone meets it on Community Cloud: in a frame, with lag, outages and restarts."""

import sys
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.request import ProxyHandler, build_opener

from tests.browser.driver import serving, spare_port

_FORGETS_AFTER = 1  # seconds; Cloud's own 120 would only make the tests slow


class Cloud:
    def __init__(self, **variables):
        self._variables = {"STREAMLIT_SERVER_DISCONNECTED_SESSION_TTL": str(_FORGETS_AFTER)}
        self._variables |= variables
        self._port, self._server, self.address = spare_port(), ExitStack(), None

    @contextmanager
    def running(self):
        proxy = [sys.executable, str(Path(__file__).with_name("cloud_proxy.py")), str(self._port)]
        with TemporaryDirectory() as data, self._server, serving(proxy) as (self.address, _):
            self._variables.setdefault("EDGECOVER_DATA", data)
            self.restart()
            yield self

    def restart(self):
        """Kills the server, if it runs, and starts it."""
        self._server.close()
        self._server.enter_context(serving(port=self._port, **self._variables))

    def lag(self, milliseconds):
        self._steer(f"lag/{milliseconds}")

    def cut(self):
        self._steer("cut")

    def heal(self):
        self._steer("heal")

    def forget_everyone(self):
        """An outage that is longer than the server keeps a user's state."""
        self.cut()
        time.sleep(_FORGETS_AFTER + 1)
        self.heal()

    def _steer(self, order):
        build_opener(ProxyHandler({})).open(f"{self.address}/__{order}").close()
