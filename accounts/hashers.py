from django.contrib.auth.hashers import Argon2PasswordHasher


class HallArgon2Hasher(Argon2PasswordHasher):
    """19 MiB, two passes, one lane: light enough for a full hall to sign in at once."""

    memory_cost = 19 * 1024
    time_cost = 2
    parallelism = 1
