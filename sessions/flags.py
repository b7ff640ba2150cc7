"""How the commands apply each remedy. Reports and the library's warnings name these too."""

from pairscale.core.cautions import Controls, Remedy

FLAGS: Controls = {
    Remedy.EQUAL_VOICE: "--equal-voice",
    Remedy.DROP_ALL_EQUAL: "--drop-all-equal",
    Remedy.DROP_FLAT: "--drop-flat",
    Remedy.DROP_INCONSISTENT: "--max-cr 0.2",
    Remedy.LEAVE_OUT: "--without-expert",
    Remedy.STOP_BEING_EXACT: "--exact",
}
