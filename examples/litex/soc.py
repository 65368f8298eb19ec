"""A LiteX SoC for the ULX3S, with a tripwave mailbox behind a converter and a UART bridge to its bus.

    tripwave generate kld --adc --adc-layout real --mailbox --max-window 1023 -o rtl
    python3 examples/litex/soc.py rtl

It needs `pip install litex`, Yosys, nextpnr-ecp5 and ecppack, and writes into build/.
"""

import sys

from litex.build.generic_platform import IOStandard, Pins, Subsignal
from litex.build.lattice import LatticeECP5Platform
from litex.soc.cores.clock import ECP5PLL
from litex.soc.integration.builder import Builder
from litex.soc.integration.soc_core import SoCMini
from migen import ClockDomain, Module

sys.path.insert(0, sys.argv[1])
from tw_kld_litex import Tripwave

HERTZ = 75e6
LVCMOS = IOStandard("LVCMOS33")
PINS = [
    ("clk25", 0, Pins("G2"), LVCMOS),
    ("serial", 0, Subsignal("rx", Pins("M1")), Subsignal("tx", Pins("L4")), LVCMOS),
    ("adc_clk", 0, Pins("A10"), LVCMOS),
    ("adc_data", 0, Pins("A9 B10 B9 C10 A7 A8 C8 B8 C6 C7 A6 B6"), LVCMOS),
    ("trigger", 0, Pins("B11"), LVCMOS),
]


class Clocks(Module):
    def __init__(self, platform):
        self.clock_domains.cd_sys = ClockDomain("sys")
        self.submodules.pll = ECP5PLL()
        oscillator = platform.request("clk25")
        platform.add_period_constraint(oscillator, 1e9 / 25e6)
        self.pll.register_clkin(oscillator, 25e6)
        self.pll.create_clkout(self.cd_sys, HERTZ)


class Soc(SoCMini):
    def __init__(self, platform):
        super().__init__(platform, HERTZ)
        self.submodules.crg = Clocks(platform)
        self.add_uartbone()
        core = Tripwave(platform)
        core.add_to(self, origin=0x8000_0000)
        converter_clock = platform.request("adc_clk")
        platform.add_period_constraint(converter_clock, 1e9 / 61.44e6)
        self.comb += [
            core.adc_clk.eq(converter_clock),
            core.adc_data.eq(platform.request("adc_data")),
            core.adc_valid.eq(1),
            platform.request("trigger").eq(core.alarm),
        ]


board = LatticeECP5Platform("LFE5U-85F-6BG381C", PINS, toolchain="trellis")
Builder(Soc(board), output_dir="build", compile_software=False).build(timingstrict=True)
