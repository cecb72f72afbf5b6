from grading.insights.simulated import SIMULATE_CLASS
from jobs.running import job_kind
from pitchline.site.demo.classwork import simulate

job_kind(SIMULATE_CLASS)(simulate)
