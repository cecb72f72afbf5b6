"""Who may use each route, a module for each area.

A module has `WHO_MAY`, and `arguments(name, scene)` for its routes' own arguments.
"""

INSTRUCTOR = {"instructor"}
ANY_INSTRUCTOR = {*INSTRUCTOR, "other_instructor"}
STAFF = {*INSTRUCTOR, "assistant"}
MEMBERS = {*STAFF, "student", "classmate"}
SIGNED_IN = {*MEMBERS, "other_instructor"}
EVERYONE = {*SIGNED_IN, "anonymous"}
OWNER = {"student"}
