import gc
import os

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")
# On matrices as small as ours, further threads only spin. This comes before NumPy is loaded.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# A test process holds much that a server does not, and its bound would count that.
os.environ.setdefault("EDGECOVER_MEMORY", "4000")
gc.set_threshold(100_000)  # at Python's own pace, collecting takes a tenth of the time


def pytest_collection_finish():
    """The garbage collector need not go through all the loaded libraries again and again."""
    gc.freeze()


@pytest.fixture(scope="session", autouse=True)
def data_folder(tmp_path_factory):
    """No test, and no server that it starts, touches the user's own rooms."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("EDGECOVER_DATA", str(tmp_path_factory.mktemp("data")))
        yield
