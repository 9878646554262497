"""Causes of outage other than pipe breaks: planned work and events, and the switching that shortens them all."""
