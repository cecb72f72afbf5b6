"""The web server or the worker, as a process that lasts no longer than its supervisor."""

import os
import signal
import sys
import threading
import time

from pitchline.site.processes import run_web_server, run_worker

_SECONDS_TO_FINISH_REQUESTS = 3
_SECONDS_TO_STOP = 8


def _stop_with_supervisor(*, gently: bool) -> None:
    os.read(sys.stdin.fileno(), 1)  # Nothing is ever written: this returns when the pipe closes.
    if gently:
        os.kill(os.getpid(), signal.SIGTERM)
        time.sleep(_SECONDS_TO_STOP)
    os.killpg(os.getpid(), signal.SIGKILL)


if __name__ == "__main__":
    is_web = sys.argv[1] == "web"
    # Requests get time to finish. A job needs none: it is taken up again at the next start.
    threading.Thread(target=_stop_with_supervisor, kwargs={"gently": is_web}, daemon=True).start()
    if is_web:
        run_web_server(int(sys.argv[2]), None, _SECONDS_TO_FINISH_REQUESTS)
    else:
        run_worker()
