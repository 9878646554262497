"""A set-up: one network's layers, fields, filters and options, and how they are guessed from any layers."""
