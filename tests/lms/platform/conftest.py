# Here, so that it closes with this package: Django refuses queries while Playwright runs.
from tests.browser.conftest import browser  # noqa: F401
