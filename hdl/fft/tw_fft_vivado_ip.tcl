# Packages tw_fft_axil for Vivado's IP catalog, in the folder tw_fft_ip beside this script:
#   vivado -mode batch -source tw_fft_vivado_ip.tcl -tclargs PART
# Then add that folder under Settings, IP, Repository. Vivado has not been run on this script.
# Made by: tripwave generate fft
set here [file dirname [file normalize [info script]]]
set part [expr {$argc > 0 ? [lindex $argv 0] : "xc7z010clg400-1"}]
create_project -force -part $part tw_fft_project [file join $here tw_fft_project]
foreach source {
  tw_fft.v
  tw_fft_axil.v
  tw_fft_butterfly1024.v
  tw_fft_butterfly128.v
  tw_fft_butterfly16.v
  tw_fft_butterfly2.v
  tw_fft_butterfly256.v
  tw_fft_butterfly32.v
  tw_fft_butterfly4.v
  tw_fft_butterfly512.v
  tw_fft_butterfly64.v
  tw_fft_butterfly8.v
  tw_fft_counter.v
  tw_fft_datapath.v
  tw_fft_fifo.v
  tw_fft_multiplier.v
  tw_fft_multiplier_for_im.v
  tw_fft_readback.v
  tw_fft_reorder.v
  tw_fft_settings.v
  tw_fft_transform.v
  tw_fft_turn1024.v
  tw_fft_turn16.v
  tw_fft_turn256.v
  tw_fft_turn4.v
  tw_fft_turn64.v
  tw_fft_twiddle1024.v
  tw_fft_twiddle16.v
  tw_fft_twiddle256.v
  tw_fft_twiddle64.v
} {
  add_files -norecurse [list [file join $here $source]]
}
set_property top tw_fft_axil [current_fileset]
update_compile_order -fileset sources_1

# The ports carry the attributes from which Vivado infers each interface.
ipx::package_project -root_dir [file join $here tw_fft_ip] -import_files -force \
  -vendor tripwave -library cores -taxonomy /UserIP
set_property version 0.1.0 [ipx::current_core]
ipx::create_xgui_files [ipx::current_core]
ipx::update_checksums [ipx::current_core]
ipx::save_core [ipx::current_core]
close_project
