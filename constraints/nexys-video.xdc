# Nexys Video. Pins from Digilent's Nexys-Video-Master.xdc.

set_property CFGBVS VCCO [current_design]
set_property CONFIG_VOLTAGE 3.3 [current_design]
set_property BITSTREAM.GENERAL.COMPRESS TRUE [current_design]

set_property -dict {PACKAGE_PIN R4 IOSTANDARD LVCMOS33} [get_ports clk_in]
create_clock -name clk_in -period 10.000 [get_ports clk_in]

# Channel A of the FT2232H, on the PROG socket
set_property -dict {PACKAGE_PIN Y18 IOSTANDARD LVCMOS33} [get_ports ft_clk]
set_property -dict {PACKAGE_PIN N17 IOSTANDARD LVCMOS33} [get_ports ft_rxf_n]
set_property -dict {PACKAGE_PIN Y19 IOSTANDARD LVCMOS33} [get_ports ft_txe_n]
set_property -dict {PACKAGE_PIN P19 IOSTANDARD LVCMOS33} [get_ports ft_rd_n]
set_property -dict {PACKAGE_PIN R19 IOSTANDARD LVCMOS33} [get_ports ft_wr_n]
set_property -dict {PACKAGE_PIN V17 IOSTANDARD LVCMOS33} [get_ports ft_oe_n]
set_property -dict {PACKAGE_PIN P17 IOSTANDARD LVCMOS33} [get_ports ft_siwu_n]
set_property -dict {PACKAGE_PIN U20 IOSTANDARD LVCMOS33} [get_ports {ft_data[0]}]
set_property -dict {PACKAGE_PIN P14 IOSTANDARD LVCMOS33} [get_ports {ft_data[1]}]
set_property -dict {PACKAGE_PIN P15 IOSTANDARD LVCMOS33} [get_ports {ft_data[2]}]
set_property -dict {PACKAGE_PIN U17 IOSTANDARD LVCMOS33} [get_ports {ft_data[3]}]
set_property -dict {PACKAGE_PIN R17 IOSTANDARD LVCMOS33} [get_ports {ft_data[4]}]
set_property -dict {PACKAGE_PIN P16 IOSTANDARD LVCMOS33} [get_ports {ft_data[5]}]
set_property -dict {PACKAGE_PIN R18 IOSTANDARD LVCMOS33} [get_ports {ft_data[6]}]
set_property -dict {PACKAGE_PIN N14 IOSTANDARD LVCMOS33} [get_ports {ft_data[7]}]
create_clock -name ft_clk -period 16.667 [get_ports ft_clk]

# The chip's outputs are valid within 9 ns of the edge, and its inputs need 8 ns of setup
set_input_delay -clock ft_clk -max 9.0 [get_ports {ft_rxf_n ft_txe_n ft_data[*]}]
set_input_delay -clock ft_clk -min 0.0 [get_ports {ft_rxf_n ft_txe_n ft_data[*]}]
set_output_delay -clock ft_clk -max 8.0 [get_ports {ft_rd_n ft_wr_n ft_oe_n ft_data[*]}]
set_output_delay -clock ft_clk -min 0.0 [get_ports {ft_rd_n ft_wr_n ft_oe_n ft_data[*]}]
set_property IOB TRUE [get_ports {ft_rd_n ft_wr_n ft_oe_n ft_data[*]}]
set_property SLEW FAST [get_ports {ft_rd_n ft_wr_n ft_oe_n ft_data[*]}]

# A bound and not a false path, so that the bits of a Gray pointer arrive within one clock
set core_clock [get_clocks -of_objects [get_pins u_pll/CLKOUT0]]
set fifo_clock [get_clocks -of_objects [get_pins u_ft_pll/CLKOUT0]]
set_max_delay -datapath_only -from $core_clock -to $fifo_clock 5.0
set_max_delay -datapath_only -from $fifo_clock -to $core_clock 5.0

# LEDs 0 and 1
set_property -dict {PACKAGE_PIN T14 IOSTANDARD LVCMOS25} [get_ports led_alarm]
set_property -dict {PACKAGE_PIN T15 IOSTANDARD LVCMOS25} [get_ports led_ready]

# Pmod JA, pin 1
set_property -dict {PACKAGE_PIN AB22 IOSTANDARD LVCMOS33} [get_ports trigger]
set_false_path -to [get_ports {led_alarm led_ready trigger}]
