from exams.copying.reports import FIND_COPYING, search
from exams.grading import GRADE, grading_of, start_grading
from exams.printing.printings import PRINT
from exams.printing.work import print_for_a_turn
from exams.sheets.saving import SAVE, saving_of
from jobs.running import job_kind, on_each_sweep

job_kind(GRADE)(grading_of)
job_kind(SAVE)(saving_of)
job_kind(FIND_COPYING)(search)
job_kind(PRINT)(print_for_a_turn)
on_each_sweep(start_grading)
