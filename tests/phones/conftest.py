import pytest

from tests.phones.door import Door


@pytest.fixture(scope="package")
def door():
    with Door.opened() as opened:
        yield opened
