from jobs.running import job_kind, on_each_sweep
from lms.services import noticing  # noqa: F401  It listens for signals.
from lms.services.roster import READ_ROSTER, read_for_a_turn
from lms.services.sending import SEND_SCORES, send_for_a_turn
from lms.services.starting import start_reading, start_sending

job_kind(SEND_SCORES)(send_for_a_turn)
job_kind(READ_ROSTER)(read_for_a_turn)
on_each_sweep(start_sending)
on_each_sweep(start_reading)
