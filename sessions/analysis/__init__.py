"""From a study and its settings to one outcome, which answers what reports ask."""
