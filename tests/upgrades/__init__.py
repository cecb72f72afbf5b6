"""What each release promised, under `releases/`, and tests that today's code keeps to it.

`make fixtures` writes the current release's. Those of a release that is out never change.
"""
