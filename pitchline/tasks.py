from accounts.limits import prune
from grading.insights.simulated import SIMULATE_CLASS
from jobs.running import job_kind, on_each_sweep
from lms.launching.launches import prune_launches
from pitchline.health import record_pulse
from pitchline.site.demo.classwork import simulate

job_kind(SIMULATE_CLASS)(simulate)
on_each_sweep(prune)
on_each_sweep(prune_launches)
on_each_sweep(record_pulse)
