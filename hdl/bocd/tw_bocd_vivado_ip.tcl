# Packages tw_bocd_axil for Vivado's IP catalog, in the folder tw_bocd_ip beside this script:
#   vivado -mode batch -source tw_bocd_vivado_ip.tcl -tclargs PART
# Then add that folder under Settings, IP, Repository. Vivado has not been run on this script.
# Made by: tripwave generate bocd
set here [file dirname [file normalize [info script]]]
set part [expr {$argc > 0 ? [lindex $argv 0] : "xc7z010clg400-1"}]
create_project -force -part $part tw_bocd_project [file join $here tw_bocd_project]
foreach source {
  tw_bocd.v
  tw_bocd_axil.v
  tw_bocd_counter.v
  tw_bocd_datapath.v
  tw_bocd_densities.v
  tw_bocd_fifo.v
  tw_bocd_heaviest.v
  tw_bocd_intake.v
  tw_bocd_log2.v
  tw_bocd_log2_log.v
  tw_bocd_multiplier.v
  tw_bocd_readback.v
  tw_bocd_selector.v
  tw_bocd_sequencer.v
  tw_bocd_settings.v
  tw_bocd_skid_buffer.v
  tw_bocd_spreads.v
  tw_bocd_squarer.v
  tw_bocd_total.v
  tw_bocd_totals.v
  tw_bocd_weights.v
} {
  add_files -norecurse [list [file join $here $source]]
}
set_property top tw_bocd_axil [current_fileset]
update_compile_order -fileset sources_1

# The ports carry the attributes from which Vivado infers each interface.
ipx::package_project -root_dir [file join $here tw_bocd_ip] -import_files -force \
  -vendor tripwave -library cores -taxonomy /UserIP
set_property version 0.1.0 [ipx::current_core]
ipx::create_xgui_files [ipx::current_core]
ipx::update_checksums [ipx::current_core]
ipx::save_core [ipx::current_core]
close_project
