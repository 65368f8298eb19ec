# Packages tw_kld_axil for Vivado's IP catalog, in the folder tw_kld_ip beside this script:
#   vivado -mode batch -source tw_kld_vivado_ip.tcl -tclargs PART
# Then add that folder under Settings, IP, Repository. Vivado has not been run on this script.
# Made by: tripwave generate kld
set here [file dirname [file normalize [info script]]]
set part [expr {$argc > 0 ? [lindex $argv 0] : "xc7z010clg400-1"}]
create_project -force -part $part tw_kld_project [file join $here tw_kld_project]
foreach source {
  tw_kld.v
  tw_kld_axil.v
  tw_kld_binner.v
  tw_kld_counter.v
  tw_kld_counter_held_clocks.v
  tw_kld_cycle.v
  tw_kld_cycle_filling.v
  tw_kld_cycle_ring.v
  tw_kld_cycle_ring_2.v
  tw_kld_datapath.v
  tw_kld_decimator.v
  tw_kld_delay_line.v
  tw_kld_delay_line_window_line.v
  tw_kld_divergence.v
  tw_kld_events.v
  tw_kld_fifo.v
  tw_kld_histogram.v
  tw_kld_level.v
  tw_kld_log2.v
  tw_kld_log_step_table.v
  tw_kld_log_table.v
  tw_kld_multiplier.v
  tw_kld_multiplier_ref_gain.v
  tw_kld_readback.v
  tw_kld_selector.v
  tw_kld_selector_c_test_out.v
  tw_kld_settings.v
  tw_kld_squarer.v
  tw_kld_weighted_log_step_table.v
} {
  add_files -norecurse [list [file join $here $source]]
}
set_property top tw_kld_axil [current_fileset]
update_compile_order -fileset sources_1

# The ports carry the attributes from which Vivado infers each interface.
ipx::package_project -root_dir [file join $here tw_kld_ip] -import_files -force \
  -vendor tripwave -library cores -taxonomy /UserIP
set_property version 0.1.0 [ipx::current_core]
ipx::create_xgui_files [ipx::current_core]
ipx::update_checksums [ipx::current_core]
ipx::save_core [ipx::current_core]
close_project
