"""Answers in a spreadsheet, as text for the marker. The command and the site share this."""
