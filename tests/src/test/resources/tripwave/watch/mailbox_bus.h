// The pump's bus, on the AXI4-Lite pins of a Verilated mailbox. Time passes only during accesses.
#include "Vtop.h"
#include "verilated.h"

static Vtop* top;

static void tick() {
  top->clk = 0;
  top->eval();
  top->clk = 1;
  top->eval();
}

static void bus_open(const char*) {
  static VerilatedContext context;
  context.randReset(2);
  top = new Vtop(&context);
  top->s_axil_awvalid = top->s_axil_wvalid = top->s_axil_arvalid = 0;
  top->s_axil_bready = top->s_axil_rready = 1;
  top->s_axil_wstrb = 15;
  top->rst = 1;
  tick();
  top->rst = 0;
}

static uint32_t bus_read(int word) {
  top->s_axil_araddr = 4 * word;
  top->s_axil_arvalid = 1;
  while (!top->s_axil_arready) tick();
  tick();
  top->s_axil_arvalid = 0;
  while (!top->s_axil_rvalid) tick();
  const uint32_t value = top->s_axil_rdata;
  tick();
  return value;
}

static void bus_write(int word, uint32_t value) {
  top->s_axil_awaddr = 4 * word;
  top->s_axil_wdata = value;
  top->s_axil_awvalid = top->s_axil_wvalid = 1;
  while (!top->s_axil_awready) tick();
  tick();
  top->s_axil_awvalid = top->s_axil_wvalid = 0;
  while (!top->s_axil_bvalid) tick();
  tick();
}
