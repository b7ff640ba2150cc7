"""How the commands apply each remedy. Reports and the library's warnings name these too."""

from pairscale.core.cautions import Controls, Remedy

FLAGS: Controls = {
    Remedy.EQUAL_VOICE: "--equal-voice",
    Remedy.DROP_ALL_EQUAL: "--drop-all-equal",
    Remedy.STOP_BEING_EXACT: "--exact",
}
