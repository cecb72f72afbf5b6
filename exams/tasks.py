from exams.copying.reports import FIND_COPYING, search
from exams.grading import GRADE, grading_of, start_grading
from jobs.running import job_kind, on_each_sweep

job_kind(GRADE)(grading_of)
job_kind(FIND_COPYING)(search)
on_each_sweep(start_grading)
