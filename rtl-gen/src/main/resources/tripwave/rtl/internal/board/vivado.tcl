# Makes a Vivado project, and from it @TOP@.bit. It fails if timing does.
# @ORIGIN@
# Run: vivado -mode batch -source build.tcl

cd [file dirname [file normalize [info script]]]
set top @TOP@
set constraints @CONSTRAINTS@
file delete $top.bit

create_project -force $top vivado -part @PART@
add_files {
  @SOURCES@
}
add_files -fileset constrs_1 $constraints
set_property top $top [current_fileset]
@IP@

synth_design -top $top
@PLACEMENT@
opt_design
place_design
phys_opt_design
route_design
write_checkpoint -force routed.dcp
report_utilization -file utilization.txt
report_timing_summary -file timing.txt

foreach check {setup hold} {
  set slack [get_property SLACK [get_timing_paths -$check]]
  puts "Worst $check slack: $slack ns"
  if {$slack < 0} {
    error "$check timing fails; see timing.txt"
  }
}
write_bitstream $top.bit
