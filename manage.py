#!/usr/bin/env python
"""The `pitchline` command, run from a checkout."""

from pitchline.cli import main

if __name__ == "__main__":
    main()
