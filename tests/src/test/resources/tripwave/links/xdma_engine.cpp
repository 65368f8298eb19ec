// The XDMA core's two stream channels, 128 bits wide, on standard input and output.
//
// Each read of the input is one transfer, whose last beat may be short. Output leaves when a page
// is full or at tlast, as it does from the driver. Time stands still while both sides rest.
// Arguments: seed, percent of clocks with a gap on each side. With gaps, reads and writes are also
// of random lengths. At the end it reports the clocks up to the last beat.

#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <random>
#include <string>
#include <vector>

#include "Vtop.h"
#include "verilated.h"

namespace {

constexpr size_t kBeatBytes = 16;
constexpr size_t kPageBytes = 4096;
constexpr size_t kLongestTransfer = 1 << 24;
constexpr int kRestClocks = 100;
constexpr uint64_t kStuckClocks = 1 << 20;

class Engine {
 public:
  Engine(VerilatedContext* context, int seed, int gaps) : top_(context), random_(seed), gaps_(gaps) {
    top_.s_axis_tvalid = top_.m_axis_tready = 0;
    top_.rst = 1;
    Edge(0);
    Edge(1);
    top_.rst = 0;
  }

  size_t Piece(size_t most) { return gaps_ ? 1 + random_() % std::min(most, kPageBytes) : most; }

  void Transfer(const char* next, const char* end) {
    for (int rest = 0; next < end || rest < kRestClocks;) {
      const size_t count = std::min<size_t>(kBeatBytes, end - next);
      if (!top_.s_axis_tvalid && count > 0 && !Gap()) {
        std::memset(&top_.s_axis_tdata, random_(), kBeatBytes);
        std::memcpy(&top_.s_axis_tdata, next, count);
        top_.s_axis_tkeep = (1 << count) - 1;
        top_.s_axis_tvalid = 1;
      }
      top_.m_axis_tready = !Gap();
      Edge(0);
      const bool taken = top_.s_axis_tvalid && top_.s_axis_tready;
      rest = taken || top_.m_axis_tvalid || top_.busy ? 0 : rest + 1;
      if (taken) moved_at_ = clocks_;
      Collect();
      Edge(1);
      if (taken) {
        next += count;
        top_.s_axis_tvalid = 0;
      }
      Require(++clocks_ - moved_at_ < kStuckClocks, "the design is stuck");
    }
  }

  uint64_t moved_at() const { return moved_at_; }

 private:
  void Collect() {
    std::string beat;
    if (top_.m_axis_tvalid) {
      const int count = __builtin_popcount(top_.m_axis_tkeep);
      Require(count > 0 && top_.m_axis_tkeep == (1 << count) - 1, "tkeep has holes");
      Require(count == kBeatBytes || top_.m_axis_tlast, "a short beat is not the last");
      beat.assign(reinterpret_cast<const char*>(&top_.m_axis_tdata), count);
      beat.push_back(top_.m_axis_tlast);
    }
    Require(held_.empty() || held_ == beat, "the output changed before it was taken");
    held_ = top_.m_axis_tready ? "" : beat;
    if (beat.empty() || !top_.m_axis_tready) return;
    moved_at_ = clocks_;
    page_.append(beat, 0, beat.size() - 1);
    if (!top_.m_axis_tlast && page_.size() < kPageBytes) return;
    while (!page_.empty()) {
      const ssize_t count = write(STDOUT_FILENO, page_.data(), Piece(page_.size()));
      // A host leaves on the first bytes of its parting answer. A card would keep the rest.
      Require(count > 0 || errno == EPIPE, "the output failed");
      page_.erase(0, count > 0 ? count : page_.size());
    }
  }

  bool Gap() { return static_cast<int>(random_() % 100) < gaps_; }

  void Edge(int level) {
    top_.clk = level;
    top_.eval();
  }

  void Require(bool holds, const char* problem) const {
    if (holds) return;
    std::fprintf(stderr, "%s at clock %llu\n", problem, static_cast<unsigned long long>(clocks_));
    std::exit(1);
  }

  Vtop top_;
  std::minstd_rand random_;
  const int gaps_;
  std::string page_;
  std::string held_;
  uint64_t clocks_ = 0;
  uint64_t moved_at_ = 0;
};

}  // namespace

int main(int argc, char** argv) {
  std::signal(SIGPIPE, SIG_IGN);
  if (argc != 3) return 2;
  const int seed = std::atoi(argv[1]);
  VerilatedContext context;
  context.randReset(2);
  context.randSeed(seed);
  const auto engine = std::make_unique<Engine>(&context, seed, std::atoi(argv[2]));

  // A pipe may cut a word in two, which DMA never does, so the odd bytes wait for the rest.
  std::vector<char> bytes(kLongestTransfer + 4);
  size_t held = 0;
  for (ssize_t count; (count = read(STDIN_FILENO, &bytes[held], engine->Piece(kLongestTransfer))) > 0;) {
    const size_t whole = (held + count) / 4 * 4;
    engine->Transfer(&bytes[0], &bytes[whole]);
    held += count - whole;
    std::memmove(&bytes[0], &bytes[whole], held);
  }
  std::fprintf(stderr, "%llu\n", static_cast<unsigned long long>(engine->moved_at()));
  return 0;
}
