"""A student at the spur-gear rating problem, with a calculator of their own."""

import math

TITLE = "Power that an existing spur pair can carry"


def start_practice(page):
    page.get_by_role("link", name="Practice").click()
    page.get_by_role("button", name=TITLE).click()
    page.wait_for_url("**/attempts/*/")
    return page


def givens_on(page):
    cells = page.locator(".brief .givens td.number").all_inner_texts()
    return [float(cell.split()[0]) for cell in cells]


def answers_to(page, *, slip=False):
    """The slip is to take the diameter for a radius."""
    m, _, b, teeth, ratio, speed, pinion_stress, gear_stress = givens_on(page)
    v = math.pi * m * teeth * speed / 60_000 * (2 if slip else 1)
    y_P, y_G = (0.154 - 0.912 / count for count in (teeth, teeth * ratio))
    S, weaker = min((pinion_stress * y_P, "pinion"), (gear_stress * y_G, "gear"))
    W_T = S * 3 / (3 + v) * b * math.pi * m
    worked = {"D_P": m * teeth, "v": v, "C_v": 3 / (3 + v), "y_P": y_P, "y_G": y_G}
    worked |= {"weaker": weaker, "S": S, "W_T": W_T, "P": W_T * v / 1000}
    return {name: x if x is weaker else f"{float(f'{x:.3g}'):g}" for name, x in worked.items()}


def fill_in(page, answers):
    for name, text in answers.items():
        if name == "weaker":
            page.get_by_role("radio", name=text).check()
        else:
            page.locator(f"#box-{name}").fill(text)
