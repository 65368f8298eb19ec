# The XDMA core fixes its lanes in an order that is not this board's. So free them, place them as
# the board is wired, and read the pins again.
set lanes [lsort [get_cells -hierarchical -filter {REF_NAME == GTPE2_CHANNEL}]]
if {[llength $lanes] != 4} {
  error "expected four transceivers, but found: $lanes"
}
foreach lane $lanes {
  reset_property LOC [get_cells $lane]
}
foreach lane $lanes site {X0Y6 X0Y4 X0Y5 X0Y7} {
  set_property LOC GTPE2_CHANNEL_$site [get_cells $lane]
}
read_xdc $constraints
