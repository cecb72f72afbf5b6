"""The least that lti-consumer-xblock needs around it to be a learning platform.

It runs in an environment of its own, and imports nothing of Pitchline's.
"""
