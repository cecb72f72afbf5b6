"""The common slips, and what the student is told of each."""

from enum import StrEnum


class Slip(StrEnum):
    """The values are stored. Where one change has two names, the earlier here is used."""

    INTERPOLATION = "interpolation"
    NEIGHBOURING_ROW = "neighbouring-row"
    OTHER_COLUMN = "other-column"
    ROUNDED_WRONG_WAY = "rounded-wrong-way"
    POWER_OF_TEN = "power-of-ten"
    SIXTY = "sixty"
    TWO_PI = "two-pi"
    RADIANS = "radians"
    RADIUS_DIAMETER = "radius-diameter"
    SIGN = "sign"
    TRIG_FUNCTION = "trig-function"
    UPSIDE_DOWN = "upside-down"
    OTHER_MEMBER = "other-member"
    OTHER_CASE = "other-case"
    WRONG_POWER = "wrong-power"
    FACTOR_LEFT_OUT = "factor-left-out"
    TERM_LEFT_OUT = "term-left-out"


MISREAD_TABLE = (Slip.INTERPOLATION, Slip.NEIGHBOURING_ROW, Slip.OTHER_COLUMN)

SAYS = {
    Slip.INTERPOLATION: "The value lies between two rows of the table. Check whether the problem "
    "asks you to interpolate, or to take the nearest row.",
    Slip.OTHER_COLUMN: "This seems to come from another column of the table. Check the headings.",
    Slip.NEIGHBOURING_ROW: "This seems to come from a neighbouring row of the table, or a "
    "neighbouring size. Check which one applies.",
    Slip.ROUNDED_WRONG_WAY: "This seems to be rounded the wrong way. Check whether it must be "
    "rounded up or down.",
    Slip.POWER_OF_TEN: "A power of ten seems to have slipped. Check the units that you put in, "
    "and each prefix such as kilo or milli.",
    Slip.SIXTY: "A factor of 60 seems to be missing or extra. Check each conversion between "
    "seconds, minutes and hours.",
    Slip.TWO_PI: "A factor of 2π seems to be missing or extra. Check each conversion between "
    "revolutions and radians, as from rpm to rad/s.",
    Slip.RADIANS: "Radians and degrees seem to be mixed up. Check the unit of each angle, and the "
    "mode of your calculator.",
    Slip.RADIUS_DIAMETER: "A radius and a diameter seem to be mixed up. Check which of them each "
    "length is.",
    Slip.SIGN: "A sign seems to be wrong. Check each plus and minus.",
    Slip.TRIG_FUNCTION: "Sine, cosine and tangent seem to be mixed up. Check which sides of the "
    "triangle you have.",
    Slip.UPSIDE_DOWN: "A ratio seems to be upside down. Check what you multiply by, and what you "
    "divide by.",
    Slip.OTHER_MEMBER: "You seem to have used the other member's value. Check which member each "
    "figure belongs to.",
    Slip.OTHER_CASE: "This seems to be worked for another case than yours. Check which applies.",
    Slip.WRONG_POWER: "A power or a root seems to be wrong. Check each exponent.",
    Slip.FACTOR_LEFT_OUT: "A factor seems to be left out. Check that you put in every part of the "
    "formula.",
    Slip.TERM_LEFT_OUT: "A term of a sum seems to be left out, or to be far too small. Check that "
    "each is there, and that all are in the same unit.",
}
