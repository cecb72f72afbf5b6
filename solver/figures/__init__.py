"""Line drawings made from a variant's givens.

Loading a problem needs only `figure`, `parameters` and `loading`. The rest loads with `rendering`.
"""
