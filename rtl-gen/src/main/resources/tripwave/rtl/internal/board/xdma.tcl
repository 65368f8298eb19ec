
# Four lanes at 5 GT/s, and one 128-bit stream each way at 125 MHz.
create_ip -vendor xilinx.com -library ip -name xdma -module_name tw_xdma_ip
set_property -dict {
  CONFIG.mode_selection Advanced
  CONFIG.pl_link_cap_max_link_width X4
  CONFIG.pl_link_cap_max_link_speed 5.0_GT/s
  CONFIG.axi_data_width 128_bit
  CONFIG.axisten_freq 125
  CONFIG.xdma_axi_intf_mm AXI_Stream
  CONFIG.xdma_rnum_chnl 1
  CONFIG.xdma_wnum_chnl 1
  CONFIG.xdma_num_usr_irq 1
  CONFIG.cfg_mgmt_if false
    CONFIG.pf0_device_id 7024
  CONFIG.pf0_base_class_menu Memory_controller
  CONFIG.pf0_sub_class_interface_menu Other_memory_controller
} [get_ips tw_xdma_ip]
set_property GENERATE_SYNTH_CHECKPOINT false [get_files tw_xdma_ip.xci]
generate_target all [get_ips tw_xdma_ip]
