import pytest
from django.contrib.auth.hashers import Argon2PasswordHasher

from accounts.hashers import HallArgon2Hasher


@pytest.mark.parametrize("maker", [HallArgon2Hasher(), Argon2PasswordHasher()])
@pytest.mark.parametrize("password", ["spur and helical", "Zahnräder 歯車", "a\0b"])
def test_only_the_right_password_matches_what_the_reference_library_hashed(maker, password):
    encoded = maker.encode(password, maker.salt())
    assert HallArgon2Hasher().verify(password, encoded)
    assert not HallArgon2Hasher().verify(password[:-1], encoded)


@pytest.mark.parametrize(
    "encoded", ["argon2", "argon2$argon2id$v=19$", "argon2$argon2id$" + "x" * 200]
)
def test_a_damaged_hash_matches_nothing(encoded):
    assert not HallArgon2Hasher().verify("", encoded)
