from accounts.codes import new_code

LONGEST_PASSWORD = 1000


def new_password() -> str:
    return new_code(groups=3)
