# Packages tw_ica_axil for Vivado's IP catalog, in the folder tw_ica_ip beside this script:
#   vivado -mode batch -source tw_ica_vivado_ip.tcl -tclargs PART
# Then add that folder under Settings, IP, Repository. Vivado has not been run on this script.
# Made by: tripwave generate ica
set here [file dirname [file normalize [info script]]]
set part [expr {$argc > 0 ? [lindex $argv 0] : "xc7z010clg400-1"}]
create_project -force -part $part tw_ica_project [file join $here tw_ica_project]
foreach source {
  tw_ica.v
  tw_ica_axil.v
  tw_ica_binner.v
  tw_ica_counter.v
  tw_ica_counts.v
  tw_ica_datapath.v
  tw_ica_fifo.v
  tw_ica_fullness.v
  tw_ica_level.v
  tw_ica_log2.v
  tw_ica_log2_log_total.v
  tw_ica_multiplier.v
  tw_ica_readback.v
  tw_ica_runs.v
  tw_ica_settings.v
  tw_ica_squarer.v
  tw_ica_upkeep.v
} {
  add_files -norecurse [list [file join $here $source]]
}
set_property top tw_ica_axil [current_fileset]
update_compile_order -fileset sources_1

# The ports carry the attributes from which Vivado infers each interface.
ipx::package_project -root_dir [file join $here tw_ica_ip] -import_files -force \
  -vendor tripwave -library cores -taxonomy /UserIP
set_property version 0.1.0 [ipx::current_core]
ipx::create_xgui_files [ipx::current_core]
ipx::update_checksums [ipx::current_core]
ipx::save_core [ipx::current_core]
close_project
