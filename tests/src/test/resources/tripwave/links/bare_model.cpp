// The least that can drive a Verilated shell: all input is in memory, and output is ignored.
// It prints the seconds that the clocking took: elapsed, then of the processor.

#include <chrono>
#include <cstdint>
#include <cstdio>
#include <ctime>
#include <vector>

#include "Vtop.h"
#include "verilated.h"

int main() {
  std::vector<uint32_t> words;
  for (uint32_t word; std::fread(&word, sizeof word, 1, stdin) == 1;) words.push_back(word);
  Vtop top;
  top.m_axis_tready = 1;
  top.rst = 1;
  const auto started = std::chrono::steady_clock::now();
  const std::clock_t used = std::clock();
  for (size_t next = 0; next < words.size(); top.rst = 0) {
    top.s_axis_tdata = words[next];
    top.s_axis_tvalid = !top.rst;
    top.clk = 0;
    top.eval();
    next += top.s_axis_tvalid && top.s_axis_tready;
    top.clk = 1;
    top.eval();
  }
  const std::chrono::duration<double> took = std::chrono::steady_clock::now() - started;
  std::printf("%f %f\n", took.count(), double(std::clock() - used) / CLOCKS_PER_SEC);
  return 0;
}
