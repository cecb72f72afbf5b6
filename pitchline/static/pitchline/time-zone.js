// Suggests the browser's own time zone for a new course.
const here = Intl.DateTimeFormat().resolvedOptions().timeZone;
for (const option of document.querySelector("[name=time_zone]").options) {
  if (option.value === here) option.selected = true;
}
