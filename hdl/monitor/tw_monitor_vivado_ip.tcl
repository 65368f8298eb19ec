# Packages tw_monitor_axil for Vivado's IP catalog, in the folder tw_monitor_ip beside this script:
#   vivado -mode batch -source tw_monitor_vivado_ip.tcl -tclargs PART
# Then add that folder under Settings, IP, Repository. Vivado has not been run on this script.
# Made by: tripwave generate monitor
set here [file dirname [file normalize [info script]]]
set part [expr {$argc > 0 ? [lindex $argv 0] : "xc7z010clg400-1"}]
create_project -force -part $part tw_monitor_project [file join $here tw_monitor_project]
foreach source {
  tw_monitor.v
  tw_monitor_averages.v
  tw_monitor_axil.v
  tw_monitor_binner.v
  tw_monitor_butterfly128.v
  tw_monitor_butterfly16.v
  tw_monitor_butterfly2.v
  tw_monitor_butterfly256.v
  tw_monitor_butterfly32.v
  tw_monitor_butterfly4.v
  tw_monitor_butterfly64.v
  tw_monitor_butterfly8.v
  tw_monitor_counter.v
  tw_monitor_counter_position.v
  tw_monitor_cycle.v
  tw_monitor_cycle_filling.v
  tw_monitor_cycle_phase.v
  tw_monitor_cycle_ring.v
  tw_monitor_cycle_ring_2.v
  tw_monitor_datapath.v
  tw_monitor_decimator.v
  tw_monitor_delay_line.v
  tw_monitor_delay_line_window_line.v
  tw_monitor_divergence.v
  tw_monitor_divergence_outlet.v
  tw_monitor_envelope.v
  tw_monitor_envelope_outlet.v
  tw_monitor_events.v
  tw_monitor_fifo.v
  tw_monitor_fifo_queue.v
  tw_monitor_fifo_queue_2.v
  tw_monitor_fifo_results.v
  tw_monitor_histogram.v
  tw_monitor_kld.v
  tw_monitor_level.v
  tw_monitor_log2.v
  tw_monitor_log2_log.v
  tw_monitor_log_step_table.v
  tw_monitor_log_table.v
  tw_monitor_multiplier.v
  tw_monitor_multiplier_common.v
  tw_monitor_multiplier_for_im.v
  tw_monitor_multiplier_limit.v
  tw_monitor_multiplier_ref_gain.v
  tw_monitor_multiplier_scaled.v
  tw_monitor_multiplier_weighed_re.v
  tw_monitor_peaks.v
  tw_monitor_readback.v
  tw_monitor_reorder.v
  tw_monitor_rises.v
  tw_monitor_row_levels.v
  tw_monitor_selector.v
  tw_monitor_selector_c_test_out.v
  tw_monitor_settings.v
  tw_monitor_spectrum.v
  tw_monitor_spectrum_outlet.v
  tw_monitor_squarer.v
  tw_monitor_transform.v
  tw_monitor_turn16.v
  tw_monitor_turn256.v
  tw_monitor_turn4.v
  tw_monitor_turn64.v
  tw_monitor_twiddle16.v
  tw_monitor_twiddle256.v
  tw_monitor_twiddle64.v
  tw_monitor_weighted_log_step_table.v
  tw_monitor_window.v
} {
  add_files -norecurse [list [file join $here $source]]
}
set_property top tw_monitor_axil [current_fileset]
update_compile_order -fileset sources_1

# The ports carry the attributes from which Vivado infers each interface.
ipx::package_project -root_dir [file join $here tw_monitor_ip] -import_files -force \
  -vendor tripwave -library cores -taxonomy /UserIP
set_property version 0.1.0 [ipx::current_core]
ipx::create_xgui_files [ipx::current_core]
ipx::update_checksums [ipx::current_core]
ipx::save_core [ipx::current_core]
close_project
