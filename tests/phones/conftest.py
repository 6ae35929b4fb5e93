import pytest

from tests.phones.listener_support import Listener


@pytest.fixture(scope="package")
def listener():
    with Listener.opened() as opened:
        yield opened
