// Runs a Verilated module with AXI4-Stream ports on standard input and output.
//
// Input comes in blocks: a little-endian byte count, then that many bytes of beats. After each
// block the module runs until it is idle, so time stands still while the host is thinking.
// With no stalls to reproduce, a block that is already waiting follows at once.
// Arguments: seed, percent of clocks with no input, percent with output held back, waveform file.
// stream_harness.v does the same in Icarus.

#include <poll.h>
#include <unistd.h>

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <vector>

#include "Vtop.h"
#include "verilated.h"
#if VM_TRACE
#include "verilated_vcd_c.h"
#endif

namespace {

constexpr int kLingerClocks = 48;
constexpr int kCoastClocks = 2048;
constexpr uint64_t kFlushClocks = 1 << 14;
constexpr uint64_t kStuckClocks = 1 << 24;

class Harness {
 public:
  Harness(VerilatedContext* context, uint32_t seed, int idle, int stall, const char* waveform)
      : top_(context), random_(seed * 2654435761u | 1), idle_(idle), stall_(stall) {
#if VM_TRACE
    top_.trace(&vcd_, 99);
    vcd_.open(waveform);
#else
    (void)waveform;
#endif
    top_.s_axis_tvalid = 0;
    top_.m_axis_tready = 0;
    top_.rst = 1;
    Settle();
    Rise();
    top_.rst = 0;
  }

  void Feed(const std::vector<unsigned char>& block) {
    Run(block.data(), block.data() + block.size(), 0);
  }

  void Drain() { Run(nullptr, nullptr, kLingerClocks); }

  // With a converter, time goes on between the host's blocks. Returns whether samples are flowing.
  bool Coast() {
    for (int n = 0; n < kCoastClocks; n++) {
      top_.m_axis_tready = 1;
      Settle();
      CollectOutput();
      Rise();
    }
    moved_at_ = clocks_;
    Flush();
    return converter_.IsPlaying();
  }

  bool HasStalls() const { return idle_ != 0 || stall_ != 0; }

 private:
  void Run(const unsigned char* next, const unsigned char* end, int linger) {
    for (int quiet = 0; next < end || quiet < linger;) {
      if (!top_.s_axis_tvalid && next < end && !Chance(idle_)) {
        std::memcpy(&top_.s_axis_tdata, next, IN_BYTES);
        top_.s_axis_tvalid = 1;
      }
      top_.m_axis_tready = !Chance(stall_);
      Settle();
      const bool taken = top_.s_axis_tvalid && top_.s_axis_tready;
      quiet = taken || top_.m_axis_tvalid || top_.busy ? 0 : quiet + (next == end);
      if (taken) moved_at_ = clocks_;
      CollectOutput();
      Rise();
      if (taken) {
        next += IN_BYTES;
        top_.s_axis_tvalid = 0;
      }
      if (clocks_ % kFlushClocks == 0) Flush();
      if (clocks_ - moved_at_ > kStuckClocks) Fail("the design is stuck");
    }
    if (linger > 0) Flush();
  }

  bool Chance(int percent) {
    if (percent == 0) return false;
    random_ ^= random_ << 13;
    random_ ^= random_ >> 17;
    random_ ^= random_ << 5;
    return static_cast<int>(random_ % 100) < percent;
  }

  void CollectOutput() {
    if (held_ && (!top_.m_axis_tvalid || std::memcmp(word_, &top_.m_axis_tdata, OUT_BYTES))) {
      Fail("the output changed before it was taken");
    }
    held_ = top_.m_axis_tvalid && !top_.m_axis_tready;
    if (!top_.m_axis_tvalid) return;
    std::memcpy(word_, &top_.m_axis_tdata, OUT_BYTES);
    if (!held_) {
      output_.insert(output_.end(), word_, word_ + OUT_BYTES);
      moved_at_ = clocks_;
    }
  }

  void Settle() { Edge(0); }

  void Rise() {
    Edge(1);
    converter_.Step(top_);
    clocks_++;
  }

  void Edge(int level) {
    top_.clk = level;
    top_.eval();
#if VM_TRACE
    vcd_.dump(10 * clocks_ + 5 * level);
#endif
  }

  void Flush() {
    std::fwrite(output_.data(), 1, output_.size(), stdout);
    std::fflush(stdout);
    output_.clear();
#if VM_TRACE
    vcd_.flush();
#endif
  }

  [[noreturn]] void Fail(const char* problem) {
    Flush();
    std::fprintf(stderr, "%s at clock %llu\n", problem, static_cast<unsigned long long>(clocks_));
    std::exit(1);
  }

  Vtop top_;
  Converter converter_;
#if VM_TRACE
  VerilatedVcdC vcd_;
#endif
  std::vector<unsigned char> output_;
  unsigned char word_[OUT_BYTES] = {};
  uint64_t clocks_ = 0;
  uint64_t moved_at_ = 0;
  uint32_t random_;
  const int idle_;
  const int stall_;
  bool held_ = false;
};

bool InputIsWaiting(int millis = 0) {
  pollfd input = {STDIN_FILENO, POLLIN, 0};
  return poll(&input, 1, millis) > 0;
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 5) return 2;
  const uint32_t seed = static_cast<uint32_t>(std::strtoul(argv[1], nullptr, 10));
  VerilatedContext context;
  // Registers and memories start as noise, so a result that depends on them shows.
  context.randReset(2);
  context.randSeed(static_cast<int>(seed % 1000000007u) + 1);
  context.traceEverOn(VM_TRACE);
  const auto harness =
      std::make_unique<Harness>(&context, seed, std::atoi(argv[2]), std::atoi(argv[3]), argv[4]);

  // Unbuffered, or poll would miss what the library had read ahead.
  std::setvbuf(stdin, nullptr, _IONBF, 0);
  std::vector<unsigned char> block;
  bool drained = true;
  for (uint32_t bytes; std::fread(&bytes, sizeof bytes, 1, stdin) == 1;) {
    block.resize(bytes);
    if (bytes % IN_BYTES != 0 || std::fread(block.data(), 1, bytes, stdin) != bytes) return 2;
    harness->Feed(block);
    #ifdef ADC_BITS
    for (int nap = 0; !InputIsWaiting(nap);) nap = harness->Coast() ? 0 : 1;
#else
    drained = harness->HasStalls() || !InputIsWaiting();
    if (drained) harness->Drain();
#endif
  }
  if (!drained) harness->Drain();
  return 0;
}
