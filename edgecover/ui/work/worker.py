"""The process that does one long job: a pickled call in; its id, stages and outcome out."""

import os
import pickle
import sys
from threading import Timer

import psutil

from edgecover.errors import EdgeCoverError
from edgecover.progress import watched_by

_COURTESY = 10


def give_way() -> None:
    """The server's pages come first."""
    if sys.platform == "win32":
        psutil.Process().nice(psutil.BELOW_NORMAL_PRIORITY_CLASS)
    else:
        os.nice(_COURTESY)


def main(seconds: float) -> None:
    # Solvers may print, so the messages get a private copy of the pipe.
    pipe = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    give_way()
    orphaned = Timer(2 * seconds, os._exit, [1])  # in case the server is no longer there to end it
    orphaned.daemon = True
    orphaned.start()

    def send(message: object) -> None:
        pickle.dump(message, pipe)
        pipe.flush()

    send(os.getpid())
    call = pickle.load(sys.stdin.buffer)
    try:
        with watched_by(send):
            outcome = call()
    except EdgeCoverError as error:
        outcome = error
    send(pickle.dumps(outcome))


if __name__ == "__main__":
    main(float(sys.argv[1]))
