"""The utility's own log of interruptions: its recorded SAIDI, set beside what the network predicts."""
