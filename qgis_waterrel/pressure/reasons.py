"""Why a place that stays connected has no water. The names are stored in users' files, so they are never translated."""

ONE_WAY, THIN, EMPTY_TANK, SWITCHED_OFF, HIGH_POINT = range(5)
NAMES = ("one_way", "too_thin", "empty_tank", "switched_off", "high_point")

SIPHON_LIMIT_M = -10.0  # no water passes a point whose pressure would be lower
