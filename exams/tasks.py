from exams.copying.reports import FIND_COPYING, search
from exams.grading import GRADE, grading_of, start_grading
from exams.sheets.saving import SAVE, saving_of
from jobs.running import job_kind, on_each_sweep

job_kind(GRADE)(grading_of)
job_kind(SAVE)(saving_of)
job_kind(FIND_COPYING)(search)
on_each_sweep(start_grading)
