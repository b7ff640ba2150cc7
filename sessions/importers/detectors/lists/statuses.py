"""The statuses of an export's rows that have one name and no answer."""

MEASURED_HIGHER = "measured"
MEASURED_LOWER = "measured, lower is better"
UNCOMPARED = "not compared"
