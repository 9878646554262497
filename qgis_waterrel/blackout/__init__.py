"""Who is without water when pumps have no power in the same hours of every day, and where generators help most."""
