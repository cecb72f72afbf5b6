from authoring.banks.zips.staging import EXAMINE_IMPORT, examine_import
from jobs.running import job_kind

job_kind(EXAMINE_IMPORT)(examine_import)
