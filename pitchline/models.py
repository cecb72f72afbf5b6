"""What every host of a site shares. Each table has one row at most."""

from django.db import models

ONLY_ROW = 1


class SigningKey(models.Model):
    """Signs sessions. It is in the database so that every host has it, and every backup."""

    value = models.TextField()

    def __str__(self) -> str:
        return "Signing key"


class Pulse(models.Model):
    """When any worker last swept."""

    heard_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"Pulse at {self.heard_at}"
