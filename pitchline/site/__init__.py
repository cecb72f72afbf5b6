"""Runs a whole site on one machine: the web server, the worker and their data folder."""
